"""The four worked examples."""

from collections.abc import Iterator

from benchmarks.programs import CURRENT
from benchmarks.row import Row

_STUDIES = ("pick_and_place", "wing_deployment", "pocket_milling", "crank_at_speed")


def rows() -> Iterator[Row]:
    CURRENT.timed("run", "sarrus_linkage")  # so that both solvers are compiled
    for study in _STUDIES:
        yield Row(f"`sarrus run {study}`", "s", CURRENT.timed("run", study), at_most=60)
