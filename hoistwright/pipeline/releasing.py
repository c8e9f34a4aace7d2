"""Issues a design: records its selections and sheets, and packs its files for suppliers."""

from __future__ import annotations

import datetime
import os
from dataclasses import dataclass
from pathlib import Path

from hoistwright.inputs.errors import DesignError, Place, Problem
from hoistwright.model.model import Solution
from hoistwright.outputs.comparison import machine_counts
from hoistwright.outputs.drawings.revisions import History, Release, title_attribute
from hoistwright.outputs.results import results
from hoistwright.outputs.supplier_zip import supplier_zip
from hoistwright.pipeline.building import Built, Plan, deliver, made_files
from hoistwright.pipeline.errors import SurroundingsError
from hoistwright.pipeline.files.folder import BuildFolder, opened
from hoistwright.pipeline.files.transaction import LockedError
from hoistwright.pipeline.printable import require_printable
from hoistwright.pipeline.work.cache import user_cache
from hoistwright.pipeline.work.fingerprint import Fingerprints
from hoistwright.pipeline.work.jobs import Output
from hoistwright.pipeline.work.plan import sheet_jobs
from hoistwright.pipeline.work.scheduler import Maker
from hoistwright.releases.record import (
    NOTHING_RELEASED,
    Record,
    read_record,
    record_path,
    state_of,
)


@dataclass(frozen=True, kw_only=True)
class Released:
    """`is_new` is false if nothing had changed since the last release."""

    record: Record
    is_new: bool
    record_file: Path
    zip_file: Path
    built: Built


def release(
    solution: Solution,
    design_file: Path,
    path: Path,
    plan: Plan,
    *,
    date: datetime.date | None = None,
    note: str = "",
) -> Released:
    """Record, zip and folder change together, and the folder shows no date before the record."""
    if not solution.sizing.verified:
        raise ValueError("A design that fails can't be released")
    require_printable(results(solution), note)
    machine = solution.design.machine
    with opened(path, plan.waiting) as folder:
        last = read_record(design_file, machine) or NOTHING_RELEASED
        day = _day(date, solution.design.title.date, last)
        record = _next_record(folder, solution, plan, last, day, note)
        number = record.releases[-1].number
        zip_file = design_file.with_name(f"{design_file.stem}-release-{number}.zip")
        if record is not last and os.path.lexists(zip_file):
            raise SurroundingsError(
                f"{zip_file} exists, but {record_path(design_file)} knows no release {number}. "
                "Restore that record, or move the zip away. Nothing was released."
            )
        found, files = made_files(folder, solution, plan, record)
        due = {record_path(design_file): record.to_bytes()} if record is not last else {}
        if not os.path.lexists(zip_file):
            contents = {file.name: file.content for file in files}
            earlier = record.releases[-2] if number > 1 else None
            root, day = solution.model.root, record.releases[-1].date
            due[zip_file] = supplier_zip(root, found, contents, earlier, day)
        if (read_record(design_file, machine) or NOTHING_RELEASED) != last:
            raise SurroundingsError("Another release of this design came between. Try again.")
        try:
            # A record that is a link stays one.
            built = deliver(folder, files, {file.resolve(): its for file, its in due.items()})
        except LockedError as error:
            raise LockedError(f"{error} Nothing was released.", error.paths) from error
    return Released(
        record=record,
        is_new=record is not last,
        record_file=record_path(design_file),
        zip_file=zip_file,
        built=built,
    )


def _day(asked: datetime.date | None, titled: datetime.date | None, record: Record) -> str:
    """The title's date serves once: a later release would otherwise bear the first one's."""
    last = record.releases[-1].date if record.releases else ""
    if asked:
        if asked.isoformat() < last:
            cause = f"{asked} is before the last release, of {last}"
            raise DesignError(Problem(Place("--date"), "", cause))
        return asked.isoformat()
    if titled and titled.isoformat() > last:
        return titled.isoformat()
    return max(datetime.date.today().isoformat(), last)


def _next_record(
    folder: BuildFolder, solution: Solution, plan: Plan, last: Record, day: str, note: str
) -> Record:
    """`last` itself, if nothing has changed since."""
    found, fingerprints = results(solution), Fingerprints()
    issues = last.issues(found, day, note)
    # What a build has drawn tells the content just as well, and is mostly at hand.
    jobs = sheet_jobs(solution, last.issues(found) if last.releases else {})
    keys: dict[Output, str] = {job: fingerprints.key(job) for job in jobs}
    held = {job: blobs for job, key in keys.items() if (blobs := folder.held(key))}
    with user_cache() as cache:
        drawn = Maker(keys, held, cache, plan.progress).make(jobs, plan.workers)

    sheets, letters = dict(last.sheets), {}
    for job in jobs:
        issue, histories = issues[job.item.number], []
        for index, dxf in enumerate(drawn[job]):
            content = title_attribute(dxf, "CONTENT")
            histories.append(History(content, issue.revisions(index, content)))
            letters[job.name(index)] = histories[-1].revisions[-1].letter
        sheets[job.item.number] = (*histories, *issue.sheets[len(histories) :])
    state = state_of(found)
    if last.releases and (state, letters) == (last.state, last.releases[-1].sheets):
        return last
    issued = Release(len(last.releases) + 1, day, note, letters, dict(machine_counts(found)))
    return Record((*last.releases, issued), state, sheets)
