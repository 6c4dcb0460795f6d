"""URDF: the tree of links and joints. Its closures come from the modules beside this one."""

from collections import defaultdict

import numpy as np

from sarrus.errors import suggestion
from sarrus.formats.importing.draft import WORLD, Connection, Draft, Frame, displaced
from sarrus.formats.importing.inertia import physical, tensor
from sarrus.formats.importing.markup import Element
from sarrus.formats.importing.readers.common import INERTIA_ENTRIES, axis_of, set_limits, xyz_rpy
from sarrus.formats.importing.readers.shapes import read_shapes
from sarrus.model import Array, MassProperties
from sarrus.model.values import direction, frame_along

JOINT_TYPES = {
    **{"revolute": "R", "continuous": "R", "prismatic": "P", "fixed": "fixed", "spherical": "S", "ball": "S"},
    **{"screw": "H", "universal": "U", "planar": "planar", "floating": "floating"},
}
X_AXIS = (1.0, 0.0, 0.0)


def read_tree(draft: Draft, robot: Element) -> dict[str, Frame]:
    """Adds links, frames and joints. Returns each joint's frame, which moves with its child."""
    joints = robot.all("joint", "drake:joint")
    _read_links(draft, robot.all("link"), joints)
    for element in robot.all("frame"):
        with element.blamed():
            draft.frames.setdefault(element["name"], draft.frame(element["link"]) @ xyz_rpy(element))
    frames: dict[str, Frame] = {}
    for element in joints:
        if element["name"] in frames:
            raise element.error(f"another joint is called '{element['name']}': rename one")
        parent, child = (draft.frames[element.child(end)["link"]] for end in ("parent", "child"))
        with element.blamed():
            _read_joint(draft, element, parent @ xyz_rpy(element.optional("origin")), child)
        frames[element["name"]] = child
    if robot.skip("material"):
        draft.left_out.add("colours")
    return frames


def read_drives(draft: Draft, robot: Element) -> None:
    for transmission in robot.skip("transmission"):
        draft.left_out.add("transmissions' ratios (an effort is the joint's own)")
        for joint in transmission.all("joint"):
            draft.drive(joint["name"])
    for control in robot.skip("ros2_control"):
        for joint in control.all("joint"):
            if joint.all("command_interface"):
                draft.drive(joint["name"])


def _read_links(draft: Draft, links: list[Element], joints: list[Element]) -> None:
    poses = link_poses([link["name"] for link in links], joints)
    for link in links:
        name = link["name"]
        if name not in poses:
            raise link.error(f"the link '{name}' is its own ancestor: reverse or remove a joint above it")
        with link.blamed():
            draft.add_link(name, poses[name], _solid(draft, link))
        read_shapes(draft, link, name, lambda visual: xyz_rpy(visual.optional("origin")))
    children = {joint.child("child")["link"] for joint in joints}
    floating = [joint.child("child")["link"] for joint in joints if joint["type"] == "floating"]
    draft.bases += [name for name in draft.links if name not in children] + floating
    if "world" in draft.links:
        draft.join("world", "fixed", (WORLD, "world"), np.zeros(3))


def link_poses(links: list[str], joints: list[Element]) -> dict[str, Array]:
    """Down from each root. A link's first parent joint places it, and any other closes a loop."""
    below, placed, known = defaultdict(list), set(), {*links, "world"}
    for joint in joints:
        parent, child = (joint.child(end)["link"] for end in ("parent", "child"))
        for name in {parent, child} - known:
            raise joint.error(f"there is no link '{name}'. {suggestion(name, links)}")
        if child not in placed:
            below[parent].append((child, xyz_rpy(joint.optional("origin"))))
        placed.add(child)
    waiting = sorted(known - placed)
    poses = {name: np.eye(4) for name in waiting}
    for parent in waiting:
        for child, origin in below[parent]:
            poses[child] = poses[parent] @ origin
            waiting.append(child)
    return poses


def _solid(draft: Draft, link: Element) -> MassProperties:
    inertial = link.optional("inertial")
    inertia = tensor(*(inertial.optional("inertia").number(entry) for entry in INERTIA_ENTRIES))
    solid = physical(link["name"], inertial.optional("mass").number("value"), inertia, draft.changed)
    return displaced(solid, xyz_rpy(inertial.optional("origin")))


def _read_joint(draft: Draft, element: Element, seat: Frame, child: Frame) -> None:
    name, word = element["name"], element["type"].lower()
    if word not in JOINT_TYPES:
        raise element.error(f"unknown joint type '{word}'. {suggestion(word, JOINT_TYPES)}")
    kind, bodies, at = JOINT_TYPES[word], (seat.link, child.link), seat.origin
    if kind in ("fixed", "floating"):
        element.skip("axis", "limit", "dynamics", "joint_properties")
    if kind in ("fixed", "S"):
        element.skip("axis")
        draft.close(name, kind, seat, child)
    elif kind == "floating":
        draft.left_out.add("floating joints (the link is held by its other joints, or as the ground)", name)
    elif kind == "U":
        draft.join(name, kind, bodies, at, seat.R[:, 0], seat.R[:, 1])
    elif kind == "planar":
        # Drake's planar joint has no axis, and turns about z.
        normal = axis_of(element.optional("axis"), "xyz", X_AXIS if element.tag == "joint" else (0, 0, 1))
        z, x, y = (seat.R @ frame_along(direction(normal, "the axis"))).T
        steps = [(f"{name}_x", "P", at, (x,)), (f"{name}_y", "P", at, (y,)), (f"{name}_turn", "R", at, (z,))]
        draft.join_in_series(bodies, steps)
    else:
        axis = axis_of(element.optional("axis"), "xyz", X_AXIS)
        connection = draft.close(name, "R" if kind == "H" else kind, seat, child, axis)
        if kind == "H":
            connection.fit(
                type="H", pitch=element.child("drake:screw_thread_pitch").number("value") / (2 * np.pi)
            )
        _read_fittings(draft, element, connection)


def _read_fittings(draft: Draft, element: Element, connection: Connection) -> None:
    limit, dynamics = element.optional("limit"), element.optional("dynamics")
    if element["type"].lower() != "continuous" and (limit.get("lower") or limit.get("upper")):
        low = limit.number("lower", -np.inf) if limit.get("lower") else 0.0
        high = limit.number("upper", np.inf) if limit.get("upper") else 0.0
        set_limits(draft, connection, low, high)
    if limit.get("effort") or limit.get("velocity"):
        draft.left_out.add("joints' effort and speed limits")
    connection.add_spring(damping=dynamics.number("damping"))
    connection.add_friction(
        dynamics.number("friction") + element.optional("joint_properties").number("friction")
    )
    if element.skip("mimic"):
        draft.left_out.add("<mimic> couplings, so these joints move freely", connection.joint.name)
