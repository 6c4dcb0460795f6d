"""Counts against outside references, textbooks and hand counts."""

from dataclasses import replace

import numpy as np
import pytest
from linkages import AWKWARD, built, four_bar, joint, pin, scissor_mast
from support import CASES, case, expected, moved, random_placement, shuffled

import sarrus
from sarrus.analysis.mobility.closure import spectrum
from sarrus.analysis.mobility.counts import count
from sarrus.formats.model_file import read_model
from sarrus.kinematics import Pose
from sarrus.model import Output

# dof, idle, redundant constraints, translations, rotations
GALLERY = {
    "bennett": (1, 0, 3, 0, 1),
    "bricard": (1, 0, 1, 0, 1),
    "delta": (3, 6, 0, 3, 0),
    "five_bar": (2, 0, 3, 1, 1),
    "four_bar": (1, 0, 3, 0, 1),
    "four_rprrr": (2, 0, 0, 1, 1),
    "four_rprrr_one_centre": (4, 0, 2, 1, 3),
    "hooke_joint": (1, 0, 3, 0, 1),
    "pdm": (4, 0, 9, 2, 2),
    "planar_3rrr": (3, 0, 6, 2, 1),
    "rssr": (1, 1, 0, 0, 1),
    "sarrus_linkage": (1, 0, 1, 1, 0),
    "screw_jack": (1, 0, 4, 1, 0),
    "shaky_frame": (0, 0, 4, 0, 1),
    "slider_crank": (1, 0, 3, 1, 0),
    "spherical_3rrr": (3, 0, 6, 0, 3),
    "stewart": (6, 0, 0, 3, 3),
    "three_rps": (3, 0, 0, 1, 2),
    "three_rrc": (3, 0, 3, 3, 0),
    "three_upu": (3, 0, 0, 3, 0),
    "tricept": (3, 0, 0, 1, 2),
    "triple_crank": (1, 0, 7, 1, 0),
    "tripteron": (3, 0, 3, 3, 0),
}
REFERENCES = [
    (path.name, check["json"])
    for path in sorted(CASES.iterdir())
    if path.is_dir()
    for check in expected(path.name, "mobility")
]


def elsewhere(mechanism, seed, scale):
    return shuffled(moved(mechanism, *random_placement(seed), scale=scale), seed)


@pytest.mark.parametrize(("name", "wanted"), REFERENCES)
def test_reference_cases(name, wanted):
    result = sarrus.mobility(case(name))
    assert {key: getattr(result, key) for key in wanted} == wanted


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("name", GALLERY)
def test_gallery_gives_the_textbook_answers_in_any_units_place_and_order(name):
    here = sarrus.mobility(name)
    there = sarrus.mobility(elsewhere(read_model(name), len(name), scale=1000.0))
    for result in (here, there):
        found = (result.dof, result.idle, result.redundant_constraints, result.translations, result.rotations)
        assert found == GALLERY[name]
        assert result.gruebler + result.redundant_constraints == result.instantaneous_dof + result.idle
        assert sum(len(loop.redundant) for loop in result.loops) == result.redundant_constraints
    assert [(loop.joints, loop.equations) for loop in here.loops] == [
        (x.joints, x.equations) for x in there.loops
    ]
    assert (here.poc_agrees, here.poc and here.poc.motion) == (
        there.poc_agrees,
        there.poc and there.poc.motion,
    )


@pytest.mark.parametrize("name", AWKWARD)
def test_finite_and_instantaneous_motion_are_told_apart(name):
    build, wanted = AWKWARD[name]
    mechanism = build()
    for variant in (mechanism, elsewhere(mechanism, 1, 1000.0), elsewhere(mechanism, 2, 0.1)):
        counts = count(Pose.home(variant))[0]
        assert (counts.dof, counts.instantaneous_dof, counts.idle, counts.redundant_constraints) == wanted


def test_a_long_mast_has_one_freedom_and_three_redundant_constraints_a_stage():
    counts = count(Pose.home(scissor_mast(40)))[0]
    assert (counts.dof, counts.instantaneous_dof, counts.redundant_constraints) == (1, 1, 120)


def test_an_output_at_its_dead_point_is_not_idle():
    joints = [pin("ground", "crank", (0, 0)), pin("crank", "rod", (1, 0)), pin("rod", "slider", (4, 0))]
    result = sarrus.mobility(built([*joints, joint("P", "ground", "slider", (4, 0), (1, 0, 0))], "slider"))
    assert (result.dof, result.instantaneous_dof, result.idle, result.singular) == (1, 1, 0, False)


def test_actuators_that_fail_only_at_home_are_told_from_too_few():
    toggle = sarrus.mobility(four_bar((0, 0), (0, 1), (1, 0.5), (2, 0)))
    assert (toggle.uncontrolled_dof, toggle.uncontrolled_dof_nearby) == (1, 0)
    five_bar = read_model("five_bar")
    joints = tuple(replace(j, actuator=None) if j.name == "motor1" else j for j in five_bar.joints)
    one_motor = sarrus.mobility(replace(five_bar, joints=joints))
    assert (one_motor.uncontrolled_dof, one_motor.uncontrolled_dof_nearby) == (1, 1)
    assert sarrus.mobility(five_bar).uncontrolled_dof == 0


def test_a_rods_spin_is_a_freedom_once_the_rod_is_the_output():
    rssr = read_model("rssr")
    result = sarrus.mobility(replace(rssr, output=Output("coupler", rssr.output.at)))
    assert (result.dof, result.idle) == (2, 0)


def test_singular_values_survive_a_failure_of_the_fast_method(monkeypatch):
    def fail(*_, **__):
        raise np.linalg.LinAlgError

    monkeypatch.setattr(np.linalg, "svd", fail)
    sigma, V = spectrum(np.array([[[3.0, 4.0]], [[0.0, 2.0]]]))
    assert np.allclose(sigma, [[5, 0], [2, 0]])
    assert np.allclose(np.abs(V[0]), [[0.6, 0.8], [0.8, 0.6]])
