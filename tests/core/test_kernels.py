import subprocess
import sys

import pytest

from testkit.data import python_environment

INNER = """
from isofield.core.kernels import kernel

@kernel(twin=abs)
def inner(x):
    return x + {}
"""
OUTER = """
from inner import inner
from isofield.core.kernels import fused

@fused
def outer(x):
    return 10 * inner(x)

print(outer(1))
"""


def test_a_fused_kernel_is_compiled_again_when_one_that_it_calls_changes(tmp_path):
    pytest.importorskip("numba")
    (tmp_path / "outer.py").write_text(OUTER)
    environment = python_environment(tmp_path, ISOFIELD_ENGINE="numba")
    for addend, expected in ((1, 20), (22, 230)):
        (tmp_path / "inner.py").write_text(INNER.format(addend))
        command = [sys.executable, tmp_path / "outer.py"]
        assert int(subprocess.check_output(command, env=environment)) == expected
