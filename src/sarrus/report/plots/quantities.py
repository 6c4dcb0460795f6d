"""What a column of a study's table is: the plot that it belongs in, and its unit."""

from dataclasses import dataclass

from sarrus.model import Mechanism

_TURNING_UNITS = {"q": "rad", "effort": "N m", "speed": "rad/s", "acceleration": "rad/s²"}
_SLIDING_UNITS = {"q": "m", "effort": "N", "speed": "m/s", "acceleration": "m/s²"}
_JOINT_TOPICS = {
    "effort": ("Efforts", "Force", "Torque"),
    "q": ("Joint coordinates", "Travel", "Angle"),
    "speed": ("Joint speeds", "Speed", "Angular speed"),
    "acceleration": ("Joint accelerations", "Acceleration", "Angular acceleration"),
}

REACTIONS = "Joint reactions"
TOPICS = ("Efforts", REACTIONS, "Output point", "Joint coordinates")


@dataclass(frozen=True)
class Quantity:
    """The curve `name` in the plot `title`, among the plots of a `topic` (and of one `joint` in it)."""

    topic: str
    title: str
    label: str
    unit: str
    name: str
    joint: str = ""


def quantity_of(column: str, mechanism: Mechanism) -> Quantity:
    """A joint's name may hold dots, so only a column's first and last parts are split off."""
    prefix, _, name = column.partition(".")
    if prefix == "reaction":
        joint, _, component = name.rpartition(".")
        label, unit = ("Force", "N") if component.startswith("f") else ("Moment", "N m")
        return Quantity(REACTIONS, f"Reaction {label.lower()} at {joint}", label, unit, component, joint)
    if prefix in _JOINT_TOPICS:
        topic, sliding, turning = _JOINT_TOPICS[prefix]
        turns = name in mechanism.joint_index and mechanism.joint(name).type != "P"
        label, unit = (turning, _TURNING_UNITS[prefix]) if turns else (sliding, _SLIDING_UNITS[prefix])
        return Quantity(topic, f"{topic}: {label.lower()}", label, unit, name)
    if prefix in ("output", "deflection"):
        label, unit = ("Rotation", "rad") if name.startswith("r") else ("Position", "m")
        if prefix == "deflection":
            label = "Angular deflection" if unit == "rad" else "Deflection"
        return Quantity("Output point", f"{label} of the output", label, unit, name)
    title = prefix.replace("_", " ").capitalize()
    return Quantity(title, title, title, "J" if prefix == "energy" else "SI", name or prefix)
