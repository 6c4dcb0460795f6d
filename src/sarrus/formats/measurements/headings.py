"""A column's heading: its name, and the unit that is written with it."""

import re
from dataclasses import dataclass

from sarrus.errors import InputError
from sarrus.formats.limits import EXPRESSION_CHARACTERS
from sarrus.formats.quantities.parser import parse_unit
from sarrus.formats.quantities.units import COMMON, Unit

_BRACKETED = re.compile(r"(.*?) ?(?:\[(.*)\]|\((.*)\)|<(.*)>)")
_SEPARATOR = re.compile(r" in | ?[/,] ?|[_ ]")
_COMMON = {name.lower() for name in COMMON}
_RAW = ("counts", "cts", "ticks", "steps", "inc", "pulses", "millis", "micros", "lb", "lbs")  # need a scale
_NO_UNIT = ("", "-", "1")


@dataclass(frozen=True)
class Heading:
    """`implied` says that the unit is only the end of the text, as in `speed_mm_s`, and may not be one."""

    text: str
    name: str
    unit: str = ""
    implied: bool = False

    @classmethod
    def read(cls, text: str, below: str = "") -> "Heading":
        """`below` is the column's cell in a row of units."""
        heading, unit = cls._split(" ".join(text.split())), unbracketed(below)
        if unit in _NO_UNIT:
            return heading
        disagree = heading.unit not in ("", unit) and not heading.implied
        return cls(heading.text, heading.name, f"{heading.unit}, or {unit}" if disagree else unit)

    @classmethod
    def _split(cls, text: str) -> "Heading":
        if len(text) > EXPRESSION_CHARACTERS:  # Prose, which the patterns below would be slow on.
            return cls(text, text)
        found = _BRACKETED.fullmatch(text)
        inside = (found[2] or found[3] or found[4] or "").strip() if found else ""
        if found and found[1] and not inside.isdigit():
            unit = inside.removeprefix("in ")
            return cls(text, found[1].rstrip("/_, "), "" if unit in _NO_UNIT else unit)
        for separator in _SEPARATOR.finditer(text, 1):
            unit = re.sub("[_ ]per[_ ]", "/", text[separator.end() :])
            if is_common_unit(unit) or unit.lower() in _RAW:
                return cls(text, text[: separator.start()], unit, implied=separator[0] in ("_", " "))
        return cls(text, text)

    def readings(self) -> list[Unit]:
        """An underscore inside a unit stands for a division or a product."""
        try:
            return [parse_unit(self.unit.replace("_", joint)) for joint in "/ "]
        except InputError:
            return []


def unbracketed(cell: str) -> str:
    return cell[1:-1].strip() if cell[:1] + cell[-1:] in ("[]", "()", "<>") else cell


def is_common_unit(text: str) -> bool:
    factors = re.split(r"[\s_/*.·]+", re.sub("[()]", "", text).strip())
    return all(re.sub(r"(\^-?\d|[234²³])$", "", factor).lower() in _COMMON for factor in factors)


def is_unit_row(cells: list[str]) -> bool:
    filled = [cell for cell in cells if cell not in _NO_UNIT]
    units = [cell for cell in filled if unbracketed(cell) != cell or is_common_unit(cell)]
    return 2 * len(units) >= len(filled)
