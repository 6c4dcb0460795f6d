"""Materials, sections and beams."""

from collections.abc import Mapping

import numpy as np

from sarrus.formats import limits
from sarrus.formats.document import Node
from sarrus.formats.document.parameters import definitions
from sarrus.formats.model_file.fields import at_most_one, axis, numbers, optional, point
from sarrus.formats.model_file.slips import warn_of_material
from sarrus.model import BUILT_IN_MATERIALS, Beam, Material, Section, Segment

Materials = Mapping[str, Material]
MATERIAL_KEYS = {"E": "modulus", "nu": "number", "density": "density"}
SHAPES = {"circle": 1, "tube": 2, "rectangle": 2, "box": 3}  # how many lengths each takes
GENERAL_SECTION_KEYS = {"A": "area", "Iy": "second_moment", "Iz": "second_moment", "J": "second_moment"}
BEAM_KEYS = ("from", "to", "material", "section", "up", "steps")
STEP_KEYS = ("length", "section", "material")
# Step lengths typed to a few decimals still add up to the beam.
_STEP_ROUNDING = 2e-3


def read_materials(root: Node) -> dict[str, Material]:
    own = {name: _new_material(node, name) for name, node in definitions(root, "materials").items()}
    replaced = {name.lower().replace("aluminum", "aluminium") for name in own}
    return {name: m for name, m in BUILT_IN_MATERIALS.items() if name not in replaced} | own


def read_material(node: Node, materials: Materials) -> Material:
    if node.is_mapping:
        return _new_material(node, "")
    spellings = [name for name in materials if name.lower() in ("aluminium", "aluminum")]
    synonyms = dict.fromkeys(("aluminium", "aluminum"), spellings[0])
    return materials[node.choice(materials, {k: v for k, v in synonyms.items() if k not in materials})]


def _new_material(node: Node, name: str) -> Material:
    node.allow(*MATERIAL_KEYS)
    with node.blamed():
        E, nu, density = (node[key].quantity(dimension) for key, dimension in MATERIAL_KEYS.items())
        material = Material(E, nu, density, name)
    warn_of_material(material, node)
    return material


def read_beam(node: Node, materials: Materials) -> Beam:
    node.allow(*BEAM_KEYS)
    start, end = point(node["from"]), point(node["to"])
    steps = node["steps"].elements() if at_most_one(node, "section", "steps") == "steps" else [node]
    with node.blamed():
        limits.require_within(len(steps), limits.BEAM_STEPS, "steps in a beam")
        shares = (
            _step_lengths(node["steps"], float(np.linalg.norm(end - start))) if "steps" in node else [1.0]
        )
        segments = tuple(
            Segment(
                _section(step["section"]),
                read_material(step.get("material") or node["material"], materials),
                share,
            )
            for step, share in zip(steps, shares, strict=True)
        )
        return Beam(start, end, segments, axis(node["up"]) if "up" in node else None)


def _step_lengths(node: Node, total: float) -> list[float]:
    """One step may leave out its length, and takes the rest."""
    lengths = [optional(step.allow(*STEP_KEYS), "length", "length") for step in node.elements()]
    rest, open_steps = total - sum(length or 0.0 for length in lengths), lengths.count(None)
    if open_steps > 1:
        raise node.error("only one step may leave out its `length`")
    if rest <= 0 if open_steps else abs(rest) > _STEP_ROUNDING * total:
        raise node.error(
            f"the steps add up to {total - rest:g} m, but the beam is {total:g} m long. "
            "Correct them; one step may leave out its `length` to take the rest"
        )
    return [rest if length is None else length for length in lengths]


def _section(node: Node) -> Section:
    node.allow(*SHAPES, *GENERAL_SECTION_KEYS)
    shape = at_most_one(node, *SHAPES)
    with node.blamed():
        if shape is None:
            if not numbers(node, GENERAL_SECTION_KEYS):
                raise node.error("give a shape, such as {circle: 0.02}, or all of A, Iy, Iz and J")
            A, Iy, Iz, J = (node[key].quantity(dimension) for key, dimension in GENERAL_SECTION_KEYS.items())
            return Section(A, Iy, Iz, J)
        at_most_one(node, shape, *GENERAL_SECTION_KEYS)
        return getattr(Section, shape)(*node[shape].quantities(["length"] * SHAPES[shape]).tolist())
