"""Channels: lateral-torsional buckling, biaxial bending, and bolts through the web."""

from __future__ import annotations

from math import pi, sqrt

from hoistwright.calc import Calc, Value, given, rule
from hoistwright.calc.units import Area, Force, Length, Modulus, Moment, SecondMoment, Stress
from hoistwright.catalog.rows import Channel
from hoistwright.checks import sources
from hoistwright.checks.beam import Profile, lateral_torsional_reduction
from hoistwright.checks.statics import mm


@rule("I_t", source=sources.ELASTICITY)
def channel_torsion_constant(*, h: Length, b: Length, t_w: Length, t_f: Length) -> SecondMoment:
    """Torsion constant of three thin plates; taper and root radii only add to it"""
    return (2 * b * t_f**3 + (h - 2 * t_f) * t_w**3) / 3


@rule("M_cr", source=sources.ELASTICITY)
def open_critical_moment(*, E: Stress, I_z: SecondMoment, I_t: SecondMoment, L: Length) -> Moment:
    """Critical uniform moment of lateral-torsional buckling between forks, without warping"""
    return pi * E * sqrt(I_z * I_t / 2.6) / L


@rule("σ", source=sources.ELASTICITY)
def biaxial_stress(
    *, N: Force, A: Area, M_y: Moment, W_y: Modulus, M_z: Moment, W_z: Modulus
) -> Stress:
    """Stress from axial force and bending both ways"""
    return N / A + M_y / W_y + M_z / W_z


@rule("F_v", source=sources.STATICS)
def corner_bolt_shear(*, V: Force, M: Moment, x: Length, z: Length) -> Force:
    """Shear on the worst of four bolts at (±x, ±z), from a force along z and a moment"""
    return sqrt((V / 4 + M * x / (4 * (x**2 + z**2))) ** 2 + (M * z / (4 * (x**2 + z**2))) ** 2)


@rule("N_Rd", source=sources.OWN)
def plate_pull_resistance(*, f_y: Stress, t: Length) -> Force:
    """Pull at which a plate with hinged edges yields in a fan round it"""
    return pi * f_y * t**2 / 2


def lateral_torsional_channel(
    calc: Calc, id: str, section: Channel, member: Profile, L: Value
) -> Value:
    """Return the reduction for lateral-torsional buckling, between restraints `L` apart."""
    name = section.designation
    I_t = calc.let(
        f"{id}.torsion_constant",
        channel_torsion_constant,
        h=mm(f"{name}.depth", section.h_mm),
        b=mm(f"{name}.width", section.b_mm),
        t_w=mm(f"{name}.web", section.tw_mm),
        t_f=mm(f"{name}.flange", section.tf_mm),
    )
    E = member.steel.E
    M_cr = calc.let(
        f"{id}.critical_moment", open_critical_moment, E=E, I_z=member.I_z, I_t=I_t, L=L
    )
    return lateral_torsional_reduction(calc, id, member, M_cr)


def weak_modulus(section: Channel) -> Value:
    return given(f"{section.designation}.weak_modulus", section.wel_z_cm3, "cm**3")
