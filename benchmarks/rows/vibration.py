"""Two undamped flexible mechanisms that vibrate as they move: both sides of Sarrus against Exudyn."""

from collections.abc import Iterator
from functools import cache

from benchmarks.cases import StudyCase
from benchmarks.defaults import against_peer
from benchmarks.measure import combinations
from benchmarks.peers.exudyn_model import exudyn_search
from benchmarks.row import Row
from sarrus.compare import sides

_ACCURACY, _REFERENCE_ERROR = 5e-3, 3e-4
_MULTIPLES = (2, 3, 4, 5, 6, 8, 10)
_EXUDYN = combinations(
    elements=(2, 3, 4),
    nodes=("Euler parameters", "Tait-Bryan angles"),
    spectral_radius=(0.7, 0.3),
    tolerance=(1e-3, 1e-5),
    newton=("modified",),
    matrices=("EigenSparse",),
)
_FINER_MULTIPLES = (6, 8, 10, 12, 14, 20, 28, 40, 56)
_FINER_EXUDYN = combinations(
    elements=(3, 4, 6, 12),
    shear=(30.0, 1.0),
    nodes=("Tait-Bryan angles",),
    spectral_radius=(0.7,),
    tolerance=(1e-3, 1e-5),
    newton=("modified",),
    matrices=("EigenSparse",),
)


def rows() -> Iterator[Row]:
    for name, case in (
        (
            "`four_bar_hard`'s fast move",
            StudyCase.read("four_bar_hard", "fast_track", "effort.*", "reaction.*.f?"),
        ),
        ("`sarrus_soft`'s release", StudyCase.read("sarrus_soft", "deploy", "q.*", "output.*")),
    ):
        peer = exudyn_search(case, _MULTIPLES, _EXUDYN).finalists(_ACCURACY)
        closer = cache(exudyn_search(case, _FINER_MULTIPLES, _FINER_EXUDYN).finalists)
        for what, side in (("full analysis", sides.analysed), ("engine", sides.simulated)):
            yield from against_peer(f"{name}, {what}", case, side, peer, _ACCURACY, closer, _REFERENCE_ERROR)
