"""Fatigue under a load that changes sides, which reverses the stress in much of the frames."""

from __future__ import annotations

from hoistwright.calc import Calc, Value, rule
from hoistwright.calc.units import Length, Ratio
from hoistwright.checks import sources
from hoistwright.checks.statics import WHOLE
from hoistwright.checks.steel import FatigueLoad
from hoistwright.machines.lifting_platform.sizing.case import Case


@rule("ρ", source=sources.STATICS)
def truck_share(*, k: Ratio, L: Length, psi: Ratio, e: Length) -> Ratio:
    """Overturning moment of a truck's axle on the deck's edge, over that of the lifted load"""
    return k * L / (psi * e)


@rule("N_s", source=sources.OWN)
def swings(*, N: Ratio, beta: Ratio, rho: Ratio) -> Ratio:
    """Whole swings that do the harm of N lifts

    Either the load changes sides with every lift, or a truck crosses the far edge between lifts.
    """
    return N * max(0.5, ((1 + beta * rho) / (1 + beta)) ** 3)


def changing_sides(
    calc: Calc, case: Case, id: str, fatigue: FatigueLoad, back: Value = WHOLE
) -> FatigueLoad:
    """The load on the other side reverses the stress, to the share `back` of it."""
    k, psi = calc.factors["deck.wheel_share"], calc.factors["load.hoisting_factor"]
    sides = map(case.design.quantity, ("deck_length", "deck_width"))
    offsets = zip(sides, (case.offset_x, case.offset_y), strict=True)
    L, e = max(offsets, key=lambda pair: pair[0] / pair[1])
    rho = calc.let(f"{id}.truck_share", truck_share, k=k, L=L, psi=psi, e=e)
    return FatigueLoad(
        calc.let(
            f"{id}.swing_share",
            fatigue.share * (1 + back.called("β")),
            "r_s",
            f"Share of the design stress that a {id} swings through, as the load changes sides",
        ),
        calc.let(f"{id}.swings", swings, N=fatigue.cycles, beta=back, rho=rho),
    )
