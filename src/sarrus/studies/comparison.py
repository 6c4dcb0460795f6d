"""Compare two tables, quantity by quantity."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from sarrus.formats.document import Node
from sarrus.model import Array, Mechanism
from sarrus.studies.columns import TWIST, WRENCH
from sarrus.studies.result import Check, Columns
from sarrus.studies.settings import positive

RIGID_TOLERANCES = {"efforts": 0.005, "reactions": 0.005, "motion": 0.005}
FLEXIBLE_TOLERANCES = {"efforts": 0.01, "reactions": 0.02, "deflection": 0.02, "motion": 0.02}
WIDEST_GAP = 1e-7  # m
# A quantity far smaller than its fellows is judged against this share of the largest of them.
_FLOOR = 0.1
_ROUND_OFF = 1e-10


@dataclass(frozen=True)
class Quantity:
    """A scalar or a vector, with the size that its error is a share of."""

    check: str
    name: str
    columns: tuple[str, ...]
    scale: float


def is_compliant(mechanism: Mechanism) -> bool:
    """Whether anything deflects, the model's own springs aside."""
    seats = any(joint.seat_compliance.any() for joint in mechanism.joints)
    drives = any(joint.actuator and joint.actuator.stiffness for joint in mechanism.joints)
    return seats or drives or mechanism.has_gaps or any(body.beam for body in mechanism.bodies)


def read_tolerances(settings: Node, defaults: Mapping[str, float]) -> dict[str, float]:
    given = settings["tolerances"].named(defaults, "tolerance") if "tolerances" in settings else {}
    return {**defaults, **{name: positive(node, "number") for name, node in given.items()}}


def default_tolerances(mechanism: Mechanism) -> dict[str, float]:
    return FLEXIBLE_TOLERANCES if is_compliant(mechanism) else RIGID_TOLERANCES


def quantities(mechanism: Mechanism, reference: Columns) -> list[Quantity]:
    """Each effort, each joint's force and moment, the deflection and the output's travel.

    Each is judged against its own peak in `reference`, but against no less than a tenth of the
    largest of its kind, where a moment counts as a force at the mechanism's size.
    """
    size = mechanism.size
    pulls = {f"effort.{spring.name}": False for spring in mechanism.springs}
    pulls |= {f"effort.{joint.name}": joint.type != "P" for joint in mechanism.joints if joint.has_effort}
    efforts = [(column, (column,), size if turns else 1.0) for column, turns in pulls.items()]
    reactions = [
        (f"{what} in {joint.name}", tuple(f"reaction.{joint.name}.{axis}" for axis in axes), arm)
        for joint in mechanism.joints
        for what, axes, arm in (("force", WRENCH[:3], 1.0), ("moment", WRENCH[3:], size))
    ]
    shift, turn = (tuple(f"deflection.{axis}" for axis in axes) for axes in (TWIST[:3], TWIST[3:]))
    # Where nothing can deflect, those columns only repeat the error in the motion.
    bends = [("translation", shift, 1.0), ("rotation", turn, 1 / size)] if is_compliant(mechanism) else []
    output = tuple(f"output.{axis}" for axis in TWIST[:3])
    travel = {column: reference[column] - at for column, at in zip(output, mechanism.output.at, strict=True)}
    table = reference | travel
    force = max(
        (_peak(table, columns) / arm for _, columns, arm in reactions if columns[0] in table), default=0
    )
    # Where nothing is loaded, or rigid links leave only zeros determined, round-off is no scale.
    nominal = _nominal_force(mechanism, reference["t"][-1])
    force = force if force > _ROUND_OFF * nominal else nominal
    reach = max(
        (
            _peak(table, (f"q.{j.name}",)) * (1 if j.type == "P" else size)
            for j in mechanism.joints
            if f"q.{j.name}" in table
        ),
        default=0.0,
    )
    # Gaps leave actuators unloaded, so there an effort is judged on the scale of the joints' forces.
    least_effort = force if mechanism.has_gaps else _FLOOR * force
    return [
        *_scaled("efforts", efforts, table, least_effort),
        *_scaled("reactions", reactions, table, force),
        *_scaled("deflection", bends, table, 1e-7 * size),
        *_scaled("motion", [("output point", output, 1.0)], table, max(reach, 1e-6 * size)),
    ]


def worst(judged: list[Quantity], difference: Callable[[str], Array]) -> dict[str, tuple[float, str, int]]:
    """For each check: the largest relative size of `difference`, its quantity and its row."""
    found: dict[str, tuple[float, str, int]] = {}
    for quantity in judged:
        differences = np.array([difference(column) for column in quantity.columns])
        if np.isnan(differences).all():
            continue
        errors = np.sqrt(np.nansum(differences**2, axis=0)) / quantity.scale
        row = int(np.argmax(errors))
        if errors[row] >= found.get(quantity.check, (0.0,))[0]:
            found[quantity.check] = (float(errors[row]), quantity.name, row)
    return found


def compare(
    mechanism: Mechanism, analytic: Columns, simulated: Columns, tolerances: Mapping[str, float]
) -> list[Check]:
    """One check for each of `tolerances` that the tables hold. They must share their times."""
    judged = [quantity for quantity in quantities(mechanism, analytic) if quantity.check in tolerances]
    errors = worst(judged, lambda column: simulated[column] - analytic[column])
    return [
        Check(check, error, tolerances[check], f"{name} at t = {analytic['t'][row]:.4g} s")
        for check, (error, name, row) in errors.items()
    ]


def gap_check(mechanism: Mechanism, gap: float) -> Check:
    """The engine's loops and rigid drives must stay closed."""
    allowed = WIDEST_GAP * max(1.0, mechanism.size)
    return Check("loop closure", gap / mechanism.size, allowed / mechanism.size, f"widest gap {gap:.2g} m")


def undetermined_note(mechanism: Mechanism, table: Columns) -> list[str]:
    open_joints = {
        joint.name: [axis for axis in WRENCH if np.isnan(table[f"reaction.{joint.name}.{axis}"]).any()]
        for joint in mechanism.joints
    }
    listed = [f"{name} ({' '.join(axes)})" for name, axes in open_joints.items() if axes]
    if not listed:
        return []
    more = f", and {len(listed) - 12} more" if len(listed) > 12 else ""
    return [
        f"Rigid links leave these reactions undetermined, so they are nan: {', '.join(listed[:12])}{more}. "
        "Make the links beams and use `links: flexible` to get them."
    ]


def _nominal_force(mechanism: Mechanism, duration: float) -> float:
    """What holds the mechanism's mass, or else a kilogram, and moves it by its size in that time."""
    mass = sum(body.mass_properties.mass for body in mechanism.bodies[1:]) or 1.0
    return float(mass * (np.linalg.norm(mechanism.gravity) + mechanism.size / duration**2))


def _peak(table: Columns, columns: tuple[str, ...]) -> float:
    return float(np.sqrt(np.nansum([table[column] ** 2 for column in columns], axis=0)).max())


def _scaled(
    check: str, items: Sequence[tuple[str, tuple[str, ...], float]], table: Columns, least: float
) -> Iterator[Quantity]:
    items = [item for item in items if item[1][0] in table]
    peaks = [_peak(table, columns) / arm for _, columns, arm in items]
    largest = max([*peaks, least]) or 1.0
    for (name, columns, arm), peak in zip(items, peaks, strict=True):
        yield Quantity(check, name, columns, arm * max(peak, _FLOOR * largest))
