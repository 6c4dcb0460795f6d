"""What a study gives back: checks, tables of numbers, and what a report should draw. All in SI."""

from dataclasses import dataclass, field
from types import ModuleType
from typing import TYPE_CHECKING, Any, Literal

from sarrus.errors import InputError, SarrusError, suggestion
from sarrus.model import Array, Mechanism
from sarrus.model.samples import Samples

if TYPE_CHECKING:
    import pandas

Columns = dict[str, Array]
Cell = str | float | None
NOT_APPLICABLE = "\N{EN DASH}"


@dataclass(frozen=True)
class Check:
    """The difference between two independent answers, as a share of the quantity's scale.

    One that is not `verified` could not be judged, and its `reason` says why. That fails the study if it
    is `required`, as peak loads are. The history of a rattle, say, is not.
    """

    quantity: str
    error: float
    tolerance: float
    where: str = ""  # the column and time of the worst error
    reason: str = ""
    verified: bool = True
    required: bool = True

    @property
    def status(self) -> Literal["agrees", "differs", "not verified"]:
        """How the check ended."""
        if not self.verified:
            return "not verified"
        return "agrees" if self.error <= self.tolerance else "differs"

    @property
    def passed(self) -> bool:
        """Whether the study can pass with this check."""
        return self.status == "agrees" or not (self.verified or self.required)


AlarmKind = Literal[
    "buckling", "yield", "saturation", "stall", "missed path", "unbounded peak", "margin", "collision"
]


@dataclass(frozen=True)
class Alarm:
    """Something that the mechanism does and its designer must know, whether or not the two methods agree.

    `text` says what happened, with its figure, and what to do.
    """

    kind: AlarmKind
    text: str


@dataclass(frozen=True)
class Requirement:
    """One of the user's limits on a figure, in SI. A value that is not determined (NaN) misses it.

    Where its `name` covers several figures, `figure` is the one that comes nearest to missing it. A peak load
    is not `verified` to meet its limit in a run where a peak has none.
    """

    name: str
    value: float
    minimum: float | None = None
    maximum: float | None = None
    unit: str = ""
    figure: str = ""
    verified: bool = True

    @property
    def met(self) -> bool:
        """Whether the value is verified, and within the limits."""
        above = self.minimum is None or self.value >= self.minimum
        return bool(self.verified and above and (self.maximum is None or self.value <= self.maximum))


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
    log_x: bool = field(default=False, kw_only=True)
    log_y: bool = field(default=False, kw_only=True)

    def _repr_png_(self) -> bytes:
        return _notebook().plot_png(self)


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
    """A short table for people to read. None and NaN show as undetermined.

    Units go in brackets in the header, or else in a column "Unit". Where space is
    short, only the first `lead` rows are shown.
    """

    title: str
    header: tuple[str, ...]
    rows: tuple[tuple[Cell, ...], ...]
    caption: str = ""
    headline: bool = False  # also printed in the terminal
    lead: int | None = None

    def __repr__(self) -> str:
        return _notebook().table_text(self)

    def _repr_html_(self) -> str:
        return _notebook().tables_html(self)

    def to_pandas(self) -> "pandas.DataFrame":
        """Indexed by the first column. Cells that do not apply are NaN."""
        rows = [[None if cell == NOT_APPLICABLE else cell for cell in row] for row in self.rows]
        return _pandas().DataFrame(rows, columns=self.header).set_index(self.header[0])


@dataclass(frozen=True, eq=False)
class ModeShape:
    """Per body: world points (n, 3) at the scene's first pose, and their small twists [u, theta] (n, 6).

    A beam gives points along its axis, in order; a rigid body gives one. A buckling shape has a `factor`
    on the load, and no frequency.
    """

    frequency: float
    bodies: dict[str, tuple[Array, Array]]
    factor: float | None = None


@dataclass(frozen=True, eq=False)
class Scene:
    """What the 3D view plays: a run's `samples`, or else `q` (frames, freedoms) of the mechanism's `Linkage`.

    `deflections` holds, per body, world points (frames, n, 3) of the rigid pose and their small twists
    (frames, n, 6), laid out as in `ModeShape`. `reactions` is (frames, joints, 6), NaN where undetermined.
    """

    times: Array
    q: Array | None = None
    deflections: dict[str, tuple[Array, Array]] = field(default_factory=dict)
    reactions: Array | None = None
    modes: tuple[ModeShape, ...] = ()
    samples: Samples | None = None


Exhibit = Plot | HeatMap | Histogram | Table


@dataclass(frozen=True, eq=False)
class StudyResult:
    """`tables` maps a CSV file's stem to its columns.

    `alarms`, `sizing` and `requirements` say whether the design is good, and `checks` whether the two
    methods agree. The report overlays the tables `analytic`, `simulated`, `linear` and `measured` by
    itself; `exhibits` are what a kind of study adds. `summary` holds its figures, which `--json` prints,
    `require` limits and a sweep collects. `notes` say in words what a reader must know.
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
    alarms: tuple[Alarm, ...] = ()
    sizing: tuple[Table, ...] = ()
    requirements: tuple[Requirement, ...] = ()

    @property
    def passed(self) -> bool:
        """Whether the cross-check holds: nothing differs, and all that is required is verified."""
        return all(check.passed for check in self.checks)

    @property
    def meets_requirements(self) -> bool:
        """Whether every limit under `require` is met."""
        return all(requirement.met for requirement in self.requirements)

    @property
    def exit_status(self) -> int:
        """1 for a missed cross-check, else 3 for a missed requirement, else 0."""
        if not self.passed:
            return 1
        return 0 if self.meets_requirements else 3

    def to_pandas(self, table: str | None = None) -> "pandas.DataFrame":
        """One of `tables`, by default the first. It is indexed by time, if it has that."""
        name = next(iter(self.tables), "") if table is None else table
        if name not in self.tables:
            raise InputError(f"this result has no table '{name}'. {suggestion(name, self.tables)}")
        frame = _pandas().DataFrame(self.tables[name])
        return frame.set_index("t") if "t" in frame else frame

    def __repr__(self) -> str:
        return _notebook().result_text(self)

    def _repr_html_(self) -> str:
        return _notebook().result_html(self)


def _notebook() -> ModuleType:
    """Display belongs to the report, which is loaded only when a result is shown."""
    from sarrus.report import notebook

    return notebook


def _pandas() -> ModuleType:
    try:
        import pandas
    except ImportError:
        raise SarrusError("pandas is not installed: run `pip install pandas`") from None
    return pandas
