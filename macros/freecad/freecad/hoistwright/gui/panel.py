"""The panel: a machine's status and checks, and the way to its sheets."""

from __future__ import annotations

import html
from collections.abc import Callable
from pathlib import Path
from typing import Any

import FreeCAD
import FreeCADGui
from PySide import QtCore, QtGui, QtWidgets

from .. import observer
from ..assembly import assembly_of, built, parts_of
from ..duty import follow
from ..errors import HoistwrightError
from ..folders import report, sheets
from ..status import State, Status, status
from ..storage import Object, exists, is_changing
from . import runs, tables
from .selection import selected
from .view import icon_file

LOOK_AGAIN_MS = 250
MAX_LINES = 8
_COLOURS = {State.VERIFIED: tables.GREEN, State.OUT_OF_DATE: tables.AMBER, State.FAILED: tables.RED}
_panels: list[Panel] = []


def panel() -> Panel:
    if not _panels:
        _panels.append(Panel())
        FreeCADGui.getMainWindow().addDockWidget(QtCore.Qt.RightDockWidgetArea, _panels[0])
    return _panels[0]


def show_panel() -> Panel:
    panel().show()
    panel().raise_()
    panel().look_again()
    return panel()


class Panel(QtWidgets.QDockWidget):  # type: ignore[misc]
    """It shows the machine that was last selected in the active document."""

    def __init__(self) -> None:
        super().__init__("Hoistwright")
        self.setObjectName("HoistwrightPanel")
        self.duty: Object = None
        self._shown: object = ()
        self.banner, self.note = _label(), _label()
        self.progress = QtWidgets.QProgressBar()
        self.doing = QtWidgets.QLabel()
        self.cancel = _button("Cancel", None, self._cancel)
        self.checks = tables.checks_table()
        self.checks.itemClicked.connect(self._select_parts)
        self.keys = tables.table("Key", "Value", "From")
        self.keys.setSelectionMode(QtWidgets.QAbstractItemView.ExtendedSelection)
        self.not_checked = QtWidgets.QListWidget()
        self.not_checked.setWordWrap(True)
        self.follow = _button("Follow the file or default", None, self._follow)
        self.follow.setToolTip("Takes back what this document states for the selected keys")
        self.regenerate = _button("Regenerate", "regenerate", self.start)
        self.sheet = _button("Sheet", "sheet", self.open_sheet)
        self.sheet.setToolTip("Opens the sheet of the selected part, or of the whole machine")
        self.report = _button("Report", "report", self.open_report)

        self.tabs = QtWidgets.QTabWidget()
        self.tabs.addTab(self.checks, "Checks")
        self.tabs.addTab(_box(QtWidgets.QVBoxLayout, self.keys, self.follow), "Duty")
        self.tabs.addTab(self.not_checked, "Not checked")
        self.running = _box(QtWidgets.QHBoxLayout, self.doing, self.progress, self.cancel)
        buttons = _box(QtWidgets.QHBoxLayout, self.regenerate, self.sheet, self.report)
        rows = (self.banner, buttons, self.running, self.note, self.tabs)
        self.setWidget(_box(QtWidgets.QVBoxLayout, *rows, margin=6))
        self.setMinimumWidth(460)
        self.say("")

        observer.listeners.append(self._status_changed)
        runs.listeners.append(self._run_ended)
        self._timer = QtCore.QTimer(self)
        self._timer.timeout.connect(self.look_again)
        self._timer.start(LOOK_AGAIN_MS)
        self._show(None)

    def say(self, text: str) -> None:
        self.note.setText(_lines(text))
        self.note.setVisible(bool(text))

    def look_again(self) -> None:
        document = FreeCAD.ActiveDocument
        if document and (document.Temporary or is_changing(document)):
            return
        duties = observer.duties(document) if document else []
        duty = selected()[0] or (self.duty if self.duty in duties else next(iter(duties), None))
        if duty is not self.duty:
            self.duty = duty
            self.say("")
            self._show(status(duty) if duty else None)
        run = runs.run_of(duty)
        self.running.setVisible(bool(run))
        self.regenerate.setEnabled(bool(duty and not run))
        if run:
            doing, share = run.progress()
            self.doing.setText(doing)
            self.progress.setRange(0, 100 if share else 0)
            self.progress.setValue(round(100 * (share or 0)))

    def start(self) -> None:
        self.look_again()
        if self.duty:
            self.say("")
            runs.start(self.duty)
            self.look_again()

    def open_sheet(self) -> None:
        def files() -> list[Path]:
            part = selected()[1] or assembly_of(self.duty)
            return sheets(self.duty, part.ItemNumber if part else "")

        self._open(files)

    def open_report(self) -> None:
        self._open(lambda: [report(self.duty)])

    def _open(self, find: Callable[[], list[Path]]) -> None:
        self.look_again()
        try:
            files = find()
        except HoistwrightError as error:
            return self.say(str(error))
        lines = [
            f"Opened {file}"
            if QtGui.QDesktopServices.openUrl(QtCore.QUrl.fromLocalFile(str(file)))
            else f"No program is set up to open {file}"
            for file in files
        ]
        if not status(self.duty).verified:
            lines.append("That is for the model as it stands, not for the present duty.")
        return self.say("\n".join(lines))

    def _status_changed(self, duty: Object, now: Status) -> None:
        if duty is self.duty:
            self._show(now)

    def _run_ended(self, duty: Object, message: str) -> None:
        if duty is self.duty and exists(duty):
            self.say("" if message in status(duty).message else message)
        if message and not self.isVisible():
            self.show()
        self.look_again()

    def _show(self, now: Status | None) -> None:
        rows = tables.duty_rows(self.duty) if now else []
        name = (assembly_of(self.duty) or self.duty).Label if now else ""
        if (now, rows, name) == self._shown:  # the user may be scrolling through it
            return
        self._shown = now, rows, name
        self.say("")
        if now:
            heading = html.escape(f"{name}: {now.state.value}")
            self.banner.setText(f"<b>{heading}</b><br>{_lines(now.message)}")
        else:
            self.banner.setText("Start with <b>New machine</b> or <b>Open design</b>.")
        colour = _COLOURS[now.state] if now else tables.GREY
        self.banner.setStyleSheet(f"background: {colour}; color: white; padding: 8px")
        stale = bool(now and now.state is State.OUT_OF_DATE and now.checks)
        tables.show_checks(self.checks, now.checks if now else [], current=not stale)
        self.tabs.setTabText(0, "Checks of the old duty" if stale else "Checks")
        tables.show_rows(self.keys, rows)
        self.not_checked.clear()
        omitted = built(self.duty).get("not_checked", []) if now else []
        self.not_checked.addItems([f"• {line}" for line in omitted])
        for button in (self.sheet, self.report, self.follow):
            button.setEnabled(bool(now))

    def _cancel(self) -> None:
        if run := runs.run_of(self.duty):
            run.cancel()

    def _follow(self) -> None:
        names = [row.text(0) for row in self.keys.selectedItems() if "." not in row.text(0)]
        self.say("" if names else "Select keys of the duty in the list first.")
        if names:
            follow(self.duty, *names)

    def _select_parts(self, row: Any) -> None:
        numbers = row.data(0, tables.DATA).split()
        FreeCADGui.Selection.clearSelection()
        for obj in parts_of(assembly_of(self.duty)).values():
            if obj.ItemNumber in numbers:
                FreeCADGui.Selection.addSelection(obj)


def _lines(text: str) -> str:
    lines = text.splitlines()
    if len(lines) > MAX_LINES:
        lines = [*lines[: MAX_LINES - 2], "…", lines[-1]]
    return "<br>".join(map(html.escape, lines))


def _label() -> Any:
    label = QtWidgets.QLabel()
    label.setTextFormat(QtCore.Qt.RichText)
    label.setWordWrap(True)
    label.setTextInteractionFlags(QtCore.Qt.TextSelectableByMouse)
    return label


def _button(text: str, icon: str | None, action: Callable[[], None]) -> Any:
    button = QtWidgets.QPushButton(text)
    if icon:
        button.setIcon(QtGui.QIcon(icon_file(icon)))
    button.clicked.connect(lambda: action())
    return button


def _box(kind: Any, *widgets: Any, margin: int = 0) -> Any:
    box = QtWidgets.QWidget()
    layout = kind(box)
    layout.setContentsMargins(margin, margin, margin, margin)
    for widget in widgets:
        layout.addWidget(widget)
    return box
