from dataclasses import replace

import pytest
from support import case

from sarrus.errors import ModelError
from sarrus.model import Actuator, Body, Joint


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        ({"type": "R", "axes": ([0, 0, 0],)}, "axis is zero"),
        ({"type": "U", "axes": ([0, 0, 1], [0, 0, -2])}, "parallel"),
        ({"type": "H", "axes": ([0, 0, 1],)}, "needs `pitch`"),
        ({"type": "S", "actuator": Actuator()}, "R, P or H"),
        ({"type": "P", "axes": ([0, 0, 1],), "limits": (0.1, 0.2)}, "must include 0"),
    ],
)
def test_impossible_joints_are_refused(fields, words):
    with pytest.raises(ModelError, match=words):
        Joint("j", bodies=("ground", "a"), at=[0, 0, 0], **fields)


def test_a_loose_body_is_named():
    four_bar = case("four_bar")
    with pytest.raises(ModelError, match="'stray'") as raised:
        replace(four_bar, bodies=(*four_bar.bodies, Body("stray")))
    assert raised.value.item == ("bodies", "stray")


def test_a_mechanism_cannot_be_changed_in_place():
    with pytest.raises(ValueError, match="read-only"):
        case("four_bar").joint("a").at[0] = 1.0


def test_only_a_rod_that_ends_at_its_slide_is_telescopic():
    assert [t.body for t in case("wang_2upr_rr_2rpu").telescopes] == ["rod1", "rod2", "rod3", "rod4"]
    assert case("tripteron").telescopes == ()
