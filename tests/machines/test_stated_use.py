"""Every hoist is sized for its use as stated: the hours, the lifts, and the dead load in them."""

import csv
import json

import pytest
from pytest import approx

from command_line import run
from duties import solve, solve_file
from hoistwright.inputs.errors import DesignError
from hoistwright.outputs.drawings.context import sheet_context
from hoistwright.outputs.report.content import content
from hoistwright.outputs.report.subject import subject_of
from places import EXAMPLES
from solutions import failed_ids, item_of, shown

HOISTS = ("winch", "rope-drum", "lifting-platform", "jib-crane")
each_hoist = pytest.mark.parametrize("machine", HOISTS)
EXAMPLE_CRANE = EXAMPLES / "jib-crane.toml"
ALL_DAY = {"hours_per_day": "16 h", "load_spectrum": "very heavy"}


def lasts(values, id, category):
    """The cycles that the checked detail would last, read back from its allowed range."""
    return 2e6 * (category / 1.35 / values[f"{id}.stress_range_allowed"]) ** 3


def test_forty_thousand_hours_are_checked_though_no_group_has_so_many():
    solution = solve("winch", ALL_DAY)
    values = shown(solution)
    # 16 h on 2500 days. A lift of 3 m at 8 m/min takes 45 s, up and down.
    assert values["group.full_load_life"] == approx(40_000)
    assert values["group.cycles"] == approx(3_200_000)
    assert lasts(values, "web", 71) == approx(3_200_000)
    assert solution.sizing.verified


def test_a_cranes_column_lasts_the_stated_life():
    duty = {"rated_load": "1 t", "hoist": "bought", "usual_stroke": "3 m"}
    assert lasts(shown(solve("jib-crane", duty | ALL_DAY)), "column", 56) == approx(3_200_000)


def test_the_decks_own_weight_raises_the_group():
    solution = solve("lifting-platform", {"hours_per_day": "2 h", "load_spectrum": "light"})
    values = shown(solution)
    # With over 600 kg of deck, half of 1300 kg is two thirds of the whole: class L3, not L1.
    # FEM 1.001 puts L3 for 5000 h in 3m, with a rope safety of 5.6.
    assert values["platform.mass"] > 600 and 0.25 < values["use.spectrum"] < 0.5
    assert solution.design.duty["mechanism_group"] == "3m"
    assert values["rope.safety_min"] == 5.6
    assert values["drum.revolutions"] >= 0.28 * 5000 * 60 * values["drum.speed"]
    assert "group 3m" in item_of(solution, "gear-motor").specification
    assert solution.sizing.verified


@pytest.mark.parametrize(
    ("machine", "dead"),
    [("winch", {"hook_mass": "1000 kg"}), ("jib-crane", {"hoist": "bought", "hoist_mass": "2 t"})],
)
def test_dead_load_counts_in_other_hoists_too(machine, dead):
    duty = {"rated_load": "1 t", "hours_per_day": "2 h", "load_spectrum": "light"} | dead
    solution = solve(machine, duty)
    # 1500 of 2000 kg, cubed, are 0.42; and 2500 of 3000 kg are 0.58.
    expected = {"winch": (0.42, "3m"), "jib-crane": (0.58, "4m")}[machine]
    assert shown(solution)["use.spectrum"] == approx(expected[0], abs=0.01)
    assert solution.design.duty["mechanism_group"] == expected[1]


def test_a_long_winch_is_not_taken_to_make_only_long_lifts():
    values = shown(solve("winch", {"lift_height": "30 m"}))
    # Group 2m has 1600 h at full load, and 3 m at 8 m/min take 22.5 s.
    assert values["group.cycles"] == approx(256_000)
    assert lasts(values, "anchor", 50) == approx(256_000)


def test_nor_is_a_drum_of_five_layers():
    solution = solve("rope-drum", {"rope_length": "60 m", "fixed.drum.layers": 5})
    assert lasts(shown(solution), "flange", 71) == approx(512_000)  # 3 m at 16 m/min
    assert solution.sizing.verified


def test_nor_is_a_crane():
    # Group 1Am has 800 h at full load, and 1 m at 8 m/min takes 7.5 s.
    assert shown(solve_file("jib-crane", EXAMPLE_CRANE))["group.cycles"] == approx(384_000)
    short = solve_file("jib-crane", EXAMPLE_CRANE, {"usual_stroke": "0.8 m"})
    assert lasts(shown(short), "rib_foot_weld", 36) == approx(480_000) and short.sizing.verified


@each_hoist
def test_lifts_a_day_are_counted_as_they_are(machine):
    stated = {"lifts_per_day": 40, "working_days": 3000, "usual_stroke": "0.5 m"}
    values = shown(solve(machine, stated))
    assert values["group.cycles"] == values["use.full_load_cycles"] == approx(120_000)
    speed_m_min = {"rope-drum": 16, "lifting-platform": 8.4}.get(machine, 8)
    assert values["use.running_time"] == approx(120_000 / speed_m_min / 60)


@pytest.mark.parametrize(
    ("more", "lifts", "group"),
    [
        # 250 000 lifts of 45 s are 3125 h at full load.
        ({}, 250_000, "3m"),
        ({"mechanism_group": "5m"}, 250_000, "5m"),
        ({"mechanism_group": "1Dm"}, 250_000, "3m"),
        ({"load_spectrum": "very heavy", "hours_per_day": "0.5 h"}, 250_000, "3m"),
        ({"load_spectrum": "very heavy", "hours_per_day": "2.5 h"}, 500_000, "4m"),
        ({"load_spectrum": "light", "hook_mass": "0 kg"}, 250_000, "1Am"),
    ],
)
def test_of_lifts_hours_and_a_group_the_most_use_counts(more, lifts, group):
    solution = solve("winch", {"lifts_per_day": 100} | more)
    assert shown(solution)["group.cycles"] == approx(lifts)
    assert solution.design.duty["mechanism_group"] == group


def test_few_lifts_take_nothing_off_a_group_that_is_stated_too():
    few = solve("winch", {"mechanism_group": "4m", "lifts_per_day": 5})
    assert lasts(shown(few), "web", 71) == approx(1_000_000)  # 6250 h of lifts of 22.5 s


def test_hours_beside_lifts_still_need_their_spectrum():
    with pytest.raises(DesignError, match="add load_spectrum"):
        solve("winch", {"lifts_per_day": 100, "hours_per_day": 2})


def test_parts_that_lasted_long_lifts_fail_under_short_ones():
    long = {"lift_height": "30 m", "usual_stroke": "30 m"}
    thread = solve("winch", long).sizing.sizes["anchor.thread"]
    short = solve("winch", {"lift_height": "30 m", "fixed.anchor.thread": thread})
    assert failed_ids(short.sizing) == {"anchor.fatigue"}


@each_hoist
def test_the_first_sheet_and_the_report_state_the_lifts(machine):
    solution = solve(machine, {"lifts_per_day": 50, "usual_stroke": "600 mm"})
    root, life = solution.model.root, "125 000 lifts of 0.6 m at full load"
    assert ("Verified for", life) in sheet_context(solution, root).duty
    assert content(subject_of(solution, None), root)["life"] == life


def test_the_summary_states_them():
    said = run("check", "winch").stdout
    assert "It is verified for 256 000 lifts of 3 m at full load, returning empty." in said
    light = ("--set", "lifts_per_day=8", "--set", "load_spectrum=light")
    assert "20 000 lifts of 3 m in a light load spectrum" in run("check", "winch", *light).stdout
    results = json.loads(run("check", "winch", "--set", "lifts_per_day=8", "--json").stdout)
    assert results["values"]["group.cycles"]["value"] == 20_000


def test_a_family_lists_the_group_that_the_dead_load_gives(tmp_path):
    table = tmp_path / "winches.csv"
    table.write_text(
        "rated_load,mechanism_group,hours_per_day,load_spectrum\n1 t,2m,,\n1 t,,2 h,heavy\n"
    )
    done = run("family", "winch", table, "-o", tmp_path / "out")
    assert done.returncode == 0, done.stderr
    with (tmp_path / "out/family.csv").open(encoding="utf-8-sig") as listed:
        assert [row["mechanism_group"] for row in csv.DictReader(listed)] == ["2m", "4m"]


def test_a_long_light_jib_tires_its_column_with_its_own_weight():
    duty = {"rated_load": "250 kg", "reach": "6 m", "lifts_per_day": 300, "load_spectrum": "light"}
    values = shown(solve("jib-crane", duty | {"fixed.jib.section": "HEA220"}))
    # Lifts of 0.63 × 250 kg at 6 m add 9.3 kN·m to a dead moment of over 20; a full one adds 14.7.
    assert values["slew.empty_moment"] > 20_000
    assert lasts(values, "column", 56) > 750_000 * (29.3 / 34.7) ** 3
