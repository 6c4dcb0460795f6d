"""The `move` of a track study: a profile, waypoints, or a CSV file."""

import math
from dataclasses import dataclass

import numpy as np

from sarrus.formats.document import Node
from sarrus.formats.quantities import warn_if_degrees
from sarrus.kinematics.coordinates import OUTPUT_AXES, OUTPUT_PREFIX
from sarrus.kinematics.moves import PROFILES, Move, fitted_move, profile_move, waypoint_move
from sarrus.model import Array, Mechanism
from sarrus.studies.kinds.track.recorded import RECORDED_KEYS, Recorded
from sarrus.studies.settings import Timing, coordinate_dimension, output_dimension, positive

_ROWS_PER_CYCLE = 100
_FEW_SAMPLES = 20  # a file with no more rows than this lists waypoints, and is not a recording


@dataclass(frozen=True)
class Plan:
    move: Move
    timing: Timing
    notes: tuple[str, ...] = ()


def read_plan(settings: Node, mechanism: Mechanism) -> Plan:
    node = settings["move"]
    if "file" in node:
        return _from_file(settings, node, mechanism)
    profile = node["profile"].choice((*PROFILES, "waypoints")) if "profile" in node else None
    if profile == "waypoints" or (profile is None and "times" in node):
        return _through_waypoints(settings, node, mechanism)
    node.allow("profile", "period", "joints", "output")
    duration = positive(settings["duration"], "time")
    period = positive(node["period"], "time") if "period" in node else duration
    travel = {name: _travel(*entry) for name, entry in _named(node, mechanism).items()}
    timing = Timing.read(settings, rows=_ROWS_PER_CYCLE * math.ceil(min(duration / period, 1000)))
    return Plan(profile_move(profile or "cycloidal", travel, period), timing)


def _travel(node: Node, dimension: str) -> float:
    travel = node.quantity(dimension)
    if dimension == "angle":
        warn_if_degrees(node.text(), travel, node.where)
    return travel


def _named(node: Node, mechanism: Mechanism) -> dict[str, tuple[Node, str]]:
    """Each coordinate's entry in the file, and its dimension."""
    named = {}
    if "joints" in node:
        movable = [joint.name for joint in mechanism.joints if joint.has_coordinate]
        for name, value in node["joints"].named(movable, "R, P or H joint").items():
            named[name] = value, coordinate_dimension(mechanism.joint(name))
    if "output" in node:
        for axis, value in node["output"].named(OUTPUT_AXES, "output coordinate").items():
            named[OUTPUT_PREFIX + axis] = value, output_dimension(axis)
    if not named:
        raise node.error("the move names no coordinate: give `joints` or `output`")
    return named


def _through_waypoints(settings: Node, node: Node, mechanism: Mechanism) -> Plan:
    node.allow("profile", "times", "joints", "output")
    times = np.array([time.quantity("time") for time in node["times"].elements()])
    if not len(times) or times[0] < 0 or times[-1] <= 0 or (np.diff(times) <= 0).any():
        raise node["times"].error("the waypoints' times must rise from zero")
    named = _named(node, mechanism)
    points = np.array([value.quantities([dimension] * len(times)) for value, dimension in named.values()]).T
    if times[0] == 0:
        if points[0].any():
            raise node.error("a move starts at home, so a waypoint at time 0 must be all zeros")
        times, points = times[1:], points[1:]
    timing = Timing.read(settings, times[-1], _ROWS_PER_CYCLE // 2 * min(len(times), 1000))
    return Plan(waypoint_move(tuple(named), times, points), timing)


def _from_file(settings: Node, node: Node, mechanism: Mechanism) -> Plan:
    node.allow(*RECORDED_KEYS, "joints", "output", "smoothing")
    recorded, named = Recorded(node), _named(node, mechanism)
    points = np.array([recorded.column(value, dimension, True) for value, dimension in named.values()]).T
    whole = ~np.isnan(points).any(axis=1)
    times, points = recorded.times[whole], points[whole]
    if len(times) < 2 or not whole[0]:
        raise node.error(
            "the file needs a value of every coordinate in its first row, and in one more at least"
        )
    for (name, (value, _)), column in zip(named.items(), points.T, strict=True):
        if abs(column[0]) > 0.01 * np.ptp(column):
            raise value.error(
                f"a move starts at home, but '{name}' starts at {column[0]:g} (SI). If the first row is the "
                "home pose, add `from_first_row: true`"
            )
    timing = Timing.read(settings, times[-1])
    if timing.duration > times[-1] * (1 + 1e-9):
        raise settings["duration"].error(
            f"the file's move ends sooner, at {times[-1]:g} s: leave `duration` out"
        )
    if len(times) <= _FEW_SAMPLES:
        return Plan(waypoint_move(tuple(named), times[1:], points[1:]), timing)
    smoothing = positive(node["smoothing"], "time") if "smoothing" in node else None
    move = fitted_move(tuple(named), times, points, smoothing)
    return Plan(move, timing, (_fit_note(move, times, points),))


def _fit_note(move: Move, times: Array, points: Array) -> str:
    misses = np.abs(move.at(times)[0] - points).max(axis=0) / np.maximum(np.ptp(points, axis=0), 1e-300)
    return (
        f"The move is a smooth curve fitted to the file's {len(times)} rows. It misses them by at most "
        f"{100 * misses.max():.2g} % of the travel (of {move.names[int(np.argmax(misses))]})."
    )
