"""The engine's motion against closed forms and conservation laws."""

import json
import subprocess
import sys
from dataclasses import replace

import numpy as np
import pytest
from engine import moved_by, released, steady
from sprung import ORIGIN, X, Y, Z, parallelogram, refitted, shallow_truss, slider
from support import ROOT, case

from sarrus.errors import NoSolutionError
from sarrus.model import (
    Actuator,
    Body,
    Coupling,
    Joint,
    MassProperties,
    Mechanism,
    Output,
    PointSpring,
    Spring,
    StructuralDamping,
)
from sarrus.model.controller import Pid
from sarrus.model.scenario import BodyLoad, Constant, JointLoad, Payload
from sarrus.simulation import plant
from sarrus.simulation.bullet import pybullet


def undamped_sarrus():
    springs = {"knee1": {"spring": Spring(2, 3.4)}, "knee2": {"spring": Spring(1.2, 1.5)}}
    return refitted(case("sarrus_linkage"), **springs)


@pytest.mark.parametrize("model", [undamped_sarrus, lambda: shallow_truss(spring=Spring(0, 5))])
def test_the_energy_error_is_small_and_falls_as_the_square_of_the_step(model):
    coarse, fine = (released(model(), 0.4, step).energy_error for step in (1e-3, 5e-4))
    assert coarse < 2e-4
    assert coarse / fine == pytest.approx(4, rel=0.15)


def test_a_ringing_spring_keeps_its_phase_over_ten_periods_of_thirty_steps():
    block = slider(gravity=5 * X, spring=Spring(800.0))
    omega = np.sqrt(800.0 / block.bodies[1].mass_properties.mass)
    answer = released(block, 20.5 * np.pi / omega, 2 * np.pi / omega / 30)
    exact = 5 / omega**2 * (1 - np.cos(omega * answer.times))
    # The frequency is low by (omega h)^4 / 7. One of second order would be 0.35 rad behind by now.
    assert answer.positions["x"] == pytest.approx(exact, abs=0.02 * 5 / omega**2)


def test_an_elastic_drive_rings_down_by_the_structural_damping_to_second_order():
    block = replace(
        slider(gravity=5 * X, actuator=Actuator(800.0)), structural_damping=StructuralDamping(0.1, 10 / np.pi)
    )
    errors = []
    for step in (4e-3, 2e-3):
        found, damped = released(block, 0.5, step), 20 * np.sqrt(0.99)
        wave = np.cos(damped * found.times) + 2 / damped * np.sin(damped * found.times)
        errors.append(np.abs(found.positions["x"] / 0.0125 - 1 + np.exp(-2 * found.times) * wave).max())
    assert errors[1] < 1e-3
    assert errors[0] / errors[1] == pytest.approx(4, rel=0.15)


def test_an_engine_that_strays_from_its_forces_is_noticed(monkeypatch):
    class Heavier(plant.Multibody):
        def __init__(self, *arguments):
            super().__init__(*arguments)
            pybullet.changeDynamics(*self.address[0], mass=4.0, physicsClientId=self.client)

    monkeypatch.setattr(plant, "Multibody", Heavier)
    with pytest.raises(NoSolutionError, match="did not move joint 'x' as its forces should"):
        released(slider(spring=Spring(0, 1000)), 0.01)


def test_a_moving_joint_on_a_moving_link_carries_its_links_change_of_momentum():
    """PyBullet's own sensor is wrong here."""
    bodies = (Body("upper", 1.0, X / 2, 0.1 * np.eye(3)), Body("lower", 2.0, 1.5 * X, 0.1 * np.eye(3)))
    joints = (
        Joint("a", "R", ("ground", "upper"), ORIGIN, (Z,)),
        Joint("b", "R", ("upper", "lower"), X, (Z,)),
    )
    found = released(Mechanism("double", bodies, joints, Output("lower", 1.5 * X), [0, -9.81, 0]), 1.0)
    needed = 2.0 * (np.diff(found.output_point, 2, axis=0) / 1e-6 + [0, 9.81, 0])
    assert np.abs(found.reactions["b"][1:-1, :3] - needed).max() < 1e-3 * np.abs(needed).max()


def test_a_diverging_run_stops_and_says_so():
    with pytest.raises(NoSolutionError, match=r"diverged at t = .*smaller step"):
        released(parallelogram(1.0, spring=Spring(0, 1e7)), 0.1)


def test_it_passes_through_singular_poses():
    table = json.loads((ROOT / "tests/cases/singular_slider_crank/expected.json").read_text())[0]["table"]
    found = released(case("singular_slider_crank"), 4.0, 2e-3)
    early = np.array(table["t"]) <= 4.0
    assert np.ptp(found.positions["spin"]) > np.pi
    assert np.interp(table["t"], found.times, found.output_point[:, 0])[early] == pytest.approx(
        np.array(table["output.x"])[early], abs=2e-4
    )


def test_a_geared_motor_starts_at_speed_and_accelerates_its_rotor():
    block = slider(actuator=Actuator(ratio=50.0, rotor_inertia=1e-3))
    found = moved_by(
        block, 0.1, commands=steady(0.5, 3.0), loads=(JointLoad("drag", "x", lambda t: -10 * t),)
    )
    assert found.efforts["x"] == pytest.approx(6 + 10 * found.times, rel=1e-5)
    assert found.motor_torques[:, 0] == pytest.approx(found.efforts["x"] / 50 + 1e-3 * 50 * 3, rel=1e-5)
    assert found.motor_speeds[:, 0] == pytest.approx(50 * (0.5 + 3 * found.times))
    assert found.reactions["x"][:, 0] == pytest.approx(6, rel=1e-5)


@pytest.mark.parametrize("stiffness", [None, 1e6])
def test_a_differential_shares_an_effort_and_reports_its_tension(stiffness):
    bodies = tuple(Body(name, 1.0, ORIGIN) for name in "abc")
    joints = tuple(Joint(f"j{name}", "P", ("ground", name), ORIGIN, (X,)) for name in "abc")
    gear = Coupling("gear", {"ja": 1, "jb": 1, "jc": -2}, stiffness, 500.0 if stiffness else 0.0)
    mechanism = Mechanism("differential", bodies, joints, Output("c", X), couplings=(gear,))
    found = released(mechanism, 0.1, loads=(JointLoad("push", "jc", Constant(np.array(3.0))),))
    assert [a[-1] for a in found.accelerations.values()] == pytest.approx([1, 1, 1], rel=1e-4)
    assert (found.efforts["gear"][-1], found.reactions["ja"][-1, 0]) == pytest.approx((1, 1), rel=1e-4)


def test_a_cable_catches_a_falling_mass_and_never_pushes():
    cable = PointSpring("cable", ("ground", "block"), np.array([-X, ORIGIN]), Spring(1e3, 50.0), slack=True)
    found = released(replace(slider(gravity=10 * X), springs=(cable,)), 0.4, 5e-4)
    assert found.efforts["cable"].max() == 0
    assert found.efforts["cable"].min() == pytest.approx(-20 - np.sqrt(20**2 + 2 * 1e3 * 20 * 0.05), rel=1e-4)


def test_a_table_spring_does_the_work_under_its_curve():
    found = released(slider(spring=Spring(table=((0.0, 10.0), (0.1, 2.0), (0.2, 0.0)))), 0.6)
    assert (found.speeds["x"][-1] ** 2, found.energies["spring"][-1]) == pytest.approx((0.7, -0.7), rel=1e-4)


def test_a_payload_weighs_only_while_it_is_held():
    parcel = Payload("parcel", "block", MassProperties(1.0, ORIGIN, 0.01 * np.eye(3)), ((0.0103, 0.02),))
    found = moved_by(
        slider(gravity=-10 * X, actuator=Actuator()), 0.03, commands=steady(1.0), loads=(parcel,)
    )
    assert found.efforts["x"] == pytest.approx([20] * 11 + [30] * 9 + [20] * 11)


def test_a_follower_load_turns_with_its_body():
    arm = Joint("a", "R", ("ground", "arm"), ORIGIN, (Z,))
    mechanism = Mechanism("rocket", (Body("arm", 1.0, X),), (arm,), Output("arm", X))
    found = released(mechanism, 1.0, loads=(BodyLoad("jet", "arm", X, Constant(np.r_[4 * Y, ORIGIN]), True),))
    assert found.positions["a"] == pytest.approx(2 * found.times**2, rel=1e-5)


def test_a_controller_acts_after_its_delay_and_a_sample_has_the_new_effort():
    one = np.ones(1)
    pid = Pid(0.01, 0.005, 100 * one, 0 * one, 0 * one, 1e3 * one)
    found = moved_by(slider(actuator=Actuator(1e4)), 0.02, commands=steady(0.0, 200.0), controller=pid)
    assert found.efforts["x"] == pytest.approx([0] * 15 + [1.0] * 6, abs=1e-9)
    assert found.positions["x"][-1] == pytest.approx(0.5 / 2 * 0.005**2)


def test_a_pendulum_on_a_carriage_that_starts_at_speed_hangs_still():
    bodies = (Body("carriage", 1.0, ORIGIN), Body("bob", 1.0, -Z))
    rail = Joint("x", "P", ("ground", "carriage"), ORIGIN, (X,), actuator=Actuator())
    hinge = Joint("r", "R", ("carriage", "bob"), ORIGIN, (Y,))
    found = moved_by(
        Mechanism("crane", bodies, (rail, hinge), Output("bob", -Z), -10 * Z), 0.1, commands=steady(2.0)
    )
    assert found.positions["r"] == pytest.approx(0, abs=1e-9)


def test_a_run_leaves_client_zero_free_and_never_takes_over_a_scripts_own_client():
    script = """
import pybullet
from sarrus.simulation.bullet import borrowed_world
with borrowed_world() as first:
    assert pybullet.connect(pybullet.DIRECT) == 0
with borrowed_world() as again:
    assert again == first
pybullet.disconnect(first)
assert pybullet.connect(pybullet.DIRECT) == first
with borrowed_world() as other:
    assert other not in (0, first)
"""
    subprocess.run([sys.executable, "-c", script], check=True, capture_output=True)
