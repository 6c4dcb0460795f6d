"""Values that many parts of a model file share."""

from collections.abc import Mapping

import numpy as np

from sarrus.formats.document import Node
from sarrus.model import Array
from sarrus.model.values import direction


def point(node: Node | None) -> Array:
    """The origin, where none is given."""
    return np.zeros(3) if node is None else node.quantities(["length"] * 3)


def axis(node: Node) -> Array:
    """A unit vector. Its own dimension does not matter, so it may be a difference of points."""
    with node.blamed():
        return direction(node.value().vector().number, "the direction")


def optional(node: Node, key: str, dimension: str) -> float | None:
    return node[key].quantity(dimension) if key in node else None


def numbers(node: Node, dimensions: Mapping[str, str]) -> dict[str, float]:
    """Those of the keys that are given, each in its dimension."""
    return {key: node[key].quantity(dimension) for key, dimension in dimensions.items() if key in node}


def pair(node: Node, example: str) -> list[Node]:
    if not node.is_list or len(node.elements()) != 2:
        raise node.error(f"a list of two is needed, as in {example}")
    return node.elements()


def at_most_one(node: Node, *keys: str) -> str | None:
    given = [key for key in keys if key in node]
    if len(given) > 1:
        raise node[given[1]].error(f"`{given[0]}` and `{given[1]}` cannot both be given: keep one")
    return given[0] if given else None
