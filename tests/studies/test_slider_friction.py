import numpy as np
import pytest
from support import run_model

import sarrus

SLIDER_CRANK = """
bodies:
  crank: {mass: 1, com: [0.03, 0.04, 0], inertia: [0.001, 0.001, 0.001]}
  rod: {mass: 1, com: [0.2, 0.04, 0], inertia: [0.001, 0.01, 0.01]}
  piston: {mass: 1, com: [0.35, 0, 0], inertia: [0.001, 0.001, 0.001]}
joints:
  a: {type: R, bodies: [ground, crank], at: origin, axis: ez, spring: {stiffness: 0.5, preload: 2}}
  b: {type: R, bodies: [crank, rod], at: [0.06, 0.08, 0], axis: ez}
  c: {type: R, bodies: [rod, piston], at: [0.35, 0, 0], axis: ez}
  p: {type: P, bodies: [ground, piston], at: [0.35, 0, 0], axis: ex, friction: {coefficient: 0.2}}
output: {body: piston, at: [0.35, 0, 0]}
"""


def released(folder, gravity):
    return run_model(folder, f"gravity: {gravity}{SLIDER_CRANK}", "deploy", "links: rigid\nduration: 0.15")


def test_a_planar_slider_on_rigid_links_obeys_coulombs_law(tmp_path):
    result = released(tmp_path, [0, -9.81, 0])
    assert result.passed
    for table in result.tables.values():
        along, across = table["reaction.p.fx"][10:], np.abs(table["reaction.p.fy"][10:])
        assert along == pytest.approx(0.2 * across, abs=1e-3 * across.max())


def test_friction_from_an_undetermined_force_is_refused(tmp_path):
    with pytest.raises(sarrus.NoSolutionError, match="friction at joint 'p'"):
        released(tmp_path, [0, -9.81, -5])
