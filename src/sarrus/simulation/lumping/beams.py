"""A beam as rigid pieces joined by spring joints.

A span bends at two hinges, at its Gauss points, and stretches and twists at its middle. Gauss's rule
is exact for cubics, so the span's ends move as the beam's do under end loads and under its own weight.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from sarrus.formats.urdf.robot import Primitive, Span
from sarrus.model import Array, Beam, Body, MassProperties, Mesh
from sarrus.simulation.lumping.builder import Axis, Names, Piece

GAUSS_OFFSET = 0.5 / math.sqrt(3)  # of a span's length, from its middle
_SAME_STATION = 1e-4  # of the beam's length


@dataclass(frozen=True, eq=False)
class Chain:
    """The pieces of one body in order, and the spring joints between each and the next."""

    pieces: list[Piece]
    hinges: list[list[Axis]]
    spans: list[Span]
    beam: Beam | None = None
    nodes: Array | None = None

    def index_at(self, point: Array) -> int:
        """The piece that carries whatever is attached at a point."""
        if self.beam is None or self.nodes is None:
            return 0
        return 3 * int(np.argmin(np.abs(self.nodes - self.beam.station_of(point))))


@dataclass(frozen=True)
class BeamLumping:
    shear: bool
    visuals: bool
    names: Names
    padded: Callable[[MassProperties], MassProperties]

    def chain(self, body: Body, beam: Beam, attachments: list[Array], spans: int) -> Chain:
        nodes = _nodes(beam, attachments, spans)
        hinges, described = [], []
        for number, (low, high) in enumerate(pairwise(nodes), 1):
            lower, middle, upper = self._hinges(f"{body.name}.span{number}", beam, low, high)
            hinges += [lower, middle, upper]
            segment = beam.segments[_segment_at(beam, (low + high) / 2)]
            joints = tuple(axis.joint for axis in (*middle, *lower, *upper))
            described.append(Span(body.name, joints, (low, high), tuple(segment.flexibility(self.shear))))
        cuts = [-np.inf, *(beam.station_of(hinge[0].point) for hinge in hinges), np.inf]
        pieces = [self._piece(body, beam, number, *ends) for number, ends in enumerate(pairwise(cuts))]
        return Chain(pieces, hinges, described, beam, nodes)

    def _hinges(self, name: str, beam: Beam, low: float, high: float) -> list[list[Axis]]:
        x, y, z = beam.frame.T

        def axis(label: str, kind: str, offset: float, direction: Array) -> Axis:
            point = beam.point_at((low + high) / 2 + offset * GAUSS_OFFSET * (high - low))
            return Axis(self.names.fresh(f"{name}.{label}"), kind, point, direction)

        return [
            [axis("ry1", "continuous", -1, y), axis("rz1", "continuous", -1, z)],
            [axis("x", "prismatic", 0, x), axis("rx", "continuous", 0, x)],
            [axis("ry2", "continuous", 1, y), axis("rz2", "continuous", 1, z)],
        ]

    def _piece(self, body: Body, beam: Beam, number: int, low: float, high: float) -> Piece:
        parts = [strip.between(beam, low, high) for strip in body.strips]
        low, high = max(low, 0.0), min(high, beam.length)
        solid = self.padded(MassProperties.combined(parts, beam.point_at((low + high) / 2)))
        name = self.names.fresh(f"{body.name}.{number}") if number else body.name
        return Piece(name, solid, beam_visual(beam, low, high) if self.visuals else None)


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
