"""Settle under a load: statics against the damped simulation."""

from dataclasses import replace

import numpy as np

from sarrus.errors import NoSolutionError
from sarrus.model import Mechanism
from sarrus.studies.columns import (
    TWIST,
    deflected_positions,
    peaks,
    resampled,
    simulated_columns,
    standard_columns,
)
from sarrus.studies.comparison import (
    default_tolerances,
    is_compliant,
    read_tolerances,
    undetermined_note,
)
from sarrus.studies.crosscheck import Trial, cross_check, stiffened
from sarrus.studies.explanation import explanation
from sarrus.studies.kinds.load.answers import is_sprung, solve
from sarrus.studies.kinds.load.play import GAP_TOLERANCES, tightened, without_straying
from sarrus.studies.kinds.load.settling import Settling, is_at_rest
from sarrus.studies.kinds.load.travel import from_commanded_pose, travel_notes, without_spring_travel
from sarrus.studies.overruns import overrun_note
from sarrus.studies.result import Columns, Progress, Scene, StudyResult, Table
from sarrus.studies.run import Study
from sarrus.studies.settings import RUN_KEYS, Timing, read_load, read_offsets, read_spans

KEYS = (*RUN_KEYS, "offsets", "clearance")

_SLOWER = (1, 4, 16, 64)  # times the duration: how long a soft mechanism is given to come to rest
_LAST_ROW = slice(-1, None)


def run(study: Study, progress: Progress) -> StudyResult:
    settings = study.settings
    # Friction would let it rest anywhere within a band, so neither side has any.
    mechanism = replace(
        study.mechanism, joints=tuple(replace(j, friction=None) for j in study.mechanism.joints)
    )
    if "clearance" in settings and not settings["clearance"].flag():
        mechanism = mechanism.without_gaps()
    timing, spans = Timing.read(settings), read_spans(settings)
    load, offsets = read_load(settings), read_offsets(settings, mechanism)
    gaps = mechanism.has_gaps
    deflects = study.flexible or gaps
    tolerances = read_tolerances(settings, GAP_TOLERANCES if gaps else default_tolerances(mechanism))
    progress("Solving the equations", 0.0)
    answer = solve(mechanism, load, offsets)
    analytic = standard_columns(
        timing.times,
        deflected_positions(answer.pose, answer.joint_deflections),
        answer.efforts,
        answer.reactions,
        answer.pose.output_point + answer.deflection[:3],
        answer.deflection if deflects else None,
    )
    nets_travel = is_sprung(mechanism) and is_compliant(mechanism) and study.flexible and not gaps
    slower: list[int] = []
    as_run: list[Columns] = []

    def simulate(stiffer: float, refinement: int) -> Trial:
        shifts = np.array([offsets.get(joint.name, 0.0) / stiffer for joint in mechanism.actuated])
        stage = "Simulating" if stiffer == 1 else "Simulating stiffer links"
        changed = tightened(stiffened(mechanism, stiffer), stiffer)
        settling = Settling(changed, load, shifts, spans or refinement, study.gui and stiffer == 1)
        for factor in _SLOWER[len(slower) and _SLOWER.index(slower[0]) :]:
            reading, gap = settling.run(timing, factor, lambda share: progress(stage, share))
            columns = simulated_columns(reading, answer.pose if deflects else None)
            columns = resampled(columns | {"t": timing.record_times}, timing.times)
            judged = without_straying(columns, answer, stiffer)
            if is_at_rest(mechanism, analytic, columns | judged):
                judged |= without_spring_travel(reading, answer, timing.times) if nets_travel else {}
                slower.append(factor)
                as_run.append({name: columns[name] for name in judged})
                return Trial(columns | judged, gap, timing.step, settling.spans)
        raise NoSolutionError(
            f"{mechanism.label}: the simulation was still moving after {_SLOWER[-1]} times the duration. "
            "Give a longer duration, and check that something holds every freedom."
        )

    found = cross_check(mechanism, analytic, simulate, tolerances, refine=False, rows=_LAST_ROW)
    tables, notes = ([], []) if is_sprung(mechanism) else explanation(mechanism, found, simulate, _LAST_ROW)
    simulated = found.simulated | as_run[0]
    if nets_travel:
        notes += travel_notes(mechanism, found.analytic, simulated, tolerances["deflection"])
    analytic, simulated = (from_commanded_pose(table, answer) for table in (found.analytic, simulated))
    notes += overrun_note(mechanism, analytic)
    if slower[0] > 1:
        notes.append(
            f"It needed {slower[0]} times the duration to come to rest; the table's time is shrunk to fit."
        )
    if any(joint.friction for joint in study.mechanism.joints):
        notes.append("Friction is left out: with it, the mechanism could rest anywhere near this state.")
    deflection = answer.deflection
    if deflects:
        deflection = np.array([analytic[f"deflection.{axis}"][-1] for axis in TWIST])
    reactions = np.array([list(answer.reactions.values())])
    deflections = {name: (x[None], twists[None]) for name, (x, twists) in answer.body_deflections.items()}
    return StudyResult(
        study.name,
        study.kind,
        mechanism,
        checks=tuple(found.checks),
        tables={"analytic": analytic, "simulated": simulated},
        summary=found.summary | peaks(analytic) | {"efforts": answer.efforts, "deflection": deflection},
        notes=(*answer.notes, *notes, *undetermined_note(mechanism, found.analytic)),
        exhibits=(_settled_table(mechanism, analytic, simulated), *tables, *answer.exhibits),
        scene=Scene(timing.times[-1:], answer.pose.q[None], deflections, reactions),
    )


def _settled_table(mechanism: Mechanism, analytic: Columns, simulated: Columns) -> Table:
    turning = {f"effort.{joint.name}" for joint in mechanism.joints if joint.type != "P"}
    rows = []
    for name in analytic:
        if name.startswith("effort."):
            rows.append((name, "N m" if name in turning else "N", analytic[name][-1], simulated[name][-1]))
        elif name.startswith(("output.", "deflection.")):
            rows.append((name, "rad" if ".r" in name else "m", analytic[name][-1], simulated[name][-1]))
    return Table("At rest", ("Quantity", "Unit", "Analytic", "Simulated"), tuple(rows), headline=True)
