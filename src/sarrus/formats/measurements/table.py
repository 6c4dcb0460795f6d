"""Columns of a measured table, in SI."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np

from sarrus.errors import InputError, suggestion
from sarrus.formats.measurements import cells
from sarrus.formats.measurements.headings import Heading
from sarrus.formats.measurements.layout import Layout, find_layout
from sarrus.formats.quantities.dimensions import describe, fits, powers_of, scale_of
from sarrus.formats.text import decode, folded, shortened
from sarrus.model import Array

_TIME_NAMES = ("t", "time", "timestamp", "time_stamp", "elapsed", "elapsed_time", "zeit", "temps", "tiempo")
# Endings that are words as often as units.
_DOUBTFUL = ("in", "min", "rev", "turn")
_RPM = ("1/min", "/min", "min^-1", "min-1", "min⁻¹", "u/min", "r/min", "tr/min")  # as drives write it
_EVIDENCE_ROWS = 2000
_SERIAL_DAYS = (36_500, 55_000)  # the years 2000 to 2050, as a spreadsheet counts


def read_measurements(data: bytes, label: str, decimal: str | None = None) -> "Measurements":
    """`decimal` is "." or ",". It is needed only where the file itself leaves that open."""
    return Measurements(label, find_layout(decode(data, label), label), decimal)


@dataclass(frozen=True, eq=False)
class Measurements:
    """A column is named with or without its unit, in any letter case. Only those asked for are checked."""

    label: str
    layout: Layout
    decimal: str | None

    @property
    def names(self) -> list[str]:
        return [heading.name for heading in self.layout.headings if heading.text]

    def __contains__(self, name: str) -> bool:
        return bool(self._matches(name))

    def column(self, name: str, dimension: str, unit: str | None = None) -> Array:
        """In SI, with NaN for an empty cell. `unit` replaces the file's; with neither, numbers are SI."""
        index = self._index(name)
        decimal, grouping = self._marks(index)
        heading = self.layout.headings[index]

        @cache
        def scale(in_cell: str) -> float:
            written = in_cell or unit
            return scale_of(written, dimension) if written else _heading_scale(heading, dimension)

        def convert(cell: str) -> float:
            number, in_cell = cells.number(cell, decimal, grouping)
            if not np.isfinite(value := number * scale(in_cell)):
                raise InputError("it is too large: correct it")
            return value

        return self._converted(index, convert)

    def times(self, name: str | None = None, unit: str | None = None) -> Array:
        """Rising times in s, as written; clock times count from the first row."""
        name = name or self._time_name()
        index, rows = self._index(name), self.layout.rows
        if cells.is_stamp(rows[0].cell(index)):
            times = self._converted(index, lambda cell: _seconds_between(rows[0].cell(index), cell))
        else:
            times = self.column(name, "time", unit)
            if (
                not (unit or self.layout.headings[index].unit)
                and _SERIAL_DAYS[0] < times[0] < _SERIAL_DAYS[1]
            ):
                raise self._error(
                    0, index, "it may be seconds or a spreadsheet's date: state its `unit`, s or day"
                )
        for row in np.flatnonzero(np.isnan(times))[:1]:
            raise self._error(row, index, "the time is missing: fill it in, or delete the row")
        for row in np.flatnonzero(np.diff(times) <= 0)[:1]:
            raise self._error(row + 1, index, "the time does not rise: sort the rows, and remove repeats")
        return times

    def _time_name(self) -> str:
        for name in _TIME_NAMES:
            if name in self:
                return name
        timed = [h for h in self.layout.headings if any(u.powers == powers_of("time") for u in h.readings())]
        if len(timed) != 1:
            raise InputError(f"{self.label}: say which column is the time. {suggestion('time', self.names)}")
        return timed[0].text

    def _matches(self, name: str) -> list[int]:
        for spelling in (str, folded):
            for part in ("text", "name"):
                texts = [spelling(getattr(heading, part)) for heading in self.layout.headings]
                if found := [index for index, text in enumerate(texts) if text == spelling(name)]:
                    return found
        return []

    def _index(self, name: str) -> int:
        found = self._matches(name)
        if not found:
            raise InputError(f"{self.label} has no column '{name}'. {suggestion(name, self.names)}")
        if len(found) > 1:
            raise InputError(f"{self.label} has {len(found)} columns named '{name}': rename all but one")
        return found[0]

    def _marks(self, index: int) -> tuple[str | None, bool]:
        """The decimal mark, and whether it is certain enough to read the other mark as thousands."""
        if self.decimal:
            return self.decimal, True
        own = cells.decimal_marks(row.cell(index) for row in self.layout.rows)
        if own:
            return max(own), True
        if self.layout.separator == "," and "," not in self._file_marks:
            return ".", "." in self._file_marks
        return (max(self._file_marks) if len(self._file_marks) == 1 else None), False

    @cached_property
    def _file_marks(self) -> set[str]:
        return cells.decimal_marks(cell for row in self.layout.rows[:_EVIDENCE_ROWS] for cell in row.cells)

    def _converted(self, index: int, convert: Callable[[str], float]) -> Array:
        values = np.full(len(self.layout.rows), np.nan)
        for number, row in enumerate(self.layout.rows):
            try:
                if not cells.is_missing(row.cell(index)):
                    values[number] = convert(row.cell(index))
            except InputError as error:
                raise self._error(number, index, str(error)) from None
        return values

    def _error(self, number: int | np.integer, index: int, message: str) -> InputError:
        row, heading = self.layout.rows[number], self.layout.headings[index]
        cell = f"'{shortened(row.cell(index))}' under '{shortened(heading.text)}'"
        return InputError(f"{self.label}, line {row.line}: {cell}: {message}")


def _heading_scale(heading: Heading, dimension: str) -> float:
    if not heading.unit:
        return 1.0
    if dimension == "angular_speed" and heading.unit.lower() in _RPM:
        return scale_of("rpm", dimension)
    fitting = [unit for unit in heading.readings() if fits(unit.powers, powers_of(dimension))]
    doubtful = heading.implied and heading.unit.lower() in _DOUBTFUL
    if fitting and not doubtful:
        return fitting[0].scale
    if not fitting and heading.implied and (doubtful or len(heading.unit) == 1):
        return 1.0
    problem = "may be a unit or a word" if fitting else f"is not a unit of {describe(dimension)}"
    raise InputError(
        f"'{heading.unit}' {problem}. Write the unit in the heading, in [ ], or state its `unit`"
    )


def _seconds_between(first: str, second: str) -> float:
    (first_day, start), (day, seconds) = cells.stamp(first), cells.stamp(second)
    return 86400 * cells.days_between(first_day, day) + round(seconds - start, 9)
