"""Read `Samples` off states, and blank the forces that rigid parts leave undetermined."""

from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_matrix

from sarrus.analysis.full import states
from sarrus.analysis.full.assembly import lead
from sarrus.analysis.full.kernels import layout as at
from sarrus.analysis.full.mesh import Node, matrix_of, quaternion_of
from sarrus.analysis.full.strokes import Strokes
from sarrus.analysis.full.system import System, Term
from sarrus.kinematics.spatial import apply, cross, shift_twist
from sarrus.model import Array
from sarrus.model.samples import Samples, effort_names

_UNDETERMINED = 1e-5  # of a unit self-stress


@dataclass(frozen=True, eq=False)
class SamplesWithTwists(Samples):
    twists: Array  # (n, bodies, 2, 6): each body's, about the mechanism's centre, and its rate


class Sampler:
    """A *record* is the flat part of a state that samples need, so that it can be interpolated.

    Its entries from `first_force` on are forces and accelerations, which may jump.
    """

    def __init__(self, system: System, *, with_twists: bool = False) -> None:
        self.system, self.strokes = system, Strokes(system)
        mechanism, mesh, (slots, data, _) = system.scenario.mechanism, system.mesh, system.arrays
        joints, width = mechanism.joints, system.new_state().shape[1]
        self._firsts = [mesh.node_at(joint.bodies[0], joint.at) for joint in joints]
        self._carriers = [nodes[len(nodes) // 2] for nodes in mesh.of_body.values()]
        output = mesh.node_at(mechanism.output.body, mechanism.output.at)
        used = self._used = list(dict.fromkeys([*self._firsts, *self._carriers, output]))
        place = {node: k for k, node in enumerate(used)}
        self._of_joints, self._of_bodies = ([place[n] for n in own] for own in (self._firsts, self._carriers))
        self._of_output = place[output]
        own = [system.coordinates[joint.name][0] if joint.has_coordinate else 0 for joint in joints]
        forces = [("effort", name) for name in effort_names(mechanism)]
        forces += [(kind, joint.name) for kind in ("stop", "friction") for joint in joints]
        forces += [("motor torque", joint.name) for joint in mechanism.actuated]
        moving = [node.index + k for node in self._carriers for k in range(6)] if with_twists else []
        parts: dict[str, list[list[Term]]] = {
            "values": [[(at.VALUE, i, 1.0)] for i in range(system.nodes_end, system.first_row)],
            "positions": [[(at.VALUE, node.index + k, 1.0)] for node in used for k in range(3)],
            "attitudes": [terms for node in used for terms in _turn_from_home(node)],
            "speeds": [[(at.RATE, i, 1.0)] for i in own],
            "motor speeds": [system.outputs["motor speed", joint.name] for joint in mechanism.actuated],
            "twists": [[(at.RATE, i, 1.0)] for i in moving],
            "accelerations": [[(at.ACCELERATION, i, 1.0)] for i in own],
            "twist rates": [[(at.ACCELERATION, i, 1.0)] for i in moving],
            "forces": [system.outputs.get(key, []) for key in forces],
        }
        ends = np.cumsum([0, *map(len, parts.values()), 6 * len(joints), 12 * len(self.strokes.elements)])
        names = (*parts, "reactions", "spans")
        self._part = {name: slice(a, b) for name, a, b in zip(names, ends, ends[1:], strict=False)}
        self.first_force, self._own = self._part["accelerations"].start, own
        sums = [terms for part in parts.values() for terms in part]
        entries = np.reshape(
            [(k, f * width + i, c) for k, terms in enumerate(sums) for f, i, c in terms], (-1, 3)
        ).T
        self._entries, columns = np.unique(entries[1].astype(int), return_inverse=True)
        self._sums = csr_matrix(
            (entries[2], (entries[0].astype(int), columns)), (len(sums), len(self._entries))
        )
        self._is_tied = np.array([joint.type != "free" for joint in joints])
        self._joints = np.array([system.joint_elements.get(joint.name, 0) for joint in joints])
        self._joint_rows, self._turns = slots[self._joints, at.ROW], slots[self._joints, at.OWN]
        self._joint_frames = data[self._joints, 3:7]
        self.motor_torques = slice(self._part["forces"].stop - len(system.motors), self._part["forces"].stop)
        self.motor_speeds = self._part["motor speeds"]

    def records(self, states: Array, readings: Array) -> Array:
        """(n, record) of states (n, fields, unknowns)."""
        count = len(states)
        sums = (self._sums @ states.reshape(count, -1)[:, self._entries].T).T
        reactions = (readings[:, self._joints, :6] * self._is_tied[:, None]).reshape(count, -1)
        return np.hstack([sums, reactions, readings[:, self.strokes.elements].reshape(count, -1)])

    def undetermined(self, state: Array, stresses: Array, *, friction: bool = True) -> Array:
        """Which entries of a record change with these unitless self-stresses."""
        system, changed = self.system, np.zeros(self._part["spans"].stop, dtype=bool)
        if not stresses.size:
            return changed
        stresses = stresses @ np.random.default_rng(0).normal(size=(stresses.shape[1], 2))
        loaded = np.zeros((2, *state.shape))
        loaded[:, at.VALUE, : system.size] = stresses.T / system.unit
        sizes = np.zeros_like(state)
        sizes[at.VALUE, : system.size] = 1 / system.unit
        found = np.abs(self._sums @ loaded.reshape(2, -1)[:, self._entries].T).max(axis=1)
        changed[: len(found)] = found > _UNDETERMINED * (abs(self._sums) @ sizes.ravel()[self._entries])
        wrenches = np.vstack([stresses, np.zeros((3, 2))])[self._joint_rows[:, None] + np.arange(6)]
        wrenches[:, 3:] *= self._turns[:, None, None]
        R = states.frames(system, state)[[node.index // 6 for node in self._firsts]] @ matrix_of(
            self._joint_frames
        )
        in_world = np.abs(R[:, None] @ wrenches.reshape(-1, 2, 3, 2)).max(axis=-1)
        changed[self._part["reactions"]] = (in_world * self._is_tied[:, None, None]).ravel() > _UNDETERMINED
        if not friction:
            count, start = len(self._firsts), self.motor_torques.start
            changed[start - 2 * count : start] = False
        return changed

    def samples(self, times: Array, records: Array, blanks: Array, energies: Array) -> Samples:
        """`blanks` marks the records' undetermined entries. It is quickest if time runs fastest in memory."""
        system, mechanism, count = self.system, self.system.scenario.mechanism, len(times)
        joints = mechanism.joints

        def part(name: str, *shape: int) -> Array:
            block = records[:, self._part[name]]
            return block.reshape(count, block.shape[1] // int(np.prod(shape)), *shape) if shape else block

        values = np.zeros((system.first_row, count)).T
        values[:, system.nodes_end :] = part("values")
        positions, turns = part("positions", 3) + mechanism.centre, matrix_of(part("attitudes", 4))
        shifts = positions - apply(turns, np.array([node.position for node in self._used]))
        for k, node in enumerate(self._used):
            for name, rate in node.slides.items():
                stroke = rate * lead(mechanism.joint(name)) * values[:, system.coordinates[name][-1]]
                shifts[:, k] -= stroke[:, None] * apply(turns[:, k], node.frame[:, 0])
        R, output_R = turns[:, self._of_joints], turns[:, self._of_output]
        reactions, misfits = (
            part("reactions", 6).copy("K"),
            np.array([j.effective_misfit[:3] for j in joints]),
        )
        if misfits.any():  # The element reads them about the point that its misfit has moved.
            reactions[..., 3:] += cross(apply(R, misfits), reactions[..., :3])
        reactions[blanks[:, self._part["reactions"]].reshape(reactions.shape)] = np.nan
        forces = np.where(blanks[:, self._part["forces"]], np.nan, part("forces"))
        efforts, stops, friction, torques = np.split(
            forces, forces.shape[1] - len(system.motors) - len(joints) * np.array([2, 1, 0]), axis=1
        )
        samples = Samples(
            times=times,
            positions=values[:, self._own],
            speeds=part("speeds"),
            accelerations=part("accelerations"),
            efforts=efforts,
            stop_efforts=stops,
            friction_efforts=friction,
            motor_speeds=part("motor speeds"),
            motor_torques=torques,
            reactions=reactions,
            joint_points=shifts[:, self._of_joints] + apply(R, np.array([joint.at for joint in joints])),
            joint_axes=apply(R, np.array([joint.frame[:, 0] for joint in joints])),
            output_point=shifts[:, self._of_output] + apply(output_R, mechanism.output.at),
            output_rotation=output_R,
            placements=np.concatenate([turns, shifts[..., None]], axis=-1)[:, self._of_bodies],
            span_bodies=self.strokes.bodies,
            span_stations=self.strokes.stations(values),
            span_wrenches=part("spans", 2, 6),
            energies=energies,
        )
        if not part("twists").size:
            return samples
        arms = positions[:, self._of_bodies] - mechanism.centre
        twists, rates = part("twists", 6), shift_twist(part("twist rates", 6), -arms)
        rates[..., :3] -= cross(twists[..., 3:], twists[..., :3])
        return SamplesWithTwists(
            **vars(samples), twists=np.stack([shift_twist(twists, -arms), rates], axis=2)
        )


def _turn_from_home(node: Node) -> list[list[Term]]:
    """The quaternion of its attitude, times the inverse of that at home."""
    w, x, y, z = quaternion_of(node.frame.T).tolist()
    rows = (w, -x, -y, -z), (x, w, z, -y), (y, -z, w, x), (z, y, -x, w)
    return [[(at.ATTITUDE, node.index + k, c) for k, c in enumerate(row) if c] for row in rows]
