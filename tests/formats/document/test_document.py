import pytest

from sarrus.errors import InputError, SarrusWarning
from sarrus.formats.document import read_document

PARAMETERS = """\
units: {length: mm, angle: deg}
parameters: {twice: 2 * r, r: 120, h: 60, gap: 2 cm, k: 400 N/m, sizes: [1, 2]}
length: twice + r / 1
slope: asin(h / r)
"""


@pytest.mark.parametrize("r", [100, 100.0, "100", "0.1m", "10 cm", "h + 40", "h + 4 cm"])
def test_an_override_means_the_same_in_any_unit(saved, r):
    root = read_document(saved(PARAMETERS), {"r": r})
    assert root["length"].quantity("length") == pytest.approx(0.3)
    assert root["slope"].quantity("angle") == pytest.approx(0.6435011087932844)


@pytest.mark.parametrize(
    ("overrides", "message"),
    [
        ({"r": "5 kg"}, "line 3.*a mass"),
        ({"gap": "5 deg"}, "line 2.*cannot set it to '5 deg'.*a length"),
        ({"k": 300}, "two ways"),
        ({"r": "[1, 2]"}, "one number"),
        ({"r": "twice"}, "by way of itself"),
        ({"gapp": 1}, "Did you mean 'gap'.*twice, r, h"),
        ({"r": float("nan")}, "cannot set"),
    ],
)
def test_a_wrong_override_is_refused(saved, overrides, message):
    with pytest.raises(InputError, match=message):
        read_document(saved(PARAMETERS), overrides)["length"].quantity("length")


def test_a_plain_override_of_a_parameter_in_another_unit_says_how_it_was_read(saved):
    with pytest.warns(SarrusWarning, match="taken as 0.003 m"):
        root = read_document(saved(PARAMETERS), {"gap": 3})
    assert root["parameters"]["gap"].where.endswith("line 2: parameters.gap")


@pytest.mark.parametrize("units", ["{Length: mm, angle: deg}", "[deg, mm]", "{length: 0.1 cm}", "mm"])
def test_ways_to_give_units(saved, units):
    assert read_document(saved(f"units: {units}\nx: 5"))["x"].quantity("length") == 0.005


def test_a_named_default_settles_a_mixed_dimension(saved):
    root = read_document(saved("units: {length: mm, stiffness: N/mm}\nk: 4"))
    assert root["k"].quantity("stiffness") == pytest.approx(4000)


def test_anchors_and_merges(saved):
    root = read_document(saved("a: &a {x: 1, y: 2}\nb: {<<: *a, y: 3}"))
    assert {key: node.integer() for key, node in root["b"].items()} == {"x": 1, "y": 3}


def test_no_type_is_guessed(saved):
    root = read_document(saved("a: 010\nb: no\nc: 1.10"))
    assert (root["a"].integer(), root["b"].text(), root["b"].flag(), root["c"].text()) == (
        10,
        "no",
        False,
        "1.10",
    )


def _doubling(levels):
    return "a0: &a0 [1, 1]\n" + "".join(f"a{n}: &a{n} [*a{n - 1}, *a{n - 1}]\n" for n in range(1, levels))


REFUSED = {
    "line 3: 'a' is given twice, here and on line 1": "a: 1\nb: 2\na: 3",
    "line 1: the tag": "a: !!python/object/apply:os.system [ls]",
    "line 2: 'polar.r' is cut short": "a: 1\nb: {at: polar(r, 30)}",
    "line 1.*in quotes": "b: {at: tops[2]}",
    "line 2.*from line 1 on": "a: [1, 2\nb: 2\nc: 3",
    "line 3.*not tabs": "a:\n  b: 1\n\tc: 2",
    "a second document": "a: 1\n---\nb: 1",
    "no finished anchor": "a: &a [*a]",
    "empty": "# nothing\n",
    "sarrus import": "<robot/>",
    "not a text file": bytes(range(256)),
    "reads format 1": "format: 2",
    "not starting with a digit": "parameters: {1a: 2}",
    "three numbers": "points: {a: [1, 2]}",
    "measures a mass": "units: {length: kg}",
    "nesting: the limit is 30": "a: " + "[" * 40,
    "values.*the limit is 500,000": _doubling(60),
    "aliases: the limit is 10,000": "a: &a 1\nb: [" + "*a, " * 10_001 + "]",
    "the limit is 4 MB": "#" * 4_000_001,
}


@pytest.mark.parametrize("message", REFUSED)
def test_refused(saved, message):
    with pytest.raises(InputError, match=f"model.yaml.*{message}"):
        read_document(saved(REFUSED[message]))
