"""Warnings about values that are possible, but more likely in the wrong unit."""

import numpy as np

from sarrus.errors import warn
from sarrus.formats.document import Node
from sarrus.model import Beam, Body, Joint, Material, Mechanism

_LENGTH_HINT = "If lengths are in mm, add `units: {length: mm}`"


def _doubt(node: Node, what: str, remedy: str) -> None:
    warn(f"{node.where}: {what}, which looks like a slip of units. {remedy}")


def check_material(material: Material, node: Node) -> None:
    if not 5e5 <= material.E <= 1e16:
        _doubt(node["E"], f"E is {material.E:g} Pa", "Write the unit, as in 200 GPa")
    if material.density and not 25 <= material.density <= 3e4:
        _doubt(node["density"], f"the density is {material.density:g} kg/m^3", "Steel has 7850 kg/m^3")


def check_beam(beam: Beam, node: Node) -> None:
    thickness = max(segment.section.A for segment in beam.segments) ** 0.5
    if beam.length >= 50:
        _doubt(node, f"the beam is {beam.length:g} m long", _LENGTH_HINT)
    elif thickness > max(1.0, beam.length) or not 1e-4 < thickness / beam.length < 20:
        what = f"the beam is {beam.length:g} m long and about {thickness:.3g} m thick"
        _doubt(node, what, "Write the section's unit, as in 20 mm")


def check_body(body: Body, node: Node, size: float) -> None:
    if body.mass and body.inertia is not None and "inertia" in node:
        gyration = float(np.sqrt(np.trace(body.inertia) / 2 / body.mass))
        if gyration > max(30 * size, 1.0):
            what = f"this inertia puts the mass {gyration:.3g} m from its centre"
            _doubt(node["inertia"], what, "Write the unit, as in 500 kg mm^2")


def check_joint(joint: Joint, node: Node, size: float) -> None:
    if joint.limits and "limits" in node:
        reach = max(abs(limit) for limit in (*joint.limits, 0.0) if np.isfinite(limit))
        if joint.type == "R" and 14 < reach <= 720 and "angle" not in node.scope.units.scales:
            _doubt(node["limits"], f"a limit is {reach:g} rad", "If it is in degrees, write deg after it")
        if joint.type == "P" and reach > max(50 * size, 5.0):
            _doubt(node["limits"], f"a limit is {reach:g} m", "Write the unit, as in 50 mm")
    if joint.clearance and (gap := max(joint.clearance.radial, joint.clearance.axial)) > 0.03 * size:
        _doubt(node["clearance"], f"the clearance is {gap:g} m", "Write the unit, as in 0.02 mm")


def check_whole(mechanism: Mechanism, root: Node) -> None:
    gravity = float(np.linalg.norm(mechanism.gravity))
    if gravity > 900:
        _doubt(root["gravity"], f"gravity is {gravity:g} m/s^2", "On Earth it is 9.81 m/s^2")
    has_long_beam = any(body.beam and body.beam.length >= 50 for body in mechanism.bodies)
    if mechanism.size >= 50 and not has_long_beam:
        _doubt(root, f"the joints lie about {mechanism.size:.3g} m from their centre", _LENGTH_HINT)
