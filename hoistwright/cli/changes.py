"""What `build`, `diff` and `release` say has changed."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

from rich.console import Console
from rich.table import Table
from rich.text import Text

from hoistwright.cli.console import section, table
from hoistwright.model.model import Solution
from hoistwright.outputs.comparison import stated_text
from hoistwright.outputs.results import Json
from hoistwright.pipeline.errors import SurroundingsError
from hoistwright.pipeline.registry import machine_named
from hoistwright.pipeline.solving import Solved

if TYPE_CHECKING:
    from hoistwright.pipeline.building import Built
    from hoistwright.pipeline.files.folder import Changes
    from hoistwright.pipeline.releasing import Released

MAX_NAMED = 5


def show_comparison(console: Console, found: Json) -> None:
    if found["same"]:
        console.print("Nothing differs.")
        return
    if found["inputs"]:
        section(console, "Inputs changed", _old_and_new(found["inputs"]))
    sized = {change["key"] for change in found["sizes"]}
    headline = [key for key in _headline(found["machine"]["new"]) if key not in sized]
    if sizes := found["sizes"] + [c for c in found["values"] if c["key"] in headline]:
        section(console, "Sizes that followed", _old_and_new(sizes))
    for group, parts in found["parts"].items():
        if parts:
            section(console, f"Parts {group} ({len(parts)})", _parts(parts))
    for field, what in (("sheets", "Sheets"), ("cutting_files", "Cutting files")):
        for group, names in (found[field] or {}).items():
            if names:
                listed = Text(", ".join(Path(name).stem for name in names))
                section(console, f"{what} {group} ({len(names)})", listed)
    mass = found["mass_kg"]
    console.print(
        f"\nMass: {mass['old']:.1f} kg to {mass['new']:.1f} kg ({mass['change']:+.1f} kg)"
    )
    was, now = (
        "verified" if found["verified"][side] else "NOT VERIFIED" for side in ("old", "new")
    )
    if "NOT VERIFIED" in (was, now):
        console.print(f"The old design is {was}; the new one is {now}.", style="bold")


def show_build(
    console: Console, folder: Path, built: Built, solution: Solution, *, force: bool
) -> None:
    if built.comparison and not built.comparison["same"]:
        console.print(f"\nSince the last build into {folder}:", style="bold", soft_wrap=True)
        show_comparison(console, built.comparison)
    show_files(console, folder, built.changes)
    verified = solution.sizing.verified
    if solution.model.misfit:
        console.print("No shop files were written, since there is no model.")
    elif not verified and force:
        console.print("STEP files and sheets are marked NOT VERIFIED. Do not build from them.")
    elif not verified:
        console.print("No shop files were written. --force writes STEP and sheets, NOT VERIFIED.")


def show_files(console: Console, folder: Path, changes: Changes) -> None:
    counts = {
        "written": changes.written,
        "unchanged": changes.unchanged,
        "removed": changes.removed,
    }
    told = ", ".join(f"{len(names)} {what}" for what, names in counts.items() if names)
    console.print(f"\nFiles in {folder}: {told}", soft_wrap=True)
    for name, place in changes.kept:
        words = f"{name} was edited, or not written by Hoistwright: your copy is now {place}"
        console.print(words, style="yellow", soft_wrap=True)
    if changes.foreign:
        words = f"Not part of this build, and left alone: {some_of(changes.foreign)}"
        console.print(words, style="yellow")


def some_of(names: Sequence[str]) -> str:
    more = f" and {len(names) - MAX_NAMED} more" if names[MAX_NAMED:] else ""
    return ", ".join(names[:MAX_NAMED]) + more


def show_release(console: Console, done: Released, solved: Solved, *, is_set: bool) -> None:
    *earlier, last = done.record.releases
    if not done.is_new:
        console.print(f"\nNothing has changed since release {last.number}, of {last.date}.")
    elif earlier:
        before, rows = earlier[-1].sheets, table("Sheet", "Revision")
        for name in {**last.sheets, **before}:
            if (was := before.get(name)) != (now := last.sheets.get(name)):
                rows.add_row(
                    name,
                    f"{was} to {now}" if was and now else f"{now}, new" if now else "withdrawn",
                )
        same = sum(before.get(name) == letter for name, letter in last.sheets.items())
        section(console, f"Release {last.number}, of {last.date}: sheets with a new revision", rows)
        console.print(f"Sheets that keep theirs: {same}")
    else:
        count = len(last.sheets)
        console.print(f"\nRelease 1, of {last.date}: {count} sheets at revision A", style="bold")
    console.print(f"Record: {done.record_file}\nFor suppliers: {done.zip_file}", soft_wrap=True)
    holding = solved.solution.design.holding
    if is_set or (holding and holding.keys):
        words = "The design file alone does not give this release: give the same options again."
        console.print(words, style="yellow")


def _headline(machine: str) -> Sequence[str]:
    with suppress(KeyError, SurroundingsError):  # a plug-in that this computer lacks
        return machine_named(machine).headline
    return ()


def _old_and_new(changes: Sequence[Json]) -> Table:
    rows = table("Key", "Old", "New", "", header=True)
    for change in changes:
        cells = (change["key"], stated_text(change["old"]), stated_text(change["new"]))
        rows.add_row(*cells, Text("default", "dim") if change.get("default") else "")
    return rows


def _parts(parts: Sequence[Json]) -> Table:
    changed = "changes" in parts[0]
    rows = table(
        "Number", "Name", "kg each", "What" if changed else "Quantity", right=(2,), header=True
    )
    for part in parts:
        was, now = (f"{part.get(key, part['mass_kg']):.4g}" for key in ("old_mass_kg", "mass_kg"))
        what = "; ".join(part["changes"]) if changed else str(part["quantity"])
        rows.add_row(part["number"], part["name"], now if was == now else f"{was} to {now}", what)
    return rows
