"""The recorder through which every rule is applied, every check made and every size chosen."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from difflib import get_close_matches
from functools import lru_cache
from typing import Any, ParamSpec, Protocol, TypeVar, overload, runtime_checkable

from hoistwright.calc.arithmetic import STATICS, formula, shape_of
from hoistwright.calc.errors import NoRow, PinError
from hoistwright.calc.record import Check, Selection, Step
from hoistwright.calc.rule import Rule
from hoistwright.calc.units import unit
from hoistwright.calc.value import CONFIRMED, Term, Value, given

P = ParamSpec("P")
Row = TypeVar("Row")
_new_float, _new_tuple = float.__new__, tuple.__new__


class Named(Protocol):
    @property
    def designation(self) -> str: ...


@runtime_checkable
class Spelt(Protocol):
    """A row that is also known by other designations."""

    def is_called(self, name: str) -> bool: ...


NamedRow = TypeVar("NamedRow", bound=Named)


class _RejectedError(Exception):
    """Ends a candidate's trial at its first failing check."""


class _Index:
    """The first Value of each id in a record, read from it only as far as it is asked for."""

    __slots__ = ("_entries", "_outer", "_read", "_values")

    def __init__(self, entries: list[Step | Check | Selection], outer: _Index | None) -> None:
        self._entries, self._outer, self._read = entries, outer, 0
        self._values: dict[str, Value] = {}

    def find(self, id: str) -> Value:
        values = self._values
        if id not in values:
            for entry in self._entries[self._read :]:
                if type(entry) is Step:
                    values.setdefault(entry.result.id, entry.result)
            self._read = len(self._entries)
            if self._outer and id not in values:
                return self._outer.find(id)
        return values[id]


class Calc:
    """One pass of a calculation.

    `floors` holds, for a selection's id, the rank below which it may not go: see `settle`. The
    row below a floor is tried all the same, to record whether it fails.
    """

    def __init__(
        self,
        pins: Mapping[str, Value | str] | None = None,
        factors: Mapping[str, Value] | None = None,
        floors: Mapping[str, int] | None = None,
    ) -> None:
        self.pins, self.factors, self.floors = pins or {}, factors or {}, floors or {}
        self.entries: list[Step | Check | Selection] = []
        self._items: tuple[str, ...] = ()
        self._remedy = ""
        self._on_trial = False
        self._index = _Index(self.entries, None)

    def _copy(self) -> Calc:
        twin = object.__new__(Calc)
        twin.__dict__ = self.__dict__.copy()
        return twin

    def about(self, *items: str, remedy: str = "") -> Calc:
        """The same record, in which checks size these items and advise this remedy.

        An item is named by its role or, if others share that, by its path: see `Item.named`.
        """
        view = self._copy()
        view._items, view._remedy = items or self._items, remedy or self._remedy
        return view

    def also(self, *items: str) -> Calc:
        """The same record, in which checks size these items as well."""
        return self.about(*self._items, *items)

    def take(
        self, id: str, number: float, symbol: str = "", *, unconfirmed: str | None = None
    ) -> Value:
        """Record a figure from a table or the layout."""
        value = given(id, number, symbol, unconfirmed=unconfirmed)
        self.entries.append(Step(value, None, {}))
        return value

    def note(self, *values: Value) -> None:
        """Record Values that were given elsewhere."""
        self.entries += [Step(value, None, {}) for value in values]

    def value(self, id: str) -> Value:
        """A Value that this record already holds, or the one that it is a trial for."""
        return self._index.find(id)

    @overload
    def let(self, id: str, rule: Rule[P], /, *args: P.args, **kwargs: P.kwargs) -> Value: ...
    @overload
    def let(
        self, id: str, term: Term, symbol: str, title: str, /, *, unit: str = ..., source: str = ...
    ) -> Value: ...
    def let(self, id: str, rule: Any, /, *args: Any, **kwargs: Any) -> Value:
        """Record a step: a named rule applied to Values, or arithmetic on Values.

        Arithmetic comes with its symbol, and a title that says what it is in this machine. It is
        shown in the usual unit of its dimension and cites statics, unless it says otherwise.
        """
        if type(rule) is not Rule:
            return self._worked(id, rule, *args, **kwargs)
        units, unconfirmed, figures = rule.units, CONFIRMED, {}
        for name, value in kwargs.items():
            if type(value) is not Value:
                raise TypeError(f"{id}: {name} is a bare number, with no origin")
            if value.unit.dimension != units[name].dimension:
                raise TypeError(f"{id}: {name} needs a {units[name].dimension}, not {value.id}")
            if value.unconfirmed:
                unconfirmed |= value.unconfirmed
            figures[name] = value.real  # or the rule's own arithmetic would be traced
        # Made in place: a crane takes 15,000 steps, and two constructors would double their cost.
        result = _new_float(Value, rule.function(*args, **figures))
        result.id, result.unit, result.unconfirmed = id, units["return"], unconfirmed
        result.symbol = rule.symbol
        self.entries.append(_new_tuple(Step, (result, rule, kwargs, "")))
        return result

    def _worked(
        self,
        id: str,
        term: Term,
        symbol: str,
        title: str,
        *,
        unit: str | None = None,
        source: str = STATICS,
    ) -> Value:
        operands: list[Value] = []
        known: list[object] = []
        unconfirmed = CONFIRMED
        try:
            shape = shape_of(term, operands)
            for value in operands:
                known += value.id, value.symbol, value.unit
                if value.unconfirmed:
                    unconfirmed |= value.unconfirmed
            rule = formula(shape, symbol, title, unit, source, *known)
        except TypeError as error:
            raise TypeError(f"{id}: {error}") from None
        result = _new_float(Value, term)
        result.id, result.unit, result.unconfirmed = id, rule.units["return"], unconfirmed
        result.symbol = symbol
        inputs = dict(zip(rule.names, operands))  # noqa: B905 (a keyword doubles its cost)
        self.entries.append(_new_tuple(Step, (result, rule, inputs, "")))
        return result

    def found(
        self, id: str, si: float, symbol: str, *, method: str, inputs: Mapping[str, Value]
    ) -> Value:
        """Record what a numerical method made of `inputs`. It is shown in the unit `symbol`."""
        for name, value in inputs.items():
            if not isinstance(value, Value):
                raise TypeError(f"{id}: {name} is a bare number, with no origin")
        unconfirmed = frozenset[str]().union(*(value.unconfirmed for value in inputs.values()))
        result = Value(si, id, unit(symbol), unconfirmed)
        self.entries.append(Step(result, None, inputs, method))
        return result

    def check(self, id: str, *, demand: Value, capacity: Value, source: str) -> None:
        if not (isinstance(demand, Value) and isinstance(capacity, Value)):
            raise TypeError(f"{id}: a bare number has no origin")
        if demand.unit.dimension != capacity.unit.dimension:
            raise TypeError(f"{id}: {demand.id} can't be compared with {capacity.id}")
        check = _new_tuple(Check, (id, demand, capacity, source, self._items, self._remedy))
        if self._on_trial and not check.holds:
            raise _RejectedError(check)
        self.entries.append(check)

    def look_ahead(self, later: Callable[[Calc], object]) -> None:
        """Rejects the row on trial if a later selection would then find none. Records nothing."""
        if self._on_trial:
            for entry in self._tried(later, stop_early=False):
                if isinstance(entry, Check) and not entry.holds:
                    raise _RejectedError(entry)

    def _tried(
        self, work: Callable[..., object], *arguments: object, stop_early: bool
    ) -> list[Step | Check | Selection]:
        scratch = self._copy()
        scratch.entries, scratch._on_trial = [], stop_early
        scratch._index = _Index(scratch.entries, self._index)
        work(scratch, *arguments)
        return scratch.entries

    def pinned(self, key: str) -> float | None:
        """A pinned number, in the unit of its key."""
        pin = self.pins.get(key)
        return pin.shown if isinstance(pin, Value) else None

    def select(
        self,
        id: str,
        rows: Sequence[Row],
        verify: Callable[[Calc, Row], object],
        *,
        sizes: Callable[[Row], Mapping[str, Value | str]],
        label: Callable[[Row], str] | None = None,
        start: int = 0,
    ) -> Row:
        """The first row whose checks all hold, or failing that the nearest.

        The caller has already narrowed `rows` to the pins. `sizes` gives a row's `[fixed]` keys.
        The rows before `start` are known to fail. A row keeps its rank from pass to pass.
        """

        def describe(row: Row) -> str:
            if label:
                return label(row)
            return ", ".join(s if isinstance(s, str) else s.text for s in sizes(row).values())

        if not rows:
            raise NoRow(id)
        ranks = range(min(max(self.floors.get(id, 0), start), len(rows) - 1), len(rows))
        failed: Check | None = None
        floored = ranks[0] > start
        if floored:
            try:
                self._tried(verify, rows[ranks[0] - 1], stop_early=True)
            except _RejectedError as rejection:
                failed = rejection.args[0]
        for rank in ranks:
            try:
                entries, fits = self._tried(verify, rows[rank], stop_early=True), True
                break
            except _RejectedError as rejection:
                failed = rejection.args[0]
        else:
            trials = {rank: self._tried(verify, rows[rank], stop_early=False) for rank in ranks}
            rank = min(trials, key=lambda rank: _worst_utilisation(trials[rank]))
            entries, fits, failed = trials[rank], False, None

        row, keys = rows[rank], sizes(rows[rank])
        rejected = (describe(rows[rank - 1]), failed) if failed else None
        pins = [f"fixed.{key}" for key in keys if key in self.pins]
        if not fits:
            advice = f"No {id} in the catalogue holds. {self._remedy}".strip()
            if pins:
                advice = f"Change or remove {' and '.join(pins)}."
            entries = [e._replace(remedy=advice) if isinstance(e, Check) else e for e in entries]
        kept = describe(rows[rank - 1]) if floored and fits and not failed else ""
        self.entries.append(
            Selection(id, describe(row), keys, bool(pins), fits, rank, rejected, kept, len(rows))
        )
        self.note(*(size for size in keys.values() if isinstance(size, Value)))
        self.entries += entries
        return row

    def select_size(
        self,
        key: str,
        series: Iterable[float],
        symbol: str,
        verify: Callable[[Calc, Value], object],
    ) -> Value:
        """The least size of a series that holds. A pin is verified as given."""
        pin = self.pinned(key)
        rows = _sizes(key, tuple(series) if pin is None else (pin,), symbol)
        return self.select(key, rows, verify, sizes=lambda size: {key: size})

    def select_named(
        self, key: str, rows: Sequence[NamedRow], verify: Callable[[Calc, NamedRow], object]
    ) -> NamedRow:
        """The first table row that holds. A pin must be the designation of a row."""
        rows = self.narrowed(key, rows)
        return self.select(key, rows, verify, sizes=lambda row: {key: row.designation})

    def narrowed(self, key: str, rows: Sequence[NamedRow]) -> Sequence[NamedRow]:
        """The rows with the pinned designation, or all of them if there is no pin."""
        if (pin := self.pins.get(key)) is None:
            return rows
        if found := [row for row in rows if _plain(row.designation) == _plain(str(pin))]:
            return found
        if found := [row for row in rows if isinstance(row, Spelt) and row.is_called(str(pin))]:
            return found
        known = list(dict.fromkeys(row.designation for row in rows))
        nearest = get_close_matches(str(pin).upper(), known, n=3) or known[:3]
        raise PinError(
            key, f'"{pin}" is not among the rows for this part; try {", ".join(nearest)}'
        )


@lru_cache(maxsize=1024)
def _sizes(key: str, series: tuple[float, ...], symbol: str) -> tuple[Value, ...]:
    return tuple(given(key, size, symbol) for size in series)


def _plain(designation: str) -> str:
    return designation.casefold().replace(" ", "").replace("×", "x")


def _worst_utilisation(entries: Iterable[Step | Check | Selection]) -> float:
    return max(entry.utilisation for entry in entries if isinstance(entry, Check))
