"""Fewer numbers for the same picture: no peak, gap or marked cell is lost."""

from dataclasses import replace

import numpy as np

from sarrus.model import Array
from sarrus.studies.result import Curve, HeatMap, Histogram

_UNSEEN = 5e-4  # of a curve's range: under a pixel


def kept_rows(values: Array, most: int) -> Array:
    """About `most` rows: both ends, and the lowest, the highest and the first gap of each run of rows."""
    count = len(values)
    if count <= most:
        return np.arange(count)
    gaps = ~np.isfinite(values)
    length = -(-count // max((most - 2) // (3 if gaps.any() else 2), 1))
    keys = np.full((3, count + -count % length), np.inf)
    keys[0, :count], keys[1, :count], keys[2, :count] = values, -values, ~gaps
    keys[:2, np.flatnonzero(gaps)] = np.inf
    least = keys.reshape(3, -1, length).argmin(axis=2) + np.arange(0, count, length)
    kept = np.zeros(count, dtype=bool)
    kept[least[2]] = gaps[least[2]]
    kept[least[:2]] = kept[0] = kept[-1] = True
    return np.flatnonzero(kept)


def thinned(curve: Curve, most: int, is_log: bool = False) -> Curve:
    x, y = np.asarray(curve.x, dtype=float), np.asarray(curve.y, dtype=float)
    if not (curve.markers or is_log) and (np.diff(x) >= 0).all():
        rows = _enough_rows(x, y, most)
    elif len(y) > most:  # a loop or a cloud has its peaks in x too
        rows = np.union1d(kept_rows(x, most // 2), kept_rows(y, most // 2))
    else:
        rows = np.arange(len(y))
    return replace(curve, x=x[rows], y=y[rows])


def _enough_rows(x: Array, y: Array, most: int) -> Array:
    """A smooth curve needs fewer than it is allowed. Even a straight one keeps some to point at."""
    unseen = _UNSEEN * np.ptp(y) if len(y) and np.isfinite(y).all() else None
    for fewer in (100, 300, 1000):
        if unseen is not None and fewer < min(most, len(y)):
            rows = kept_rows(y, fewer)
            if np.abs(np.interp(x, x[rows], y[rows]) - y).max() <= unseen:
                return rows
    return kept_rows(y, most)


def pooled(heat_map: HeatMap, most: int) -> HeatMap:
    """About `most` cells. A merged cell shows its value farthest from the median, and any mark in it."""
    values = np.asarray(heat_map.values, dtype=float)
    if values.size <= most:
        return heat_map
    side = int(np.ceil(max(np.sqrt(values.size / most), max(values.shape) / most)))
    finite = np.isfinite(values)
    distance = np.where(finite, np.abs(values - (np.median(values[finite]) if finite.any() else 0)), -1.0)
    farthest = _blocks(distance, side, -1.0).argmax(axis=-1)[..., None]
    note = f"Each cell stands for {side} by {side} of the table's, and shows the most extreme of them."
    return replace(
        heat_map,
        x=np.asarray(heat_map.x)[::side],
        y=np.asarray(heat_map.y)[::side],
        values=np.take_along_axis(_blocks(values, side, np.nan), farthest, axis=-1)[..., 0],
        marks={name: _blocks(mask, side, False).max(axis=-1) for name, mask in heat_map.marks.items()},
        caption=f"{heat_map.caption} {note}".strip(),
    )


def binned(histogram: Histogram) -> tuple[Array, Array]:
    """The counts of the finite samples, and the edges of their bins."""
    samples = np.asarray(histogram.samples, dtype=float).ravel()
    samples = samples[np.isfinite(samples)]
    if samples.size and np.ptp(samples) <= 1e-9 * np.abs(samples).max():
        half = 0.01 * abs(samples[0]) or 0.5
        return np.array([samples.size]), samples[0] + np.array([-half, half])
    return np.histogram(samples, int(np.clip(np.sqrt(samples.size), 5, 60)))


def _blocks(grid: Array, side: int, filler: float) -> Array:
    """(rows, columns, side * side): the grid cut into squares."""
    padded = np.pad(grid, [(0, -length % side) for length in grid.shape], constant_values=filler)
    rows, columns = (length // side for length in padded.shape)
    return padded.reshape(rows, side, columns, side).swapaxes(1, 2).reshape(rows, columns, -1)
