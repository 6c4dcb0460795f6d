"""A beam as rigid pieces joined by spring joints.

A span bends at two hinges, at its Gauss points, and stretches and twists at its middle. Gauss's rule
is exact for cubics, so the span's ends move as the beam's do under end loads and under its own weight.

Sliding joints cut a beam into *runs*. Each run has spans for all that may ever be part of it, and those
that are not part of it at the moment are stiff. So the two sides of a sleeve overlap.
"""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise

import numpy as np

from sarrus.formats.urdf.robot import GAUSS_OFFSET, Extra, Primitive, SlidingMass, Span
from sarrus.model import Array, Beam, Body, MassProperties, Mechanism, Mesh
from sarrus.model.sliding import Passage
from sarrus.simulation.lumping.builder import Axis, Names, Piece

_SAME_STATION = 1e-4  # of the beam's length
_HINGES = GAUSS_OFFSET * np.array([[-1.0], [0.0], [1.0]])


@dataclass(frozen=True, eq=False)
class Chain:
    """The pieces of one body in order, and the spring joints between each and the next.

    `nodes` holds the station of every third piece, or infinity for one that nothing may be attached to.
    `sliders` gives the piece that each sliding joint holds.
    """

    pieces: list[Piece]
    hinges: list[list[Axis]]
    extras: list[Extra]
    beam: Beam | None = None
    nodes: Array | None = None
    sliders: Mapping[str, int] = field(default_factory=dict)

    def index_at(self, point: Array, joint: str = "") -> int:
        """The piece that carries whatever is attached at a point."""
        if self.beam is None or self.nodes is None:
            return 0
        nearest = int(np.argmin(np.abs(self.nodes - self.beam.station_of(point))))
        return self.sliders.get(joint, 3 * nearest)

    def piece_under(self, point: Array) -> int:
        return int(np.argmin([np.linalg.norm(piece.solid.com - point) for piece in self.pieces]))


@dataclass(frozen=True)
class _Run:
    """`ends` are the sliding joints at its two ends."""

    nodes: Array
    ends: tuple[Passage | None, Passage | None]

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(end.joint if end else "" for end in self.ends)

    @cached_property
    def hinges(self) -> Array:
        middles, lengths = (self.nodes[1:] + self.nodes[:-1]) / 2, np.diff(self.nodes)
        return (middles[:, None] + GAUSS_OFFSET * np.outer(lengths, [-1, 0, 1])).ravel()

    def holds(self, station: float, near: float) -> bool:
        """Whether a station is part of it at home."""
        low, high = self.ends
        return (not low or station > low.station - near) and (not high or station < high.station + near)


@dataclass(frozen=True)
class BeamLumping:
    mechanism: Mechanism
    travel: Mapping[str, tuple[float, float]]
    visuals: bool
    names: Names
    padded: Callable[[Array, Array, Array], list[MassProperties]]

    def chain(self, body: Body, beam: Beam, attachments: list[Array], spans: int) -> Chain:
        runs, near = self._runs(body.name, beam, attachments, spans), _SAME_STATION * beam.length
        hinges: list[list[Axis]] = []
        extras: list[Extra] = []
        sliders: dict[str, int] = {}
        nodes = [runs[0].nodes[0]]
        for run in runs:
            first = len(hinges)
            for low, high in pairwise(run.nodes):
                lower, middle, upper = self._hinges(f"{body.name}.span{len(nodes)}", beam, low, high)
                hinges += [lower, middle, upper]
                segment = beam.segments[_segment_at(beam, (low + high) / 2)]
                joints = tuple(axis.joint for axis in (*middle, *lower, *upper))
                flexibility = tuple(segment.flexibility(self.mechanism.has_shear))
                strain = beam.warming * (segment.material.expansion or 0.0) or None
                ends = run.names if any(run.ends) else None
                extras.append(Span(body.name, joints, (low, high), flexibility, strain, ends))
                nodes.append(high if run.holds(high, near) else np.inf)
            sliders |= {
                name: index for name, index in zip(run.names, (first, len(hinges)), strict=True) if name
            }
        lows, highs, slidings = zip(*_cuts(runs), strict=True)
        solids = self.padded(*_masses(body, beam, np.array(lows), np.array(highs)))
        pieces: list[Piece] = []
        for low, high, sliding, solid in zip(lows, highs, slidings, solids, strict=True):
            stations = max(low, 0.0), min(high, beam.length)
            pieces.append(self._piece(body.name, beam, len(pieces), solid, *stations))
            if sliding is not None:
                extras.append(SlidingMass(pieces[-1].name, stations, *sliding))
        return Chain(pieces, hinges, extras, beam, np.array(nodes), sliders)

    def _runs(self, name: str, beam: Beam, attachments: list[Array], spans: int) -> list[_Run]:
        passages = sorted((p for p in self.mechanism.passages if p.body == name), key=lambda p: p.station)
        nodes, near = _nodes(beam, attachments, spans), _SAME_STATION * beam.length
        reach = {}
        for passage in passages:
            stations = passage.station - passage.rate * np.array(self.travel.get(passage.joint, (0.0, 0.0)))
            reach[passage] = np.sort(np.clip(stations, *passage.room or (-np.inf, np.inf)))
        # What a telescope draws out past its own end gets whole spans, unless it is less than half of one.
        length = beam.length / spans
        below = max((-reach[p][0] for p in passages if p.station == 0), default=0.0)
        above = max((reach[p][1] - beam.length for p in passages if p.station == beam.length), default=0.0)
        before, after = (length * np.arange(1, round(past / length) + 1) for past in (below, above))
        nodes = np.r_[-before[::-1], nodes, beam.length + after]
        bottom = next((p for p in passages if p.station == 0), None)
        top = next((p for p in passages if p.station == beam.length), None)
        runs = []
        for low, high in pairwise([bottom, *(p for p in passages if p.room), top]):
            first = np.searchsorted(nodes, reach[low][0] + near) - 1 if low and low.room else 0
            last = np.searchsorted(nodes, reach[high][1] - near) if high and high.room else len(nodes)
            runs.append(_Run(nodes[first : last + 1], (low, high)))
        return runs

    def _hinges(self, name: str, beam: Beam, low: float, high: float) -> list[list[Axis]]:
        x, y, z = beam.frame.T
        lower, middle, upper = beam.point_at((low + high) / 2 + _HINGES * (high - low))

        def axis(label: str, kind: str, point: Array, direction: Array) -> Axis:
            return Axis(self.names.fresh(f"{name}.{label}"), kind, point, direction)

        return [
            [axis("ry1", "continuous", lower, y), axis("rz1", "continuous", lower, z)],
            [axis("x", "prismatic", middle, x), axis("rx", "continuous", middle, x)],
            [axis("ry2", "continuous", upper, y), axis("rz2", "continuous", upper, z)],
        ]

    def _piece(
        self, body: str, beam: Beam, number: int, solid: MassProperties, low: float, high: float
    ) -> Piece:
        name = self.names.fresh(f"{body}.{number}") if number else body
        if not self.visuals or high <= low:
            return Piece(name, solid)
        visual = beam_visual(beam, low, high)
        return Piece(name, solid, visual, (visual,))


def _masses(body: Body, beam: Beam, lows: Array, highs: Array) -> tuple[Array, Array, Array]:
    """The mass, centre of mass and inertia between each pair of stations."""
    strips, line = body.strips, np.eye(3) - np.outer(beam.axis, beam.axis)
    starts, ends, whole = np.array([(strip.low, strip.high, strip.mass) for strip in strips]).T
    low, high = np.maximum(lows[:, None], starts), np.minimum(highs[:, None], ends)
    lengths = np.maximum(high - low, 0.0)  # (pieces, strips)
    shares = lengths / (ends - starts)
    parts, centres = shares * whole, beam.point_at((low + high)[..., None] / 2) + [s.offset for s in strips]
    masses = parts.sum(axis=1)
    coms = beam.point_at((np.maximum(lows, 0.0) + np.minimum(highs, beam.length))[:, None] / 2)
    np.divide((parts[..., None] * centres).sum(axis=1), masses[:, None], coms, where=masses[:, None] > 0)
    arms = centres - coms[:, None]
    moments = np.einsum("ps,psi,psj->pij", parts, arms, arms)
    inertias = np.einsum("ps,sij->pij", shares, np.array([strip.section_inertia for strip in strips]))
    inertias += np.multiply.outer((parts * lengths**2).sum(axis=1) / 12, line)
    return masses, coms, inertias + np.multiply.outer(np.einsum("pii->p", moments), np.eye(3)) - moments


def _cuts(
    runs: list[_Run],
) -> Iterator[tuple[float, float, tuple[tuple[str, ...], tuple[float, ...]] | None]]:
    """Each piece's two stations, and if it has a copy in another run, its `SlidingMass` ends and reach."""
    # The piece in a sleeve has what lies between the nearest hinges, which is nothing if the runs overlap.
    meets = [(-np.inf, -np.inf), *((b.hinges[0], a.hinges[-1]) for a, b in pairwise(runs)), (np.inf, np.inf)]
    yield -np.inf, runs[0].hinges[0], None
    for run, (below, above) in zip(runs, pairwise(meets), strict=True):
        for low, high in pairwise(run.hinges):
            shares = bool(low < below[1]), bool(high > above[0])
            names = tuple(name * share for name, share in zip(run.names, shares, strict=True))
            yield low, high, (names, tuple(np.nan_to_num([*below, *above]))) if any(shares) else None
        yield run.hinges[-1], above[0], None


def beam_visual(beam: Beam, low: float, high: float) -> Primitive | Mesh:
    """URDF's own shapes where they fit, since a flexible robot has hundreds of pieces."""
    from sarrus.formats.shapes import beam_shape

    first, last = (_segment_at(beam, low + share * (high - low)) for share in (1e-6, 1 - 1e-6))
    section, centre = beam.segments[first].section, beam.point_at((low + high) / 2)
    frame = np.roll(beam.frame, -1, axis=1)
    if first == last and section.shape in ("circle", "tube"):
        return Primitive("cylinder", (section.dimensions[0] / 2, high - low), centre, frame)
    if first == last and section.shape in ("rectangle", "box"):
        return Primitive("box", (*section.dimensions[:2], high - low), centre, frame)
    return beam_shape(beam, low, high)


def _segment_at(beam: Beam, station: float) -> int:
    return int(np.searchsorted(beam.boundaries[1:-1], station))


def _nodes(beam: Beam, attachments: list[Array], spans: int) -> Array:
    wanted = sorted([*beam.boundaries, *map(beam.station_of, attachments)])
    stations = [0.0]
    for station in wanted:
        if min(station - stations[-1], beam.length - station) > _SAME_STATION * beam.length:
            stations.append(station)
    nodes = [0.0]
    for low, high in pairwise([*stations, beam.length]):
        count = max(1, math.ceil(spans * (high - low) / beam.length - 1e-3))
        nodes += list(np.linspace(low, high, count + 1)[1:])
    return np.array(nodes)
