"""Runs a machine's studies by finite elements, and puts what they find into its build folder."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path

from hoistwright.fea.findings import PYNITE_MISSING, MissingProgramError, SolverError, Study
from hoistwright.inputs.errors import DesignError, Place, Problem
from hoistwright.outputs.fea.document import fea_pdf
from hoistwright.outputs.fea.figures import Studied, figures
from hoistwright.outputs.results import json_text, results
from hoistwright.pipeline.building import Built, Plan, deliver, made_files
from hoistwright.pipeline.errors import SurroundingsError
from hoistwright.pipeline.files.folder import File, opened
from hoistwright.pipeline.files.transaction import require_unlocked
from hoistwright.pipeline.printable import require_printable
from hoistwright.pipeline.registry import usable_machines
from hoistwright.pipeline.solving import Solved
from hoistwright.pipeline.work.fingerprint import Fingerprints
from hoistwright.pipeline.work.plan import FeaFiles, fea_files
from hoistwright.pipeline.work.scheduler import Progress
from hoistwright.releases.record import read_record

KINDS = ("beams", "solids")


def study(solved: Solved, kinds: Collection[str], cores: int, progress: Progress) -> Studied:
    """A program that is missing is found before any work is done."""
    require_printable(results(solved.solution))
    every = _studies(solved)
    if not (asked := [each for each in every if each.kind in kinds]):
        raise DesignError(Problem(Place("--only"), "", f"this design has no {' or '.join(kinds)}"))
    findings = []
    try:
        _require_programs(asked)
        for done, each in enumerate(asked):
            progress(done, len(asked), each.title)
            findings.append((each, each.run(cores)))
    except (MissingProgramError, SolverError) as error:
        raise SurroundingsError(str(error)) from error
    progress(len(asked), len(asked), "")
    return Studied(findings, [each for each in every if each not in asked])


def require_findings_unlocked(path: Path) -> None:
    """Findings are not cached, so a locked file is better found before the solver runs."""
    require_unlocked(path, (path / name for name in FeaFiles.names))


def write_findings(solved: Solved, studied: Studied, path: Path, plan: Plan) -> Built:
    """As a build of nothing else would: the folder keeps only files that are right for them."""
    solution = solved.solution
    job = fea_files(solution, results(solution))
    with opened(path, plan.waiting) as folder:
        record = read_record(solved.file, solved.machine.name)
        found, files = made_files(folder, solution, replace(plan, only=(), force=True), record)
        contents = (json_text(figures(found, studied)).encode(), fea_pdf(solution, studied))
        key = Fingerprints().key(job)
        ours = [File(job.name(index), content, key) for index, content in enumerate(contents)]
        *others, last = (file for file in files if file.key != key)
        return deliver(folder, [*others, *ours, last])


def _studies(solved: Solved) -> list[Study]:
    modules = map(import_module, solved.machine.studies)
    if found := [each for module in modules for each in module.studies(solved.solution)]:
        return found
    others = ", ".join(machine.name for machine in usable_machines()[0] if machine.studies)
    cause = f"has no study by finite elements; these have: {others}"
    raise DesignError(Problem(Place(solved.machine.name), "", cause))


def _require_programs(studies: Collection[Study]) -> None:
    kinds, missing = {each.kind for each in studies}, []
    if "beams" in kinds and not find_spec("Pynite"):
        missing.append(PYNITE_MISSING)
    if "solids" in kinds:
        from hoistwright.fea.solids.programs import require_programs

        try:
            require_programs()
        except MissingProgramError as error:
            hint = ["`--only beams` needs neither gmsh nor CalculiX."] * (len(kinds) > 1)
            missing += [str(error), *hint]
    if missing:
        raise MissingProgramError("\n".join(missing))
