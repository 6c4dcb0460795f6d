"""What soft springs change in the comparison of deflections.

Deflection alters the loads' leverage, and soft springs answer with a travel as large as the deflection
itself. Linear give leaves that out, so it is judged as motion, and the deflection net of it.
"""

import numpy as np

from sarrus.analysis.swinging import is_held
from sarrus.kinematics import Pose
from sarrus.kinematics.spatial import rotation_matrix, rotation_vector
from sarrus.model import Array, Mechanism
from sarrus.simulation.reading import Reading
from sarrus.studies.columns import TWIST
from sarrus.studies.comparison import compare
from sarrus.studies.crosscheck import only_rows
from sarrus.studies.deflection import analytic_net_deflection, net_deflection
from sarrus.studies.kinds.load.answers import Answer
from sarrus.studies.result import Columns


def without_spring_travel(reading: Reading, answer: Answer, times: Array) -> Columns:
    """The engine's last deflection, in every row, had its joints come to rest where the answer's do."""
    near, positions = answer.pose[None], {name: q[-1:] for name, q in reading.positions.items()}
    ours = analytic_net_deflection(near, answer.deflection[None], answer.joint_deflections[None])
    theirs = net_deflection(near, positions, reading.output_point[-1:], reading.output_rotation[-1:])
    names = [f"deflection.{axis}" for axis in TWIST]
    net = answer.deflection + np.concatenate([theirs[name] - ours[name] for name in names])
    return dict(zip(names, np.outer(net, np.ones_like(times)), strict=True)) if np.isfinite(net).all() else {}


def from_commanded_pose(table: Columns, answer: Answer) -> Columns:
    """Where actuators alone fix the pose, their give and offsets are deflection, as they are in statics."""
    names, pose = [f"deflection.{axis}" for axis in TWIST], answer.pose
    mechanism = pose.mechanism
    if names[0] not in table or not pose.q.any() or not is_held(Pose.home(mechanism), mechanism.actuated):
        return table
    twists = np.array([table[name] for name in names]).T
    turn = rotation_vector(rotation_matrix(twists[:, 3:]) @ pose.output_rotation)
    shift = twists[:, :3] + pose.output_point - mechanism.output.at
    return table | dict(zip(names, np.hstack([shift, turn]).T, strict=True))


def travel_notes(mechanism: Mechanism, analytic: Columns, simulated: Columns, tolerance: float) -> list[str]:
    ours, theirs = (only_rows(table, slice(-1, None)) for table in (analytic, simulated))
    return [
        f"The deflections differ by {100 * check.error:.0f} %. The links' give changes the leverage on the "
        "springs, which then travel a little further: prefer the simulated deflection. The check is net of "
        "that travel."
        for check in compare(mechanism, ours, theirs, {"deflection": tolerance})
        if not check.passed
    ]
