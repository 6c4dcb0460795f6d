"""The Tripteron's stiffness and modes for each pose of a map, against OpenSees and PyNite."""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cache, partial

import numpy as np

from benchmarks.cases import CASES, references
from benchmarks.measure import Search, Settings, Stopwatch, Trial, combinations, cpu_time, side_by_side
from benchmarks.peers import opensees_model, pynite_model
from benchmarks.peers.frame import Frame, frame_of
from benchmarks.row import Row
from sarrus.kinematics import Pose
from sarrus.kinematics.coordinates import OUTPUT_AXES
from sarrus.model import Array
from sarrus.studies.inputs import prepared
from sarrus.studies.kinds.map.charting import Plan, chart

_STROKE = 0.05  # m either way, of two sliders
_MODES = 6
_SAME_MECHANISM = 0.01  # more than the coarsest mesh is out by
_SYSTEMS = ("BandSPD", "ProfileSPD", "BandGeneral", "UmfPack")
_STIFFER = (1e4, 1e5)


def rows() -> Iterator[Row]:
    (stiffness,) = (
        c["json"]["stiffness"] for c in references("tripteron", "statics") if "stiffness" in c["json"]
    )
    mapped = _Map.of("stiffness", OUTPUT_AXES, 1 / np.diag(np.linalg.inv(stiffness)), side=101)
    opensees = (
        partial(_along_axes, opensees_model.compliance),
        combinations(stiffer=_STIFFER, system=_SYSTEMS),
    )
    pynite = (
        partial(_along_axes, pynite_model.compliance),
        combinations(stiffer=_STIFFER, sparse=(False, True)),
    )
    yield from _rows("Tripteron's stiffness", mapped, opensees, pynite, 1e-4, 20)

    frequencies = np.array(references("tripteron", "modes")[0]["json"]["frequencies"])
    mapped = _Map.of("frequency", range(1, _MODES + 1), frequencies, side=31)
    opensees = (
        partial(opensees_model.frequencies, count=_MODES),
        combinations(stiffer=_STIFFER, system=_SYSTEMS),
    )
    pynite = partial(pynite_model.frequencies, count=_MODES), combinations(stiffer=_STIFFER)
    yield from _rows("Tripteron's first six modes", mapped, opensees, pynite, 3e-3, 10)


@dataclass(frozen=True, eq=False)
class _Map:
    """A square grid of poses. The peers get the frames of its middle, which is home, and of two corners."""

    ours: list[Trial]
    expected: Array  # at home, from outside solvers
    at_corners: Array  # from Sarrus
    frames: Callable[[int], list[Frame]]

    @classmethod
    def of(cls, quantity: str, names: Iterable[object], expected: Array, side: int) -> "_Map":
        mechanism, strokes = (
            prepared(CASES / "tripteron" / "model.yaml"),
            np.linspace(-_STROKE, _STROKE, side),
        )
        plan = Plan({"px": strokes, "py": strokes}, quantities=(quantity,), modes=_MODES)
        mapping = partial(chart, mechanism, plan, workers=1)
        found, shared = mapping(), [side**2 // 2, 0, -1]
        values = np.array([found.columns[f"{quantity}.{name}"] for name in names]).T
        error = _error(values[shared[0]], expected) if np.isfinite(values).all() else math.nan
        ours = Search("Sarrus", lambda poses: (cpu_time(mapping) / poses, error), ()).given(poses=side**2)
        poses = [Pose(found.space.driving.linkage, q) for q in found.space.q[shared]]

        @cache
        def frames(elements: int) -> list[Frame]:
            return [frame_of(pose, elements, quantity == "frequency") for pose in poses]

        return cls(ours, expected, values[shared[1:]], frames)

    def run(
        self, solve: Callable[..., Array], entered: bool, elements: int, **settings: object
    ) -> tuple[float, float]:
        """A peer's time for a pose, and its error at home. At the corners it must agree with Sarrus."""
        entering, solving = Stopwatch(), Stopwatch()
        home, *corners = (solve(frame, entering, solving, **settings) for frame in self.frames(elements))
        if _error(np.array(corners), self.at_corners) > _SAME_MECHANISM:
            raise RuntimeError(f"a peer and Sarrus disagree at the map's corners, with {settings}")
        return (solving.seconds + entered * entering.seconds) / (1 + len(corners)), _error(
            home, self.expected
        )


Peer = tuple[Callable[..., Array], list[Settings]]  # its solver, and the variants of its settings


def _rows(
    name: str, mapped: _Map, opensees: Peer, pynite: Peer, accuracy: float, faster: float
) -> Iterator[Row]:
    def finalists(program: str, peer: Peer, entered: bool) -> list[Trial]:
        run = partial(mapped.run, peer[0], entered)
        return Search(program, run, combinations(elements=(1, 2, 3, 4)), peer[1]).finalists(accuracy)

    ours, whole, solve, slower = side_by_side(
        mapped.ours,
        finalists("OpenSees", opensees, entered=True),
        finalists("OpenSees", opensees, entered=False),
        finalists("PyNite", pynite, entered=False),
    )
    yield Row(f"{name}, a pose of a map", "ms", ours, whole, accuracy, faster)
    yield Row("The same, beside OpenSees's solve alone", "ms", ours, solve, accuracy, faster)
    yield Row("The same, beside PyNite", "ms", ours, slower, accuracy, faster)


def _along_axes(compliance: Callable[..., Array], *arguments: object, **settings: object) -> Array:
    return 1 / np.diag(compliance(*arguments, **settings))


def _error(found: Array, expected: Array) -> float:
    return float(np.abs(found / expected - 1).max())
