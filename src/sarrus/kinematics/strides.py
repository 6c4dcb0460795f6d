"""Many straight moves at once, none of which may cross a singularity."""

import numpy as np

from sarrus.kinematics.assembly import CLOSED, assemble, constraint_jacobian
from sarrus.kinematics.coordinates import Coordinates
from sarrus.kinematics.pose import Pose
from sarrus.kinematics.rank import rank
from sarrus.kinematics.spatial import apply, transpose
from sarrus.model import Array

_LONGEST = 0.4  # the unitless change of any freedom in one stride
_SAFE_CHANGE = 0.9  # a matrix cannot lose rank while its relative change stays under 1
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

    def stride(self, q: Array, values: Array, origins: Array, targets: Array) -> tuple[Array, Array]:
        """One stride to each target from the pose q[origin], whose coordinates are values[origin].

        Returns the new q, and whether it was safely reached.
        """
        linkage, driving = self.linkage, self.driving
        used, origins = np.unique(origins, return_inverse=True)
        q, values = q[used], values[used]
        before = self._jacobians(Pose(linkage, q), values)
        damping = 1e-13 * np.eye(linkage.count)
        inverses = [np.linalg.solve(transpose(J) @ J + damping, transpose(J)) for J in before]
        steps = apply(
            inverses[0][..., -len(driving) :][origins], (targets - values[origins]) / driving.scales
        )
        found, safe = q[origins], np.abs(steps).max(axis=1) <= _LONGEST
        trying = np.flatnonzero(safe)
        found[trying] = linkage.advance(found[trying], steps[trying] * linkage.scales)
        safe[:] = False
        # Nearly all close in two iterations, and should not wait for the rest.
        for iterations in (2, 2, 4):
            if not trying.size:
                break
            poses, error = assemble(driving, targets[trying], found[trying], iterations)
            found[trying], closed, own = poses.q, error < CLOSED / 100, origins[trying]
            after = self._jacobians(poses, targets[trying])
            changes = [P[own] @ (new - old[own]) for P, new, old in zip(inverses, after, before, strict=True)]
            small = np.all([np.einsum("nij,nij->n", c, c) < _SAFE_CHANGE**2 for c in changes], axis=0)
            safe[trying] = closed & small
            trying = trying[~closed & small]
        return found, safe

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
                found, safe = self.stride(q[active], here, np.arange(len(active)), there)
                length[active] = (ahead - done[active]) * np.where(safe, 1.25, 0.4)
                q[active[safe]], done[active[safe]] = found[safe], ahead[safe]

        distance = np.linalg.norm((targets - values) / self.driving.scales, axis=1)
        go_on(_SLOW / np.maximum(distance, 8 * _SLOW))
        # Creeping up to the edge of reach is slow, and is only worth it if the target can be assembled.
        exists, slow = done == 1, done < 1
        if slow.any():
            exists[slow] = assemble(self.driving, targets[slow], q[slow], 20)[1] < CLOSED
        go_on(np.where(exists, _SHORTEST, np.inf))
        return q, done == 1, exists & (done < 1)

    def _jacobians(self, poses: Pose, values: Array) -> list[Array]:
        return [constraint_jacobian(coordinates, poses, values) for coordinates in self._watched]
