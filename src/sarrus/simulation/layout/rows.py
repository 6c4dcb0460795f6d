"""A robot's closures, drives, springs, couplings, stops and gaps as rows."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from sarrus.formats.urdf import robot as urdf
from sarrus.formats.urdf.robot import Robot, Vector
from sarrus.model import Array
from sarrus.simulation.kernels import state as at
from sarrus.simulation.kernels.rows import JOINTS, LINE, OUTSIDE, Rows
from sarrus.simulation.kernels.tree import Tree
from sarrus.simulation.layout.index import Index

Key = tuple[str, str]  # a row's role, and the name of its joint or element


@dataclass(frozen=True, eq=False)
class _Block:
    """Rows that share their sides, and their `values` in `State.row`."""

    key: Key
    kinds: list[int]
    links: list[int]
    points: Array
    values: dict[int, float] = field(default_factory=dict)
    table: Vector | None = None

    @property
    def is_bounded(self) -> bool:
        return (
            self.values.get(at.LAW, at.RIGID) > at.SPRING or at.LOW in self.values or at.HIGH in self.values
        )


class RowPlan:
    """The kernels' `rows`, with room for `outside` more; their `table`; and the first row `of` each key."""

    def __init__(self, robot: Robot, index: Index, tree: Tree, outside: int = 0) -> None:
        self._robot, self._index = robot, index
        found = [*self._equalities(), *self._drives(), *self._springs(), *self._stops(), *self._gaps()]
        equalities = _banded([block for block in found if not block.is_bounded], tree)
        blocks = [*equalities, *(block for block in found if block.is_bounded)]
        each = [block for block in blocks for _ in block.kinds]
        self.equal, self.count = sum(len(block.kinds) for block in equalities), len(each)
        self.of = {block.key: r for r, block in reversed(list(enumerate(each)))}
        kind = np.array([kind for block in blocks for kind in block.kinds] + [OUTSIDE] * outside, dtype=int)
        start = np.cumsum([0, *(len(block.links) for block in each), *[1] * outside])
        link = np.array([link for block in each for link in block.links] + [-1] * outside, dtype=int)
        point = np.vstack([*(block.points for block in each), np.zeros((outside, 3))])
        first = _first_columns(tree.chain[link, 0], start)
        first[self.equal :], first[self.count :] = np.minimum(first[self.equal :], self.equal), 0
        total, sides, deepest = len(kind), len(link), tree.chain.shape[1]
        shapes = (
            (sides, 6),
            (sides, deepest),
            (sides, deepest),
            (total, total),
            (self.equal,),
            (total,),
            (total,),
        )
        used, active = np.array([self.count]), np.ones(self.equal, dtype=bool)
        self.rows = Rows(
            used, kind, start, link, point, first, active, *(np.zeros(shape) for shape in shapes)
        )
        self.table, self.tables = self._table(each, total)

    def named(self, *roles: str) -> dict[Key, int]:
        return {key: r for key, r in self.of.items() if key[0] in roles}

    def _table(self, each: list[_Block], total: int) -> tuple[Array, Array]:
        table = np.zeros((total, at.ROW_COLUMNS))
        points: list[float] = []
        defaults = {at.ACCOUNT: at.UNBOOKED, at.LOW: -np.inf, at.HIGH: np.inf, at.WIDTH: 1}
        table[:, list(defaults)] = list(defaults.values())
        table[:, at.ROW_SCALE] = np.where((self.rows.kind >= 3) & (self.rows.kind < 6), 1.0, self._index.size)
        for row, block in zip(table, each, strict=False):
            row[list(block.values)] = list(block.values.values())
            row[at.TABLE] = len(points) // 2
            points += block.table or ()
            row[at.TABLE_END] = len(points) // 2
            row[at.LAST_REST] = row[at.NEXT_REST] = row[at.REST]
            if block.kinds == [JOINTS]:
                row[at.ROW_SCALE] = np.abs(block.points[:, 0] * self._index.scales[block.links]).max()
        return table, np.array(points, dtype=float).reshape(-1, 2)

    def _on_joints(
        self, key: Key, terms: dict[str, float], values: dict[int, float], table: Vector | None = None
    ) -> _Block:
        links = [self._index.joint[name] for name in terms]
        return _Block(key, [JOINTS], links, np.outer(list(terms.values()), [1.0, 0, 0]), values, table)

    def _equalities(self) -> Iterator[_Block]:
        index = self._index
        for closure in self._robot.all(urdf.Closure):
            links, points = [index.link[name] for name in closure.links], [closure.at - index.centre] * 2
            yield _Block(("closure", closure.links[1]), list(range(6)), links, np.array(points))
        for lead in self._robot.all(urdf.Lead):
            yield self._on_joints(("lead", lead.turn), {lead.slide: 1.0, lead.turn: -lead.pitch}, {})
        for gear in self._robot.all(urdf.Coupling):
            terms = dict(zip(gear.joints, gear.coefficients, strict=True))
            values = {} if gear.stiffness is None else _spring(gear.stiffness, 0.0, gear.damping)
            yield self._on_joints(("coupling", gear.name), terms, values)

    def _drives(self) -> Iterator[_Block]:
        """A drive with a rotor holds that, and a gearbox joins the two."""
        rotors = {rotor.joint: rotor for rotor in self._robot.all(urdf.Rotor)}
        for drive in self._robot.all(urdf.Drive):
            name, elastic = drive.joint, _structural(drive.stiffness) if drive.stiffness else {}
            if rotor := rotors.get(name):
                yield self._on_joints(("gearbox", name), {name: 1.0, rotor.rotor: -1 / rotor.ratio}, elastic)
                yield self._on_joints(
                    ("drive", name), {rotor.rotor: 1 / rotor.ratio}, {at.ACCOUNT: at.DRIVEN}
                )
            else:
                yield self._on_joints(("drive", name), {name: 1.0}, elastic or {at.ACCOUNT: at.DRIVEN})

    def _springs(self) -> Iterator[_Block]:
        for own in self._robot.all(urdf.JointSpring):
            values = _spring(own.stiffness, own.preload, own.damping)
            yield self._on_joints(("spring", own.joint), {own.joint: 1.0}, values, own.table)
        for line in self._robot.all(urdf.LineSpring):
            points = np.reshape(line.points, (2, 3)) - self._index.centre
            values = _spring(line.stiffness, line.preload, line.damping)
            values |= {at.REST: float(np.linalg.norm(points[1] - points[0]))} | (
                {at.HIGH: 0} if line.slack else {}
            )
            links = [self._index.link[name] for name in line.links]
            yield _Block(("line", line.name), [LINE], links, points, values, line.table)

    def _stops(self) -> Iterator[_Block]:
        """Until it catches, a latch is an end stop, which comes before any other on its side."""
        for stop in self._robot.all(urdf.Stop):
            name, limits = stop.joint, stop.limits or (-np.inf, np.inf)
            for role, side, bound in (("lower", at.LOW, limits[0]), ("upper", at.HIGH, limits[1])):
                values, stiffness = {side: 0.0, at.REST: bound}, stop.stop_stiffness
                if stop.latch is not None and (stop.latch > 0) == (side == at.HIGH):
                    role, stiffness = "latch", stop.latch_stiffness
                    values |= {at.REST: stop.latch, at.IS_LATCH: 1.0}
                values |= _structural(stiffness) if stiffness else {at.LAW: at.STOP, at.ACCOUNT: at.STRUCK}
                if np.isfinite(values[at.REST]):
                    yield self._on_joints((role, name), {name: 1.0}, values)
            if stop.friction or stop.friction_per_load:
                values = {at.LAW: at.FRICTION, at.ACCOUNT: at.RUBBED, at.RADIUS: stop.friction}
                yield self._on_joints(("friction", name), {name: 1.0}, values)

    def _gaps(self) -> Iterator[_Block]:
        """One row for each component of the travel: of the whole, or of each end of a pin in turn."""
        for gap in self._robot.all(urdf.Gap):
            rows = [{joint: 1.0} for joint in gap.joints]
            if gap.length is not None:
                y, z, about_y, about_z = gap.joints
                ends = (-gap.length / 2, gap.length / 2)
                rows = [row for x in ends for row in ({y: 1.0, about_z: x}, {z: 1.0, about_y: -x})]
            width = len(rows) if gap.length is None else 2
            values = {at.LAW: at.WALL, at.ACCOUNT: at.STRUCK, at.RADIUS: gap.size, at.WIDTH: width}
            yield from (self._on_joints(("gap", gap.name), terms, values) for terms in rows)


def _spring(stiffness: float, preload: float, damping: float) -> dict[int, float]:
    law = {at.SPRING_RATE: stiffness, at.PRELOAD: preload, at.DAMPING: damping}
    return {at.LAW: at.SPRING, at.ACCOUNT: at.SPRUNG, **law}


def _structural(stiffness: float) -> dict[int, float]:
    return {at.LAW: at.SPRING, at.ACCOUNT: at.STRAINED, at.SPRING_RATE: stiffness}


def _banded(blocks: list[_Block], tree: Tree) -> list[_Block]:
    """In reverse Cuthill-McKee order: those on the same branches lie together, and the skyline is low."""
    branches = [{tree.chain[link, 0] for link in block.links if link >= 0} for block in blocks]
    on_branch = defaultdict(set)
    for b, own in enumerate(branches):
        for branch in own:
            on_branch[branch].add(b)
    near = [set().union(*(on_branch[branch] for branch in own)) for own in branches]
    order: dict[int, None] = {}
    for seed in sorted(range(len(blocks)), key=lambda b: len(near[b])):
        queue = [] if seed in order else [seed]
        for b in queue:
            order[b] = None
            queue += sorted(near[b].difference(queue), key=lambda other: (len(near[other]), other))
    return [blocks[b] for b in reversed(order)]


def _first_columns(branches: Array, start: Array) -> Array:
    """For each row, the first one that has a side on any of its branches."""
    earliest: dict[int, int] = {}
    first = np.arange(len(start) - 1)
    for r in range(len(first)):
        for branch in branches[start[r] : start[r + 1]].tolist():
            first[r] = min(first[r], earliest.setdefault(branch, r) if branch >= 0 else r)
    return first
