import numpy as np
import pytest
from scipy.special import ellipk
from support import moved, random_placement

from sarrus.formats.model_file import read_model
from sarrus.model import Body, Joint, Mechanism, Output
from sarrus.simulation.lumping.gimbals import Gimbals
from sarrus.simulation.runs import record, simulated


@pytest.mark.parametrize("seed", range(3))
def test_a_pendulum_on_a_ball_swings_through_half_a_turn(seed):
    tip, (R, _) = np.array([0.3, 0, 0]), random_placement(seed)
    ball = Joint("ball", "S", ("ground", "bob"), np.zeros(3))
    bob = Body("bob", 1.0, tip, 0.01 * np.eye(3))
    pendulum = Mechanism("pendulum", (bob,), (ball,), Output("bob", tip), np.array([0, 0, -9.81]))
    half_period = 2 * ellipk(0.5) * np.sqrt((0.3**2 + 0.01) / (9.81 * 0.3))
    with simulated(moved(pendulum, R), half_period / 500) as simulation:
        assert record(simulation, 500).output_point[-1] == pytest.approx(R @ -tip, abs=1e-4)


def test_it_swings_sideways_too():
    tip = np.array([0.3, 0, 0])
    ball = Joint("ball", "S", ("ground", "bob"), np.zeros(3))
    bob = Body("bob", 1.0, tip, 0.01 * np.eye(3))
    pendulum = Mechanism("pendulum", (bob,), (ball,), Output("bob", tip), np.array([0, 0, -9.81]))
    half_period = 2 * ellipk(0.5) * np.sqrt((0.3**2 + 0.01) / (9.81 * 0.3))
    with simulated(pendulum, half_period / 1000) as simulation:
        simulation.set_load([0, 9.81, 9.81, 0, 0, 0])
        assert record(simulation, 1000).output_point[-1] == pytest.approx(-tip, abs=1e-4)


def test_a_rod_between_balls_may_spin_without_end():
    mechanism = read_model("rssr")
    balls = [joint for joint in mechanism.joints if joint.type == "S"]
    for end, other in (balls, balls[::-1]):
        (rod,) = set(end.bodies) & set(other.bodies)
        outer = Gimbals(mechanism).axes(end)[0 if end.bodies[0] == rod else 2]
        assert np.cross(outer, other.at - end.at) == pytest.approx(0, abs=1e-12)
