"""Lay a robot's closures, drives, line springs, stops and gaps out as constraint rows."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import reverse_cuthill_mckee

from sarrus.formats.urdf.robot import Closure, Drive, Extra, Gap, Lead, LineSpring, Robot, Stop
from sarrus.model import Array
from sarrus.simulation.solver.rows import JOINTS, LINE, Rows
from sarrus.simulation.solver.tree import Tree


class Index:
    """Where a robot's links and joints are in the solver's arrays."""

    def __init__(self, robot: Robot) -> None:
        self.link = {robot.root: -1, **{link.name: i for i, link in enumerate(robot.links)}}
        self.joint = {link.joint: i for i, link in enumerate(robot.links)}
        origins = np.array([link.origin for link in robot.links])
        self.centre = origins.mean(axis=0)
        spread = np.vstack([origins, robot.world.output_at]) - self.centre
        self.size = float(np.sqrt(np.mean(np.sum(spread**2, axis=1)))) or 1.0


@dataclass(frozen=True, eq=False)
class _Block:
    """The rows of one element, which share their two sides."""

    element: Extra
    kinds: list[int]
    links: list[int]
    points: Array


def build_rows(robot: Robot, index: Index, tree: Tree) -> tuple[Rows, dict[Extra, int]]:
    """The rows, and the first row of each element that has any. Those of gaps are the last."""
    rigid_drives = [drive for drive in robot.all(Drive) if drive.stiffness is None]
    elements: list[Extra] = [*robot.all(Closure), *robot.all(Lead), *rigid_drives, *robot.all(LineSpring)]
    equalities = _banded([_block(element, index) for element in elements], tree)
    blocks = [*equalities, *(_block(stop, index) for stop in robot.all(Stop))]
    blocks += [block for gap in robot.all(Gap) for block in _gap_blocks(gap, index)]
    starts = np.cumsum([0, *(len(block.kinds) for block in blocks)])
    count, equal = starts[-1], starts[len(equalities)]
    kind = np.array([kind for block in blocks for kind in block.kinds], dtype=int)
    link = np.array([block.links for block in blocks for _ in block.kinds], dtype=int).ravel()
    point = np.array([block.points for block in blocks for _ in block.kinds], dtype=float).reshape(-1, 3)
    pairs = _pairs(link, tree)
    first = np.arange(count)
    np.minimum.at(first, pairs[:, 0] // 2, pairs[:, 1] // 2)
    first[equal:] = np.minimum(first[equal:], equal)
    deepest = tree.chain.shape[1]
    shapes = ((2 * count, 6), (2 * count, deepest), (2 * count, deepest), (count, count), equal, count, count)
    rows = Rows(kind, link, point, pairs, first, np.ones(equal, dtype=bool), *map(np.zeros, shapes))
    return rows, {block.element: int(start) for block, start in zip(blocks, starts, strict=False)}


def _block(element: Extra, index: Index) -> _Block:
    if isinstance(element, Closure | LineSpring):
        links = [index.link[name] for name in element.links]
        if isinstance(element, Closure):
            return _Block(element, list(range(6)), links, np.array([element.at] * 2) - index.centre)
        return _Block(element, [LINE], links, np.reshape(element.points, (2, 3)) - index.centre)
    if isinstance(element, Lead):
        links = [index.joint[element.slide], index.joint[element.turn]]
        return _Block(element, [JOINTS], links, np.array([[1.0, 0, 0], [-element.pitch, 0, 0]]))
    assert isinstance(element, Drive | Stop)
    return _Block(element, [JOINTS], [index.joint[element.joint], -1], np.array([[1.0, 0, 0], [0, 0, 0]]))


def _gap_blocks(gap: Gap, index: Index) -> Iterator[_Block]:
    """One row for each component of the travel: of the whole, or of one end of a pin and then the other."""
    joints = [index.joint[name] for name in gap.joints]
    rows = [(joint, -1, 0.0) for joint in joints]
    if gap.length is not None:
        y, z, about_y, about_z = joints
        rows = [row for x in (-gap.length / 2, gap.length / 2) for row in ((y, about_z, x), (z, about_y, -x))]
    for slide, tilt, arm in rows:
        yield _Block(gap, [JOINTS], [slide, tilt], np.array([[1.0, 0, 0], [arm, 0, 0]]))


def _banded(blocks: list[_Block], tree: Tree) -> list[_Block]:
    """Ordered so that blocks on the same branches lie together, which keeps the skyline low."""
    if not blocks:
        return blocks
    touches = [
        (b, tree.chain[link, 0]) for b, block in enumerate(blocks) for link in block.links if link >= 0
    ]
    branches = csr_matrix((np.ones(len(touches)), tuple(zip(*touches, strict=True))))
    return [blocks[b] for b in reverse_cuthill_mckee((branches @ branches.T).tocsr(), symmetric_mode=True)]


def _pairs(link: Array, tree: Tree) -> Array:
    pairs = [np.zeros((0, 3), dtype=int)]
    branch = np.where(link >= 0, tree.chain[link, 0], -1)
    for side in np.flatnonzero(link >= 0):
        others = np.flatnonzero(branch[: side // 2 * 2 + 2] == branch[side])
        own = tree.chain[link[side], : tree.depth[link[side]] + 1]
        shared = np.sum(tree.chain[link[others], : len(own)] == own, axis=1)
        pairs.append(np.column_stack([np.full(len(others), side), others, shared]))
    return np.vstack(pairs)
