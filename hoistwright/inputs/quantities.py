"""Reads a number and its unit. The text is matched, never evaluated."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from math import isfinite, tau

from hoistwright.calc import GRAVITY, Value
from hoistwright.calc.units import unit
from hoistwright.inputs.errors import RefusedError, quoted
from hoistwright.inputs.numbers import MAYBE_THOUSANDS, read_inches, read_number, unmistakable
from hoistwright.inputs.schema import Key, Listed, ListEntry
from hoistwright.inputs.spellings import AMBIGUOUS, POUND, plain, spelt_unit, usual_spellings

LONGEST_TEXT = 60
_QUANTITY = re.compile(
    r"(?P<number>[-+]?[0-9.,' ’]*[0-9](?:[eE][-+]?[0-9]+)?)"
    r"(?: (?P<per>1/[^\W\d]\w*)| ?(?P<unit>[^\W0-9].*|[°℃℉].*|%)|)"
)
# For each dimension, in SI, the largest unit whose thousandths nobody states: kg, daN, mm, ...
_SMALL_UNITS = {
    **{"mass": 1, "force": 10, "length": 1e-3, "moment": 10},
    **{"rotational speed": tau / 60, "stress": 1e6, "power": 1},
}


def rounded(number: float) -> float:
    """Without the noise of a conversion, so that a duty is the same in any units."""
    return round(float(f"{number:.10g}"), 12) + 0.0  # adding zero turns -0 into 0


def written(number: float, key: Key) -> str:
    """A figure in the key's unit, as one would type it."""
    return f"{number:.10g} {key.unit}".strip()


def written_range(ends: tuple[float, float], key: Key) -> str:
    return f"{ends[0]:.10g} to {written(ends[1], key)}"


def written_count(entries: tuple[int, int]) -> str:
    return " to ".join(map(str, dict.fromkeys(entries)))


def unusual(key: Key, value: ListEntry, what: str = "") -> Iterator[str]:
    """`what` names an entry of a list."""
    if isinstance(value, Listed):
        for n, entry in enumerate(value.entries, start=1):
            yield from unusual(key, entry, f"entry {n} ")
    elif isinstance(value, Mapping):
        for column in key.columns:
            yield from unusual(column, value[column.name], f"{what}{column.name} ")
    elif key.usual and isinstance(value, Value) and not key.usual[0] <= value.shown <= key.usual[1]:
        yield f"{what}outside the usual {written_range(key.usual, key)}"


def example(key: Key) -> str:
    """A value that the key accepts, as it stands in a design file."""
    if key.entries:
        if not isinstance(key.default, tuple):
            return f"[{', '.join([example(key.entry)] * max(key.entries[0], 1))}]"
        return f"[{', '.join(_entry_example(key, entry) for entry in key.default)}]"
    if key.columns:
        return _entry_example(key, {c.name: None for c in key.columns if c.default is None})
    if key.unit is None:
        return quoted(key.default or next(iter((key.choices or {}).values()), "its designation"))
    if isinstance(key.default, int | float):
        number = key.default
    else:
        low, high = key.usual or key.limits or (10, 10)
        middle = float(f"{(low * high) ** 0.5 if low > 0 else (low + high) / 2:.1g}")
        number = min(max(round(middle) if key.whole else middle, low), high)
    return quoted(written(number, key)) if key.unit else written(number, key)


def _entry_example(key: Key, default: float | str | Mapping[str, float | str | None]) -> str:
    if not isinstance(default, Mapping):
        return example(replace(key.entry, default=default))
    columns = (replace(c, default=default[c.name]) for c in key.columns if c.name in default)
    return f"{{{', '.join(f'{column.name} = {example(column)}' for column in columns)}}}"


def read_quantity(key: Key, raw: object) -> float:
    """The figure in the key's unit, within its limits."""
    like = f"such as {example(key)}"
    parts = split_quantity(str(raw)) if isinstance(raw, str | int | float) else None
    if not parts or (figure := read_number(parts[0])) is None:
        wanted = "one number and its unit" if key.unit else "a number"
        within = f" within {written_range(key.limits, key)}" if key.limits else ""
        raise RefusedError(f"{quoted(raw)} is not {wanted}{within}, {like}")

    digits, spelling = parts[0], parts[1] or (key.bare and key.unit) or ""
    if key.unit and not spelling:
        raise RefusedError(f"{quoted(raw)} has no unit; write number and unit in quotes, {like}")
    scale, offset = _conversion(key, spelling, like)
    number = rounded(figure * scale + offset)

    if MAYBE_THOUSANDS.fullmatch(digits) and _thousands_likely(key, digits, spelling, number):
        thousands, decimal = re.sub("[.,]", "", digits), digits.replace(",", ".")
        decimal = f"{decimal}0" if decimal[-1] != "0" else decimal.rstrip("0").rstrip(".")
        readings = (f"{figure} {spelling}".strip() for figure in (thousands, decimal))
        raise RefusedError(
            f"{quoted(raw)} is ambiguous; write {' or '.join(map(quoted, readings))}"
        )
    if not _allowed(key, number):
        allowed = written_range(key.limits, key) if key.limits else "above zero"
        raise RefusedError(f"{quoted(raw)} is outside the allowed range, {allowed}")
    if key.whole and not number.is_integer():
        raise RefusedError(f"{quoted(raw)} is not a whole number")
    return number


def _thousands_likely(key: Key, digits: str, spelling: str, number: float) -> bool:
    """Whether the writer of "1,250" may well have meant 1250. `number` is the decimal reading."""
    if not key.unit and "." in digits:
        # A ratio of 3.125 is what it seems, but nobody writes one lift a day as 1.000.
        return digits.endswith("0") and bool(key.limits) and _allowed(key, rounded(1000 * number))
    # A figure that is merely too great must not pass as a thousandth of itself.
    if any(_allowed(key, rounded(number * factor)) for factor in (1000, 100)):
        return True
    found = spelt_unit(spelling)
    if not found or found.in_si > _SMALL_UNITS.get(found.dimension, 0):
        return False
    if found.dimension == "length" and "." in digits:  # as CAD programs write it
        return False
    # A disc may weigh 2.500 kg, but no load is known to the gram, and nothing to five figures.
    return key.load or len(digits.lstrip("+-")) > len("2.500")


def toml_float(digits: str) -> float | str:
    """As text if it may hold a thousands mark, since a float forgets its last zeros."""
    return digits if MAYBE_THOUSANDS.fullmatch(digits) and digits[-1] == "0" else float(digits)


def split_quantity(text: str) -> tuple[str, str] | None:
    """Its number and its unit, which may be empty."""
    text = " ".join(re.sub("[−–]", "-", text).split())
    if len(text) > LONGEST_TEXT:
        return None
    match = _QUANTITY.fullmatch(text)
    is_plain = match and spelt_unit(match["unit"] or "") and read_number(match["number"])
    if not is_plain and (inches := read_inches(text)) is not None:
        return unmistakable(inches), "in"
    return (match["number"], match["per"] or match["unit"] or "") if match else None


def require_unit(key: Key, spelling: str) -> None:
    """Refuses one that the key's quantities can't be in."""
    _conversion(key, spelling, f"such as {example(key)}")


def _allowed(key: Key, number: float) -> bool:
    return (
        key.limits[0] <= number <= key.limits[1] if key.limits else isfinite(number) and number > 0
    )


def _conversion(key: Key, spelling: str, like: str) -> tuple[float, float]:
    """How many of the key's unit one of the spelt unit is, and where the spelt scale starts."""
    wanted, found = unit(key.unit or ""), spelt_unit(spelling)
    if found and found.dimension == wanted.dimension:
        return found.in_si / wanted.in_si, (found.zero_si - wanted.zero_si) / wanted.in_si
    if found and key.load and found.dimension == "force":
        return found.in_si / GRAVITY / wanted.in_si, 0
    if found and wanted.dimension == "force" and found.in_si == POUND:  # lb is a force too
        return POUND * GRAVITY / wanted.in_si, 0
    if found and (found.dimension, wanted.dimension) == ("frequency", "rotational speed"):
        if key.name.startswith("motor."):
            raise RefusedError(f"{quoted(spelling)} may be the supply's or the shaft's; use rpm")
        return tau * found.in_si / wanted.in_si, 0
    if not key.unit:
        raise RefusedError(f"this is a pure number, {like}; leave out {quoted(spelling)}")
    if why := AMBIGUOUS.get(plain(spelling)):
        raise RefusedError(f"{quoted(spelling)} {why}, {like}")
    dimensions = [wanted.dimension, "force"] if key.load else [wanted.dimension]
    if found:
        raise RefusedError(
            f"{quoted(spelling)} is a unit of {found.dimension}, "
            f"but this needs one of {' or '.join(dimensions)}, {like}"
        )
    known = ", ".join(name for dimension in dimensions for name in usual_spellings(dimension))
    raise RefusedError(f"{quoted(spelling)} is not a known unit; use one of {known}, {like}")
