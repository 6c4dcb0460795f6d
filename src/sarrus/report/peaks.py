"""The largest load on each joint, as a bearing's catalogue splits it."""

import numpy as np

from sarrus.kinematics import Linkage, Pose
from sarrus.model import Array, Joint
from sarrus.report.rounding import largest, reaction_rounding
from sarrus.report.wording import number
from sarrus.studies.columns import WRENCH
from sarrus.studies.result import Columns, StudyResult, Table

_HEADER = (
    *("Joint", "Type", "Force (N)", "at (s)", "Radial (N)", "Axial (N)"),
    *("Moment (N m)", "at (s)", "Tilting (N m)", "About axis (N m)"),
)
_NONE = "\N{EN DASH}"
_LARGEST_TURN = 0.2  # rad between frames; an axis interpolated over this much is within 0.005 rad
_LARGEST_MISFIT = 0.005  # rad, or shares of the size, between a row's coordinates and the scene's
_LEAKAGE = 1e-4
_NEGLIGIBLE_WEIGHT = 1e-9

_Cell = str | float | None


def peak_tables(result: StudyResult) -> dict[str, Table]:
    """A table for each of `analytic` and `simulated` that holds reactions."""
    tables, rounding = {}, reaction_rounding(result)
    for source in ("analytic", "simulated"):
        columns = result.tables.get(source, {})
        joints = [joint for joint in result.mechanism.joints if f"reaction.{joint.name}.fx" in columns]
        if joints and len(columns.get("t", ())):
            axes = _Axes(result, columns)
            rows = tuple(_row(joint, columns, axes.of(joint), rounding) for joint in joints)
            tables[source] = Table(source.capitalize(), _HEADER, rows, _caption(source, rows))
    return tables


class _Axes:
    """The joints' axes at a table's rows, from the scene, which alone holds whole poses."""

    def __init__(self, result: StudyResult, columns: Columns) -> None:
        mechanism, scene, self.times = result.mechanism, result.scene, columns["t"]
        self.poses = Pose(Linkage(mechanism), scene.q) if scene else Pose.home(mechanism)[None]
        self.frame_times = scene.times if scene else np.zeros(1)
        self.fits = np.ones(len(self.times), dtype=bool)
        for name, q in self.poses.coordinates.items():
            scale = mechanism.size if mechanism.joint(name).type == "P" else 1.0
            if f"q.{name}" in columns:
                self.fits &= ~(np.abs(columns[f"q.{name}"] - self._at_rows(q)) > _LARGEST_MISFIT * scale)

    def of(self, joint: Joint) -> Array | None:
        """(rows, 3), NaN where the table has left the scene's motion. None if there is no axis to tell."""
        if len(joint.axes) != 1:
            return None
        body = self.poses.mechanism.body_index[joint.bodies[0]]
        if body == 0:
            return np.broadcast_to(joint.axis, (len(self.times), 3))
        frames = self.poses.R[:, body] @ joint.axis
        if not self.fits.any() or (np.linalg.norm(np.diff(frames, axis=0), axis=1) > _LARGEST_TURN).any():
            return None
        axes = np.column_stack([self._at_rows(component) for component in frames.T])
        return np.where(self.fits[:, None], axes / np.linalg.norm(axes, axis=1, keepdims=True), np.nan)

    def _at_rows(self, values: Array) -> Array:
        return np.interp(self.times, self.frame_times, values)


def _row(joint: Joint, columns: Columns, axes: Array | None, rounding: dict[str, float]) -> tuple[_Cell, ...]:
    wrenches = np.column_stack([columns[f"reaction.{joint.name}.{name}"] for name in WRENCH])
    cells: list[_Cell] = [joint.name, joint.type]
    for vectors, zero in ((wrenches[:, :3], rounding["N"]), (wrenches[:, 3:], rounding["N m"])):
        sizes = np.linalg.norm(vectors, axis=1)
        peak = _peak(sizes, sizes, zero)
        cells += [peak, float(columns["t"][np.nanargmax(sizes)]) if peak else _NONE]
        if axes is None:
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


def _caption(source: str, rows: tuple[tuple[_Cell, ...], ...]) -> str:
    caption = (
        f"Largest magnitudes over the rows of {source}.csv, efforts included, with moments about the "
        "joint's point. Each column is its own peak. Radial and tilting are across the joint's axis, "
        "where it has a single one."
    )
    cells = [cell for row in rows for cell in row[2:]]
    if None in cells:
        caption += " An undetermined load depends on flexibility that the model does not give."
    if any(str(cell).startswith("≥") for cell in cells):
        caption += " ≥ marks a load that is known for only part of the run."
    return caption
