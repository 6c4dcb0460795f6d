import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sarrus.errors import InputError, SarrusWarning
from sarrus.formats.measurements import read_measurements
from sarrus.formats.tables import table_text

ROWS = "0,1.5,1200.5\n0.01,-2.25,30\n0.035,1.234,-4\n"
GERMAN = ROWS.replace(",", ";").replace(".", ",")
SAME = {
    "plain": f"t (s),x (mm),force (N)\n{ROWS}",
    "semicolons": f"Zeit [s];x [mm];Force [N]\n{GERMAN}",
    "tabs in UTF-16": f"t;x/mm;force\n{GERMAN}".replace(";", "\t").encode("utf-16"),
    "a comment as the heading": f"# t x [mm] force\n{ROWS}".replace(",", "   "),
    "title rows": f"Run 7, axis X;;\nGain;3;\n\nt;x_mm;force_N\n{GERMAN}",
    "a row of units": f"Log\ntime,x,force\ns,mm,N\n{ROWS}",
    "empty rows and cells": f"sep=;\n;t;x in mm;force;\n;;;;\n{GERMAN}".replace("\n0", "\r\n\r\n;0"),
    "quoted decimal commas": 't,"x, mm",force\n0,"1,5","1.200,5"\n"0,01","-2,25",30\n"0,035","1,234",-4',
    "thousands": f"t,x (mm),force\n{ROWS}".replace("1200.5", '"1,200.5"'),
    "spaces in numbers": f"t;x (mm);force\n{GERMAN}".replace("1200", "1\u202f200").replace("-", "\u2212"),
    "units in cells": "t,x,force\n0 ms,1.5 mm,1.2005 kN\n10 ms,-2.25mm,30\n35 ms,0.1234 cm,-4",
    "a repeated heading": f"t,x (mm),force\n{ROWS}End\n".replace("30\n", "30\nt,x (mm),force\n# note\n"),
    "clock times": "when,time,x (mm),force\na,2025-12-31T23:59:59.990,1.5,1200.5\n"
    "b,2026-01-01T00:00:00.000,-2.25,30\nc,2026-01-01T00:00:00.025,1.234,-4",
}


def table(content, **options):
    return read_measurements(content.encode() if isinstance(content, str) else content, "log.csv", **options)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("dialect", SAME)
def test_dialects(dialect):
    log = table(SAME[dialect])
    assert log.times() == pytest.approx([0, 0.01, 0.035])
    assert log.column("x", "length") == pytest.approx([0.0015, -0.00225, 0.001234])
    assert log.column("force", "force") == pytest.approx([1200.5, 30, -4])


@pytest.mark.parametrize(
    ("heading", "dimension", "scale"),
    [
        ("v_mm_s", "speed", 1e-3),
        ("v_mm_per_s", "speed", 1e-3),
        ("v / (mm/s)", "speed", 1e-3),
        ("v_kN_m", "moment", 1e3),
        ("v (°)", "angle", np.pi / 180),
        ("V (RPM)", "angular_speed", np.pi / 30),
        ("v [1/min]", "angular_speed", np.pi / 30),
        ("v (U/min)", "angular_speed", np.pi / 30),
        ("v_lbf", "force", 4.44822162),
        ("v_s", "length", 1),
        ("v [-]", "number", 1),
    ],
)
def test_units_in_headings(heading, dimension, scale):
    assert table(f"t,{heading}\n0,2\n1,2").column("v", dimension) == pytest.approx([2 * scale] * 2)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("t;x\n0;1,234\n1;2,500", "line 2: '1,234' under 'x'.*decimals or thousands"),
        ("t;x\n0,5;1.234\n1;2.500", "line 2.*decimals or thousands"),
        ("t;x\n0;1,5\n1;2.5", "line 2.*mixes"),
        ("t,x\n0,1\n0,5,1,5", "line 3: 4 values under 2 headings.*semicolons"),
        ("t,x\n0,1\n1,oops\n2,1", "line 3: 'oops'.*not a number"),
        ("t,x\n#DIV/0!,1\n1,1\n2,1", "line 2.*not a number"),
        ("t,x\n0,1\n,1\n2,1", "line 3.*time is missing"),
        ("t,x\n0,1\n1,1\n1,1", "line 4.*does not rise"),
        ("t,x\n0,1\n1,1e999", "line 3.*too large"),
        ("t,x\n45352.41,1\n45352.42,1", "spreadsheet's date"),
        ("t,x\n01/02/24 23:59:59,1\n02/02/24 00:00:01,1", "line 3.*YYYY-MM-DD"),
        ("t,x\n10:01,1\n10:02,1", "hh:mm:ss"),
        ("t,x (kg)\n0,1", "'kg' is not a unit of a length"),
        ("t,x (counts)\n0,1", "state its `unit`"),
        ("t,x_ticks\n0,1", "state its `unit`"),
        ("t,x_kN\n0,1", "not a unit of a length"),
        ("t,x_in\n0,1", "a unit or a word"),
        ("t,x (mm)\ns,m\n0,1", "mm, or m"),
        ("t,x,x\n0,1,2", "2 columns named 'x'"),
        ("t,xx\n0,1", "Did you mean 'xx'"),
        ("a,x\n0,1", "which column is the time"),
        ("0,1\n1,2", "line 1: add a row of column names"),
        ("", "no rows"),
    ],
)
def test_nothing_is_guessed(content, message):
    with pytest.raises(InputError, match=f"log.csv.*{message}"):
        log = table(content)
        log.times()
        log.column("x", "length")


def test_the_caller_can_settle_what_the_file_leaves_open():
    content = "t;x (counts)\n0;1,234\n1;"
    assert table(content, decimal=",").column("x", "length", "mm")[0] == pytest.approx(1.234e-3)
    assert table(content, decimal=".").column("x", "length", "mm") == pytest.approx(
        [1.234, np.nan], nan_ok=True
    )


def test_a_row_of_totals_is_left_out_with_a_warning():
    with pytest.warns(SarrusWarning, match="line 4"):
        assert table("t,x\n0,1\n1,2\nTotal,3").column("x", "length").tolist() == [1, 2]


def test_our_own_tables_read_back():
    log = table(table_text({"t": [0, 1e-5], "q.leg_m": [1e-20, np.nan], "q.b": [1.234, -1.234e20]}))
    assert log.column("q.b", "angle").tolist() == [1.234, -1.234e20]
    assert log.column("q.leg_m", "length") == pytest.approx([1e-20, np.nan], nan_ok=True)


@settings(max_examples=100, deadline=None, derandomize=True, database=None)
@given(
    st.lists(st.floats(-1e9, 1e9), min_size=1, max_size=5),
    st.sampled_from([",.", ";.", ";,", "\t.", "\t,", " .", "|."]),
    st.sampled_from(["{!r}", "{:.3f}", "{:.4E}", "{:+.0f}"]),
)
def test_numbers_read_as_written(values, dialect, style):
    separator, decimal = dialect
    written = [style.format(value) for value in values]
    rows = ["t@x", *(f"{k + 0.5}@{text}" for k, text in enumerate(written))]
    log = table("\n".join(rows).replace(".", decimal).replace("@", separator))
    assert log.column("x", "length").tolist() == [float(text) for text in written]


@settings(max_examples=300, deadline=None, derandomize=True, database=None)
@given(
    st.text('0123,.;: \t\n\n"-#e(x', max_size=40).map(lambda text: f"t,x\n{text}".encode())
    | st.binary(max_size=40)
)
@pytest.mark.filterwarnings("ignore::sarrus.SarrusWarning")
def test_any_bytes_give_rising_times_or_an_error_that_names_the_file(content):
    try:
        log = table(content)
        assert (np.diff(log.times()) > 0).all()
        assert not np.isinf(log.column("x", "length")).any()
    except InputError as error:
        assert "log.csv" in str(error)
