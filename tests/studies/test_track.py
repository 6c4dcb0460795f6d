from dataclasses import replace

import numpy as np
import pytest
from support import CASES, assert_matches_table, expected, study_file

import sarrus
from sarrus.simulation import answers
from sarrus.studies.kinds.sharing.variation import stiffened

FOUR_BAR = CASES / "four_bar" / "model.yaml"
SLIDER = """
bodies: {block: {mass: 2, com: [0, 0, 0]}}
joints: {x: {type: P, bodies: [ground, block], at: [0, 0, 0], axis: [1, 0, 0], actuator: true%s}}
output: {body: block, at: [0, 0, 0]}
"""


def slider_study(folder, settings, fittings=""):
    (folder / "slider.yaml").write_text(SLIDER % fittings)
    return study_file(folder, "slider.yaml", "track", settings)


@pytest.mark.parametrize(
    ("name", "number"),
    [
        ("four_bar", 0),
        ("four_bar", 1),
        ("stewart", 0),
        ("four_bar_hard", 0),
        ("four_bar_hard", 1),
        ("steady_crank", 0),
        ("geared_arm", 0),
    ],
)
def test_both_sides_match_the_outside_solvers(name, number):
    reference = expected(name, "run")[number]
    result = sarrus.run(CASES / name / reference["args"][1])
    assert result.passed
    assert_matches_table(result, reference)


@pytest.fixture(scope="module")
def pdm():
    return sarrus.run("pdm_tracking")


def test_the_pdm_agrees_on_each_effort_and_each_redundant_reaction(pdm):
    analytic, simulated = pdm.tables["analytic"], pdm.tables["simulated"]
    redundant = [
        f"reaction.{joint}.{axis}" for joint in ("R21b", "R22b", "R32") for axis in ("fz", "mx", "my")
    ]
    efforts = [f"effort.{joint}" for joint in ("P11", "P12", "P23", "P24")]
    assert pdm.passed
    for column in (*efforts, *redundant, "deflection.z", "deflection.rx"):
        assert np.abs(simulated[column] - analytic[column]).max() < 1e-3 * np.abs(analytic[column]).max()


def test_the_pdms_supports_carry_its_weight_at_rest(pdm):
    weight = 9.81 * (4 * 6.8385 + 2 * 0.6824 + 2 * 0.6215 + 4 * 0.5689 + 0.6887 + 1.8722)
    for table in pdm.tables.values():
        lift = sum(table[f"reaction.{joint}.fz"][0] for joint in ("R11", "R12", "R41", "R42", "S23", "S24"))
        assert lift == pytest.approx(weight, rel=1e-4)


@pytest.mark.parametrize("error", [0.9, 1.1])
def test_a_tenth_too_much_or_little_stiffness_on_one_side_is_caught(error, monkeypatch, tmp_path):
    def simulate(scenario, *rest, honest=answers.simulate, **options):
        return honest(replace(scenario, mechanism=stiffened(scenario.mechanism, error)), *rest, **options)

    monkeypatch.setattr(answers, "simulate", simulate)
    result = sarrus.run(
        study_file(tmp_path, FOUR_BAR, "track", "duration: 2\nspans: 2\nmove: {joints: {a: 0.5}}")
    )
    missed = {check.quantity: check.error for check in result.checks if not check.passed}
    assert missed["deflection"] == pytest.approx(abs(1 / error - 1), rel=0.02)


def test_a_move_too_fast_for_the_linear_method_is_verified_and_blamed_on_vibration(tmp_path):
    settings = "duration: 0.1\nmove: {joints: {a: 0.3}}"
    result = sarrus.run(study_file(tmp_path, FOUR_BAR, "track", settings))
    assert result.passed
    assert any("mostly vibration" in note for note in result.notes)
    assert not sarrus.run(study_file(tmp_path, FOUR_BAR, "track", f"{settings}\nanalysis: linear")).passed


def test_a_step_too_coarse_for_the_peaks_leaves_them_not_verified(tmp_path):
    settings = "duration: 0.1\nstep: 5 ms\nmove: {joints: {a: 0.3}}"
    result = sarrus.run(study_file(tmp_path, FOUR_BAR, "track", settings))
    peaks = next(check for check in result.checks if check.quantity == "peak reactions")
    assert (result.passed, peaks.status, result.summary["step"]) == (False, "not verified", 0.005)
    assert "the simulation has not converged in its step" in peaks.reason


def test_the_linear_method_is_refused_under_a_controller(tmp_path):
    settings = "analysis: linear\nduration: 1\nmove: {joints: {x: 1}}\ncontroller: {period: 2 ms, kp: 100}"
    with pytest.raises(sarrus.InputError, match=r"line \d.*analysis: full"):
        sarrus.run(slider_study(tmp_path, settings))


def test_effort_is_inertia_spring_and_friction(tmp_path):
    fittings = ", friction: {effort: 3}, spring: {stiffness: 50, damping: 4}"
    result = sarrus.run(
        slider_study(tmp_path, "duration: 1\nmove: {profile: quintic, joints: {x: 0.2}}", fittings)
    )
    assert result.passed
    for table in result.tables.values():
        u = table["t"][5:-5]
        assert table["effort.x"][5:-5] == pytest.approx(
            2 * 0.2 * 60 * u * (1 - u) * (1 - 2 * u) + 3, abs=1e-3
        )


def test_the_first_effort_is_as_accurate_as_the_rest(tmp_path):
    table = sarrus.run(slider_study(tmp_path, "duration: 1\nmove: {joints: {x: 0.2}}")).tables["simulated"]
    assert table["effort.x"] == pytest.approx(0.8 * np.pi * np.sin(2 * np.pi * table["t"]), abs=5e-4)
    assert abs(table["effort.x"][0]) < 1e-4


def test_a_step_that_does_not_divide_the_duration_still_gives_even_rows(tmp_path):
    settings = "step: 0.003\nmove: {times: [0.4, 1.0], joints: {x: [0.3, 0.1]}}"
    for table in sarrus.run(slider_study(tmp_path, settings)).tables.values():
        assert table["t"] == pytest.approx(np.linspace(0, 1, 1001))
        assert table["q.x"][[400, 1000]] == pytest.approx([0.3, 0.1], abs=1e-5)


def test_the_number_of_rows_does_not_set_the_step(tmp_path):
    move = "duration: 0.5\nmove: {profile: cycloidal, joints: {a: 0.8}}\nrows: "
    few, many = (sarrus.run(study_file(tmp_path, FOUR_BAR, "track", f"{move}{n}")) for n in (100, 7777))
    assert few.passed and many.passed
    assert few.summary["step"] == many.summary["step"]
    assert few.summary["peak_effort"] == pytest.approx(many.summary["peak_effort"], rel=1e-3)


@pytest.mark.parametrize("delay", [0, 0.003])
def test_a_pid_loop_has_its_transfer_functions_lag_and_its_filters_attenuation(delay, tmp_path):
    controller = f"controller: {{period: 2 ms, delay: {delay}, kp: 5000, kd: 150, ki: 0, filter: 40 ms}}"
    settings = f"duration: 2\nmove: {{profile: sinusoidal, period: 1, joints: {{x: 0.1}}}}\n{controller}"
    result = sarrus.run(slider_study(tmp_path, settings))
    s, period = 2j * np.pi, 0.002
    difference = (1 - np.exp(-s * period)) / period
    plant = np.exp(-s * delay) * difference / s / (2 * s**2)
    response = 5000 * plant / (1 + plant * (5000 + 150 * difference))
    assert result.passed
    for table in result.tables.values():
        late = table["t"] > 1
        wanted = 0.05 * (1 - (response * np.exp(s * table["t"][late])).real)
        assert table["q.x"][late] == pytest.approx(wanted, abs=2e-6)
    tracking = result.summary["tracking"]["x"]
    assert tracking["lag"] == pytest.approx(-np.angle(response) / (2 * np.pi), rel=0.01)
    seen = abs(response * (difference / s / (1 + 0.04 * difference)) ** 2)
    assert tracking["acceleration_attenuation"] == pytest.approx(1 - seen, rel=0.02)


def test_an_effort_limit_caps_the_effort_and_is_reported(tmp_path):
    controller = "controller: {period: 2 ms, kp: 5000, kd: 150, ki: 1000, effort_limit: 2.2}"
    result = sarrus.run(slider_study(tmp_path, f"duration: 1\nmove: {{joints: {{x: 0.2}}}}\n{controller}"))
    assert np.abs(result.tables["simulated"]["effort.x"]).max() == pytest.approx(2.2)
    assert result.passed
    assert "saturation" in [alarm.kind for alarm in result.alarms]


def test_feed_forward_removes_the_lag(tmp_path):
    controller = "controller: {period: 1 ms, kp: 5000, kd: 150, feedforward: {velocity: 1, effort: 1}}"
    result = sarrus.run(slider_study(tmp_path, f"duration: 1\nmove: {{joints: {{x: 0.2}}}}\n{controller}"))
    assert result.summary["tracking"]["x"]["peak_error"] < 0.01 * (150 / 5000 * 0.4)


def test_a_controllers_export_is_the_move_and_is_overlaid_with_its_lag(tmp_path):
    t = np.r_[0, np.sort(np.random.default_rng(1).uniform(0, 1, 300)), 1]

    def position(t):
        return 250 + 200 * (t - np.sin(2 * np.pi * t) / (2 * np.pi))

    rows = zip(5000 + 1000 * t, position(t), position(np.maximum(t - 0.02, 0)), strict=True)
    lines = ["Achse 1", "", "Zeit [ms];Soll [mm];Ist [mm]", *(f"{a:.6f};{b:.4f};{c:.4f}" for a, b, c in rows)]
    (tmp_path / "log.csv").write_text("\r\n".join(lines).replace(".", ","), encoding="utf-16")
    source = "file: log.csv, time: Zeit, from_first_row: true"
    settings = f"move: {{{source}, joints: {{x: Soll}}}}\nmeasured: {{{source}, columns: {{q.x: Ist}}}}"
    result = sarrus.run(slider_study(tmp_path, settings))
    analytic = result.tables["analytic"]
    assert analytic["effort.x"] == pytest.approx(0.8 * np.pi * np.sin(2 * np.pi * analytic["t"]), abs=0.02)
    assert result.summary["measured"]["q.x"]["lag"] == pytest.approx(0.02, rel=1e-3)
    assert result.summary["measured"]["q.x"]["rms_error"] == pytest.approx(0.02 * 0.2 * 1.5**0.5, rel=0.05)


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ("duration: 1\nmove: {joints: {y: 0.2}}", r"line \d.*'y'"),
        ("duration: -1\nmove: {joints: {x: 0.2}}", r"line \d.*greater than zero"),
        ("duration: 1\nmove: {profile: cyclodal, joints: {x: 0.2}}", "Did you mean 'cycloidal'"),
        ("duration: 1\nmove: {joints: {x: 20 deg}}", r"line \d"),
        ("duration: 1e9\nstep: 1 ms\nmove: {joints: {x: 0.2}}", "over the limit"),
        ("move: {times: [1, 0.5], joints: {x: [0, 1]}}", "must rise"),
        ("duration: 1\nstep: 3 ms\nmove: {joints: {x: 1}}\ncontroller: {period: 2 ms, kp: 1}", "divides"),
        ("duration: 1\nmove: {joints: {x: 1}}\ncontroller: {period: 20 ms, kp: 1e6}", "unstable"),
    ],
)
def test_bad_studies_are_explained(settings, words, tmp_path):
    with pytest.raises(sarrus.SarrusError, match=words):
        sarrus.run(slider_study(tmp_path, settings))


def test_rigid_links_between_two_actuators_leave_no_force_to_miss(tmp_path):
    driven = FOUR_BAR.read_text().replace("  d: {type: R,", "  d: {actuator: true, type: R,")
    (tmp_path / "driven.yaml").write_text(driven)
    settings = "links: rigid\nduration: 0.5\nload: [12, -7, -30, 1, 2, 1]\nmove: {joints: {a: 0.6}}"
    result = sarrus.run(study_file(tmp_path, "driven.yaml", "track", settings))
    assert result.passed
    assert np.isnan(result.tables["simulated"]["effort.d"]).all()
