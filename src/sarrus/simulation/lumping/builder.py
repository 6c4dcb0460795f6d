"""Grows a robot's tree, one chain of joints at a time."""

from dataclasses import dataclass, replace

import numpy as np

from sarrus.formats.urdf.robot import Closure, Extra, Link, Primitive
from sarrus.model import Array, MassProperties, Mesh


@dataclass(frozen=True, eq=False)
class Axis:
    """A URDF joint that is yet to be hung in the tree, as seen from the first body to the second."""

    joint: str
    type: str
    point: Array
    direction: Array
    limits: tuple[float, float] | None = None
    solid: MassProperties | None = None  # of the link between it and the next axis; None is massless


def free_axes(stem: str, point: Array, names: "Names") -> list[Axis]:
    """Three slides and a ball."""
    return [
        Axis(names.fresh(f"{stem}.{'r' * (kind != 'prismatic')}{'xyz'[n]}"), kind, point, np.eye(3)[n])
        for kind in ("prismatic", "continuous")
        for n in range(3)
    ]


@dataclass(frozen=True, eq=False)
class Piece:
    """A rigid part of a body, which becomes a link."""

    name: str
    solid: MassProperties
    visual: Primitive | Mesh | None = None
    collision: tuple[Primitive | Mesh, ...] = ()


class Names:
    """Hands out names that differ from each other and from those of the model."""

    def __init__(self, taken: set[str]) -> None:
        self._taken = set(taken)

    def fresh(self, wish: str) -> str:
        while wish in self._taken:
            wish += "_"
        self._taken.add(wish)
        return wish


class TreeBuilder:
    def __init__(self, taken: set[str]) -> None:
        self.names = Names(taken)
        self.links: dict[str, Link] = {}
        self.extras: list[Extra] = []

    def hang(self, parent: str, axes: list[Axis], piece: Piece, backwards: bool = False) -> None:
        """Hang `piece` on the link `parent`. Walked `backwards`, each joint still keeps its sign."""
        between = [axis.solid for axis in axes[:-1]]
        if backwards:
            axes, between = axes[::-1], between[::-1]
        for axis, solid in zip(axes, [*between, piece.solid], strict=True):
            last = axis is axes[-1]
            name = piece.name if last else self.names.fresh(f"{axis.joint}.link")
            solid = solid or MassProperties(0.0, axis.point, np.zeros((3, 3)))
            joint = (axis.joint, axis.type, axis.point, -axis.direction if backwards else axis.direction)
            looks = (piece.visual, piece.collision) if last else (None, ())
            self.links[name] = Link(name, parent, *joint, solid, axis.limits, *looks)
            parent = name

    def split_off(self, name: str) -> Piece:
        """Half of a link's mass as a new piece, which a closure welds to the other half."""
        link = self.links[name]
        half = MassProperties(link.solid.mass / 2, link.solid.com, link.solid.inertia / 2)
        self.links[name] = replace(link, solid=half)
        twin = Piece(self.names.fresh(f"{name}.twin"), half)
        self.extras.append(Closure((name, twin.name), tuple(half.com)))
        return twin
