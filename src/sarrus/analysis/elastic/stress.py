"""Nominal stresses in beams, without notches or the local stress of joints."""

import math
from dataclasses import dataclass, replace

import numpy as np

from sarrus.analysis.elastic.beams import ALONG
from sarrus.analysis.elastic.structure import Loading, Response, Structure
from sarrus.kinematics.spatial import apply, shift_wrench
from sarrus.model import Array, Beam, Body, Material, Section

# The elastic strain that the strongest metals reach, and that of plastics, wood and glass composites.
_STIFF_STRAIN, _SOFT_STRAIN = 0.01, 0.03
_STIFF_MODULUS = 50e9

Overstress = tuple[float, str | None]  # a stress over its limit, and the warning if that is over 1


@dataclass(frozen=True)
class BeamStress:
    """At a beam's worst section, in Pa; NaN for a section given without a shape.

    `von_mises` joins the section's largest `normal` and `shear` stress, so it errs on the safe side.
    `station` is the section's distance from the beam's `from`, in m. `safety_factor` is the least
    strength over stress along the beam, and None if its material has no `strength`.
    """

    von_mises: float
    normal: float
    shear: float
    station: float
    safety_factor: float | None = None


def beam_peak(body: Body, stations: Array, wrenches: Array) -> tuple[BeamStress, Overstress]:
    """Of local wrenches (elements, sections, 6) at these stations, and how near it is to `stress_limit`."""
    beam, middles = body.beam, stations.mean(axis=1, keepdims=True)
    assert beam is not None
    stresses = np.array(beam_stresses(beam, middles, wrenches)) * (stations[:, -1:] > stations[:, :1])
    rows = np.concatenate([stresses, stations[None]]).reshape(4, -1)
    materials = [beam.segments[index].material for index in segment_at(beam, middles[:, 0])]
    peaks = stresses[0].max(axis=1)
    factors = [
        m.strength / peak if peak else math.inf
        for m, peak in zip(materials, peaks, strict=True)
        if m.strength
    ]
    found = BeamStress(*rows[:, np.argmax(rows[0])].tolist())
    usage = np.nan_to_num(peaks) / [stress_limit(material) for material in materials]
    worst = int(np.argmax(usage))
    over = float(usage[worst]), overstress(body.name, materials[worst], peaks[worst])
    return replace(found, safety_factor=float(np.min(factors)) if factors else None), over


def beam_peaks(
    structure: Structure, loading: Loading, response: Response
) -> dict[str, tuple[BeamStress, Overstress]]:
    """Of the first pose and case, from the section wrenches at both ends of every element."""
    ends, bodies = structure.network.edge_nodes[: structure.ties.start], structure.mechanism.bodies
    wrenches, owners = (
        section_wrenches(structure, loading, response)[0],
        structure.network.node_body[ends[:, 0]],
    )
    return {
        bodies[n].name: beam_peak(bodies[n], structure.stations[0][ends[owners == n]], wrenches[owners == n])
        for n in np.unique(owners)
    }


def section_wrenches(structure: Structure, loading: Loading, response: Response) -> Array:
    """(poses, elements, 2, 6) of the first case, at both ends: what the part at higher stations applies to
    the part at lower ones, about the section's centre and in its axes.
    """
    elements = slice(structure.ties.start)
    ends = np.stack([response.wrenches[:, elements, :, 0]] * 2, axis=2)
    if loading.spans is not None:
        ends[:, :, 0] -= loading.spans[..., 0]
    half = structure.lengths[..., None] * [-0.5, 0.5]
    return -shift_wrench(apply(structure.screws[:, elements, None], ends), half[..., None] * ALONG)


def element_stresses(structure: Structure, wrenches: Array) -> tuple[Array, Array, Array]:
    """The von Mises, normal and shear stress of `section_wrenches`; zero in elements of no length."""
    network = structure.network
    normal, shear = np.zeros((2, *wrenches.shape[:-1]))
    for span, segment in enumerate(network.segments):
        own = network.element_span == span
        normal[:, own], shear[:, own] = section_stresses(segment.section, wrenches[:, own])
    normal, shear = np.where(structure.lengths[..., None] > 0, [normal, shear], 0.0)
    return np.sqrt(normal**2 + 3 * shear**2), normal, shear


def beam_stresses(beam: Beam, stations: Array, wrenches: Array) -> tuple[Array, Array, Array]:
    """The von Mises, normal and shear stress (...) of section wrenches (..., 6) in the beam's axes.

    `stations` only choose the segment, so give a span's middle for both of its ends.
    """
    segments = np.broadcast_to(segment_at(beam, stations), wrenches.shape[:-1])
    normal, shear = np.zeros((2, *segments.shape))
    for index, segment in enumerate(beam.segments):
        own = segments == index
        normal[own], shear[own] = section_stresses(segment.section, wrenches[own])
    return np.sqrt(normal**2 + 3 * shear**2), normal, shear


def segment_at(beam: Beam, stations: Array) -> Array:
    """Indices into the beam's `segments`."""
    return np.searchsorted(beam.boundaries[1:-1], stations)


def stress_limit(material: Material) -> float:
    """The material's `strength`, or else the most that any material of its stiffness bears, in Pa."""
    return material.strength or material.E * (_STIFF_STRAIN if material.E >= _STIFF_MODULUS else _SOFT_STRAIN)


def overstress(body: str, material: Material, stress: float) -> str | None:
    """The warning for a von Mises stress over `stress_limit`."""
    if not stress > stress_limit(material):
        return None
    found = f"the stress in '{body}' reaches {stress / 1e6:,.4g} MPa"
    if material.strength:
        return (
            f"{found}, over its strength of {material.strength / 1e6:,.4g} MPa (safety factor "
            f"{material.strength / stress:.2g}). Choose a larger section or a stronger material."
        )
    return (
        f"{found}, a strain of {stress / material.E:.1%}, which no common material of this stiffness bears. "
        "Choose a larger section, or give the material its `strength`."
    )


def section_stresses(section: Section, wrenches: Array) -> tuple[Array, Array]:
    """The largest normal stress, and that of torsion plus transverse shear (V Q / I t), of local wrenches."""
    N, Vy, Vz, T, My, Mz = np.abs(np.moveaxis(wrenches, -1, 0))
    if section.shape in ("circle", "tube"):
        outer, inner = (*section.dimensions, 0.0)[:2]
        peak = 4 / 3 * (outer**2 + outer * inner + inner**2) / (outer**2 + inner**2)
        normal = N / section.A + np.sqrt(My**2 + Mz**2) * outer / 2 / section.Iy
        return normal, T * outer / 2 / section.J + peak * np.sqrt(Vy**2 + Vz**2) / section.A
    if section.shape not in ("rectangle", "box"):
        return N * np.nan, N * np.nan
    width, height = section.dimensions[:2]
    normal = N / section.A + My * height / 2 / section.Iy + Mz * width / 2 / section.Iz
    if section.shape == "rectangle":
        return normal, T * _torsion_arm(width, height) / section.J + 1.5 * np.sqrt(Vy**2 + Vz**2) / section.A
    wall = section.dimensions[2]
    w, h = width - 2 * wall, height - 2 * wall
    along_y = Vy * (height * width**2 - h * w**2) / section.Iz
    along_z = Vz * (width * height**2 - w * h**2) / section.Iy
    # Bredt's stress is that in the middle of the wall. The outer face has the wall's own twist on top.
    arm = min((w + wall) * (h + wall) / (w + h + 2 * wall) + wall, _torsion_arm(width, height))
    return normal, T * arm / section.J + np.hypot(along_y, along_z) / (16 * wall)


def _torsion_arm(width: float, height: float) -> float:
    """tau J / T at the middle of a rectangle's long side, from Saint-Venant's series."""
    long, short = max(width, height), min(width, height)
    series = sum(1 / (n**2 * math.cosh(min(n * math.pi * long / (2 * short), 700))) for n in range(1, 20, 2))
    return short * (1 - 8 / math.pi**2 * series)
