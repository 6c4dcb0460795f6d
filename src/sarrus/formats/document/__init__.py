"""YAML files with line numbers, parameters and default units."""

from pathlib import Path

from sarrus.formats.document.node import Node
from sarrus.formats.document.parameters import (
    Overrides,
    default_units,
    definitions,
    require_parameters,
    with_definitions,
)
from sarrus.formats.document.tree import parse_tree
from sarrus.formats.limits import DOCUMENT_BYTES
from sarrus.formats.quantities.scope import Scope
from sarrus.formats.sources import Source
from sarrus.formats.text import decode

__all__ = ["FORMAT", "Node", "Overrides", "evaluated", "parsed", "read_document"]

FORMAT = 1


def read_document(path: str | Path | Source, parameters: Overrides | None = None) -> Node:
    source = path if isinstance(path, Source) else Source(Path(path).name, Path(path).parent)
    return evaluated(parsed(source), parameters)


def parsed(source: Source) -> Node:
    """The file's root, before its units and parameters are read."""
    root = Node(parse_tree(decode(source.read(DOCUMENT_BYTES), source.label), source.label), source, Scope())
    if "format" in root and root["format"].integer() != FORMAT:
        raise root["format"].error(f"this version of Sarrus reads format {FORMAT}: upgrade it")
    return root


def evaluated(root: Node, parameters: Overrides | None = None) -> Node:
    require_parameters(parameters or {}, {root.source.label: list(definitions(root, "parameters"))})
    return with_definitions(root, Scope(default_units(root.get("units"))), parameters)
