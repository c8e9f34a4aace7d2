"""Every rule is one expression of the dimensions that it declares, in use and proven."""

import ast
import importlib
import inspect
import math
import pkgutil
import textwrap
from collections import defaultdict
from pathlib import Path

import pint
import pytest

from hoistwright import checks, machines
from hoistwright.calc import RULES
from hoistwright.calc.units import Force, Length, Moment, all_units
from places import TESTS

Quantity = pint.get_application_registry().Quantity

for package in (checks, machines):
    for module in pkgutil.walk_packages(package.__path__, f"{package.__name__}."):
        importlib.import_module(module.name)

each_rule = pytest.mark.parametrize(
    "rule", RULES.values(), ids=[f"{module.rpartition('.')[2]}.{name}" for module, name in RULES]
)


def of_pure_number(function):
    return lambda x: function(Quantity(x).m_as(""))


def among_alike(choose):
    """Unlike pint's own comparison, this also refuses a bare zero beside a length."""

    def chosen(first, *others):
        first = Quantity(first)
        return choose(first, *(Quantity(other).to(first.units) for other in others))

    return chosen


FUNCTIONS = {
    "pi": math.pi,
    "abs": abs,
    "sqrt": lambda x: x**0.5,
    "min": among_alike(min),
    "max": among_alike(max),
} | {
    name: of_pure_number(getattr(math, name))
    for name in ("exp", "log", "sin", "cos", "tan", "atan", "sinh", "tanh")
}


def definition(function):
    return ast.parse(textwrap.dedent(inspect.getsource(function))).body[0]


def evaluated(function, quantities, symbol):
    """It sees no global of the rule's module, so an unnamed constant can't bring in a unit."""
    expression = ast.unparse(definition(function).body[-1].value)
    result = eval(expression, {"__builtins__": {}} | FUNCTIONS | quantities)
    return Quantity(result).m_as(symbol)


@each_rule
def test_a_rule_is_a_docstring_and_one_return(rule):
    function = definition(rule.function)
    assert [type(node) for node in function.body] == [ast.Expr, ast.Return]
    assert rule.title and rule.symbol and rule.source

    arguments = function.args
    assert not (arguments.args or arguments.vararg or arguments.kwarg or any(arguments.kw_defaults))
    symbols = {argument.arg for argument in arguments.kwonlyargs}
    assert set(rule.units) == symbols | {"return"}
    used = {node.id for node in ast.walk(function.body[1]) if isinstance(node, ast.Name)}
    assert used - set(FUNCTIONS) == symbols


@each_rule
def test_a_rule_gives_on_quantities_what_it_gives_on_si_floats(rule):
    *parameters, (_, result) = rule.units.items()
    # Below one and falling, so that differences under a root stay positive.
    si = {name: 0.9 * 0.93**n for n, (name, _) in enumerate(parameters)}
    quantities = {name: Quantity(si[name] / unit.in_si, unit.symbol) for name, unit in parameters}
    # Pint can't cancel rpm against hours under a fractional power, but it can their SI forms.
    quantities = {name: quantity.to_base_units() for name, quantity in quantities.items()}
    reached = evaluated(rule.function, quantities, result.symbol)
    assert isinstance(reached, float)
    assert reached * result.in_si == pytest.approx(rule(**si), rel=1e-9, abs=0)


def names_used_in(files):
    nodes = (node for file in files for node in ast.walk(ast.parse(file.read_bytes())))
    return {getattr(node, "attr", None) or getattr(node, "id", None) for node in nodes}


def is_trivial(rule):
    """A sum, product or choice of up to four figures, which its dimensions and a glance prove."""
    nodes = list(ast.walk(definition(rule.function).body[-1]))
    figures = [node for node in nodes if isinstance(node, ast.Name) and node.id in rule.units]
    kinds = {type(node) for node in nodes}
    functions = {node.id for node in nodes if isinstance(node, ast.Name)} - set(rule.units)
    return len(figures) <= 4 and not kinds & {ast.Constant, ast.Pow} and functions <= {"min", "max"}


def test_every_rule_is_trivial_or_has_a_worked_example():
    tests = Path(__file__).parent
    worked = names_used_in([*tests.glob("test_*.py"), *TESTS.rglob("test_reference.py")])
    unproven = [
        name for (_, name), rule in RULES.items() if name not in worked and not is_trivial(rule)
    ]
    assert not unproven, f"Give each a test whose answer comes from elsewhere: {unproven}"


def test_no_rule_is_dead():
    used = names_used_in(Path(checks.__file__).parents[1].rglob("*.py"))
    assert [name for _, name in RULES if name not in used] == []


def squared_lever(*, F: Force, a: Length) -> Moment:
    return F * a**2


def bare_limit(*, F: Force, a: Length) -> Moment:
    return F * max(a, 0.001)


@pytest.mark.parametrize("wrong", [squared_lever, bare_limit])
def test_a_wrong_dimension_is_noticed(wrong):
    with pytest.raises(pint.DimensionalityError):
        evaluated(wrong, {"F": Quantity(1, "N"), "a": Quantity(2, "mm")}, "N*m")


@pytest.mark.parametrize("unit", all_units(), ids=lambda unit: unit.symbol or "1")
def test_a_unit_has_the_size_that_pint_gives_it(unit):
    in_si = Quantity(1.0, unit.symbol).to_base_units().magnitude
    assert unit.in_si + unit.zero_si == pytest.approx(in_si, rel=1e-12, abs=0)


def test_units_share_a_dimension_exactly_when_pint_says_so():
    ours, theirs = defaultdict(set), defaultdict(set)
    for unit in all_units():
        ours[unit.dimension].add(unit.symbol)
        theirs[Quantity(1, unit.symbol).to_base_units().units].add(unit.symbol)
    assert set(map(frozenset, ours.values())) == set(map(frozenset, theirs.values()))
