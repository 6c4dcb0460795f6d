"""The rows as Markdown, and their place in docs/performance.md."""

import os
import platform
import re
from collections.abc import Sequence
from importlib.metadata import version
from pathlib import Path

from benchmarks.cases import ROOT
from benchmarks.measure import Figure
from benchmarks.row import Row

PAGE = ROOT / "docs" / "performance.md"
_START, _END = "<!-- measured: start -->", "<!-- measured: end -->"
_UNITS = {"s": 1.0, "ms": 1e-3, "µs": 1e-6, "MB": 1e6}
_PACKAGES = ("sarrus", "pybullet", "numpy", "scipy", "numba", "mujoco", "exudyn", "openseespy", "PyNiteFEA")
_HEADINGS = ("Work", "Sarrus", "Beside", "Ratio", "Target", "Met", "Error allowed", "Our error", "Its error")


def results_table(rows: Sequence[Row]) -> str:
    return _table(_HEADINGS, [_cells(row) for row in rows])


def settings_table(rows: Sequence[Row]) -> str:
    searched = [row for row in rows if row.other and row.other.settings]
    cells = [(row.work, row.ours.settings, f"{row.other.program}: {row.other.settings}") for row in searched]
    return _table(("Work", "Our settings", "The peer's settings"), cells)


def write_page(rows: Sequence[Row], load: float) -> None:
    """`load` is the machine's load average before the run."""
    versions = ", ".join(f"{name} {version(name)}" for name in _PACKAGES)
    setting = (
        f"Measured by `python -m benchmarks` on {_processor()} ({os.cpu_count()} cores, "
        f"load {load:.1f} at the start), "
        f"{platform.system()}, Python {platform.python_version()}; {versions}."
    )
    before, rest = PAGE.read_text("utf-8").split(_START)
    parts = (before + _START, results_table(rows), setting, settings_table(rows), _END + rest.split(_END)[1])
    PAGE.write_text("\n\n".join(parts), "utf-8")


def _cells(row: Row) -> tuple[str, ...]:
    errors = (row.accuracy, row.ours.error, row.other and row.other.error)
    return (
        row.work,
        _figure(row, row.ours),
        _figure(row, row.other) if row.other else "",
        _ratio(row) if row.other else "",
        _target(row),
        {True: "yes", False: "**no**", None: ""}[row.met],
        *("" if error is None else f"{error:.1e}" for error in errors),
    )


def _figure(row: Row, figure: Figure) -> str:
    name = "" if figure.program == "Sarrus" else f"{figure.program}: "
    return (
        name + _amount(figure.value, row.unit) + ("" if row.is_accurate(figure) else " (not accurate enough)")
    )


def _ratio(row: Row) -> str:
    if row.at_most:
        return f"{row.ratio:.3g} times"
    return f"{1 / row.ratio:.3g} times faster" if row.ratio <= 1 else f"{row.ratio:.3g} times slower"


def _target(row: Row) -> str:
    if row.at_most:
        return f"at most {row.at_most:g} times" if row.other else _amount(row.at_most, row.unit)
    return f"{row.faster:g} times faster" if row.faster else ""


def _amount(value: float, unit: str) -> str:
    return f"{float(f'{value / _UNITS[unit]:.3g}'):g} {unit}"


def _table(headings: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    return "\n".join(f"| {' | '.join(cells)} |" for cells in (headings, ["---"] * len(headings), *rows))


def _processor() -> str:
    info = Path("/proc/cpuinfo")
    named = re.search(r"model name\s*: (.+)", info.read_text()) if info.exists() else None
    return named[1] if named else platform.processor() or platform.machine()
