"""Numbers as people write them: with either decimal sign, in groups, or in feet and inches."""

from __future__ import annotations

import re

MAYBE_THOUSANDS = re.compile(r"[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}")
_FIGURE = r"[0-9]+(?:\.[0-9]+)?"
# Only a rule's own fractions, since "8/2" is how the two speeds of a hoist are written.
_FEET_AND_INCHES = re.compile(
    rf"""(?P<sign>[-+]?)
    (?:(?P<feet>{_FIGURE})\ ?(?:['’′]|ft\.?|foot|feet))?
    (?:(?(feet)\ ?-?\ ?)(?=[0-9])
        (?P<inches>{_FIGURE})?
        (?:(?(inches)[ -])(?P<parts>[0-9]{{1,2}})[/⁄](?P<of>2|4|8|16|32|64))?
        \ ?(?:["”″]|['’′]{{2}}|in\.?|inch|inches)
    )?""",
    re.VERBOSE | re.IGNORECASE,
)


def unmistakable(number: float) -> str:
    """Digits that can't be taken for thousands."""
    digits = f"{number:.12g}"
    return f"{digits}0" if MAYBE_THOUSANDS.fullmatch(digits) else digits


def for_csv(digits: str) -> str:
    """With a fourth decimal after three, or German settings read 0.237 as 237."""
    return re.sub(r"\.\d{3}(?!\d)", r"\g<0>0", digits)


def read_number(text: str, decimal: str = "") -> float | None:
    """`decimal` settles a number such as 1,250, whose mark is otherwise taken as a decimal one."""
    if not (found := re.fullmatch(r"([-+]?)([0-9.,' ’]+)([eE][-+]?[0-9]+)?", text)):
        return None
    sign, digits, exponent = found.groups("")
    points = ".,"
    if MAYBE_THOUSANDS.fullmatch(digits):
        points = decimal if decimal and not exponent else digits[-4]
    for point in map(re.escape, points):
        # One mark parts all the groups, so the comma of "1 116,416" is a decimal one.
        grouped = rf"[1-9]\d{{0,2}}(?P<mark>[^\d{point}])\d{{3}}((?P=mark)\d{{3}})*"
        parts = re.fullmatch(rf"(?P<whole>\d*|{grouped})({point}(?P<rest>\d*))?", digits)
        if parts and (parts["whole"] or parts["rest"]):
            whole = re.sub(r"\D", "", parts["whole"])
            return float(f"{sign}{whole}.{parts['rest'] or 0}{exponent}")
    return None


def read_inches(text: str) -> float | None:
    """The length of 12 ft 6 in, 5'-6 1/2" or 3/8 in."""
    found = _FEET_AND_INCHES.fullmatch(text)
    if not found or not any(found.group("feet", "inches", "parts")):
        return None
    if MAYBE_THOUSANDS.fullmatch(found["feet"] or ""):
        return None
    feet, inches, parts = (float(it or 0) for it in found.group("feet", "inches", "parts"))
    fraction = parts / float(found["of"] or 1)
    if fraction >= 1 or (found["feet"] and inches >= 12):  # 11/2 is 1 1/2 that lost its space
        return None
    return (12 * feet + inches + fraction) * (-1 if found["sign"] == "-" else 1)
