"""The Newton corrector that closes loops, for every analysis that needs an assembled pose.

Each step minimises |J x + r|^2 + damping^2 |x|^2 (Levenberg-Marquardt), so redundant equations do no
harm and idle motions move least. Residuals, Jacobians and steps are unitless.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from sarrus.kinematics.linkage import Linkage
from sarrus.kinematics.pose import Pose
from sarrus.kinematics.rank import svd
from sarrus.kinematics.spatial import apply, gram, transpose
from sarrus.model import Array

CLOSED = 1e-9  # the error under which a pose counts as assembled

# From some poses of a batch, and their indices in it, to their residuals and a function for their
# Jacobians. A pose whose residual is NaN is given up.
Residuals = Callable[[Pose, Array], tuple[Array, Callable[[], Array]]]


@dataclass(frozen=True)
class Correction:
    """The best-closed `q` that each guess led to, and its error. It `stopped` unless iterations ran out."""

    q: Array
    errors: Array
    stopped: Array
    _last: Pose

    @property
    def poses(self) -> Pose:
        return self._last if np.array_equal(self._last.q, self.q) else Pose(self._last.linkage, self.q)


def light_damping(error: Array, previous: Array) -> Array:
    return np.sqrt(1e-13 + 1e-3 * error**2)


@dataclass(frozen=True)
class Corrector:
    """Settings, by default for a guess near a regular pose.

    Attributes:
        iterations: The most steps from one guess.
        exact: The error at which to stop.
        closed: Under this error, stop as soon as it falls slowly.
        least_progress: Stop when the error changes by less than this share: it is a least-squares minimum.
        patience: Stop after this many steps that do not beat the best error by a tenth.
        damping: From the error and the one before it.
        longest_step: In any entry of q.
        by_svd: Solve by SVD, which is slower, but resolves singular values under 1e-7.
    """

    iterations: int = 12
    exact: float = 1e-13
    closed: float = CLOSED
    least_progress: float = 0.0
    patience: float = np.inf
    damping: Callable[[Array, Array], Array] = light_damping
    longest_step: float = np.inf
    by_svd: bool = False

    def correct(
        self,
        linkage: Linkage,
        equations: Residuals,
        guesses: Array,
        motions: Array | None = None,
        bounds: tuple[Array, Array] | None = None,
        reach: Array | float = np.inf,
    ) -> Correction:
        """Correct each of the `guesses` (poses, count).

        Only motions in the columns of `motions` (count, k) or (poses, count, k) are used, and q stays
        within `bounds` (low, high). A pose that travels further than its `reach` gets an infinite error.
        """
        count = len(guesses)
        best, errors = guesses.copy(), np.full(count, np.inf)
        active, previous = np.arange(count), errors.copy()
        room, waited = np.zeros(count) + reach, np.zeros(count)
        poses = Pose(linkage, guesses)
        for iteration in range(self.iterations + 1):
            residual, jacobian = equations(poses, active)
            error, least = np.linalg.norm(residual, axis=-1), errors[active]
            waited[active] = np.where(error < 0.9 * least, 0, waited[active] + 1)
            better = error < least
            best[active[better]], errors[active[better]] = poses.q[better], error[better]
            going = self._goes_on(error, previous) & (waited[active] < self.patience) & (room[active] >= 0)
            active = active[going]
            if iteration == self.iterations or not active.size:
                break
            kept = slice(None) if going.all() else going  # A slice spares copying the Jacobians.
            q, J, residual = poses.q[kept], jacobian()[kept], residual[kept]
            if bounds is not None:
                pressed = np.where(apply(transpose(J), residual) > 0, q <= bounds[0], q >= bounds[1])
                J = J * ~pressed[:, None]
            basis = motions if motions is None or motions.ndim == 2 else motions[active]
            steps = self._steps(J, residual, self.damping(error[going], previous[going]), basis)
            room[active] -= np.linalg.norm(steps, axis=-1)
            q = linkage.advance(q, steps * linkage.scales)
            poses, previous = Pose(linkage, q if bounds is None else np.clip(q, *bounds)), error[going]
        errors[room < 0] = np.inf
        stopped = np.ones(count, dtype=bool)
        stopped[active] = False
        return Correction(best, errors, stopped, poses)

    def _goes_on(self, error: Array, previous: Array) -> Array:
        is_slow = (error < self.closed) & (error > previous / 4)
        return (error >= self.exact) & ~is_slow & (np.abs(previous - error) >= self.least_progress * error)

    def _steps(self, J: Array, residual: Array, damping: Array, basis: Array | None) -> Array:
        A = J if basis is None else J @ basis
        if self.by_svd:
            steps = damped_step(A, residual, damping)
        else:
            normal = gram(A) + damping[:, None, None] ** 2 * np.eye(A.shape[-1])
            steps = np.linalg.solve(normal, -transpose(A) @ residual[..., None])[..., 0]
        steps = steps if basis is None else apply(basis, steps)
        return steps / np.maximum(
            1.0, np.abs(steps).max(axis=1, keepdims=True, initial=0) / self.longest_step
        )


def damped_step(matrix: Array, residual: Array, damping: Array | float) -> Array:
    """The x that minimises |matrix x + residual|^2 + damping^2 |x|^2. Batched."""
    U, sigma, Vt = svd(matrix, full_matrices=False)
    gain = sigma / (sigma**2 + np.asarray(damping)[..., None] ** 2 + 1e-28)
    return -apply(transpose(Vt), gain * apply(transpose(U), residual))
