"""Fatigue of a turning shaft at one notch, for unlimited life, by nominal stresses."""

from __future__ import annotations

from math import exp, log, pi, sqrt
from typing import Literal, NamedTuple

from hoistwright.calc import Calc, Value, given, rule
from hoistwright.calc.units import Length, Moment, Ratio, Stress
from hoistwright.checks import sources
from hoistwright.checks.statics import mm
from hoistwright.checks.steel import Strengths

NOTCHES = "DIN 743-2"
GOODMAN = "Goodman's line"
_DOUBT = "notch, size and surface factors of shafts"

# The sheet of a turned part allows corners of R0.4 and Ra 6.3, which is about Rz 25.
CORNER = mm("notch.radius", 0.4)
ROUGHNESS = given("notch.roughness_um", 25, unconfirmed=_DOUBT)
MILLIMETRE, MEGAPASCAL = mm("1 mm", 1), given("1 MPa", 1, "MPa")
SPECIMEN, TESTED_JOINT = mm("notch.specimen", 7.5), mm("notch.tested_joint", 40)
BENDING_GRADIENT, TORSION_GRADIENT = given("2.3", 2.3), given("1.15", 1.15)
PLAIN = given("notch.none", 1)
TESTED_GROOVE = mm("notch.tested_groove", 30)
# The factor at 1000 MPa, its power of the strength, and the share of it in torsion.
JOINTS = {
    kind: [given(f"{kind}.{name}", n, unconfirmed=_DOUBT) for name, n in figures.items()]
    for kind, figures in {
        "keyway": {"factor": 3.0, "power": 0.38, "torsion_share": 0.65},
        "fit": {"factor": 2.7, "power": 0.43, "torsion_share": 0.65},
    }.items()
}


class Notch(NamedTuple):
    """`d` is the shaft's diameter there, and `D` the greater one of a shoulder or a groove."""

    kind: Literal["shoulder", "keyway", "fit", "groove", "plain"]
    d: Value
    D: Value
    groove_width: Value = CORNER


class _NotchFactors(NamedTuple):
    bending: Value
    torsion: Value


class Cycle(NamedTuple):
    """Amplitudes and means of the bending moment and the torque."""

    M_a: Value
    M_m: Value
    T_a: Value
    T_m: Value


@rule("α_σ", source=NOTCHES)
def shoulder_in_bending(*, D: Length, d: Length, r: Length) -> Ratio:
    """Stress concentration of a shoulder in bending"""
    return 1 + 1 / sqrt(
        1.24 * r / (D - d) + 11.6 * r / d * (1 + 2 * r / d) ** 2 + 1.6 * (r / (D - d)) ** 3 * d / D
    )


@rule("α_τ", source=NOTCHES)
def shoulder_in_torsion(*, D: Length, d: Length, r: Length) -> Ratio:
    """Stress concentration of a shoulder in torsion"""
    return 1 + 1 / sqrt(
        6.8 * r / (D - d) + 38 * r / d * (1 + 2 * r / d) ** 2 + 4 * (r / (D - d)) ** 2 * d / D
    )


@rule("β", source=NOTCHES)
def supported_notch(
    *, alpha: Ratio, k: Ratio, r: Length, f_y: Stress, l_1: Length, s_1: Stress
) -> Ratio:
    """Fatigue notch factor, where the stress falls by k / r of itself into the steel"""
    return max(alpha / (1 + sqrt(k * l_1 / r) * exp(-log(10) * (0.33 + f_y / (712 * s_1)))), 1.0)


@rule("β", source=NOTCHES)
def joint_notch(*, beta_0: Ratio, e: Ratio, f_u: Stress, s_1: Stress) -> Ratio:
    """Fatigue notch factor beneath a hub in bending, as tested"""
    return beta_0 * exp(e * log(f_u / (1000 * s_1)))


@rule("ρ", source=NOTCHES)
def grain_radius(*, f_y: Stress, l_1: Length, s_1: Stress) -> Length:
    """Radius that the steel's grain gives to a sharp corner"""
    return l_1 * exp(-log(10) * (0.514 + 0.00152 * f_y / s_1))


@rule("k_m", source=NOTCHES)
def narrow_groove(*, m: Length, D: Length, d: Length) -> Ratio:
    """Rise of a groove's notch factor where its corners lie close together"""
    return max(1.08 * exp(-0.2 * log(2 * m / (D - d))), 1.0)


@rule("β", source=NOTCHES)
def groove_in_bending(*, k_m: Ratio, D: Length, d: Length, rho: Length) -> Ratio:
    """Fatigue notch factor of a circlip's groove with sharp corners in bending, as tested"""
    return min(0.9 * k_m * (1.14 + 1.08 * sqrt((D - d) / (5.8 * rho))), 4.0)


@rule("β_τ", source=NOTCHES)
def groove_in_torsion(*, k_m: Ratio, D: Length, d: Length, rho: Length) -> Ratio:
    """Fatigue notch factor of a circlip's groove with sharp corners in torsion, as tested"""
    return min(k_m * (1.48 + 0.45 * sqrt((D - d) / (2 * rho))), 2.5)


@rule("β", source=NOTCHES)
def resized_notch(*, beta: Ratio, d: Length, d_t: Length, d_0: Length) -> Ratio:
    """A tested notch factor at another diameter"""
    return (
        beta
        * (1 - 0.2 * log(beta) / log(10) * log(d_t / d_0) / log(20))
        / (1 - 0.2 * log(beta) / log(10) * log(d / d_0) / log(20))
    )


@rule("β_τ", source=NOTCHES)
def notch_in_torsion(*, k: Ratio, beta: Ratio) -> Ratio:
    """Fatigue notch factor beneath a hub in torsion"""
    return k * beta


@rule("K_2", source=NOTCHES)
def size_factor(*, d: Length, d_0: Length) -> Ratio:
    """Fatigue strength of a thick shaft, over that of the specimen"""
    return max(1 - 0.2 * log(d / d_0) / log(20), 0.8)


@rule("K_F", source=NOTCHES)
def surface_factor(*, R_z: Ratio, f_u: Stress, s_1: Stress) -> Ratio:
    """Fatigue strength at a roughness in micrometres, over that when polished"""
    return 1 - 0.22 * log(R_z) / log(10) * (log(f_u / (20 * s_1)) / log(10) - 1)


@rule("K", source=NOTCHES)
def total_notch(*, beta: Ratio, K_2: Ratio, K_F: Ratio) -> Ratio:
    """Notch, size and surface together"""
    return beta / K_2 + 1 / K_F - 1


@rule("σ_v", source=GOODMAN)
def notched_stress(*, K_b: Ratio, M: Moment, K_t: Ratio, T: Moment, d: Length) -> Stress:
    """Equivalent stress at a notch"""
    return 32 * sqrt((K_b * M) ** 2 + 0.75 * (K_t * T) ** 2) / (pi * d**3)


@rule("σ_a", source=GOODMAN)
def reversed_stress(*, sigma_a: Stress, sigma_m: Stress, sigma_w: Stress, f_u: Stress) -> Stress:
    """Reversed stress that does as much harm as an amplitude with its mean"""
    return sigma_a + sigma_m * sigma_w / f_u


def check_notch(calc: Calc, id: str, notch: Notch, cycle: Cycle, steel: Strengths) -> None:
    d, (bending, torsion) = notch.d, _notch_factors(calc, id, notch, steel)
    K_2 = calc.let(f"{id}.size_factor", size_factor, d=d, d_0=SPECIMEN)
    K_F = calc.let(
        f"{id}.surface_factor", surface_factor, R_z=ROUGHNESS, f_u=steel.f_u, s_1=MEGAPASCAL
    )
    K_b = calc.let(f"{id}.bending_factor", total_notch, beta=bending, K_2=K_2, K_F=K_F)
    K_t = calc.let(f"{id}.torsion_factor", total_notch, beta=torsion, K_2=K_2, K_F=K_F)
    M_a, M_m, T_a, T_m = cycle
    sigma = calc.let(
        f"{id}.stress",
        reversed_stress,
        sigma_a=calc.let(f"{id}.amplitude", notched_stress, K_b=K_b, M=M_a, K_t=K_t, T=T_a, d=d),
        sigma_m=calc.let(f"{id}.mean", notched_stress, K_b=PLAIN, M=M_m, K_t=PLAIN, T=T_m, d=d),
        sigma_w=steel.sigma_w,
        f_u=steel.f_u,
    )
    S = calc.factors["shaft.fatigue_safety"]
    allowed = calc.let(
        f"{id}.stress_allowed",
        steel.sigma_w / S,
        "σ_al",
        "Reversed stress allowed at the shaft's notch",
        source=sources.HANDBOOK,
    )
    calc.check(f"{id}.fatigue", demand=sigma, capacity=allowed, source=f"{NOTCHES}, {GOODMAN}")


def _notch_factors(calc: Calc, id: str, notch: Notch, steel: Strengths) -> _NotchFactors:
    kind, d, D, _ = notch
    if kind == "plain":
        return _NotchFactors(PLAIN, PLAIN)
    if kind == "groove":
        return _groove_factors(calc, id, notch, steel)
    if kind == "shoulder":
        bending, torsion = (
            calc.let(
                f"{id}.{name}_notch",
                supported_notch,
                alpha=calc.let(f"{id}.{name}_concentration", peak, D=D, d=d, r=CORNER),
                k=gradient,
                r=CORNER,
                f_y=steel.f_y,
                l_1=MILLIMETRE,
                s_1=MEGAPASCAL,
            )
            for name, peak, gradient in (
                ("bending", shoulder_in_bending, BENDING_GRADIENT),
                ("torsion", shoulder_in_torsion, TORSION_GRADIENT),
            )
        )
        return _NotchFactors(bending, torsion)
    beta_0, e, share = JOINTS[kind]
    tested = calc.let(
        f"{id}.tested_notch", joint_notch, beta_0=beta_0, e=e, f_u=steel.f_u, s_1=MEGAPASCAL
    )
    beta = calc.let(
        f"{id}.bending_notch", resized_notch, beta=tested, d=d, d_t=TESTED_JOINT, d_0=SPECIMEN
    )
    return _NotchFactors(
        beta, calc.let(f"{id}.torsion_notch", notch_in_torsion, k=share, beta=beta)
    )


def _groove_factors(calc: Calc, id: str, notch: Notch, steel: Strengths) -> _NotchFactors:
    _, d, D, m = notch
    rho = calc.let(
        f"{id}.grain_radius", grain_radius, f_y=steel.f_y, l_1=MILLIMETRE, s_1=MEGAPASCAL
    )
    k_m = calc.let(f"{id}.narrowness", narrow_groove, m=m, D=D, d=d)
    bending, torsion = (
        calc.let(
            f"{id}.{name}_notch",
            resized_notch,
            beta=calc.let(f"{id}.tested_{name}_notch", tested, k_m=k_m, D=D, d=d, rho=rho),
            d=d,
            d_t=TESTED_GROOVE,
            d_0=SPECIMEN,
        )
        for name, tested in (("bending", groove_in_bending), ("torsion", groove_in_torsion))
    )
    return _NotchFactors(bending, torsion)
