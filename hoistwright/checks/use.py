"""A hoist's use: its running hours, its lifts and its load spectrum. A cycle is up and down."""

from __future__ import annotations

from hoistwright.calc import rule
from hoistwright.calc.units import Length, Life, Mass, Ratio, Speed
from hoistwright.checks import sources


@rule("T", source=sources.STATICS)
def time_for_lifts(*, N: Ratio, h: Length, v: Speed) -> Life:
    """Running time of N lifts, each up and down"""
    return 2 * N * h / v


@rule("N", source=sources.STATICS)
def lifts_in_time(*, T: Life, v: Speed, h: Length) -> Ratio:
    """Lifts that fill a running time, each up and down"""
    return T * v / (2 * h)


@rule("N", source=sources.OWN)
def lift_cycles(*, T: Life, v: Speed, H: Length) -> Ratio:
    """Lifts of the rated load in the group's hours at full load; the way back is empty"""
    return T * v / H


@rule("k_m", source=sources.CLASSES)
def spectrum_with_dead_load(*, k: Ratio, Q: Mass, m: Mass) -> Ratio:
    """Load spectrum factor of all that is lifted, if k is that of the payload alone

    Of all spectra with that k, a constant payload gives the most.
    """
    return ((k ** (1 / 3) * Q + m) / (Q + m)) ** 3


@rule("k_Q", source=sources.OWN)
def lift_spectrum(*, k: Ratio) -> Ratio:
    """Load spectrum factor of the lifts, if the half of each cycle that is empty counts in k"""
    return min(2 * k, 1.0)


@rule("T_1", source=sources.CLASSES)
def full_load_life(*, k_m: Ratio, T: Life, T_g: Life) -> Life:
    """Hours at full load that do the same harm, and at least those of the group on the plate"""
    return max(k_m * T, T_g)


@rule("L_h", source=sources.OWN)
def bearing_life(*, k_m: Ratio, T: Life, L_g: Life) -> Life:
    """Rating life of bearings at full load: four times the use, and at least the group's"""
    return max(4 * k_m * T, L_g)


@rule("N_1", source=sources.FATIGUE)
def full_load_cycles(*, k_Q: Ratio, N: Ratio, N_g: Ratio) -> Ratio:
    """Lifts of the rated load that do the same harm, and at least those of a group asked for"""
    return max(k_Q * N, N_g)
