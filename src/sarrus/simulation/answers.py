"""PyBullet's answers to a scenario: its motion, and its static equilibrium."""

import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace

import numpy as np

from sarrus.formats.urdf.robot import Anchor
from sarrus.model import Array, Joint, Mechanism
from sarrus.model.samples import Run, Sink
from sarrus.model.scenario import BodyLoad, JointLoad, Scenario
from sarrus.simulation.bullet import borrowed_world, own_world, pybullet
from sarrus.simulation.inputs import ControlLoop, Loads
from sarrus.simulation.kernels.tree import FIXED
from sarrus.simulation.logbook import Logbook
from sarrus.simulation.lumping import Duty, lump
from sarrus.simulation.plant import Plant
from sarrus.simulation.relaxation import relax
from sarrus.simulation.settling import settle
from sarrus.simulation.starting import assemble, equilibrium_rates, holding_efforts, rates_of_twists
from sarrus.simulation.stepping import Pace, run_steps

_TAP = 1e-6  # unitless travel of a joint that nothing stops: more would shift frequencies with the pose


def simulate(
    scenario: Scenario,
    sink: Sink,
    *,
    step: float,
    spans: int,
    graded: bool = False,
    gui: bool = False,
    progress: Callable[[float], None] | None = None,
) -> Run:
    """Step a scenario in PyBullet, from t = 0 to at least its duration.

    The error falls as the square of the step and of the spans' length. Where a force jumps at a sample,
    that sample has its value just after.

    Args:
        scenario: Under a controller, `step` must divide its period and its delay.
        sink: Gets a sample of every step, but for the two in which a rigid stop or latch is struck.
        step: In s.
        spans: In a whole beam.
        graded: Take shorter steps, down to a sixteenth, after a release and round each strike of a stop.
            A controller keeps them even.
        gui: Show the run in PyBullet's window, no faster than real time.
        progress: Gets the share of the run that is done.

    Raises:
        NoSolutionError: The run diverged, or there is no equilibrium to start from.
    """
    if scenario.controller is not None:
        joints = tuple(map(_as_controlled, scenario.mechanism.joints))
        scenario = replace(scenario, mechanism=replace(scenario.mechanism, joints=joints))
    with _own_plant(scenario, spans, _travel(scenario, moves=True), gui) as (plant, loads):
        loop = _start(scenario, plant, step)
        log, began = Logbook(scenario, plant, sink), time.monotonic()
        pace = Pace(scenario, step, graded and loop is None, plant.solver.rings, loads.breaks)
        for number, now in enumerate(run_steps(scenario, plant, loads, loop, log, pace)):
            if gui:
                time.sleep(max(0.0, now - (time.monotonic() - began)))
            if progress is not None and (number < 8 or number % 100 == 0):
                progress(min(now / (scenario.duration or 1.0), 1.0))
    if loop is None:
        return log.run()
    return replace(log.run(), encoders=np.array(loop.law.encoders), saturated=np.array(loop.law.saturated))


def equilibrium(scenario: Scenario, sink: Sink, *, spans: int, gui: bool = False) -> Run:
    """The stable equilibrium that a mechanism creeps to from home, under the loads and commands of t = 0.

    Stops and gaps count, and friction does not.

    Args:
        scenario: Its duration only spreads out the history's times.
        sink: Gets poses on the way, each at rest. The last is the equilibrium.
        spans: In a whole beam.
        gui: Show them in PyBullet's window.

    Raises:
        NoSolutionError: There is no equilibrium.
    """
    with _own_plant(scenario, spans, _travel(scenario, moves=False), gui) as (plant, _):
        return settle(scenario, plant, sink, gui)


def ring(
    mechanism: Mechanism,
    *,
    step: float,
    spans: int,
    steps: int,
    taps: int,
    gui: bool = False,
    progress: Callable[[float], None] | None = None,
) -> tuple[Array, Array]:
    """Tap every joint of the engine at random, at home, and let the mechanism ring for `steps` each time.

    Beyond its own damping, each mode gets the ratio 0.05 omega step, so that the high ones die away.

    Returns:
        The joints' unitless speeds (taps, steps + 1, joints), and the output point (steps + 1, 3) after
        the first tap.
    """
    with _own_plant(Scenario(mechanism), spans, {}, gui) as (plant, _):
        solver, random = plant.solver, np.random.default_rng(0)
        solver.time_constant += 0.1 * step
        plant.set_step(step)
        scales = solver.index.scales
        speeds, frames = np.zeros((taps, steps + 1, len(scales))), np.zeros((steps + 1, 12))
        output, moves = solver.index.link[plant.robot.world.output_link], solver.tree.kind != FIXED
        for tap in range(taps):
            plant.start(plant.v + _TAP / (steps * step) * scales * moves * random.normal(size=len(scales)))
            for number in range(steps + 1):
                plant.step()
                plant.move_on()
                speeds[tap, number] = plant.v / scales
                if not tap:
                    frames[number] = solver.tree.frames[output]
            if progress is not None:
                progress((tap + 1) / taps)
        return speeds, np.r_[mechanism.output.at - plant.centre, 1.0] @ frames.reshape(
            -1, 4, 3
        ) + plant.centre


@contextmanager
def _own_plant(
    scenario: Scenario, spans: int, travel: dict[str, tuple[float, float]], gui: bool
) -> Iterator[tuple[Plant, Loads]]:
    """Alone in a client, at home under the loads and commands of t = 0."""
    mechanism, carried = scenario.mechanism, [k for k in scenario.loads if not isinstance(k, JointLoad)]
    with own_world(gui) if gui else borrowed_world() as client:
        pybullet.setGravity(*mechanism.gravity, client)
        robot = lump(mechanism, spans, gui, gaps=True, duty=Duty(carried, travel))
        anchors = zip(carried, robot.all(Anchor), strict=True)
        plant = Plant(robot, client, [anchor.link for load, anchor in anchors if isinstance(load, BodyLoad)])
        if gui:
            pybullet.configureDebugVisualizer(pybullet.COV_ENABLE_GUI, 0, physicsClientId=client)
            pybullet.resetDebugVisualizerCamera(3.5 * mechanism.size, 40, -30, mechanism.centre, client)
        else:
            plant.engine.skip_collision_tests()
        loads, zero = Loads(scenario, plant), np.zeros(1)
        loads.set(loads.values(zero)[0])
        plant.solver.gravity[:] = mechanism.gravity
        plant.solver.place_drives(scenario.commanded(zero)[0][0])
        plant.share_sliding_masses(plant.q)
        yield plant, loads


def _as_controlled(joint: Joint) -> Joint:
    """Without a rotor, a controller's effort and its encoder are on the joint itself."""
    if joint.actuator is None or joint.actuator.rotor_inertia:
        return joint
    return replace(joint, actuator=replace(joint.actuator, stiffness=None))


def _travel(scenario: Scenario, moves: bool) -> dict[str, tuple[float, float]]:
    """How far each beam may slide through its joint, in m."""
    mechanism = scenario.mechanism
    if not mechanism.passages:
        return {}
    commands, travel = scenario.commanded(np.linspace(0, scenario.duration * moves, 500))[0], {}
    for passage in mechanism.passages:
        joint, beam = mechanism.joint(passage.joint), mechanism.body(passage.body).beam
        assert beam is not None
        if joint.actuator is not None:
            ends = (joint.pitch or 1.0) * commands[:, mechanism.actuated.index(joint)]
        elif joint.limits:
            ends = np.clip((joint.pitch or 1.0) * np.array(joint.limits), -beam.length, beam.length)
        else:
            ends = moves * beam.length * np.array([-1.0, 1.0]) * (1.0 if passage.room else 0.4)
        travel[joint.name] = min(ends.min(), 0.0), max(ends.max(), 0.0)
    return travel


def _start(scenario: Scenario, plant: Plant, step: float) -> ControlLoop | None:
    solver = plant.solver
    if scenario.start == "equilibrium":
        relax(solver, True, lambda: plant.share_sliding_masses(solver.q))
        holding = holding_efforts(solver)
        rates = equilibrium_rates(solver, scenario.commanded(np.zeros(1))[1][0])
    else:
        assemble(solver)
        holding, rates = np.zeros_like(solver.commands), rates_of_twists(solver, scenario)
    plant.start(rates)
    plant.clear()
    if scenario.controller is None:
        return None
    solver.hold(np.zeros_like(solver.holding), plant.q)
    return ControlLoop(scenario, scenario.controller, step, holding)
