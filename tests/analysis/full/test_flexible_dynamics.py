from dataclasses import replace

import numpy as np
import pytest
from full_runs import EI, ROD, STEEL, WEIGHTLESS, cantilever, followed, imbalance, model, rod
from scipy.signal import cont2discrete
from sprung import ORIGIN, X, Y, Z, parallelogram, refitted, slider
from support import case, moved, random_placement, shuffled

from sarrus.errors import NoSolutionError
from sarrus.kinematics.moves import profile_move
from sarrus.model import (
    Actuator,
    Body,
    Coupling,
    Friction,
    Joint,
    MassProperties,
    PointSpring,
    Spring,
    StructuralDamping,
)
from sarrus.model.controller import Pid
from sarrus.model.samples import ENERGIES
from sarrus.model.scenario import JointLoad, Payload, Scenario, output_load

TIP_STIFFNESS = 3 * EI


def released(mechanism, duration, *loads, **others):
    return Scenario(mechanism, duration, loads, start="undeformed", **others)


def cycloid(period, *travel):
    return profile_move("cycloidal", {str(k): value for k, value in enumerate(travel)}, period).at


def whip(gravity=ORIGIN, damping=0.0, **fittings):
    """A 2 kg point on a massless beam. A torque of 4 N m brings it to 1 rad at 2 m/s."""
    joints = [
        Joint("pin", "R", ("ground", "arm"), ORIGIN, (Z,), **fittings),
        Joint("weld", "fixed", ("arm", "tip"), X),
    ]
    return model([rod("arm", material=WEIGHTLESS), Body("tip", 2.0, X)], joints, ("tip", X), gravity, damping)


def test_a_weight_released_on_an_unbent_beam_rings_down_as_the_damping_says():
    omega, tau = np.sqrt(TIP_STIFFNESS / 2), 1e-3
    samples, _ = followed(released(whip(-0.01 * Z, tau, actuator=Actuator()), 0.6), 200)
    decay, t = tau * omega**2 / 2, samples.times
    ringing = np.sqrt(omega**2 - decay**2)
    wanted = 1 - np.exp(-decay * t) * (np.cos(ringing * t) + decay / ringing * np.sin(ringing * t))
    assert samples.output_point[:, 2] * omega**2 / -0.01 == pytest.approx(wanted, abs=2e-4)
    assert imbalance(samples) < 1e-4


@pytest.mark.parametrize("stiffness", [None, 3000.0])
def test_the_latch_peak_is_that_of_a_mass_on_a_spring(stiffness):
    arm = whip(damping=2e-5, spring=Spring(preload=0.04), latch=0.01, latch_stiffness=stiffness)
    samples, run = followed(released(arm, 1.1))
    # All the spring's work, 4e-4 J, bends the beam and the latch.
    together = 1 / (1 / TIP_STIFFNESS + 1 / (stiffness or np.inf))
    assert -samples.reactions[:, 0, 5].min() == pytest.approx(np.sqrt(2 * together * 4e-4), rel=0.03)
    assert [(i.kind, i.is_rigid) for i in run.impacts] == [("latch", stiffness is None)]
    assert run.impacts[0].time == pytest.approx(1.0, rel=1e-3)


def test_a_stop_with_a_stiffness_throws_the_mass_back():
    block = replace(slider(limits=(-1, 0.1), stop_stiffness=2e4), structural_damping=StructuralDamping())
    samples, run = followed(released(block, 0.2, twists=np.array([np.zeros(6), np.eye(6)[0]])))
    assert samples.stop_efforts.min() == pytest.approx(-np.sqrt(2 * 2e4), rel=1e-3)
    assert samples.speeds[-1, 0] == pytest.approx(-1, rel=1e-4)
    assert run.jumps == pytest.approx([0.1, 0.1 + np.pi / 100], abs=2e-4)


def test_the_first_frequency_converges_as_the_mesh_is_refined():
    omega = 1.8751040687**2 * np.sqrt(EI / (STEEL.density * ROD.A))
    push = replace(
        output_load(cantilever(), [0, 1, 0, 0, 0, 0]), wrench=lambda t: np.outer(t <= 0, np.eye(6)[1])
    )
    errors = []
    for level in (0, 1):
        samples, _ = followed(Scenario(cantilever(damping=2e-4), 12 * np.pi / omega, (push,)), level=level)
        y, t = samples.output_point[:, 1], samples.times
        k = np.flatnonzero((y[:-1] > 0) & (y[1:] <= 0))
        crossings = t[k] + (t[k + 1] - t[k]) * y[k] / (y[k] - y[k + 1])
        errors.append(abs(2 * np.pi / np.diff(crossings)[-1] / omega - 1))
    assert errors[1] < min(3e-4, errors[0] / 2)


def test_a_heavy_rod_that_slides_through_a_sleeve_keeps_the_energy_balance():
    sleeve = Joint("p", "P", ("ground", "rod"), 0.4 * X, (X,), actuator=Actuator())
    mechanism = model([rod("rod")], [sleeve], ("rod", X), -100 * Z, 1e-5)
    samples, _ = followed(Scenario(mechanism, 0.1, commands=cycloid(0.1, 0.3)))
    assert imbalance(samples) < 1e-4
    mass = STEEL.density * ROD.A
    assert np.abs(samples.efforts).max() == pytest.approx(mass * 0.3 * 2 * np.pi / 0.01, rel=0.02)


def test_a_free_flexible_pair_keeps_its_momentum():
    joints = [
        Joint("space", "free", ("ground", "hub"), ORIGIN),
        Joint("hinge", "U", ("hub", "boom"), 0.1 * X, (Z, Y)),
    ]
    pull = PointSpring("pull", ("hub", "boom"), np.array([0.3 * Y + 0.1 * Z, X]), Spring(50.0, -20.0))
    bodies = [
        Body("hub", 5.0, ORIGIN, 0.1 * np.diag([1, 2, 2.5])),
        rod("boom", 0.1 * X, X, WEIGHTLESS),
        Body("tip", 1.0, X),
    ]
    joints.append(Joint("weld", "fixed", ("boom", "tip"), X))
    samples, _ = followed(released(model(bodies, joints, ("tip", X), damping=1e-4, springs=[pull]), 0.4), 40)
    assert 5 * samples.placements[:, 1, :, 3] + samples.output_point == pytest.approx(
        np.tile(X, (41, 1)), abs=1e-6
    )
    assert np.abs(samples.output_point - X).max() > 0.05
    assert imbalance(samples) < 1e-4


def test_what_nothing_holds_starts_with_its_loads_as_accelerations():
    mechanism = model([rod("rod")], [Joint("space", "free", ("ground", "rod"), X / 2)], ("rod", X / 2))
    samples, _ = followed(Scenario(mechanism, 0.05, (output_load(mechanism, [0, 8, 0, 0, 0, 0]),)))
    # Each half hangs back from the middle under half the force, and does not ring.
    assert np.abs(samples.span_wrenches[..., 5]).max(axis=(1, 2)) == pytest.approx(1.0, rel=2e-3)


def test_a_payload_and_a_joint_load_count_only_while_they_act():
    lift = slider(gravity=-10 * X, actuator=Actuator())
    part = Payload("part", "block", MassProperties(1.0, Y, np.zeros((3, 3))), ((0.25, 0.65),))
    scenario = Scenario(lift, 1.0, (part, JointLoad("drag", "x", lambda t: -3 * t)), cycloid(1.0, 0.2))
    samples, run = followed(scenario, 10)
    assert run.steps < 600
    t = samples.times
    held, lifted = (t >= 0.25) & (t < 0.65), 10 + 0.4 * np.pi * np.sin(2 * np.pi * t)
    assert samples.efforts[:, 0] == pytest.approx((2 + held) * lifted + 3 * t, rel=1e-5)
    assert samples.reactions[:, 0, 5] == pytest.approx(-1.0 * held * lifted, abs=1e-4)
    assert imbalance(samples) < 1e-6


def test_a_cable_catches_a_falling_mass():
    rope = PointSpring("rope", ("ground", "block"), np.array([-X, ORIGIN]), Spring(800.0, 80.0), slack=True)
    samples, run = followed(released(replace(slider(gravity=10 * X), springs=[rope]), 0.4))
    # It falls 0.1 m first: T = W (1 + sqrt(1 + 2 k h / W)).
    assert samples.efforts.min() == pytest.approx(-20 * (1 + 3), rel=1e-5)
    assert samples.efforts.max() < 1e-4
    assert run.jumps[0] == pytest.approx(np.sqrt(0.02), rel=1e-6)


def test_an_elastic_coupling_rings_between_its_two_joints():
    bodies = [Body("a", 1.0, ORIGIN), Body("b", 4.0, Y)]
    joints = [Joint(name, "P", ("ground", name), at, (X,)) for name, at in (("a", ORIGIN), ("b", Y))]
    belt = Coupling("belt", {"a": 1.0, "b": -2.0}, stiffness=50.0)
    mechanism = model(bodies, joints, ("a", ORIGIN), couplings=[belt])
    samples, _ = followed(released(mechanism, 1.0, output_load(mechanism, [2, 0, 0, 0, 0, 0])), 20)
    assert samples.efforts[:, 0] == pytest.approx(np.cos(10 * samples.times) - 1, abs=1e-6)


def test_a_controller_on_an_elastic_drive_follows_the_sampled_loop():
    stiffness, rotor, period, kp, kd = 800.0, 0.5, 5e-3, 300.0, 20.0
    block = slider(actuator=Actuator(stiffness, ratio=10.0, rotor_inertia=rotor / 100))
    pid = Pid(period, period, *np.array([[kp], [0.0], [kd], [np.inf]]))
    scenario = Scenario(
        replace(block, structural_damping=StructuralDamping()),
        0.5,
        commands=cycloid(0.3, 0.1),
        controller=pid,
    )
    samples, _ = followed(scenario, 100, 0)
    A = np.block(
        [[np.zeros((2, 2)), np.eye(2)], [stiffness * np.array([[-2, 2], [0.5, -0.5]]), np.zeros((2, 2))]]
    )
    step, push, *_ = cont2discrete((A, np.array([[0], [0], [1 / rotor], [0]]), np.eye(4), 0), period)
    x, last, applied, wanted = np.zeros(4), 0.0, 0.0, []
    for command in scenario.commands(samples.times)[0][:, 0]:
        wanted.append(x[1])
        x, last, applied = (
            step @ x + push[:, 0] * applied,
            x[0],
            kp * (command - x[0]) - kd * (x[0] - last) / period,
        )
    assert samples.positions[:, 0] == pytest.approx(wanted, abs=1e-6)


def test_rigid_links_leave_only_the_out_of_plane_reactions_undetermined():
    links = replace(parallelogram(1.0, actuator=Actuator()), gravity=-10 * Y)
    samples, _ = followed(Scenario(links, 1.0, commands=cycloid(1.0, 0.5)), 10, 0)
    assert (np.isnan(samples.reactions) == [False, False, True, True, True, False]).all()


def test_rigid_drives_that_disagree_are_an_error():
    links = parallelogram(1.0, actuator=Actuator())
    links = replace(links, joints=(*links.joints[:3], replace(links.joints[3], actuator=Actuator())))
    with pytest.raises(NoSolutionError, match=r"rigid parts cannot follow"):
        followed(Scenario(links, 1.0, commands=cycloid(1.0, 0.5, 0.4)))


def test_placement_and_order_change_nothing():
    linkage, (R, shift) = case("four_bar_hard"), random_placement(4)
    first, second = (
        followed(Scenario(each, 0.1, commands=cycloid(0.1, 0.8)), 20)[0]
        for each in (linkage, shuffled(moved(linkage, R, shift), 4))
    )
    assert second.efforts == pytest.approx(first.efforts, abs=2e-4 * np.abs(first.efforts).max())
    assert second.output_point == pytest.approx(first.output_point @ R.T + shift, abs=1e-6)


def test_friction_on_a_ringing_arm_only_takes_energy():
    rubbing = Friction(coefficient=0.3, radius=0.02)
    arm = model(
        [rod("arm")], [Joint("pin", "R", ("ground", "arm"), ORIGIN, (Z,), friction=rubbing)], ("arm", X)
    )
    arm = refitted(replace(arm, gravity=-10 * Y), pin={"spring": Spring(2000.0)})
    samples, run = followed(released(arm, 0.3), level=1)
    lost = samples.energies[:, ENERGIES.index("friction")]
    assert len(run.jumps) > 10
    assert np.diff(lost).min() > -1e-5 * lost[-1]
    assert imbalance(samples) < 1e-3
