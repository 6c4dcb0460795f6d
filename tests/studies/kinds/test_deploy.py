from dataclasses import replace

import numpy as np
import pytest
from sprung import X, parallelogram, refitted, slider
from support import CASES, case, expected, run_model

import sarrus
from sarrus.formats.model_file import model_text
from sarrus.model import Friction, Spring, StructuralDamping
from sarrus.model.samples import joined
from sarrus.model.scenario import Scenario
from sarrus.simulation import answers
from sarrus.studies.kinds.sharing.variation import stiffened

ARM = """
format: 1
gravity: [0, 0, -9.81]
structural_damping: {ratio: 0.01, frequency: 15}
parameters: {diameter: 0.02}
bodies:
  arm: {beam: {from: [0, 0, 0], to: [0.5, 0, 0], material: aluminium, section: {circle: diameter}}}
  tip: {mass: 0.5, com: [0.5, 0, 0], inertia: [1.0e-4, 1.0e-4, 1.0e-4]}
joints:
  pin: {type: R, bodies: [ground, arm], at: [0, 0, 0], axis: [0, 0, 1], latch: 1.0,
        spring: {stiffness: 0.5, preload: 1.5}}
  weld: {type: fixed, bodies: [arm, tip], at: [0.5, 0, 0]}
output: {body: tip, at: [0.5, 0, 0]}
"""


def deployed(folder, model, lines):
    (folder / "model.yaml").write_text(model if isinstance(model, str) else model_text(model))
    (folder / "study.yaml").write_text(f"format: 1\nmodel: model.yaml\nkind: deploy\nrows: 100\n{lines}\n")
    return sarrus.run(folder / "study.yaml")


def spoil_simulation(monkeypatch, change):
    simulate = answers.simulate

    def spoilt(scenario, *others, **options):
        return simulate(replace(scenario, mechanism=change(scenario.mechanism)), *others, **options)

    monkeypatch.setattr(answers, "simulate", spoilt)


def missed(result):
    return {check.quantity for check in result.checks if not check.passed}


@pytest.mark.parametrize("name", ["sarrus_linkage", "two_sps_p_spring"])
def test_both_tables_match_the_outside_solvers(name, tmp_path):
    result = deployed(tmp_path, (CASES / name / "model.yaml").read_text(), "links: rigid\nduration: 1")
    (reference,) = expected(name, "run")
    assert result.passed
    for side, tolerance in {"analytic": 1e-7, "simulated": 2e-4}.items():
        for column, values in reference["table"].items():
            found = result.tables[side][column][::5]
            assert found == pytest.approx(values, abs=tolerance * np.abs(values).max()), (side, column)


def test_undamped_energy_holds_and_its_error_falls_as_the_square_of_the_step():
    springs = {"knee1": {"spring": Spring(2.0, 3.0)}, "knee2": {"spring": Spring(1.2, 1.5)}}
    linkage = replace(refitted(case("sarrus_linkage"), **springs), structural_damping=StructuralDamping())
    errors = []
    for step in (2e-3, 1e-3, 5e-4):
        batches = []
        answers.simulate(Scenario(linkage, 0.5, start="undeformed"), batches.append, step=step, spans=1)
        energies = joined(batches).energies
        errors.append(np.abs(energies[:, :3].sum(axis=1)).max())
    assert errors[1] < 1e-4 * np.abs(energies[:, 2]).max()
    assert np.divide(errors[:-1], errors[1:]) == pytest.approx(4, rel=0.05)


def test_a_rigid_impact_gives_time_speed_and_impulse_on_both_sides(tmp_path):
    block = slider(gravity=-10 * X, spring=Spring(50, 75), friction=Friction(5), limits=(0, 0.5))
    result = deployed(tmp_path, block, "duration: 0.4")
    speed = 5 * np.sin(np.pi / 3)
    wanted = [np.pi / 15, speed, 2 * speed]
    assert result.passed
    assert [result.summary[key] for key in ("deployment_time", "stop_speed", "impulse")] == pytest.approx(
        wanted
    )
    assert [row[3] for row in result.sizing[0].rows[:3]] == pytest.approx(wanted, rel=0.01)
    assert result.summary["least_drive_ratio"] == pytest.approx(2)


def test_a_stall_is_reported_and_is_no_disagreement(tmp_path):
    block = slider(gravity=-10 * X, spring=Spring(50, 30), friction=Friction(5), limits=(0, 0.5))
    result = deployed(tmp_path, block, "duration: 0.8")
    assert result.passed
    assert not result.summary["deployed"]
    assert "sticks at x = 0." in result.alarms[0].text


def test_a_wrong_spring_in_the_simulation_is_caught(tmp_path, monkeypatch):
    spoil_simulation(monkeypatch, lambda model: refitted(model, x={"spring": Spring(55, 75)}))
    result = deployed(tmp_path, slider(spring=Spring(50, 75), limits=(0, 2)), "duration: 0.5\nstep: 0.001")
    assert {"efforts", "reactions", "motion", "energy", "arrival"} <= missed(result)


def test_the_latch_peak_of_a_flexible_arm_converges_on_the_energy_estimate(tmp_path):
    result = deployed(tmp_path, ARM, "duration: 0.6")
    assert result.passed
    assert {"latch peak", "latch peak convergence", "reactions"} <= {c.quantity for c in result.checks}
    # All 1.25 J of the spring's work bends a cantilever: M^2 L / 6 EI. The arm's own mass is left out.
    estimate = np.sqrt(6 * 70e9 * np.pi * 0.02**4 / 64 * 1.25 / 0.5)
    assert result.summary["latch_peak_effort"] == pytest.approx(estimate, rel=0.15)


def test_wrong_link_stiffness_in_the_simulation_is_caught(tmp_path, monkeypatch):
    spoil_simulation(monkeypatch, lambda model: stiffened(model, 1.1))
    assert "deflection" in missed(deployed(tmp_path, ARM, "duration: 0.4\nshocks: false"))


@pytest.mark.parametrize("name", ["sarrus_linkage", "scissor_mast", "tetrahedral_cell"])
def test_bundled_deployments_have_one_freedom_and_latch(name):
    found = sarrus.deploy(name, 2.0, rows=4)
    assert sarrus.mobility(name).dof == 1
    assert found.stroke.arrival.latched
    assert found.energy["impact"][-1] > 0
    assert sum(found.energy.values()) == pytest.approx(0, abs=1e-7)


def test_a_row_just_after_a_latch_has_caught_counts_it_as_latched():
    caught = sarrus.deploy("sarrus_linkage", 0.5, rows=2).time
    for delay in (1e-5, 2e-5, 3e-5):
        deflection = sarrus.deploy("sarrus_linkage", 2 * (caught + delay), rows=2).loads.deflection
        assert deflection[1] == pytest.approx(deflection[2], rel=0.01, abs=1e-9)


def test_the_ledger_starts_at_zero_however_hard_the_spring_kicks_a_light_link(tmp_path):
    result = deployed(tmp_path, slider(0.1, spring=Spring(1000.0, 10.0)), "duration: 0.2\nstep: 0.001")
    table = result.tables["simulated"]
    total = table["energy.kinetic"] + table["energy.spring"]
    assert total[0] == 0
    assert total == pytest.approx(0, abs=0.05 * (100 * 0.001) ** 2)  # of 0.05 J, to second order in the step


@pytest.mark.parametrize("name", ["boom", "slider_crank"])
def test_deflections_agree_where_joints_pass_dead_points_and_beams_whirl(tmp_path, name):
    beam = "{{beam: {{from: {}, to: {}, material: steel, section: {{circle: {}}}}}}}".format
    pin = "{{type: R, bodies: [{}], at: {}, axis: [0, 1, 0]{}}}".format
    models = {
        "boom": f"""
bodies:
  boom: {beam([0, 0, 0], [0.8, 0, 0.2], 0.04)}
  tube: {beam([0.15, 0, -0.15], [0.275, 0, -0.025], 0.03)}
  rod: {beam([0.275, 0, -0.025], [0.4, 0, 0.1], 0.015)}
joints:
  o: {pin("ground, boom", [0, 0, 0], "")}
  a: {pin("ground, tube", [0.15, 0, -0.15], "")}
  c: {pin("rod, boom", [0.4, 0, 0.1], "")}
  p: {{type: P, bodies: [tube, rod], at: [0.275, 0, -0.025], axis: [1, 0, 1],
      spring: {{stiffness: 1600, preload: 204}}}}
output: {{body: boom, at: [0.8, 0, 0.2]}}
""",
        "slider_crank": f"""
bodies:
  crank: {beam([0, 0, 0], [0.06, 0, 0.08], 0.02)}
  rod: {beam([0.06, 0, 0.08], [0.4, 0, 0.02], 0.02)}
  block: {{mass: 1.5, com: [0.4, 0, 0.02], inertia: [0.01, 0.01, 0.01]}}
joints:
  a: {pin("ground, crank", [0, 0, 0], ", spring: {stiffness: 6, preload: 2.1, damping: 0.09}")}
  b: {pin("crank, rod", [0.06, 0, 0.08], "")}
  c: {pin("rod, block", [0.4, 0, 0.02], "")}
  s: {{type: P, bodies: [ground, block], at: [0.4, 0, 0.02], axis: [1, 0, 0]}}
output: {{body: block, at: [0.4, 0, 0.02]}}
""",
    }
    # At the default damping, these stiff links ring too quickly for the peaks to be verified.
    damping = "structural_damping: {ratio: 0.05, frequency: 50 Hz}"
    result = run_model(tmp_path, models[name] + damping, "deploy", "duration: 0.7\nshocks: false")
    assert result.passed
    assert "deflection" in {check.quantity for check in result.checks if check.status == "agrees"}


def test_two_blows_within_a_few_rows_are_no_disagreement(tmp_path):
    model = """
bodies: {a: {mass: 1, com: [0, 0, 0]}, b: {mass: 1, com: [0, 1, 0]}}
joints:
  x: {type: P, bodies: [ground, a], at: [0, 0, 0], axis: [1, 0, 0], spring: {preload: 2}, limits: [0, 0.25]}
  y: {type: P, bodies: [ground, b], at: [0, 1, 0], axis: [1, 0, 0], spring: {preload: 2}, limits: [0, 0.249]}
output: {body: a, at: [0, 0, 0]}
"""
    result = run_model(tmp_path, model, "deploy", "duration: 1")
    assert result.passed
    assert result.summary["deployment_time"] == pytest.approx(0.5)


def test_a_peak_that_fades_quickly_after_a_rigid_impact_is_caught(tmp_path):
    model = """
bodies: {cart: {mass: 1, com: [0, 0, 0]}, rider: {mass: 1, com: [0, 0, 0]}}
joints:
  x: {type: P, bodies: [ground, cart], at: [0, 0, 0], axis: [1, 0, 0], spring: {preload: 0.1}, latch: 1}
  y: {type: P, bodies: [cart, rider], at: [0, 0, 0], axis: [1, 0, 0], spring: {damping: 20}}
output: {body: rider, at: [0, 0, 0]}
"""
    result = run_model(tmp_path, model, "deploy", "duration: 10")
    # The rider lags the centre of mass by F / 4c in speed, and runs on into its damper when the cart stops.
    speed = 0.1 * result.summary["deployment_time"] / 2 - 0.1 / (4 * 20)
    assert result.passed
    assert result.summary["peak_effort"] == pytest.approx(20 * speed, rel=1e-3)


def test_a_rigid_blow_takes_the_energy_that_the_spring_gave(tmp_path):
    crank = parallelogram(0.3, spring=Spring(0, 200), limits=(0, 1.0))
    coupler = replace(crank.joint("c"), at=crank.joint("c").at * [1, 3, 1])
    crank = replace(crank, joints=tuple(coupler if j.name == "c" else j for j in crank.joints))
    result = deployed(tmp_path, crank, "duration: 0.2\nstep: 0.0005")
    assert result.tables["simulated"]["energy.impact"][-1] == pytest.approx(200, rel=2e-4)


def test_the_latch_peak_of_two_masses_is_the_sum_of_their_modes(tmp_path):
    model = """
beam_theory: euler-bernoulli
structural_damping: 0
materials: {weightless: {E: 2e11, nu: 0.3, density: 0}}
bodies:
  bar: {beam: {from: origin, to: 0.4 * ex, material: weightless, section: {circle: 0.012}}}
  near: {mass: 1, com: 0.1 * ex, inertia: [1e-7, 1e-7, 1e-7]}
  tip: {mass: 0.5, com: 0.4 * ex, inertia: [1e-7, 1e-7, 1e-7]}
joints:
  j: {type: R, bodies: [ground, bar], at: origin, axis: ez, latch: 0.01}
  w1: {type: fixed, bodies: [bar, near], at: 0.1 * ex}
  w2: {type: fixed, bodies: [bar, tip], at: 0.4 * ex}
output: {body: bar, at: 0.4 * ex}
"""
    result = deployed(tmp_path, model, "duration: 0.1\nrates: {j: 0.5}")
    x, mass, EI = np.array([0.1, 0.4]), np.array([1.0, 0.5]), 2e11 * np.pi * 0.012**4 / 64
    near, far = np.minimum.outer(x, x), np.maximum.outer(x, x)
    inverse_squares, shapes = np.linalg.eig(near**2 * (3 * far - near) / (6 * EI) * mass)
    omega, t = inverse_squares**-0.5, np.linspace(0, 0.08, 20001)
    forces = mass[:, None] * shapes * omega * np.linalg.solve(shapes, 0.5 * x) @ np.sin(np.outer(omega, t))
    assert result.passed
    assert result.summary["latch_peak_effort"] == pytest.approx(np.abs(x @ forces).max(), rel=0.01)
    assert result.summary["latch_peak_force"] == pytest.approx(np.abs(forces.sum(axis=0)).max(), rel=0.01)


def test_elastic_cable_loops_leave_the_drive_ratio_that_of_the_hinges(tmp_path):
    model = """
bodies: {a: {mass: 1, com: origin}, b: {mass: 1, com: ey}}
joints:
  x: {type: P, bodies: [ground, a], at: origin, axis: ex, spring: {preload: 6}, friction: {effort: 1},
      latch: 0.1}
  y: {type: P, bodies: [ground, b], at: ey, axis: ex, friction: {effort: 1}}
couplings: {loop: {joints: {x: 1, y: -1}, stiffness: 3000}}
output: {body: a, at: origin}
"""
    (tmp_path / "pair.yaml").write_text(model)
    assert sarrus.deploy(tmp_path / "pair.yaml", 0.5).stroke.ratios == pytest.approx(3)
