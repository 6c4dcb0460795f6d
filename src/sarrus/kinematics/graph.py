"""A spanning tree of a mechanism's bodies, and short independent loops."""

from collections import deque
from dataclasses import dataclass

import numpy as np

from sarrus.model import Array, Mechanism

Neighbours = list[list[tuple[int, int, int]]]  # per body: (other body, joint, sign)


@dataclass(frozen=True, eq=False)
class Graph:
    """Bodies and joints are indices into the mechanism's. A sign is +1 from a first body to a second.

    Each joint outside the tree (a *chord*) closes one loop, the shortest through the tree and
    earlier chords, so that the loops of a long truss stay local and its matrices sparse.
    """

    first: Array  # (joints,)
    second: Array  # (joints,)
    order: Array  # (bodies,) breadth first, from the ground
    parent: Array  # (bodies,) -1 for the ground
    parent_joint: Array  # (bodies,)
    parent_sign: Array  # (bodies,)
    depth: Array  # (bodies,)
    chords: Array  # (loops,)
    paths: Array  # (bodies, joints) signs of the joints from the ground to each body
    loops: Array  # (loops, joints) signs of the joints around each loop

    @classmethod
    def of(cls, mechanism: Mechanism) -> "Graph":
        index = mechanism.body_index
        ends = [(index[joint.bodies[0]], index[joint.bodies[1]]) for joint in mechanism.joints]
        bodies, joints = len(index), len(ends)
        reached = _search(_neighbours(bodies, ends, list(range(joints))), 0)
        parent, parent_joint, parent_sign = np.array([reached[body] for body in range(bodies)]).T
        order = np.array(list(reached))
        depth, paths = np.zeros(bodies, dtype=int), np.zeros((bodies, joints))
        for body in order[1:]:
            depth[body] = depth[parent[body]] + 1
            paths[body] = paths[parent[body]]
            paths[body, parent_joint[body]] = parent_sign[body]
        tree = parent_joint[1:].tolist()
        chords = sorted(set(range(joints)) - set(tree), key=lambda j: (depth[list(ends[j])].sum(), j))
        loops = np.zeros((len(chords), joints))
        neighbours = _neighbours(bodies, ends, tree)
        for loop, chord in zip(loops, chords, strict=True):
            body, start = ends[chord]
            way = _search(neighbours, start, body)
            loop[chord] = 1
            while body != start:
                body, joint, sign = way[body]
                loop[joint] = sign
            _connect(neighbours, ends[chord], chord)
        first, second = np.array(ends).T
        tree_arrays = (order, parent, parent_joint, parent_sign, depth)
        return cls(first, second, *tree_arrays, np.array(chords, dtype=int), paths, loops)


def _connect(neighbours: Neighbours, ends: tuple[int, int], joint: int) -> None:
    neighbours[ends[0]].append((ends[1], joint, 1))
    neighbours[ends[1]].append((ends[0], joint, -1))


def _neighbours(bodies: int, ends: list[tuple[int, int]], joints: list[int]) -> Neighbours:
    neighbours: Neighbours = [[] for _ in range(bodies)]
    for joint in joints:
        _connect(neighbours, ends[joint], joint)
    return neighbours


def _search(neighbours: Neighbours, start: int, goal: int = -1) -> dict[int, tuple[int, int, int]]:
    """Breadth first: for each body reached, the body, joint and sign that it was reached by."""
    reached, waiting = {start: (-1, -1, 0)}, deque([start])
    while waiting and goal not in reached:
        body = waiting.popleft()
        for other, joint, sign in neighbours[body]:
            if other not in reached:
                reached[other] = (body, joint, sign)
                waiting.append(other)
    return reached
