"""From the bytes that editors and spreadsheets save to plain text."""

import codecs
import re
import unicodedata
from functools import lru_cache

from sarrus.errors import InputError, warn
from sarrus.formats.code_pages import from_code_page

# UTF-32 comes first because its little-endian mark starts with that of UTF-16.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
_ODD_SPACE = re.compile("[\u00a0\u2000-\u200a\u202f\u3000]")
_INVISIBLE = re.compile("[\x00\ufeff\u200b\u2060]")
_CONTROL = re.compile("[\x00-\x08\x0e-\x1f\x7f]")
_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}


def decode(data: bytes, label: str) -> str:
    """Text with Unix line ends, ordinary spaces and composed accents."""
    try:
        text = data.decode(_unicode_encoding(data))
        code_page = None
    except UnicodeDecodeError:
        text, code_page = from_code_page(data)
    text = re.sub("\r\r?\n|[\r\x0b\x0c\x85\u2028\u2029]", "\n", text.rstrip("\x1a\x00"))
    if len(_CONTROL.findall(text[:10_000])) > 2 + len(text[:10_000]) / 50:
        raise InputError(f"{label} is not a text file. Save it as plain text (YAML or CSV), in UTF-8")
    if code_page and not re.sub("#.*", "", text).isascii():
        warn(f"{label} is not in UTF-8 and was read as {code_page}. If names look wrong, save it as UTF-8")
    text = _CONTROL.sub("\ufffd", _INVISIBLE.sub("", text))
    return unicodedata.normalize("NFC", _ODD_SPACE.sub(" ", text))


def narrowed(text: str) -> str:
    """With the full-width letters, digits and signs of East Asian keyboards as ASCII."""
    return text if text.isascii() else text.translate(_FULL_WIDTH)


@lru_cache(maxsize=2**14)
def folded(word: str) -> str:
    """What is left of a keyword when letter case and the choice of separator are ignored."""
    return re.sub(r"[\s_\-\u2010-\u2015]+", "_", narrowed(word).strip().casefold())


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
