"""A compiled MJCF model's equalities, tendons and actuators."""

import numpy as np

from sarrus.formats.importing.draft import Connection, Draft, Frame, placement
from sarrus.formats.importing.readers.mjcf.tree import Scene
from sarrus.model import Spring


def read_equalities(scene: Scene) -> None:
    import mujoco

    draft, model = scene.draft, scene.model
    readers = {"connect": _closure, "weld": _closure, "joint": _joint_equality, "tendon": _rod}
    for index in range(model.neq):
        kind = mujoco.mjtEq(model.eq_type[index]).name.removeprefix("mjEQ_").lower()
        name = model.equality(index).name or f"{kind}{index + 1}"
        if not model.eq_active0[index]:
            draft.left_out.add("equalities that are not active", name)
        elif kind not in readers or not readers[kind](scene, index, name):
            draft.left_out.add(f"<{kind}> equalities, so what they couple moves freely", name)


def read_tendons(scene: Scene) -> None:
    """A straight tendon between two sites, with one rest length, is a spring."""
    draft, model = scene.draft, scene.model
    for index in range(model.ntendon):
        name, ends = model.tendon(index).name or f"tendon{index + 1}", _tendon_ends(scene, index)
        stiffness, damping = float(model.tendon_stiffness[index]), float(model.tendon_damping[index])
        low, high = model.tendon_lengthspring[index]
        if ends is None or (stiffness and low != high):
            draft.left_out.add("tendons that are fixed, wrapped, routed or slack", name)
            continue
        if model.tendon_limited[index] or model.tendon_frictionloss[index]:
            draft.left_out.add("tendons' limits and friction", name)
        preload = stiffness * float(low - scene.data.ten_length[index]) + _steady_force(scene, index)
        if stiffness or damping or preload:
            draft.add_point_spring(name, *ends, Spring(stiffness, preload, damping))


def read_actuators(scene: Scene) -> None:
    """A position servo holds its joint through a spring of kp gear^2, and any other actuator rigidly."""
    draft, model = scene.draft, scene.model
    servos: dict[str, float] = {}
    for index, kind in enumerate(_transmissions(scene)):
        target = model.actuator_trnid[index, 0]
        if _is_steady(scene, index) and kind == "tendon":
            continue
        connection = scene.joints.get(target) if kind == "joint" else None
        if connection is None or not connection.joint.has_coordinate:
            name = model.actuator(index).name or f"actuator{index + 1}"
            draft.left_out.add("actuators that are not on a hinge or slide joint", name)
            continue
        gear, name = model.actuator_gear[index, 0], connection.joint.name
        if _is_steady(scene, index):
            connection.add_spring(preload=gear * model.actuator_biasprm[index, 0])
            continue
        servo = max(-model.actuator_biasprm[index, 1] * gear**2, 0.0) if _is_affine(scene, index) else 0.0
        servos[name] = servos.get(name, 0.0) + float(servo)
        draft.left_out.add("actuators' gears, ranges, damping and dynamics (an effort is the joint's own)")
    for name, stiffness in servos.items():
        draft.drive(name, stiffness or None)
        if stiffness:
            draft.changed.add("position servos became actuators as stiff as their gain", name)


def _closure(scene: Scene, index: int, name: str) -> bool:
    import mujoco

    model, values = scene.model, scene.model.eq_data[index]
    welded = model.eq_type[index] == int(mujoco.mjtEq.mjEQ_WELD)
    by_sites = model.eq_objtype[index] == int(mujoco.mjtObj.mjOBJ_SITE)
    first, second = (
        (scene.sites if by_sites else scene.bodies)[ids[index]] for ids in (model.eq_obj1id, model.eq_obj2id)
    )
    if welded and not by_sites:
        # A weld lists the second body's anchor first, then the first body's, then their relative turn.
        turn = np.zeros(9)
        mujoco.mju_quat2Mat(turn, values[6:10] / np.linalg.norm(values[6:10]))
        first, second = first @ placement(values[3:6], turn.reshape(3, 3)), second @ placement(values[:3])
    elif not by_sites:
        first, second = first @ placement(values[:3]), second @ placement(values[3:6])
    if first.link == second.link:
        return False
    torque_scale = values[10]
    scene.draft.close(name, "fixed" if welded and torque_scale else "S", first, second)
    return True


def _joint_equality(scene: Scene, index: int, name: str) -> bool:
    """A joint held where it is drawn is fixed, and a slide in step with a hinge along it is a screw."""
    model = scene.model
    offset, ratio, *higher = model.eq_data[index, :5]
    follower, leader = (scene.joints.get(ids[index]) for ids in (model.eq_obj1id, model.eq_obj2id))
    if follower is None or offset or not follower.is_plain:
        return False
    if leader is None:
        follower.fit(type="fixed", axes=())
        return True
    return not any(higher) and _make_screw(scene.draft, follower, leader, ratio)


def _make_screw(draft: Draft, slide: Connection, turn: Connection, ratio: float) -> bool:
    """Only if they follow each other through a link that is nothing but their meeting place."""
    if (slide.joint.type, turn.joint.type) != ("P", "R"):
        return False
    shared = [
        a.joint.bodies[1] for a, b in ((slide, turn), (turn, slide)) if a.joint.bodies[1] == b.joint.bodies[0]
    ]
    along = float(slide.joint.axis @ turn.joint.axis)
    if (
        not shared
        or draft.links[shared[0]].mass
        or len(draft.joints_of()[shared[0]]) > 2
        or abs(along) < 1 - 1e-12
    ):
        return False
    turn.fit(type="H", pitch=float(ratio * np.sign(along)))
    slide.fit(type="fixed", axes=())
    return True


def _rod(scene: Scene, index: int, name: str) -> bool:
    """A straight tendon held at one length is a massless rod between ball joints."""
    draft, model = scene.draft, scene.model
    ends = _tendon_ends(scene, model.eq_obj1id[index])
    if ends is None or model.eq_obj2id[index] >= 0:
        return False
    start, end = ends
    span = end.origin - start.origin
    tip = end.origin + model.eq_data[index, 0] * span / np.linalg.norm(span)
    rod = draft.add_massless_link(name, start.origin)
    draft.join(f"{name}_start", "S", (start.link, rod), start.origin)
    draft.close(f"{name}_end", "S", Frame(rod, placement(tip)), end)
    draft.changed.add("tendons of constant length became rods between ball joints", rod)
    return True


def _tendon_ends(scene: Scene, tendon: int) -> tuple[Frame, Frame] | None:
    import mujoco

    model = scene.model
    path = slice(model.tendon_adr[tendon], model.tendon_adr[tendon] + model.tendon_num[tendon])
    if list(model.wrap_type[path]) != [int(mujoco.mjtWrap.mjWRAP_SITE)] * 2:
        return None
    first, second = (scene.sites[site] for site in model.wrap_objid[path])
    return (first, second) if first.link != second.link and scene.data.ten_length[tendon] > 0 else None


def _transmissions(scene: Scene) -> list[str]:
    import mujoco

    names = (mujoco.mjtTrn(kind).name for kind in scene.model.actuator_trntype)
    return [name.removeprefix("mjTRN_").removesuffix("INPARENT").lower() for name in names]


def _is_affine(scene: Scene, actuator: int) -> bool:
    import mujoco

    return bool(scene.model.actuator_biastype[actuator] == int(mujoco.mjtBias.mjBIAS_AFFINE))


def _is_steady(scene: Scene, actuator: int) -> bool:
    """Whether it takes no command and pushes with a constant force: a preload."""
    model = scene.model
    responds = model.actuator_gainprm[actuator].any() or model.actuator_biasprm[actuator, 1:].any()
    return _is_affine(scene, actuator) and not responds


def _steady_force(scene: Scene, tendon: int) -> float:
    model = scene.model
    return sum(
        float(model.actuator_gear[index, 0] * model.actuator_biasprm[index, 0])
        for index, kind in enumerate(_transmissions(scene))
        if kind == "tendon" and model.actuator_trnid[index, 0] == tendon and _is_steady(scene, index)
    )
