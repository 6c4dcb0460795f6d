"""What a mechanism is. Immutable, in SI units, and checked on construction."""

from sarrus.model.beam import Beam, Segment
from sarrus.model.body import GROUND, Body, Mesh
from sarrus.model.fittings import Actuator, Clearance, Friction, JointStiffness, Spring
from sarrus.model.joint import Joint, PointSpring
from sarrus.model.mass import MassProperties
from sarrus.model.material import BUILT_IN_MATERIALS, Material
from sarrus.model.mechanism import Mechanism, Output
from sarrus.model.section import Section
from sarrus.model.values import Array

__all__ = [
    "BUILT_IN_MATERIALS",
    "GROUND",
    "Actuator",
    "Array",
    "Beam",
    "Body",
    "Clearance",
    "Friction",
    "Joint",
    "JointStiffness",
    "MassProperties",
    "Material",
    "Mechanism",
    "Mesh",
    "Output",
    "PointSpring",
    "Section",
    "Segment",
    "Spring",
]
