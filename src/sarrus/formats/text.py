"""From the bytes that editors and spreadsheets save to plain text."""

import codecs
import re
import unicodedata
from functools import lru_cache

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
_INVISIBLE = re.compile("[\x00\ufeff\u200b\u2060]")
_CONTROL = re.compile("[\x00-\x08\x0e-\x1f\x7f]")
_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}
# What runs of non-ASCII characters look like in the right code page. The first that fits is taken.
_CODE_PAGES = {
    "cp1252": r"[\xa0-\xff\u0152-\u017e\u2013-\u20ac]|[\xc0-\xff]{2}(?=[A-Za-z])|(?<=[A-Za-z])[\xc0-\xff]{2}",
    "cp1251": r"[\u0400-\u042f\u0490]?[\u0430-\u045f\u0491]+|[°№]",
    "cp949": r"[\uac00-\ud7a3]+",
    "gb2312": r"[\u3000-\u303f\u4e00-\u9fff\uff00-\uff5e°]+",
    "cp932": r"[\u3000-\u30ff\u4e00-\u9fff\uff00-\uff5e°]+",
}


def decode(data: bytes, label: str) -> str:
    """Text with Unix line ends, ordinary spaces and composed accents."""
    try:
        text = data.decode(_unicode_encoding(data))
        code_page = None
    except UnicodeDecodeError:
        text, code_page = _from_code_page(data)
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


def _from_code_page(data: bytes) -> tuple[str, str]:
    """No file says which code page it is in. Numbers are the same in all, so only names are at stake."""
    as_utf8 = data.decode("utf-8", errors="surrogateescape")
    stray = re.compile("[\udc80-\udcff]")
    if len(re.findall("[^\x00-\x7f]", as_utf8)) > 2 * len(stray.findall(as_utf8)):
        mended = stray.sub(lambda byte: bytes([ord(byte[0]) & 0xFF]).decode("cp1252", "replace"), as_utf8)
        return mended, "UTF-8 mixed with cp1252"
    for code_page, run in _CODE_PAGES.items():
        text = data.decode(code_page, errors="replace")
        if "\ufffd" not in text and _fits(text, code_page, run):
            return text, code_page
    return data.decode("cp1252", errors="replace"), "cp1252"


def _fits(text: str, code_page: str, run: str) -> bool:
    if code_page == "cp949" and len(text.encode("euc_kr", errors="ignore")) != len(text.encode(code_page)):
        return False  # Its rare syllables overlap every other double-byte code page.
    return re.sub(f"(?<![^\\x00-\\x7f])(?:{run})(?![^\\x00-\\x7f])", "", text).isascii()
