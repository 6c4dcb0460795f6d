"""Rows that rigid links make redundant: which to leave out, and which forces that leaves open."""

import numpy as np
from scipy.linalg import lapack

from sarrus.model import Array
from sarrus.simulation.solver import state as at
from sarrus.simulation.solver.rows import Rows
from sarrus.simulation.solver.state import State
from sarrus.simulation.solver.tree import Tree

_DEPENDENT = 1e-6


def unitless_jacobian(tree: Tree, rows: Rows, state: State, among: Array) -> Array:
    """(rows `among`, joints), where they were last linearized."""
    G = np.zeros((len(among), len(tree.parent) + 1))
    for side in (2 * among, 2 * among + 1):
        G[np.arange(len(among))[:, None], tree.chain[rows.link[side]]] += rows.jacobian[side]
    return G[:, :-1] * state.joint[at.SCALE] / state.row[at.ROW_SCALE, among, None]


def dependencies(tree: Tree, rows: Rows, state: State, among: Array) -> tuple[Array, Array]:
    """Of the rows `among`: an independent set, and the self-stresses (all rows, k), of unit size."""
    scale = state.row[at.ROW_SCALE, among]
    stresses = np.zeros((len(rows.kind), 0))
    if not len(among):
        return among, stresses
    R, order, *_ = lapack.dgeqp3(unitless_jacobian(tree, rows, state, among).T)
    order, rank = order - 1, int(np.sum(np.abs(R.diagonal()) > _DEPENDENT))
    if rank < len(among):
        kept = lapack.dtrtrs(R[:rank, :rank], R[:rank, rank:])[0] if rank else R[:0]
        null = np.vstack([-kept, np.eye(len(among) - rank)])
        stresses = np.zeros((len(rows.kind), null.shape[1]))
        stresses[among[order]] = null / np.linalg.norm(null, axis=0) / scale[order, None]
    return among[order[:rank]], stresses


def undetermined_rows(state: State, stresses: Array) -> Array:
    return np.abs(stresses).max(axis=1) > _DEPENDENT / state.row[at.ROW_SCALE]


def reaction_changes(
    tree: Tree, rows: Rows, stresses: Array, joints: Array, points: Array, size: float
) -> Array:
    """(joints, k, 6), unitless: what each self-stress adds to the reactions about `points`."""
    hangs_on = (tree.chain[rows.link][:, tree.depth[joints]] == joints) & (rows.link >= 0)[:, None]
    per_side = rows.wrench[:, None, :] * np.repeat(stresses, 2, axis=0)[:, :, None]
    wrenches = (hangs_on.T @ per_side.reshape(len(per_side), -1)).reshape(len(joints), -1, 6)
    moments = wrenches[..., 3:] - np.cross(points[:, None], wrenches[..., :3])
    return np.concatenate([size * wrenches[..., :3], moments], axis=-1)


def is_open(changes: Array) -> Array:
    """Whether any self-stress, along the second axis, makes a unitless change."""
    return np.abs(changes).max(axis=1) > _DEPENDENT
