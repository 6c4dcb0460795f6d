"""The direction from which a mechanism is first seen."""

from dataclasses import dataclass

import numpy as np

from sarrus.kinematics import Pose
from sarrus.model import Array

_AZIMUTHS = np.radians([-62, -28, -118, -152, 28, 62, 118, 152])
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
    lies_flat = np.ptp(points @ floor[2]) < _FLAT * np.ptp(points, axis=0).max()
    cameras = [Camera(floor, float(azimuth), 0.95 if lies_flat else 0.36) for azimuth in _AZIMUTHS]
    return max(cameras, key=lambda camera: round(_spread(points @ camera.basis[:2].T), 2))


def _spread(points: Array) -> float:
    return float(np.log(np.linalg.norm(points[:, None] - points, axis=-1) + 0.05).mean())
