"""Reads the ranges of a sweep, and gives each point of their grid."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import product
from math import prod
from typing import NamedTuple

from hoistwright.family.variants import MAX_VARIANTS, Family, Variant, settable_keys
from hoistwright.inputs.errors import (
    DesignError,
    Place,
    Problem,
    RefusedError,
    advice,
    quoted,
)
from hoistwright.inputs.fields import read_field
from hoistwright.inputs.numbers import unmistakable
from hoistwright.inputs.quantities import read_quantity, rounded, split_quantity
from hoistwright.inputs.schema import Key, Schema

VARY = Place("--vary")
_FORM = 'write it such as "rated_load=1 t:5 t:9" or "mechanism_group=1Am;2m;3m"'


class Axis(NamedTuple):
    """Its points are figures in the key's unit, rising, or else texts."""

    name: str
    key: Key
    points: Sequence[float | str]


def read_axes(texts: Sequence[str], schema: Schema) -> list[Axis]:
    """From the texts of `--vary`: KEY=FROM:TO:COUNT, or KEY=ONE;ANOTHER."""
    keys, axes, problems = settable_keys(schema), dict[str, Axis](), []
    for text in texts:
        name, _, points = (part.strip() for part in text.partition("="))
        name = name.casefold().removeprefix("duty.")
        try:
            if name not in keys:
                raise RefusedError(f"is not a key; {advice(name, keys, _FORM)}")
            if name in axes:
                raise RefusedError("is varied twice")
            axes[name] = Axis(name, keys[name], _points(keys[name], points))
        except RefusedError as refusal:
            problems.append(Problem(VARY, quoted(name).strip('"'), str(refusal)))
    if (size := prod(len(axis.points) for axis in axes.values())) > MAX_VARIANTS:
        problems.append(Problem(VARY, "", f"gives {size} points, but the most is {MAX_VARIANTS}"))
    if problems:
        raise DesignError(*problems)
    return list(axes.values())


def grid_family(axes: Sequence[Axis]) -> Family:
    """The last key changes fastest."""

    def variants() -> Iterator[Variant]:
        for number, point in enumerate(product(*(axis.points for axis in axes)), start=1):
            settings = {a.name: _typed(it, a.key) for a, it in zip(axes, point, strict=True)}
            yield Variant(number, Place(f"point {number}"), settings)

    return Family(tuple(a.name for a in axes), prod(len(a.points) for a in axes), variants)


def _points(key: Key, text: str) -> Sequence[float | str]:
    if key.entries:
        raise RefusedError("holds a list, which only a family's table can vary")
    if key.unit is None:
        return list(dict.fromkeys(str(read_field(key, it)) for it in text.split(";")))
    if ";" in text:
        return sorted({read_quantity(key, it) for it in text.split(";")})
    if len(parts := text.split(":")) != 3:
        raise RefusedError(f"{quoted(text)} is not FROM:TO:COUNT; {_FORM}")
    start, end, count = (part.strip() for part in parts)
    if not (re.fullmatch("[0-9]{1,9}", count) and 2 <= int(count) <= MAX_VARIANTS):
        raise RefusedError(f"{quoted(count)} is not a count of points from 2 to {MAX_VARIANTS}")
    first, last = split_quantity(start), split_quantity(end)
    if first and last and not first[1]:
        start = f"{start} {last[1]}".strip()
    (low, high), steps = sorted(read_quantity(key, it) for it in (start, end)), int(count) - 1
    points = [rounded(low + (high - low) * n / steps) for n in range(steps + 1)]
    if len(set(points)) < len(points):
        raise RefusedError(f"{quoted(text)} gives the same point more than once")
    if key.whole and not all(point.is_integer() for point in points):
        raise RefusedError(f"{quoted(text)} gives points that are not whole numbers")
    return points


def _typed(point: float | str, key: Key) -> str:
    return point if isinstance(point, str) else f"{unmistakable(point)} {key.unit}".strip()
