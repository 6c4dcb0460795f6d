"""Each beam's largest von Mises stress, from the section wrenches at the ends of its spans."""

import numpy as np

from sarrus.analysis.elastic.stress import section_stresses
from sarrus.model import Array, Beam, Mechanism
from sarrus.model.samples import Samples

_INSIDE = np.linspace(0.0, 1.0, 41)
_BERNSTEIN = np.stack([n * _INSIDE**k * (1 - _INSIDE) ** (3 - k) for k, n in enumerate((1, 3, 3, 1))], axis=1)


def beam_stresses(mechanism: Mechanism, samples: Samples) -> tuple[Array, Array]:
    """(n, beams) stresses in Pa, and their stations. They are NaN for a section without a shape."""
    beams = {body.name: body.beam for body in mechanism.bodies if body.beam}
    found = np.full((2, len(samples.times), len(beams)), np.nan)
    owners = np.array(samples.span_bodies)
    for k, (name, beam) in enumerate(beams.items()):
        if len(own := np.flatnonzero(owners == name)):
            found[:, :, k] = _largest(beam, samples.span_stations[:, own], samples.span_wrenches[:, own])
    return found[0], found[1]


def _largest(beam: Beam, stations: Array, wrenches: Array) -> tuple[Array, Array]:
    """Stress is convex in the wrench, so only a span with a worse control point can be worse inside."""
    controls = control_points(stations, wrenches)
    segments = np.searchsorted(beam.boundaries[1:-1], (stations[..., 0] + stations[..., 1]) / 2)
    bounds = _von_mises(beam, segments, controls)
    bounds[stations[..., 1] - stations[..., 0] <= 1e-9 * beam.length] = 0.0
    upper = bounds[..., 3] > bounds[..., 0]
    stress = np.maximum(bounds[..., 0], bounds[..., 3])
    where = np.where(upper, stations[..., 1], stations[..., 0])
    inside = bounds[..., 1:3].max(axis=-1) > (1 + 1e-6) * stress.max(axis=-1, keepdims=True)
    if inside.any():
        along = _von_mises(beam, segments[inside], _BERNSTEIN @ controls[inside])
        low, high = stations[inside].T
        stress[inside], where[inside] = (
            along.max(axis=-1),
            low + (high - low) * _INSIDE[along.argmax(axis=-1)],
        )
    worst = np.arange(len(stress)), stress.argmax(axis=-1)
    return stress[worst], where[worst]


def control_points(stations: Array, wrenches: Array) -> Array:
    """(n, spans, 4, 6) of a Bezier curve: bending moments are cubic with the shears as slopes."""
    # Time runs fastest in memory, since NumPy is slow along a short axis.
    points, third = np.empty((6, 4, *stations.shape[1::-1])), np.diff(stations).T / 3
    ends, inner, inwards = points[:, ::3], points[:, 1:3], np.array([1.0, -1.0])[:, None, None]
    ends[:] = wrenches.T
    inner[:4] = (2 * ends[:4] + ends[:4, ::-1]) / 3
    inner[4], inner[5] = ends[4] + inwards * third * ends[2], ends[5] - inwards * third * ends[1]
    return points.T


def _von_mises(beam: Beam, segments: Array, wrenches: Array) -> Array:
    stress = np.empty_like(wrenches[..., 0])
    for number, segment in enumerate(beam.segments):
        own = segments == number if len(beam.segments) > 1 else slice(None)
        normal, shear = section_stresses(segment.section, wrenches[own])
        stress[own] = np.sqrt(normal**2 + 3 * shear**2)
    return stress
