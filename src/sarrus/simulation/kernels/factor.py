"""A factor that keeps its matrix's skyline, and a dense one."""

import math

from sarrus.compiled import kernel, summing_kernel
from sarrus.model import Array

_LOST_PIVOT = 1e-14


@summing_kernel
def factor_skyline(S: Array, first: Array, active: Array, inverse: Array) -> None:
    """S = C C^T in place over the rows of `active`; those after them are left as their Schur complement.

    A row that is not active, or depends on earlier ones, gets a zero in `inverse` and so no force.
    """
    count = len(active)
    for r in range(len(first)):
        for c in range(first[r], r + 1):
            start, end = max(first[r], first[c]), min(c, count)
            left, right, value = S[r, start:end], S[c, start:end], S[r, c]
            for k in range(len(left)):
                value -= left[k] * right[k]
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
        for c in range(first[r], min(r, count)):
            total -= S[r, c] * x[c]
        x[r] = total * inverse[r] if r < count else total


@kernel
def backward_skyline(S: Array, first: Array, inverse: Array, x: Array) -> None:
    count = len(inverse)
    for r in range(len(first) - 1, -1, -1):
        if r < count:
            x[r] *= inverse[r]
        for c in range(first[r], min(r, count)):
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
