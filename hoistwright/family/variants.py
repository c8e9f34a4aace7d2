"""What tells the variants of a family apart."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple

from hoistwright.inputs.errors import Place, Problem
from hoistwright.inputs.fields import TITLE_FIELDS
from hoistwright.inputs.own_tables import TABLE_NAMES
from hoistwright.inputs.schema import Key, Schema

MAX_VARIANTS = 100_000


class Variant(NamedTuple):
    """`number` is its row in the table, or its place in the grid. `settings` are as in `--set`.

    With `problems` it is not solved. `remarks` say what a reader of its result should know.
    """

    number: int
    place: Place
    settings: Mapping[str, str]
    name: str = ""
    problems: tuple[Problem, ...] = ()
    remarks: tuple[str, ...] = ()


class Family(NamedTuple):
    """`variants` gives them anew on each call, so that a grid is never held in memory."""

    keys: tuple[str, ...]
    size: int
    variants: Callable[[], Iterator[Variant]]
    notes: tuple[str, ...] = ()


def settable_keys(schema: Schema) -> dict[str, Key]:
    """By their names in `--set`."""
    texts = (*(f"title.{it}" for it in TITLE_FIELDS), *(f"catalog.{it}" for it in TABLE_NAMES))
    return {
        **{key.name: key for key in schema.duty},
        **{f"fixed.{key.name}": key for key in schema.fixed},
        **{f"factors.{key.name}": key for key in schema.factors},
        **{name: Key(name=name, meaning="", unit=None) for name in texts},
    }
