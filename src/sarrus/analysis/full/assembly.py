"""Turn a scenario into elements and rows: bodies, beams, joints and loads. `fittings` adds the rest."""

from functools import partial
from itertools import filterfalse, pairwise

import numpy as np

from sarrus.analysis.full import fittings
from sarrus.analysis.full.kernels import layout as at
from sarrus.analysis.full.mesh import Mesh, Node, quaternion_of
from sarrus.analysis.full.scales import scales_of
from sarrus.analysis.full.system import Role, Switch, System
from sarrus.kinematics.spatial import rotation_matrix
from sarrus.model import Array, Body, Joint, MassProperties, Mechanism
from sarrus.model.scenario import JointLoad, Load, Payload, Scenario
from sarrus.model.values import frame_along

# Of the mechanism's mass. It lets a massless link spin idly, and has no weight.
_DUMMY_MASS = 1e-11
_FAR = 1e30


def assemble(scenario: Scenario, level: int, *, is_static: bool) -> System:
    """Each level doubles the mesh. Statics is cheap, so it starts finer. Only statics has gaps."""
    mechanism = scenario.mechanism
    points = [(load.body, load.at) for load in scenario.loads if not isinstance(load, JointLoad)]
    mesh = Mesh(mechanism, (4 if is_static else 2) * 2**level, points)
    system = System(scenario, mesh, scales_of(scenario, level, is_static))
    gaps = {}
    for joint in mechanism.joints:
        slides = {"P": [True], "C": [False, True]}.get(joint.type, [False] * len(joint.axes))
        system.coordinates[joint.name] = [system.add_coordinate(mechanism.size if s else 1.0) for s in slides]
        gaps[joint.name] = _gap_coordinates(system, joint) if is_static else []
    fittings.add_motors(system)
    for node in filterfalse(partial(_has_inertia, mechanism), mesh.nodes[1:]):
        dummy = _DUMMY_MASS * system.scales.mass
        inertia = dummy * mechanism.size**2 * np.eye(3).ravel()
        system.add_element(at.BODY, [0, 0, 0, *inertia, dummy], nodes=[node.index], own=[at.ONE])
    for body in mechanism.bodies[1:]:
        if body.beam is not None:
            _add_beam(system, body)
        elif body.mass_properties.mass:
            _add_solid(system, mesh.of_body[body.name][0], body.mass_properties, at.ONE)
    for joint in mechanism.joints:
        if joint.type != "free":
            _add_joint(system, joint, gaps[joint.name])
    fittings.add_fittings(system, with_friction=not is_static)
    for load in scenario.loads:
        _add_load(system, load)
    return system


def lead(joint: Joint) -> float:
    """Travel along the axis per unit of the joint's last coordinate."""
    return 1.0 if joint.type in ("P", "C") else joint.pitch or 0.0


def _has_inertia(mechanism: Mechanism, node: Node) -> bool:
    """Of its own, in every direction and wherever it slides to."""
    if node.body is None or node.slides:
        return False
    body = mechanism.body(node.body)
    if body.beam is None:
        solid = body.mass_properties
        return bool(np.linalg.eigvalsh(solid.inertia)[0] > 1e-6 * solid.inertia.trace() > 0 < solid.mass)
    axis = body.beam.frame[:, 0]
    return any(
        strip.low <= node.station <= strip.high and strip.mass > 0 < axis @ strip.section_inertia @ axis
        for strip in body.strips
    )


def _add_solid(system: System, node: Node, solid: MassProperties, share: int) -> None:
    inertia = node.frame.T @ solid.inertia @ node.frame
    data = [*node.arm(solid.com), *inertia.ravel(), solid.mass, solid.mass]
    system.add_element(at.BODY, data, nodes=[node.index], own=[share])


def _add_beam(system: System, body: Body) -> None:
    mechanism, beam, nodes = system.scenario.mechanism, body.beam, system.mesh.of_body[body.name]
    assert beam is not None
    # A telescopic rod that extends past its own end goes on with that end's section.
    ends = pairwise([-_FAR, *beam.boundaries[1:-1], _FAR])
    segments = [
        [*span, *segment.flexibility(mechanism.has_shear), (segment.material.expansion or 0.0) * beam.warming]
        for span, segment in zip(ends, beam.segments, strict=True)
    ]
    strips = []
    for strip in body.strips:
        per_length = np.r_[strip.mass, (beam.frame.T @ strip.section_inertia @ beam.frame).ravel()]
        per_length /= strip.high - strip.low
        strips.append([strip.low, strip.high, per_length[0], *strip.offset @ beam.frame, *per_length[1:]])
    pieces = [*system.add_pieces(segments), *system.add_pieces(strips)]
    for low, high in pairwise(nodes):
        sliding = [mechanism.joint(name) for name in dict.fromkeys([*low.slides, *high.slides])]
        stations = [
            [node.station, *(node.slides.get(joint.name, 0.0) * lead(joint) for joint in sliding), 0, 0][:3]
            for node in (low, high)
        ]
        overhangs = [low is nodes[0] and bool(low.slides), high is nodes[-1] and bool(high.slides)]
        rows = [
            system.add_row(Role.ELASTIC, unit, system.structural_law(unit, 0.0)) for unit in system.units[:6]
        ]
        coordinates = [system.coordinates[joint.name][-1] for joint in sliding]
        data = [*stations[0], *stations[1], *overhangs]
        system.add_element(
            at.BEAM, data, nodes=[low.index, high.index], coordinates=coordinates, rows=rows, own=pieces
        )


def _add_joint(system: System, joint: Joint, gaps: list[list[list[int]]]) -> None:
    """A U or C joint is two in a row. The first has the joint's compliance and misfit."""
    mesh, coordinates = system.mesh, system.coordinates[joint.name]
    inside = [mesh.inside[joint.name]] if joint.name in mesh.inside else []
    nodes = [
        mesh.node_at(joint.bodies[0], joint.at),
        *inside,
        mesh.node_at(joint.bodies[1], joint.at, joint.name),
    ]
    for part, (first, second) in enumerate(pairwise(nodes)):
        is_last = second is nodes[-1]
        frame = frame_along(joint.axes[1]) if part and joint.type == "U" else joint.frame
        misfit = np.zeros(6) if part else joint.effective_misfit
        compliances = np.zeros(6) if part else joint.seat_compliance
        rows = [
            system.add_row(Role.ELASTIC if c else Role.RIGID, unit, system.structural_law(unit, c or None))
            for unit, c in zip(system.units[: 3 if joint.type == "S" else 6], compliances, strict=False)
        ]
        # The point of the second body that is at `at` moves back along the axis. A sleeve's node does too.
        growth = -frame[:, 0] @ second.frame - second.slides.get(joint.name, 0.0) * np.eye(3)[0]
        data = [
            *first.arm(joint.at + misfit[:3]),
            *quaternion_of(first.frame.T @ rotation_matrix(misfit[3:]) @ frame),
            *second.arm(joint.at),
            *quaternion_of(second.frame.T @ frame),
            *growth * lead(joint) * is_last,
            not (is_last and joint.type in ("P", "C")),
        ]
        ends, own = [first.index, second.index], coordinates[part : part + 1]
        element = system.add_element(
            at.JOINT, data, nodes=ends, coordinates=own, rows=rows, own=[len(rows) > 3]
        )
        system.joint_elements.setdefault(joint.name, element)
        if gaps:
            _add_gaps(system, joint, rows, gaps[part])


def _gap_coordinates(system: System, joint: Joint) -> list[list[list[int]]]:
    """For a ball, or for each pin: the coordinates of its sphere, or of its two discs and its shoulders."""
    gap = joint.clearance
    if gap is None:
        return []
    shapes = [(3, gap.radial)] if joint.type == "S" else [(2, gap.radial), (2, gap.radial), (1, gap.axial)]
    found = [
        [[system.add_coordinate(size) for _ in range(count if size else 0)] for count, size in shapes]
        for _ in joint.axes or [None]
    ]
    system.gap_coordinates += [index for pin in found for shape in pin for index in shape]
    return found


def _add_gaps(system: System, joint: Joint, rows: list[int], shapes: list[list[int]]) -> None:
    assert joint.clearance is not None
    twists = [np.eye(6)[:3]]
    if joint.type != "S":
        tilt = np.array([[0, 0, 0, 0, 0, 1], [0, 0, 0, 0, -1, 0]]) / (joint.clearance.length or 1.0)
        twists = [np.eye(6)[1:3] / 2 - tilt, np.eye(6)[1:3] / 2 + tilt, np.eye(6)[:1]]
    for coordinates, each in zip(shapes, twists, strict=True):
        if not coordinates:
            continue
        for coordinate, twist in zip(coordinates, each, strict=True):
            for k in np.flatnonzero(twist):
                system.add_element(at.TERM, [-twist[k]], coordinates=[coordinate], rows=[rows[k]])
        length = system.scales.length
        row = system.add_row(Role.CONTACT, length, system.structural_law(length))
        system.add_element(at.GAP, [system.units[coordinates[0]]], coordinates=coordinates, rows=[row])
        system.switches.append(Switch("gap", joint.name, row, system.structural_law(length)))


def _add_load(system: System, load: Load) -> None:
    if isinstance(load, JointLoad):
        signal = system.add_inputs(1, load.effort).start
        system.add_element(at.SCALAR, [0, 1], coordinates=system.coordinates[load.joint], own=[signal])
        return
    node = system.mesh.node_at(load.body, load.at)
    if isinstance(load, Payload):
        share = system.add_inputs(1, partial(_is_held, load)).start
        system.payloads[share] = load.solid
        _add_solid(system, node, load.solid, share)
        return
    data = [*node.arm(load.at), *quaternion_of(node.frame.T)]
    system.add_element(
        at.LOAD, data, nodes=[node.index], own=[system.add_inputs(6, load.wrench).start, load.follows]
    )


def _is_held(payload: Payload, times: Array) -> Array:
    return np.array([payload.is_held(time) for time in times], dtype=float)
