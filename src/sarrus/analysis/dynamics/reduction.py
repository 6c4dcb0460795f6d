"""A structure's stiffness, damping and mass on the few shapes that a load on its output excites."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from sarrus.analysis.elastic import readings
from sarrus.analysis.elastic.strains import StrainCoordinates
from sarrus.analysis.elastic.structure import Loading, Structure
from sarrus.analysis.elastic.vibration import Vibration
from sarrus.errors import NoSolutionError
from sarrus.kinematics.rank import svd
from sarrus.model import Array
from sarrus.progress import counted

_CONVERGED = 1e-6
_PROBES = 8


@dataclass(frozen=True, eq=False)
class ReducedModel:
    """The structure's matrices on a few shapes. `loads` are the forces on those of unit loads (shapes, 6)."""

    stiffness: Array
    damping: Array
    mass: Array
    loads: Array

    def receptances(self, frequencies: Array) -> Array:
        omegas = 2 * np.pi * frequencies
        # At exactly 0 Hz an idle motion would make the matrix singular.
        each = counted("Solving at each frequency", np.maximum(omegas, 1e-9).tolist())
        matrices = (self.stiffness + 1j * w * self.damping - w**2 * self.mass for w in each)
        return np.array([self.loads.T @ np.linalg.solve(matrix, self.loads) for matrix in matrices])

    def natural_frequencies(self, highest: float) -> Array:
        from scipy.linalg import eigh

        shift = (2 * np.pi * highest) ** 2 + 1.0
        metric = self.stiffness + shift * self.mass
        values = (
            eigh(self.mass, metric + 1e-14 * np.eye(len(metric)), eigvals_only=True)[::-1]
            if metric.size
            else np.zeros(0)
        )
        squares = 1 / values[values > 1 / (2 * shift - 1)] - shift
        return np.sqrt(squares[squares > 1e-10 * shift]) / (2 * np.pi)


def reduced_model(structure: Structure, time_constant: float, frequencies: Array) -> ReducedModel:
    """With shapes enough for these frequencies. Structural damping is the stiffness times `time_constant`."""
    probes, before, calm = np.linspace(0, frequencies.max(), _PROBES + 1)[1:], None, 0
    for model in _reductions(structure, time_constant):
        now = np.diagonal(model.receptances(probes), axis1=1, axis2=2)
        floor = 1e-9 * np.abs(now).max()
        calm = calm + 1 if before is not None and np.allclose(now, before, rtol=_CONVERGED, atol=floor) else 0
        before = now
        if calm == 2:
            break
    return model


def _reductions(structure: Structure, time_constant: float) -> Iterator[ReducedModel]:
    """On ever more Ritz vectors: the static shapes under the loads and the dampers' forces, the free motions,
    and then the shapes under the inertia of the last ones.
    """
    coordinates, freedoms = _coordinates(structure), structure.freedoms
    inertia = coordinates.times(Vibration(structure, coordinates=coordinates).inertia)
    # Springs have their own dampers, and no share in the structural damping.
    dampers = np.where(freedoms.rigid, 0.0, freedoms.damping - time_constant * freedoms.spring)
    damped = np.flatnonzero(dampers)
    loads = coordinates.forces(Loading(readings.output_loads(structure, np.eye(6))))[0]
    strokes = (
        coordinates.forces(Loading(efforts=np.eye(freedoms.count)[None, :, damped]))[0]
        if damped.size
        else loads[:, :0]
    )
    basis = momenta = np.zeros((coordinates.size, 0))
    block = _new_directions(basis, np.hstack([loads, strokes]), coordinates.elastic)
    block = np.hstack([np.eye(coordinates.size, coordinates.kept.shape[-1], -coordinates.elastic), block])
    while True:
        image = inertia(block[None])[0] if block.size else block
        basis, momenta = np.hstack([basis, block]), np.hstack([momenta, image])
        stiffness, moved = basis[: coordinates.elastic].T @ basis[: coordinates.elastic], basis.T @ strokes
        damping = time_constant * stiffness + moved * dampers[damped] @ moved.T
        yield ReducedModel(stiffness, damping, basis.T @ momenta, basis.T @ loads)
        if not (block := _new_directions(basis, image, coordinates.elastic)).size:
            return


def _new_directions(basis: Array, vectors: Array, elastic: int) -> Array:
    """Orthonormal strains that the vectors have and the basis lacks."""
    vectors = vectors * (np.arange(len(vectors)) < elastic)[:, None]
    sizes = np.linalg.norm(vectors, axis=0)
    vectors = vectors[:, sizes > 0] / sizes[sizes > 0]
    if not vectors.size:
        return vectors[:, :0]
    for least in (1e-9, 0.5):
        directions, amounts, _ = svd(vectors - basis @ (basis.T @ vectors), full_matrices=False)
        vectors = directions[:, amounts > least]
    return vectors


def _coordinates(structure: Structure) -> StrainCoordinates:
    """With the free motions that have a mass or a damper."""
    free, mechanism = structure.free_motions, structure.mechanism
    every = StrainCoordinates(structure, free, free[..., :0])
    if not free.size:
        return every
    unit = np.eye(every.size, free.shape[-1], -every.elastic)[None]
    mass = every.times(Vibration(structure, coordinates=every).inertia)(unit)[0, every.elastic :]
    scale = sum(body.mass_properties.mass for body in mechanism.bodies[1:]) * mechanism.size**2 or 1.0
    damped = (free[0] / structure.freedoms.scales[:, None])[structure.freedoms.damping > 0]
    values, vectors = np.linalg.eigh(mass / scale + damped.T @ damped)
    resisted = values > 1e-12
    moved = (
        readings.output_twists(structure, structure.rigid_twists(free @ vectors[:, ~resisted]))
        if not resisted.all()
        else 0.0
    )
    if np.any(np.abs(moved) > 1e-5 * structure.scales[:, None]):
        raise NoSolutionError(
            f"{mechanism.label}: its base floats, and can move or turn with no inertia. Give the bodies a "
            "mass and an inertia."
        )
    return StrainCoordinates(structure, free @ vectors[:, resisted], free[..., :0])
