"""What an import changed, and what it did not carry over."""


class Notes:
    """Sentences, each with the names that it is true of, so that forty like joints make one line."""

    def __init__(self) -> None:
        self._names: dict[str, dict[str, None]] = {}

    def add(self, sentence: str, *names: str) -> None:
        self._names.setdefault(sentence, {}).update(dict.fromkeys(filter(None, names)))

    def lines(self) -> tuple[str, ...]:
        return tuple(f"{text}: {', '.join(names)}" if names else text for text, names in self._names.items())
