"""Every check of every machine fails for some design that a user could state.

A machine's file in `failing/` names each of its check ids once, under a scenario that it fails in.
For a new check, the test that misses it says which scenario that is, if there is one.

A `duty` is a design that holds, in settings as for --set; `optional` adds those that ask for
further checks. A scenario puts its `set` on top of the duty that it is `on`, or else of the first.
With `frozen`, every size is first pinned at what the product selects for that duty.
"""

import ast
import inspect
import traceback
from collections import Counter
from functools import cache
from pathlib import Path

import pytest

from duties import pins_of, solve
from failing_designs import TABLES, unspoilt
from hoistwright.calc import Calc
from hoistwright.machines import MACHINES

pytestmark = pytest.mark.slow

COVERED = [
    (machine, id, name)
    for machine, table in TABLES.items()
    for name, each in table["scenario"].items()
    for id in each["fails"].split()
]
each_machine = pytest.mark.parametrize("machine", MACHINES)


@cache
def scenario(machine, name):
    duties, each = TABLES[machine]["duty"], TABLES[machine]["scenario"][name]
    duty = duties[each.get("on", next(iter(duties)))]
    pins = pins_of(solve(machine, duty)) if each.get("frozen") else {}
    return solve(machine, duty | pins | each["set"]).sizing


def ids(checks):
    return {check.id for check in checks}


def covered_in(machine):
    return Counter(id for its, id, _ in COVERED if its == machine)


@pytest.mark.parametrize(("machine", "id", "name"), COVERED)
def test_the_check_fails(machine, id, name):
    sizing = scenario(machine, name)
    check = next((check for check in sizing.checks if check.id == id), None)
    assert check, f"{id} is no longer made; rename or remove it in [scenario.{name}]"
    assert check.utilisation > 1
    assert check in sizing.failures
    assert not sizing.verified


@each_machine
def test_the_same_checks_all_hold_until_the_design_is_spoilt(machine):
    sizings = unspoilt(machine)
    assert [ids(sizing.failures) for sizing in sizings if not sizing.verified] == []
    assert set(covered_in(machine)) - set().union(*(ids(s.checks) for s in sizings)) == set()


@each_machine
def test_every_check_that_the_product_makes_is_covered_once(machine):
    spoilt = {name: scenario(machine, name) for name in TABLES[machine]["scenario"]}
    sizings = [solve(machine, {}).sizing, *unspoilt(machine), *spoilt.values()]
    made, covered = set().union(*(ids(s.checks) for s in sizings)), covered_in(machine)

    would_fail_in = {
        id: [name for name, sizing in spoilt.items() if id in ids(sizing.failures)]
        for id in sorted(made - set(covered))
    }
    assert not would_fail_in, f"Add each to one of its scenarios, or a new one: {would_fail_in}"
    assert covered == Counter(made)
    assert all(len(ids(sizing.checks)) == len(sizing.checks) for sizing in sizings)


@each_machine
def test_no_check_hides_behind_a_condition(machine, monkeypatch):
    """A check that none of these designs reaches would escape the test above."""
    reached, check = set(), Calc.check

    def noted(calc, id, **arguments):
        frames = traceback.walk_stack(inspect.currentframe())
        reached.update((frame.f_code.co_filename, line) for frame, line in frames)
        check(calc, id, **arguments)

    monkeypatch.setattr(Calc, "check", noted)
    unspoilt(machine)

    calls = [
        (str(file), node)
        for file in Path(inspect.getfile(MACHINES[machine].solve.__self__)).parent.rglob("*.py")
        for node in ast.walk(ast.parse(file.read_text(encoding="utf-8")))
        if isinstance(node, ast.Call)
        and getattr(node.func, "attr", getattr(node.func, "id", "")).startswith("check")
    ]
    missed = [
        f"{file}:{call.lineno}"
        for file, call in calls
        if not any((file, line) in reached for line in range(call.lineno, call.end_lineno + 1))
    ]
    assert calls
    assert missed == []
