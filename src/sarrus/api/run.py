"""Running a study, and writing its results."""

from pathlib import Path

from sarrus.compare.beside import Beside, has_second_core
from sarrus.errors import InputError, warn
from sarrus.formats.output import check_writable, own_files, safe_file_name, write_files
from sarrus.formats.study_file import StudyFile, read_study
from sarrus.formats.tables import table_text
from sarrus.progress import Progress, expecting, no_progress, report, reported_to
from sarrus.report.wording import listed
from sarrus.studies.inputs.placing import Values
from sarrus.studies.result import StudyResult
from sarrus.studies.run import LimitError, run_study

_MANY_NUMBERS = 100_000  # whose text takes longer than a fork


def run(
    study: str | Path,
    out: str | Path | None = None,
    *,
    gui: bool = False,
    plots: str | None = None,
    scheduler: str | None = None,
    progress: Progress = no_progress,
    parameters: Values | None = None,
) -> StudyResult:
    """Run a study, as `sarrus run` does.

    Args:
        study: A study file, or a bundled study's name.
        out: A folder for the CSV tables and `report.html`. Absent: nothing is written.
        gui: Show the simulation live in PyBullet's window.
        plots: "png" or "svg", to save every plot in `out` as a picture too.
        scheduler: The address of a Dask cluster, for a sweep or a map.
        progress: Called as `progress(stage, share)` while the work goes on. Stages that run side by
            side take turns.
        parameters: Values that replace the study's own, or else the model's: `{"rod": "18 mm"}`.

    Returns:
        The figures, tables, alarms, limits and checks, in SI. An alarm, a missed limit or a failed
        cross-check is a result and raises nothing: read `alarms`, `meets_requirements` and `passed`.

    Raises:
        InputError: A file is wrong, or `out` cannot be written. The message names the line and the remedy.
        NoSolutionError: The problem has no answer, as when a move is out of reach.
    """
    if plots not in (None, "png", "svg"):
        raise InputError(f"plots are saved as png or svg, not as '{plots}'")
    with reported_to(progress):
        report("Reading the study")
        return _run(read_study(study, parameters), out, gui, plots, scheduler)


def _run(
    file: StudyFile, out: str | Path | None, gui: bool, plots: str | None, scheduler: str | None
) -> StudyResult:
    if out is not None:
        stems = ("analytic", "simulated", safe_file_name(file.kind))
        check_writable(out, (*(f"{stem}.csv" for stem in stems), "report.html"))
    try:
        result = run_study(file, gui, scheduler, None if out is None else Path(out))
    except LimitError as error:
        if out is None:
            raise
        write_files(out, _files(error.result, plots))
        raise InputError(f"{error} The results are in {out}, without the limits.") from None
    if out is not None:
        files = _files(result, plots)
        write_files(out, files)
        if earlier := [name for name in own_files(out, ("*.csv", "plots/*")) if name not in files]:
            warn(
                f"{out} still holds {listed(earlier, 4)} from an earlier run, which the new report does not "
                "describe. Delete them, or give each study a folder of its own."
            )
    return result


def _files(result: StudyResult, plots: str | None) -> dict[str, str | bytes]:
    from sarrus.report.page import report_html

    def tables() -> dict[str, str]:
        return {f"{safe_file_name(name)}.csv": table_text(each) for name, each in result.tables.items()}

    report("Writing the report")
    numbers = sum(len(column) for columns in result.tables.values() for column in columns.values())
    with (
        expecting(advice="ask for fewer `rows` or poses"),
        Beside(tables, has_second_core() and numbers > _MANY_NUMBERS) as texts,
    ):
        files: dict[str, str | bytes] = {"report.html": report_html(result), **texts.result()}
    if plots is not None:
        from sarrus.report.images import plot_images

        files |= {f"plots/{name}": image for name, image in plot_images(result, plots).items()}
    return files
