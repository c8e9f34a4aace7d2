"""What is printed, put into a calculator, gives what is printed."""

import json
import math
import random
import re

import pytest
import typst

from calculator import calculate, parsed, read, tokens, unit
from hoistwright.calc import RULES, Calc, Check, Step, Value, given, rule
from hoistwright.calc.units import Force, Length, Moment
from hoistwright.machines import MACHINES
from hoistwright.outputs.report.equations import equation
from hoistwright.outputs.report.formula import symbol
from hoistwright.outputs.report.numbers import compared
from reports import data_of, pages_of, pdf_of, solved, squeezed, steps_of

DESIGNS = [
    *((name,) for name in MACHINES),
    ("jib-crane", "hoist=bought", "rated_load=730 kg", "reach=3.3 m"),
    ("winch", "rated_load=2.7 t", "falls=3", "fixed.rope.diameter=6 mm"),
]
SETTLED = ("start.acceleration", "empty_start.acceleration")
dict(MACHINES)  # loads them, and with them their rules
OURS = [its for (module, _), its in RULES.items() if module.startswith("hoistwright.")]


@pytest.fixture(scope="module", params=DESIGNS, ids=" ".join)
def report(request):
    solution = solved(*request.param)
    return solution, data_of(solution)


def misses(lines):
    """Each line is a name, the pieces of its numbers, and its results."""
    for (name, _, results), tree in zip(
        lines, parsed([" ".join(l[1]) for l in lines]), strict=True
    ):
        number, dimensions = calculate(tree)
        for result in results:
            printed, its, last = read(result.strip('"'))
            if abs(number - printed) > 0.501 * last or abs(dimensions - its).max() > 1e-9:
                yield name, number, result


def test_every_line_gives_its_printed_result(report):
    solution, data = report
    lines = [(s["id"], s["numbers"], s["results"]) for s in steps_of(data) if "found" not in s]
    assert list(misses(lines)) == []
    applied = [e.result for e in solution.sizing.entries if isinstance(e, Step) and e.rule]
    assert sorted(id for id, *_ in lines) == sorted(value.id for value in applied)
    for id, _, results in lines:
        printed, _, last = read(results[-1].strip('"'))
        assert printed == pytest.approx(solution.sizing.values[id], abs=0.501 * last), id


def test_every_utilisation_is_the_printed_demand_over_the_printed_capacity(report):
    solution, data = report
    assert [check["id"] for check in data["checks"]] == [c.id for c in solution.sizing.checks]
    for check in data["checks"]:
        demand, capacity = (read(check[side]["text"])[0] for side in ("demand", "capacity"))
        utilisation = float(check["utilisation"].replace("−", "-"))
        assert demand / capacity == pytest.approx(utilisation, abs=0.000501), check["id"]
        assert (demand <= capacity) == (utilisation <= 1) == check["holds"]
    ranked = [solution.sizing.checks[place].utilisation for place in data["ranking"]]
    assert ranked == sorted((c.utilisation for c in solution.sizing.checks), reverse=True)


def test_every_symbol_leads_back_to_an_earlier_equation_or_a_given_figure(report):
    solution, data = report
    steps, design = steps_of(data), solution.design
    assert [step["number"] for step in steps] == list(range(1, len(steps) + 1))
    checks = [data["checks"][place] for each in data["elements"] for place in each["checks"]]
    in_print = [step for check in checks for step in check["steps"]] + data["further"]["steps"]
    assert in_print == steps
    for step in steps:
        if "same_as" in step:
            first = steps[step["same_as"] - 1]
            assert "same_as" not in first and first["numbers"] == step["numbers"]
        for origin in step["inputs"]:
            if "equation" in origin:
                # A lift's forces need its accelerations, which the passes have settled.
                assert origin["equation"] < step["number"] or origin["id"] in SETTLED
                assert steps[origin["equation"] - 1]["id"] == origin["id"]
            elif origin["kind"] == "factor":
                assert origin["id"] in design.factors
            elif origin["kind"] == "duty":
                assert re.sub(r"_\d+(\.\w+)?$", "", origin["id"]) in design.duty


def some_step(its, dice):
    """With odd figures, for which the rule has an answer."""
    for _ in range(1000):
        units = {name: each for name, each in its.units.items() if name != "return"}
        inputs = {n: Value(u.in_si * 10 ** dice.uniform(-1, 2), n, u) for n, u in units.items()}
        try:
            if 1e-6 < abs(float(its(**inputs))) / its.units["return"].in_si < 1e12:
                calc = Calc()
                calc.let(its.function.__name__, its, **inputs)
                return calc.entries[0]
        except (ArithmeticError, ValueError, TypeError):
            continue
    raise AssertionError(f"{its.title} has no answer")


def test_every_rule_prints_the_formula_that_it_computes():
    """Also those that only other duties apply."""
    dice = random.Random(8)
    steps = [some_step(its, dice) for its in OURS]
    lines = [equation(step) for step in steps]
    assert len(lines) > 400
    numbers = [(s.result.id, l.numbers, l.results) for s, l in zip(steps, lines, strict=True)]
    assert list(misses(numbers)) == []

    names = sorted({name for step in steps for name in step.inputs})
    trees = parsed([symbol(name).maths for name in names])
    letters = {name: "".join(tokens(tree)) for name, tree in zip(names, trees, strict=True)}
    for step, tree in zip(steps, parsed([" ".join(l.formula) for l in lines]), strict=True):
        known = {letters[n]: (float(v), unit(v.unit.symbol)[1]) for n, v in step.inputs.items()}
        assert len(known) == len(step.inputs), f"{step.result.id} prints two symbols alike"
        assert calculate(tree, known)[0] == pytest.approx(step.result, rel=1e-9), step.result.id


def test_the_widest_pieces_fit_a_line():
    dice = random.Random(9)
    lines = [equation(some_step(its, dice)) for its in OURS]
    pieces = sorted({piece for line in lines for piece in line.numbers}, key=len)[-80:]
    program = b"""#set text(size: 9.5pt)
    #context [#metadata(json(bytes(sys.inputs.all)).map(
      s => measure(eval("display(= " + s + ")", mode: "math")).width.mm())) <all>]"""
    inputs = {"all": json.dumps(pieces)}
    found = typst.query(
        program, "<all>", field="value", one=True, sys_inputs=inputs, ignore_system_fonts=True
    )
    assert max(json.loads(found)) < 210 - 22 - 18 - 15  # A4, less margins and indents


def test_the_calculator_notices_a_wrong_digit_unit_or_bracket():
    right = 'frac("6\u00a0kN", "2\u00a0mm" dot ("1\u00a0mm" + "2\u00a0mm"))'
    assert not list(misses([("right", [right], ['"1000\u00a0MPa"'])]))
    for wrong in ('"1001\u00a0MPa"', '"1000\u00a0Pa"', '"1000\u00a0MN"'):
        assert list(misses([("wrong", [right], [wrong])]))
    with pytest.raises(AssertionError, match="unlike"):
        calculate(parsed([right.replace('("1', '"1').replace("))", ")")])[0])


def test_the_pdf_holds_the_very_numbers_that_were_recomputed():
    solution = solved("sheave", "rope_force=17.3 kN")
    text, place = "".join(pages_of(pdf_of(solution))), 0
    for step in steps_of(data_of(solution)):
        place = text.index(step["id"], text.index(f"({step['number']})", place))
        maths = step["results"][-1:] if "same_as" in step else [*step["numbers"], *step["results"]]
        for figure in re.findall('"(.*?)"', " ".join(maths)):
            assert squeezed(figure) in text[place : place + 500], step["id"]


@rule("M", source="Statics")
def _moment_of_a_difference(*, F_1: Force, F_2: Force, a: Length) -> Moment:
    """Moment of what is left of two forces"""
    return (F_1 - F_2) * a


RULES.pop((__name__, "_moment_of_a_difference"))


def test_figures_that_nearly_cancel_get_more_digits():
    calc, F_1, F_2 = Calc(), given("F_1", 1e4 * math.pi, "N"), given("F_2", 31415, "N")
    calc.let("M", _moment_of_a_difference, F_1=F_1, F_2=F_2, a=given("a", 1000, "mm"))
    line = equation(calc.entries[0])
    assert squeezed(line.numbers[0]) == '("31415.9265N"-"31415N")dot"1000mm"'
    assert squeezed(line.results[0]) == '"0.9265N·m"'


@pytest.mark.parametrize(
    ("demand", "printed"),
    [
        (100.004, ("100.004mm", "100mm", "1.00004")),
        (100.0000123, ("100.00001mm", "100mm", "1.0000001")),
        (99.99996, ("100mm", "100mm", "1.000")),
        (100 + 1e-9, ("100mm", "100mm", "1.000")),
        (1e9, ("1×10⁹mm", "100mm", "≥999")),
    ],
)
def test_rounding_never_crosses_1(demand, printed):
    check = Check("a.b", given("d", demand, "mm"), given("c", 0.1, "m"), "", (), "")
    assert tuple(map(squeezed, compared(check))) == printed
