"""Beam elements at a pose: where they lie, and how they give."""

import numpy as np

from sarrus.analysis.elastic.network import Network
from sarrus.kinematics.pose import Pose
from sarrus.kinematics.spatial import skew, transpose
from sarrus.model import Array

ALONG = np.array([1.0, 0.0, 0.0])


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
    np.matmul(screws[..., :3, :3], skew(-origin), out=screws[..., 3:, :3])
    return screws


def frames_at(network: Network, poses: Pose, bodies: Array, stations: Array) -> tuple[Array, Array]:
    """The bodies' local axes, and the world points at their stations."""
    (axes, origins), centre = network.body_frames, poses.linkage.centre
    home = np.tile(np.eye(4), (len(bodies), 1, 1))
    home[:, :3, :3], home[:, :3, 3] = axes[bodies], origins[bodies] - centre
    now = poses.carried(bodies, home)
    return now[..., :3], centre + now[..., 3] + stations[..., None] * now[..., 0]
