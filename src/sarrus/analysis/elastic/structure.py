"""A mechanism at a batch of poses as a linear elastic structure, and its response to any load."""

from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from sarrus.analysis.elastic.beams import element_compliance, frame_screws, frames_at
from sarrus.analysis.elastic.equations import Equations, Screws, part_in
from sarrus.analysis.elastic.freedoms import Freedoms
from sarrus.analysis.elastic.network import Divisions, network_of
from sarrus.analysis.elastic.strokes import flexible_ranges, sleeve_stations
from sarrus.kinematics.pose import Pose
from sarrus.kinematics.spatial import transpose
from sarrus.model import Array


@dataclass(frozen=True, eq=False)
class Loading:
    """Whatever acts on a structure. Each array is (poses, ..., cases); None is zero."""

    loads: Array | None = None  # (nodes, 6) wrenches on the nodes
    spans: Array | None = (
        None  # (elements, 6) the part of the loads on their first nodes that acts along them
    )
    strains: Array | None = None  # (flexures, 6) local twists across the flexures that take no force
    efforts: Array | None = None  # (freedoms,) applied across the ties
    offsets: Array | None = None  # (freedoms,) errors in the actuators' positions
    gaps: Array | None = None  # (joints, 6) twists across the joints that take no force


@dataclass(frozen=True, eq=False)
class Response:
    """Each array is (poses, ..., cases). Of what rigid parts leave undetermined it holds the least."""

    wrenches: Array  # (edges, 6) that an edge's first node applies to its second
    twists: Array  # (nodes, 6)
    strains: Array  # (flexures, 6) local twists across the flexures
    motions: Array  # (freedoms,)
    applied: Array  # (freedoms,) the loading's efforts
    unbalanced: Array  # (freedoms,) in J: the part of the loading that drives free motions, left out
    misfit: Array  # (6 loops,) unitless: the part of the gaps that rigid loops cannot take, left out


class Structure:
    """`poses` has one leading axis. `held` names joints that are locked, as by a latch."""

    def __init__(
        self, poses: Pose, divisions: Divisions = 1, held: Collection[str] = (), springs_hold: bool = True
    ) -> None:
        self.poses, self.mechanism = poses, poses.mechanism
        self.network = network = network_of(poses.mechanism, divisions)
        self.freedoms = Freedoms(poses, held, springs_hold)
        self._holding = held, springs_hold
        self.scales = poses.linkage.twist_scales
        self.ranges = flexible_ranges(poses.linkage, poses.q)
        self.stations = network.stations(*self.ranges, sleeve_stations(poses.linkage, poses.q))
        self.lengths = np.diff(self.stations, axis=1)[:, network.elements]
        self.ties = slice(len(network.elements), None)
        self.screws, self.compliance = self._flexures()  # (poses, flexures, 6, 6) and (poses, flexures, 6)
        self.moving = ~self.freedoms.rigid
        self.equations = self._equations()

    def remeshed(self, divisions: Divisions) -> "Structure":
        return Structure(self.poses, divisions, *self._holding)

    def respond(self, loading: Loading) -> Response:
        """Equilibrium through the tree, then the loop wrenches and joint motions that close every loop."""
        network, freedoms, equations, moving = self.network, self.freedoms, self.equations, self.moving
        count = len(self.poses.q)
        cases = max(part.shape[-1] for part in vars(loading).values() if part is not None)
        wrenches = np.zeros((count, len(network.loops), 6, cases))
        efforts, applied, motions, unbalanced = np.zeros((4, count, freedoms.count, cases))
        strains = np.zeros((*self.compliance.shape, cases)) if loading.strains is None else loading.strains
        if loading.loads is not None:
            wrenches = network.carry(loading.loads)
            strains = strains - self.compliance[..., None] * (self.screws @ wrenches[:, network.flexures])
            efforts += freedoms.efforts(wrenches[:, self.ties])
        if loading.efforts is not None:
            applied += loading.efforts
            efforts -= applied
        if loading.offsets is not None:
            efforts -= freedoms.drive[:, None] * loading.offsets
            motions[:, ~moving] = loading.offsets[:, ~moving]
        gaps = self._loop_gaps(strains, motions, loading)
        scales = freedoms.scales[moving, None]
        efforts = efforts[:, moving] * scales
        misfit, unbalanced[:, moving] = part_in(equations.locked, gaps), -part_in(equations.free, efforts)
        loops, moved = equations.solve(gaps - misfit, efforts + unbalanced[:, moving])
        wrenches += self.edge_wrenches(loops)
        motions[:, moving] = moved * scales
        per_strain = -(self.compliance / self.scales).reshape(count, -1, 1)
        strains = strains + (per_strain * equations.springs.work_of(loops)).reshape(
            *self.compliance.shape, cases
        )
        twists = network.accumulate(self._across(strains, motions, loading))
        return Response(wrenches, twists, strains, motions, applied, unbalanced, misfit)

    def edge_wrenches(self, loops: Array) -> Array:
        """(poses, edges, 6, cases), of the equations' loop wrenches (poses, 6 loops, cases)."""
        count, cases, signs = len(loops), loops.shape[-1], self.network.loops
        loops = loops.reshape(count, signs.shape[1], 6, cases) / self.scales[:, None]
        return (signs @ loops.reshape(count, signs.shape[1], 6 * cases)).reshape(count, len(signs), 6, cases)

    @cached_property
    def free_motions(self) -> Array:
        """(poses, freedoms, r): the motions that nothing resists, idle ones too. Padded with zeros."""
        free = self.equations.free
        motions = np.zeros((len(free), self.freedoms.count, free.shape[-1]))
        motions[:, self.moving] = free * self.freedoms.scales[self.moving, None]
        return motions

    @cached_property
    def free_twists(self) -> Array:
        """(poses, nodes, 6, r): of the `free_motions`."""
        return self.rigid_twists(self.free_motions)

    def rigid_twists(self, motions: Array) -> Array:
        """(poses, nodes, 6, cases): of joint motions (poses, freedoms, cases), with nothing strained."""
        strains = np.zeros((*self.compliance.shape, motions.shape[-1]))
        return self.network.accumulate(self._across(strains, motions, Loading()))

    @cached_property
    def node_points(self) -> Array:
        return frames_at(self.network, self.poses, self.network.node_body, self.stations)[1]

    def _loop_gaps(self, strains: Array, motions: Array, loading: Loading) -> Array:
        """(poses, 6 loops, cases), unitless: how far these would leave the loops open."""
        network, count, cases = self.network, len(motions), motions.shape[-1]
        amounts = (strains / self.scales[:, None]).reshape(len(strains), -1, strains.shape[-1])
        gaps = self.equations.springs.around_loops(amounts)
        if loading.offsets is not None or loading.gaps is not None:
            across = (
                self._across(np.zeros_like(strains), motions, loading)[:, self.ties] / self.scales[:, None]
            )
            opened = network.loops[self.ties].T @ across.reshape(count, -1, 6 * cases)
            gaps = gaps + opened.reshape(count, -1, cases)
        return gaps

    def _across(self, strains: Array, motions: Array, loading: Loading) -> Array:
        network, elements = self.network, self.ties.start
        flexed = transpose(self.screws) @ strains
        across = np.concatenate([flexed[:, :elements], self.freedoms.twists(motions)], axis=1)
        across[:, network.flexures[elements:]] += flexed[:, elements:]
        if loading.gaps is not None:
            across[:, network.joint_edges] += loading.gaps
        return across

    def _flexures(self) -> tuple[Array, Array]:
        network, poses = self.network, self.poses
        middles = self.stations[:, network.elements] + self.lengths / 2
        axes, points = frames_at(network, poses, network.node_body[network.elements], middles)
        compliance = element_compliance(network.flexibility, self.lengths)
        if network.seats.size:
            seats = [self.mechanism.joints[seat] for seat in network.seats]
            turned = poses.R[:, poses.linkage.graph.first[network.seats]] @ [joint.frame for joint in seats]
            gives = np.tile([joint.seat_compliance for joint in seats], (len(compliance), 1, 1))
            axes, compliance = np.concatenate([axes, turned], 1), np.concatenate([compliance, gives], 1)
            points = np.concatenate([points, poses.joint_points[:, network.seats]], axis=1)
        return frame_screws(axes, points - poses.linkage.centre), np.broadcast_to(
            compliance, (*axes.shape[:2], 6)
        )

    def _equations(self) -> Equations:
        network, freedoms, moving, count = self.network, self.freedoms, self.moving, len(self.poses.q)
        springs = (self.screws * (self.scales[:, None] / self.scales)).reshape(count, -1, 6)
        joints = freedoms.screws[:, moving] * (freedoms.scales[moving, None] / self.scales)
        return Equations(
            Screws(springs, np.repeat(network.loops[network.flexures].astype(np.int8), 6, axis=0)),
            (self.compliance / self.scales**2).reshape(count, -1),
            Screws(joints, network.loops[self.ties][freedoms.tie[moving]]),
            (freedoms.stiffness * freedoms.scales**2)[moving],
            may_lock=network.has_rigid_loop or not self.lengths.all(),
        )
