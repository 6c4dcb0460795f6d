"""A slow driven move in the engine, flexible and rigid, against Exudyn."""

from collections.abc import Iterator

from benchmarks.cases import StudyCase
from benchmarks.defaults import against_peer
from benchmarks.measure import combinations
from benchmarks.peers.exudyn_model import exudyn_search
from benchmarks.row import Row
from sarrus.compare import sides

_MULTIPLES = (*range(1, 11), 12, 14, 17, 20, 25, 30, 50)
_EXUDYN = combinations(
    nodes=("Euler parameters", "Tait-Bryan angles"),
    spectral_radius=(0.4, 0.2),
    newton=("modified", "full"),
    tolerance=(1e-5, 1e-6),
    matrices=("EigenSparse", "EigenDense"),
)


def rows() -> Iterator[Row]:
    for name, case, accuracy in (
        ("Flexible four-bar's track", StudyCase.read("four_bar", "flexible_track", "effort.*"), 2e-3),
        ("Rigid Stewart platform's track", StudyCase.read("stewart", "rigid_track", "effort.*"), 1e-4),
    ):
        search = exudyn_search(case, _MULTIPLES, _EXUDYN)
        peer = search.finalists(accuracy)
        yield from against_peer(
            f"{name}, engine", case, sides.simulated, peer, accuracy, search.finalists, 0.0
        )
