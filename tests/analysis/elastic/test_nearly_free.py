"""A pose within a rounding of a singularity is warned of, and a merely slender or geared one is not."""

from dataclasses import replace

import numpy as np
import pytest
from frames import ROUND, E
from linkages import built, joint, pin, slender_truss

import sarrus
from sarrus.errors import SarrusWarning
from sarrus.model import BUILT_IN_MATERIALS, Actuator, Beam, Body

X, Y, Z = np.eye(3)


def arches(rise, count=1):
    """Pairs of pinned bars over a span of 2. The output is the first crown."""
    joints, bodies = [], []
    for n in range(count):
        left, crown, right = (np.array([x, y, 0.1 * n]) for x, y in ((0, 0), (1, 0.5 if n else rise), (2, 0)))
        a, b = f"left{n}", f"right{n}"
        joints += [pin("ground", a, left), pin(a, b, crown), pin(b, "ground", right)]
        for name, foot in ((a, left), (b, right)):
            bodies.append(Body(name, beam=Beam.uniform(foot, crown, ROUND, BUILT_IN_MATERIALS["steel"])))
    return replace(built(joints, "left0"), bodies=tuple(bodies))


@pytest.mark.parametrize("count", [1, 16])
@pytest.mark.parametrize("analysis", [sarrus.statics, sarrus.stiffness, sarrus.modes])
def test_a_flat_arch_typed_off_its_line_is_warned_of(analysis, count):
    with pytest.warns(SarrusWarning, match="singular to within the tolerance.*'j1', 'j2', 'j3'"):
        analysis(arches(2e-4, count))


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(("rise", "tolerance"), [(0.02, None), (2e-4, 0.0)])
def test_an_arch_that_is_meant_to_be_shallow_is_not(rise, tolerance):
    found = sarrus.stiffness(replace(arches(rise), tolerance=tolerance))
    wanted = 2 * E * ROUND.A * rise**2 / np.hypot(1, rise) ** 3
    assert found.compliance[1, 1] == pytest.approx(1 / wanted)


@pytest.mark.filterwarnings("error")
def test_a_slender_truss_is_not():
    sarrus.statics(slender_truss(40, 0.1))


@pytest.mark.filterwarnings("error")
def test_a_screw_that_only_its_nut_holds_is_not():
    joints = [
        pin("ground", "screw", (0, 0)),
        joint("H", "screw", "nut", Z, Z, pitch=1e-4),
        joint("P", "ground", "nut", X + Z, Z, actuator=Actuator(1e6)),
    ]
    assert sarrus.statics(built(joints, "nut"), [0, 0, 1, 0, 0, 0]).deflection[2] == pytest.approx(1e-6)
