"""From a solution to its build folder."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from hoistwright.model.model import Solution
from hoistwright.outputs.comparison import comparison, items_by_number
from hoistwright.outputs.results import RESULTS, Json, json_text, results
from hoistwright.pipeline.files.folder import BuildFolder, Changes, File, opened
from hoistwright.pipeline.printable import PRINTED_KINDS, require_printable
from hoistwright.pipeline.work.cache import user_cache
from hoistwright.pipeline.work.fingerprint import Fingerprints
from hoistwright.pipeline.work.plan import KINDS, fea_files, outputs_of
from hoistwright.pipeline.work.scheduler import Maker, Progress
from hoistwright.pipeline.work.workers import Workers
from hoistwright.releases.record import Record, read_record


@dataclass(frozen=True, kw_only=True)
class Plan:
    """How to build. Files of a kind outside `only` stay as long as they are right.

    For that, a build that can't see its folder is told the `held_keys` there, and makes those too.
    """

    only: Collection[str] = KINDS
    held_keys: Collection[str] = ()
    force: bool = False
    workers: Workers = field(default_factory=Workers)
    progress: Progress = lambda done, total, what: None
    waiting: Callable[[], None] = lambda: None


@dataclass(frozen=True)
class Built:
    """`comparison` is with the folder's last build, if it held a whole one."""

    changes: Changes
    comparison: Json | None


def build(solution: Solution, path: Path, plan: Plan, design_file: Path | None = None) -> Built:
    """Every file is made before the folder is touched, so a failure leaves the last build whole."""
    with opened(path, plan.waiting) as folder:
        record = read_record(design_file, solution.design.machine)
        return deliver(folder, made_files(folder, solution, plan, record)[1])


def made_files(
    folder: BuildFolder | None, solution: Solution, plan: Plan, record: Record | None
) -> tuple[Json, list[File]]:
    """With the content of results.json. The folder is only read, for what it holds already."""
    if folder:
        folder.require_kind(RESULTS)
    found, fingerprints = results(solution), Fingerprints()
    jobs = outputs_of(solution, record.issues(found) if record else {}, force=plan.force)
    keys = {job: fingerprints.key(job) for job in (*jobs, fea_files(solution, found))}
    made = {job: blobs for job, key in keys.items() if folder and (blobs := folder.held(key))}
    again = {job for job, key in keys.items() if key in plan.held_keys and job.kind in KINDS}
    asked = (job for job in keys if job.kind in plan.only or job in again)
    if wanted := [job for job in asked if job not in made]:
        if any(job.kind in PRINTED_KINDS for job in wanted):
            require_printable(found)
        with user_cache() as cache:
            made |= Maker(keys, made, cache, plan.progress).make(wanted, plan.workers)

    files, items = list[File](), items_by_number(found)
    for job in (job for job in keys if job in made):
        its = {job.name(index): blob for index, blob in enumerate(made[job])}
        items[job.item.number] |= job.listed(its)
        files += (File(name, blob, keys[job]) for name, blob in its.items())
    return found, [*files, File(RESULTS, json_text(found).encode())]


def deliver(
    folder: BuildFolder, files: Sequence[File], records: Mapping[Path, bytes] | None = None
) -> Built:
    before = folder.snapshot()
    changes = folder.update(files, records)
    after = folder.snapshot()
    return Built(changes, before and after and comparison(before, after))
