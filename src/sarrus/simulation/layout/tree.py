"""A robot's links as the kernels' tree."""

import numpy as np

from sarrus.formats.urdf.robot import Misfit, Robot
from sarrus.simulation.kernels.tree import AXIS, BALL, FIXED, REST_OF_BALL, SLIDING, TURNING, Tree
from sarrus.simulation.layout.index import Index

_KINDS = {"fixed": FIXED, "continuous": TURNING, "revolute": TURNING, "prismatic": SLIDING}


def build_tree(robot: Robot, index: Index) -> Tree:
    count, centre = len(robot.links), index.centre
    parent = np.array([index.link[link.parent] for link in robot.links])
    depth, shared = np.full(count + 1, -1), np.zeros((count + 1, count + 1), dtype=np.int16)
    for i, above in enumerate(parent):
        depth[i] = depth[above] + 1
        shared[i, :i] = shared[:i, i] = shared[above, :i]
        shared[i, i] = depth[i] + 1
    chain = np.full((count + 1, depth.max() + 1), -1)
    for i, above in enumerate(parent):
        chain[i] = chain[above]
        chain[i, depth[i]] = i
    principal, axes = np.linalg.eigh([link.solid.inertia for link in robot.links])
    vectors = np.array([(link.axis, link.origin, link.solid.com) for link in robot.links])
    vectors[:, 1:] -= centre
    masses = [[link.solid.mass] for link in robot.links]
    home = np.hstack([vectors.reshape(count, 9), masses, principal, axes.swapaxes(1, 2).reshape(count, 9)])
    kind, carrier = np.array([_KINDS[link.type] for link in robot.links]), parent.copy()
    for i in index.balls:
        kind[i : i + 3], carrier[i : i + 3] = (BALL, REST_OF_BALL, REST_OF_BALL), parent[i]
        home[i : i + 3, AXIS : AXIS + 3] = np.eye(3)
    offsets = np.zeros((count, 7))
    offsets[:, 3] = 1.0
    for misfit in robot.all(Misfit):
        half = np.linalg.norm(misfit.turn) / 2
        vector = np.multiply(misfit.turn, np.sinc(half / np.pi) / 2)
        offsets[index.joint[misfit.joint]] = *vector, np.cos(half), *misfit.shift
    frames = np.zeros((count + 1, 12))
    frames[:, :9] = np.eye(3).ravel()
    follows = (parent == np.arange(count) - 1) & (parent >= 0) & (np.bincount(parent + 1)[parent + 1] == 1)
    strand = np.cumsum(np.r_[~follows, True]) - 1
    spaces = [np.zeros((count + 1, columns)) for columns in (8, 13, 12)]
    spaces.append(np.zeros((max(8 * strand[-1] + 8, count + 1), 8)))
    shape = parent, carrier, depth, chain, shared, strand, kind
    return Tree(*shape, home, offsets, frames, frames.copy(), *spaces)
