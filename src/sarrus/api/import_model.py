"""Reading another program's robot file."""

from pathlib import Path

from sarrus.formats.importing import Imported, import_file
from sarrus.formats.importing.comments import opening_comment
from sarrus.formats.model_file import write_model


def import_model(
    file: str | Path, out: str | Path | None = None, *, output_frame: str | None = None
) -> Imported:
    """The mechanism in a URDF, SDF or MJCF file, with what was changed and what was left out.

    With `out`, it is also written there as a model file. `output_frame` names the link, frame or site
    that results refer to.
    """
    imported = import_file(Path(file), output_frame)
    if out is not None:
        write_model(imported.mechanism, out, opening_comment(imported, Path(file).name))
    return imported
