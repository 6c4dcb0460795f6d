"""From what a user names to the mechanism that both the analysis and the simulation get."""

from collections.abc import Mapping
from pathlib import Path

from sarrus.analysis.snap.decision import snapped
from sarrus.formats.model_file import read_model
from sarrus.model import Mechanism

ModelSource = Mechanism | str | Path


def as_typed(model: ModelSource, parameters: Mapping[str, str | float] | None = None) -> Mechanism:
    return model if isinstance(model, Mechanism) else read_model(model, parameters)


def prepared(model: ModelSource, parameters: Mapping[str, str | float] | None = None) -> Mechanism:
    """The mechanism to compute with: exact, if what was typed is only a rounding of exact geometry."""
    return snapped(as_typed(model, parameters))
