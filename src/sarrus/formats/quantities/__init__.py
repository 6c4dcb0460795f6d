"""Quantities as people write them: `200 GPa`, `2*r + 5 mm`, `polar(r, 30 deg)`."""

import math
from contextlib import suppress

from sarrus.errors import InputError, warn
from sarrus.formats.quantities.scope import Scope
from sarrus.formats.text import shortened


def parse_quantity(text: str | float, dimension: str) -> float:
    """A value from the command line, in SI. A plain number is in SI already."""
    scope = Scope()
    try:
        return float(scope.evaluate(str(text).strip()).scalar().in_si(dimension, scope.units))
    except InputError as error:
        raise InputError(f"'{shortened(str(text))}': {error}") from None


def warn_if_degrees(text: str, angle: float, where: str) -> None:
    """`text` was read as `angle`. A bare number that comes to more than a turn was probably in degrees."""
    with suppress(ValueError):
        if float(text) == angle and 2 * math.pi + 0.1 < abs(angle) <= 720:
            warn(f"{where}: {text} was read as {angle:g} rad. Write deg or rad after it, whichever you mean")
