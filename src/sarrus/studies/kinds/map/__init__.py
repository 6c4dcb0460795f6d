"""The `map` study: the workspace, and conditioning, stiffness, deflection, reactions and modes over it."""

import math
import warnings

import numpy as np

from sarrus.analysis.dynamics.modes import MOST_DIVISIONS, MOST_MODES, modes
from sarrus.analysis.statics.maps import QUANTITIES, SLOW_QUANTITIES
from sarrus.errors import NoSolutionError
from sarrus.formats.document import Node
from sarrus.kinematics.pose import Pose
from sarrus.kinematics.workspace import OK
from sarrus.model import Array, Mechanism
from sarrus.model.scenario import Payload
from sarrus.progress import report
from sarrus.studies.inputs.settings import named_coordinates
from sarrus.studies.kinds.map.charting import GridMap, Plan, chart
from sarrus.studies.kinds.map.figures import figures, summary
from sarrus.studies.kinds.map.validity import checked
from sarrus.studies.result import ModeShape, Scene, StudyResult
from sarrus.studies.run import Study
from sarrus.studies.scenario.loads import read_loads
from sarrus.studies.sizing.collisions import map_alarms

KEYS = ("links", "grid", "at", "load", "loads", "quantities", "modes", "elements")
MOST_POSES = 1_000_000
_DEFAULT_POINTS = 41
_DEFAULT_MODES = 3


def run(study: Study) -> StudyResult:
    plan = _read_plan(study.settings, study.mechanism)
    with study.settings["grid"].blamed():
        found = chart(study.mechanism, plan, scheduler=study.scheduler)
    report("Checking the worst poses")
    return StudyResult(
        study.name,
        study.kind,
        study.mechanism,
        tables={"map": found.columns},
        summary=summary(found),
        notes=found.notes,
        exhibits=figures(found),
        scene=_mode_shapes(found),
        alarms=(*checked(found), *map_alarms(found.collisions)),
    )


def _mode_shapes(found: GridMap) -> Scene | None:
    """The first three, at the pose that is nearest to home."""
    if "frequency" not in found.survey.quantities:
        return None
    space, reached = found.space, np.flatnonzero(found.status == OK)
    nearest = reached[np.linalg.norm(space.values[reached] / space.driving.scales, axis=1).argmin()]
    # The map has warnings of its own, for its worst pose.
    with warnings.catch_warnings(action="ignore"):
        try:
            shown = modes(
                Pose(space.driving.linkage, space.q[nearest]), min(found.plan.modes, 3), found.plan.elements
            )
        except NoSolutionError:
            return None
    return Scene(
        np.zeros(1), shown.pose.q[None], modes=tuple(map(ModeShape, shown.frequencies, shown.shapes))
    )


def _read_plan(settings: Node, mechanism: Mechanism) -> Plan:
    grid = named_coordinates(settings["grid"], mechanism)
    if not 1 <= len(grid) <= 3:
        raise settings["grid"].error(f"a map runs over one to three coordinates, not {len(grid)}")
    axes = {name: _axis(node, dimension) for name, (node, dimension) in grid.items()}
    if (poses := math.prod(map(len, axes.values()))) > MOST_POSES:
        raise settings["grid"].error(
            f"that is {poses:,} poses, over the limit of {MOST_POSES:,}: use fewer points"
        )
    fixed = named_coordinates(settings["at"], mechanism) if "at" in settings else {}
    for name in fixed.keys() & axes.keys():
        raise fixed[name][0].error(f"'{name}' is in `grid` too: keep one")
    quantities: tuple[str, ...] = QUANTITIES
    if "quantities" in settings:
        quantities = tuple(
            node.choice(QUANTITIES + SLOW_QUANTITIES) for node in settings["quantities"].elements()
        )
    loads = read_loads(settings, mechanism, None).loads
    if any(isinstance(load, Payload) for load in loads):
        raise settings["loads"].error("a map takes no payload: add its mass to the body in the model")
    return Plan(
        axes,
        {name: node.quantity(dimension) for name, (node, dimension) in fixed.items()},
        quantities,
        None,
        settings["modes"].integer(1, MOST_MODES) if "modes" in settings else _DEFAULT_MODES,
        settings["elements"].integer(1, MOST_DIVISIONS) if "elements" in settings else None,
        loads,
    )


def _axis(node: Node, dimension: str) -> Array:
    if not node.is_mapping:
        raise node.error("give the coordinate's range, such as {from: -0.1, to: 0.1, points: 41}")
    node.allow("from", "to", "points")
    low, high = sorted(node[key].quantity(dimension) for key in ("from", "to"))
    if low == high:
        raise node.error("`from` and `to` are the same: put a coordinate that does not vary under `at`")
    return np.linspace(
        low, high, node["points"].integer(2, MOST_POSES) if "points" in node else _DEFAULT_POINTS
    )
