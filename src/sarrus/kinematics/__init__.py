"""Rigid motion: assembly, position, velocity and acceleration."""

from sarrus.kinematics.coordinates import Coordinates
from sarrus.kinematics.linkage import Linkage
from sarrus.kinematics.motion import Motion
from sarrus.kinematics.moves import Move
from sarrus.kinematics.pose import Pose
from sarrus.kinematics.position import pose_at
from sarrus.kinematics.trajectory import follow

__all__ = ["Coordinates", "Linkage", "Motion", "Move", "Pose", "follow", "pose_at"]
