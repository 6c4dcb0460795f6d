"""Rotations, twists [v, omega] and wrenches [f, m]. Every function takes leading batch axes."""

import numpy as np

from sarrus.model import Array

_NEXT, _LAST = np.array([1, 2, 0]), np.array([2, 0, 1])
_LARGE = 2000
_SKEW = -np.cross(np.eye(3)[:, None], np.eye(3)[None, :]).reshape(3, 9)


def cross(a: Array, b: Array) -> Array:
    """np.cross, without its overhead on small arrays or its copies of large ones."""
    if a.size + b.size < _LARGE:
        return a[..., _NEXT] * b[..., _LAST] - a[..., _LAST] * b[..., _NEXT]
    parts = [a[..., j] * b[..., k] - a[..., k] * b[..., j] for j, k in zip(_NEXT, _LAST, strict=True)]
    return np.stack(parts, axis=-1)


def gram(matrix: Array) -> Array:
    """Its transpose times itself. The copy keeps NumPy from a routine that is slow for small matrices."""
    return transpose(matrix) @ (matrix.copy() if matrix.ndim > 2 else matrix)


def skew(vector: Array) -> Array:
    return (vector @ _SKEW).reshape(*vector.shape, 3)


def transpose(matrix: Array) -> Array:
    return matrix.swapaxes(-1, -2)


def apply(matrix: Array, vector: Array) -> Array:
    return np.einsum("...ij,...j->...i", matrix, vector)


def rotation_matrix(rotation_vector: Array) -> Array:
    angle = np.sqrt(np.einsum("...i,...i", rotation_vector, rotation_vector) + 1e-300)[..., None, None]
    K = skew(rotation_vector) / angle
    return np.eye(3) + np.sin(angle) * K + 2 * np.sin(angle / 2) ** 2 * (K @ K)


def rotation_vector(R: Array) -> Array:
    """The inverse of `rotation_matrix`, with the angle in [0, pi]."""
    spin = (R[..., _LAST, _NEXT] - R[..., _NEXT, _LAST]) / 2
    sine = np.sqrt(np.einsum("...i,...i", spin, spin) + 1e-300)
    cosine = (np.einsum("...ii", R) - 1) / 2
    vector = spin * (np.arctan2(sine, cosine) / sine)[..., None]
    near_half_turn = cosine < -0.9
    if near_half_turn.any():
        # The skew part vanishes there, so the axis has to come from the symmetric part.
        from scipy.spatial.transform import Rotation

        vector[near_half_turn] = Rotation.from_matrix(R[near_half_turn]).as_rotvec()
    return vector


def rpy_matrix(rpy: Array) -> Array:
    """URDF's roll, pitch and yaw: Rz(yaw) Ry(pitch) Rx(roll)."""
    turns = rotation_matrix(np.asarray(rpy)[..., None] * np.eye(3))
    return turns[..., 2, :, :] @ turns[..., 1, :, :] @ turns[..., 0, :, :]


def rpy_angles(R: Array) -> Array:
    """The inverse of `rpy_matrix`, with the pitch in [-pi/2, pi/2]. Exact in gimbal lock too."""
    level = np.hypot(R[..., 0, 0], R[..., 1, 0])
    yaw = np.where(level > 1e-14, np.arctan2(R[..., 1, 0], R[..., 0, 0]), 0.0)
    s, c = np.sin(yaw), np.cos(yaw)
    roll = np.arctan2(s * R[..., 0, 2] - c * R[..., 1, 2], c * R[..., 1, 1] - s * R[..., 0, 1])
    return np.stack([roll, np.arctan2(-R[..., 2, 0], level), yaw], axis=-1)


def shift_twist(twist: Array, offset: Array) -> Array:
    """The same twist about a point `offset` further on."""
    v = twist[..., :3] + cross(twist[..., 3:], offset)
    return np.concatenate([v, np.broadcast_to(twist[..., 3:], v.shape)], axis=-1)


def shift_wrench(wrench: Array, offset: Array) -> Array:
    """The same wrench about a point `offset` further on."""
    m = wrench[..., 3:] + cross(wrench[..., :3], offset)
    return np.concatenate([np.broadcast_to(wrench[..., :3], m.shape), m], axis=-1)


def bracket(a: Array, b: Array) -> Array:
    """The Lie bracket: how fast the twist b changes when the twist a carries it."""
    v = cross(a[..., 3:], b[..., :3]) + cross(a[..., :3], b[..., 3:])
    return np.concatenate([v, cross(a[..., 3:], b[..., 3:])], axis=-1)
