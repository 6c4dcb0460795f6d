"""What is compared, and the scale that each difference is a share of."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from sarrus.compare.channels import TWIST, WRENCH, Columns, Key
from sarrus.compare.history import History, within
from sarrus.compare.refinement import Criterion, Figure
from sarrus.compare.rigid import is_compliant
from sarrus.model import Array, Mechanism
from sarrus.model.samples import ENERGIES, effort_names

FLEXIBLE_TOLERANCE, RIGID_TOLERANCE = 0.01, 0.005
LOADS = ("efforts", "reactions", "stress")
FLOOR = 0.1  # a quantity far smaller than its fellows is judged against this share of the largest
_ROUND_OFF = 1e-10
_LEAST_DEFLECTION, _LEAST_TRAVEL = 1e-7, 1e-6  # unitless


def default_tolerances(mechanism: Mechanism) -> dict[str, float]:
    usual = FLEXIBLE_TOLERANCE if is_compliant(mechanism) else RIGID_TOLERANCE
    named = dict.fromkeys((*LOADS, "deflection", "motion", "speeds"), usual)
    return named | {"arrival": 0.01, "energy": 0.005, "ledger": 0.001}


def criteria(mechanism: Mechanism, given: Mapping[str, float], at_rest: bool) -> dict[str, Criterion]:
    """The checks in order. A loose tolerance is no reason to give a less accurate answer."""
    defaults = default_tolerances(mechanism)

    def of(key: str, role: str, tolerance: float | None = None) -> Criterion:
        tolerance = tolerance or given.get(key, defaults[key])
        # Flexible links' loads carry every ripple, which costs much to follow and moves no peak.
        is_polished = role != "extra" and (
            key not in LOADS or role == "required" or not is_compliant(mechanism)
        )
        return Criterion(tolerance, role, min(tolerance, defaults[key]), is_polished)  # type: ignore[arg-type]

    histories = ("efforts", "reactions", "deflection", "motion", "stress")
    if at_rest:
        return {key: of(key, "required") for key in histories}
    return {
        **{key: of(key, "wanted") for key in histories},
        **{f"peak {key}": of(key, "required", given.get("shock")) for key in LOADS},
        "latch peak": of("efforts", "required", given.get("shock")),
        "peak deflection": of("deflection", "wanted"),
        "arrival": of("arrival", "wanted"),
        "impacts": of("arrival", "extra"),
        **{key: of(key, "extra") for key in ("speeds", "energy", "ledger")},
    }


@dataclass(frozen=True)
class Quantity:
    """A scalar or a vector in the table, and the `peaks` of its size, by their names."""

    figure: Figure
    columns: tuple[str, ...]
    scale: float
    peaks: tuple[tuple[str, Key, float], ...] = ()  # each with its scale


_Item = tuple[str, tuple[str, ...], float, tuple[tuple[str, Key], ...]]  # name, columns, arm, peaks


def quantities(mechanism: Mechanism, history: History, regular: Array) -> list[Quantity]:
    """Each is judged against its own peak, but against no less than a tenth of the largest of its kind.

    A moment counts as a force at the mechanism's size. Only the `regular` rows set the scale of forces.
    """
    table, size = history.columns, mechanism.size
    rows = regular & ~within(history.times, history.shocks)
    forces = table if rows.all() or not rows.any() else {name: values[rows] for name, values in table.items()}
    peaks = {key: peak.determined_part for key, peak in history.peaks.items()} if regular.all() else {}
    reactions, efforts = list(_reactions(mechanism)), list(_efforts(mechanism))
    force = max(
        _largest(forces, columns) / arm for _, columns, arm, _ in reactions + efforts if columns[0] in table
    )
    # Where nothing is loaded, or rigid links leave only zeros determined, round-off is no scale.
    nominal = _nominal_force(mechanism, float(np.ptp(history.times)) or 1.0)
    force = force if force > _ROUND_OFF * nominal else nominal
    beams = [body for body in mechanism.bodies if body.beam]
    stresses = [
        (f"stress in {b.name}", (f"stress.{b.name}",), 1.0, (("", ("stress", b.name)),)) for b in beams
    ]
    area = max((s.section.A for b in beams if b.beam for s in b.beam.segments), default=1.0)
    bends: list[_Item] = [
        (name, tuple(f"deflection.{axis}" for axis in axes), arm, (("", ("deflection", name)),))
        for name, axes, arm in (("translation", TWIST[:3], 1.0), ("rotation", TWIST[3:], 1 / size))
    ]
    return [
        # Gaps leave actuators unloaded, so there an effort is judged on the scale of the joints' forces.
        *_scaled("efforts", efforts, forces, peaks, force if mechanism.has_gaps else FLOOR * force),
        *_scaled("reactions", reactions, forces, peaks, force),
        *_scaled("stress", stresses, forces, peaks, FLOOR * force / area),
        # Where nothing can deflect, those columns only repeat the error in the motion.
        *_scaled(
            "deflection", bends if is_compliant(mechanism) else [], table, peaks, _LEAST_DEFLECTION * size
        ),
        *_motion(mechanism, table),
        *_energies(table, force * size),
    ]


def _efforts(mechanism: Mechanism) -> Iterator[_Item]:
    arms = {joint.name: 1.0 if joint.type == "P" else mechanism.size for joint in mechanism.joints}
    for coupling in mechanism.couplings:
        arms[coupling.name] = min(arms[name] / abs(c) for name, c in coupling.joints.items())
    for name in effort_names(mechanism):
        yield f"effort.{name}", (f"effort.{name}",), arms.get(name, 1.0), (("", ("effort", name)),)
    for joint in mechanism.joints:
        name, motor = joint.name, joint.actuator
        if joint.limits or joint.latch:
            yield f"stop.{name}", (f"stop.{name}",), arms[name], (("", ("stop", name)),)
        if motor and motor.has_motor:
            column = f"motor.{name}.torque"
            yield column, (column,), arms[name] / motor.ratio, (("", ("motor_torque", name)),)


def _reactions(mechanism: Mechanism) -> Iterator[_Item]:
    parts = {"force": (("radial ", "radial"), ("axial ", "axial")), "moment": (("tilting ", "tilt"),)}
    for what, axes, arm in (("force", WRENCH[:3], 1.0), ("moment", WRENCH[3:], mechanism.size)):
        for joint in mechanism.joints:
            kinds = [("", what), *(parts[what] if len(joint.axes) == 1 else ())]
            columns = tuple(f"reaction.{joint.name}.{axis}" for axis in axes)
            yield (
                f"{what} in {joint.name}",
                columns,
                arm,
                tuple((word, (kind, joint.name)) for word, kind in kinds),
            )
        yield f"{what} on the frame", tuple(f"frame.{axis}" for axis in axes), arm, (("", ("frame", what)),)


def _motion(mechanism: Mechanism, table: Columns) -> Iterator[Quantity]:
    """An error in an angle is no smaller after many turns, so a joint's scale is a radian at most."""
    size = mechanism.size
    arms = {j.name: size if j.type == "P" else 1.0 for j in mechanism.joints if j.has_coordinate}
    reach = max((_largest(table, (f"q.{name}",)) / arm for name, arm in arms.items()), default=0.0)
    output = tuple(f"output.{axis}" for axis in TWIST[:3])
    moved = {column: table[column] - at for column, at in zip(output, mechanism.output.at, strict=True)}
    travel = _largest(moved, output) / size
    # An unloaded joint that has gaps may be anywhere within them.
    reach, arms = min(max(reach, travel, _LEAST_TRAVEL), 1.0), {} if mechanism.has_gaps else arms
    yield Quantity(Figure("motion", "output point"), output, size * max(travel, FLOOR * reach))
    for name, arm in arms.items():
        yield Quantity(Figure("motion", f"q.{name}"), (f"q.{name}",), arm * reach)
    for name in [joint.name for joint in mechanism.joints if joint.type == "free"]:
        for what, axes, arm in (("travel", TWIST[:3], size), ("turn", TWIST[3:], 1.0)):
            columns = tuple(f"base.{name}.{axis}" for axis in axes)
            scale = max(_largest(table, columns), FLOOR * arm * reach)
            yield Quantity(Figure("motion", f"{what} of {name}"), columns, scale)
    speeds: list[_Item] = [(f"speed.{name}", (f"speed.{name}",), arm, ()) for name, arm in arms.items()]
    yield from _scaled("speeds", speeds, table, {}, reach / (float(np.ptp(table["t"])) or 1.0))


def _energies(table: Columns, nominal: float) -> Iterator[Quantity]:
    """Against the largest; for a mechanism that stays put, against a little of what could move it."""
    scale = max(0.001 * nominal, *(_largest(table, (f"energy.{name}",)) for name in ENERGIES))
    for name in ENERGIES:
        yield Quantity(Figure("energy", name), (f"energy.{name}",), scale)
    yield Quantity(Figure("ledger", "energy balance"), ("energy.imbalance",), scale)


def _nominal_force(mechanism: Mechanism, duration: float) -> float:
    """What holds the mechanism's mass, or else a kilogram, and moves it by its size in that time."""
    mass = sum(body.mass_properties.mass for body in mechanism.bodies[1:]) or 1.0
    return float(mass * (np.linalg.norm(mechanism.gravity) + mechanism.size / duration**2))


def _largest(table: Columns, columns: tuple[str, ...]) -> float:
    return math.sqrt(np.max(sum(np.fmax(table[column] ** 2, 0.0) for column in columns)))


def _scaled(
    check: str, items: Sequence[_Item], table: Columns, peaks: Mapping[Key, float], least: float
) -> Iterator[Quantity]:
    items = [item for item in items if item[1][0] in table]
    sizes = [
        max([_largest(table, columns), *(peaks.get(key, 0.0) for _, key in keys)]) / arm
        for _, columns, arm, keys in items
    ]
    floor = FLOOR * max([*sizes, least])
    for (name, columns, arm, keys), own in zip(items, sizes, strict=True):
        parts = tuple((word + name, key, max(peaks.get(key, arm * own), arm * floor)) for word, key in keys)
        yield Quantity(Figure(check, name), columns, arm * max(own, floor), parts)
