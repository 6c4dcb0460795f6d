"""A parallel mechanism before it has dimensions: its joints' types and how their axes relate.

After Zhu et al., Mechanism and Machine Theory 148 (2020) 103810, section 3.
"""

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from sarrus.model.values import Array

REVOLUTE, PRISMATIC = 8, 9
MOST_LEGS, MOST_JOINTS = 16, 12
Place = tuple[int, int]  # a leg, and a joint in it from the base; both count from 0


class Relation(IntEnum):
    """The paper's Table 2."""

    ARBITRARY = 0
    PARALLEL = 1
    ORTHOGONAL = 2
    COAXIAL = 3
    CONCURRENT = 4
    COPLANAR = 5


@dataclass(frozen=True, eq=False)
class Topology:
    """Symmetric matrices with joint types on the diagonal and relations off it (Eq. 8 and 12).

    `base` relates the legs' first joints and `platform` their last. Each of `centres` is a set of
    R joints whose axes meet in one point; relation 4 alone cannot say which points are the same.
    """

    name: str
    legs: tuple[Array, ...]
    base: Array
    platform: Array
    centres: tuple[frozenset[Place], ...] = ()
    source: str = ""

    @property
    def label(self) -> str:
        return self.source or self.name

    @property
    def places(self) -> list[Place]:
        return [(leg, joint) for leg, matrix in enumerate(self.legs) for joint in range(len(matrix))]

    def turns(self, place: Place) -> bool:
        return bool(self.legs[place[0]][place[1], place[1]] == REVOLUTE)

    def joint_name(self, place: Place) -> str:
        """As in the paper: R23 is the third joint of the second leg."""
        leg, joint = place[0] + 1, place[1] + 1
        return f"{'R' if self.turns(place) else 'P'}{leg}{'.' * (max(leg, joint) > 9)}{joint}"


def align_balls(leg: Array, balls: list[int]) -> None:
    """Turn an axis of each S pair parallel to the R next to it, P joints apart (section 3.1.1, rule 1).

    `balls` holds the first of each pair's three R joints. Planar sub-chains can then take that axis in.
    """
    in_ball = {first + axis for first in balls for axis in range(3)}
    turning = np.flatnonzero(np.diag(leg) == REVOLUTE)
    for first in balls:
        sides = ((first, turning[turning < first][-1:]), (first + 2, turning[turning > first + 2][:1]))
        for axis, other in ((axis, int(o)) for axis, others in sides for o in others if o not in in_ball):
            leg[axis, other] = leg[other, axis] = Relation.PARALLEL
            break
