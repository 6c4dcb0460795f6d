"""Bodies and their mass properties."""

import numpy as np

from sarrus.formats.document import Node
from sarrus.formats.model_file.beams import Materials, read_beam, read_material
from sarrus.formats.model_file.fields import at_most_one, axis, optional, point
from sarrus.formats.model_file.meshes import read_mesh, solid_properties
from sarrus.model import Array, Beam, Body
from sarrus.model.values import frame_along

BODY_KEYS = ("mass", "com", "inertia", "inertia_axes", "beam", "mesh", "material", "density", "when")
INERTIA_AXES_KEYS = ("x", "y", "z")
_SIX_TO_TENSOR = [[0, 3, 4], [3, 1, 5], [4, 5, 2]]


def read_body(name: str, node: Node, materials: Materials) -> Body:
    node.allow(*BODY_KEYS)
    beam = read_beam(node["beam"], materials) if "beam" in node else None
    mesh = read_mesh(node["mesh"]) if "mesh" in node else None
    mass = optional(node, "mass", "mass")
    com = point(node["com"]) if "com" in node else None
    inertia = _inertia(node, beam) if "inertia" in node or "inertia_axes" in node else None
    density = _density(node, materials)
    if mesh and not beam and (mass or density) and (mass is None or com is None or inertia is None):
        solid = solid_properties(mesh, node["mesh"])
        mass = solid.mass * (density or 0.0) if mass is None else mass
        com = solid.com if com is None else com
        inertia = solid.inertia * mass / solid.mass if inertia is None else inertia
    with node.blamed():
        return Body(name, mass, com, inertia, beam, mesh)


def _density(node: Node, materials: Materials) -> float | None:
    key = at_most_one(node, "density", "material")
    if key is None:
        return None
    if "mesh" not in node or "beam" in node:
        raise node[key].error(f"`{key}` here fills a `mesh`. A beam takes its `material` inside `beam`")
    at_most_one(node, key, "mass")
    return node[key].quantity("density") if key == "density" else read_material(node[key], materials).density


def _inertia(body: Node, beam: Beam | None) -> Array:
    tensor = _tensor(body["inertia"])
    node = body.get("inertia_axes")
    if node is None:
        return tensor
    frame, free_about = _given_axes(node) if node.is_mapping else _beam_axes(node, beam)
    if free_about is not None:
        along = np.outer(np.eye(3)[free_about], np.eye(3)[free_about])
        across = tensor[free_about - 1, free_about - 1]
        round_one = along * tensor[free_about, free_about] + (np.eye(3) - along) * across
        if not np.allclose(tensor, round_one, rtol=0, atol=1e-3 * np.abs(tensor).max()):
            remedy = "a second axis" if node.is_mapping else "the beam `up`, the direction of y"
            raise node.error(f"the inertia differs around {'xyz'[free_about]}: give {remedy}")
        tensor = round_one + (np.eye(3) - along) * (np.trace(tensor) - np.trace(round_one)) / 2
    return frame @ tensor @ frame.T


def _tensor(node: Node) -> Array:
    if node.is_list and node.elements() and all(row.is_list for row in node.elements()):
        return np.array([row.quantities(["inertia"] * 3) for row in _three(node)])
    count = len(node.elements()) if node.is_list else node.value().number.size
    if count not in (3, 6):
        raise node.error("give [xx, yy, zz] or [xx, yy, zz, xy, xz, yz]")
    values = node.quantities(["inertia"] * count)
    return np.diag(values) if count == 3 else values[_SIX_TO_TENSOR]


def _three(node: Node) -> list[Node]:
    if len(node.elements()) != 3:
        raise node.error("a whole tensor has three rows")
    return node.elements()


def _beam_axes(node: Node, beam: Beam | None) -> tuple[Array, int | None]:
    """x is the section's width, y its height and z runs along the beam. Also the axis left free, if any."""
    node.choice(["beam"])
    if beam is None:
        raise node.error("the body is not a beam: give the axes, as in {z: top - base, x: ex}")
    return beam.frame[:, [1, 2, 0]], 2 if beam.up is None else None


def _given_axes(node: Node) -> tuple[Array, int | None]:
    """The last of x, y and z that is given is kept exactly, and the other is made square to it."""
    given = {"xyz".index(key): axis(entry) for key, entry in node.named(INERTIA_AXES_KEYS, "key").items()}
    if len(given) not in (1, 2):
        raise node.error("give one or two of x, y and z: the rest follow")
    main, other = max(given), min(given)
    if main == other:
        return np.roll(frame_along(given[main]), main, axis=1), main
    if np.linalg.norm(np.cross(given[main], given[other])) < 1e-6:
        raise node.error("the two axes are parallel: they must cross")
    kept, third, squared = frame_along(given[main], given[other]).T
    frame = np.empty((3, 3))
    frame[:, main], frame[:, other], frame[:, 3 - main - other] = kept, squared, third
    frame[:, 3 - main - other] *= np.sign(np.linalg.det(frame))
    return frame, None
