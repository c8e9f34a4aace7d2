import pickle
import subprocess
import sys

import pytest

from hoistwright.calc import GRAVITY, RULES, Calc, Sizing, Value, given, rule
from hoistwright.calc.units import Force, Length, Moment
from hoistwright.catalog import standard_catalog
from hoistwright.checks.chain import drive_force
from hoistwright.inputs.reading import make_design
from hoistwright.machines import MACHINES

FORCE, LEVER = given("force", 2, "kN"), given("lever", 250, "mm")


@rule("M", source="Statics")
def moment(*, F: Force, a: Length) -> Moment:
    """Moment of a force on its lever"""
    return F * a


RULES.pop((__name__, "moment"))


def finished(calc):
    return Sizing(entries=tuple(calc.entries), basis=(), not_checked=())


def checked(demand, capacity):
    calc = Calc()
    calc.check("part.strength", demand=demand, capacity=capacity, source="Statics")
    return finished(calc)


def copied(thing):
    return pickle.loads(pickle.dumps(thing))


def test_a_value_is_si_and_shows_itself_in_its_unit():
    assert float(LEVER) == 0.25
    assert (LEVER.shown, LEVER.text) == (250, "250 mm")
    assert given("speed", 8.4, "m/min").shown == 8.4


@pytest.mark.parametrize(
    ("number", "symbol", "text"),
    [(4587.91, "N", "4588 N"), (123456.7, "N", "123457 N"), (0.921694, "", "0.9217"), (0, "", "0")],
)
def test_a_value_prints_four_figures_and_no_exponent(number, symbol, text):
    assert given("x", number, symbol).text == text


def test_let_records_rule_inputs_and_result():
    calc = Calc()
    M = calc.let("arm.moment", moment, F=FORCE, a=LEVER)

    assert (M.id, M.text) == ("arm.moment", "500 N*m")
    (step,) = calc.entries
    assert (step.rule.title, step.rule.symbol) == ("Moment of a force on its lever", "M")
    assert {name: value.id for name, value in step.inputs.items()} == {"F": "force", "a": "lever"}
    assert calc.value("arm.moment") is finished(calc).values["arm.moment"] is M


@pytest.mark.parametrize("bare", [2000.0, 2000, FORCE * 1, FORCE + FORCE])
def test_let_refuses_a_number_with_no_origin(bare):
    calc = Calc()
    with pytest.raises(TypeError, match=r"arm\.moment: F is a bare number"):
        calc.let("arm.moment", moment, F=bare, a=LEVER)
    assert calc.entries == []


def test_let_refuses_a_mass_for_a_force():
    with pytest.raises(TypeError, match="F needs a force, not rated_load"):
        Calc().let("arm.moment", moment, F=given("rated_load", 200, "kg"), a=LEVER)


def test_check_refuses_bare_numbers_and_unlike_dimensions():
    for demand, capacity in ((1.0, FORCE), (FORCE, 1e9)):
        with pytest.raises(TypeError, match="bare number"):
            checked(demand, capacity)
    with pytest.raises(TypeError, match="force can't be compared with lever"):
        checked(FORCE, LEVER)


@pytest.mark.parametrize(
    ("demand_n", "capacity_kn", "holds"),
    [
        (1999, 2, True),
        (2000, 2, True),
        (2000.01, 2, False),
        (0, 0, False),
        (1, -2, False),
        (-1, -2, False),
        (float("inf"), 2, False),
        (float("nan"), 2, False),
        (1, float("nan"), False),
    ],
)
def test_a_check_holds_only_within_a_real_capacity(demand_n, capacity_kn, holds):
    sizing = checked(given("demand", demand_n, "N"), given("capacity", capacity_kn, "kN"))
    assert sizing.verified is holds
    assert sizing.failures == (() if holds else sizing.checks)


def test_a_size_equal_to_its_limit_survives_the_conversion_to_si():
    demand, capacity = given("needed", 700, "mm"), given("available", 0.7, "m")
    assert demand > capacity
    assert checked(demand, capacity).verified


def test_a_view_shares_the_record_and_tags_only_its_own_checks():
    calc = Calc()
    arm = calc.about("arm", "pin", remedy="Shorten the arm.")
    for each in (arm, arm.about("pin"), calc):
        each.check("strength", demand=FORCE, capacity=FORCE, source="Statics")

    assert [(check.items, check.remedy) for check in finished(calc).checks] == [
        (("arm", "pin"), "Shorten the arm."),
        (("pin",), "Shorten the arm."),
        ((), ""),
    ]


def test_unconfirmed_rows_reach_the_checks_that_rest_on_them():
    calc = Calc()
    G = calc.let("G", calc.take("m", 100, "kg", unconfirmed="mass") * GRAVITY, "G", "Weight")
    M = calc.let("M", moment, F=G, a=given("a", 10, "mm", unconfirmed="lever"))
    M_y = given("M_y", 235, "N*m", unconfirmed="steel")
    calc.check("doubtful", demand=M, capacity=M_y, source="Statics")
    calc.check("sure", demand=FORCE, capacity=FORCE, source="Statics")

    doubtful, sure = finished(calc).checks
    assert doubtful.unconfirmed == {"mass", "lever", "steel"}
    assert not sure.unconfirmed


def test_a_value_survives_pickling():
    value = given("rope.diameter", 7, "mm", unconfirmed="rope")
    twin = copied(value)
    assert type(twin) is Value
    assert (twin, twin.id, twin.unconfirmed) == (value, "rope.diameter", {"rope"})
    assert twin.unit is value.unit


def test_a_rule_unpickles_where_its_module_is_not_yet_loaded():
    assert copied(drive_force) is drive_force
    script = "import pickle, sys; print(pickle.load(sys.stdin.buffer)(P=12, v=2))"
    run = subprocess.run(
        [sys.executable, "-c", script],
        input=pickle.dumps(drive_force),
        capture_output=True,
        check=True,
    )
    assert run.stdout.strip() == b"6.0"


def test_a_solution_survives_pickling():
    machine = MACHINES["lifting-platform"]
    solution = machine.solve(make_design(machine.schema), standard_catalog())
    twin = copied(solution)

    assert twin == solution
    # Values compare as floats, so their ids, units and doubts need a look of their own.
    ours, theirs = (
        [(value.id, value.text, value.unconfirmed) for value in each.sizing.values.values()]
        for each in (solution, twin)
    )
    assert ours == theirs
