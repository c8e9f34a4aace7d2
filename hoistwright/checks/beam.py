"""Members in bending, compression and torsion: elastic stress, buckling and deflection."""

from __future__ import annotations

from functools import lru_cache
from math import pi, sqrt
from typing import NamedTuple

from hoistwright.calc import Calc, Value, given, rule
from hoistwright.calc.units import (
    Area,
    Force,
    Length,
    Modulus,
    Moment,
    Ratio,
    SecondMoment,
    Stress,
    Warping,
)
from hoistwright.catalog import Catalog
from hoistwright.catalog.rows import Channel, HollowSection, Section, Tube, thickest_wall_mm
from hoistwright.checks import sources
from hoistwright.checks.statics import WHOLE
from hoistwright.checks.steel import (
    STRUCTURAL,
    WELDED_MEMBER,
    FatigueLoad,
    Strengths,
    check_fatigue,
    check_yield,
    strengths,
)

NO_FORCE = given("0", 0, "N")
NO_MOMENT = given("0", 0, "N*m")
NO_STRESS = given("0", 0, "MPa")
NO_LENGTH = given("0", 0, "mm")
# Curve c serves every member: it is the least favourable that applies to any of them.
IMPERFECTION = given("buckling.imperfection", 0.49)


class Profile(NamedTuple):
    """A section's properties. `I` and `W` are about the strong axis, `I_z` about the weak."""

    A: Value
    I: Value
    W: Value
    I_z: Value
    steel: Strengths


@lru_cache(maxsize=1024)
def profile(catalog: Catalog, section: Section | Channel) -> Profile:
    if isinstance(section, Tube):
        I, W, I_z = section.i_cm4, section.wel_cm3, section.i_cm4
    else:
        I, W, I_z = section.iy_cm4, section.wel_y_cm3, section.iz_cm4
    name = section.designation
    return Profile(
        given(f"{name}.area", section.area_cm2, "cm**2"),
        given(f"{name}.inertia", I, "cm**4"),
        given(f"{name}.modulus", W, "cm**3"),
        given(f"{name}.weak_inertia", I_z, "cm**4"),
        strengths(catalog, STRUCTURAL, thickest_wall_mm(section)),
    )


def flat_profile(
    catalog: Catalog, id: str, h_mm: float, t_mm: float, hole_mm: float = 0
) -> Profile:
    """The bar is h deep and t wide. A hole on its centre line weakens it, except in buckling."""
    hole_mm = min(hole_mm, 0.99 * h_mm)
    I = t_mm * (h_mm**3 - hole_mm**3) / 12
    return Profile(
        given(f"{id}.area", t_mm * (h_mm - hole_mm), "mm**2"),
        given(f"{id}.inertia", I, "mm**4"),
        given(f"{id}.modulus", 2 * I / h_mm, "mm**3"),
        given(f"{id}.weak_inertia", h_mm * t_mm**3 / 12, "mm**4"),
        strengths(catalog, STRUCTURAL, min(h_mm, t_mm)),
    )


@rule("M", source=sources.STATICS)
def mid_span_moment(*, F: Force, L: Length, N: Force, e: Length) -> Moment:
    """Moment from a load at mid-span and an axial force that is off centre"""
    return F * L / 4 + N * e


@rule("λ", source=sources.MEMBERS)
def strut_slenderness(*, L_cr: Length, A: Area, I: SecondMoment, f_y: Stress, E: Stress) -> Ratio:
    """Relative slenderness in compression"""
    return L_cr / pi * sqrt(A * f_y / (E * I))


@rule("M_cr", source=sources.ELASTICITY)
def critical_moment(
    *, E: Stress, I_z: SecondMoment, I_t: SecondMoment, I_w: Warping, L: Length, h: Length
) -> Moment:
    """Critical moment of lateral-torsional buckling, with a load on the flange at mid-span"""
    return (
        1.35
        * pi**2
        * E
        * I_z
        / L**2
        * (sqrt(I_w / I_z + L**2 * I_t / (2.6 * pi**2 * I_z) + (0.315 * h) ** 2) - 0.315 * h)
    )


@rule("M_cr", source=sources.ELASTICITY)
def flat_critical_moment(*, E: Stress, I_z: SecondMoment, L: Length) -> Moment:
    """Critical moment of lateral-torsional buckling of a plate on edge, of effective length L"""
    return 2 * pi * E * I_z / (sqrt(2.6) * L)


@rule("λ_LT", source=sources.MEMBERS)
def beam_slenderness(*, W: Modulus, f_y: Stress, M_cr: Moment) -> Ratio:
    """Relative slenderness for lateral-torsional buckling"""
    return sqrt(W * f_y / M_cr)


@rule("Φ", source=sources.MEMBERS)
def buckling_term(*, alpha: Ratio, lam: Ratio) -> Ratio:
    """Auxiliary term of the buckling curve"""
    return 0.5 * (1 + alpha * (lam - 0.2) + lam**2)


@rule("χ", source=sources.MEMBERS)
def buckling_reduction(*, Phi: Ratio, lam: Ratio) -> Ratio:
    """Share of the yield strength that buckling leaves"""
    return min(1, 1 / (Phi + sqrt(Phi**2 - lam**2)))


@rule("σ", source=sources.MEMBERS)
def member_stress(*, N: Force, A: Area, M: Moment, W: Modulus) -> Stress:
    """Stress from axial force and bending"""
    return N / A + M / W


@rule("σ_b", source=sources.MEMBERS)
def buckling_stress(
    *, N: Force, A: Area, chi: Ratio, M: Moment, W: Modulus, chi_LT: Ratio, f_y: Stress
) -> Stress:
    """Stress with buckling; the bending term grows with the axial force's share"""
    return N / (chi * A) + M / (chi_LT * W) * (1 + 0.6 * N / (chi * A * f_y))


@rule("σ", source=sources.ELASTICITY)
def box_stress(
    *, N: Force, A: Area, M_y: Moment, M_z: Moment, W: Modulus, T: Moment, W_t: Modulus, V: Force
) -> Stress:
    """Equivalent stress in a square hollow section, with every action at its greatest"""
    return sqrt((N / A + (M_y + M_z) / W) ** 2 + 3 * (T / W_t + 2.25 * V / A) ** 2)


@rule("σ", source=sources.ELASTICITY)
def bent_box_stress(*, M: Moment, W: Modulus, V: Force, A: Area) -> Stress:
    """Equivalent stress in a hollow section on edge, whose webs are half its area or more"""
    return sqrt((M / W) ** 2 + 3 * (2.25 * V / A) ** 2)


@rule("σ_z", source=sources.RUNWAYS)
def web_stress(*, F: Force, b: Length, t_w: Length, t_f: Length, r: Length) -> Stress:
    """Elastic stress at the root of a web, under a wheel that runs on a width b of the flange"""
    return F / (t_w * (3.25 * (b * t_f**3 / (12 * t_w)) ** (1 / 3) + 2 * r))


@rule("N_Rd", source=sources.JOINTS)
def chord_face_resistance(*, f_y: Stress, t: Length, beta: Ratio, eta: Ratio) -> Force:
    """Force at which a hollow section's face yields under a member that ends on it"""
    return f_y * t**2 / (1 - beta) * (2 * eta + 4 * sqrt(1 - beta))


@rule("δ", source=sources.ELASTICITY)
def mid_span_deflection(*, F: Force, L: Length, E: Stress, I: SecondMoment) -> Length:
    """Deflection under a load at mid-span"""
    return F * L**3 / (48 * E * I)


@rule("δ", source=sources.ELASTICITY)
def four_point_deflection(*, F: Force, a: Length, L: Length, E: Stress, I: SecondMoment) -> Length:
    """Deflection under each of two loads that lie a from the supports"""
    return F * a**2 * (3 * L - 4 * a) / (6 * E * I)


@rule("δ", source=sources.ELASTICITY)
def cantilever_deflection(*, F: Force, L: Length, E: Stress, I: SecondMoment) -> Length:
    """Deflection of a cantilever's loaded end"""
    return F * L**3 / (3 * E * I)


@rule("δ", source=sources.ELASTICITY)
def overhang_deflection(*, M: Moment, c: Length, L: Length, E: Stress, I: SecondMoment) -> Length:
    """Deflection of an overhang c, or of the span L, whichever a moment M bends further"""
    return M * max(c * (c + L) / 3, L**2 / 12) / (E * I)


@rule("δ_al", source=sources.OWN)
def allowed_deflection(*, L: Length, n: Ratio) -> Length:
    """Deflection allowed, as a fraction of a length"""
    return L / n


def reduction(calc: Calc, id: str, slenderness: Value) -> Value:
    Phi = calc.let(f"{id}_term", buckling_term, alpha=IMPERFECTION, lam=slenderness)
    return calc.let(id, buckling_reduction, Phi=Phi, lam=slenderness)


def lateral_torsional_reduction(calc: Calc, id: str, member: Profile, M_cr: Value) -> Value:
    f_y = member.steel.f_y
    lam = calc.let(f"{id}.tipping_slenderness", beam_slenderness, W=member.W, f_y=f_y, M_cr=M_cr)
    return reduction(calc, f"{id}.tipping_reduction", lam)


def check_member(
    calc: Calc,
    id: str,
    member: Profile,
    *,
    N: Value = NO_FORCE,
    M: Value = NO_MOMENT,
    buckling_length: Value | None = None,
    chi_LT: Value = WHOLE,
    fatigue_load: FatigueLoad | None = None,
) -> None:
    """Check strength with buckling about the weak axis, and fatigue at welded attachments."""
    A, W, steel, chi = member.A, member.W, member.steel, WHOLE
    if buckling_length:
        lam = calc.let(
            f"{id}.slenderness",
            strut_slenderness,
            L_cr=buckling_length,
            A=A,
            I=member.I_z,
            f_y=steel.f_y,
            E=steel.E,
        )
        chi = reduction(calc, f"{id}.buckling_reduction", lam)
    sigma_b = calc.let(
        f"{id}.buckling_stress",
        buckling_stress,
        N=N,
        A=A,
        chi=chi,
        M=M,
        W=W,
        chi_LT=chi_LT,
        f_y=steel.f_y,
    )
    check_yield(calc, f"{id}.strength", sigma_b, steel)
    if fatigue_load:
        sigma = calc.let(f"{id}.stress", member_stress, N=N, A=A, M=M, W=W)
        check_fatigue(calc, id, sigma, fatigue_load, WELDED_MEMBER)


def check_deflection(calc: Calc, id: str, deflection: Value, *, of: Value, over: Value) -> None:
    limit = calc.let(f"{id}.deflection_allowed", allowed_deflection, L=of, n=over)
    calc.check(f"{id}.stiffness", demand=deflection, capacity=limit, source=sources.OWN)


def check_chord_face(
    calc: Calc,
    catalog: Catalog,
    id: str,
    chord: HollowSection,
    *,
    force: Value,
    across_mm: float,
    along_mm: float,
) -> None:
    """A member ends on a chord in tension. One nearly as wide counts as 0.85 of its width."""
    f_y = profile(catalog, chord).steel.f_y
    beta = given(f"{id}_width_ratio", min(across_mm / chord.b_mm, 0.85))
    N_Rd = calc.let(
        f"{id}_resistance",
        chord_face_resistance,
        f_y=f_y,
        t=given(f"{chord.designation}.wall", chord.t_mm, "mm"),
        beta=beta,
        eta=given(f"{id}_length_ratio", min(along_mm / chord.b_mm, 1)),
    )
    calc.check(id, demand=force, capacity=N_Rd, source=sources.JOINTS)
