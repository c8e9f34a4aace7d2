"""Tables with next to no rows, and pins at their limits, end in an error that we can explain."""

import random
from dataclasses import replace

import pytest

from hoistwright.calc import Calc, Misfit, NoRow, PinError, given
from hoistwright.catalog import standard_catalog
from hoistwright.inputs.reading import make_design
from hoistwright.machines import MACHINES
from hoistwright.machines.solve import DEAD_ENDS, Procedure, Scope

pytestmark = pytest.mark.slow

TABLES = (
    "bearings",
    "pillow_units",
    "i_sections",
    "hollow_sections",
    "tubes",
    "channels",
    "steels",
)


def ending(machine, settings, catalog):
    try:
        MACHINES[machine].solve(make_design(MACHINES[machine].schema, settings), catalog)
    except DEAD_ENDS as error:
        return type(error)


@pytest.mark.parametrize("machine", MACHINES)
def test_an_empty_table_gives_no_row(machine):
    emptied = (replace(standard_catalog(), **{table: ()}) for table in TABLES)
    assert {ending(machine, {}, catalog) for catalog in emptied} >= {NoRow}


@pytest.mark.parametrize("machine", MACHINES)
def test_pins_at_their_limits_are_solved_or_blamed(machine):
    chance = random.Random(5)
    keys = [key for key in MACHINES[machine].schema.fixed if key.unit and key.limits]
    for _ in range(5):
        pinned = chance.sample(keys, min(len(keys), 2))
        pins = {f"fixed.{key.name}": f"{chance.choice(key.limits):g} {key.unit}" for key in pinned}
        assert ending(machine, pins, standard_catalog()) is not Misfit, pins


def solved(error, load=1, made=None, **settings):
    class Unbuildable(Procedure):
        name = "Nothing"

        def size(self, calc: Calc, last, masses):
            calc.check("load", demand=given("load", load), capacity=given("most", 1), source="")
            return "parts"

        def lay_out(self, parts):
            return parts

        def weigh(self, calc, layout):
            raise error

        def model(self, calc, layout):
            return made or self.weigh(calc, layout)

        def scope(self, calc, layout):
            return Scope((), ())

    return Unbuildable.solve(make_design(MACHINES["sheave"].schema, settings), standard_catalog())


def test_a_failing_design_whose_parts_do_not_fit_keeps_its_results():
    solution = solved(Misfit("No room"), load=2)
    assert solution.model.misfit == "No room. So own weights may be missing from the checks"
    assert [check.id for check in solution.sizing.failures] == ["load"]


def test_a_design_that_holds_is_never_verified_without_its_model():
    with pytest.raises(Misfit):
        solved(Misfit("No room"))
    with pytest.raises(PinError, match=r"rope.diameter.*No room"):
        solved(Misfit("No room"), **{"fixed.rope.diameter": "10 mm"})


def test_nor_on_masses_that_are_not_its_own():
    with pytest.raises(Misfit):
        solved(Misfit("No room"), made="a model")


def test_a_bug_is_not_taken_for_a_misfit():
    with pytest.raises(ValueError, match="math domain error"):
        solved(ValueError("math domain error"), load=2)
