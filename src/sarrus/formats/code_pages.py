"""Text that is not Unicode. No file says which code page it is in, but only names are at stake."""

import re

_SIGNS = r"\xa0-\xa2\xa7\xa9\xab\xae\xb0-\xb2\xb5\xb7\xba-\xbf\xd7\u2013-\u2030\u20ac\u2116\u2122"
_LETTER = r"[\xc0-\xd6\xd8-\xf6\xf8-\u017e]"
_LATIN = rf"[{_SIGNS}ØøàÀéèå]+|(?<=m)³|{_LETTER}{{1,3}}(?=[A-Za-z])|(?<=[A-Za-z]){_LETTER}{{1,3}}"
_WIDE = rf"{_SIGNS}\u3000-\u303f\u4e00-\u9fff\uff00-\uff5e"


def _word(capitals: str, small: str) -> str:
    return rf"(?<![A-Za-z]{{2}})(?:[{capitals}]?[{small}]+|[{capitals}]+)(?![A-Za-z]{{2}})|[{_SIGNS}]+"


# What a run of characters outside ASCII looks like in the right code page.
_RUNS = {
    "cp1252": _LATIN,
    "cp1250": _LATIN,
    "cp1254": _LATIN,
    "cp1257": _LATIN,
    "cp1251": _word("\u0400-\u042f\u0490", "\u0430-\u045f\u0491"),
    "cp1253": _word("\u0386-\u03ab", "\u03ac-\u03ce"),
    "cp1255": r"[\u05d0-\u05ea]+",
    "cp1256": r"[\u0621-\u06d2]+",
    "euc_kr": r"[\uac00-\ud7a3]+",
    "gb2312": rf"[{_WIDE}]+",
    "cp950": rf"[{_WIDE}]+",
    "cp932": rf"[{_WIDE}\u3040-\u30ff]+",
}
# The commonest page is taken without a contest where it gives the letters of one Western language.
_WESTERN = ("àâçéèêëîïôùûüœ", "äöüßé", "áéíñóúü", "áàâãçéêíóôõú", "àèéìòù", "åäöæøé")
_SAMPLE = 100_000  # bytes


def from_code_page(data: bytes) -> tuple[str, str]:
    """The text, and the code page that it was read in."""
    as_utf8 = data.decode("utf-8", errors="surrogateescape")
    stray = re.compile("[\udc80-\udcff]")
    if len(re.findall("[^\x00-\x7f]", as_utf8)) > 2 * len(stray.findall(as_utf8)):
        mended = stray.sub(lambda byte: bytes([ord(byte[0]) & 0xFF]).decode("cp1252", "replace"), as_utf8)
        return mended, "UTF-8 mixed with cp1252"
    code_page = _likeliest(data[:_SAMPLE])
    return data.decode(code_page, errors="replace"), code_page


def _likeliest(data: bytes) -> str:
    """A few names are too little for a detector alone, so it chooses only among pages that give words."""
    words = b" ".join(dict.fromkeys(w for w in re.split(rb"[\x00-\x3f]+", data) if not w.isascii()))
    fitting = [page for page, run in _RUNS.items() if _fits(words.decode(page, errors="replace"), run)]
    letters = set(re.findall(_LETTER, words.decode("cp1252", errors="replace").lower()))
    if "cp1252" in fitting and any(letters <= set(alphabet) for alphabet in _WESTERN):
        return "cp1252"
    if "cp1253" in fitting and all(len(run) == 1 for run in re.findall(rb"[\x80-\xff]+", words)):
        fitting = [page for page in fitting if _RUNS[page] == _LATIN or page == "cp1253"]  # Lone symbols.
    if len({words.decode(page) for page in fitting}) == 1:
        return fitting[0]
    import chardet

    pages = fitting or list(_RUNS)
    found = chardet.detect(words, include_encodings=pages, no_match_encoding=pages[0])["encoding"]
    return found or "cp1252"


def _fits(text: str, run: str) -> bool:
    return re.sub(f"(?<![^\\x00-\\x7f])(?:{run})(?![^\\x00-\\x7f])", "", text).isascii()
