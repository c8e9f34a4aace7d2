"""Tells when two designations name one part, however a firm or a maker spells them."""

from __future__ import annotations

import re
from functools import lru_cache

SEALED = "-2RS"
_FIGURE = r"(\d+(?:\.\d+)?)"
_SEALS = "2rs[1hlr]?|2hrs|2rz|ddu|ll[bu]|2nse9?|ee|uu"  # as the makers spell them
_SQUARE = "shs|qro?|□"
_HOLLOW = f"(?:hf)?(?:{_SQUARE}|rhs|chs|rro?|ro|msh|rohr|tube)"
_REWRITES = (
    (r"(?<=\d)\s*mm\b|[\s_+ø⌀-]", ""),
    (r"[×*]", "x"),
    (r"(?<=\d),(?=\d)", "."),
    # Our ball bearings are listed bare, and ordered sealed. Clearance changes no rating.
    (rf"^(\d{{4}})(?:[./]?(?:{_SEALS}))?(?:[./]?c[34mn])?$", r"\1"),
    (r"(\.\d*[1-9])0+(?!\d)|\.0+(?!\d)", r"\1"),
    (r"^he(\d+)([abm])$", r"he\2\1"),
    (r"^(\d+)(he[abm]|ipe|upn|unp)$", r"\2\1"),
    (r"^ipbl(?=\d)", "hea"),  # DIN 1025's names
    (r"^ipb(?=\d)", "heb"),
    (r"^(?:u|unp|\[)(\d+)$", r"upn\1"),
    (rf"^([\d.x/]+)({_HOLLOW})$", r"\2\1"),
    (r"(?<=\d\d|\.\d)/(?=\d[\d./]*$)", "x"),  # 60/60/4, but not the 1/4 of an inch size
    (rf"^(?:hf)?(?:{_SQUARE}){_FIGURE}x{_FIGURE}$", r"\1x\1x\2"),
    (rf"^{_HOLLOW}(?=\d)", ""),
)
_BEARING_NUMBER = re.compile(r"(?<![\d.])\d{4,5}?(?=2rs|2z|[^\dx]|$)|ucp ?-?\d{3}(?!\d)")


def plain(name: str) -> str:
    return name.casefold().replace(" ", "").replace("×", "x")


@lru_cache(maxsize=4096)
def spelling(name: str) -> str:
    """One form for "HE 200 A" and HEA200, "SHS 60×4,0" and SHS60x60x4, 3208-2RS and 3208."""
    text = name.casefold()
    for pattern, replacement in _REWRITES:
        text = re.sub(pattern, replacement, text)
    if sizes := re.fullmatch(f"{_FIGURE}x{_FIGURE}x{_FIGURE}", text):
        text = "x".join((*sorted(sizes.groups()[:2], key=float, reverse=True), sizes[3]))
    return text


def spellings(name: str) -> set[str]:
    """Its own, and that of the standard bearing of which it is a maker's variant.

    A buyer who is sent for a 3208-2RS may well come back with the "3208 A-2RS1" in the store.
    """
    return {spelling(name), *map(spelling, _BEARING_NUMBER.findall(name.casefold()))}


def sizes_in(name: str) -> list[float]:
    """The outside and the wall that a tube's or a hollow section's name states, if it does."""
    text = spelling(re.split(r"(?i)(?<=\d)[\s,-]*(?:s ?\d{3}|en ?\d|din ?\d)", name)[0])
    is_sizes = re.fullmatch(f"{_FIGURE}(x{_FIGURE}){{1,2}}", text)
    return [float(size) for size in text.split("x")] if is_sizes else []


def is_bare(designation: str) -> bool:
    """Whether a bearing has only its standard number, which says nothing of seals."""
    return designation.isdigit()


def is_sealed(designation: str) -> bool:
    """By the makers' usual suffixes for rubber seals."""
    return bool(re.search(r"rs|rz|ddu|ll[ubh]|2nse|\d\W?(ee|uu)", designation.casefold()))
