"""Figures as the data that `assets/plots.js` draws with plotly.js."""

from collections.abc import Sequence
from dataclasses import asdict

import numpy as np

from sarrus.report.packing import BYTES_PER_FLOAT, BYTES_PER_LEVEL, Data, floats, levels
from sarrus.report.plots.gaps import Figure, boundary, cell_edges, full_caption
from sarrus.report.plots.overlays import Overlay
from sarrus.report.plots.reduction import binned, pooled, thinned
from sarrus.report.plots.style import MARK_COLOURS, legend_of, line_of
from sarrus.studies.result import Curve, HeatMap, Histogram, Plot

_MOST_POINTS = 4000
_CELLS_PER_POINT = 25  # a heat map's allowance of cells beside a curve's of points


def points_within(figures: Sequence[Figure], room: float) -> int:
    """The most points that each curve may keep, for all the figures' numbers to fit in `room` bytes."""
    wanted, costs = [], []
    for figure in figures:
        if isinstance(figure, HeatMap):
            wanted.append(figure.values.size / _CELLS_PER_POINT)
            costs.append(_CELLS_PER_POINT * (BYTES_PER_FLOAT + 1))
        elif isinstance(figure, Plot):
            curves = (*figure.curves, *_differences(figure))
            wanted += [len(curve.y) for curve in curves]
            x_cost = BYTES_PER_LEVEL if isinstance(figure, Overlay) else BYTES_PER_FLOAT
            costs += [BYTES_PER_FLOAT + x_cost] * len(curves)
    points = _MOST_POINTS
    while points > 4 and np.minimum(wanted, points) @ costs > room:
        points = int(0.9 * points)
    return points


def figure_data(figure: Figure, points: int) -> Data:
    if isinstance(figure, HeatMap):
        figure = pooled(figure, _CELLS_PER_POINT * points)
        body = _heat_map(figure)
    else:
        body = _plot(figure, points) if isinstance(figure, Plot) else _histogram(figure)
    return {"title": figure.title, "caption": full_caption(figure), "xLabel": figure.x_label, **body}


def _plot(plot: Plot, points: int) -> Data:
    legend = legend_of(plot)
    lines = list(dict.fromkeys([*(line for _, line in legend), *(line_of(c, plot) for c in plot.curves)]))
    pack_x = levels if isinstance(plot, Overlay) else floats

    def packed(curves: tuple[Curve, ...]) -> list[list[object]]:
        return [
            [c.name, c.source, lines.index(line_of(c, plot)), int(c.markers), pack_x(c.x), floats(c.y)]
            for c in (thinned(curve, points) for curve in curves if np.isfinite(curve.y).any())
        ]

    return {
        "kind": "plot",
        "yLabel": plot.y_label,
        "differenceLabel": plot.difference_label if isinstance(plot, Overlay) else "",
        "lines": [list(asdict(line).values()) for line in lines],
        "legend": [[name, lines.index(line)] for name, line in legend],
        "curves": packed(plot.curves),
        "differences": packed(_differences(plot)),
    }


def _differences(plot: Plot) -> tuple[Curve, ...]:
    return plot.differences if isinstance(plot, Overlay) else ()


def _heat_map(heat_map: HeatMap) -> Data:
    marks = [
        {"name": name, "colour": MARK_COLOURS[index % len(MARK_COLOURS)], "runs": _runs(mask)}
        for index, (name, mask) in enumerate(heat_map.marks.items())
        if mask.any()
    ]
    return {
        "kind": "heatMap",
        "yLabel": heat_map.y_label,
        "valueLabel": heat_map.value_label,
        "x": floats(cell_edges(heat_map.x)),
        "y": floats(cell_edges(heat_map.y)),
        "values": floats(heat_map.values),
        "marks": marks,
        "boundary": [floats(coordinate) for coordinate in boundary(heat_map)],
    }


def _runs(mask: np.ndarray) -> list[list[int]]:
    """Start and end of each run of marked cells, row after row."""
    return np.flatnonzero(np.diff(mask.ravel().astype(int), prepend=0, append=0)).reshape(-1, 2).tolist()


def _histogram(histogram: Histogram) -> Data:
    counts, edges = binned(histogram)
    lines = [[name, float(value)] for name, value in histogram.lines.items() if np.isfinite(value)]
    return {"kind": "histogram", "counts": counts.tolist(), "edges": edges.tolist(), "lines": lines}
