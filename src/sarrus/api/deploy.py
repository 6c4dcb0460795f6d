"""A deployment by analysis alone, for searches over a design."""

from collections.abc import Sequence

import numpy as np

from sarrus.analysis.deployment import Deployment, deployment
from sarrus.errors import InputError
from sarrus.model import Array
from sarrus.studies.inputs import ModelSource, prepared
from sarrus.studies.placing import Values, load_values


def deploy(
    model: ModelSource,
    duration: float,
    *,
    load: Sequence[str | float] | Array | None = None,
    rows: int = 200,
    parameters: Values | None = None,
) -> Deployment:
    """Release the mechanism from rest at home, and follow it for `duration` seconds.

    The result has `rows` even intervals. They do not affect the accuracy of the motion or its impacts.
    """
    if not (0 < duration < np.inf and rows >= 1):
        raise InputError(f"the duration and the rows must be greater than zero, not {duration} and {rows}")
    return deployment(prepared(model, parameters), np.linspace(0.0, duration, rows + 1), load_values(load))
