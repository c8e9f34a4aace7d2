"""Reads what was typed for one key."""

from __future__ import annotations

import datetime
import re
import unicodedata
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from hoistwright.calc import Value, given
from hoistwright.inputs.errors import RefusedError, quoted
from hoistwright.inputs.quantities import read_quantity
from hoistwright.inputs.schema import YES_OR_NO, Key

LONGEST_LINE = 60  # what a title block's field holds


def read_field(key: Key, raw: object) -> Value | str:
    if key.unit is not None:
        return given(key.name, read_quantity(key, raw), key.unit)
    text = read_line(str(raw) if isinstance(raw, bool) and key.choices == YES_OR_NO else raw)
    if key.choices is None:
        if not text:
            raise RefusedError("is empty; give a designation, or leave the key out")
        return text
    by_folded = {_folded(spelling): choice for spelling, choice in key.choices.items()}
    if choice := key.choices.get(text) or by_folded.get(_folded(text)):
        return choice
    raise RefusedError(f"{quoted(raw)} is not one of {', '.join(key.choices)}")


def _folded(text: str) -> str:
    return text.casefold().replace(" ", "")


def read_line(raw: object) -> str:
    """Text, or a designation that TOML took for a number, such as 6205 or 8.8."""
    if isinstance(raw, bool) or not isinstance(raw, str | int | float):
        raise RefusedError(f"{quoted(raw)} is not text; write it in quotes")
    text = " ".join(unicodedata.normalize("NFC", str(raw)).split())
    if len(text) > LONGEST_LINE or not text.isprintable():
        raise RefusedError(f"{quoted(raw)} is not printable text of up to {LONGEST_LINE} signs")
    return text


def _prefix(raw: object) -> str:
    """It starts every file name, so it may hold nothing that a path gives a meaning."""
    if not re.fullmatch(r"[A-Za-z0-9][A-Za-z0-9_-]{0,11}", text := read_line(raw)):
        raise RefusedError(
            f"{quoted(raw)} can't start a file name; use up to 12 of A-Z, 0-9, - and _, "
            'starting with a letter or digit, such as "LP2"'
        )
    return text


def read_date(raw: object) -> datetime.date:
    """Takes the forms that mean one day everywhere, which 01/02/2027 does not."""
    text = re.sub(r"\. ", ".", str(raw).strip())
    with suppress(ValueError):
        return datetime.date.fromisoformat(text)
    for form in ("%d.%m.%Y", "%Y/%m/%d"):
        with suppress(ValueError):
            return datetime.datetime.strptime(text, form).date()
    raise RefusedError(f"{quoted(raw)} is not a date as year-month-day, such as 2027-01-15")


def _projection(raw: object) -> str:
    angle = _folded(read_line(raw)).removesuffix("angle").rstrip("-_")
    if angle not in ("first", "third"):
        raise RefusedError(f"{quoted(raw)} is not one of first-angle, third-angle")
    return f"{angle}-angle"


TITLE_FIELDS: dict[str, Callable[[object], Any]] = {
    "prefix": _prefix,
    "project": read_line,
    "date": read_date,
    "projection": _projection,
}
