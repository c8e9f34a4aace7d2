"""The commands that write or compare build folders.

Each imports the pipeline that it needs when it runs, so that `check` need not wait for it.
"""

from __future__ import annotations

import sys
from collections.abc import Collection, Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

import click

from hoistwright.cli import changes, options, summary
from hoistwright.cli.console import progress_bar, terminal
from hoistwright.cli.exits import Exit, exit_with_verdict, failures_as_exits, report_failure
from hoistwright.inputs.errors import Place, refused_at
from hoistwright.inputs.fields import read_date, read_line
from hoistwright.outputs.comparison import comparison
from hoistwright.outputs.results import json_text
from hoistwright.pipeline.solving import Solved, design_file, read, solve_reading

if TYPE_CHECKING:
    from hoistwright.pipeline.building import Plan


@click.command()
@options.design
@options.building
def build(
    request: options.Request, output: Path | None, only: str | None, force: bool, jobs: int | None
) -> None:
    """Write the build folder. Run again, it redoes only what changed."""
    plan = _plan(only, force, jobs)
    solved = request.solved()
    summary.show_summary(terminal(), solved)
    _build(solved, output, plan)
    exit_with_verdict(solved.solution.sizing.verified)


@click.command()
@options.design
@options.building
def watch(
    request: options.Request, output: Path | None, only: str | None, force: bool, jobs: int | None
) -> None:
    """Build again on each save, until Ctrl+C."""
    with suppress(KeyboardInterrupt):
        from hoistwright.pipeline.files.transaction import LockedError
        from hoistwright.pipeline.watching import Watched
        from hoistwright.releases.record import record_path

        plan, file = _plan(only, force, jobs), design_file(request.design, "watch")
        watched, console, show = Watched(), terminal(), summary.show_summary
        with plan.workers.stay():
            while True:
                watched.add([file, record_path(file)])
                locked: Collection[Path] = ()
                try:
                    reading = read(request.design, request.settings)
                    watched.add(table.path for table in reading.tables)
                    show(console, solved := solve_reading(reading, request.hold))
                    show = summary.show_outcome
                    _build(solved, output, plan)
                except BrokenPipeError:
                    raise
                except Exception as error:
                    report_failure(error)
                    locked = error.paths if isinstance(error, LockedError) else ()
                    console.print(
                        "NOT BUILT: the folder does not show this save.", style="bold red"
                    )
                console.print(f"\nWatching {file}. Ctrl+C ends it.", style="dim", soft_wrap=True)
                watched.wait_for_save(locked)


@click.command()
@click.argument("old", type=options.PATH, metavar="OLD_DIR")
@click.argument("new", type=options.PATH, metavar="NEW_DIR")
@options.as_json
def diff(old: Path, new: Path, as_json: bool) -> None:
    """Say what changed between two builds: inputs, sizes, parts, sheets and mass."""
    with failures_as_exits():
        from hoistwright.pipeline.files.folder import whole_build

        found = comparison(whole_build(old), whole_build(new))
        if as_json:
            print(json_text(found), end="")
        else:
            changes.show_comparison(terminal(), found)


@click.command()
@options.design
@options.folder
@click.option(
    "--date", metavar="YYYY-MM-DD", help="Default: the title's date if it is new, or today."
)
@click.option("--note", default="", metavar="TEXT", help="Why, for the revision tables.")
@options.jobs
def release(
    request: options.Request, output: Path | None, date: str | None, note: str, jobs: int | None
) -> None:
    """Record the design as issued, and write a zip for suppliers."""
    from hoistwright.pipeline import releasing

    file, console = design_file(request.design, "release"), terminal()
    with refused_at(Place("--date")):
        day = None if date is None else read_date(date)
    with refused_at(Place("--note")):
        note = read_line(note)
    solved = request.solved()
    summary.show_summary(console, solved)
    if not solved.solution.sizing.verified:
        console.print("\nNothing was released, and no file was changed.", style="bold red")
        raise click.exceptions.Exit(Exit.CHECK_FAILS)
    folder = solved.folder(output)
    with with_progress(_plan(None, False, jobs), folder) as plan:
        done = releasing.release(solved.solution, file, folder, plan, date=day, note=note)
    changes.show_build(console, folder, done.built, solved.solution, force=False)
    changes.show_release(console, done, solved, is_set=bool(request.settings))


def _plan(only: str | None, force: bool, jobs: int | None) -> Plan:
    from hoistwright.pipeline.building import Plan
    from hoistwright.pipeline.work.plan import read_kinds
    from hoistwright.pipeline.work.workers import Workers

    return Plan(only=read_kinds(only, Place("--only")), force=force, workers=Workers(jobs))


def _build(solved: Solved, output: Path | None, plan: Plan) -> None:
    from hoistwright.pipeline import building

    folder = solved.folder(output)
    with with_progress(plan, folder) as shown:
        built = building.build(solved.solution, folder, shown, solved.file)
    changes.show_build(terminal(), folder, built, solved.solution, force=plan.force)


@contextmanager
def with_progress(plan: Plan, folder: Path, doing: str = "Building") -> Iterator[Plan]:
    def waiting() -> None:
        print(f"Waiting for another build into {folder}", file=sys.stderr, flush=True)

    with progress_bar(doing) as progress:
        yield replace(plan, progress=progress, waiting=waiting)
