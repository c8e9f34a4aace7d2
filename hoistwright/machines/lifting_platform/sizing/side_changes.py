"""Fatigue under a load that changes sides, which reverses the stress in much of the frames."""

from __future__ import annotations

from hoistwright.calc import Calc, Value, rule
from hoistwright.calc.units import Length, Ratio
from hoistwright.checks import sources
from hoistwright.checks.statics import WHOLE
from hoistwright.checks.steel import FatigueLoad
from hoistwright.machines.lifting_platform.sizing.case import Case


@rule("r_s", source=sources.STATICS)
def swing_share(*, r: Ratio, beta: Ratio) -> Ratio:
    """Share of the design stress from one side's peak to the other's, which is β times as great"""
    return r * (1 + beta)


@rule("ρ", source=sources.STATICS)
def truck_share(*, k: Ratio, L: Length, psi: Ratio, e: Length) -> Ratio:
    """Tipping moment of a truck's axle on the deck's edge, over that of the lifted load"""
    return k * L / (psi * e)


@rule("N_s", source=sources.OWN)
def swings(*, N: Ratio, beta: Ratio, rho: Ratio) -> Ratio:
    """Whole swings that do the harm of N lifts

    Either the load changes sides with every lift, or a truck crosses the far edge between lifts.
    """
    return N * max(0.5, ((1 + beta * rho) / (1 + beta)) ** 3)


def changing_sides(
    calc: Calc, case: Case, id: str, repeats: FatigueLoad, back: Value = WHOLE
) -> FatigueLoad:
    """The load on the other side reverses the stress, to the share `back` of it."""
    k, psi = calc.factors["deck.wheel_share"], calc.factors["load.hoisting_factor"]
    sides = map(case.design.quantity, ("deck_length", "deck_width"))
    offsets = zip(sides, (case.offset_x, case.offset_y), strict=True)
    L, e = max(offsets, key=lambda pair: pair[0] / pair[1])
    rho = calc.let(f"{id}.truck_share", truck_share, k=k, L=L, psi=psi, e=e)
    return FatigueLoad(
        calc.let(f"{id}.swing_share", swing_share, r=repeats.share, beta=back),
        calc.let(f"{id}.swings", swings, N=repeats.cycles, beta=back, rho=rho),
    )
