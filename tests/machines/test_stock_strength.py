"""Thicker steel is weaker, so no check may count on more than the stock in the parts list has."""

import re
from contextlib import suppress

import pytest

from duties import solve
from every_machine import DUTIES
from hoistwright.calc import PinError
from hoistwright.calc.record import Step
from hoistwright.catalog import standard_catalog
from hoistwright.machines import MACHINES
from hoistwright.model.recipe import is_made

pytestmark = pytest.mark.slow

GRADES = {row.material for row in standard_catalog().steels}
FIGURES = {"yield": "yield_mpa", "tensile": "tensile_mpa", "fatigue": "fatigue_bending_mpa"}


def strengths_behind(value, steps):
    """The grade, the table's column and the figure of each."""
    grade, _, kind = value.id.partition(".")
    if grade in GRADES and kind in FIGURES:
        yield grade, FIGURES[kind], value.shown
    elif step := steps.get(id(value)):
        for each in step.inputs.values():
            if each.unit.dimension == value.unit.dimension:
                yield from strengths_behind(each, steps)


def strength_of(item, grade, column):
    """None unless it is cut from a bar or a plate."""
    size = re.fullmatch(r"(?:Round Ø|Plate )([\d.]+)", item.recipe.stock.name)
    return size and getattr(standard_catalog().steel(grade, float(size[1])), column)


def comparisons(solution):
    """A check also names the parts around its own, so the strongest of them is compared."""
    steps = {
        id(entry.result): entry for entry in solution.sizing.entries if isinstance(entry, Step)
    }
    for check in solution.sizing.checks:
        named = list(solution.model.root.named(*check.items).values())
        if not any(is_made(item.recipe) for item in named):
            named = [part for group in named for part in group.items()]
        for grade, column, taken in strengths_behind(check.capacity, steps):
            offered = [
                strength_of(item, grade, column)
                for item in named
                if is_made(item.recipe) and item.recipe.material.name.startswith(grade)
            ]
            if offered and all(offered):
                yield check.id, taken, max(offered)


@pytest.mark.parametrize("machine", DUTIES)
def test_no_check_takes_the_strength_of_thinner_stock(machine):
    duties = [*DUTIES[machine].CORNERS.values(), *DUTIES[machine].seeded_duties(12, seed=5)]
    solutions = (solve(machine, duty) for duty in duties)
    compared = [row for it in solutions if it.sizing.verified for row in comparisons(it)]
    assert len(compared) > 20
    assert {id for id, taken, offered in compared if taken > offered} == set()


def stouter(machine):
    """The default, with each length in turn pinned far enough up to need stock of another band."""
    sizes = solve(machine, {}).sizing.sizes
    for key in MACHINES[machine].schema.fixed:
        if key.name in sizes and key.unit == "mm" and not key.name.endswith(".throat"):
            size_mm = min(round(2.2 * sizes[key.name].shown), key.limits[1])
            with suppress(PinError):
                yield key.name, solve(machine, {f"fixed.{key.name}": f"{size_mm} mm"})


@pytest.mark.parametrize("machine", DUTIES)
def test_nor_does_it_once_a_size_is_pinned(machine):
    verified = {key: it for key, it in stouter(machine) if it.sizing.verified}
    assert verified
    assert {
        (key, id)
        for key, solution in verified.items()
        for id, taken, offered in comparisons(solution)
        if taken > offered
    } == set()
