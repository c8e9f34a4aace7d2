"""How long travel and slewing run, from the lifts that the crane is verified for.

Each lift takes its load along the trolley's whole run, and through the swing or half a turn if
that is less. The way back is empty. Neither motion is given a shorter life than the hoist.
"""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import Calc, Value, given, greatest
from hoistwright.checks import wheel
from hoistwright.machines.jib_crane.sizing.case import Case

HALF_TURN = given("slew.half_turn", 180, "deg")


class Lives(NamedTuple):
    """Both are hours at full load: for the wear of treads, and the rating life of bearings."""

    treads: Value
    bearings: Value


def travel_lives(calc: Calc, case: Case) -> Lives:
    k = calc.let(
        "travel.empty_share",
        case.trolley_weight / case.loaded,
        "k_e",
        "Weight of the empty trolley over that of the loaded one",
    )
    s = calc.let(
        "travel.run",
        greatest(case.reach - case.layout.approach, case.reach / 100),
        "s",
        "Length of the trolley's run",
    )
    N, v = _runs(calc, case, "travel", k), case.design.quantity("travel_speed")
    return _lives(case, calc.let("travel.full_load_time", wheel.travel_time, N=N, s=s, v=v))


def slewing_lives(calc: Calc, case: Case) -> Lives:
    duty = case.design.quantity
    M = calc.let(
        "slew.empty_moment",
        case.own_moment + case.trolley_weight * case.reach,
        "M_e",
        "Moment about the column with the empty trolley at full reach",
    )
    k = calc.let(
        "slew.empty_share",
        M / case.rest_moment,
        "k_e",
        "Moment with the empty trolley over that with the rated load",
    )
    T = calc.let(
        "slew.full_load_time",
        wheel.slewing_time,
        N=_runs(calc, case, "slew", k),
        phi=min(duty("slew_angle"), HALF_TURN),
        n=duty("slew_speed"),
    )
    return _lives(case, T)


def _runs(calc: Calc, case: Case, id: str, empty_share: Value) -> Value:

    return calc.let(
        f"{id}.runs", wheel.equivalent_passes, N=case.cycles, k=empty_share, N_2=case.lifts
    )


def _lives(case: Case, hours: Value) -> Lives:
    return Lives(max(hours, case.full_load_life), max(hours, case.bearing_life))
