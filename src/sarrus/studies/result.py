"""What a study gives back: checks, tables of numbers, and what a report should draw. All in SI."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from sarrus.model import Array, Mechanism

Columns = dict[str, Array]
Progress = Callable[[str, float], None]  # what is being done, and the share of it that is done


def no_progress(stage: str, share: float) -> None:
    """The `Progress` of a caller who wants none."""


@dataclass(frozen=True)
class Check:
    """A disagreement between two independent answers, relative to the quantity's scale."""

    quantity: str
    error: float
    tolerance: float
    where: str = ""  # the column and time of the worst error

    @property
    def passed(self) -> bool:
        return bool(self.error <= self.tolerance)


@dataclass(frozen=True, eq=False)
class Curve:
    """Curves of one name share a colour; their `source` (analytic, simulated, measured) sets the line."""

    name: str
    x: Array
    y: Array
    source: str = "analytic"
    markers: bool = False  # points without a line


@dataclass(frozen=True)
class Plot:
    """Labels end with their unit in brackets, such as `Force (N)`."""

    title: str
    x_label: str
    y_label: str
    curves: tuple[Curve, ...]
    caption: str = ""


@dataclass(frozen=True, eq=False)
class HeatMap:
    """`values` is (y, x), NaN where there is none. `marks` are labelled masks that say why."""

    title: str
    x_label: str
    y_label: str
    value_label: str
    x: Array
    y: Array
    values: Array
    marks: dict[str, Array] = field(default_factory=dict)
    caption: str = ""


@dataclass(frozen=True, eq=False)
class Histogram:
    title: str
    x_label: str
    samples: Array
    lines: dict[str, float] = field(default_factory=dict)  # labelled values to mark
    caption: str = ""


@dataclass(frozen=True)
class Table:
    """A short table for people to read. Units go in the header; None and NaN show as undetermined."""

    title: str
    header: tuple[str, ...]
    rows: tuple[tuple[str | float | None, ...], ...]
    caption: str = ""
    headline: bool = False  # also printed in the terminal


@dataclass(frozen=True, eq=False)
class ModeShape:
    """Per body: world points (n, 3) at the scene's first pose, and their small twists [u, theta] (n, 6).

    A beam gives points along its axis, in order; a rigid body gives one.
    """

    frequency: float
    bodies: dict[str, tuple[Array, Array]]


@dataclass(frozen=True, eq=False)
class Scene:
    """What the 3D view plays. `q` is (frames, freedoms) of the mechanism's `Linkage`.

    `deflections` holds, per body, world points (frames, n, 3) of the rigid pose and their small twists
    (frames, n, 6), laid out as in `ModeShape`. `reactions` is (frames, joints, 6), NaN where undetermined.
    """

    times: Array
    q: Array
    deflections: dict[str, tuple[Array, Array]] = field(default_factory=dict)
    reactions: Array | None = None
    modes: tuple[ModeShape, ...] = ()


Exhibit = Plot | HeatMap | Histogram | Table


@dataclass(frozen=True, eq=False)
class StudyResult:
    """`tables` maps a CSV file's stem to its columns.

    The report overlays the tables `analytic` and `simulated` (and `measured`) by itself, and lists
    the peak joint loads; `exhibits` are what a kind of study adds. `summary` holds its headline
    numbers, which `--json` prints and a sweep collects. `notes` say in words what a reader must know.
    """

    name: str
    kind: str
    mechanism: Mechanism
    checks: tuple[Check, ...] = ()
    tables: dict[str, Columns] = field(default_factory=dict)
    summary: dict[str, Any] = field(default_factory=dict)
    notes: tuple[str, ...] = ()
    exhibits: tuple[Exhibit, ...] = ()
    scene: Scene | None = None
    inputs: dict[str, str] = field(default_factory=dict)  # name to text: what is needed to repeat the run

    @property
    def passed(self) -> bool:
        return all(check.passed for check in self.checks)
