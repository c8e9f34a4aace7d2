"""An I beam's twist and lateral-torsional buckling, against Vlasov's and Prandtl's equations."""

from itertools import product
from math import sqrt

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import solve_ivp
from scipy.optimize import brentq

from hoistwright.checks import runway

E, G = 210e9, 210e9 / 2.6
# An I of three plates: flanges 170 × 12.7 whose middles lie 347 apart, and a web of 8
b, t_f, h, t_w = 0.17, 0.0127, 0.347, 0.008
I_f = t_f * b**3 / 12
I_w, I_t = I_f * h**2 / 2, (2 * b * t_f**3 + h * t_w**3) / 3
a, T = runway.warping_length(I_w=I_w, I_t=I_t), 2e3
# The derivatives of twist that vanish at an end
BUILT_IN, FORK = (0, 1), (0, 2)


def carried(state, length):
    """Twist, its first two derivatives and the torque, a length further on."""

    def rate(_, y):
        return [y[1], y[2], (G * I_t * y[1] - y[3]) / (E * I_w), 0]

    return solve_ivp(rate, (0, length), state, rtol=1e-10, atol=1e-14).y[:, -1]


def flange_moments(near, far, L, x):
    """At the near end and beneath a torque at x. Each flange is moved sideways by h/2 × twist."""
    unknown = [np.eye(4)[n] for n in range(4) if n not in near]
    ends = np.array([carried(state, L)[list(far)] for state in unknown]).T
    start = np.linalg.solve(ends, carried([0, 0, 0, T], L - x)[list(far)]) @ unknown
    return [abs(E * I_f * h / 2 * state[2]) for state in (start, carried(start, x))]


@pytest.mark.parametrize("L", [0.5, 2, 6])
def test_warping_at_the_root_of_a_cantilever(L):
    at_root, _ = flange_moments(BUILT_IN, (2, 3), L, L)
    assert runway.cantilever_flange_moment(T=T, a=a, L=L, h=h) == approx(at_root)


@pytest.mark.parametrize(("L", "x"), [(2, 1.6), (2, 0.7), (6, 1)])
def test_warping_at_the_root_of_a_beam_whose_end_is_tied(L, x):
    at_root, _ = flange_moments(BUILT_IN, FORK, L, x)
    assert runway.root_flange_moment(T=T, a=a, L=L, v=L - x, h=h) == approx(at_root)


@pytest.mark.parametrize("L", [1, 5])
def test_warping_beneath_the_trolley_is_greatest_in_the_middle_of_two_forks(L):
    bound = runway.span_flange_moment(T=T, a=a, L=L, h=h)
    assert bound == approx(flange_moments(FORK, FORK, L, L / 2)[1])
    assert all(flange_moments(BUILT_IN, FORK, L, n * L)[1] < bound for n in (0.2, 0.5, 0.6, 0.8))


def test_stress_at_the_worst_of_the_four_flange_tips():
    N, A, M_y, I_y, M_z, M_f = 26e3, 72.7e-4, 44e3, 16270e-8, 4e3, 1.2e3
    worst = max(
        N / A + M_y * z / I_y + (M_z / 2 + M_f * np.sign(z)) * y / I_f
        for y, z in product((-b / 2, b / 2), (-0.18, 0.18))
    )
    sideways = {"M_z": M_z, "M_f": M_f, "W_z": 2 * I_f / (b / 2)}
    assert runway.flange_tip_stress(N=N, A=A, M_y=M_y, W_y=I_y / 0.18, **sideways) == approx(worst)
    vertical = N / A + M_y * 0.18 / I_y
    assert runway.biaxial_buckling_stress(sigma_b=vertical, **sideways) == approx(worst)


def test_a_web_yields_when_shear_and_twist_reach_the_yield_strength_in_shear():
    # A strip 300 × 10: 300 kN give 100 MPa, and so does 1 kNm on its modulus b·t²/3.
    stress = runway.web_shear_stress(V=315e3, A_w=0.003, T=1e3, t=0.01, I_t=1e-7)
    assert stress == approx(355e6, abs=0.5e6)  # S355 yields at 205 MPa in shear


def test_a_cantilever_buckles_at_a_quarter_more_than_the_rule_even_with_no_warping():
    L, I_z = 4, 2 * I_f

    def root_twist(M):
        def rate(x, y):  # x runs from the loaded end, where no torque acts
            return [y[1], -((M * x / L) ** 2) / (E * I_z * G * I_t) * y[0]]

        return solve_ivp(rate, (0, L), [1, 0], rtol=1e-8).y[0, -1]

    critical = brentq(root_twist, 0, 6 * sqrt(E * I_z * G * I_t) / L)
    assert 1.25 < critical / runway.cantilever_critical_moment(E=E, I_z=I_z, I_t=I_t, L=L) < 1.3
