"""What holds for every machine, at the corners of its range."""

from collections import Counter
from functools import cache

import pytest

from duties import pins_of, solve
from every_machine import CORNERS, DUTIES
from hoistwright.machines import MACHINES

pytestmark = pytest.mark.slow

# Pins that are a part's own size, so that no selection makes them.
NEVER_SELECTED = {
    "drum.length",
    "rope.breaking_force",
    "motor.speed",
    "gearbox.bore",
    "gear_motor.designation",
}


@cache
def solved(machine, corner):
    return solve(machine, DUTIES[machine].CORNERS[corner])


@pytest.fixture(params=CORNERS, ids="-".join)
def solution(request):
    return solved(*request.param)


def test_every_machine_has_its_duties():
    assert DUTIES.keys() == MACHINES.keys()


def test_the_corners_are_verified(solution):
    assert solution.sizing.failures == ()


def test_ids_and_role_paths_are_unique(solution):
    for names in (
        [check.id for check in solution.sizing.checks],
        [part.path for part in solution.model.root.parts()],
    ):
        assert [name for name, count in Counter(names).items() if count > 1] == []


def test_one_number_is_one_part(solution):
    recipes = {}
    for part in solution.model.root.parts():
        assert recipes.setdefault(part.item.number, part.item.recipe) == part.item.recipe, part.path


def test_every_weld_joins_pieces_of_its_weldment(solution):
    for item in solution.model.root.items():
        pieces = {child.role: child.item.bounds.placed(child.at) for child in item.children}
        for weld in item.welds:
            for role in weld.between:
                low, high = pieces[role]
                inside = zip(low, weld.at, high, strict=True)
                assert all(a - 1 <= p <= b + 1 for a, p, b in inside), (item.name, weld)


def test_every_checked_throat_is_on_a_weldment(solution):
    drawn = Counter(w.seam.throat_mm for i in solution.model.root.items() for w in i.welds)
    values = solution.sizing.values
    checked = Counter(value.shown for id, value in values.items() if id.endswith("_weld.throat"))
    assert checked or not drawn
    assert checked - drawn == Counter()


@pytest.mark.parametrize("machine", DUTIES)
def test_every_selected_size_can_be_pinned_and_every_pin_is_a_size(machine):
    sizings = (solved(machine, corner).sizing for corner in DUTIES[machine].CORNERS)
    selected = {key for sizing in sizings for chosen in sizing.selections for key in chosen.sizes}
    assert selected == {key.name for key in MACHINES[machine].schema.fixed} - NEVER_SELECTED


@pytest.mark.parametrize(("machine", "corner"), CORNERS)
def test_pinning_what_was_selected_changes_nothing(machine, corner):
    free = solved(machine, corner)
    pinned = solve(machine, DUTIES[machine].CORNERS[corner] | pins_of(free))
    assert pinned.model.root == free.model.root
    assert pinned.sizing.verified


@pytest.mark.parametrize("machine", DUTIES)
def test_a_drawing_number_has_one_role_whatever_the_duty(machine):
    roots = (solved(machine, corner).model.root for corner in DUTIES[machine].CORNERS)
    drawn = {(i.number, i.role) for root in roots for i in root.items() if i.kind != "bought"}
    assert len(dict(drawn)) == len(drawn), sorted(drawn - set(dict(drawn).items()))
