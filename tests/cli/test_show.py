import json
from xml.etree import ElementTree

import numpy as np
import pytest
from support import CASES
from typer.testing import CliRunner

from sarrus.cli.app import build

FOUR_BAR = CASES / "four_bar" / "model.yaml"
EVERY_JOINT = """
format: 1
name: ../every joint
bodies: {a: {}, b: {}, c: {}}
joints:
  "<r>": {type: R, bodies: [ground, a], at: [0, 0, 0], axis: [0, 0, 1]}
  $p$: {type: P, bodies: [a, b], at: [1, 0, 0], axis: [1, 0, 0]}
  c: {type: C, bodies: [b, c], at: [1, 1, 0], axis: [0, 1, 0]}
  h: {type: H, bodies: [a, c], at: [0, 1, 1], axis: [0, 1, 1], pitch: 0.01}
  u: {type: U, bodies: [ground, b], at: [2, 0, 1], axes: [[1, 0, 0], [0, 1, 0]]}
  s: {type: S, bodies: [ground, c], at: [0, 2, 0]}
  weld: {type: fixed, bodies: [ground, c], at: [2, 2, 2]}
springs:
  coil: {bodies: [a, c], from: [0, 0, 1], to: [1, 1, 2], stiffness: 10}
output: {body: c, at: [1, 1, 1]}
"""


@pytest.fixture
def show(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "locked.yaml").write_text(EVERY_JOINT)
    return lambda *arguments: CliRunner().invoke(build(), ["show", *map(str, arguments)])


def test_a_locked_massless_model_is_drawn_with_every_name(show, tmp_path):
    assert show("locked.yaml", "--out", "drawing.SVG").exit_code == 0
    texts = {node.text for node in ElementTree.parse(tmp_path / "drawing.SVG").findall(".//{*}text")}
    assert texts >= {"<r>", "$p$", "c", "h", "u", "s", "weld", "coil", "output"}


def test_the_default_file_is_a_page_in_this_folder(show, tmp_path):
    assert json.loads(show("locked.yaml", "--json").stdout)["file"] == str(tmp_path / "every_joint.html")
    assert "<td>&lt;r&gt;</td>" in (tmp_path / "every_joint.html").read_text(encoding="utf-8")


def test_at_moves_the_model_first(show, tmp_path):
    assert show(FOUR_BAR, "--at", "a=30deg", "--out", "moved.html").exit_code == 0
    page = (tmp_path / "moved.html").read_text(encoding="utf-8")
    assert f"{np.pi / 6:.5g} rad" in page


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--out", "a.pdf"], ".html, .png or .svg"),
        (["--at", "e=1"], "no joint 'e'"),
        (["--out", "mine.html"], "did not write"),
    ],
)
def test_bad_requests_are_refused(show, tmp_path, arguments, message):
    (tmp_path / "mine.html").write_text("mine")
    result = show(FOUR_BAR, *arguments)
    assert result.exit_code == 2 and message in result.stderr
    assert (tmp_path / "mine.html").read_text() == "mine"
