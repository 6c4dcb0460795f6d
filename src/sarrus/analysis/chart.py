"""Independent coordinates of a closed linkage, valid near one pose."""

from dataclasses import dataclass

import numpy as np

from sarrus.kinematics import Pose
from sarrus.kinematics.rank import RANK_TOLERANCE, null_space, svd
from sarrus.model import Array


class Chart:
    """The loop equations that are independent at `origin`, and the motions that they leave.

    Freedoms in the mask `held` do not move. Rank is decided once, here, so that nearby poses
    need only one square solve and results vary smoothly.
    """

    def __init__(self, origin: Pose, held: Array) -> None:
        self.origin, self.free = origin, np.flatnonzero(~held)
        J = origin.loop_jacobian[:, self.free]
        U, sigma, Vt = svd(J, full_matrices=len(J) < len(self.free))
        self.rank = int(np.sum(sigma > RANK_TOLERANCE))
        self.margin = float(sigma[self.rank - 1]) if self.rank else 1.0  # falls to zero at a singularity
        self.equations, self.motions = U[:, : self.rank].T, Vt[self.rank :].copy()

    @property
    def redundant(self) -> Array:
        """Columns: the combinations of loop equations that say nothing."""
        return null_space(self.equations)

    def at(self, pose: Pose) -> "Tangent":
        from scipy.linalg import lu_factor

        square = np.vstack([self.equations @ pose.loop_jacobian[:, self.free], self.motions])
        return Tangent(self, lu_factor(square, check_finite=False))

    def closed(self, q: Array) -> Pose:
        """The pose with closed loops next to q, by Newton's method. Check its `loop_error`."""
        linkage = self.origin.linkage
        pose = Pose(linkage, q)
        for _ in range(8):
            if np.linalg.norm(self.equations @ pose.loop_error) < 1e-14:
                break
            step = self.at(pose).closing(pose.loop_error)
            pose = Pose(linkage, linkage.advance(pose.q, step))
            if np.abs(step / linkage.scales).max() < 1e-8:
                break
        return pose


@dataclass(frozen=True)
class Tangent:
    """A chart's linear algebra at one pose. Rates are in SI, and loop rows unitless as in `Pose`."""

    chart: Chart
    factors: tuple[Array, Array]

    def basis(self) -> Array:
        """(freedoms, motions): the rates per unit of each independent, unitless speed."""
        return self._rates(np.eye(len(self.chart.free))[:, self.chart.rank :])

    def closing(self, opening: Array) -> Array:
        """The change that undoes an `opening` of the loops: of position, velocity or acceleration alike."""
        wanted = np.concatenate([-self.chart.equations @ opening, np.zeros(len(self.chart.motions))])
        return self._rates(wanted[:, None])[:, 0]

    def multipliers(self, forces: Array) -> Array:
        """Loop forces m (..., rows) whose m @ loop_jacobian equals balanced generalized `forces`."""
        from scipy.linalg import lu_solve

        chart = self.chart
        unitless = (forces * chart.origin.linkage.scales)[..., chart.free]
        solved = lu_solve(self.factors, unitless.T, trans=1, check_finite=False)
        return solved[: chart.rank].T @ chart.equations

    def _rates(self, wanted: Array) -> Array:
        from scipy.linalg import lu_solve

        linkage = self.chart.origin.linkage
        rates = np.zeros((linkage.count, wanted.shape[1]))
        rates[self.chart.free] = lu_solve(self.factors, wanted, check_finite=False)
        return rates * linkage.scales[:, None]


def bounded_efforts(mobility: Array, drift: Array, low: Array, high: Array) -> Array:
    """Efforts within bounds that stop `drift + mobility @ efforts` wherever they are not at a bound.

    This is the minimum of e^T mobility e / 2 + drift^T e, the dual of Gauss's principle. Rows may be
    redundant, and then share evenly. All arguments must be in like units.
    """
    from scipy.optimize import lsq_linear

    if not drift.any():
        return np.clip(np.zeros_like(drift), low, high)
    size = np.trace(mobility) or 1.0
    unit = np.abs(drift).max() / size
    root = np.linalg.cholesky(mobility / size + 1e-13 * np.eye(len(drift)))
    bounds = low / unit, np.maximum(high / unit, np.nextafter(low / unit, np.inf))
    target = -np.linalg.solve(root, drift / (size * unit))
    return unit * lsq_linear(root.T, target, bounds, method="bvls", tol=1e-14).x
