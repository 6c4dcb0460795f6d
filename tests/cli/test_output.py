import json
import os

import pytest
import typer
from support import CASES, sarrus_command

from sarrus.cli.output import foreign_output_dropped, reporting


def test_what_a_library_prints_from_c_stays_out_of_the_json(capfd):
    with foreign_output_dropped():
        os.write(1, b"ven = Mesa")
    os.write(1, b"{}")
    assert capfd.readouterr().out == "{}"


@pytest.mark.parametrize(
    ("fault", "words"), [(KeyError("k"), "Sarrus itself failed (KeyError"), (MemoryError(), "enough memory")]
)
def test_a_crash_is_not_taken_for_a_missed_check(fault, words, capsys, monkeypatch):
    @reporting
    def command(as_json):
        raise fault

    with pytest.raises(type(fault)):
        command(as_json=True)
    monkeypatch.delenv("SARRUS_TRACEBACK")
    with pytest.raises(typer.Exit) as stop:
        command(as_json=True)
    assert stop.value.exit_code == 2
    assert words in json.loads(capsys.readouterr().out)["error"]


def test_names_that_the_outputs_encoding_lacks_are_spelt_out(tmp_path, monkeypatch):
    model = (CASES / "four_bar" / "model.yaml").read_text().replace("  a:", "  шарнир:")
    (tmp_path / "model.yaml").write_text(model, encoding="utf-8")
    monkeypatch.setenv("PYTHONIOENCODING", "cp1252")
    done = sarrus_command("pose", "model.yaml", cwd=tmp_path)
    assert done.returncode == 0 and "\\u0448\\u0430" in done.stdout
