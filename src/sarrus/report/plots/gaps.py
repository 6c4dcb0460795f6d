"""What a chart cannot show, such as where it has no value: said in its caption, and outlined on a map."""

import numpy as np

from sarrus.model import Array
from sarrus.report.plots.style import colour_cap, sources_of
from sarrus.report.wording import listed, number
from sarrus.studies.result import HeatMap, Histogram, Plot

Chart = Plot | HeatMap | Histogram


def cell_edges(centres: Array) -> Array:
    centres = np.asarray(centres, dtype=float)
    if len(centres) == 1:
        return centres[0] + (0.05 * abs(centres[0]) or 0.5) * np.array([-1, 1])
    between = (centres[1:] + centres[:-1]) / 2
    return np.concatenate([[2 * centres[0] - between[0]], between, [2 * centres[-1] - between[-1]]])


def boundary(heat_map: HeatMap) -> Array:
    """(2, points): x and y of the edges between cells with a value and without, parted by NaN."""
    known = np.isfinite(heat_map.values)
    x, y = cell_edges(heat_map.x), cell_edges(heat_map.y)
    row, column = np.nonzero(known[:, 1:] != known[:, :-1])
    upright = [[x[column + 1], y[row]], [x[column + 1], y[row + 1]]]
    row, column = np.nonzero(known[1:] != known[:-1])
    level = [[x[column], y[row + 1]], [x[column + 1], y[row + 1]]]
    ends = np.concatenate([upright, level], axis=-1)
    return np.concatenate([ends, np.full_like(ends[:1], np.nan)]).transpose(1, 2, 0).reshape(2, -1)


def remarks_on(chart: Chart) -> list[str]:
    if isinstance(chart, Histogram):
        missing = int((~np.isfinite(chart.samples)).sum())
        return [f"Undetermined, and left out: {missing:,} of the samples."] if missing else []
    if isinstance(chart, HeatMap):
        blank = ~np.isfinite(chart.values) & ~np.any([*chart.marks.values()], axis=0)
        said = ["Blank cells are undetermined."] if blank.any() else []
        if (cap := colour_cap(chart)) is not None:
            said.append(
                f"Colours stop at {number(cap, 3)}; values reach {number(np.nanmax(chart.values), 3)}."
            )
        return said
    wholly: list[str] = []
    partly: list[str] = []
    for curve in chart.curves:
        known = np.isfinite(curve.y)
        if not known.all():
            name = f"{curve.name} ({curve.source})" if len(sources_of(chart)) > 1 else curve.name
            (partly if known.any() else wholly).append(name)
    remarks = {"Undetermined, so not drawn": wholly, "Undetermined where the curve has gaps": partly}
    return [f"{remark}: {listed(names)}." for remark, names in remarks.items() if names]
