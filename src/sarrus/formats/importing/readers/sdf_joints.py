"""SDF's joints. Every link is placed in its model, so a second parent joint closes a loop with no gap."""

import numpy as np

from sarrus.errors import suggestion
from sarrus.formats.importing.draft import Connection, Draft
from sarrus.formats.importing.markup import Element
from sarrus.formats.importing.readers.common import axis_of, set_limits
from sarrus.formats.importing.readers.sdf_frames import MODEL, Scope
from sarrus.model import Array

_TYPES = {
    **{"revolute": "R", "continuous": "R", "prismatic": "P", "screw": "H", "ball": "S", "fixed": "fixed"},
    **{"universal": "U", "revolute2": "U", "gearbox": "gearbox"},
}


def read_joint(draft: Draft, scope: Scope, element: Element, axes_in_model: bool) -> None:
    """`axes_in_model` is the rule up to SDF 1.4. Later, an axis is in the joint's frame unless it says so."""
    name, word = scope.prefix + element["name"], element["type"].lower()
    if word not in _TYPES:
        raise element.error(f"unknown joint type '{word}'. {suggestion(word, _TYPES)}")
    parent, child = (scope.frame(element.child(end).text.strip()).link for end in ("parent", "child"))
    kind, bodies, X = _TYPES[word], (parent, child), scope.pose_of(element)
    at, first = X[:3, 3], element.optional("axis")

    def direction(axis: Element) -> Array:
        xyz = axis.optional("xyz")
        in_model = axis.optional("use_parent_model_frame").flag(None) or axes_in_model
        frame = xyz.get("expressed_in") or (MODEL if in_model else "")
        return (scope.frame(frame).X if frame else X)[:3, :3] @ axis_of(xyz, None, (0.0, 0.0, 1.0))

    if word in ("revolute", "prismatic") and _limits(first) == (0, 0):
        draft.changed.add("joints limited to no travel were made fixed", name)
        kind = "fixed"
    if kind in ("fixed", "gearbox"):
        element.skip("axis", "axis2", "gearbox_ratio", "gearbox_reference_body")
    if kind == "gearbox":
        draft.left_out.add("gearboxes, so the joints that they couple move freely", name)
    elif kind in ("fixed", "S"):
        draft.join(name, kind, bodies, at)
    elif kind == "U":
        # Two hinges, which become one U joint later unless they have limits, springs or friction.
        axes = (first, element.child("axis2"))
        steps = [(f"{name}_{n}", "R", at, (direction(axis),)) for n, axis in enumerate(axes, 1)]
        for connection, axis in zip(draft.join_in_series(bodies, steps), axes, strict=True):
            _read_fittings(draft, axis, connection, limited=True)
    else:
        pitch = _pitch(element) if kind == "H" else None
        connection = draft.join(name, kind, bodies, at, direction(first), pitch=pitch)
        _read_fittings(draft, first, connection, limited=word != "continuous")


def _pitch(element: Element) -> float:
    """In m/rad. `screw_thread_pitch` is in m per turn, and the older `thread_pitch` in rad/m, left-handed."""
    old = element.optional("thread_pitch").number(None)
    default = -2 * np.pi / old if old else 1.0
    return element.optional("screw_thread_pitch").number(None, default) / (2 * np.pi)


def _limits(axis: Element) -> tuple[float, float]:
    limit = axis.optional("limit")
    return limit.optional("lower").number(None, -np.inf), limit.optional("upper").number(None, np.inf)


def _read_fittings(draft: Draft, axis: Element, connection: Connection, limited: bool) -> None:
    limits, dynamics = _limits(axis), axis.optional("dynamics")
    if limited:
        set_limits(draft, connection, *limits)
    if axis.optional("limit").skip("effort", "velocity"):
        draft.left_out.add("joints' effort and speed limits")
    if axis.skip("mimic"):
        draft.left_out.add("<mimic> couplings, so these joints move freely", connection.joint.name)
    stiffness, reference, damping, friction = (
        dynamics.optional(tag).number(None)
        for tag in ("spring_stiffness", "spring_reference", "damping", "friction")
    )
    connection.add_spring(stiffness, stiffness * reference, damping)
    connection.add_friction(friction)
