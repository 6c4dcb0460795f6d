"""Every relation that a topology states, between joints of one leg or of two."""

from itertools import combinations

import numpy as np

from sarrus.model import Array
from sarrus.model.topology import PRISMATIC, REVOLUTE, Place, Relation, Topology


def stated(topology: Topology) -> list[tuple[Place, Place, Relation]]:
    return [
        (places[i], places[j], Relation(matrix[i, j]))
        for matrix, places in _matrices(topology)
        for i, j in combinations(range(len(places)), 2)
        if matrix[i, j]
    ]


def planes(topology: Topology) -> list[list[Place]]:
    """Joints that are pairwise coplanar lie in one plane."""
    return [
        [places[index] for index in clique]
        for matrix, places in _matrices(topology)
        for clique in cliques(matrix == Relation.COPLANAR)
    ]


def centres(topology: Topology) -> list[set[Place]]:
    """The sets of R axes that meet in one point: those that the topology lists, and those of relation 4.

    In a leg, axes that meet pairwise share their point. On the base or the platform, relation 4
    also joins the points that the two joints have in their own legs (section 6.2.4).
    """
    found = [set(centre) for centre in topology.centres]
    for index, (matrix, places) in enumerate(_matrices(topology)):
        for clique in cliques(matrix == Relation.CONCURRENT):
            members = {places[i] for i in clique if topology.turns(places[i])}
            if any(members <= centre for centre in found):
                continue
            joined = [centre for centre in found if index >= len(topology.legs) and centre & members]
            found = [centre for centre in found if centre not in joined] + [members.union(*joined)]
    return [centre for centre in found if len(centre) > 1]


def cliques(related: Array) -> list[list[int]]:
    """Largest groups of mutually related indices: enough of them to cover every related pair."""
    found: list[list[int]] = []
    for pair in np.argwhere(np.triu(related, 1)).tolist():
        if not any(set(pair) <= set(clique) for clique in found):
            for other in range(len(related)):
                if other not in pair and related[other, pair].all():
                    pair.append(other)
            found.append(sorted(pair))
    return found


def _matrices(topology: Topology) -> list[tuple[Array, list[Place]]]:
    """Each matrix, with the joint that each of its rows stands for."""
    legs = list(enumerate(topology.legs))
    found = [(matrix, [(leg, joint) for joint in range(len(matrix))]) for leg, matrix in legs]
    first = [(leg, end_joint(matrix, False, topology.base[leg, leg])) for leg, matrix in legs]
    last = [(leg, end_joint(matrix, True, topology.platform[leg, leg])) for leg, matrix in legs]
    return [*found, (topology.base, first), (topology.platform, last)]


def end_joint(leg: Array, last: bool, written: int) -> int:
    """The joint that stands for a leg in the base's matrix, or in the platform's if `last`.

    A P joint at the end of a planar sub-chain is represented by that chain's normal (section 3.2.1):
    always for a sub-chain of three joints, and for one of two where that matrix has `written` an R.
    """
    if last:
        return len(leg) - 1 - end_joint(leg[::-1, ::-1], False, written)
    turning = np.flatnonzero(np.diag(leg)[:3] == REVOLUTE)
    if leg[0, 0] != PRISMATIC or not turning.size or leg[0, turning[0]] != Relation.ORTHOGONAL:
        return 0
    normal = int(turning[0])
    planar = np.where(np.diag(leg)[:3] == REVOLUTE, Relation.PARALLEL, Relation.ORTHOGONAL)
    whole = len(leg) > 2 and np.sum(leg[normal, :3] == planar) == 2
    return normal if whole or written == REVOLUTE else 0
