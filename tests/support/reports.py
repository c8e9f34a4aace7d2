"""Reports with no picture, so that no solid is built."""

import io
from functools import cache

from pypdf import PdfReader

from duties import solve
from hoistwright.outputs.report.content import content, report_pdf
from hoistwright.pipeline.work.report_job import report_jobs


@cache
def solved(machine, *settings):
    return solve(machine, dict(setting.split("=", 1) for setting in settings))


def data_of(solution):
    (job,) = report_jobs(solution)
    return content(job.subject, job.item)


def steps_of(data):
    steps = [step for check in data["checks"] for step in check["steps"]]
    return sorted([*steps, *data["further"]["steps"]], key=lambda step: step["number"])


def pdf_of(solution):
    (job,) = report_jobs(solution)
    return PdfReader(io.BytesIO(report_pdf(job.subject, job.item, None)))


def squeezed(text):
    return "".join(text.split())


def pages_of(pdf):
    """With no white space, which a PDF does not keep."""
    return [squeezed(page.extract_text()) for page in pdf.pages]
