"""Reeving: its ratio, its losses and the force in its worst fall."""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import Calc, Value, given, rule
from hoistwright.calc.units import Force, Length, Ratio, Rotation, Speed
from hoistwright.checks import sources

USUAL_SHEAVE = given("sheave.usual_efficiency", 0.98)


@rule("η", source=sources.REEVING)
def series_efficiency(*, eta: Ratio, n: Ratio) -> Ratio:
    """Efficiency of n sheaves that the rope passes one after another"""
    return eta**n


@rule("η_b", source=sources.REEVING)
def block_efficiency(*, eta: Ratio, i: Ratio) -> Ratio:
    """Efficiency of a block of ratio i, with eta lost between one fall and the next"""
    return (1 - eta**i) / (i * (1 - eta))


@rule("η_r", source=sources.REEVING)
def reeving_efficiency(*, eta_b: Ratio, eta: Ratio, n: Ratio) -> Ratio:
    """Efficiency of the block and of the n fixed sheaves between it and the drum"""
    return eta_b * eta**n


@rule("F", source=sources.REEVING)
def rope_force(*, G: Force, n: Ratio, eta: Ratio) -> Force:
    """Static force where the rope runs onto the drum"""
    return G / (n * eta)


@rule("n", source=sources.STATICS)
def drum_speed(*, i: Ratio, v: Speed, D: Length) -> Rotation:
    """Speed of a drum or first sheave for a lifting speed"""
    return 2 * i * v / D


@rule("F", source=sources.HANDBOOK)
def rope_drag(*, G: Force, eta: Ratio) -> Force:
    """Resistance of a rope that runs through a travelling trolley's sheaves"""
    return G * (1 - eta)


class Efficiencies(NamedTuple):
    """Friction loads a motor but helps a brake, so each gets its worse figure."""

    stated: Value
    best: Value


def rate_reeving(
    calc: Calc, *, ratio: Value, sheaves_per_turn: int, fixed_sheaves: int
) -> Efficiencies:
    """Return the reeving's efficiencies, with every sheave counted."""
    n_turn = calc.take("reeving.sheaves_per_turn", sheaves_per_turn)
    n_fixed = calc.take("reeving.fixed_sheaves", fixed_sheaves)

    def rated(id: str, eta: Value) -> Value:
        eta_turn = calc.let(f"{id}turn_efficiency", series_efficiency, eta=eta, n=n_turn)
        eta_b = calc.let(f"{id}block_efficiency", block_efficiency, eta=eta_turn, i=ratio)
        return calc.let(f"{id}efficiency", reeving_efficiency, eta_b=eta_b, eta=eta, n=n_fixed)

    eta = calc.factors["sheave.efficiency"]
    stated = rated("reeving.", eta)
    best = rated("reeving.best_", USUAL_SHEAVE) if eta < USUAL_SHEAVE else stated
    return Efficiencies(stated, best)
