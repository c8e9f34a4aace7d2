"""The stop's factor, against rotor and load integrated as two masses on a rope."""

from itertools import product
from math import pi

import numpy as np
import pytest
from pytest import approx

from hoistwright.calc import Calc, given
from hoistwright.checks import emergency_stop as stop
from hoistwright.checks.loads import lift_off_factor
from two_masses import peak_factor

g = 9.81


def by_the_rules(*, m, rotor_kg, v, brake, delay):
    """A motor that turns one radian for each metre, so that torques are forces."""
    drive = stop.Stopping(
        v=given("v", v, "m/s"),
        i_t=given("i_t", 1, "1/m"),
        J=given("J", rotor_kg + m, "kg*m**2"),
        mass=given("m", m, "kg"),
        T_st=given("T_st", m * g, "N*m"),
        delay=given("t", delay, "s"),
    )
    return stop.stop_factor(Calc(), drive, given("T_b", brake * m * g, "N*m"))


@pytest.mark.parametrize(
    ("rotor_kg", "v", "brake", "delay"),
    list(product((1500, 5000, 15_000), (0.05, 0.27), (2, 4), (0.05, 0.2))),
)
def test_no_rope_and_no_direction_gives_more(rotor_kg, v, brake, delay):
    hoist = {"m": 1000, "rotor_kg": rotor_kg, "v": v, "brake": brake, "delay": delay}
    assert peak_factor(**hoist) <= 1.01 * by_the_rules(**hoist)


@pytest.mark.parametrize("rotor_kg", [1500, 3000, 5000, 10_000])
def test_some_rope_gives_nearly_as_much(rotor_kg):
    hoist = {"m": 1000, "rotor_kg": rotor_kg, "v": 0.2, "brake": 2.5, "delay": 0.1}
    assert peak_factor(**hoist) - 1 > 0.85 * (by_the_rules(**hoist) - 1)


def test_a_brake_twice_the_load_slows_it_as_fast_as_it_ran_away():
    drive = {"T_st": 12, "J": 0.02, "i_t": 600}
    assert stop.braked_deceleration(T_b=24, **drive) == approx(1) == stop.runaway(**drive)
    # The rotor's 0.02 kg·m² less the load's share count as 6200 kg at the hook.
    assert stop.mass_ratio(m=1000, J=0.02, i_t=600) == approx(1000 / 6200)


def test_two_steps_of_force_half_a_swing_apart_add_up():
    # The pull falls by 1, which swings it to -2. There it steps to +3, and so swings by 5 to +8.
    assert stop.lowering_swing(a=3, a_0=1) == 5
    assert stop.heavy_rotor_factor(a=3, A=5, g=10) == approx(1.8)


def test_a_light_rotor_halts_at_the_worst_moment_of_the_swing():
    a, A, r, phases = 2, 5, 1.5, np.linspace(0, pi, 20_001)
    # The load keeps its offset and its speed; on a rope that is held, that speed counts for more.
    swings = np.hypot(a + A * np.cos(phases), A * np.sin(phases) * np.sqrt(1 + r))
    assert stop.light_rotor_factor(a=a, A=A, r=r, g=g) == approx(1 + swings.max() / g)


def test_a_rising_load_swings_by_how_long_the_brake_bites():
    # 0.3 m/s fall to 0.2 in the delay, and then at 4 m/s².
    assert stop.hoisting_brake_time(v=0.3, a=2, a_0=1, t=0.1) == approx(0.05)
    # A rope that gives 9.81 mm swings in 0.199 s. A pulse of a sixth of that has half its effect.
    swings = [
        stop.hoisting_swing(a=2, a_0=1, t_b=t, g=g, r=0, delta=9.81e-3) for t in (0.0331, 0.1, 1)
    ]
    assert swings == approx([2.5, 4, 4], abs=0.005)


def test_lifting_off_at_half_a_metre_a_second():
    # EN 1991-3 tabulates class HC4 as 1.20 + 0.68 v.
    assert lift_off_factor(psi=1.15, phi_min=1.2, beta=0.68, v=0.5) == approx(1.54)
    assert lift_off_factor(psi=2, phi_min=1.2, beta=0.68, v=0.5) == 2
