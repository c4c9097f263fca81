import os
import threading

import pytest

from isofield.core import Cancelled
from isofield.core.feedback import Feedback
from isofield.core.runtime.affinity import divide_cores, on_any_core
from isofield.core.runtime.tasks import run_tasks, share_tasks, thread_count

either_runner = pytest.mark.parametrize("runner", [run_tasks, share_tasks])
with_two_cores = pytest.mark.skipif(not all(divide_cores(2)), reason="needs Linux and two cores")


@either_runner
@pytest.mark.parametrize("threads", ["1", "2", "5"])
def test_results_come_in_order_also_from_nested_tasks(runner, threads, monkeypatch):
    monkeypatch.setenv("ISOFIELD_THREADS", threads)
    started = []

    def add_up(n):
        started.append(n)
        return sum(runner(abs, range(-n, 0)))

    assert list(runner(add_up, range(200))) == [n * (n + 1) // 2 for n in range(200)]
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


def on_both_threads(work):
    """What `work` returns on the calling thread, and on the one that helps it."""
    both, caller = threading.Barrier(2), threading.get_ident()

    def task(_):
        both.wait(60)
        return threading.get_ident() == caller, work()

    results = dict(share_tasks(task, range(2)))
    return results[True], results[False]


@with_two_cores
def test_shared_tasks_divide_the_cores_and_the_caller_gets_all_back(monkeypatch):
    monkeypatch.setenv("ISOFIELD_THREADS", "2")
    allowed = os.sched_getaffinity(0)
    own, other = on_both_threads(lambda: os.sched_getaffinity(0))
    assert own | other == allowed
    assert not own & other
    assert all(os.sched_getaffinity(0) == allowed for _ in share_tasks(abs, range(50)))
    with pytest.raises(ZeroDivisionError):
        on_both_threads(lambda: 1 / 0)
    assert os.sched_getaffinity(0) == allowed


@with_two_cores
def test_a_thread_that_a_library_starts_in_a_shared_task_has_every_core(monkeypatch):
    monkeypatch.setenv("ISOFIELD_THREADS", "2")

    def start_one():
        before, inherited = os.sched_getaffinity(0), []
        with on_any_core():
            thread = threading.Thread(target=lambda: inherited.extend(os.sched_getaffinity(0)))
            thread.start()
        thread.join()
        return set(inherited), os.sched_getaffinity(0) == before

    assert on_both_threads(start_one) == ((os.sched_getaffinity(0), True),) * 2


@pytest.mark.parametrize("system", ["refuses", "has no such call"])
def test_tasks_are_shared_where_threads_cannot_be_placed(system, monkeypatch):
    def refuse(*_):
        raise PermissionError

    monkeypatch.delenv("ISOFIELD_THREADS", raising=False)
    monkeypatch.setattr(os, "sched_setaffinity", refuse, raising=False)
    if system == "has no such call":
        monkeypatch.delattr(os, "sched_setaffinity")
        monkeypatch.delattr(os, "sched_getaffinity", raising=False)
        assert thread_count() == os.cpu_count()
    monkeypatch.setenv("ISOFIELD_THREADS", "2")
    assert on_both_threads(thread_count) == (2, 2)


def test_cancel_stops_shared_tasks(monkeypatch):
    monkeypatch.setenv("ISOFIELD_THREADS", "2")
    started = []
    with pytest.raises(Cancelled):
        list(share_tasks(started.append, range(1000), Feedback(is_cancelled=lambda: any(started))))
    assert len(started) < 20
