"""The decorator for the solver's hot loops."""

import hashlib
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
from numba.typed import List

Function = TypeVar("Function", bound=Callable[..., Any])

_FOLDER = Path(__file__).parent
# Numba notices a change to a function's own file only, not to the files of those that it calls.
_VERSION = hashlib.sha256(b"".join(map(Path.read_bytes, sorted(_FOLDER.glob("*.py"))))).hexdigest()[:12]
_OPTIONS: dict[str, Any] = {
    "fastmath": {"reassoc", "contract", "nsz", "arcp"},
    "error_model": "numpy",
    "no_cfunc_wrapper": True,
}


def kernel(function: Function) -> Function:
    """Compiled for other kernels to call."""
    options: dict[str, Any] = {"no_cpython_wrapper": True, **_OPTIONS}
    return cast(Function, numba.njit(**options)(function))


def entry(function: Function) -> Function:
    """Compiled for Python to call, and kept on disk for the next run."""
    function.__qualname__ += f"_{_VERSION}"
    try:
        return cast(Function, numba.njit(cache=True, **_OPTIONS)(function))
    except RuntimeError:  # there is nowhere to write a cache
        return cast(Function, numba.njit(**_OPTIONS)(function))


def bound(function: Any, arrays: tuple[Any, ...], example: Any) -> Callable[[Any], Any]:
    """An entry of (box, argument) as a function of an argument like `example`, with `box[0]` as `arrays`.

    Python would otherwise spend longer handing over the arrays than the solver spends on them.
    """
    box = _boxed(arrays)
    return partial(function.compile((numba.typeof(box), numba.typeof(example))), box)


@entry
def _boxed(item: Any) -> Any:
    box = List()
    box.append(item)
    return box
