"""Settle under a load: statics against the damped simulation."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from sarrus.analysis.statics import statics
from sarrus.errors import NoSolutionError
from sarrus.kinematics import Pose
from sarrus.kinematics.spatial import rotation_vector
from sarrus.model import Array, Mechanism
from sarrus.simulation.reading import Reading
from sarrus.simulation.runs import record, simulated
from sarrus.simulation.scheme import Scheme
from sarrus.studies.columns import TWIST, deflected_positions, resampled, simulated_columns, standard_columns
from sarrus.studies.comparison import (
    default_tolerances,
    quantities,
    read_tolerances,
    undetermined_note,
    worst,
)
from sarrus.studies.crosscheck import Trial, cross_check, stiffened
from sarrus.studies.explanation import explanation
from sarrus.studies.result import Columns, Curve, Exhibit, Plot, Progress, Scene, StudyResult, Table
from sarrus.studies.run import Study
from sarrus.studies.settings import RUN_KEYS, Timing, read_load, read_offsets, read_spans

KEYS = (*RUN_KEYS, "offsets")

_TIME_CONSTANTS = 30  # in one duration
_SLOWER = (1, 4, 16, 64)  # times the duration: how long a soft mechanism is given to come to rest
_AT_REST = 2e-5  # the change over the last tenth of the run, as a share of each quantity
_LAST_ROW = slice(-1, None)


@dataclass(frozen=True, eq=False)
class Answer:
    """The analytic state. `pose` is that of the rigid links, which deflections are measured from."""

    pose: Pose
    efforts: dict[str, float]
    reactions: dict[str, Array]
    deflection: Array
    joint_deflections: Array
    body_deflections: dict[str, tuple[Array, Array]]
    notes: tuple[str, ...] = ()
    exhibits: tuple[Exhibit, ...] = ()


def run(study: Study, progress: Progress) -> StudyResult:
    settings = study.settings
    # Friction would let it rest anywhere within a band, so neither side has any.
    mechanism = replace(
        study.mechanism, joints=tuple(replace(j, friction=None) for j in study.mechanism.joints)
    )
    timing, spans = Timing.read(settings), read_spans(settings)
    load, offsets = read_load(settings), read_offsets(settings, mechanism)
    tolerances = read_tolerances(settings, default_tolerances(mechanism))
    progress("Solving the equations", 0.0)
    answer = (_nonlinear if _is_sprung(mechanism) else _linear)(mechanism, load, offsets)
    analytic = standard_columns(
        timing.times,
        deflected_positions(answer.pose, answer.joint_deflections),
        answer.efforts,
        answer.reactions,
        answer.pose.output_point + answer.deflection[:3],
        answer.deflection if study.flexible else None,
    )
    slower: list[int] = []

    def simulate(stiffer: float, refinement: int) -> Trial:
        shifts = np.array([offsets.get(joint.name, 0.0) / stiffer for joint in mechanism.actuated])
        stage = "Simulating" if stiffer == 1 else "Simulating stiffer links"
        settling = Settling(
            stiffened(mechanism, stiffer), load, shifts, spans or refinement, study.gui and stiffer == 1
        )
        for factor in _SLOWER[len(slower) and _SLOWER.index(slower[0]) :]:
            reading, gap = settling.run(timing, factor, lambda share: progress(stage, share))
            columns = simulated_columns(reading, answer.pose if study.flexible else None)
            columns = resampled(columns | {"t": timing.record_times}, timing.times)
            if _is_at_rest(mechanism, analytic, columns):
                slower.append(factor)
                return Trial(columns, gap, timing.step, settling.spans)
        raise NoSolutionError(
            f"{mechanism.label}: the simulation was still moving after {_SLOWER[-1]} times the duration. "
            "Give a longer duration, and check that something holds every freedom."
        )

    found = cross_check(mechanism, analytic, simulate, tolerances, refine=False, rows=_LAST_ROW)
    tables, notes = ([], []) if _is_sprung(mechanism) else explanation(mechanism, found, simulate, _LAST_ROW)
    if slower[0] > 1:
        notes.append(
            f"It needed {slower[0]} times the duration to come to rest; the table's time is shrunk to fit."
        )
    if any(joint.friction for joint in study.mechanism.joints):
        notes.append("Friction is left out: with it, the mechanism could rest anywhere near this state.")
    reactions = np.array([list(answer.reactions.values())])
    deflections = {name: (x[None], twists[None]) for name, (x, twists) in answer.body_deflections.items()}
    return StudyResult(
        study.name,
        study.kind,
        mechanism,
        checks=tuple(found.checks),
        tables={"analytic": found.analytic, "simulated": found.simulated},
        summary=found.summary | {"efforts": answer.efforts, "deflection": answer.deflection},
        notes=(*answer.notes, *notes, *undetermined_note(mechanism, found.analytic)),
        exhibits=(_settled_table(mechanism, found.analytic, found.simulated), *tables, *answer.exhibits),
        scene=Scene(timing.times[-1:], answer.pose.q[None], deflections, reactions),
    )


@dataclass(frozen=True, eq=False)
class Settling:
    """The load, the weights and the preloads all act from the start, on an overdamped mechanism."""

    mechanism: Mechanism
    load: Array
    offsets: Array
    spans: int
    gui: bool

    def run(self, timing: Timing, slower: int, progress: Callable[[float], None]) -> tuple[Reading, float]:
        scheme = Scheme.creeping(slower * timing.duration / _TIME_CONSTANTS, timing.step)
        ramp = slower * timing.duration / timing.step / 10
        with simulated(self.mechanism, timing.step, scheme, self.spans, self.gui) as simulation:

            def shift(number: int) -> None:
                simulation.commands = self.offsets * np.sin(np.pi / 2 * min((number + 1) / ramp, 1.0)) ** 2

            simulation.set_load(self.load)
            reading = record(simulation, timing.records, timing.every * slower, shift, progress)
            return reading, simulation.forces.widest_gap


def _is_sprung(mechanism: Mechanism) -> bool:
    return bool(mechanism.springs) or any(joint.spring for joint in mechanism.joints)


def _linear(mechanism: Mechanism, load: Array, offsets: dict[str, float]) -> Answer:
    home = Pose.home(mechanism)
    found = statics(home, load, offsets)
    return Answer(
        home,
        found.efforts,
        found.reactions,
        found.deflection,
        found.joint_deflections,
        found.body_deflections,
    )


def _nonlinear(mechanism: Mechanism, load: Array, offsets: dict[str, float]) -> Answer:
    from sarrus.analysis.equilibrium import equilibrium

    found = equilibrium(mechanism, load, offsets)
    travel = found.path.poses.output_point - mechanism.output.at
    turn = rotation_vector(found.path.poses.output_rotation)
    plots = tuple(
        Plot(
            f"The output's {what.lower()} as the load grows",
            "Load factor (1)",
            f"{what} ({unit})",
            tuple(
                Curve(axis, found.path.factors, column) for axis, column in zip(axes, values.T, strict=True)
            ),
        )
        for what, unit, axes, values in (("Travel", "m", TWIST[:3], travel), ("Turn", "rad", TWIST[3:], turn))
    )
    elastic = found.deflection, found.joint_deflections, found.body_deflections
    return Answer(found.pose, found.efforts, found.reactions, *elastic, found.notes, plots)


def _is_at_rest(mechanism: Mechanism, analytic: Columns, columns: Columns) -> bool:
    # Scales come from the run itself too, in case it has settled somewhere else.
    sizes = {name: np.array([analytic[name][-1], values[-1]]) for name, values in columns.items()}
    tail = -max(len(columns["t"]) // 10, 2)
    drift = worst(quantities(mechanism, sizes), lambda name: columns[name][tail:] - columns[name][-1])
    # Deflection is a small difference of positions, so round-off shows in it first.
    return all(
        error < _AT_REST * (10 if check == "deflection" else 1) for check, (error, _, _) in drift.items()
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
