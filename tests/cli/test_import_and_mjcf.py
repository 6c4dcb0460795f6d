import json

from support import CASES
from typer.testing import CliRunner

from sarrus.cli.app import build


def sarrus(*arguments):
    return CliRunner().invoke(build(), list(map(str, arguments)))


def test_a_model_goes_to_mjcf_and_back(tmp_path):
    written = sarrus("mjcf", CASES / "four_bar" / "model.yaml", "--out", tmp_path, "--json")
    assert "not carried over: the flexibility of beams" in written.stderr
    back = sarrus("import", json.loads(written.stdout)["mjcf"], "--out", tmp_path / "back.yaml", "--json")
    result = json.loads(back.stdout)
    summary = {key: result[key] for key in ("format", "bodies", "joints", "loops", "actuators", "output")}
    assert summary == {
        "format": "MJCF",
        "bodies": 3,
        "joints": 4,
        "loops": 1,
        "actuators": ["a"],
        "output": "coupler",
    }
    assert result["left_out"]
    assert all(f"warning: not carried over: {line}" in back.stderr for line in result["left_out"])
    assert json.loads(sarrus("mobility", result["model"], "--json").stdout)["dof"] == 1


def test_an_import_leaves_the_users_file_alone(tmp_path):
    (tmp_path / "arm.xml").write_text(
        '<mujoco><worldbody><body><joint/><geom size="1"/></body></worldbody></mujoco>'
    )
    (tmp_path / "mine.yaml").write_text("mine")
    assert sarrus("import", tmp_path / "arm.xml", "--out", tmp_path / "mine.yaml").exit_code == 2
    assert (tmp_path / "mine.yaml").read_text() == "mine"


def test_a_missing_file_is_an_error_with_no_output(tmp_path):
    result = sarrus("import", tmp_path / "lost.urdf", "--out", tmp_path / "model.yaml")
    assert (result.exit_code, list(tmp_path.iterdir())) == (2, [])
    assert "there is no file" in result.stderr
