"""Each key of the duty does what the manual says."""

import pytest

from crane_duties import CORNERS, solved
from hoistwright.inputs.errors import DesignError
from solutions import failed_ids

BOUGHT = {"hoist": "bought", "rated_load": "1 t", "reach": "4 m"}


def values(settings):
    return solved(settings).sizing.values


def failures(settings):
    return failed_ids(solved(settings).sizing)


def steels(settings):
    items = solved(settings).model.root.items()
    return {item.recipe.material.name for item in items if item.kind == "made"}


def test_the_limit_of_the_hooks_drop_follows_the_reach_or_the_user():
    usual, stiff = solved(BOUGHT), solved(BOUGHT | {"max_deflection": "6 mm"})
    assert usual.design.duty["max_deflection"].shown == 16
    assert stiff.sizing.verified
    assert stiff.sizing.values["hook.deflection"].shown <= 6
    assert usual.sizing.values["hook.deflection"].shown > 6


def test_a_slack_limit_still_keeps_a_push_trolley_from_rolling_down():
    sizing = solved(BOUGHT | {"max_deflection": "100 mm", "mechanism_group": "1Bm"}).sizing
    assert sizing.verified
    assert 0.5 < sizing.values["trolley.slope"].shown <= 0.7


def test_wind_acts_only_outdoors():
    inside, outside = (solved(BOUGHT | {"outdoor": word}) for word in ("no", "yes"))
    assert inside.sizing.values["wind.force"] == 0
    # 1.2 m² for a tonne, at 150 Pa with a shape factor of 1.4
    assert outside.sizing.values["wind.force"] == pytest.approx(252)
    assert [len(each.model.foundation.base_loads) for each in (inside, outside)] == [2, 3]


def test_the_steel_follows_the_cold_and_the_thickness():
    assert "S355J0" in steels(CORNERS["smallest"])
    assert {name[:6] for name in steels({}) if name.startswith("S355")} == {"S355NL"}
    mild = steels(CORNERS["heavy-and-long"] | {"min_temperature": "32 °F"})
    assert {"S355J0", "S355J2"} <= mild


def test_a_full_turn_has_no_stops():
    def roles(angle):
        return {item.role for item in solved(BOUGHT | {"slew_angle": angle}).model.root.items()}

    assert "stop-lug" in roles("270 deg") - roles("360 deg")
    assert failures(BOUGHT | {"slew_angle": "359 deg"}) == {"stop.room"}


def test_a_bought_hoist_has_the_stated_mass_headroom_and_wheels():
    stated = {"hoist_mass": "150 kg", "hoist_headroom": "700 mm", "hoist_wheel_spacing": "260 mm"}
    found = values(BOUGHT | stated)
    assert found["trolley.mass"] == pytest.approx(150)
    assert (found["hook.highest"].shown, found["layout.wheelbase"].shown) == (3000 - 700, 260)


def test_the_hand_force_is_a_check():
    assert failures(CORNERS["heavy-and-long"] | {"hand_force": "100 N"}) == {"slew.by_hand"}


@pytest.mark.parametrize(
    "settings", [{"hoist_mass": "30 kg"}, {"hoist": "bought", "fixed.rope.diameter": "12 mm"}]
)
def test_a_key_of_the_other_hoist_is_refused(settings):
    with pytest.raises(DesignError, match="has no effect unless hoist = "):
        solved(settings)


@pytest.mark.parametrize("typed", ["-20 °C", "−20°C", "-20 C", "-20 degC", "-4 °F"])
def test_a_temperature_in_any_spelling(typed):
    assert solved(BOUGHT | {"min_temperature": typed}).design.duty["min_temperature"].shown == -20


def test_the_foundation_at_rest_carries_just_the_weights():
    model = solved(BOUGHT).model
    at_rest = model.foundation.base_loads[0]
    assert at_rest.vertical_n == pytest.approx(9.81 * (1000 + model.root.mass_kg))
    # From the solids' own centres. The calculation takes their boxes' and the hoist's hook.
    moment_kg_mm = 1000 * 4000 + sum(
        part.item.mass_kg * part.at.point(part.item.recipe.solid().Center().toTuple())[0]
        for part in model.root.parts()
    )
    assert at_rest.moment_nm == pytest.approx(9.81 * moment_kg_mm / 1000, rel=0.01)
