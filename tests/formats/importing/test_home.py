import numpy as np
import pytest

from sarrus.api.mobility import mobility
from sarrus.errors import NoSolutionError

DRIVE = '<transmission><joint name="a"/></transmission>'


@pytest.mark.parametrize("seed", range(6))
def test_a_loop_closes_from_any_zero_pose(bar, imported, seed):
    angles = np.random.default_rng(seed).uniform(-np.pi, np.pi, 3) * (seed > 0)
    result = imported(bar.urdf(bar.loop(), angles, tilt="0 0 0"))
    bar.check(result.mechanism)
    x, y, _ = result.mechanism.joint("b").at - result.mechanism.joint("a").at
    crank = angles[0] + result.home.get("a", 0)
    assert [x, y] == pytest.approx([0.2 * np.cos(crank), 0.2 * np.sin(crank)])


@pytest.mark.parametrize("low", [-5.0, -3.5, 2.0, 3.0, 4.5])
def test_a_closed_loop_keeps_its_assembly_on_the_way_into_its_limits(bar, imported, low):
    """A drag link, whose two cranks turn fully. It is drawn with c to the left of b to d."""
    bar.ground, bar.crank, bar.coupler, bar.rocker = 0.1, 0.4, 0.4, 0.3
    angles = (np.pi, np.arctan2(0.24, 0.32) - np.pi, np.arctan2(0.24, -0.18))
    limit = f'<limit lower="{low}" upper="{low + 0.5}"/>'
    mechanism = imported(bar.urdf(bar.loop(), angles, limit, "revolute")).mechanism
    bar.check(mechanism)
    b, c, d = (mechanism.joint(name) for name in "bcd")
    assert np.cross(d.at - b.at, c.at - b.at) @ b.axis > 0


def test_a_driven_joint_stays_at_zero_if_it_can(bar, imported):
    assert set(imported(bar.urdf(bar.loop() + DRIVE)).home) == {"b", "d"}


def test_limits_and_springs_shift_with_home(bar, imported):
    coil = "<springStiffness>2</springStiffness><springReference>0.1</springReference>"
    spring = f'<gazebo reference="a">{coil}</gazebo>'
    result = imported(
        bar.urdf(bar.loop() + spring, inside_a='<limit lower="0.5" upper="1"/>', kind_a="revolute")
    )
    bar.check(result.mechanism)
    a, home = result.mechanism.joint("a"), result.home["a"]
    assert np.add(a.limits, home) == pytest.approx([0.5, 1])
    assert a.spring.preload == pytest.approx(2 * (0.1 - home))


@pytest.mark.parametrize("drive", ["", DRIVE])
@pytest.mark.parametrize(("long", "short"), [(1.0, 0.5), (0.1, 0.7), (0.4, 0.4), (1.0, 0.05)])
def test_a_flat_parallelogram_steps_off_as_a_parallelogram(bar, imported, said, long, short, drive):
    bar.ground, bar.coupler, bar.crank, bar.rocker = long, long, short, short
    result = imported(bar.urdf(bar.loop() + drive, (0, 0, 0)))
    bar.check(result.mechanism)
    assert result.home["a"] == pytest.approx(result.home["d"])
    assert abs(result.home["a"]) > 0.2
    assert said(result.changed, "singular")


def test_a_dead_centre_of_the_actuator_is_left(bar, imported, said):
    """Coupler and rocker lie in line, so the crank cannot hold them."""
    bar.ground, bar.crank, bar.coupler, bar.rocker = 0.4, 0.3, 0.3, 0.2
    slope = np.arctan2(3, 4)
    angles = (np.pi / 2, -np.pi / 2 - slope, np.pi - slope)
    assert not imported(bar.urdf(bar.loop(), angles)).home
    result = imported(bar.urdf(bar.loop() + DRIVE, angles))
    bar.check(result.mechanism)
    assert said(result.changed, "singular")
    assert result.home["a"] < 0


def test_a_shaky_structure_is_left_as_drawn(bar, imported):
    bar.ground, bar.crank, bar.coupler, bar.rocker = 0.9, 0.2, 0.4, 0.3
    result = imported(bar.urdf(bar.loop(), (0, 0, np.pi)))
    assert (result.home, mobility(result.mechanism).dof) == ({}, 0)


def test_rounded_angles_neither_lock_a_loop_nor_drag_it_away(bar, imported):
    exact = imported(bar.urdf(bar.loop() + DRIVE))
    rounded = imported(bar.urdf(bar.loop() + DRIVE).replace('rpy="0 0 1.4"', 'rpy="0.00004 0 1.4"'))
    assert rounded.home == pytest.approx(exact.home, abs=1e-3)
    with pytest.warns(UserWarning):
        assert mobility(rounded.mechanism).dof == 1


def test_a_gap_that_stepping_off_leaves_is_reported(bar, imported, said):
    bar.ground, bar.coupler, bar.crank, bar.rocker = 1.0, 1.0, 0.5, 0.5
    tilted = bar.joint("d", "base", "rocker", "1.0 0 0", "0 0 0", axis="0 0.0004 1")
    text = bar.urdf(bar.loop(), (0, 0, 0)).replace(bar.joint("d", "base", "rocker", "1.0 0 0"), tilted)
    result = imported(text)
    assert said(result.changed, "singular")
    assert said(result.changed, "cannot close exactly")


def test_a_hinge_whose_ends_lie_in_two_planes(bar, imported, said):
    result = imported(bar.urdf(bar.loop().replace('"0.3 0 0"', '"0.3 0 0.05"')))
    bar.check(result.mechanism)
    assert said(result.changed, "along their axes", "c")


def test_a_loop_that_cannot_close_says_how_far_it_is_open(bar, imported):
    bar.ground = 1.2
    with pytest.raises(NoSolutionError, match=r"loop of c: about \d+ % "):
        imported(bar.urdf(bar.loop()))
