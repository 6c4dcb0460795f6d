"""Friction, end stops and latches in the engine, against closed forms."""

from dataclasses import replace

import numpy as np
import pytest
from engine import moved_by, released, steady
from sprung import ORIGIN, X, Z, refitted, slider
from support import case

import sarrus
from sarrus.model import Actuator, Body, Friction, Joint, Mechanism, Output, Spring, StructuralDamping
from sarrus.model.scenario import Scenario
from sarrus.simulation import answers
from sarrus.studies.inputs import prepared


def test_friction_takes_twice_its_deflection_off_each_swing_then_sticks():
    x = released(slider(spring=Spring(200, 20), friction=Friction(3.0)), 1.5).positions["x"]
    assert x.max() == pytest.approx(2 * (0.1 - 0.015), rel=1e-5)
    assert x[-200:] == pytest.approx(0.1 + 0.01, rel=1e-4)


def test_friction_follows_the_normal_force_from_the_first_instant():
    sloped = slider(gravity=4 * X - 9 * Z, friction=Friction(coefficient=0.2))
    assert released(sloped, 0.05).accelerations["x"] == pytest.approx(4 - 0.2 * 9, rel=1e-5)
    assert (
        np.abs(released(refitted(sloped, x={"friction": Friction(0, 0.5)}), 0.1).positions["x"]).max() < 1e-10
    )


def test_a_screw_lifts_with_the_torque_of_a_square_thread():
    fittings = {"pitch": 0.002, "actuator": Actuator(), "friction": Friction(0, 0.15, 0.01)}
    screw = Joint("h", "H", ("ground", "nut"), ORIGIN, (Z,), **fittings)
    jack = Mechanism(
        "jack", (Body("nut", 50.0, ORIGIN, np.eye(3)),), (screw,), Output("nut", ORIGIN), -10 * Z
    )
    torque = 500 * 0.01 * np.tan(np.arctan(0.2) + np.arctan(0.15))
    assert moved_by(jack, 0.01, commands=steady(1.0)).efforts["h"] == pytest.approx(torque, rel=1e-5)


def test_friction_on_a_joint_that_a_drive_holds_still_is_reported_as_stuck():
    assert moved_by(slider(actuator=Actuator(), friction=Friction(3.0)), 0.01).run.stuck == ((0.0, 0.01),)


def test_a_rigid_stop_is_struck_within_a_step_and_no_sample_holds_its_impulse():
    found = released(slider(spring=Spring(0, 16), limits=(-1, 0.2509)), 0.3)
    (impact,), time = found.run.impacts, np.sqrt(0.2509 / 4)
    figures = impact.time, impact.speed, impact.impulse, impact.energy_lost
    assert figures == pytest.approx((time, 8 * time, -16 * time, 16 * 0.2509), rel=1e-5)
    assert (len(found.times), found.stop_efforts["x"].min()) == pytest.approx((299, -16))


def test_a_latch_holds_against_the_spring_where_a_stop_lets_go():
    latched = released(slider(spring=Spring(200, 20), latch=0.15), 0.6)
    assert (latched.positions["x"][-1], latched.stop_efforts["x"][-1]) == pytest.approx((0.15, 10.0))
    assert released(slider(spring=Spring(200, 20), limits=(-1, 0.15)), 0.6).positions["x"][-1] < 0.1


def test_a_rigid_latch_carries_all_and_friction_behind_it_nothing():
    found = released(slider(spring=Spring(0, 16), friction=Friction(3.0), latch=0.05), 0.2)
    assert (found.stop_efforts["x"][-1], found.friction_efforts["x"][-1]) == pytest.approx((-16.0, 0.0))
    assert not any(end > 0.15 for _, end in found.run.stuck)


def test_a_damper_is_still_from_the_first_sample_after_a_rigid_latch():
    found = released(slider(spring=Spring(0, 16, damping=10.0), latch=0.0504), 0.2)
    after = found.times > found.run.impacts[0].time
    assert found.stop_efforts["x"][after] == pytest.approx(-16.0)


@pytest.mark.parametrize("kind", ["stop", "latch"])
def test_an_elastic_stop_or_latch_peaks_as_its_energy_says(kind):
    fittings = {"limits": (-1, 0.1)} if kind == "stop" else {"latch": 0.1}
    found = released(slider(spring=Spring(0, 16), **fittings, **{f"{kind}_stiffness": 1e4}), 0.25, 2e-4)
    swing = np.sqrt(16**2 + 2 * 1e4 * 1.6)
    efforts = found.stop_efforts["x"]
    assert (efforts.min(), efforts.max()) == pytest.approx(
        (-16 - swing, (swing - 16) * (kind == "latch")), rel=1e-3
    )
    assert (found.run.impacts[0].is_rigid, found.run.impacts[0].kind) == (False, kind)


def test_a_graded_step_resolves_a_stiff_stop_and_is_long_between_its_strikes():
    block = slider(spring=Spring(0, 16), limits=(-1, 0.1), stop_stiffness=1e6)
    found, arrival = released(block, 0.6, 2e-3, graded=True), np.sqrt(0.1 / 4)
    assert found.stop_efforts["x"].min() == pytest.approx(-16 - np.sqrt(16**2 + 2e6 * 1.6), rel=3e-3)
    bounce = 2 * arrival + np.pi * np.sqrt(2 / 1e6)
    assert [hit.time for hit in found.run.impacts] == pytest.approx([arrival, arrival + bounce], rel=1e-3)
    assert (np.diff(found.times).min(), found.times[-1]) == pytest.approx((2e-3 / 16, 0.6))
    assert len(found.times) < found.run.steps < 0.6 / 2e-3 * 4


def test_a_graded_step_keeps_a_rigid_stops_impulse_and_a_uniform_acceleration_exact():
    found = released(slider(spring=Spring(0, 16), limits=(-1, 0.2509)), 0.3, graded=True)
    (impact,), time = found.run.impacts, np.sqrt(0.2509 / 4)
    assert (impact.time, impact.speed, impact.impulse) == pytest.approx(
        (time, 8 * time, -16 * time), rel=1e-5
    )
    assert found.positions["x"] == pytest.approx(np.minimum(4 * found.times**2, 0.2509), abs=1e-9)


@pytest.mark.parametrize("step", np.linspace(1e-3, 2e-3, 7))
def test_a_graded_step_lets_no_impulse_of_a_slow_strike_into_the_samples(step):
    # Each is struck as the step changes for some other, and the slow ones give no warning.
    pushes = {f"j{k}": 0.05 if k % 4 else 5.0 for k in range(12)}
    bodies = tuple(Body(name, 1.0, ORIGIN, np.eye(3)) for name in map(str.upper, pushes))
    joints = tuple(
        Joint(
            name, "P", ("ground", name.upper()), ORIGIN, (X,), spring=Spring(0, push), latch=push * t**2 / 2
        )
        for (name, push), t in zip(pushes.items(), np.linspace(0.03, 0.09, 12), strict=True)
    )
    found = released(Mechanism("row", bodies, joints, Output("J0", ORIGIN)), 0.1, step, graded=True)
    assert len(found.run.impacts) == len(pushes)
    assert {name: -efforts.min() for name, efforts in found.stop_efforts.items()} == pytest.approx(pushes)


def test_the_energy_balance_closes_through_a_flexible_links_impact():
    sprung = refitted(case("four_bar"), a={"actuator": None, "spring": Spring(0, 2.0), "limits": (-1, 0.1)})
    found = released(
        replace(sprung, gravity=ORIGIN, structural_damping=StructuralDamping(0.02, 50)), 0.3, 2e-4
    )
    assert np.ptp(found.energies["strain"]) > 0.3 * np.ptp(found.energies["spring"])
    assert found.energy_error < 3e-3


@pytest.mark.parametrize("kind", ["stop", "latch"])
def test_a_damped_stop_or_latch_engages_within_a_step_to_second_order(kind):
    """It coasts at 1 m/s into a spring of 100 rad/s with a tenth of critical damping."""
    damping, twists, ringing = (
        StructuralDamping(0.1, 50 / np.pi),
        np.array([np.zeros(6), np.eye(6)[0]]),
        np.sqrt(9900),
    )
    for at in (0.01005, 0.01012, 0.01018):
        fittings = {"limits": (-1, at)} if kind == "stop" else {"latch": at}
        block = replace(slider(**fittings, **{f"{kind}_stiffness": 2e4}), structural_damping=damping)
        x, time = released(block, 0.03, 2e-4, twists=twists).positions["x"][-1], 0.03 - at
        assert x - at == pytest.approx(
            np.exp(-10 * time) * np.sin(ringing * time) / ringing, rel=(100 * 2e-4) ** 2
        )


def test_friction_in_a_joint_that_bears_nothing_yet_lets_a_very_short_step_converge():
    batches, step = [], 1 / 320_000
    answers.simulate(
        Scenario(prepared(sarrus.load("sarrus_linkage")), 5 * step, start="undeformed"),
        batches.append,
        step=step,
        spans=2,
    )
    assert batches[-1].times[-1] >= 5 * step
    assert np.isfinite(batches[-1].reactions).all()
