"""The platform's demands against statics that are worked out here."""

import numpy as np
import pytest

from duties import solve
from platform_duties import NAME
from slotted_bar import slotted_modulus
from solutions import failed_ids, recipes, shown


def test_the_mast_axle_is_checked_at_its_holders_slot():
    solution = solve(NAME, {"fixed.mast_axle.diameter": "55 mm"})
    values, slot = shown(solution), recipes(solution, "mast-axle")[0].slots[0]
    lever = values["layout.axle_overhang"] - values["sheave_beam.thickness"] / 2
    at_slot = values["mast_sheave.load_design"] * lever / slotted_modulus(55, slot.depth_mm)
    assert at_slot < values["mast_axle.design_stress"] < 1.2 * at_slot


def test_two_end_stops_bear_more_than_trips_the_overload_switch():
    # A soft rope and a short swing give the least design factor.
    duty = {"rated_load": "4 t", "lift_height": "2 m", "lift_speed": "2 m/min"}
    values = shown(solve(NAME, duty))
    assert 2 * values["end_stop.force"] > 1.5 * 1.1 * 9.81 * 4000


def test_a_forks_screws_hold_it_against_the_end_stop():
    pins = {"rated_load": "5 t", "fixed.fork_screw.thread": "M12"}
    solution = solve(NAME, pins)
    # Through its thread, an M12 of class 8.8 bears 32.4 kN of shear, or 48.6 kN of tension.
    values = shown(solution)
    force, wheel = values["end_stop.force"], values["wheel.diameter"]
    pulled = force * (wheel / 2 + 15) / (wheel + 24)  # with the wheel as low as it can sit
    assert values["fork_screw.usage"] > force / 2 / 32.4e3 + pulled / 48.6e3 / 1.4 > 1
    assert "fork_screw.strength" in failed_ids(solution.sizing)


def test_a_pinned_wheel_keeps_screws_in_proportion():
    sizes = solve(NAME, {"rated_load": "250 kg", "fixed.wheel.diameter": "160 mm"}).sizing.sizes
    assert sizes["fork_screw.thread"] == "M12"


def test_anchors_that_bear_the_worst_load_once_are_refused_for_a_lifetime_of_lifts():
    solution = solve(NAME, {"mechanism_group": "5m", "fixed.anchor.thread": "M20"})
    values = shown(solution)
    # A thread bears 50 MPa two million times, and 36.8 MPa for ever. An M20 has 245 mm².
    overturning = 9.81 * 1300 * values["load.offset_x"] / values["layout.mast_length"] / 4
    assert values["anchor.stress_range"] > overturning / 245
    assert values["anchor.stress_range_allowed"] < 50
    assert failed_ids(solution.sizing) == {"anchor.fatigue"}


@pytest.mark.parametrize("load", ["250 kg", "1300 kg", "5 t"])
def test_a_sills_edge_lifts_clear_of_the_grout_so_that_it_cannot_pry(load):
    solution = solve(NAME, {"rated_load": load})
    values, d = shown(solution), int(solution.sizing.sizes["anchor.thread"][1:])
    t, m = values["sill.thickness"], recipes(solution, "end-sill")[0].holes[0].diameter_mm + 18
    rod_stretch = (8 * d + 30 + t) / (0.8 * np.pi / 4 * d**2)
    # Beyond the rod, a cantilever 2m wide runs on straight for another m.
    edge_drop = m * m**2 / (2 * (2 * m * t**3 / 12))
    assert rod_stretch > edge_drop
