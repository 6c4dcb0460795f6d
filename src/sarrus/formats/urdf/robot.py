"""What our URDF holds. Points and axes are in the world at home, where every link's frame is level."""

from dataclasses import dataclass, field
from typing import TypeVar

from sarrus.model import Array, MassProperties, Mesh

NAMESPACE = "urn:sarrus:urdf:1"
Vector = tuple[float, ...]
Kind = TypeVar("Kind")


@dataclass(frozen=True, eq=False)
class Primitive:
    """A `cylinder` (radius, length) along the frame's z, or a `box` (x, y, z)."""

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
    """

    beam: str
    joints: tuple[str, ...]
    stations: Vector
    flexibility: Vector


@dataclass(frozen=True)
class Slide:
    """A beam slides through a joint: the end of its spans at `station` moves by rate * q."""

    beam: str
    joint: str
    station: float
    rate: float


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
class JointSpring:
    joint: str
    stiffness: float
    preload: float
    damping: float


@dataclass(frozen=True)
class LineSpring:
    """`points` is the first link's point, then the second's."""

    name: str
    links: tuple[str, ...]
    points: Vector
    stiffness: float
    preload: float
    damping: float


@dataclass(frozen=True)
class Stop:
    """End stops, latch and dry friction of size friction + friction_per_load * force across the axis."""

    joint: str
    limits: Vector | None = None
    latch: float | None = None
    friction: float = 0.0
    friction_per_load: float = 0.0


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
    """The middle of three turning joints that stand for a free rotation. It locks at a right angle."""

    name: str
    joint: str


@dataclass(frozen=True)
class World:
    gravity: Vector
    output_link: str
    output_at: Vector


Extra = (
    Closure
    | Span
    | Slide
    | Seat
    | Gap
    | Lead
    | Drive
    | JointSpring
    | LineSpring
    | Stop
    | Sensor
    | Gimbal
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

    def all(self, kind: type[Kind]) -> list[Kind]:
        return [extra for extra in self.extras if isinstance(extra, kind)]

    @property
    def world(self) -> World:
        return self.all(World)[0]
