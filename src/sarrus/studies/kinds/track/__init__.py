"""Follow a move: inverse dynamics against the driven simulation."""

from dataclasses import replace

from sarrus.kinematics import follow
from sarrus.kinematics.position import check_actuators_control
from sarrus.studies.columns import scene_of
from sarrus.studies.comparison import default_tolerances, read_tolerances, undetermined_note
from sarrus.studies.kinds.track.controlled import run_controlled, without_series_springs
from sarrus.studies.kinds.track.drives import Task
from sarrus.studies.kinds.track.gains import fitting_step, read_pid
from sarrus.studies.kinds.track.ideal import run_ideal
from sarrus.studies.kinds.track.idle import with_idle_motion
from sarrus.studies.kinds.track.measured import Measured
from sarrus.studies.kinds.track.moves import read_plan
from sarrus.studies.overruns import overrun_note
from sarrus.studies.result import Progress, StudyResult
from sarrus.studies.run import Study
from sarrus.studies.settings import RUN_KEYS, read_load, read_spans

KEYS = (*RUN_KEYS, "move", "controller", "measured")


def run(study: Study, progress: Progress) -> StudyResult:
    settings, mechanism = study.settings, study.mechanism
    if not mechanism.actuated:
        raise settings["move"].error(
            f"{mechanism.label} has no actuator to drive the move: add `actuator: true`"
        )
    plan, controller = read_plan(settings, mechanism), None
    if "controller" in settings:
        controller, mechanism = read_pid(settings["controller"], mechanism), without_series_springs(mechanism)
        plan = replace(plan, timing=fitting_step(settings, controller[0], plan.timing))
    times = plan.timing.times
    measured = Measured.read(settings["measured"], mechanism, times[-1]) if "measured" in settings else None
    load, spans = read_load(settings), read_spans(settings)
    tolerances = read_tolerances(settings, default_tolerances(mechanism))

    progress("Solving the equations", 0.0)
    wanted = follow(mechanism, plan.move, times)
    check_actuators_control(wanted.pose, lambda sample: f"at t = {times[int(sample)]:.4g} s")
    wanted, idle_notes = with_idle_motion(wanted, plan, controller is not None)
    speeds = measured.speeds if measured else []
    task = Task(mechanism, study.flexible, plan, wanted, load, spans, tolerances, speeds, study.gui, progress)
    outcome = run_controlled(task, *controller) if controller else run_ideal(task)

    found = outcome.found
    tables = {"analytic": found.analytic, "simulated": found.simulated}
    summary, exhibits = found.summary | outcome.summary, outcome.exhibits
    if measured:
        table, summary["measured"] = measured.against(found.analytic)
        tables["measured"], exhibits = measured.columns, [table, *exhibits]
    return StudyResult(
        study.name,
        study.kind,
        mechanism,
        checks=(*found.checks, *outcome.checks),
        tables=tables,
        summary=summary,
        notes=(
            *overrun_note(mechanism, found.analytic),
            *outcome.notes,
            *plan.notes,
            *idle_notes,
            *undetermined_note(mechanism, found.analytic),
        ),
        exhibits=tuple(exhibits),
        scene=scene_of(times, wanted, load, outcome.reactions),
    )
