import pickle
import shutil

import pytest

from sarrus.errors import InputError, SarrusWarning
from sarrus.formats.study_file import read_study

MODEL = """\
units: mm
parameters: {reach: 200, weight: 1}
bodies: {arm: {mass: weight, com: reach * ex}}
joints: {a: {type: R, bodies: [ground, arm], at: origin, axis: ez}}
output: {body: arm, at: reach * ex}
"""
STUDY = """\
model: ../parts/arm.yaml
kind: Track
parameters: {period: 2 s}
set: {weight: period / 1 s}
duration: 3 * period
move: {file: log.csv}
"""


@pytest.fixture
def study(saved):
    saved(MODEL, "work/parts/arm.yaml")
    saved("t,a\n0,1", "work/studies/log.csv")
    return lambda text=STUDY: saved(text, "work/studies/swing.study.yaml")


def test_overrides_go_to_the_study_or_else_to_the_model(study):
    read = read_study(study(), {"period": 5, "reach": "0.3 m"})
    assert (read.name, read.kind, read.settings["duration"].quantity("time")) == ("swing", "track", 15)
    assert (read.mechanism.body("arm").mass, read.mechanism.output.at[0]) == pytest.approx((5, 0.3))
    assert read.inputs == {"swing.study.yaml": STUDY, "../parts/arm.yaml": MODEL}


def test_an_override_wins_over_set(study):
    assert read_study(study(), {"weight": 7}).mechanism.body("arm").mass == 7


def test_an_unknown_override_lists_the_parameters_of_both(study):
    with pytest.raises(InputError, match=r"Did you mean 'reach'.*has period.*has reach, weight"):
        read_study(study(), {"raech": 1})


def test_a_capture_is_read_without_the_disk(study, saved, tmp_path):
    study()
    sweep = saved("kind: sweep\nstudy: studies/swing.study.yaml\nset: {reach: 100}", "work/sweep.yaml")
    capture = pickle.dumps(read_study(sweep).capture())
    shutil.rmtree(tmp_path / "work")
    base = read_study(pickle.loads(capture), {"period": 4}).base
    assert (base.mechanism.body("arm").mass, base.mechanism.output.at[0]) == (4, 0.1)
    assert base.settings["move"]["file"].file()[0] == b"t,a\n0,1"


def test_a_bundled_model_is_captured_too(study):
    capture = read_study(study("model: stewart\nkind: load")).capture()
    assert len(capture.contents) == 2
    assert len(read_study(capture).mechanism.actuated) == 6


def test_a_plain_value_for_a_model_in_other_units_is_warned_of(study):
    with pytest.warns(SarrusWarning, match="takes the units of"):
        read_study(study(f"{STUDY}units: cm"))


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("model:", "modle:", "line 1.*Did you mean 'model'"),
        ("kind: Track", "", "`kind` is missing"),
        ("../parts/arm.yaml", "stewrat", "line 1.*Did you mean 'stewart'"),
        ("../parts/arm.yaml", "swing.study.yaml", "a study, not a model"),
        ("model: ../parts/arm.yaml", "study: swing.study.yaml", "`model` is missing"),
        ("{weight:", "{wieght:", "line 4.*Did you mean 'weight'"),
        (STUDY, MODEL, "a model, not a study"),
    ],
)
def test_faults(study, old, new, message):
    with pytest.raises(InputError, match=message):
        read_study(study(STUDY.replace(old, new)))
