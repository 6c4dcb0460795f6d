"""Legs written as in the literature: R(_|_P)||R-R*R."""

import re
from dataclasses import dataclass

import numpy as np

from sarrus.errors import InputError, warn
from sarrus.model import Array
from sarrus.model.topology import MOST_JOINTS, PRISMATIC, REVOLUTE, Relation, align_balls

_SIGNS = {
    Relation.PARALLEL: ("||", "//", "∥", "‖"),
    Relation.ORTHOGONAL: ("_|_", "⊥", "⟂"),
    Relation.COAXIAL: ("|", "/"),
    Relation.CONCURRENT: ("*",),
    Relation.COPLANAR: ("#",),
    Relation.ARBITRARY: ("-",),
}
RELATIONS = {word: relation for relation, signs in _SIGNS.items() for word in (relation.name.lower(), *signs)}
_SIGN = "|".join(re.escape(sign) for sign in sorted(RELATIONS, key=len, reverse=True))
_PAIR = re.compile(rf"(?P<side>\()?(?P<sign>{_SIGN})?(?P<type>[rpcus])(?(side)\))")
_FREEDOMS = {"r": "R", "p": "P", "c": "RP", "u": "RR", "s": "RRR"}
_WITHIN = {"c": Relation.COAXIAL, "u": Relation.ORTHOGONAL, "s": Relation.CONCURRENT}
_HELP = "Write R, P, C, U and S with || _|_ | * # or - between them, as in R(_|_P)||R-R*R."


@dataclass(frozen=True)
class _Pair:
    """A kinematic pair, with its relation to the last one before it that is not in brackets."""

    type: str
    relation: Relation | None
    bracketed: bool
    joints: range

    @property
    def last_axis(self) -> int:
        return self.joints[0 if self.type == "c" else -1]


def parse_leg(text: str) -> tuple[Array, list[set[int]]]:
    """The topology matrix, and the sets of its joints whose axes meet in one point."""
    pairs = _pairs(text)
    letters = "".join(_FREEDOMS[pair.type] for pair in pairs)
    matrix = np.diag([REVOLUTE if letter == "R" else PRISMATIC for letter in letters])
    centres: list[set[int]] = []
    meeting: set[int] = set()
    main = pairs[0]
    for pair in pairs:
        for joint in pair.joints:
            matrix[joint, joint + 1 : pair.joints.stop] = _WITHIN.get(pair.type, 0)
        if pair is not main:
            matrix[main.last_axis, pair.joints[0]] = _relation(main, pair, len(letters))
        through = {joint for joint in pair.joints if letters[joint] == "R"}
        centres.append(through | meeting if pair.relation == Relation.CONCURRENT else through)
        if not pair.bracketed:
            main, meeting = pair, centres[-1]
    centres = [centre for centre in centres if len(centre) > 1 and not any(centre < c for c in centres)]
    matrix += np.triu(matrix, 1).T
    for centre in centres:
        block = np.ix_(sorted(centre), sorted(centre))
        matrix[block] = np.where(matrix[block], matrix[block], Relation.CONCURRENT)
    align_balls(matrix, [pair.joints[0] for pair in pairs if pair.type == "s"])
    _warn_of_missing_brackets(text, pairs)
    return matrix, centres


def parse_relation(text: str, count: int) -> tuple[int, int, Relation]:
    """Such as `1 || 5`, between numbers from 1 to `count`; returned counting from 0."""
    found = re.fullmatch(rf"(\d{{1,3}})\s*({_SIGN})\s*(\d{{1,3}})", text.lower())
    if not found or found[1] == found[3] or not all(1 <= int(found[n]) <= count for n in (1, 3)):
        raise InputError(
            f"write two different numbers from 1 to {count} with a relation between, as in `1 || 2`"
        )
    return int(found[1]) - 1, int(found[3]) - 1, RELATIONS[found[2]]


def _pairs(text: str) -> list[_Pair]:
    pairs: list[_Pair] = []
    rest, start = re.sub(r"\s", "", text.lower()), 0
    while rest or not pairs:
        found = _PAIR.match(rest)
        if not found or (not pairs and (found["sign"] or found["side"])):
            raise InputError(f"cannot read the leg from '{rest[:20].upper()}'. {_HELP}")
        joints = range(start, start + len(_FREEDOMS[found["type"]]))
        pairs.append(_Pair(found["type"], RELATIONS.get(found["sign"]), bool(found["side"]), joints))
        rest, start = rest[found.end() :], joints.stop
        if start > MOST_JOINTS:
            raise InputError(f"a leg may have up to {MOST_JOINTS} freedoms")
    return pairs


def _relation(first: _Pair, second: _Pair, freedoms: int) -> Relation:
    names = f"{first.type.upper()} and {second.type.upper()}"
    if "s" in (first.type, second.type):
        if second.relation not in (None, Relation.ARBITRARY, Relation.CONCURRENT):
            raise InputError(
                f"{names} cannot be {second.relation.name.lower()}: an S has no axis. Write - or *"
            )
    elif second.relation is None and freedoms < 6:
        # With six freedoms or more, a leg in general position allows every motion anyway.
        raise InputError(f"the motion depends on how {names} lie: put a relation between them. {_HELP}")
    return second.relation or Relation.ARBITRARY


def _warn_of_missing_brackets(text: str, pairs: list[_Pair]) -> None:
    written = " ".join(f"{p.relation or 0:d}{'(' * p.bracketed}{p.type}" for p in pairs)
    if "r 2p 1r" in written:
        warn(f"in {text}, R_|_P||R makes the last R parallel to the P. For a planar chain write R(_|_P)||R.")
