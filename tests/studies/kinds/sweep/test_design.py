import numpy as np
import pytest
from scipy import stats
from sweeps import sweep_file

import sarrus
from sarrus.formats.study_file import read_study
from sarrus.studies.kinds.sweep.design import points_of, read_factors

pytestmark = pytest.mark.filterwarnings("error::sarrus.SarrusWarning")


@pytest.fixture
def values(tmp_path):
    return lambda text: {f.name: f.values for f in read_factors(read_study(sweep_file(tmp_path, text)))}


def test_a_grid_is_in_si_and_its_first_parameter_varies_slowest(values):
    found = values("grid: {travel: [0, 2 in], k: {from: 1 N/mm, to: 100 N/mm, points: 3, spacing: log}}")
    assert found["travel"].tolist() == [0, 0, 0, 0.0508, 0.0508, 0.0508]
    assert found["k"].tolist() == [1e3, 1e4, 1e5] * 2


def test_a_range_may_fall_and_meets_zero_exactly(values):
    found = values("grid: {force: {from: 0.2 N, to: -0.1 N, points: 4}}")
    assert found["force"].tolist() == [0.2, 0.1, 0, -0.1]


def test_samples_follow_their_distributions_independently(values):
    found = values("random: {k: {uniform: [1 N/mm, 3 N/mm]}, m: {normal: [2 kg, 10 g]}}\nsamples: 4000")
    assert stats.kstest(found["k"], stats.uniform(1000, 2000).cdf).pvalue > 0.01
    assert stats.kstest(found["m"], stats.norm(2, 0.01).cdf).pvalue > 0.01
    assert abs(np.corrcoef(found["k"], found["m"])[0, 1]) < 3 / np.sqrt(4000)


def test_only_the_seed_changes_the_draws(values):
    first = values("random: {act: {normal: [0, 1]}}\nsamples: 5")["act"]
    more = values("random: {travel: {normal: [0, 1]}, act: {normal: [0, 1]}}\nsamples: 9")
    assert more["act"][:5].tolist() == first.tolist()
    assert not np.isin(more["travel"], more["act"]).any()
    assert not np.isin(values("random: {act: {normal: [0, 1]}}\nsamples: 5\nseed: 1")["act"], first).any()


def test_every_node_of_a_grid_gets_the_same_samples(values):
    found = values("grid: {m: [1 kg, 2 kg]}\nrandom: {act: {uniform: [0, 1]}}\nsamples: 3")
    assert found["m"].tolist() == [1, 1, 1, 2, 2, 2]
    assert found["act"][:3].tolist() == found["act"][3:].tolist()


def test_the_sweeps_own_parameters_reach_the_study_through_set(tmp_path):
    text = "parameters: {n: 1, unit: 1 N/mm}\nset: {k: n * unit}\ngrid: {n: [2, 3]}"
    file = read_study(sweep_file(tmp_path, text), {"unit": "2 N/mm", "m": "5 kg"})
    models = [read_study(file.base.capture(), p).mechanism for p in points_of(file, read_factors(file))]
    assert [model.joint("x").actuator.stiffness for model in models] == [4000, 6000]
    assert [model.bodies[-1].mass for model in models] == [5, 5]


def test_an_own_parameter_that_hides_the_models_is_warned_of(tmp_path):
    file = read_study(sweep_file(tmp_path, "parameters: {m: 1 kg}\ngrid: {m: [2 kg, 3 kg]}"))
    with pytest.warns(sarrus.SarrusWarning, match="line 4: parameters.m changes nothing"):
        points_of(file, read_factors(file))


@pytest.mark.parametrize(
    ("text", "taken"),
    [
        ("grid: {travel: [30, 0.04 m]}", "travel = 0.03 m"),
        ("grid: {force: [3, 4]}", "force = 3 N"),
        ("units: {length: cm}\ngrid: {travel: [3, 4]}", "travel = 3$"),
    ],
)
def test_a_missing_unit_is_warned_of(values, text, taken):
    with pytest.warns(sarrus.SarrusWarning, match=f"has no unit.*{taken}"):
        values(text)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "nothing is varied"),
        ("grid: {forse: [1 N]}", "line 4: grid: unknown parameter 'forse'. Did you mean 'force'"),
        ("grid: {k: [1 N/m, 2 kg]}", r"grid.k.2: this is a mass \(kg\), but a stiffness"),
        ("grid: {k: []}", "the list is empty"),
        ("grid: {k: [[1 N/m, 2 N/m]]}", "one number is needed"),
        ("grid: {k: [1 N/mm, 1 kN/m]}", "listed twice"),
        ("grid: {act: {from: 1, to: 1}}", "two different numbers"),
        ("grid: {act: {from: 0, to: 1, spacing: log}}", "cross zero"),
        ("grid: {act: {from: 0, to: 1, points: 1}}", "at least 2"),
        (
            "grid: {act: {from: 0, to: 1, points: 999}, travel: {from: 1, to: 2, points: 999}}",
            "998,001 points",
        ),
        ("grid: {act: [1]}\nseed: 3", "nothing is drawn at random"),
        ("grid: {act: [1]}\nrandom: {act: {normal: [0, 1]}}", "in `grid` too"),
        ("grid: {act: [1]}\nset: {act: 2}", "both varied and set"),
        ("parameters: {a: [1, 2]}\ngrid: {a: [1]}", "'a' is a list"),
        ("random: {act: [0, 1]}", "give one distribution"),
        ("random: {act: {normel: [0, 1]}}", "Did you mean 'normal'"),
        ("random: {act: {uniform: [1, 0]}}", "the lower one first"),
        ("random: {act: {normal: [1, -1]}}", "not negative"),
    ],
)
def test_bad_input_is_named(tmp_path, text, message):
    with pytest.raises(sarrus.InputError, match=message):
        sarrus.run(sweep_file(tmp_path, text))
