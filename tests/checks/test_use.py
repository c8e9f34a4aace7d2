"""Hours, lifts and spectra, against days of work that are counted out."""

import random

import numpy as np
from pytest import approx

from hoistwright.checks import use
from hoistwright.checks.crane_loads import slewed_mass
from hoistwright.checks.drive import line_torque


def test_a_lift_goes_up_and_down():
    # 3 m at 6 m/min take half a minute each way, so an hour holds 60 lifts.
    assert use.time_for_lifts(N=60, h=3, v=0.1) == approx(3600)
    assert use.lifts_in_time(T=3600, v=0.1, h=3) == approx(60)


def test_no_day_of_payloads_gives_more_with_the_dead_load_than_a_constant_one():
    draw = random.Random(1)
    for _ in range(200):
        payloads = np.array([1000 * draw.random() ** draw.choice((1, 4)) for _ in range(20)])
        k, true = np.mean((payloads / 1000) ** 3), np.mean(((payloads + 500) / 1500) ** 3)
        assert true <= use.spectrum_with_dead_load(k=k, Q=1000, m=500)
    # Half the load on a deck of half the load is two thirds of all.
    assert use.spectrum_with_dead_load(k=0.125, Q=1000, m=500) == approx(8 / 27)


def test_lifts_that_come_back_empty_carry_twice_the_spectrum_of_the_hours():
    up, down = np.array([1, 0.5, 0.5, 0.2]), np.zeros(4)
    assert use.lift_spectrum(k=np.mean(np.r_[up, down] ** 3)) == approx(np.mean(up**3))
    assert use.lift_spectrum(k=1) == 1


def test_bearings_last_four_times_the_hours_at_full_load():
    assert use.bearing_life(k_m=0.25, T=10_000, L_g=6300) == 10_000
    assert use.bearing_life(k_m=0.25, T=5000, L_g=6300) == 6300


def test_the_harsher_of_motor_and_brake_reaches_the_gear_units_output():
    # A brake of 40 N·m behind a ratio of 30 holds 1200 N·m, and such a motor gives as much.
    assert line_torque(gamma_x=1.1, i_g=30, T_m=20, T_b=40) == approx(1320)
    assert line_torque(gamma_x=1.1, i_g=30, T_m=40, T_b=20) == approx(1320)


def test_a_jibs_own_moment_counts_as_a_mass_at_the_hook():
    assert slewed_mass(m=20, M_g=9810, g=9.81, a=4) == approx(270)
