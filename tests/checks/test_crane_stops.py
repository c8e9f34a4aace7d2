"""A jib that meets its stop or its brake, against its motion integrated step by step."""

from math import cos, radians, sin, tan

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import solve_ivp

from hoistwright.checks import buffer, side_drive
from hoistwright.machines.jib_crane.sizing.end_stops import pushed_in_force
from hoistwright.machines.jib_crane.sizing.slew_drive import jolted_torque
from hoistwright.machines.jib_crane.sizing.stops import nose_stress


def integrated(rate, start, until):
    return solve_ivp(rate, (0, until), start, max_step=until / 2000, rtol=1e-8).y


def test_a_load_swings_on_as_a_pendulum():
    m, v, l = 3200, 0.3, 1.3
    angle, turning = integrated(lambda _, y: [y[1], -9.81 / l * sin(y[0])], [0, v / l], 1)
    pull = m * (9.81 * np.cos(angle) + l * turning**2) * np.sin(angle)
    assert buffer.swing_force(m=m, v=v, g=9.81, l=l) == approx(max(pull), rel=0.005)


@pytest.mark.parametrize("drive", [13_254, 35_000])
def test_a_mass_that_is_driven_into_rubber_beyond_its_stroke(drive):
    # Ø75 has 4418 mm², so it bears 13 254 N at 3 MPa, where it is 27 mm high.
    F_0, l_0, m, v = buffer.rated_force(p=3e6, d=0.075), 0.027, 48_000, 0.03
    assert approx(13_254, abs=0.5) == F_0
    l = buffer.crushed_height(F=drive, F_0=F_0, l_0=l_0)
    height, _ = integrated(lambda _, y: [y[1], (F_0 * (l_0 / y[0]) ** 2 - drive) / m], [l, -v], 0.6)
    force = F_0 * (l_0 / height) ** 2
    assert force[0] == approx(drive)
    epsilon = buffer.crushing_energy(m=m, v=v, F=drive, l=l)
    assert buffer.crushing_force(F=drive, epsilon=epsilon) == approx(max(force), rel=1e-4)


def test_a_free_mass_gains_speed_as_it_is_pushed_into_rubber():
    F_0, h, l_0, m, v, push = 13_254, 0.045, 0.027, 48_000, 0.03, 25_000

    def rate(_, y):
        borne = F_0 * ((h - y[0]) / (h - l_0) if y[0] > l_0 else (l_0 / y[0]) ** 2)
        return [y[1], (borne - push) / m]

    height, _ = integrated(rate, [h, -v], 1)
    l = buffer.crushed_height(F=push, F_0=F_0, l_0=l_0)
    epsilon = buffer.crushing_energy(m=m, v=v, F=push, l=l)
    epsilon = buffer.gained_energy(epsilon=epsilon, F_p=push, F=push, F_0=F_0, h=h, l_0=l_0, l=l)
    peak = F_0 * (l_0 / min(height)) ** 2
    assert buffer.crushing_force(F=push, epsilon=epsilon) == approx(peak, rel=5e-3)
    c = F_0 / (h - l_0)
    travel, _ = integrated(lambda _, y: [y[1], (4000 - c * y[0]) / m], [0, v], 1)
    peak = pushed_in_force(F=4000, m=m, v=v, p=3e6, d=0.075, s=h - l_0)
    assert peak == approx(c * max(travel), rel=1e-3)


def test_the_pinion_passes_the_rotors_jolt_but_not_the_jibs():
    # A rotor of 80 kg·m² stalls with 1800 N·m on a stiff mesh of ratio 5; the wind has 3000 N·m.
    J_r, i, J_jib, stall, wind, r, c, mesh = 80, 5, 3500, 1800, 3000, 0.35, 2e6, 1e9
    driven = (i * stall + wind) / r

    def teeth(y):
        return stall + mesh * (y[0] - i * y[2]) / i**2 + 2e3 * (y[1] - i * y[3])

    def rate(_, y):
        stopping = (driven + c * r * y[2]) * r
        return [y[1], (stall - teeth(y)) / J_r, y[3], (i * teeth(y) + wind - stopping) / J_jib]

    y = integrated(rate, [0, i * 0.08, 0, 0.08], 0.4)
    peak = driven + c * r * max(y[2])
    T = jolted_torque(T=stall, F=peak, F_0=driven, r=r, J_r=J_r, i=i, J=3500 + 2000)
    assert approx(max(teeth(y)), rel=0.002) == T


@pytest.mark.parametrize(("J", "J_r"), [(170, 90), (900, 60), (10, 90)])
def test_a_brake_that_bites_at_once(J, J_r):
    brake, steady, c = 2900, 750, 1e6

    def peak(drives_on):
        """The shaft starts wound up by the torque that drives the load on, or holds it back."""
        twist, *_ = integrated(
            lambda _, y: [y[1], (drives_on - c * y[0]) / J - (c * y[0] - brake) / J_r],
            [drives_on / c, 0],
            0.04,
        )
        return c * max(twist)

    # A storm that turns the jib against its brake passes the brake's whole torque, too.
    worst = max(peak(steady), peak(-steady), brake)
    found = side_drive.sudden_braking_torque(T_b=brake, T=steady, J=J, J_r=J_r)
    assert found == approx(worst, rel=1e-3)


@pytest.mark.parametrize("half_angle", [radians(8), radians(15), radians(30)])
def test_the_strikers_nose_is_a_wedge(half_angle):
    # Michell: a force across a wedge's tip gives the radial stress 2F sin θ / (r t (2α − sin 2α)).
    F, t, x = 50e3, 50, 150
    r = x / cos(half_angle)
    exact = 2 * F * sin(half_angle) / (r * t * (2 * half_angle - sin(2 * half_angle)))
    stress = nose_stress(M=F * x, V=F, b=2 * x * tan(half_angle), t=t)
    assert 0.98 < stress / exact < 1.15
