"""One variant's work. A task carries all that it reads, and its result all that it makes."""

from __future__ import annotations

import threading
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from hashlib import sha256
from typing import Any, Literal, NamedTuple, TypeAlias

from hoistwright.calc import Check, Sizing, Value
from hoistwright.catalog.own import OwnTable
from hoistwright.checks import sources
from hoistwright.inputs.errors import DesignError, Place, Problem
from hoistwright.inputs.reading import Reading
from hoistwright.model.digest import LastingDigests
from hoistwright.model.item import Item
from hoistwright.outputs.drawings.parts_list import material_of, stock_of
from hoistwright.outputs.listing import listed_mass_kg
from hoistwright.outputs.results import Json, quantity, results, rounded_utilisation
from hoistwright.pipeline.building import Plan, made_files
from hoistwright.pipeline.errors import SurroundingsError
from hoistwright.pipeline.files.folder import File
from hoistwright.pipeline.solving import Hold, Solved, solve_from
from hoistwright.pipeline.work.fingerprint import Fingerprints, source_digest
from hoistwright.pipeline.work.plan import fea_files
from hoistwright.pipeline.work.workers import Workers
from hoistwright.releases.record import Record

Verdict: TypeAlias = Literal["verified", "NOT VERIFIED", "BAD INPUT", "NOT RUN", "FAULT"]
_KERNEL = threading.Lock()  # its STEP writer has global settings, and a cluster's worker threads


class Outcome(NamedTuple):
    """`sizes` are as in results.json. Two variants with one `selections` digest select alike.

    `built` is the hash of the results.json in its folder. `duty` has the keys that others stood in
    for, as solving left them.
    """

    verdict: Verdict
    remark: str = ""
    check: str = ""
    utilisation: float | None = None
    mass_kg: float | None = None
    sizes: Mapping[str, Json] = {}
    selections: str = ""
    built: str = ""
    duty: Mapping[str, Json] = {}


class Part(NamedTuple):
    """What we draw has its number without the prefix."""

    digest: str
    number: str
    name: str
    kind: str
    material: str
    size: str
    mass_kg: float


class Result(NamedTuple):
    """`fea_key` is that of the findings which are right for these files."""

    outcome: Outcome
    parts: Sequence[Part] = ()
    files: Sequence[File] = ()
    fea_key: str = ""


@dataclass(frozen=True, eq=False, kw_only=True)
class Task:
    """`kinds` are the files to build, if any, into a folder that has the `held_keys`.

    `source` is the sender's version of Hoistwright.
    """

    reading: Reading
    tables: Sequence[OwnTable]
    hold: Hold
    record: Record | None
    kinds: Collection[str] | None
    held_keys: Collection[str]
    source: bytes


Done: TypeAlias = Iterator[tuple[Task, Result]]
WORKER_DIED = Result(
    Outcome("NOT RUN", "Its worker died: memory ran out, or the geometry kernel crashed")
)


def run_variant(task: Task) -> Result:
    """Raises only what would stop every other variant too."""
    if task.source != source_digest():
        raise SurroundingsError("A worker has another version of Hoistwright. Install the same.")
    try:
        return _result(task, solve_from(task.reading, task.tables, task.hold, task.record))
    except DesignError as error:
        return Result(refusal(error.problems))
    except MemoryError:
        return Result(Outcome("NOT RUN", "Memory ran out"))
    except (SurroundingsError, OSError):
        raise
    except Exception as error:  # the rest of the family goes on, whatever it was
        return Result(Outcome("FAULT", f"{type(error).__name__}: {error}"))


def refusal(problems: Iterable[Problem]) -> Outcome:
    """A place that is no file's line is the variant's own row."""
    told = (p if p.place.line else Problem(Place(""), p.key, p.cause) for p in problems)
    return Outcome("BAD INPUT", " | ".join(map(str, told)))


def governing(sizing: Sizing) -> Check:
    """The worst that fails. If all hold, room for a part is passed over: it is often just 1."""
    loaded = (c for c in sizing.checks if c.source != sources.FIT and _is_a_ratio(c))
    return max(sizing.failures or [*loaded] or sizing.checks, key=lambda check: check.utilisation)


def _is_a_ratio(check: Check) -> bool:
    return not check.demand.unit.zero_si  # one temperature over another says nothing


def _result(task: Task, solved: Solved) -> Result:
    solution, machine = solved.solution, solved.machine
    design, sizing, model, files = solution.design, solution.sizing, solution.model, list[File]()
    if task.kinds is not None:
        with _KERNEL:
            plan = Plan(only=task.kinds, held_keys=task.held_keys, workers=Workers(1))
            files = made_files(None, solution, plan, task.record)[1]
    known: dict[str, Value | str] = {**sizing.values, **sizing.sizes}
    check, shown = governing(sizing), (*machine.main_sizes, *machine.headline)
    outcome = Outcome(
        verdict="verified" if sizing.verified else "NOT VERIFIED",
        remark="" if sizing.verified else model.misfit or check.remedy,
        check=check.id,
        utilisation=rounded_utilisation(check),
        mass_kg=None if model.misfit else round(listed_mass_kg(model.root), 2),
        sizes={id: quantity(known[id]) for id in shown if id in known},
        selections=LastingDigests().short(sizing.sizes),
        built=sha256(files[-1].content).hexdigest() if files else "",
        duty={key: quantity(design.duty[key]) for key in design.stood_in_for},
    )
    parts = _parts(model.root, solution.design.title.prefix) if sizing.verified else []
    fea_key = Fingerprints().key(fea_files(solution, results(solution))) if files else ""
    return Result(outcome, parts, files, fea_key)


class _PartDigests(LastingDigests):
    """A part is the same under another prefix, but not with other notes on its sheet."""

    def __init__(self, prefix: str) -> None:
        super().__init__()
        self._prefix = prefix

    def number(self, item: Item) -> str:
        return item.number if item.kind == "bought" else item.number.removeprefix(self._prefix)

    def _content(self, record: Any) -> Iterable[object]:
        if not isinstance(record, Item):
            return super()._content(record)
        rest = (it for it in super()._content(record) if it != ("number", record.number))
        return (*rest, self.number(record), record.name, record.notes)


def _parts(root: Item, prefix: str) -> list[Part]:
    digests = _PartDigests(prefix)
    return [
        Part(
            digests.short(item),
            digests.number(item),
            item.name,
            item.kind,
            *(
                ("", "")
                if item.children
                else (material_of(item), stock_of(item) or item.specification)
            ),
            listed_mass_kg(item),
        )
        for item in root.items()[1:]
    ]
