import numpy as np
import pytest
from sprung import ORIGIN, X, Z

import sarrus
from sarrus.analysis.deployment.ringing import ringing
from sarrus.model import Beam, Body, Joint, Material, Mechanism, Output, Section, Spring

SECTION = Section.circle(0.02)
STIFFNESS = 3 * 200e9 * SECTION.Iz  # at the tip of the 1 m cantilever


def whip(gravity=ORIGIN):
    """A 2 kg point on a massless beam. A torque of 4 N m brings it to the latch at 2 m/s."""
    arm = Body("arm", beam=Beam.uniform(ORIGIN, X, SECTION, Material(200e9, 0.3, 0.0)))
    joints = (
        Joint("pin", "R", ("ground", "arm"), ORIGIN, (Z,), spring=Spring(preload=4.0), latch=1.0),
        Joint("weld", "fixed", ("arm", "tip"), X),
    )
    return Mechanism("whip", (arm, Body("tip", 2.0, X)), joints, Output("tip", X), gravity, "euler-bernoulli")


def test_the_latch_peak_is_that_of_a_mass_on_a_spring():
    found = sarrus.deploy(whip(), 1.1, rows=2)
    modes = ringing(found.linkage, found.trajectory, found.impacts[0])
    assert modes.period == pytest.approx(2 * np.pi * np.sqrt(2 / STIFFNESS), rel=1e-4)
    moments = modes.reactions(modes.period / 1000, 500)[:, 0, 5]
    # It meets the latch already bent by the driving force of 4 N.
    assert moments.min() == pytest.approx(-np.hypot(2 * np.sqrt(2 * STIFFNESS), 4), rel=1e-4)
    assert moments[0] == pytest.approx(4 + moments.min() * np.pi / 1000, abs=0.01)


def test_a_weight_released_on_an_unbent_beam_doubles():
    found = sarrus.deploy(whip(-10 * Z), 0.1, rows=2)
    modes = ringing(found.linkage, found.trajectory, None)
    lift = found.loads.reactions[0, 0, 2] + modes.reactions(modes.period / 1000, 1000)[:, 0, 2]
    assert (lift.min(), lift.max()) == pytest.approx((0, 40), abs=0.01)
