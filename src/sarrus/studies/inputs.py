"""From what a user names to the mechanism that both the analysis and the simulation get."""

from collections.abc import Mapping
from pathlib import Path

from sarrus.formats.model_file import read_model
from sarrus.model import Mechanism

ModelSource = Mechanism | str | Path


def as_typed(model: ModelSource, parameters: Mapping[str, str | float] | None = None) -> Mechanism:
    return model if isinstance(model, Mechanism) else read_model(model, parameters)


def prepared(model: ModelSource, parameters: Mapping[str, str | float] | None = None) -> Mechanism:
    """The mechanism to compute with."""
    return as_typed(model, parameters)
