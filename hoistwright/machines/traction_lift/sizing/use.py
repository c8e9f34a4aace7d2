"""The lifts and the hours that the lift is verified for."""

from __future__ import annotations

from hoistwright.calc import Calc, Value
from hoistwright.checks import use
from hoistwright.inputs.schema import Design
from hoistwright.machines.shared.use import HOOK


def count_use(calc: Calc, design: Design) -> None:
    """Each lift takes the rated load up, and the empty car down. The factors are the least use."""

    def greatest(id: str, symbol: str, **figures: Value) -> Value:
        method = "The use as stated, and at least the factor"
        return calc.found(id, max(figures.values()), symbol, method=method, inputs=figures)

    lifts = {"N_0": calc.factors["steel.cycles"]}
    if "lifts_per_day" in design.duty:
        n, days = design.quantity("lifts_per_day"), design.quantity("working_days")
        lifts["N"] = calc.let("use.lifts", use.counted_lifts, n=n, n_d=days)
    N = greatest("group.cycles", "", **lifts)
    calc.found("use.trips", 2 * N, "", method="Two trips in each lift", inputs={"N": N})
    h = calc.take("use.stroke", 1000 * HOOK.usual_stroke(design.duty), "mm")
    T = calc.let("use.running_time", use.time_for_lifts, N=N, h=h, v=design.quantity("lift_speed"))
    greatest("use.bearing_life", "hour", T=T, T_0=calc.factors["bearing.life"])
