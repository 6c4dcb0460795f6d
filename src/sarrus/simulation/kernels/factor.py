"""A factor that keeps its matrix's skyline, and a dense one."""

import math

import numpy as np

from sarrus.compiled import kernel, summing_kernel
from sarrus.model import Array

_LOST_PIVOT = 1e-14
_IN_TURNS = 12


@summing_kernel
def factor_skyline(S: Array, first: Array, active: Array, inverse: Array) -> None:
    """S = C C^T in place over the rows of `active`; those after them are left as their Schur complement.

    A row that is not active, or depends on earlier ones, gets a zero in `inverse` and so no force.
    """
    count = len(active)
    # Each entry waits for the one before it, so several rows take turns.
    for top in range(0, len(first), _IN_TURNS):
        bottom, leftmost = min(top + _IN_TURNS, len(first)), top
        for r in range(top, bottom):
            leftmost = min(leftmost, first[r])
        for c in range(leftmost, bottom):
            for r in range(max(top, c), bottom):
                if first[r] > c:
                    continue
                value = S[r, c]
                for k in range(np.uint64(max(first[r], first[c])), np.uint64(min(c, count))):
                    value -= S[r, k] * S[c, k]
                if c >= count:
                    S[r, c] = value
                elif c < r:
                    S[r, c] = value * inverse[c]
                else:
                    inverse[r] = 1 / math.sqrt(value) if active[r] and value > _LOST_PIVOT * S[r, r] else 0.0


@summing_kernel
def forward_skyline(S: Array, first: Array, inverse: Array, x: Array) -> None:
    count = len(inverse)
    for r in range(len(first)):
        total = x[r]
        for c in range(np.uint64(first[r]), np.uint64(min(r, count))):
            total -= S[r, c] * x[c]
        x[r] = total * inverse[r] if r < count else total


@kernel
def backward_skyline(S: Array, first: Array, inverse: Array, x: Array) -> None:
    count = len(inverse)
    for r in range(len(first) - 1, -1, -1):
        if r < count:
            x[r] *= inverse[r]
        for c in range(np.uint64(first[r]), np.uint64(min(r, count))):
            x[c] -= S[r, c] * x[r]


@kernel
def solve_dense(A: Array, size: int) -> None:
    """Gaussian elimination on the first `size` rows. Column `size` is the right side, and then the answer."""
    for c in range(size):
        pivot = c
        for r in range(c + 1, size):
            if abs(A[r, c]) > abs(A[pivot, c]):
                pivot = r
        for k in range(c, size + 1):
            A[c, k], A[pivot, k] = A[pivot, k], A[c, k]
        top = A[c, c + 1 : size + 1]
        for r in range(c + 1, size):
            factor, rest = A[r, c] / A[c, c], A[r, c + 1 : size + 1]
            for k in range(len(top)):
                rest[k] -= factor * top[k]
    for r in range(size - 1, -1, -1):
        total = A[r, size]
        for c in range(r + 1, size):
            total -= A[r, c] * A[c, size]
        A[r, size] = total / A[r, r]
