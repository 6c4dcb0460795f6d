"""Finding the table in a CSV file: its separator, its headings and its rows."""

import csv
import io
import re
from collections.abc import Iterator
from itertools import islice, zip_longest
from typing import NamedTuple

from sarrus.errors import InputError, warn
from sarrus.formats.measurements.cells import cleaned, is_value
from sarrus.formats.measurements.headings import Heading, is_unit_row

# A comma comes after the others, because beside them it is a decimal mark.
_SEPARATORS = ("\t", ";", "|", ",", " ")
_SAMPLE_ROWS = 500
_COMMENT = re.compile(r"(?!#N/A|#NV|#[A-Z/0]+[!?])(#|//|%)+ *")


class Row(NamedTuple):
    line: int
    cells: list[str]
    commented: bool

    def cell(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""

    @property
    def values(self) -> int:
        return 0 if self.commented else sum(map(is_value, self.cells))

    @property
    def filled(self) -> int:
        return sum(map(bool, self.cells))


class Layout(NamedTuple):
    separator: str
    headings: list[Heading]
    rows: list[Row]


def find_layout(text: str, label: str) -> Layout:
    try:
        separator = _separator(text, label)
        rows = list(_rows(text, separator))
    except csv.Error as error:
        raise InputError(f"{label} cannot be read as CSV ({error}): look for an unclosed quote") from None
    start, end = _extent(rows)
    heading_rows = _heading_rows(rows[:start], rows[start], label)
    headings = _headings(heading_rows, separator)
    repeats = [row.cells for row in heading_rows]
    data = [row for row in rows[start:end] if not row.commented and row.cells not in repeats]
    for row in data:
        _check_width(row, len(headings), separator, label)
    if footer := [row for row in rows[end:] if row.values]:
        warn(
            f"{label}, line {footer[0].line}: this row does not start as the rows of data do, and is left out"
        )
    return Layout(separator, headings, data)


def _rows(text: str, separator: str) -> Iterator[Row]:
    lines: Iterator[str] = io.StringIO(text)
    if separator == " ":
        lines = (line.replace("\t", " ").strip() for line in lines)
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    for raw in reader:
        cells = list(map(cleaned, raw))
        comment = _COMMENT.match(cells[0]) if cells else None
        if comment:
            cells[0] = cells[0][comment.end() :]
            cells = cells[1:] if separator == " " and not cells[0] else cells
        if any(cells):
            yield Row(reader.line_num, cells, bool(comment))


def _separator(text: str, label: str) -> str:
    counts = {
        separator: sum(row.values > 1 for row in islice(_rows(text[:300_000], separator), _SAMPLE_ROWS))
        for separator in _SEPARATORS
    }
    if not any(counts.values()):
        raise InputError(f"{label} has no rows with two or more numbers, such as a time and a position")
    return next(separator for separator, count in counts.items() if 2 * count > max(counts.values()))


def _extent(rows: list[Row]) -> tuple[int, int]:
    """The rows from the first to the last that have a value in the first column of values."""
    sample = [row for row in rows[:_SAMPLE_ROWS] if row.values > 1]
    firsts = [next(k for k, cell in enumerate(row.cells) if is_value(cell)) for row in sample]
    key = max(sorted(set(firsts)), key=firsts.count)

    def is_data(row: Row) -> bool:
        return not row.commented and is_value(row.cell(key))

    start = next(k for k, row in enumerate(rows) if is_data(row) and row.values > 1)
    # A row with a bad or empty first cell is still data, and must not pass for a heading.
    others = [k for k, cell in enumerate(rows[start].cells) if k != key and is_value(cell)]

    def is_spoilt(row: Row) -> bool:
        return not row.commented and all(is_value(row.cell(k)) for k in others)

    while start and (is_data(rows[start - 1]) or (start > 1 and is_spoilt(rows[start - 1]))):
        start -= 1
    return start, next(k for k in range(len(rows), 0, -1) if is_data(rows[k - 1]))


def _heading_rows(above: list[Row], first: Row, label: str) -> list[Row]:
    """The row of names, and the row of units under it if there is one."""
    above = [row for row in above if re.search(r"[\w°]", "".join(row.cells))]
    plain = [row for row in above if not row.commented and row.filled > 1]
    rows = plain or [row for row in above if row.filled > 1]
    if not rows:
        raise InputError(f"{label}, line {first.line}: add a row of column names above the numbers")
    names = rows[-2] if len(rows) > 1 and _gives_units(rows[-1], rows[-2]) else rows[-1]
    return [names, *[row for row in above if row.line > names.line and _gives_units(row, names)][:1]]


def _gives_units(row: Row, names: Row) -> bool:
    return names.filled >= row.filled and not names.values > names.filled / 2 and is_unit_row(row.cells)


def _headings(rows: list[Row], separator: str) -> list[Heading]:
    names = rows[0].cells
    if separator == " ":
        # Spaces also stand between a name and its unit.
        names = re.split(r"\0(?![\[(])", "\0".join(names))
        names = [name.replace("\0", " ") for name in names]
    units = rows[1].cells if rows[1:] else []
    return [Heading.read(name, unit) for name, unit in zip_longest(names, units, fillvalue="")]


def _check_width(row: Row, width: int, separator: str, label: str) -> None:
    if any(row.cells[width:]) or (separator == " " and len(row.cells) < width):
        remedy = "Give every column one name, and every row one value for each"
        if separator == ",":
            remedy += ". With decimal commas, separate the columns by semicolons"
        raise InputError(
            f"{label}, line {row.line}: {len(row.cells)} values under {width} headings. {remedy}"
        )
