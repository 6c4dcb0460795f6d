from dataclasses import replace

import numpy as np
import pytest
from support import CASES

import sarrus
from sarrus.errors import InputError
from sarrus.model import Actuator
from sarrus.studies.kinds import tap
from sarrus.studies.kinds.tap.ringing import identify


def run(folder, model, text=""):
    (folder / "study.yaml").write_text(f"format: 1\nmodel: {model}\nkind: tap\n{text}\n")
    return sarrus.run(folder / "study.yaml", None)


def test_close_and_repeated_modes_are_told_apart_beside_a_drift():
    random, times = np.random.default_rng(1), 1e-4 * np.arange(500)
    wanted = np.array([47.0, 47.3, 90.0, 90.0])
    shapes = random.normal(size=(5, 12))
    responses = []
    for _ in range(3):
        waves = np.cos(2 * np.pi * np.outer(times, np.r_[wanted, 0]) + random.uniform(0, 6, 5))
        responses.append(waves * random.normal(size=5) @ shapes + 1e-6 * random.normal(size=(500, 12)))
    assert identify(responses, 1e-4) == pytest.approx(wanted, rel=1e-4)


def test_the_tripteor_rings_as_analysed_and_more_so_with_more_spans(tmp_path):
    result = sarrus.run("tripteor_tap", tmp_path)
    table = result.tables["frequencies"]
    coarse, fine = (np.abs(table[f"simulated.{spans}"] / table["analytic"] - 1).max() for spans in (1, 4))
    assert result.passed
    assert fine < 0.02 < coarse


def test_a_soft_springs_mode_is_heard_beside_those_of_stiff_links(tmp_path):
    summary = run(tmp_path, "sarrus_linkage", "spans: 1").summary
    assert summary["analytic"][1] > 20 * summary["analytic"][0]
    assert summary["simulated"] == pytest.approx(summary["analytic"], rel=5e-3)


def test_a_stiffness_error_of_a_tenth_is_caught(tmp_path, monkeypatch):
    def stiffer(model, *settings):
        joints = (
            replace(j, actuator=j.actuator and Actuator(1.1 * j.actuator.stiffness)) for j in model.joints
        )
        return ring(replace(model, joints=tuple(joints)), *settings)

    model, ring = CASES / "two_sps_p" / "model.yaml", tap.ring
    honest = run(tmp_path, model, "modes: 1")
    assert honest.passed
    assert honest.summary["simulated"] == pytest.approx([np.sqrt(5.5e6 / 4) / (2 * np.pi)], rel=1e-3)
    monkeypatch.setattr(tap, "ring", stiffer)
    assert not run(tmp_path, model, "modes: 1").passed


def test_a_duration_too_short_to_listen_in_is_refused(tmp_path):
    with pytest.raises(InputError, match="from 100 to"):
        run(tmp_path, "tripteor", "duration: 1 ms")
