"""The size under which a reaction is rounding error, such as the moment on a ball joint."""

import numpy as np

from sarrus.model import Array
from sarrus.studies.result import StudyResult

_ROUNDING = 1e-9


def reaction_rounding(result: StudyResult) -> dict[str, float]:
    """By unit: a share of the largest reaction in the study, with moments taken over the mechanism's size."""
    size = result.mechanism.size
    forces = [
        largest(values) / (size if column[-2] == "m" else 1.0)
        for table in result.tables.values()
        for column, values in table.items()
        if column.startswith("reaction.")
    ]
    force = _ROUNDING * max(forces, default=0.0)
    return {"N": force, "N m": force * size}


def largest(values: Array) -> float:
    """The largest finite magnitude, or 0."""
    return float(np.abs(values).max(initial=0.0, where=np.isfinite(values)))
