import json

import pytest
from frames import assert_close
from support import CASES, expected
from typer.testing import CliRunner

from sarrus.cli.app import build


def sarrus(command, name, *arguments):
    return CliRunner().invoke(build(), [command, str(CASES / name / "model.yaml"), *arguments])


@pytest.mark.parametrize(
    ("command", "name", "check", "key"),
    [
        ("statics", "two_sps_p", expected("two_sps_p", "statics")[2], "deflection"),
        ("modes", "four_bar", expected("four_bar", "modes")[1], "frequencies"),
    ],
)
def test_json_holds_the_reference_values(command, name, check, key):
    result = sarrus(command, name, *check["args"][2:], "--json")
    assert_close(json.loads(result.stdout)[key], check["json"][key], check["tolerance"])


def test_stiffness_in_json():
    wanted = expected("tripteron", "statics")[2]["json"]["stiffness"]
    assert_close(json.loads(sarrus("stiffness", "tripteron", "--json").stdout)["stiffness"], wanted, 1e-6)
    rigid = json.loads(sarrus("stiffness", "two_sps_p", "--json").stdout)
    assert (rigid["stiffness"], rigid["principal_stiffnesses"][1:]) == (None, [None, None])


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (("statics", "four_bar", "--at", "a=30deg"), "Peak stress"),
        (("stiffness", "two_sps_p"), "Some direction is rigid"),
        (("stiffness", "tripteron"), "constraint couple"),
        (("modes", "four_bar", "--elements", "1"), "not converged"),
    ],
)
def test_tables(arguments, words):
    result = sarrus(*arguments)
    assert (result.exit_code, words in result.stdout) == (0, True)


@pytest.mark.parametrize("command", ["statics", "stiffness", "modes"])
def test_a_singular_mechanism_gets_a_message_and_status_2(command):
    result = sarrus(command, "shaky")
    assert (result.exit_code, "free to move, or singular" in result.stderr) == (2, True)
