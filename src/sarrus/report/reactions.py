"""The reactions in a study's result, and the size under which they are rounding error."""

import numpy as np

from sarrus.model import Array
from sarrus.studies.columns import WRENCH
from sarrus.studies.result import Columns, StudyResult

DRAWN = "drawn"
_ROUNDING = 1e-9


def only_settles(result: StudyResult) -> bool:
    """A load study creeps to rest under damping that the mechanism does not have: only its end counts."""
    return result.kind == "load"


def reaction_tables(result: StudyResult) -> dict[str, Columns]:
    """`analytic` and `simulated` if they hold reactions, or else the scene's as the table `DRAWN`."""
    tables = {
        source: columns
        for source, columns in result.tables.items()
        if source in ("analytic", "simulated")
        and len(columns.get("t", ()))
        and any(name.startswith("reaction.") for name in columns)
    }
    scene = result.scene
    if tables or scene is None or scene.reactions is None:
        return tables
    columns = {
        f"reaction.{name}.{component}": scene.reactions[:, joint, k]
        for name, joint in result.mechanism.joint_index.items()
        for k, component in enumerate(WRENCH)
    }
    return {DRAWN: {"t": scene.times, **columns}}


def largest_reaction(columns: Columns, size: float) -> float:
    """The largest component in N, with moments taken over the length `size`."""
    reactions = (item for item in columns.items() if item[0].startswith("reaction."))
    return max(largest(values) / (size if name[-2] == "m" else 1.0) for name, values in reactions)


def reaction_rounding(result: StudyResult) -> dict[str, float]:
    """By unit, a share of the study's largest reaction. The moment on a ball joint, say, is under it."""
    size = result.mechanism.size
    force = max(
        (largest_reaction(columns, size) for columns in reaction_tables(result).values()), default=0.0
    )
    return {"N": _ROUNDING * force, "N m": _ROUNDING * force * size}


def largest(values: Array) -> float:
    """The largest finite magnitude, or 0."""
    return float(np.abs(values).max(initial=0.0, where=np.isfinite(values)))
