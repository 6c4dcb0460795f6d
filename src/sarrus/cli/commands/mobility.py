"""sarrus mobility"""

from pathlib import Path
from typing import Annotated

import typer

from sarrus.cli.options import Json, Set, assignments
from sarrus.cli.output import print_json, print_text
from sarrus.errors import InputError


def command(
    model: Annotated[
        str, typer.Argument(metavar="MODEL", help="A model or topology file, or a bundled one's name.")
    ],
    explain: Annotated[bool, typer.Option("--explain", help="Show the steps of the POC method.")] = False,
    tolerance: Annotated[
        float | None,
        typer.Option(
            metavar="X", help="The misalignment, in rad or as a share of the size, that counts as rounding."
        ),
    ] = None,
    snap: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write the model with its geometry snapped to exact.")
    ] = None,
    parameters: Set = None,
    as_json: Json = False,
) -> None:
    """What a mechanism can do, and where it is overconstrained."""
    from sarrus.analysis.mobility.summary import Mobility
    from sarrus.api.mobility import mobility
    from sarrus.cli.mobility_text import as_dict, print_mobility, print_poc
    from sarrus.formats.model_file import write_model

    result = mobility(model, tolerance=tolerance, parameters=assignments(parameters, "--set"))
    if snap is not None:
        if not isinstance(result, Mobility):
            raise InputError(f"{model} is a topology, which has no geometry to snap: leave out --snap")
        write_model(result.mechanism, snap, [f"{result.name}, with its geometry snapped to exact."])
    if as_json:
        print_json(as_dict(result))
    elif isinstance(result, Mobility):
        print_mobility(result, explain)
    else:
        print_poc(result, explain)
    if snap is not None and not as_json:
        print_text(f"Wrote {snap}")
