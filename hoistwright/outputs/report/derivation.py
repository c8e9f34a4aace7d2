"""Numbers the equations, derives each value once, and says where every figure comes from."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import TypeAlias

from hoistwright.calc import GRAVITY, Step, Value
from hoistwright.inputs.schema import Listed
from hoistwright.outputs.report.equations import equation
from hoistwright.outputs.report.formula import NoFormulaError, prose, symbol
from hoistwright.outputs.report.numbers import WHOLE_UP_TO, value_text
from hoistwright.outputs.report.subject import Subject
from hoistwright.outputs.results import Json

_Key: TypeAlias = tuple[str, str]
_DESIGNATION = re.compile(r"[A-Z\d]")


def _key(value: Value) -> _Key:
    """An id may be recorded again with another figure."""
    return value.id, value.hex()


def _figure(value: Value) -> _Key | None:
    """What a copy of it would share, if it has too many digits for that to be by chance."""
    digits = Decimal(f"{value.shown:.10g}").normalize().as_tuple().digits
    return (value.unit.dimension, f"{value:.10g}") if len(digits) > WHOLE_UP_TO else None


class Derivation:
    def __init__(self, subject: Subject) -> None:
        design, sizing = subject.design, subject.sizing
        self._steps = [e for e in sizing.entries if isinstance(e, Step) and (e.rule or e.method)]
        # By the object itself where that is possible: two steps may give the same id and figure.
        self._ranks: dict[int | _Key, int] = {}
        for rank, step in enumerate(self._steps):
            self._ranks[id(step.result)] = rank
            self._ranks.setdefault(_key(step.result), rank)
        self._numbers: dict[int, int] = {}
        self._input_lists: dict[object, int] = {}
        self._workings: dict[tuple[object, ...], int] = {}
        self._used: set[_Key] = set()
        self._givens: list[tuple[Value, Json]] = []
        sizes = (size for chosen in sizing.selections for size in chosen.sizes.values())
        self._kinds = {
            _key(value): kind
            for kind, values in (
                ("constant", [GRAVITY]),
                ("selected", sizes),
                ("pinned", design.fixed.values()),
                ("factor", design.factors.values()),
                ("duty", (cell for value in design.duty.values() for cell in _cells(value))),
            )
            for value in values
            if isinstance(value, Value)
        }

    def derive(self, *values: Value) -> list[Json]:
        """The equations that these need and that are not yet printed, in the order of working."""
        due, waiting = set[int](), list(values)
        while waiting:
            rank = self._rank(waiting.pop())
            if rank is not None and rank not in self._numbers and rank not in due:
                due.add(rank)
                waiting += self._steps[rank].inputs.values()
        for rank in sorted(due):
            self._numbers[rank] = len(self._numbers) + 1
        return [self._line(self._steps[rank], self._numbers[rank]) for rank in sorted(due)]

    def underived(self) -> list[Value]:
        return [step.result for rank, step in enumerate(self._steps) if rank not in self._numbers]

    def is_shown(self, value: Value) -> bool:
        return _key(value) in self._used or _key(value) in self._kinds

    def origin(self, value: Value) -> Json:
        """The `equation` that gave it, or else what `kind` of given figure it is."""
        if (rank := self._rank(value)) is not None:
            return {"id": value.id, "equation": self._numbers[rank]}
        self._used.add(_key(value))
        kind = self._kinds.get(_key(value)) or _kind(value)
        origin: Json = {"id": value.id, "kind": kind, "unconfirmed": bool(value.unconfirmed)}
        if kind in ("given", "layout"):
            origin["equals"] = []
            self._givens.append((value, origin))
        return origin

    def link_copies(self) -> None:
        """Once all is derived: a result may reach a check as a given figure, under another id."""
        numbers: dict[_Key | None, int] = {}
        for rank, step in enumerate(self._steps):
            if figure := _figure(step.result):
                numbers.setdefault(figure, self._numbers[rank])
        for value, origin in self._givens:
            if number := numbers.get(_figure(value)):
                origin["equals"].append(number)

    def _rank(self, value: Value) -> int | None:
        return self._ranks.get(id(value), self._ranks.get(_key(value)))

    def _line(self, step: Step, number: int) -> Json:
        line: Json = {"number": number, "id": step.result.id}
        if not step.rule:
            method = f"Found numerically: {step.method}"
            return (
                line | {"title": [method], "remark": [""], "source": ""} | self._found(step, number)
            )
        remark = " ".join((step.rule.function.__doc__ or "").strip().partition("\n")[2].split())
        line |= {
            "title": prose(step.rule.title, step.rule),
            "remark": prose(remark, step.rule),
            "source": step.rule.source,
        }
        try:
            typeset = equation(step)
        except NoFormulaError as why:
            function = step.rule.function
            remark = f"Computed by {function.__name__}, whose formula is not shown: {why}."
            return line | {"remark": [remark]} | self._found(step, number)
        inputs = [
            self.origin(value)
            | {"symbol": symbol(name).maths}
            | ({"value": value_text(value)} if name in typeset.converted else {})
            for name, value in step.inputs.items()
        ]
        maths = {
            name: getattr(typeset, name) for name in ("symbol", "formula", "numbers", "results")
        }
        working = (typeset.formula, typeset.numbers, typeset.results)
        if (first := self._workings.setdefault(working, number)) != number:
            line["same_as"] = first
        return line | maths | {"inputs": inputs}

    def _found(self, step: Step, number: int) -> Json:
        """Many results of one method share a long list of inputs, which is printed once."""
        found: Json = {"found": value_text(step.result), "inputs": []}
        listed = tuple((name, _key(value)) for name, value in step.inputs.items())
        if (
            listed
            and (first := self._input_lists.setdefault((step.method, step.rule, listed), number))
            != number
        ):
            return found | {"inputs_as": first}
        found["inputs"] = [
            self.origin(value) | {"name": name, "value": value_text(value)}
            for name, value in step.inputs.items()
        ]
        return found


def _kind(value: Value) -> str:
    """By its id, which is all that a given figure carries."""
    if re.fullmatch(r"-?[\d./]+(e[+-]?\d+)?( \S+)?", value.id):
        return "constant"
    if _DESIGNATION.match(value.id):
        return "table"
    if value.id.startswith("layout.") or value.id.endswith(("_available", "room_needed")):
        return "layout"
    return "given"


def _cells(value: Value | str) -> Iterator[Value | str]:
    for entry in value.entries if isinstance(value, Listed) else (value,):
        yield from entry.values() if isinstance(entry, Mapping) else (entry,)
