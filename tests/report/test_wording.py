import pytest

from sarrus.report.wording import number, share


@pytest.mark.parametrize(
    ("value", "text"), [(6.82434e7, "6.8243e7"), (-5.0107e-6, "-5.0107e-6"), (1e-10, "1e-10"), (-0.0, "0")]
)
def test_exponents_are_short(value, text):
    assert number(value) == text


@pytest.mark.parametrize(
    ("value", "tolerance", "text"),
    [(0.0017, 0.005, "0.17 %"), (1e-15, 0.001, "< 0.001 %"), (3.3e-7, 3.3e-7, "0.33 ppm"), (0.0, 0.0, "0 %")],
)
def test_a_share_has_a_unit_that_suits_its_tolerance(value, tolerance, text):
    assert share(value, tolerance) == text
