"""What our URDF holds. Points and axes are in the world at home, where every link's frame is level."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, TypeVar

from sarrus.model import Array, MassProperties, Mesh

NAMESPACE = "urn:sarrus:urdf:1"
GAUSS_OFFSET = 0.5 / 3**0.5  # of a span's length, from its middle to each hinge
Vector = tuple[float, ...]
Kind = TypeVar("Kind")


@dataclass(frozen=True, eq=False)
class Primitive:
    """A `cylinder` (radius, length) along the frame's z, a `box` (x, y, z), or a `sphere` (radius)."""

    shape: str
    size: Vector
    centre: Array
    frame: Array


@dataclass(frozen=True, eq=False)
class Link:
    """A link with the joint that it hangs on: continuous, revolute, prismatic or fixed."""

    name: str
    parent: str
    joint: str
    type: str
    origin: Array
    axis: Array
    solid: MassProperties
    limits: tuple[float, float] | None = None
    visual: Primitive | Mesh | None = None
    collision: tuple[Primitive | Mesh, ...] = ()


# The classes below are written as <sarrus:...> elements, each field an attribute.


@dataclass(frozen=True)
class Closure:
    """Welds two links, which are parts of one body, together at a point."""

    links: tuple[str, ...]
    at: Vector


@dataclass(frozen=True)
class Span:
    """A stretch of beam: two bending hinges at its Gauss points, and stretch and twist at its middle.

    `joints` are stretch, twist, then about y and about z at the lower and at the upper hinge.
    `flexibility` is 1 / [EA, kGA, kGA, GJ, EIy, EIz], and `stations` are the span's two ends.
    `strain` is that of warming. `ends` name the model's joints that slide its run's two ends, or "".
    """

    beam: str
    joints: tuple[str, ...]
    stations: Vector
    flexibility: Vector
    strain: float | None = None
    ends: tuple[str, ...] | None = None


@dataclass(frozen=True)
class Slide:
    """A beam slides through a joint: the end of its spans at `station` moves by rate * q."""

    beam: str
    joint: str
    station: float
    rate: float


@dataclass(frozen=True)
class SlidingMass:
    """A piece of beam between `stations`, which has only its share of mass between the slides `ends`.

    Each side of a sleeve has its own copy of what may slide through. `reach` bounds each slide's station.
    """

    link: str
    stations: Vector
    ends: tuple[str, ...]
    reach: Vector


@dataclass(frozen=True)
class Seat:
    """A joint that is nothing but a stiff spring: one direction of a real joint's give."""

    joint: str
    stiffness: float


@dataclass(frozen=True)
class Gap:
    """Play in the model's joint `name`: its sliding `joints` move freely within `size` of the centre.

    One joint is the travel between a pin's shoulders, and three are a ball's. With a `length` they are a
    pin's slides along y and z and its tilts about y and z, and it is each of its two ends that is held.
    """

    name: str
    joints: tuple[str, ...]
    size: float
    length: float | None = None


@dataclass(frozen=True)
class Lead:
    """Makes a screw of two joints: slide = pitch * turn."""

    turn: str
    slide: str
    pitch: float


@dataclass(frozen=True)
class Drive:
    joint: str
    stiffness: float | None = None


@dataclass(frozen=True)
class Rotor:
    """The motor of a drive: the joint `rotor` turns by `ratio` times the drive's side of its spring."""

    joint: str
    rotor: str
    ratio: float


@dataclass(frozen=True)
class Coupling:
    """Holds the sum of coefficient * coordinate at zero, rigidly or through a spring."""

    name: str
    joints: tuple[str, ...]
    coefficients: Vector
    stiffness: float | None = None
    damping: float = 0.0


@dataclass(frozen=True)
class Misfit:
    """A fixed joint that turns by a rotation vector about its origin, and then shifts."""

    joint: str
    shift: Vector
    turn: Vector


@dataclass(frozen=True)
class JointSpring:
    """`table` holds travel and effort in turn."""

    joint: str
    stiffness: float
    preload: float
    damping: float
    table: Vector | None = None


@dataclass(frozen=True)
class LineSpring:
    """`points` is the first link's point, then the second's."""

    name: str
    links: tuple[str, ...]
    points: Vector
    stiffness: float
    preload: float
    damping: float
    table: Vector | None = None
    slack: int | None = None


@dataclass(frozen=True)
class Stop:
    """End stops, latch and dry friction of size friction + friction_per_load * force across the axis.

    `bearing` holds the rest of the friction law, where there is more to it.
    """

    joint: str
    limits: Vector | None = None
    latch: float | None = None
    friction: float = 0.0
    friction_per_load: float = 0.0
    bearing: Vector | None = None
    stop_stiffness: float | None = None
    latch_stiffness: float | None = None


@dataclass(frozen=True)
class Sensor:
    """A joint of the model. Its reaction is `sign` times the wrench through `joint`, about `at` on `link`.

    `freedoms` are the URDF joints that make it up, the one that is its coordinate first.
    """

    name: str
    type: str
    joint: str
    sign: int
    link: str
    at: Vector
    freedoms: tuple[str, ...]


@dataclass(frozen=True)
class Gimbal:
    """The middle of three turning joints that stand for a free rotation. PyBullet gets a spherical joint."""

    name: str
    joint: str


@dataclass(frozen=True)
class Part:
    """The links that make up a body of the model, and its coefficient of friction in contact."""

    body: str
    links: tuple[str, ...]
    friction: float | None = None


@dataclass(frozen=True)
class Anchor:
    """The link that a load acts on, or that is a payload."""

    name: str
    link: str


@dataclass(frozen=True)
class World:
    """`time_constant` is that of the structural damping."""

    gravity: Vector
    output_link: str
    output_at: Vector
    time_constant: float = 0.0


Extra = (
    Closure
    | Span
    | Slide
    | SlidingMass
    | Seat
    | Gap
    | Lead
    | Drive
    | Rotor
    | Coupling
    | Misfit
    | JointSpring
    | LineSpring
    | Stop
    | Sensor
    | Gimbal
    | Part
    | Anchor
    | World
)


@dataclass(frozen=True, eq=False)
class Robot:
    """`links` come after their parents and leave out the `root`. `model` is the text of the model file."""

    name: str
    root: str
    links: tuple[Link, ...]
    extras: tuple[Extra, ...] = ()
    root_visual: Primitive | Mesh | None = field(default=None, repr=False)
    model: str = field(default="", repr=False)
    root_collision: tuple[Primitive | Mesh, ...] = field(default=(), repr=False)

    def all(self, kind: type[Kind]) -> list[Kind]:
        return list(self._by_kind.get(kind, ()))

    @cached_property
    def _by_kind(self) -> dict[type, list[Any]]:
        found: dict[type, list[Any]] = {}
        for extra in self.extras:
            found.setdefault(type(extra), []).append(extra)
        return found

    @property
    def world(self) -> World:
        return self.all(World)[0]
