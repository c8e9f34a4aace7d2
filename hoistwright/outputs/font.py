"""The font of the sheets, and what it can print. Reports fall back on it too."""

from __future__ import annotations

import unicodedata
from collections.abc import Mapping
from functools import cache
from importlib import metadata
from itertools import groupby

# It is read from a dependency, never from the system.
FONT, FONT_FILE = "DejaVuSans", "matplotlib/mpl-data/fonts/ttf/DejaVuSans.ttf"
CAP_HEIGHT = 1493 / 2048  # of its size
ELISION = "[…]"
ACCENTS = range(0x300, 0x370)  # which overstrike the letter before them
# The font has all of these, so a build that changes nothing need not load it to find that out.
USUAL = frozenset((*map(chr, range(0xA0, 0x180)), *"αβγδηθλμπστφψΔ–—‘’“”„†…−√≤≥"))


def font_file() -> str:
    return str(metadata.distribution("matplotlib").locate_file(FONT_FILE))


def set_width(text: str) -> float:
    """In heights of a capital."""
    return sum(_advances().get(ord(letter), 0) for letter in text) / 1000 / CAP_HEIGHT


def can_print(letter: str) -> bool:
    """A sheet sets its letters one by one, from left to right, and shapes none."""
    if letter.isascii() or letter in USUAL:
        return True
    is_shaped = unicodedata.category(letter).startswith("M") and ord(letter) not in ACCENTS
    is_leftward = unicodedata.bidirectional(letter) in ("R", "AL")
    return ord(letter) in _advances() and not (is_shaped or is_leftward)


def elided(text: str) -> str:
    """For a remark that only quotes a name, such as a former title, which nobody can change."""
    return "".join("".join(run) if can else ELISION for can, run in groupby(text, can_print))


@cache
def _advances() -> Mapping[int, float]:
    """By code point, in thousandths of the font's size."""
    from reportlab.pdfbase.ttfonts import TTFontFile

    # A PDF of ours would give a later one, such as an emoji, the wrong code.
    widths = TTFontFile(font_file()).charWidths
    return {code: width for code, width in widths.items() if code <= 0xFFFF}
