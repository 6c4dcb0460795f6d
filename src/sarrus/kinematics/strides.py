"""Many straight moves at once, none of which may cross a singularity."""

from collections.abc import Callable

import numpy as np

from sarrus.kinematics.assembly import assemble, at_targets, constraint_error, constraint_jacobian
from sarrus.kinematics.coordinates import Coordinates
from sarrus.kinematics.corrector import CLOSED, Corrector
from sarrus.kinematics.pose import Pose
from sarrus.kinematics.rank import rank
from sarrus.kinematics.spatial import apply, gram, transpose
from sarrus.model import Array

_LONGEST = 0.4  # the unitless change of any freedom in one stride
_SAFE_CHANGE = 0.9  # a matrix cannot lose rank while the eigenvalues of its relative change stay under 1
_CORRECTOR = Corrector(iterations=8, exact=CLOSED / 100, closed=0.0)
_DAMPING = 1e-13
_LEAST_FIRMNESS = 10 * _DAMPING**0.5  # below which the damping would hide a singularity that is crossed
_MARGIN = 2.0  # on the steepest change of a Jacobian that has been seen
_AIM = 0.7  # of the safe length, for the next stride
_UNCLOSED = 2.0  # the share of it that a stride counts as if it does not close
_SLOW = 0.02  # a unitless stride this short shows that a singularity or the edge of reach is near
_SHORTEST = 2.0**-11  # of a move


class Strides:
    """Moves in the `driving` coordinates. Where the actuators hold the mechanism at home, they must
    go on holding it, so that their assembly mode is kept as well as that of the coordinates.
    """

    def __init__(self, driving: Coordinates, home: Pose) -> None:
        self.driving, self.linkage = driving, home.linkage
        actuators = Coordinates(home.linkage, [joint.name for joint in home.mechanism.actuated])
        ranks = [rank(constraint_jacobian(c, home, np.zeros(len(c)))) for c in (driving, actuators)]
        differs = not set(driving.names) <= set(actuators.names)
        self._watched = [driving, actuators] if differs and ranks[0] == ranks[1] else [driving]
        self.weakening = 0.0  # the most that their Jacobians are taken to change in a unitless travel

    def stride(
        self, q: Array, values: Array, origins: Array, targets: Array, guesses: Array | None = None
    ) -> tuple[Array, Array, Array]:
        """One stride to each target from the pose q[origin], whose coordinates are values[origin].

        Returns the new q; the stride's length as a share of what is safe, for it counts only under 1; and
        the origin's firmness, a lower bound on the singular values that must not vanish.
        Newton's method starts from a guess if that lies near the tangent, and else from the tangent.
        """
        linkage, driving = self.linkage, self.driving
        used, origins = np.unique(origins, return_inverse=True)
        q, values = q[used], values[used]
        before = self._jacobians(Pose(linkage, q), values)
        damping = _DAMPING * np.eye(linkage.count)
        inverses = [np.linalg.solve(gram(J) + damping, transpose(J)) for J in before]
        steps = apply(
            inverses[0][..., -len(driving) :][origins], (targets - values[origins]) / driving.scales
        )
        found, lengths = linkage.advance(q[origins], steps * linkage.scales), np.abs(steps).max(axis=1)
        if guesses is not None:
            near = np.abs((guesses - found) / linkage.scales).max(axis=1) < lengths / 4
            found[near] = guesses[near]
        firmness = 1 / _largest(inverses)[origins]
        shares = np.where(firmness > _LEAST_FIRMNESS, lengths / _LONGEST, _UNCLOSED)
        trying = np.flatnonzero(shares < 1)

        def equations(poses: Pose, which: Array) -> tuple[Array, Callable[[], Array]]:
            moves = trying[which]
            own, after = origins[moves], self._jacobians(poses, targets[moves])
            differences = [new - old[own] for new, old in zip(after, before, strict=True)]
            changes = [P[own] @ difference for P, difference in zip(inverses, differences, strict=True)]
            steepness = _largest(differences) / np.maximum(self._apart(poses.q, q[own]), CLOSED)
            self.weakening = np.max(_MARGIN * steepness, where=shares[moves] < 1, initial=self.weakening)
            shares[moves] = np.max([lengths[moves] / _LONGEST, *map(_share_of_safe, changes)], axis=0)
            residual = constraint_error(driving, poses, targets[moves])
            return np.where(shares[moves, None] < 1, residual, np.nan), lambda: after[0]

        if trying.size:
            corrected = _CORRECTOR.correct(linkage, equations, found[trying])
            found[trying], shares[trying[~corrected.stopped]] = corrected.q, _UNCLOSED
        return found, shares, firmness

    def firmness(self, q: Array, beside: Array, theirs: Array) -> Array:
        """At q, from that at poses beside it: no singular value changes by more than its matrix does."""
        return theirs - self.weakening * self._apart(q, beside)

    def closed(self, guesses: Array, targets: Array) -> Array:
        """Where no singularity is near: the q at each target, or NaN if its guess leads to none."""
        errors = constraint_error(self.driving, Pose(self.linkage, guesses), targets)
        q, exact = guesses.copy(), _CORRECTOR.exact
        if (is_open := np.linalg.norm(errors, axis=1) >= exact).any():
            found = _CORRECTOR.correct(self.linkage, at_targets(self.driving, targets[is_open]), q[is_open])
            q[is_open] = np.where(found.errors[:, None] < exact, found.q, np.nan)
        return q

    def walk(self, q: Array, values: Array, targets: Array) -> tuple[Array, Array, Array]:
        """From each pose to its target, in strides as short as need be.

        Returns the last q reached, whether that is the target, and whether the target exists
        all the same, at or past a singularity.
        """
        q, done, length = q.copy(), np.zeros(len(q)), np.ones(len(q))

        def go_on(shortest: Array) -> None:
            while (active := np.flatnonzero((done < 1) & (length >= shortest))).size:
                ahead, way = np.minimum(done[active] + length[active], 1.0), (targets - values)[active]
                here, there = (values[active] + share[:, None] * way for share in (done[active], ahead))
                found, shares, _ = self.stride(q[active], here, np.arange(len(active)), there)
                safe = shares < 1
                length[active] = (ahead - done[active]) * _AIM / np.fmin(np.maximum(shares, _AIM / 2), 4.0)
                q[active[safe]], done[active[safe]] = found[safe], ahead[safe]

        distance = np.linalg.norm((targets - values) / self.driving.scales, axis=1)
        go_on(_SLOW / np.maximum(distance, 8 * _SLOW))
        # Creeping up to the edge of reach is slow, and is only worth it if the target can be assembled.
        exists, slow = done == 1, done < 1
        if slow.any():
            exists[slow] = assemble(self.driving, targets[slow], q[slow], 20)[1] < CLOSED
        go_on(np.where(exists, _SHORTEST, np.inf))
        return q, done == 1, exists & (done < 1)

    def _apart(self, q: Array, others: Array) -> Array:
        return np.linalg.norm((q - others) / self.linkage.scales, axis=1)

    def _jacobians(self, poses: Pose, values: Array) -> list[Array]:
        return [constraint_jacobian(coordinates, poses, values) for coordinates in self._watched]


def _largest(batches: list[Array]) -> Array:
    """For each pose, the largest Frobenius norm."""
    return np.sqrt(np.max([np.einsum("nij,nij->n", each, each) for each in batches], axis=0))


def _share_of_safe(change: Array) -> Array:
    """The root of the square's norm bounds the eigenvalues of a change. Beside a singularity it does
    so far more closely than the change's own norm.
    """
    square = change @ change
    return np.einsum("nij,nij->n", square, square) ** 0.25 / _SAFE_CHANGE
