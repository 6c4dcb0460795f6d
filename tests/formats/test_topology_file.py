import numpy as np
import pytest

from sarrus.errors import InputError, SarrusWarning
from sarrus.formats.topology_file import read_topology, topology_root

RPS = [[8, 2, 1, 0, 0], [2, 9, 2, 0, 0], [1, 2, 8, 0, 0], [0, 0, 0, 8, 4], [0, 0, 0, 4, 8]]


@pytest.fixture
def read(tmp_path):
    def read_text(text):
        path = tmp_path / "legs.yaml"
        path.write_text(text, encoding="utf-8")
        return read_topology(topology_root(path))

    return read_text


@pytest.mark.parametrize(
    "leg",
    [
        str(RPS),
        str(np.triu(RPS).tolist()),
        "[[8, 2, 1, 0, 0], [9, 2, 0, 0], [8, 0, 0], [8, 4], [8]]",
        "[R 2 1 0 0, P 2 0 0, R 0 0, R 4, R]",
        "matrix: |\n      8 2 1 0 0\n      9 2 0 0\n      8 0 0\n      8 4\n      8",
        "{joints: R(_|_P)||R-R*R, relations: [2 _|_ 3]}",
        "{joints: r (⊥ p) // r - r * r, relations: [2 orthogonal 3]}",
    ],
)
def test_every_way_to_write_the_papers_rps_leg(read, leg):
    assert read(f"legs:\n  - {leg}\n").legs[0].tolist() == RPS


def test_compound_pairs_are_expanded_as_in_the_paper(read):
    ups, rrc = read("legs: [U_|_PS, R||R||C]").legs
    assert np.diag(ups).tolist() == [8, 8, 9, 8, 8, 8]
    assert (ups[0, 1], ups[1, 2], ups[1, 3], ups[4, 5]) == (2, 2, 1, 4)
    assert (np.diag(rrc).tolist(), rrc[2, 3]) == ([8, 8, 8, 9], 3)


def test_legs_with_one_label_share_their_centre(read):
    topology = read("legs: [{joints: R-R*R, centre: O, count: 2}, R-R*R]")
    assert set(topology.centres) == {frozenset({(0, 1), (0, 2), (1, 1), (1, 2)}), frozenset({(2, 1), (2, 2)})}


def test_a_model_is_not_a_topology():
    assert topology_root("four_bar") is None


def test_the_papers_shorthand_for_a_planar_chain_is_queried(read):
    with pytest.warns(SarrusWarning, match="For a planar chain write"):
        read("legs: [R_|_P||R]")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("legs: []", "from 1 to 16 legs"),
        ("legs: [RRC]", "depends on how R and R lie"),
        ("legs: [R||X]", r"cannot read the leg from '\|\|X'"),
        ("legs: [R||S]", "an S has no axis"),
        ("legs: [SSSSS]", "up to 12 freedoms"),
        (
            "legs:\n- - [8, 1]\n  - [2, 8]",
            r"line 3.*joints 1 and 2 are given as both parallel \(1\) and orthogonal",
        ),
        ("legs: [[[8, 7], [8]]]", "row 1, column 2 must be a relation from 0 to 5"),
        ("legs: [[[8, 1], [1]]]", r"row 2, column 2 must be 8 \(R\) or 9"),
        ("legs: [[[8, 1, 1], [8], [8]]]", "row 2 needs 3 entries, or 2"),
        ("legs: [{joints: R, centre: O}]", "has no centre"),
        ("legs: [{count: 2}]", "either `joints`"),
        ("legs: [R, R]\nbase: [[8]]", "a row for each of the 2 legs"),
        ("legs: [R, R]\nplatform: [[8, 0], [9]]", "that end of leg 2 is 8"),
        ("legs: [R, R]\nbase: paralel", "Did you mean 'parallel'"),
        ("legs: [R, R]\nbase: [1 || 3]", "numbers from 1 to 2"),
        ("legs: [R, R]\nplatfrom: parallel", "Did you mean 'platform'"),
    ],
)
def test_mistakes_are_named(read, text, message):
    with pytest.raises(InputError, match=message):
        read(text)
