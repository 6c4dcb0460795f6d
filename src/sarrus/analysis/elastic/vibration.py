"""Free vibration of a structure with consistent mass, and a bound on the error of its mesh."""

from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from sarrus.analysis.elastic.beams import element_compliance, partial_compliance
from sarrus.analysis.elastic.eigen import block_lanczos, largest_eigenvalues
from sarrus.analysis.elastic.inertia import MassPoints
from sarrus.analysis.elastic.structure import Loading, Response, Structure
from sarrus.kinematics.spatial import skew, transpose
from sarrus.model import Array

_LARGEST_DENSE = 150
_ROUNDING = 1e-14  # of the largest eigenvalue: what massless and rigid parts leave in place of zero


class Vibration:
    """The coordinates are strains, one for every spring, scaled so that the stiffness matrix is 1.

    The structure turns any such strains into the nearest compatible shape. The mass matrix of those
    shapes has the eigenvalues 1 / omega^2, so massless bodies need no care. Free motions carry no
    momentum in any mode, and so are left out.
    """

    def __init__(self, structure: Structure) -> None:
        self.structure, self.points = structure, MassPoints(structure, order=4, vibrating=True)
        self._gives: tuple[Any, ...] = (slice(None), *np.nonzero(structure.compliance.any(axis=0)))
        self._roots = np.sqrt(structure.compliance[self._gives][..., None])
        self._sprung = np.flatnonzero(structure.freedoms.stiffness)
        self._stiffness_roots = np.sqrt(structure.freedoms.stiffness[self._sprung, None])
        self.size = self._roots.shape[1] + len(self._sprung)
        self._total_mass = sum(body.mass_properties.mass for body in structure.mechanism.bodies[1:])

    def frequencies(self, count: int) -> Array:
        """(poses, count) in Hz, ascending; infinite past the last mode that the mesh has."""
        values = self._eigen(count, with_vectors=False)[0]
        values = np.pad(values, ((0, 0), (0, count - values.shape[1])))
        structure, size = self.structure, self.structure.poses.linkage.size
        softest = np.r_[
            (structure.compliance / structure.scales**2).max(initial=0.0),
            1 / (self._stiffness_roots[:, 0] * structure.freedoms.scales[self._sprung]) ** 2,
        ].max()
        noise = _ROUNDING * np.maximum(values[:, :1], 1e-8 * softest * self._total_mass * size**2)
        return np.where(values > noise, 1 / (2 * np.pi * np.sqrt(np.maximum(values, 1e-300))), np.inf)

    def shapes(self, count: int) -> Response:
        """The first modes as cases, of unit modal mass, with the wrenches that go with them."""
        values, vectors = self._eigen(count, with_vectors=True)
        states = self._states(self._strained(vectors)) / values[:, None, None] ** 1.5
        response = self.structure.respond(self._inertia(states))
        free = self._free_part(self._local(response.twists, response.strains))
        return replace(
            response,
            twists=response.twists - self.structure.free_twists @ free[:, None],
            motions=response.motions - self.structure.free_motions @ free,
        )

    @cached_property
    def omitted(self) -> Array:
        """(poses or 1, elements): at least 1 / omega^2 of each element vibrating between fixed ends.

        That is all the mesh lacks, so no true 1 / omega^2 exceeds the mesh's by more than the largest
        (Weyl). It is Dunkerley's sum of mass times flexibility, in the worst of the four directions.
        """
        points, length = self.points, self.points.length
        share = np.clip(np.divide(points.x, length, out=np.ones_like(points.x), where=length > 0), -0.5, 0.5)
        reach = (length * (0.25 - share**2))[..., None]
        give = points.flexibility * reach
        give[..., 1:3] += give[..., [5, 4]] * reach * length[..., None] / 12
        swing = points.mass * np.sum(points.position[..., 1:] ** 2, axis=-1)
        give[..., :3] *= points.mass[..., None]
        give[..., 3:] *= np.diagonal(points.inertia, 0, -2, -1) + swing[..., None]
        sums = points.per_cell(give.sum(axis=2))[:, : self.structure.ties.start]
        return np.maximum(sums[..., [0, 3]], sums[..., 1:3] + sums[..., [5, 4]]).max(axis=-1)

    @cached_property
    def _masses(self) -> Array:
        """(poses or 1, cells, 12, 12), for a cell's *state*: its first node's twist, then its strain."""
        points = self.points
        compliance = element_compliance(points.flexibility, points.length)[..., None, :]
        give = partial_compliance(points.flexibility, points.length, points.x)
        shapes = np.empty((*give.shape[:-1], 12))
        shapes[..., :6] = np.eye(6)
        shapes[..., 6:] = give * np.divide(
            1.0, compliance, out=np.zeros_like(compliance), where=compliance > 0
        )
        shapes[..., :3, :] -= skew(points.position) @ shapes[..., 3:, :]
        linear = points.mass[..., None, None] * shapes[..., :3, :]
        momenta = np.concatenate([linear, points.inertia @ shapes[..., 3:, :]], axis=-2)
        shapes, momenta = (a.reshape(*a.shape[:2], 6 * a.shape[2], 12) for a in (shapes, momenta))
        return points.per_cell(transpose(shapes) @ momenta)

    def _eigen(self, count: int, with_vectors: bool) -> tuple[Array, Array]:
        poses, count = len(self.structure.poses.q), min(count, self.size)
        if not count or not self.points.nodes.size:
            return np.zeros((poses, 0)), np.zeros((poses, self.size, 0))
        if self.size > max(_LARGEST_DENSE, 6 * count):
            return block_lanczos(self._mass_times, poses, self.size, count)
        states = self._states(self._strained(np.eye(self.size)))
        mass = self._products(states, self._masses @ states)
        if not with_vectors:
            return largest_eigenvalues(mass, count), mass[..., :0]
        values, vectors = np.linalg.eigh(mass)
        return values[:, : -count - 1 : -1], vectors[..., : -count - 1 : -1]

    def _mass_times(self, coordinates: Array) -> Array:
        response = self.structure.respond(self._inertia(self._states(self._strained(coordinates))))
        strains = response.strains[self._gives]
        scaled = np.divide(strains, self._roots, out=np.zeros_like(strains), where=self._roots > 0)
        return np.concatenate([scaled, response.motions[:, self._sprung] * self._stiffness_roots], axis=1)

    def _strained(self, coordinates: Array) -> Response:
        structure, cases, split = self.structure, coordinates.shape[-1], self._roots.shape[1]
        strains = np.zeros((*structure.compliance.shape, cases))
        strains[self._gives] = self._roots * coordinates[..., :split, :]
        efforts = np.zeros((len(strains), structure.freedoms.count, cases))
        efforts[:, self._sprung] = self._stiffness_roots * coordinates[..., split:, :]
        return structure.respond(Loading(strains=strains, efforts=efforts))

    def _inertia(self, states: Array) -> Loading:
        """The loads of an acceleration of minus `states`."""
        momenta = self._masses @ states
        loading = self.points.loading(momenta[:, :, :6], momenta[:, :, 6:])
        assert loading.strains is not None
        return replace(loading, strains=loading.strains * self.structure.compliance[..., None])

    def _states(self, response: Response) -> Array:
        states = self._local(response.twists, response.strains)
        if self.structure.equations.free.size:
            states -= self._free_states @ self._free_part(states)[:, None]
        return states

    def _local(self, twists: Array, strains: Array | None = None) -> Array:
        elements = self.structure.ties.start
        states = np.zeros((len(twists), len(self.points.nodes), 12, twists.shape[-1]))
        np.matmul(self.points.to_local, twists[:, self.points.nodes], out=states[:, :, :6])
        if strains is not None:
            states[:, :elements, 6:] = strains[:, :elements]
        return states

    @cached_property
    def _free_states(self) -> Array:
        return self._local(self.structure.free_twists)

    def _free_part(self, states: Array) -> Array:
        """How much of each free motion has the same momentum along them as the states."""
        momenta = self._masses @ self._free_states
        values, vectors = np.linalg.eigh(self._products(self._free_states, momenta))
        massive = values > 1e-13 * self._total_mass * self.structure.poses.linkage.size**2
        inverse = np.divide(1.0, values, out=np.zeros_like(values), where=massive)
        return (vectors * inverse[:, None]) @ transpose(vectors) @ self._products(momenta, states)

    def _products(self, left: Array, right: Array) -> Array:
        left, right = (a.reshape(len(a), 12 * len(self.points.nodes), a.shape[-1]) for a in (left, right))
        return transpose(left) @ right
