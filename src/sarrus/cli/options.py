"""Arguments that several commands share."""

from typing import Annotated

import typer

from sarrus.errors import InputError

Model = Annotated[str, typer.Argument(metavar="MODEL", help="A model file, or a bundled model's name.")]
Json = Annotated[bool, typer.Option("--json", help="Print one JSON object, in SI units.")]
Set = Annotated[
    list[str] | None,
    typer.Option("--set", metavar="NAME=VALUE", help="Override a parameter. Repeatable."),
]
At = Annotated[
    list[str] | None,
    typer.Option(
        "--at",
        metavar="JOINT=VALUE",
        help="First move a joint, or output.x ... output.rz, from home: a=30deg. "
        "A plain number is in m or rad. Repeatable.",
    ),
]


def assignments(items: list[str] | None, option: str) -> dict[str, str]:
    """The NAME=VALUE pairs of a repeatable option."""
    pairs: dict[str, str] = {}
    for item in items or []:
        name, _, value = (part.strip() for part in item.rpartition("="))
        if not name or not value:
            raise InputError(f"{option} takes NAME=VALUE, not '{item}'")
        if name in pairs:
            raise InputError(f"{option} gives '{name}' twice: keep one")
        pairs[name] = value
    return pairs
