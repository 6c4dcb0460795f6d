"""Coulomb friction in moving joints, which depends on the reactions that it changes."""

from dataclasses import replace

import numpy as np

from sarrus.analysis.elastic import readings
from sarrus.analysis.elastic.equations import NULL
from sarrus.analysis.elastic.structure import Loading, Response, Structure
from sarrus.errors import NoSolutionError
from sarrus.kinematics.spatial import transpose
from sarrus.model import Array

_AT_REST = 1e-9  # of the fastest joint's unitless rate
_SETTLED = 1e-11
_MOST_ROUNDS = 2000


def respond_with_friction(
    structure: Structure, loading: Loading, rates: Array
) -> tuple[Response, Array | None]:
    """The response to one case, and the edge wrenches of any friction whose normal force is undetermined.

    A joint at rest has no friction here: it could have any, up to its limit.
    """
    response, linkage = structure.respond(loading), structure.poses.linkage
    joints = [joint for joint in structure.mechanism.joints if joint.friction is not None]
    if not joints or not rates.any():
        return response, None
    ties = np.array([structure.mechanism.joint_index[joint.name] for joint in joints])
    at, speeds = linkage.start[ties], rates / linkage.scales
    moving = np.abs(speeds[:, at]) > _AT_REST * np.abs(speeds).max(axis=1, keepdims=True)
    unit = np.zeros((len(rates), structure.freedoms.count, len(joints)))
    unit[:, at, np.arange(len(joints))] = -np.sign(speeds[:, at]) * moving
    per_unit = structure.respond(Loading(efforts=unit)).wrenches
    # Rows that take a joint's force to its two components across the axis.
    across = transpose(structure.poses.R[:, linkage.graph.first[ties]] @ [j.frame[:, 1:] for j in joints])

    def normal_forces(wrenches: Array) -> Array:
        return across @ wrenches[:, structure.ties.start + ties, :3]

    constant = np.array([joint.friction.effort for joint in joints if joint.friction])
    per_load = np.array([joint.friction_per_load for joint in joints])
    sizes = _settle(normal_forces(response.wrenches)[..., 0], normal_forces(per_unit), constant, per_load)
    if sizes is None:
        raise NoSolutionError(
            f"{structure.mechanism.label}: friction in {readings.joint_list(structure, ties[per_load > 0])} "
            "jams the mechanism: pushing harder only adds friction. Lower the coefficient or change the move."
        )
    locked = normal_forces(structure.edge_wrenches(structure.equations.locked))
    unknown = (np.linalg.norm(locked, axis=(2, 3)) * linkage.size > 10 * NULL) & (per_load > 0)
    efforts = response.applied + unit @ sizes[..., None]
    open_wrenches = per_unit * (unknown / linkage.scales[at])[:, None, None]
    return structure.respond(replace(loading, efforts=efforts)), open_wrenches


def _settle(normal: Array, per_unit: Array, constant: Array, per_load: Array) -> Array | None:
    """The fixed point of size = constant + per_load * |normal + per_unit @ size|, or None if it runs away."""
    sizes = np.zeros(normal.shape[:2])
    ceiling = 1e6 * (constant + per_load * np.linalg.norm(normal, axis=-1)).max()
    for _ in range(_MOST_ROUNDS):
        forces = normal + (per_unit @ sizes[:, None, :, None])[..., 0]
        change = constant + per_load * np.linalg.norm(forces, axis=-1) - sizes
        sizes = sizes + change / 2
        if np.abs(change).max() <= _SETTLED * sizes.max():
            return sizes
        if sizes.max() > ceiling:
            break
    return None
