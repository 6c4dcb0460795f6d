"""Find a draft's home, an assembled and regular pose within its limits, and redraw the draft there."""

from dataclasses import replace

import numpy as np

from sarrus.errors import NoSolutionError
from sarrus.formats.importing.closing import (
    NEARLY_CLOSED,
    ROUNDING,
    Block,
    OpenLinkage,
    blocks,
    led_into_limits,
    nearest_assembly,
)
from sarrus.formats.importing.draft import UNLIMITED, WORLD, Draft, Frame, carried, displaced, placement
from sarrus.formats.importing.singular import regular_pose
from sarrus.kinematics import Linkage, Pose
from sarrus.model import Array, Body, Mechanism, Output

_EXACT = 1e-8


def move_home(draft: Draft) -> None:
    """A closing hinge whose two ends miss each other only along its axis is still that hinge."""
    try:
        _move_home(draft)
    except NoSolutionError:
        open_ones = (c for c in draft.connections.values() if c.gap is not None)
        hinges = [c for c in open_ones if c.joint.type == "R" and replace(c, gap=None).is_plain]
        if not hinges:
            raise
        for hinge in hinges:
            hinge.fit(type="C")
        _move_home(draft)
        for hinge in hinges:
            hinge.fit(type="R")
            draft.changed.add("closing hinges were let shift along their axes, to meet", hinge.joint.name)


def _move_home(draft: Draft) -> None:
    linkage = _linkage(draft)
    low, high = np.repeat([c.limits for c in draft.connections.values()], np.diff(linkage.start), axis=0).T
    margin = np.minimum(0.1 * (high - low), 0.2 * linkage.scales)
    q = np.where(low > 0, low + margin, np.where(high < 0, high - margin, 0.0))
    for name in _names(linkage, linkage.joint_of[q != 0]):
        draft.changed.add("joints whose zero lies outside their limits were moved inside", name)
    for block in blocks(linkage, low, high):
        q = _settle(draft, block, led_into_limits(block, q))
    _redraw(draft, Pose(linkage, q))


def _linkage(draft: Draft) -> Linkage:
    """The draft's geometry alone, with its bodies and joints in the draft's order."""
    names, connections = draft.body_names(), draft.connections.values()
    joints = tuple(
        replace(c.joint, bodies=(names[c.joint.bodies[0]], names[c.joint.bodies[1]])) for c in connections
    )
    bodies = tuple(Body(names[link]) for link in draft.links)
    skeleton = Mechanism(draft.name, bodies, joints, Output(bodies[0].name, joints[0].at))
    return OpenLinkage(skeleton, np.array([np.eye(4) if c.gap is None else c.gap for c in connections]))


def _settle(draft: Draft, block: Block, start: Array) -> Array:
    linkage = block.linkage
    joints = _names(linkage, block.joints)
    closures = [name for name in joints if draft.connections[name].gap is not None] or joints[-1:]
    block, q, error = _assembled(block, start)
    if error > NEARLY_CLOSED:
        raise NoSolutionError(
            f"{draft.path}: no pose was found that closes the loop of {', '.join(closures)}: {_gap(error)} "
            "stays open. Check the link lengths, the closing frames and the directions of their axes."
        )
    if np.abs((q - start) / linkage.scales).max(initial=0.0) > _EXACT:
        draft.changed.add("loops that are open at the file's zero pose were assembled", *closures)
    regular = regular_pose(block, q, error) if len(block.freedoms) else None
    if regular is not None:
        q, error = nearest_assembly(block, regular)
        sentence = "the file's pose is singular, so home is a step away from it for the joints"
        draft.changed.add(sentence, *joints)
    if error > _EXACT:
        sentence = (
            f"a loop cannot close exactly, and its last gap, {_gap(error)}, was taken out of the geometry"
        )
        draft.changed.add(sentence, *closures)
    return q


def _assembled(block: Block, start: Array) -> tuple[Block, Array, float]:
    """Driven joints stay at zero if they can, and limits hold if they can. Also the bounds that did hold."""
    q, error = nearest_assembly(block.holding_actuators(start), start)
    if error > _EXACT:
        freed, less = nearest_assembly(block, q if error < ROUNDING else start)
        if error >= ROUNDING or less < error / 10:
            q, error = freed, less
    if error > NEARLY_CLOSED:
        block = block.without_limits()
        q, error = nearest_assembly(block, start)
    return block, q, error


def _gap(error: float) -> str:
    return f"about {100 * error:.2g} % of the mechanism's size"


def _redraw(draft: Draft, pose: Pose) -> None:
    centre = pose.linkage.centre
    moves = dict(zip((WORLD, *draft.links), placement(centre) @ pose.X @ placement(-centre), strict=True))
    draft.links = {link: displaced(solid, moves[link]) for link, solid in draft.links.items()}
    draft.frames = {name: Frame(f.link, moves[f.link] @ f.X) for name, f in draft.frames.items()}
    for link, meshes in draft.shapes.items():
        meshes[:] = [replace(mesh, vertices=carried(moves[link], mesh.vertices)) for mesh in meshes]
    for name, connection in draft.connections.items():
        joint, q = connection.joint, float(pose.coordinates.get(name, 0.0))
        # A U joint's second axis rides on its second body.
        axes = tuple(moves[link][:3, :3] @ axis for link, axis in zip(joint.bodies, joint.axes, strict=False))
        connection.fit(at=carried(moves[joint.bodies[0]], joint.at), axes=axes)
        if joint.spring:
            connection.add_spring(preload=-joint.spring.stiffness * q)
        low, high = connection.limits
        connection.limits = (low - q, high - q)
        if not low <= q <= high:
            connection.limits = UNLIMITED
            draft.left_out.add("limits within which the loops cannot close", name)
        if connection.gap is None:
            connection.start += q
        connection.gap = None
    for index, spring in enumerate(draft.springs):
        points = np.array(
            [carried(moves[link], p) for link, p in zip(spring.bodies, spring.points, strict=True)]
        )
        moved = replace(spring, points=points)
        preload = spring.spring.preload - spring.spring.stiffness * (moved.home_length - spring.home_length)
        draft.springs[index] = replace(moved, spring=replace(spring.spring, preload=preload))


def _names(linkage: Linkage, joints: Array) -> list[str]:
    return [linkage.mechanism.joints[joint].name for joint in joints]
