"""Models that other people wrote. They are not part of the project, so these tests skip without them."""

import pytest
from support import ROOT

from sarrus.api.import_model import import_model
from sarrus.api.mobility import mobility
from sarrus.api.statics import statics

FOLDER = ROOT.parent / "shared" / "public-models"


@pytest.mark.skipif(not FOLDER.is_dir(), reason="the public models are absent")
@pytest.mark.filterwarnings("ignore::sarrus.errors.SarrusWarning")
@pytest.mark.parametrize(
    ("name", "dof", "rotations"),
    [
        ("urdf-plus/four_bar.urdf", 1, 0),
        ("urdf-plus/planar_leg_linkage.urdf", 2, 1),
        ("gepetto/5bar_linkage_iso6d/robot.urdf", 2, 1),
        ("gepetto/robot_delta/robot.urdf", 2, 0),
        ("gepetto/cassie_like/robot.urdf", 5, 3),
    ],
)
def test_each_has_one_freedom_for_each_motor(tmp_path, name, dof, rotations):
    import_model(FOLDER / name, tmp_path / "model.yaml")
    found = mobility(tmp_path / "model.yaml")
    assert (found.dof, found.instantaneous_dof, found.rotations) == (dof, dof, rotations)
    assert len(statics(tmp_path / "model.yaml").efforts) == dof
