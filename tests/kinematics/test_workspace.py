import numpy as np
import pytest
from frames import X, Y, Z, joint, mechanism, with_joints
from support import case

import sarrus
from sarrus.errors import InputError
from sarrus.kinematics.pose import Pose
from sarrus.kinematics.position import pose_at
from sarrus.kinematics.strides import Strides
from sarrus.kinematics.workspace import (
    BEYOND_LIMITS,
    OK,
    SINGULAR,
    UNREACHABLE,
    boundary,
    conditioning,
    workspace,
)
from sarrus.model import Actuator, Body

HAND = X + 0.6 * Y
ARM = mechanism(
    [Body("upper"), Body("bar")],
    [
        joint("shoulder", "R", axis=Z, bodies=("ground", "upper"), actuator=Actuator()),
        joint("elbow", "R", X, Z, ("upper", "bar"), actuator=Actuator()),
    ],
    HAND,
)
ACROSS = np.linspace(-1.8, 1.8, 14)
PLANE = {"output.x": ACROSS - HAND[0], "output.y": ACROSS - HAND[1]}
RADII = np.hypot(*np.meshgrid(ACROSS, ACROSS)).ravel()


@pytest.fixture(scope="module")
def annulus():
    return workspace(ARM, PLANE)


def test_an_arm_reaches_its_annulus_with_the_elbow_on_one_side(annulus):
    inside = (RADII > 0.4) & (RADII < 1.6)
    assert np.array_equal(annulus.status, np.where(inside, OK, UNREACHABLE))
    assert annulus.q[inside, 1] + np.pi / 2 == pytest.approx(np.arccos((RADII[inside] ** 2 - 1.36) / 1.2))
    assert np.isnan(annulus.q[~inside]).all()


def test_limits_are_judged_whichever_way_round_a_hinge_went(annulus):
    found = workspace(with_joints(ARM, shoulder={"limits": (-0.2, 5.0)}), PLANE)
    reached = annulus.status == OK
    within = (annulus.q[reached, 0] + 0.2) % (2 * np.pi) <= 5.2
    assert np.array_equal(found.status[reached], np.where(within, OK, BEYOND_LIMITS))


def test_parts_of_the_grid_that_are_cut_off_within_it_are_found():
    line = workspace(ARM, {"output.x": ACROSS - HAND[0]}, {"output.y": 0.1 - HAND[1]})
    radii = np.hypot(ACROSS, 0.1)
    assert np.array_equal(line.status == OK, (radii > 0.4) & (radii < 1.6))


def test_a_singularity_of_the_actuators_is_marked_and_not_crossed():
    """A slider drives a crank, and loses hold of it at dead centre: a turn of -90 degrees."""
    pin = np.array([2.0, 0, 0])
    joints = [
        joint("crank", "R", axis=Z),
        joint("head", "S", Y, bodies=("bar", "rod")),
        joint("wrist", "S", pin, bodies=("slider", "rod")),
        joint("slide", "P", pin, X, ("ground", "slider"), actuator=Actuator()),
    ]
    model = mechanism([Body("rod"), Body("slider"), Body("bar")], joints, Y)
    angles = np.radians(np.arange(-135, 50, 10))
    status = workspace(model, {"crank": angles}).status
    assert status.tolist() == [UNREACHABLE] * 4 + [SINGULAR] + [OK] * 14
    fine = np.linspace(-135.01, 50, 3000)
    assert np.array_equal(workspace(model, {"crank": np.radians(fine)}).status == OK, fine > -90)


def test_a_coarse_grid_gives_the_poses_of_single_moves():
    model, strokes = case("wang_2upr_rr_2rpu"), np.array([-0.06, 0.07])
    found = workspace(model, {"p1": strokes, "p2": strokes})
    wanted = [pose_at(model, {"p1": a, "p2": b}).q for a in strokes for b in strokes]
    np.testing.assert_allclose(found.q, wanted, atol=1e-9)


def test_a_dependent_coordinate_is_refused():
    with pytest.raises(InputError, match="cannot be set freely"):
        workspace(case("four_bar"), {"a": ACROSS, "d": ACROSS})


def test_conditioning_is_the_ratio_of_the_jacobians_singular_values(annulus):
    reached = annulus.status == OK
    poses = Pose(annulus.driving.linkage, annulus.q[reached])
    arms = poses.output_point[:, None, :2] - poses.joint_points[..., :2]
    sigma = np.linalg.svd(np.dstack([arms / ARM.size, np.ones(arms.shape[:2])]), compute_uv=False)
    assert conditioning(poses, annulus.driving, annulus.values[reached]) == pytest.approx(
        sigma[:, 1] / sigma[:, 0]
    )


def test_the_boundary_is_not_the_edge_of_the_grid():
    assert boundary(np.array([[1, 1, 1, 0, 1]], dtype=bool)).tolist() == [[False, False, True, False, True]]


def test_a_fine_grid_closes_as_well_from_interpolated_guesses():
    across = np.linspace(-0.1, 0.1, 61)
    found = workspace(ARM, {"output.x": across, "output.y": across})
    radii = np.hypot(HAND[0] + across[:, None], HAND[1] + across).ravel()
    assert found.q[:, 1] + np.pi / 2 == pytest.approx(np.arccos((radii**2 - 1.36) / 1.2), abs=1e-10)


def test_poses_beside_a_curved_singularity_keep_their_assembly_mode():
    """The determinant of the passive joints' loop equations changes sign from one mode to the next."""
    model, across = sarrus.load("planar_3rrr"), np.linspace(-1, 1, 7)
    axes = {"output.x": model.size * across, "output.y": model.size * across, "output.rz": 1.5 * across}
    found = workspace(model, axes)
    poses = Pose(found.driving.linkage, found.q[found.status == OK])
    passive = [n for n, joint in enumerate(model.joints) if joint.actuator is None]
    loops = poses.loop_jacobian[:, [0, 1, 5, 6, 7, 11]][..., passive]
    assert (found.status == SINGULAR).any()
    assert len(set(np.sign(np.linalg.det(loops)))) == 1 < len(loops)


def test_a_fine_grid_needs_few_strides_and_keeps_to_the_annulus(monkeypatch):
    strides, stride = [], Strides.stride
    monkeypatch.setattr(Strides, "stride", lambda *given: strides.append(len(given[3])) or stride(*given))
    x, y = np.meshgrid(np.linspace(0.9, 1.3, 121), np.linspace(0.5, 1.0, 121), indexing="ij")
    found = workspace(ARM, {"output.x": x[:, 0] - HAND[0], "output.y": y[0] - HAND[1]})
    radii = np.hypot(x, y).ravel()
    inside = radii < 1.6
    assert np.array_equal(found.status == OK, inside)
    assert found.q[inside, 1] + np.pi / 2 == pytest.approx(np.arccos((radii[inside] ** 2 - 1.36) / 1.2))
    assert sum(strides) < len(radii) / 2
