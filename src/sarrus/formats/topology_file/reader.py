"""From a topology file to a Topology."""

import re
from pathlib import Path

import numpy as np

from sarrus.formats.document import Node, parsed
from sarrus.formats.sources import Source, bundled
from sarrus.formats.topology_file.notation import RELATIONS, parse_leg, parse_relation
from sarrus.model import Array
from sarrus.model.topology import MOST_JOINTS, MOST_LEGS, PRISMATIC, REVOLUTE, Place, Relation, Topology

_LETTERS = {"r": REVOLUTE, "p": PRISMATIC}


def topology_root(given: str | Path) -> Node | None:
    """The root of a topology file, or of a bundled topology; None if `given` names a model."""
    root = parsed(Source.find(given, "topology" if str(given) in bundled("topology") else "model"))
    return root if "legs" in root and "joints" not in root else None


def read_topology(root: Node) -> Topology:
    root.allow("format", "name", "description", "legs", "base", "platform")
    legs: list[Array] = []
    centres: dict[object, set[Place]] = {}
    for node in root["legs"].elements():
        matrix, own = _leg(node)
        for _ in range(node["count"].integer(1, MOST_LEGS) if node.is_mapping and "count" in node else 1):
            centres |= {(len(legs), n): {(len(legs), joint) for joint in c} for n, c in enumerate(own)}
            if node.is_mapping and "centre" in node:
                shared = centres.setdefault(node["centre"].text(), set())
                shared |= {(len(legs), joint) for joint in _last_centre(node["centre"], matrix, own)}
            legs.append(matrix)
    if not 1 <= len(legs) <= MOST_LEGS:
        raise root["legs"].error(f"give from 1 to {MOST_LEGS} legs, not {len(legs)}")
    distinct = [
        centre for centre in centres.values() if not any(centre < other for other in centres.values())
    ]
    return Topology(
        name=root["name"].text() if "name" in root else root.source.path.stem,
        legs=tuple(legs),
        base=_ends(root.get("base"), legs),
        platform=_ends(root.get("platform"), [leg[::-1, ::-1] for leg in legs]),
        centres=tuple(dict.fromkeys(map(frozenset, distinct))),
        source=root.source.label,
    )


def _leg(node: Node) -> tuple[Array, list[set[int]]]:
    written = node
    centres: list[set[int]] = []
    if node.is_mapping:
        node.allow("joints", "matrix", "count", "centre", "relations")
        if ("joints" in node) == ("matrix" in node):
            raise node.error("give the leg either `joints`, such as R(_|_P)||R-R*R, or `matrix`")
        written = node.get("joints") or node["matrix"]
    if _is_matrix(written):
        matrix = _matrix(written, MOST_JOINTS, "joints")
    else:
        with written.blamed():
            matrix, centres = parse_leg(written.text())
    if node.is_mapping and "relations" in node:
        _relate(matrix, node["relations"], "joints")
    return matrix, centres


def _last_centre(node: Node, matrix: Array, own: list[set[int]]) -> set[int]:
    """The joints of the leg's last spherical sub-chain: what the paper's subscript numbers."""
    meeting = np.argwhere(np.tril(matrix) == Relation.CONCURRENT)
    found = list(own)
    if meeting.size:
        last = int(meeting[-1, 0])
        found.append({last, *np.flatnonzero(matrix[last] == Relation.CONCURRENT).tolist()})
    if not found:
        raise node.error("this leg has no axes that meet in a point (S, U, * or 4), so it has no centre")
    return max(found, key=max)


def _ends(node: Node | None, legs: list[Array]) -> Array:
    """The matrix that relates the legs' first joints: written out, as one relation for all, or as a list."""
    matrix = np.diag([leg[0, 0] for leg in legs])
    if node is None:
        return matrix
    if _is_matrix(node):
        return _checked_ends(node, _matrix(node, MOST_LEGS, "legs"), legs)
    if node.is_list:
        _relate(matrix, node, "legs")
        return matrix
    words = [relation.name.lower() for relation in Relation]
    relation = RELATIONS[node.text() if node.text() in RELATIONS else node.choice(words)]
    return np.where(np.eye(len(legs)), matrix, relation)


def _checked_ends(node: Node, matrix: Array, legs: list[Array]) -> Array:
    if len(matrix) != len(legs):
        raise node.error(f"it needs a row for each of the {len(legs)} legs, not {len(matrix)}")
    for number, (leg, written) in enumerate(zip(legs, np.diag(matrix), strict=True), 1):
        normal = written == REVOLUTE and Relation.ORTHOGONAL in leg[0, :3][np.diag(leg)[:3] == REVOLUTE]
        if written != leg[0, 0] and not normal:
            raise node.error(
                f"row {number} has {written} on the diagonal, but that end of leg {number} is {leg[0, 0]}"
            )
    return matrix


def _relate(matrix: Array, node: Node, what: str) -> None:
    for element in node.elements():
        with element.blamed():
            first, second, relation = parse_relation(element.text(), len(matrix))
        _enter(matrix, first, second, relation, element, what)


def _enter(matrix: Array, first: int, second: int, relation: int, node: Node, what: str) -> None:
    if matrix[first, second] not in (0, relation):
        both = (f"{Relation(code).name.lower()} ({int(code)})" for code in (matrix[first, second], relation))
        pair = f"{what} {min(first, second) + 1} and {max(first, second) + 1}"
        raise node.error(f"{pair} are given as both {' and '.join(both)}: keep one")
    matrix[first, second] = matrix[second, first] = relation


def _is_matrix(node: Node) -> bool:
    if node.is_list:
        return any(row.is_list or re.fullmatch(r"[\dRPrp][\d\s]*", row.text()) for row in node.elements())
    return node.text()[:1].isdigit()


def _rows(node: Node) -> list[tuple[Node, list[str]]]:
    """Rows as lists, as text such as `8 2 1`, or as the lines of one text."""
    if not node.is_list:
        return [
            (node, row.replace(",", " ").split()) for row in re.split(r"[;\n]", node.text()) if row.strip()
        ]
    return [
        (row, [cell.text() for cell in row.elements()] if row.is_list else row.text().split())
        for row in node.elements()
    ]


def _matrix(node: Node, most: int, what: str) -> Array:
    """Square, or just the upper triangle. Zeros under the diagonal leave the relation to the upper half."""
    rows = _rows(node)
    size = len(rows)
    if size > most:
        raise node.error(f"a matrix may have up to {most} {what}, not {size}")
    matrix = np.zeros((size, size), dtype=int)
    for i, (row, cells) in enumerate(rows):
        if len(cells) not in (size, size - i):
            raise row.error(
                f"row {i + 1} needs {size} entries, or {size - i} from the diagonal on, not {len(cells)}"
            )
        for j, cell in enumerate(cells, size - len(cells)):
            code = int(cell) if re.fullmatch("[0-9]", cell) else _LETTERS.get(cell.lower())
            if i == j and code in _LETTERS.values():
                matrix[i, i] = code
            elif i == j or code not in list(Relation):
                wanted = "8 (R) or 9 (P)" if i == j else "a relation from 0 to 5"
                raise row.error(f"row {i + 1}, column {j + 1} must be {wanted}, not '{cell[:20]}'")
            elif code:
                _enter(matrix, i, j, code, row, what)
    return matrix
