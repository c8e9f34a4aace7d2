"""The file beside a design that says what has been released."""

from __future__ import annotations

import json
import os
from collections.abc import Mapping
from dataclasses import dataclass
from hashlib import sha256
from pathlib import Path

from hoistwright.inputs.errors import DesignError, Place, Problem
from hoistwright.outputs.comparison import input_changes, item_changes, items_by_number, stated_text
from hoistwright.outputs.drawings.revisions import History, Issue, Release, Revision
from hoistwright.outputs.results import OUT_OF_SHAPE, Json, json_text

FORMAT, ENDING = 1, ".release.json"
_STATE = (
    *("machine", "title", "inputs", "defaulted", "fixed", "factors", "overridden", "catalog"),
    *("selections", "root", "items"),
)


@dataclass(frozen=True)
class Record:
    """`state` is the last release's part of results.json.

    `sheets` also holds those that have since gone, so that no letter ever has two meanings.
    """

    releases: tuple[Release, ...]
    state: Json
    sheets: Mapping[str, tuple[History, ...]]

    def issues(self, results: Json, date: str = "", note: str = "") -> dict[str, Issue]:
        """For each item of a design's results. A `date` is given only in releasing it."""
        released = items_by_number(self.state) if self.releases else {}
        issues = {}
        for number, item in items_by_number(results).items():
            what = self._changes(released[number], item, results) if number in released else []
            change = "; ".join(filter(None, (note, *what))) or "Drawing changed"
            issues[number] = Issue(
                sheets=self.sheets.get(number, ()),
                date=date,
                change=change[0].upper() + change[1:],
                is_first=not self.releases,
            )
        return issues

    def _changes(self, old: Json, new: Json, results: Json) -> list[str]:
        """Only what its sheets can show, or their bytes would follow every change of the duty."""
        stated = []
        for change in input_changes(self.state, results):
            section, _, name = change["key"].rpartition(".")
            is_duty = not section and new["number"] == results["root"] and not change["default"]
            if is_duty or (section == "title" and name != "date"):
                was, now = stated_text(change["old"]), stated_text(change["new"])
                stated.append(f"{name.replace('_', ' ')} {was} to {now}")
        return [*stated, *item_changes(old, new)]

    def to_bytes(self) -> bytes:
        content = {
            "releases": [release._asdict() for release in self.releases],
            "state": self.state,
            "sheets": {
                number: [
                    {"content": content, "revisions": [each._asdict() for each in revisions]}
                    for content, revisions in histories
                ]
                for number, histories in self.sheets.items()
            },
        }
        return json_text({"format": FORMAT, "sha256": _checksum(content), **content}).encode()


NOTHING_RELEASED = Record((), {}, {})


def state_of(found: Json) -> Json:
    """The design and its parts, less what changes with no effect on either."""
    state = {key: found[key] for key in _STATE}
    state["title"] = state["title"] | {"date": None}
    state["catalog"] = [use | {"notes": list(use["notes"])} for use in state["catalog"]]
    state["selections"] = [
        {key: chosen[key] for key in ("id", "label", "sizes")} for chosen in state["selections"]
    ]
    return state


def record_path(design_file: Path) -> Path:
    return design_file.with_name(design_file.stem + ENDING)


def read_record(design_file: Path | None, machine: str) -> Record | None:
    """A record that can't be read is an error: to go on without it would start again from A."""
    if design_file is None or not os.path.lexists(path := record_path(design_file)):
        return None

    def refused(cause: str) -> DesignError:
        return DesignError(Problem(Place(str(path)), "", cause))

    if not path.is_file():
        raise refused("is a folder, or a link that leads to no file. Restore the record")
    try:
        content = json.loads(path.read_bytes())
        version, checksum = content.pop("format"), content.pop("sha256", None)
        is_whole = checksum == _checksum(content)
    except OUT_OF_SHAPE:
        version, is_whole = FORMAT, False
    if isinstance(version, int) and version != FORMAT:
        raise refused(
            f"has format {version}, but this version of Hoistwright reads format {FORMAT}"
        )
    if not is_whole or version != FORMAT:
        raise refused("has been damaged or edited. Restore it from a backup or version control")
    if (released := content["state"]["machine"]) != machine:
        raise refused(f"records a {released}, not a {machine}. Give the design file another name")
    sheets = {
        number: tuple(
            History(sheet["content"], tuple(Revision(**each) for each in sheet["revisions"]))
            for sheet in histories
        )
        for number, histories in content["sheets"].items()
    }
    return Record(tuple(Release(**each) for each in content["releases"]), content["state"], sheets)


def _checksum(content: Json) -> str:
    """Of the data, so that line ends, indents and the encoding are free to change."""
    return sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()
