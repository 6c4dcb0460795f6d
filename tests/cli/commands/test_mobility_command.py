import json

import pytest
from linkages import rounded
from support import case, expected
from typer.testing import CliRunner

from sarrus.cli.app import build
from sarrus.formats.model_file import model_text


def run(*arguments):
    return CliRunner().invoke(build(), ["mobility", *map(str, arguments)])


def test_snap_writes_a_model_that_needs_no_tolerance(tmp_path):
    typed, exact = tmp_path / "typed.yaml", tmp_path / "exact.yaml"
    typed.write_text(model_text(rounded(case("bennett"), 4)))
    first = json.loads(run(typed, "--json", "--snap", exact).stdout)
    assert "snapped" in first["warnings"][0]
    assert len(first["misalignments"]) == 4
    second = json.loads(run(exact, "--json", "--tolerance", 0).stdout)
    wanted = expected("bennett", "mobility")[0]["json"]
    assert first.items() >= wanted.items()
    assert second.items() >= wanted.items()
    assert second["warnings"] == second["misalignments"] == []


@pytest.mark.parametrize(
    ("arguments", "phrases"),
    [
        (["pdm"], ["4 DOF, 9 redundant", "2T2R", "they control every DOF", "R to S"]),
        (["shaky_frame"], ["The structure is shaky", "No further change"]),
        (["shaky_frame", "--set", "rise=50"], ["0 DOF, 3 redundant"]),
        (["bennett"], ["The two methods disagree"]),
        (["three_rrc_topology", "--explain"], ["G3 [2 0 0 0 0 0; 1 0 0 0 0 0]", "F = 12 - (5 + 4) = 3"]),
    ],
)
def test_the_text_says_what_matters(arguments, phrases):
    text = run(*arguments).stdout
    assert [phrase for phrase in phrases if phrase not in text] == []


@pytest.mark.parametrize(
    "arguments",
    [
        ["four_bar", "--tolerance", "-1"],
        ["tricept_topology", "--snap", "x.yaml"],
        ["tricept_topology", "--set", "a=1"],
    ],
)
def test_bad_options_exit_with_2(arguments):
    result = run(*arguments, "--json")
    assert result.exit_code == 2
    assert "error" in json.loads(result.stdout)
