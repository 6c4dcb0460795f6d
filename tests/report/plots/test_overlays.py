from dataclasses import replace

import numpy as np
import pytest
from support import case

from sarrus.report.plots.gaps import remarks_on
from sarrus.report.plots.overlays import topics_of
from sarrus.studies.result import StudyResult


def plots_of(result):
    return {plot.title: plot for topic in topics_of(result) for plot in topic.plots}


@pytest.mark.parametrize(
    ("model", "column", "label"),
    [
        ("four_bar", "q.a", "Angle (rad)"),
        ("four_bar", "effort.a", "Torque (N m)"),
        ("four_bar", "speed.a", "Angular speed (rad/s)"),
        ("two_sps_p", "q.p1", "Travel (m)"),
        ("two_sps_p", "effort.p1", "Force (N)"),
        ("four_bar", "reaction.a.fz", "Force (N)"),
        ("four_bar", "reaction.a.mx", "Moment (N m)"),
        ("four_bar", "output.x", "Position (m)"),
        ("four_bar", "deflection.ry", "Angular deflection (rad)"),
    ],
)
def test_units_follow_the_column_and_the_joint(model, column, label):
    tables = {"analytic": {"t": np.arange(3.0), column: np.ones(3)}}
    (plot,) = plots_of(StudyResult("", "", case(model), tables=tables)).values()
    assert (plot.x_label, plot.y_label) == ("Time (s)", label)


def test_a_joint_whose_name_looks_like_a_column_keeps_its_own_plots(swing):
    plots = plots_of(swing(("a", "a.fx")))
    assert [curve.name for curve in plots["Reaction moment at a.fx"].curves[::2]] == ["mx", "my", "mz"]
    assert len(plots["Reaction force at a"].curves) == 6


def test_a_load_study_is_summed_up_at_rest(swing):
    result = swing()
    creeping = result.tables["analytic"] | {"effort.elbow": np.linspace(50, 2.25, 201)}
    result = replace(result, kind="load", tables=result.tables | {"simulated": creeping})
    assert (
        "at rest, simulated less analytic: 0.25 N m in elbow" in plots_of(result)["Efforts: torque"].caption
    )


def test_tables_on_different_grids_are_compared_where_both_have_values(swing):
    result, t = swing(), np.array([0.1234, 0.3, 0.5, 0.777, 1.5])
    measured = {"t": t, "effort.elbow": 2 * t + [0.1, np.nan, -0.3, 0.2, 50]}
    plot = plots_of(replace(result, tables={"analytic": result.tables["analytic"], "measured": measured}))
    (difference,) = plot["Efforts: torque"].differences
    assert difference.y == pytest.approx([0.1, -0.3, 0.2])
    assert "measured less analytic: -0.3 N m in elbow at 0.5 s" in plot["Efforts: torque"].caption


def test_undetermined_values_are_said_and_never_become_zero(swing):
    result = swing()
    result.tables["analytic"]["reaction.elbow.fy"][:] = np.nan
    result.tables["simulated"]["reaction.elbow.fz"][7] = np.nan
    plot = plots_of(result)["Reaction force at elbow"]
    assert np.isnan(plot.curves[2].y).all()
    assert [curve.name for curve in plot.differences] == ["fx", "fz"]
    assert remarks_on(plot) == [
        "Undetermined, so not drawn: fy (analytic).",
        "Undetermined where the curve has gaps: fz (simulated).",
    ]


def test_many_joints_share_out_over_choices_and_none_is_lost(swing):
    names = [f"j{n}" for n in range(30)]
    result = swing(names, rows=5)
    result.tables["analytic"]["reaction.j17.fy"][2] = 100
    efforts, reactions, _ = topics_of(result)
    assert max(len(plot.curves) for plot in efforts.plots) == 2 * 8
    assert [curve.name for plot in efforts.plots for curve in plot.curves[::2]] == names
    assert (list(reactions.choices), reactions.first) == (names, "j17")
