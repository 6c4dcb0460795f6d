import hashlib
import html
import re
from dataclasses import replace

import numpy as np
import pytest

from sarrus.report.page import report_html
from sarrus.report.wording import number
from sarrus.studies.result import Check, HeatMap, StudyResult, Table


def words(result, section):
    markup = re.search(f'<section id="{section}".*?</section>', report_html(result), re.DOTALL)[0]
    return " ".join(html.unescape(re.sub("<[^>]*>", " ", markup)).split())


@pytest.fixture
def bare(swing):
    return StudyResult("bare", "map", swing().mechanism)


def test_the_verdict_comes_first_and_the_inputs_last(swing):
    result = replace(swing(), exhibits=(Table("Limbs", ("Force (N)",), ((1.0,),)),))
    sections = re.findall(r'<section id="(\w+)"', report_html(result))
    assert sections == ["verdict", "mechanism", "curves", "results", "peaks", "inputs"]


def test_a_study_with_no_checks_does_not_pass(bare):
    assert "Nothing in this study was cross-checked" in words(bare, "verdict")
    assert "passed" not in words(bare, "verdict").lower()


@pytest.mark.parametrize(
    ("error", "verdict", "row"),
    [
        (0.01, "Passed", "1 % 2 % pass"),
        (0.031, "Failed", "3.1 % 2 % miss"),
        (np.nan, "Failed", "undetermined 2 % miss"),
    ],
)
def test_a_check_shows_its_error_tolerance_and_place(bare, error, verdict, row):
    text = words(replace(bare, checks=(Check("reactions", error, 0.02, "a.fx at 1 s"),)), "verdict")
    assert text.startswith(verdict)
    assert f"reactions {row} a.fx at 1 s" in text


def test_no_folder_of_this_machine_is_forwarded(bare, tmp_path):
    model = tmp_path / "secret project" / "arm.yaml"
    result = replace(
        bare,
        mechanism=replace(bare.mechanism, source=str(model)),
        notes=(f"{model}, line 3: odd.",),
        checks=(Check("efforts", 0, 1, f"{tmp_path}/log.csv"),),
        exhibits=(Table("Failures", ("Reason",), ((f"{model}: out of reach",),)),),
        inputs={str(model): f"mesh: {tmp_path}/part.stl\nfile: C:\\Users\\secret\\log.csv\nr: a /2/3"},
    )
    page = report_html(result)
    assert "secret" not in page and str(tmp_path) not in page
    assert "arm.yaml Save mesh: part.stl file: log.csv r: a /2/3" in words(result, "inputs")


def test_rounding_error_is_not_magnified_into_a_deflection(swing):
    result = swing()
    assert '"deflection":{' in report_html(result)
    result.scene.deflections["link0"][1][:] *= 1e-20
    assert '"deflection":null' in report_html(result)


def test_a_long_input_gives_way_to_its_digest(bare):
    log = "0.001;0.002\n" * 1_000_000
    text = words(replace(bare, inputs={"log.csv": log, "arm.yaml": "format: 1"}), "inputs")
    assert hashlib.sha256(log.encode()).hexdigest() in text
    assert "format: 1" in text and f"numpy {np.__version__}" in text
    assert len(text) < 5000


def test_very_many_rows_and_cells_stay_under_10_mb(swing):
    random, axis = np.random.default_rng(1), np.arange(1000.0)
    holes = random.random((1000, 1000)) < 0.3
    values = np.where(holes, np.nan, random.random(holes.shape))
    maps = (HeatMap("Map", "x (m)", "y (m)", "k (N/m)", axis, axis, values, {"singular": holes}),) * 3
    result = replace(swing(("a",), rows=300_000, noise=1.0), exhibits=maps)
    assert len(report_html(result).encode()) < 10_000_000


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (None, "undetermined"),
        (np.nan, "undetermined"),
        (-0.0, "0"),
        (123456.7, "123460"),
        (2e-7, "2e-7"),
        (123456, "123456"),
    ],
)
def test_numbers_read_plainly(value, text):
    assert number(value) == text
