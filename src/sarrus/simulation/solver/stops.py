"""End stops, latches and dry friction: rows whose force is bounded."""

from typing import NamedTuple

import numpy as np

from sarrus.formats.urdf.robot import Robot, Stop
from sarrus.model import Array
from sarrus.simulation.solver.compiled import kernel
from sarrus.simulation.solver.rows import Rows

_SWEEPS = 2000
_LOCKED = 1e-10  # of a joint's own mobility: below this, the other rows leave it none
TOUCHING = 1e-10


class Stops(NamedTuple):
    bounds: Array  # per stop: the lowest and highest coordinate, which meet once it has latched
    latch: Array  # where it latches; infinite if it does not
    law: Array  # friction's constant part, and its share of the force across the axis
    friction: Array  # its size now
    efforts: Array  # per stop: the solved effort of friction, and of the stop or latch


def build_stops(robot: Robot) -> Stops:
    stops = robot.all(Stop)
    bounds = np.array([stop.limits or (-np.inf, np.inf) for stop in stops], dtype=float).reshape(-1, 2)
    latch = np.array([np.inf if stop.latch is None else stop.latch for stop in stops], dtype=float)
    for k in np.flatnonzero(np.isfinite(latch)):
        bounds[k, int(latch[k] > 0)] = latch[k]  # until it catches, a latch is an end stop
    law = np.array([(stop.friction, stop.friction_per_load) for stop in stops], dtype=float).reshape(-1, 2)
    return Stops(bounds, latch, law, law[:, 0].copy(), np.zeros((len(stops), 2)))


@kernel
def solve_stops(rows: Rows, stops: Stops, q: Array, v: Array, h: float, x: Array) -> None:
    """Projected Gauss-Seidel on the stops' Schur complement, from the last step's efforts.

    The stops' entries of x come in as minus their accelerations without them, and leave as their forces.
    """
    start, S, efforts = len(rows.active), rows.S, stops.efforts
    for _ in range(_SWEEPS):
        change = largest = 0.0
        for k in range(len(efforts)):
            r = start + k
            joint, acceleration = rows.link[2 * r], -x[r]
            for other in range(len(efforts)):
                if other != k:
                    c = start + other
                    acceleration += S[max(r, c), min(r, c)] * (efforts[other, 0] + efforts[other, 1])
            free = S[r, r] > _LOCKED * rows.alone[r]
            give = h * h * (S[r, r] if free else 1e-6 * rows.alone[r])
            travel = h * v[joint] + h * h * acceleration
            slip = np.sign(travel) * max(abs(travel) - give * stops.friction[k], 0.0)
            allowed = min(max(slip, stops.bounds[k, 0] - q[joint]), stops.bounds[k, 1] - q[joint])
            friction, blocking = (slip - travel) / give, (allowed - slip) / give if free else 0.0
            change = max(change, abs(friction + blocking - efforts[k, 0] - efforts[k, 1]))
            largest = max(largest, abs(friction + blocking))
            efforts[k, 0], efforts[k, 1] = friction, blocking
        if change <= 1e-10 * largest:
            break
    for k in range(len(efforts)):
        x[start + k] = efforts[k, 0] + efforts[k, 1]


@kernel
def catch_latches(rows: Rows, stops: Stops, q: Array) -> None:
    for k in range(len(stops.latch)):
        position = q[rows.link[2 * (len(rows.active) + k)]]
        if abs(position - stops.latch[k]) < TOUCHING and stops.bounds[k, 0] < stops.bounds[k, 1]:
            stops.bounds[k, 0] = stops.bounds[k, 1] = stops.latch[k]
