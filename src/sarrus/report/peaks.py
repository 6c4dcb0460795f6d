"""The largest load on each joint, as a bearing's catalogue splits it."""

import numpy as np

from sarrus.model import Array, Joint
from sarrus.report.axes import joint_axes
from sarrus.report.reactions import (
    DRAWN,
    largest,
    largest_reaction,
    only_settles,
    reaction_rounding,
    reaction_tables,
)
from sarrus.report.wording import number
from sarrus.studies.columns import WRENCH
from sarrus.studies.result import Columns, StudyResult, Table

_HEADER = (
    *("Joint", "Type", "Force (N)", "at (s)", "Radial (N)", "Axial (N)"),
    *("Moment (N m)", "at (s)", "Tilting (N m)", "About axis (N m)"),
)
_NONE = "\N{EN DASH}"
_NOTABLY_LARGER = 1.1
_LEAKAGE = 1e-4
_NEGLIGIBLE_WEIGHT = 1e-9

_Cell = str | float | None


def peak_tables(result: StudyResult) -> dict[str, Table]:
    """A table for each source of reactions. One that another far exceeds, as after a shock, says so."""
    mechanism, sources, rounding = result.mechanism, reaction_tables(result), reaction_rounding(result)
    if only_settles(result):
        sources = {source: {name: c[-1:] for name, c in table.items()} for source, table in sources.items()}
    sizes = {source: largest_reaction(columns, mechanism.size) for source, columns in sources.items()}
    tables = {}
    for source, columns in sources.items():
        axes = joint_axes(mechanism, columns, result.scene)
        joints = (joint for joint in mechanism.joints if f"reaction.{joint.name}.fx" in columns)
        rows = tuple(_row(joint, columns, axes.get(joint.name), rounding) for joint in joints)
        title = "As drawn in the 3D view" if source == DRAWN else source.capitalize()
        other = max(sizes, key=sizes.__getitem__)
        if sizes[other] > _NOTABLY_LARGER * sizes[source] > 0:
            title += f": the {other} loads reach {number(sizes[other] / sizes[source], 2)} times these"
        tables[source] = Table(title, _HEADER, rows, _caption(source, rows, only_settles(result)))
    return tables


def _row(joint: Joint, columns: Columns, axes: Array | None, rounding: dict[str, float]) -> tuple[_Cell, ...]:
    wrenches = np.column_stack([columns[f"reaction.{joint.name}.{name}"] for name in WRENCH])
    cells: list[_Cell] = [joint.name, joint.type]
    for vectors, zero in ((wrenches[:, :3], rounding["N"]), (wrenches[:, 3:], rounding["N m"])):
        sizes = np.linalg.norm(vectors, axis=1)
        peak = _peak(sizes, sizes, zero)
        cells += [peak, float(columns["t"][np.nanargmax(sizes)]) if peak else _NONE]
        if axes is None or np.isnan(axes).all():
            cells += [_NONE, _NONE]
        else:
            # The rigid pose's axis is a little off the deflected one, which leaks one part into the other.
            least = max(zero, _LEAKAGE * largest(sizes))
            cells += [_peak(part, sizes, least) for part in _across_and_along(vectors, axes)]
    return tuple(cells)


def _peak(values: Array, bounds: Array, zero: float) -> _Cell:
    """Only a lower bound, unless `bounds` shows that no unknown value can be larger."""
    unknown = np.isnan(values)
    if unknown.all():
        return None
    peak = float(values[~unknown].max())
    peak = peak if peak > zero else 0.0
    return peak if (bounds[unknown] <= max(peak, zero)).all() else f"≥ {number(peak)}"


def _across_and_along(vectors: Array, axes: Array) -> tuple[Array, Array]:
    """|a x v| and |a . v|. Each is known wherever the undetermined components of v have no part in it."""
    unknown = np.isnan(vectors)
    known = np.where(unknown, 0.0, vectors)
    across, along = np.linalg.norm(np.cross(axes, known), axis=1), np.abs(np.sum(axes * known, axis=1))
    across[(unknown & (1 - axes**2 > _NEGLIGIBLE_WEIGHT)).any(axis=1)] = np.nan
    along[(unknown & (axes**2 > _NEGLIGIBLE_WEIGHT)).any(axis=1)] = np.nan
    return across, along


def _caption(source: str, rows: tuple[tuple[_Cell, ...], ...], at_rest: bool) -> str:
    extent = "over the poses drawn" if source == DRAWN else f"over the rows of {source}.csv"
    caption = (
        f"Largest magnitudes {'at rest' if at_rest else extent}, efforts included, with moments about the "
        "joint's point. Each column is its own peak. Radial and tilting are across the joint's axis, "
        "where it has a single one."
    )
    cells = [cell for row in rows for cell in row[2:]]
    if None in cells:
        caption += " An undetermined load depends on flexibility that the model does not give."
    if any(str(cell).startswith("≥") for cell in cells):
        caption += " ≥ marks a load that is known for only part of the run."
    return caption
