"""What each key of the rig's duty does."""

import pytest

from command_line import imports_of
from hoistwright.calc import Step
from rig_duties import CORNERS, NAME, solved
from solutions import failed_ids

SHAFT = {"fixed.shaft.diameter": "20 mm"}


def values(**settings):
    return solved(SHAFT | settings).sizing.values


def test_the_bare_shafts_critical_speed_falls_with_the_square_of_the_span():
    short, long = (values(shaft_length=f"{mm} mm")["shaft.critical_speed"] for mm in (700, 1400))
    assert short / long == pytest.approx(4)


def test_a_shaft_of_40_mm_is_weaker_in_fatigue_than_the_specimen():
    # The notch was tested at this size, and is 2.24 for 650 MPa. From 7.5 mm to 150 mm steel loses
    # a fifth, and 40 mm lies 56 % of the way in logarithms. The whirl's stress counts half.
    found = values(**{"fixed.shaft.diameter": "40 mm", "fixed.shaft.steel": "C45"})
    swinging, steady = found["shaft.static_stress"], found["shaft.resonance_stress"]
    expected = 2.24 / 0.888 * swinging + steady / 2
    assert found["shaft.fatigue_stress"] == pytest.approx(expected, rel=0.002)


def test_critical_speeds_are_numbered_as_the_discs_were_given():
    found = values(disc_masses="20 kg; 2.5 kg; 5 kg")
    assert sorted((1, 2, 3), key=lambda n: found[f"rotor.critical_speed_{n}"]) == [1, 3, 2]
    assert "rotor.critical_speed_4" not in found


@pytest.mark.parametrize("corner", CORNERS)
def test_each_disc_is_in_the_model_once_and_weighs_what_was_asked(corner):
    solution = solved(CORNERS[corner])
    root, masses = solution.model.root, solution.design.quantities("disc_masses")
    weighed = {item.role: item.mass_kg for item in root.items()}
    assert [weighed[f"disc-{n + 1}"] for n in range(len(masses))] == pytest.approx(
        masses, rel=0.007
    )
    assert sum(part.item.role == "clamping-sleeve" for part in root.parts()) == len(masses)


@pytest.mark.parametrize("corner", CORNERS)
def test_no_sleeve_is_sunk_in_its_bore_beyond_a_tools_reach(corner):
    solution = solved(CORNERS[corner])
    bore_mm, sleeve_mm = (solution.sizing.values[id].shown for id in ("disc.bore", "sleeve.length"))
    bodies = [item for item in solution.model.root.items() if item.role.startswith("disc-body")]
    assert bodies
    for body in bodies:
        (seat,) = (step for step in body.recipe.bore if step.diameter_mm == bore_mm)
        assert seat.length_mm == pytest.approx(sleeve_mm, abs=4.05)


def test_a_lower_top_speed_takes_a_thinner_shaft():
    discs = {"disc_masses": "2.5 kg; 18 kg"}
    slow = solved(discs | {"max_speed": "1500 rpm"}).sizing
    assert slow.verified
    assert slow.values["shaft.diameter"] < solved(discs).sizing.values["shaft.diameter"]


def test_that_shaft_tires_under_the_heaviest_of_the_usual_discs():
    assert failed_ids(solved({"max_speed": "1500 rpm"}).sizing) == {"shaft.fatigue"}


def test_half_the_run_up_time_needs_about_twice_the_power():
    assert values(run_up_time="5 s")["motor.power_min"] / values()[
        "motor.power_min"
    ] == pytest.approx(2, rel=0.03)


def test_the_bearings_travel_raises_the_critical_speed_and_the_stress_at_the_gap():
    found = values(bearing_travel="220 mm")
    # For a heavy disc it goes with the span to the power of -1.5; the overhang takes a little off.
    assert found["rotor.short_beam_speed_4"] / found["rotor.beam_speed_4"] == pytest.approx(
        0.8**-1.5, rel=0.01
    )
    assert found["shaft.whirl_stress"] > 1.2 * values()["shaft.whirl_stress"]


def test_eight_times_the_life_needs_twice_the_load_rating():
    short, long = (values(bearing_life=f"{h} h")["bearing.rating_min"] for h in (2000, 16_000))
    assert long / short == pytest.approx(2)


def test_a_beam_speed_names_its_method_and_what_went_into_it():
    steps = (entry for entry in solved({}).sizing.entries if isinstance(entry, Step))
    step = next(step for step in steps if step.result.id == "rotor.beam_speed_2")
    assert "beam elements" in step.method
    assert {"disc_masses_2", "shaft.inertia", "support.stiffness"} <= {
        v.id for v in step.inputs.values()
    }
    assert step.result.unconfirmed == {"stiffness of a bearing with its stand"}


def test_check_loads_no_kernel_and_other_machines_no_numpy():
    assert not imports_of("check", NAME) & {"OCP", "cadquery", "scipy"}
    assert "numpy" not in imports_of("check", "lifting-platform")
