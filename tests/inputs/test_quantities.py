import random
import re
import string

import pint
import pytest

from hoistwright.calc.units import all_units
from hoistwright.inputs.errors import DesignError
from hoistwright.inputs.reading import make_design
from hoistwright.inputs.spellings import SPELLINGS, plain, spelt_unit
from places import CHECKOUT
from tiny_machine import SCHEMA

# Where pint reads a spelling otherwise than engineers mean it, or not at all
FOR_PINT = {
    "Nm": "N*m",
    "Nmm": "N*mm",
    "daNm": "daN*m",
    "kNm": "kN*m",
    "N/mm2": "N/mm**2",
    "N/m2": "Pa",
    "kN/m2": "kPa",
    "m/s2": "m/s**2",
    "ft/s2": "ft/s**2",
    "fpm": "ft/min",
    "°": "deg",
    "kp": "kgf",
    "C": "degC",
    "F": "degF",
    "PS": "metric_horsepower",
    "psf": "lbf/ft**2",
    "lb/in": "lbf/in",
    **dict.fromkeys(("r/s", "rev/s"), "rps"),
    **dict.fromkeys(("r/min", "rev/min", "U/min", "1/min", "min-1"), "rpm"),
}
FIVE_FOOT_SIX = (
    "5 ft 6 in",
    "5ft6in",
    "5' 6\"",
    "5'-6\"",
    "5’ 6”",
    "5′6″",
    "5' 6''",
    "5 FT. 6 IN",
)
GROUPED = ("1 116,416", "1,116.416", "1.116,416", "1'116.416", "1 116.416")
LISTED = [
    (spelling, dimension, in_si)
    for dimension, scales in SPELLINGS.items()
    for spellings, in_si in scales.items()
    for spelling in spellings.split(", ")
]


def read(key, typed):
    design = make_design(SCHEMA, {key: typed})
    section, _, name = key.partition(".")
    return getattr(design, section)[name] if name else design.duty[key]


def refusal(key, typed):
    with pytest.raises(DesignError) as caught:
        read(key, typed)
    (problem,) = caught.value.problems
    assert problem.key == key
    return problem.cause


@pytest.fixture(scope="module")
def registry():
    return pint.UnitRegistry()


@pytest.mark.parametrize(("spelling", "dimension", "in_si"), LISTED)
def test_each_spelling_means_what_pint_says(registry, spelling, dimension, in_si):
    symbol = FOR_PINT.get(spelling, spelling).replace(" ton", "_ton")
    if dimension == "moment":
        symbol = re.sub(r"\blbs?\b", "lbf", symbol)
    zero, one = (registry.Quantity(n, symbol) for n in (0, 1))
    ours = next(unit for unit in all_units() if unit.dimension == dimension)
    # A force named after a mass takes our g of 9.81, where pint has 9.80665.
    gravity = 9.81 / 9.80665 if spelling in ("kgf", "kp", "lbf", "kip", "kips") else 1
    step = one.m_as(ours.symbol) - zero.m_as(ours.symbol)
    assert in_si == pytest.approx(step * ours.in_si * gravity, rel=1e-12)


def test_no_spelling_hides_another():
    own = [(unit.symbol, unit.dimension, unit.in_si) for unit in all_units()]
    for spelling, dimension, in_si in LISTED + own:
        found = spelt_unit(spelling)
        assert (found.dimension, found.in_si) == (dimension, pytest.approx(in_si)), plain(spelling)


@pytest.mark.parametrize(
    "typed",
    [
        *("3.2 t", "3,2 t", "3200kg", "3 200 kg", "3\u202f200\u00a0kg", "3.2 tonnes", "3200 KG"),
        *("31.392 kN", "31392 N", "3139.2 daN", "3200 kgf", "3.2e3 kg", "3.200 t", " +3.2  T "),
        "7054.79239 lb",
    ],
)
def test_one_load_in_any_spelling_is_exactly_the_same_value(typed):
    load = read("rated_load", typed)
    assert (float(load), load.id, load.unit.symbol) == (3200, "rated_load", "kg")


@pytest.mark.parametrize(
    ("key", "typed", "plainly"),
    [
        ("height", "0,750 m", "750 mm"),
        ("height", "1.250 m", "1250 mm"),
        ("height", "75 cm", "750 mm"),
        ("height", "30 in", "762 mm"),
        ("height", "8 ft", "2438.4 mm"),
        *(("height", it, "1676.4 mm") for it in FIVE_FOOT_SIX),
        *(("height", it, "1689.1 mm") for it in ("5' 6 1/2\"", "5'-6-1/2\"", "66 1/2 in", '66.5"')),
        ("height", "5' 3/4\"", "1543.05 mm"),
        ("height", "5'", "1524 mm"),
        ("height", "2' 6 in", "762 mm"),
        ("height", '29.500"', "749.3 mm"),
        *(("rated_load", f"{it} kg", "1.116416 t") for it in GROUPED),
        ("rated_load", "1,116,416e-3 kg", "1.116416 t"),
        ("rated_load", "2 short tons", "4000 pounds"),
        ("rated_load", "2 US ton", "4 kip"),
        ("speed", "0.1 m/s", "6 m/min"),
        ("speed", "25 fpm", "7.62 m / min"),
        ("fixed.brake.torque", "20 Nm", "20 N*m"),
        ("fixed.brake.torque", "0.02 kN·m", "20 N m"),
        ("factors.post.stress", "35 N/mm²", "35 MPa"),
        ("factors.post.stress", "35 N/mm^2", "35 N/mm2"),
        ("factors.sheave.efficiency", "96 %", 0.96),
        ("factors.sheave.efficiency", "0,96", "0.96"),
        ("legs", "3", 3.0),
        ("group", "M3", "1 bm"),
    ],
)
def test_other_units_give_the_same_value(key, typed, plainly):
    assert read(key, typed) == read(key, plainly)


def test_values_are_in_si():
    assert read("height", "30 in") == pytest.approx(0.762)
    assert read("speed", "6 m/min") == pytest.approx(0.1)


@pytest.mark.parametrize(
    ("key", "typed", "said"),
    [
        ("rated_load", "3,200 kg", 'ambiguous; write "3200 kg" or "3.2 kg"'),
        ("rated_load", "12.345 kg", 'ambiguous; write "12345 kg" or "12.3450 kg"'),
        ("height", "1.250 mm", "ambiguous"),
        ("rated_load", "3 ton", "metric, short or long"),
        ("rated_load", "3.2 MT", "metric, short or long"),
        ("rated_load", 1300, 'has no unit; write number and unit in quotes, such as "1300 kg"'),
        ("rated_load", "3 m", 'length, but this needs one of mass or force, such as "1300 kg"'),
        ("height", "3 kN", 'force, but this needs one of length, such as "200 mm"'),
        ("rated_load", "3 stone", "use one of kg, t, lb, short ton"),
        ("rated_load", "9**9**9 kg", "not one number"),
        ("rated_load", "1,30.5 kg", "not one number"),
        ("rated_load", "1 30 kg", "not one number"),
        ("rated_load", "1-2 t", "not one number"),
        ("rated_load", "1,300,5 kg", "not one number"),
        ("rated_load", "1,300 500 kg", "not one number"),
        *(("height", it, "not one number") for it in ("11/2 in", "5' 6", "5 1/3 in", "5' 16\"")),
        ("height", "5 ft 6", "not a known unit"),
        ("height", "1.250'", "not one number"),
        ("speed", "8/2 m/min", "not one number"),
        ("rated_load", '6"', "unit of length"),
        ("rated_load", "nan kg", "not one number"),
        ("rated_load", "1" * 5000 + " kg", "not one number"),
        ("rated_load", True, "not one number"),
        ("rated_load", ["2 t"], "not one number"),
        ("rated_load", "0 kg", "allowed range, 10 to 50000 kg"),
        ("rated_load", "−2 t", "allowed range"),
        ("rated_load", "1e999 t", "allowed range"),
        ("fixed.brake.torque", "0 Nm", "above zero"),
        ("fixed.brake.torque", "1e999 Nm", "above zero"),
        ("factors.sheave.efficiency", 96, "0.5 to 1"),
        ("factors.sheave.efficiency", float("nan"), "not a number"),
        ("factors.sheave.efficiency", "0.9 kg", "pure number"),
        ("legs", 2.5, "whole number"),
        ("group", "M9", "not one of 1Bm, M3, 3m, M6"),
    ],
)
def test_a_doubtful_value_is_refused_with_its_cause(key, typed, said):
    cause = refusal(key, typed)
    assert said in cause
    assert len(cause) < 200


def test_no_text_gives_anything_but_a_value_in_range_or_a_refusal():
    chance, accepted = random.Random(1), 0
    pieces = [*string.digits * 3, *" .,-+e*/^%°\"'\n\0²½", "kg", " t", " kN", " lb", "nan", "٣"]
    for _ in range(3000):
        typed = "".join(chance.choices(pieces, k=chance.randint(0, 5))) + chance.choice(("", "kg"))
        try:
            assert 10 <= read("rated_load", typed) <= 50_000
            accepted += 1
        except DesignError as error:
            assert "\n" not in str(error)
    assert 100 < accepted < 2900


def test_the_manual_lists_every_spelling():
    manual = (CHECKOUT / "docs/design-files.md").read_text(encoding="utf-8")
    assert [spelling for spelling, _, _ in LISTED if f"`{spelling}`" not in manual] == []
