import json

import pytest
from support import CASES, expected
from typer.testing import CliRunner

from sarrus.cli.app import build

LIGHT = expected("two_rods_clearance", "statics")[0]


def statics(*arguments):
    model = CASES / "two_rods_clearance" / "model.yaml"
    return CliRunner().invoke(build(), ["statics", str(model), *LIGHT["args"][2:9], *arguments])


def test_exact_json():
    found = json.loads(statics("--clearance", "exact", "--json").stdout)
    assert found["deflection"] == pytest.approx(LIGHT["json"]["deflection"], rel=1e-6, abs=1e-15)
    assert found["contacts"]["top1"] == {"ball": pytest.approx(351.428571)}
    assert found["contacts"]["top2"] == {}
    assert found["unique"] is found["converged"] is True


def test_statistical_json():
    found = json.loads(
        statics("--clearance", "statistical", "--samples", "200", "--seed", "3", "--json").stdout
    )
    assert found["samples"] == sum(found["spreads"]["clearance"]["histograms"][2]) == 200
    assert found["interval"][0][2] < found["deflection"][2] < found["interval"][1][2]


@pytest.mark.parametrize(("method", "words"), [("exact", "is not unique"), ("Statistical", "5,000 samples")])
def test_tables(method, words):
    arguments = [
        "statics",
        "upr_rr_rpu",
        "--load",
        *["0", "0", "-1 kN", "0", "0", "0"],
        "--clearance",
        method,
    ]
    assert words in CliRunner().invoke(build(), arguments).stdout


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("--clearance exakt", "Did you mean 'exact'"),
        ("--clearance exact --seed 1", "go with the clearance method 'statistical'"),
        ("--clearance statistical --samples 0", "from 2 to 100,000"),
        ("--clearance statistical --seed -1", "zero or more"),
    ],
)
def test_bad_options(arguments, words):
    result = statics(*arguments.split())
    assert result.exit_code == 2
    assert words in result.stderr
