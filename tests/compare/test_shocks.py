"""Which instants the peaks leave out, on made-up samples of a beam that strikes a rigid stop."""

from dataclasses import replace

import numpy as np
import pytest
from made_up import blank
from support import case

from sarrus.compare.shocks import Shocks
from sarrus.model.samples import ENERGIES
from sarrus.model.scenario import Scenario

TIMES = np.linspace(0.0, 1.0, 101)


def left_out(bears, lost):
    """The times at which the force in the joint does not count."""
    mechanism = case("four_bar")
    joints = tuple(replace(j, limits=(-1, 1)) if j.name in "bd" else j for j in mechanism.joints)
    mechanism = replace(mechanism, joints=joints)
    samples = blank(mechanism, TIMES)
    samples.stop_efforts[:, mechanism.joint_index["d"]] = bears
    samples.energies[:, ENERGIES.index("kinetic")], samples.energies[:, ENERGIES.index("impact")] = 1.0, lost
    keys = [("force", "d"), ("force", "b")]
    sizes = Shocks(Scenario(mechanism), 0.025).leave_out(samples, keys, np.ones((len(TIMES), 2)))
    return [TIMES[column == 0] for column in sizes.T]


def test_round_off_in_the_lost_energy_is_no_shock():
    noise = 1e-13 * np.random.default_rng(0).normal(size=len(TIMES))
    struck, other = left_out(TIMES > 0.495, (TIMES > 0.495) * (0.1 + noise))
    assert struck == pytest.approx([0.5, 0.51])
    assert not len(other)


def test_a_bounce_between_two_samples_is_a_shock():
    assert left_out(0.0, (TIMES > 0.295) * 0.1)[0] == pytest.approx([0.3, 0.31])
