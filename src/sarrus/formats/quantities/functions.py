"""The functions and constants of expressions. Every function gets the file's default units first."""

import math
from collections.abc import Callable

import numpy as np

from sarrus.errors import InputError
from sarrus.formats.quantities.dimensions import DefaultUnits
from sarrus.formats.quantities.units import ANGLE
from sarrus.formats.quantities.value import Value, alike, listed, product, raised
from sarrus.kinematics.spatial import rotation_matrix
from sarrus.model import Array
from sarrus.model.values import direction

Function = Callable[..., Value]
_ZERO, _UNIT_AXES = Value.of(0), np.eye(3)

CONSTANTS = {
    "pi": Value(np.asarray(math.pi), ratio=True),
    "π": Value(np.asarray(math.pi), ratio=True),
    "origin": Value.of([0, 0, 0]),
    **{name: Value.of(axis) for name, axis in zip(("ex", "ey", "ez"), _UNIT_AXES, strict=True)},
}


def without_dust(number: Array) -> Array:
    """Sines and cosines with their rounding error at right angles removed."""
    return np.where(np.abs(number) < 1e-15, 0.0, number)


def _of_angle(function: Callable[[Array], Array]) -> Function:
    return lambda units, angle: Value.of(without_dust(function(angle.in_si("angle", units))))


def _of_number(function: Callable[[Array], Array], gives_angle: bool = False) -> Function:
    def call(units: DefaultUnits, x: Value) -> Value:
        number = function(x.in_si("number", units))
        return Value.of(number, ANGLE) if gives_angle else Value.of(number)

    return call


def _extreme(pick: Callable[[Array], Array]) -> Function:
    def call(units: DefaultUnits, first: Value, *others: Value) -> Value:
        values = listed([value.scalar() for value in (first, *others)], units) if others else first
        return values.with_number(pick(values.number))

    return call


def _bilinear(function: Callable[[Array, Array], Array]) -> Function:
    def call(units: DefaultUnits, a: Value, b: Value) -> Value:
        one = np.ones(())
        scale = product(a.with_number(one), b.with_number(one))
        return scale.with_number(scale.number * function(a.vector().number, b.vector().number))

    return call


def _atan2(units: DefaultUnits, y: Value, x: Value) -> Value:
    y, x = alike([y.scalar(), x.scalar()], units)
    return Value.of(np.arctan2(y.number, x.number), ANGLE)


def _norm(units: DefaultUnits, vector: Value) -> Value:
    return vector.with_number(np.sqrt(np.sum(vector.number**2)))


def _vec(units: DefaultUnits, x: Value, y: Value, z: Value) -> Value:
    return listed([x, y, z], units).vector()


def _rotate(units: DefaultUnits, vector: Value, axis: Value, angle: Value) -> Value:
    turn = direction(axis.vector().number, "the axis") * angle.scalar().in_si("angle", units)
    return vector.with_number(without_dust(rotation_matrix(turn)) @ vector.vector().number)


def _polar(units: DefaultUnits, radius: Value, angle: Value, z: Value = _ZERO) -> Value:
    return _rotate(units, _vec(units, radius, _ZERO, z), CONSTANTS["ez"], angle)


def element(values: Value, position: Value) -> Value:
    """Lists count from 1, as the copies of a limb do."""
    if not values.number.ndim:
        raise InputError("this is one number, not a list. To multiply, write *")
    if not 1 <= position.whole() <= len(values.number):
        raise InputError(f"the list has items 1 to {len(values.number)}, and no item {position.whole()}")
    return values.with_number(values.number[position.whole() - 1])


FUNCTIONS: dict[str, Function] = {
    "sin": _of_angle(np.sin),
    "cos": _of_angle(np.cos),
    "tan": _of_angle(np.tan),
    "asin": _of_number(np.arcsin, gives_angle=True),
    "acos": _of_number(np.arccos, gives_angle=True),
    "atan": _of_number(np.arctan, gives_angle=True),
    "atan2": _atan2,
    "exp": _of_number(np.exp),
    "log": _of_number(np.log),
    "floor": _of_number(np.floor),
    "ceil": _of_number(np.ceil),
    "round": _of_number(np.round),
    "sqrt": lambda units, x: raised(x, 0.5),
    "abs": lambda units, x: x.with_number(np.abs(x.scalar().number)),
    "min": _extreme(np.min),
    "max": _extreme(np.max),
    "hypot": lambda units, x, y: _norm(units, _vec(units, x, y, _ZERO)),
    "len": lambda units, values: Value.of(len(np.atleast_1d(values.number))),
    "vec": _vec,
    "polar": _polar,
    "rotate": _rotate,
    "norm": _norm,
    "unit": lambda units, vector: Value.of(direction(vector.vector().number, "the vector")),
    "dot": _bilinear(np.dot),
    "cross": _bilinear(np.cross),
}
