"""Compile an MJCF file, after removing what would stop MuJoCo and what Sarrus has no use for."""

import re
from pathlib import Path
from typing import Any

import numpy as np

from sarrus.errors import InputError
from sarrus.formats.importing.draft import MAX_LINKS, Draft
from sarrus.formats.importing.inertia import physical, tensor
from sarrus.formats.importing.markup import Element, parse_markup, read_markup
from sarrus.formats.limits import VALUES
from sarrus.formats.sources import Source

TINY = 1e-13  # MuJoCo refuses a moving body with no mass or inertia, so it gets this much
_MAX_FILES = 100
_WITHDRAWN = re.compile(
    r"""[ \t](collision|sensornoise|mpr_\w+|apirate|exactmeshinertia)=("[^"]*"|'[^']*')"""
)
_UNUSED = {
    "sensors": "sensors",
    "keys": "keyframes",
    "pairs": "collision geometry and contact",
    "skins": "skins",
    "materials": "colours",
    "textures": "textures",
    "hfields": "height fields",
}


def compiled(draft: Draft, root: Element) -> tuple[Any, Any]:
    """MuJoCo's model, and its data at the reference pose."""
    try:
        import mujoco
    except ImportError:
        raise InputError(f"{draft.path}: MJCF is read with MuJoCo. Install it: pip install mujoco") from None
    included: dict[str, bytes] = {}
    _gather(root, included)
    try:
        spec = mujoco.MjSpec.from_string(_modernised(draft.path), include=included)
        spec.modelfiledir = f"{draft.path.parent.resolve()}/"
        _drop_unused(draft, spec)
        _drop_missing_meshes(draft, spec)
        _repair_inertias(draft, spec)
        model = spec.compile()
    except (ValueError, mujoco.FatalError) as error:
        raise InputError(f"{draft.path}: MuJoCo refuses it: {' '.join(str(error).split())}") from None
    draft.name = root.get("model") or draft.name
    data = mujoco.MjData(model)
    for step in (mujoco.mj_kinematics, mujoco.mj_comPos, mujoco.mj_tendon):
        step(model, data)
    return model, data


def _modernised(path: Path) -> str:
    """The text without solver settings that MuJoCo has since withdrawn, and now refuses."""
    return _WITHDRAWN.sub("", read_markup(path))


def _gather(root: Element, included: dict[str, bytes], main: Path | None = None) -> None:
    """Put every included file through the same checks as the first, since MuJoCo has no limits."""
    main = main or root.path
    if _bodies(root) > MAX_LINKS:
        raise root.error(f"the limit is {MAX_LINKS} links. Split the model")
    for element in root.walk():
        if element.tag in ("flexcomp", "flex"):
            raise element.error(f"<{element.tag}> has no counterpart in Sarrus: remove it")
        if element.tag in ("include", "model") and element["file"] not in included:
            beside_main = main.parent / element["file"]
            path = beside_main if beside_main.is_file() else root.path.parent / element["file"]
            if len(included) >= _MAX_FILES:
                raise element.error(f"the limit is {_MAX_FILES} included files. Join some")
            text = _modernised(path)
            included[element["file"]] = text.encode()
            _gather(parse_markup(text, path), included, main)


def _bodies(element: Element) -> float:
    """How many the element stands for, with its repeats written out."""
    inside = (element.tag == "body") + sum(map(_bodies, element.children))
    if element.tag not in ("replicate", "composite"):
        return inside
    counts = [float(word) if word.isdecimal() else 1.0 for word in element.get("count").split()]
    return max(inside, 1 if element.tag == "composite" else MAX_LINKS / VALUES * 10) * float(np.prod(counts))


def _drop_unused(draft: Draft, spec: Any) -> None:
    for item in (*spec.geoms, *spec.sites, *spec.tendons):
        item.material = ""
    for geom in [geom for geom in spec.geoms if geom.hfieldname]:
        spec.delete(geom)
    for group, what in _UNUSED.items():
        for item in list(getattr(spec, group)):
            draft.left_out.add(what)
            spec.delete(item)
    # These would merge bodies, or drop the shapes, before they are read.
    spec.compiler.fusestatic = spec.compiler.discardvisual = False


def _drop_missing_meshes(draft: Draft, spec: Any) -> None:
    missing, from_geoms = set(), int(spec.compiler.inertiafromgeom) == 1
    for mesh in list(spec.meshes):
        file = mesh.file.replace("\\", "/")
        name = Path(file).name if spec.strippath else file
        if file and not Source(name, Path(spec.modelfiledir, spec.meshdir)).exists:
            missing.add(mesh.name or Path(file).stem)
            draft.changed.add("meshes were not found, so their geoms were removed", Path(file).name)
            spec.delete(mesh)
    for geom in [geom for geom in spec.geoms if geom.meshname in missing]:
        body = geom.parent
        weighs = geom.mass > 0 or (np.isnan(geom.mass) and geom.density > 0)
        if weighs and body.name != "world" and (from_geoms or not body.explicitinertial):
            draft.changed.add("bodies lack the mass of their missing meshes: add it to the model", body.name)
        spec.delete(geom)


def _repair_inertias(draft: Draft, spec: Any) -> None:
    compiler = spec.compiler
    compiler.boundmass, compiler.boundinertia = (
        max(compiler.boundmass, TINY),
        max(compiler.boundinertia, TINY),
    )
    for body in spec.bodies:
        if not body.explicitinertial or compiler.balanceinertia:
            continue
        full = not np.isnan(body.fullinertia[0])
        given = tensor(*body.fullinertia) if full else np.diag(body.inertia)
        solid = physical(body.name or "body", body.mass, given, draft.changed)
        # MuJoCo allows no rounding in the triangle inequality.
        inertia = solid.inertia + (TINY + 1e-13 * np.trace(solid.inertia)) * np.eye(3)
        body.mass = solid.mass
        if full:
            body.fullinertia = inertia[[0, 1, 2, 0, 0, 1], [0, 1, 2, 1, 2, 2]]
        else:
            body.inertia = np.diag(inertia)
