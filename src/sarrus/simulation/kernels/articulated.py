"""The factor H = L^T L of the tree's mass matrix and springs, by articulated bodies, in linear time.

Shear couples a span's two hinges. So a link's motion has eight entries: its twist, and the motion of the
last span's nearer hinge in each plane. Such a hinge has a one there in its screw, and replaces that entry.

A row of L holds the wrench that a unit of its joint's motion takes, over the root of the joint's pivot;
and then one over that root.
"""

import math

from sarrus.compiled import kernel
from sarrus.compiled.vectors import cross, get
from sarrus.model import Array
from sarrus.simulation.kernels.frames import unit
from sarrus.simulation.kernels.tree import FIRST_MOMENT, FIXED, TOTAL_MASS, Tree

Motion = tuple[float, float, float, float, float, float, float, float]  # or the force that goes with one
HINGES, PIVOT, FACTOR_COLUMNS = 6, 8, 9
_NONE: Motion = (0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0)


@kernel
def _get(A: Array, i: int) -> Motion:
    return A[i, 0], A[i, 1], A[i, 2], A[i, 3], A[i, 4], A[i, 5], A[i, 6], A[i, 7]


@kernel
def _put(A: Array, i: int, a: Motion) -> None:
    A[i, 0], A[i, 1], A[i, 2], A[i, 3], A[i, 4], A[i, 5], A[i, 6], A[i, 7] = a


@kernel
def _dot(a: Motion, b: Motion) -> float:
    """In pairs, which the processor works on side by side."""
    first = (a[0] * b[0] + a[1] * b[1]) + (a[2] * b[2] + a[3] * b[3])
    return first + ((a[4] * b[4] + a[5] * b[5]) + (a[6] * b[6] + a[7] * b[7]))


@kernel
def _plus(a: Motion, k: float, b: Motion) -> Motion:
    first = a[0] + k * b[0], a[1] + k * b[1], a[2] + k * b[2], a[3] + k * b[3]
    return (*first, a[4] + k * b[4], a[5] + k * b[5], a[6] + k * b[6], a[7] + k * b[7])


@kernel
def _across(screw: Motion, a: Motion) -> Motion:
    """What passes a joint: all but the entry that it replaces."""
    return a[0], a[1], a[2], a[3], a[4], a[5], a[6] * (1 - screw[6]), a[7] * (1 - screw[7])


@kernel
def _add_inertia(A: Array, inertia: Array, i: int) -> None:
    first = get(inertia, i, FIRST_MOMENT)
    for k in range(3):
        lever = cross(first, unit(k))
        A[k, k] += inertia[i, TOTAL_MASS]
        for j in range(3):
            A[3 + j, k] += lever[j]
            if j >= k:
                A[3 + j, 3 + k] += inertia[i, 3 * k + j]


@kernel
def _column(A: Array, k: int) -> Motion:
    """Of a symmetric matrix, from its lower triangle."""
    first = A[k, 0], A[max(k, 1), min(k, 1)], A[max(k, 2), min(k, 2)], A[max(k, 3), min(k, 3)]
    return (*first, A[max(k, 4), min(k, 4)], A[max(k, 5), min(k, 5)], A[max(k, 6), min(k, 6)], A[7, k])


@kernel
def factor_tree(tree: Tree, L: Array) -> None:
    """L comes with the springs' terms: on the diagonal in PIVOT, and with a nearer hinge in HINGES."""
    for k in range(8 * tree.strand[-1] + 8):
        _put(tree.articulated, k, _NONE)
    for i in range(len(tree.parent) - 1, -1, -1):
        screw, wrench = _get(tree.screws, i), _NONE
        A, above = tree.articulated[8 * tree.strand[i] :], tree.strand[tree.parent[i]]
        if tree.inertia[i, TOTAL_MASS] > 0:
            _add_inertia(A, tree.inertia, i)
        for k in range(8):
            wrench = _plus(wrench, screw[k], _column(A, k))
        root = 1 / math.sqrt(_dot(wrench, screw) + L[i, PIVOT] + (tree.kind[i] == FIXED))
        springs = 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, root * L[i, HINGES], root * L[i, HINGES + 1]
        wrench = _plus(springs, root, _across(screw, wrench))
        _put(L, i, wrench)
        L[i, PIVOT] = root
        for k in range(8):
            for j in range(8):
                if j <= k:
                    A[k, j] -= wrench[k] * wrench[j]
        for k in range(HINGES, 8):
            if screw[k]:
                _put(A, k, _NONE)
                A[7, k] = 0.0
        for k in range(8 if above != tree.strand[i] else 0):
            _put(
                tree.articulated, 8 * above + k, _plus(_get(tree.articulated, 8 * above + k), 1.0, _get(A, k))
            )


@kernel
def solve_inwards(tree: Tree, L: Array, x: Array) -> None:
    """x becomes L^-T x."""
    passed = tree.articulated
    for i in range(len(x)):
        _put(passed, i, _NONE)
    for i in range(len(x) - 1, -1, -1):
        screw, force, above = _get(tree.screws, i), _get(passed, i), tree.parent[i]
        x[i] = value = L[i, PIVOT] * (x[i] + _dot(screw, force))
        _put(passed, above, _plus(_plus(_get(passed, above), 1.0, _across(screw, force)), -value, _get(L, i)))


@kernel
def solve_outwards(tree: Tree, L: Array, x: Array) -> None:
    """x becomes L^-1 x."""
    motions = tree.articulated
    _put(motions, -1, _NONE)
    for i in range(len(x)):
        screw, motion = _get(tree.screws, i), _get(motions, tree.parent[i])
        x[i] = value = L[i, PIVOT] * (x[i] - _dot(_get(L, i), motion))
        _put(motions, i, _plus(_across(screw, motion), value, screw))


@kernel
def solve_along_chain(tree: Tree, L: Array, link: int, jacobian: Array, Y: Array, sides: range) -> None:
    """`solve_inwards` from these rows of `jacobian` into those of Y, which lie on one link's ancestors."""
    passed = tree.articulated
    for k in range(len(sides)):
        _put(passed, k, _NONE)
    for d in range(tree.depth[link], -1, -1):
        i = tree.chain[link, d]
        screw, wrench, root = _get(tree.screws, i), _get(L, i), L[i, PIVOT]
        for k, side in enumerate(sides):
            force = _get(passed, k)
            Y[side, d] = value = root * (jacobian[side, d] + _dot(screw, force))
            _put(passed, k, _plus(_across(screw, force), -value, wrench))
