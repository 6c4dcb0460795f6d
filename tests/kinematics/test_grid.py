import numpy as np
import pytest

from sarrus.kinematics.grid import interpolated, neighbours


def test_neighbours_do_not_wrap_round_an_edge():
    points, inside = neighbours((3, 4), np.array([3, 5]), np.array([[0, 1], [1, -1]]))
    assert inside.tolist() == [[False, True], [True, True]]
    assert points[inside].tolist() == [6, 6, 8]


@pytest.mark.parametrize("way", [(0, 1), (1, 0), (1, 1)])
def test_a_quintic_is_interpolated_exactly_up_to_the_edges(way):
    x, y = np.indices((15, 15))
    known = (x % 2 == 0) & (y % 2 == 0)
    wanted = np.stack([(x - 0.3 * y) ** 5, x * y], axis=-1).reshape(-1, 2)
    origins = np.flatnonzero(known & (np.abs(x - y) <= 2) & (x < 14) & (y < 14))
    targets = origins + 15 * way[0] + way[1]
    found = interpolated(np.where(known.reshape(-1, 1), wanted, np.nan), known, origins, targets)
    assert found == pytest.approx(wanted[targets], abs=1e-7)
