"""From made-up samples to rows, peaks, stresses and rigid poses."""

from dataclasses import replace

import numpy as np
import pytest
from made_up import blank
from support import case

from sarrus.compare.history import Recorder
from sarrus.compare.rigid import NearestPose, coordinates_of, singular_intervals
from sarrus.compare.stress import beam_stresses
from sarrus.kinematics import follow
from sarrus.kinematics.moves import profile_move
from sarrus.model.samples import ENERGIES, Impact, Run, picked


def moving(mechanism, travel, times):
    poses = follow(mechanism, profile_move("cycloidal", travel, times[-1]), times).pose
    samples, centre = blank(mechanism, times), mechanism.centre
    for name, q in poses.coordinates.items():
        samples.positions[:, mechanism.joint_index[name]] = q
    placements = np.concatenate([poses.R, (centre - poses.R @ centre + poses.p)[..., None]], axis=-1)
    rotation = poses.output_rotation
    return poses, replace(
        samples, placements=placements, output_point=poses.output_point, output_rotation=rotation
    )


def recorded(mechanism, samples, rows, impacts=(), batch=37):
    recorder = Recorder(mechanism, rows)
    for start in range(0, len(samples.times), batch):
        recorder(picked(samples, slice(start, start + batch)))
    return recorder.history(Run(0, impacts))


def test_a_peak_between_rows_is_kept_and_the_means_are_those_of_a_sine():
    mechanism, times = case("four_bar"), np.linspace(0, 1, 4001)
    samples = blank(mechanism, times)
    samples.reactions[:, 1, 0] = 3 * np.sin(2 * np.pi * times)
    samples.reactions[:, 1, 2] = np.nan
    samples.efforts[1234] = -7
    history = recorded(mechanism, samples, np.linspace(0, 1, 8))
    assert (history.peaks["effort", "a"].value, history.peaks["effort", "a"].time) == (7, times[1234])
    assert history.columns["reaction.b.fx"] == pytest.approx(3 * np.sin(2 * np.pi * history.times), abs=1e-5)
    radial = history.peaks["radial", "b"]
    assert (radial.value, radial.rms, radial.cubic_mean) == pytest.approx(
        (3, 3 / 2**0.5, 3 * (4 / 3 / np.pi) ** (1 / 3))
    )
    assert np.isnan([history.peaks[kind, "b"].value for kind in ("force", "axial")]).all()


def test_a_bearings_mean_load_is_over_its_travel():
    mechanism, times = case("four_bar"), np.linspace(0, 1, 1001)
    samples = blank(mechanism, times)
    samples.reactions[:, 0, 0], samples.speeds[:, 0] = np.where(times < 0.5, 2, 50), times < 0.5
    assert recorded(mechanism, samples, times).peaks["radial", "a"].cubic_mean == pytest.approx(2)


def test_no_row_mixes_the_forces_before_and_after_an_impact():
    mechanism, times = case("four_bar"), np.array([0, 0.3, 0.7, 1])
    samples = blank(mechanism, times)
    samples.efforts[2:], samples.energies[2:, ENERGIES.index("impact")] = 5, 1
    history = recorded(mechanism, samples, np.linspace(0, 1, 11), (Impact(0.45, "a", "latch", 1.0),), 2)
    assert history.columns["effort.a"].tolist() == [0] * 5 + [5] * 6


def test_a_sawtooth_is_followed_up_to_each_known_jump():
    mechanism, times = case("four_bar"), np.arange(33) / 32
    samples = blank(mechanism, times)
    samples.efforts[:, 0] = times % 0.25
    recorder = Recorder(mechanism, np.linspace(0, 1, 101), jumps=[0.25, 0.5, 0.75, 1])
    for start in range(0, 33, 4):
        recorder(picked(samples, slice(start, start + 4)))
    assert recorder.history(Run(0)).columns["effort.a"] == pytest.approx(np.arange(101) % 25 / 100)


def test_the_stress_inside_a_span_is_that_of_a_propped_cantilever():
    mechanism = case("four_bar")
    samples, length = blank(mechanism, np.zeros(1)), mechanism.body("crank").beam.length
    # Under a line load of 1 N/m, My = x (3 L - 4 x) / 8, here over the part up to where it changes sign.
    samples.span_stations[0, 0, 1] = 0.75 * length
    samples.span_wrenches[0, 0, :, 2] = 3 * length / 8, -3 * length / 8
    stress, station = beam_stresses(mechanism, samples)
    assert stress[0, 0] == pytest.approx(9 * length**2 / 128 / (np.pi * 0.02**3 / 32))
    assert station[0, 0] == pytest.approx(3 * length / 8)


@pytest.mark.parametrize(
    ("name", "travel"), [("four_bar", {"a": 0.8}), ("stewart", {"output.x": 0.05, "output.rz": 0.3})]
)
def test_a_rigid_motion_has_no_deflection_even_between_the_exact_poses(name, travel):
    mechanism = case(name)
    poses, samples = moving(mechanism, travel, np.linspace(0, 1, 1500))
    assert coordinates_of(poses.linkage, samples) == pytest.approx(poses.q, abs=1e-9)
    point, rotation = NearestPose(mechanism)(samples)
    assert np.abs(point - poses.output_point).max() < 3e-9
    assert np.abs(rotation - poses.output_rotation).max() < 1e-8


def test_the_rigid_pose_follows_the_actuator_and_not_a_bent_links_pins():
    mechanism = case("four_bar")
    poses, samples = moving(mechanism, {"a": 0.8}, np.linspace(0, 1, 1500))
    samples.positions[:, 1:] += 1e-4 * np.sin(900 * samples.times)[:, None]
    assert np.abs(NearestPose(mechanism)(samples)[0] - poses.output_point).max() < 1e-4 * 1e-4


def test_a_parallelogram_is_singular_where_it_lies_flat():
    mechanism, times = case("double_four_bar"), np.linspace(0, 1, 500)
    ((start, end),) = singular_intervals(mechanism, moving(mechanism, {"crank": np.pi}, times)[1])
    assert 0.45 < start < 0.5 < end < 0.55
    assert not singular_intervals(mechanism, moving(mechanism, {"crank": 1.5}, times)[1])
