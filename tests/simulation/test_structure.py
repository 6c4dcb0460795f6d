"""The engine's settled state against closed forms."""

from dataclasses import replace

import numpy as np
import pytest
from engine import moved_by, settled, steady
from support import case, expected, moved, random_placement, shuffled

from sarrus.errors import NoSolutionError
from sarrus.kinematics.spatial import rotation_vector
from sarrus.model import (
    BUILT_IN_MATERIALS,
    Actuator,
    Beam,
    Body,
    Joint,
    JointStiffness,
    Mechanism,
    Output,
    Section,
    Segment,
    StructuralDamping,
)
from sarrus.model.scenario import output_load

X, Y, Z = np.eye(3)
ORIGIN = np.zeros(3)
STEEL, BAR = BUILT_IN_MATERIALS["steel"], Section.rectangle(0.03, 0.05)
E, G = STEEL.E, STEEL.G


def cantilever(start=ORIGIN, end=X, segments=None, joint=None, **fields):
    beam = Beam(start, end, segments or (Segment(BAR, STEEL),), Z)
    joint = joint or Joint("root", "fixed", ("ground", "bar"), ORIGIN)
    fields = {"beam_theory": "euler-bernoulli"} | fields
    return Mechanism("cantilever", (Body("bar", beam=beam),), (joint,), Output("bar", X), **fields)


def deflection(mechanism, *arguments, **options):
    reading = settled(mechanism, *arguments, **options)
    return np.r_[reading.output_point - mechanism.output.at, rotation_vector(reading.output_rotation)]


@pytest.mark.parametrize("ends", [(ORIGIN, X), (X, ORIGIN)])
@pytest.mark.parametrize("theory", ["euler-bernoulli", "timoshenko"])
def test_one_span_has_a_cantilevers_compliance(theory, ends):
    shear = (theory == "timoshenko") / (10 * 1.3 / (12 + 11 * 0.3) * G * BAR.A)
    stretch = [1 / (E * BAR.A), 1 / (3 * E * BAR.Iz) + shear, 1 / (3 * E * BAR.Iy) + shear]
    compliance = [*stretch, 1 / (G * BAR.J), 1 / (E * BAR.Iy), 1 / (E * BAR.Iz)]
    for k, load in enumerate(np.eye(6)):
        assert deflection(cantilever(*ends, beam_theory=theory), load)[k] == pytest.approx(
            compliance[k], rel=1e-6
        )


def test_one_span_is_exact_under_its_own_weight():
    weight = STEEL.density * BAR.A * 0.1
    assert deflection(cantilever(gravity=-0.1 * Z))[2] == pytest.approx(-weight / (8 * E * BAR.Iy), rel=1e-6)
    assert deflection(cantilever(gravity=0.1 * X))[0] == pytest.approx(weight / (2 * E * BAR.A), rel=1e-5)


def test_a_stepped_beam_bends_as_the_unit_load_method_says():
    thick = Section.rectangle(0.03, 0.08)
    stepped = cantilever(segments=(Segment(thick, STEEL), Segment(BAR, STEEL)))
    assert deflection(stepped, np.eye(6)[2])[2] == pytest.approx(
        (7 / thick.Iy + 1 / BAR.Iy) / (24 * E), rel=1e-6
    )


@pytest.mark.parametrize("spans", [1, 4])
@pytest.mark.parametrize("stroke", [0.3, -0.4])
def test_a_telescopic_rod_bends_over_the_length_that_sticks_out(stroke, spans):
    rod = cantilever(joint=Joint("p", "P", ("ground", "bar"), ORIGIN, (X,), actuator=Actuator()))
    sag = deflection(rod, np.eye(6)[2], spans, [stroke])[2]
    assert sag == pytest.approx((1 + stroke) ** 3 / (3 * E * BAR.Iy), rel=1e-3)


def test_spans_that_are_drawn_out_of_a_telescope_wake_without_a_jolt():
    rod = cantilever(joint=Joint("p", "P", ("ground", "bar"), ORIGIN, (X,), actuator=Actuator()))
    push = output_load(rod, np.eye(6)[2])
    found = moved_by(rod, 2.0, 0.05, 8, loads=(push,), commands=steady(0.2))
    sag = (1 + 0.2 * found.times) ** 3 / (3 * E * BAR.Iy)
    assert found.output_point[:, 2] == pytest.approx(sag, rel=1e-3)


def test_a_seat_adds_its_give():
    seat = Joint("root", "fixed", ("bar", "ground"), ORIGIN, stiffness=JointStiffness(radial=1e6, tilt=1e5))
    sag = deflection(cantilever(joint=seat), np.eye(6)[2])[2]
    assert sag == pytest.approx(1 / (3 * E * BAR.Iy) + 1e-6 + 1e-5, rel=1e-6)


@pytest.mark.parametrize("bodies", [("ground", "nut"), ("nut", "ground")])
def test_a_screw_holds_a_force_with_pitch_times_it(bodies):
    screw = Joint("h", "H", bodies, ORIGIN, (Z,), pitch=0.002, actuator=Actuator())
    jack = Mechanism("jack", (Body("nut", 1.0, ORIGIN, 0.01 * np.eye(3)),), (screw,), Output("nut", ORIGIN))
    reading, sign = settled(jack, [0, 0, -500, 0, 0, 0], commands=[2.0]), 1 if bodies[0] == "ground" else -1
    assert reading.efforts["h"] == pytest.approx(sign * 1.0)
    assert reading.output_point[2] == pytest.approx(sign * 0.004)
    assert reading.reactions["h"] == pytest.approx([0, 0, sign * 500, 0, 0, 0], abs=1e-6)


@pytest.mark.parametrize(("seed", "spans"), [(0, 1), (1, 1), (2, 5)])
@pytest.mark.parametrize("name", ["tripteron", "wang_2upr_rr_2rpu", "guo_7ss", "two_sps_p"])
def test_reactions_are_the_outside_solvers_however_the_model_is_placed_ordered_or_split(name, seed, spans):
    (R, shift), reference = random_placement(seed), expected(name, "statics")[0]
    mechanism = shuffled(moved(case(name), R, shift), seed)
    light = 1e-2  # so that second-order geometry is small
    load = light * np.array(reference["args"][3:9], dtype=float).reshape(2, 3) @ R.T
    reading = settled(replace(mechanism, gravity=light * mechanism.gravity), load.ravel(), spans)
    wanted = np.array(list(reference["json"]["reactions"].values()))
    found = np.array([reading.reactions[joint] for joint in reference["json"]["reactions"]])
    found = (found.reshape(-1, 2, 3) @ R).reshape(-1, 6) / light
    assert np.abs(found - wanted).max() < 2e-3 * np.abs(wanted).max()


def test_rigid_links_leave_out_of_plane_reactions_undetermined():
    reading = settled(case("four_bar").with_rigid_links(), [12, -7, -50, 1.5, -2.0, 0.8])
    for joint, wrench in expected("four_bar", "statics")[0]["json"]["reactions"].items():
        assert np.isnan(reading.reactions[joint]).tolist() == [False, False, True, True, True, False]
        assert reading.reactions[joint][[0, 1, 5]] == pytest.approx(np.take(wrench, [0, 1, 5]), abs=1e-6)


def test_rigid_links_leave_redundant_actuators_efforts_undetermined():
    reading = settled(case("wang_2upr_rr_2rpu").with_rigid_links(), [1, 2, 3, 4, 5, 6])
    assert np.isnan(list(reading.efforts.values())).all()


@pytest.mark.parametrize("ends", [(ORIGIN, X), (X, ORIGIN)])
def test_section_wrenches_hold_the_weight_and_inertia_of_what_lies_beyond(ends):
    hub = Joint("hub", "R", ("ground", "bar"), ORIGIN, (Z,), actuator=Actuator())
    spinning = cantilever(*ends, joint=hub, gravity=-10 * Z, structural_damping=StructuralDamping(0.5, 40))
    found, line = moved_by(spinning, 0.1, spans=3, commands=steady(5.0)), STEEL.density * BAR.A
    x = np.abs(found.span_stations[-1] - ends[0][0])
    pull, shear, bending = np.abs(found.span_wrenches[-1].transpose(2, 0, 1)[[0, 2, 4]])
    assert pull == pytest.approx(line * 25 * (1 - x**2) / 2, abs=0.1)
    assert shear == pytest.approx(line * 10 * (1 - x), abs=0.1)
    assert bending == pytest.approx(line * 10 * (1 - x) ** 2 / 2, abs=0.1)
    assert found.span_wrenches[-1, :, :, 0].max() > 100  # tension is positive


def test_a_heavy_beam_bends_on_both_sides_of_a_sleeve_that_it_has_slid_through():
    sleeve = Joint("p", "P", ("ground", "bar"), X / 2, (X,), actuator=Actuator())
    found = settled(cantilever(joint=sleeve, gravity=-Z), spans=4, commands=[0.33])
    weight, stiffness = STEEL.density * BAR.A, E * BAR.Iy
    assert found.output_point[2] == pytest.approx(-weight * 0.83**4 / (8 * stiffness), rel=5e-4)
    # The beam would give up strain energy, and more height, by sliding further.
    assert found.efforts["p"] == pytest.approx(-(weight**2) * (0.83**4 - 0.17**4) / (8 * stiffness), rel=5e-3)


def test_a_warm_bar_between_two_walls_is_squeezed():
    steel = replace(STEEL, expansion=1e-5)
    bar = Body("bar", beam=Beam(ORIGIN, X, (Segment(BAR, steel),), Z, warming=2.0))
    walls = tuple(Joint(name, "fixed", ("ground", "bar"), at) for name, at in (("a", ORIGIN), ("b", X)))
    found = settled(Mechanism("warm", (bar,), walls, Output("bar", X)))
    assert found.reactions["a"][0] == pytest.approx(E * BAR.A * 2e-5)


@pytest.mark.parametrize("flipped", ["", "c", "d"])
def test_misfits_lock_in_the_outside_solvers_reactions(flipped):
    mechanism, wanted = (
        case("four_bar_misfit"),
        expected("four_bar_misfit", "statics")[0]["json"]["reactions"],
    )
    joints = [
        replace(j, bodies=j.bodies[::-1], misfit=-j.misfit) if j.name == flipped else j
        for j in mechanism.joints
    ]
    found = settled(replace(mechanism, joints=joints)).reactions
    assert found["a"] == pytest.approx(wanted["a"], abs=0.3)
    with pytest.raises(NoSolutionError, match="rigid links cannot be assembled"):
        settled(mechanism.with_rigid_links())


def test_a_straight_strut_past_its_euler_load_is_found_on_the_elastica():
    """At 1.152 times that load the tip has turned 60 degrees: Timoshenko and Gere's table 2-4."""
    slender = Section.rectangle(0.002, 0.01)
    load = 1.152 * np.pi**2 * E * slender.Iz / 4
    tip = settled(cantilever(segments=(Segment(slender, STEEL),)), [-load, 0, 0, 0, 0, 0], 16).output_point
    assert np.abs(tip) == pytest.approx([0.741, 0.593, 0], abs=3e-3)


def test_an_idle_link_swings_to_where_it_hangs_and_a_free_slide_has_no_equilibrium():
    def loose(kind, axis):
        joint = Joint("j", kind, ("ground", "bob"), ORIGIN, (axis,))
        return Mechanism("loose", (Body("bob", 1.0, Z),), (joint,), Output("bob", Z), -Z)

    assert settled(loose("R", X)).output_point == pytest.approx(-Z, abs=1e-7)
    with pytest.raises(NoSolutionError, match="no static equilibrium: joint 'j'"):
        settled(loose("P", Z))
