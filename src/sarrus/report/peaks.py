"""The largest load on each joint, as a bearing's catalogue splits it."""

import numpy as np

from sarrus.kinematics import Linkage, Pose
from sarrus.model import Array, Joint
from sarrus.report.wording import number
from sarrus.studies.result import Columns, StudyResult, Table

_COMPONENTS = ("fx", "fy", "fz", "mx", "my", "mz")
_HEADER = (
    *("Joint", "Type", "Force (N)", "at (s)", "Radial (N)", "Axial (N)"),
    *("Moment (N m)", "at (s)", "Tilting (N m)", "About axis (N m)"),
)
_NO_AXIS = "\N{EN DASH}"
_LARGEST_TURN = 0.2  # rad between frames; an axis interpolated over this much is within 0.005 rad
_NEGLIGIBLE_WEIGHT = 1e-9

_Cell = str | float | None


def peak_tables(result: StudyResult) -> dict[str, Table]:
    """A table for each of `analytic` and `simulated` that holds reactions."""
    scene = result.scene
    poses = None if scene is None else Pose(Linkage(result.mechanism), scene.q)
    tables = {}
    for source in ("analytic", "simulated"):
        columns = result.tables.get(source, {})
        rows = tuple(
            _row(joint, columns, scene and poses and _axes(joint, poses, scene.times, columns["t"]))
            for joint in result.mechanism.joints
            if f"reaction.{joint.name}.fx" in columns and len(columns.get("t", ()))
        )
        if rows:
            tables[source] = Table(f"Peak joint loads, {source}", _HEADER, rows, _caption(source, rows))
    return tables


def _row(joint: Joint, columns: Columns, axes: Array | None) -> tuple[_Cell, ...]:
    wrenches = np.column_stack([columns[f"reaction.{joint.name}.{name}"] for name in _COMPONENTS])
    cells: list[_Cell] = [joint.name, joint.type]
    for vectors in (wrenches[:, :3], wrenches[:, 3:]):
        sizes = np.linalg.norm(vectors, axis=1)
        time = None if np.isnan(sizes).all() else float(columns["t"][np.nanargmax(sizes)])
        cells += [_peak(sizes), _NO_AXIS if time is None else time]
        cells += [_NO_AXIS] * 2 if axes is None else map(_peak, _across_and_along(vectors, axes))
    return tuple(cells)


def _peak(sizes: Array) -> _Cell:
    known = ~np.isnan(sizes)
    if not known.any():
        return None
    peak = float(sizes[known].max())
    return peak if known.all() else f"≥ {number(peak)}"


def _across_and_along(vectors: Array, axes: Array) -> tuple[Array, Array]:
    """|a x v| and |a . v|. Each is known wherever the undetermined components of v have no part in it."""
    unknown = np.isnan(vectors)
    known = np.where(unknown, 0.0, vectors)
    across, along = np.linalg.norm(np.cross(axes, known), axis=1), np.abs(np.sum(axes * known, axis=1))
    across[(unknown & (1 - axes**2 > _NEGLIGIBLE_WEIGHT)).any(axis=1)] = np.nan
    along[(unknown & (axes**2 > _NEGLIGIBLE_WEIGHT)).any(axis=1)] = np.nan
    return across, along


def _axes(joint: Joint, poses: Pose, frame_times: Array, times: Array) -> Array | None:
    """(times, 3): the joint's one axis in the world, or None if the frames do not tell it."""
    if len(joint.axes) != 1:
        return None
    axes = poses.R[:, poses.mechanism.body_index[joint.bodies[0]]] @ joint.axis
    turns = np.linalg.norm(np.diff(axes, axis=0), axis=1)
    slack = 0.02 * np.ptp(times)
    covered = frame_times[0] - slack <= times[0] and times[-1] <= frame_times[-1] + slack
    if turns.max(initial=0.0) > _LARGEST_TURN or not (covered or len(axes) == 1):
        return None
    between = np.column_stack([np.interp(times, frame_times, component) for component in axes.T])
    return between / np.linalg.norm(between, axis=1, keepdims=True)


def _caption(source: str, rows: tuple[tuple[_Cell, ...], ...]) -> str:
    caption = (
        f"Largest magnitudes over the rows of {source}.csv, efforts included, with moments about the "
        "joint's point. Radial and tilting are across the joint's axis, and each column is its own peak. "
        "S, U and fixed joints have no single axis."
    )
    cells = [cell for row in rows for cell in row[2:]]
    if None in cells:
        caption += " An undetermined load depends on flexibility that the model does not give."
    if any(str(cell).startswith("≥") for cell in cells):
        caption += " ≥ marks a load that is undetermined for part of the run."
    return caption
