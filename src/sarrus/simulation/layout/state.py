"""A robot's spans, bearings and loads in the kernels' state."""

import numpy as np

from sarrus.formats.urdf.robot import Drive, Robot, Seat, Sensor, Slide, Span, Stop
from sarrus.model import Array
from sarrus.simulation.kernels import state as at
from sarrus.simulation.kernels import structure
from sarrus.simulation.kernels.articulated import FACTOR_COLUMNS, HINGES
from sarrus.simulation.kernels.bounded import WORK_ROWS
from sarrus.simulation.kernels.state import State
from sarrus.simulation.kernels.tree import Tree
from sarrus.simulation.layout.index import Index
from sarrus.simulation.layout.rows import RowPlan


def build_state(robot: Robot, index: Index, tree: Tree, plan: RowPlan, load_links: list[int]) -> State:
    count, bounded = len(robot.links), len(plan.table) - plan.equal
    joint, mate = np.zeros((at.JOINT_ROWS, count)), np.arange(count)
    joint[at.SCALE] = index.scales
    for seat in robot.all(Seat):
        joint[at.STIFFNESS, index.joint[seat.joint]] = seat.stiffness
    span_joints, spans = _spans(robot, index)
    mate[span_joints[:, 2:6]] = span_joints[:, [4, 5, 2, 3]]
    tree.screws[np.minimum(span_joints[:, 2:4], span_joints[:, 4:6]), [HINGES, HINGES + 1]] = 1.0
    drive_rows = np.array([plan.of["drive", drive.joint] for drive in robot.all(Drive)], dtype=int)
    return State(
        np.zeros(at.SETTINGS),
        joint,
        plan.table,
        drive_rows,
        np.zeros((2, len(drive_rows))),
        plan.tables,
        mate,
        span_joints,
        spans,
        *_bearings(robot, index, plan),
        np.array(load_links, dtype=int),
        loads=np.zeros((len(load_links), 10)),
        wrenches=np.zeros((at.WRENCHES, count + 1, 6)),
        L=np.zeros((count, FACTOR_COLUMNS)),
        work=np.zeros((4, at.SPRUNG)),
        dense=np.zeros((2, bounded, bounded)),
        newton=np.zeros((WORK_ROWS + bounded, bounded + 1)),
    )


def _spans(robot: Robot, index: Index) -> tuple[Array, Array]:
    spans = robot.all(Span)
    joints, values = np.full((len(spans), 8), -1), np.zeros((len(spans), structure.SPAN_COLUMNS))
    runs = [(span.beam, _run_ends(span, index)) for span in spans]
    extents: dict[object, list[float]] = {}
    for span, run in zip(spans, runs, strict=True):
        extents.setdefault(run, []).extend(span.stations)
    for s, (span, run) in enumerate(zip(spans, runs, strict=True)):
        joints[s, :6] = [index.joint[name] for name in span.joints]
        ends = min(extents[run]), max(extents[run])
        values[s] = *span.stations, *span.flexibility, *ends, 0, 0, *span.stations, span.strain or 0.0
        for end, slide in enumerate(run[1]):
            if slide is not None:
                joints[s, 6 + end] = index.joint[slide.joint]
                values[s, [structure.ENDS + end, structure.RATES + end]] = slide.station, slide.rate
                if span.stations[end] == ends[end]:
                    values[s, structure.REACH + end] = np.inf if end else -np.inf
    return joints, values


def _run_ends(span: Span, index: Index) -> tuple[Slide | None, ...]:
    """If the span does not name them, they are the nearest below and above it."""
    if span.ends is not None:
        return tuple(map(index.slides.get, span.ends))
    own = sorted((s for s in index.slides.values() if s.beam == span.beam), key=lambda slide: slide.station)
    below = sum(slide.station < sum(span.stations) / 2 for slide in own)
    return own[below - 1] if below else None, own[below] if below < len(own) else None


def _bearings(robot: Robot, index: Index, plan: RowPlan) -> tuple[Array, Array]:
    sensors, places, values = {sensor.joint: sensor for sensor in robot.all(Sensor)}, [], []
    for stop in robot.all(Stop):
        if stop.friction_per_load:
            name, sensor = stop.joint, sensors[stop.joint]
            places.append(
                (plan.of["friction", name], index.joint[name], sensor.sign, index.link[sensor.link])
            )
            law = stop.friction, stop.friction_per_load, *(stop.bearing or (0.0, 0.0, 0.0))
            values.append((*sensor.at - index.centre, *law))
    return np.array(places, dtype=int).reshape(-1, 4), np.array(values, dtype=float).reshape(-1, 8)
