"""The sparse factorisation against LAPACK's dense one, on random matrices."""

import numpy as np
import pytest
from scipy.sparse import csc_matrix

from sarrus.analysis.full.kernels import lu

SIZE = 40


def factorised(terms, weights, random, on_diagonal=False, room=2 * SIZE**2):
    pattern = csc_matrix(np.abs(terms).sum(axis=0))
    starts, rows = pattern.indptr.astype(np.int64), pattern.indices.astype(np.int64)
    entries = np.ascontiguousarray(terms[:, rows, np.repeat(np.arange(SIZE), np.diff(starts))])
    scales = np.array([np.zeros(SIZE), 10 ** random.uniform(-2, 2, SIZE)])
    factors = np.zeros((4, SIZE + 1), np.uint32), scales, np.empty(room, np.uint32), np.empty((room, 3))
    work = np.zeros((SIZE, 3)), np.empty((5, SIZE), np.int64)
    order = random.permutation(SIZE)
    return lu.factorise(starts, rows, entries, weights, order, on_diagonal, factors, *work), factors


def sparse(random):
    """Regular, though its diagonal is mostly zero."""
    matrix = random.normal(size=(SIZE, SIZE)) * (random.random((SIZE, SIZE)) < 0.08)
    return matrix + 3 * np.eye(SIZE)[random.permutation(SIZE)]


@pytest.mark.parametrize("seed", range(5))
def test_both_systems_are_solved(seed):
    random = np.random.default_rng(seed)
    first, second = sparse(random), sparse(random)
    used, factors = factorised(np.array([first, second]), np.array([[1, 1, 0], [0.4, 0.3, 0.3]]), random)
    sides = random.normal(size=(SIZE, 3))
    real = np.linalg.solve(first + 0.4 * second, sides[:, 0])
    pair = np.linalg.solve(first + (0.3 + 0.3j) * second, sides[:, 1] + 1j * sides[:, 2])
    lu.substitute(factors, sides, np.empty((SIZE, 3)))
    assert used > 0
    assert pytest.approx(np.array([real, pair.real, pair.imag]), abs=1e-8) == sides.T


@pytest.mark.parametrize("negative", [0, 1, 7])
def test_pivots_on_the_diagonal_count_the_negative_eigenvalues(negative):
    random = np.random.default_rng(negative)
    root = sparse(random)
    matrix = root * np.where(np.arange(SIZE) < negative, -1, 1) @ root.T
    _, factors = factorised(matrix[None], np.array([[1.0, 1.0, 0.0]]), random, on_diagonal=True)
    assert np.sum(factors[3][factors[0][lu.L_START, :-1] - 1, 0] < 0) == negative


def test_it_says_why_there_are_no_factors():
    random, weights = np.random.default_rng(0), np.array([[1.0, 1.0, 0.0]])
    matrix = sparse(random)
    assert factorised(matrix[None], weights, random, room=2 * SIZE)[0] == lu.TOO_FULL
    matrix[:, 5] = 0.0
    assert factorised(matrix[None], weights, random)[0] == lu.SINGULAR
