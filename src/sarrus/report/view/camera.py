"""The direction from which a mechanism is first seen."""

from dataclasses import dataclass

import numpy as np

from sarrus.kinematics import Pose
from sarrus.model import Array

_AZIMUTHS = np.radians([-54, -24, -72, -36, -108, -126, -144, -162, 18, 36, 54, 72, 108, 126, 144, 162])
_ELEVATIONS = np.radians([21, 34])  # in both, the more usual come first
_FACING = ((-0.35, 0.25), (-1.22, 0.25), (-1.35, 1.0))  # nearly along each of the floor's axes
_FLAT = 0.05  # thickness over width


@dataclass(frozen=True, eq=False)
class Camera:
    """`floor` has two level world axes and then up as its rows. The angles, in rad, are the eye's in it."""

    floor: Array
    azimuth: float
    elevation: float

    @property
    def basis(self) -> Array:
        """Rows right, up and towards the eye, in world axes."""
        (ca, ce), (sa, se) = np.cos([self.azimuth, self.elevation]), np.sin([self.azimuth, self.elevation])
        return np.array([[-sa, ca, 0], [-se * ca, -se * sa, ce], [ce * ca, ce * sa, se]]) @ self.floor


def camera_for(pose: Pose) -> Camera:
    """Upright against gravity, and from the side on which the joints hide each other least."""
    mechanism = pose.mechanism
    axis = int(np.argmax(np.abs(mechanism.gravity))) if mechanism.gravity.any() else 2
    sign = -1.0 if mechanism.gravity[axis] > 0 else 1.0
    floor = np.roll(np.eye(3), 2 - axis, axis=0) * [[1.0], [sign], [sign]]
    points = np.vstack([pose.joint_points, pose.output_point]) / mechanism.size
    extents = np.ptp(points @ floor.T, axis=0)
    if extents.min() < _FLAT * extents.max():
        return Camera(floor, *_FACING[2 - np.argmin(extents[::-1])])
    cameras = [Camera(floor, float(a), float(e)) for e in _ELEVATIONS for a in _AZIMUTHS]
    crowding = np.array([_crowding(points @ camera.basis[:2].T) for camera in cameras])
    return cameras[np.argmax(crowding <= 1.1 * crowding.min())]


def _crowding(points: Array) -> float:
    """Each pair of points counts 1 where they coincide, and little beyond the width of a joint's symbol."""
    squares = np.sum((points[:, None] - points) ** 2, axis=-1)[np.triu_indices(len(points), 1)]
    return float(np.sum(1 / (1 + squares / 0.15**2)))
