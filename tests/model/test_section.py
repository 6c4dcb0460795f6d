import pytest

from sarrus.errors import ModelError
from sarrus.model import Section


# Timoshenko and Goodier's coefficients k in J = k a b^3.
@pytest.mark.parametrize(("ratio", "k"), [(1, 0.1406), (2, 0.229), (4, 0.281), (10, 0.312)])
def test_rectangle_has_saint_venants_torsion_constant(ratio, k):
    for sides in ((0.01, 0.01 * ratio), (0.01 * ratio, 0.01)):
        assert pytest.approx(k * ratio * 0.01**4, rel=2e-3) == Section.rectangle(*sides).J


def test_height_stiffens_bending_about_y():
    section = Section.rectangle(0.02, 0.05)
    assert (section.Iy, section.Iz) == pytest.approx((0.02 * 0.05**3 / 12, 0.05 * 0.02**3 / 12))


def test_thin_box_has_bredts_torsion_constant():
    assert pytest.approx(0.1**3 * 1e-4, rel=1e-5) == Section.box(0.1001, 0.1001, 1e-4).J


def test_shear_factors_reach_cowpers_thin_wall_values():
    assert Section.tube(1, 0.9999).shear_factors(0.3)[0] == pytest.approx(2 * 1.3 / 4.9, rel=1e-4)
    assert Section.box(1, 1, 1e-4).shear_factors(0.3)[0] == pytest.approx(20 * 1.3 / (48 + 39 * 0.3))


def test_a_tall_box_takes_shear_best_along_its_height():
    along_width, along_height = Section.box(0.02, 0.1, 0.001).shear_factors(0.3)
    assert along_height > 3 * along_width


@pytest.mark.parametrize(
    "make",
    [lambda: Section.circle(0), lambda: Section.tube(0.01, 0.02), lambda: Section.box(0.02, 0.1, 0.01)],
)
def test_impossible_sections_are_refused(make):
    with pytest.raises(ModelError):
        make()
