import sys

import pytest

from sarrus.cli.output import print_text
from sarrus.cli.tables import print_table


@pytest.fixture
def terminal(capsys, monkeypatch):
    """Returns the lines that a call prints on a terminal of 80 columns."""
    monkeypatch.setenv("COLUMNS", "80")
    monkeypatch.setenv("NO_COLOR", "1")
    monkeypatch.setenv("TERM", "dumb")

    def lines(function, *arguments):
        monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
        function(*arguments)
        return capsys.readouterr().out.splitlines()

    return lines


@pytest.mark.parametrize("count", [3, 6, 20])
def test_a_table_fits_the_terminal_with_every_number_whole(terminal, count):
    header = ("joint", *(f"a long heading {n} (N m)" for n in range(count)))
    lines = terminal(print_table, "Title", header, [("hinge", *[-4.7448e12] * count)])
    assert max(map(len, lines)) <= 80
    rows = [line.split() for line in lines if "e12" in line]
    assert all(row[0] == "hinge" for row in rows)
    assert [cell for row in rows for cell in row[1:]] == ["-4.7448e12"] * count


def test_text_breaks_between_words(terminal):
    assert [line.split() for line in terminal(print_text, "fifteen-letters " * 7)] == [
        ["fifteen-letters"] * 5,
        ["fifteen-letters"] * 2,
    ]
