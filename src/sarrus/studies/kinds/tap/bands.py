"""How finely and how long to listen. Modes far apart are heard in separate runs, each at its own step."""

import math
from dataclasses import dataclass

import numpy as np

from sarrus.formats.document import Node
from sarrus.model import Array
from sarrus.studies.inputs.settings import positive

_STEPS_A_PERIOD = 100  # of a band's highest mode
_FEWEST_STEPS, _MOST_STEPS = 600, 20_000
_WIDE_GAP = 6  # the ratio of two neighbouring frequencies that parts them


@dataclass(frozen=True)
class Band:
    """Frequencies from `low` to `high`, where so many `modes` are expected. `steps` follow each tap."""

    low: float
    high: float
    modes: int
    step: float
    steps: int


def read_bands(settings: Node, frequencies: Array) -> list[Band]:
    """They cover all frequencies, so that a mode which the analysis lacks is heard too."""
    cuts = np.flatnonzero(frequencies[1:] > _WIDE_GAP * frequencies[:-1]) + 1
    if "step" in settings or "duration" in settings:
        cuts = cuts[:0]
    edges = [0.0, *np.sqrt(frequencies[cuts - 1] * frequencies[cuts]), np.inf]
    groups = enumerate(np.split(frequencies, cuts))
    return [Band(edges[n], edges[n + 1], len(group), *_timing(settings, group)) for n, group in groups]


def _timing(settings: Node, frequencies: Array) -> tuple[float, int]:
    """The step, and how many of them follow each tap: two periods of the first mode, within bounds."""
    step = (
        positive(settings["step"], "time") if "step" in settings else 1 / (_STEPS_A_PERIOD * frequencies[-1])
    )
    if "duration" not in settings:
        return step, int(np.clip(2 / (frequencies[0] * step), _FEWEST_STEPS, _MOST_STEPS))
    steps = math.ceil(positive(settings["duration"], "time") / step)
    if not 100 <= steps <= _MOST_STEPS:
        raise settings["duration"].error(
            f"that is {steps:,} steps of {step:.3g} s after each tap: give from 100 to {_MOST_STEPS:,} steps"
        )
    return step, steps
