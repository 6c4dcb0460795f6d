import numpy as np
import pytest

from sarrus.errors import InputError


def wrist(bar, *joints, mass=0.0):
    """Joints (type, axis, xyz, inside) from a base to a hand, through links of this mass."""
    links = ["base", *(f"l{n}" for n in range(1, len(joints))), "hand"]
    parts = [bar.link(name, 1 if name == "hand" else mass) for name in links]
    for n, (kind, axis, xyz, inside) in enumerate(joints):
        parts.append(bar.joint(f"wrist{n}", links[n], links[n + 1], xyz, kind=kind, axis=axis, inside=inside))
    return f'<robot name="r">{"".join(parts)}</robot>'


X, Y, Z = (("revolute", axis, "0 0 0", "") for axis in ("1 0 0", "0 1 0", "0 0 1"))


@pytest.mark.parametrize(
    ("joints", "types"),
    [
        ((X, Y), "U"),
        ((X, Y, Z), "S"),
        ((Z, Y, Z), "S"),
        ((Z, ("prismatic", "0 0 1", "0 0 0.1", "")), "C"),
        ((X, X), "RR"),
        ((X, ("revolute", "0 1 0", "0 0 0.1", "")), "RR"),
        ((X, ("revolute", "0 1 0", "0 0 0", '<limit lower="-1" upper="1"/>')), "RR"),
    ],
)
def test_joints_that_meet_in_dummy_links(bar, imported, joints, types):
    mechanism = imported(wrist(bar, *joints, mass=1e-9)).mechanism
    assert "".join(joint.type for joint in mechanism.joints) == types
    assert sum(body.mass for body in mechanism.bodies[1:]) == pytest.approx(
        1 + 1e-9 * (len(joints) - 1), abs=1e-12
    )


def test_a_real_cross_stays_a_body(bar, imported):
    assert len(imported(wrist(bar, X, Y, mass=0.01)).mechanism.joints) == 2


def test_the_output_is_a_telling_frame_unless_another_is_named(bar, imported):
    text = bar.urdf(bar.frame("tool0", "crank", "0.2 0 0"))
    chosen = imported(text).mechanism
    assert (chosen.output.body, list(chosen.output.at)) == ("crank", list(chosen.joint("b").at))
    named = imported(text, output="rocker").mechanism
    assert (named.output.body, list(named.output.at)) == ("rocker", list(named.body("rocker").com))
    with pytest.raises(InputError, match="'base' is no moving link"):
        imported(text, output="base")


def test_a_moving_link_may_be_called_ground(bar, imported):
    assert imported(bar.urdf().replace('"rocker"', '"Ground"')).mechanism.body("Ground_2").mass == 3


@pytest.mark.parametrize(
    "name", ["link-0", "7", "a if b else c", "Schwinge ü", "null", "a: b #c", "x,y", "$i"]
)
def test_names_stay_text(bar, imported, name):
    mechanism = imported(bar.urdf().replace('"rocker"', f'"{name}"').replace('"d"', f'"{name}"')).mechanism
    assert mechanism.joint(name).bodies == ("ground", name)


def test_a_loose_link_is_listed(bar, imported, said):
    assert said(imported(bar.urdf(bar.link("spare", 1))).left_out, "spare")


@pytest.mark.parametrize(
    ("given", "moments"),
    [((0, 0, 2), (1, 1, 2)), ((-1, 2, 2), (0, 2, 2)), ((1, 2, 5), (2, 3, 5)), ((1, 2, 3), (1, 2, 3))],
)
def test_an_unphysical_inertia_keeps_its_largest_moment(bar, imported, said, given, moments):
    inertia = 'ixx="{}" iyy="{}" izz="{}"'.format(*given)
    result = imported(wrist(bar, X).replace('ixx="0.001" iyy="0.01" izz="0.0105"', inertia))
    assert np.diag(result.mechanism.body("hand").inertia) == pytest.approx(moments)
    assert said(result.changed, "unphysical", "hand") == (given != moments)
