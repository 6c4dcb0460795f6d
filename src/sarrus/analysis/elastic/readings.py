"""What users read off a response, and what they must not: the undetermined, and the unresisted."""

import numpy as np

from sarrus.analysis.elastic.equations import NULL
from sarrus.analysis.elastic.structure import Structure
from sarrus.errors import NoSolutionError
from sarrus.kinematics.rank import svd
from sarrus.kinematics.spatial import shift_twist, skew, transpose
from sarrus.model import Array

BodyTwists = dict[str, tuple[Array, Array]]
_NOTICEABLE = 10 * NULL  # an entry of a unitless null vector
_MOST_NAMES = 8


def reactions(structure: Structure, wrenches: Array) -> Array:
    """(poses, joints, 6, cases), about each joint's point."""
    poses = structure.poses
    result = wrenches[:, structure.network.joint_edges].copy()
    result[:, :, 3:] -= skew(poses.joint_points - poses.linkage.centre) @ result[:, :, :3]
    return result


def output_twists(structure: Structure, twists: Array) -> Array:
    """(poses, 6, cases), about the output point."""
    return transpose(output_shift(structure)) @ twists[:, structure.network.output_node]


def output_path(structure: Structure) -> tuple[Array, Array]:
    """The signs (flexures, 1) and (moving freedoms, 1) with which a load on the output runs down the tree."""
    network = structure.network
    path = network.carry(np.eye(1, len(network.node_body), network.output_node)[..., None])[0]
    return path[network.flexures], path[structure.ties][structure.freedoms.tie[structure.moving]]


def output_loads(structure: Structure, wrenches: Array) -> Array:
    """Node loads, from wrenches (..., 6, cases) on the output point."""
    network = structure.network
    loads = np.zeros((len(structure.poses.q), len(network.node_body), 6, wrenches.shape[-1]))
    loads[:, network.output_node] = output_shift(structure) @ wrenches
    return loads


def body_twists(structure: Structure, twists: Array) -> BodyTwists:
    """Per moving body: its nodes' points (poses, n, 3), and one case's twists about them (poses, n, 6)."""
    points, bodies = structure.node_points, structure.mechanism.bodies
    local = shift_twist(twists, points - structure.poses.linkage.centre)
    first = np.searchsorted(structure.network.node_body, np.arange(len(bodies) + 1))
    runs = {body.name: slice(first[n], first[n + 1]) for n, body in enumerate(bodies) if n}
    return {name: (points[:, run], local[:, run]) for name, run in runs.items()}


def first_pose(twists: BodyTwists) -> BodyTwists:
    return {name: (points[0], moved[0]) for name, (points, moved) in twists.items()}


def undetermined(structure: Structure, self_stresses: Array) -> tuple[Array, Array]:
    """Which reactions (poses, joints, 6) and efforts (poses, freedoms) change with some edge wrenches of
    about 1 J that equilibrium and compatibility leave open.
    """
    freedoms = structure.freedoms
    changes = np.linalg.norm(reactions(structure, self_stresses), axis=-1) * structure.scales
    efforts = np.linalg.norm(freedoms.efforts(self_stresses[:, structure.ties]), axis=-1) * freedoms.scales
    return changes > _NOTICEABLE, efforts > _NOTICEABLE


def output_is_free(structure: Structure, may_float: bool = False) -> Array:
    """(poses,): whether a motion that nothing resists moves the output body, or moves it on its base."""
    if not structure.equations.free.size:
        return np.zeros(len(structure.poses.q), dtype=bool)
    motions = structure.free_motions * ~(structure.floating & may_float)[:, None]
    return np.linalg.norm(_output_motion(structure, motions), axis=(1, 2)) > _NOTICEABLE


def require_held_output(structure: Structure, free: Array | None = None) -> None:
    """Against all free motions, or these (poses, freedoms, r). The output may float with a free base."""
    free = (structure.free_motions if free is None else free) * ~structure.floating[:, None]
    if not free.size:
        return
    moved = _output_motion(structure, free)
    for pose in np.flatnonzero(np.linalg.norm(moved, axis=(1, 2)) > _NOTICEABLE):
        # The free motion that moves the output most, which has no idle part.
        motion = free[pose] @ svd(moved[pose])[2][0]
        raise NoSolutionError(
            f"{structure.mechanism.label}: the mechanism is free to move, or singular, at this pose: "
            f"nothing resists a motion of {moving_joints(structure, motion / structure.freedoms.scales)} "
            "that moves the output, so it has no stiffness. Hold it with an actuator or a spring's "
            "stiffness, or choose another pose. If weight or a tension holds it, use `statics --nonlinear` "
            "or `modes --prestress`."
        )


def moving_joints(structure: Structure, unitless: Array) -> str:
    """The joints that have a fair part in a vector over the freedoms, in words."""
    linkage = structure.poses.linkage
    sizes = np.abs(unitless[: linkage.count])
    return joint_list(structure, np.unique(linkage.joint_of[sizes > 0.02 * sizes.max()]))


def joint_list(structure: Structure, joints: Array) -> str:
    names = [f"'{structure.mechanism.joints[joint].name}'" for joint in joints]
    more = f" and {len(names) - _MOST_NAMES} more" if len(names) > _MOST_NAMES else ""
    return f"joint{'s' * (len(names) > 1)} {', '.join(names[:_MOST_NAMES])}{more}"


def _output_motion(structure: Structure, motions: Array) -> Array:
    return output_twists(structure, structure.rigid_twists(motions)) / structure.scales[:, None]


def output_shift(structure: Structure) -> Array:
    """Takes a wrench about the output point to one about the centre."""
    poses = structure.poses
    shift = np.tile(np.eye(6), (len(poses.q), 1, 1))
    shift[:, 3:, :3] = skew(poses.output_point - poses.linkage.centre)
    return shift
