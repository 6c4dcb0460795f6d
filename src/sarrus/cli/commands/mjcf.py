"""sarrus mjcf"""

from pathlib import Path
from typing import Annotated

import typer

from sarrus.cli.options import Json, Model, Set, assignments
from sarrus.cli.output import print_written


def command(
    model: Model,
    out: Annotated[Path, typer.Option("--out", metavar="DIR", help="The folder to write into.")] = Path(),
    parameters: Set = None,
    as_json: Json = False,
) -> None:
    """Write a model as MJCF, for MuJoCo.

    Its links are rigid, and equalities close its loops.
    """
    from sarrus.api.write_mjcf import write_mjcf

    path = write_mjcf(model, out, parameters=assignments(parameters, "--set"))
    print_written("mjcf", path, as_json)
