import math
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from sarrus.cli.options import Json, Set, assignments
from sarrus.cli.output import foreign_output_dropped, print_json, print_text
from sarrus.cli.tables import print_table
from sarrus.progress import listener
from sarrus.report.wording import counted, listed

if TYPE_CHECKING:
    from sarrus.studies.result import Check, StudyResult


def command(
    study: Annotated[str, typer.Argument(metavar="STUDY", help="A study file, or a bundled study's name.")],
    out: Annotated[
        Path, typer.Option(metavar="DIR", help="The folder for the tables and the report.")
    ] = Path("out"),
    parameters: Set = None,
    gui: Annotated[
        bool, typer.Option("--gui", help="Show the simulation live in PyBullet's window.")
    ] = False,
    plots: Annotated[
        str | None, typer.Option(metavar="png|svg", help="Save every plot as a picture too.")
    ] = None,
    scheduler: Annotated[
        str | None, typer.Option(metavar="ADDRESS", help="Run a sweep or a map on this Dask cluster.")
    ] = None,
    as_json: Json = False,
) -> None:
    """Run a study: size its parts, and cross-check the analysis against the simulation.

    Exits with 1 if the cross-check misses, or else with 3 if a limit under `require` is missed.
    """
    with foreign_output_dropped():
        from sarrus.api.run import run

        overrides, progress = assignments(parameters, "--set"), listener.get()
        result = run(
            study, out, gui=gui, plots=plots, scheduler=scheduler, progress=progress, parameters=overrides
        )
    if as_json:
        checks = [_check_json(check) for check in result.checks]
        report = str((out / "report.html").resolve())
        print_json(
            {
                **result.summary,
                "passed": result.passed,
                "checks": checks,
                "alarms": [vars(alarm) for alarm in result.alarms],
                "requirements": [{**vars(limit), "met": limit.met} for limit in result.requirements],
                "notes": result.notes,
                "report": report,
            }
        )
    else:
        _print(result, out)
    raise typer.Exit(result.exit_status)


def _check_json(check: "Check") -> dict[str, Any]:
    """JSON has no NaN or infinity, and scripts compare the error with the tolerance."""
    error = check.error if math.isfinite(check.error) else sys.float_info.max
    return {**vars(check), "error": error, "status": check.status, "passed": check.passed}


def _print(result: "StudyResult", out: Path) -> None:
    """What the mechanism does, then the user's limits, then the cross-check."""
    from sarrus.report import verdict
    from sarrus.report.units import in_model_units

    result = in_model_units(result)
    for alarm in result.alarms:
        print_text(f"ALARM: {alarm.text}\n")
    for table in result.sizing:
        rows = table.rows[: table.lead]
        part = (
            f" ({len(rows)} of {len(table.rows)}: the report has all)" if len(rows) < len(table.rows) else ""
        )
        print_table(table.title + part, table.header, rows, figures=4)
        if table.caption and table.header[0] == "Quantity":
            print_text(f"{table.caption}\n")
    tables = list(verdict.headline_tables(result))
    if result.requirements:
        tables.append(verdict.limits_table(result))
    if doubtful := [check for check in verdict.worst_first(result.checks) if check.status != "agrees"]:
        tables.append(verdict.checks_table(doubtful))
    for table in tables:
        print_table(table.title, table.header, table.rows)
    for note in result.notes:
        print_text(f"{note}\n")
    # A terminal shows the end of a long text, so the worst news is repeated there.
    if result.alarms:
        kinds = list(dict.fromkeys(alarm.kind for alarm in result.alarms))
        print_text(f"{counted(len(result.alarms), 'ALARM', 'ALARMS')} above: {listed(kinds)}.")
    if missed := [limit.name for limit in result.requirements if not limit.met]:
        print_text(f"Limits MISSED: {listed(missed)}.")
    if result.checks:
        cross = verdict.cross_check_verdict(result)
        print_text(f"Cross-check {cross.word.upper()}. {cross.text}")
    print_text(f"Report: {out / 'report.html'}")
