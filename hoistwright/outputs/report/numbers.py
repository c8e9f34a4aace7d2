"""Figures as a report prints them, with the digits that a checker's calculator needs."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import suppress
from decimal import Decimal
from math import floor, isfinite, isnan, log10
from typing import NamedTuple

from hoistwright.calc import Check, Value
from hoistwright.calc.record import MAX_UTILISATION
from hoistwright.calc.units import Unit
from hoistwright.outputs.results import rounded_utilisation

DIGITS, WHOLE_UP_TO, MAX_DIGITS = 4, 6, 15
NOISE = 1e-9  # of its unit: what is left of a sum that cancels
THIN, UNBROKEN = "\u202f", "\u00a0"
KELVIN = Unit("K", 1, "temperature")
_RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_SIGNS = {"deg": "°", "degC": "°C", "hour": "h", "1/m": "m⁻¹"}


class Printed(NamedTuple):
    """A rounded number in a unit."""

    number: float
    unit: Unit

    @property
    def si(self) -> float:
        return self.number * self.unit.in_si + self.unit.zero_si

    @property
    def text(self) -> str:
        sign = unit_sign(self.unit.symbol)
        return number_text(self.number) + (sign if sign in ("", "°") else UNBROKEN + sign)


def unit_sign(symbol: str) -> str:
    if symbol in _SIGNS:
        return _SIGNS[symbol]
    return symbol.replace("**", "").replace("*", "·").translate(_RAISED)


def number_text(number: float) -> str:
    """Every digit that it has; in threes if there are five, with a power of ten if it is huge."""
    if not isfinite(number):
        return "undefined" if isnan(number) else "∞" if number > 0 else "−∞"
    exact, power = Decimal(repr(abs(number))).normalize(), ""
    if number and not 1e-4 <= abs(number) < 1e6:
        power = "×10" + str(exact.adjusted()).translate(_RAISED)
        exact = exact.scaleb(-exact.adjusted())
    digits = f"{exact:,f}".replace(",", THIN) if exact >= 10_000 else f"{exact:f}"
    return ("−" if number < 0 else "") + digits + power


def rounded(si: float, unit: Unit, digits: int = DIGITS) -> Printed:
    """A figure that is exact in a few digits, as a size or an input is, keeps them all."""
    number = (si - unit.zero_si) / unit.in_si
    if abs(number) < NOISE and digits < MAX_DIGITS:
        return Printed(0, unit)
    whole = float(f"{number:.{WHOLE_UP_TO}g}")
    if digits <= WHOLE_UP_TO and abs(whole - number) <= 1e-12 * abs(number):
        return Printed(whole, unit)
    return Printed(float(f"{number:.{digits}g}"), unit)


def value_text(value: Value | str) -> str:
    return value if isinstance(value, str) else rounded(value, value.unit).text


def stated_text(value: Value | str) -> str:
    return value if isinstance(value, str) else rounded(value, value.unit, 10).text


def reproduces(si: float, result: Printed) -> bool:
    """Whether it rounds to that result. One that lies on the edge may go either way."""
    if not (result.number and isfinite(result.number)):
        return rounded(si, result.unit).number == result.number
    stated = Decimal(repr(result.number)).normalize().as_tuple().digits
    last = 10.0 ** (floor(log10(abs(result.number))) + 1 - max(len(stated), DIGITS))
    return abs(si - result.si) / result.unit.in_si <= 0.5001 * last


def enough_digits(
    figures: Sequence[tuple[float, Unit]], agrees: Callable[[list[float]], bool]
) -> list[Printed]:
    """Rounded no further than lets `agrees` accept them, in SI."""
    for digits in range(DIGITS, MAX_DIGITS + 1):
        printed = [rounded(si, unit, digits) for si, unit in figures]
        with suppress(ArithmeticError, ValueError, TypeError):  # rounded out of a rule's range
            if agrees([each.si for each in printed]):
                break
    return printed


def utilisation_text(check: Check) -> str:
    """With as many decimals as it takes to show that a check fails."""
    if not check.utilisation < MAX_UTILISATION:
        return f"≥ {MAX_UTILISATION:g}"
    decimals = next(n for n in range(3, 11) if check.holds or round(check.utilisation, n) > 1)
    return f"{rounded_utilisation(check, decimals) + 0.0:.{decimals}f}".replace("-", "−")


def compared(check: Check) -> tuple[str, str, str]:
    """Demand and capacity in one unit, and the utilisation that is their quotient."""
    text = utilisation_text(check)

    def agrees(figures: list[float]) -> bool:
        demand, capacity = figures
        if text.startswith("≥"):
            return True
        missed = abs(demand / capacity - float(text.replace("−", "-")))
        last = 10.0 ** -len(text.partition(".")[2])
        return (demand <= capacity) == check.holds and missed <= 0.5001 * last

    # Only in kelvin is a utilisation the quotient of two temperatures.
    unit = KELVIN if check.demand.unit.zero_si else check.demand.unit
    demand, capacity = enough_digits([(check.demand, unit), (check.capacity, unit)], agrees)
    return demand.text, capacity.text, text
