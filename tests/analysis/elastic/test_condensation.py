import numpy as np
import pytest
from frames import ROUND, E, L, X, Y, bar, cantilever, joint, mechanism, with_joints
from support import case

from sarrus.analysis.elastic.compliance import OutputCompliance
from sarrus.analysis.elastic.condensation import condensed_compliance
from sarrus.analysis.elastic.structure import Structure
from sarrus.kinematics.pose import Pose
from sarrus.kinematics.workspace import workspace
from sarrus.model import Actuator, Body, JointStiffness

SOFT = {"stiffness": JointStiffness(2e6, 3e6, 4e4)}
MODELS = {
    "beams": lambda: case("tripteron"),
    "idle spins": lambda: case("guo_7ss"),
    "an elastic drive": lambda: with_joints(case("four_bar"), a={"actuator": Actuator(stiffness=300.0)}),
    "elastic joints in a rigid loop": lambda: with_joints(
        case("four_bar").with_rigid_links(), a=SOFT | {"actuator": Actuator(stiffness=300.0)}, d=SOFT
    ),
    "rigid self-stresses": lambda: mechanism(
        [Body("hub"), bar()],
        [
            joint("left", "R", -Y, Y, ("ground", "hub"), actuator=Actuator(stiffness=500.0)),
            joint("right", "R", Y, Y, ("ground", "hub")),
            joint("root", "fixed", bodies=("hub", "bar")),
        ],
    ),
}


def test_a_cantilever_bends_as_in_the_textbook():
    (C,) = condensed_compliance(Structure(Pose.home(cantilever())[None]))
    assert C[5, [1, 5]] == pytest.approx(np.array([L**2 / 2, L]) / (E * ROUND.Iz))


@pytest.mark.parametrize("name", MODELS)
def test_it_gives_what_the_forces_in_the_springs_give(name):
    model = MODELS[name]()
    poses = Pose.home(model)[None]
    if model.actuated:
        poses = Pose(poses.linkage, workspace(model, {model.actuated[0].name: np.linspace(-0.03, 0.04, 5)}).q)
    structure = Structure(poses)
    wanted = OutputCompliance(structure).matrix
    sizes = np.sqrt(np.diagonal(wanted, 0, 1, 2))
    assert np.abs((condensed_compliance(structure) - wanted) / sizes[:, None] / sizes[..., None]).max() < 1e-9


@pytest.mark.parametrize("tilt", [0.0, 1e-17, 0.3])
def test_it_declines_where_a_direction_is_rigid(tilt):
    hinge = joint(
        "root", "R", axis=X + tilt * Y, actuator=Actuator(), stiffness=JointStiffness(2e6, 3e6, 4e4)
    )
    assert condensed_compliance(Structure(Pose.home(mechanism([Body("bar")], [hinge]))[None])) is None
