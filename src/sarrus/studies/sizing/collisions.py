"""Alarms for links that pass through each other."""

import numpy as np

from sarrus.kinematics import Linkage
from sarrus.model import Array, Mechanism
from sarrus.model.samples import Samples
from sarrus.progress import counted
from sarrus.simulation.interference import interferences, interferences_in_time
from sarrus.studies.result import Alarm

_MOST_NAMED = 4
_POSES_AT_ONCE = 4000


def collision_alarms(mechanism: Mechanism, frames: Samples) -> tuple[Alarm, ...]:
    if len(frames.times) < 2:
        return ()
    found = sorted(
        interferences_in_time(mechanism, frames.times, frames.placements).items(), key=lambda x: x[1]
    )
    pairs = [f"'{a}' and '{b}' from {start:.3g} to {end:.3g} s" for (a, b), (start, end) in found]
    return _alarm(pairs, "The results ignore that contact: change the motion, or set the links apart.")


def colliding_links(linkage: Linkage, q: Array) -> Array:
    """For each of a batch of poses, the first two links that overlap, as "A and B", or else ""."""
    names, centre = np.full(len(q), "", dtype=object), linkage.centre
    for start in counted("Looking for collisions", range(0, len(names), _POSES_AT_ONCE)):
        X = linkage.place(q[start : start + _POSES_AT_ONCE])[0]
        X[..., 3] = (X.reshape(-1, 4) @ np.r_[-centre, 1]).reshape(X.shape[:-1]) + np.r_[centre, 0]
        placements = X.swapaxes(0, 1)[:, :, :3]
        for (a, b), overlaps in reversed(interferences(linkage.mechanism, placements).items()):
            names[start + np.flatnonzero(overlaps)] = f"{a} and {b}"
    return names.astype(str)


def map_alarms(links: Array) -> tuple[Alarm, ...]:
    names, counts = np.unique(links[links != ""], return_counts=True)
    pairs = [f"{names[k]} in {counts[k]} poses" for k in np.argsort(-counts, kind="stable")]
    return _alarm(pairs, "The map's column `collision` marks them: keep the mechanism out of them.")


def _alarm(pairs: list[str], remedy: str) -> tuple[Alarm, ...]:
    if not pairs:
        return ()
    more = f"; and {len(pairs) - _MOST_NAMED} more pairs" if len(pairs) > _MOST_NAMED else ""
    return (
        Alarm(
            "collision", f"Links pass through each other: {'; '.join(pairs[:_MOST_NAMED])}{more}. {remedy}"
        ),
    )
