import numpy as np
import pytest

from sarrus.errors import InputError


def test_urdf_plus_loop(bar, imported):
    result = imported(bar.urdf(bar.loop()).replace('name="a"', 'name="a" independent="true"'))
    bar.check(result.mechanism)
    assert [joint.name for joint in result.mechanism.actuated] == ["a"]
    assert result.mechanism.output.body == "coupler"


def test_unmarked_joints_are_driven_where_the_dependent_ones_are_marked(bar, imported):
    text = bar.urdf(bar.loop())
    for name in "bd":
        text = text.replace(f'name="{name}"', f'name="{name}" independent="false"')
    assert [joint.name for joint in imported(text).mechanism.actuated] == ["a"]


def test_isaac_loop_joint(bar, imported):
    ends = '<link1 link="coupler" xyz="0.45 0 0"/><link2 link="rocker" xyz="0.3 0 0"/>'
    bar.check(imported(bar.urdf(f'<loop_joint name="c" type="spherical">{ends}</loop_joint>')).mechanism, "S")


@pytest.mark.parametrize("hinge", [False, True])
def test_onshape_closing_frames(bar, imported, hinge):
    frames = ""
    for side, (link, length) in enumerate([("coupler", 0.45), ("rocker", 0.3)], 1):
        frames += bar.frame(f"closing_pin_{side}", link, f"{length} 0 0")
        frames += bar.frame(f"closing_pin_{side}_z", link, f"{length} 0 0.1") * hinge
    mechanism = imported(bar.urdf(frames)).mechanism
    bar.check(mechanism, "R" if hinge else "S")
    assert mechanism.joints[-1].name == "closing_pin"


def test_a_lone_closing_frame_is_listed(bar, imported, said):
    assert said(imported(bar.urdf(bar.frame("closing_x_1", "rocker", "0 0 0"))).left_out, "closing_x_1")


def test_gepetto_point_closure(bar, imported, tmp_path):
    (tmp_path / "robot.yaml").write_text("closed_loop: [[c_A, c_B]]\ntype: ['3d']\nname_mot: [a]\n")
    frames = bar.frame("c_A", "coupler", "0.45 0 0", "1 2 3") + bar.frame("c_B", "rocker", "0.3 0 0")
    mechanism = imported(bar.urdf(frames)).mechanism
    bar.check(mechanism, "S")
    assert [joint.name for joint in mechanism.actuated] == ["a"]


@pytest.mark.parametrize(
    ("retyped", "closure"), [("", "R"), ("joint_name: [c]\njoint_type: [SPHERICAL]", "S")]
)
def test_gepetto_weld_that_names_a_joint(bar, imported, tmp_path, retyped, closure):
    (tmp_path / "robot.yaml").write_text(f"closed_loop: [[c, end]]\ntype: [6D]\n{retyped}\n")
    stub = bar.link("stub") + bar.joint("c", "coupler", "stub", "0.45 0 0")
    bar.check(imported(bar.urdf(stub + bar.frame("end", "rocker", "0.3 0 0", "0 0 2"))).mechanism, closure)


def test_gepetto_unknown_name_gets_its_line(bar, imported, tmp_path):
    (tmp_path / "robot.yaml").write_text("name_mot: []\nclosed_loop: [[coupler, roker]]\n")
    with pytest.raises(InputError, match=r"robot.yaml, line 2.*Did you mean 'rocker'"):
        imported(bar.urdf())


def test_another_yaml_file_is_no_sidecar(bar, imported, tmp_path):
    (tmp_path / "robot.yaml").write_text("controller: {rate: [}")
    bar.check(imported(bar.urdf(bar.loop())).mechanism)


def test_the_sidecar_of_another_urdf_is_passed_over(bar, imported, tmp_path):
    (tmp_path / "robot.yaml").write_text("closed_loop: [[x_A, x_B]]")
    bar.check(imported(bar.urdf(bar.loop()), "other.urdf").mechanism)


def test_gazebo_joint_sits_in_its_child(bar, imported):
    """The crank stands upright, and the rocker closes the loop there."""
    diagonal = np.hypot(bar.ground, bar.crank)
    slope = np.arctan2(bar.crank, bar.ground)
    at_b = np.arccos((bar.coupler**2 + diagonal**2 - bar.rocker**2) / (2 * bar.coupler * diagonal))
    at_d = np.arccos((bar.rocker**2 + diagonal**2 - bar.coupler**2) / (2 * bar.rocker * diagonal))
    angles = (np.pi / 2, at_b - slope - np.pi / 2, np.pi - slope - at_d)
    joint = (
        '<gazebo><joint name="c" type="revolute"><parent>coupler</parent><child>rocker</child>'
        f"<pose>0.3 0 0 {np.pi / 2} 0 0</pose><axis><xyz>0 1 0</xyz></axis></joint></gazebo>"
        '<gazebo reference="a"><springStiffness>2</springStiffness>'
        "<springReference>0.5</springReference></gazebo>"
    )
    mechanism = imported(bar.urdf(joint, angles)).mechanism
    bar.check(mechanism)
    assert (mechanism.joint("a").spring.stiffness, mechanism.joint("a").spring.preload) == (2, 1)


def drake(element, **values):
    inside = "".join(f"<drake:{tag} {attribute}/>" for tag, attribute in values.items())
    return f"<drake:{element}>{inside}</drake:{element}>"


def two_points(element, first, p, second, q, **more):
    values = {"body_A": f'name="{first}"', "p_AP": f'value="{p}"', "body_B": f'name="{second}"'}
    values |= {"p_BQ": f'value="{q}"', **{key: f'value="{value}"' for key, value in more.items()}}
    return drake(element, **{f"{element}_{key}": value for key, value in values.items()})


def test_drake_ball_constraint_with_an_undeclared_prefix(bar, imported):
    ball = two_points("ball_constraint", "coupler", "0.45 0 0", "rocker", "0.3 0 0")
    bar.check(imported(bar.urdf(ball)).mechanism, "S")


@pytest.mark.parametrize(("torque", "closure", "tilt"), [("500 0 500", "R", 500), ("0 0 0", "S", None)])
def test_drake_bushing_is_a_joint_with_its_stiffness(bar, imported, torque, closure, tilt):
    frames = "".join(
        f'<frame name="{name}" link="{link}" xyz="{x} 0 0" rpy="{np.pi / 2} 0 0"/>'
        for name, link, x in [("A", "coupler", 0.45), ("C", "rocker", 0.3)]
    )
    bushing = drake(
        "linear_bushing_rpy",
        bushing_frameA='name="A"',
        bushing_frameC='name="C"',
        bushing_torque_stiffness=f'value="{torque}"',
        bushing_force_stiffness='value="3e4 3e4 3e4"',
    )
    mechanism = imported(bar.urdf(frames + bushing)).mechanism
    bar.check(mechanism, closure)
    assert (mechanism.joint("bushing").stiffness.radial, mechanism.joint("bushing").stiffness.tilt) == (
        3e4,
        tilt,
    )


def test_drake_spring_keeps_its_free_length_through_assembly(bar, imported):
    line = two_points(
        "linear_spring_damper", "base", "0 0 0", "rocker", "0.3 0 0", free_length=0.1, stiffness=50
    )
    (spring,) = imported(bar.urdf(bar.loop() + line)).mechanism.springs
    assert spring.home_length + spring.spring.preload / 50 == pytest.approx(0.1)
