import numpy as np
import pytest
from support import case

import sarrus
from sarrus.errors import NoSolutionError
from sarrus.kinematics import follow, trajectory
from sarrus.kinematics.motion import mass_properties
from sarrus.kinematics.moves import PROFILES, fitted_move, profile_move, waypoint_move
from sarrus.kinematics.position import check_actuators_control

TIMES = np.linspace(0, 1, 201)


def derivative(values):
    return (values[:-4] - 8 * values[1:-3] + 8 * values[3:-1] - values[4:]) / (12 * TIMES[1])


@pytest.mark.parametrize(
    ("model", "travel"),
    [
        (
            lambda: sarrus.load("pdm"),
            {"output.x": 0.03, "output.y": 0.02, "output.rz": 0.1, "output.rx": 0.1},
        ),
        (lambda: case("stewart"), {f"output.{axis}": 0.1 for axis in ("x", "y", "z", "rx", "ry", "rz")}),
        (lambda: case("wang_2upr_rr_2rpu"), {"post_base": 0.3, "post_top": -0.2}),
        (lambda: case("two_sps_p_spring"), {"p1": 0.1}),
    ],
)
def test_every_bodys_velocity_and_acceleration_are_derivatives_of_its_position(model, travel):
    motion = follow(model(), profile_move("cycloidal", travel, 1.0), TIMES)
    com = mass_properties(motion.pose)[1]
    bodies = np.arange(com.shape[1])
    velocity, acceleration = motion.velocity(bodies, com), motion.acceleration(bodies, com)
    assert np.abs(derivative(com) - velocity[2:-2, :, :3]).max() < 1e-6
    assert np.abs(derivative(velocity) - acceleration[2:-2]).max() < 1e-5
    assert np.abs(motion.loop_acceleration).max() < 1e-8


def test_an_idle_limb_does_not_spin_about_its_own_axis():
    mechanism = sarrus.load("rssr")
    motion = follow(mechanism, profile_move("quintic", {mechanism.actuated[0].name: 0.5}, 1.0), TIMES)
    balls = [j for j, joint in enumerate(mechanism.joints) if joint.type == "S"]
    (limb,) = set.intersection(*(set(mechanism.joints[j].bodies) for j in balls))
    along = np.subtract(*motion.pose.joint_points[:, balls].swapaxes(0, 1))
    omega = motion.twists[:, mechanism.body_index[limb], 3:]
    assert np.abs(np.sum(omega * along, axis=1)).max() < 1e-9 < np.abs(omega).max()


def test_an_unreachable_move_says_when():
    with pytest.raises(NoSolutionError, match=r"out of reach.*at t = 0\.4\d* s"):
        follow(case("four_bar"), profile_move("cycloidal", {"d": 3.0}, 1.0), TIMES)


def test_a_dead_point_of_the_actuator_is_found_between_samples():
    from sprung import refitted

    four_bar = case("four_bar")
    rocker_driven = refitted(four_bar, a={"actuator": None}, d={"actuator": four_bar.joint("a").actuator})
    motion = follow(rocker_driven, profile_move("cycloidal", {"a": -1.5}, 1.0), TIMES)
    with pytest.raises(NoSolutionError, match="singularity of the actuators") as raised:
        check_actuators_control(motion.pose, str)
    turning_point = np.argmin(motion.pose.coordinates["d"])
    assert any(f"actuators {turning_point + k}," in str(raised.value) for k in (-1, 0))


@pytest.mark.parametrize(
    "move",
    [
        *(profile_move(profile, {"a": 2.0}, 1.0) for profile in PROFILES),
        waypoint_move(("a",), np.array([0.3, 0.5, 1.0]), np.array([[1.0], [-1.0], [2.0]])),
    ],
)
def test_moves_start_at_rest_and_their_derivatives_agree(move):
    value, speed, acceleration = move.at(TIMES)
    assert [value[0, 0], speed[0, 0]] == pytest.approx([0, 0], abs=1e-12)
    assert value.max() >= 2.0 - 1e-9
    assert np.abs(derivative(value) - speed[2:-2]).max() < 1e-5 * np.abs(speed).max()
    assert np.abs(derivative(speed) - acceleration[2:-2]).max() < 1e-4 * np.abs(acceleration).max()


def test_a_noisy_recording_gives_the_true_acceleration():
    random = np.random.default_rng(0)
    times = np.r_[0, np.sort(random.uniform(0, 1, 500)), 1]
    true = profile_move("cycloidal", {"a": 0.05}, 1.0)
    fitted = fitted_move(("a",), times, true.at(times)[0].round(6), None)
    assert np.abs(fitted.at(TIMES)[2] - true.at(TIMES)[2]).max() < 0.02 * 0.05 * 2 * np.pi


def test_a_move_is_walked_once_unless_a_closer_look_leaves_its_route(monkeypatch):
    walks, walk = [], trajectory.walk
    monkeypatch.setattr(trajectory, "walk", lambda *given: walks.append(1) or walk(*given))
    model, times = case("four_bar"), np.linspace(0, 1, 301)
    turns, same = (profile_move("cycloidal", {"a": 14.0}, 1.0) for _ in range(2))
    follow(model, turns, times[::3])
    again = follow(model, turns, times)
    assert len(walks) == 1
    np.testing.assert_allclose(again.pose.q, follow(model, same, times).pose.q, atol=1e-9)

    there_and_back = profile_move("sinusoidal", {"d": 3.0}, 1.0)
    follow(model, there_and_back, times[[0, -1]])
    with pytest.raises(NoSolutionError, match="out of reach"):
        follow(model, there_and_back, times)
