"""A check names the very items that it sizes, in every machine."""

from functools import cache

import pytest

from duties import solve
from every_machine import CORNERS, DUTIES
from hoistwright.outputs.results import results

# Items of these roles differ only in their length, or in the hand of their lay.
ONE_SIZE = {"wire-rope", "car-rail", "counterweight-rail"}
# The bolts into the builder's bench are not supplied, and an idler is bought with its bearing.
NOT_LISTED = {"bench_bolt", "idler_bearing"}


@cache
def solved(machine, corner):
    return solve(machine, DUTIES[machine].CORNERS[corner])


@pytest.fixture(params=CORNERS, ids="-".join)
def solution(request):
    return solved(*request.param)


def items_of_checks(solution):
    return {check["id"]: check["items"] for check in results(solution)["checks"]}


def test_each_of_the_lifts_pillow_blocks_has_its_own_checks():
    solution = solve("traction-lift", {})
    named, sizes = items_of_checks(solution), solution.sizing.sizes
    sheave, deflector = (sizes[f"{id}_bearing.designation"] for id in ("sheave", "deflector"))
    assert sheave != deflector
    assert {sheave, deflector} & set(named["sheave_bearing.static"]) == {sheave}
    assert {sheave, deflector} & set(named["deflector_bearing.static"]) == {deflector}


def test_every_name_is_of_an_item_that_the_machine_has(solution):
    root, checks = solution.model.root, solution.sizing.checks
    assert [check.id for check in checks if not check.items and check.id != "model.clearance"] == []
    assert {name for check in checks for name in check.items if not root.named(name)} == set()


def test_no_check_goes_by_a_role_that_different_items_share(solution):
    root = solution.model.root
    roles = {name for check in solution.sizing.checks for name in check.items if name[0] != "/"}
    shared = {role for role in roles if len({it.number for it in root.named(role).values()}) > 1}
    assert shared <= ONE_SIZE


def test_the_checks_of_a_bearing_or_screw_name_the_one_selected_and_no_other(solution):
    named, bought = items_of_checks(solution), {}
    for item in solution.model.root.items():
        if item.kind == "bought":
            bought[item.number] = item.name.lower()
    for key, size in solution.sizing.sizes.items():
        id, _, what = key.partition(".")
        if what == "thread" and f"{id}.strength" in named and "spindle" not in id:
            check, mark, kinds = f"{id}.strength", f"-{size}x", ("screw", "anchor")
        elif what == "designation" and "bearing" in id and f"{id}.static" in named:
            check, mark, kinds = f"{id}.static", size, ("bearing", "pillow")
        else:
            continue
        own = [n for n in named[check] if any(kind in bought.get(n, "") for kind in kinds)]
        assert own or id in NOT_LISTED, check
        assert all(mark in number for number in own), (check, size, own)
