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


FIRST_JOB = """
from isofield.core.runtime import kernels

@kernels.kernel(twin=lambda x: "twin")
def which(x):
    return "compiled"

kernels._PATIENCE_S = {patience_s}
with kernels.compiling_afterwards():
    print(which(1), which(1))
"""


@pytest.mark.parametrize(
    ("chosen", "patience_s", "first"),
    [("", 10, "twin twin"), ("", 0, "twin compiled"), ("numba", 10, "compiled compiled")],
)
def test_twins_answer_in_the_first_job_and_kernels_in_the_next(tmp_path, chosen, patience_s, first):
    pytest.importorskip("numba")
    (tmp_path / "job.py").write_text(FIRST_JOB.format(patience_s=patience_s))
    environment = python_environment(tmp_path, ISOFIELD_ENGINE=chosen)
    command = [sys.executable, tmp_path / "job.py"]
    for expected in (first, "compiled compiled") if first == "twin twin" else (first,):
        assert subprocess.check_output(command, env=environment, text=True).strip() == expected
