"""Which files a solution calls for."""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import dataclass

from hoistwright.generators.plate import Plate
from hoistwright.inputs.errors import DesignError, Place, Problem, quoted
from hoistwright.model.item import Item
from hoistwright.model.model import Solution
from hoistwright.outputs.drawings.context import sheet_context
from hoistwright.outputs.drawings.revisions import Issue
from hoistwright.outputs.results import Json
from hoistwright.pipeline.work.jobs import BomJob, CutJob, DrawingSet, Output, SheetsJob, StepJob
from hoistwright.pipeline.work.page_job import page_jobs
from hoistwright.pipeline.work.report_job import report_jobs

KINDS = (StepJob.kind, SheetsJob.kind, DrawingSet.kind, CutJob.kind, BomJob.kind, "report", "page")


@dataclass(frozen=True, eq=False)
class FeaFiles(Output):
    """No build makes them. One keeps them for as long as its `results` are those studied."""

    results: str
    kind = "fea"
    names = ("fea.json", "fea.pdf")


def fea_files(solution: Solution, results: Json) -> FeaFiles:
    """`results` are the solution's, with no file names."""
    return FeaFiles(solution.model.root, json.dumps(results))


def read_kinds(only: str | None, place: Place, known: tuple[str, ...] = KINDS) -> tuple[str, ...]:
    """From their names with commas between."""
    kinds = known if only is None else tuple(kind.strip().casefold() for kind in only.split(","))
    if unknown := [kind for kind in kinds if kind not in known]:
        cause = f"{quoted(unknown[0])} is not one of {', '.join(known)}"
        raise DesignError(Problem(place, "", cause))
    return kinds


def sheet_jobs(solution: Solution, issues: Mapping[str, Issue]) -> tuple[SheetsJob, ...]:
    drawn = _drawn(solution.model.root)
    return tuple(SheetsJob(i, sheet_context(solution, i, issues.get(i.number))) for i in drawn)


def outputs_of(solution: Solution, issues: Mapping[str, Issue], *, force: bool) -> list[Output]:
    """Nothing is cut or ordered for a design that fails, and only `force` gets it drawn."""
    root, verified = solution.model.root, solution.sizing.verified
    drawn = _drawn(root)
    jobs: list[Output] = [*report_jobs(solution)]
    if verified or (force and not solution.model.misfit):
        sheets = sheet_jobs(solution, issues)
        jobs += [*sheets, DrawingSet(root, sheets)]
        jobs += [StepJob(item, verified) for item in drawn]
        jobs += page_jobs(solution, sheets)
    if verified:
        plates = ((item, item.recipe) for item in drawn if isinstance(item.recipe, Plate))
        jobs += [CutJob(item, plate) for item, plate in plates if plate.is_flat]
        jobs.append(BomJob(root, solution.design.title))
    return jobs


def _drawn(root: Item) -> list[Item]:
    return [item for item in root.items() if item.kind != "bought"]
