"""A number that knows where it came from, and arithmetic that remembers it."""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache
from typing import TYPE_CHECKING, Any, TypeAlias, overload

from hoistwright.calc.units import Unit, unit

CONFIRMED = frozenset[str]()
_new_float = float.__new__


def _binary(operator: str, work: Callable[[float, Any], float], *, reflected: bool = False) -> Any:
    def apply(self: Term, other: object) -> float:
        number = work(self, other)
        if type(other) not in _TRACED:
            return number
        result = _new_float(Expression, number)
        result.tree = (operator, other, self) if reflected else (operator, self, other)
        return result

    return apply


class Term(float):
    """A Value, or arithmetic on Values and whole numbers.

    With any other number the result is a bare float, which has no origin and can't be recorded.
    """

    __slots__ = ()

    if TYPE_CHECKING:

        @overload
        def __add__(self, other: Operand, /) -> Term: ...
        @overload
        def __add__(self, other: float, /) -> float: ...
        def __add__(self, other: float, /) -> float: ...

        __radd__ = __sub__ = __rsub__ = __mul__ = __rmul__ = __add__
        __truediv__ = __rtruediv__ = __pow__ = __add__  # type: ignore[assignment]
    else:
        __add__ = _binary("+", float.__add__)
        __sub__ = _binary("-", float.__sub__)
        __mul__ = _binary("*", float.__mul__)
        __truediv__ = _binary("/", float.__truediv__)
        __pow__ = _binary("**", float.__pow__)
        __radd__ = _binary("+", float.__radd__, reflected=True)
        __rsub__ = _binary("-", float.__rsub__, reflected=True)
        __rmul__ = _binary("*", float.__rmul__, reflected=True)
        __rtruediv__ = _binary("/", float.__rtruediv__, reflected=True)

    def __neg__(self) -> Term:
        return applied("neg", float.__neg__(self), self)

    def __abs__(self) -> Term:
        return applied("abs", float.__abs__(self), self)


Operand: TypeAlias = Term | int


class Expression(Term):
    """`tree` is an operator or a function's name, followed by its operands."""

    __slots__ = ("tree",)
    tree: tuple[Any, ...]

    def __reduce__(self) -> tuple[object, tuple[float]]:
        return float, (float(self),)


def applied(function: str, number: float, *operands: Operand) -> Expression:
    result = _new_float(Expression, number)
    result.tree = (function, *operands)
    return result


class Value(Term):
    """An SI number with an id and a unit, and perhaps the `symbol` that formulas show it by.

    `unconfirmed` names the table rows behind it that nobody could confirm.
    """

    __slots__ = ("id", "symbol", "unconfirmed", "unit")
    id: str
    unit: Unit
    unconfirmed: frozenset[str]
    symbol: str

    def __new__(
        cls,
        si: float,
        id: str,
        unit: Unit,
        unconfirmed: frozenset[str] = CONFIRMED,
        symbol: str = "",
    ) -> Value:
        value = _new_float(cls, si)
        value.id, value.unit, value.unconfirmed, value.symbol = id, unit, unconfirmed, symbol
        return value

    def __reduce__(self) -> tuple[object, tuple[object, ...]]:
        return Value, (float(self), self.id, self.unit, self.unconfirmed, self.symbol)

    def called(self, symbol: str) -> Value:
        """The same Value under another symbol, for a formula that would be unclear without."""
        return Value(self, self.id, self.unit, self.unconfirmed, symbol)

    @property
    def shown(self) -> float:
        """In its own unit, without the noise of the conversion."""
        return _without_noise((float(self) - self.unit.zero_si) / self.unit.in_si + 0.0)

    @property
    def text(self) -> str:
        """Four significant figures and the unit, for people."""
        return f"{four_figures(self.shown)} {self.unit.symbol}".replace("degC", "°C").strip()

    @property
    def printed(self) -> str:
        return with_signs(self.text)


_TRACED = frozenset((Value, Expression, int))


def four_figures(number: float) -> str:
    """A large number keeps all its digits before the point."""
    return f"{number:.0f}" if abs(number) >= 1000 else f"{number:.4g}"


def with_signs(text: str) -> str:
    """Powers and products of units as engineers print them."""
    return text.replace("**2", "²").replace("**3", "³").replace("**", "^").replace("*", "·")


@lru_cache(maxsize=8192)
def _without_noise(number: float) -> float:
    return float(f"{number:.12g}")


@lru_cache(maxsize=16384)
def given(id: str, number: float, symbol: str = "", *, unconfirmed: str | None = None) -> Value:
    """A figure from a table, the layout or the user, stated in the unit `symbol`."""
    its_unit = unit(symbol)
    doubts = frozenset((unconfirmed,)) if unconfirmed else CONFIRMED
    return Value(number * its_unit.in_si + its_unit.zero_si, id, its_unit, doubts)


GRAVITY = given("g", 9.81, "m/s**2")
