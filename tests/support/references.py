"""Feeds the product's rules with the numbers of a published calculation."""

import tomllib
from collections.abc import Callable
from functools import cached_property
from operator import mul
from typing import NamedTuple
from unittest import mock

import pint

from hoistwright.calc import GRAVITY, Rule, Step

Quantity = pint.get_application_registry().Quantity
g = Quantity(float(GRAVITY), "m/s**2")


class Use(NamedTuple):
    """A rule, with for each symbol an id of the reference, a constant, or another source."""

    rule: Rule
    symbols: dict


class Worked(NamedTuple):
    """The arithmetic of a machine's step, with a source for each operand, in their order."""

    id: str
    sources: tuple


class Plain(NamedTuple):
    """Arithmetic of the test's own, which brings the reference's figures into our terms."""

    function: Callable
    sources: tuple


def use(rule, **symbols):
    return Use(rule, symbols)


def worked(id, *sources):
    return Worked(id, sources)


def plain(function, *sources):
    return Plain(function, sources)


def weight_of(mass):
    return plain(mul, mass, g)


def rules_in(source):
    if isinstance(source, Use):
        return {source.rule}.union(*map(rules_in, source.symbols.values()))
    return set().union(*map(rules_in, getattr(source, "sources", ())))


def as_quantity(value):
    return Quantity(value.shown, value.unit.symbol)


class Reference:
    """The `inputs` and `expected` values of a file, by id. `solve` gives the machine's steps."""

    def __init__(self, path, solve=None):
        self.solve = solve
        tables = tomllib.loads(path.read_text(encoding="utf-8"))
        self.expected = list(tables["expected"])
        texts = tables["inputs"] | tables["expected"]
        self.given = {id: Quantity(text) for id, text in texts.items()}

    def quantity(self, source):
        if isinstance(source, Use):
            return self._result(*source)
        if isinstance(source, Worked):
            rule = self._steps[source.id]
            return self._result(rule, dict(zip(rule.names, source.sources, strict=True)))
        if isinstance(source, Plain):
            return source.function(*map(self.quantity, source.sources))
        return self.given[source] if isinstance(source, str) else Quantity(source)

    def ratio(self, source, to):
        return (self.quantity(source) / self.quantity(to)).m_as("")

    def assert_accounted_for(self, reproduced, left_out):
        """Each expected value is one or the other, and at most one in five is left out."""
        listed, expected = sorted([*reproduced, *left_out]), sorted(self.expected)
        assert listed == expected, set(listed) ^ set(expected) or "an id is listed twice"
        assert 5 * len(left_out) <= len(expected), f"{len(left_out)} of {len(expected)} left out"

    @cached_property
    def _steps(self):
        entries = self.solve().sizing.entries
        return {entry.result.id: entry.rule for entry in entries if isinstance(entry, Step)}

    def _result(self, rule, symbols):
        numbers = {}
        for name, source in symbols.items():
            unit = rule.units[name]
            numbers[name] = self.quantity(source).m_as(unit.symbol) * unit.in_si
        unit = rule.units["return"]
        return Quantity(rule(**numbers) / unit.in_si, unit.symbol)


def never_applied(uses, solve):
    """The names of the rules in `uses` that `solve()` neither records nor calls."""
    applied, call = set(), Rule.__call__

    def noted(rule, **symbols):
        applied.add(rule)
        return call(rule, **symbols)

    with mock.patch.object(Rule, "__call__", noted):
        entries = solve().sizing.entries
    applied |= {entry.rule for entry in entries if isinstance(entry, Step)}
    used = set().union(*map(rules_in, uses))
    return sorted(rule.function.__name__ for rule in used - applied)
