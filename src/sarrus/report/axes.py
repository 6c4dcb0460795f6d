"""Where each joint's axis points at each row of a study's table."""

import numpy as np

from sarrus.kinematics import Linkage, Pose
from sarrus.model import Array, Mechanism
from sarrus.studies.result import Columns, Scene

# Both in rad, or in shares of the mechanism's size.
_LARGEST_STEP = 0.2  # between frames, for a coordinate to be interpolated
_LARGEST_MISFIT = 0.01  # between a row's coordinates and the scene's, for the scene to speak for that row
_ROWS_AT_ONCE = 2000


def joint_axes(mechanism: Mechanism, columns: Columns, scene: Scene | None) -> dict[str, Array]:
    """(rows, 3) in world axes for each joint with a single axis, NaN where it cannot be told.

    A table holds the coordinates of R, P and H joints only. Those of the others come from the scene.
    """
    linkage = Linkage(mechanism)
    joints = [joint for joint in mechanism.joints if len(joint.axes) == 1]
    bodies = np.array([mechanism.body_index[joint.bodies[0]] for joint in joints], dtype=int)
    home = np.reshape([joint.axis for joint in joints], (-1, 3, 1))
    q, doubtful = _coordinates(linkage, columns, scene)
    batches = np.array_split(q, -(-len(q) // _ROWS_AT_ONCE))
    axes = np.concatenate([(Pose(linkage, batch).R[:, bodies] @ home)[..., 0] for batch in batches])
    axes[doubtful @ (linkage.paths[bodies] != 0).T] = np.nan
    return {joint.name: axes[:, index] for index, joint in enumerate(joints)}


def _coordinates(linkage: Linkage, columns: Columns, scene: Scene | None) -> tuple[Array, Array]:
    """q (rows, freedoms), and which of its values are in doubt."""
    times = columns["t"]
    q = np.zeros((len(times), linkage.count))
    doubtful = np.ones(q.shape, dtype=bool)
    if scene is not None:
        for freedom, values in enumerate(scene.q.T):
            q[:, freedom] = np.interp(times, scene.times, values)
        doubtful[:] = (np.abs(np.diff(scene.q, axis=0)) > _LARGEST_STEP * linkage.scales).any(axis=0)
    names = [name for name in linkage.mechanism.joint_index if f"q.{name}" in columns]
    given = np.array([linkage.freedom(name) for name in names], dtype=int)
    stated = np.reshape([columns[f"q.{name}"] for name in names], (-1, len(times))).T
    doubtful[(np.abs(stated - q[:, given]) > _LARGEST_MISFIT * linkage.scales[given]).any(axis=1)] = True
    q[:, given], doubtful[:, given] = np.nan_to_num(stated), np.isnan(stated)
    return q, doubtful
