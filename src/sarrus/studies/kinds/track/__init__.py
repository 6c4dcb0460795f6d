"""Follow a move, with ideal drives or a controller: the full analysis against the driven simulation."""

from sarrus.studies.checking import CHECK_KEYS, cross_check
from sarrus.studies.kinds.track.measured import Measured
from sarrus.studies.kinds.track.tracking import tracking_report
from sarrus.studies.result import StudyResult
from sarrus.studies.run import Study
from sarrus.studies.scenario import TRACK_KEYS, track_setup
from sarrus.studies.sizing import SIZING_KEYS

KEYS = (*CHECK_KEYS, *TRACK_KEYS, *SIZING_KEYS["track"], "measured")


def run(study: Study) -> StudyResult:
    settings, setup = study.settings, track_setup(study)
    scenario, measured, tables = setup.scenario, None, {}
    if "measured" in settings:
        measured = Measured.read(settings["measured"], scenario.mechanism, scenario.duration)
    found = cross_check(study, setup)
    summary, exhibits, notes = tracking_report(found) if scenario.controller else ({}, [], [])
    if measured:
        table, summary["measured"] = measured.against(found.analytic.columns)
        tables["measured"], exhibits = measured.columns, [table, *exhibits]
    return found.result(summary, exhibits=exhibits, notes=notes, tables=tables)
