import numpy as np
import pytest

from sarrus.kinematics import Pose
from sarrus.model import Actuator, Beam, Body, Joint, Material, Mechanism, Output, Section
from sarrus.studies.result import Check, ModeShape, Scene, StudyResult


def arm(names, length=0.2):
    """An open chain of beams along x. The first joint turns about z, and the others about y."""
    steel, rod = Material(2e11, 0.3, 7850), Section.circle(0.02)
    points = np.outer(np.arange(len(names) + 1), [length, 0, 0])
    bodies = [Body(f"link{n}", beam=Beam.uniform(*points[n : n + 2], rod, steel)) for n in range(len(names))]
    chain = ["ground", *(body.name for body in bodies)]
    joints = [
        Joint(name, "R", chain[n : n + 2], points[n], [[0, 1, 0] if n else [0, 0, 1]], actuator=Actuator())
        for n, name in enumerate(names)
    ]
    return Mechanism("arm", bodies, joints, Output(chain[-1], points[-1]))


def swing(names=("shoulder", "elbow"), rows=201, noise=0.0):
    """The arm turns a quarter about z in 1 s, under a force of [3, 0, 4] N on every joint.

    Its first link bends as a cantilever with a tip load does, by 1 mm, and so does its one mode.
    """
    mechanism, t, random = arm(names), np.linspace(0, 1, rows), np.random.default_rng(0)
    q = np.zeros((rows, len(names)))
    q[:, 0] = np.pi / 2 * t
    wrench = np.array([3.0, 0, 4, 0, 0, 0])
    analytic = {"t": t}
    for index, name in enumerate(names):
        analytic |= {f"q.{name}": q[:, index], f"effort.{name}": 2 * t}
        for component, value in zip(("fx", "fy", "fz", "mx", "my", "mz"), wrench, strict=True):
            analytic[f"reaction.{name}.{component}"] = value + noise * random.normal(size=rows)
    simulated = {
        name: values + (name != "t") * noise * random.normal(size=rows) for name, values in analytic.items()
    }

    frames = np.linspace(0, rows - 1, min(rows, 101)).astype(int)
    poses = Pose(Pose.home(mechanism).linkage, q[frames])
    points = np.stack([poses.point(1, np.array([x, 0, 0])) for x in (0.0, 0.2)], axis=1)
    twists = np.zeros((len(frames), 2, 6))
    twists[:, 1, 2], twists[:, 1, 3:] = 1e-3, -1.5e-3 / 0.2 * poses.R[:, 1, :, 1]
    scene = Scene(
        t[frames],
        q[frames],
        {"link0": (points, twists)},
        np.tile(wrench, (len(frames), len(names), 1)),
        (ModeShape(12.5, {"link0": (points[0], twists[0])}),),
    )
    checks = (Check("efforts", 0.001, 0.005, f"effort.{names[0]} at 0.5 s"),)
    tables = {"analytic": analytic, "simulated": simulated}
    return StudyResult("swing", "track", mechanism, checks, tables, scene=scene)


@pytest.fixture(scope="session", name="swing")
def swing_fixture():
    return swing
