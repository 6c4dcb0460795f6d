"""Close the loops at given coordinates."""

from collections.abc import Callable

import numpy as np

from sarrus.kinematics.coordinates import Coordinates
from sarrus.kinematics.corrector import CLOSED, Corrector, Residuals
from sarrus.kinematics.pose import Pose
from sarrus.model import Array

__all__ = ["CLOSED", "assemble", "at_targets", "constraint_error", "constraint_jacobian"]


def constraint_jacobian(coordinates: Coordinates, pose: Pose, targets: Array) -> Array:
    """Unitless rows: the loops and rigid couplings, then the coordinates."""
    return np.concatenate([pose.loop_jacobian, coordinates.jacobian(pose, targets)], axis=-2)


def constraint_error(coordinates: Coordinates, pose: Pose, targets: Array) -> Array:
    """What `constraint_jacobian` is the derivative of."""
    miss = (coordinates.values(pose, targets) - targets) / coordinates.scales
    return np.concatenate([pose.loop_error, miss], axis=-1)


def assemble(coordinates: Coordinates, targets: Array, guess: Array, steps: int = 12) -> tuple[Pose, Array]:
    """From one `guess` or a batch: the pose at the `targets`, and its unitless error."""
    guesses = np.atleast_2d(guess)
    targets = np.broadcast_to(targets, (len(guesses), len(coordinates)))
    found = Corrector(steps).correct(coordinates.linkage, at_targets(coordinates, targets), guesses)
    return (found.poses, found.errors) if guess.ndim > 1 else (found.poses[0], found.errors[0])


def at_targets(coordinates: Coordinates, targets: Array) -> Residuals:
    def equations(poses: Pose, which: Array) -> tuple[Array, Callable[[], Array]]:
        aims = targets[which]
        return constraint_error(coordinates, poses, aims), lambda: constraint_jacobian(
            coordinates, poses, aims
        )

    return equations
