"""sarrus import"""

from pathlib import Path
from typing import Annotated

import typer

from sarrus.cli.options import Json
from sarrus.cli.output import print_json, print_text


def command(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A URDF, SDF or MJCF file.")],
    out: Annotated[Path, typer.Option("--out", metavar="MODEL", help="The model file to write.")] = Path(
        "model.yaml"
    ),
    output_frame: Annotated[
        str | None,
        typer.Option(metavar="NAME", help="The link, frame or site that results refer to."),
    ] = None,
    as_json: Json = False,
) -> None:
    """Turn a URDF, SDF or MJCF file, loops and all, into a model."""
    from sarrus.api.import_model import import_model

    imported = import_model(file, out, output_frame=output_frame)
    mechanism = imported.mechanism
    bodies, joints = len(mechanism.bodies) - 1, len(mechanism.joints)
    driven = [joint.name for joint in mechanism.actuated]
    if as_json:
        counts = {"bodies": bodies, "joints": joints, "loops": joints - bodies}
        notes = {"home": imported.home, "changed": imported.changed, "left_out": imported.left_out}
        summary = {"actuators": driven, "output": mechanism.output.body}
        print_json({"model": str(out.resolve()), "format": imported.format, **counts, **summary, **notes})
        return
    print_text(f"Wrote {out}: {bodies} moving bodies, {joints} joints, {joints - bodies} loop(s).")
    print_text(f"Driven: {', '.join(driven) or 'nothing'}.")
    print_text(f"Output: {mechanism.output.body} (--output-frame changes it).")
