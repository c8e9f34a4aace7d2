"""Dimensions as exponents, with the usual unit and symbol of each."""

from __future__ import annotations

from typing import NamedTuple, TypeAlias

from hoistwright.calc.units import Unit, unit

# Of mass, length, time, angle and temperature. An angle counts, so that rpm is never taken for Hz.
Exponents: TypeAlias = tuple[float, ...]
PURE: Exponents = (0, 0, 0, 0, 0)


class _Usual(NamedTuple):
    unit: str
    symbol: str
    exponents: Exponents


_DIMENSIONS = {
    unit(shown_in).dimension: _Usual(shown_in, symbol, (*exponents, *PURE)[: len(PURE)])
    for shown_in, symbol, *exponents in list[tuple[str, str, *tuple[int, ...]]](
        [
            ("", "k"),
            ("deg", "α", 0, 0, 0, 1),
            ("mm", "l", 0, 1),
            ("1/m", "β", 0, -1),
            ("mm**2", "A", 0, 2),
            ("mm**3", "W", 0, 3),
            ("mm**4", "I", 0, 4),
            ("cm**6", "I_w", 0, 6),
            ("kg", "m", 1),
            ("kg/m", "q", 1, -1),
            ("kg/m**3", "ρ", 1, -3),
            ("m**2/t", "a", -1, 2),
            ("kg*m**2", "J", 1, 2),
            ("s", "t", 0, 0, 1),
            ("m/s", "v", 0, 1, -1),
            ("s/m", "β", 0, -1, 1),
            ("m/s**2", "a", 0, 1, -2),
            ("rpm", "n", 0, 0, -1, 1),
            ("Hz", "f", 0, 0, -1),
            ("N", "F", 1, 1, -2),
            ("N/mm", "c", 1, 0, -2),
            ("N*m", "M", 1, 2, -2),
            ("MPa", "σ", 1, -1, -2),
            ("kW", "P", 1, 2, -3),
            ("degC", "T", 0, 0, 0, 0, 1),
        ]
    )
}


def exponents_of(its: Unit) -> Exponents:
    return _DIMENSIONS[its.dimension].exponents


def usual_unit(exponents: Exponents) -> Unit:
    for usual in _DIMENSIONS.values():
        if usual.exponents == exponents:
            return unit(usual.unit)
    raise TypeError("its dimension has no unit")


def usual_symbol(id: str, its: Unit) -> str:
    """For a figure that was given with none."""
    if id == "g":
        return id
    words = id.replace(".", "_").split("_")
    letters = (_BY_WORD[word] for word in reversed(words) if word in _BY_WORD)
    fitting = (letter for letter, dimension in letters if dimension == its.dimension)
    return next(fitting, _DIMENSIONS[its.dimension].symbol)


_BY_WORD = {
    word: (letter, dimension)
    for dimension, letters in {
        "length": {
            "d": "diameter bore",
            "r": "radius",
            "t": "thickness wall",
            "b": "width",
            "h": "height depth",
            "a": "arm lever",
            "e": "offset eccentricity",
            "L": "span reach",
        },
        "ratio": {
            "γ": "gamma",
            "S": "safety",
            "η": "efficiency",
            "μ": "friction",
            "i": "ratio",
            "n": "count falls",
        },
        "stress": {"R_e": "yield", "R_m": "tensile", "p": "pressure"},
        "moment": {"T": "torque"},
    }.items()
    for letter, words in letters.items()
    for word in words.split()
}
