"""The `clearance` study: the statistical model beside the exact answer, at a pose and along a move."""

from typing import Any

import numpy as np

from sarrus.analysis.statics.clearance.exact import ExactStatics, exact_statics
from sarrus.analysis.statics.clearance.statistical import (
    MOST_SAMPLES,
    SAMPLES,
    StatisticalStatics,
    correction_factors,
    statistical_statics,
)
from sarrus.compare.channels import TWIST
from sarrus.kinematics.position import pose_at
from sarrus.progress import report
from sarrus.studies.inputs.settings import read_coordinates, read_load, read_offsets
from sarrus.studies.kinds.clearance import figures
from sarrus.studies.kinds.clearance.move import along_move, peak_loads
from sarrus.studies.result import Alarm, Columns, Exhibit, Scene, StudyResult
from sarrus.studies.run import Study

KEYS = ("links", "at", "load", "offsets", "samples", "seed", "path")
_PAST_BUCKLING = (
    "The load is past buckling, so these results do not hold. `sarrus buckling` gives the factor."
)


def run(study: Study) -> StudyResult:
    settings, mechanism = study.settings, study.mechanism
    if not mechanism.has_gaps:
        raise settings["kind"].error(
            f"no joint of {mechanism.label} has a `clearance`: give one to an R, U or S"
        )
    samples = settings["samples"].integer(2, MOST_SAMPLES) if "samples" in settings else SAMPLES
    seed = settings["seed"].integer(0) if "seed" in settings else 0
    load, offsets = read_load(settings), read_offsets(settings, mechanism)
    pose = pose_at(mechanism, read_coordinates(settings["at"], mechanism) if "at" in settings else {})
    report("Solving the contacts", 0.0)
    exact, statistical = (
        exact_statics(pose, load, offsets),
        statistical_statics(pose, load, offsets, samples, seed),
    )
    rows = figures.deflections(exact, statistical)
    tables: dict[str, Columns] = {
        "deflection": {"part": np.array(list(rows))}
        | dict(zip(TWIST, np.array(list(rows.values())).T, strict=True))
    }
    over_time: list[Exhibit] = []
    peaks, converged = {}, exact.converged
    summary, sizing = _summary(exact, statistical), []
    if "path" in settings:
        factors = correction_factors(pose, samples, seed)
        tables["path"] = move = along_move(settings["path"], mechanism, load, offsets, factors)
        over_time, converged = list(figures.over_time(move)), converged and bool(move["converged"].all())
        summary["path_peaks"] = peaks = peak_loads(move, mechanism.joint_index)
        summary["peak_joint_force"] = float(
            np.max([summary["peak_joint_force"], *(p["force"] for p in peaks.values())])
        )
        sizing.append(figures.peak_table(peaks))
    bodies = {name: (x[None], twists[None]) for name, (x, twists) in exact.body_deflections.items()}
    return StudyResult(
        study.name,
        study.kind,
        mechanism,
        tables=tables,
        summary=summary | {"converged": converged},
        notes=figures.notes(exact, converged),
        sizing=tuple(sizing),
        alarms=() if exact.stable else (Alarm("buckling", _PAST_BUCKLING),),
        exhibits=(*figures.at_pose(exact, statistical, peaks), *over_time),
        scene=Scene(
            np.zeros(1), (exact.pose or pose).q[None], bodies, np.array([list(exact.reactions.values())])
        ),
    )


def _summary(exact: ExactStatics, statistical: StatisticalStatics) -> dict[str, Any]:
    sides = {
        name: {key: getattr(found, key) for key in ("deflection", "interval", "split")}
        for name, found in (("exact", exact), ("statistical", statistical))
    }
    forces = np.linalg.norm(np.array(list(exact.reactions.values()))[:, :3], axis=1)
    return sides | {"play": exact.play, "unique": exact.unique, "peak_joint_force": float(forces.max())}
