import numpy as np
import pytest
from engine import released

from sarrus.model import Body, Joint, Mechanism, Output


@pytest.mark.parametrize("count", [120, 121, 122, 127, 128])
def test_every_joint_falls_freely_around_the_engines_limit_on_a_body(count):
    points, down = np.outer(range(count), [0.1, 0, 0]), np.array([0, 0, -1.0])
    bodies = tuple(Body(f"b{n}", 1.0, point) for n, point in enumerate(points))
    joints = tuple(Joint(f"j{n}", "P", ("ground", f"b{n}"), point, (down,)) for n, point in enumerate(points))
    reading = released(Mechanism("rain", bodies, joints, Output("b0", points[0]), 10 * down), 0.01)
    assert [rates[-1] for rates in reading.speeds.values()] == pytest.approx([0.1] * count)
    assert [q[-1] for q in reading.positions.values()] == pytest.approx([5e-4] * count)


def test_a_chain_of_ball_joints_is_cut_where_their_quaternions_fill_a_body():
    points = np.outer(range(71), [0, 0, -0.1])
    names = ["ground", *(f"b{n}" for n in range(70))]
    bodies = tuple(
        Body(name, 1.0, at, 0.01 * np.eye(3)) for name, at in zip(names[1:], points[1:], strict=True)
    )
    joints = tuple(Joint(f"j{n}", "S", (names[n], names[n + 1]), points[n]) for n in range(70))
    found = released(Mechanism("chain", bodies, joints, Output("b69", points[-1]), [0, 0, -10.0]), 0.005)
    assert [wrench[-1, 2] for wrench in found.reactions.values()] == pytest.approx(np.arange(700, 0, -10))
