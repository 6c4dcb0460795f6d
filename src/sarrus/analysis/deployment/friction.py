"""How much Coulomb friction each joint can give: effort + coefficient * arm * force across its axis."""

import numpy as np

from sarrus.analysis.chart import Chart, Tangent
from sarrus.kinematics import Linkage, Motion, Pose
from sarrus.kinematics.spatial import apply, cross
from sarrus.model import Array


class JointFriction:
    """`constant` and `per_load` run over all freedoms; `loaded` lists those with a coefficient."""

    def __init__(self, linkage: Linkage) -> None:
        joints = [linkage.mechanism.joints[index] for index in linkage.joint_of]
        self.constant = np.array([joint.friction.effort if joint.friction else 0.0 for joint in joints])
        self.per_load = np.array([joint.friction_per_load for joint in joints])
        self.acts = (self.constant > 0) | (self.per_load > 0)
        self.loaded = np.flatnonzero(self.per_load)
        self._joints = linkage.joint_of[self.loaded]
        self._axes = np.array([joints[freedom].axis for freedom in self.loaded]).reshape(-1, 3)
        # With no share of any loop left in the paths, the least loop forces give the least reactions.
        self._paths = linkage.graph.paths - linkage.graph.paths @ linkage.loops.T @ linkage.loops

    def capacity(self, forces: Array) -> Array:
        """Per freedom, from the forces (loaded, 3) across the axes."""
        capacity = self.constant.astype(float)
        capacity[self.loaded] += self.per_load[self.loaded] * np.linalg.norm(forces, axis=-1)
        return capacity

    def forces(self, tangent: Tangent, motion: Motion, wrenches: Array, efforts: Array) -> Array:
        """(cases, loaded, 3) across the axes, under `wrenches` on the bodies and `efforts` on the freedoms.

        Where rigid links leave a force open, this is the split with the least reactions.
        """
        pose, linkage = motion.pose, motion.pose.linkage
        carried = self._paths.T @ (motion.inertial_wrenches() - wrenches)
        unbalanced = efforts - np.sum(carried[..., linkage.joint_of, :] * pose.screws, axis=-1)
        around = self._around_loops(pose, tangent.multipliers(unbalanced))
        return self._across(pose, carried[..., self._joints, :3]) + around

    def open_freedoms(self, chart: Chart, forces: Array) -> Array:
        """The freedoms whose force across the axis would change at first order with the redundant split."""
        if not self.loaded.size:
            return self.loaded
        changes = self._around_loops(chart.origin, chart.redundant.T) * chart.origin.linkage.size
        effect = np.linalg.norm(np.sum(changes * forces, axis=-1), axis=0)
        return self.loaded[effect > 1e-6 * np.abs(forces).max()]

    def _around_loops(self, pose: Pose, multipliers: Array) -> Array:
        linkage = pose.linkage
        forces = multipliers.reshape(len(multipliers), len(linkage.loops), 6)[..., :3] / linkage.size
        return self._across(pose, linkage.loops[:, self._joints].T @ forces)

    def _across(self, pose: Pose, forces: Array) -> Array:
        return cross(apply(pose.R[pose.linkage.carrier[self.loaded]], self._axes), forces)
