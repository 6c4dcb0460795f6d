"""What changes between smooth stretches of motion: impacts, latching, sticking and slipping."""

from dataclasses import dataclass, replace

import numpy as np

from sarrus.analysis.chart import Chart
from sarrus.analysis.deployment.equations import Contacts, Equations, Instant
from sarrus.kinematics import Pose
from sarrus.kinematics.motion import mass_matrix
from sarrus.model import Array

TOUCHING = 1e-7  # unitless: joints this close to their stops strike together
AT_REST = 1e-8  # of the greatest speed so far
_CAUGHT = 1e4  # times that


@dataclass(frozen=True, eq=False)
class Impact:
    """An inelastic blow of `joints` on their end stops, or into their latches (`latched`)."""

    time: float
    joints: tuple[str, ...]
    latched: tuple[str, ...]
    before: Instant
    after: Instant
    speeds: Array  # of the joints, just before
    energy_lost: float

    @property
    def impulses(self) -> Array:
        """What each joint takes, in N s or N m s, if it takes the whole blow: 2 * energy lost / speed.

        That is exact for one joint. Joints that strike together share it as their stiffness decides.
        """
        return np.divide(-2 * self.energy_lost, self.speeds, where=self.speeds != 0, out=0 * self.speeds)


def kinetic_energy(pose: Pose, rates: Array) -> Array:
    return mass_matrix(pose, rates[..., None])[..., 0, 0] / 2


def strike(equations: Equations, chart: Chart, time: float, before: Instant, rest: Array) -> Impact | None:
    """The impact at this instant, if any: the nearest rates in kinetic energy that the contacts allow."""
    bounds, rates, pose = equations.bounds, before.rates, chart.origin
    touching = bounds.touching(before.q, TOUCHING) * ~before.contacts.held
    latching = bounds.latching(touching)
    struck = np.flatnonzero(latching | (touching * rates > rest))
    if not struck.size:
        return None
    mobility, _ = equations.mobility(pose, chart.at(pose).basis())

    def rebound(caught: Array) -> Array:
        low, high = (
            np.where(caught | (touching > 0), -np.inf, 0.0),
            np.where(caught | (touching < 0), np.inf, 0.0),
        )
        return rates + mobility @ equations.one_sided(mobility, rates, low, high)

    # Two stops can knock each other open ever more gently, without end, unless slow rebounds are caught.
    after = rebound(latching | ((touching != 0) & (np.abs(rebound(latching)) < _CAUGHT * rest)))
    lost = float(kinetic_energy(pose, rates) - kinetic_energy(pose, after))
    latched = bounds.names(np.flatnonzero(latching))
    return Impact(
        time, bounds.names(struck), latched, before, replace(before, rates=after), rates[struck], lost
    )


def first_instant(
    equations: Equations, chart: Chart, held: Array, rates: Array, rest: Array, quickest: float
) -> Instant:
    """The instant that starts a step, with its contacts decided.

    Speeds under `rest` count as none. A joint at rest is let go if its acceleration, beside the
    `quickest` so far, says that it leaves. If none does, the mechanism stays as it is for ever.
    """
    q, scales = chart.origin.q, equations.linkage.scales
    moving = np.sign(rates) * (np.abs(rates) > rest)
    resting = equations.bounds.touching(q, TOUCHING) * (moving == 0) * ~held
    trial = equations.instant(chart, Contacts(held, resting, moving * equations.friction.acts), q, rates)
    accelerations = trial.accelerations / scales
    mobility, _ = equations.mobility(chart.origin, chart.at(chart.origin).basis())
    checked = np.abs(mobility @ (trial.friction + trial.stops) / scales).max(initial=quickest)
    rounding = 1e-13 * np.abs(mobility / np.outer(scales, scales)).max(initial=0.0) * trial.force_scale
    leaving = np.abs(accelerations) > 1e-7 * checked + rounding
    moving = np.where(moving, moving, np.sign(accelerations) * leaving)
    if not moving.any():
        return replace(trial, rates=0 * rates, accelerations=0 * rates, powers=0 * trial.powers)
    contacts = Contacts(held, resting * (moving != -resting), moving * equations.friction.acts)
    unchanged = np.array_equal(contacts.sliding, trial.contacts.sliding) and not any(
        contacts.resting - resting
    )
    return trial if unchanged else equations.instant(chart, contacts, q, rates)


def margins(equations: Equations, contacts: Contacts, q: Array, rates: Array) -> Array:
    """Unitless amounts that stay positive while the contacts hold: gaps to stops, and sliding speeds."""
    bounds, scales = equations.bounds, equations.linkage.scales
    above = np.where(contacts.held | (contacts.resting > 0), np.inf, bounds.high - q)
    below = np.where(contacts.held | (contacts.resting < 0), np.inf, q - bounds.low)
    sliding = np.where(contacts.sliding == 0, np.inf, contacts.sliding * rates)
    return np.stack([above, below, sliding], axis=-2) / scales
