"""Columns of numbers as CSV text."""

import csv
import io
from collections.abc import Iterator, Mapping

import numpy as np
from numpy.typing import ArrayLike

from sarrus.progress import counted

_ROWS_AT_A_TIME = 1000


def table_text(columns: Mapping[str, ArrayLike]) -> str:
    """One header row, then numbers to 12 figures. A column may also hold text or booleans."""
    arrays = [np.asarray(column) for column in columns.values()]
    if len({len(array) for array in arrays}) > 1:
        raise ValueError("the columns differ in length")
    out = io.StringIO()
    writer = csv.writer(out, lineterminator="\n")
    writer.writerow(map(_inert, columns))
    numeric = all(array.dtype.kind in "fiu" for array in arrays)
    row_format = ",".join(["%.12g"] * len(arrays)) + "\n"
    for start in counted("Writing a table", range(0, len(arrays[0]) if arrays else 0, _ROWS_AT_A_TIME)):
        block = [array[start : start + _ROWS_AT_A_TIME] for array in arrays]
        if numeric:
            out.writelines(row_format % tuple(row) for row in (np.column_stack(block) + 0.0).tolist())
        else:
            writer.writerows(zip(*map(_cells, block), strict=True))
    return out.getvalue()


def _cells(column: np.ndarray) -> Iterator[str]:
    if column.dtype.kind == "f":
        return map("{:.12g}".format, (column + 0.0).tolist())
    return map(_cell, column.tolist())


def _cell(value: object) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        return f"{value + 0:.12g}"
    return "nan" if value is None else _inert(str(value))


def _inert(text: str) -> str:
    """A spreadsheet runs a cell that starts with = + - or @ as a formula, unless an apostrophe leads."""
    text = " ".join(text.splitlines())
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) else text
