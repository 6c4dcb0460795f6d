"""XML as robot files use it: elements that know their line, and whether a reader has looked at them."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any
from xml.sax import ContentHandler, SAXParseException

import numpy as np
from defusedxml import DefusedXmlException, expatreader

from sarrus.errors import InputError, ModelError
from sarrus.formats import limits
from sarrus.formats.sources import Source
from sarrus.formats.text import decode
from sarrus.model import Array

MAX_DEPTH = 300
_LARGEST = 1e30
# Robot tools accept `--` inside a comment, which XML forbids.
_COMMENT = re.compile(r"(<!\[CDATA\[.*?(?:\]\]>|\Z))|<!--.*?(?:-->|\Z)", re.DOTALL)
_XACRO_REMEDY = "this is a xacro file. Expand it first (`xacro FILE > robot.urdf`), and import the result"


@dataclass(eq=False)
class Element:
    """A tag keeps its prefix as written, since `drake:` and its like are seldom declared."""

    tag: str
    attributes: dict[str, str]
    path: Path
    line: int
    text: str = ""
    children: list["Element"] = field(default_factory=list)
    seen: bool = False

    def all(self, *tags: str) -> list["Element"]:
        found = [child for child in self.children if child.tag in tags]
        for child in found:
            child.seen = True
        return found

    def find(self, *tags: str) -> "Element | None":
        return next(iter(self.all(*tags)), None)

    def child(self, tag: str) -> "Element":
        found = self.find(tag)
        if found is None:
            raise self.error(f"<{self.tag}> lacks <{tag}>: add it")
        return found

    def optional(self, tag: str) -> "Element":
        """The child, or an empty stand-in that gives every default."""
        return self.find(tag) or Element(tag, {}, self.path, self.line)

    def get(self, attribute: str, default: str = "") -> str:
        return self.attributes.get(attribute, default).strip()

    def __getitem__(self, attribute: str) -> str:
        if not self.get(attribute):
            raise self.error(f'<{self.tag}> lacks its {attribute}="...": add it')
        return self.get(attribute)

    def numbers(self, attribute: str | None, default: tuple[float, ...]) -> Array:
        """As many numbers as the default has, from an attribute, or with None from the text."""
        text = self.text.strip() if attribute is None else self.get(attribute)
        if "${" in text or "$(" in text:
            raise self.error(_XACRO_REMEDY)
        try:
            values = np.array([float(word) for word in text.replace(", ", " ").split()] or default)
        except ValueError:
            values = np.array([])
        # A bound, whose default is infinite, may be as large as it likes.
        largest = np.where(np.isinf(default), np.inf, _LARGEST)
        if len(values) != len(default) or not np.all(np.abs(values) <= largest):
            place = f"<{self.tag}>" if attribute is None else f"`{attribute}` of <{self.tag}>"
            raise self.error(f"{place} must be {len(default)} finite number(s), not '{text[:80]}'")
        return values

    def number(self, attribute: str | None, default: float = 0.0) -> float:
        return float(self.numbers(attribute, (default,))[0])

    def flag(self, attribute: str | None) -> bool:
        return (self.text.strip() if attribute is None else self.get(attribute)).lower() in ("true", "1")

    def walk(self) -> Iterator["Element"]:
        waiting = [self]
        while waiting:
            element = waiting.pop()
            yield element
            waiting += reversed(element.children)

    def skip(self, *tags: str) -> list["Element"]:
        """Like `all`, with everything inside them counted as seen too."""
        found = self.all(*tags)
        for child in found:
            for element in child.walk():
                element.seen = True
        return found

    def unseen(self) -> Iterator[tuple["Element", "Element"]]:
        """(parent, child) for the outermost elements that no reader has asked for."""
        for child in self.children:
            yield from child.unseen() if child.seen else [(self, child)]

    def error(self, message: str) -> InputError:
        return InputError(f"{self.path}, line {self.line}: {message}")

    @contextmanager
    def blamed(self) -> Iterator[None]:
        """Give this element's place to whatever the model refuses inside."""
        try:
            yield
        except ModelError as error:
            raise self.error(f"{self.tag} '{self.get('name')}': {error}") from None


def read_markup(path: Path) -> str:
    """The file's text, without comments but with every line in its place."""
    text = decode(Source(path.name, path.parent).read(limits.DATA_BYTES), str(path))
    text = _COMMENT.sub(lambda match: match[1] or "\n" * match[0].count("\n"), text)
    return re.sub(r"\A(\s*)<\?xml[^>]*>", r"\1", text)


def parse_markup(text: str, path: Path) -> Element:
    parser = expatreader.create_parser()
    builder = _Builder(path, parser)
    parser.setContentHandler(builder)
    try:
        parser.feed(text)
        parser.close()
    except SAXParseException as error:
        raise InputError(
            f"{path}, line {error.getLineNumber()}: this is not valid XML ({error.getMessage()}). "
            "Give a URDF, SDF or MJCF file."
        ) from None
    except DefusedXmlException:
        raise InputError(f"{path}: XML entities are not read. Write their values in place.") from None
    return builder.root


class _Builder(ContentHandler):
    root: Element

    def __init__(self, path: Path, parser: Any) -> None:
        super().__init__()
        self.path, self.parser, self.count = path, parser, 0
        self.open: list[tuple[Element, list[str]]] = []

    def startElement(self, name: str, attrs: Any) -> None:
        element = Element(name, dict(attrs), self.path, self.parser.getLineNumber())
        self.count += 1
        if name.startswith("xacro:"):
            raise element.error(_XACRO_REMEDY)
        if self.count > limits.VALUES or len(self.open) >= MAX_DEPTH:
            raise element.error(
                f"the limit is {limits.VALUES:,} elements, {MAX_DEPTH} deep. Split the model."
            )
        if self.open:
            self.open[-1][0].children.append(element)
        else:
            self.root = element
        self.open.append((element, []))

    def characters(self, content: str) -> None:
        self.open[-1][1].append(content)

    def endElement(self, name: str) -> None:
        element, pieces = self.open.pop()
        element.text = "".join(pieces)
