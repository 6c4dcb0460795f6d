"""Shaded solids as pixels. Matplotlib has no depth buffer, and its own 3D hides bodies in the wrong order."""

import numpy as np

from sarrus.model import Array, Mesh

_LIGHT = np.array([-0.35, 0.55, 0.76])
_CREASE = 0.88  # a face further than this cosine from a corner's mean normal is shaded flat
_GHOST_OPACITY = 0.45

Solid = tuple[Mesh, Array]  # vertices in pixels (right, up, towards the eye), and an RGB colour


def rendered(solids: list[Solid], ghosts: list[Solid], width: int, height: int) -> Array:
    """(height, width, 4) RGBA from the bottom row up. `ghosts` are see-through."""
    colour, depth = _nearest(solids, width, height)
    colour[_edges(depth, jump=0.008 * height)] *= 0.5
    opacity = np.isfinite(depth).astype(np.float32)[..., None]
    ghost_colour, ghost_depth = _nearest(ghosts, width, height)
    veil = np.float32(_GHOST_OPACITY) * (ghost_depth > depth)[..., None]
    total = veil + (1 - veil) * opacity
    mixed = (veil * ghost_colour + (1 - veil) * colour) / np.maximum(total, 1e-6)
    return (255 * np.concatenate([mixed, total], axis=-1).clip(0, 1)).astype(np.uint8)


def _nearest(solids: list[Solid], width: int, height: int) -> tuple[Array, Array]:
    colour, depth = np.zeros((height * width, 3), np.float32), np.full(height * width, -np.inf)
    for mesh, rgb in solids:
        x, y, z, shade = _fragments(np.concatenate([mesh.vertices[mesh.faces], _shades(mesh)], axis=-1)).T
        inside = (x >= 0) & (x < width) & (y >= 0) & (y < height)
        pixels, z = (y * width + x)[inside].astype(int), z[inside]
        np.maximum.at(depth, pixels, z)
        seen = z == depth[pixels]
        colour[pixels[seen]] = np.outer(shade[inside][seen], rgb)
    return colour.reshape(height, width, 3), depth.reshape(height, width)


def _shades(mesh: Mesh) -> Array:
    """(faces, 3, 1): the brightness at each corner. Both sides are lit, however a mesh is wound."""
    a, b, c = mesh.vertices[mesh.faces].swapaxes(0, 1)
    areas = np.cross(b - a, c - a)[:, None]
    means = np.zeros_like(mesh.vertices)
    np.add.at(means, mesh.faces, areas)
    flat, smooth = _unit(areas), _unit(means)[mesh.faces]
    normals = np.where(np.sum(flat * smooth, axis=-1, keepdims=True) > _CREASE, smooth, flat)
    lit = np.maximum(normals @ _LIGHT * np.where(flat[..., 2] < 0, -1, 1), 0)[..., None]
    return 0.46 + 0.26 * np.abs(normals[..., 2:]) + 0.36 * lit + 0.14 * lit**12


def _fragments(triangles: Array) -> Array:
    """Rows [x, y, ...] at every whole x and y inside the triangles, whose corners are such rows."""
    order = np.argsort(triangles[..., 1], axis=1)[..., None]
    rising: Array = np.take_along_axis(triangles, order, axis=1)
    owner, y = _whole_numbers(rising[:, 0, 1], rising[:, 2, 1])
    low, middle, high = (rising[owner, corner] for corner in range(3))
    lower = (y < middle[:, 1])[:, None]
    long = _between(low, high, 1, y)
    short = _between(np.where(lower, low, middle), np.where(lower, middle, high), 1, y)
    owner, x = _whole_numbers(np.minimum(long[:, 0], short[:, 0]), np.maximum(long[:, 0], short[:, 0]))
    return _between(long[owner], short[owner], 0, x)


def _whole_numbers(low: Array, high: Array) -> tuple[Array, Array]:
    """Every whole number in each range [low, high), after the index of its range."""
    first = np.ceil(low)
    counts = (np.ceil(high) - first).astype(int)
    owner = np.repeat(np.arange(len(low)), counts)
    return owner, np.arange(len(owner)) + (first + counts - np.cumsum(counts))[owner]


def _between(start: Array, end: Array, column: int, value: Array) -> Array:
    rows = start + (end - start) * ((value - start[:, column]) / (end - start)[:, column])[:, None]
    rows[:, column] = value
    return rows


def _edges(depth: Array, jump: float) -> Array:
    """The near side of each jump in depth."""
    padded = np.pad(np.maximum(depth, -1e9), 1, mode="edge")
    sums = np.minimum(padded[2:, 1:-1] + padded[:-2, 1:-1], padded[1:-1, 2:] + padded[1:-1, :-2])
    return 2 * depth - sums > jump


def _unit(vectors: Array) -> Array:
    return vectors / np.maximum(np.linalg.norm(vectors, axis=-1, keepdims=True), 1e-30)
