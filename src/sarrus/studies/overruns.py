"""End stops that the analysis goes through, since only its rigid motion is kept within the limits."""

import numpy as np

from sarrus.model import Mechanism
from sarrus.studies.result import Columns


def overrun_note(mechanism: Mechanism, analytic: Columns) -> list[str]:
    names = []
    for joint in mechanism.joints:
        if joint.limits:
            q, slack = analytic[f"q.{joint.name}"], 1e-9 * (mechanism.size if joint.type == "P" else 1.0)
            names += [joint.name] * bool(
                np.any((q < joint.limits[0] - slack) | (q > joint.limits[1] + slack))
            )
    if not names:
        return []
    return [
        f"Deflection takes {', '.join(names)} past a limit, where the engine has an end stop and the "
        "analysis has none. Prefer the simulated table, or widen the limits if no stop is meant."
    ]
