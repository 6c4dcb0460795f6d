import csv

import numpy as np

from sarrus.formats.tables import table_text


def test_one_header_row_then_numbers():
    assert table_text({"t": [0, 0.5], "q.a": [-0.0, np.nan]}) == "t,q.a\n0,0\n0.5,nan\n"


def test_names_and_text_cannot_become_formulas_or_rows():
    text = table_text({"=cmd()": [-1.5], 'a,"b"\nc': ["@SUM(1)"], "ok": [True]})
    assert list(csv.reader(text.splitlines())) == [["'=cmd()", 'a,"b" c', "ok"], ["-1.5", "'@SUM(1)", "true"]]


def test_a_long_table_keeps_every_row():
    values = np.linspace(0, 1, 2501)
    read = np.array(table_text({"t": values}).splitlines()[1:], dtype=float)
    np.testing.assert_allclose(read, values, rtol=1e-11)
