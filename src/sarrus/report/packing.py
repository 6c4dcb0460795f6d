"""Arrays as compact text inside the page. `assets/data.js` unpacks them."""

import base64
import json
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from sarrus.model import Array

Data = dict[str, Any]

BYTES_PER_FLOAT = 4 * 4 / 3
BYTES_PER_LEVEL = 2 * 4 / 3
_TOP_LEVEL = 65535


def floats(values: ArrayLike) -> Data:
    """Seven figures each. Whatever is not finite becomes NaN."""
    values = np.asarray(values, dtype=float)
    return {"f32": _text(np.where(np.abs(values) <= np.finfo(np.float32).max, values, np.nan), "<f4")}


def levels(values: ArrayLike) -> Data:
    """Finite values on 65,536 even levels from the least to the greatest: finer than any screen."""
    values = np.asarray(values, dtype=float)
    low, high = (float(values.min()), float(values.max())) if values.size else (0.0, 0.0)
    step = (high - low) / _TOP_LEVEL or 1.0
    return {"u16": _text(np.rint((values - low) / step), "<u2"), "low": low, "step": step}


def indices(values: Array) -> Data:
    """Whole numbers below 65,536."""
    return {"u16": _text(values, "<u2")}


def script_json(data: Any) -> str:
    """JSON with no `<`, so that no name in it can end the script element that holds it."""
    return json.dumps(data, allow_nan=False, separators=(",", ":")).replace("<", "\\u003c")


def _text(values: Array, dtype: str) -> str:
    return base64.b64encode(values.astype(dtype).tobytes()).decode("ascii")
