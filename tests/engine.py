"""PyBullet's answers, whole and by name."""

import numpy as np

from sarrus.model.samples import ENERGIES, effort_names, joined
from sarrus.model.scenario import Scenario, holding, output_load
from sarrus.simulation.answers import equilibrium, simulate


class Answer:
    """Its samples' arrays, with those of joints, efforts and energies as dicts."""

    def __init__(self, mechanism, samples, run):
        self.run = run
        vars(self).update(vars(samples))
        by_joint = ("positions", "speeds", "accelerations", "stop_efforts", "friction_efforts", "reactions")
        names = dict.fromkeys(by_joint, mechanism.joint_index)
        for field, own in (names | {"efforts": effort_names(mechanism), "energies": ENERGIES}).items():
            setattr(self, field, dict(zip(own, np.swapaxes(getattr(samples, field), 0, 1), strict=True)))

    @property
    def energy_error(self):
        """As a share of the largest energy."""
        energies = np.array(list(self.energies.values()))
        return np.abs(energies[:7].sum(axis=0) - energies[7:].sum(axis=0)).max() / np.abs(energies).max()


def moved_by(mechanism, duration, step=1e-3, spans=1, graded=False, **scenario):
    batches = []
    run = simulate(
        Scenario(mechanism, duration, **scenario), batches.append, step=step, spans=spans, graded=graded
    )
    return Answer(mechanism, joined(batches), run)


def released(mechanism, duration, step=1e-3, spans=1, **scenario):
    return moved_by(mechanism, duration, step, spans, start="undeformed", **scenario)


def settled(mechanism, load=(0,) * 6, spans=1, commands=None):
    """The equilibrium alone, without a time axis."""
    batches, held = [], None if commands is None else holding(commands)
    run = equilibrium(
        Scenario(mechanism, 0.0, (output_load(mechanism, load),), held), batches.append, spans=spans
    )
    answer = Answer(mechanism, joined(batches), run)
    for name, value in vars(answer).items():
        if isinstance(value, dict):
            setattr(answer, name, {key: column[-1] for key, column in value.items()})
        elif isinstance(value, np.ndarray):
            setattr(answer, name, value[-1])
    return answer


def steady(speeds, accelerations=0.0):
    """Commands that start at these speeds."""
    v, a = np.broadcast_arrays(np.atleast_1d(speeds), accelerations)
    return lambda t: (np.outer(t, v) + np.outer(t**2 / 2, a), v + np.outer(t, a), a + 0 * t[:, None])
