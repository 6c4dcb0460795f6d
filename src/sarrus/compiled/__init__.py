"""Decorators for the hot loops of both solvers. They share this plumbing, and no mechanics.

Numba compiles an entry once for each kind of arguments, to machine code that Python calls as it calls a
built-in function. Later runs load that code from disk, and so never import Numba, which takes a second.
"""

import logging
import os
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any, TypeVar, cast

from sarrus.compiled import store
from sarrus.compiled.arguments import Kind, kind_of
from sarrus.compiled.loading import Loaded
from sarrus.progress import expecting, report

Function = TypeVar("Function", bound=Callable[..., Any])

_FAST_MATH = frozenset({"contract", "nsz", "arcp"})
_LINKING = 3000  # bytes of Python code that take as long to compile as an entry takes to be linked
_kernels: list["Kernel"] = []
_done: set["Kernel"] = set()


class Kernel:
    """A function that Numba compiles when compiled code calls it. Called from Python, it is interpreted."""

    __slots__ = ("__call__", "fast_math", "function")

    def __init__(self, function: Callable[..., Any], fast_math: frozenset[str] = _FAST_MATH) -> None:
        self.function, self.fast_math = function, fast_math
        self.__call__ = function
        _kernels.append(self)

    @property
    def _numba_type_(self) -> Any:
        from sarrus.compiled.building import dispatcher

        return dispatcher(self)._numba_type_


class Entry(Kernel):
    """Each variant hands arguments that are not of its kind to the one before, and the first to `_extend`."""

    __slots__ = ("_variants",)

    def __init__(self, function: Callable[..., Any]) -> None:
        super().__init__(function)
        self._variants: dict[Kind, Loaded | None] = {}
        if os.environ.get("NUMBA_DISABLE_JIT", "0") == "0":
            self.__call__ = self._extend

    def variant(self, arguments: tuple[Any, ...], otherwise: Callable[..., Any]) -> Callable[..., Any]:
        """The function for arguments of this kind, which calls `otherwise` with any others."""
        if self.__call__ is self.function:
            return self.function
        kind = kind_of(arguments)
        if kind not in self._variants:
            self._variants[kind] = self._load(kind, arguments)
        if loaded := self._variants[kind]:
            return loaded.function(arguments, otherwise)
        from sarrus.compiled.building import dispatched

        return dispatched(self, arguments, otherwise)

    def _extend(self, *arguments: Any) -> Any:
        self.__call__ = self.variant(arguments, self.__call__)
        return self.variant(arguments, self._refuse)(*arguments)

    def _refuse(self, *arguments: Any) -> None:
        raise TypeError(f"{self.function.__name__} was not compiled for {kind_of(arguments)}")

    def _load(self, kind: Kind, arguments: tuple[Any, ...]) -> Loaded | None:
        """None if this Numba or this platform cannot do it our way."""
        code = store.read(self.function, kind)
        if code is None:
            code = _compiled(self, arguments)
            if code is None:
                return None
            store.write(self.function, kind, code)
        return Loaded.of(code)


def _compiled(entry: Entry, arguments: tuple[Any, ...]) -> bytes | None:
    """Progress counts the kernels of the entry's folder. Scripts that take none find it in the log."""
    folder = Path(entry.function.__code__.co_filename).parent
    weights = {
        each: len(each.function.__code__.co_code) + _LINKING * isinstance(each, Entry)
        for each in _kernels
        if Path(each.function.__code__.co_filename).parent == folder
    }
    stage = f"Compiling the {''.join(entry.function.__module__.split('.')[1:2]) or 'code'}, on first use only"

    def advance(*done: Kernel) -> None:
        _done.update(done)
        report(stage, sum(weights.get(each, 0) for each in _done) / (1 + sum(weights.values())))

    logging.getLogger(__name__).info(stage)
    with expecting(advice="", to_follow=0.0):
        advance()
        from sarrus.compiled.building import machine_code

        code = machine_code(entry, arguments, advance)
        _done.add(entry)
        report(stage, 1.0)
    return code


def kernel(function: Function) -> Function:
    """Compiled for other kernels to call. It cannot allocate an array."""
    return cast(Function, Kernel(function))


def summing_kernel(function: Function) -> Function:
    """A kernel whose long sums may be taken in any order, and so several terms at a time."""
    return cast(Function, Kernel(function, _FAST_MATH | {"reassoc"}))


def entry(function: Function) -> Function:
    """A kernel for Python to call too, by position, with arrays, numbers and tuples of them.

    It returns None, a number or a tuple of numbers.
    """
    return cast(Function, Entry(function))


def bound(function: Any, arrays: tuple[Any, ...], *examples: Any) -> Callable[..., Any]:
    """An entry with `arrays` as its first arguments. Further ones unlike `examples` raise a TypeError."""
    return partial(function.variant((*arrays, *examples), function._refuse), *arrays)
