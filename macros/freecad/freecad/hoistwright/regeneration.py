"""From a duty to its model: check, build, then update the document in one step."""

from __future__ import annotations

import json
from collections.abc import Generator
from hashlib import sha256
from pathlib import Path

from . import assembly
from .duty import MODEL_ONLY, read, show_inputs, take_keys
from .errors import HoistwrightError
from .folders import RESULTS, build_folder, design_file, digest
from .keys import keys_of
from .observer import refresh
from .program import Outcome, Process, described
from .shapes import read_solids
from .status import note_failure, request, utilisation_text
from .storage import Json, Object, load, put, store, undo_step

BUILDING = "Building"
MAX_FAILURES_NAMED = 3
_SAME_DESIGN = ("machine", "verified", "title", "inputs", "fixed", "factors", "catalog", "checks")
_FOR_THE_PANEL = ("defaulted", "overridden", "not_checked")


def regenerate(duty: Object) -> None:
    """Waits until the model is updated. If it can't be, raises HoistwrightError and leaves it."""
    run = Run(duty)
    while run.advance():
        pass


class Run:
    """`advance` waits for the running command. The window calls it only once that has ended."""

    def __init__(self, duty: Object) -> None:
        self.duty, self.doing = duty, ""
        self.process: Process | None = None
        self._asked: Json | None = None
        self._checked: Json = {}
        self._commands = self._steps()

    def advance(self) -> bool:
        """Whether another command has been started."""
        try:
            if self.process:
                self.process = Process(self._commands.send(self.process.wait()))
            else:
                self.process = Process(next(self._commands))
        except StopIteration:
            refresh(self.duty)
            return False
        except HoistwrightError as error:
            if self._asked:
                note_failure(self.duty, self._asked, str(error), self._checked)
            refresh(self.duty)
            raise
        return True

    def cancel(self) -> None:
        if self.process:
            self.process.stop()

    def _steps(self) -> Generator[list[str], Outcome, None]:
        duty, self.doing = self.duty, "Checking"
        if duty.Machine not in described:
            described[duty.Machine] = (yield ["list", duty.Machine, "--json"]).json()
        machine = described[duty.Machine]
        if machine["duty"] != load(duty, "HoistwrightKeys")["duty"]:
            with undo_step(duty.Document, "Update the duty's keys"):
                take_keys(duty, machine)

        duty.Document.recompute()
        if (reading := read(duty)).problems:
            raise HoistwrightError("\n".join(reading.problems))
        asked = self._asked = request(duty, reading)
        folder, design = build_folder(duty), [str(design_file(duty) or duty.Machine)]
        for key in (key for key in keys_of(duty) if key.name in reading.stated):
            design += ["--set", f"{key.name}={key.setting(reading.stated[key.name])}"]
        design += asked["holding"]
        only = ["--only", "step"] if duty.Outputs == MODEL_ONLY else []

        # A failing build would clear the folder of the sheets that belong to the model.
        checked = (yield ["check", *design, "--json"]).json()
        _compare(duty, reading.stated, checked)
        self._checked = checked
        if not checked["verified"]:
            with undo_step(duty.Document, "Show the duty as checked"):
                show_inputs(duty, checked["inputs"])
            raise HoistwrightError(_failures(checked))

        self.doing = BUILDING
        if (outcome := (yield ["build", *design, "-o", str(folder), *only])).code:
            raise outcome.error()
        _take_build(duty, folder, checked, asked)


def _compare(duty: Object, stated: Json, checked: Json) -> None:
    """The command must have understood exactly what the properties hold."""
    if checked["machine"] != duty.Machine:
        raise HoistwrightError(
            f"The design file is for a {checked['machine']}, but this is a {duty.Machine}. "
            "Use Open design."
        )
    for key in (key for key in keys_of(duty) if key.name in stated):
        if (understood := key.from_inputs(checked["inputs"])) != stated[key.name]:
            raise HoistwrightError(
                f"{key.name} is {key.text(stated[key.name])}, "
                f"but Hoistwright took {key.text(understood)}."
            )


def _failures(results: Json) -> str:
    failing = [check for check in results["checks"] if not check["holds"]]
    failing.sort(key=lambda check: -check["utilisation"])
    named = failing[:MAX_FAILURES_NAMED]
    lines = [f"{c['id']} fails, at a utilisation of {utilisation_text(c)}." for c in named]
    if (more := len(failing) - len(named)) > 0:
        lines.append(f"Further checks that fail: {more}.")
    lines += dict.fromkeys(check["remedy"] for check in named if check["remedy"])
    return "\n".join(lines) or "The design is not verified."


def _take_build(duty: Object, folder: Path, checked: Json, asked: Json) -> None:
    overtaken = HoistwrightError(f"The design or {folder} changed meanwhile. Regenerate again.")
    try:
        results = json.loads(content := (folder / RESULTS).read_bytes())
    except (OSError, ValueError) as error:
        raise overtaken from error
    if any(results[field] != checked[field] for field in _SAME_DESIGN):
        raise overtaken

    root, wanted, solids = assembly.assembly_of(duty), assembly.instances(results), {}
    if assembly.needs_solids(root, wanted):
        (step,) = (item["step"] for item in results["items"] if item["number"] == results["root"])
        numbers = [item["number"] for item in results["items"] if "children" not in item]
        solids = read_solids(folder / step, numbers)
    if (results_digest := digest(folder / RESULTS)) != sha256(content).hexdigest():
        raise overtaken

    record = {field: results[field] for field in (*_SAME_DESIGN, *_FOR_THE_PANEL)}
    record |= {"request": asked, "folder": str(folder), "digest": results_digest}
    with undo_step(duty.Document, "Regenerate"):
        root = root or assembly.make_assembly(duty, duty.Machine)
        assembly.update(root, wanted, solids)
        put(root, "ItemNumber", results["root"])
        store(root, "HoistwrightBuilt", record | {"objects": len(wanted)})
        store(duty, "HoistwrightFailure", {})
        show_inputs(duty, results["inputs"])
        duty.Document.recompute()
