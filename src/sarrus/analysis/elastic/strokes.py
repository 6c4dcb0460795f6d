"""Where sliding joints bear on beams at a pose."""

import numpy as np

from sarrus.errors import NoSolutionError, warn
from sarrus.kinematics.linkage import Linkage
from sarrus.model import Array
from sarrus.model.sliding import SLIDING, Passage

_NOTABLE_TRAVEL = 0.05  # of a beam's length
_SHORTEST_SPAN = 1e-6


def flexible_ranges(linkage: Linkage, q: Array) -> tuple[Array, Array]:
    """The stations between which each body bends: (poses, bodies), or (1, bodies) if no beam slides."""
    mechanism = linkage.mechanism
    lengths = [body.beam.length if body.beam else 0.0 for body in mechanism.bodies]
    high = np.tile(lengths, (len(q) if mechanism.passages else 1, 1))
    low = np.zeros_like(high)
    for telescope in mechanism.telescopes:
        end = high if telescope.station else low
        end[:, mechanism.body_index[telescope.body]] = _station(linkage, q, telescope)
    return low, high


def sleeve_stations(linkage: Linkage, q: Array) -> Array:
    """(poses, sleeves)."""
    return np.reshape([_station(linkage, q, sleeve) for sleeve in linkage.mechanism.sleeves], (-1, len(q))).T


def overruns(linkage: Linkage, q: Array) -> dict[Passage, Array]:
    """The poses at which a telescope has swallowed its whole beam, or a sleeve has no room left."""
    low, high = flexible_ranges(linkage, q)
    found = {}
    for passage in linkage.mechanism.passages:
        left = (high - low)[:, linkage.mechanism.body_index[passage.body]]
        if passage.room is not None:
            station = _station(linkage, q, passage)
            left = np.minimum(station - passage.room[0], passage.room[1] - station)
        found[passage] = left < _SHORTEST_SPAN * linkage.size
    return found


def check_strokes(linkage: Linkage, q: Array) -> None:
    """Refuse an overrun, and warn where a slider has left its station behind."""
    mechanism = linkage.mechanism
    for passage, overrun in overruns(linkage, q).items():
        if overrun.any():
            fault = (
                f"has slid through joint '{passage.joint}' as far as its end, a step or another joint"
                if passage.room
                else "has slid wholly into its joint, so no flexible length is left"
            )
            raise NoSolutionError(
                f"{mechanism.label}: the beam '{passage.body}' {fault}. "
                "Shorten the stroke, or make the beam longer."
            )
    following = {passage.joint for passage in mechanism.passages}
    for joint in mechanism.joints:
        if joint.type not in SLIDING or joint.name in following:
            continue
        travel = np.abs(_travel(linkage, q, joint.name)).max(initial=0.0)
        for name in joint.bodies:
            beam = mechanism.body(name).beam
            if beam and travel * abs(joint.axis @ beam.axis) > _NOTABLE_TRAVEL * beam.length:
                warn(
                    f"{mechanism.label}: joint '{joint.name}' slides along the beam '{name}' by more than "
                    f"{_NOTABLE_TRAVEL:.0%} of its length, but still bears on it where it did at home. Make "
                    "the beam the joint's second body, with nothing else attached at that place; or draw "
                    "the model at this pose."
                )


def _station(linkage: Linkage, q: Array, passage: Passage) -> Array:
    return passage.station - passage.rate * _travel(linkage, q, passage.joint)


def _travel(linkage: Linkage, q: Array, name: str) -> Array:
    mechanism = linkage.mechanism
    own = linkage.joint_of == mechanism.joint_index[name]
    return q[:, own] @ (linkage.slide[own] @ mechanism.joint(name).axis)
