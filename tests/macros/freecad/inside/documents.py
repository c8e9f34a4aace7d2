"""Regenerating, from scripts. Later checks go on with the documents of earlier ones."""

import json
import os
import shutil
from pathlib import Path
from types import SimpleNamespace

import FreeCAD
import Import
from FreeCAD import Placement, Rotation, Vector
from freecad import hoistwright as hw
from freecad.hoistwright.folders import build_folder
from freecad.hoistwright.regeneration import Run
from helpers import geometry, model_only, new_document, refused, reopened, same, says
from linking import centre, elements, link_to_a_sheave, sheave_links_hold

HERE = Path.cwd()
DRUM = "winch/drum-left/drum/barrel"
DESIGN = """format = 1
machine = "sheave"
[title]
prefix = "OWN"
[duty]
rope_force = "{force}"
[fixed]
rope.diameter = "16 mm"
"""
made = SimpleNamespace()


def results(duty):
    return json.loads((build_folder(duty) / "results.json").read_text())


def check_a_platform_follows_a_spreadsheet_and_keeps_the_users_link():
    document = new_document("Bay")
    document.saveAs(str(HERE / "bay.FCStd"))
    duty = model_only(hw.new_machine("lifting-platform", document))
    sheet = document.addObject("Spreadsheet::Sheet", "Sheet")
    sheet.set("A1", "=1300 kg")
    duty.setExpression("rated_load", "Sheet.A1")
    hw.regenerate(duty)
    says(duty, "Verified")
    same(duty.load_eccentricity.Value, 750)  # derived: 0.6 of the deck's 1250 mm
    drum = hw.part(duty, DRUM)
    name, volume = drum.Name, drum.Shape.Volume
    document.addObject("App::Link", "Mine").LinkedObject = drum

    sheet.set("A1", "=2 t")
    document.recompute()
    says(duty, "OUT OF DATE", "rated_load is 2000 kg; the model is for 1300 kg")
    hw.regenerate(duty)

    document = reopened(document)
    (duty,) = hw.duties(document)
    says(duty, "Verified")
    drum, built = hw.part(duty, DRUM), results(duty)
    same(built["inputs"]["rated_load"], {"value": 2000, "unit": "kg"})
    same((drum.Name, document.Mine.LinkedObject), (name, drum))
    assert document.Mine.Shape.Volume > 1.1 * volume
    (item,) = (item for item in built["items"] if item["number"] == drum.ItemNumber)
    assert abs(drum.Shape.Volume * 1e-9 * item["density_kg_m3"] / item["mass_kg"] - 1) < 0.01
    made.platform = duty


def check_every_part_stands_where_the_step_file_has_it():
    def places(document):
        parts = document.findObjects("Part::Feature")
        return [
            (obj.Label.split()[0], *obj.getGlobalPlacement().toMatrix().A, len(obj.Shape.Faces))
            for obj in parts
        ]

    def in_order(rows):
        return sorted((number, *(round(x + 1e-5, 3) for x in rest)) for number, *rest in rows)

    duty, fresh = made.platform, new_document("Fresh")
    file = build_folder(duty) / "step/LP-00-00.step"
    Import.insert(str(file), fresh.Name, merge=False, useLinkGroup=False)
    ours, theirs = in_order(places(duty.Document)), in_order(places(fresh))
    assert len(ours) > 500
    same([pair for pair in zip(ours, theirs, strict=True) if pair[0] != pair[1]][:2], [])
    for document in (fresh, duty.Document):
        FreeCAD.closeDocument(document.Name)


def check_only_changed_shapes_are_replaced_and_what_the_user_did_stays():
    document = new_document("Sheaves")
    (HERE / "project").mkdir()
    document.saveAs(str(HERE / "project/sheaves.FCStd"))
    duty = made.duty = model_only(hw.new_machine("sheave", document))
    hw.regenerate(duty)
    root, spacer, axle = duty.InList[0], hw.part(duty, "spacer-outer"), hw.part(duty, "axle")
    root.Placement = Placement(Vector(100, 0, 0), Rotation(Vector(1, 0, 0), 90))
    spacer.Placement.Base += Vector(0, 0, 50)
    axle.Label = "My axle"
    root.addObject(document.addObject("Part::Box", "Bracket"))
    copy = document.copyObject(axle)
    total = document.addObject("App::VarSet", "Measured")
    total.addProperty("App::PropertyFloat", "Axle")
    total.setExpression("Axle", f"{axle.Name}.Shape.Volume")
    document.recompute()
    made.first, shapes = geometry(document), {o: o.Shape for o in root.Group if hasattr(o, "Shape")}
    before = {item["number"]: item["fingerprint"] for item in results(duty)["items"]}

    duty.rope_force = "24 kN"
    made.undos = document.UndoCount
    hw.regenerate(duty)
    says(duty, "Verified")
    after = {item["number"]: item["fingerprint"] for item in results(duty)["items"]}
    parts = [o for o in shapes if o.TypeId == "Part::Feature"]
    kept = {o.Name: o.Shape.isPartner(shapes[o]) for o in parts}
    same(kept, {o.Name: after[o.ItemNumber] == before.get(o.ItemNumber) for o in parts})
    same(set(kept.values()), {True, False})
    inner = hw.part(duty, "spacer-inner")
    same(round(spacer.Placement.Base.z + inner.Placement.Base.z, 6), 50)
    same((root.Placement.Base.x, axle.Label), (100, "My axle"))
    same(round(total.Axle), round(axle.Shape.Volume))
    assert document.Bracket in root.Group
    same(geometry(document)[copy.Name], made.first[copy.Name])
    assert geometry(document)[axle.Name] != made.first[axle.Name]


def check_regenerating_is_one_undo_step():
    duty, document = made.duty, made.duty.Document
    same(document.UndoCount, made.undos + 1)
    second = geometry(document)
    document.undo()
    same(geometry(document), made.first)
    says(duty, "OUT OF DATE", "rope_force is 24 kN; the model is for 20 kN")
    with refused("does not hold this model's files"):
        hw.sheets(duty, "RS-00-01")
    document.redo()
    same(geometry(document), second)
    says(duty, "Verified")


def check_a_failure_leaves_the_model_and_its_files():
    duty, document = made.duty, made.duty.Document
    before, files = geometry(document), results(duty)
    for force, words in (("300 kN", ("fails", "utilisation")), ("1 N", ("allowed range",))):
        duty.rope_force, duty.rope_speed = force, "300 m/min"
        with refused(*words):
            hw.regenerate(duty)
        says(duty, "NOT VERIFIED", "OUT OF DATE", *words)
        same(any(not check["holds"] for check in hw.status(duty).checks), force == "300 kN")
        same((geometry(document), results(duty)), (before, files))
    assert (build_folder(duty) / "step/RS-00-00.step").is_file()
    duty.rope_force, duty.rope_speed = "24 kN", "20 m/min"
    says(duty, "Verified")


def check_a_change_during_a_run_leaves_the_model_out_of_date():
    duty = made.duty
    duty.rope_force = "20 kN"
    run = Run(duty)
    while run.doing != "Building":
        assert run.advance()
    duty.wrap_angle = "90 deg"
    while run.advance():
        pass
    says(duty, "OUT OF DATE", "wrap_angle is 90 deg; the model is for 180 deg")
    hw.follow(duty, "wrap_angle")
    says(duty, "Verified")


def check_a_deleted_part_is_missed_and_comes_back():
    duty = made.duty
    duty.Document.removeObject(hw.part(duty, "spacer-inner").Name)
    duty.Document.recompute()
    says(duty, "OUT OF DATE", "lacks 1")
    hw.regenerate(duty)
    assert hw.part(duty, "spacer-inner").Shape.Volume > 0


def check_a_copy_of_a_machine_is_a_machine_of_its_own():
    duty, document = made.duty, made.duty.Document
    document.copyObject(duty.getParentGeoFeatureGroup(), True)
    document.recompute()
    (other,) = (each for each in hw.duties(document) if each is not duty)
    says(other, "Verified")
    ours = hw.part(duty, "axle").Shape.Volume
    other.rope_force = "24 kN"
    hw.regenerate(other)
    assert hw.part(other, "axle").Shape.Volume > ours == hw.part(duty, "axle").Shape.Volume
    same([results(d)["inputs"]["rope_force"]["value"] for d in (duty, other)], [20, 24])
    says(duty, "Verified")


def check_a_design_file_stays_in_force_and_is_followed():
    file = HERE / "project/own.toml"
    file.write_text(DESIGN.format(force="18 kN"))
    duty = made.own = model_only(hw.open_design(file, made.duty.Document))
    same(duty.rope_force.getValueAs("kN").Value, 18)
    duty.wrap_angle = "120 deg"
    file.write_text(DESIGN.format(force="16 kN"))
    hw.regenerate(duty)
    built = results(duty)
    same((built["root"], built["fixed"]["rope.diameter"]["value"]), ("OWN-00-00", 16))
    same([built["inputs"][key]["value"] for key in ("rope_force", "wrap_angle")], [16, 120])
    same(duty.rope_force.getValueAs("kN").Value, 16)
    with refused("no sheet yet"):
        hw.sheets(duty, "OWN-00-01")

    file.write_text(DESIGN.format(force="100 kN"))
    duty.Document.recompute()
    says(duty, "OUT OF DATE", "design file")
    with refused("fails"):
        hw.regenerate(duty)
    same(duty.rope_force.getValueAs("kN").Value, 100)
    file.write_text(DESIGN.format(force="16"))
    with refused("own.toml, line 6", "no unit"):
        hw.regenerate(duty)


def check_a_copied_project_uses_its_own_design_file():
    (HERE / "project/own.toml").write_text(DESIGN.format(force="16 kN"))
    name, document = made.own.Name, made.own.Document
    document.save()
    shutil.copytree(HERE / "project", HERE / "copy")
    duty = reopened(document, HERE / "copy/sheaves.FCStd").getObject(name)
    same(Path(duty.DesignFile), HERE / "copy/own.toml")
    same(build_folder(duty).parent, HERE / "copy/sheaves-build")


def check_a_released_machine_is_held():
    duty = model_only(hw.open_design(HERE / "released.toml", new_document("Released")))
    duty.rope_force, duty.AsReleased = "24 kN", True
    with refused("fails"):
        hw.regenerate(duty)
    duty.AsReleased = False
    hw.regenerate(duty)
    says(duty, "Verified")
    duty.Keep = ["axle"]
    says(duty, "OUT OF DATE", "Keep")


def check_a_removed_part_goes_unless_the_user_needs_it():
    document = new_document("Shaft")
    duty = model_only(hw.new_machine("shaft", document))
    hw.regenerate(duty)
    before = {obj.Name: obj for obj in document.Objects if hasattr(obj, "RolePath")}
    linked = hw.part(duty, "hub-2-key")
    document.addObject("App::Link", "Mine").LinkedObject = linked
    duty.loads_count, duty.torque = 1, "0 N*m"
    hw.regenerate(duty)
    says(duty, "Verified", "no longer has", "REMOVED")
    assert linked.Label.startswith("REMOVED") and not linked.Visibility
    assert document.Mine.Shape.Volume > 0
    assert [name for name in before if not document.getObject(name)]

    hw.follow(duty, "loads", "torque")
    hw.regenerate(duty)
    same((hw.part(duty, "hub-2-key"), linked.Visibility), (linked, True))
    assert "REMOVED" not in linked.Label + hw.status(duty).message


def regenerated(duty, force):
    duty.rope_force = force
    hw.regenerate(duty)
    return sheave_links_hold(duty)


def check_every_kind_of_link_follows():
    document = new_document("Linked")
    document.saveAs(str(HERE / "linked.FCStd"))
    duty = model_only(hw.new_machine("sheave", document))
    hw.regenerate(duty)
    link_to_a_sheave(duty)
    first = sheave_links_hold(duty)
    assert regenerated(duty, "24 kN") != first
    document.undo()
    document.recompute()
    same(sheave_links_hold(duty), first)
    assert regenerated(duty, "24 kN") != first
    (duty,) = hw.duties(reopened(document))
    same(regenerated(duty, "20 kN"), first)


def check_the_links_in_a_stored_document_follow():
    document = FreeCAD.openDocument(str(shutil.copy(os.environ["STORED"], HERE / "stored.FCStd")))
    (duty,) = hw.duties(document)
    first = sheave_links_hold(duty)
    assert regenerated(duty, "24 kN") != first
    (duty,) = hw.duties(reopened(document))
    sheave_links_hold(duty)


def check_the_status_names_what_has_lost_its_face():
    document = new_document("Seat")
    duty = model_only(hw.new_machine("shaft", document))
    hw.regenerate(duty)
    shaft = hw.part(duty, "shaft")
    seat = [name for name in elements(shaft, "Face") if 560 < centre(shaft, name)[2] < 580]
    pulley = document.addObject("App::VarSet", "Pulley")
    pulley.addProperty("App::PropertyLinkSubGlobal", "Seat")
    pulley.Seat = (shaft, seat)
    duty.loads_count, duty.torque = 1, "0 N*m"
    hw.regenerate(duty)
    same(pulley.Seat[1], [f"?{name}" for name in seat])
    says(duty, "Verified", "have lost a face", "Pulley")
