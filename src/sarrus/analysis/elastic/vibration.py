"""Free vibration of a structure with consistent mass, and a bound on the error of its mesh."""

from dataclasses import replace
from functools import cached_property

import numpy as np

from sarrus.analysis.elastic.beams import element_compliance, partial_compliance
from sarrus.analysis.elastic.eigen import is_small, largest_eigenvalues, largest_pairs
from sarrus.analysis.elastic.geometric import TangentStiffness
from sarrus.analysis.elastic.inertia import MassPoints
from sarrus.analysis.elastic.strains import Matrix, StrainCoordinates
from sarrus.analysis.elastic.structure import Loading, Response, Structure
from sarrus.kinematics.spatial import skew, transpose
from sarrus.model import Array

_ROUNDING = 1e-14  # of the largest eigenvalue: what massless and rigid parts leave in place of zero


class Vibration:
    """In strain coordinates the mass matrix has the eigenvalues 1 / omega^2, so massless bodies need no care.

    Neutral motions carry no momentum in any mode, and so are left out. A `tangent` adds prestress.
    """

    def __init__(
        self,
        structure: Structure,
        tangent: TangentStiffness | None = None,
        coordinates: StrainCoordinates | None = None,
    ) -> None:
        self.structure, self.tangent = structure, tangent
        self.coordinates = tangent.coordinates if tangent else coordinates or StrainCoordinates(structure)
        self.points = MassPoints(structure, order=4, vibrating=True)
        self._total_mass = sum(body.mass_properties.mass for body in structure.mechanism.bodies[1:])
        self._pairs: dict[int, tuple[Array, Array]] = {}

    def frequencies(self, count: int) -> Array:
        """(poses, count) in Hz, ascending; infinite past the last mode that the mesh has."""
        values = self._values(count)
        values = np.pad(values, ((0, 0), (0, count - values.shape[1])))
        structure, freedoms, size = self.structure, self.structure.freedoms, self.structure.poses.linkage.size
        softest = np.r_[
            (structure.compliance / structure.scales**2).max(initial=0.0),
            1 / (freedoms.stiffness * freedoms.scales**2)[self.coordinates.sprung],
        ].max()
        noise = _ROUNDING * np.maximum(values[:, :1], 1e-8 * softest * self._total_mass * size**2)
        return np.where(values > noise, 1 / (2 * np.pi * np.sqrt(np.maximum(values, 1e-300))), np.inf)

    def shapes(self, count: int) -> Response:
        """The first modes as cases, of unit modal mass, with the wrenches that go with them."""
        structure, (values, vectors) = self.structure, self._eigen(count)
        shapes = self.coordinates.shapes(vectors / np.sqrt(values[:, None]))
        loading = self.inertia(shapes, 1 / values[:, None, None])
        response = structure.respond(loading)
        if self.tangent is not None:
            response = replace(
                shapes, wrenches=(response - structure.respond(self.tangent.geometric(shapes))).wrenches
            )
        return self._without_drift(response)

    def inertia(self, shapes: Response, squared_frequencies: float | Array = 1.0) -> Loading:
        """The mass matrix times shapes."""
        return self._loading(self._states(shapes) * squared_frequencies)

    def relieved(self, matrix: Matrix) -> Matrix:
        """Inertia relief: on shapes without momentum along the neutral motions, which take up their loads."""
        structure, neutral = self.structure, self.coordinates.neutral

        def times(shapes: Response) -> Loading:
            loading = matrix(self._without_drift(shapes))
            work = (
                transpose(neutral / structure.freedoms.scales[:, None])
                @ structure.respond(loading).unbalanced
            )
            return loading - self._loading(self._neutral_states @ (self._neutral_inverse @ work)[:, None])

        return times if neutral.size else matrix

    def _loading(self, states: Array) -> Loading:
        momenta = self._masses @ states
        loading = self.points.loading(momenta[:, :, :6], momenta[:, :, 6:])
        assert loading.strains is not None
        return replace(loading, strains=loading.strains * self.structure.compliance[..., None])

    def _without_drift(self, shapes: Response) -> Response:
        drift = self.coordinates.neutral @ self._neutral_part(self._local(shapes.twists, shapes.strains))
        twists = shapes.twists - self.structure.rigid_twists(drift)
        return replace(shapes, twists=twists, motions=shapes.motions - drift)

    @cached_property
    def omitted(self) -> Array:
        """(poses or 1, elements): at least 1 / omega^2 of each element vibrating between fixed ends.

        That is all the mesh lacks, so no true 1 / omega^2 exceeds the mesh's by more than the largest
        (Weyl). It is Dunkerley's sum of mass times flexibility, in the worst of the four directions.
        """
        points, length = self.points, self.points.length
        share = np.clip(np.divide(points.x, length, out=np.ones_like(points.x), where=length > 0), -0.5, 0.5)
        reach = (length * (0.25 - share**2))[..., None]
        flexibility = points.flexibility * reach
        flexibility[..., 1:3] += flexibility[..., [5, 4]] * reach * length[..., None] / 12
        swing = points.mass * np.sum(points.position[..., 1:] ** 2, axis=-1)
        flexibility[..., :3] *= points.mass[..., None]
        flexibility[..., 3:] *= np.diagonal(points.inertia, 0, -2, -1) + swing[..., None]
        sums = points.per_cell(flexibility.sum(axis=2))[:, : self.structure.ties.start]
        return np.maximum(sums[..., [0, 3]], sums[..., 1:3] + sums[..., [5, 4]]).max(axis=-1)

    @cached_property
    def _masses(self) -> Array:
        """(poses or 1, cells, 12, 12), for a cell's *state*: its first node's twist, then its strain."""
        points = self.points
        compliance = element_compliance(points.flexibility, points.length)[..., None, :]
        flexibility = partial_compliance(points.flexibility, points.length, points.x)
        shapes = np.empty((*flexibility.shape[:-1], 12))
        shapes[..., :6] = np.eye(6)
        shapes[..., 6:] = flexibility * np.divide(
            1.0, compliance, out=np.zeros_like(compliance), where=compliance > 0
        )
        shapes[..., :3, :] -= skew(points.position) @ shapes[..., 3:, :]
        linear = points.mass[..., None, None] * shapes[..., :3, :]
        momenta = np.concatenate([linear, points.inertia @ shapes[..., 3:, :]], axis=-2)
        shapes, momenta = (a.reshape(*a.shape[:2], 6 * a.shape[2], 12) for a in (shapes, momenta))
        return points.per_cell(transpose(shapes) @ momenta)

    def _values(self, count: int) -> Array:
        size = self.coordinates.size
        if self.tangent or not is_small(size, count) or not size or not self.points.nodes.size:
            return self._eigen(count)[0]
        states = self._states(self.coordinates.shapes(np.eye(size)))
        if len(self._masses) < len(states):
            # A product of one array with itself is half the work, which pays for a root that all poses share.
            left = right = _roots(self._masses) @ states
        else:
            left, right = states, self._masses @ states
        return largest_eigenvalues(self._products(left, right), min(count, size))

    def _eigen(self, count: int) -> tuple[Array, Array]:
        coordinates, metric = self.coordinates, self.tangent.times if self.tangent else None
        if count not in self._pairs:
            size = coordinates.size if self.points.nodes.size else 0
            self._pairs[count] = largest_pairs(
                coordinates.times(self.inertia), coordinates.poses, size, count, metric
            )
        return self._pairs[count]

    def _states(self, response: Response) -> Array:
        states = self._local(response.twists, response.strains)
        if self.coordinates.neutral.size:
            states -= self._neutral_states @ self._neutral_part(states)[:, None]
        return states

    def _local(self, twists: Array, strains: Array | None = None) -> Array:
        elements = self.structure.ties.start
        states = np.zeros((len(twists), len(self.points.nodes), 12, twists.shape[-1]))
        np.matmul(self.points.to_local, twists[:, self.points.nodes], out=states[:, :, :6])
        if strains is not None:
            states[:, :elements, 6:] = strains[:, :elements]
        return states

    @cached_property
    def _neutral_states(self) -> Array:
        return self._local(self.structure.rigid_twists(self.coordinates.neutral))

    def _neutral_part(self, states: Array) -> Array:
        """How much of each neutral motion has the same momentum along them as the states."""
        return self._neutral_inverse @ self._products(self._masses @ self._neutral_states, states)

    @cached_property
    def _neutral_inverse(self) -> Array:
        """Of the neutral motions' mass matrix, as far as they have any mass."""
        values, vectors = np.linalg.eigh(
            self._products(self._neutral_states, self._masses @ self._neutral_states)
        )
        massive = values > 1e-13 * self._total_mass * self.structure.poses.linkage.size**2
        inverse = np.divide(1.0, values, out=np.zeros_like(values), where=massive)
        return (vectors * inverse[:, None]) @ transpose(vectors)

    def _products(self, left: Array, right: Array) -> Array:
        left, right = (a.reshape(len(a), 12 * len(self.points.nodes), a.shape[-1]) for a in (left, right))
        return transpose(left) @ right


def _roots(matrices: Array) -> Array:
    """R with R^T R = each semidefinite matrix. Scaling to a unit diagonal keeps its small entries exact."""
    scales = np.sqrt(np.diagonal(matrices, 0, -2, -1).clip(0))[..., None, :]
    outer = transpose(scales) * scales
    values, vectors = np.linalg.eigh(np.divide(matrices, outer, out=np.zeros_like(outer), where=outer > 0))
    return np.sqrt(values.clip(0))[..., None] * transpose(vectors) * scales
