"""Work that ratios.py times in a process whose imports are done."""

import sys
import tempfile
import time
from pathlib import Path

from hoistwright import shapes
from hoistwright.catalog import standard_catalog
from hoistwright.generators.clearance.search import overlaps
from hoistwright.generators.kit import Kit
from hoistwright.outputs.drawings.context import SheetContext
from hoistwright.pipeline.registry import machine_named
from hoistwright.pipeline.solving import read, solve
from hoistwright.pipeline.work.cache import Cache
from hoistwright.pipeline.work.jobs import MeshJob, SheetsJob, StepJob

VARIANTS = 30
FIVE_PARTS = ("head-cheek", "service-prop", "drive-shaft", "sheave", "barrel-left-hand")


def timed(*jobs):
    """From an empty cache, so the solids are built too."""
    with tempfile.TemporaryDirectory() as folder:
        start = time.perf_counter()
        made = [job.run(Cache(Path(folder))) for job in jobs]
        return time.perf_counter() - start, made


def heavier(machine):
    """Loads up to 15 % above the default's. No two are alike."""
    load = solve(machine).solution.design.quantity("rated_load").shown
    return [{"rated_load": f"{load * (1 + n / 200):.1f} kg"} for n in range(1, VARIANTS + 1)]


def sizing(machine):
    """The mean of a variant, its search for overlaps included."""
    variants, start = heavier(machine), time.perf_counter()
    for settings in variants:
        solve(machine, settings)
    return (time.perf_counter() - start) / VARIANTS


def clearance(machine, which):
    """The search for overlaps alone: the "first" of a process, or the mean of a "variant"."""
    its, seconds = machine_named(machine), []
    for settings in heavier(machine) if which == "variant" else [{}]:
        model = its.solve(read(machine, settings).design, standard_catalog()).model
        start = time.perf_counter()
        overlaps(model)
        seconds.append(time.perf_counter() - start)
    return sum(seconds) / len(seconds)


def drum(turns):
    """The barrel's solid, STEP file, sheet and mesh."""

    def jobs(count):
        recipe = shapes.drum(rope_mm=10, diameter_mm=250, wall_mm=10, turns=count)
        item = Kit("B", standard_catalog()).made(1, "Barrel", recipe)
        return StepJob(item, True), SheetsJob(item, SheetContext()), MeshJob(recipe, item.name)

    timed(*jobs(3))
    return timed(*jobs(int(turns)))[0]


def sheets():
    """Of five parts of the default platform. Their STEP files are left for the peers."""
    items = {item.role: item for item in solve("lifting-platform").solution.model.root.items()}
    timed(SheetsJob(items["rocker"], SheetContext()))
    seconds, _ = timed(*(SheetsJob(items[role], SheetContext()) for role in FIVE_PARTS))
    for role in FIVE_PARTS:
        Path(f"{role}.step").write_bytes(timed(StepJob(items[role], True))[1][0][0])
    return seconds


if __name__ == "__main__":
    work = {"sizing": sizing, "clearance": clearance, "drum": drum, "sheets": sheets}[sys.argv[1]]
    print(f"seconds: {work(*sys.argv[2:])}")
