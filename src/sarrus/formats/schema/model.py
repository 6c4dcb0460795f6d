"""The schema of a model file. Its keys are the reader's own lists."""

from sarrus.formats.model_file import beams, bodies, joints, limbs, meshes, reader
from sarrus.formats.schema.parts import (
    FLAG,
    SHARED,
    TEXT,
    VALUE,
    Schema,
    by_name,
    choice,
    described,
    listed,
    measures,
    or_else,
    quantity,
    record,
    vector,
)
from sarrus.model.joint import FREEDOMS
from sarrus.model.mechanism import BEAM_THEORIES

_WHEN = described("A condition, such as i < stages. Where it is false, this is left out.", FLAG)
_BODIES = listed("The first body and the second.", TEXT, 2)
_MATERIAL = measures(
    "Young's modulus, Poisson's ratio and density.", beams.MATERIAL_KEYS, *beams.MATERIAL_KEYS
)
_MATERIAL_OR_NAME = or_else(_MATERIAL, "string") | {"description": "steel, aluminium, or one of `materials`."}


def definitions() -> dict[str, Schema]:
    parts = {
        "points": by_name("Named points, in world coordinates at home.", vector("A point.")),
        "bodies": by_name("Bodies by name. `ground` always exists.", {"$ref": "#/definitions/body"}),
        "joints": by_name("Joints by name.", {"$ref": "#/definitions/joint"}),
        "springs": by_name("Springs between two points, by name.", {"$ref": "#/definitions/spring"}),
        "limbs": by_name("Parts that are repeated or mirrored.", {"$ref": "#/definitions/limb"}),
    } | SHARED
    return {
        "model": _model(parts),
        "limb": _limb(parts),
        "body": _body(),
        "joint": _joint(),
        "spring": _spring(),
    }


def _model(parts: dict[str, Schema]) -> Schema:
    output = {"body": described("A body that moves.", TEXT), "at": vector("The point, at home.")}
    known = {
        "gravity": vector("In m/s^2. Absent: none."),
        "beam_theory": choice("Absent: timoshenko.", BEAM_THEORIES),
        "tolerance": quantity("The misalignment, as a share of the size, that counts as rounding."),
        "materials": by_name("Materials by name. steel and aluminium are built in.", _MATERIAL),
        "output": described(
            "What results refer to, and where a load acts.", record(reader.OUTPUT_KEYS, output, "body", "at")
        ),
    }
    return record(reader.MODEL_KEYS, parts | known, "output")


def _limb(parts: dict[str, Schema]) -> Schema:
    moves = {
        "axis": vector("The axis to turn about."),
        "normal": vector("The normal of the plane."),
        "at": vector("A point on the axis or plane. Absent: the origin."),
        "angle": quantity("Absent: a full turn over `count`."),
    }
    known = {
        "count": quantity("How many copies, or mirrored pairs."),
        "index": described("The name of the copy's number. Absent: i.", TEXT),
        "rotate": described("The turn from one copy to the next.", record(limbs.ROTATE_KEYS, moves, "axis")),
        "translate": vector("The shift from one copy to the next."),
        "mirror": described("Adds the limb's image in a plane.", record(limbs.MIRROR_KEYS, moves, "normal")),
        "when": _WHEN,
    }
    return record(limbs.LIMB_KEYS, parts | known)


def _body() -> Schema:
    axes = record(bodies.INERTIA_AXES_KEYS, dict.fromkeys("xyz", vector("A direction at home.")))
    mesh = {
        "file": described("An STL, OBJ, PLY, OFF or GLB file, relative to this one.", TEXT),
        "unit": described("The unit of its coordinates. Absent: this file's unit of length.", TEXT),
        "scale": described("A factor, or three.", VALUE),
        "at": vector("Where its origin goes."),
        "rpy": vector("Roll, pitch and yaw."),
    }
    known = {
        "mass": quantity("In SI: kg."),
        "com": vector("The centre of mass."),
        "inertia": vector("About the centre of mass: [xx, yy, zz] or [xx, yy, zz, xy, xz, yz].", 3, 6)
        | {"items": VALUE},
        "inertia_axes": described(
            "`beam`, or one or two axes. Absent: the world's.", or_else(axes, "string")
        ),
        "beam": described("Makes the body a straight, flexible beam.", _beam()),
        "mesh": described("The body's shape.", or_else(record(meshes.MESH_KEYS, mesh, "file"), "string")),
        "material": _MATERIAL_OR_NAME,
        "density": quantity("Of the solid inside `mesh`."),
        "when": _WHEN,
    }
    return or_else(record(bodies.BODY_KEYS, known), "null")


def _beam() -> Schema:
    shapes = {
        "circle": quantity("The diameter."),
        "tube": vector("[outer, inner] diameters.", 2),
        "rectangle": vector("[width, height].", 2),
        "box": vector("[width, height, wall]."),
    } | measures("", beams.GENERAL_SECTION_KEYS)["properties"]
    known = {
        "from": vector("One end."),
        "to": vector("The other end."),
        "up": vector("The direction of the section's height."),
        "material": _MATERIAL_OR_NAME,
        "section": described(
            "One shape, or A, Iy, Iz and J.", record([*beams.SHAPES, *beams.GENERAL_SECTION_KEYS], shapes)
        ),
        "length": quantity("One step may leave it out, and takes the rest."),
    }
    steps = listed("In place of `section`, starting at `from`.", record(beams.STEP_KEYS, known, "section"))
    return record(beams.BEAM_KEYS, known | {"steps": steps}, "from", "to")


def _joint() -> Schema:
    fittings = {
        "actuator": "true holds the position rigidly, {stiffness} through a series spring.",
        "spring": "Effort = preload - stiffness q - damping dq/dt.",
        "friction": "Coulomb friction: effort + coefficient N, times the radius on a turning joint.",
        "clearance": "The travel from centred to contact, and the pin's size.",
        "stiffness": "The give of the joint's seat. What is absent is rigid.",
    }
    known = {
        name: described(fittings[name], record(keys, dict.fromkeys(keys, quantity())))
        for name, keys in joints.fitting_keys(sliding=True).items()
    }
    known |= {
        "actuator": or_else(known["actuator"], *FLAG["type"]),
        "type": choice("The kind of joint.", [*FREEDOMS, *joints.TYPE_WORDS]),
        "bodies": _BODIES,
        "at": vector("Its point, fixed in the first body."),
        "axis": vector("On R, P, H and C. Any length."),
        "axes": listed("On U: fixed in the first body, and in the second.", vector("An axis."), 2),
        "pitch": quantity("On H: length per radian. For a lead, write 5 mm/turn."),
        "limits": vector("[low, high] of the coordinate, from home.", 2),
        "latch": quantity("The coordinate at which the joint locks for good."),
        "when": _WHEN,
    }
    return record(joints.JOINT_KEYS, known, "type", "bodies", "at")


def _spring() -> Schema:
    known = {
        "bodies": _BODIES,
        "from": vector("The point on the first body."),
        "to": vector("The point on the second body."),
        "stiffness": quantity("In SI: N/m."),
        "damping": quantity("In SI: N s/m."),
        "preload": quantity("The force at home, positive when it pushes."),
        "free_length": quantity("In place of `preload`: the length at which there is no force."),
        "when": _WHEN,
    }
    return record(joints.SPRING_KEYS, known, "bodies", "from", "to")
