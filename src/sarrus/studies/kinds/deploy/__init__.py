"""Release at home: forward dynamics against the free simulation."""

from functools import cache, partial

from sarrus.analysis.deployment import Deployment, deployment
from sarrus.errors import NoSolutionError
from sarrus.kinematics import Motion
from sarrus.model import Array
from sarrus.model.scenario import Scenario
from sarrus.studies.checking import CHECK_KEYS, cross_check, keys
from sarrus.studies.kinds.deploy.findings import findings
from sarrus.studies.result import StudyResult
from sarrus.studies.run import Study
from sarrus.studies.scenario import DEPLOY_KEYS, deploy_setup
from sarrus.studies.sizing import SIZING_KEYS

# `shocks` once skipped the peak loads, which now cost nothing extra.
KEYS = (*CHECK_KEYS, *DEPLOY_KEYS, *SIZING_KEYS["deploy"], "shocks")


def run(study: Study) -> StudyResult:
    if "shocks" in study.settings:
        study.settings["shocks"].flag()
    setup = deploy_setup(study)
    scenario = setup.scenario
    rigid = cache(partial(_with_rigid_links, scenario, keys.read_times(study.settings, scenario.duration)))

    def linear_problem() -> tuple[Scenario, Motion] | None:
        return None if (solved := rigid()) is None else solved.rigid.linear_problem()

    found = cross_check(study, setup, linear_problem=linear_problem)
    own = findings(scenario.mechanism, found.analytic, found.simulated, rigid())
    return found.result(
        own.summary,
        exhibits=own.exhibits,
        notes=own.notes,
        alarms=own.alarms,
        sizing=own.tables,
        energies=True,
    )


def _with_rigid_links(scenario: Scenario, times: Array) -> Deployment | None:
    """None if rigid links cannot make the motion."""
    try:
        return deployment(scenario, times, level=0)
    except NoSolutionError:
        return None
