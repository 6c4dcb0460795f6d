"""Sparse LU factorisation, column by column, of a real and a complex matrix together.

A Radau step needs both, and they are so alike that they can share their pivots and their pattern. Each
entry is a triple: the real matrix's, then the two parts of the complex one's. A run factorises thousands
of small matrices, and SciPy takes several times as long to wrap each as this takes to factorise it.
"""

from sarrus.compiled import entry, kernel
from sarrus.compiled.vectors import Vec, get, plus, put, sub, times
from sarrus.model import Array

# The places and scales below, then the rows and values of L and U, column by column.
# L has no diagonal, and U's is inverted and comes last.
Factors = tuple[Array, Array, Array, Array]
ROW, COLUMN, U_START, L_START = range(4)
SINGULAR, TOO_FULL = -1, -2
_NOTHING = 0.0, 0.0, 0.0


@entry
def factorise(
    starts: Array,
    rows: Array,
    terms: Array,
    weights: Array,
    order: Array,
    on_diagonal: bool,
    into: Factors,
    x: Array,
    work: Array,
) -> int:
    """The matrices are the sum of `terms` (n, entries) times `weights` (n, 3). Their columns are taken in
    `order`, with the scales that are in `into`. The pivots are the largest, or else `on_diagonal`.

    `x` (size, 3) and the rows' scales are zero. Returns the number of entries, or why there are none.
    """
    places, scales, found_rows, found = into
    size, used = len(order), 0
    place, pivots, seen, waiting, free = work[0], work[1], work[2], work[3], work[4]
    for column in range(size):
        place[column] = seen[column] = -1
        for p in range(starts[column], starts[column + 1]):
            scales[ROW, rows[p]] += abs(_entry(terms, weights, p)[0]) * scales[COLUMN, column]
    for row in range(size):
        scales[ROW, row] = 1 / (scales[ROW, row] + 1e-300)
    for k in range(size):
        if used + size > len(found):
            return TOO_FULL
        column, counts = order[k], (0, 0)
        for p in range(starts[column], starts[column + 1]):
            row, value = rows[p], _entry(terms, weights, p)
            if value != _NOTHING:
                put(x, row, 0, times(scales[ROW, row] * scales[COLUMN, column], value))
                seen[row], counts = k, _reached(row, place, waiting, free, counts)
        while counts[0]:
            j, counts = waiting[counts[0] - 1], (counts[0] - 1, counts[1])
            known = get(x, pivots[j], 0)
            put(x, pivots[j], 0, _NOTHING)
            put(found, used, 0, known)
            found_rows[used], used = j, used + 1
            for p in range(places[L_START, j], places[U_START, j + 1]):
                below = found_rows[p]
                put(x, below, 0, sub(get(x, below, 0), _product(get(found, p, 0), known)))
                if seen[below] != k:
                    seen[below], counts = k, _reached(below, place, waiting, free, counts)
        pivot, largest = -1, 0.0
        for n in range(counts[1]):
            real, re, im = get(x, free[n], 0)
            if min(abs(real), abs(re) + abs(im)) > largest and (free[n] == column or not on_diagonal):
                pivot, largest = free[n], min(abs(real), abs(re) + abs(im))
        if pivot < 0:
            return SINGULAR
        real, re, im = get(x, pivot, 0)
        inverse = 1 / real, re / (re * re + im * im), -im / (re * re + im * im)
        put(found, used, 0, inverse)
        found_rows[used], used = k, used + 1
        places[L_START, k], places[ROW, pivot], places[COLUMN, column] = used, k, k
        place[pivot], pivots[k] = k, pivot
        for n in range(counts[1]):
            value = get(x, free[n], 0)
            if free[n] != pivot and value != _NOTHING:
                put(found, used, 0, _product(value, inverse))
                found_rows[used], used = free[n], used + 1
            put(x, free[n], 0, _NOTHING)
        places[U_START, k + 1] = used
    for k in range(size):
        for p in range(places[L_START, k], places[U_START, k + 1]):
            found_rows[p] = place[found_rows[p]]
    return used


@kernel
def _entry(terms: Array, weights: Array, p: int) -> Vec:
    value = _NOTHING
    for n in range(len(terms)):
        value = plus(value, terms[n, p], get(weights, n, 0))
    return value


@kernel
def _reached(row: int, place: Array, waiting: Array, free: Array, counts: tuple[int, int]) -> tuple[int, int]:
    """List a row of the column among the earlier pivots, the first last, or among those that may be next."""
    n, j = counts[0], place[row]
    if j < 0:
        free[counts[1]] = row
        return n, counts[1] + 1
    while n and waiting[n - 1] < j:
        waiting[n], n = waiting[n - 1], n - 1
    waiting[n] = j
    return counts[0] + 1, counts[1]


@kernel
def _product(a: Vec, b: Vec) -> Vec:
    return a[0] * b[0], a[1] * b[1] - a[2] * b[2], a[1] * b[2] + a[2] * b[1]


@entry
def substitute(factors: Factors, sides: Array, x: Array) -> None:
    """Replace the right-hand sides (size, 3) by the solutions. `x` is scratch of that shape."""
    places, scales, rows, values = factors
    for i in range(len(x)):
        put(x, places[ROW, i], 0, times(scales[ROW, i], get(sides, i, 0)))
    for j in range(len(x)):
        known = get(x, j, 0)
        for p in range(places[L_START, j], places[U_START, j + 1]):
            put(x, rows[p], 0, sub(get(x, rows[p], 0), _product(get(values, p, 0), known)))
    for j in range(len(x) - 1, -1, -1):
        known = _product(get(x, j, 0), get(values, places[L_START, j] - 1, 0))
        put(x, j, 0, known)
        for p in range(places[U_START, j], places[L_START, j] - 1):
            put(x, rows[p], 0, sub(get(x, rows[p], 0), _product(get(values, p, 0), known)))
    for i in range(len(x)):
        put(sides, i, 0, times(scales[COLUMN, i], get(x, places[COLUMN, i], 0)))
