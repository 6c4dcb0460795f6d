"""Which of a sweep's results are drawn, and in which units they are."""

from fnmatch import fnmatchcase

import numpy as np

from sarrus.errors import suggestion, warn
from sarrus.formats.document import Node
from sarrus.formats.document.node import matching
from sarrus.model import Array, Mechanism
from sarrus.studies.result import Columns

_MOST_BY_DEFAULT = 6
_MOST = 24
_ROUNDING = 1e-9
_EFFORT, _TRAVEL = "N or N m", "m or rad"
# The first match gives the unit. The order is also that of interest, for a sweep that names no results.
_UNITS = {
    "deployment_time": "s",
    "*peak_effort": _EFFORT,
    "stop_speed": "m/s or rad/s",
    "impulse": "N s or N m s",
    "least_drive_ratio": "1",
    "tracking.*_error": _TRAVEL,
    "tracking.*lag": "s",
    "forces.*.internal": _EFFORT,
    "peak_joint_force": "N",
    "peak_deflection": "m",
    "analytic.*": "Hz",
    "extent": "SI",
    "stiffness.*.least": "N/m",
    "frequency.*": "Hz",
    "*deflection.[123]": "m",
    "*deflection.[456]": "rad",
    "*peak*_force": "N",
    "*peak*_moment": "N m",
    "*_time": "s",
    "efforts.*": _EFFORT,
    "forces.*": _EFFORT,
    "compatible.*": _TRAVEL,
    "principal_stiffnesses.*": "N/m",
    "stiffness.*.greatest": "N/m",
    "simulated.*": "Hz",
    "deflection.linear.*": "m",
    "deflection.angular.*": "rad",
    "reaction.force.*": "N",
    "reaction.moment.*": "N m",
    "energy.*": "J",
    "measured.*.lag": "s",
    "conditioning.*": "1",
    "deployed": "1 is yes",
    "step": "s",
    "widest_gap": "m",
}


def unit_of(name: str, mechanism: Mechanism) -> str:
    """One that depends on the kind of joint is settled if all that drive or stop the mechanism are alike."""
    unit = _unit(name)
    acting = (
        j for j in mechanism.joints if any(f is not None for f in (j.actuator, j.spring, j.limits, j.latch))
    )
    slides = {joint.type == "P" for joint in acting} | {True for _ in mechanism.springs}
    if " or " in unit and len(slides) == 1 and not name.startswith("forces."):  # A limb may hold a couple.
        return unit.split(" or ")[0 if slides.pop() else 1]
    return unit


def read_wanted(settings: Node) -> list[tuple[str, Node]]:
    node = settings.get("results")
    entries = [] if node is None else node.elements() if node.is_list else [node]
    return [(entry.text(), entry) for entry in entries]


def chosen(results: Columns, wanted: list[tuple[str, Node]]) -> Columns:
    """A wrong name only warns: it cannot be known before the points have run, and they must not be lost."""
    numeric = {name: values for name, values in results.items() if values.dtype.kind == "f"}
    names = []
    for pattern, node in wanted:
        exact = matching(pattern, numeric)
        found = (
            [exact]
            if exact
            else [n for n in numeric if fnmatchcase(n, pattern) or n.startswith(f"{pattern}.")]
        )
        if not found:
            warn(f"{node.where}: no point gave a number '{pattern}'. {suggestion(pattern, numeric)}")
        names += found
    names = list(dict.fromkeys(names))
    if len(names) > _MOST:
        warn(f"`results` names {len(names)} columns, of which the first {_MOST} are drawn")
    return {name: numeric[name] for name in names[:_MOST] or _of_interest(numeric)}


def _of_interest(numeric: Columns) -> list[str]:
    """Those that vary, if any do, and never one that is mere rounding beside another in its unit."""
    sizes = {name: np.abs(values[np.isfinite(values)]).max(initial=0) for name, values in numeric.items()}
    largest = {_unit(name): sizes[name] for name in sorted(sizes, key=sizes.__getitem__)}
    ranked = dict.fromkeys(
        name for pattern in (*_UNITS, "*") for name in numeric if fnmatchcase(name, pattern)
    )
    known = [name for name in ranked if sizes[name] > _ROUNDING * largest[_unit(name)]]
    return ([name for name in known if varies(numeric[name])] or known)[:_MOST_BY_DEFAULT]


def _unit(name: str) -> str:
    return next((unit for pattern, unit in _UNITS.items() if fnmatchcase(name, pattern)), "SI")


def varies(values: Array) -> bool:
    finite = values[np.isfinite(values)]
    return bool(finite.size and np.ptp(finite) > _ROUNDING * np.abs(finite).max())
