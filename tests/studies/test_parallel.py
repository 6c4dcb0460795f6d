import os

import pytest

from sarrus.studies.parallel import run_chunks


@pytest.mark.parametrize("workers", [1, 2])
def test_results_come_in_order(workers):
    assert list(run_chunks(divmod, [(n, 3) for n in range(7)], workers)) == [divmod(n, 3) for n in range(7)]


def test_two_workers_are_other_processes():
    assert os.getpid() not in set(run_chunks(os.getpid, [(), ()], 2))
