"""Axes for the three turning joints that stand for a ball joint, chosen to keep clear of gimbal lock."""

from functools import cached_property

import numpy as np

from sarrus.kinematics import Pose
from sarrus.kinematics.rank import null_space
from sarrus.model import GROUND, Array, Joint, Mechanism
from sarrus.model.values import frame_along

_TIE_BREAK = 0.03  # a limb that may swing any way alike will swing as it falls
_SIDEWAYS = 0.1  # the share of its swinging, out of the main plane, that makes a limb free to go any way
_ASKEW = 0.4  # rad
_OBLIQUE = np.array([0.2718, 0.5772, 0.7701])


def main_direction(spread: Array) -> Array:
    """The top eigenvector, with ties and its sign settled alike on every machine, not by round-off."""
    values, vectors = np.linalg.eigh(spread)
    top = vectors[:, values >= (1 - 1e-6) * values[-1]]
    main = top @ (_OBLIQUE @ top)
    return main / np.linalg.norm(main) if np.linalg.norm(main) > 1e-9 else vectors[:, -1]


class Gimbals:
    """A gimbal locks when its two outer axes line up.

    One outer axis goes along the limb, so that the limb may spin freely, and the other along the axis
    that the limb mostly swings about, so that it may swing about that as far as it likes. If it may
    swing any way, that axis is set askew, since a symmetric move would go straight through the lock.
    """

    def __init__(self, mechanism: Mechanism) -> None:
        self._mechanism = mechanism

    def axes(self, joint: Joint) -> list[Array]:
        """From the joint's first body to its second."""
        limb = min(joint.bodies, key=self._rank)
        reach = [point - joint.at for point in self._points(limb)]
        lengths = np.linalg.norm(reach, axis=1)
        along = reach[int(np.argmax(lengths >= (1 - 1e-9) * lengths.max()))]
        along = along / np.linalg.norm(along) if along.any() else np.eye(3)[2]
        start = self._home.linkage.start[self._mechanism.joint_index[joint.name]]
        swings = self._motions[start : start + 3]
        swings = swings - np.outer(along, along @ swings)
        fall = np.cross(along, self._mechanism.gravity)
        fall *= _TIE_BREAK * np.linalg.norm(swings) / (np.linalg.norm(fall) or 1.0)
        spread = swings @ swings.T + np.outer(fall, fall)
        main = main_direction(spread) if np.linalg.norm(swings) > 1e-6 else None
        if main is not None and np.trace(spread) - main @ spread @ main > _SIDEWAYS * np.trace(spread):
            main = np.cos(_ASKEW) * main + np.sin(_ASKEW) * np.cross(along, main)
        axes = list(frame_along(along, main).T)
        return axes if limb == joint.bodies[0] else axes[::-1]

    def _rank(self, body: str) -> tuple[bool, int, int]:
        """The limb has the fewest joints; and of two links, the one between balls, since that can spin."""
        types = [joint.type for joint in self._mechanism.joints if body in joint.bodies]
        return body == GROUND, len(self._points(body)), -types.count("S")

    def _points(self, body: str) -> list[Array]:
        points = [joint.at for joint in self._mechanism.joints if body in joint.bodies]
        output = self._mechanism.output
        return [*points, output.at] if output.body == body else points

    @cached_property
    def _home(self) -> Pose:
        return Pose.home(self._mechanism)

    @cached_property
    def _motions(self) -> Array:
        return null_space(self._home.loop_jacobian)
