"""The union and intersection rules against plain linear algebra on twists."""

import operator
from functools import reduce

import numpy as np
import pytest
from scipy.linalg import null_space

from sarrus.analysis.poc.sets import PocSet


def random_leg(random):
    """Axes on a coarse lattice, so that parallel, coaxial and concurrent ones are common."""
    sets, twists = [], []
    for _ in range(random.integers(1, 6)):
        turns, axis, point = random.random() < 0.7, np.eye(3)[random.integers(3)], random.integers(2, size=3)
        sets.append(PocSet.of_joint(turns, axis, point.astype(float)))
        twists.append([*np.cross(point, axis), *axis] if turns else [*axis, 0, 0, 0])
    return reduce(operator.or_, sets), np.array(twists, dtype=float)


def dimensions(twists):
    total, rotations = (
        np.linalg.matrix_rank(part, 1e-9) if len(twists) else 0 for part in (twists, twists[:, 3:])
    )
    return total - rotations, rotations


@pytest.mark.parametrize("seed", range(3))
def test_the_rules_give_the_sum_and_the_intersection_of_twist_spaces(seed):
    random = np.random.default_rng(seed)
    for _ in range(40):
        (a, A), (b, B), (c, C) = (random_leg(random) for _ in range(3))
        assert (a | b).dimensions == dimensions(np.vstack([A, B]))
        common = null_space(np.hstack([null_space(A), null_space(B)]).T, 1e-9).T
        assert (a & b).dimensions == dimensions(common)
        assert ((a & b) | c).dimensions == dimensions(np.vstack([common, C]))
