"""The `sweep` study: another study at every point of a grid or of random samples, in one table."""

from contextlib import closing
from dataclasses import replace

import numpy as np

from sarrus.errors import NoSolutionError, warn
from sarrus.formats.document import Node
from sarrus.formats.limits import DATA_BYTES
from sarrus.formats.output import check_writable
from sarrus.formats.sources import Source
from sarrus.formats.study_file import COMMON_KEYS, StudyFile
from sarrus.progress import expecting, report
from sarrus.studies.kinds.sweep.design import points_of, read_factors
from sarrus.studies.kinds.sweep.journal import Journal
from sarrus.studies.kinds.sweep.listing import statistics, tables_of, trouble_rows
from sarrus.studies.kinds.sweep.parameters import model_root
from sarrus.studies.kinds.sweep.plots import plots_of
from sarrus.studies.kinds.sweep.point import CRASHED, TIMED_OUT, PointOutcome, compile_solvers, run_point
from sarrus.studies.kinds.sweep.quantities import chosen, read_wanted
from sarrus.studies.kinds.sweep.table import Swept
from sarrus.studies.parallel import available_cores, run_isolated
from sarrus.studies.parallel.processes import Crash
from sarrus.studies.result import StudyResult
from sarrus.studies.run import Study, kind_module
from sarrus.studies.summary.requirements import Limit, judged, read_limits

KEYS = ("study", "grid", "random", "samples", "seed", "results", "workers", "time_limit")
_MOST_WORKERS = 1024


def run(study: Study) -> StudyResult:
    base = _base(study)
    factors, wanted = read_factors(study.file), read_wanted(study.settings)
    limits = read_limits(study.settings)
    points = points_of(study.file, factors)
    if study.out is not None:
        check_writable(study.out, ["sweep.csv"])
    if study.gui:
        warn("a sweep opens no window: run one of its points by itself to watch it")
    outcomes, reused = _outcomes(study, base, points)
    swept = Swept(study.mechanism, factors, outcomes)
    swept.repeat_warnings()
    if not any(outcome.has_result for outcome in outcomes):
        reasons = "".join(f"\n  {where}: {reason}" for where, _, reason in trouble_rows(swept)[:5])
        raise NoSolutionError(f"{study.settings.source.label}: no point of the sweep has a result.{reasons}")
    swept = _with_limits(swept, limits, base)
    shown = chosen(swept.results, wanted)
    plots = [plot for name, values in shown.items() for plot in plots_of(swept, name, values)]
    figures = {name: statistics(values) for name, values in shown.items()}
    within = {"within_limits": int(swept.meets_requirements.sum())} if swept.requirements else {}
    return StudyResult(
        study.name,
        study.kind,
        study.mechanism,
        checks=swept.checks,
        tables={"sweep": swept.columns},
        summary={"points": len(points), **swept.counts, **within, "reused": reused, "results": figures},
        notes=_notes(swept, base, reused),
        exhibits=(*tables_of(swept, shown), *plots),
        alarms=swept.alarms,
        requirements=swept.requirements,
    )


def _base(study: Study) -> StudyFile:
    """The swept study, with the faults that every point would find raised once."""
    base = study.file.base
    if base is None:
        raise study.settings["model"].error("a sweep runs another study: name it as `study`, and no `model`")
    if base.kind == study.kind:
        raise study.settings["study"].error("a sweep cannot run a sweep: vary all the parameters in one")
    base.settings.allow(*COMMON_KEYS, *kind_module(base).KEYS)
    return base


def _outcomes(study: Study, base: StudyFile, points: list[dict[str, str]]) -> tuple[list[PointOutcome], int]:
    """Also how many of them an earlier run had left."""
    workers = study.settings["workers"].integer(1, _MOST_WORKERS) if "workers" in study.settings else None
    time_limit = _time_limit(study.settings)
    files = _files(study.file, base)
    journal = Journal(study.out, files)
    done = {number: outcome for number, point in enumerate(points) if (outcome := journal.get(point))}
    due, reused = [number for number in range(len(points)) if number not in done], len(done)
    stage = f"Running {len(due):,} of {len(points):,} points" if reused else f"Running {len(due):,} points"
    rounds = 1 if study.scheduler else len(due) / (workers or available_cores())
    with expecting(to_follow=max(rounds - 1, 0.0)):  # All that is known until a point is done.
        report(stage)
    simulates = "tolerances" in kind_module(base).KEYS
    chunks = [(files, points[number]) for number in due]
    prepare = compile_solvers if simulates else None
    finished = run_isolated(run_point, chunks, workers, study.scheduler, prepare, time_limit)
    with closing(finished):
        for index, result in finished:
            number = due[index]
            if isinstance(result, Crash):
                result = PointOutcome(TIMED_OUT if result.timed_out else CRASHED, result.reason)
            done[number] = result
            journal.add(points[number], done[number])
            report(stage, (len(done) - reused) / len(due))
    return [done[number] for number in range(len(points))], reused


def _with_limits(swept: Swept, limits: list[Limit], base: StudyFile) -> Swept:
    """The sweep's own limits are judged here, from each point's figures, so changing them runs nothing."""
    if not limits:
        return swept
    outcomes = list(swept.outcomes)
    for point, outcome in enumerate(outcomes):
        if outcome.has_result:
            figures = {name: values[point] for name, values in swept.results.items()}
            own = judged(limits, StudyResult(base.name, base.kind, swept.mechanism, summary=figures))
            outcomes[point] = replace(outcome, requirements=[*outcome.requirements, *own])
    return replace(swept, outcomes=outcomes)


def _time_limit(settings: Node) -> float | None:
    if "time_limit" not in settings:
        return None
    seconds = settings["time_limit"].quantity("time")
    if seconds <= 0:
        raise settings["time_limit"].error("the time limit of a point must be positive, such as 10 min")
    return seconds


def _files(sweep: StudyFile, base: StudyFile) -> Source:
    """All that a point may read. The sweep's own file is left out, so that editing it keeps the journal."""
    for named in model_root(base).named_files():  # A mesh may be used at some points only.
        named.read(DATA_BYTES)
    files = base.capture()
    del files.contents[sweep.settings.source.name]
    return files


def _notes(swept: Swept, base: StudyFile, reused: int) -> tuple[str, ...]:
    counts = ", ".join(f"{count:,} {status}" for status, count in swept.counts.items() if count)
    notes = [f"Runs of the {base.kind} study {base.name}: {counts}. Each has a row in `sweep.csv`."]
    if swept.requirements:
        met = np.flatnonzero(swept.meets_requirements) + 1
        numbers = ", ".join(f"point {number}" for number in met[:20]) + (", ..." if len(met) > 20 else "")
        listed = f" ({numbers})" if len(met) else ""
        notes.append(f"Every limit is met at {len(met):,} of the {len(swept.outcomes):,} points{listed}.")
    if reused:
        notes.append(f"Taken from an earlier run of the same inputs: {reused:,} of the points.")
    if plain := [factor.name for factor in swept.factors if factor.parameter.may_not_be_si]:
        notes.append(
            f"Given without a unit, and so listed as written: {', '.join(plain)}. "
            "Write a length or an angle with its unit to have it in SI."
        )
    return tuple(notes)
