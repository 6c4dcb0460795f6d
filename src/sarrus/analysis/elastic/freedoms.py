"""The freedoms of the ties, and what holds each."""

from collections.abc import Collection
from functools import cached_property

import numpy as np

from sarrus.analysis.elastic.beams import frame_screws
from sarrus.kinematics.pose import Pose
from sarrus.kinematics.spatial import cross, transpose
from sarrus.model import Array


class Freedoms:
    """The linkage's freedoms, then six for each point spring: a tie that resists only the first, its growth.

    A freedom is `rigid` under an actuator without a stiffness, or when its joint is `held`. Otherwise
    it has the `stiffness` of its actuator's series spring (`drive`) plus that of its own (`spring`).
    """

    def __init__(self, poses: Pose, held: Collection[str], springs_hold: bool) -> None:
        linkage, mechanism = poses.linkage, poses.mechanism
        extra = len(mechanism.springs)
        self.count = linkage.count + 6 * extra
        self.tie = np.r_[linkage.joint_of, len(mechanism.joints) + np.repeat(np.arange(extra), 6)]
        self.scales = np.r_[linkage.scales, np.tile(linkage.twist_scales, extra)]
        self.screws = np.concatenate([poses.screws, *_point_spring_screws(poses)], axis=1)
        # Where each joint or point spring that has an effort acts.
        self.named = {j.name: linkage.freedom(j.name) for j in mechanism.joints if j.has_effort}
        self.named |= {spring.name: linkage.count + 6 * n for n, spring in enumerate(mechanism.springs)}
        self.drive, self.spring = np.zeros((2, self.count))
        self.rigidly_driven = np.zeros(self.count, dtype=bool)
        for joint in mechanism.joints:
            if joint.actuator is not None:
                self.drive[self.named[joint.name]] = joint.actuator.stiffness or 0.0
                self.rigidly_driven[self.named[joint.name]] = joint.actuator.stiffness is None
        self.rigid = self.rigidly_driven.copy()
        self.rigid[[linkage.freedom(name) for name in held]] = True
        self.springs = {j.name: j.spring for j in mechanism.joints if j.spring is not None}
        self.springs |= {item.name: item.spring for item in mechanism.springs}
        for name, spring in self.springs.items():
            self.spring[self.named[name]] = spring.stiffness * springs_hold
        self.stiffness = np.where(self.rigid, 0.0, self.drive + self.spring)
        self._ties = len(mechanism.joints) + extra
        self._place = np.arange(self.count) - np.searchsorted(self.tie, self.tie)

    def efforts(self, wrenches: Array) -> Array:
        """(poses, freedoms, cases): work per unit motion of the ties' wrenches (poses, ties, 6, cases)."""
        return (self._grouped @ wrenches)[:, self.tie, self._place]

    def twists(self, motions: Array) -> Array:
        """(poses, ties, 6, cases): across each tie, from the motions (poses, freedoms, cases)."""
        grouped = np.zeros((*self._grouped.shape[:3], motions.shape[-1]))
        grouped[:, self.tie, self._place] = motions
        return transpose(self._grouped) @ grouped

    @cached_property
    def _grouped(self) -> Array:
        """The screws by tie. A width of 1 would miss NumPy's fast matrix product."""
        grouped = np.zeros((len(self.screws), self._ties, self._place.max(initial=1) + 1, 6))
        grouped[:, self.tie, self._place] = self.screws
        return grouped


def _point_spring_screws(poses: Pose) -> list[Array]:
    screws, index = [], poses.mechanism.body_index
    for spring in poses.mechanism.springs:
        start, end = (poses.point(index[spring.bodies[side]], spring.points[side]) for side in (0, 1))
        x = (end - start) / np.linalg.norm(end - start, axis=-1, keepdims=True)
        y = cross(x, np.eye(3)[np.argmin(np.abs(x), axis=-1)])
        y /= np.linalg.norm(y, axis=-1, keepdims=True)
        screws.append(frame_screws(np.stack([x, y, cross(x, y)], axis=-1), start - poses.linkage.centre))
    return screws
