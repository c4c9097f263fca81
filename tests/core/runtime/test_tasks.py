import threading

import pytest

from isofield.core import Cancelled
from isofield.core.feedback import Feedback
from isofield.core.runtime.tasks import run_tasks


@pytest.mark.parametrize("threads", ["1", "2", "5"])
def test_results_come_in_order_also_from_nested_tasks(threads, monkeypatch):
    monkeypatch.setenv("ISOFIELD_THREADS", threads)
    started = []

    def add_up(n):
        started.append(n)
        return sum(run_tasks(abs, range(-n, 0)))

    assert list(run_tasks(add_up, range(200))) == [n * (n + 1) // 2 for n in range(200)]
    assert sorted(started) == list(range(200))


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


def test_a_task_that_outlives_a_failed_run_does_not_hold_up_the_next(monkeypatch):
    monkeypatch.setenv("ISOFIELD_THREADS", "2")
    release, both = threading.Event(), threading.Barrier(2)

    def fail_or_linger(item):
        both.wait(60)
        return release.wait(120) if item else 1 / 0

    try:
        with pytest.raises(ZeroDivisionError):
            list(run_tasks(fail_or_linger, range(2)))
        assert sorted(run_tasks(lambda _: both.wait(60), range(2))) == [0, 1]
    finally:
        release.set()


def test_one_thread_is_the_callers_own(monkeypatch):
    monkeypatch.setenv("ISOFIELD_THREADS", "1")
    assert set(run_tasks(lambda _: threading.get_ident(), range(3))) == {threading.get_ident()}
