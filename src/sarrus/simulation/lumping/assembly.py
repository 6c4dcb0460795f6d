"""Join the lumped bodies into one tree. Each loop is cut inside a body, so every joint stays a joint."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from sarrus.formats.urdf import robot as urdf
from sarrus.formats.urdf.robot import Drive, LineSpring, Primitive, Robot, Sensor, Slide, World
from sarrus.kinematics.graph import Graph
from sarrus.model import GROUND, Array, Body, Joint, MassProperties, Mechanism, Mesh
from sarrus.model.scenario import BodyLoad, Payload
from sarrus.simulation.lumping.beams import BeamLumping, Chain, beam_visual
from sarrus.simulation.lumping.builder import Axis, Piece, TreeBuilder
from sarrus.simulation.lumping.collision import collision_shapes
from sarrus.simulation.lumping.joints import joint_chain, spring_values

# The engine cannot move a link with no inertia, so such a link gets this share of the total mass.
_DUMMY_MASS = 1e-7


@dataclass(frozen=True)
class Duty:
    """What a run will ask of a robot: `loads` on its bodies, and the `travel` (low, high) of joints in m."""

    loads: Sequence[BodyLoad | Payload] = ()
    travel: Mapping[str, tuple[float, float]] = field(default_factory=dict)


def lump(
    mechanism: Mechanism,
    spans: int = 1,
    visuals: bool = False,
    flexible: bool = True,
    gaps: bool = False,
    duty: Duty | None = None,
) -> Robot:
    """`spans` is the number of spans in a whole beam; a beam is also divided wherever it is attached.

    Joints are ideal unless `gaps` is set. With `visuals` come the collision shapes.
    """
    mechanism = mechanism if gaps else mechanism.without_gaps()
    return _Assembly(mechanism, spans, visuals, flexible, duty or Duty()).robot()


class _Assembly:
    def __init__(self, mechanism: Mechanism, spans: int, visuals: bool, flexible: bool, duty: Duty) -> None:
        self.spans, self.duty = spans, duty
        self.drawn = mechanism if visuals else None
        self.mechanism = mechanism = mechanism if flexible else mechanism.with_rigid_links()
        self.tree = TreeBuilder({*mechanism.body_index, *mechanism.joint_index})
        mass = _DUMMY_MASS * (sum(body.mass_properties.mass for body in mechanism.bodies[1:]) or 1.0)
        self.dummy = MassProperties(mass, mechanism.centre, mass * mechanism.size**2 * np.eye(3))
        self.beams = BeamLumping(mechanism, duty.travel, visuals, self.tree.names, self._padded)
        attachments = _attachments(mechanism, duty)
        self.chains = {body.name: self._chain(body, attachments[body.name]) for body in mechanism.bodies}

    def robot(self) -> Robot:
        mechanism, graph, tree = self.mechanism, Graph.of(self.mechanism), self.tree
        ground = self.chains[GROUND].pieces[0]
        for body in graph.order[1:]:
            self._add_body(mechanism.joints[graph.parent_joint[body]], bool(graph.parent_sign[body] < 0))
        for chord in graph.chords:
            self._close_loop(mechanism.joints[chord])
        self._add_rotors()
        self._add_anchors()
        order = mechanism.joint_index
        sensors = sorted((e for e in tree.extras if isinstance(e, Sensor)), key=lambda s: order[s.name])
        drives = sorted((e for e in tree.extras if isinstance(e, Drive)), key=lambda d: order[d.joint])
        others = [extra for extra in tree.extras if not isinstance(extra, Sensor | Drive)]
        others += [*self._slides(), *self._line_springs(), *self._couplings(), *self._parts()]
        extras, links = (self._world(), *sensors, *drives, *others), tuple(tree.links.values())
        return Robot(mechanism.name, GROUND, links, extras, ground.visual, "", ground.collision)

    def _chain(self, body: Body, attachments: list[Array]) -> Chain:
        if body.beam is not None:
            # A sliding end takes the hinges off the Gauss points, which matters under the rod's own weight.
            sags = self.mechanism.gravity.any() and any(t.body == body.name for t in self.mechanism.passages)
            chain = self.beams.chain(body, body.beam, attachments, self.spans * (2 if sags else 1))
        else:
            solid = body.mass_properties
            com = solid.com if solid.mass else np.mean(attachments, axis=0)
            (solid,) = self._padded(np.array([solid.mass]), com[None], solid.inertia[None])
            chain = Chain([Piece(body.name, solid, self._visual(body.name))], [], [])
        if self.drawn is not None:
            for shape, point in collision_shapes(self.drawn.body(body.name), body.beam is None):
                index = chain.piece_under(point)
                piece = chain.pieces[index]
                chain.pieces[index] = replace(piece, collision=(*piece.collision, shape))
        return chain

    def _world(self) -> World:
        output, damping = self.mechanism.output, self.mechanism.structural_damping
        link, time_constant = self._link_at(output.body, output.at), damping.time_constant if damping else 0.0
        return World(tuple(self.mechanism.gravity), link, tuple(output.at), time_constant)

    def _add_rotors(self) -> None:
        """Each stands by itself on the root, so that it adds its inertia to its drive and nothing else."""
        for joint in self.mechanism.actuated:
            if joint.actuator and joint.actuator.rotor_inertia:
                name, inertia = self.tree.names.fresh(f"{joint.name}.rotor"), joint.actuator.rotor_inertia
                solid = MassProperties(self.dummy.mass, joint.at, inertia * np.eye(3))
                self.tree.hang(GROUND, [Axis(name, "continuous", joint.at, joint.axis)], Piece(name, solid))
                self.tree.extras.append(urdf.Rotor(joint.name, name, joint.actuator.ratio))

    def _add_anchors(self) -> None:
        for load in self.duty.loads:
            link = self._link_at(load.body, load.at)
            if isinstance(load, Payload):
                piece = Piece(self.tree.names.fresh(f"{load.name}.payload"), load.solid)
                self.tree.hang(link, [Axis(piece.name, "fixed", load.solid.com, np.zeros(3))], piece)
                link = piece.name
            self.tree.extras.append(urdf.Anchor(load.name, link))

    def _parts(self) -> list[urdf.Part]:
        return [
            urdf.Part(body.name, tuple(piece.name for piece in self.chains[body.name].pieces), body.friction)
            for body in self.mechanism.bodies
        ]

    def _couplings(self) -> list[urdf.Coupling]:
        return [
            urdf.Coupling(c.name, tuple(c.joints), tuple(c.joints.values()), c.stiffness, c.damping)
            for c in self.mechanism.couplings
        ]

    def _visual(self, name: str) -> Primitive | Mesh | None:
        if self.drawn is None:
            return None
        from sarrus.formats.shapes import body_shape

        beam = self.drawn.body(name).beam
        return body_shape(self.drawn, name) if beam is None else beam_visual(beam, 0.0, beam.length)

    def _padded(self, masses: Array, coms: Array, inertias: Array) -> list[MassProperties]:
        lacks_inertia = np.linalg.eigvalsh(inertias)[:, 0] < 1e-3 * self.dummy.inertia[0, 0]
        inertias = inertias + lacks_inertia[:, None, None] * self.dummy.inertia
        return list(map(MassProperties, np.maximum(masses, self.dummy.mass).tolist(), coms, inertias))

    def _link_at(self, body: str, point: Array, joint: str = "") -> str:
        chain = self.chains[body]
        return chain.pieces[chain.index_at(point, joint)].name

    def _add_body(self, joint: Joint, backwards: bool) -> None:
        """Hang the joint's far body on its near one, then that body's pieces outwards from there."""
        chain = self.chains[joint.bodies[not backwards]]
        entry = chain.index_at(joint.at, joint.name)
        self._hang_joint(joint, chain.pieces[entry], backwards)
        for index in range(entry, len(chain.hinges)):
            self.tree.hang(chain.pieces[index].name, chain.hinges[index], chain.pieces[index + 1])
        for index in reversed(range(entry)):
            self.tree.hang(chain.pieces[index + 1].name, chain.hinges[index], chain.pieces[index], True)
        self.tree.extras += chain.extras

    def _close_loop(self, joint: Joint) -> None:
        ends = [self._link_at(body, joint.at, joint.name) for body in joint.bodies]
        masses = [-1.0 if end == GROUND else self.tree.links[end].solid.mass for end in ends]
        backwards = bool(masses[0] - masses[1] > 1e-9 * abs(masses[1]))
        self._hang_joint(joint, self.tree.split_off(ends[not backwards]), backwards)

    def _hang_joint(self, joint: Joint, piece: Piece, backwards: bool) -> None:
        chain = joint_chain(joint, self.tree.names, self._limb(joint), self.dummy, backwards)
        parent = self._link_at(joint.bodies[backwards], joint.at, joint.name)
        self.tree.hang(parent, chain.axes, piece, backwards)
        freedoms = tuple(axis.joint for axis in chain.freedoms)
        first = piece.name if backwards else parent
        sensor = Sensor(
            joint.name, joint.type, freedoms[0], 1 - 2 * backwards, first, tuple(joint.at), freedoms
        )
        self.tree.extras += [sensor, *chain.extras]

    def _limb(self, joint: Joint) -> Array:
        """From a joint to the centre of its lighter body, which may spin about that line."""
        solids = [self.mechanism.body(name).mass_properties for name in joint.bodies if name != GROUND]
        reach = min(solids, key=lambda solid: solid.mass).com - joint.at
        return (
            reach / np.linalg.norm(reach)
            if np.linalg.norm(reach) > 1e-9 * self.mechanism.size
            else np.eye(3)[2]
        )

    def _slides(self) -> list[Slide]:
        sensors = {extra.name: extra for extra in self.tree.extras if isinstance(extra, Sensor)}
        passages = self.mechanism.passages
        return [Slide(t.body, sensors[t.joint].freedoms[-1], t.station, -t.rate) for t in passages]

    def _line_springs(self) -> list[LineSpring]:
        return [
            LineSpring(
                spring.name,
                tuple(map(self._link_at, spring.bodies, spring.points)),
                tuple(spring.points.ravel()),
                *spring_values(spring.spring),
                slack=1 if spring.slack else None,
            )
            for spring in self.mechanism.springs
        ]


def _attachments(mechanism: Mechanism, duty: Duty) -> dict[str, list[Array]]:
    """The points of each body that a joint, a spring or a load acts on."""
    points = {name: mechanism.loaded_points(name) for name in mechanism.body_index}
    for joint in mechanism.joints:
        for body in joint.bodies:
            points[body].append(joint.at)
    for load in duty.loads:
        points[load.body].append(load.at)
    return points
