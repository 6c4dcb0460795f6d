"""Join the lumped bodies into one tree. Each loop is cut inside a body, so every joint stays a joint."""

import numpy as np

from sarrus.formats.urdf.robot import Drive, LineSpring, Primitive, Robot, Sensor, Slide, World
from sarrus.kinematics.graph import Graph
from sarrus.model import GROUND, Array, Body, Joint, MassProperties, Mechanism, Mesh
from sarrus.simulation.lumping.beams import BeamLumping, Chain, beam_visual
from sarrus.simulation.lumping.builder import Piece, TreeBuilder
from sarrus.simulation.lumping.gimbals import Gimbals
from sarrus.simulation.lumping.joints import joint_chain

# The engine cannot move a link with no inertia, so such a link gets this share of the total mass.
_SPECK = 1e-7


def lump(
    mechanism: Mechanism, spans: int = 1, visuals: bool = False, flexible: bool = True, gaps: bool = False
) -> Robot:
    """`spans` is the number of spans in a whole beam; a beam is also divided wherever it is attached.

    Joints are ideal unless `gaps` is set.
    """
    return _Assembly(mechanism if gaps else mechanism.without_gaps(), spans, visuals, flexible).robot()


class _Assembly:
    def __init__(self, mechanism: Mechanism, spans: int, visuals: bool, flexible: bool) -> None:
        self.spans = spans
        self.drawn = mechanism if visuals else None
        self.mechanism = mechanism = mechanism if flexible else mechanism.with_rigid_links()
        self.tree = TreeBuilder({*mechanism.body_index, *mechanism.joint_index})
        self.gimbals = Gimbals(mechanism)
        mass = _SPECK * (sum(body.mass_properties.mass for body in mechanism.bodies[1:]) or 1.0)
        self.speck = MassProperties(mass, mechanism.centre, mass * mechanism.size**2 * np.eye(3))
        self.beams = BeamLumping(mechanism.has_shear, visuals, self.tree.names, self._padded)
        attachments = _attachments(mechanism)
        self.chains = {body.name: self._chain(body, attachments[body.name]) for body in mechanism.bodies}

    def robot(self) -> Robot:
        mechanism, graph = self.mechanism, Graph.of(self.mechanism)
        for body in graph.order[1:]:
            self._add_body(mechanism.joints[graph.parent_joint[body]], bool(graph.parent_sign[body] < 0))
        for chord in graph.chords:
            self._close_loop(mechanism.joints[chord])
        order = mechanism.joint_index
        sensors = sorted((e for e in self.tree.extras if isinstance(e, Sensor)), key=lambda s: order[s.name])
        drives = sorted((e for e in self.tree.extras if isinstance(e, Drive)), key=lambda d: order[d.joint])
        others = [extra for extra in self.tree.extras if not isinstance(extra, Sensor | Drive)]
        output = mechanism.output
        world = World(tuple(mechanism.gravity), self._link_at(output.body, output.at), tuple(output.at))
        extras = (world, *sensors, *drives, *others, *self._slides(), *self._line_springs())
        ground = self.chains[GROUND].pieces[0].visual
        links = tuple(self.tree.links.values())
        return Robot(mechanism.name, GROUND, links, extras, ground)

    def _chain(self, body: Body, attachments: list[Array]) -> Chain:
        if body.beam is not None:
            # A sliding end takes the hinges off the Gauss points, which matters under the rod's own weight.
            sags = self.mechanism.gravity.any() and any(t.body == body.name for t in self.mechanism.passages)
            return self.beams.chain(body, body.beam, attachments, self.spans * (2 if sags else 1))
        solid = body.mass_properties
        if not solid.mass:
            solid = MassProperties(0.0, np.mean(attachments, axis=0), solid.inertia)
        return Chain([Piece(body.name, self._padded(solid), self._visual(body.name))], [], [])

    def _visual(self, name: str) -> Primitive | Mesh | None:
        if self.drawn is None:
            return None
        from sarrus.formats.shapes import body_shape

        beam = self.drawn.body(name).beam
        return body_shape(self.drawn, name) if beam is None else beam_visual(beam, 0.0, beam.length)

    def _padded(self, solid: MassProperties) -> MassProperties:
        lacks_inertia = np.linalg.eigvalsh(solid.inertia)[0] < 1e-3 * self.speck.inertia[0, 0]
        inertia = solid.inertia + lacks_inertia * self.speck.inertia
        return MassProperties(max(solid.mass, self.speck.mass), solid.com, inertia)

    def _link_at(self, body: str, point: Array) -> str:
        chain = self.chains[body]
        return chain.pieces[chain.index_at(point)].name

    def _add_body(self, joint: Joint, backwards: bool) -> None:
        """Hang the joint's far body on its near one, then that body's pieces outwards from there."""
        chain = self.chains[joint.bodies[not backwards]]
        entry = chain.index_at(joint.at)
        self._hang_joint(joint, chain.pieces[entry], backwards)
        for index in range(entry, len(chain.hinges)):
            self.tree.hang(chain.pieces[index].name, chain.hinges[index], chain.pieces[index + 1])
        for index in reversed(range(entry)):
            self.tree.hang(chain.pieces[index + 1].name, chain.hinges[index], chain.pieces[index], True)
        self.tree.extras += chain.spans

    def _close_loop(self, joint: Joint) -> None:
        ends = [self._link_at(body, joint.at) for body in joint.bodies]
        masses = [-1.0 if end == GROUND else self.tree.links[end].solid.mass for end in ends]
        backwards = bool(masses[0] - masses[1] > 1e-9 * abs(masses[1]))
        self._hang_joint(joint, self.tree.split_off(ends[not backwards]), backwards)

    def _hang_joint(self, joint: Joint, piece: Piece, backwards: bool) -> None:
        chain = joint_chain(joint, self.tree.names, self.gimbals, self.speck)
        parent = self._link_at(joint.bodies[backwards], joint.at)
        self.tree.hang(parent, chain.axes, piece, backwards)
        freedoms = tuple(axis.joint for axis in chain.freedoms)
        first = piece.name if backwards else parent
        sensor = Sensor(
            joint.name, joint.type, freedoms[0], 1 - 2 * backwards, first, tuple(joint.at), freedoms
        )
        self.tree.extras += [sensor, *chain.extras]

    def _slides(self) -> list[Slide]:
        sensors = {extra.name: extra for extra in self.tree.extras if isinstance(extra, Sensor)}
        return [
            Slide(t.body, sensors[t.joint].freedoms[-1], t.station, -t.rate) for t in self.mechanism.passages
        ]

    def _line_springs(self) -> list[LineSpring]:
        return [
            LineSpring(
                spring.name,
                tuple(map(self._link_at, spring.bodies, spring.points)),
                tuple(spring.points.ravel()),
                **vars(spring.spring),
            )
            for spring in self.mechanism.springs
        ]


def _attachments(mechanism: Mechanism) -> dict[str, list[Array]]:
    """The points of each body that a joint, a spring or the load acts on."""
    points = {name: mechanism.loaded_points(name) for name in mechanism.body_index}
    for joint in mechanism.joints:
        for body in joint.bodies:
            points[body].append(joint.at)
    return points
