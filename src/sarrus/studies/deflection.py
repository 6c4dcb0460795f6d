"""The deflection of a mechanism that is free to move, net of that motion."""

import numpy as np

from sarrus.analysis.chart import Chart
from sarrus.kinematics import Coordinates, Pose
from sarrus.kinematics.assembly import CLOSED, assemble
from sarrus.kinematics.rank import independent_rows
from sarrus.kinematics.spatial import rotation_matrix, rotation_vector, transpose
from sarrus.model import Array
from sarrus.studies.columns import TWIST, deflected_positions
from sarrus.studies.comparison import is_compliant
from sarrus.studies.result import Columns

_ROWS_AT_ONCE = 50
_POSES_SAMPLED = 100


def analytic_net_deflection(poses: Pose, deflection: Array, joint_deflections: Array) -> Columns:
    point = poses.output_point + deflection[:, :3]
    rotation = rotation_matrix(deflection[:, 3:]) @ poses.output_rotation
    return net_deflection(poses, deflected_positions(poses, joint_deflections), point, rotation)


def net_deflection(near: Pose, positions: dict[str, Array], point: Array, rotation: Array) -> Columns:
    """The output away from the rigid mechanism that has its leading joints at the same positions.

    Against the rigid motion at the same time, the slightest lag would swamp it. `near` are poses to
    start the search from.
    """
    if not is_compliant(near.mechanism):
        return {f"deflection.{axis}": np.zeros(len(point)) for axis in TWIST}
    leading = _leading_joints(near)
    targets = np.reshape([positions[name] for name in leading.names], (len(leading), len(point))).T
    known = leading.values(near, near.q)
    parts = []
    for start in range(0, len(point), _ROWS_AT_ONCE):
        run = slice(start, start + _ROWS_AT_ONCE)
        distances = np.sum(((targets[run, None] - known) / leading.scales) ** 2, axis=-1)
        # Among poses that are equally near, the one at the same time has the other freedoms right.
        distances += 1e-9 * np.abs(
            np.arange(len(point))[run, None] / len(point) - np.linspace(0, 1, len(known))
        )
        rigid, error = assemble(leading, targets[run], near.q[np.argmin(distances, axis=1)])
        turn = rotation_vector(rotation[run] @ transpose(rigid.output_rotation))
        parts.append(
            np.where(error[:, None] < CLOSED, np.hstack([point[run] - rigid.output_point, turn]), np.nan)
        )
    return {f"deflection.{axis}": values for axis, values in zip(TWIST, np.concatenate(parts).T, strict=True)}


def _leading_joints(poses: Pose) -> Coordinates:
    """Independent R, P and H joints: those that stay furthest from a dead point at all the poses.

    Beside its dead point, a joint would turn its own slightest give into a large motion.
    """
    linkage, names = poses.linkage, sorted(poses.coordinates)
    free, freedoms = np.zeros(linkage.count, dtype=bool), [linkage.freedom(name) for name in names]
    sampled = np.unique(np.linspace(0, len(poses.q) - 1, _POSES_SAMPLED).astype(int))
    motions = [Chart(poses[row], free).motions.T[freedoms] for row in sampled]
    rows = np.array([part for part in motions if part.shape == motions[0].shape])
    picked = []
    for _ in independent_rows(rows[0]):
        speeds = np.linalg.norm(rows, axis=-1)
        merit = speeds.min(axis=0) + 1e-3 * speeds[0]
        picked.append(int(np.argmax(merit >= (1 - 1e-6) * merit.max())))
        along = rows[:, picked[-1]] / np.maximum(speeds[:, picked[-1], None], 1e-300)
        rows = rows - (rows @ along[..., None]) * along[:, None]
    return Coordinates(linkage, [names[row] for row in picked])
