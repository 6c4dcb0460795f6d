"""Evaluating expressions among named values."""

import operator
import re
from collections import ChainMap
from collections.abc import Callable
from dataclasses import dataclass, field, replace

import numpy as np

from sarrus.errors import InputError, suggestion
from sarrus.formats.limits import EXPRESSION_CHARACTERS, MAGNITUDE, require_within
from sarrus.formats.quantities.dimensions import DefaultUnits
from sarrus.formats.quantities.functions import CONSTANTS, FUNCTIONS, element
from sarrus.formats.quantities.parser import NUMBER, Tree, parse_expression
from sarrus.formats.quantities.value import Value, alike, listed, product, raised

_PLAIN = re.compile(f"[+-]?{NUMBER}")
_ARITHMETIC = {"+": operator.add, "-": operator.sub, "%": operator.mod}
_COMPARISONS = {
    "==": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}


@dataclass(frozen=True)
class Scope:
    """A name stands for a function that gives its value, so that definitions may come in any order."""

    units: DefaultUnits = field(default_factory=DefaultUnits)
    names: ChainMap[str, Callable[[], Value]] = field(default_factory=ChainMap)

    def inner(self) -> "Scope":
        """A scope that sees this one's names, and can add its own."""
        return Scope(self.units, self.names.new_child())

    def define(self, name: str, value: Value) -> None:
        self.names[name] = lambda: value

    def evaluate(self, text: str) -> Value:
        require_within(len(text), EXPRESSION_CHARACTERS, "characters in an expression")
        try:
            if _PLAIN.fullmatch(text):
                value = Value.of(float(text))
            elif text in self.names or text in CONSTANTS:
                value = self._named(text)
            else:
                with np.errstate(all="raise", under="ignore"):
                    value = self._value(parse_expression(text, self.names))
            largest = np.abs(value.number).max()
            if largest <= MAGNITUDE:
                return value
            if np.isfinite(largest):
                raise InputError(f"it is too large, over the limit of {MAGNITUDE:g}: check its exponent")
        except ArithmeticError:
            pass
        except RecursionError:
            raise InputError("it is nested too deeply: split it into parameters, in order of use") from None
        raise InputError(
            "it has no finite value: look for a division by zero or the root of a negative number"
        )

    def _value(self, tree: Tree) -> Value:
        match tree:
            case ("number", number):
                return Value.of(number)
            case ("name", name):
                return self._named(name)
            case ("unit", operand, unit):
                return product(self._value(operand).with_unit(), Value.of(unit.scale, unit.powers))
            case ("negative", operand):
                value = self._value(operand)
                return value.with_number(0.0 - value.number)
            case ("list", *items):
                return listed([self._value(item) for item in items], self.units)
            case ("call", name, *arguments):
                return self._call(name, [self._value(argument) for argument in arguments])
            case ("if", condition, chosen, other):
                return self._value(chosen if self._holds(condition) else other)
            case ("and", left, right):
                return Value.of(self._holds(left) and self._holds(right))
            case ("or", left, right):
                return Value.of(self._holds(left) or self._holds(right))
        operation, left, right = tree
        a, b = self._value(left), self._value(right)
        value = self._binary(operation, a, b)
        if value.is_plain and operation in ("*", "/"):
            # A constant factor leaves the dimension as it was, but a plain parameter may stand for any.
            if a.meant and b.is_plain and self._is_constant(right):
                return replace(value, meant=a.meant)
            if b.meant and a.is_plain and operation == "*" and self._is_constant(left):
                return replace(value, meant=b.meant)
        return value

    def _is_constant(self, tree: Tree) -> bool:
        return tree[0] == "number" or (tree[0] == "name" and tree[1] not in self.names)

    def _holds(self, condition: Tree) -> bool:
        return bool(self._value(condition).scalar().number)

    def _named(self, name: str) -> Value:
        if name in self.names:
            return self.names[name]()
        if name in CONSTANTS:
            return CONSTANTS[name]
        hint = suggestion(name, self.names) if self.names else "Write a number, or define it."
        if name.lower() in ("x", "y", "z"):
            hint = f"For the world's {name.lower()} axis, write e{name.lower()}. {hint}"
        raise InputError(f"there is no parameter or point '{name}'. {hint}")

    def _call(self, name: str, arguments: list[Value]) -> Value:
        if name in self.names and name not in FUNCTIONS and len(arguments) == 1:
            return element(self._named(name), arguments[0])
        if name.lower() not in FUNCTIONS:
            raise InputError(f"there is no function '{name}'. {suggestion(name, FUNCTIONS)}")
        try:
            return FUNCTIONS[name.lower()](self.units, *arguments)
        except TypeError:
            raise InputError(f"{name}() does not take {len(arguments)} arguments") from None

    def _binary(self, operation: str, a: Value, b: Value) -> Value:
        if operation == "item":
            return element(a, b)
        if operation in ("*", "/"):
            return product(a, b, 1 if operation == "*" else -1)
        if operation == "^":
            return raised(a, float(b.scalar().in_si("number", self.units)))
        a, b = alike([a, b], self.units)
        if operation in _COMPARISONS:
            return Value.of(_COMPARISONS[operation](a.scalar().number, b.scalar().number))
        if a.number.shape != b.number.shape:
            raise InputError(f"the two sides of {operation} must both be numbers, or both be vectors")
        return a.with_number(_ARITHMETIC[operation](a.number, b.number))
