"""Arithmetic on Values keeps its expression, its dimension and its origins."""

import pickle

import numpy as np
import pint
import pytest

from calculator import calculate, parsed, read
from hoistwright.calc import GRAVITY, Calc, given, greatest, least
from hoistwright.calc.arithmetic import cos, sin, sqrt, tan
from hoistwright.calc.dimensions import exponents_of
from hoistwright.calc.units import all_units
from hoistwright.outputs.report.equations import equation

F, G = given("hook.force", 12, "kN"), given("jib.weight", 2, "kN", unconfirmed="a guess")
L, k = given("reach", 3, "m"), given("gamma.dead", 1.1)
COLD = given("min_temperature", -20, "degC")
alpha, m = given("rope.angle", 30, "deg"), given("hook.mass", 100, "kg")


def step_of(term, **options):
    calc = Calc()
    calc.let("result", term, "X", "A result", **options)
    return calc.entries[0]


@pytest.mark.parametrize(
    ("term", "text"),
    [
        (F * L + k * G * L / 2, "39300 N*m"),
        (m * GRAVITY, "981 N"),
        (F / L**2, "0.001333 MPa"),
        (greatest(G - F, 0), "0 N"),
        (least(F, 2 * G, -G + F), "4000 N"),
        (abs(G - F) / (1 - k), "-100000 N"),
        (sum([F, G, G]), "16000 N"),
        (sqrt(F**2 + (F * tan(alpha)) ** 2) * cos(alpha), "12000 N"),
        (F * sin(alpha) / G, "3"),
    ],
)
def test_it_gives_the_figure_and_prints_the_working(term, text):
    step = step_of(term)
    assert step.result.text == text
    line = equation(step)
    printed, _, last = read(line.results[-1].strip('"'))
    assert calculate(parsed([" ".join(line.numbers)])[0])[0] == pytest.approx(printed, abs=last)


def test_operands_keep_their_symbols_and_like_ones_are_numbered():
    calc = Calc()
    M_g = calc.let("own_moment", G * L / 2, "M_g", "Moment of the jib's weight")
    calc.let("root_moment", k * M_g + (F + G) * L + F * L.called("a"), "M_r", "Moment at the root")
    step = calc.entries[-1]
    assert list(step.inputs) == ["γ", "M_g", "F_1", "F_2", "L", "a"]
    assert (step.rule.title, step.rule.source) == ("Moment at the root", "Statics")


def test_a_doubt_is_handed_on():
    assert step_of(F + k * G).result.unconfirmed == {"a guess"}
    assert not step_of(k * F).result.unconfirmed


def test_it_may_be_shown_in_another_unit_of_its_dimension():
    assert step_of(F * L, unit="kN*m").result.text == "36 kN*m"
    with pytest.raises(TypeError, match="result: it is no force"):
        step_of(F * L, unit="kN")


@pytest.mark.parametrize(
    "term", [F + L, F - 1, greatest(F, F * L), sin(k), F**k, F * F * F * L, sqrt(L), COLD - COLD]
)
def test_unlike_dimensions_are_refused(term):
    with pytest.raises(TypeError, match=r"result: .*dimension"):
        step_of(term)


@pytest.mark.parametrize("term", [F * 0.5, 1.5, greatest(F, 3.0), F * L.shown])
def test_a_figure_with_no_origin_is_refused(term):
    with pytest.raises(TypeError, match="result: a bare number has no origin"):
        step_of(term)


def test_outside_the_record_a_value_is_any_float():
    assert list(L * np.array([1, 2])) == [3, 6]
    assert pickle.loads(pickle.dumps(F * L)) == 36_000
    step = pickle.loads(pickle.dumps(step_of(F * L)))
    assert step.rule(F=2, L=3) == 6


@pytest.mark.parametrize("unit", all_units(), ids=lambda unit: unit.symbol or "1")
def test_a_dimension_has_the_exponents_that_pint_gives_it(unit):
    base = dict(pint.Quantity(1, unit.symbol).to_base_units().unit_items())
    names = ("kilogram", "meter", "second", "radian", "kelvin")
    assert exponents_of(unit) == tuple(base.get(name, 0) for name in names)
