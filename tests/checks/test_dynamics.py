"""Shock loads, starting and stopping against the equations of motion, integrated in time."""

from math import pi

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import solve_ivp

from hoistwright.checks import drive, emergency_stop, loads, use
from hoistwright.machines.jib_crane.sizing.end_stops import run_in_force

g, MASS = 9.81, 1800


def peak_rope_force(*, ropes, ratio, c, stretch, speed=0):
    """The deck hangs on `ratio` falls of each rope. A negative `stretch` is slack."""

    def force(sunk):
        return c * np.maximum(stretch + ratio * sunk, 0)

    def motion(_, state):
        return state[1], g - ropes * ratio * force(state[0]) / MASS

    path = solve_ivp(motion, (0, 0.5), (0, speed), max_step=5e-4)
    return force(path.y[0]).max()


@pytest.mark.parametrize(("ropes", "ratio"), [(2, 2), (1, 3)])
def test_the_drum_stops_dead_while_lowering(ropes, ratio):
    c, v, falls = 1.3e6, 0.15, ropes * ratio
    static = MASS * g / falls
    peak = peak_rope_force(ropes=ropes, ratio=ratio, c=c, stretch=static / c, speed=v)
    factor = loads.sudden_stop_factor(v=v, g=g, i=ratio, n=falls, c=c, m=MASS)
    assert factor == approx(peak / static, rel=0.001)


@pytest.mark.parametrize(
    ("rule", "swing_over_stretch"),
    [
        (loads.survivor_force, 0),
        (loads.survivor_force, 0.6),
        (loads.survivor_force, 1),
        (loads.slack_survivor_force, 1),
        (loads.slack_survivor_force, 4),
    ],
)
def test_one_of_two_ropes_breaks_and_the_rocker_swings_to_its_stop(rule, swing_over_stretch):
    c, F = 1.3e6, MASS * g / 4
    s = swing_over_stretch * F / c
    peak = peak_rope_force(ropes=1, ratio=2, c=c, stretch=F / c - s)
    assert rule(F=F, c=c, s=s) == approx(peak, rel=0.001)

    # The deck feels two falls of that force.
    factor = loads.design_load_factor(k_i=1, F_d=peak, F=F)
    assert factor == approx(2 * peak / (MASS * g))


def test_the_worst_case_with_whole_ropes_governs():
    def factor(gamma=1.5, k_test=1.25, phi_stop=1.2):
        return loads.intact_factor(
            gamma=gamma, gamma_x=1.1, psi=1.2, k_test=k_test, phi_stop=phi_stop
        )

    assert (factor(), factor(k_test=2), factor(phi_stop=3)) == approx((1.8, 2.64, 3.3))


# A motor at 150 rad/s lifts at 0.15 m/s.
N, V, I_T, J_MOTOR = 150, 0.15, 1000, 0.01
J = drive.inertia_at_motor(J_m=J_MOTOR, m=MASS, i_t=I_T)


def test_the_inertia_at_the_motor_stores_the_same_energy():
    turning, rising = 1.2 * J_MOTOR * N**2 / 2, MASS * V**2 / 2  # a fifth more for gears and drums
    assert approx(turning + rising) == J * N**2 / 2


def test_the_starting_torque_does_the_work_of_the_start():
    k, eta, t = 1.25, 0.88, 0.7
    T = drive.starting_torque(k=k, G=MASS * g, i_t=I_T, eta=eta, J=J, n=N, t=t)
    lifted, turned = V * t / 2, N * t / 2
    assert T * turned == approx(k * MASS * g * lifted / eta + J * N**2 / 2)


def test_motor_torque():
    # By the shop rule 9550 P/n, 3 kW at 1445 rpm is 19.83 N·m.
    assert drive.motor_torque(k=2, P=3e3, n=1445 * pi / 30) == approx(2 * 19.83, abs=0.01)


@pytest.mark.parametrize("delay", [0, 0.05, 0.1])
def test_after_a_power_cut_the_brake_stops_the_load_at_the_limit(delay):
    T_st, s = 15, 0.03
    a = emergency_stop.runaway(T_st=T_st, J=J, i_t=I_T)
    T = drive.stopping_torque(T_st=T_st, a=a, v=V, t=delay, s=s)

    def motion(t, state):
        return state[1], (T_st - (T if t >= delay else 0)) / J

    path = solve_ivp(motion, (0, 0.5), (0, N), max_step=1e-3, rtol=1e-8)
    assert path.y[0].max() / I_T == approx(s, rel=0.001)


def test_no_brake_will_do_if_the_load_is_past_the_limit_before_it_bites():
    assert drive.stopping_torque(T_st=15, a=1.1, v=V, t=0.3, s=0.03) > 1000 * 15


def test_counts_of_cycles():
    # In an hour at 6 m/min the deck covers 360 m, and a drum at 40 rpm turns 2400 times.
    assert use.lift_cycles(T=3600, v=0.1, H=0.75) == approx(480)
    assert loads.revolutions(T=3600, n=40 * pi / 30) == approx(2400)


def test_too_slow_is_as_far_off_as_too_fast():
    assert [drive.speed_deviation(v=v, v_0=8) for v in (7.2, 8.8)] == approx([0.1, 0.1])


def test_a_trolley_that_is_still_pulled_runs_into_its_buffer():
    pull, v, stiffness = 4e3, 0.3, 13_254 / 0.018  # 3 MPa on Ø75, at 18 mm

    def motion(_, state):
        return state[1], (pull - stiffness * state[0]) / MASS

    path = solve_ivp(motion, (0, 0.2), (pull / stiffness, v), max_step=2e-4)
    peak = run_in_force(F=pull, m=MASS, v=v, p=3e6, d=0.075, s=0.018)
    assert peak == approx(stiffness * path.y[0].max(), rel=1e-3)
