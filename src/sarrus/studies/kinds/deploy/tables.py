"""The columns of a deployment, on both sides."""

from sarrus.analysis.deployment import Deployment
from sarrus.simulation.reading import Reading
from sarrus.studies.columns import analytic_columns, resampled, simulated_columns
from sarrus.studies.deflection import analytic_net_deflection, net_deflection
from sarrus.studies.result import Columns


def analytic_table(solved: Deployment, flexible: bool) -> Columns:
    poses, loads = solved.motion.pose, solved.loads
    columns = analytic_columns(solved.times, poses, loads, flexible)
    if flexible:
        columns |= analytic_net_deflection(poses, loads.deflection, loads.joint_deflections)
    return columns | {f"energy.{name}": values for name, values in solved.energy.items()}


def simulated_ledger(reading: Reading) -> Columns:
    """Changes since the release. The engine's potentials, taken between steps, do not start at zero."""
    return {name: values - values[0] for name, values in reading.energy.items()}


def simulated_table(solved: Deployment, reading: Reading, flexible: bool) -> Columns:
    columns = simulated_columns(reading, None)
    if flexible:
        columns |= net_deflection(
            solved.motion.pose, reading.positions, reading.output_point, reading.output_rotation
        )
    energy = simulated_ledger(reading)
    # The drives only hold, so all the work that they take is strain in their series springs.
    energy["strain"] = energy["strain"] - energy.pop("drives")
    columns |= {f"energy.{name}": values for name, values in energy.items()}
    return resampled(columns, solved.times)
