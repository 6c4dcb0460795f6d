"""The largest eigenvalues of a batch of symmetric operators that are too large to form."""

from collections.abc import Callable

import numpy as np

from sarrus.kinematics.spatial import transpose
from sarrus.model import Array

_RESIDUAL = 1e-6  # of the eigenvalue, which is then right to about its square
_NOISE = 1e-13  # of the largest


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
