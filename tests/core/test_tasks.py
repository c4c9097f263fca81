import pytest

from isofield.core import Cancelled
from isofield.core.feedback import Feedback
from isofield.core.tasks import run_tasks


def test_results_come_in_order_also_from_nested_tasks():
    sums = run_tasks(lambda n: sum(run_tasks(abs, range(-n, 0))), range(20))
    assert list(sums) == [n * (n + 1) // 2 for n in range(20)]


def test_cancel_leaves_later_tasks_unstarted():
    started = []
    with pytest.raises(Cancelled):
        list(run_tasks(started.append, range(100), Feedback(is_cancelled=lambda: True), ahead=4))
    assert len(started) <= 4


def test_openblas_has_one_thread_in_tasks_and_its_own_number_afterwards():
    threadpoolctl = pytest.importorskip("threadpoolctl")

    def counts(_=None):
        return [
            p["num_threads"] for p in threadpoolctl.threadpool_info() if p["user_api"] == "blas"
        ]

    with threadpoolctl.threadpool_limits(2, "blas"):
        before = counts()
        if "openblas" not in {pool["internal_api"] for pool in threadpoolctl.threadpool_info()}:
            pytest.skip("NumPy uses another BLAS here")
        assert [min(inside) for inside in run_tasks(counts, range(2))] == [1, 1]
        assert counts() == before
