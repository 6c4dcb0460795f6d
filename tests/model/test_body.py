import numpy as np
import pytest
from scipy.spatial.transform import Rotation

from sarrus.errors import ModelError
from sarrus.model import BUILT_IN_MATERIALS, Beam, Body, Section

BEAM = Beam.uniform([0, 0, 0], [0.5, 0, 0], Section.circle(0.04), BUILT_IN_MATERIALS["steel"])


def test_a_beam_has_the_mass_and_inertia_of_its_cylinder():
    solid, mass = Body("rod", beam=BEAM).mass_properties, 7850 * np.pi * 0.02**2 * 0.5
    across = mass * (3 * 0.02**2 + 0.5**2) / 12
    assert solid.mass == pytest.approx(mass)
    assert solid.inertia == pytest.approx(np.diag([mass * 0.02**2 / 2, across, across]))


@pytest.mark.parametrize("seed", range(10))
def test_given_mass_properties_are_spread_without_change_into_real_pieces(seed):
    random = np.random.default_rng(seed)
    axes, spread = Rotation.from_rotvec(random.normal(size=3)).as_matrix(), 10 ** random.uniform(-4, -1, 3)
    inertia, com = axes @ np.diag(spread.sum() - spread) @ axes.T, random.uniform(0, 0.5, 3) * [1, 0.1, 0.1]
    body = Body("rod", 2.0, com, inertia, BEAM)
    assert body.mass_properties.com == pytest.approx(com)
    assert body.mass_properties.inertia == pytest.approx(inertia)
    small, middle, large = np.linalg.eigvalsh(body.strips[0].section_inertia)
    assert small + middle >= large - 1e-9


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        ({"mass": -1.0, "com": [0, 0, 0]}, "mass must be zero or more"),
        ({"mass": 1.0}, "needs `com`"),
        ({"mass": 1.0, "com": [0, 0, np.nan]}, "finite"),
        ({"mass": 1.0, "com": [0, 0, 0], "inertia": np.diag([1, 1, 3])}, "no real body"),
        ({"inertia": np.eye(3)}, "no mass"),
    ],
)
def test_unphysical_bodies_are_refused(fields, words):
    with pytest.raises(ModelError, match=words):
        Body("block", **fields)
