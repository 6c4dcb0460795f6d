import os

import joblib
import pytest

from sarrus.studies import parallel
from sarrus.studies.parallel import run_chunks, run_isolated


@pytest.mark.parametrize("workers", [1, 2])
def test_results_come_in_order(workers):
    assert list(run_chunks(divmod, [(n, 3) for n in range(7)], workers)) == [divmod(n, 3) for n in range(7)]


def test_two_workers_are_other_processes():
    assert os.getpid() not in set(run_chunks(os.getpid, [(), ()], 2))


@pytest.mark.skipif(joblib.cpu_count() < 2, reason="there is one core")
@pytest.mark.parametrize(("pays_from", "here"), [(0.0, [True, False, False]), (1e9, [True] * 3)])
def test_other_cores_join_in_when_enough_work_is_left(pays_from, here, monkeypatch):
    monkeypatch.setattr(parallel, "_POOL_PAYS", pays_from)
    assert [process == os.getpid() for process in run_chunks(os.getpid, [()] * 3)] == here


def test_an_isolated_chunk_starts_no_pool_of_its_own():
    ((_, cores),) = run_isolated(joblib.cpu_count, [()])
    assert cores == 1


def test_what_an_isolated_chunk_raises_is_raised_here():
    with pytest.raises(ZeroDivisionError):
        list(run_isolated(divmod, [(1, 0)]))
