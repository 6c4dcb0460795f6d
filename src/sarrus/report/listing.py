"""A model's joints and bodies as tables, in SI, so that a user can check what was read."""

from sarrus.kinematics import Pose
from sarrus.model import Array, Body, Joint, Spring
from sarrus.report.wording import number
from sarrus.studies.result import Table

_FITTINGS = ("actuator", "spring", "limits", "friction", "latch", "clearance", "stiffness")
_JOINT_HEADER = ("Joint", "Type", "First body", "Second body", "At (m)", "Axes", "Coordinate", "Carries")
_BODY_HEADER = ("Body", "Kind", "Mass (kg)", "Centre of mass (m)")
_SPRING_HEADER = (
    "Spring",
    "First body",
    "Second body",
    "Length at home (m)",
    "Stiffness (N/m)",
    "Preload (N)",
)


def model_tables(pose: Pose) -> list[Table]:
    mechanism = pose.mechanism
    tables = [
        Table("Joints", _JOINT_HEADER, tuple(_joint_row(joint, pose) for joint in mechanism.joints)),
        Table("Bodies", _BODY_HEADER, tuple(_body_row(body, pose) for body in mechanism.bodies[1:])),
    ]
    if mechanism.springs:
        rows = tuple((s.name, *s.bodies, s.home_length, *_rates(s.spring)) for s in mechanism.springs)
        tables.append(Table("Springs", _SPRING_HEADER, rows))
    return tables


def _rates(spring: Spring) -> tuple[float, float]:
    return spring.stiffness, spring.preload


def _joint_row(joint: Joint, pose: Pose) -> tuple[str, ...]:
    mechanism = pose.mechanism
    carriers = (mechanism.body_index[name] for name in joint.bodies)
    axes = (_vector(pose.R[body] @ axis, 1.0) for body, axis in zip(carriers, joint.axes, strict=False))
    at = _vector(pose.joint_points[mechanism.joint_index[joint.name]], mechanism.size)
    coordinate = ""
    if joint.has_coordinate:
        value = round(float(pose.coordinates[joint.name]), 12)
        coordinate = f"{number(value)} {'m' if joint.type == 'P' else 'rad'}"
    fittings = ", ".join(name for name in _FITTINGS if getattr(joint, name) is not None)
    return joint.name, joint.type, *joint.bodies, at, ", ".join(axes), coordinate, fittings


def _body_row(body: Body, pose: Pose) -> tuple[str | float, ...]:
    solid = body.mass_properties
    centre = _vector(pose.point(pose.mechanism.body_index[body.name], solid.com), pose.mechanism.size)
    return body.name, _kind(body), solid.mass, centre if solid.mass else ""


def _kind(body: Body) -> str:
    if body.beam is None:
        return "rigid"
    sections = (
        f"{s.section.shape} {_vector(s.section.dimensions, 0.0)} m"
        if s.section.dimensions
        else "general section"
        for s in body.beam.segments
    )
    return f"beam, {number(body.beam.length)} m long: {', '.join(sections)}"


def _vector(values: Array | tuple[float, ...], scale: float) -> str:
    """Rounding errors, far below `scale`, read as zero."""
    return f"[{', '.join(number(float(v) if abs(v) > 1e-9 * scale else 0.0) for v in values)}]"
