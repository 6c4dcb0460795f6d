"""A mechanism in Exudyn: rigid bodies, geometrically exact beams and generic joints.

Joints are ideal, drives rigid and hinges' springs linear. It steps by the generalised-alpha method.
"""

import contextlib
import io
import math
import sys
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import pairwise
from typing import Any

import numpy as np

from benchmarks.cases import StudyCase
from benchmarks.measure import Search, Settings, Stopwatch, combinations
from sarrus.model import GROUND, Array, Body, Joint, Segment
from sarrus.model.values import frame_along

sys.exudynFast = True  # the build with AVX2 and without range checks
with contextlib.redirect_stdout(io.StringIO()):
    import exudyn
    from exudyn import itemInterface as items
    from exudyn import rigidBodyUtilities as rotations
    from exudyn.advancedUtilities import CreateSymbolicUserFunction

exudyn.config.printToConsole = False  # the search tries settings that diverge

# Along and about x, y and z of a joint's frame, whose x is its (first) axis.
_HELD = {
    "R": (1, 1, 1, 0, 1, 1),
    "P": (0, 1, 1, 1, 1, 1),
    "C": (0, 1, 1, 0, 1, 1),
    "U": (1, 1, 1, 0, 0, 1),
    "S": (1, 1, 1, 0, 0, 0),
    "fixed": (1, 1, 1, 1, 1, 1),
}


@dataclass(frozen=True)
class _Node:
    number: int
    point: Array
    frame: Array


def exudyn_search(case: StudyCase, multiples: Sequence[int], variants: Sequence[Settings]) -> Search:
    """The numbers of steps are `multiples` of the reference's intervals, so that nothing is interpolated."""

    def run(nodes: str, elements: int = 1, shear: float = 1.0, **settings: object) -> tuple[float, float]:
        return ExudynModel(case, nodes, elements, shear).run(**settings)

    return Search("Exudyn", run, combinations(steps=[n * (len(case.times) - 1) for n in multiples]), variants)


class ExudynModel:
    """`nodes` is how rotations are held: "Euler parameters" or "Tait-Bryan angles".

    It has sensors only for the columns that the case judges.
    """

    def __init__(self, case: StudyCase, nodes: str, elements: int, shear: float) -> None:
        self.case, self.node_kind, self.scenario = case, nodes, case.problem.scenario
        self.container = exudyn.SystemContainer()
        self.system = self.container.AddSystem()
        self.rigid = {GROUND: (self.system.AddObject(items.ObjectGround()), np.zeros(3))}
        self.beams: dict[str, list[_Node]] = {}
        self.functions: list[object] = []  # Exudyn does not keep them alive itself
        self.readers: list[Callable[[], dict[str, Array]]] = []
        mechanism = self.scenario.mechanism
        for body in mechanism.bodies[1:]:
            if body.beam:
                self._add_beam(body, elements, shear)
            else:
                self._add_rigid(body)
        for joint in mechanism.joints:
            self._add_joint(joint)
        output = self._marker(mechanism.output.body, mechanism.output.at, np.eye(3))
        if case.load.any():
            self.system.AddLoad(items.LoadForceVector(markerNumber=output, loadVector=case.load[:3]))
            self.system.AddLoad(items.LoadTorqueVector(markerNumber=output, loadVector=case.load[3:]))
        if "output.x" in case.expected:
            position = self._sensor(items.SensorMarker, "Position", markerNumber=output)
            self.readers.append(lambda: _by_axis("output.", position()))
        self.system.Assemble()

    def run(self, **options: Any) -> tuple[float, float]:
        """CPU time, and the error. The options are those of `_settings`."""
        settings, watch = self._settings(**options), Stopwatch()
        solved = False
        with watch.running(), contextlib.suppress(exudyn.SolverError):
            solved = self._solve(settings)
        if not solved:
            return watch.seconds, math.nan
        columns = {name: values for read in self.readers for name, values in read().items()}
        return watch.seconds, self.case.error(columns | {"t": self.case.times})

    def _solve(self, settings: exudyn.SimulationSettings) -> bool:
        if self.beams and self.scenario.start == "equilibrium":
            if not exudyn.MainSolverStatic().SolveSystem(self.system, settings):
                return False
            state = self.system.systemData.GetSystemState()
            self.system.systemData.SetSystemState(state, exudyn.ConfigurationType.Initial)
        return exudyn.MainSolverImplicitSecondOrder().SolveSystem(self.system, settings)

    def _settings(
        self, steps: int, spectral_radius: float, newton: str, tolerance: float, matrices: str
    ) -> exudyn.SimulationSettings:
        settings = exudyn.SimulationSettings()
        stepping, static = settings.timeIntegration, settings.staticSolver
        stepping.endTime, stepping.numberOfSteps, stepping.adaptiveStep = self.scenario.duration, steps, False
        stepping.generalizedAlpha.spectralRadius = spectral_radius
        # A sudden moment on a beam's end gives it an acceleration from which Newton does not converge.
        stepping.generalizedAlpha.computeInitialAccelerations = self.scenario.start == "equilibrium"
        stepping.newton.useModifiedNewton = newton == "modified"
        stepping.newton.relativeTolerance = static.newton.relativeTolerance = tolerance
        stepping.newton.absoluteTolerance = static.newton.absoluteTolerance = tolerance
        static.verboseMode, static.loadStepDuration, static.adaptiveStep = 0, 1e-9, False
        settings.solution.file.write = False
        settings.solution.sensors.writePeriod = self.case.times[1]
        settings.linearSolver.reuseAnalyzedPattern = True
        settings.linearSolver.solverType = getattr(exudyn.LinearSolverType, matrices)
        return settings

    def _add_node(self, point: Array, frame: Array) -> _Node:
        if self.node_kind == "Euler parameters":
            kind, turn = items.NodeRigidBodyEP, rotations.RotationMatrix2EulerParameters(frame)
        else:
            kind, turn = items.NodeRigidBodyRxyz, rotations.RotationMatrix2RotXYZ(frame)
        return _Node(self.system.AddNode(kind(referenceCoordinates=[*point, *turn])), point, frame)

    def _add_weight(self, number: int) -> None:
        marker = self.system.AddMarker(items.MarkerBodyMass(bodyNumber=number))
        self.system.AddLoad(
            items.LoadMassProportional(markerNumber=marker, loadVector=self.scenario.mechanism.gravity)
        )

    def _add_rigid(self, body: Body) -> None:
        solid = body.mass_properties
        node, inertia = self._add_node(solid.com, np.eye(3)), rotations.InertiaTensor2Inertia6D(solid.inertia)
        number = self.system.AddObject(
            items.ObjectRigidBody(mass=solid.mass, inertia=inertia, nodeNumber=node.number)
        )
        self.rigid[body.name] = number, solid.com
        self._add_weight(number)

    def _add_beam(self, body: Body, elements: int, shear: float) -> None:
        beam = body.beam
        (segment,) = beam.segments
        nodes = [
            self._add_node(point, beam.frame) for point in np.linspace(beam.start, beam.end, elements + 1)
        ]
        self.beams[body.name] = nodes
        section = _section(segment, shear)
        for low, high in pairwise(nodes):
            element = items.ObjectBeamGeometricallyExact(
                nodeNumbers=[low.number, high.number], length=beam.length / elements, sectionData=section
            )
            self._add_weight(self.system.AddObject(element))

    def _marker(self, body: str, point: Array, frame: Array) -> int:
        if body in self.rigid:
            number, origin = self.rigid[body]
            placed = rotations.HomogeneousTransformation(frame, point - origin)
            return self.system.AddMarker(items.MarkerBodyRigid(bodyNumber=number, localHT=placed))
        node = min(self.beams[body], key=lambda node: np.linalg.norm(node.point - point))
        placed = rotations.HomogeneousTransformation(
            node.frame.T @ frame, node.frame.T @ (point - node.point)
        )
        return self.system.AddMarker(items.MarkerNodeRigid(nodeNumber=node.number, localHT=placed))

    def _add_joint(self, joint: Joint) -> None:
        markers = [
            self._marker(body, joint.at, frame)
            for body, frame in zip(joint.bodies, _frames(joint), strict=True)
        ]
        held = np.array(_HELD[joint.type])
        if joint.actuator and joint.type == "P":
            # With all three slides held by one joint, Exudyn would take the offset in world axes.
            self._hold(markers, held)
            held = 1 - held
        elif joint.actuator:
            held[:] = 1
        number = self._hold(markers, held)
        if joint.name in self.case.travel:
            self._drive(joint, number)
        if joint.spring:
            self._add_spring(joint)
        self._add_sensors(joint, number, markers)

    def _add_spring(self, joint: Joint) -> None:
        """Exudyn's torsion spring turns about its markers' z."""
        spring, frame = joint.spring, np.roll(joint.frame, -1, axis=1)
        element = items.ObjectConnectorTorsionalSpringDamper(
            markerNumbers=[self._marker(body, joint.at, frame) for body in joint.bodies],
            stiffness=spring.stiffness,
            damping=spring.damping,
            torque=-spring.preload,
        )
        self.system.AddObject(element)

    def _hold(self, markers: list[int], axes: Array) -> int:
        if tuple(axes) == _HELD["S"]:
            return self.system.AddObject(items.ObjectJointSpherical(markerNumbers=markers))
        if tuple(axes) == _HELD["P"]:
            return self.system.AddObject(items.ObjectJointPrismaticX(markerNumbers=markers))
        return self.system.AddObject(
            items.ObjectJointGeneric(markerNumbers=markers, constrainedAxes=axes.tolist())
        )

    def _drive(self, joint: Joint, number: int) -> None:
        """The move is a symbolic function, which Exudyn evaluates without calling Python."""
        travel, duration = self.case.travel[joint.name], self.scenario.duration
        axis = _HELD[joint.type].index(0)

        def offset(system, time, item, parameters):
            turn = 2 * math.pi / duration * time
            q = travel / (2 * math.pi) * (turn - exudyn.symbolic.sin(turn))
            return exudyn.symbolic.Vector([q if n == axis else exudyn.symbolic.Real(0.0) for n in range(6)])

        function = CreateSymbolicUserFunction(self.system, offset, "offsetUserFunction", number)
        self.system.SetObjectParameter(number, "offsetUserFunction", function)
        self.functions.append(function)

    def _add_sensors(self, joint: Joint, number: int, markers: list[int]) -> None:
        name, wanted = joint.name, self.case.expected
        held = partial(self._sensor, items.SensorObject, objectNumber=number)
        if f"effort.{name}" in wanted:
            effort = held("ForceLocal" if joint.type == "P" else "TorqueLocal")
            self.readers.append(lambda: {f"effort.{name}": -effort()[:, 0]})
        if f"q.{name}" in wanted:
            angles = held("Rotation")
            self.readers.append(lambda: {f"q.{name}": angles()[:, 0]})
        if f"reaction.{name}.fx" in wanted:
            frames = self._sensor(items.SensorMarker, "RotationMatrix", markerNumber=markers[0])
            self.readers.append(partial(_reaction, f"reaction.{name}.f", frames, held("ForceLocal")))

    def _sensor(self, kind: Callable[..., object], output: str, **item: int) -> Callable[[], Array]:
        variable = getattr(exudyn.OutputVariableType, output)
        sensor = kind(**item, outputVariableType=variable, storeInternal=True, writeToFile=False)
        number = self.system.AddSensor(sensor)
        return lambda: self.system.GetSensorStoredData(number)[:, 1:]


def _by_axis(prefix: str, vectors: Array) -> dict[str, Array]:
    return {prefix + axis: values for axis, values in zip("xyz", vectors.T, strict=True)}


def _reaction(prefix: str, frames: Callable[[], Array], local: Callable[[], Array]) -> dict[str, Array]:
    return _by_axis(prefix, -np.einsum("nij,nj->ni", frames().reshape(-1, 3, 3), local()))


def _frames(joint: Joint) -> list[Array]:
    """The joint's frame in each of its bodies. Exudyn keeps a U joint's x and y at right angles."""
    if joint.type != "U":
        return [joint.frame] * 2
    return [frame_along(joint.axes[0], np.cross(*joint.axes))] * 2


def _section(segment: Segment, shear: float) -> exudyn.BeamSection:
    """`shear` times its true stiffness in shear. The cases' beams are rigid in it, which costs steps."""
    shape, density = segment.section, segment.material.density
    stiffness = np.array([1, shear, shear, 1, 1, 1]) / segment.flexibility(shear=True)
    section = exudyn.BeamSection()
    section.stiffnessMatrix, section.massPerLength = np.diag(stiffness), density * shape.A
    section.inertia = density * np.diag([shape.Iy + shape.Iz, shape.Iy, shape.Iz])
    return section
