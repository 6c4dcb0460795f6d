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


def simulated_table(solved: Deployment, reading: Reading, flexible: bool) -> Columns:
    columns = simulated_columns(reading, None)
    if flexible:
        columns |= net_deflection(
            solved.motion.pose, reading.positions, reading.output_point, reading.output_rotation
        )
    energy = reading.energy
    # The drives only hold, so all the work that they take is strain in their series springs.
    energy["strain"] = energy["strain"] - energy.pop("drives")
    columns |= {f"energy.{name}": values for name, values in energy.items()}
    return resampled(columns, solved.times)
