"""With a published rig's sizes pinned, the product finds what its thesis missed."""

from functools import cache
from pathlib import Path

import pytest

from duties import solve_file
from places import EXAMPLES
from references import Reference, as_quantity
from rig_duties import NAME
from solutions import failed_ids

EXAMPLE = EXAMPLES / "critical-speed-rig-source.toml"
REFERENCE = Reference(Path(__file__).with_name("reference.toml"))
# In rad/s, by an independent model of 20 elements on rigid supports
BEAM_ELEMENTS = (162.6, 122.2, 89.3, 64.3)


@cache
def sized(**settings):
    return solve_file(NAME, EXAMPLE, settings).sizing


def value(id):
    return as_quantity(sized().values[id])


def failures(**settings):
    return failed_ids(sized(**settings))


def test_the_drive_is_too_slow_and_too_weak_and_nothing_else_fails():
    assert failures() == {"rotor.top_speed", "rotor.beam_top_speed", "motor.run_up"}


def test_the_same_hardware_works_with_a_higher_speed_and_a_slower_ramp():
    assert failures(max_speed="1875 rpm", run_up_time="8 s", bearing_travel="10 mm") == set()


def test_a_shorter_span_needs_still_more_speed():
    assert failures(max_speed="1875 rpm", run_up_time="8 s") == {"rotor.beam_top_speed"}


AGREEING = {
    **dict.fromkeys(
        (
            *(f"shaft.{id}" for id in ("inertia", "section_modulus", "mass", "stiffness", "sag")),
            *(f"rotor.critical_speed_{n}" for n in range(1, 5)),
            *("shaft.static_stress", "rotor.required_speed", "motor.frequency_at_max_speed"),
            *("disc.rim_speed", "bearing.static_load"),
        ),
        0.001,
    ),
    # Our disc is recessed to 54 mm on each side of its sleeve.
    **dict.fromkeys(("disc.inertia", "disc.thickness_4"), 0.04),
    # We estimate the motor's own inertia lower, and add the drag of bearings and whirl.
    **dict.fromkeys(("motor.torque", "motor.power_min", "rotor.energy"), 0.035),
}


@pytest.mark.parametrize("id", AGREEING)
def test_a_value_agrees_with_the_reference(id):
    assert REFERENCE.ratio(value(id), to=id) == pytest.approx(1, abs=AGREEING[id])


@pytest.mark.parametrize(("n", "rigid"), list(enumerate(BEAM_ELEMENTS, start=1)))
def test_elastic_bearings_and_overhangs_lower_a_critical_speed_a_little(n, rigid):
    assert 0.99 * rigid < value(f"rotor.beam_speed_{n}").m_as("rad/s") < rigid
