"""Find a grid's poses, survey them on all cores, and gather one row for each point."""

from dataclasses import dataclass, field, replace

import numpy as np

from sarrus.analysis.elastic.strokes import check_strokes, overruns
from sarrus.analysis.statics.maps import QUANTITIES, Survey
from sarrus.errors import NoSolutionError
from sarrus.kinematics.workspace import BEYOND_LIMITS, OK, SINGULAR, STATUSES, Workspace, boundary, workspace
from sarrus.model import Array, Mechanism
from sarrus.model.scenario import Load
from sarrus.progress import report
from sarrus.studies.heap import keep_heap
from sarrus.studies.parallel import run_chunks
from sarrus.studies.result import Columns
from sarrus.studies.sizing.collisions import colliding_links

# Fixed, so that the number of workers changes nothing. Each is a fraction of a second's work.
_POSES_A_CHUNK = 2500
_POSES_A_CHUNK_WITH_MODES = 250
_MESH_SAMPLES = 9
_MISSING = {
    "conditioning": "The model has no actuator, so there is no conditioning.",
    "stiffness": "Nothing is flexible, so the stiffness is infinite and is left out.",
    "deflection": "Nothing deflects: that needs a flexible part, and a `load`, gravity or a spring.",
    "reaction": "Nothing loads the joints: reactions need a `load`, gravity or a spring.",
    "frequency": "No mass rests on anything flexible, so there are no frequencies.",
    "buckling": "No multiple of the loads buckles it, so there is no buckling factor.",
}


@dataclass(frozen=True, eq=False)
class Plan:
    """Coordinates are named as in `Coordinates`, and measured from home."""

    axes: dict[str, Array]
    fixed: dict[str, float] = field(default_factory=dict)
    quantities: tuple[str, ...] = QUANTITIES
    load: Array | None = None
    modes: int = 1
    elements: int | None = None  # in each span, for the modes; None refines until they converge
    loads: tuple[Load, ...] = ()


@dataclass(frozen=True, eq=False)
class GridMap:
    plan: Plan
    space: Workspace
    status: Array  # the workspace's, with what the survey found
    columns: Columns
    notes: tuple[str, ...]
    survey: Survey

    @property
    def collisions(self) -> Array:
        """For each point, the two links that overlap there, or ""."""
        return self.columns.get("collision", np.full(len(self.status), ""))


def chart(
    mechanism: Mechanism,
    plan: Plan,
    workers: int | None = None,
    scheduler: str | None = None,
) -> GridMap:
    keep_heap()
    space = workspace(mechanism, plan.axes, plan.fixed)
    status, linkage = space.status.copy(), space.driving.linkage
    limits = np.array([*mechanism.joint_index, ""], dtype=object)[space.limiting]
    for passage, overrun in overruns(linkage, space.q).items():
        status[overrun], limits[overrun] = BEYOND_LIMITS, passage.body
    inside = np.flatnonzero(status == OK)
    if not inside.size:
        raise NoSolutionError(
            f"{mechanism.label}: no pose of the grid can be reached within the joints' limits. Coordinates "
            "are measured from home: check `grid` and `at`, or use more points."
        )
    check_strokes(linkage, space.q[inside])
    report("Choosing the mesh")
    survey, notes = _survey(mechanism, plan, space, inside)
    values = _surveyed(survey, space.q[inside], space.values[inside], workers, scheduler)
    status[inside[values.pop("singular")]] = SINGULAR
    reached = status == OK
    columns = {name: space.values[:, space.driving.names.index(name)] for name in plan.axes}
    columns |= {
        "status": np.array(STATUSES)[status],
        "boundary": boundary(reached.reshape(space.shape)).ravel(),
    }
    columns |= {"limit.joint": limits.astype(str), "limit.room": space.room} if limits.any() else {}
    for name, column in values.items():
        columns[name] = np.full(len(status), "" if column.dtype.kind == "U" else np.nan, column.dtype)
        columns[name][reached] = column[reached[inside]]
    if np.any((links := colliding_links(linkage, space.q[reached])) != ""):
        columns["collision"] = np.full(len(status), "", links.dtype)
        columns["collision"][reached] = links
    return GridMap(plan, space, status, columns, notes, survey)


def _survey(
    mechanism: Mechanism, plan: Plan, space: Workspace, inside: Array
) -> tuple[Survey, tuple[str, ...]]:
    """Of the quantities asked for, those that this mechanism has, and why it lacks the others."""
    samples = inside[np.linspace(0, len(inside) - 1, _MESH_SAMPLES).astype(int)]
    q, values, names = space.q[samples], space.values[samples], space.driving.names
    wanted = tuple(name for name in plan.quantities if name != "conditioning" or mechanism.actuated)
    mesh = plan.elements or 1, plan.elements is None
    survey = Survey(mechanism, names, (), plan.load, plan.modes, *mesh, plan.loads)
    trial = replace(survey, quantities=(*wanted, "stiffness") if wanted else ())(q, values)
    if trial["singular"].all():
        note = (
            "Only the workspace is mapped: the mechanism is free to move, or its loads drive an idle "
            "motion. `sarrus statics` names the joints."
        )
        return survey, (note,)
    telling = {
        name.partition(".")[0]
        for name, column in trial.items()
        if column.dtype.kind == "f" and np.any((column != 0) & ~np.isinf(column))
    }
    if "stiffness" not in telling:
        telling.discard("deflection")  # which is then only rounding
    if "buckling" in trial and not trial["buckling"].all():
        telling.add("buckling")
    kept = tuple(name for name in wanted if name in telling)
    survey = replace(survey, quantities=kept)
    notes = tuple(_MISSING[name] for name in plan.quantities if name not in survey.quantities)
    if plan.elements and "frequency" in kept:
        notes += (f"With {plan.elements} element(s) a span the frequencies are upper bounds, not converged.",)
    return survey.meshed_at(q), notes


def _surveyed(survey: Survey, q: Array, values: Array, workers: int | None, scheduler: str | None) -> Columns:
    step = _POSES_A_CHUNK_WITH_MODES if {"frequency", "buckling"} & set(survey.quantities) else _POSES_A_CHUNK
    chunks = [(q[start : start + step], values[start : start + step]) for start in range(0, len(q), step)]
    parts = []
    report("Surveying the poses")
    for part in run_chunks(survey, chunks, workers, scheduler):
        parts.append(part)
        report("Surveying the poses", len(parts) / len(chunks))
    return {name: np.concatenate([part[name] for part in parts]) for name in parts[0]}
