"""Printing: JSON, text, warnings and errors."""

import codecs
import functools
import io
import json
import math
import os
import shutil
import sys
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from textwrap import fill
from typing import Any, TextIO

import typer

from sarrus.cli.progress import showing_progress
from sarrus.errors import SarrusError, SarrusWarning
from sarrus.progress import expecting, report

_SIGNS = str.maketrans({"≥": ">=", "\N{EN DASH}": "-", "²": "^2", "…": "...", "µ": "u", "°": " deg"})
_warned: list[str] = []


def reporting(command: Callable[..., None], stage: str = "Working", advice: str = "") -> Callable[..., None]:
    """Turn a command's warnings into lines on standard error, and its errors into exit status 2.

    A long wait is called `stage`, and `advice` says what would shorten it, until the work itself says more.
    """

    @functools.wraps(command)
    def run(**options: Any) -> None:
        _warned.clear()
        with warnings.catch_warnings():
            warnings.simplefilter("always", SarrusWarning)
            warnings.showwarning = _show_warning
            try:
                with showing_progress(), expecting(advice=advice):
                    report(stage)
                    command(**options)
            except BrokenPipeError:
                raise
            except typer.Exit:
                raise
            except Exception as error:
                # A traceback would exit with 1, which scripts take for a missed cross-check.
                if os.environ.get("SARRUS_TRACEBACK") and not isinstance(error, SarrusError | OSError):
                    raise
                print_text(f"error: {_explained(error)}", sys.stderr)
                if options.get("as_json"):
                    print_json({"error": _explained(error)})
                raise typer.Exit(2) from None
            except KeyboardInterrupt:
                print_text("Interrupted. Earlier results are whole.", sys.stderr)
                raise typer.Exit(130) from None

    return run


def _explained(error: Exception) -> str:
    if isinstance(error, SarrusError | OSError):
        return str(error)
    if isinstance(error, MemoryError):
        return "there is not enough memory. Ask for fewer rows, poses, spans or elements."
    return (
        f"Sarrus itself failed ({type(error).__name__}: {error}). Check the input for extreme values. "
        "To report the fault, run again with SARRUS_TRACEBACK=1 set, and send the output with your files."
    )


def print_json(result: dict[str, Any]) -> None:
    print(json.dumps(_plain({**result, "warnings": _warned}), allow_nan=False))


def print_text(text: str = "", file: TextIO | None = None) -> None:
    """Broken between words to fit a terminal. A file or a pipe gets whole lines, for searching."""
    file = file or sys.stdout
    if file.isatty():
        width = shutil.get_terminal_size().columns
        lines = text.split("\n")
        text = "\n".join(fill(line, width, break_long_words=False, break_on_hyphens=False) for line in lines)
    print(text, file=file)


def print_written(key: str, path: Path, as_json: bool) -> None:
    if as_json:
        print_json({key: str(path.resolve())})
    else:
        print(f"Wrote {path}")


@contextmanager
def foreign_output_dropped() -> Iterator[None]:
    """PyBullet's window prints from a thread of its own, at any time, which would corrupt our JSON."""
    ours = os.dup(1)
    try:
        with Path(os.devnull).open("wb") as nowhere:
            os.dup2(nowhere.fileno(), 1)
        yield
    finally:
        os.dup2(ours, 1)
        os.close(ours)


def survive_any_encoding() -> None:
    """What the output's encoding lacks, as Windows' code pages do, is spelt out and stops nothing."""
    codecs.register_error("sarrus", _spelt_out)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="sarrus")


def _spelt_out(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    letters = error.object[error.start : error.end].translate(_SIGNS)
    return letters.encode("ascii", "backslashreplace").decode(), error.end


def _plain(value: Any) -> Any:
    if hasattr(value, "tolist"):
        value = value.tolist()
    if isinstance(value, dict):
        return {key: _plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    return None if isinstance(value, float) and not math.isfinite(value) else value


def _show_warning(message: Warning | str, *_: Any, **__: Any) -> None:
    if str(message) not in _warned:
        _warned.append(str(message))
        print_text(f"warning: {message}", sys.stderr)
