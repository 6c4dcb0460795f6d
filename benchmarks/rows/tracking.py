"""A driven move, flexible and rigid, against Exudyn."""

import math
from collections.abc import Iterator
from functools import partial

import numpy as np

from benchmarks.cases import StudyCase, relative_error
from benchmarks.engine_time import engine_time
from benchmarks.measure import Search, combinations, side_by_side
from benchmarks.peers.exudyn_model import ExudynModel
from benchmarks.row import Row
from sarrus.errors import NoSolutionError
from sarrus.kinematics import follow
from sarrus.kinematics.moves import profile_move
from sarrus.model import Array
from sarrus.studies.kinds.track import ideal
from sarrus.studies.kinds.track.drives import Task
from sarrus.studies.kinds.track.moves import Plan
from sarrus.studies.result import no_progress

# Every count is a multiple of the reference's 20 intervals, so nothing is interpolated.
_LADDER = combinations(steps=[20 * n for n in (*range(1, 11), 12, 14, 17, 20, 25, 30, 50, 100, 150, 200)])
_EXUDYN = combinations(
    nodes=("Euler parameters", "Tait-Bryan angles"),
    spectral_radius=(0.4, 0.2),
    newton=("modified", "full"),
    tolerance=(1e-5, 1e-6),
    matrices=("EigenSparse", "EigenDense"),
)


def rows() -> Iterator[Row]:
    yield from _rows("Flexible four-bar's track", StudyCase.read("four_bar", "flexible_track"), 2e-3)
    yield from _rows("Rigid Stewart platform's track", StudyCase.read("stewart", "rigid_track"), 1e-4)


def _rows(name: str, case: StudyCase, accuracy: float) -> Iterator[Row]:
    ours = Search("Sarrus", partial(_sarrus, case, _task(case)), _LADDER)
    exudyn = Search("Exudyn", partial(_exudyn, case), _LADDER, _EXUDYN)
    best, peer, usual = side_by_side(
        ours.finalists(accuracy), exudyn.finalists(accuracy), ours.given(steps=case.default_steps)
    )
    yield Row(f"{name}, a simulated second", "ms", best, peer, accuracy, faster=2)
    yield Row("The same, at our default step", "ms", usual, peer, accuracy)


def _task(case: StudyCase) -> Task:
    plan = Plan(profile_move("cycloidal", case.travel, case.duration), case.timing)
    wanted = follow(case.mechanism, plan.move, case.timing.times)
    return Task(case.mechanism, True, plan, wanted, case.load, None, {}, [], False, no_progress)


def _sarrus(case: StudyCase, task: Task, steps: int) -> tuple[float, float]:
    with engine_time(ideal) as watch:
        try:
            efforts = ideal.drive(task, case.mechanism, case.timing_of(steps), 1, "")[0].efforts
        except NoSolutionError:
            return watch.seconds / case.duration, math.nan
    return watch.seconds / case.duration, _error(case, np.array([efforts[n] for n in case.actuators]).T)


def _exudyn(case: StudyCase, nodes: str, **settings: object) -> tuple[float, float]:
    seconds, efforts = ExudynModel(case, nodes).efforts(**settings)
    return seconds / case.duration, _error(case, efforts)


def _error(case: StudyCase, efforts: Array) -> float:
    return relative_error(efforts, case.columns("effort", case.actuators))
