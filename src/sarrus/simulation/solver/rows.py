"""Constraint rows: closures, line springs, and rows on joint coordinates. Each has two sides."""

import math
from typing import NamedTuple

from sarrus.model import Array
from sarrus.simulation.solver.compiled import entry, kernel
from sarrus.simulation.solver.factor import solve_along_chain
from sarrus.simulation.solver.tree import Tree, prepare
from sarrus.simulation.solver.vectors import Vec, add, carry, cross, dot, get, put, sub, times, work

# A closure is six rows, of kinds 0 to 5: along, then about, the world's axes.
LINE, JOINTS = 6, 7


class Rows(NamedTuple):
    """Equalities come first, then the rows of stops, then of gaps. Side s of row r has the index 2 r + s."""

    kind: Array
    link: Array  # per side; -1 for the root, or for no side
    point: Array  # per side: its point at home, or for JOINTS its coordinate's factor
    pairs: Array  # sides that share joints: (side, side, how many)
    first: Array  # the first column of each row of S
    active: Array  # per equality: whether it is independent of the other active ones
    wrench: Array  # per side, per unit force of its row
    jacobian: Array  # per side, by depth
    Y: Array  # the jacobian through the mass matrix's factor
    S: Array
    inverse: Array  # per equality: one over its pivot
    alone: Array  # per row: its diagonal of S, before any other row acts
    force: Array


@kernel
def _unit(axis: int) -> Vec:
    return (1.0 if axis == 0 else 0.0), (1.0 if axis == 1 else 0.0), (1.0 if axis == 2 else 0.0)


@kernel
def measure(rows: Rows, q: Array, frames: Array, values: Array) -> None:
    """Each row's gap, length or coordinate."""
    for r in range(len(rows.kind)):
        kind, a, b = rows.kind[r], rows.link[2 * r], rows.link[2 * r + 1]
        if kind == JOINTS:
            values[r] = rows.point[2 * r, 0] * q[a] + (rows.point[2 * r + 1, 0] * q[b] if b >= 0 else 0.0)
        elif kind == 3:
            spin = (0.0, 0.0, 0.0)
            for start in range(0, 9, 3):
                spin = add(spin, cross(get(frames, a, start), get(frames, b, start)))
            values[r], values[r + 1], values[r + 2] = times(0.5, spin)
        elif kind in (0, LINE):
            gap = sub(
                carry(frames, b, get(rows.point, 2 * r + 1, 0)), carry(frames, a, get(rows.point, 2 * r, 0))
            )
            if kind == LINE:
                values[r] = math.sqrt(dot(gap, gap))
            else:
                values[r], values[r + 1], values[r + 2] = gap


@kernel
def linearize(tree: Tree, rows: Rows) -> None:
    for side in range(len(rows.link)):
        kind, link, sign = rows.kind[side // 2], rows.link[side], 2.0 * (side % 2) - 1.0
        if kind == JOINTS:
            if link >= 0:
                rows.jacobian[side, tree.depth[link]] = rows.point[side, 0]
            continue
        point = carry(tree.frames, link, get(rows.point, side, 0))
        force = times(sign, _unit(kind))
        if kind == LINE:
            line = sub(point, carry(tree.frames, rows.link[side ^ 1], get(rows.point, side ^ 1, 0)))
            force = times(1 / math.sqrt(dot(line, line)), line)
        moment = add(cross(point, force), times(sign, _unit(kind - 3)))
        put(rows.wrench, side, 0, force)
        put(rows.wrench, side, 3, moment)
        for d in range(tree.depth[link] + 1):
            rows.jacobian[side, d] = work(tree.screws, tree.chain[link, d], force, moment)


@entry
def linearize_at(tree: Tree, rows: Rows, q: Array) -> None:
    prepare(tree, q)
    linearize(tree, rows)


@kernel
def couple(tree: Tree, rows: Rows, L: Array) -> None:
    """The lower triangle of S = G H^-1 G^T."""
    Y, S = rows.Y, rows.S
    for side in range(len(rows.link)):
        for d in range(tree.depth[rows.link[side]] + 1):
            Y[side, d] = rows.jacobian[side, d]
        solve_along_chain(tree, L, rows.link[side], Y, side)
    for r in range(len(rows.kind)):
        for c in range(rows.first[r], r + 1):
            S[r, c] = 0.0
    for pair in range(len(rows.pairs)):
        a, b, total = rows.pairs[pair, 0], rows.pairs[pair, 1], 0.0
        for d in range(rows.pairs[pair, 2]):
            total += Y[a, d] * Y[b, d]
        S[a // 2, b // 2] += total
    for r in range(len(rows.kind)):
        rows.alone[r] = S[r, r]


@kernel
def gather(tree: Tree, rows: Rows, sides: Array, x: Array, r: int) -> float:
    """Row r of `sides` times a vector over the joints."""
    total = 0.0
    for side in range(2 * r, 2 * r + 2):
        link = rows.link[side]
        for d in range(tree.depth[link] + 1):
            total += sides[side, d] * x[tree.chain[link, d]]
    return total


@kernel
def scatter(tree: Tree, rows: Rows, x: Array) -> None:
    """x += Y^T force."""
    for side in range(len(rows.link)):
        link, force = rows.link[side], rows.force[side // 2]
        for d in range(tree.depth[link] + 1):
            x[tree.chain[link, d]] += rows.Y[side, d] * force
