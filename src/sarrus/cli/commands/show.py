"""`sarrus show`."""

from pathlib import Path
from typing import Annotated

import typer

from sarrus.cli import options
from sarrus.cli.output import print_written

Out = Annotated[
    Path | None,
    typer.Option(metavar="FILE", help="Ends in .html, .png or .svg. Default: the model's name with .html."),
]


def command(
    model: options.Model,
    at: options.At = None,
    out: Out = None,
    parameters: options.Set = None,
    as_json: options.Json = False,
) -> None:
    """Draw a model with its joint names and axes."""
    from sarrus.api.show import show

    path = show(
        model, out, at=options.assignments(at, "--at"), parameters=options.assignments(parameters, "--set")
    )
    print_written("file", path, as_json)
