import numpy as np
import pytest

from sarrus.report.plots.gaps import boundary, remarks_on
from sarrus.report.plots.reduction import binned, pooled, thinned
from sarrus.studies.result import Curve, HeatMap, Histogram


def heat_map(values, **marks):
    rows, columns = values.shape
    return HeatMap("", "", "", "", np.arange(columns), np.arange(rows), values, marks)


@pytest.mark.parametrize("seed", range(20))
def test_thinning_keeps_the_ends_each_spike_and_each_gap(seed):
    random = np.random.default_rng(seed)
    count = random.integers(1000, 50_000)
    x, y = np.arange(count), random.uniform(-1, 1, count)
    spikes = (count * (np.arange(6) + random.uniform(0.2, 0.8, 6)) / 6).astype(int)
    y[spikes] = [5, -7, 3, np.nan, -2, 9]
    thin = thinned(Curve("", x, y), 100)
    assert len(thin.x) <= 100
    assert {0, count - 1, *spikes} <= set(thin.x)
    np.testing.assert_array_equal(thin.y, y[thin.x.astype(int)])
    assert (np.diff(thin.x) > 0).all()


def test_thinning_a_loop_keeps_its_extent_in_x():
    angle = np.linspace(0.3, 0.3 + 2 * np.pi, 100_000)
    thin = thinned(Curve("", np.cos(angle), np.sin(angle)), 40)
    assert [thin.x.min(), thin.x.max(), thin.y.min(), thin.y.max()] == pytest.approx([-1, 1, -1, 1])


def test_pooling_keeps_extremes_and_single_marked_cells():
    values, singular = np.ones((301, 203)), np.zeros((301, 203), bool)
    values[17, 101], values[300, 202], values[150, 7], singular[150, 7] = 9, -4, np.nan, True
    small = pooled(heat_map(values, singular=singular), 1000)
    assert small.values.shape == (len(small.y), len(small.x)) and small.values.size < 1100
    assert (small.values.min(), small.values.max()) == (-4, 9)
    ((row, column),) = np.argwhere(small.marks["singular"])
    assert small.y[row] <= 150 < small.y[row + 1] and small.x[column] <= 7 < small.x[column + 1]


def test_the_boundary_of_a_rectangle_is_its_perimeter():
    values = np.full((6, 8), np.nan)
    values[1:3, 2:7] = 1
    x, y = boundary(heat_map(values))
    assert np.nansum(np.hypot(np.diff(x), np.diff(y))) == 2 * (2 + 5)
    assert (np.nanmin(x), np.nanmax(x), np.nanmin(y), np.nanmax(y)) == (1.5, 6.5, 0.5, 2.5)


def test_blank_cells_are_remarked_on_unless_a_mark_explains_them():
    values = np.array([[1, np.nan]])
    assert remarks_on(heat_map(values)) == ["Blank cells are undetermined."]
    assert remarks_on(heat_map(values, unreachable=np.isnan(values))) == []


def test_one_huge_value_does_not_flatten_a_map_and_is_said():
    values = np.linspace(0, 100, 101)[None]
    assert remarks_on(heat_map(values)) == []
    values[0, -1] = 1e9
    assert remarks_on(heat_map(values)) == ["Colours stop at 95; values reach 1e9."]


@pytest.mark.parametrize("samples", [[1e-9] * 4, [0.0] * 4, [1, 2, 3, 4, np.nan], [1, 1, 1, 1 + 2e-16]])
def test_every_finite_sample_is_in_a_bin(samples):
    counts, edges = binned(Histogram("", "", np.array(samples)))
    assert counts.sum() == 4
    assert edges[0] <= np.nanmin(samples) and np.nanmax(samples) <= edges[-1] and edges[0] < edges[-1]
