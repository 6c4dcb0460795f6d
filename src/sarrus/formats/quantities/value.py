"""Numbers and vectors with a dimension, and their arithmetic."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from sarrus.errors import InputError
from sarrus.formats.limits import LIST_NUMBERS, require_within
from sarrus.formats.quantities.dimensions import DefaultUnits, describe, fits, powers_of
from sarrus.formats.quantities.units import ANGLE, NONE, Powers, Unit, si_symbol
from sarrus.model import Array


@dataclass(frozen=True, eq=False)
class Value:
    """`number` is in SI if there are `powers`. Otherwise it is plain, and takes the default unit where used.

    `ratio` marks a plain number made from pi or from cancelled units, which as an angle may be radians.
    `meant` is the unit that a plain number was converted from, so that a wrong use can still be refused.
    """

    number: Array
    powers: Powers = NONE
    ratio: bool = False
    meant: Unit | None = None

    @classmethod
    def of(cls, number: float | Sequence[float] | Array, powers: Powers = NONE) -> "Value":
        return cls(np.asarray(number, dtype=float), powers)

    @property
    def is_plain(self) -> bool:
        return self.powers == NONE

    def with_number(self, number: Array) -> "Value":
        return replace(self, number=np.asarray(number))

    def in_si(self, dimension: str | Powers, defaults: DefaultUnits) -> Array:
        wanted = powers_of(dimension) if isinstance(dimension, str) else dimension
        given = self.meant.powers if self.meant else self.powers
        if given != NONE and not fits(given, wanted):
            cause = ". Check the unit that the parameter was set in" if self.meant else ""
            raise InputError(f"this is {describe(given)}, but {describe(dimension)} is needed{cause}")
        if given != NONE or not self.number.any():
            return self.with_unit().number
        scale = defaults.scale(dimension)
        if self.ratio and wanted == ANGLE and scale != 1:
            raise InputError(
                "an angle made from pi or from a ratio may be in radians, which is not this file's unit. "
                "Write the unit after it, as in (pi / 6) rad"
            )
        return self.number * scale

    def with_unit(self) -> "Value":
        return Value(self.number * self.meant.scale, self.meant.powers) if self.meant else self

    def scalar(self) -> "Value":
        if self.number.ndim:
            raise InputError(f"one number is needed, not a list of {len(self.number)}")
        return self

    def vector(self) -> "Value":
        if self.number.shape != (3,):
            raise InputError("a vector of three numbers is needed, such as [0, 0, 1]")
        return self

    def whole(self) -> int:
        number = float(self.scalar().in_si("number", DefaultUnits()))
        if abs(number - round(number)) > 1e-9:
            raise InputError(f"a whole number is needed, not {number:g}")
        return round(number)

    def __str__(self) -> str:
        """An expression that reads back as this value."""
        value = self.with_unit()
        return f"{value.number.tolist()} {si_symbol(value.powers)}".strip()


def alike(values: Sequence[Value], defaults: DefaultUnits) -> list[Value]:
    """The values in one dimension, for a sum, a comparison or a list. Plain ones take its default unit."""
    found = [value.powers for value in values if not value.is_plain]
    if found:
        powers = min(found, key=lambda powers: powers[3])
        for other in found:
            if not fits(other, powers):
                raise InputError(f"cannot combine {describe(powers)} with {describe(other)}")
        return [Value(value.in_si(powers, defaults), powers) for value in values]
    meant = next((value.meant for value in values if value.meant), None)
    return [Value(value.number, NONE, any(v.ratio for v in values), meant) for value in values]


def listed(values: Sequence[Value], defaults: DefaultUnits) -> Value:
    if len({value.number.shape for value in values}) != 1 or values[0].number.ndim > 2:
        raise InputError("a list must hold numbers, or lists that are all of one length")
    require_within(len(values) * values[0].number.size, LIST_NUMBERS, "numbers in a list")
    values = alike(values, defaults)
    return values[0].with_number(np.array([value.number for value in values]))


def product(a: Value, b: Value, exponent: int = 1) -> Value:
    """a * b, or a / b with exponent -1. At most one of them is a list."""
    if b.number.ndim and (a.number.ndim or exponent < 0):
        raise InputError("cannot multiply two vectors or divide by one: use dot(a, b) or cross(a, b)")
    plain = a.is_plain and b.is_plain
    if not plain:
        a, b = a.with_unit(), b.with_unit()
    powers = Unit(1.0, a.powers).times(Unit(1.0, b.powers), exponent).powers
    number = a.number * b.number if exponent > 0 else a.number / b.number
    return Value(np.asarray(number), powers, a.ratio or b.ratio or not plain)


def raised(base: Value, exponent: float) -> Value:
    powers = tuple(round(power * exponent, 9) for power in base.powers)
    return Value(np.asarray(base.number**exponent), powers, base.ratio)
