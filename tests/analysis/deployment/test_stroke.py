import re

import numpy as np
import pytest
from sprung import X, parallelogram, refitted, slider

import sarrus
from sarrus.errors import InputError
from sarrus.model import Friction, Spring

DOWNHILL = -10 * X  # the 2 kg block weighs 20 N


def test_arrival_margin_and_ledger_of_a_lifted_block():
    block = slider(gravity=DOWNHILL, spring=Spring(50, 75), friction=Friction(5), limits=(0, 0.5))
    found = sarrus.deploy(block, 0.5, rows=25)
    stroke = found.stroke
    # x = 1 - cos 5 t
    assert found.time == pytest.approx(np.pi / 15)
    assert stroke.ratios == pytest.approx((75 - 50 * stroke.positions) / 25)
    assert stroke.positions[[0, -1]] == pytest.approx([0, 0.5])
    ledger = {name: values[-1] for name, values in found.energy.items() if abs(values[-1]) > 1e-6}
    assert ledger == pytest.approx({"gravity": 10, "spring": -31.25, "friction": 2.5, "impact": 18.75})
    assert sum(found.energy.values()) == pytest.approx(0, abs=1e-6)


@pytest.mark.parametrize(
    ("fittings", "words"),
    [
        ({"spring": Spring(50, 22), "friction": Friction(5)}, "friction holds it.*friction -5, weight -20"),
        ({"spring": Spring(50, 10)}, "pushed the wrong way"),
        ({"spring": Spring(50, 30)}, r"turns back at x = 0\.(4|39)"),
        ({"spring": Spring(50, 30), "friction": Friction(5)}, r"sticks at x = 0\.(2|19)"),
        ({"spring": Spring(50, 60, 200)}, "still on its way.*Allow longer"),
        ({"spring": Spring(1, 10), "limits": (-0.3, 0.5)}, "springs are overpowered"),
    ],
)
def test_a_stall_says_where_and_why(fittings, words):
    found = sarrus.deploy(slider(gravity=DOWNHILL, **{"limits": (0, 0.5)} | fittings), 0.7, rows=70)
    assert found.time is None
    assert re.search(words, found.stroke.stall)


def test_a_dead_centre_does_not_start():
    crank = parallelogram(np.pi / 2, limits=(-1, 1))
    found = sarrus.deploy(crank, 1.0, load=[0, -5, 0, 0, 0, 0], rows=5)
    assert "dead centre" in found.stroke.stall


def test_a_latch_that_locks_the_others_out_completes_the_deployment():
    links = refitted(parallelogram(1.0, spring=Spring(preload=1.0), latch=0.25), d={"latch": 0.3})
    assert sarrus.deploy(links, 0.6, rows=5).time == pytest.approx(0.5)


def test_a_stop_in_the_way_of_the_latch_is_named():
    links = refitted(parallelogram(1.0, spring=Spring(preload=1.0), latch=0.3), d={"limits": (0, 0.25)})
    assert "a = 0.25 rad (t = 0.6 s) by the end stop of d" in sarrus.deploy(links, 0.6, rows=2).stroke.stall


def test_reactions_hold_the_inertia_and_then_the_stop():
    block = slider(gravity=DOWNHILL, spring=Spring(50, 75), limits=(0, 0.5))
    found = sarrus.deploy(block, 0.5, rows=5)
    assert found.loads.reactions[[0, -1], 0, 0] == pytest.approx([75, 20])
    assert found.loads.efforts["x"][-1] == pytest.approx(50)


def test_a_duration_must_be_positive():
    with pytest.raises(InputError, match="duration"):
        sarrus.deploy(slider(), 0.0)
