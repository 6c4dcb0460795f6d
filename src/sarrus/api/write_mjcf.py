"""Writing a model for MuJoCo."""

from pathlib import Path

from sarrus.errors import warn
from sarrus.formats.mjcf import mjcf_text, not_carried
from sarrus.formats.output import safe_file_name, write_file
from sarrus.studies.inputs import ModelSource, prepared
from sarrus.studies.placing import Values


def write_mjcf(model: ModelSource, out: str | Path, *, parameters: Values | None = None) -> Path:
    """Write NAME.xml into the folder `out`, and return its path. Warnings list what MJCF cannot hold."""
    mechanism = prepared(model, parameters)
    path = Path(out) / f"{safe_file_name(mechanism.name)}.xml"
    write_file(path, mjcf_text(mechanism))
    for line in not_carried(mechanism):
        warn(f"not carried over: {line}")
    return path
