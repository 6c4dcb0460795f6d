"""Joints, what they carry, and springs between two points."""

import math
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from sarrus.formats.document import Node
from sarrus.formats.model_file.fields import at_most_one, axis, numbers, optional, pair, point
from sarrus.model import Actuator, Clearance, Friction, Joint, JointStiffness, PointSpring, Spring
from sarrus.model.joint import FREEDOMS

TYPE_WORDS = {
    **dict.fromkeys(("revolute", "hinge"), "R"),
    **dict.fromkeys(("prismatic", "slider"), "P"),
    **dict.fromkeys(("helical", "screw"), "H"),
    **dict.fromkeys(("cylindrical", "cylindric"), "C"),
    **dict.fromkeys(("universal", "cardan"), "U"),
    **dict.fromkeys(("spherical", "ball"), "S"),
    "weld": "fixed",
}
FITTINGS = {
    "actuator": Actuator,
    "spring": Spring,
    "friction": Friction,
    "clearance": Clearance,
    "stiffness": JointStiffness,
}
JOINT_KEYS = ("type", "bodies", "at", "axis", "axes", "pitch", *FITTINGS, "limits", "latch", "when")
SPRING_KEYS = ("bodies", "from", "to", "stiffness", "preload", "free_length", "damping", "when")
_UNBOUNDED = {"inf": math.inf, "+inf": math.inf, "-inf": -math.inf}


def fitting_keys(sliding: bool) -> dict[str, dict[str, str]]:
    """The dimension of each key of each fitting, on a sliding or on a turning joint."""
    kind, effort = ("", "force") if sliding else ("angular_", "moment")
    return {
        "actuator": {"stiffness": f"{kind}stiffness"},
        "spring": {"stiffness": f"{kind}stiffness", "preload": effort, "damping": f"{kind}damping"},
        "friction": {"effort": effort, "coefficient": "number", "radius": "length"},
        "clearance": dict.fromkeys(("radial", "axial", "length", "diameter"), "length"),
        "stiffness": dict.fromkeys(("radial", "axial"), "stiffness")
        | dict.fromkeys(("tilt", "torsion"), "angular_stiffness"),
    }


def read_joint(name: str, node: Node, body_name: Callable[[Node], str]) -> Joint:
    node.allow(*JOINT_KEYS)
    kind = node["type"].choice(FREEDOMS, TYPE_WORDS)
    coordinate = "length" if kind == "P" else "angle"
    fittings = {key: _fitting(node, key, keys) for key, keys in fitting_keys(kind == "P").items()}
    axes = [node["axis"]] if at_most_one(node, "axis", "axes") == "axis" else []
    if "axes" in node:
        axes = pair(node["axes"], "[[1, 0, 0], [0, 1, 0]]")
    with node.blamed():
        return Joint(
            name,
            kind,
            _bodies(node, body_name),
            point(node["at"]),
            tuple(map(axis, axes)),
            pitch=optional(node, "pitch", "pitch"),
            limits=_limits(node["limits"], coordinate) if "limits" in node else None,
            latch=optional(node, "latch", coordinate),
            **fittings,
        )


def read_spring(name: str, node: Node, body_name: Callable[[Node], str]) -> PointSpring:
    node.allow(*SPRING_KEYS)
    points = np.array([point(node["from"]), point(node["to"])])
    values = numbers(node, fitting_keys(sliding=True)["spring"])
    if at_most_one(node, "preload", "free_length") == "free_length":
        free_length = node["free_length"].quantity("length")
        if free_length < 0:
            raise node["free_length"].error("a free length cannot be negative")
        squeeze = free_length - float(np.linalg.norm(points[1] - points[0]))
        values["preload"] = node["stiffness"].quantity("stiffness") * squeeze
    with node.blamed():
        return PointSpring(name, _bodies(node, body_name), points, Spring(**values))


def _bodies(node: Node, body_name: Callable[[Node], str]) -> tuple[str, str]:
    first, second = pair(node["bodies"], "[ground, crank]")
    return body_name(first), body_name(second)


def _fitting(joint: Node, key: str, dimensions: Mapping[str, str]) -> Any:
    node = joint.get(key)
    if node is None:
        return None
    if key == "actuator" and not node.is_mapping:
        return Actuator() if node.flag() else None
    if not node.is_mapping:
        raise node.error(f"give it as {{{', '.join(f'{name}: ...' for name in dimensions)}}}")
    with node.blamed():
        return FITTINGS[key](**numbers(node.allow(*dimensions), dimensions))


def _limits(node: Node, dimension: str) -> tuple[float, float]:
    if not node.is_list:
        low, high = node.quantities([dimension] * 2)
        return low, high
    low, high = (
        _UNBOUNDED.get(end.text().lower().replace(".", "")) or end.quantity(dimension)
        for end in pair(node, "[low, high]")
    )
    return low, high
