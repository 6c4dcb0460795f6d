"""Colours and lines, the same on the page and in images. The colours suit colour-blind readers."""

from dataclasses import dataclass

from sarrus.studies.result import Curve, Plot

COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#6a51a3", "#7f5539")
MARK_COLOURS = ("#dfe3e8", "#d7263d", "#f4a6d7", "#8c6d46")
INK = "#1d2733"
GRID = "#e6e9ed"

_DASHES = ("dash", "dot", "dashdot")


@dataclass(frozen=True)
class Line:
    """`width` is in pixels, and `dash` one of Plotly's names."""

    colour: str
    dash: str = "solid"
    width: float = 1.8
    opacity: float = 1.0


def line_of(curve: Curve, plot: Plot) -> Line:
    index = names_of(plot).index(curve.name)
    colour = COLOURS[index % len(COLOURS)]
    if len(sources_of(plot)) > 1:
        return source_line(curve.source, plot, colour)
    return Line(colour, ("solid", *_DASHES)[index // len(COLOURS) % (1 + len(_DASHES))])


def source_line(source: str, plot: Plot, colour: str = INK) -> Line:
    """The first source is a broad pale band, so that it still shows under another that agrees with it."""
    index = sources_of(plot).index(source)
    if index == 0:
        return Line(colour, width=4.5, opacity=0.35)
    return Line(colour, _DASHES[(index - 1) % len(_DASHES)], 1.6)


def legend_of(plot: Plot) -> list[tuple[str, Line]]:
    """A colour for each name, then a line for each source where there are several."""
    sources = sources_of(plot)
    if len(sources) == 1:
        return list({curve.name: line_of(curve, plot) for curve in plot.curves}.items())
    names = [(name, Line(COLOURS[index % len(COLOURS)])) for index, name in enumerate(names_of(plot))]
    return names + [(source, source_line(source, plot)) for source in sources]


def names_of(plot: Plot) -> list[str]:
    return list(dict.fromkeys(curve.name for curve in plot.curves))


def sources_of(plot: Plot) -> list[str]:
    return sorted(dict.fromkeys(curve.source for curve in plot.curves), key=lambda name: name != "analytic")
