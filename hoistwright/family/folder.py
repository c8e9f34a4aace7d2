"""Runs a family into its folder, and writes its tables and its chart there."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, replace
from pathlib import Path

from hoistwright.family.capacity import bare_outcomes, capacity_table, is_load, plane_of
from hoistwright.family.grid import Axis
from hoistwright.family.journal import Journal, Line, opened_journal
from hoistwright.family.listing import shared_table, variants_table
from hoistwright.family.running import VARIANTS, Options, Run, folder_name
from hoistwright.family.task import Verdict
from hoistwright.family.variants import Family
from hoistwright.inputs.reading import Statement
from hoistwright.outputs.workbook import csv_bytes, workbook_bytes
from hoistwright.pipeline.files.folder import BuildFolder, Changes, File, opened
from hoistwright.pipeline.files.transaction import require_unlocked

TABLE, MAX_SHOWN = "family.csv", 40


@dataclass(frozen=True, kw_only=True)
class Summary:
    """`lines` are all of a small family's, or else the first of those that are not verified.

    `others` are folders of variants that this run did not build. In those that it did, `kept` are
    the copies of files that were edited, and `foreign` the user's files among the shop files.
    """

    folder: Path
    verdicts: Counter[Verdict]
    lines: Sequence[Line]
    notes: Sequence[str]
    remarks: Counter[str]
    resumed: int
    changes: Changes
    others: Sequence[str]
    kept: Sequence[str]
    foreign: Sequence[str]


def run_family(
    statement: Statement,
    family: Family,
    options: Options,
    output: Path | None,
    axes: Sequence[Axis] = (),
) -> Summary:
    """With `axes` it is a sweep. The tables are replaced only once every variant is done."""
    run = Run(statement, family, options)
    name = f"{run.base.name or run.machine.name}-{'sweep' if axes else 'family'}"
    path = output or Path("build", name)
    with ExitStack() as stack:
        folder = stack.enter_context(opened(path, lambda: options.waiting(f"a run into {path}")))
        folder.require_kind(TABLE)
        if options.kinds is not None:
            require_unlocked(path, _last_files(folder, family))
        journal = stack.enter_context(opened_journal(path))
        run.into(journal, folder)
        changes = folder.update(_files(run, journal, family, axes))
        verdicts, remarks, built = Counter[Verdict](), Counter[str](), set[str]()
        shown, is_small = list[Line](), family.size <= MAX_SHOWN
        for line in journal:
            verdicts[line.outcome.verdict] += 1
            remarks.update(line.remarks)
            built.add(line.folder)
            if len(shown) < MAX_SHOWN and (is_small or line.outcome.verdict != "verified"):
                shown.append(line)
        there = (f"{VARIANTS}/{it.name}" for it in (path / VARIANTS).glob("*") if it.is_dir())
        return Summary(
            folder=path,
            verdicts=verdicts,
            lines=shown,
            notes=run.notes,
            remarks=remarks,
            resumed=run.resumed,
            changes=changes,
            others=sorted(set(there) - built),
            kept=run.kept,
            foreign=run.foreign,
        )


def _last_files(folder: BuildFolder, family: Family) -> Iterator[Path]:
    """All that a run may replace. Variants change one by one, so all must be free first."""
    yield from folder.files()
    for variant in family.variants():
        if (path := folder.path / VARIANTS / folder_name(variant)).is_dir():
            yield from BuildFolder(path).files()


def _files(run: Run, journal: Journal, family: Family, axes: Sequence[Axis]) -> list[File]:
    title = run.base.design.title
    heading = " · ".join(filter(None, (run.machine.name, title.project)))
    variants = variants_table(journal, run.keys, run.machine)
    others, charts = {"shared-parts.csv": shared_table(journal, title.prefix)}, {}
    if len(axes) in (1, 2):
        from hoistwright.family.chart import chart_files  # matplotlib is slow to load

        varied = (key.removeprefix("factors.") for key in family.keys if key.startswith("factors."))
        overridden = tuple(dict.fromkeys((*run.base.design.overridden, *varied)))
        outcomes, caveat = (
            bare_outcomes(journal),
            replace(run.base.design, overridden=overridden).caveat,
        )
        charts = chart_files(heading + caveat, axes, outcomes)
        if len(axes) == 2 and any(map(is_load, axes)):
            others["capacity.csv"] = capacity_table(plane_of(axes, outcomes), caveat)
    return [
        *(File(name, content) for name, content in charts.items()),
        *(File(name, csv_bytes(table)) for name, table in others.items()),
        File("family.xlsx", workbook_bytes((variants, *others.values()), heading)),
        File(TABLE, csv_bytes(variants)),
    ]
