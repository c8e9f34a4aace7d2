"""The lifts and the hours that the lift is verified for."""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import Calc, Term, Value, greatest, least
from hoistwright.checks.use import time_for_lifts
from hoistwright.inputs.schema import Design


class Use(NamedTuple):
    """A lift is two trips: the rated load goes up, and the empty car comes down."""

    lifts: Value
    trips: Value
    bearing_life: Value


def count_use(calc: Calc, design: Design) -> Use:
    """The factors give the least use that counts."""
    duty = design.quantity
    lifts: Term = calc.factors["steel.cycles"].called("N_min")
    if "lifts_per_day" in design.duty:
        n, days = duty("lifts_per_day").called("n"), duty("working_days").called("n_d")
        lifts = greatest(lifts, calc.let("use.lifts", n * days, "N_u", "Lifts of the stated use"))
    N = calc.let("group.cycles", lifts, "N", "Lifts that the lift is verified for")
    trips = calc.let("use.trips", 2 * N, "N_t", "Trips, one up and one down in each lift")
    stroke = least(duty("usual_stroke").called("h_u"), duty("lift_height").called("H"))
    h = calc.let("use.stroke", stroke, "h", "Height of an average lift")
    T = calc.let("use.running_time", time_for_lifts, N=N, h=h, v=duty("lift_speed"))
    hours = greatest(T, calc.factors["bearing.life"].called("T_min"))
    life = calc.let("use.bearing_life", hours, "L_h", "Life that the bearings need", unit="hour")
    return Use(N, trips, life)
