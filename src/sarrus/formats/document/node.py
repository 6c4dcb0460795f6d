"""A place in a file, which reads as what the caller asks for or says what is wrong there."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass, replace

import numpy as np

from sarrus.errors import InputError, suggestion
from sarrus.formats.document.tree import Item
from sarrus.formats.limits import DATA_BYTES
from sarrus.formats.quantities.scope import Scope
from sarrus.formats.quantities.value import Value, listed
from sarrus.formats.sources import Source
from sarrus.formats.text import folded, shortened
from sarrus.model import Array

_FLAGS = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}


class LocatedError(InputError):
    """An error whose message already says where it is."""


def matching(name: str, options: Iterable[str]) -> str | None:
    """The option of that name, else the only one that differs from it just in case or separators."""
    options = list(options)
    if name in options:
        return name
    close = [option for option in options if folded(option) == folded(name)]
    return close[0] if len(close) == 1 else None


@dataclass(frozen=True, eq=False)
class Node:
    """Keys match in any letter case. A key with no value counts as absent, and as an empty mapping."""

    item: Item
    source: Source
    scope: Scope
    path: tuple[str, ...] = ()

    @property
    def where(self) -> str:
        place = f"{self.source.label}, line {self.item.line}"
        return f"{place}: {'.'.join(map(shortened, self.path))}" if self.path else place

    def error(self, message: str) -> InputError:
        return LocatedError(f"{self.where}: {message}")

    @contextmanager
    def blamed(self, prefix: str = "") -> Iterator[None]:
        """Give this place to the input errors raised inside that have none."""
        try:
            yield
        except LocatedError:
            raise
        except InputError as error:
            raise self.error(f"{prefix}{error}") from None

    @property
    def is_mapping(self) -> bool:
        return isinstance(self.item.content, dict)

    @property
    def is_list(self) -> bool:
        return isinstance(self.item.content, list)

    def get(self, key: str) -> "Node | None":
        entries = self._entries()
        found = key if key in entries else matching(key, entries)
        return None if found is None or entries[found].content is None else self._child(found, entries[found])

    def __getitem__(self, key: str) -> "Node":
        node = self.get(key)
        if node is None:
            raise self.error(f"`{key}` is missing: add it")
        return node

    def __contains__(self, key: str) -> bool:
        return self.get(key) is not None

    def items(self) -> list[tuple[str, "Node"]]:
        return [(key, self._child(key, item)) for key, item in self._entries().items()]

    def named(self, options: Iterable[str], what: str) -> dict[str, "Node"]:
        """The entries, whose keys are each one of the `options`, spelt as there."""
        options = list(options)
        found: dict[str, Node] = {}
        for key, node in self.items():
            name = matching(key, options)
            if name is None:
                hint = "Put a space after the colon." if ":" in key else suggestion(key[:100], options)
                if key[:1].isdigit() and node.item.content is None:
                    hint = "Write decimals with a point: here a comma ends a value."
                raise replace(node, path=self.path).error(f"unknown {what} '{shortened(key)}'. {hint}")
            if name in found:
                raise node.error(
                    f"'{name}' is given twice, here and on line {found[name].item.line}: keep one"
                )
            found[name] = node
        return found

    def allow(self, *keys: str) -> "Node":
        self.named(keys, "key")
        return self

    def elements(self) -> list["Node"]:
        if not isinstance(self.item.content, list):
            raise self.error("a list is needed, such as [a, b]")
        return [self._child(str(number), item) for number, item in enumerate(self.item.content, 1)]

    def text(self) -> str:
        if not isinstance(self.item.content, str):
            found = "the value is missing" if self.item.content is None else "not a list or a mapping"
            raise self.error(f"one value is needed: {found}")
        return self.item.content.strip()

    def flag(self) -> bool:
        """True or false, or a condition such as `i < stages`."""
        if self.text().lower() in _FLAGS:
            return _FLAGS[self.text().lower()]
        return bool(self.integer(0, 1))

    def choice(self, options: Iterable[str], synonyms: Mapping[str, str] | None = None) -> str:
        options, synonyms = list(options), synonyms or {}
        found = matching(self.text(), options) or matching(self.text(), synonyms)
        if found is None:
            hint = suggestion(self.text()[:100], [*options, *synonyms])
            raise self.error(f"'{shortened(self.text())}' is not known. {hint}")
        return found if found in options else synonyms[found]

    def value(self) -> Value:
        """A number, an expression, or a list of them, not yet given a dimension."""
        if self.is_list:
            values = [element.value() for element in self.elements()]
            with self.blamed():
                return listed(values, self.scope.units)
        with self._reading():
            return self.scope.evaluate(self.text())

    def integer(self, low: int | None = None, high: int | None = None) -> int:
        with self._reading():
            number = self.value().whole()
        if low is not None and number < low:
            raise self.error(f"it must be at least {low:,}, not {number:.12g}")
        if high is not None and number > high:
            raise self.error(f"it must be at most {high:,}, not {number:.12g}")
        return number

    def quantity(self, dimension: str) -> float:
        """In SI. `dimension` is a name such as "length", or a formula such as "force/length/time"."""
        with self._reading():
            return float(self.value().scalar().in_si(dimension, self.scope.units))

    def quantities(self, dimensions: Sequence[str]) -> Array:
        if self.is_list:
            self._require_count(len(self.elements()), len(dimensions))
            return np.array([node.quantity(d) for node, d in zip(self.elements(), dimensions, strict=True)])
        value = self.value()
        self._require_count(len(value.number) if value.number.ndim == 1 else 1, len(dimensions))
        with self._reading():
            parts = zip(value.number.ravel(), dimensions, strict=True)
            return np.array([value.with_number(n).in_si(d, self.scope.units) for n, d in parts])

    def file(self) -> tuple[bytes, str]:
        """The contents and the label of the file named here, relative to this one."""
        with self.blamed():
            source = self.source.beside(self.text())
            return source.read(DATA_BYTES), source.label

    def named_files(self) -> Iterator[Source]:
        """The existing files that any value in here names."""
        if self.is_mapping or self.is_list:
            for child in self.elements() if self.is_list else dict(self.items()).values():
                yield from child.named_files()
        elif self.item.content and (named := self.source.beside(self.text())).path.suffix and named.exists:
            yield named

    def _reading(self) -> AbstractContextManager[None]:
        content = self.item.content
        return self.blamed(f"'{shortened(content)}': " if isinstance(content, str) else "")

    def _require_count(self, found: int, wanted: int) -> None:
        if found != wanted:
            raise self.error(f"{wanted} numbers are needed, in [ ] with commas between them, not {found}")

    def _entries(self) -> dict[str, Item]:
        if self.item.content is None:
            return {}
        if not isinstance(self.item.content, dict):
            raise self.error("keys and values are needed, as in {key: value}, with a space after each colon")
        return self.item.content

    def _child(self, key: str, item: Item) -> "Node":
        return Node(item, self.source, self.scope, (*self.path, key))
