"""The mesh files that a URDF or SDF link is drawn with. They play no part in any result."""

from collections.abc import Callable
from pathlib import Path, PurePosixPath

import numpy as np

from sarrus.errors import InputError
from sarrus.formats.importing.draft import Draft
from sarrus.formats.importing.markup import Element
from sarrus.formats.limits import DATA_BYTES
from sarrus.formats.model_file.meshes import MESH_TYPES, triangles
from sarrus.formats.sources import Source
from sarrus.model import Array, Mesh

PRIMITIVES = "primitive shapes and colours (a body with no mesh is drawn between its joints)"
_WITHOUT = "so their links are drawn without them, and have the mass and inertia that the file states"


def read_shapes(draft: Draft, element: Element, link: str, pose_in_link: Callable[[Element], Array]) -> None:
    if element.skip("collision"):
        draft.left_out.add("collision geometry and contact")
    for visual in element.skip("visual"):
        source = visual.optional("geometry").find("mesh")
        if source is None or visual.find("material"):
            draft.left_out.add(PRIMITIVES)
        if source is not None and (mesh := read_mesh(draft, source)):
            draft.add_shape(link, mesh, draft.frames[link].X @ pose_in_link(visual))


def read_mesh(draft: Draft, source: Element) -> Mesh | None:
    address = (source.get("filename") or source.optional("uri").text.strip()).replace("\\", "/")
    name = PurePosixPath(address)
    file, file_type = _locate(address, draft.path.parent), name.suffix.lower().removeprefix(".")
    if file is None:
        draft.changed.add(f"meshes were not found, {_WITHOUT}", name.name)
        return None
    try:
        if file_type not in MESH_TYPES:
            raise InputError(file_type)
        mesh = triangles(file.read(DATA_BYTES), file.label, file_type)
        scale = source.numbers("scale", tuple(source.optional("scale").numbers(None, (1.0, 1.0, 1.0))))
    except InputError:
        draft.changed.add(
            f"meshes could not be read as one of {', '.join(MESH_TYPES)}, {_WITHOUT}", name.name
        )
        return None
    # A mirroring scale turns the faces inside out.
    return Mesh(mesh.vertices * scale, mesh.faces[:, ::-1] if np.prod(scale) < 0 else mesh.faces)


def _locate(address: str, folder: Path) -> Source | None:
    """Beside the file, or for a `package://` or `model://` address, under a folder above it."""
    scheme, _, name = address.rpartition("://")
    if scheme in ("", "file"):
        candidates = [Source(name, folder)]
    else:
        tails = (name.lstrip("/"), name.partition("/")[2].lstrip("/"))
        candidates = [
            Source(tail, above) for above in (folder, *folder.resolve().parents[:4]) for tail in tails
        ]
    return next((candidate for candidate in candidates if candidate.exists), None)
