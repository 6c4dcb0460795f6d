"""Rows that rigid links make redundant: which to leave out, and which forces that leaves undetermined."""

import numpy as np

from sarrus.kinematics.rank import null_space
from sarrus.model import Array
from sarrus.simulation.kernels import state as at
from sarrus.simulation.kernels.rows import JOINTS
from sarrus.simulation.kernels.state import Arrays

DEPENDENT = 1e-6
_TOUCHING = 1e-9  # unitless
_ON_THE_WALL = 1e-5  # of a gap
_SQUARELY = 1e-3  # rad


class Redundancy:
    """Everything is at the pose where the rows were last linearized."""

    def __init__(self, arrays: Arrays, size: float) -> None:
        self._tree, self._rows, self._state = arrays
        self._size, self.is_redundant = size, False
        self._count = count = int(self._rows.used[0])  # the robot's own
        self._row_of_side = np.repeat(np.arange(count), np.diff(self._rows.start[: count + 1]))
        self.rigid = np.zeros(0, dtype=int)
        law = self._state.row[:, at.LAW]
        self._stops, walls = np.flatnonzero(law == at.STOP), np.flatnonzero(law == at.WALL)
        owner = (np.cumsum(1 / self._state.row[walls, at.WIDTH]) - 0.1).astype(int)
        self._walls, self._together = walls, (owner[:, None] == owner).astype(float)

    def choose_rows(self) -> None:
        rows = self._rows
        rows.active[:] = self._state.row[: len(rows.active), at.LAW] != at.RIGID
        self.rigid = np.flatnonzero(~rows.active)
        independent = self._dependencies(self.rigid, False)[0]
        rows.active[independent] = True
        self.is_redundant = len(independent) < len(self.rigid)

    def jacobian(self, among: Array) -> Array:
        """(rows `among`, joints), unitless."""
        tree, rows = self._tree, self._rows
        place = np.full(self._count, -1)
        place[among] = np.arange(len(among))
        sides = np.flatnonzero(place[self._row_of_side] >= 0)
        width = len(tree.parent) + 1
        cells = place[self._row_of_side[sides], None] * width + tree.chain[rows.link[sides]] % width
        G = np.bincount(cells.ravel(), rows.jacobian[sides].ravel(), len(among) * width).reshape(-1, width)
        return G[:, :-1] * self._state.joint[at.SCALE] / self._state.row[among, at.ROW_SCALE, None]

    def bearing(self) -> Array:
        """The rigid stops and the gaps that touch."""
        if not (len(self._walls) or self._rows.force[self._stops].any()):
            return self._walls
        stops, walls = self._state.row[self._stops], self._state.row[self._walls]
        touch = np.abs(stops[:, at.NOW]) < _TOUCHING * stops[:, at.ROW_SCALE]
        touch &= (stops[:, at.LOW] < stops[:, at.HIGH]) & stops[:, at.SOLVED].any()
        closed = np.sqrt(self._together @ walls[:, at.NOW] ** 2) > (1 - _ON_THE_WALL) * walls[:, at.RADIUS]
        return np.concatenate([self._stops[touch], self._walls[closed]])

    def self_stresses(self, bearing: Array) -> Array:
        """(rows, k), of unit size: what the rigid rows, and those that bear, can add without effect."""
        if not self.is_redundant and not len(bearing):
            return np.zeros((self._count, 0))
        stresses = self._dependencies(np.concatenate([self.rigid, bearing]), True)[1]
        if not (stresses.size and len(self._walls)):
            return stresses
        # Walls have no friction, so only those combinations count that press squarely on them.
        walls = self._state.row[self._walls]
        normals, forces = (
            walls[:, at.NOW] / walls[:, at.RADIUS],
            stresses[self._walls] * walls[:, [at.ROW_SCALE]],
        )
        sideways = forces - (self._together * np.outer(normals, normals)) @ forces
        return stresses @ null_space(sideways, _SQUARELY)

    def undetermined_rows(self, stresses: Array) -> Array:
        return (
            np.abs(stresses).max(axis=1, initial=0.0)
            > DEPENDENT / self._state.row[: self._count, at.ROW_SCALE]
        )

    def reaction_changes(self, stresses: Array, joints: Array, points: Array) -> Array:
        """(joints, k, 6), unitless: what each self-stress adds to the wrenches about `points`."""
        tree, rows = self._tree, self._rows
        sides = len(self._row_of_side)
        hangs_on = tree.chain[rows.link[:sides]][:, tree.depth[joints]] == joints
        hangs_on[rows.kind[self._row_of_side] == JOINTS] = False
        per_side = rows.wrench[:sides, None, :] * stresses[self._row_of_side, :, None]
        wrenches = (hangs_on.T @ per_side.reshape(len(per_side), -1)).reshape(len(joints), -1, 6)
        moments = wrenches[..., 3:] - np.cross(points[:, None], wrenches[..., :3])
        return np.concatenate([self._size * wrenches[..., :3], moments], axis=-1)

    def _dependencies(self, among: Array, wants_stresses: bool) -> tuple[Array, Array]:
        """Of the rows `among`: an independent set, and the self-stresses."""
        stresses, G = np.zeros((self._count, 0)), self.jacobian(among)
        if not len(among) or (not self.is_redundant and _is_clearly_independent(G)):
            return among, stresses
        from scipy.linalg import lapack

        R, order, *_ = lapack.dgeqp3(G.T)
        order, rank = order - 1, int(np.sum(np.abs(R.diagonal()) > DEPENDENT))
        if rank < len(among) and wants_stresses:
            # Not the triangular solver, which wakes all its threads however small the matrix.
            kept = np.linalg.solve(np.triu(R[:rank, :rank]), R[:rank, rank:])
            null = np.vstack([-kept, np.eye(len(among) - rank)])
            stresses = np.zeros((self._count, null.shape[1]))
            scale = self._state.row[among[order], at.ROW_SCALE, None]
            stresses[among[order]] = null / np.linalg.norm(null, axis=0) / scale
        return among[order[:rank]], stresses


def _is_clearly_independent(rows: Array) -> bool:
    """Far quicker to find than their rank, and without SciPy, which is slow to import."""
    try:
        np.linalg.cholesky(rows @ rows.T - (100 * DEPENDENT) ** 2 * np.eye(len(rows)))
    except np.linalg.LinAlgError:
        return False
    return True
