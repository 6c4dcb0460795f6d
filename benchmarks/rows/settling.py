"""The 2UPR-RR-2RPU settling under a light load, against MuJoCo."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from benchmarks.cases import StudyCase, relative_error
from benchmarks.engine_time import engine_time
from benchmarks.measure import Search, combinations, side_by_side
from benchmarks.peers.mujoco_model import MujocoModel
from benchmarks.row import Row
from sarrus.kinematics.coordinates import OUTPUT_AXES
from sarrus.kinematics.spatial import rotation_vector
from sarrus.model import Array
from sarrus.simulation.lumping import lump
from sarrus.studies.kinds.load import settling

# A study takes no fewer than ten steps.
_LADDER = combinations(steps=(10, 30, 100, 150, 200, 250, 300, 400, 600, 800, 1000, 1200, 1500, 2000, 5000))
_CREEP = (0.03, 0.003)  # s: the time constant of MuJoCo's dampers
_FROM_A_FILE = [
    *combinations(creep=_CREEP, torque_scale=(1000.0, 10.0), solver=("Newton", "CG")),
    *combinations(creep=_CREEP[:1], torque_scale=(1.0,), exact_diagonal=(False, True)),
]
_OVERWRITTEN = combinations(creep=_CREEP, torque_scale=(1.0,), weight_factor=(1e-8,))
_FINE, _ROUGH = 1e-4, 5e-3


def rows() -> Iterator[Row]:
    case = StudyCase.read("wang_2upr_rr_2rpu", "load")
    ours = Search("Sarrus", partial(_sarrus, case), _LADDER)
    mujoco = partial(Search, "MuJoCo", partial(_mujoco, case, MujocoModel(lump(case.mechanism))), _LADDER)
    best, best_rough, usual, fine, rough, hardened = side_by_side(
        ours.finalists(_FINE),
        ours.finalists(_ROUGH),
        ours.given(steps=case.default_steps),
        mujoco(_FROM_A_FILE).finalists(_FINE),
        mujoco(_FROM_A_FILE).finalists(_ROUGH),
        mujoco(_OVERWRITTEN).finalists(_FINE),
    )
    yield Row("2UPR-RR-2RPU under a light load, a simulated second", "ms", best, fine, _FINE, faster=10)
    yield Row("The same, at our default step", "ms", usual, fine, _FINE)
    yield Row("The same, MuJoCo's compiled weights overwritten", "ms", best, hardened, _FINE)
    yield Row("The same, to 0.5 %", "ms", best_rough, rough, _ROUGH)
    yield Row("The same, to 0.5 %, at our default step", "ms", usual, rough, _ROUGH)


def _sarrus(case: StudyCase, steps: int) -> tuple[float, float]:
    study = settling.Settling(case.mechanism, case.load, np.zeros(len(case.actuators)), spans=1, gui=False)
    with engine_time(settling) as watch:
        reading, _ = study.run(case.timing_of(steps), 1, lambda _: None)
    shift = reading.output_point[-1] - case.mechanism.output.at
    deflection = np.append(shift, rotation_vector(reading.output_rotation[-1]))
    return watch.seconds / case.duration, _error(case, deflection)


def _mujoco(case: StudyCase, model: MujocoModel, **settings: object) -> tuple[float, float]:
    seconds, deflection = model.settled(case.load, case.duration, **settings)
    return seconds / case.duration, _error(case, deflection)


def _error(case: StudyCase, deflection: Array) -> float:
    """The worse of translation and rotation."""
    expected = case.columns("deflection", OUTPUT_AXES).reshape(2, 3)
    return float(np.max(list(map(relative_error, deflection.reshape(2, 3), expected))))
