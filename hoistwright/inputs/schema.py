"""The keys that a machine accepts, and a design that has been read against them."""

from __future__ import annotations

import datetime
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import Literal, TypeAlias, TypeVar

from hoistwright.calc import Value

YES_OR_NO = {"yes": "yes", "no": "no", "true": "yes", "false": "no"}
Projection: TypeAlias = Literal["first-angle", "third-angle"]
Entry = TypeVar("Entry")
ListEntry: TypeAlias = Value | str | Mapping[str, Value | str]
ListDefault: TypeAlias = tuple[float | str | Mapping[str, float | str], ...]


def as_stated(value: ListEntry) -> str:
    """Every digit, so that the user sees how the input was read."""
    if isinstance(value, Mapping):
        return ", ".join(f"{name} {as_stated(cell)}" for name, cell in value.items())
    if isinstance(value, str):
        return value
    return f"{value.shown:.10g} {value.unit.symbol}".replace("degC", "°C").strip()


class Listed(str):
    """What a list-valued key holds. It is its own text, so all that prints a duty can print it.

    The Values of a key `loads` have the ids `loads_1` and on, or in tables `loads_1.force`.
    """

    entries: tuple[ListEntry, ...]

    def __new__(cls, entries: tuple[ListEntry, ...]) -> Listed:
        listed = super().__new__(cls, "; ".join(map(as_stated, entries)) or "none")
        listed.entries = entries
        return listed

    def __reduce__(self) -> tuple[object, tuple[object, ...]]:
        return Listed, (self.entries,)


@dataclass(frozen=True)
class Derived:
    """A default that follows from other duty keys. `compute` returns it in the key's unit.

    One that is `built_in` describes the machine, not its work, so it stays as it was released.
    """

    text: str
    compute: Callable[[Mapping[str, Value | str]], float]
    built_in: bool = False


@dataclass(frozen=True)
class Instead:
    """Duty keys that may stand in for a text key. Stating any needs all that have no default.

    `also` may take the place of the first. It needs none of the others, and may be stated beside
    the text key. `compute` sees the whole duty.
    """

    keys: tuple[Key, ...]
    compute: Callable[[Mapping[str, Value | str]], str]
    also: Key | None = None

    @property
    def every_key(self) -> tuple[Key, ...]:
        return (self.also, *self.keys) if self.also else self.keys


@dataclass(frozen=True, kw_only=True)
class Key:
    """One key of `[duty]`, `[fixed]` or `[factors]`.

    `unit` is a symbol of `calc.units`, "" for a pure number, or None for text. `default` and
    `limits` are in that unit. Input outside `limits` is refused; `usual` is the narrower range that
    the machine is designed for. A key with no default may be left out, unless it is the main key.
    A `load` is in kg, and may be typed as a force. `choices` maps each accepted spelling of a text
    to its canonical form. `only_with` is a duty key and the choice without which it has no effect.

    A duty key with `entries`, their least and greatest count, holds a list. Unit, limits and
    choices are then those of each entry. With `columns` each entry is a table of those keys, and
    must state all that have no default.
    """

    name: str
    meaning: str
    unit: str | None
    default: float | str | Derived | ListDefault | None = None
    limits: tuple[float, float] | None = None
    usual: tuple[float, float] | None = None
    choices: Mapping[str, str] | None = None
    load: bool = False
    whole: bool = False
    bare: bool = False  # its name gives its unit, so a bare number will do
    only_with: tuple[str, str] | None = None
    entries: tuple[int, int] | None = None
    columns: tuple[Key, ...] = ()
    instead: Instead | None = None

    @property
    def entry(self) -> Key:
        """The key of one entry of its list."""
        first = self.default[0] if isinstance(self.default, tuple) and self.default else None
        return replace(self, entries=None, default=None if isinstance(first, Mapping) else first)


@dataclass(frozen=True, kw_only=True)
class Schema:
    """The first duty key is the main one: a design file must state it."""

    machine: str
    prefix: str
    duty: tuple[Key, ...]
    fixed: tuple[Key, ...]
    factors: tuple[Key, ...]

    def __post_init__(self) -> None:
        """The keys that stand in for another follow it."""
        duty = (
            each
            for key in self.duty
            for each in (key, *(key.instead.every_key if key.instead else ()))
        )
        object.__setattr__(self, "duty", tuple({key.name: key for key in duty}.values()))

    @property
    def built_in(self) -> list[str]:
        """The duty keys whose defaults describe the machine, and not its work."""
        return [k.name for k in self.duty if isinstance(k.default, Derived) and k.default.built_in]

    @property
    def stand_ins(self) -> set[str]:
        return {each.name for key in self.duty if key.instead for each in key.instead.every_key}


@dataclass(frozen=True, kw_only=True)
class Title:
    """What the title blocks say."""

    prefix: str
    project: str = ""
    date: datetime.date | None = None
    projection: Projection = "first-angle"


@dataclass(frozen=True, kw_only=True)
class TableUse:
    """One of the firm's own tables, as the results name it. `rows` counts the usable ones."""

    table: str
    file: str
    sha256: str
    mode: Literal["extends", "replaces", "in stock"]
    rows: int
    notes: tuple[str, ...] = ()


@dataclass(frozen=True, kw_only=True)
class Holding:
    """What a design takes from a release. With no `items`, it is the whole machine.

    `keys` are those that were held, as `--set` names them. `remarks` say what to do on the
    parts before they serve this duty.
    """

    release: int
    items: tuple[str, ...]
    keys: tuple[str, ...]
    remarks: tuple[str, ...] = ()


@dataclass(frozen=True, kw_only=True)
class Design:
    """Validated input. Each Value has its key's name as id, and its key's unit.

    `duty` and `factors` have their defaults filled in: `defaulted` names the duty keys that were
    left out, `stood_in_for` those that other keys gave, and `overridden` the factors that were
    stated. Solving fills in the last two fields.
    """

    machine: str
    title: Title
    duty: Mapping[str, Value | str]
    fixed: Mapping[str, Value | str]
    factors: Mapping[str, Value]
    defaulted: tuple[str, ...] = ()
    stood_in_for: tuple[str, ...] = ()
    overridden: tuple[str, ...] = ()
    own_tables: tuple[TableUse, ...] = ()
    holding: Holding | None = None

    @property
    def caveat(self) -> str:
        """What follows the word "verified" wherever it is said."""
        return f", with {', '.join(self.overridden)} overridden" if self.overridden else ""

    def quantity(self, key: str) -> Value:
        value = self.duty[key]
        if not isinstance(value, Value):
            raise TypeError(f"{key} is text, not a quantity")
        return value

    def quantities(self, key: str) -> tuple[Value, ...]:
        return self._entries(key, Value)

    def tables(self, key: str) -> tuple[Mapping[str, Value | str], ...]:
        return self._entries(key, dict)

    def _entries(self, key: str, kind: type[Entry]) -> tuple[Entry, ...]:
        listed = self.duty[key]
        if isinstance(listed, Listed):
            entries = tuple(entry for entry in listed.entries if isinstance(entry, kind))
            if len(entries) == len(listed.entries):
                return entries
        raise TypeError(f"{key} is not a list of {kind.__name__}")
