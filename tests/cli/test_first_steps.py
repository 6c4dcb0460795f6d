import json
from dataclasses import replace
from importlib.metadata import version
from pathlib import Path

import pytest
from typer.testing import CliRunner

from sarrus.cli.app import build
from sarrus.errors import SarrusWarning
from sarrus.formats.model_file import model_text, read_model
from sarrus.formats.sources import bundled
from sarrus.formats.study_file import read_study

APP = build()


@pytest.fixture
def sarrus(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return lambda *arguments: CliRunner().invoke(APP, arguments)


def test_list_describes_every_bundled_file(sarrus):
    listed = json.loads(sarrus("list", "--json").stdout)
    assert listed["models"].keys() == bundled("model").keys()
    assert listed["studies"].keys() == bundled("study").keys()
    assert all(len(text.split()) > 2 for text in (*listed["models"].values(), *listed["studies"].values()))
    assert "6-UPS" in sarrus("list").stdout


@pytest.mark.parametrize("name", bundled("model"))
def test_a_new_model_is_the_original_under_a_new_name(sarrus, name):
    assert sarrus("new", "my rig", "--from", name).exit_code == 0
    assert "sarrus mobility 'my rig.yaml'" in Path("my rig.yaml").read_text()
    assert model_text(read_model("my rig")) == model_text(replace(read_model(name), name="my rig"))


@pytest.mark.parametrize("name", bundled("study"))
def test_a_new_study_finds_its_model(sarrus, name):
    assert sarrus("new", "mine", "--from", name, "--study").exit_code == 0
    assert read_study("mine.yaml").name == "mine"


@pytest.mark.parametrize(
    ("command", "name", "hint"),
    [
        ("run", "pdm", "It is a bundled model."),
        ("statics", "pdm_tracking", "It is a bundled study."),
        ("statics", "stewrt", "Did you mean 'stewart'?"),
    ],
)
def test_a_wrong_name_gets_a_short_hint(sarrus, command, name, hint):
    assert sarrus(command, name).stderr.endswith(f". {hint} `sarrus list` shows what is bundled.\n")


@pytest.mark.parametrize(("angle", "warned"), [("8", True), ("8rad", False), ("8deg", False), ("1", False)])
def test_a_bare_angle_of_more_than_a_turn_is_questioned(sarrus, angle, warned):
    assert ("read as 8 rad" in sarrus("pose", "four_bar", "--at", f"a={angle}").stderr) is warned


def test_version(sarrus):
    assert sarrus("--version").stdout == f"sarrus {version('sarrus')}\n"


def test_new_overwrites_nothing(sarrus):
    Path("mine.yaml").write_text("mine")
    assert sarrus("new", "mine", "--from", "stewart").exit_code == 2
    assert Path("mine.yaml").read_text() == "mine"


def test_a_bundled_name_does_not_silently_hide_the_users_copy(sarrus):
    sarrus("new", "stewart")
    with pytest.warns(SarrusWarning, match="write stewart.yaml"):
        read_model("stewart")
