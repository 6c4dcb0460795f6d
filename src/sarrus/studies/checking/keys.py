"""The keys that say how a study is checked: its rows, its tolerances, the engine's step and spans."""

from collections.abc import Iterable

import numpy as np

from sarrus.compare.sides import MOST_STEPS, USUAL_ROWS, controller_tick, divides
from sarrus.formats.document import Node
from sarrus.model import Array
from sarrus.model.scenario import Scenario
from sarrus.simulation.urdf import MOST_SPANS
from sarrus.studies.inputs.settings import positive

CHECK_KEYS = ("links", "analysis", "step", "spans", "rows", "tolerances")
# `shock` is that of all peak loads, and `flexibility` has no use left.
TOLERANCE_KEYS = (
    "efforts",
    "reactions",
    "deflection",
    "motion",
    "stress",
    "speeds",
    "arrival",
    "energy",
    "ledger",
    "shock",
    "flexibility",
)
_MOST_ROWS = 200_000


def read_times(settings: Node, duration: float, least_rows: int = 0) -> Array:
    rows = min(max(least_rows, USUAL_ROWS), _MOST_ROWS)
    return np.linspace(
        0.0, duration, 1 + (settings["rows"].integer(100, _MOST_ROWS) if "rows" in settings else rows)
    )


def read_tolerances(settings: Node, known: Iterable[str]) -> dict[str, float]:
    given = settings["tolerances"].named(list(known), "tolerance") if "tolerances" in settings else {}
    return {name: positive(node, "number") for name, node in given.items()}


def read_spans(settings: Node) -> int | None:
    return settings["spans"].integer(1, MOST_SPANS) if "spans" in settings else None


def is_linear(settings: Node) -> bool:
    return "analysis" in settings and settings["analysis"].choice(("full", "linear")) == "linear"


def read_step(settings: Node, scenario: Scenario) -> float | None:
    duration, pid = scenario.duration, scenario.controller
    step = positive(settings["step"], "time") if "step" in settings else None
    if step and step > duration / 10:
        raise settings["step"].error(f"the step must be at most a tenth of the duration, {duration:g} s")
    if pid and not divides(step or controller_tick(pid), pid):
        raise settings["controller"].error("give a `step` that divides both the period and the delay")
    longest = step or (controller_tick(pid) / 2 if pid else duration)
    if duration / longest > MOST_STEPS:
        raise (settings.get("step") or settings["controller"]).error(
            f"that is {duration / longest:.3g} steps, over the limit of {MOST_STEPS:,}: "
            f"shorten the duration or lengthen the {'step' if step else 'period'}"
        )
    return step
