"""Fill records of a step, and blank the forces that rigid links leave undetermined."""

import numpy as np

from sarrus.errors import NoSolutionError
from sarrus.formats.urdf.robot import Drive, JointSpring, LineSpring, Sensor, Stop
from sarrus.model import Array
from sarrus.simulation.forces import Forces
from sarrus.simulation.reading import RecordLayout
from sarrus.simulation.solver import sensing
from sarrus.simulation.solver.compiled import bound
from sarrus.simulation.solver.redundancy import is_open, reaction_changes, undetermined_rows

_REACTION = slice(sensing.REACTION, sensing.REACTION + 6)


class Recorder:
    """`rates_after` is the array that holds the engine's velocities after each step."""

    def __init__(self, forces: Forces, rates_after: Array, origin: Array) -> None:
        self._forces = forces
        robot, index = forces.robot, forces.index
        sensors, stops, lines = robot.all(Sensor), robot.all(Stop), robot.all(LineSpring)
        stop_of = {stop.joint: k for k, stop in enumerate(stops)}
        places = [
            (index.joint[s.joint], s.sign, index.link[s.link], stop_of.get(s.joint, -1)) for s in sensors
        ]
        points = np.array([s.at for s in sensors]) - index.centre
        line_rows = np.array([forces.row_of[line] for line in lines], dtype=int)
        self._sensors = sensing.Sensors(np.array(places), points, line_rows, rates_after)
        working = {*(drive.joint for drive in robot.all(Drive)), *(s.joint for s in robot.all(JointSpring))}
        self.layout = RecordLayout(
            tuple(s.name for s in sensors),
            tuple(s.name for s in sensors if s.type in ("R", "P", "H")),
            tuple(s.name for s in sensors if s.joint in working),
            tuple(s.name for s in sensors if s.joint in stop_of),
            tuple(line.name for line in lines),
            tuple(origin),
        )
        number = {s.joint: n for n, s in enumerate(sensors)}
        self._stop_sensors = [number[stop.joint] for stop in stops]
        self._row_cells = [
            (row, number[element.joint], sensing.EFFORT if isinstance(element, Drive) else sensing.STOP)
            for element, row in forces.row_of.items()
            if isinstance(element, Drive | Stop)
        ]
        self.friction_needs_loads = bool(forces.stops.law[:, 1].any())
        self._scratch = np.zeros(self.layout.width)
        self._fill = bound(sensing.sense, (*forces.arrays, self._sensors), self._scratch)

    def record(self, record: Array) -> None:
        self._fill(record)
        forces, stresses = self._forces, self._forces.self_stresses()
        if stresses is None:
            return
        joints = self._joints(record)
        joints[:, _REACTION][is_open(self._changes(joints, stresses))] = np.nan
        open_rows = undetermined_rows(forces.state, stresses)
        for row, sensor, column in self._row_cells:
            if open_rows[row]:
                joints[sensor, column] = np.nan

    def update_friction(self) -> None:
        """Size the friction of the next step from the forces across each axis in the last."""
        stops = self._forces.stops
        across = np.linalg.norm(_across_axes(self._joints_now()[self._stop_sensors]), axis=1)
        stops.friction[:] = stops.law[:, 0] + stops.law[:, 1] * across

    def check_friction_is_determined(self) -> None:
        """An open force at right angles to the load, as out of a planar linkage's plane, does no harm."""
        stresses = self._forces.self_stresses() if self._forces.is_redundant else None
        if stresses is None:
            return
        joints = self._joints_now()
        across = _across_axes(joints)
        changes = self._changes(joints, stresses)[..., :3] @ across[..., None] / (np.abs(across).max() or 1.0)
        is_undetermined = is_open(changes)
        for sensor, law in zip(self._stop_sensors, self._forces.stops.law, strict=True):
            if law[1] and is_undetermined[sensor]:
                raise NoSolutionError(
                    f"{self._forces.robot.name}: friction at joint '{self.layout.joints[sensor]}' depends on "
                    "a force that rigid links leave undetermined. Use flexible links, "
                    "or a constant friction effort."
                )

    def _joints_now(self) -> Array:
        self._fill(self._scratch)
        return self._joints(self._scratch)

    def _joints(self, record: Array) -> Array:
        return record[: len(self.layout.joints) * sensing.JOINT_COLUMNS].reshape(-1, sensing.JOINT_COLUMNS)

    def _changes(self, joints: Array, stresses: Array) -> Array:
        forces, points = self._forces, joints[:, sensing.POINT : sensing.POINT + 3]
        places = self._sensors.places[:, 0]
        return reaction_changes(forces.tree, forces.rows, stresses, places, points, forces.index.size)


def _across_axes(joints: Array) -> Array:
    force, axis = joints[:, _REACTION][:, :3], joints[:, sensing.AXIS :]
    return force - np.sum(force * axis, axis=1, keepdims=True) * axis
