"""A rule: one plain function that gives a number, its dimensions and its line in a report."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Generic, ParamSpec, get_type_hints

from hoistwright.calc.units import Unit

P = ParamSpec("P")


@dataclass(frozen=True, eq=False)
class Rule(Generic[P]):
    function: Callable[P, float]
    symbol: str
    source: str

    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> float:
        return self.function(*args, **kwargs)

    def __reduce__(self) -> tuple[object, tuple[object, ...]]:
        return _registered, (self.function.__module__, self.function.__name__)

    @property
    def title(self) -> str:
        return (self.function.__doc__ or "").strip().splitlines()[0]

    @cached_property
    def units(self) -> dict[str, Unit]:
        """The unit of each parameter, and of the result under "return"."""
        hints = get_type_hints(self.function, include_extras=True)
        return {name: hint.__metadata__[0] for name, hint in hints.items()}


RULES: dict[tuple[str, str], Rule[...]] = {}


def rule(symbol: str, *, source: str) -> Callable[[Callable[P, float]], Rule[P]]:
    """Register a function of keyword-only SI floats: a docstring and one `return`."""

    def register(function: Callable[P, float]) -> Rule[P]:
        RULES[function.__module__, function.__name__] = made = Rule(function, symbol, source)
        return made

    return register


def _registered(module: str, name: str) -> Rule[...]:
    __import__(module)
    return RULES[module, name]
