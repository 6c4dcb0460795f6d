"""Release from rest at home: forward dynamics against the free simulation."""

import numpy as np

from sarrus.analysis.deployment import Deployment, deployment
from sarrus.analysis.deployment.loads import has_flexible_links, loads_along
from sarrus.studies.columns import peaks
from sarrus.studies.comparison import default_tolerances, read_tolerances, undetermined_note
from sarrus.studies.kinds.deploy.agreement import Agreement
from sarrus.studies.kinds.deploy.findings import findings
from sarrus.studies.kinds.deploy.peak_loads import peak_loads
from sarrus.studies.kinds.deploy.refinement import cross_checked
from sarrus.studies.kinds.deploy.release import Release
from sarrus.studies.result import Progress, Scene, StudyResult
from sarrus.studies.run import Study
from sarrus.studies.settings import RUN_KEYS, Timing, read_load, read_spans, top_speed

KEYS = (*RUN_KEYS, "shocks")

_TOLERANCES = {"energy": 0.005, "ledger": 1e-3, "arrival": 0.01, "shock": 0.05, "flexibility": 0.1}
_FRAMES = 120


def run(study: Study, progress: Progress) -> StudyResult:
    settings, mechanism = study.settings, study.mechanism
    timing, load = Timing.read(settings), read_load(settings)
    tolerances = read_tolerances(settings, default_tolerances(mechanism) | _TOLERANCES)
    with_shocks = "shocks" not in settings or settings["shocks"].flag()
    solved = deployment(mechanism, timing.times, load, lambda share: progress("Solving the equations", share))
    timing = timing.resolving(top_speed(solved.motion))
    release = Release(mechanism, load, read_spans(settings), study.gui, progress)
    found = cross_checked(Agreement(solved, study.flexible, tolerances), release, timing)
    parts = [findings(solved, found)]
    if has_flexible_links(mechanism) and with_shocks:
        parts.append(peak_loads(solved, release, found, tolerances))
    run_figures = {"step": found.step, "spans": found.spans, "widest_gap": found.gap}
    summary = peaks(found.analytic) | run_figures | {k: v for part in parts for k, v in part.summary.items()}
    notes = [note for part in parts for note in part.notes]
    return StudyResult(
        study.name,
        study.kind,
        mechanism,
        checks=(*found.checks, *(check for part in parts for check in part.checks)),
        tables={"analytic": found.analytic, "simulated": found.simulated},
        summary=summary,
        notes=(*notes, *found.notes, *undetermined_note(mechanism, found.analytic)),
        exhibits=tuple(exhibit for part in parts for exhibit in part.exhibits),
        scene=_scene(solved),
    )


def _scene(solved: Deployment) -> Scene:
    shown = np.unique(np.linspace(0, len(solved.times) - 1, _FRAMES + 1).round().astype(int))
    trajectory = solved.trajectory
    bent = loads_along(solved.linkage, trajectory.equations, [trajectory.instants[k] for k in shown], 6)
    return Scene(solved.times[shown], solved.motion.pose.q[shown], bent.body_deflections, bent.reactions)
