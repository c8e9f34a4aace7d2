"""Fillet welds, as their throats laid flat: round a rectangle, round a circle, or in seams."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from math import pi, sqrt
from typing import Literal, NamedTuple

from hoistwright.calc import Calc, Value, given, rule
from hoistwright.calc.units import Area, Force, Length, Modulus, Moment, Ratio, SecondMoment, Stress
from hoistwright.catalog import Catalog
from hoistwright.catalog.series import WELD_THROATS_MM
from hoistwright.checks import sources
from hoistwright.checks.beam import NO_FORCE, NO_MOMENT, NO_STRESS
from hoistwright.checks.parent_metal import Walls, check_walls, throat_limit
from hoistwright.checks.statics import mm, number
from hoistwright.checks.steel import (
    FILLET_ACROSS,
    FILLET_ALONG,
    STRUCTURAL,
    FatigueLoad,
    check_fatigue,
    strengths,
)
from hoistwright.checks.weld_fatigue import Detail, Stresses, check_detail
from hoistwright.model.joint import Seam

CORRELATION = given("weld.correlation", 0.9)
ROOT = Detail(across=FILLET_ACROSS, along=FILLET_ALONG)
_EVERY_THROAT = "*.throat"  # a pin that only `look_ahead` sets


class _Throat(NamedTuple):
    """The `resultant` is made of a direct stress, of bending in two planes, and of shear."""

    resultant: Value
    direct: Value = NO_STRESS
    bending_x: Value = NO_STRESS
    bending_y: Value = NO_STRESS
    shear: Value = NO_STRESS


@rule("f_vw", source=sources.JOINTS)
def weld_strength(*, f_u: Stress, beta_w: Ratio) -> Stress:
    """Design strength of a fillet's throat, whichever way it is loaded"""
    return f_u / (sqrt(3) * beta_w * 1.25)


@rule("l_o", source=sources.HANDBOOK)
def outer_size(*, l: Length, a: Length) -> Length:
    """Size over a weld that runs all round"""
    return l + 2 * a


@rule("A_w", source=sources.HANDBOOK)
def frame_area(*, H: Length, B: Length, h: Length, b: Length) -> Area:
    """Throat area of a weld round a rectangle"""
    return H * B - h * b


@rule("I_w", source=sources.HANDBOOK)
def frame_inertia(*, H: Length, B: Length, h: Length, b: Length) -> SecondMoment:
    """Second moment of a weld round a rectangle, bent in the plane of h"""
    return (B * H**3 - b * h**3) / 12


@rule("A_w", source=sources.HANDBOOK)
def seams_area(*, n: Ratio, l: Length, a: Length) -> Area:
    """Throat area of parallel seams"""
    return n * l * a


@rule("I_w", source=sources.HANDBOOK)
def seams_inertia(*, n: Ratio, l: Length, a: Length) -> SecondMoment:
    """Second moment of parallel seams, bent along their length"""
    return n * a * l**3 / 12


@rule("W_w", source=sources.HANDBOOK)
def weld_modulus(*, I: SecondMoment, H: Length) -> Modulus:
    """Section modulus of a weld of height H"""
    return 2 * I / H


@rule("τ", source=sources.HANDBOOK)
def seams_shear(*, F: Force, n: Ratio, l: Length, a: Length) -> Stress:
    """Shear stress in the seams that lie along a force"""
    return F / (n * l * a)


@rule("σ", source=sources.STATICS)
def normal_stress(*, sigma_n: Stress, sigma_x: Stress, sigma_y: Stress) -> Stress:
    """Stress across a weld, from its direct force and its two moments"""
    return sigma_n + sigma_x + sigma_y


@rule("σ", source=sources.ELASTICITY)
def seams_normal_stress(*, N: Force, M: Moment, n: Ratio, l: Length, t: Length) -> Stress:
    """Stress across parallel seams, in the wall t that backs each"""
    return (N + 6 * M / l) / (n * l * t)


@rule("σ", source=sources.ELASTICITY)
def frame_normal_stress(
    *, N: Force, M_x: Moment, M_y: Moment, H: Length, B: Length, h: Length, b: Length
) -> Stress:
    """Stress at a corner of a rectangle H by B that has a hollow h by b"""
    return (
        N / (H * B - h * b)
        + 6 * M_x * H / (B * H**3 - b * h**3)
        + 6 * M_y * B / (H * B**3 - h * b**3)
    )


@rule("σ_w", source=sources.JOINTS)
def weld_stress(
    *, sigma_n: Stress, sigma_x: Stress, sigma_y: Stress, tau_x: Stress, tau_y: Stress
) -> Stress:
    """Resultant stress on a throat"""
    return sqrt((sigma_n + sigma_x + sigma_y) ** 2 + (tau_x + tau_y) ** 2)


@rule("σ_w", source=sources.HANDBOOK)
def ring_weld_stress(*, M: Moment, T: Moment, V: Force, n: Ratio, d: Length, a: Length) -> Stress:
    """Resultant stress in n welds round a circle"""
    return sqrt((4 * M / d) ** 2 + (2 * T / d + 2 * V) ** 2) / (n * pi * d * a)


@rule("τ_w", source=sources.HANDBOOK)
def lap_weld_stress(*, V: Force, T: Moment, h: Length, b: Length, a: Length) -> Stress:
    """Resultant stress at a corner of a weld round a lap h by b, loaded in its plane"""
    return V / (2 * a * (h + b)) + 3 * T * sqrt(h**2 + b**2) / (a * (h + b) ** 3)


def look_ahead(calc: Calc, *size_welds: Callable[[Calc], object]) -> None:
    """Reject the member on trial unless its welds hold with the greatest throats that it takes.

    A pinned throat is left aside here, so that it is judged on the wall that the loads ask for.
    """

    def with_greatest_throats(size_weld: Callable[[Calc], object], scratch: Calc) -> None:
        scratch.pins, scratch.floors = {**calc.pins, _EVERY_THROAT: "greatest"}, {}
        size_weld(scratch)

    for size_weld in size_welds:
        calc.look_ahead(partial(with_greatest_throats, size_weld))


def _size_throat(
    calc: Calc,
    catalog: Catalog,
    id: str,
    stress_at: Callable[[Calc, Value], _Throat],
    fatigue: Callable[[Calc, Value, _Throat], None],
    walls: Walls,
    thickest_mm: float = 100,
) -> float:
    """Select the least throat that holds, among those that the walls take."""
    f_u = strengths(catalog, STRUCTURAL, thickest_mm).f_u
    a_max = throat_limit(calc, id, walls)

    def verify(calc: Calc, a: Value) -> None:
        throat = stress_at(calc, a)
        f_vw = calc.let(f"{id}.stress_allowed", weld_strength, f_u=f_u, beta_w=CORRELATION)
        calc.check(f"{id}.strength", demand=throat.resultant, capacity=f_vw, source=sources.JOINTS)
        fatigue(calc, a, throat)
        calc.check(f"{id}.proportion", demand=a, capacity=a_max, source=sources.OWN)

    throats = [a for a in WELD_THROATS_MM if a <= a_max.shown]
    if _EVERY_THROAT in calc.pins:
        verify(calc, mm(f"{id}.throat", throats[-1]))
        return throats[-1]
    return calc.select_size(f"{id}.throat", throats, "mm", verify).shown


def size_frame_weld(
    calc: Calc,
    catalog: Catalog,
    id: str,
    *,
    h: Value,
    b: Value,
    N: Value,
    V: Value,
    M_x: Value = NO_MOMENT,
    M_y: Value = NO_MOMENT,
    fatigue_load: FatigueLoad,
    walls: Walls,
) -> Seam:
    """Size a weld round a rectangle h by b. `V` acts along h, `M_x` in its plane, `M_y` across."""

    def stress_at(calc: Calc, a: Value) -> _Throat:
        H = calc.let(f"{id}.outer_length", outer_size, l=h, a=a)
        B = calc.let(f"{id}.outer_width", outer_size, l=b, a=a)
        A = calc.let(f"{id}.area", frame_area, H=H, B=B, h=h, b=b)
        I_x = calc.let(f"{id}.inertia_x", frame_inertia, H=H, B=B, h=h, b=b)
        I_y = calc.let(f"{id}.inertia_y", frame_inertia, H=B, B=H, h=b, b=h)
        W_x = calc.let(f"{id}.modulus_x", weld_modulus, I=I_x, H=H)
        W_y = calc.let(f"{id}.modulus_y", weld_modulus, I=I_y, H=B)
        sigma_n = calc.let(f"{id}.direct", N / A, "σ_n", "Direct stress on the weld's throat")
        sigma_x = calc.let(
            f"{id}.bending_x", M_x / W_x, "σ_x", "Stress on the throat from in-plane bending"
        )
        sigma_y = calc.let(
            f"{id}.bending_y", M_y / W_y, "σ_y", "Stress on the throat from out-of-plane bending"
        )
        tau = calc.let(f"{id}.shear", seams_shear, F=V, n=number(2), l=H, a=a)
        return _throat(calc, id, sigma_n, sigma_x, sigma_y, tau)

    def fatigue(calc: Calc, _: Value, throat: _Throat) -> None:
        _check_root(calc, id, throat, fatigue_load)

    def in_wall(calc: Calc, id: str, t: Value) -> Stresses:
        h_i = mm(f"{id}.inner_length", max(h.shown - 2 * t.shown, 0))
        b_i = mm(f"{id}.inner_width", max(b.shown - 2 * t.shown, 0))
        return Stresses(
            calc.let(
                f"{id}.normal", frame_normal_stress, N=N, M_x=M_x, M_y=M_y, H=h, B=b, h=h_i, b=b_i
            ),
            calc.let(f"{id}.shear", seams_shear, F=V, n=number(2), l=h, a=t),
        )

    check_walls(calc, catalog, id, walls, in_wall, fatigue_load)
    throat = _size_throat(calc, catalog, id, stress_at, fatigue, walls)
    return Seam(throat_mm=throat, sides="round")


def _throat(
    calc: Calc, id: str, sigma_n: Value, sigma_x: Value, sigma_y: Value, tau: Value
) -> _Throat:
    sigma = calc.let(
        f"{id}.stress",
        weld_stress,
        sigma_n=sigma_n,
        sigma_x=sigma_x,
        sigma_y=sigma_y,
        tau_x=tau,
        tau_y=NO_STRESS,
    )
    return _Throat(sigma, sigma_n, sigma_x, sigma_y, tau)


def _check_root(calc: Calc, id: str, throat: _Throat, fatigue_load: FatigueLoad) -> None:
    _, sigma_n, sigma_x, sigma_y, tau = throat
    sigma = calc.let(
        f"{id}.normal", normal_stress, sigma_n=sigma_n, sigma_x=sigma_x, sigma_y=sigma_y
    )
    check_detail(calc, id, Stresses(sigma, tau), fatigue_load, ROOT)


def size_seams(
    calc: Calc,
    catalog: Catalog,
    id: str,
    *,
    count: int,
    length: Value,
    V: Value = NO_FORCE,
    N: Value = NO_FORCE,
    M: Value = NO_MOMENT,
    fatigue_load: FatigueLoad | None,
    sides: Literal["round", "both", "one"] = "both",
    walls: Walls,
) -> Seam:
    """Size parallel seams. `V` acts along them, `N` across them and `M` along their length."""
    n = number(count)

    def stress_at(calc: Calc, a: Value) -> _Throat:
        A = calc.let(f"{id}.area", seams_area, n=n, l=length, a=a)
        I = calc.let(f"{id}.inertia", seams_inertia, n=n, l=length, a=a)
        W = calc.let(f"{id}.modulus", weld_modulus, I=I, H=length)
        sigma_n = calc.let(f"{id}.direct", N / A, "σ_n", "Direct stress on the seams' throats")
        sigma_b = calc.let(f"{id}.bending", M / W, "σ_b", "Bending stress on the seams' throats")
        tau = calc.let(f"{id}.shear", V / A, "τ", "Shear stress along the seams' throats")
        return _throat(calc, id, sigma_n, sigma_b, NO_STRESS, tau)

    def fatigue(calc: Calc, _: Value, throat: _Throat) -> None:
        if fatigue_load:
            _check_root(calc, id, throat, fatigue_load)

    def in_wall(calc: Calc, id: str, t: Value) -> Stresses:
        return Stresses(
            calc.let(f"{id}.normal", seams_normal_stress, N=N, M=M, n=n, l=length, t=t),
            calc.let(f"{id}.shear", seams_shear, F=V, n=n, l=length, a=t),
        )

    check_walls(calc, catalog, id, walls, in_wall, fatigue_load)
    throat = _size_throat(calc, catalog, id, stress_at, fatigue, walls)
    return Seam(throat_mm=throat, sides=sides)


def size_lap_weld(
    calc: Calc,
    catalog: Catalog,
    id: str,
    *,
    h: Value,
    b: Value,
    V: Value,
    T: Value,
    fatigue_load: FatigueLoad,
    walls: Walls,
) -> Seam:
    """Size a weld all round a lap h by b, loaded in its plane.

    At a corner the force lies along one seam and across the next. So it counts as shear for
    yield, and as a normal stress for fatigue: the worse of the two for each.
    """

    def stress(calc: Calc, name: str, a: Value) -> Value:
        return calc.let(name, lap_weld_stress, V=V, T=T, h=h, b=b, a=a)

    def fatigue(calc: Calc, _: Value, throat: _Throat) -> None:
        check_fatigue(calc, id, throat.resultant, fatigue_load, ROOT.across)

    def along(calc: Calc, id: str, t: Value) -> Stresses:
        return Stresses(NO_STRESS, stress(calc, f"{id}.shear", t))

    def across(calc: Calc, id: str, t: Value) -> Stresses:
        return Stresses(stress(calc, f"{id}.normal", t), NO_STRESS)

    check_walls(calc, catalog, id, walls, along, fatigue_load, across)
    throat = _size_throat(
        calc, catalog, id, lambda c, a: _Throat(stress(c, f"{id}.stress", a)), fatigue, walls
    )
    return Seam(throat_mm=throat, sides="round")


class RingLoads(NamedTuple):
    M: Value
    T: Value
    V: Value


def size_ring_weld(
    calc: Calc,
    catalog: Catalog,
    id: str,
    *,
    d: Value,
    count: int,
    design: RingLoads,
    service: RingLoads,
    fatigue_load: FatigueLoad,
    walls: Walls,
) -> Seam:
    """Size a weld round a turning shaft or tube. `fatigue_load` is of the stress in `service`.

    A radial force also bears across the weld, so in the throat's fatigue all of the resultant
    counts as a normal stress.
    """

    def stress(calc: Calc, name: str, loads: RingLoads, a: Value) -> Value:
        M, T, V = loads
        return calc.let(name, ring_weld_stress, M=M, T=T, V=V, n=number(count), d=d, a=a)

    def stress_at(calc: Calc, a: Value) -> _Throat:
        return _Throat(stress(calc, f"{id}.stress", design, a))

    def fatigue(calc: Calc, a: Value, _: _Throat) -> None:
        sigma = stress(calc, f"{id}.service_stress", service, a)
        check_fatigue(calc, id, sigma, fatigue_load, ROOT.across)

    def in_wall(loads: RingLoads, calc: Calc, id: str, t: Value) -> Stresses:
        return Stresses(
            stress(calc, f"{id}.normal", RingLoads(loads.M, NO_MOMENT, NO_FORCE), t),
            stress(calc, f"{id}.shear", loads._replace(M=NO_MOMENT), t),
        )

    check_walls(
        calc, catalog, id, walls, partial(in_wall, design), fatigue_load, partial(in_wall, service)
    )
    # A boss or ring may be over 100 mm thick, and from there on its tensile strength is the least.
    throat = _size_throat(calc, catalog, id, stress_at, fatigue, walls, 150)
    return Seam(throat_mm=throat, sides="round")
