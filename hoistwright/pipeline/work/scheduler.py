"""Makes what neither the build folder nor the cache holds: solids, files, then those bound."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from concurrent.futures import Executor
from contextlib import nullcontext
from typing import TypeAlias

from hoistwright.model.recipe import Recipe
from hoistwright.pipeline.work.cache import Cache
from hoistwright.pipeline.work.fingerprint import Fingerprints
from hoistwright.pipeline.work.jobs import (
    BoundJob,
    FileJob,
    MeshJob,
    Output,
    PlotJob,
    SheetsJob,
    SolidJob,
    plot_key,
)
from hoistwright.pipeline.work.workers import Workers, run_tasks

Progress: TypeAlias = Callable[[int, int, str], None]
"""Takes the tasks done, the tasks in all, and what was last done."""

_Job: TypeAlias = Output | SolidJob | MeshJob | PlotJob


class Maker:
    """Serves one build. `held` is what its folder has already."""

    def __init__(
        self,
        keys: Mapping[Output, str],
        held: Mapping[Output, list[bytes]],
        cache: Cache,
        progress: Progress,
    ) -> None:
        self._keys: dict[_Job, str] = dict(keys.items())
        self._made: dict[_Job, list[bytes]] = dict(held.items())
        self._cache, self._progress = cache, progress
        self._finished = self._total = 0

    def make(self, wanted: Sequence[Output], workers: Workers) -> dict[Output, list[bytes]]:
        """Sheets that are drawn only for the PDF or the page stay in the cache."""
        missing = [job for job in wanted if not self._has(job)]
        bound = [job for job in missing if isinstance(job, BoundJob)]
        sheets = list(dict.fromkeys(job for its in bound for job in its.sheets))
        needed = dict.fromkeys([*missing, *sheets])
        files = [job for job in needed if isinstance(job, FileJob) and not self._has(job)]
        # The longest first, so that no worker is left with it last.
        files.sort(key=lambda job: -_weight(job))
        solids = _solid_jobs(job for job in files if job.needs_kernel)
        meshes = self._mesh_jobs(bound)
        unmeshed = [job for job in meshes.values() if not self._has(job)]
        due: list[FileJob | MeshJob] = [*files, *unmeshed]
        self._total = len(solids) + len(due) + len(bound)
        if needs_kernel := bool(solids or unmeshed):
            self._progress(0, self._total, "Loading the geometry kernel")
        with workers.pool(len(due)) if needs_kernel else nullcontext() as pool:
            run_tasks(solids, self._cache, pool, self._done)
            run_tasks(due, self._cache, pool, self._done)
            plots = self._plots(sheets, pool)
        for job in bound:
            its_plots = {its.item.number: plots[its] for its in job.sheets}
            its_meshes = {recipe: self._made[meshes[recipe]][0] for recipe in job.meshed()}
            self._done(job, job.bind(its_plots, its_meshes))
        return {job: self._made[job] for job in wanted}

    def _mesh_jobs(self, bound: Iterable[BoundJob]) -> dict[Recipe, MeshJob]:
        parts = {recipe: part for job in bound for recipe, part in job.meshed().items()}
        jobs = {recipe: MeshJob(recipe, part.label) for recipe, part in parts.items()}
        self._keys |= {job: Fingerprints().key("mesh", job.recipe) for job in jobs.values()}
        return jobs

    def _plots(
        self, sheets: Iterable[SheetsJob], pool: Executor | None
    ) -> dict[SheetsJob, list[bytes]]:
        plots = {
            job: [PlotJob(dxf, f"pdf: {job.item.label}") for dxf in self._made[job]]
            for job in sheets
        }
        every = [plot for its in plots.values() for plot in its]
        for plot in every:
            self._keys[plot] = plot_key(plot.dxf)
        due = sorted((p for p in every if not self._has(p)), key=lambda plot: -len(plot.dxf))
        self._total += len(due)
        run_tasks(due, self._cache, pool, self._done)
        return {job: [self._made[plot][0] for plot in its] for job, its in plots.items()}

    def _has(self, job: _Job) -> bool:
        if job not in self._made and (blobs := self._cache.get(self._keys[job])):
            self._made[job] = blobs
        return job in self._made

    def _done(self, job: _Job, blobs: list[bytes]) -> None:
        if job in self._keys:  # a solid stores itself
            self._made[job] = blobs
            self._cache.put(self._keys[job], blobs)
        self._finished += 1
        self._progress(self._finished, self._total, job.label)


def _solid_jobs(jobs: Iterable[FileJob]) -> list[SolidJob]:
    """Each solid once, ahead of the files, or two workers would build the same one."""
    parts = {part.recipe: part for job in jobs for part in job.item.items() if part.recipe}
    return [SolidJob(recipe, part.label) for recipe, part in parts.items()]


def _weight(job: FileJob) -> int:
    """Sheets take about ten times as long as a group's STEP file."""
    return (10 if job.kind in ("dxf", "report") else 1) * sum(1 for _ in job.item.parts())
