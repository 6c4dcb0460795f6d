"""The columns of a deployment, on both sides."""

import numpy as np

from sarrus.analysis.deployment import Deployment
from sarrus.analysis.deployment.loads import has_flexible_links
from sarrus.model import Array, Mechanism
from sarrus.simulation.reading import Reading
from sarrus.studies.columns import analytic_columns, resampled, simulated_columns
from sarrus.studies.deflection import analytic_net_deflection, net_deflection
from sarrus.studies.result import Columns

_MOST_CORRECTION = 0.2  # of the work of a stop in one row: a greater surplus is a fault, and must show


def analytic_table(solved: Deployment, flexible: bool) -> Columns:
    poses, loads = solved.motion.pose, solved.loads
    columns = analytic_columns(solved.times, poses, loads, flexible)
    if flexible:
        columns |= analytic_net_deflection(poses, loads.deflection, loads.joint_deflections)
    return columns | {f"energy.{name}": values for name, values in solved.energy.items()}


def simulated_ledger(reading: Reading, mechanism: Mechanism) -> Columns:
    """Changes since the release. The engine's potentials, taken between steps, do not start at zero.

    The work of a stop is only first-order accurate, so a blow on rigid links takes the energy that goes.
    """
    energy = {name: values - values[0] for name, values in reading.energy.items()}
    if not has_flexible_links(mechanism):
        surplus, lost = np.diff(ledger_surplus(energy)), np.diff(energy["impact"])
        energy["impact"] -= np.r_[0.0, np.cumsum(surplus * (np.abs(surplus) < _MOST_CORRECTION * lost))]
    return energy


def ledger_surplus(energy: Columns) -> Array:
    """What is stored and lost, less what was put in."""
    return np.sum(list(energy.values()), axis=0) - 2 * (energy["load"] + energy["drives"])


def simulated_table(solved: Deployment, reading: Reading, ledger: Columns, flexible: bool) -> Columns:
    columns = simulated_columns(reading, None)
    if flexible:
        columns |= net_deflection(
            solved.motion.pose, reading.positions, reading.output_point, reading.output_rotation
        )
    energy = dict(ledger)
    # The drives only hold, so all the work that they take is strain in their series springs.
    energy["strain"] = energy["strain"] - energy.pop("drives")
    columns |= {f"energy.{name}": values for name, values in energy.items()}
    return resampled(columns, solved.times)
