"""Buckling against energy solutions and the first yield of a bowed strut."""

from math import pi

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq

from hoistwright.calc import Calc, Check, given
from hoistwright.catalog import standard_catalog
from hoistwright.checks import beam

E, G = 210e9, 210e9 / 2.6


def reduction(lam, alpha=0.49):
    return beam.buckling_reduction(Phi=beam.buckling_term(alpha=alpha, lam=lam), lam=lam)


def test_published_column():
    # CHS 244.5 × 10 in S355, 4 m long, on curve a: 0.8778 in the verification suite of the
    # program XC (verif/tests/materials/ec3/test_buckling_resistance_02.py).
    lam = beam.strut_slenderness(L_cr=4, A=73.7e-4, I=5073e-8, f_y=355e6, E=E)
    assert reduction(lam, alpha=0.21) == approx(0.8778, abs=0.0005)


def bowed_strut_stress(n, lam, m=0, alpha=0.49):
    """Over yield: direct stress n, with bending m and an initial bow that the force amplifies."""
    return n + (n * alpha * (lam - 0.2) + m) / (1 - n * lam**2)


@pytest.mark.parametrize("lam", [0.3, 0.5, 1, 1.5, 3])
def test_buckling_curve_is_the_first_yield_of_a_bowed_strut(lam):
    n = brentq(lambda n: bowed_strut_stress(n, lam) - 1, 0, min(1, 0.9999 / lam**2))
    assert reduction(lam) == approx(n)


def test_a_stocky_strut_reaches_yield_and_no_more():
    assert [reduction(lam) for lam in (0, 0.1, 0.2)] == approx([1, 1, 1])


@pytest.mark.parametrize("lam", [0.5, 1, 2])
@pytest.mark.parametrize("share", [0, 0.3, 0.7, 1])
def test_compression_with_bending_is_used_up_near_first_yield(lam, share):
    chi = reduction(lam)

    def spare(m):
        return 1 - beam.buckling_stress(N=share * chi, A=1, chi=chi, M=m, W=1, chi_LT=1, f_y=1)

    # The standard's interaction is a fit, so it may pass first yield by a few per cent.
    assert 0.85 < bowed_strut_stress(share * chi, lam, brentq(spare, -0.1, 1.1)) < 1.04


def buckling_moment(L, I_z, I_t, I_w=0, height=0, uniform=False):
    """By Ritz's method, for a beam on fork supports: a load at mid-span, or a uniform moment."""
    x = np.linspace(0, L, 2001)
    k = np.arange(1, 20, 2) * pi / L
    twist, at_load = np.sin(np.outer(k, x)), np.sin(k * L / 2)
    shape = np.ones_like(x) if uniform else 1 - abs(2 * x / L - 1)
    stiffness = np.diag((G * I_t * k**2 + E * I_w * k**4) * L / 2)
    sideways = np.trapezoid(twist[:, None] * twist * shape**2, x) / (E * I_z)
    lowering = 4 / L * height * np.outer(at_load, at_load)

    def least_stiffness(M):
        return np.linalg.eigvalsh(stiffness - M**2 * sideways - M * lowering)[0]

    return brentq(least_stiffness, 0, 1e9)


def i_section(name):
    row = next(row for row in standard_catalog().beams if row.designation == name)
    return row, {"I_z": row.iz_cm4 * 1e-8, "I_t": row.it_cm4 * 1e-8, "I_w": row.iw_cm6 * 1e-12}


@pytest.mark.parametrize(("name", "L"), [("IPE100", 1), ("IPE200", 1.6), ("IPE300", 5)])
def test_i_beam_loaded_on_its_flange(name, L):
    row, constants = i_section(name)
    h = row.h_mm / 1000
    exact = buckling_moment(L, height=h / 2, **constants)
    assert 0.9 * exact < beam.critical_moment(E=E, L=L, h=h, **constants) <= exact


def test_plate_on_edge():
    h, t, L = 0.12, 0.01, 0.5
    I_z = h * t**3 / 12
    exact = buckling_moment(L, I_z, I_t=h * t**3 / 3, uniform=True)
    assert beam.flat_critical_moment(E=E, I_z=I_z, L=L) == approx(exact)


def test_a_very_slender_beam_bears_nearly_its_critical_moment():
    W, f_y, M_cr = 2e-4, 355e6, 100
    lam = beam.beam_slenderness(W=W, f_y=f_y, M_cr=M_cr)
    chi_LT = reduction(lam)
    stress = beam.buckling_stress(N=0, A=1, chi=1, M=M_cr, W=W, chi_LT=chi_LT, f_y=f_y)
    assert 1 < stress / f_y < 1.03


def test_a_member_buckles_about_its_weak_axis():
    row, constants = i_section("IPE200")
    calc, L = Calc(), 20
    euler_n = pi**2 * E * constants["I_z"] / L**2
    member = beam.profile(standard_catalog(), row)
    beam.check_member(
        calc, "post", member, N=given("N", euler_n, "N"), buckling_length=given("L", L, "m")
    )
    (check,) = (entry for entry in calc.entries if isinstance(entry, Check))
    assert 1 < check.utilisation < 1.05
