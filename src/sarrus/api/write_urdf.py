from pathlib import Path

from sarrus.formats.output import write_files
from sarrus.simulation.urdf import urdf_of
from sarrus.studies.inputs import ModelSource, prepared


def write_urdf(
    model: ModelSource, out: str | Path, *, flexible: bool = True, spans: int = 1, clearance: bool = False
) -> Path:
    """Write the model's URDF and meshes into the folder `out`, and return the URDF's path.

    With `flexible`, each beam becomes `spans` or more spans of spring joints. Joints are ideal, unless
    `clearance` gives their gaps joints of their own.
    """
    files = urdf_of(prepared(model), flexible, spans, clearance)
    write_files(out, files)
    return Path(out, next(iter(files)))
