"""sarrus new"""

from pathlib import Path
from typing import Annotated

import typer

from sarrus.cli.options import Json
from sarrus.cli.output import print_json, print_text
from sarrus.errors import InputError


def command(
    name: Annotated[str, typer.Argument(metavar="NAME", help="The file to write; .yaml is added.")],
    original: Annotated[
        str, typer.Option("--from", metavar="MODEL", help="A bundled model or study, or a file.")
    ] = "stewart",
    study: Annotated[
        bool, typer.Option("--study", help="Take the study, where a model has the same name.")
    ] = False,
    as_json: Json = False,
) -> None:
    """Start a file from a commented copy of a model or study."""
    from sarrus.formats.output import create_file
    from sarrus.formats.starters import starter_text

    path = Path(name if name.lower().endswith((".yaml", ".yml")) else f"{name}.yaml")
    if path.name.startswith("."):
        raise InputError(f"'{name}' names no file: give a name, such as my_robot")
    create_file(path, starter_text(original, path, study))
    if as_json:
        print_json({"file": str(path.resolve())})
    else:
        print_text(f"Wrote {path}. Its opening comment says what to try next.")
