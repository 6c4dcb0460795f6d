"""From a model file to a Mechanism."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np

from sarrus.errors import ModelError, suggestion
from sarrus.formats import limits
from sarrus.formats.document import Node, Overrides, evaluated, parsed
from sarrus.formats.document.node import matching
from sarrus.formats.model_file.beams import read_materials
from sarrus.formats.model_file.bodies import read_body
from sarrus.formats.model_file.fields import optional, point
from sarrus.formats.model_file.joints import read_joint, read_spring
from sarrus.formats.model_file.limbs import PART_KEYS, Part, all_parts
from sarrus.formats.model_file.slips import warn_of_slips
from sarrus.formats.sources import Source
from sarrus.model import GROUND, Mechanism, Output
from sarrus.model.mechanism import BEAM_THEORIES

MODEL_KEYS = (
    *("format", "name", "description", "units", "gravity", "beam_theory", "tolerance", "materials"),
    *PART_KEYS,
    "output",
)
OUTPUT_KEYS = ("body", "at")
Entries = dict[str, tuple[Part, Node]]


def read_model(source: str | Path | Source, parameters: Overrides | None = None) -> Mechanism:
    """`source` is a path or a bundled model's name. `parameters` replace those in the file."""
    return mechanism_of(parsed(Source.find(source, "model")), parameters)


def require_model(root: Node) -> None:
    if "kind" in root and "bodies" not in root:
        raise root.error("this is a study, not a model: give it to `sarrus run`")


def mechanism_of(root: Node, parameters: Overrides | None = None) -> Mechanism:
    require_model(root)
    root = evaluated(root.allow(*MODEL_KEYS), parameters)
    try:
        with np.errstate(over="raise"):
            return _checked(all_parts(root))
    except ArithmeticError:
        raise root.error(
            "some numbers are too large or too small to compute with: check their units"
        ) from None


def _checked(parts: list[Part]) -> Mechanism:
    root = parts[0].node
    groups = {group: _entries(parts, group) for group in ("bodies", "joints", "springs")}
    try:
        mechanism = _assembled(parts[0], groups)
    except ModelError as error:
        raise _place(error.item, root, groups).error(str(error)) from None
    bodies, joints = ({name: node for name, (_, node) in groups[g].items()} for g in ("bodies", "joints"))
    warn_of_slips(mechanism, root, bodies, joints)
    return mechanism


def _entries(parts: list[Part], group: str) -> Entries:
    entries: Entries = {}
    limit = limits.BODIES if group == "bodies" else limits.JOINTS
    for part in parts:
        for name, node in part.entries(group):
            name = GROUND if group == "bodies" and name.casefold() == GROUND else name
            if name in entries:
                line = entries[name][1].item.line
                raise node.error(f"the name '{name}' is also given on line {line}: rename one")
            entries[name] = part, node
            with node.blamed():
                limits.require_within(len(entries), limit, group)
    return entries


def _assembled(top: Part, groups: dict[str, Entries]) -> Mechanism:
    root, materials = top.node, read_materials(top.node)
    body_name = partial(_body_name, dict.fromkeys([GROUND, *groups["bodies"]]))
    bodies = [
        part.placement.body(read_body(n, node, materials)) for n, (part, node) in groups["bodies"].items()
    ]
    joints = [
        part.placement.joint(read_joint(name, node, partial(body_name, part)))
        for name, (part, node) in groups["joints"].items()
    ]
    springs = [
        part.placement.spring(read_spring(name, node, partial(body_name, part)))
        for name, (part, node) in groups["springs"].items()
    ]
    return Mechanism(
        name=root["name"].text() if "name" in root else root.source.path.stem,
        bodies=tuple(bodies),
        joints=tuple(joints),
        output=_output(root, partial(body_name, top)),
        gravity=root["gravity"].quantities(["gravity"] * 3) if "gravity" in root else np.zeros(3),
        beam_theory=root["beam_theory"].choice(BEAM_THEORIES) if "beam_theory" in root else "timoshenko",
        springs=tuple(springs),
        tolerance=optional(root, "tolerance", "number"),
        description=root["description"].text() if "description" in root else "",
        source=root.source.label,
    )


def _body_name(known: dict[str, None], part: Part, node: Node) -> str:
    name = part.body_name(node)
    found = name if name in known else matching(name, known)
    if found is None:
        raise node.error(f"there is no body '{name}'. {suggestion(name, known)}")
    return found


def _output(root: Node, body_name: Callable[[Node], str]) -> Output:
    if "output" not in root:
        raise root.error(
            "`output` is missing. Name the body and the point that results refer to, "
            "as in `output: {body: platform, at: [0, 0, 0.5]}`"
        )
    node = root["output"].allow(*OUTPUT_KEYS)
    return Output(body_name(node["body"]), point(node["at"]))


def _place(item: tuple[str, ...], root: Node, groups: dict[str, Entries]) -> Node:
    """The node that a ModelError's item stands for, or the nearest one around it."""
    node = root
    if len(item) > 1 and item[1] in groups.get(item[0], {}):
        node, item = groups[item[0]][item[1]][1], item[2:]
    for key in item:
        node = (node.get(key) if node.is_mapping else None) or node
    return node
