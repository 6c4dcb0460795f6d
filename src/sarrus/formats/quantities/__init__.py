"""Quantities as people write them: `200 GPa`, `2*r + 5 mm`, `polar(r, 30 deg)`."""

from sarrus.errors import InputError
from sarrus.formats.quantities.scope import Scope
from sarrus.formats.text import shortened


def parse_quantity(text: str | float, dimension: str) -> float:
    """A value from the command line, in SI. A plain number is in SI already."""
    scope = Scope()
    try:
        return float(scope.evaluate(str(text).strip()).scalar().in_si(dimension, scope.units))
    except InputError as error:
        raise InputError(f"'{shortened(str(text))}': {error}") from None
