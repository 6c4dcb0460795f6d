"""The 2UPR-RR-2RPU coming to rest under a light load, against MuJoCo."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from benchmarks.cases import StudyCase
from benchmarks.defaults import against_peer
from benchmarks.measure import Search, combinations
from benchmarks.peers.mujoco_model import MujocoModel
from benchmarks.row import Row
from sarrus.compare import sides
from sarrus.kinematics.coordinates import OUTPUT_AXES
from sarrus.simulation.lumping import lump

_LADDER = combinations(steps=(10, 30, 100, 150, 200, 250, 300, 400, 600, 800, 1000, 1200, 1500, 2000, 5000))
_CREEP = (0.03, 0.003)  # s: the time constant of MuJoCo's dampers
_MUJOCO = [
    *combinations(creep=_CREEP, torque_scale=(10.0, 1000.0), solver=("Newton", "CG")),
    *combinations(creep=_CREEP[:1], torque_scale=(1.0,), exact_diagonal=(False, True)),
]
_ACCURACY = 1e-4


def rows() -> Iterator[Row]:
    case = StudyCase.read("wang_2upr_rr_2rpu", "load", "deflection.*")
    run = partial(_mujoco, case, MujocoModel(lump(case.problem.mechanism)))
    search, work = Search("MuJoCo", run, _LADDER, _MUJOCO), "2UPR-RR-2RPU's light load, engine"
    yield from against_peer(
        work, case, sides.simulated, search.finalists(_ACCURACY), _ACCURACY, search.finalists, 0.0
    )


def _mujoco(case: StudyCase, model: MujocoModel, **settings: object) -> tuple[float, float]:
    seconds, deflection = model.settled(case.load, case.problem.scenario.duration, **settings)
    columns = {f"deflection.{axis}": np.array([x]) for axis, x in zip(OUTPUT_AXES, deflection, strict=True)}
    return seconds, case.error(columns | {"t": case.times})
