"""What machine code must know of its arguments."""

from collections.abc import Iterator
from typing import Any

import numpy as np

Kind = str

# Each sort of number, and the classes that may stand for it.
NUMBERS: dict[type, tuple[type, ...]] = {
    bool: (bool, np.bool_),
    int: (int, np.integer),
    float: (float, int, np.floating, np.integer),
    complex: (complex, float, int, np.number),
}
_C_ORDER, _FORTRAN_ORDER, _ALIGNED, _WRITABLE = 0x1, 0x2, 0x100, 0x400  # NumPy's flags


def kind_of(value: Any) -> Kind:
    """Values of one kind run the same machine code."""
    if isinstance(value, tuple):
        return f"{' '.join(getattr(value, '_fields', ()))}({', '.join(map(kind_of, value))})"
    if isinstance(value, np.ndarray):
        if not (value.dtype.isnative and value.dtype.kind in "biufc"):
            raise TypeError(f"compiled code takes no array of {value.dtype}")
        return f"{value.dtype.char}[{value.ndim}]{layout(value)[1]:x}"
    return sort_of(value).__name__


def sort_of(number: Any) -> type:
    for sort, classes in NUMBERS.items():
        if isinstance(number, classes):
            return sort
    raise TypeError(f"compiled code takes no {type(number).__name__}")


def layout(array: np.ndarray[Any, Any]) -> tuple[int, int]:
    """The flags that matter to the code for this array, and those of them that are set."""
    mask = _C_ORDER | _ALIGNED | _WRITABLE | (0 if array.flags.c_contiguous else _FORTRAN_ORDER)
    return mask, array.flags.num & mask


def classes_of(value: Any) -> Iterator[Any]:
    """What a value and each of its parts must be an instance of, depth first."""
    if isinstance(value, tuple):
        yield type(value)
        for part in value:
            yield from classes_of(part)
    else:
        yield np.ndarray if isinstance(value, np.ndarray) else NUMBERS[sort_of(value)]
