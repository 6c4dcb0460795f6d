"""Checksums of a URDF's parts, by which an import tells which of them were edited since it was written."""

import zlib
from xml.etree.ElementTree import Element

_APPEARANCE = ("visual", "collision", "material")


def checksums(robot: Element) -> dict[str, Element]:
    """One for each child of <robot> but the embedded model. Layout, order and appearance do not count."""
    parts = (part for part in robot if _local(part.tag) not in ("model", *_APPEARANCE))
    return {f"{zlib.crc32(_canonical(part).encode()):08x}": part for part in parts}


def _canonical(element: Element) -> str:
    attributes = sorted((name, *map(_word, value.split())) for name, value in element.attrib.items())
    children = sorted(_canonical(child) for child in element if child.tag not in _APPEARANCE)
    return f"{_local(element.tag)}{attributes}({','.join(children)})"


def _local(tag: str) -> str:
    return tag.rpartition(":")[2]


def _word(text: str) -> str:
    try:
        return repr(float(text) + 0.0)
    except ValueError:
        return text
