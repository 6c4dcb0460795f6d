from pathlib import Path
from typing import Annotated

import typer

from sarrus.cli.options import Json, Model, Set, assignments
from sarrus.cli.output import print_json


def command(
    model: Model,
    out: Annotated[Path, typer.Option(metavar="DIR", help="The folder for the URDF and its meshes.")],
    rigid: Annotated[
        bool, typer.Option("--rigid/--flexible", help="Beams as rigid links, or as springs.")
    ] = False,
    spans: Annotated[int, typer.Option(help="Spans of spring joints in each beam.")] = 1,
    parameters: Set = None,
    as_json: Json = False,
) -> None:
    """Write a URDF, with the loop closures and springs in extra elements."""
    from sarrus.api.write_urdf import write_urdf
    from sarrus.studies.inputs import as_typed

    path = write_urdf(as_typed(model, assignments(parameters, "--set")), out, flexible=not rigid, spans=spans)
    if as_json:
        print_json({"urdf": str(path.resolve())})
    else:
        print(path)
