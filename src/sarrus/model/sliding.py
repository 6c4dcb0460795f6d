"""Beams that slide through a joint, which therefore bears on them at a moving station."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from sarrus.model.beam import Beam
from sarrus.model.joint import Joint
from sarrus.model.values import Array

SLIDING = ("P", "C", "H")
# A rod typed to a few decimals still counts as ending at, and lying along, its sliding joint.
_GAP = 2e-3  # of its length
_TILT = 0.05  # rad: ends rounded to the millimetre tilt a 30 mm rod by as much


@dataclass(frozen=True)
class Passage:
    """A sliding joint that bears on its second body, a beam, at the station `station - rate * slide`.

    `slide` is the joint's travel along its axis in m, and `rate` is +-1. At a beam's end it is a
    *telescope*, where the flexible length stops. Elsewhere it is a *sleeve*, which may move between
    the two stations of its `room`.
    """

    joint: str
    body: str
    station: float
    rate: float
    room: tuple[float, float] | None = None


def passages(
    body: str, beam: Beam, joints: Sequence[Joint], other_points: Sequence[Array]
) -> Iterator[Passage]:
    """`joints` are all those on the beam, and `other_points` where springs and the load act on it."""
    through = [joint for joint in joints if _slides_along(joint, body, beam)]
    fixed = [*other_points, *(joint.at for joint in joints if joint not in through)]
    stations = np.array([*beam.boundaries, *map(beam.station_of, fixed)])
    near = _GAP * beam.length
    for joint in through:
        rate, own = float(np.sign(joint.axis @ beam.axis)), beam.station_of(joint.at)
        ends = [end for end in (0.0, beam.length) if np.linalg.norm(joint.at - beam.point_at(end)) <= near]
        others = [beam.station_of(other.at) for other in through if other is not joint]
        if ends:
            yield Passage(joint.name, body, ends[0], rate)
        elif np.abs(np.r_[stations, others] - own).min() > near:
            room = float(stations[stations < own].max()), float(stations[stations > own].min())
            yield Passage(joint.name, body, own, rate, room)


def _slides_along(joint: Joint, body: str, beam: Beam) -> bool:
    if joint.type not in SLIDING or joint.bodies[1] != body:
        return False
    return bool(np.linalg.norm(np.cross(joint.axis, beam.axis)) <= _TILT)
