"""Undo the tricks that tree formats need: dummy links, chains of hinges, and pairs of ball joints."""

from collections import defaultdict

import numpy as np

from sarrus.formats.importing.draft import WORLD, Connection, Draft, shared_name
from sarrus.formats.importing.grounding import merge
from sarrus.model import Array, Joint

_DUMMY = 1e-5  # of the heaviest link's mass
_COINCIDENT = 1e-9  # in m, or as the sine of an angle
_SQUARE = 1e-3  # the cosine of a right angle typed to a few decimals


def dummy_links(draft: Draft) -> list[str]:
    heaviest = max(solid.mass for solid in draft.links.values())
    return [link for link, solid in draft.links.items() if solid.mass <= _DUMMY * heaviest]


def merge_fixed_dummies(draft: Draft) -> None:
    dummies = set(dummy_links(draft))
    for name in list(draft.connections):
        connection = draft.connections.get(name)
        if connection is None or connection.joint.type != "fixed" or not connection.is_plain:
            continue
        first, second = connection.joint.bodies
        link, host = (second, first) if second in dummies else (first, second)
        if link in dummies:
            draft.changed.add("dummy links were merged into the links that they are fixed to", link)
            merge(draft, link, host)


def merge_chains(draft: Draft, keep: str) -> None:
    """Plain joints that meet in a dummy link, other than `keep`, become one U, S or C joint."""
    if not any(solid.mass for solid in draft.links.values()):
        return  # with no mass anywhere, nothing tells a dummy from a real link
    for link in dummy_links(draft):
        held = draft.joints_of()[link]
        if link == keep or len(held) != 2 or any(link in spring.bodies for spring in draft.springs):
            continue
        before, after = (c.joint for c in sorted(held, key=lambda c: c.joint.bodies[0] == link))
        bodies = (before.bodies[0], after.bodies[1])
        if link in bodies or bodies[0] == bodies[1] or not all(c.is_plain for c in held):
            continue
        if combined := _in_series(before, after):
            draft.changed.add(
                "dummy links between joints were removed, and the joints made one U, S or C", link
            )
            _replace(draft, held, bodies, *combined)
            merge(draft, link, bodies[0] if bodies[1] == WORLD else bodies[1])


def merge_ball_pairs(draft: Draft) -> None:
    """Ball joints between the same two links are one hinge, or a weld if they are not in line."""
    pairs = defaultdict(list)
    for connection in draft.connections.values():
        if connection.joint.type == "S" and connection.is_plain:
            pairs[frozenset(connection.joint.bodies)].append(connection)
    for balls in (balls for balls in pairs.values() if len(balls) > 1):
        first = balls[0].joint
        offsets = np.array([ball.joint.at - first.at for ball in balls])
        spread = np.linalg.svd(offsets, compute_uv=False)
        kind = "S" if spread[0] < _COINCIDENT else "R" if spread[1] < 1e-6 * spread[0] else "fixed"
        axes = (max(offsets, key=lambda offset: offset @ offset),) if kind == "R" else ()
        names = " + ".join(ball.joint.name for ball in balls)
        draft.changed.add("ball joints between the same two links became one joint", f"{names} ({kind})")
        _replace(draft, balls, first.bodies, kind, first.at, axes)


def _in_series(before: Joint, after: Joint) -> tuple[str, Array, tuple[Array, ...]] | None:
    """The type, point and axes of the one joint that moves as these two do."""
    kinds = before.type + after.type
    if kinds not in ("RR", "UR", "RU", "RP", "PR"):
        return None
    sine = np.linalg.norm(np.cross(before.axes[-1], after.axis))
    if "P" in kinds:
        hinge = before if before.type == "R" else after
        return ("C", hinge.at, hinge.axes) if sine < _COINCIDENT else None
    if np.linalg.norm(before.at - after.at) > _COINCIDENT:
        return None
    axes = (*before.axes, *after.axes)
    if kinds == "RR":
        return ("U", before.at, axes) if sine > _SQUARE else None
    # Only three hinges that are square to each other reach every orientation.
    square = abs(axes[0] @ axes[1]) < _SQUARE and abs(axes[1] @ axes[2]) < _SQUARE
    return ("S", before.at, ()) if square else None


def _replace(
    draft: Draft,
    old: list[Connection],
    bodies: tuple[str, str],
    kind: str,
    at: Array,
    axes: tuple[Array, ...],
) -> None:
    names = [connection.joint.name for connection in old]
    for name in names:
        del draft.connections[name]
    draft.join(shared_name(names), kind, bodies, at, *axes)
