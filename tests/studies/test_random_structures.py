"""The analysis and the engine share no mechanics, so on a random structure they agree only if right."""

import numpy as np
import pytest
from support import study_file

import sarrus
from sarrus.formats.model_file import model_text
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
)

SECTIONS = [
    Section.circle(0.04),
    Section.tube(0.05, 0.04),
    Section.rectangle(0.03, 0.06),
    Section.box(0.06, 0.04, 0.004),
]
# The joints of a limb, from the ground to the platform. None leaves its two bodies a motion of their own.
LIMBS = ["R P U", "U P R", "C R R", "S H R", "fixed U C", "R R R", "P S fixed", "H U fixed", "U fixed R"]


def random_body(random, name, start, end):
    if random.random() < 0.2:
        return Body(name, random.uniform(0.5, 2), (start + end) / 2, np.diag(random.uniform(0.01, 0.02, 3)))
    steps = tuple(
        Segment(
            SECTIONS[random.integers(4)], BUILT_IN_MATERIALS[random.choice(["steel", "aluminium"])], share
        )
        for share in random.uniform(0.5, 1, random.integers(1, 3))
    )
    # Half the beams overhang their joints and pass beside them.
    ends = np.array([start, end]) + (random.random() < 0.5) * 0.03 * random.normal(size=(2, 3))
    return Body(name, beam=Beam(*random.permutation(ends), steps, random.normal(size=3)))


def random_joint(random, name, kind, bodies, at):
    axes = random.normal(size=({"U": 2, "S": 0, "fixed": 0}.get(kind, 1), 3))
    driven = kind in "PH" or (kind == "R" and random.random() < 0.4)
    return Joint(
        name,
        kind,
        tuple(random.permutation(bodies).tolist()),
        at,
        tuple(axes),
        pitch=0.01 if kind == "H" else None,
        actuator=Actuator(random.choice([None, 1e7 if kind == "P" else 1e5])) if driven else None,
        stiffness=JointStiffness(radial=3e7) if random.random() < 0.3 else None,
    )


def random_structure(seed):
    random = np.random.default_rng(seed)
    bodies, joints = [Body("platform", 4.0, [0.02, 0.01, 0.6], np.diag([0.05, 0.06, 0.09]))], []
    for limb, kinds in enumerate(random.choice(LIMBS, 4)):
        around = np.array([np.cos(limb * np.pi / 2), np.sin(limb * np.pi / 2), 0])
        points = np.outer([0.5, 0.45, 0.2], around) + np.outer([0, 0.3, 0.6], [0, 0, 1])
        points += 0.05 * random.normal(size=(3, 3))
        chain = ["ground", f"lower{limb}", f"upper{limb}", "platform"]
        bodies += [random_body(random, chain[k + 1], *points[k : k + 2]) for k in range(2)]
        joints += [
            random_joint(random, f"j{limb}{k}", kind, chain[k : k + 2], points[k])
            for k, kind in enumerate(kinds.split())
        ]
    output = Output("platform", [0.05, -0.03, 0.65])
    return Mechanism("random", tuple(bodies), tuple(joints), output, 0.1 * random.normal(size=3))


@pytest.mark.parametrize("seed", range(6))
def test_statics_and_the_engine_agree(seed, tmp_path):
    (tmp_path / "random.yaml").write_text(model_text(random_structure(seed)))
    tolerances = "{efforts: 0.001, reactions: 0.001, deflection: 0.001}"
    settings = (
        f"duration: 0.5\nstep: 0.005\nrows: 100\nload: [1, -2, 1.5, 0.2, 0.1, -0.3]\ntolerances: {tolerances}"
    )
    result = sarrus.run(study_file(tmp_path, "random.yaml", "load", settings))
    assert result.passed, result.checks
