"""A file's bytes as text."""

from __future__ import annotations

from math import inf

from hoistwright.inputs.errors import RefusedError

# The likeliest first. Windows-1252 lacks five bytes, such as the Czech ť. Latin-1 lacks none.
_ENCODINGS = ["utf_8", "utf_16", "cp1252", "cp1250", "latin_1"]
# Signs that the Windows code pages of Europe either share or lack.
_CERTAIN = frozenset("°·²“”„‘’–\u00a0")


def decoded(data: bytes) -> tuple[str, bool]:
    """Returns the text, and whether its code page is a guess."""
    from charset_normalizer import from_bytes

    # The library's own ranking takes a lone ° or € in UTF-8 for two or three other letters.
    matches = from_bytes(data, cp_isolation=_ENCODINGS, threshold=inf, preemptive_behaviour=False)
    match = min(matches, key=lambda match: _ENCODINGS.index(match.encoding))
    if "\0" in (text := str(match)):
        raise RefusedError("is not text that can be read; save it again with the encoding UTF-8")
    return text.rstrip("\x1a"), not match.encoding.startswith("utf")


def depends_on_code_page(text: str) -> bool:
    return not all(sign.isascii() or sign in _CERTAIN for sign in text)
