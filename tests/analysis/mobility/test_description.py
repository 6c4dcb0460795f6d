"""Motions, constraint wrenches, redundancy and suggestions, against what the geometry plainly gives."""

from dataclasses import replace

import numpy as np
import pytest
from linkages import built, joint, scissor_mast
from support import case

import sarrus
from sarrus.analysis.mobility.suggestions import MOST_CHANGES
from sarrus.formats.model_file import read_model
from sarrus.model import Joint


def test_a_coupler_turns_about_where_its_cranks_cross():
    # The crank lies on x = 0; the rocker runs from (0.4, 0) through (0.35, 0.3).
    (axis,) = sarrus.mobility("four_bar").motion.axes
    assert np.allclose([*axis.direction, *axis.point, axis.pitch], [0, 0, 1, 0, 2.4, 0, 0])


def test_a_spherical_mechanism_has_its_centre_wherever_the_output_point_is():
    wrist = read_model("spherical_3rrr")
    motion = sarrus.mobility(replace(wrist, output=replace(wrist.output, at=[0.1, 0.2, 0.3]))).motion
    assert str(motion) == "rotation about x, y and z through the centre (0, 0, 0)"


def test_skew_axes_and_limb_wrenches_of_the_2upr_rr_2rpu():
    result = sarrus.mobility(case("wang_2upr_rr_2rpu"))
    assert str(result.motion) == "rotation about x through (0, 0, 0); rotation about y through (0, 0, 0.32)"
    resisted = {limb.joints: str(limb.constraints) for limb in result.limbs}
    assert resisted["base1", "p1", "top1"] == "couple about z; force along y through (0, 0, 0)"
    assert resisted["base2", "p2", "top2"] == "couple about z; force along x through (0, 0, 0.32)"


def test_a_nut_moves_on_a_screw_of_the_threads_pitch():
    (axis,) = sarrus.mobility(
        built([joint("H", "ground", "nut", (1, 2, 3), (0, 1, 0), pitch=0.02)], "nut")
    ).motion.axes
    assert np.allclose([*axis.direction, *axis.point, axis.pitch], [0, 1, 0, 1, 2, 3, 0.02])


@pytest.mark.parametrize(
    ("name", "wanted"),
    [
        ("three_rps", "translation along x and y; rotation about z"),
        ("pdm", "translation along z"),
        ("delta", "none"),
        ("tripteron", "none"),
    ],
)
def test_parasitic_motion(name, wanted):
    assert str(sarrus.mobility(name).parasitic) == wanted


def test_a_limb_with_loops_inside_counts_once():
    limbs = sarrus.mobility("pdm").limbs
    assert sorted(len(limb.constraints) for limb in limbs) == [0, 0, 2]


def test_a_planar_loop_is_redundant_out_of_its_plane():
    result = sarrus.mobility("four_bar")
    (loop,) = result.loops
    assert loop.joints == ("a", "b", "c", "d")
    assert str(loop.redundant).startswith("couple about x and y; force along z through")
    assert result.undetermined_reactions == dict.fromkeys("abcd", ("fz", "mx", "my"))


def test_redundant_actuators_leave_reactions_undetermined_and_a_stewart_platform_none():
    assert sarrus.mobility(case("two_sps_p")).undetermined_reactions["base1"] == ("fx", "fy", "fz")
    assert sarrus.mobility("stewart").undetermined_reactions == {}


@pytest.mark.parametrize("name", ["four_bar", "bennett", "hooke_joint", "three_rrc", "pdm"])
def test_the_suggestions_together_make_gruebler_right(name):
    mechanism = read_model(name)
    before = sarrus.mobility(mechanism)
    changes = {change.joint: change for change in before.suggestions}
    joints = tuple(
        Joint(j.name, changes[j.name].type, j.bodies, j.at, changes[j.name].axes) if j.name in changes else j
        for j in mechanism.joints
    )
    assert sum(j.freedoms for j in joints) - 6 * len(before.loops) == before.dof
    after = sarrus.mobility(replace(mechanism, joints=joints))
    assert (after.dof, after.idle, after.redundant_constraints) == (before.dof, 0, 0)
    assert not changes.keys() & {j.name for j in mechanism.actuated}


def test_no_suggestion_lets_a_shaky_structure_move():
    # Its last redundant constraint is the tension that holds it.
    assert sarrus.mobility("shaky_frame").suggestions[-1].redundant_constraints == 1


def test_the_search_for_suggestions_is_bounded():
    assert len(sarrus.mobility(scissor_mast(10)).suggestions) == MOST_CHANGES
