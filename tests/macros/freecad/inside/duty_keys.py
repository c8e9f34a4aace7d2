"""Duty keys as properties. Nothing is built: TYPED gets what the command would be given."""

import json
import os
from pathlib import Path

import FreeCAD
from freecad import hoistwright as hw
from freecad.hoistwright.duty import read, take_keys
from freecad.hoistwright.keys import keys_of
from freecad.hoistwright.storage import undo_step
from helpers import new_document, refused, same, says

MACHINES = {machine["machine"]: machine for machine in hw.machines()}


def new(machine):
    document = new_document("Keys")
    sheet = document.addObject("Spreadsheet::Sheet", "Sheet")
    return hw.new_machine(MACHINES[machine], document), sheet


def settings(duty):
    reading = read(duty)
    same(reading.problems, [])
    stated = reading.stated
    return {key.name: key.setting(stated[key.name]) for key in keys_of(duty) if key.name in stated}


def drive(duty, sheet, name, cell):
    sheet.set("A1", cell)
    duty.setExpression(name, "Sheet.A1")
    duty.Document.recompute()


def check_every_key_takes_what_a_user_would_type():
    """The test outside has chosen the values, and reads the settings as the command does."""
    typed = {}
    for schema in (0, 5):  # FreeCAD's standard, and feet with fractions of an inch
        FreeCAD.Units.setSchema(schema)
        for machine, entries in json.loads(Path(os.environ["ENTRIES"]).read_text()).items():
            duty, _ = new(machine)
            for name, entry in entries.items():
                setattr(duty, name, entry)
            duty.Document.saveAs(file := str(Path("keys.FCStd").absolute()))
            before = settings(duty)
            FreeCAD.closeDocument(duty.Document.Name)
            (duty,) = hw.duties(FreeCAD.openDocument(file))
            same(settings(duty), before)
            same(typed.setdefault(machine, before), before)
            FreeCAD.closeDocument(duty.Document.Name)
    FreeCAD.Units.setSchema(0)
    Path(os.environ["TYPED"]).write_text(json.dumps(typed))


def check_a_new_machine_states_only_its_main_key():
    for name, machine in MACHINES.items():
        duty, _ = new(name)
        same(list(settings(duty)), [machine["main_key"]])
        says(duty, "OUT OF DATE", "Nothing has been built")


def check_properties_have_their_units():
    duty, _ = new("jib-crane")
    kinds = {"rated_load": "Mass", "lift_speed": "Speed", "min_temperature": "Temperature"}
    kinds |= {"slew_angle": "Angle", "working_days": "Integer", "hoist": "Enumeration"}
    for name, kind in kinds.items():
        same(duty.getTypeIdOfProperty(name), f"App::Property{kind}")
    same(round(duty.lift_speed.getValueAs("m/min").Value, 9), 8)
    same(round(duty.min_temperature.getValueAs("K").Value, 9), 233.15)


def check_a_cell_with_the_right_unit_is_read():
    duty, sheet = new("jib-crane")
    for name, cell, expected in (
        ("rated_load", "=1.25 t", "1250 kg"),
        ("reach", "=10 ft", "3048 mm"),
        ("slew_speed", "=1.125 / min", "1.1250 rpm"),
        ("working_days", "3000", "3000"),
        ("mechanism_group", "1Am", "1Am"),
    ):
        drive(duty, sheet, name, cell)
        same(settings(duty)[name], expected)
        duty.setExpression(name, None)


def check_a_cell_that_could_be_misread_is_refused():
    duty, sheet = new("jib-crane")
    for name, cell in (
        ("rated_load", "2000"),
        ("rated_load", "=2000 mm"),
        ("rated_load", "=20 kN"),
        ("rated_load", "heavy"),
        ("rated_load", ""),
        ("rated_load", "=1 kg + 1 m"),
        ("slew_speed", "=0.1 rad/s"),
        ("slew_angle", "90"),
        ("min_temperature", "-20"),
        ("working_days", "2500.5"),
        ("working_days", "=2500 h"),
        ("mechanism_group", "2"),
        ("mechanism_group", "9z"),
    ):
        drive(duty, sheet, name, cell)
        assert name not in read(duty).values, (name, cell)
        says(duty, "NOT VERIFIED", name)
        hw.follow(duty, name)
        sheet.clearAll()
        duty.Document.recompute()
        same(settings(duty), {})
    drive(duty, sheet, "rated_load", "2000")
    with refused("rated_load", "Sheet.A1 gives 2000", "unit"):
        hw.regenerate(duty)


def check_a_wrong_unit_does_not_outlast_its_formula():
    duty, sheet = new("winch")
    drive(duty, sheet, "rated_load", "=2000 mm")
    duty.setExpression("rated_load", None)
    duty.Document.recompute()
    duty.rated_load = "500 kg"
    same(settings(duty), {"rated_load": "500 kg"})


def check_a_broken_formula_further_up_is_refused():
    duty, sheet = new("winch")
    middle = duty.Document.addObject("App::VarSet", "Middle")
    middle.addProperty("App::PropertyMass", "Load")
    middle.setExpression("Load", "Sheet.A1")
    sheet.set("A1", "=2 t")
    duty.setExpression("rated_load", "Middle.Load")
    duty.Document.recompute()
    same(settings(duty), {"rated_load": "2000 kg"})
    sheet.clear("A1")
    duty.Document.recompute()
    says(duty, "NOT VERIFIED", "Middle")


def check_a_key_that_a_choice_makes_idle_is_hidden_and_not_passed():
    duty, _ = new("jib-crane")
    duty.hoist, duty.hoist_mass = "bought", "200 kg"
    same((duty.getEditorMode("hoist_mass"), settings(duty)["hoist_mass"]), ([], "200 kg"))
    duty.hoist = "rope"
    same((duty.getEditorMode("hoist_mass"), "hoist_mass" in settings(duty)), (["Hidden"], False))


def check_zero_takes_back_a_key_only_if_it_is_no_value_of_it():
    duty, _ = new("winch")
    duty.max_length = "900 mm"
    assert "max_length" in settings(duty)
    duty.max_length = 0
    assert "max_length" not in settings(duty)


def check_a_list_shows_as_many_entries_as_its_count():
    duty, _ = new("critical-speed-rig")
    duty.disc_masses_count = 2
    same([duty.getEditorMode(f"disc_masses_{n}") for n in (2, 3)], [[], ["Hidden"]])
    same(settings(duty)["disc_masses"], '["2.5 kg", "5 kg"]')
    duty.disc_masses_count = 7
    says(duty, "NOT VERIFIED", "takes 1 to 6")


def check_stand_ins_and_the_key_they_give_are_not_both_taken():
    duty, _ = new("sheave")
    duty.mechanism_group, duty.hours_per_day, duty.load_spectrum = "3m", "1 h", "light"
    with refused("stands in for mechanism_group"):
        hw.regenerate(duty)
    says(duty, "NOT VERIFIED", "stands in")


def check_a_document_gains_the_keys_of_a_later_version():
    older = MACHINES["sheave"] | {"duty": MACHINES["sheave"]["duty"][:-1]}
    duty = hw.new_machine(older, new_document("Older"))
    duty.wrap_angle = "90 deg"
    with undo_step(duty.Document, "Update"):
        take_keys(duty, MACHINES["sheave"])
    same((duty.bends, list(settings(duty))), (7, ["rope_force", "wrap_angle"]))
