import math
import subprocess
import sys

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sarrus.errors import InputError
from sarrus.formats.quantities import parse_quantity
from sarrus.formats.quantities.dimensions import DIMENSIONS, DefaultUnits
from sarrus.formats.quantities.functions import FUNCTIONS
from sarrus.formats.quantities.parser import KEYWORDS
from sarrus.formats.quantities.scope import Scope
from sarrus.formats.quantities.units import COMMON, pint_unit

MM_AND_DEGREES = DefaultUnits({"length": 1e-3, "angle": math.pi / 180})
quick = settings(max_examples=150, deadline=None, derandomize=True, database=None)


def evaluate(text, dimension, units=MM_AND_DEGREES, **names):
    scope = Scope(units)
    for name, definition in names.items():
        scope.define(name, scope.evaluate(definition))
    return scope.evaluate(text).in_si(dimension, units)


@pytest.mark.parametrize(
    ("text", "dimension", "expected"),
    [
        ("200 GPa", "modulus", 2e11),
        ("2e11", "modulus", 2e11),
        ("210000 N/mm²", "modulus", 2.1e11),
        ("2.1*10^5 MPa", "modulus", 2.1e11),
        ("200 gpa", "modulus", 2e11),
        ("7.85 g/cm3", "density", 7850),
        ("\u22120.5", "length", -0.5),
        ("30°", "angle", math.pi / 6),
        ("1 ft + 2 in", "length", 0.3556),
        ("5 N m/deg", "angular_stiffness", 900 / math.pi),
        ("5 N·m", "angular_stiffness", 5),
        ("5 kN.m", "moment", 5000),
        ("3 N/(mm s)", "force/length/time", 3000),
        ("5 mm/turn", "pitch", 0.005 / (2 * math.pi)),
        ("60 rpm", "angular speed", 2 * math.pi),
        ("1 / 4 ms", "frequency", 250),
        ("2 m * 90 deg", "length", math.pi),
        ("1 psi", "modulus", 4.4482216152605 / 0.0254**2),
        ("-2^2", "number", -4),
        ("2^3^2", "number", 512),
        ("2**-1", "number", 0.5),
        ("1 < 2 < 2", "number", 0),
        ("not 1 > 2 and (0 or 3)", "number", 1),
        ("1 / 0 if 0 else 7 % 4", "number", 3),
    ],
)
def test_quantities(text, dimension, expected):
    assert parse_quantity(text, dimension) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    ("text", "dimension", "expected"),
    [
        ("2*r + 5 cm", "length", 0.29),
        ("sin(30)", "number", 0.5),
        ("sin((pi / 6) rad)", "number", 0.5),
        ("90 - atan2(r, 0.12 m)", "angle", math.pi / 4),
        ("pi * r^2", "area", math.pi * 0.0144),
        ("sqrt((0.2 m)^2 - r^2)", "length", 0.16),
        ("240 mm / r", "length", 0.002),
        ("2 N/m", "stiffness", 2),
        ("2e11", "modulus", 2e11),
        ("0", "stiffness", 0),
        ("polar(r, 90, 1 m)", "length", [0, 0.12, 1]),
        ("[1, 2, 3] cm + r * ez", "length", [0.01, 0.02, 0.15]),
        ("5 * unit(vec(3, 4, 0) m)", "length", [0.003, 0.004, 0]),
        ("cross(ex * 2 m, ey * 3 N)", "moment", [0, 0, 6]),
        ("rotate(ex, ez, 90).y + [4, 5][2] + norm([3, 4])", "number", 11),
        ("max(r, 0.1 m, 3)", "length", 0.12),
    ],
)
def test_under_default_units(text, dimension, expected):
    assert evaluate(text, dimension, r="120", m="3") == pytest.approx(np.array(expected), rel=1e-12)


@pytest.mark.parametrize(
    ("text", "dimension", "message"),
    [
        ("400", "stiffness", "two ways"),
        ("2 * r^2", "inertia", "two ways"),
        ("sin(pi / 6)", "number", "radians"),
        ("3 mm / 2 m", "angle", "radians"),
        ("5 kg", "length", r"a mass \(kg\), but a length"),
        ("60 rpm", "frequency", "angular speed"),
        ("5 N m/deg", "moment", "angular stiffness"),
        ("1 m + 1 s", "length", "cannot combine"),
        ("r / 2 m", "number", "a plain number is needed"),
        ("2 r", "length", r"write \* before"),
        ("rr", "length", "Did you mean 'r'"),
        ("1,5", "length", "decimals with a point"),
        ("5 furlongz", "length", "not a unit"),
        ("sqrt(-1)", "number", "no finite value"),
        ("9^9^9^9", "number", "no finite value"),
        ("1e999", "number", "no finite value"),
        ("ex * ey", "number", "dot"),
        ("ex + 1", "length", "both"),
        ("[1, 2][0]", "number", "items 1 to 2"),
        ("sin(1, 2)", "number", "arguments"),
        ("__import__('os').system('true')", "number", "not expected"),
        ("r.__class__", "number", "x, y or z"),
        ("(" * 100 + "1" + ")" * 100, "number", "nested"),
        ("-" * 999 + "1", "number", "nested"),
        ("1+" * 600 + "1", "number", "limit is 1,000"),
    ],
)
def test_what_could_be_misread_is_refused(text, dimension, message):
    with pytest.raises(InputError, match=message):
        evaluate(text, dimension, r="120")


def test_the_table_of_units_agrees_with_pint():
    compound = {"Nm": "N m", "Nmm": "N mm", "mNm": "mN m", "kNm": "kN m", "Ns": "N s", "Nms": "N m s"}
    spelt = {"°": "degree", "º": "degree", "rev": "revolution", **compound}
    for name in COMMON.keys() - {"percent"}:
        first, *others = map(pint_unit, spelt.get(name, name).split())
        for other in others:
            first = first.times(other)
        assert first.powers == COMMON[name].powers, name
        assert first.scale == pytest.approx(COMMON[name].scale, rel=1e-14), name


def test_each_dimension_has_its_si_unit():
    for name, (symbol, _) in DIMENSIONS.items():
        assert parse_quantity(f"1 {symbol}", name) == 1


def test_reading_a_model_loads_no_heavy_library():
    code = (
        "import sys, sarrus; sarrus.load('stewart');"
        "print({'pint', 'trimesh', 'scipy', 'numba'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"


def _joined(parts):
    return st.tuples(parts, st.sampled_from(["+", "-", "*", " - "]), parts, st.booleans()).map(
        lambda t: f"({t[0]}{t[1]}{t[2]})" if t[3] else f"{t[0]}{t[1]}{t[2]}"
    )


@quick
@given(st.recursive(st.integers(-9, 9).map(str), _joined, max_leaves=12))
def test_arithmetic_agrees_with_python(text):
    assert parse_quantity(text, "number") == eval(text)


_WORDS = [*"()[],+-*/^%<.01rx", "2.5", "1e300", "mm", "deg", "N", "ex", "pi", *KEYWORDS, *FUNCTIONS]


@settings(quick, max_examples=600)
@given(st.lists(st.sampled_from(_WORDS), max_size=9).map(" ".join) | st.text(max_size=20))
def test_any_text_gives_finite_numbers_or_an_input_error(text):
    try:
        value = evaluate(text, "length", r="120")
    except InputError:
        return
    assert np.isfinite(value).all()


@quick
@given(st.floats(-1e30, 1e30), st.sampled_from(list(DIMENSIONS)))
def test_a_value_reads_back_from_its_text(number, dimension):
    value = Scope().evaluate(f"{number!r} {DIMENSIONS[dimension][0]}".strip())
    assert parse_quantity(str(value), dimension) == number
