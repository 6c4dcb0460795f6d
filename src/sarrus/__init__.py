"""Forces, stiffness and mobility of overconstrained mechanisms, cross-checked in PyBullet.

The names here are the public interface. Everything in the subpackages may change.
"""

import importlib
from typing import Any

from sarrus.errors import InputError, NoSolutionError, SarrusError, SarrusWarning

# Loaded on first use, so that the command line starts quickly.
_FUNCTIONS = (
    "attach",
    "import_model",
    "load",
    "mobility",
    "modes",
    "pose",
    "run",
    "show",
    "statics",
    "stiffness",
    "write_mjcf",
    "write_urdf",
)

__all__ = ["InputError", "NoSolutionError", "SarrusError", "SarrusWarning", *_FUNCTIONS]


def __getattr__(name: str) -> Any:
    if name not in _FUNCTIONS:
        raise AttributeError(f"module 'sarrus' has no attribute '{name}'")
    return getattr(importlib.import_module(f"sarrus.api.{name}"), name)
