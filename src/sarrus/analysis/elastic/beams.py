"""Beam elements at a pose: where they lie, and how they give."""

import numpy as np

from sarrus.analysis.elastic.network import Network
from sarrus.errors import NoSolutionError, warn
from sarrus.kinematics.linkage import Linkage
from sarrus.kinematics.pose import Pose
from sarrus.kinematics.spatial import cross, transpose
from sarrus.model import Array

ALONG = np.array([1.0, 0.0, 0.0])
_NOTABLE_TRAVEL = 0.05  # of a beam's length
_SHORTEST_ROD = 1e-6


def element_compliance(flexibility: Array, length: Array) -> Array:
    """A uniform element under end loads is exactly this local six-axis spring at its middle.

    L / [EA, kGA, kGA, GJ, EIy, EIz], with L^3 / 12 EI added across the beam.
    """
    compliance = flexibility * length[..., None]
    compliance[..., 1:3] += compliance[..., [5, 4]] * (length[..., None] ** 2 / 12)
    return compliance


def partial_compliance(flexibility: Array, length: Array, x: Array) -> Array:
    """(..., 6, 6): the twist that a wrench strains into an element between its start and x. All is local,
    about its middle. By reciprocity it is also the twist of its end when the wrench acts at x.
    """
    part = np.clip(x + length / 2, 0.0, length)
    own, arm = element_compliance(flexibility, part), (length - part) / 2
    compliance = np.zeros((*own.shape, 6))
    compliance[..., range(6), range(6)] = own
    for across, about, lever in ((1, 5, arm), (2, 4, -arm)):
        compliance[..., across, across] += own[..., about] * lever**2
        compliance[..., across, about] = compliance[..., about, across] = own[..., about] * lever
    return compliance


def frame_screws(axes: Array, origin: Array) -> Array:
    """Rows: unit twists along, then about, the columns of `axes`. They take a wrench to its local form."""
    rows = transpose(axes)
    screws = np.zeros((*rows.shape[:-2], 6, 6))
    screws[..., :3, :3] = screws[..., 3:, 3:] = rows
    screws[..., 3:, :3] = cross(origin[..., None, :], rows)
    return screws


def frames_at(network: Network, poses: Pose, bodies: Array, stations: Array) -> tuple[Array, Array]:
    """The bodies' local axes, and the world points at their stations."""
    axes, origins = (values[bodies] for values in network.body_frames)
    return poses.R[:, bodies] @ axes, poses.point(bodies, origins + stations[..., None] * axes[..., 0])


def flexible_ranges(linkage: Linkage, q: Array) -> tuple[Array, Array]:
    """The stations between which each body bends: (poses, bodies), or (1, bodies) without telescopes."""
    mechanism = linkage.mechanism
    lengths = [body.beam.length if body.beam else 0.0 for body in mechanism.bodies]
    high = np.tile(lengths, (len(q) if mechanism.telescopes else 1, 1))
    low = np.zeros_like(high)
    for telescope in mechanism.telescopes:
        moved = telescope.station - telescope.rate * _travel(linkage, q, telescope.joint)
        (high if telescope.station else low)[:, mechanism.body_index[telescope.body]] = moved
    return low, high


def swallowed_rods(linkage: Linkage, q: Array) -> dict[str, Array]:
    """For each telescopic beam, the poses at which none of it is left outside its joint."""
    low, high = flexible_ranges(linkage, q)
    rods = {t.body: linkage.mechanism.body_index[t.body] for t in linkage.mechanism.telescopes}
    return {name: (high - low)[:, body] < _SHORTEST_ROD * linkage.size for name, body in rods.items()}


def check_strokes(linkage: Linkage, q: Array) -> None:
    """Refuse a rod that has slid right in, and warn where a slider has left its station behind."""
    mechanism = linkage.mechanism
    for name, swallowed in swallowed_rods(linkage, q).items():
        if swallowed.any():
            raise NoSolutionError(
                f"{mechanism.label}: the beam '{name}' has slid wholly into its joint, so no flexible "
                "length is left. Shorten the stroke, or make the beam longer."
            )
    telescopic = {telescope.joint for telescope in mechanism.telescopes}
    for joint in mechanism.joints:
        if joint.type not in ("P", "C", "H") or joint.name in telescopic:
            continue
        travel = np.abs(_travel(linkage, q, joint.name)).max(initial=0.0)
        for name in joint.bodies:
            beam = mechanism.body(name).beam
            if beam and travel * abs(joint.axis @ beam.axis) > _NOTABLE_TRAVEL * beam.length:
                warn(
                    f"{mechanism.label}: joint '{joint.name}' slides along the beam '{name}' by more than "
                    f"{_NOTABLE_TRAVEL:.0%} of its length, but still bears on it where it did at home. Only "
                    "a second body that ends at the joint is telescopic; or draw the model at this pose."
                )


def _travel(linkage: Linkage, q: Array, name: str) -> Array:
    mechanism = linkage.mechanism
    own = linkage.joint_of == mechanism.joint_index[name]
    return q[:, own] @ (linkage.slide[own] @ mechanism.joint(name).axis)
