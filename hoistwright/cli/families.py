"""The commands that size or build many variants of a design."""

from __future__ import annotations

import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import click
from rich.text import Text

from hoistwright.cli import changes, options
from hoistwright.cli.console import progress_bar, section, table, terminal
from hoistwright.cli.exits import OUR_FAULT, Exit
from hoistwright.family.cluster import WORKER_TIMEOUT_S
from hoistwright.family.folder import Summary, run_family
from hoistwright.family.grid import Axis, grid_family, read_axes
from hoistwright.family.running import Options
from hoistwright.family.table import read_family
from hoistwright.family.task import Verdict
from hoistwright.family.variants import Family
from hoistwright.inputs.errors import DesignError, Place, Problem
from hoistwright.inputs.reading import Statement
from hoistwright.outputs.comparison import stated_text
from hoistwright.pipeline.solving import Hold, statement_of
from hoistwright.pipeline.work.plan import read_kinds
from hoistwright.pipeline.work.workers import default_workers

MAX_REMARKS = 20
_EXITS: dict[Verdict, Exit] = {
    "verified": Exit.VERIFIED,
    "NOT VERIFIED": Exit.CHECK_FAILS,
    "BAD INPUT": Exit.BAD_INPUT,
    "NOT RUN": Exit.SURROUNDINGS,
    "FAULT": Exit.OWN_FAULT,
}


def _running(command: options.F) -> options.F:
    build = click.option("--build", is_flag=True, help="Write a build folder for each variant.")
    scheduler = click.option("--scheduler", metavar="ADDRESS", help="Run on this Dask cluster.")
    timeout = click.option(
        "--worker-timeout",
        type=click.IntRange(min=1),
        metavar="SECONDS",
        help=f"How long to wait while no Dask worker can work. Default: {WORKER_TIMEOUT_S}.",
    )
    pin = click.option("--pin-sizes", is_flag=True, help="Keep every size that DESIGN selects.")
    return pin(options.folder(build(options.only(options.jobs(scheduler(timeout(command)))))))


@click.command()
@options.design
@click.argument("table", type=options.PATH)
@_running
def family(request: options.Request, table: Path, **how: Any) -> None:
    """Size a variant for each row of a CSV or xlsx table."""
    statement = statement_of(request.design).with_settings(request.settings)
    _run(statement, read_family(table, statement.schema), (), request.hold, **how)


@click.command()
@options.design
@click.option(
    "--vary",
    multiple=True,
    required=True,
    metavar="KEY=FROM:TO:COUNT",
    help='Such as "reach=2 m:6 m:9", or a list with semicolons. May be repeated.',
)
@_running
def sweep(request: options.Request, vary: tuple[str, ...], **how: Any) -> None:
    """Size a variant for each point of a grid, and draw a chart."""
    statement = statement_of(request.design).with_settings(request.settings)
    axes = read_axes(vary, statement.schema)
    _run(statement, grid_family(axes), axes, request.hold, **how)


def _run(
    statement: Statement,
    family: Family,
    axes: Sequence[Axis],
    hold: Hold,
    *,
    pin_sizes: bool,
    output: Path | None,
    build: bool,
    only: str | None,
    jobs: int | None,
    scheduler: str | None,
    worker_timeout: int | None,
) -> None:
    if only is not None and not build:
        raise DesignError(Problem(Place("--only"), "", "has no effect without --build"))
    if worker_timeout is not None and scheduler is None:
        cause = "has no effect without --scheduler"
        raise DesignError(Problem(Place("--worker-timeout"), "", cause))
    with progress_bar("Variants") as progress:
        how = Options(
            pin_sizes=pin_sizes,
            hold=hold,
            kinds=read_kinds(only, Place("--only")) if build else None,
            workers=jobs or default_workers(),
            scheduler=scheduler,
            worker_timeout_s=worker_timeout or WORKER_TIMEOUT_S,
            progress=progress,
            waiting=lambda what: print(f"Waiting for {what}", file=sys.stderr, flush=True),
        )
        summary = run_family(statement, family, how, output, axes)
    _show(summary, family, has_no_chart=len(axes) > 2)
    raise click.exceptions.Exit(max(_EXITS[verdict] for verdict in summary.verdicts))


def _show(summary: Summary, family: Family, *, has_no_chart: bool) -> None:
    console = terminal()
    headings = ("Row", "Variant", "Verdict", "Governing check", "Utilisation", "kg")
    rows = table(*headings, right=(0, 4, 5), header=True)
    for line in summary.lines:
        it = line.outcome
        if it.check:
            name = line.name or ", ".join(
                stated_text(line.stated[key]) for key in family.keys if key in line.stated
            )
            verdict = Text(it.verdict, "green" if it.verdict == "verified" else "red")
            mass = "" if it.mass_kg is None else f"{it.mass_kg:.1f}"
            rows.add_row(str(line.number), name, verdict, it.check, f"{it.utilisation:.4f}", mass)
        else:
            print(f"Row {line.number}: {it.verdict}: {it.remark}", file=sys.stderr)
    if rows.row_count:
        whole = len(summary.lines) == family.size
        section(console, "Variants" if whole else "The first that are not verified", rows)
    changes.show_files(console, summary.folder, summary.changes)
    remarks = summary.remarks.most_common(MAX_REMARKS)
    notes = [*summary.notes, *(f"In {n} of the variants, {remark}" for remark, n in remarks)]
    notes += [f"Your edited copy of a file is now {place}" for place in summary.kept]
    for names in filter(None, (summary.others, summary.foreign)):
        notes.append(f"Not built by this run, and left alone: {changes.some_of(names)}")
    if has_no_chart:
        notes.append("There is no chart of more than two keys.")
    if summary.verdicts["NOT RUN"]:
        notes.append(
            "NOT RUN says nothing of the design. Give each worker more memory, and resume."
        )
    if summary.verdicts["FAULT"]:
        notes.append(f"FAULT: {OUR_FAULT}")
    for note in notes:
        console.print(note, style="yellow", soft_wrap=True)
    if summary.resumed:
        console.print(f"Taken from the last run: {summary.resumed}", style="dim")
    counts = ", ".join(f"{summary.verdicts[it]} {it}" for it in _EXITS if summary.verdicts[it])
    style = "bold green" if summary.verdicts["verified"] == family.size else "bold red"
    console.print(f"Of {family.size} variants: {counts}", style=style)
