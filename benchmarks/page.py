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
_PACKAGES = ("pybullet", "numpy", "scipy", "numba", "mujoco", "exudyn", "openseespy", "PyNiteFEA")
_HEADINGS = ("Work", "Sarrus", "Beside", "Ratio", "Target", "Met")
TABLE_HEAD = f"| {' | '.join(_HEADINGS)} |\n|{' --- |' * len(_HEADINGS)}"


def table_line(row: Row) -> str:
    cells = (
        row.work + (f", to {_percent(row.accuracy)}" if row.accuracy else ""),
        _figure(row, row.ours) + (f"; {_amount(row.whole.value, row.unit)} in all" if row.whole else ""),
        _figure(row, row.other) if row.other else "",
        _ratio(row) if row.other else "",
        _target(row),
        {True: "met", False: "**missed**", None: ""}[row.met],
    )
    return f"| {' | '.join(cells)} |"


def settings_lines(rows: Sequence[Row]) -> list[str]:
    """What Sarrus chose, and what the search found for each peer."""
    return [
        f"{row.work}: {figure.program}: {figure.settings}"
        for row in rows
        for figure in (row.ours, row.other)
        if figure and figure.settings
    ]


def write_page(rows: Sequence[Row], load: float) -> None:
    """`load` is the machine's load average over the run."""
    versions = ", ".join(f"{name} {version(name)}" for name in _PACKAGES)
    setting = (
        f"Measured on {_processor()} ({os.cpu_count()} cores, load average {load:.1f}), "
        f"{platform.system()}, Python {platform.python_version()}; {versions}."
    )
    before, rest = PAGE.read_text("utf-8").split(_START)
    table = "\n".join([TABLE_HEAD, *map(table_line, rows)])
    PAGE.write_text("\n\n".join((before + _START, table, setting, _END + rest.split(_END)[1])), "utf-8")


def _figure(row: Row, figure: Figure) -> str:
    name = "" if figure.program == "Sarrus" else f"{figure.program}: "
    remark = "" if row.is_accurate(figure) else ", too large"
    error = "" if figure.error is None else f" (error {_percent(figure.error)}{remark})"
    cpu = "" if figure.cpu is None else f" (CPU {_amount(figure.cpu, row.unit)})"
    return name + _amount(figure.value, row.unit) + error + cpu


def _ratio(row: Row) -> str:
    if row.at_most:
        return f"{row.ratio:.3g} times"
    return f"{1 / row.ratio:.3g} times faster" if row.ratio <= 1 else f"{row.ratio:.3g} times slower"


def _target(row: Row) -> str:
    if row.at_most:
        return f"at most {row.at_most:g}" if row.other else _amount(row.at_most, row.unit)
    if row.faster == 1:
        return "faster"
    return f"{row.faster:g} times faster" if row.faster else ""


def _percent(share: float) -> str:
    return f"{100 * share:.2g} %"


def _amount(value: float, unit: str) -> str:
    return f"{float(f'{value / _UNITS[unit]:.3g}'):g} {unit}"


def _processor() -> str:
    info = Path("/proc/cpuinfo")
    named = re.search(r"model name\s*: (.+)", info.read_text()) if info.exists() else None
    return named[1] if named else platform.processor() or platform.machine()
