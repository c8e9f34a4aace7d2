"""Takes a family's variants through their workers, into the journal and their build folders."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from pathlib import Path

from hoistwright.calc import Value
from hoistwright.catalog.own import OwnTable, read_tables
from hoistwright.family.cluster import WORKER_TIMEOUT_S, on_a_cluster
from hoistwright.family.executors import on_this_computer
from hoistwright.family.journal import Journal, Line
from hoistwright.family.task import Outcome, Result, Task, refusal
from hoistwright.family.variants import Family, Variant
from hoistwright.inputs.errors import DesignError, Place, Problem, quoted, refused_at
from hoistwright.inputs.file_names import file_name
from hoistwright.inputs.own_tables import TableRequest
from hoistwright.inputs.quantities import example, unusual
from hoistwright.inputs.reading import Reading, Statement
from hoistwright.inputs.schema import Design, as_stated
from hoistwright.outputs.results import quantity
from hoistwright.pipeline.building import deliver
from hoistwright.pipeline.files.folder import BuildFolder, File, opened
from hoistwright.pipeline.registry import machine_named
from hoistwright.pipeline.solving import NO_HOLD, Hold, held_record, solve_from
from hoistwright.pipeline.work.fingerprint import Fingerprints, plug_in_fingerprint, source_digest
from hoistwright.pipeline.work.plan import FeaFiles
from hoistwright.pipeline.work.scheduler import Progress
from hoistwright.releases.record import read_record

VARIANTS = "variants"


@dataclass(frozen=True, kw_only=True)
class Options:
    """`kinds` are the files to build for each variant, if any.

    With `pin_sizes`, every variant has the sizes that the design itself selects.
    """

    pin_sizes: bool = False
    hold: Hold = NO_HOLD
    kinds: Collection[str] | None = None
    workers: int = 1
    scheduler: str | None = None
    worker_timeout_s: float = WORKER_TIMEOUT_S
    progress: Progress = lambda done, total, what: None
    waiting: Callable[[str], None] = lambda what: None


class Run:
    """The design and its files are read once, so a save in the night changes no later variant."""

    def __init__(self, statement: Statement, family: Family, options: Options) -> None:
        self._statement, self._family, self._options = statement, family, options
        self.base = _base(statement, () if options.pin_sizes else family.keys)
        self.machine = machine_named(self.base.design.machine)
        main = self.machine.schema.duty[0].name
        self.keys = family.keys if main in family.keys else (main, *family.keys)
        self.notes = list(family.notes)
        if main not in family.keys and main in self.base.design.defaulted:
            default = as_stated(self.base.design.duty[main])
            self.notes.append(f"{main} is stated nowhere, so it is the default, {default}")
        self._record = held_record(self.base, options.hold)
        if options.kinds is not None and not self._record:
            self._record = read_record(self.base.file, self.machine.name)
        self._tables = lru_cache(maxsize=16)(self._read_tables)
        tables, self._pins = self._tables(self.base.tables)[0], dict[str, Value | str]()
        if options.pin_sizes:
            solved = solve_from(self.base, tables, options.hold, self._record)
            self._pins = solved.solution.sizing.sizes
        package = getattr(self.machine.solve, "__module__", __name__).partition(".")[0]
        self._common = Fingerprints().key(
            plug_in_fingerprint(package), options.hold, repr(self._record), options.kinds
        )
        self._running: dict[Task, tuple[Line, str]] = {}
        self._folders: dict[str, int] = {}
        self._finished = self.resumed = 0
        self.kept, self.foreign = list[str](), list[str]()

    def into(self, journal: Journal, folder: BuildFolder) -> None:
        options, tasks = self._options, self._tasks(journal, folder.path)
        options.progress(0, self._family.size, "")
        if options.scheduler is not None:
            done = on_a_cluster(
                tasks,
                options.scheduler,
                options.worker_timeout_s,
                waiting=options.waiting,
                note=self.notes.append,
            )
        else:
            workers = min(options.workers, self._family.size)
            done = on_this_computer(tasks, workers, with_kernel=options.kinds is not None)
        for task, result in done:
            line, key = self._running.pop(task)
            if result.files:
                folder.mark_incomplete()  # its tables may say that another machine lies there
                self._deliver(result, folder.path / line.folder)
            if result.outcome.check:  # any other is tried again by the next run
                journal.keep(key, result.outcome, result.parts)
            self._finish(journal, line, result.outcome, key)
        journal.forget_others()

    def _tasks(self, journal: Journal, folder: Path) -> Iterator[Task]:
        """Variants that are refused, or known from an earlier run, are finished on the way."""
        for variant in self._family.variants():
            typed = {name: quantity(quoted(it)[1:-1]) for name, it in variant.settings.items()}
            line = Line(variant.number, variant.name, typed, (), "", Outcome("FAULT"))
            try:
                if variant.problems:
                    raise DesignError(*variant.problems)
                reading = self._statement.with_settings(variant.settings, variant.place).read()
                if self._options.pin_sizes:
                    reading = replace(reading, design=self._pinned(reading.design))
                tables, stamp = self._tables(tuple(map(_placeless, reading.tables)))
                line = self._as_read(line, variant, reading.design, tables)
            except DesignError as error:
                self._finish(journal, line, refusal(error.problems))
                continue
            key = Fingerprints().key(self._common, reading.design, stamp, line.folder)
            known, there = journal.outcome(key), _built(folder, line)
            if known and (not line.folder or (there and there.is_untouched(known.built))):
                self.resumed += 1
                self._finish(journal, line, known, key)
                continue
            task = Task(
                reading=reading,
                tables=tables,
                hold=self._options.hold,
                record=self._record,
                kinds=self._options.kinds,
                held_keys=there.held_keys() if there else (),
                source=source_digest(),
            )
            self._running[task] = line, key
            yield task

    def _pinned(self, design: Design) -> Design:
        """A default that describes the machine, such as its keys' torque, stays as well."""
        held = (key for key in self.machine.schema.built_in if key in design.defaulted)
        duty = {key: self.base.design.duty.get(key, design.duty[key]) for key in held}
        return replace(design, duty={**design.duty, **duty}, fixed={**self._pins, **design.fixed})

    def _as_read(
        self, line: Line, variant: Variant, design: Design, tables: Sequence[OwnTable]
    ) -> Line:
        values: Mapping[str, Value | str] = {
            **design.duty,
            **{f"fixed.{key}": size for key, size in design.fixed.items()},
            **{f"factors.{key}": factor for key, factor in design.factors.items()},
        }
        read = {key: quantity(_plain(values[key]), 10) for key in self.keys if key in values}
        remarks = list(variant.remarks)
        if design.overridden:
            remarks.append(f"overridden: {', '.join(design.overridden)}")
        for key in (key for key in self.machine.schema.duty if key.name in design.duty):
            remarks += (f"{key.name} {note}" for note in unusual(key, design.duty[key.name]))
        remarks += (f"{table.use.file}: {note}" for table in tables for note in table.use.notes)
        folder = "" if self._options.kinds is None else self._folder_of(variant)
        return line._replace(stated={**line.stated, **read}, remarks=remarks, folder=folder)

    def _folder_of(self, variant: Variant) -> str:
        name = folder_name(variant)
        if (first := self._folders.setdefault(name.casefold(), variant.number)) != variant.number:
            cause = f"gives the folder {name}, as row {first} does"
            raise DesignError(Problem(variant.place, "name", cause))
        return f"{VARIANTS}/{name}"

    def _read_tables(self, requests: tuple[TableRequest, ...]) -> tuple[Sequence[OwnTable], object]:
        """With what tells whether they, or the files that they name, have changed."""
        tables = read_tables(requests)
        files = (path.stat() for table in tables for path in table.files.values())
        stamp = [[table.use for table in tables], [(it.st_size, it.st_mtime_ns) for it in files]]
        if self._options.scheduler is not None:
            with refused_at(Place("catalog")):
                tables = [t._replace(carried={n: t.content(n) for n in t.files}) for t in tables]
        return tables, stamp

    def _deliver(self, result: Result, path: Path) -> None:
        with opened(path, lambda: self._options.waiting(f"another build into {path}")) as folder:
            held = zip(FeaFiles.names, folder.held(result.fea_key) or (), strict=False)
            findings = (File(name, content, result.fea_key) for name, content in held)
            *others, last = result.files
            changes = deliver(folder, [*others, *findings, last]).changes
        self.kept += (str(path / place) for _, place in changes.kept)
        self.foreign += (str(path / name) for name in changes.foreign)

    def _finish(self, journal: Journal, line: Line, outcome: Outcome, key: str = "") -> None:
        folder = line.folder if outcome.built else ""
        journal.add(line._replace(outcome=outcome, folder=folder), key if outcome.check else "")
        self._finished += 1
        self._options.progress(self._finished, self._family.size, line.name)


def folder_name(variant: Variant) -> str:
    return file_name(variant.name) or f"{variant.number:03}"


def _base(statement: Statement, varied: Collection[str]) -> Reading:
    """The design itself must be sound, but may leave its main key to the family."""
    main = statement.schema.duty[0]
    if main.name in varied and f"duty.{main.name}" not in statement.entries:
        statement = statement.with_settings({main.name: example(main).strip('"')})
    return statement.read()


def _placeless(request: TableRequest) -> TableRequest:
    """So that rows which name one table share its reading."""
    return request if request.place.line else replace(request, place=Place("--set"))


def _built(folder: Path, line: Line) -> BuildFolder | None:
    """The variant's folder, if it is there already."""
    path = folder / line.folder
    return BuildFolder(path) if line.folder and path.is_dir() else None


def _plain(value: Value | str) -> Value | str:
    """A list as its text."""
    return value if isinstance(value, Value) else str(value)
