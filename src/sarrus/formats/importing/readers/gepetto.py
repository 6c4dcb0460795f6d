"""Gepetto's robot.yaml, which sits beside a URDF and names its closures, motors and ball joints."""

from pathlib import Path

from sarrus.errors import ModelError, suggestion
from sarrus.formats.document import Node, read_document
from sarrus.formats.importing.draft import UNLIMITED, Draft, Frame, shared_name
from sarrus.formats.importing.markup import read_markup

_KEYS = ("closed_loop", "type", "name_mot", "joint_name", "joint_type")
_CLOSURES = {"3d": "S", "6d": "fixed"}
_RETYPED = {"spherical": "S", "cardan": "U", "fixed": "fixed"}


def read_sidecar(draft: Draft, joint_frames: dict[str, Frame]) -> None:
    path = _sidecar(draft.path)
    if path is None:
        return
    root = read_document(path)
    named = {end.text() for pair in _listed(root, "closed_loop") for end in pair.elements()}
    if path.stem != draft.path.stem and named.isdisjoint(joint_frames | draft.frames):
        return  # It belongs to another URDF in this folder.
    draft.changed.add(f"closures and motors were read from {path.name}")
    for key, _ in root.items():
        if key not in _KEYS:
            draft.left_out.add(f"keys of {path.name}", key)
    for retyped, kind in _paired(root, "joint_name", "joint_type"):
        _retype(draft, retyped, _RETYPED[kind.choice(_RETYPED) if kind else "spherical"], joint_frames)
    for pair, kind in _paired(root, "closed_loop", "type"):
        _close(draft, pair, _CLOSURES[kind.choice(_CLOSURES) if kind else "6d"], joint_frames | draft.frames)
    for motor in _listed(root, "name_mot"):
        # An entry may be a part of several joints' names.
        name = motor.text()
        moving = [joint for joint, connection in draft.connections.items() if connection.joint.has_coordinate]
        for joint in [name] if name in moving else [joint for joint in moving if name in joint] or [name]:
            draft.drive(joint)


def _sidecar(urdf: Path) -> Path | None:
    """The URDF's namesake, else robot.yaml. Any other YAML file of that name is none of our business."""
    for path in (urdf.with_suffix(".yaml"), urdf.with_suffix(".yml"), urdf.with_name("robot.yaml")):
        if path.is_file() and any(
            f"{key}:" in read_markup(path).replace('"', "") for key in ("closed_loop", "name_mot")
        ):
            return path
    return None


def _listed(root: Node, key: str) -> list[Node]:
    node = root.get(key)
    return [] if node is None else list(node.elements())


def _paired(root: Node, key: str, kinds_key: str) -> list[tuple[Node, Node | None]]:
    items, kinds = _listed(root, key), _listed(root, kinds_key)
    if 0 < len(kinds) < len(items):
        raise root[kinds_key].error(f"`{kinds_key}` needs an entry for each of the {len(items)} in `{key}`")
    return [(item, kinds[index] if kinds else None) for index, item in enumerate(items)]


def _retype(draft: Draft, node: Node, kind: str, joint_frames: dict[str, Frame]) -> None:
    name = node.text()
    if name not in joint_frames or name not in draft.connections:
        raise node.error(f"the URDF has no joint '{name}'. {suggestion(name, draft.connections)}")
    connection, R = draft.connections[name], joint_frames[name].R
    if not connection.is_plain:
        draft.left_out.add("limits, damping and friction of joints whose type was replaced", name)
    connection.limits = UNLIMITED
    axes = (R[:, 0], R[:, 1]) if kind == "U" else ()
    connection.fit(type=kind, axes=axes, pitch=None, actuator=None, spring=None, friction=None)


def _close(draft: Draft, pair: Node, kind: str, frames: dict[str, Frame]) -> None:
    names = [end.text() for end in pair.elements()]
    if len(names) != 2:
        raise pair.error("each entry of `closed_loop` is a pair of names, such as [frame_A, frame_B]")
    for name in set(names) - set(frames):
        raise pair.error(f"the URDF has no link or joint '{name}'. {suggestion(name, frames)}")
    try:
        draft.close(shared_name(names), kind, frames[names[0]], frames[names[1]])
    except ModelError as error:
        raise pair.error(str(error)) from None
