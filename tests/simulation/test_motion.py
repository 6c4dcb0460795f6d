"""The engine's motion against closed forms and conservation laws."""

from dataclasses import replace

import numpy as np
import pytest
from sprung import ORIGIN, X, Z, parallelogram, refitted, shallow_truss, slider
from support import case

from sarrus.errors import NoSolutionError
from sarrus.model import Body, Friction, Joint, Mechanism, Output, Spring
from sarrus.simulation.bullet import pybullet
from sarrus.simulation.runs import record, simulated
from sarrus.simulation.scheme import Scheme


def released(mechanism, duration, step=1e-3, scheme=None):
    with simulated(mechanism, step, scheme) as simulation:
        simulation.prime_friction()
        return record(simulation, round(duration / step))


def energy_error(reading):
    energy = reading.energy
    balance = sum(energy.values()) - 2 * (energy["load"] + energy["drives"])
    return np.ptp(balance) / np.ptp(energy["spring"])


def undamped_sarrus():
    return refitted(
        case("sarrus_linkage"), knee1={"spring": Spring(2, 3.4)}, knee2={"spring": Spring(1.2, 1.5)}
    )


@pytest.mark.parametrize("model", [undamped_sarrus, lambda: shallow_truss(spring=Spring(0, 5))])
def test_the_energy_error_is_small_and_falls_as_the_square_of_the_step(model):
    coarse, fine = (energy_error(released(model(), 0.4, step)) for step in (1e-3, 5e-4))
    assert coarse < 1e-4
    assert coarse / fine == pytest.approx(4, rel=0.1)


def test_a_linear_mechanisms_ledger_closes_to_round_off():
    assert energy_error(released(case("two_sps_p_spring"), 0.4)) < 1e-9


def test_the_ledger_closes_through_a_flexible_links_blow_on_its_stop():
    sprung = refitted(case("four_bar"), a={"actuator": None, "spring": Spring(0, 2.0), "limits": (-1, 0.1)})
    reading = released(replace(sprung, gravity=ORIGIN), 0.3, scheme=Scheme.moving(0.05))
    assert np.ptp(reading.energy["strain"]) > 0.3 * np.ptp(reading.energy["spring"])
    assert energy_error(reading) < 1e-3


def test_an_engine_that_strays_from_its_forces_is_noticed():
    with simulated(slider(spring=Spring(0, 1000)), 1e-3) as simulation:
        pybullet.changeDynamics(*simulation.engine.address[0], mass=4.0, physicsClientId=simulation.client)
        with pytest.raises(NoSolutionError, match="did not move joint 'x' as its forces should"):
            record(simulation, 10)


def test_friction_takes_twice_its_deflection_off_each_swing_then_sticks():
    x = released(slider(spring=Spring(200, 20), friction=Friction(3.0)), 1.5).positions["x"]
    assert x.max() == pytest.approx(2 * (0.1 - 0.015), rel=1e-4)
    assert x[-200:] == pytest.approx(0.1 + 0.01, rel=1e-3)


def test_friction_follows_the_normal_force():
    sloped = slider(gravity=4 * X - 9 * Z, friction=Friction(coefficient=0.2))
    assert released(sloped, 0.5).positions["x"][-1] == pytest.approx((4 - 0.2 * 9) * 0.5**2 / 2, rel=1e-6)
    assert (
        np.abs(released(refitted(sloped, x={"friction": Friction(0, 0.5)}), 0.1).positions["x"]).max() < 1e-12
    )


def test_a_stop_takes_all_the_momentum_and_the_ledger_counts_the_loss():
    reading = released(slider(spring=Spring(0, 16), limits=(-1, 0.25)), 0.3)
    impulse = -1e-3 * (reading.stop_efforts["x"].sum() - reading.stop_efforts["x"][-1] / 2)
    assert impulse == pytest.approx(16 * 0.3)
    assert reading.positions["x"].max() == pytest.approx(0.25, abs=1e-12)
    assert reading.energy["impact"][-1] == pytest.approx(16 * 0.25, rel=1e-4)


def test_a_latch_holds_against_the_spring_where_a_stop_lets_go():
    latched = released(slider(spring=Spring(200, 20), latch=0.15), 0.6)
    assert (latched.positions["x"][-1], latched.stop_efforts["x"][-1]) == pytest.approx((0.15, 10.0))
    assert released(slider(spring=Spring(200, 20), limits=(-1, 0.15)), 0.6).positions["x"][-1] < 0.1


def test_changing_the_step_in_mid_run_keeps_the_motion():
    with simulated(slider(spring=Spring(200, 20)), 1e-3) as simulation:
        record(simulation, 100)
        simulation.configure(1e-4)
        reading = record(simulation, 1000)
    second_order = 0.1 * (10 * 1e-3) ** 2 / 2
    assert reading.positions["x"] == pytest.approx(0.1 * (1 - np.cos(10 * reading.time)), abs=second_order)


def test_rigid_loops_stay_closed_in_the_engines_own_link_frames():
    with simulated(undamped_sarrus(), 1e-3) as simulation:
        record(simulation, 200)
        body = simulation.engine.body_ids[0]
        links = {pybullet.getJointInfo(body, j, simulation.client)[12].decode(): j for j in range(6)}
        (twin,) = (name for name in links if name.endswith(".twin"))
        ends = [pybullet.getLinkState(body, links[n], 0, 1, simulation.client)[0] for n in (twin, twin[:-5])]
        assert simulation.read().positions["knee1"] > 0.3
    assert np.linalg.norm(np.subtract(*ends)) < 1e-7


def test_reactions_are_what_the_engines_sensors_read_at_rest():
    with simulated(case("tripteron"), 1e-3, Scheme.moving(0.1)) as simulation:
        simulation.set_load([25, -18, -40, 1.5, -2.2, 0.9])
        simulation.settle()
        joints = {
            name: simulation.engine.address[simulation.forces.index.joint[name]] for name in ("px", "elbow_y")
        }
        for address in joints.values():
            pybullet.enableJointForceTorqueSensor(*address, True, simulation.client)
        simulation.step()
        for name, address in joints.items():
            sensed = pybullet.getJointState(*address, simulation.client)[2]
            assert np.linalg.norm(simulation.read().reactions[name][:3]) == pytest.approx(
                np.linalg.norm(sensed[:3])
            )


def test_a_moving_joint_on_a_moving_link_carries_its_links_change_of_momentum():
    """PyBullet's own sensor is wrong here."""
    bodies = (Body("upper", 1.0, X / 2, 0.1 * np.eye(3)), Body("lower", 2.0, 1.5 * X, 0.1 * np.eye(3)))
    joints = (
        Joint("a", "R", ("ground", "upper"), ORIGIN, (Z,)),
        Joint("b", "R", ("upper", "lower"), X, (Z,)),
    )
    reading = released(Mechanism("double", bodies, joints, Output("lower", 1.5 * X), [0, -9.81, 0]), 1.0)
    needed = 2.0 * (np.diff(reading.output_point, 2, axis=0) / 1e-6 + [0, 9.81, 0])
    assert np.abs(reading.reactions["b"][1:-1, :3] - needed).max() < 1e-3 * np.abs(needed).max()


def test_a_diverging_run_stops_and_says_so():
    with pytest.raises(NoSolutionError, match=r"diverged at t = .*smaller step"):
        released(parallelogram(1.0, spring=Spring(0, 1e7)), 0.1)
