"""The check `model.clearance`, as each command and each machine meets it."""

import json
from dataclasses import dataclass, replace
from pathlib import Path

import pytest
from pypdf import PdfReader

import hoistwright
import tiny_machine
from collisions import collisions_in_motion
from duties import as_options
from duties import solve as solve_unchecked
from every_machine import DUTIES
from hoistwright.generators.bought.drive import TerminalBox
from hoistwright.generators.bought.supplied_drive import SuppliedGearMotor
from hoistwright.generators.clearance.search import overlaps
from hoistwright.model.model import Model
from hoistwright.model.motion import Motion, Slide
from hoistwright.model.placement import Box, at, subtracted
from hoistwright.pipeline.clearance import with_clearance
from hoistwright.pipeline.solving import solve
from sample_parts import bar, group, part
from second_opinion import compared, displaced
from solutions import failed_ids, item_of
from stand import command, save

CHECK = "model.clearance"
STOUT_BOLTS = {"fixed.drum_bolt.thread": "M30"}
pytestmark = [pytest.mark.slow, pytest.mark.usefixtures("in_a_folder")]


@pytest.fixture
def in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    save()


@pytest.fixture
def sink(monkeypatch):
    """Call it, and the stand's first post stands 2 mm too deep in its foot."""

    def sunk(design, catalog):
        solution = tiny_machine.solve(design, catalog)
        return replace(solution, model=displaced(solution.model, "leg-0/post", (0, 0, -2)))

    machine = replace(tiny_machine.MACHINES["stand"], solve=sunk)
    return lambda: monkeypatch.setitem(tiny_machine.MACHINES, "stand", machine)


def clearance_in(results):
    return next(check for check in results["checks"] if check["id"] == CHECK)


def test_a_sound_design_holds_with_no_trace_of_the_meshes():
    check = clearance_in(json.loads(command("check", "stand.toml", "--json")))
    assert (check["utilisation"], check["demand"]["value"], check["items"]) == (0, 0, [])


def test_a_planted_overlap_fails_and_names_both_parts(sink):
    sink()
    check = clearance_in(json.loads(command("check", "stand.toml", "--json", exits=1)))
    assert check["items"] == ["ST-01-01", "ST-01-02"]
    # Ø16 × 2 holds 402 mm³ within 503 mm².
    told = (
        "ST-01-01 Foot (leg-0/foot) overlaps ST-01-02 Post (leg-0/post) by 1.6 mm, in every pose."
    )
    assert check["remedy"].startswith(told)
    assert told in command("check", "stand.toml", exits=1)


def test_a_build_gives_no_shop_files_and_says_why(sink):
    sink()
    command("build", "stand.toml", "-o", "out", exits=1)
    assert not [it for it in Path("out").rglob("*") if it.suffix in (".step", ".dxf")]
    report = " ".join(page.extract_text() for page in PdfReader("out/report.pdf").pages)
    assert "overlaps ST-01-02 Post" in " ".join(report.split())


def test_no_other_command_passes_it(sink):
    command("release", "stand.toml")
    sink()
    Path("rows.csv").write_text("rated_load\n500 kg\n", encoding="utf-8")
    for words in (
        ("release", "stand.toml"),
        ("check", "stand.toml", "--as-released"),
        ("family", "stand.toml", "rows.csv"),
        ("sweep", "stand.toml", "--vary", "rated_load=500 kg;600 kg"),
    ):
        assert CHECK in command(*words, exits=1), words


@pytest.mark.parametrize(
    ("machine", "pins"),
    [
        ("winch", STOUT_BOLTS),
        ("winch", STOUT_BOLTS | {"fixed.sheave.diameter": "375 mm", "fixed.drum.wall": "15 mm"}),
        ("jib-crane", STOUT_BOLTS),
    ],
)
def test_stout_drum_bolts_hold_every_load_but_strike_the_gear_motor(machine, pins):
    solution = solve(machine, pins).solution
    assert failed_ids(solution.sizing) == {CHECK}
    struck = collisions_in_motion(solution.model, among="gear-motor$|flange-screw")
    assert struck
    assert {f"/{path}" for pair in struck for path in pair} <= {*solution.sizing.failures[0].items}


def test_the_python_interface_has_the_same_verdict():
    result = hoistwright.size(hoistwright.design("winch", fixed={"drum_bolt.thread": "M30"}))
    assert [check.id for check in result.failures] == [CHECK]
    assert "(gear-motor)" in result.failures[0].remedy and " deg" in result.failures[0].remedy
    assert CHECK in command("check", "winch", *as_options(STOUT_BOLTS), exits=1)


def test_a_plug_ins_recipe_with_no_body_is_named_as_such():
    @dataclass(frozen=True)
    class Knob:
        bounds = Box((-5, -5, -2), (5, 5, 10))

    def as_knob(item):
        return replace(item, recipe=Knob()) if item.role == "post" else item

    stand = tiny_machine.solved()
    model = replace(stand.model, root=stand.model.root.changed_by(as_knob))
    (failure,) = with_clearance(replace(stand, model=model)).sizing.failures
    assert "The recipe of ST-01-02 Post has no `body`" in failure.remedy


def test_a_suppliers_gear_motor_may_fill_all_the_room_that_its_row_states():
    unit = item_of(solve_unchecked("winch", {}), "gear-motor").recipe
    supplied = SuppliedGearMotor(**vars(unit), file="", text="", washer_mm=24, head_mm=10)
    corner = at(*subtracted(supplied.bounds.high, (0, 0, 2)))  # beside the generic one's round cowl

    def found(recipe):
        root = group("G", ("unit", part("U", recipe), at()), ("pin", part("P", bar(4, 9)), corner))
        return len(overlaps(Model(root=root)))

    assert (found(unit), found(supplied)) == (0, 1)


def test_a_terminal_box_is_tried_all_along_what_slides_past_it():
    unit = item_of(solve_unchecked("winch", {}), "gear-motor").recipe
    unit = replace(unit, terminal_box=TerminalBox("right", 300, 100, 100, 40))
    low = unit.overhang.low[2]
    pin = ("pin", part("P", bar(4, 9)), at(280, 0, low - 200))
    lift = Motion(name="lift", travel=1000, unit="mm", moves=(Slide("pin", (0, 0, 1)),))
    root = group("G", ("unit", part("U", unit), at()), pin)
    (found,) = overlaps(Model(root=root, motions=(lift,)))
    assert 191 < found.pose["lift"] < 240


@pytest.mark.parametrize("machine", DUTIES)
def test_no_corner_or_seeded_duty_that_holds_has_an_overlap(machine):
    its = DUTIES[machine]
    for settings in (*its.CORNERS.values(), *its.seeded_duties(5, 20)):
        solution = solve_unchecked(machine, settings)
        if solution.sizing.verified:
            assert [(o.first.path, o.second.path) for o in overlaps(solution.model)] == [], settings


@pytest.mark.parametrize("machine", ["screw-jack", "critical-speed-rig", "shaft"])
def test_the_kernel_agrees_on_a_seeded_duty(machine):
    (settings,) = DUTIES[machine].seeded_duties(1, 20)
    assert compared(solve_unchecked(machine, settings).model) == (set(), set(), [])
