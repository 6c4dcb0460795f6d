"""What URDF and SDF have in common."""

import numpy as np

from sarrus.formats.importing.draft import UNLIMITED, Connection, Draft, rpy_placement
from sarrus.formats.importing.markup import Element
from sarrus.model import Array

INERTIA_ENTRIES = ("ixx", "iyy", "izz", "ixy", "ixz", "iyz")
ZERO = (0.0, 0.0, 0.0)
_NO_LIMIT = 1e6  # files write 1e16 or the like for none


def xyz_rpy(element: Element) -> Array:
    return rpy_placement(element.numbers("xyz", ZERO), element.numbers("rpy", ZERO))


def set_limits(draft: Draft, connection: Connection, low: float, high: float) -> None:
    if low >= high:
        draft.changed.add("limits that leave no travel were taken as no limits", connection.joint.name)
        return
    connection.limits = (
        low if low > -_NO_LIMIT else UNLIMITED[0],
        high if high < _NO_LIMIT else UNLIMITED[1],
    )


def note_unseen(draft: Draft, root: Element) -> None:
    for parent, element in root.unseen():
        name = element.get("name") or parent.get("name") or parent.get("reference")
        draft.left_out.add(
            f"<{element.tag}> in <{parent.tag}>", name if parent is not root else element.get("name")
        )


def axis_of(element: Element, attribute: str | None, default: tuple[float, ...]) -> Array:
    axis = element.numbers(attribute, default)
    if not np.any(axis):
        raise element.error("the axis is zero: give it a direction, such as 0 0 1")
    return axis
