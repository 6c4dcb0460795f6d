"""Shapes from mesh files, through trimesh."""

import io
from functools import lru_cache
from pathlib import PurePosixPath
from typing import Any

import numpy as np

from sarrus.errors import InputError
from sarrus.formats.document import Node
from sarrus.formats.document.parameters import unit_scale
from sarrus.formats.model_file.fields import point
from sarrus.formats.model_file.placement import Placement
from sarrus.kinematics.spatial import rpy_matrix
from sarrus.model import MassProperties, Mesh

MESH_KEYS = ("file", "unit", "scale", "at", "rpy")
MESH_TYPES = ("stl", "obj", "ply", "off", "glb")


def read_mesh(node: Node) -> Mesh:
    """The triangles in the world at home: scaled, turned by `rpy`, then moved to `at`."""
    file = node.allow(*MESH_KEYS)["file"] if node.is_mapping else node
    file_type = PurePosixPath(file.text()).suffix.lower().removeprefix(".")
    if file_type not in MESH_TYPES:
        raise file.error(f"a mesh file ends in one of {', '.join(MESH_TYPES)}: export it as one of those")
    with file.blamed():
        mesh = triangles(*file.file(), file_type)
    # glTF is in metres by definition; the other formats have no unit.
    unit = 1.0 if file_type == "glb" else node.scope.units.scale("length")
    if not node.is_mapping:
        return Mesh(unit * mesh.vertices, mesh.faces)
    matrix = np.diag(_scales(node.get("scale"))) * (
        unit_scale(node["unit"], "length") if "unit" in node else unit
    )
    if "rpy" in node:
        matrix = rpy_matrix(node["rpy"].quantities(["angle"] * 3)) @ matrix
    return Placement(matrix, point(node.get("at"))).mesh(mesh)


def _scales(node: Node | None) -> list[float]:
    if node is None:
        return [1.0] * 3
    scales = node.quantities(["number"] * 3).tolist() if node.is_list else [node.quantity("number")] * 3
    if not all(scales):
        raise node.error("a scale cannot be zero")
    return scales


@lru_cache(maxsize=4)  # The copies of a limb read the same files.
def triangles(data: bytes, label: str, file_type: str) -> Mesh:
    import trimesh

    try:
        mesh: Any = trimesh.load(
            io.BytesIO(data), file_type, force="mesh", process=False, skip_materials=True
        )
        vertices, faces = np.array(mesh.vertices, dtype=float), np.array(mesh.faces)
        usable = faces.size and np.isfinite(vertices[faces]).all()
    except Exception:  # Each of trimesh's readers fails in its own way.
        usable = False
    if not usable:
        raise InputError(
            f"{label} holds no triangles that can be read as {file_type.upper()}: export it again"
        )
    return Mesh(vertices, faces)


def solid_properties(mesh: Mesh, node: Node) -> MassProperties:
    """Of the enclosed solid, at a density of 1."""
    import trimesh

    # Centred and scaled, because trimesh merges vertices at a fixed tolerance.
    centre, size = mesh.vertices.mean(axis=0), float(np.ptp(mesh.vertices, axis=0).max()) or 1.0
    solid = trimesh.Trimesh((mesh.vertices - centre) / size, mesh.faces)
    with np.errstate(all="ignore"):
        closed = solid.is_watertight and solid.is_winding_consistent and abs(solid.volume) > 1e-12
    if not closed:
        name = (node["file"] if node.is_mapping else node).text()
        raise node.error(
            f"the mesh {name} is not watertight, so it has no volume to weigh. "
            "Close its holes and turn its faces one way, or give `mass`, `com` and `inertia`"
        )
    sign = np.sign(solid.volume)
    com = centre + size * solid.center_mass
    return MassProperties(float(sign * solid.volume * size**3), com, sign * solid.moment_inertia * size**5)
