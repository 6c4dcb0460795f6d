"""The report of a study, and the drawing of a model, each as one HTML file that needs no network."""

from collections.abc import Mapping
from functools import cache, partial
from importlib import resources
from itertools import compress
from typing import Any

import jinja2
import numpy as np
from markupsafe import Markup

from sarrus.kinematics import Coordinates, Pose
from sarrus.report import wording
from sarrus.report.listing import model_tables
from sarrus.report.packing import script_json
from sarrus.report.peaks import peak_tables
from sarrus.report.plots.data import chart_data, points_within
from sarrus.report.plots.overlays import topics_of
from sarrus.report.plots.style import COLOURS, GRID, INK
from sarrus.report.provenance import inputs_of, shareable, versions
from sarrus.report.view.data import view_data
from sarrus.studies.result import Scene, StudyResult, Table

SIZE_LIMIT = 9_800_000  # bytes


def report_html(result: StudyResult) -> str:
    result = shareable(result)
    topics = topics_of(result)
    exhibits = [exhibit for exhibit in result.exhibits if not isinstance(exhibit, Table)]
    charts = [*exhibits, *(plot for topic in topics for plot in topic.plots)]
    slots = {id(chart): slot for slot, chart in enumerate(charts)}
    render = partial(
        _render,
        "report.html",
        result=result,
        mechanism=result.mechanism,
        topics=topics,
        exhibits=exhibits,
        slots=lambda group: " ".join(str(slots[id(chart)]) for chart in group),
        tables=[exhibit for exhibit in result.exhibits if isinstance(exhibit, Table)],
        peaks=peak_tables(result),
        inputs=inputs_of(result),
        view=view_data(result.mechanism, result.scene),
        plotly=_plotly() if charts else "",
    )
    room = SIZE_LIMIT - _size(render(plots=None))
    share = 0.8  # the first guess leaves the rest of the room for names and captions
    while True:
        points = points_within(charts, share * room)
        data = [chart_data(chart, points) for chart in charts]
        page = render(plots={"charts": data, "colours": COLOURS, "ink": INK, "grid": GRID})
        if _size(page) <= SIZE_LIMIT or share < 0.01:
            return page
        share *= 0.6


def model_html(pose: Pose, at: Mapping[str, float]) -> str:
    """The model at a pose, with tables of what was read. `at` holds the coordinates that were asked for."""
    view = view_data(pose.mechanism, Scene(np.zeros(1), pose.q[None]))
    angles = list(compress(at, Coordinates(pose.linkage, at).is_angle))
    return _render(
        "model.html", mechanism=pose.mechanism, at=at, angles=angles, view=view, tables=model_tables(pose)
    )


def _render(template: str, **values: Any) -> str:
    return _environment().get_template(template).render(**values)


def _size(page: str) -> int:
    return len(page.encode(errors="replace"))


@cache
def _environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader("sarrus.report", "assets"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters.update(
        number=wording.number,
        share=wording.share,
        counted=wording.counted,
        listed=wording.listed,
        script_json=lambda data: Markup(script_json(data)),
    )
    environment.globals.update(asset=partial(_packaged, "sarrus.report", "assets"), versions=versions())
    return environment


def _plotly() -> Markup:
    return _packaged("plotly", "package_data", "plotly.min.js")


def _packaged(package: str, folder: str, name: str) -> Markup:
    return Markup((resources.files(package) / folder / name).read_text(encoding="utf-8"))
