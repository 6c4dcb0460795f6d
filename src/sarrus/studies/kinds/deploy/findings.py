"""What a deployment tells the designer: arrival, margin, peak loads and the energy ledger."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from sarrus.analysis.deployment import Deployment
from sarrus.analysis.deployment.loads import has_flexible_links
from sarrus.model import Joint
from sarrus.studies.columns import WRENCH
from sarrus.studies.kinds.deploy.agreement import Compared
from sarrus.studies.result import Check, Columns, Curve, Exhibit, Plot, Table

_MOST_IMPACTS = 20
_SIDES = ("Analytic", "Simulated")


@dataclass(frozen=True, eq=False)
class Findings:
    summary: dict[str, Any] = field(default_factory=dict)
    exhibits: tuple[Exhibit, ...] = ()
    notes: tuple[str, ...] = ()
    checks: tuple[Check, ...] = ()


def units(joint: Joint) -> tuple[str, str]:
    """Of its coordinate, and of its effort."""
    return ("m", "N") if joint.type == "P" else ("rad", "N m")


def findings(solved: Deployment, found: Compared) -> Findings:
    stroke, arrival = solved.stroke, solved.stroke.arrival
    least = (
        int(np.argmin(stroke.ratios))
        if np.isfinite(stroke.ratios).any() and (arrival or stroke.stall)
        else None
    )
    peaks = {
        what: _peak(solved, found.analytic, axes)
        for what, axes in (("force", WRENCH[:3]), ("moment", WRENCH[3:]))
    }
    summary = {
        "deployed": arrival is not None,
        "deployment_time": solved.time,
        "stop_speed": abs(arrival.speeds[0]) if arrival else None,
        "impulse": abs(arrival.impulses[0]) if arrival else None,
        "least_drive_ratio": None if least is None else stroke.ratios[least],
        "stall": stroke.stall,
        **{f"peak_joint_{what}_time": peak[2] for what, peak in peaks.items()},
        "energy": {name: values[-1] for name, values in solved.energy.items()},
        "energy_imbalance": found.imbalance,
    }
    rows = _arrival_rows(solved, found)
    if least is not None:
        where = f"at {stroke.joint} = {stroke.positions[least]:.4g}"
        rows.append((f"Least driving / resisting effort, {where}", "1", stroke.ratios[least], ""))
    for (what, (size, joint, time)), unit in zip(peaks.items(), ("N", "N m"), strict=True):
        rows.append((f"Largest {what} apart from shocks, in {joint} at t = {time:.4g} s", unit, size, ""))
    table = Table("Deployment", ("Quantity", "Unit", *_SIDES), tuple(rows), headline=True)
    exhibits: tuple[Exhibit, ...] = (table, *_impacts(solved), *_stroke_plots(solved), _ledger(found))
    return Findings(summary, exhibits, tuple(_notes(solved)))


def _arrival_rows(solved: Deployment, found: Compared) -> list[tuple[str | float | None, ...]]:
    impact, seen, mechanism = solved.stroke.arrival, found.arrival, solved.linkage.mechanism
    if impact is None:
        return []
    name = impact.joints[0]
    length, effort = units(mechanism.joint(name))
    time: float | str = seen.time if seen else "never"
    measured = (seen.speed, seen.impulse) if seen else (np.nan, np.nan)
    speed, impulse = ("" if np.isnan(value) else abs(value) for value in measured)
    return [
        ("Deployment time", "s", impact.time, time),
        (f"Speed of {name} at the stop", f"{length}/s", abs(impact.speeds[0]), speed),
        (
            f"Impulse at {name}",
            f"{effort} s",
            abs(impact.impulses[0]),
            "" if has_flexible_links(mechanism) else impulse,
        ),
    ]


def _peak(solved: Deployment, table: Columns, axes: tuple[str, ...]) -> tuple[float, str, float]:
    """The size, joint and time of the largest reaction; of what is determined, if not all is."""
    names = list(solved.linkage.mechanism.joint_index)
    parts = np.array([[table[f"reaction.{name}.{axis}"] for axis in axes] for name in names])
    sizes = np.sqrt(np.nansum(parts**2, axis=1))
    joint, row = np.unravel_index(np.argmax(sizes), sizes.shape)
    return np.nan if np.isnan(parts).any() else sizes[joint, row], names[joint], table["t"][row]


def _impacts(solved: Deployment) -> list[Table]:
    rows = []
    for impact in solved.impacts[:_MOST_IMPACTS]:
        for name, speed, impulse in zip(impact.joints, impact.speeds, impact.impulses, strict=True):
            kind, (length, effort) = (
                "latch" if name in impact.latched else "stop",
                units(solved.linkage.mechanism.joint(name)),
            )
            rows.append(
                (impact.time, name, kind, speed, f"{length}/s", impulse, f"{effort} s", impact.energy_lost)
            )
    header = ("Time (s)", "Joint", "On its", "Speed", "Unit", "Impulse", "Unit", "Energy lost (J)")
    caption = "Of the rigid motion. Where joints strike together, each impulse is that of the whole blow."
    return [Table("Impacts", header, tuple(rows), caption)] if rows else []


def _stroke_plots(solved: Deployment) -> list[Plot]:
    stroke = solved.stroke
    if stroke.joint is None or len(stroke.positions) < 2:
        return []
    length, effort = units(solved.linkage.mechanism.joint(stroke.joint))
    along, x = f"{stroke.joint} ({length})", stroke.positions
    curves = Curve("driving", x, stroke.driving), Curve("resisting", x, stroke.resisting)
    caption = "Springs, weight, load and friction, referred to this joint. Dampers and inertia are left out."
    plots = [
        Plot("Driving and resisting effort along the stroke", along, f"Effort ({effort})", curves, caption)
    ]
    if np.isfinite(stroke.ratios).any():
        curves = (
            Curve("ratio", x, np.where(stroke.ratios < 100, stroke.ratios, np.nan)),
            Curve("balance", x, x * 0 + 1),
        )
        caption = "Under 1, only momentum carries the mechanism on. Ratios over 100 are not drawn."
        plots.append(Plot("Driving over resisting effort", along, "Ratio (1)", curves, caption))
    return plots


def _ledger(found: Compared) -> Table:
    names = [name for name in found.simulated if name.startswith("energy.")]
    rows = tuple(
        (
            name.removeprefix("energy."),
            *(t[name][-1] if name in t else "" for t in (found.analytic, found.simulated)),
        )
        for name in names
    )
    caption = (
        "Changes from home. The stored energies and the losses (damping, friction, impact) add up to the "
        f"load's work; the simulation's do so within {found.imbalance:.1e} of the largest throughout."
    )
    return Table("Energy at the end", ("Energy (J)", *_SIDES), rows, caption, headline=True)


def _notes(solved: Deployment) -> list[str]:
    stroke, notes = solved.stroke, []
    if stroke.stall:
        notes.append(f"The mechanism does not deploy. {stroke.stall}")
    elif stroke.arrival is None:
        notes.append("No joint has `limits` or a `latch` to arrive at, so there is no deployment time.")
    elif stroke.ratios.min(initial=np.inf) < 1:
        notes.append("It arrives only by its momentum: somewhere more resists it than drives it.")
    if stroke.arrival and len(stroke.arrival.joints) > 1:
        notes.append(
            f"{', '.join(stroke.arrival.joints)} strike together; the impulse is that of the whole blow."
        )
    if solved.trajectory.open_friction:
        notes.append(
            f"Friction in {', '.join(solved.trajectory.open_friction)} rests on a force that rigid links "
            "leave undetermined. The analysis takes the least reactions; the simulation has the elastic ones."
        )
    return notes
