"""The unit spellings that input may use.

The list is closed on purpose. A general parser reads `ton` as 907 kg, `mt` as a milli-tonne and
`Nm` as a yarn count, and a misread unit is a dropped load.
"""

from __future__ import annotations

import re
import unicodedata
from math import pi

from hoistwright.calc import GRAVITY
from hoistwright.calc.units import Unit, all_units

INCH, FOOT, POUND = 0.0254, 0.3048, 0.45359237
# A weight in lbf must give back its mass at our g. A torque or a pressure takes the standard one.
_WEIGHT, _POUND_FORCE = POUND * GRAVITY, POUND * 9.80665

# For each dimension: spellings, and what one of them is in SI. The calculation's own come on top.
SPELLINGS: dict[str, dict[str, float]] = {
    "mass": {
        "kg, kilogram, kilograms": 1,
        "t, tonne, tonnes, metric ton, metric tons": 1e3,
        "lb, lbs, pound, pounds": POUND,
        "short ton, short tons, US ton, US tons": 2000 * POUND,
        "long ton, long tons": 2240 * POUND,
    },
    "force": {
        "N": 1,
        "daN": 10,
        "kN": 1e3,
        "kgf, kp": GRAVITY,
        "lbf": _WEIGHT,
        "kip, kips": 1000 * _WEIGHT,
    },
    "length": {
        "mm": 1e-3,
        "cm": 1e-2,
        "m, metre, metres, meter, meters": 1,
        "in, inch, inches": INCH,
        "ft, foot, feet": FOOT,
    },
    "speed": {
        "m/s": 1,
        "mm/s": 1e-3,
        "m/min": 1 / 60,
        "ft/s": FOOT,
        "ft/min, fpm": FOOT / 60,
        "in/s": INCH,
    },
    "acceleration": {"m/s2": 1, "ft/s2": FOOT},
    "rotational speed": {
        "rpm, r/min, rev/min, U/min, 1/min, min-1": pi / 30,
        "r/s, rev/s": 2 * pi,
        "rad/s": 1,
    },
    "frequency": {"Hz": 1},
    "moment": {
        "Nm": 1,
        "Nmm": 1e-3,
        "daNm": 10,
        "kNm": 1e3,
        "lbf ft, lb ft, lbs ft, ft lbf, ft lb, ft lbs": _POUND_FORCE * FOOT,
        "lbf in, lb in, lbs in, in lbf, in lb, in lbs": _POUND_FORCE * INCH,
        "kip ft, ft kip, ft kips": 1000 * _POUND_FORCE * FOOT,
        "kip in, in kip, in kips": 1000 * _POUND_FORCE * INCH,
    },
    "stress": {
        "MPa, N/mm2": 1e6,
        "GPa": 1e9,
        "Pa, N/m2": 1,
        "kPa, kN/m2": 1e3,
        "bar": 1e5,
        "psi": _POUND_FORCE / INCH**2,
        "ksi": 1000 * _POUND_FORCE / INCH**2,
        "psf": _POUND_FORCE / FOOT**2,
    },
    "stiffness": {"N/mm, kN/m": 1e3, "kN/mm": 1e6, "lbf/in, lb/in": _POUND_FORCE / INCH},
    "power": {"W": 1, "kW": 1e3, "hp": 550 * _POUND_FORCE * FOOT, "PS": 75 * 9.80665},
    "time": {"s, sec": 1, "min": 60, "hour, hours, h": 3600},
    "angle": {"deg, degree, degrees, °": pi / 180, "rad": 1},
    "ratio": {"%": 0.01},
    "temperature": {"°C, C, degC": 1, "°F, F, degF": 5 / 9},
}
_ZEROS_K = {"C": 273.15, "F": 273.15 - 32 * 5 / 9}

_WHICH_TON = "may be a metric, short or long ton; write t, short ton or long ton"
AMBIGUOUS = {
    **dict.fromkeys(("ton", "tons", "mt"), _WHICH_TON),
    **dict.fromkeys(("1/s", "s-1"), "may count turns or radians; use rpm, Hz or rad/s"),
}


def plain(spelling: str) -> str:
    """One form for N·m and N m, for ft-lb and ft lb, and for mm² and mm^2, in any letter case.

    Case can go because no two listed units differ by it alone, so MN and MW must stay unlisted.
    """
    text = (
        unicodedata.normalize("NFKC", spelling.replace("º", "°"))
        .replace("−", "-")
        .replace("° ", "°")
        .casefold()
    )
    text = re.sub(r" ?/ ?", "/", re.sub(r"(\*\*|\^)(?=-?\d)", "", text))
    return re.sub(r"(?:(?<=[a-z]{2})|(?<=n)) ?[*·⋅. _-] ?(?=[a-z])", "", text)


_UNITS = {plain(unit.symbol): unit for unit in all_units()} | {
    plain(spelling): Unit(
        spelling,
        float(in_si),
        dimension,
        _ZEROS_K[spelling[-1]] if dimension == "temperature" else 0,
    )
    for dimension, scales in SPELLINGS.items()
    for spellings, in_si in scales.items()
    for spelling in spellings.split(", ")
}


def spelt_unit(spelling: str) -> Unit | None:
    return _UNITS.get(plain(spelling))


def usual_spellings(dimension: str) -> list[str]:
    """One spelling for each accepted unit of a dimension."""
    own = [unit.symbol for unit in all_units() if unit.dimension == dimension]
    return [spellings.split(", ")[0] for spellings in SPELLINGS.get(dimension, own)]
