"""Reading a model."""

from collections.abc import Mapping
from pathlib import Path

from sarrus.formats.model_file import read_model
from sarrus.model import Mechanism


def load(model: str | Path, *, parameters: Mapping[str, str | float] | None = None) -> Mechanism:
    """The mechanism in a model file, or the bundled one of that name, as typed.

    `parameters` replace the file's own, as `--set` does: `{"radius": "120 mm", "stages": 6}`.
    """
    return read_model(model, parameters)
