from dataclasses import replace

import numpy as np
import pytest

from sarrus.report.peaks import peak_tables

NONE = "\N{EN DASH}"


def peaks(result, joint, source="analytic"):
    table = peak_tables(result)[source]
    row = next(row for row in table.rows if row[0] == joint)
    names = ("force", "force_time", "radial", "axial", "moment", "moment_time", "tilting", "torque")
    return dict(zip(names, row[2:], strict=True))


def test_radial_and_axial_follow_the_turning_axis(swing):
    """The elbow's axis turns from y to -x, so fx = 3 starts radial and ends axial."""
    result = swing()
    shoulder, elbow = peaks(result, "shoulder"), peaks(result, "elbow")
    assert [shoulder[key] for key in ("force", "radial", "axial")] == pytest.approx([5, 3, 4])
    assert [elbow[key] for key in ("force", "radial", "axial")] == pytest.approx([5, 5, 3])


def test_a_peak_between_frames_has_its_time_and_its_own_axis(swing):
    result = swing(("shoulder", "el.bow"))
    result.tables["simulated"]["reaction.el.bow.mx"][67] = 10.0
    found, angle = peaks(result, "el.bow", "simulated"), np.pi / 2 * 0.335
    assert (found["moment"], found["moment_time"]) == pytest.approx((10, 0.335))
    assert (found["tilting"], found["torque"]) == pytest.approx((10 * np.cos(angle), 10 * np.sin(angle)))
    assert peaks(result, "el.bow")["moment"] == 0


def test_an_undetermined_axial_force_leaves_the_radial_one_known(swing):
    result = swing()
    result.tables["analytic"]["reaction.shoulder.fz"][:] = np.nan
    found = peaks(result, "shoulder")
    assert (found["force"], found["force_time"], found["radial"], found["axial"]) == (None, NONE, 3, None)


def test_a_load_undetermined_for_a_moment_is_only_a_lower_bound(swing):
    result = swing()
    result.tables["analytic"]["reaction.shoulder.fx"][5] = np.nan
    found = peaks(result, "shoulder")
    assert (found["force"], found["radial"], found["axial"]) == ("≥ 5", "≥ 3", 4)


def test_a_scene_that_does_not_follow_the_table_gives_no_exact_split(swing):
    still = replace(swing(), scene=None)
    assert peaks(still, "elbow")["axial"] == "≥ 0"
    assert peaks(still, "shoulder")["axial"] == 4

    result = swing()
    ends = replace(result.scene, times=result.scene.times[[0, -1]], q=result.scene.q[[0, -1]])
    assert peaks(replace(result, scene=ends), "elbow")["axial"] == NONE


def test_rounding_error_reads_as_zero(swing):
    assert peaks(swing(noise=1e-14), "elbow")["moment"] == 0
    assert peaks(swing(noise=1e-6), "elbow")["moment"] > 1e-6
