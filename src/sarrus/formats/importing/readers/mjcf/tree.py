"""A compiled MJCF model's bodies, joints, sites and meshes."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from sarrus.formats.importing.draft import WORLD, Connection, Draft, Frame, placement, unused_name
from sarrus.formats.importing.readers.common import set_limits
from sarrus.formats.importing.readers.mjcf.compiler import TINY
from sarrus.formats.importing.readers.shapes import PRIMITIVES
from sarrus.model import Array, MassProperties, Mesh

_JOINT_TYPES = ("free", "S", "P", "R")  # in the order of mjtJoint


@dataclass(frozen=True)
class Scene:
    """MuJoCo's model and data, with what each body, site and joint became, by its id."""

    draft: Draft
    model: Any
    data: Any
    bodies: list[Frame]
    sites: list[Frame]
    joints: dict[int, Connection]


def read_tree(draft: Draft, model: Any, data: Any) -> Scene:
    import mujoco

    weightless = model.opt.disableflags & int(mujoco.mjtDisableBit.mjDSBL_GRAVITY)
    draft.gravity = np.zeros(3) if weightless else np.array(model.opt.gravity)
    scene = Scene(draft, model, data, [draft.frames["world"]], [], {})
    for body in range(1, model.nbody):
        _read_body(scene, body)
        _read_joints(scene, body)
    for site, body in enumerate(model.site_bodyid):
        scene.sites.append(Frame(scene.bodies[body].link, _pose(data.site_xpos[site], data.site_xmat[site])))
        if model.site(site).name:
            draft.frames.setdefault(model.site(site).name, scene.sites[-1])
    for geom in range(model.ngeom):
        _read_geom(scene, geom, is_mesh=model.geom_type[geom] == int(mujoco.mjtGeom.mjGEOM_MESH))
    others = {
        "cameras and lights": model.ncam or model.nlight,
        "fluid forces": model.opt.density or model.opt.viscosity,
    }
    for what in filter(others.get, others):
        draft.left_out.add(what)
    return scene


def _pose(position: Array, rows: Array) -> Array:
    return placement(position, rows.reshape(3, 3))


def _read_body(scene: Scene, body: int) -> None:
    draft, model, data = scene.draft, scene.model, scene.data
    name = unused_name(model.body(body).name or f"body{body}", draft.frames)
    X = _pose(data.xpos[body], data.xmat[body])
    axes = X[:3, :3].T @ data.ximat[body].reshape(3, 3)
    mass, moments = float(model.body_mass[body]), model.body_inertia[body]
    inertia = (axes * moments) @ axes.T if moments.max() > 2 * TINY else np.zeros((3, 3))
    draft.add_link(name, X, MassProperties(mass, model.body_ipos[body], inertia) if mass > TINY else None)
    scene.bodies.append(draft.frames[name])
    if model.body_gravcomp[body]:
        draft.left_out.add("gravity compensation", name)


def _read_joints(scene: Scene, body: int) -> None:
    draft, model, data = scene.draft, scene.model, scene.data
    child = scene.bodies[body]
    ends = (scene.bodies[model.body_parentid[body]].link, child.link)
    ids = range(model.body_jntadr[body], model.body_jntadr[body] + model.body_jntnum[body])
    kinds = [_JOINT_TYPES[model.jnt_type[joint]] for joint in ids]
    if not kinds:
        draft.join(f"{child.link}_mount", "fixed", ends, child.origin)
    elif kinds == ["free"]:
        draft.bases.append(child.link)
        draft.left_out.add("free joints (the body is held by its equalities, or as the ground)", child.link)
    else:
        steps = [
            (
                model.joint(j).name or f"{child.link}_joint",
                kind,
                data.xanchor[j],
                () if kind == "S" else (data.xaxis[j],),
            )
            for j, kind in zip(ids, kinds, strict=True)
        ]
        for joint, connection in zip(ids, draft.join_in_series(ends, steps), strict=True):
            scene.joints[joint] = connection
            _read_fittings(draft, model, joint, connection)


def _read_fittings(draft: Draft, model: Any, joint: int, connection: Connection) -> None:
    """MuJoCo's coordinate is `ref` in the pose as drawn."""
    place, dof, name = model.jnt_qposadr[joint], model.jnt_dofadr[joint], connection.joint.name
    stiffness, damping, friction = (
        model.jnt_stiffness[joint],
        model.dof_damping[dof],
        model.dof_frictionloss[dof],
    )
    if model.dof_armature[dof]:
        draft.left_out.add("armature (rotor inertia)", name)
    if any(getattr(model, field)[index].any() for field, index in _higher_terms(model, joint, dof)):
        draft.left_out.add("nonlinear terms of springs and dampers", name)
    if not connection.joint.has_coordinate:
        if stiffness or damping or friction or model.jnt_limited[joint]:
            draft.left_out.add("limits, springs, damping and friction of ball joints", name)
        return
    connection.start = float(model.qpos0[place])
    connection.add_spring(stiffness, stiffness * (model.qpos_spring[place] - connection.start), damping)
    connection.add_friction(friction)
    if model.jnt_limited[joint]:
        set_limits(draft, connection, *(model.jnt_range[joint] - connection.start))


def _higher_terms(model: Any, joint: int, dof: int) -> list[tuple[str, int]]:
    """Only newer versions of MuJoCo have them."""
    fields = (("jnt_stiffnesspoly", joint), ("jnt_springyield", joint), ("dof_dampingpoly", dof))
    return [(field, index) for field, index in fields if hasattr(model, field)]


def _read_geom(scene: Scene, geom: int, is_mesh: bool) -> None:
    draft, model, data = scene.draft, scene.model, scene.data
    link = scene.bodies[model.geom_bodyid[geom]].link
    if model.geom_contype[geom] or model.geom_conaffinity[geom]:
        draft.left_out.add("collision geometry and contact")
    if not is_mesh:
        draft.left_out.add(PRIMITIVES)
    # By default MuJoCo shows groups 0 to 2.
    elif model.geom_group[geom] <= 2 and link != WORLD:
        mesh = model.mesh(model.geom_dataid[geom])
        vertices = model.mesh_vert[mesh.vertadr[0] :][: mesh.vertnum[0]]
        faces = model.mesh_face[mesh.faceadr[0] :][: model.mesh_facenum[mesh.id]]
        draft.add_shape(link, Mesh(vertices, faces.copy()), _pose(data.geom_xpos[geom], data.geom_xmat[geom]))
