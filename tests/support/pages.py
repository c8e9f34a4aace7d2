"""A solution's index.html, with only as many sheets as a test needs."""

from dataclasses import replace

from hoistwright.pipeline.work.cache import user_cache
from hoistwright.pipeline.work.fingerprint import Fingerprints
from hoistwright.pipeline.work.page_job import page_jobs
from hoistwright.pipeline.work.plan import sheet_jobs
from hoistwright.pipeline.work.scheduler import Maker
from hoistwright.pipeline.work.workers import Workers


def made_page(solution, file, drawn=lambda item: True):
    (job,) = page_jobs(solution, sheet_jobs(solution, {}))
    job = replace(job, sheets=tuple(its for its in job.sheets if drawn(its.item)))
    fingerprints = Fingerprints()
    keys = {its: fingerprints.key(its) for its in (job, *job.sheets)}
    with user_cache() as cache:
        made = Maker(keys, {}, cache, lambda *progress: None).make([job], Workers(1))
    file.write_bytes(made[job][0])
    return file
