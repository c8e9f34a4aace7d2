"""Whether a model was built from the duty beside it. Always worked out, never remembered."""

from __future__ import annotations

from enum import Enum
from math import ceil
from typing import NamedTuple

from .assembly import assembly_of, built, is_removed, parts_of
from .binders import is_broken_binder
from .duty import Reading, holding_options, read
from .errors import HoistwrightError
from .folders import design_digests
from .keys import keys_of
from .links import BROKEN, links
from .storage import Json, Object, load, store


class State(Enum):
    VERIFIED = "Verified"
    OUT_OF_DATE = "OUT OF DATE"
    FAILED = "NOT VERIFIED"


class Status(NamedTuple):
    """`checks` are those of this duty, or if that has none yet, of the model."""

    state: State
    message: str
    checks: list[Json]

    @property
    def verified(self) -> bool:
        return self.state is State.VERIFIED


def status(duty: Object) -> Status:
    reading, record, failure = read(duty), built(duty), load(duty, "HoistwrightFailure")
    checks = record.get("checks", [])
    left = "The model is OUT OF DATE: it was left as it was." if record else "There is no model."
    try:
        if reading.problems:
            raise HoistwrightError("\n".join(reading.problems))
        if failure and failure["request"] == request(duty, reading):
            return Status(State.FAILED, f"{failure['message']}\n{left}", failure["checks"])
        changes = _changes(duty, reading, record) if record else ["Nothing has been built yet."]
    except HoistwrightError as error:
        return Status(State.FAILED, f"{error}\n{left}", [])
    if changes:
        return Status(State.OUT_OF_DATE, "\n".join([*changes, "Regenerate the machine."]), checks)

    notes = [f"The model is of this duty, and all {len(checks)} checks hold."]
    if overridden := record.get("overridden"):
        notes.append(f"Factors are overridden: {', '.join(overridden)}.")
    parts = parts_of(assembly_of(duty)).values()
    if kept := [obj for obj in parts if is_removed(obj)]:
        notes.append(f"Objects of yours still use what the machine no longer has: {_some(kept)}.")
    broken = (x for x in links() if x.element.startswith(BROKEN) or is_broken_binder(x.owner))
    if owners := _some(list(dict.fromkeys(x.owner for x in broken if x.target in parts))):
        notes.append(f"Objects of yours have lost a face, an edge or a vertex: {owners}.")
    return Status(State.VERIFIED, "\n".join(notes), checks)


def utilisation_text(check: Json) -> str:
    """Rounded up, so that a check that fails never reads 1.00."""
    return f"{ceil(round(check['utilisation'] * 100, 6)) / 100:.2f}"


def request(duty: Object, reading: Reading) -> Json:
    """All that a run's outcome depends on."""
    return {
        "stated": reading.stated,
        "files": design_digests(duty),
        "holding": holding_options(duty),
    }


def note_failure(duty: Object, asked: Json, message: str, results: Json) -> None:
    """It is shown for as long as the same is asked."""
    failure = {"request": asked, "message": message, "checks": results.get("checks", [])}
    store(duty, "HoistwrightFailure", failure)


def _changes(duty: Object, reading: Reading, record: Json) -> list[str]:
    changes = []
    if record["machine"] != duty.Machine:
        return [f"The model is a {record['machine']}."]
    if (files := design_digests(duty)) != record["request"]["files"]:
        cause = "can't be read" if None in files else "has changed"
        changes.append(f"The design file, its release record or one of its tables {cause}.")
    if holding_options(duty) != record["request"]["holding"]:
        changes.append("AsReleased or Keep has changed.")
    for key in (key for key in keys_of(duty) if key.name in reading.values):
        now, then = reading.values[key.name], key.from_inputs(record["inputs"])
        if now != then:
            changes.append(f"{key.name} is {key.text(now)}; the model is for {key.text(then)}.")
        elif key.name in record["request"]["stated"] and key.name not in reading.stated:
            changes.append(f"{key.name} is no longer stated.")
    present = [obj for obj in parts_of(assembly_of(duty)).values() if not is_removed(obj)]
    if (missing := record["objects"] - len(present)) > 0:
        changes.append(f"The model lacks {missing} of its objects.")
    return changes


def _some(objects: list[Object]) -> str:
    labels = ", ".join(obj.Label for obj in objects[:3])
    return labels if len(objects) <= 3 else f"{labels} and {len(objects) - 3} more"
