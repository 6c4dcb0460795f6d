"""Printing: JSON, tables, warnings and errors."""

import functools
import json
import math
import sys
import warnings
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import typer

from sarrus.errors import SarrusError, SarrusWarning

_warned: list[str] = []


def reporting(command: Callable[..., None]) -> Callable[..., None]:
    """Turn a command's warnings into lines on standard error, and its errors into exit status 2."""

    @functools.wraps(command)
    def run(**options: Any) -> None:
        _warned.clear()
        with warnings.catch_warnings():
            warnings.simplefilter("always", SarrusWarning)
            warnings.showwarning = _show_warning
            try:
                command(**options)
            except BrokenPipeError:
                raise
            except (SarrusError, OSError) as error:
                print(f"error: {error}", file=sys.stderr)
                if options.get("as_json"):
                    print_json({"error": str(error)})
                raise typer.Exit(2) from None

    return run


def print_json(result: dict[str, Any]) -> None:
    print(json.dumps(_plain({**result, "warnings": _warned}), allow_nan=False))


def print_table(title: str, header: Sequence[str], rows: Iterable[Sequence[Any]]) -> None:
    """Numbers get five figures; None and NaN read `undetermined`."""
    from rich import box
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    cells = [list(row) for row in rows]
    table = Table(box=box.SIMPLE_HEAD, pad_edge=False, show_edge=False)
    for column, name in enumerate(header):
        words = all(isinstance(row[column], str) for row in cells)
        table.add_column(Text(name), justify="left" if words else "right", overflow="fold")
    for row in cells:
        table.add_row(*(Text(_cell(value)) for value in row))
    console = Console(width=None if sys.stdout.isatty() else 200)
    console.print(Text(title, style="bold"), table, "")


@contextmanager
def progress_bar() -> Iterator[Callable[[str, float], None]]:
    """A bar on standard error while it is a terminal; otherwise one line for each stage."""
    from rich.console import Console
    from rich.progress import Progress, TimeElapsedColumn

    console, stages = Console(stderr=True), [""]
    columns = (*Progress.get_default_columns()[:3], TimeElapsedColumn())
    with Progress(*columns, console=console, transient=True, disable=not console.is_terminal) as bar:
        task = bar.add_task("", total=1.0)

        def update(stage: str, share: float) -> None:
            if stage != stages[-1] and not console.is_terminal:
                print(f"{stage}...", file=sys.stderr)
            stages[-1] = stage
            bar.update(task, description=stage, completed=share)

        yield update


def _cell(value: Any) -> str:
    if isinstance(value, str):
        return value
    return "undetermined" if value is None or math.isnan(value) else f"{value + 0:.5g}"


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
        print(f"warning: {message}", file=sys.stderr)
