"""sarrus mjcf"""

from pathlib import Path
from typing import Annotated

import typer

from sarrus.cli.options import Json, Model, Set, assignments
from sarrus.cli.output import print_json


def command(
    model: Model,
    out: Annotated[Path, typer.Option("--out", metavar="DIR", help="The folder to write into.")] = Path(),
    settings: Set = None,
    as_json: Json = False,
) -> None:
    """Write a model as MJCF, for MuJoCo, with rigid links and its loops closed by equalities."""
    from sarrus.api.write_mjcf import write_mjcf

    path = write_mjcf(model, out, parameters=assignments(settings, "--set"))
    if as_json:
        print_json({"mjcf": str(path)})
    else:
        print(f"Wrote {path}")
