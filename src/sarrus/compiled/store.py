"""Machine code on disk: in NUMBA_CACHE_DIR if that is set, else beside the source or in the user's cache."""

import hashlib
import os
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

from sarrus.compiled.arguments import Kind

_HERE = Path(__file__).parent


def read(function: Callable[..., Any], kind: Kind) -> bytes | None:
    """None unless a file is whole, and made from today's sources."""
    for path in _paths(function, kind):
        with suppress(OSError):
            seal, _, code = path.read_bytes().partition(b"\n")
            if seal == _seal(function, code):
                return code
    return None


def write(function: Callable[..., Any], kind: Kind, code: bytes) -> None:
    """If no folder takes it, the next run compiles again."""
    for path in _paths(function, kind):
        draft = path.with_suffix(f".{os.urandom(6).hex()}")
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            draft.write_bytes(_seal(function, code) + b"\n" + code)
            draft.replace(path)
            return
        except OSError:
            with suppress(OSError):
                draft.unlink()


def _paths(function: Callable[..., Any], kind: Kind) -> list[Path]:
    source = Path(function.__code__.co_filename)
    key = f"{source} {function.__qualname__} {kind} {_platform()}".encode(errors="replace")
    name = f"{source.stem}.{function.__name__}.{hashlib.sha256(key).hexdigest()[:16]}.code"
    if chosen := os.environ.get("NUMBA_CACHE_DIR"):
        return [Path(chosen) / "sarrus" / name]
    return [source.parent / "__pycache__" / name, _user_cache() / "sarrus" / name]


def _user_cache() -> Path:
    variable = "LOCALAPPDATA" if sys.platform == "win32" else "XDG_CACHE_HOME"
    usual = "~/Library/Caches" if sys.platform == "darwin" else "~/.cache"
    return Path(os.environ.get(variable) or os.path.expanduser(usual))  # noqa: PTH111, which raises with no home


def _seal(function: Callable[..., Any], code: bytes) -> bytes:
    return hashlib.sha256(_sources(Path(function.__code__.co_filename).parent) + code).hexdigest().encode()


@cache
def _sources(folder: Path) -> bytes:
    """Whatever an entry may call or take a constant from."""
    files = [
        *sorted(folder.glob("*.py")),
        *sorted(_HERE.glob("*.py")),
        _HERE.parent / "model" / "friction.py",
    ]
    return hashlib.sha256(b"".join(map(Path.read_bytes, files))).digest()


@cache
def _platform() -> str:
    """All else that the code depends on. A release of llvmlite goes with one minor release of Numba."""
    import llvmlite
    import llvmlite.binding as llvm
    import numpy as np

    features = ""
    with suppress(RuntimeError):
        features = llvm.get_host_cpu_features().flatten()
    settings = sorted(
        s for s in os.environ.items() if s[0].startswith("NUMBA_") and s[0] != "NUMBA_CACHE_DIR"
    )
    versions = sys.version, llvmlite.__version__, np.__version__
    return f"{versions} {llvm.get_process_triple()} {llvm.get_host_cpu_name()} {features} {settings}"
