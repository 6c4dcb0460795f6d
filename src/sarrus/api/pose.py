"""Forward and inverse position."""

from dataclasses import dataclass

import numpy as np

from sarrus.kinematics.spatial import rpy_angles
from sarrus.model import Array
from sarrus.studies.inputs import ModelSource
from sarrus.studies.placing import Values, posed


@dataclass(frozen=True, eq=False)
class Position:
    """Where the rigid mechanism is, in SI and world axes."""

    joints: dict[str, float]  # the coordinate of each R, P and H joint
    point: Array  # of the output
    rpy: Array  # the output body's rotation from home, as URDF's roll, pitch and yaw
    bodies: dict[str, Array]  # the 4x4 transform that takes each body's home points to where they are


def pose(model: ModelSource, at: Values | None = None, *, parameters: Values | None = None) -> Position:
    """Forward or inverse position: `at` names joints, or `output.x` ... `output.rz`, or both."""
    found = posed(model, at, parameters)
    centre, X = found.linkage.centre, found.X.copy()
    X[:, :3, 3] += centre - found.R @ centre
    return Position(
        {name: float(q) for name, q in found.coordinates.items()},
        found.output_point,
        np.array(rpy_angles(found.output_rotation)),
        dict(zip(found.mechanism.body_index, X, strict=True)),
    )
