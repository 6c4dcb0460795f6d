"""Refinement and the verdict, on answers whose errors are known."""

import numpy as np
import pytest

from sarrus.compare.refinement import Criterion, Effort, Figure, Refined, Resolution, refine
from sarrus.compare.verdict import judge
from sarrus.errors import NoSolutionError

PEAK = Figure("peaks", "force")
CRITERIA = {"peaks": Criterion(0.01, "required", 0.01)}


def refined(error, work=1e9, resolutions=None):
    """An answer of 1 plus `error(steps, spans)`, and the runs that it took."""
    runs = []

    def solve(values):
        runs.append(values)
        return 1 + error(*values), values[0] * values[1]

    resolutions = resolutions or [
        Resolution("step", 100, retries=6, assumed_order=1),
        Resolution("spans", 2, 32),
    ]
    effort = Effort(0.4, 0.04, 0.0, 0.0, work)
    return refine(solve, lambda a, b, _: {PEAK: np.array([abs(a - b)])}, resolutions, CRITERIA, effort), runs


@pytest.mark.parametrize("order", [1, 2, 4])
def test_the_estimate_is_not_below_the_true_error_even_where_two_errors_cancel(order):
    found, _ = refined(lambda steps, spans: 0.3 * (100 / steps) ** order - 0.3 * (2 / spans) ** 2)
    true = 0.3 * (100 / found.values["step"]) ** order + 0.3 * (2 / found.values["spans"]) ** 2
    assert 0.999 * true <= found.error(PEAK)[0] <= 0.004


def test_it_wastes_no_run_and_leaves_alone_what_is_fine_enough():
    found, runs = refined(lambda steps, spans: (100 / steps) ** 2)
    assert found.values["spans"] == 2
    assert found.values["step"] <= 3200
    assert sum(steps * spans for steps, spans in runs) < 2.3 * found.values["step"] * 2


def test_an_error_that_only_a_fine_step_shows_is_found():
    found, _ = refined(lambda steps, spans: (100 / steps) ** 2 + (steps > 500) * 0.1 / spans**2)
    assert 0.1 / found.values["spans"] ** 2 < 0.004


def test_the_work_is_bounded_and_an_answer_that_has_not_converged_says_so():
    found, runs = refined(lambda steps, spans: np.log(steps), work=1e5)
    assert sum(steps * spans for steps, spans in runs) < 1.3e5
    (finding,) = judge({PEAK: np.array([0.5])}, {"a": Refined(1, {}), "simulation": found}, CRITERIA)
    assert not finding.verified
    assert "the simulation has not converged in its step" in finding.reason


def test_a_run_that_diverges_is_tried_again_finer():
    def error(steps, spans):
        if steps < 300:
            raise NoSolutionError("diverged")
        return 0.0

    assert refined(error)[0].values["step"] == 800


def test_a_mesh_that_fails_is_left_behind():
    def error(steps, spans):
        if spans < 2:
            raise NoSolutionError("no equilibrium")
        return 0.0

    resolutions = [Resolution("step", 100), Resolution("spans", 1, 32, coarsest=1, retries=1)]
    assert refined(error, resolutions=resolutions)[0].values == {"step": 100, "spans": 2}


def test_the_coarsest_mesh_is_the_answer_only_if_a_finer_one_agrees():
    resolutions = [Resolution("step", 100), Resolution("spans", 1, 32, coarsest=1)]
    for size, spans in ((0.001, 1), (0.01, 2), (0.05, 4)):
        found, _ = refined(lambda steps, n, size=size: size / n**2, resolutions=resolutions)
        assert found.values["spans"] == spans
        assert found.error(PEAK) == pytest.approx([size / spans**2])


def test_a_given_value_stays_and_its_error_is_still_estimated():
    given = [Resolution("step", 100, 100), Resolution("spans", 1, 1, coarsest=1, assumed_order=1)]
    found, _ = refined(lambda steps, spans: 0.1 / spans, resolutions=given)
    assert found.values == {"step": 100, "spans": 1}
    assert found.error(PEAK) == pytest.approx([0.1])


@pytest.mark.parametrize(
    ("difference", "first", "second", "status"),
    [
        ([0.005], [0], [0.004], "agrees"),
        ([0.005], [0.001], [0.5], "agrees"),
        ([0.005], [0.5], [0.5], "not verified"),
        ([0.012], [0.001], [0.002], "differs"),
        ([0.05], [0], [0.04], "not verified"),
        ([0.5], [0], [0.04], "differs"),
        ([np.inf], [0], [9.0], "differs"),
        ([0.02, 0.9], [0, 1], [0, 1], "differs"),
        ([0.0, 0.9], [0, 1], [0, 1], "not verified"),
        ([np.nan, 0.0], [0, 0], [0, 0], "agrees"),
    ],
)
def test_the_verdict(difference, first, second, status):
    sides = {k: Refined(0, {}, {"step": {PEAK: np.array(own)}}) for k, own in enumerate((first, second))}
    (found,) = judge({PEAK: np.array(difference)}, sides, CRITERIA)
    assert status == (
        "not verified" if not found.verified else "agrees" if found.error <= 0.01 else "differs"
    )
