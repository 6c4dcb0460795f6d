"""Linear statics at a pose."""

from collections.abc import Sequence

from sarrus.analysis import statics as analysis
from sarrus.analysis.statics import Statics
from sarrus.model import Array
from sarrus.studies.inputs import ModelSource
from sarrus.studies.placing import Values, coordinate_values, load_values, posed


def statics(
    model: ModelSource,
    load: Sequence[str | float] | Array | None = None,
    *,
    at: Values | None = None,
    offsets: Values | None = None,
    parameters: Values | None = None,
) -> Statics:
    """Deflection, stiffness, efforts, reactions and stresses under a load and the mechanism's own weight.

    `load` is [fx, fy, fz, mx, my, mz] on the output point. `at` first moves joints or output
    coordinates from home, and `offsets` are errors in actuators' positions. Values are in SI, or text
    with a unit.
    """
    pose = posed(model, at, parameters)
    result = analysis.statics(pose, load_values(load), coordinate_values(pose.mechanism, offsets))
    analysis.warn_if_large(pose, result)
    return result
