"""What `check` and `build` tell the user. The verdict comes last, where the eye lands."""

from __future__ import annotations

from collections.abc import Sequence

from rich.console import Console, Group
from rich.padding import Padding
from rich.table import Table
from rich.text import Text

from hoistwright.calc import Check, Selection, Value
from hoistwright.cli.console import section, table
from hoistwright.inputs.quantities import unusual
from hoistwright.inputs.schema import Design, Holding, Schema, as_stated
from hoistwright.inputs.template import default_text
from hoistwright.model.model import Solution
from hoistwright.outputs.results import rounded_utilisation
from hoistwright.outputs.wording import life_in_lifts
from hoistwright.pipeline.solving import Solved

NEAREST = 10


def show_summary(console: Console, solved: Solved) -> None:
    solution, schema = solved.solution, solved.machine.schema
    design, sizing, root = solution.design, solution.sizing, solution.model.root
    held = design.holding.keys if design.holding else ()
    console.print(f"{root.number} {root.name}  {design.title.project}".strip(), style="bold")
    section(console, "Duty", _duty(design, schema, held))
    if design.overridden:
        section(console, "Factors overridden", _factors(design, schema))
    if design.own_tables:
        section(console, "Your own tables", _tables(design))
    section(console, "Selections", _selections(sizing.selections, held, console.width))
    section(console, "Main values", _values(solution, solved.machine.headline))

    holding = sorted((c for c in sizing.checks if c.holds), key=lambda c: -c.utilisation)
    if holding:
        section(console, "Checks nearest their limit", _checks(holding[:NEAREST]))
    show_outcome(console, solved)


def show_outcome(console: Console, solved: Solved) -> None:
    solution = solved.solution
    design, sizing, root = solution.design, solution.sizing, solution.model.root
    if design.holding:
        section(console, f"Held from release {design.holding.release}", _held(design.holding))
    if failures := sorted(sizing.failures, key=lambda check: -check.utilisation):
        section(console, "Checks that fail", _failures(failures, design), style="bold red")
    if misfit := solution.model.misfit:
        console.print(f"\nNo model can be made with these sizes. {misfit}")
    else:
        console.print(f"\nMass: {root.mass_kg:.1f} kg in {sum(1 for _ in root.parts())} parts")
    _show_verdict(console, solution)


def _text(value: Value | str) -> str:
    return value if isinstance(value, str) else value.printed


def _duty(design: Design, schema: Schema, held: Sequence[str]) -> Table:
    rows = table("Key", "Value", "Note")
    for key in (key for key in schema.duty if key.name in design.duty):
        value, notes = design.duty[key.name], []
        if key.name in held:
            notes.append(Text("as released", "cyan"))
        elif key.name in design.defaulted:
            notes.append(Text("default", "dim"))
        notes += [Text(note, "yellow") for note in unusual(key, value)]
        rows.add_row(key.name, as_stated(value), Text(", ").join(notes))
    return rows


def _factors(design: Design, schema: Schema) -> Table:
    rows = table("Key", "Value", "Default")
    for key in (key for key in schema.factors if key.name in design.overridden):
        default = Text(f"default: {default_text(key) or 'none'}", "yellow")
        rows.add_row(key.name, as_stated(design.factors[key.name]), default)
    return rows


def _tables(design: Design) -> Table:
    rows = table("Table", "File", "Use")
    modes = {"extends": "beside ours", "replaces": "in place of ours", "in stock": "in stock"}
    for use in design.own_tables:
        count = f"{use.rows} row{'s' * (use.rows != 1)} {modes[use.mode]}"
        rows.add_row(use.table, Text(use.file), Text("; ".join((count, *use.notes))))
    return rows


def _selections(selections: Sequence[Selection], held: Sequence[str], width: int) -> Table:
    """Side by side in two columns, if there are many and the terminal has the room."""
    cells = []
    for selection in selections:
        label = Text(selection.label)
        if selection.pinned:
            label.append(" (pinned)", "cyan")
        elif any(f"fixed.{key}" in held for key in selection.sizes):
            label.append(" (held)", "cyan")
        elif not selection.fits:
            label.append(" (none fits)", "red")
        cells.append((Text(selection.id), label))
    half = -(-len(cells) // 2)
    halves = (cells[:half], cells[half:])
    widths = (max(map(len, column)) + 2 for part in halves for column in zip(*part, strict=True))
    if len(cells) <= NEAREST or sum(widths) + 4 > width:
        rows = table("Id", "Size")
        for pair in cells:
            rows.add_row(*pair)
        return rows
    rows = table("Id", "Size", "", "Id", "Size")
    for index, pair in enumerate(halves[0]):
        rows.add_row(*pair, "", *(halves[1][index] if index < len(halves[1]) else ()))
    return rows


def _held(holding: Holding) -> Group:
    what = "The whole machine, with nothing reselected"
    if holding.items:
        keys = [key.removeprefix("fixed.") for key in holding.keys]
        what = f"{', '.join(holding.items)}, by {', '.join(keys) or 'no pin at all'}"
    return Group(Text(what), *(Text(remark, "yellow") for remark in holding.remarks))


def _values(solution: Solution, headline: Sequence[str]) -> Table:
    rows = table("Id", "Value")
    for id in (id for id in headline if id in solution.sizing.values):
        rows.add_row(id, _text(solution.sizing.values[id]))
    return rows


def _checks(checks: Sequence[Check]) -> Table:
    rows = table("Check", "Utilisation", "Demand", "Capacity", right=(1, 2, 3), header=True)
    for check in checks:
        figures = (_text(check.demand), _text(check.capacity))
        rows.add_row(check.id, f"{rounded_utilisation(check, 2):.2f}", *figures)
    return rows


def _failures(checks: Sequence[Check], design: Design) -> Group:
    general = (
        "Change or remove a pinned size, or ease the duty." if design.fixed else "Ease the duty."
    )
    lines: list[Text | Padding] = []
    for check in checks:
        figures = (
            f": utilisation {rounded_utilisation(check, 2):.2f}, demand {_text(check.demand)}, "
            f"capacity {_text(check.capacity)} ({check.source})"
        )
        lines.append(Text.assemble((check.id, "red"), figures))
        lines.append(Padding(Text(check.remedy or general), (0, 0, 0, 2), expand=False))
    return Group(*lines)


def _show_verdict(console: Console, solution: Solution) -> None:
    sizing, caveat = solution.sizing, solution.design.caveat
    if sizing.verified:
        console.print(f"VERIFIED: all {len(sizing.checks)} checks hold{caveat}", style="bold green")
        if life := life_in_lifts(solution.design, sizing):
            console.print(f"It is verified for {life}.", style="green")
    else:
        worst = max(sizing.failures, key=lambda check: check.utilisation)
        verdict = f"{len(sizing.failures)} of {len(sizing.checks)} checks failed, worst {worst.id}"
        console.print(f"NOT VERIFIED: {verdict}", style="bold red")
    counts = {
        "checks on unconfirmed figures": sum(bool(check.unconfirmed) for check in sizing.checks),
        "matters not checked": len(sizing.not_checked),
        "parts not supplied": len(solution.model.not_supplied),
    }
    if told := ", ".join(f"{what} ({count})" for what, count in counts.items() if count):
        console.print(f"See `check --json` for: {told}", style="dim")
