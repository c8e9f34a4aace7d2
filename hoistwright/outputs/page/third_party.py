"""What the page takes from dependencies: three.js, and the letters of the sheets' font."""

from __future__ import annotations

import io
from collections.abc import Iterable
from importlib import metadata
from pathlib import Path

from fontTools import subset
from fontTools.ttLib import TTFont

from hoistwright.outputs.font import font_file

THREE, THREE_FILE = "jupyter-threejs-sage", "jupyter_threejs_sage/static/r130/three.min.js"


def three_js() -> str:
    """With orbit controls, behind its licence."""
    package = metadata.distribution(THREE)
    script = Path(str(package.locate_file(THREE_FILE))).read_text("utf-8")
    return f"/* three.js\n\n{package.read_text('LICENSE')}*/\n{script}"


def sheet_font(texts: Iterable[str]) -> bytes:
    """A WOFF file of only the letters in `texts`. Its names, and so its licence, stay in it."""
    options = subset.Options(layout_features=[], hinting=False, notdef_outline=True)
    options.name_IDs = ["*"]
    options.drop_tables += ["FFTM", "GDEF", "GPOS", "GSUB", "MATH", "kern"]
    subsetter = subset.Subsetter(options)
    subsetter.populate(unicodes={ord(letter) for text in texts for letter in text})
    with TTFont(font_file(), recalcTimestamp=False) as font:
        subsetter.subset(font)
        font.flavor = "woff"
        font.save(stream := io.BytesIO())
    return stream.getvalue()
