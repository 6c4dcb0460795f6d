"""sarrus import"""

from pathlib import Path
from typing import Annotated

import typer

from sarrus.cli.options import Json
from sarrus.cli.output import print_json


def command(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A URDF, SDF or MJCF file.")],
    out: Annotated[Path, typer.Option("--out", metavar="MODEL", help="The model file to write.")] = Path(
        "model.yaml"
    ),
    output: Annotated[
        str | None,
        typer.Option("--output", metavar="NAME", help="The link, frame or site that results refer to."),
    ] = None,
    as_json: Json = False,
) -> None:
    """Turn a URDF, SDF or MJCF file, closed loops included, into a model file."""
    from sarrus.api.import_model import import_model

    imported = import_model(file, out, output=output)
    mechanism = imported.mechanism
    bodies, joints = len(mechanism.bodies) - 1, len(mechanism.joints)
    driven = [joint.name for joint in mechanism.actuated]
    if as_json:
        counts = {"bodies": bodies, "joints": joints, "loops": joints - bodies}
        notes = {"home": imported.home, "changed": imported.changed, "left_out": imported.left_out}
        summary = {"actuators": driven, "output": mechanism.output.body}
        print_json({"model": str(out), "format": imported.format, **counts, **summary, **notes})
        return
    print(f"Wrote {out}: {bodies} moving bodies, {joints} joints, {joints - bodies} loop(s).")
    print(f"Driven: {', '.join(driven) or 'nothing'}. Output: {mechanism.output.body} (--output changes it).")
