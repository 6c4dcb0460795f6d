"""The parameters that a sweep may vary, their units, and what each point hands to the swept study."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from sarrus.errors import warn
from sarrus.formats.document import Node, evaluated, parsed
from sarrus.formats.document.parameters import definitions
from sarrus.formats.quantities.dimensions import DIMENSIONS, DefaultUnits, dimension_with
from sarrus.formats.quantities.units import NONE, Powers, si_symbol
from sarrus.formats.quantities.value import Value
from sarrus.formats.study_file import StudyFile
from sarrus.model import Array


@dataclass(frozen=True)
class Parameter:
    """`powers` are its dimension's, as far as is known. `units` are those of the file that defines it."""

    name: str
    powers: Powers
    units: DefaultUnits

    @property
    def unit(self) -> str:
        dimension = dimension_with(self.powers)
        return DIMENSIONS[dimension][0] if dimension else si_symbol(self.powers)

    @property
    def label(self) -> str:
        return f"{self.name} ({self.unit or ('as written' if self.may_not_be_si else '1')})"

    @property
    def may_not_be_si(self) -> bool:
        """A plain number gets its dimension, and so its file's unit, only where it is used."""
        return self.powers == NONE and any(scale != 1 for scale in self.units.scales.values())

    def read(self, *nodes: Node) -> tuple["Parameter", Array]:
        """Values for this parameter, and itself with the dimension that they show it to have."""
        if nodes[0].is_list and not nodes[0].elements():
            raise nodes[0].error("the list is empty: give at least one value")
        is_whole = len(nodes) == 1 and not nodes[0].is_list  # One expression may give the whole list.
        nodes = tuple(part for node in nodes for part in (node.elements() if node.is_list else [node]))
        values = [node.value().with_unit() for node in nodes]
        powers = self.powers
        if powers == NONE:
            powers = next((value.powers for value in values if not value.is_plain), NONE)
        found, numbers = replace(self, powers=powers), []
        for node, value in zip(nodes, values, strict=True):
            with node.blamed():
                numbers.append(np.ravel((value if is_whole else value.scalar()).in_si(powers, self.units)))
        bare = [k for k, value in enumerate(values) if value.is_plain and value.number.any()]
        if bare and (powers != NONE or nodes[0].scope.units.scales.items() - self.units.scales.items()):
            where, taken = nodes[bare[0]].where, found.equals(numbers[bare[0]][0])
            warn(f"{where} has no unit, so it takes the units of the file that defines it: {taken}")
        return found, np.concatenate(numbers)

    def equals(self, value: float, figures: int = 4) -> str:
        return f"{self.name} = {value:.{figures}g} {self.unit}".strip()

    def text(self, value: float) -> str:
        """What sets it to exactly this value."""
        return str(Value.of(value, self.powers))


def named_parameters(file: StudyFile, key: str) -> dict[str, tuple[Parameter, Node]]:
    """The entries under a key. A name is the sweep's own parameter, else the study's, else the model's."""
    if key not in file.settings:
        return {}
    assert file.base is not None
    roots = (evaluated(model_root(file.base)), file.base.settings, file.settings)
    owners = {name: root for root in roots for name in definitions(root, "parameters")}
    found = {}
    for name, node in file.settings[key].named(owners, "parameter").items():
        scope = owners[name].scope
        written = scope.names[name]().with_unit()
        if written.number.ndim:
            raise node.error(
                f"'{name}' is a list. Vary a number from this file's `parameters`, and build the list "
                f"from it under `set`, as in `set: {{{name}: [k, 2 * k]}}`"
            )
        is_own = owners[name] is file.settings
        if name in file.overrides or (not is_own and name in definitions(file.settings, "set")):
            raise node.error(f"'{name}' is both varied and set to one value: keep one")
        found[name] = Parameter(name, written.powers, scope.units), node
    return found


def model_root(study: StudyFile) -> Node:
    return parsed(study.settings.source.beside(study.settings["model"].text(), "model"))


def passed_on(file: StudyFile, point: Mapping[str, str]) -> dict[str, str]:
    """The swept study's parameters at a point: from the sweep's `set`, the command line and the point."""
    own, given = definitions(file.settings, "parameters"), {**file.overrides, **point}
    root = evaluated(file.settings, {name: value for name, value in given.items() if name in own})
    fixed = {name: str(node.value()) for name, node in definitions(root, "set").items()}
    return fixed | {name: str(np.asarray(value).tolist()) for name, value in given.items() if name not in own}
