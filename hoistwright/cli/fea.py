"""The command that sets the hand calculation beside finite elements."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

import click
from rich.console import Console
from rich.text import Text

from hoistwright.cli import changes, options, summary
from hoistwright.cli.builds import with_progress
from hoistwright.cli.console import section, table, terminal
from hoistwright.cli.exits import Exit, exit_with_verdict
from hoistwright.inputs.errors import Place

if TYPE_CHECKING:
    from hoistwright.outputs.fea.figures import Studied


@click.command()
@options.design
@options.folder
@click.option("--only", metavar="KIND", help="beams or solids. Default: both.")
@options.jobs
def fea(request: options.Request, output: Path | None, only: str | None, jobs: int | None) -> None:
    """Cross-check the hand calculation with finite elements."""
    from hoistwright.pipeline import studying
    from hoistwright.pipeline.building import Plan
    from hoistwright.pipeline.work.plan import read_kinds
    from hoistwright.pipeline.work.workers import default_workers

    kinds, console = read_kinds(only, Place("--only"), studying.KINDS), terminal()
    solved = request.solved()
    summary.show_outcome(console, solved)
    if solved.solution.model.misfit:
        raise click.exceptions.Exit(Exit.CHECK_FAILS)
    with with_progress(Plan(), folder := solved.folder(output), "Solving") as plan:
        studying.require_findings_unlocked(folder)
        studied = studying.study(solved, kinds, jobs or default_workers(), plan.progress)
        built = studying.write_findings(solved, studied, folder, plan)
    _show_findings(console, studied)
    changes.show_files(console, folder, built.changes)
    style, word = ("red", "NOT CONFIRMED") if studied.unsafe else ("green", "CONFIRMED")
    console.print(f"{word}: {studied.verdict}", style=f"bold {style}")
    if not (verified := solved.solution.sizing.verified):
        console.print("The design itself is NOT VERIFIED.", style="bold red")
    exit_with_verdict(verified and not studied.unsafe)


def _show_findings(console: Console, studied: Studied) -> None:
    from hoistwright.outputs.fea.figures import like_hand, percent

    for study, finding in studied.findings:
        headings = ("Figure", "By hand", "FE", "Difference", "On refining", "")
        rows = table(*headings, right=(1, 2, 3, 4), header=True)
        for it in finding.comparisons:
            figures = (it.hand.printed, like_hand(it, it.fe).printed)
            mark = "" if it.holds else Text(f"UNSAFE: see {', '.join(it.checks)}", "red")
            rows.add_row(it.id, *figures, percent(it.difference), percent(it.refinement), mark)
        section(console, study.title, rows)
    for study in studied.left_out:
        console.print(f"Left out: {study.title}", style="yellow")
