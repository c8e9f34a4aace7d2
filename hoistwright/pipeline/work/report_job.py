"""report.pdf as a job."""

from __future__ import annotations

import ctypes
from dataclasses import dataclass, field

from hoistwright.generators.solids import GeometryError
from hoistwright.inputs.errors import DesignError
from hoistwright.model.digest import NOT_HASHED
from hoistwright.model.model import Solution
from hoistwright.outputs.report.subject import Subject, subject_of
from hoistwright.pipeline.registry import Schemas
from hoistwright.pipeline.work.cache import Cache
from hoistwright.pipeline.work.jobs import FileJob, Output
from hoistwright.pipeline.work.solids import SolidSource

KERNEL_NEEDS = ("libGL.so.1", "libX11.so.6", "libexpat.so.1")


@dataclass(frozen=True, eq=False)
class ReportJob(FileJob):
    digest: str
    subject: Subject = field(metadata=NOT_HASHED)
    kind, needs_kernel = "report", True
    names = ("report.pdf",)

    def run(self, cache: Cache) -> list[bytes]:
        from hoistwright.outputs.report.content import report_pdf

        return [report_pdf(self.subject, self.item, self._picture(cache))]

    def _picture(self, cache: Cache) -> bytes | None:
        if not any(self.item.parts()):
            return None

        def made() -> list[bytes]:
            from hoistwright.outputs.report.picture import picture_png

            return [picture_png(self.item, SolidSource(cache, self.item), cache.kept)]

        return cache.kept(("picture", self.item), made)[0]


@dataclass(frozen=True, eq=False)
class FailingReportJob(ReportJob):
    """A design that fails may have sizes that give no solid. It must get its report even so.

    It gets it on a computer that can't load the kernel, too. `lacking` is in the key so that such
    a report is made again, with its picture, once the libraries are there.
    """

    lacking: tuple[str, ...]
    needs_kernel = False

    def _picture(self, cache: Cache) -> bytes | None:
        try:
            return super()._picture(cache)
        except (GeometryError, DesignError, ImportError):
            return None


def report_jobs(solution: Solution) -> list[Output]:
    subject = subject_of(solution, Schemas().get(solution.design.machine))
    if solution.sizing.verified:
        return [ReportJob(solution.model.root, subject.digest(), subject)]
    lacking = tuple(name for name in KERNEL_NEEDS if not _loads(name))
    return [FailingReportJob(solution.model.root, subject.digest(), subject, lacking)]


def _loads(library: str) -> bool:
    """In milliseconds, where the kernel itself takes seconds."""
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True
