"""Inertias, the emergency stop and a frame that is held as it rises, against hand figures."""

from math import exp, pi, radians, sin

import pytest

from lift_duties import duty, seeded_duties, solved
from solutions import failed_ids, item_of

G = 9.81
SMALL = duty(320, 600, 12, 0.5)


def values(settings):
    return solved(settings).sizing.values


def failed(settings):
    return failed_ids(solved(settings).sizing)


def flywheel_inertia(solution):
    disc = item_of(solution, "flywheel").recipe.outside[-1]
    return 7850 * pi / 2 * (disc.diameter_mm / 2000) ** 4 * disc.length_mm / 1000


def drum_inertia(solution):
    """A drum of Ø160 has about 0.03 kgm² with its coupling, and like ones go with size^5."""
    return 0.03 * (item_of(solution, "brake").recipe.drum_mm / 160) ** 5


@pytest.mark.parametrize("settings", [SMALL, *seeded_duties(6, seed=15)])
def test_the_brake_keeps_the_grip_with_a_drum_of_half_the_usual_inertia(settings):
    solution = solved(settings)
    found = solution.sizing.values
    rotor = 0.002 * found["motor.power"].shown ** 1.3
    J = flywheel_inertia(solution) + rotor + drum_inertia(solution) / 2
    a = found["brake.torque"] / J / found["gearbox.ratio"] * found["sheave.diameter"] / 2
    assert a <= solution.design.duty["deceleration"]


def test_the_small_lifts_brake_is_ordered_with_the_inertia_that_was_verified():
    solution = solved(SMALL | {"fixed.brake.torque": "60 N*m"})
    # Ø160 × 64: an iron rim of 8 has 1.76 kg at 76 mm, and a steel one of 40 has 7.58 kg at 63 mm
    assert "0.0102 to 0.0303 kgm²" in item_of(solution, "brake").specification
    assert "a rotor of 0.00834 to " in item_of(solution, "motor").specification


def test_a_small_lift_whose_flywheel_counted_on_a_heavy_coupling_fails():
    pins = {"brake.torque": "60 N*m", "flywheel.diameter": "300 mm", "flywheel.width": "40 mm"}
    pinned = SMALL | {f"fixed.{key}": size for key, size in pins.items()}
    assert "brake.grip" in failed(pinned)
    # No drum of that size has 0.2 kgm², whatever is stated.
    assert "brake.grip" in failed(pinned | {"factors.coupling.inertia": "0.2 kg*m**2"})


@pytest.mark.parametrize("part", ["motor", "coupling"])
def test_a_heavy_part_that_is_stated_is_more_for_the_brake_to_stop(part):
    heavy = values({f"factors.{part}.inertia": "0.6 kg*m**2"})
    assert heavy[f"{part}.most_inertia"] == pytest.approx(0.6)
    assert heavy["brake.torque"] > values({})["brake.torque"]


def test_a_low_stated_efficiency_eases_neither_the_brake_nor_the_grip():
    sizes = {"motor.power": "11 kW", "flywheel.diameter": "500 mm", "flywheel.width": "50 mm"}
    pins = {f"fixed.{key}": size for key, size in sizes.items()}
    good, poor = (values(pins | {"factors.gearbox.efficiency": eta}) for eta in (0.9, 0.55))
    for id in ("brake.torque", "brake.distance", "emergency.distance", "empty_start.wrap"):
        assert poor[id] == pytest.approx(good[id], rel=1e-4), id


def stopped(found, J, delay):
    """The top speed and the distance of the full car going down, stepped through in time."""
    r = found["sheave.diameter"] / 2 / found["gearbox.ratio"]
    car, weight = 1150 + found["rope.mass"], 925
    v, s, t, top, dt = found["drive.lift_speed"], 0, 0, 0, 1e-4
    while v > 0:
        braking = found["brake.torque"] / r if t > delay else 0
        v += ((car - weight) * G - braking) / (car + weight + J / r**2) * dt
        s, t, top = s + v * dt, t + dt, max(top, v)
    return top, s


@pytest.mark.parametrize("delay", [0.25, 0.6])
def test_the_car_gains_speed_until_the_brake_bites(delay):
    solution = solved({"factors.brake.delay": f"{delay} s"})
    found, J_f = solution.sizing.values, flywheel_inertia(solution)
    top, _ = stopped(found, J_f + 0.067, delay)
    assert found["emergency.speed"] == pytest.approx(top, abs=0.001)
    assert found["braking.friction"] == pytest.approx(1 / (10 + top), abs=1e-5)
    _, s = stopped(found, J_f + drum_inertia(solution) + 0.09, delay)
    assert s < found["emergency.distance"] < 1.03 * s
    assert f"within {delay:g} s" in item_of(solution, "brake").specification


def test_a_slow_lift_must_not_outrun_its_buffers_while_the_brake_is_delayed():
    slow = duty(630, 850, 30, 0.4, deceleration="1.2 m/s**2")
    quick = values(slow | {"factors.brake.delay": "0.1 s"})
    late = slow | {"factors.brake.delay": "0.6 s"}
    assert not failed(late)
    pins = {f"fixed.flywheel.{it}": quick[f"flywheel.{it}"].text for it in ("diameter", "width")}
    assert failed(late | pins) == {"emergency.speed"}


def test_a_held_frame_loads_key_shaft_and_bearing_until_the_ropes_slip():
    solution = solved({})
    found = solution.sizing.values
    # Hardened vees of 50° over 156.3°. The counterweight hangs with 981 kg, the full car with 1206.
    grip = exp(0.2 / sin(radians(25)) * radians(156.3))
    car, weight = ((grip - 1) * kg * G * 0.2125 for kg in (980.7, 1205.7))
    assert car == pytest.approx(5387, abs=10)
    assert found["sheave.design_torque"] == pytest.approx(1.1 * weight, rel=0.002)
    # A key of 22 × 14 stands 5 out of the Ø80 shaft, and bears over 88.
    assert (found["sheave_shaft.diameter"].shown, found["sheave_shaft.key_length"].shown) == (
        80,
        110,
    )
    force = 1.1 * weight / 0.04
    assert found["sheave_key.flank_pressure"] == pytest.approx(force / 440e-6, rel=0.002)
    # 43.0 and 11.8 kN, 23.7° apart, come to 54.0 kN; the sheave and its shaft weigh 0.6 kN.
    assert found["sheave_bearing.static_rating_min"] == pytest.approx(27.3e3, abs=0.1e3)
    assert found["weight_frame.hanging_force"] == pytest.approx(1.1 * 43.0e3, rel=0.002)
    # Through a ratio of 30, and losses of 35 % and 2 %
    assert found["flywheel.design_torque"] == pytest.approx(1.1 * weight / 19.11, rel=0.002)
    assert "7300 Nm at a peak" in item_of(solution, "worm-gear-unit").specification


def test_a_drive_line_for_landing_on_the_buffer_fails_when_a_frame_is_held():
    sizes = {
        "sheave_shaft.diameter": "75 mm",
        "sheave_shaft.key_length": "80 mm",
        "sheave_bearing.designation": "UCP210",
        "gearbox.torque": "1250 N*m",
    }
    assert failed({f"fixed.{key}": size for key, size in sizes.items()}) == {
        "sheave_key.pressure",
        "sheave_bearing.static",
        "gearbox.peak",
    }


def test_a_strong_brake_is_followed_through_the_flywheel_and_the_motors_shaft():
    # So heavy a flywheel keeps the ride soft, and takes the whole torque through its key.
    sizes = {"brake.torque": "1000 N*m", "flywheel.diameter": "710 mm", "flywheel.width": "60 mm"}
    faults = failed({f"fixed.{key}": size for key, size in sizes.items()})
    assert {"flywheel_key.pressure", "motor_shaft.keyway.fatigue"} <= faults
    assert "brake.grip" not in faults


def test_the_motors_shaft_is_bent_by_the_flywheel():
    found = values({"fixed.flywheel.diameter": "450 mm", "fixed.flywheel.width": "45 mm"})
    # 56.2 kg × 1.2, at the far end of a shaft end that is 80 long
    assert found["motor_shaft.moment"] == pytest.approx(1.2 * 56.2 * G * 0.0575, rel=0.002)
