from dataclasses import replace

import numpy as np
import pytest
from support import case, moved, random_placement

from sarrus.studies.idle import swinging_note


@pytest.mark.parametrize("name", ["two_sps_p_spring", "two_sps_p", "guo_7ss", "stewart"])
def test_round_or_massless_limbs_do_not_swing(name):
    assert swinging_note(moved(case(name), *random_placement(1))) == []


@pytest.mark.parametrize(
    "change", [{"com": np.array([0.13, -0.065, 0.115])}, {"inertia": np.diag([2, 2, 1]) / 1e3}]
)
def test_a_lopsided_limb_is_named(change):
    mechanism = case("two_sps_p_spring")
    bodies = tuple(replace(b, **change) if b.name == "cylinder1" else b for b in mechanism.bodies)
    (note,) = swinging_note(replace(mechanism, bodies=bodies))
    assert "The mass of cylinder1 is" in note
