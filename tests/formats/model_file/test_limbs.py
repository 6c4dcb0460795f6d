import numpy as np
import pytest

from sarrus.errors import InputError
from sarrus.formats.model_file import read_model
from sarrus.formats.sources import bundled

MAST = """\
parameters: {n_stages: 3, masses: [1, 2, 3, 4]}
bodies: {cap: {}}
limbs:
  stage:
    count: n_stages
    translate: [0, 0, 0.5]
    bodies:
      bar: {mass: masses(i), com: origin}
    joints:
      pin: {type: S, bodies: [ground if i == 1 else bar$(i - 1), bar], at: origin}
      lid_$i_a: {when: i == n_stages, type: fixed, bodies: [bar, cap], at: 0.5 * ez}
output: {body: bar$n_stages, at: origin}
"""
PAIR = """\
limbs:
  side:
    mirror: {normal: [1, 2, 0], at: [0.1, 0, 0]}
    bodies:
      arm: {mass: 50, com: [0.4, 0.1, 0.2], inertia: [3, 4, 5, 0.2, 0.1, 0.3]}
    joints:
      j: {type: TYPE, bodies: [ground, arm], at: [0.3, 0.2, 0.1], axis: [1, -2, 3]}
output: {body: arm1, at: origin}
"""
NORMAL = np.array([1, 2, 0]) / 5**0.5
MIRROR = np.eye(3) - 2 * np.outer(NORMAL, NORMAL)


def mirrored(point):
    return MIRROR @ (point - [0.1, 0, 0]) + [0.1, 0, 0]


def test_stages_chain_up_to_a_count_that_can_be_set(read):
    mast = read(MAST, n_stages=4)
    assert {joint.name: (*joint.bodies, joint.at[2]) for joint in mast.joints} == {
        "pin1": ("ground", "bar1", 0),
        "pin2": ("bar1", "bar2", 0.5),
        "pin3": ("bar2", "bar3", 1),
        "pin4": ("bar3", "bar4", 1.5),
        "lid_4_a": ("bar4", "cap", 2),
    }
    assert (mast.output.body, mast.body("bar3").mass) == ("bar4", 3)


@pytest.mark.parametrize("kind", ["R", "P", "H, pitch: 0.05"])
def test_equal_coordinates_move_a_mirrored_pair_as_images(read, kind):
    pair = read(PAIR.replace("TYPE", kind))

    def velocity(number):
        joint, com = pair.joint(f"j{number}"), pair.body(f"arm{number}").com
        return (
            joint.axis
            if kind == "P"
            else np.cross(joint.axis, com - joint.at) + (joint.pitch or 0) * joint.axis
        )

    assert pair.body("arm2").com == pytest.approx(mirrored(pair.body("arm1").com))
    assert velocity(2) == pytest.approx(MIRROR @ velocity(1))


def test_a_mirrored_body_has_the_same_inertia_about_its_mirrored_axis(read):
    pair = read(PAIR.replace("TYPE", "R"))
    about = [
        pair.joint(f"j{n}").axis @ pair.body(f"arm{n}").inertia @ pair.joint(f"j{n}").axis for n in (1, 2)
    ]
    assert about[0] == pytest.approx(about[1])


def test_nested_limbs_place_the_inner_copy_first(read):
    text = """
    limbs:
      outer:
        count: 2
        rotate: {axis: ez, at: ex, angle: 90 deg}
        bodies: {hub: {}}
        joints: {root: {type: S, bodies: [ground, hub], at: origin}}
        limbs:
          inner:
            index: j
            count: 2
            translate: ex
            bodies: {tip: {mass: 10 * i + j, com: 2 * ex}}
            joints: {pin: {type: S, bodies: [hub, tip], at: origin}}
    output: {body: hub1, at: origin}
    """
    mechanism = read(text)
    assert mechanism.joint("pin2_2").bodies == ("hub2", "tip2_2")
    assert (mechanism.body("tip2_2").mass, *mechanism.body("tip2_2").com) == pytest.approx((22, 1, 2, 0))


def test_the_stewart_platform_is_short_and_has_its_legs_where_stated():
    assert len(bundled("model")["stewart"].read_text().splitlines()) <= 30
    stewart = read_model("stewart", {"base_radius": "0.5 m"})
    for number, degrees in enumerate([12, -12, 132, 108, 252, 228], 1):
        angle = np.radians(degrees)
        assert stewart.joint(f"u{number}").at == pytest.approx([0.5 * np.cos(angle), 0.5 * np.sin(angle), 0])
    assert len(stewart.telescopes) == 6


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("n_stages: 3", "n_stages: 5", r"line 8: limbs.stage \(copy 5\).*no item 5"),
        ("n_stages: 3", "n_stages: 2.5", "line 5.*whole number"),
        ("n_stages: 3", "n_stages: 1e9", "line 5.*at most 2,000"),
        ("ground if i == 1 else ", "", r"line 10.*\(copy 1\).*no body 'bar0'"),
        ("lid_$i_a", "lid$k", "line 11.*no parameter or point 'k'"),
        ("cap: {}", "cap: {}, bar2: {}", "line 8.*also given on line 2"),
        ("    count: n_stages\n", "", "give the limb a `count`"),
        ("    count: n_stages\n", "    count: 100\n    limbs: {a: {count: 100}}\n", "copies of limbs"),
    ],
)
def test_faults_in_limbs(read, old, new, message):
    with pytest.raises(InputError, match=message):
        read(MAST.replace(old, new))


def test_too_many_bodies(read):
    with pytest.raises(InputError, match="too many bodies: the limit is 5,000"):
        read("limbs: {a: {count: 1000, bodies: {a: , b: , c: , d: , e: , f: }}}")
