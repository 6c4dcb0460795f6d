"""Matplotlib figures as files, with names kept as plain text in whatever script they are."""

import io
import warnings
from collections.abc import Callable
from functools import cache
from typing import Any

import matplotlib
from matplotlib import font_manager
from matplotlib.figure import Figure
from matplotlib.text import Text

from sarrus.errors import InputError, suggestion, warn
from sarrus.report.plots.style import GRID, INK

# With no date and fixed ids, the same result gives the same bytes.
_METADATA: dict[str, dict[str, str | None]] = {
    "png": {"Software": None},
    "svg": {"Date": None, "Creator": None},
}
_FONT = "DejaVu Sans"
_STYLE: dict[Any, Any] = {
    "text.parse_math": False,
    "svg.fonttype": "none",
    "svg.hashsalt": "sarrus",
    "font.size": 9,
    "text.color": INK,
    "grid.color": GRID,
    "axes.axisbelow": True,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.formatter.limits": (-3, 5),
    "legend.frameon": False,
}


def image_of(draw: Callable[[Figure], None], size: tuple[float, float], dpi: int, file_type: str) -> bytes:
    """`size` is in inches. The user's own Matplotlib settings are neither used nor changed."""
    if file_type not in _METADATA:
        raise InputError(f"there is no image format '{file_type}'. {suggestion(file_type, _METADATA)}")
    file = io.BytesIO()
    with matplotlib.rc_context(), warnings.catch_warnings():
        matplotlib.rcdefaults()
        matplotlib.rcParams.update(_STYLE)
        warnings.filterwarnings("ignore", "(Glyph .* missing|Matplotlib currently does not support)")
        figure = Figure(size, dpi)
        draw(figure)
        fitted = [_fit_fonts(text) for text in figure.findobj(Text)]
        figure.savefig(file, format=file_type, metadata=_METADATA[file_type])
    if not all(fitted) and file_type == "png":
        warn("no installed font has every letter of the names, so the PNG shows boxes: use SVG or HTML")
    return file.getvalue()


def _fit_fonts(text: Text) -> bool:
    """Give the text fonts for all its letters, if there are any. XML forbids control characters."""
    words = "".join(letter if letter.isprintable() or letter == "\n" else " " for letter in text.get_text())
    if words != text.get_text():
        text.set_text(words)
    fonts = [_font_with(letter) for letter in words if not letter.isascii()]
    if fonts:
        text.set_fontfamily([*dict.fromkeys([_FONT, *filter(None, fonts)]), "sans-serif"])
    return all(fonts)


@cache
def _font_with(letter: str) -> str | None:
    fonts = (
        f for f in font_manager.fontManager.ttflist if f.style == "normal" and "Last Resort" not in f.name
    )
    for font in sorted(fonts, key=lambda font: (font.name != _FONT, font.name)):
        try:
            if font_manager.get_font(font.fname).get_char_index(ord(letter)):
                return font.name
        except (OSError, RuntimeError):  # removed since Matplotlib listed it, or not an outline font
            continue
    return None
