"""How long travel and slewing run, from the lifts that the crane is verified for.

Each lift takes its load along the trolley's whole run, and through the swing or half a turn if
that is less. The way back is empty. Neither motion is given a shorter life than the hoist.
"""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import Calc, Value, given
from hoistwright.checks import statics, wheel
from hoistwright.machines.jib_crane.sizing.case import Case

HALF_TURN = given("slew.half_turn", 180, "deg")


class Lives(NamedTuple):
    """Hours at full load, for the wear of treads and for the rating life of bearings."""

    treads: Value
    bearings: Value


def travel_lives(calc: Calc, case: Case) -> Lives:
    k = calc.let(
        "travel.empty_share",
        statics.force_ratio,
        F_1=calc.value("trolley.own_weight"),
        F_2=case.loaded,
    )
    s = calc.let("travel.run", statics.remaining_length, L=case.reach, a=case.at.approach)
    N, v = _runs(calc, case, "travel", k), case.design.quantity("travel_speed")
    return _lives(case, calc.let("travel.full_load_time", wheel.travel_time, N=N, s=s, v=v))


def slewing_lives(calc: Calc, case: Case) -> Lives:
    duty = case.design.quantity
    M = calc.let(
        "slew.empty_moment",
        statics.combined_moment,
        k=statics.WHOLE,
        M=case.own_moment,
        F=calc.value("trolley.own_weight"),
        a=case.reach,
    )
    k = calc.let("slew.empty_share", statics.moment_ratio, M_1=M, M_2=case.rest_moment)
    T = calc.let(
        "slew.full_load_time",
        wheel.slewing_time,
        N=_runs(calc, case, "slew", k),
        phi=min(duty("slew_angle"), HALF_TURN),
        n=duty("slew_speed"),
    )
    return _lives(case, T)


def _runs(calc: Calc, case: Case, id: str, empty_share: Value) -> Value:
    lifts = calc.value("group.cycles")
    return calc.let(f"{id}.runs", wheel.equivalent_passes, N=case.cycles, k=empty_share, N_2=lifts)


def _lives(case: Case, hours: Value) -> Lives:
    return Lives(max(hours, case.full_load_life), max(hours, case.bearing_life))
