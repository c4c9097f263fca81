import subprocess
import sys

import pytest

from testkit.data import python_environment

INNER = """
from isofield.core.runtime.kernels import kernel

@kernel(twin=abs)
def inner(x):
    return x + {}
"""
MIDDLE = """
from inner import inner
from isofield.core.runtime.kernels import kernel_part

@kernel_part
def middle(x):
    return inner(x)
"""
OUTER = """
from middle import middle
from isofield.core.runtime.kernels import kernel

@kernel(twin=abs)
def outer(x):
    return 10 * middle(x)

print(outer(1))
"""


def test_a_kernel_is_compiled_again_when_one_in_another_file_changes(tmp_path):
    pytest.importorskip("numba")
    (tmp_path / "outer.py").write_text(OUTER)
    (tmp_path / "middle.py").write_text(MIDDLE)
    environment = python_environment(tmp_path, ISOFIELD_ENGINE="numba")
    for addend, expected in ((1, 20), (22, 230)):
        (tmp_path / "inner.py").write_text(INNER.format(addend))
        command = [sys.executable, tmp_path / "outer.py"]
        assert int(subprocess.check_output(command, env=environment)) == expected
