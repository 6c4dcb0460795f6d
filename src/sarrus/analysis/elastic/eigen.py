"""The largest eigenvalues of a batch of symmetric, positive semidefinite matrices or operators."""

from collections.abc import Callable

import numpy as np

from sarrus.kinematics.spatial import transpose
from sarrus.model import Array

_RESIDUAL = 1e-6  # of the eigenvalue, which is then right to about its square
_NOISE = 1e-13  # of the largest
_ROUNDS, _PRODUCTS = 3, 6


def largest_eigenvalues(matrices: Array, count: int) -> Array:
    """(batch, count), descending. A few of many are found by subspace iteration, which is much quicker."""
    size, width = matrices.shape[-1], 2 * count + 4
    values, sure = np.zeros((len(matrices), count)), np.zeros(len(matrices), dtype=bool)
    if size >= 4 * width:
        values, sure = _subspace_iteration(matrices, count, width)
    values[~sure] = np.linalg.eigvalsh(matrices[~sure])[:, : -count - 1 : -1]
    return values


def _subspace_iteration(matrices: Array, count: int, width: int) -> tuple[Array, Array]:
    """The values, and where they have converged with none missed."""
    image = matrices @ np.random.default_rng(0).normal(size=(matrices.shape[-1], width))
    total = np.einsum("nij,nij->n", matrices, matrices)
    for _ in range(_ROUNDS):
        for _ in range(_PRODUCTS):
            image = matrices @ image
        basis = np.linalg.qr(image)[0]
        image = matrices @ basis
        found, mixes = (part[..., ::-1] for part in np.linalg.eigh(transpose(basis) @ image))
        values, mixes = found[:, :count], mixes[..., :count].copy()
        residuals = np.linalg.norm(image @ mixes - basis @ mixes * values[:, None], axis=1)
        # The eigenvalues' squares add up to the entries', so what is left over bounds any that was missed.
        missed = (1 + _NOISE) * total - np.sum(found**2, axis=1)
        sure = np.all(residuals <= _RESIDUAL * values, axis=1) & (missed < values[:, -1] ** 2)
        if sure.all():
            break
    return values, sure


def block_lanczos(times: Callable[[Array], Array], batch: int, size: int, count: int) -> tuple[Array, Array]:
    """Eigenvalues (batch, count), descending, and their vectors (batch, size, count).

    A block wider than `count` finds every copy of a repeated eigenvalue, which identical limbs give
    and a single-vector method such as ARPACK's can miss.
    """
    start = np.random.default_rng(0).normal(size=(size, min(count + 2, size)))
    basis = images = np.zeros((batch, size, 0))
    block = np.tile(start, (batch, 1, 1))
    while True:
        for _ in range(2):
            block = np.linalg.qr(block - basis @ (transpose(basis) @ block))[0]
        image = times(block)
        basis, images = np.concatenate([basis, block], axis=-1), np.concatenate([images, image], axis=-1)
        values, mixes = (part[..., : -count - 1 : -1] for part in np.linalg.eigh(transpose(basis) @ images))
        vectors = basis @ mixes
        residuals = np.linalg.norm(images @ mixes - vectors * values[:, None], axis=1)
        block = image[..., : size - basis.shape[-1]]
        if not block.size or np.all(residuals <= _RESIDUAL * np.abs(values) + _NOISE * values[:, :1]):
            return values, vectors
