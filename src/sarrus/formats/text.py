"""From the bytes that editors and spreadsheets save to plain text."""

import codecs
import re
import unicodedata

from sarrus.errors import InputError, warn

# UTF-32 comes first because its little-endian mark starts with that of UTF-16.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
_ODD_SPACE = re.compile("[\u00a0\u2000-\u200a\u202f\u3000]")
_INVISIBLE = re.compile("[\ufeff\u200b\u2060]")
_CONTROL = re.compile("[\x00-\x08\x0e-\x1f\x7f]")


def decode(data: bytes, label: str) -> str:
    """Text with Unix line ends, ordinary spaces and composed accents."""
    try:
        text = data.decode(_unicode_encoding(data))
    except UnicodeDecodeError:
        text = _from_code_page(data, label)
    text = re.sub("\r*\n|[\r\x0b\x0c\x85\u2028\u2029]", "\n", text.rstrip("\x1a\x00"))
    if found := _CONTROL.search(text):
        line = text.count("\n", 0, found.start()) + 1
        raise InputError(f"{label}, line {line}: this is not a text file. Save it as plain text, in UTF-8")
    return unicodedata.normalize("NFC", _ODD_SPACE.sub(" ", _INVISIBLE.sub("", text)))


def folded(word: str) -> str:
    """What is left of a keyword when letter case and the choice of separator are ignored."""
    return re.sub(r"[\s_\-\u2010-\u2015]+", "_", word.strip().casefold())


def shortened(text: str) -> str:
    return text if len(text) <= 60 else f"{text[:57]}..."


def _unicode_encoding(data: bytes) -> str:
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return encoding
    even, odd = data[0:2000:2].count(0), data[1:2000:2].count(0)
    if max(even, odd) > len(data[:2000]) / 8:
        return "utf-16-be" if even > odd else "utf-16-le"
    return "utf-8"


def _from_code_page(data: bytes, label: str) -> str:
    """No file says which code page it is in. Numbers are the same in all, so only names are at stake."""
    text = data.decode("cp1252", errors="replace")
    for number, line in enumerate(text.splitlines(), 1):
        if not line.partition("#")[0].isascii() and not _CONTROL.search(text):
            warn(
                f"{label}, line {number}: the file is not in UTF-8, so it was read as Windows-1252. "
                "If names look wrong, save it as UTF-8"
            )
            break
    return text
