"""The force method's equations, dense and batched for a small mechanism and sparse for a large one.

    [  F   -A ] [loop wrenches]   [loop gaps]
    [ -A^T -k ] [joint motions] = [unmet efforts]

All lengths here are unitless. Both null spaces come from the geometry alone, never from stiffnesses.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from sarrus.kinematics.spatial import gram, transpose
from sarrus.model import Array

NULL = 1e-6  # a unitless singular value under this counts as zero
_LARGEST_DENSE = 120


@dataclass(frozen=True, eq=False)
class Screws:
    """Twists (poses, n, 6) with their signs in the loops (n, loops): a matrix of n rows by 6 loops.

    `coupled` is added to the matrix at every pose.
    """

    twists: Array
    signs: Array
    coupled: Array | None = None

    @property
    def is_small(self) -> bool:
        return 6 * self.signs.shape[1] <= _LARGEST_DENSE

    @cached_property
    def matrix(self) -> Array:
        rows, loops = self.signs.shape
        matrix = np.empty((len(self.twists), rows, 6 * loops))
        spread = (self.signs[:, None, :, None] * np.eye(6)[:, None]).reshape(rows, 6, 6 * loops)
        np.matmul(self.twists.swapaxes(0, 1), spread, out=matrix.swapaxes(0, 1))
        return matrix if self.coupled is None else matrix + self.coupled

    def work_of(self, loops: Array) -> Array:
        """The matrix times loop wrenches (poses, 6 loops, cases)."""
        if self.is_small:
            return self.matrix @ loops
        return np.array([self.sparse(pose) @ wrenches for pose, wrenches in enumerate(loops)])

    def around_loops(self, amounts: Array) -> Array:
        """Its transpose times an amount of each twist (poses, n, cases)."""
        if self.is_small:
            return transpose(self.matrix) @ amounts
        return np.array([self.sparse(pose).T @ amount for pose, amount in enumerate(amounts)])

    def sparse(self, pose: int) -> Any:
        from scipy.sparse import csr_array

        rows, loops = np.nonzero(self.signs)
        values = self.signs[rows, loops, None] * self.twists[pose, rows]
        places = np.repeat(rows, 6), (6 * loops[:, None] + np.arange(6)).ravel()
        matrix = csr_array((values.ravel(), places), shape=(len(self.signs), 6 * self.signs.shape[1]))
        return matrix if self.coupled is None else matrix + csr_array(self.coupled)


class Equations:
    """F sums `compliance` (poses, n) along the `springs`; A holds the `joints`, and k their `stiffness`.

    `free` (poses, joints, r) spans the motions that nothing resists, and `locked` (poses, 6 loops, r)
    the self-stresses that strain nothing. Both are orthonormal, padded with zero columns. `may_lock`
    False promises that there is no such self-stress.
    """

    def __init__(
        self, springs: Screws, compliance: Array, joints: Screws, stiffness: Array, may_lock: bool
    ) -> None:
        self.springs, self.compliance, self.joints, self.stiffness = springs, compliance, joints, stiffness
        self.may_lock = may_lock
        self._wrenches = 6 * joints.signs.shape[1]
        # Wrenches are solved for in units that bring F and k near 1.
        typical = compliance[compliance > 0] if compliance.any() else 1 / stiffness[stiffness > 0]
        self.unit = float(np.exp(np.log(typical).mean())) if typical.size else 1.0
        self.is_dense = self._wrenches + len(stiffness) <= _LARGEST_DENSE
        if self.is_dense:
            self._find_null_spaces(may_lock)
        else:
            self._factorise_sparse(may_lock)

    def solve(self, gaps: Array, efforts: Array) -> tuple[Array, Array]:
        """The least loop wrenches and joint motions. Right sides must have no part in the null spaces."""
        known = np.concatenate([gaps, self.unit * efforts], axis=1)
        if self.is_dense and known.shape[2] > 2 * known.shape[1]:
            unknown = np.linalg.inv(self._matrix) @ known  # LAPACK substitutes slowly.
        elif self.is_dense:
            unknown = np.linalg.solve(self._matrix, known)
        else:
            unknown = np.array([lu.solve(side) for lu, side in zip(self._factors, known, strict=True)])
        wrenches, motions = unknown[:, : self._wrenches] / self.unit, unknown[:, self._wrenches :]
        return wrenches - part_in(self.locked, wrenches), motions - part_in(self.free, motions)

    def least_resisted(self, reach: float) -> tuple[Array, Array]:
        """At the first pose: A's singular values under `reach`, ascending, for the joints that have no
        stiffness, and their motions (joints, r).
        """
        unheld = self.stiffness == 0
        if self.is_dense:
            opening = self.joints.matrix[0, unheld].T
            basis = null_spaces(opening * (NULL / reach))
        else:
            opening = self.joints.sparse(0)[unheld].T
            basis = _sparse_null_space(opening * (NULL / reach))
        opened = opening @ basis
        turn = np.linalg.eigh(opened.T @ opened)[1]
        return np.linalg.norm(opened @ turn, axis=0), self._among_joints(basis @ turn)

    def _find_null_spaces(self, may_lock: bool) -> None:
        joints = self.joints.matrix
        self.free = self._among_joints(null_spaces(transpose(joints[:, self.stiffness == 0])))
        self.locked = np.zeros((len(joints), self._wrenches, 0))
        if may_lock:
            springs = self.springs.matrix * (self.compliance > 0)[..., None]
            self.locked = null_spaces(np.concatenate([springs, joints], 1))

    @cached_property
    def _matrix(self) -> Array:
        springs, joints, n = self.springs.matrix, self.joints.matrix, self._wrenches
        K = np.empty((len(joints), n + len(self.stiffness), n + len(self.stiffness)))
        K[:, :n, :n] = transpose(springs) @ (springs * (self.compliance / self.unit)[..., None])
        K[:, n:, :n], K[:, :n, n:] = -joints, -transpose(joints)
        K[:, n:, n:] = -np.diag(self.unit * self.stiffness)
        if self.locked.size:
            K[:, :n, :n] += self.locked @ transpose(self.locked)
        if self.free.size:
            K[:, n:, n:] -= self.free @ transpose(self.free)
        return K

    def _factorise_sparse(self, may_lock: bool) -> None:
        from scipy import sparse
        from scipy.sparse.linalg import splu

        self._factors, all_free, all_locked = [], [], []
        for pose in range(len(self.joints.twists)):
            springs, joints = self.springs.sparse(pose), self.joints.sparse(pose)
            compliance = self.compliance[pose] / self.unit
            free = self._among_joints(_sparse_null_space(joints[self.stiffness == 0].T))
            locked = np.zeros((self._wrenches, 0))
            if may_lock:
                locked = _sparse_null_space(sparse.vstack([springs[compliance > 0], joints]))
            F = springs.T @ sparse.diags_array(compliance) @ springs + sparse.diags_array(_pins(locked))
            k = sparse.diags_array(self.unit * self.stiffness + _pins(free))
            self._factors.append(splu(sparse.block_array([[F, -joints.T], [-joints, -k]], format="csc")))
            all_free.append(free)
            all_locked.append(locked)
        self.free, self.locked = _padded(all_free), _padded(all_locked)

    def _among_joints(self, unheld: Array) -> Array:
        motions = np.zeros((*unheld.shape[:-2], len(self.stiffness), unheld.shape[-1]))
        motions[..., self.stiffness == 0, :] = unheld
        return motions


def part_in(basis: Array, vectors: Array) -> Array:
    return basis @ (transpose(basis) @ vectors) if basis.size else np.zeros_like(vectors)


def null_spaces(matrices: Array) -> Array:
    """Orthonormal columns that each unitless matrix of a batch sends to zero, padded with zero columns."""
    squares = gram(matrices)
    margin = NULL**2 + 1e-13 * np.einsum("...ii", squares).max()
    try:
        np.linalg.cholesky(squares - margin * np.eye(squares.shape[-1]))
    except np.linalg.LinAlgError:
        # Squaring keeps the vectors, but drowns the small singular values: measure those afresh.
        vectors = np.linalg.eigh(squares)[1]
        null = np.linalg.norm(matrices @ vectors, axis=-2, keepdims=True) < NULL
        return (vectors * null)[..., null.reshape(-1, squares.shape[-1]).any(axis=0)]
    return squares[..., :0]


def _sparse_null_space(matrix: Any) -> Array:
    """By inverse iteration on a block that grows until it holds something that is not null."""
    from scipy import sparse
    from scipy.sparse.linalg import splu

    size, width = matrix.shape[1], 4
    if not size:
        return np.zeros((0, 0))
    factors = splu(sparse.csc_array(matrix.T @ matrix + NULL**2 * sparse.eye_array(size)))
    while True:
        block = np.random.default_rng(0).normal(size=(size, min(width, size)))
        for _ in range(3):
            block = np.linalg.qr(factors.solve(block))[0]
        null = block @ null_spaces(matrix @ block)
        if null.shape[1] < width:
            return null
        width *= 4


def _pins(null: Array) -> Array:
    """A diagonal that removes a null space and, unlike its projector, keeps a matrix sparse."""
    from scipy.linalg import qr

    pins = np.zeros(len(null))
    if null.size:
        pins[qr(null.T, mode="r", pivoting=True)[1][: null.shape[1]]] = 1.0
    return pins


def _padded(bases: list[Array]) -> Array:
    width = max(basis.shape[1] for basis in bases)
    return np.array([np.pad(basis, ((0, 0), (0, width - basis.shape[1]))) for basis in bases])
