"""From a Mechanism to a model file in SI, with every limb written out."""

import json
import re
from collections.abc import Iterable, Mapping
from dataclasses import asdict
from pathlib import Path
from typing import Any

import numpy as np

from sarrus.formats.document import FORMAT
from sarrus.formats.model_file.beams import GENERAL_SECTION_KEYS, MATERIAL_KEYS
from sarrus.formats.model_file.joints import FITTINGS
from sarrus.formats.output import safe_file_name, write_files
from sarrus.model import BUILT_IN_MATERIALS, GROUND, Beam, Body, Joint, Material, Mechanism, Mesh, Section

_BARE = re.compile(r"[^\W\d][\w./-]*")
_RESERVED = ("null", "true", "false", "yes", "no", "on", "off")


def write_model(mechanism: Mechanism, path: str | Path, header: Iterable[str] = ()) -> None:
    """The model file, and its meshes as OBJ files in world coordinates in the folder STEM_meshes."""
    path = Path(path)
    meshes = {body.name: body.mesh for body in mechanism.bodies if body.mesh}
    names = {
        name: f"{safe_file_name(path.stem)}_meshes/{number}_{safe_file_name(name)}.obj"
        for number, name in enumerate(meshes, 1)
    }
    files = {names[name]: _obj_text(mesh) for name, mesh in meshes.items()}
    write_files(path.parent, files | {path.name: model_text(mechanism, header, names)})


def model_text(
    mechanism: Mechanism, header: Iterable[str] = (), mesh_files: Mapping[str, str] | None = None
) -> str:
    """Reads back as the same mechanism, to 15 figures. `header` lines become the opening comment.

    Mass properties are always written as numbers. A body keeps its mesh only if `mesh_files` names
    a file for it, as `write_model` does.
    """
    materials = _material_names(mechanism)
    bodies = {b.name: _body(b, materials, (mesh_files or {}).get(b.name)) for b in mechanism.bodies}
    if not bodies[GROUND]:
        del bodies[GROUND]
    settings = {
        "format": FORMAT,
        "name": mechanism.name,
        "description": mechanism.description or None,
        "gravity": mechanism.gravity if mechanism.gravity.any() else None,
        "beam_theory": None if mechanism.has_shear else mechanism.beam_theory,
        "tolerance": mechanism.tolerance,
    }
    groups = {
        "materials": {name: {key: getattr(m, key) for key in MATERIAL_KEYS} for m, name in materials.items()},
        "bodies": bodies,
        "joints": {joint.name: _joint(joint) for joint in mechanism.joints},
        "springs": {
            s.name: {"bodies": s.bodies, "from": s.points[0], "to": s.points[1], **_fitting(s.spring)}
            for s in mechanism.springs
        },
    }
    lines = [f"# {_printable(line)}".rstrip() for text in header for line in text.splitlines() or [""]]
    lines += [f"{key}: {flow_text(value)}" for key, value in _given(settings).items()]
    for group, entries in groups.items():
        lines += [f"{group}:"] if entries else []
        lines += [f"  {flow_text(name)}: {flow_text(entry)}" for name, entry in entries.items()]
    return "\n".join([*lines, f"output: {flow_text(asdict(mechanism.output))}", ""])


def _material_names(mechanism: Mechanism) -> dict[Material, str]:
    names: dict[Material, str] = {}
    for material in (s.material for body in mechanism.bodies if body.beam for s in body.beam.segments):
        if material not in names:
            name = material.name or "material"
            while name in names.values() or (not material.name and name in BUILT_IN_MATERIALS):
                name += f"_{len(names) + 1}"
            names[material] = name
    return names


def _body(body: Body, materials: Mapping[Material, str], mesh_file: str | None) -> dict[str, Any]:
    inertia = body.inertia
    if inertia is None and mesh_file and body.mass and not body.beam:
        inertia = np.zeros((3, 3))  # Left out, it would be taken from the mesh.
    if inertia is not None:
        products = inertia[[0, 0, 1], [1, 2, 2]]
        beyond_round_off = np.abs(products).max() > 1e-15 * np.trace(inertia)
        inertia = np.r_[np.diag(inertia), products] if beyond_round_off else np.diag(inertia)
    beam = body.beam and _beam(body.beam, materials)
    return _given({"mass": body.mass, "com": body.com, "inertia": inertia, "beam": beam, "mesh": mesh_file})


def _beam(beam: Beam, materials: Mapping[Material, str]) -> dict[str, Any]:
    steps = [{"material": materials[s.material], "section": _section(s.section)} for s in beam.segments]
    lengths = np.diff(beam.boundaries)
    stepped = {"steps": [{"length": length, **step} for length, step in zip(lengths, steps, strict=True)]}
    return _given({"from": beam.start, "to": beam.end, **(stepped if steps[1:] else steps[0]), "up": beam.up})


def _section(section: Section) -> dict[str, Any]:
    if not section.dimensions:
        return {key: getattr(section, key) for key in GENERAL_SECTION_KEYS}
    return {section.shape: section.dimensions if section.dimensions[1:] else section.dimensions[0]}


def _joint(joint: Joint) -> dict[str, Any]:
    entry: dict[str, Any] = {"type": joint.type, "bodies": joint.bodies, "at": joint.at}
    if joint.axes:
        entry |= {"axes": joint.axes} if joint.axes[1:] else {"axis": joint.axis}
    entry |= {"pitch": joint.pitch, "limits": joint.limits, "latch": joint.latch}
    entry |= {key: _fitting(getattr(joint, key)) for key in FITTINGS if getattr(joint, key)}
    if entry.get("actuator") == {}:
        entry["actuator"] = True
    return _given(entry)


def _fitting(fitting: Any) -> dict[str, float]:
    return {key: value for key, value in asdict(fitting).items() if value}


def _given(entry: dict[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in entry.items() if value is not None}


def flow_text(value: Any) -> str:
    if isinstance(value, str):
        if _BARE.fullmatch(value) and value.lower() not in _RESERVED:
            return value
        return json.dumps(value, ensure_ascii=not value.isprintable() and max(value) < "\U00010000")
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {flow_text(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list | tuple | np.ndarray):
        return "[" + ", ".join(map(flow_text, value)) + "]"
    return "true" if value is True else f"{value + 0:.15g}".replace("inf", ".inf")


def _printable(text: str) -> str:
    return "".join(character if character.isprintable() else " " for character in text)


def _obj_text(mesh: Mesh) -> str:
    lines = [f"v {x!r} {y!r} {z!r}" for x, y, z in mesh.vertices.tolist()]
    lines += [f"f {a} {b} {c}" for a, b, c in (mesh.faces + 1).tolist()]
    return "\n".join([*lines, ""])
