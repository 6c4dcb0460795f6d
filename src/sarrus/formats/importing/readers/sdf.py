"""SDF 1.4 to 1.11, in a file of its own or in a URDF's <gazebo> elements."""

from dataclasses import replace
from functools import partial

import numpy as np

from sarrus.formats.importing.draft import WORLD, Draft, displaced
from sarrus.formats.importing.inertia import physical, tensor
from sarrus.formats.importing.markup import Element
from sarrus.formats.importing.readers.common import INERTIA_ENTRIES
from sarrus.formats.importing.readers.drake import read_drake
from sarrus.formats.importing.readers.sdf_frames import Scope, pose_in
from sarrus.formats.importing.readers.sdf_joints import read_joint
from sarrus.formats.importing.readers.shapes import read_shapes
from sarrus.kinematics.linkage import inverse
from sarrus.model import Array, MassProperties

_GRAVITY = (0.0, 0.0, -9.8)


def read_sdf(draft: Draft, root: Element) -> None:
    holder = root.find("world") or root
    model = _main_model(draft, holder)
    draft.name = model["name"]
    gravity = holder.find("gravity") or holder.optional("physics").optional("gravity")
    draft.gravity = gravity.numbers(None, _GRAVITY)
    holder.children = [child for child in holder.children if child.tag != "model" or child is model]
    _read_scopes(draft, Scope(holder, {}), axes_in_model=root.get("version") in ("1.0", "1.2", "1.3", "1.4"))


def read_gazebo(draft: Draft, robot: Element) -> None:
    """Gazebo pastes what a <gazebo> holds into the SDF model that it makes of the URDF."""
    pasted = Element("gazebo", {}, robot.path, robot.line)
    for block in robot.all("gazebo"):
        connection = draft.connections.get(block.get("reference"))
        if not block.get("reference"):
            pasted.children += block.children
            continue
        pasted.children += block.all("joint")
        if connection and connection.joint.has_coordinate:
            stiffness = block.optional("springStiffness").number(None)
            connection.add_spring(stiffness, stiffness * block.optional("springReference").number(None))
    _read_scopes(draft, Scope(pasted, dict(draft.frames)), axes_in_model=False)


def _main_model(draft: Draft, holder: Element) -> Element:
    """The one with the most joints."""
    models = holder.all("model")
    main = max(models, key=lambda model: sum(inner.tag == "joint" for inner in model.walk()), default=holder)
    for element in main.walk():
        if element.tag == "include":
            raise element.error(
                "<include> is not followed. Expand it (`gz sdf -p FILE > whole.sdf`), and import the result"
            )
    if not models:
        raise holder.error("there is no <model> to import")
    for other in models:
        if other is not main:
            draft.left_out.add("the world's other models", other.get("name"))
    return main


def _read_scopes(draft: Draft, top: Scope, axes_in_model: bool) -> None:
    for scope in top.walk():
        for link in scope.element.all("link"):
            with link.blamed():
                draft.add_link(scope.prefix + link["name"], scope.pose_of(link), _solid(draft, link))
            read_shapes(draft, link, scope.prefix + link["name"], partial(_visual_pose, scope, link))
    for scope in top.walk():
        for frame in scope.element.all("frame"):
            draft.frames.setdefault(scope.prefix + frame["name"], scope.frame(frame["name"]))
        for joint in scope.element.all("joint"):
            with joint.blamed():
                read_joint(draft, scope, joint, axes_in_model)
        read_drake(draft, scope.element, scope.frame)
        _read_static(draft, scope)
    for scope in top.walk():
        _read_plugins(draft, scope)
    children = {connection.joint.bodies[1] for connection in draft.connections.values()}
    draft.bases += [link for link in draft.links if link not in children]


def _visual_pose(scope: Scope, link: Element, visual: Element) -> Array:
    with visual.blamed():
        frame = scope.frame(visual.optional("pose").get("relative_to") or link["name"])
    return inverse(scope.pose_of(link)) @ frame.X @ pose_in(visual)


def _read_static(draft: Draft, scope: Scope) -> None:
    if not scope.element.optional("static").flag(None):
        return
    if not scope.prefix:
        draft.left_out.add("<static>, so the joints move")
        return
    for link in scope.element.all("link"):
        frame = scope.frame(link["name"])
        draft.join(frame.link, "fixed", (WORLD, frame.link), frame.origin)


def _read_plugins(draft: Draft, scope: Scope) -> None:
    """A joint controller drives its joints, and a detachable joint within the model is a weld."""
    for plugin in scope.element.skip("plugin"):
        kind = plugin.get("name") + plugin.get("filename")
        if "Controller" in kind:
            for joint in plugin.all("joint_name"):
                draft.drive(scope.prefix + joint.text.strip())
        ends = [
            draft.frames.get(scope.prefix + plugin.optional(f"{end}_link").text.strip())
            for end in ("parent", "child")
        ]
        if "DetachableJoint" in kind and ends[0] and ends[1]:
            with plugin.blamed():
                draft.join("weld", "fixed", (ends[0].link, ends[1].link), ends[1].origin)
        else:
            draft.left_out.add("plugins", plugin.get("name"))


def _solid(draft: Draft, link: Element) -> MassProperties:
    """SDF's defaults are a mass of 1 kg and unit moments."""
    inertial = link.optional("inertial")
    if inertial.flag("auto"):
        return _solid_of_collisions(link, inertial)
    if not (inertial.find("mass") and inertial.find("inertia")):
        draft.changed.add(
            "links without a mass or inertia got SDF's default of 1 kg or 1 kg m^2", link["name"]
        )
    entries = inertial.optional("inertia")
    inertia = tensor(*(entries.optional(e).number(None, float(e[1] == e[2])) for e in INERTIA_ENTRIES))
    solid = physical(link["name"], inertial.optional("mass").number(None, 1.0), inertia, draft.changed)
    return displaced(solid, pose_in(inertial))


def _solid_of_collisions(link: Element, inertial: Element) -> MassProperties:
    inertial.skip("inertia", "pose")
    density = inertial.optional("density").number(None, 1000.0)
    parts = [displaced(_primitive(shape, density), pose_in(shape)) for shape in link.all("collision")]
    solid = MassProperties.combined(parts, np.zeros(3))
    mass = inertial.optional("mass").number(None, solid.mass)
    return replace(solid, mass=mass, inertia=solid.inertia * mass / solid.mass) if solid.mass else solid


def _primitive(collision: Element, density: float) -> MassProperties:
    shape = collision.child("geometry").find("box", "cylinder", "sphere")
    if shape is None or collision.optional("pose").get("relative_to"):
        raise collision.error(
            'auto="true" is computed for boxes, cylinders and spheres placed in their link. '
            "Write the inertia out (`gz sdf -p --expand-auto-inertials FILE`), and import the result"
        )
    size = shape.optional("size").numbers(None, (1.0, 1.0, 1.0))
    r, length = (shape.optional(tag).number(None, 1.0) for tag in ("radius", "length"))
    # The volume, and the mean square extent along each axis.
    volume, spread = {
        "box": (size.prod(), size**2 / 12),
        "cylinder": (np.pi * r**2 * length, np.array([r**2 / 4, r**2 / 4, length**2 / 12])),
        "sphere": (4 / 3 * np.pi * r**3, np.full(3, r**2 / 5)),
    }[shape.tag]
    mass = abs(volume * collision.optional("density").number(None, density))
    return MassProperties(mass, np.zeros(3), mass * np.diag(spread.sum() - spread))
