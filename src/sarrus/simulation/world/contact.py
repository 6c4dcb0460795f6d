"""One step of the guests that touch something: the engine finds the contacts, and the solver their forces.

The engine's own contact solver would see our trees without their closures and springs, so its answer on
our links is turned off. It still answers the neighbours' other contacts. Those are solved here as well,
though not applied, since a box that lies on the floor does not give way as a free one does.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import groupby, islice
from operator import itemgetter
from typing import TYPE_CHECKING, Any

import numpy as np

from sarrus.errors import InputError
from sarrus.model import Array
from sarrus.simulation.bullet import pybullet
from sarrus.simulation.kernels import outside as at
from sarrus.simulation.kernels import state
from sarrus.simulation.kernels.bounded import WORK_ROWS
from sarrus.simulation.kernels.step import BOUND, CORRECT, ITERATIONS, PREDICT
from sarrus.simulation.world.neighbours import Memory, Neighbours

if TYPE_CHECKING:
    from sarrus.simulation.world.guest import Guest

MOST_ROWS = 420
_MOST_CONTACTS, _MOST_OF_NEIGHBOURS = 100, 24
_GRAZING, _MOST_AGE = 2e-3, 3  # m, and steps
_MOST_FRICTION = 10.0  # as in PyBullet
_PAIR = itemgetter(1, 2, 3, 4)  # of a point: the two bodies, then their links
Point = tuple[Any, ...]  # as `getContactPoints` gives it


@dataclass
class Touch:
    """What a guest touched in its last step. The last of its `forces` are three for each of `points`."""

    points: list[Point] = field(default_factory=list)
    rows: Array = field(default_factory=lambda: np.zeros((0, at.ROW_COLUMNS)))
    forces: Array = field(default_factory=lambda: np.zeros(0))
    memory: Memory = field(default_factory=Memory)
    pressure: float = 0.0

    def pressing(self) -> list[Point]:
        normal = self.forces[len(self.forces) - 3 * len(self.points) :: 3].tolist()
        return [point for point, force in zip(self.points, normal, strict=True) if force > 0]


class Encounter:
    """A guest, and all that it touches or holds, directly or through other bodies."""

    def __init__(self, first: "Guest") -> None:
        self._client, self.guests = first.plant.client, [first]
        self._neighbours = Neighbours(self._client, first.touch.memory)
        self.points: list[Point] = []
        self._cells: list[float] = []
        self._links: list[set[int]] = []
        self._holds: list[tuple[Any, ...]] = []
        self._seen: set[int] = set()
        if first.collides:
            pybullet.performCollisionDetection(self._client)
        movable, visited = self._neighbours.movable, 0
        while len(self._links) < len(self.guests) or visited < len(movable):
            if len(self._links) < len(self.guests):
                self._visit_guest(len(self._links))
            else:
                self._visit(movable[visited], False)
                visited += 1

    @property
    def is_empty(self) -> bool:
        return not (self.points or self._holds)

    def _visit_guest(self, number: int) -> None:
        guest = self.guests[number]
        self._links.append(set(guest.plant.pushed))
        for hold in guest.holds:
            self._links[number].add(hold.link)
            try:
                ends = number, hold.link, at.NEIGHBOUR, self._neighbours.slot(*hold.other)[0]
            except pybullet.error:
                remedy = "remove the mechanism first" if hold.is_mount else "call release before removeBody"
                raise InputError(
                    f"{guest.plant.robot.name}: body {hold.other[0]} is gone: {remedy}"
                ) from None
            self._holds.append(
                (hold, guest.plant.engine.address[hold.link], ends, guest.plant.solver.index.size)
            )
        for body in guest.plant.engine.body_ids if guest.collides else ():
            self._visit(body, True)

    def _visit(self, body: int, is_guest: bool) -> None:
        found = (
            pybullet.getContactPoints(body, physicsClientId=self._client) if self.guests[0].collides else ()
        )
        if is_guest and self.guests[0].touch.points:
            found = (*found, *self._grazing(body, found))
        if len(self.points) + len(found) > _MOST_CONTACTS:
            found = sorted(found, key=lambda point: point[8])
        room = _MOST_CONTACTS if is_guest else min(len(self.points) + _MOST_OF_NEIGHBOURS, _MOST_CONTACTS)
        for pair, group in groupby(found, _PAIR):
            if (
                pair[1] not in self._seen
                and (left := room - len(self.points)) > 0
                and (ends := self._ends(*pair))
            ):
                for point in islice(group, left):
                    self.points.append(point)
                    self._cells += ends[0] + point[5] + point[6] + point[7] + (point[8], ends[1])
        self._seen.add(body)

    def _grazing(self, body: int, found: tuple[Point, ...]) -> Iterator[Point]:
        """The engine forgets a contact that opens by a hair, and the body would then fall for a step.

        So the last step's points stay a little longer, at the distance that the engine now measures.
        """
        last = self.guests[0].touch
        lost = set(map(_PAIR, last.points)) - set(map(_PAIR, found))
        for a, b, link_a, link_b in (pair for pair in lost if pair[0] == body):
            pressed = [point for point in last.pressing() if _PAIR(point) == (a, b, link_a, link_b)]
            near = pressed and pybullet.getClosestPoints(
                a, b, _GRAZING, link_a, link_b, physicsClientId=self._client
            )
            if near:
                nearest = min(near, key=lambda point: point[8])
                # The first entry, a flag that the engine leaves at zero, counts their age.
                kept = [p for p in pressed if p[0] < _MOST_AGE and np.dot(p[7], nearest[7]) > 0.99]
                yield from [(p[0] + 1, *p[1:8], nearest[8]) for p in kept] or [nearest]

    def _ends(self, a: int, b: int, link_a: int, link_b: int) -> tuple[tuple[int, ...], float] | None:
        """With the coefficient of friction. None for a contact that does not count."""
        owner_of = self.guests[0].owner_of
        ours, theirs = owner_of(a), owner_of(b)
        if ours is not None and ours is theirs:
            return None
        for guest, other in ((ours, (b, link_b)), (theirs, (a, link_a))):
            if guest is not None and guest.holds and any(hold.ignores(*other) for hold in guest.holds):
                return None
        # The engine itself answers for a guest's ground.
        if ours is not None and link_a < 0 and (theirs is None or link_b < 0):
            return None
        first, second = self._end(ours, a, link_a), self._end(theirs, b, link_b)
        return first[:2] + second[:2], min(first[2] * second[2], _MOST_FRICTION)

    def _end(self, guest: "Guest | None", body: int, link: int) -> tuple[int, int, float]:
        """Its owner, its link or slot, and its coefficient of friction."""
        if guest is None:
            return at.NEIGHBOUR, *self._neighbours.slot(body, link)
        if link < 0:
            return at.NEIGHBOUR, -1, guest.frictions[-1]
        if guest not in self.guests:
            self.guests.append(guest)
        own = guest.link_at[body, link]
        return self.guests.index(guest), own, guest.frictions[own]

    def step(self) -> None:
        """Find the forces, and apply them to the guests and their neighbours."""
        first = self.guests[0]
        solver, step, centre = first.plant.solver, first.plant.step_size, np.array(first.plant.centre)
        stages = [guest.plant.prepare() for guest in self.guests]
        slots, mobility, motors = self._neighbours.arrays(centre, step)
        welds = [hold.rows(ours, ends, centre, size, self._client) for hold, ours, ends, size in self._holds]
        contacts = np.fromiter(self._cells, float, len(self._cells)).reshape(-1, at.CONTACT_COLUMNS)
        rows = np.zeros((3 * len(contacts), at.ROW_COLUMNS))
        if welds or motors:
            room = MOST_ROWS - len(rows) - 6 * len(welds)
            rows = np.vstack([*welds, np.vstack([rows[:0], *motors])[:room], rows])
        at.describe(contacts, rows, slots, mobility, solver.state.setting, centre, first.touch.pressure)
        table, start = solver.state.row[solver.plan.count :], solver.plan.count - solver.plan.equal
        space = np.empty(len(mobility))
        at.join_neighbours(rows, slots.ravel(), mobility, step, table, solver.state.dense[0], start, space)
        for number, guest in enumerate(self.guests):
            self._lay(guest, number, rows, centre)
        results = [solver.run(stages[0])] if len(stages) == 1 else self._solve_together(stages, len(rows))
        pressure = at.collect(rows, table, slots, mobility, step, centre)
        for guest, links, result in zip(self.guests, self._links, results, strict=True):
            own = guest.plant.solver.rows
            links.update(own.link[own.start[guest.plant.solver.plan.count] : own.start[own.used[0]]].tolist())
            guest.apply(result, links - {-1})
        memory = self._neighbours.push(slots, first.plant.centre, step)
        touch = Touch(self.points, rows, table[: len(rows), state.SOLVED].copy(), memory, pressure)
        for guest in self.guests:
            guest.touch = touch

    def _lay(self, guest: "Guest", number: int, rows: Array, centre: Array) -> None:
        solver, last = guest.plant.solver, guest.touch.rows
        own, count = solver.rows, solver.plan.count
        own.used[0], side, table = count + len(rows), own.start[count], solver.state.row[count:]
        is_warm = len(last) == len(rows) and last[:, :4].tobytes() == rows[:, :4].tobytes()
        if number:  # the first guest has the neighbours' part
            table[:, state.DRIFT] = solver.state.dense[0] = 0.0
        at.lay(rows, number, guest.plant.centre - centre, is_warm, table, own.link[side:], own.wrench[side:])

    def _solve_together(self, stages: list[int], shared: int) -> list[tuple[float, float]]:
        """Each guest's own bounded rows, and then those that they share, make one problem."""
        solvers = [guest.plant.solver for guest in self.guests]
        gaps = [solver.run(own & ~(BOUND | CORRECT))[0] for solver, own in zip(solvers, stages, strict=True)]
        ends = np.cumsum([0, *(solver.plan.count - solver.plan.equal for solver in solvers)])
        total = ends[-1] + shared
        places = [np.r_[ends[k] : ends[k + 1], ends[-1] : total] for k in range(len(solvers))]
        tables = [solver.state.row[solver.plan.equal : solver.rows.used[0]] for solver in solvers]
        table, mobility = np.zeros((total, state.ROW_COLUMNS)), np.zeros((total, total))
        for solver, place in zip(solvers, places, strict=True):
            mobility[np.ix_(place, place)] += solver.state.dense[1, : len(place), : len(place)]
        space, travels = np.zeros((WORK_ROWS + total, total + 1)), [math.nan] * len(solvers)
        for iteration in range(ITERATIONS):
            for own, place in zip(tables[::-1], places[::-1], strict=True):
                table[place] = own
            table[ends[-1] :, state.FREE] = sum(own[len(own) - shared :, state.FREE] for own in tables)
            if not at.solve_together(table, mobility, space, iteration):
                break
            for own, place in zip(tables, places, strict=True):
                own[:] = np.where(np.arange(state.ROW_COLUMNS) == state.DRIFT, own, table[place])
            travels = [solver.run(CORRECT)[1] for solver in solvers]
            if not any(map(math.isnan, travels)):
                break
            for solver, guest, travel in zip(solvers, self.guests, travels, strict=True):
                if guest.plant.mode == state.STARTING and not math.isnan(travel):
                    solver.v[:] = guest.plant.v
                solver.run(PREDICT)
        return list(zip(gaps, travels, strict=True))
