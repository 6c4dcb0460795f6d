from pathlib import Path
from typing import Annotated

import typer

from sarrus.cli.options import Json, Model, Set, assignments
from sarrus.cli.output import print_json
from sarrus.errors import warn


def command(
    model: Model,
    out: Annotated[Path, typer.Option(metavar="DIR", help="The folder for the URDF and its meshes.")],
    rigid: Annotated[
        bool, typer.Option("--rigid/--flexible", help="Beams as rigid links, or as springs.")
    ] = False,
    spans: Annotated[int, typer.Option(help="Spans of spring joints in each beam.")] = 1,
    clearance: Annotated[bool, typer.Option("--clearance", help="Give the joints their gaps.")] = False,
    parameters: Set = None,
    as_json: Json = False,
) -> None:
    """Write a URDF, with the loop closures and springs in extra elements."""
    from sarrus.api.write_urdf import write_urdf
    from sarrus.studies.inputs import as_typed

    mechanism = as_typed(model, assignments(parameters, "--set"))
    path = write_urdf(mechanism, out, flexible=not rigid, spans=spans, clearance=clearance)
    if mechanism.has_gaps and not clearance:
        warn(f"{mechanism.label}: the URDF has ideal joints. Add --clearance to give them their gaps.")
    if as_json:
        print_json({"urdf": str(path.resolve())})
    else:
        print(path)
