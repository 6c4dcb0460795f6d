"""Samples for a test to fill in."""

import numpy as np

from sarrus.model.samples import ENERGIES, Samples, effort_names


def blank(mechanism, times):
    n, joints, drives = len(times), len(mechanism.joints), len(mechanism.actuated)
    beams = [body for body in mechanism.bodies if body.beam]
    return Samples(
        times,
        *np.zeros((3, n, joints)),
        np.zeros((n, len(effort_names(mechanism)))),
        *np.zeros((2, n, joints)),
        *np.zeros((2, n, drives)),
        np.zeros((n, joints, 6)),
        np.tile([joint.at for joint in mechanism.joints], (n, 1, 1)),
        np.tile([joint.frame[:, 0] for joint in mechanism.joints], (n, 1, 1)),
        np.tile(mechanism.output.at, (n, 1)),
        np.tile(np.eye(3), (n, 1, 1)),
        np.tile(np.eye(3, 4), (n, len(mechanism.bodies), 1, 1)),
        tuple(body.name for body in beams),
        np.tile(np.reshape([(0.0, body.beam.length) for body in beams], (-1, 2)), (n, 1, 1)),
        np.zeros((n, len(beams), 2, 6)),
        np.zeros((n, len(ENERGIES))),
    )
