"""Small steps of statics that many elements share."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from hoistwright.calc import Calc, Value, given, rule
from hoistwright.calc.units import (
    Acceleration,
    Area,
    Force,
    Inertia,
    Length,
    Mass,
    Modulus,
    Moment,
    Ratio,
    Stress,
)
from hoistwright.checks import sources

WHOLE = given("1", 1)


@rule("m", source=sources.STATICS)
def total_mass(*, m_1: Mass, m_2: Mass) -> Mass:
    """Mass of the load and of what carries it"""
    return m_1 + m_2


@rule("G", source=sources.STATICS)
def weight(*, m: Mass, g: Acceleration) -> Force:
    """Weight"""
    return m * g


@rule("F", source=sources.STATICS)
def scaled_force(*, k: Ratio, F: Force) -> Force:
    """Force times its factor"""
    return k * F


@rule("F", source=sources.STATICS)
def shared_force(*, F: Force, n: Ratio) -> Force:
    """Force on each of several parts that share it"""
    return F / n


@rule("F", source=sources.STATICS)
def summed_force(*, F_1: Force, F_2: Force) -> Force:
    """Sum of two forces"""
    return F_1 + F_2


@rule("F", source=sources.STATICS)
def combined_force(*, F: Force, k: Ratio, G: Force) -> Force:
    """A force, and another times its factor"""
    return F + k * G


@rule("F", source=sources.STATICS)
def greater_force(*, F_1: Force, F_2: Force) -> Force:
    """The greater of two forces"""
    return max(F_1, F_2)


@rule("F", source=sources.STATICS)
def levered_force(*, F: Force, a: Length, b: Length) -> Force:
    """Force at arm b that balances a force at arm a"""
    return F * a / b


@rule("F", source=sources.STATICS)
def couple_force(*, M: Moment, a: Length) -> Force:
    """Each force of the couple that carries a moment"""
    return M / a


@rule("R", source=sources.STATICS)
def near_reaction(*, F: Force, L: Length, a: Length) -> Force:
    """Reaction at the support that lies at a from a load within the span"""
    return F * (L - a) / L


@rule("R", source=sources.STATICS)
def overhung_reaction(*, F: Force, L: Length, a: Length) -> Force:
    """Reaction at the support that an overhung load lies a beyond"""
    return F * (L + a) / L


@rule("M", source=sources.STATICS)
def moment(*, F: Force, a: Length) -> Moment:
    """Moment of a force on its lever"""
    return F * a


@rule("M", source=sources.STATICS)
def summed_moment(*, F_1: Force, a_1: Length, F_2: Force, a_2: Length) -> Moment:
    """Moment of two forces on their levers"""
    return F_1 * a_1 + F_2 * a_2


@rule("M", source=sources.STATICS)
def scaled_moment(*, k: Ratio, M: Moment) -> Moment:
    """Moment times its factor"""
    return k * M


@rule("M", source=sources.STATICS)
def greater_moment(*, M_1: Moment, M_2: Moment) -> Moment:
    """The greater of two moments"""
    return max(M_1, M_2)


@rule("σ_al", source=sources.HANDBOOK)
def allowed_stress(*, R: Stress, S: Ratio) -> Stress:
    """Strength over its safety factor"""
    return R / S


@rule("σ", source=sources.STATICS)
def direct_stress(*, F: Force, A: Area) -> Stress:
    """Force over the area that carries it"""
    return F / A


@rule("σ_b", source=sources.ELASTICITY)
def bending_stress(*, M: Moment, W: Modulus) -> Stress:
    """Bending stress"""
    return M / W


@rule("M", source=sources.STATICS)
def combined_moment(*, k: Ratio, M: Moment, F: Force, a: Length) -> Moment:
    """A moment times its factor, and a force on its lever"""
    return k * M + F * a


@rule("M", source=sources.STATICS)
def added_moment(*, M_1: Moment, M_2: Moment) -> Moment:
    """Sum of two moments"""
    return M_1 + M_2


@rule("M", source=sources.STATICS)
def shared_moment(*, M: Moment, n: Ratio) -> Moment:
    """Moment on each of several parts that share it"""
    return M / n


@rule("k", source=sources.STATICS)
def force_ratio(*, F_1: Force, F_2: Force) -> Ratio:
    """One force over another"""
    return F_1 / F_2


@rule("k", source=sources.STATICS)
def moment_ratio(*, M_1: Moment, M_2: Moment) -> Ratio:
    """One moment over another"""
    return M_1 / M_2


@rule("l", source=sources.STATICS)
def summed_length(*, l_1: Length, l_2: Length) -> Length:
    """Sum of two lengths"""
    return l_1 + l_2


@rule("l", source=sources.STATICS)
def remaining_length(*, L: Length, a: Length) -> Length:
    """What is left of a length; never less than a hundredth of it"""
    return max(L - a, L / 100)


@rule("l", source=sources.STATICS)
def scaled_length(*, k: Ratio, l: Length) -> Length:
    """Length times its factor"""
    return k * l


@rule("i", source=sources.STATICS)
def length_ratio(*, l_1: Length, l_2: Length) -> Ratio:
    """One length over another"""
    return l_1 / l_2


@rule("σ", source=sources.STATICS)
def scaled_stress(*, k: Ratio, sigma: Stress) -> Stress:
    """Stress times its factor"""
    return k * sigma


@rule("σ", source=sources.STATICS)
def greater_stress(*, sigma_1: Stress, sigma_2: Stress) -> Stress:
    """The greater of two stresses"""
    return max(sigma_1, sigma_2)


@rule("J", source=sources.STATICS)
def point_inertia(*, m: Mass, r: Length) -> Inertia:
    """Inertia of a mass at a radius"""
    return m * r**2


@rule("J", source=sources.STATICS)
def geared_inertia(*, J: Inertia, i: Ratio) -> Inertia:
    """Inertia at a shaft that turns i times as fast"""
    return J / i**2


@rule("S", source=sources.STATICS)
def stress_safety(*, R: Stress, sigma: Stress) -> Ratio:
    """Strength over stress"""
    return R / sigma


def mm(id: str, length_mm: float) -> Value:
    return given(id, length_mm, "mm")


def part_name(id: str) -> str:
    """Return the words of a part's id, for the title of a step that serves several parts."""
    return id.replace("_", " ").replace(".", " ")


def number(count: float) -> Value:
    """Return a count that needs no name."""
    return given(f"{count:g}", count)


def check_room(calc: Calc, id: str, *, needed_mm: float, available_mm: float) -> None:
    """A part must fit where it goes."""
    needed, available = mm(f"{id}_needed", needed_mm), mm(f"{id}_available", available_mm)
    calc.check(id, demand=needed, capacity=available, source=sources.FIT)


def sizes_in_mm(*keys: str) -> Callable[[Sequence[float]], dict[str, Value]]:
    """Return the `sizes` of a selection whose rows hold a length for each key."""
    return lambda row: {key: mm(key, size) for key, size in zip(keys, row, strict=True)}
