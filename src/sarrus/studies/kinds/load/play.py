"""What the joints' gaps change in the comparison."""

from dataclasses import replace

import numpy as np

from sarrus.model import Joint, Mechanism
from sarrus.studies.columns import TWIST
from sarrus.studies.comparison import FLEXIBLE_TOLERANCES
from sarrus.studies.kinds.load.answers import Answer
from sarrus.studies.result import Columns

GAP_TOLERANCES = dict.fromkeys(FLEXIBLE_TOLERANCES, 0.02)


def tightened(mechanism: Mechanism, factor: float) -> Mechanism:
    """With gaps this many times smaller. If it is as much stiffer, linear theory's forces stay the same."""

    def tighter(joint: Joint) -> Joint:
        gap = joint.clearance
        return replace(
            joint, clearance=gap and replace(gap, radial=gap.radial / factor, axial=gap.axial / factor)
        )

    return replace(mechanism, joints=tuple(map(tighter, mechanism.joints)))


def without_straying(columns: Columns, answer: Answer, factor: float) -> Columns:
    """The output's columns, less as much of their difference from the answer as open gaps allow.

    `factor` is how much stiffer and tighter the simulated mechanism is.
    """
    moved: Columns = {}
    for k in np.flatnonzero(answer.leeway.any(axis=0)):
        deflection, position = (f"{stem}.{TWIST[k]}" for stem in ("deflection", "output"))
        strayed = np.clip(factor * columns[deflection] - answer.deflection[k], *answer.leeway[:, k]) / factor
        moved |= {name: columns[name] - strayed for name in (deflection, position) if name in columns}
    return moved
