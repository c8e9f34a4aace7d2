"""The workbench in FreeCAD's window, used as a person would. It leaves pictures of each state."""

import math
import time
from pathlib import Path
from types import SimpleNamespace

import FreeCAD
import FreeCADGui
import importDXF
from freecad import hoistwright as hw
from freecad.hoistwright.gui import runs
from freecad.hoistwright.gui.panel import panel
from helpers import geometry, same, says
from PySide import QtCore, QtGui, QtWidgets

WINDOW = FreeCADGui.getMainWindow()
made = SimpleNamespace()


def pass_time(seconds):
    loop = QtCore.QEventLoop()
    QtCore.QTimer.singleShot(round(seconds * 1000), loop.quit)
    loop.exec()


def wait_until(condition):
    limit = time.monotonic() + 240
    while not condition():
        assert time.monotonic() < limit
        pass_time(0.05)


def picture(name):
    pass_time(0.7)
    assert WINDOW.grab().save(f"{name}.png")


def select(obj):
    FreeCADGui.Selection.clearSelection()
    FreeCADGui.Selection.addSelection(obj)
    panel().look_again()


def in_next_dialog(action):
    def look():
        if dialog := QtWidgets.QApplication.activeModalWidget():
            action(dialog)
        else:
            QtCore.QTimer.singleShot(50, look)

    QtCore.QTimer.singleShot(50, look)


def regenerate(duty):
    select(duty)
    FreeCADGui.runCommand("Hoistwright_Regenerate")
    wait_until(lambda: not runs.run_of(duty))


def started(duty):
    select(duty)
    panel().regenerate.click()
    wait_until(lambda: runs.run_of(duty).progress()[0] == "Building")
    return runs.run_of(duty)._run.process


def check_the_toolbar_has_its_icons():
    WINDOW.resize(1600, 1000)
    FreeCADGui.activateWorkbench("HoistwrightWorkbench")
    actions = WINDOW.findChild(QtWidgets.QToolBar, "Hoistwright").actions()
    same(len(actions), 6)
    pictures = [action.icon().pixmap(24).toImage() for action in actions]
    assert all(pictures.count(each) == 1 and not each.isNull() for each in pictures)
    assert panel().isVisible()


def check_new_machine_builds_while_the_window_answers():
    def choose(dialog):
        choices = dialog.findChild(QtWidgets.QTreeWidget)
        choices.setCurrentItem(choices.findItems("sheave", QtCore.Qt.MatchExactly)[0])
        dialog.grab().save("new-machine.png")
        dialog.accept()

    in_next_dialog(choose)
    FreeCADGui.runCommand("Hoistwright_New")
    (made.duty,) = hw.duties(FreeCAD.ActiveDocument)
    run = runs.run_of(made.duty)
    wait_until(lambda: run.progress()[0] == "Building")
    panel().look_again()
    assert panel().cancel.isVisible() and not panel().regenerate.isEnabled()
    picture("building")
    wait_until(lambda: not runs.run_of(made.duty))
    says(made.duty, "Verified")
    same(FreeCADGui.Selection.getSelection(), [made.duty])
    same(list(FreeCAD.listDocuments()), [FreeCAD.ActiveDocument.Name])
    parts = made.duty.Document.findObjects("Part::Feature")
    assert all(part.ViewObject.isVisible() for part in parts)
    assert len({part.ViewObject.ShapeColor for part in parts}) > 2
    picture("verified")


def check_the_panel_lists_the_checks():
    table, checks = panel().checks, hw.status(made.duty).checks
    rows = [table.topLevelItem(n) for n in range(table.topLevelItemCount())]
    same({row.text(0) for row in rows}, {check["id"] for check in checks})
    assert 0 <= float(rows[0].text(1)) - max(check["utilisation"] for check in checks) < 0.01
    check = next(check for check in checks if check["items"])
    table.itemClicked.emit(next(row for row in rows if row.text(0) == check["id"]), 0)
    same({obj.ItemNumber for obj in FreeCADGui.Selection.getSelection()}, set(check["items"]))


def check_the_panel_opens_a_sheet_and_the_report():
    class Viewer(QtCore.QObject):
        @QtCore.Slot(QtCore.QUrl)
        def show(self, url):
            opened.append(Path(url.toLocalFile()))

    opened, viewer, axle = [], Viewer(), hw.part(made.duty, "axle")
    QtGui.QDesktopServices.setUrlHandler("file", viewer, "show")
    select(axle)
    panel().sheet.click()
    same([(file.name, file.is_file()) for file in opened], [(f"{axle.ItemNumber}.dxf", True)])
    select(hw.part(made.duty, "sheave/bearing"))
    panel().sheet.click()
    assert "is bought" in panel().note.text()
    report = opened[0].parents[1] / "report.pdf"
    report.unlink(missing_ok=True)
    panel().report.click()
    assert "no report.pdf" in panel().note.text()
    report.write_bytes(b"%PDF")
    panel().report.click()
    same(opened[1:], [report])
    report.unlink()
    QtGui.QDesktopServices.unsetUrlHandler("file")


def check_an_imported_sheet_has_true_sizes_once_the_scaled_ones_are_hidden():
    draft = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/Draft")
    draft.SetBool("dxfShowDialog", False)
    draft.SetBool("dxftext", True)
    (file,), document = hw.sheets(made.duty, "RS-01-01"), FreeCAD.newDocument("Sheet")
    importDXF.insert(str(file), document.Name)
    document.recompute()
    document.getObjectsByLabel("DIMENSIONS_SCALED")[0].ViewObject.Visibility = False
    sizes = [obj for obj in document.Objects if hasattr(obj, "Distance") and obj.Visibility]
    shown = {float(size.ViewObject.Proxy.string.split()[0]) for size in sizes}
    FreeCAD.closeDocument(document.Name)
    sheave = hw.part(made.duty, "sheave/sheave").Shape.copy()
    sheave.Placement = FreeCAD.Placement()
    points = [point for edge in sheave.Edges for point in edge.discretize(3)]
    true = {round(2 * math.hypot(p.x, p.y), 2) for p in points}
    true |= {round(abs(p.z - q.z), 2) for p in points for q in points}
    assert len(shown) > 5 and shown <= true, shown - true


def check_an_edit_and_a_failure_are_plain_to_see():
    duty = made.duty
    before, icon = geometry(duty.Document), duty.ViewObject.Proxy.getIcon()
    select(duty)
    duty.Outputs, duty.rope_force, duty.rope_speed = "Model only", "300 kN", "300 m/min"
    assert "OUT OF DATE" in panel().banner.text() and duty.ViewObject.Proxy.getIcon() != icon
    panel().tabs.setCurrentIndex(1)
    picture("out-of-date")
    panel().tabs.setCurrentIndex(0)
    regenerate(duty)
    assert "NOT VERIFIED" in panel().banner.text() and "fails" in panel().banner.text()
    assert "fails" in panel().checks.topLevelItem(0).text(1)
    same(geometry(duty.Document), before)
    picture("failed")
    panel().keys.setCurrentItem(panel().keys.findItems("rope_speed", QtCore.Qt.MatchExactly)[0])
    panel().follow.click()
    same(round(duty.rope_speed.getValueAs("m/min").Value, 9), 20)


def check_cancel_ends_the_command():
    duty = made.duty
    duty.rope_force, before = "24 kN", geometry(duty.Document)
    process = started(duty)
    panel().cancel.click()
    assert process.has_ended() and not runs.run_of(duty) and "Cancelled" in panel().note.text()
    same(geometry(duty.Document), before)
    says(duty, "OUT OF DATE")


def check_a_colour_survives_and_one_undo_takes_all_back():
    duty, document, axle = made.duty, made.duty.Document, hw.part(made.duty, "axle")
    axle.ViewObject.ShapeColor, before = (1.0, 0.0, 0.0), geometry(document)
    regenerate(duty)
    says(duty, "Verified")
    assert geometry(document)[axle.Name] != before[axle.Name]
    same(axle.ViewObject.ShapeColor[:3], (1, 0, 0))
    FreeCADGui.runCommand("Std_Undo")
    same(geometry(document), before)
    assert "OUT OF DATE" in panel().banner.text()
    pass_time(2)  # in which the status is looked at again, which must not cost the redo
    FreeCADGui.runCommand("Std_Redo")
    assert "Verified" in panel().banner.text()


def check_a_saved_document_opens_verified_and_unchanged():
    document = made.duty.Document
    document.recompute()
    document.saveAs(file := str(Path("window.FCStd").absolute()))
    FreeCAD.closeDocument(document.Name)
    (made.duty,) = hw.duties(document := FreeCAD.openDocument(file))
    panel().look_again()
    assert "Verified" in panel().banner.text(), panel().banner.text()
    assert made.duty.ViewObject.Proxy.getIcon().endswith("verified.svg")
    assert made.duty.ViewObject.isVisible()  # or the icon would be grey
    same([obj.Name for obj in document.Objects if "Touched" in obj.State], [])
    picture("reopened")
    assert not FreeCADGui.getDocument(document.Name).Modified


def check_open_design_adds_a_second_machine():
    def choose(dialog):
        dialog.findChild(QtWidgets.QLineEdit, "fileNameEdit").setText(str(file))
        dialog.accept()

    file = Path("own.toml").absolute()
    file.write_text('format = 1\nmachine = "sheave"\n[duty]\nrope_force = "22 kN"\n')
    in_next_dialog(choose)
    FreeCADGui.runCommand("Hoistwright_Open")
    _, made.duty = hw.duties(FreeCAD.ActiveDocument)
    same((panel().duty, made.duty.rope_force.getValueAs("kN").Value), (made.duty, 22))


def check_closing_the_document_ends_its_run():
    duty = made.duty
    process = started(duty)
    FreeCAD.closeDocument(duty.Document.Name)
    wait_until(lambda: not runs.run_of(duty))
    assert process.has_ended()
    panel().look_again()
    assert "Start with" in panel().banner.text()
