"""What the simulation shows at one instant, or at many."""

from dataclasses import dataclass
from itertools import accumulate, pairwise

from sarrus.model import Array
from sarrus.simulation.solver import sensing
from sarrus.simulation.solver.ledger import STORED, WORK

ENERGIES = (*STORED, *WORK)


@dataclass(frozen=True)
class RecordLayout:
    """The names behind a flat record of numbers."""

    joints: tuple[str, ...]
    with_coordinate: tuple[str, ...]
    with_effort: tuple[str, ...]
    with_stop: tuple[str, ...]
    line_springs: tuple[str, ...]
    origin: tuple[float, ...]

    @property
    def width(self) -> int:
        return len(self.joints) * sensing.JOINT_COLUMNS + len(self.line_springs) + 12 + len(ENERGIES)


class Reading:
    """In SI and world axes. With many instants, time is the first axis of every array.

    A force that rigid links leave undetermined is NaN.
    """

    def __init__(self, layout: RecordLayout, time: Array, records: Array) -> None:
        self.time, self._layout = time, layout
        count = len(layout.joints) * sensing.JOINT_COLUMNS
        self._joints = records[..., :count].reshape(*records.shape[:-1], -1, sensing.JOINT_COLUMNS)
        ends = accumulate([count, len(layout.line_springs), 9, 3, len(ENERGIES)])
        self._lines, self._axes, self._point, self._energies = (records[..., a:b] for a, b in pairwise(ends))

    @property
    def positions(self) -> dict[str, Array]:
        """The coordinate of each R, P and H joint."""
        return self._column(sensing.POSITION, self._layout.with_coordinate)

    @property
    def rates(self) -> dict[str, Array]:
        return self._column(sensing.RATE, self._layout.with_coordinate)

    @property
    def efforts(self) -> dict[str, Array]:
        """Of each actuator and spring."""
        lines = {name: self._lines[..., k] for k, name in enumerate(self._layout.line_springs)}
        return self._column(sensing.EFFORT, self._layout.with_effort) | lines

    @property
    def stop_efforts(self) -> dict[str, Array]:
        """Of each end stop or latch, as the mean over the step."""
        return self._column(sensing.STOP, self._layout.with_stop)

    @property
    def friction_efforts(self) -> dict[str, Array]:
        return self._column(sensing.FRICTION, self._layout.with_stop)

    @property
    def reactions(self) -> dict[str, Array]:
        """The wrench of each joint's first body on its second, about the joint's point."""
        return self._column(slice(sensing.REACTION, sensing.REACTION + 6), self._layout.joints)

    @property
    def output_point(self) -> Array:
        return self._point + self._layout.origin

    @property
    def output_rotation(self) -> Array:
        """The output body's 3x3 rotation from home."""
        return self._axes.reshape(*self._axes.shape[:-1], 3, 3).swapaxes(-1, -2)

    @property
    def energy(self) -> dict[str, Array]:
        """In J from home. Kinetic, gravity, spring, strain and the three losses sum to load + drives."""
        return {name: self._energies[..., k] for k, name in enumerate(ENERGIES)}

    def _column(self, column: int | slice, names: tuple[str, ...]) -> dict[str, Array]:
        wanted = set(names)
        return {
            name: self._joints[..., j, column] for j, name in enumerate(self._layout.joints) if name in wanted
        }
