"""sarrus urdf"""

from pathlib import Path
from typing import Annotated

import typer

from sarrus.cli.options import Json, Model, Set, assignments
from sarrus.cli.output import print_written


def command(
    model: Model,
    out: Annotated[
        Path, typer.Option(metavar="DIR", help="The folder for the URDF and its meshes.")
    ] = Path(),
    rigid: Annotated[bool, typer.Option("--rigid", help="Beams as rigid links, not as springs.")] = False,
    spans: Annotated[int, typer.Option(metavar="N", help="Spans of spring joints in each beam.")] = 1,
    clearance: Annotated[bool, typer.Option("--clearance", help="Give the joints their gaps.")] = False,
    parameters: Set = None,
    as_json: Json = False,
) -> None:
    """Write a model as a URDF that carries its closures and springs."""
    from sarrus.api.write_urdf import write_urdf

    overrides = assignments(parameters, "--set")
    path = write_urdf(model, out, flexible=not rigid, spans=spans, clearance=clearance, parameters=overrides)
    print_written("urdf", path, as_json)
