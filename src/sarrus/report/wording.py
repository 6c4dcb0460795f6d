"""Numbers and lists as a reader sees them."""

import math
from collections.abc import Sequence

UNDETERMINED = "undetermined"


def number(value: str | float | None, figures: int = 5) -> str:
    if isinstance(value, str):
        return value
    if value is None or math.isnan(value):
        return UNDETERMINED
    if isinstance(value, int):
        return str(value)
    text = f"{value + 0:.{figures}g}"
    return f"{float(text):.0f}" if 1 <= abs(value) < 1e7 and "e" in text else text


def percent(share: float) -> str:
    return UNDETERMINED if math.isnan(share) else f"{number(100 * share, 3)} %"


def counted(count: int, one: str, many: str = "") -> str:
    return f"{count:,} {one if count == 1 else many or one + 's'}"


def listed(names: Sequence[str], most: int = 6) -> str:
    if len(names) > most:
        names = [*names[: most - 1], f"{len(names) - most + 1} more"]
    return " and ".join(filter(None, [", ".join(names[:-1]), *names[-1:]]))


def shortened(name: str, most: int = 40) -> str:
    return name if len(name) <= most else f"{name[:most]}…"
