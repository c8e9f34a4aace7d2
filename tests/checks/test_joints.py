"""Bolts, welds, keys and fatigue against published tables and first principles."""

from math import pi

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq, minimize_scalar

from hoistwright.calc import Calc, Check, given
from hoistwright.catalog import standard_catalog
from hoistwright.checks import axle, beam, bearing, bolt, shaft, steel, weld

CATALOG = standard_catalog()


def usage(thread, grade, tension_kn=0, shear_kn=0):
    calc = Calc()
    bolt.check_bolt(
        calc,
        "bolt",
        CATALOG.fastener(thread),
        CATALOG.bolt_class(grade),
        tension=given("tension", tension_kn, "kN"),
        shear=given("shear", shear_kn, "kN"),
    )
    (check,) = (entry for entry in calc.entries if isinstance(entry, Check))
    return check.utilisation


# The resistances in kN are those of ArcelorMittal's Orange Book, "Bolt resistances".
@pytest.mark.parametrize(("thread", "kn"), [("M12", 24.3), ("M20", 70.6), ("M30", 162)])
def test_bolt_in_tension(thread, kn):
    assert usage(thread, "4.6", tension_kn=kn) == approx(1, abs=0.004)


# The cold-worked classes and 10.9 shear at half their tensile strength: by hand for M20, whose
# 245 mm² over 1.25 make 196 mm², 4.8 bears 200 MPa, 5.8 250 MPa and 6.8 300 MPa; 5.6 bears 300 MPa.
@pytest.mark.parametrize(
    ("thread", "grade", "kn"),
    [
        ("M20", "4.6", 47.0),
        ("M20", "4.8", 39.2),
        ("M20", "5.6", 58.8),
        ("M20", "5.8", 49.0),
        ("M20", "6.8", 58.8),
        ("M16", "8.8", 60.3),
        ("M20", "8.8", 94.1),
        ("M16", "10.9", 62.8),
        ("M20", "10.9", 98),
        ("M24", "10.9", 141),
    ],
)
def test_bolt_in_shear(thread, grade, kn):
    assert usage(thread, grade, shear_kn=kn) == approx(1, abs=0.004)


def test_a_bolt_at_its_full_tension_has_two_sevenths_of_its_shear_left():
    # Tension counts at 1/1.4 beside shear. Class 10.9 bears 2.5 times the tension of class 4.6.
    m20 = {"F_t": 2.5 * 70.6e3, "alpha": 0.5, "f_ub": 1000e6, "A_s": 245e-6}
    assert bolt.bolt_usage(F_v=98e3 * 2 / 7, **m20) == approx(1, abs=0.004)
    assert bolt.bolt_usage(F_v=98e3 * 3 / 7, **m20) > 1.1


@pytest.mark.parametrize("pull", [10, 35, 60])
def test_a_tightened_screw_against_two_springs(pull):
    # Screw and plates are equally stiff, and 20 is left of the preload. Plates can't pull.
    opening = brentq(lambda x: 20 + x - max(20 - x, 0) - pull, 0, 100)
    assert bolt.added_bolt_force(F=pull, Phi=0.5, k=0.8, F_V=25) == approx(opening)


def test_a_tightened_screw_in_fatigue():
    # M16 has 157 mm², so category 50 lets its force rise by 7.85 kN: half of half of 31.4 kN.
    calc = Calc(factors={"steel.fatigue_factor": given("factor", 1)})
    fatigue_load = steel.FatigueLoad(given("share", 0.5), given("cycles", 2e6))
    screw, grade = CATALOG.fastener("M16"), CATALOG.bolt_class("8.8")
    bolt.check_screw_fatigue(calc, "screw", screw, grade, given("pull", 31.4, "kN"), fatigue_load)
    assert calc.entries[-1].utilisation == approx(1, abs=0.004)


def test_an_anchor_on_grout_bears_half_a_bolts_shear():
    # Public base plate programs rate M24 in class 8.8 at 0.248 · 800 MPa · 353 mm² / 1.25.
    alpha_b = bolt.anchor_shear_factor(f_yb=640e6, f_0=bolt.ANCHOR_REFERENCE)
    m24 = {"alpha": alpha_b, "f_ub": 800e6, "A_s": 353e-6}
    assert bolt.bolt_usage(F_t=0, F_v=56.03e3, **m24) == approx(1, abs=0.001)
    assert bolt.bolt_usage(F_t=203e3, F_v=0, **m24) == approx(1, abs=0.004)
    assert bolt.bolt_usage(F_t=203e3, F_v=56.03e3 * 2 / 7, **m24) == approx(1, abs=0.004)


@pytest.mark.parametrize(
    ("M", "T", "V", "excess"),
    [(500, 0, 0, 1), (0, 800, 0, 1), (0, 0, 2e4, 1), (0, 800, 2e4, 1), (500, 800, 2e4, 1.25)],
)
def test_weld_round_a_circle_against_a_sum_over_its_length(M, T, V, excess):
    d, a = 0.06, 0.004
    angle = np.arange(720) * 2 * pi / 720
    x, y, area = d / 2 * np.cos(angle), d / 2 * np.sin(angle), 2 * pi * d * a / 720  # two welds
    normal = M * y / np.sum(y**2 * area)
    along = T * (d / 2) / np.sum((x**2 + y**2) * area) + V * x / np.sum(x**2 / (d / 2) * area)
    exact = np.hypot(normal, along).max()
    assert 1 - 1e-9 < weld.ring_weld_stress(M=M, T=T, V=V, n=2, d=d, a=a) / exact < excess + 1e-9


@pytest.mark.parametrize(("V", "T", "excess"), [(2e4, 0, 1), (0, 900, 1), (2e4, 900, 1.2)])
def test_weld_round_a_lap_against_a_sum_over_its_length(V, T, excess):
    h, b, a = 0.12, 0.06, 0.004
    corners = np.array([1 + 1j, -1 + 1j, -1 - 1j, 1 - 1j, 1 + 1j])
    corners = corners.real * b / 2 + 1j * corners.imag * h / 2
    lengths = np.cumsum([0, b, h, b, h])
    points = np.interp(np.linspace(0, lengths[-1], 3600, endpoint=False), lengths, corners)
    area = a * lengths[-1]
    stress = 1j * V / area + 1j * points * T / (np.mean(abs(points) ** 2) * area)
    ratio = weld.lap_weld_stress(V=V, T=T, h=h, b=b, a=a) / abs(stress).max()
    assert 0.9999 < ratio < excess + 0.0001


@pytest.mark.parametrize(("across", "along"), [(0.04, 0.04), (0.07, 0.05), (0.085, 0.1)])
def test_face_of_a_hollow_section_against_its_yield_lines(across, along):
    b, t, f_y = 0.1, 0.005, 355e6
    side = (b - across) / 2

    def force(end):
        """For a unit sink, each of four slopes turns a sagging and a hogging hinge."""
        return f_y * t**2 / 4 * 2 * (2 * (along + 2 * end) / side + 2 * b / end)

    least = minimize_scalar(force, bounds=(0.001, b), options={"xatol": 1e-9}).fun
    resistance = beam.chord_face_resistance(f_y=f_y, t=t, beta=across / b, eta=along / b)
    assert resistance == approx(least)


def test_key():
    # 14 × 9 in a Ø50 shaft, 5.5 deep: 875 N·m is 35 kN at the shaft's surface, on a 3.5 mm flank.
    key = {"T": 875, "d": 0.05, "h": 0.009, "t_1": 0.0055, "b": 0.014}
    assert shaft.key_pressure(l=0.064, **key) == approx(200e6)  # 50 mm between its round ends
    assert shaft.key_pressure(l=0.2, **key) == approx(153.8e6, abs=0.05e6)  # 65 mm bears


def test_a_keys_flank_stays_elastic_unless_its_peaks_are_rare():
    steady, rare = (shaft.allowed_key_pressure(f_y=300, f_L=f_L) for f_L in (1, 1.3))
    assert steady < 300 < rare == approx(1.3 * steady)


def test_pulsating_strength_lies_on_goodmans_line():
    peak = axle.pulsating_strength(sigma_w=235, f_u=470)
    amplitude = mean = peak / 2
    assert amplitude == approx(np.interp(mean, [0, 470], [235, 0]))


def test_fatigue_curve():
    def allowed(N, gamma_Mf=1):
        return steel.allowed_stress_range(sigma_C=71, N=N, gamma_Mf=gamma_Mf)

    assert allowed(2e6) == approx(71)  # what a detail category means
    assert allowed(2e6 / 8) == approx(2 * 71)  # a slope of 3
    assert allowed(1e9) == allowed(5e6) < allowed(4.9e6)
    assert allowed(2e6, gamma_Mf=1.42) == approx(50)


def test_a_dynamic_rating_is_the_load_borne_for_a_million_turns():
    def rating(turns):
        return bearing.least_dynamic_rating(P=5e3, n=2 * pi, L_h=turns, p=3)  # a turn a second

    assert (rating(1e6), rating(8e6)) == approx((5e3, 10e3))
