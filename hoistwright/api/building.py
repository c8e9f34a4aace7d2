"""Writes a build folder."""

from __future__ import annotations

import os
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from hoistwright.api.designs import Design
from hoistwright.api.result import NotVerifiedError, Result, size
from hoistwright.inputs.errors import Place
from hoistwright.pipeline.errors import SurroundingsError


@dataclass(frozen=True, kw_only=True)
class Build:
    """Files are named as in the folder. `kept` pairs each edited one with its saved copy.

    `comparison` is what `diff --json` gives for the folder's last build and this one.
    """

    result: Result
    folder: Path
    written: tuple[str, ...]
    unchanged: tuple[str, ...]
    removed: tuple[str, ...]
    kept: tuple[tuple[str, str], ...]
    foreign: tuple[str, ...]
    comparison: dict[str, Any] | None


def build(
    design: Design | Result,
    folder: str | os.PathLike[str] | None = None,
    *,
    only: str | Iterable[str] | None = None,
    force: bool = False,
    jobs: int = 1,
) -> Build:
    """As the command does, by default into `build/` and the design's name.

    For a design that fails, the folder gets its results and no shop files, and `NotVerifiedError`
    is raised, unless `force` asks for files marked NOT VERIFIED. A script that passes `jobs` over 1
    needs the guard `if __name__ == "__main__":`.
    """
    from hoistwright.pipeline import building  # which sizing need not wait for
    from hoistwright.pipeline.work.plan import read_kinds
    from hoistwright.pipeline.work.workers import Workers

    if jobs < 1:
        raise ValueError(f"jobs must be 1 or more, not {jobs}")
    kinds = read_kinds(
        only if only is None or isinstance(only, str) else ",".join(only), Place("only")
    )
    result = design if isinstance(design, Result) else size(design)
    solved = result._solved
    path = solved.folder(folder)
    plan = building.Plan(only=kinds, force=force, workers=Workers(jobs))
    try:
        built = building.build(solved.solution, path, plan, solved.file)
    except OSError as error:
        raise SurroundingsError(f"{error.filename or path}: {error.strerror or error}") from error
    if not (result.verified or force):
        raise NotVerifiedError(result, f"{path} has its results, and no shop files.")
    return Build(result=result, folder=path, comparison=built.comparison, **vars(built.changes))
