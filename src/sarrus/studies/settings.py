"""Keys that the studies which run the engine have in common."""

import math
from dataclasses import dataclass, replace

import numpy as np

from sarrus.formats.document import Node
from sarrus.formats.limits import MAGNITUDE
from sarrus.kinematics import Motion
from sarrus.kinematics.coordinates import OUTPUT_AXES, OUTPUT_PREFIX
from sarrus.model import Array, Joint, Mechanism
from sarrus.simulation.urdf import MOST_SPANS

RUN_KEYS = ("links", "duration", "step", "spans", "rows", "load", "tolerances")
_DEFAULT_STEP = 1e-3
_LONGEST_TRAVEL = 0.05  # in one step: radians, or shares of the size
_DEFAULT_ROWS = 1000
_MOST_ROWS = 200_000
_MOST_STEPS = 20_000_000


@dataclass(frozen=True)
class Timing:
    """The engine's step, and the table's `rows`: how many even intervals it has."""

    duration: float
    step: float
    rows: int
    step_is_given: bool

    @classmethod
    def read(cls, settings: Node, duration: float | None = None, rows: int = 0) -> "Timing":
        """`duration` is used if the file gives none, and `rows` if it is more than the default."""
        if duration is None or "duration" in settings:
            duration = positive(settings["duration"], "time")
        rows = settings["rows"].integer(100, _MOST_ROWS) if "rows" in settings else max(rows, _DEFAULT_ROWS)
        if "step" in settings:
            step = positive(settings["step"], "time")
            if step > duration / 10:
                raise settings["step"].error(
                    f"the step must be at most a tenth of the duration, {duration:g} s"
                )
        else:
            intervals = max(rows, _DEFAULT_ROWS)
            step = duration / intervals / math.ceil(duration / intervals / _DEFAULT_STEP * (1 - 1e-9))
        timing = cls(duration, step, rows, "step" in settings)
        timing.check_length(settings)
        return timing

    def check_length(self, settings: Node) -> None:
        if self.duration / self.step > _MOST_STEPS:
            raise (settings.get("step") or settings.get("duration") or settings).error(
                f"that is {self.duration / self.step:.3g} steps, over the limit of {_MOST_STEPS:,}: "
                "shorten the duration or lengthen the step"
            )

    def with_step(self, step: float) -> "Timing":
        return replace(self, step=step)

    def resolving(self, speed: float) -> "Timing":
        """Unless it is given, a step short enough for joints of this unitless speed."""
        parts = min(
            math.ceil(speed * self.step / _LONGEST_TRAVEL), int(_MOST_STEPS * self.step / self.duration)
        )
        return self if self.step_is_given or parts < 2 else self.with_step(self.step / parts)

    @property
    def every(self) -> int:
        """Steps between the engine's records."""
        return max(1, math.floor(self.duration / self.step / self.rows + 1e-9))

    @property
    def records(self) -> int:
        """Intervals that the engine records. They reach the duration, or just pass it."""
        return math.ceil(self.duration / self.step / self.every - 1e-9)

    @property
    def record_times(self) -> Array:
        return np.arange(self.records + 1) * self.every * self.step

    @property
    def times(self) -> Array:
        """The table's rows: the records themselves, where there are enough and they fit the duration."""
        fits = self.records >= self.rows and math.isclose(self.record_times[-1], self.duration)
        return np.linspace(0.0, self.duration, (self.records if fits else self.rows) + 1)


def top_speed(motion: Motion) -> float:
    return float(np.abs(motion.rates / motion.pose.linkage.scales).max(initial=0.0))


def positive(node: Node, dimension: str) -> float:
    value = node.quantity(dimension)
    if not value > 0:
        raise node.error(f"this must be greater than zero, not {value:g}")
    if value < 1 / MAGNITUDE:
        raise node.error(f"this is too small, under the limit of {1 / MAGNITUDE:g}: check its exponent")
    return value


def read_load(settings: Node) -> Array:
    return (
        settings["load"].quantities(("force",) * 3 + ("moment",) * 3) if "load" in settings else np.zeros(6)
    )


def read_spans(settings: Node) -> int | None:
    return settings["spans"].integer(1, MOST_SPANS) if "spans" in settings else None


def coordinate_dimension(joint: Joint) -> str:
    return "length" if joint.type == "P" else "angle"


def output_dimension(axis: str) -> str:
    return "angle" if axis.startswith("r") else "length"


def effort_dimension(joint: Joint) -> str:
    return "force" if joint.type == "P" else "moment"


def named_coordinates(node: Node, mechanism: Mechanism) -> dict[str, tuple[Node, str]]:
    """The entry and the dimension of each joint or output coordinate that a mapping names."""
    dimensions = {j.name: coordinate_dimension(j) for j in mechanism.joints if j.has_coordinate}
    dimensions |= {OUTPUT_PREFIX + axis: output_dimension(axis) for axis in OUTPUT_AXES}
    return {name: (entry, dimensions[name]) for name, entry in node.named(dimensions, "coordinate").items()}


def read_coordinates(node: Node, mechanism: Mechanism) -> dict[str, float]:
    return {name: entry.quantity(kind) for name, (entry, kind) in named_coordinates(node, mechanism).items()}


def read_offsets(settings: Node, mechanism: Mechanism) -> dict[str, float]:
    """`offsets`: errors in the named actuators' positions."""
    if "offsets" not in settings:
        return {}
    named = settings["offsets"].named([joint.name for joint in mechanism.actuated], "actuated joint")
    return {name: node.quantity(coordinate_dimension(mechanism.joint(name))) for name, node in named.items()}
