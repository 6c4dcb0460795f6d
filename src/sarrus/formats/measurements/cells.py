"""Numbers and time stamps as they stand in the cells of a CSV file."""

import re
from collections.abc import Iterable
from datetime import date

from sarrus.errors import InputError
from sarrus.formats.text import narrowed

_NUMBER = re.compile(
    r"([+-]?) ?((?:\d+(?:[.,'\u2019 ]\d+)*\.?|[.,]\d+))((?:[eEdD][+-]?\d+)?) ?((?:[^\W\d_]|°)[^\t;,|]*)?"
)
_STAMP = re.compile(
    r"(?:(\d{1,4}[-./]\d\d?[-./]\d{1,4}|\d\d?[- ][a-z]{3,9}[- ]\d{2,4}),?[T ]+)?"
    r"(?:(\d+):)?(\d\d?):(\d\d(?:[.,]\d+)?)"
    r" ?(?:([AP])M|Z|([+-])(\d\d):?(\d\d))?",
    re.IGNORECASE,
)
_MISSING = frozenset(("", "nan", "-nan", "na", "n/a", "#n/a", "#nv", "null", "none", "-", "--"))
_GROUPED = re.compile(r"[1-9]\d{0,2}([.,'\u2019 ])(?:\d{2,3}\1)*\d{3}")
_OTHER = {".": ",", ",": "."}


def cleaned(cell: str) -> str:
    """Without padding, or the guards with which spreadsheets mark a cell as text."""
    cell = narrowed(cell).strip()
    if cell.startswith('="') and cell.endswith('"'):
        cell = cell[2:-1]
    return cell.removeprefix("'").replace("\u2212", "-")


def is_missing(cell: str) -> bool:
    return cell.lower() in _MISSING


def is_stamp(cell: str) -> bool:
    return _STAMP.fullmatch(cell) is not None


def is_value(cell: str) -> bool:
    return _NUMBER.fullmatch(cell) is not None or is_stamp(cell)


def decimal_marks(cells: Iterable[str]) -> set[str]:
    """The marks that some cell proves to be decimal. `1,234` proves nothing; `0,234` and `1.234,5` do."""
    marks = set()
    for cell in cells:
        found = _NUMBER.fullmatch(cell)
        used = re.findall("[.,]", found[2]) if found else []
        if found and used and (found[3] or not _GROUPED.fullmatch(found[2])):
            marks.add(used[-1])
        elif len(used) > 1:
            marks.add(_OTHER[used[0]])
    return marks


def number(cell: str, decimal: str | None, grouping: bool) -> tuple[float, str]:
    """The number and the unit after it, if any. With `grouping`, the other mark may set off thousands."""
    found = _NUMBER.fullmatch(cell)
    if found is None:
        raise InputError("it is not a number: correct it, or leave the cell empty")
    sign, digits, exponent, unit = found.groups("")
    whole, _, fraction = digits.partition(decimal) if decimal else (digits, "", "")
    if fraction and not fraction.isdigit():
        raise InputError("it is not a number with this file's decimal mark: correct it")
    if whole and not whole.isdigit():
        grouped = _GROUPED.fullmatch(whole)
        if grouped is None:
            raise InputError("the column mixes decimal points and decimal commas: use one of them")
        if grouped[1] in _OTHER and not grouping:
            raise InputError(
                f"the '{grouped[1]}' may mark decimals or thousands. Save the file without thousands "
                "separators and with another count of decimals than three, or state its `decimal` mark"
            )
        whole = whole.replace(grouped[1], "")
    return float(f"{sign}{whole or 0}.{fraction}e{exponent[1:] or 0}"), unit


def stamp(cell: str) -> tuple[str, float]:
    """The date as written, and the seconds into that day."""
    found = _STAMP.fullmatch(cell)
    if found is None:
        raise InputError("it is not a time such as 14:05:01.250, as the others are: correct it")
    day, hours, minutes, seconds, half, zone_sign, zone_hours, zone_minutes = found.groups("")
    if not hours and (day or half or seconds.isdigit()):
        raise InputError("it may be hours and minutes, or minutes and seconds: write it as hh:mm:ss")
    hour = int(hours or 0) % 12 + 12 * (half.upper() == "P") if half else int(hours or 0)
    zone = int(f"{zone_sign}1") * (60 * int(zone_hours) + int(zone_minutes)) if zone_sign else 0
    return day, 3600 * hour + 60 * (int(minutes) - zone) + float(seconds.replace(",", "."))


def days_between(first: str, second: str) -> int:
    if first == second:
        return 0
    try:
        start, end = (date.fromisoformat(re.sub("[./]", "-", day)) for day in (first, second))
    except ValueError:
        raise InputError(
            "the date changes, and day and month may be either way round: use YYYY-MM-DD"
        ) from None
    return (end - start).days
