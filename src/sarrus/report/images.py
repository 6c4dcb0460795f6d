"""Every plot of a report as a PNG or SVG file, sized for a paper's column and a half."""

import textwrap
from functools import partial
from itertools import cycle
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.colors import ListedColormap
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch
from matplotlib.ticker import LogFormatter

from sarrus.formats.output import safe_file_name
from sarrus.progress import counted
from sarrus.report.canvas import image_of
from sarrus.report.plots.gaps import Chart, boundary, cell_edges, remarks_on
from sarrus.report.plots.overlays import differences_of, topics_of
from sarrus.report.plots.reduction import binned, thinned
from sarrus.report.plots.style import (
    COLOURS,
    INK,
    Line,
    colour_cap,
    difference_line,
    legend_of,
    line_of,
    marks_of,
)
from sarrus.report.units import in_model_units
from sarrus.studies.result import Curve, HeatMap, Histogram, Plot, StudyResult, Table

_SIZE = (5.5, 4.0)  # inches
_DPI = 300
_MOST_POINTS = 4000
_POINTS_PER_PIXEL = 0.75
_DASHES = {"solid": "-", "dash": "--", "dot": ":", "dashdot": "-."}

_Legend = list[tuple[str, Artist]]


def plot_images(result: StudyResult, file_type: str) -> dict[str, bytes]:
    """File names, safe and distinct on any system, to contents. `file_type` is `png` or `svg`."""
    charts: list[Chart] = [plot for topic in topics_of(result) for plot in topic.plots]
    charts += [exhibit for exhibit in in_model_units(result).exhibits if not isinstance(exhibit, Table)]
    images: dict[str, bytes] = {}
    for chart in counted("Drawing the plots", charts):
        stem = safe_file_name(chart.title.casefold())
        name, copy = f"{stem}.{file_type}", 1
        while name in images:
            copy += 1
            name = f"{stem}_{copy}.{file_type}"
        images[name] = chart_image(chart, file_type)
    return images


def chart_image(chart: Chart, file_type: str, dpi: int = _DPI) -> bytes:
    return image_of(partial(_draw, chart), _SIZE, dpi, file_type)


def _draw(chart: Chart, figure: Figure) -> None:
    figure.set_layout_engine("constrained")
    if isinstance(chart, Plot):
        legend = _curves(chart, figure)
    else:
        axes = figure.add_subplot(xlabel=chart.x_label)
        legend = _heat_map(chart, axes) if isinstance(chart, HeatMap) else _histogram(chart, axes)
    # Matplotlib's own wrapping reads dollar signs as TeX.
    figure.suptitle(textwrap.fill(chart.title, 72), fontsize=10)
    if remarks := remarks_on(chart):
        figure.axes[0].set_title("\n".join(remarks), fontsize=7)
    if legend:
        longest = max(len(name) for name, _ in legend)
        shown = figure.legend(
            [handle for _, handle in legend],
            ["-"] * len(legend),
            loc="outside lower center",
            ncols=max(min(len(legend), 76 // (longest + 6)), 1),
            fontsize=8,
        )
        # Set afterwards, because Matplotlib drops a label that starts with an underscore.
        for text, (name, _) in zip(shown.get_texts(), legend, strict=True):
            text.set_text(name)


def _curves(plot: Plot, figure: Figure) -> _Legend:
    label, differences = differences_of(plot)
    rows = figure.subplots(
        1 + bool(differences), sharex=True, squeeze=False, height_ratios=[5, 2][: 1 + bool(differences)]
    )[:, 0]
    for curve in plot.curves:
        _trace(rows[0], curve, line_of(curve, plot), plot.log_x or plot.log_y)
    for curve in differences:
        _trace(rows[1], curve, difference_line(curve, plot))
    for axes, y_label in zip(rows, (plot.y_label, label), strict=False):
        axes.set(ylabel=y_label, xmargin=0.02)
        axes.grid()
    if plot.log_x or plot.log_y:
        rows[0].set(xscale="log" if plot.log_x else "linear", yscale="log" if plot.log_y else "linear")
        for axis, is_log in ((rows[0].xaxis, plot.log_x), (rows[0].yaxis, plot.log_y)):
            if is_log:  # The usual labels are TeX, which is switched off.
                axis.set_major_formatter("{x:g}")
                axis.set_minor_formatter(LogFormatter())
    rows[-1].set_xlabel(plot.x_label)
    figure.align_ylabels()
    return [(name, Line2D([], [], **_keywords(line))) for name, line in legend_of(plot)]


def _trace(axes: Axes, curve: Curve, line: Line, is_log: bool = False) -> None:
    curve = thinned(curve, _MOST_POINTS, is_log)
    axes.plot(curve.x, curve.y, **_keywords(line))


def _keywords(line: Line) -> dict[str, Any]:
    if line.marker:
        return {
            "color": line.colour,
            "linestyle": "",
            "marker": {"circle": "o", "x": "x"}[line.marker],
            "markersize": 4.5,
        }
    width = _POINTS_PER_PIXEL * line.width
    return {"color": line.colour, "linestyle": _DASHES[line.dash], "linewidth": width, "alpha": line.opacity}


def _heat_map(heat_map: HeatMap, axes: Axes) -> _Legend:
    cells = partial(axes.pcolormesh, cell_edges(heat_map.x), cell_edges(heat_map.y), rasterized=True)
    values = cells(np.ma.masked_invalid(heat_map.values), cmap="viridis", vmax=colour_cap(heat_map))
    if np.isfinite(heat_map.values).any():
        axes.figure.colorbar(
            values, label=heat_map.value_label, extend="neither" if colour_cap(heat_map) is None else "max"
        )
    axes.set_ylabel(heat_map.y_label)
    legend: _Legend = []
    for name, colour, mask in marks_of(heat_map):
        cells(np.ma.masked_array(mask, ~mask), cmap=ListedColormap([colour]))
        legend.append((name, Patch(color=colour)))
    edges = boundary(heat_map)
    if edges.size:
        legend.append(("boundary", axes.plot(*edges, color=INK, linewidth=0.9)[0]))
    return legend


def _histogram(histogram: Histogram, axes: Axes) -> _Legend:
    axes.stairs(*binned(histogram), fill=True, color=COLOURS[0], alpha=0.6)
    axes.set_ylabel("Samples (count)")
    lines = zip(histogram.lines.items(), cycle(COLOURS[1:]))
    return [
        (name, axes.axvline(x, color=colour, linestyle="--")) for (name, x), colour in lines if np.isfinite(x)
    ]
