"""Prints each ratio of docs/speed.md, with both sides measured in this run. For Linux.

python benchmarks/ratios.py [--only machines,turns,variants,builds,peers] [--variants 100]
    [--freecad FREECADCMD] [--draftwright PYTHON]

PYTHON is that of an environment of its own, since draftwright brings another geometry kernel.
"""

import argparse
import compileall
import csv
import os
import platform
import subprocess
import sys
import tempfile
import time
from collections import Counter
from functools import partial
from pathlib import Path
from typing import NamedTuple

import hoistwright

HERE = Path(__file__).parent
COMMAND, WARM = (sys.executable, "-m", "hoistwright"), (sys.executable, HERE / "warm.py")
LONGER_LIFT = {"lifting-platform": "825 mm", "jib-crane": "6.6 m"}
TWO_CORES = ("--jobs", 2)


class Measure(NamedTuple):
    """`peak_mb` is that of the largest process."""

    seconds: float
    peak_mb: float


def measured(*command, folder, inside=False):
    """With `inside`, the command times itself, and prints "seconds: N"."""
    environment = os.environ | {"HOISTWRIGHT_CACHE": str(folder / "cache")}
    with tempfile.TemporaryFile("w+") as log:
        start = time.perf_counter()
        process = subprocess.Popen(
            list(map(str, command)), cwd=folder, env=environment, stdout=log, stderr=log
        )
        _, status, usage = os.wait4(process.pid, 0)
        seconds, process.returncode = time.perf_counter() - start, os.waitstatus_to_exitcode(status)
        log.seek(0)
        said = log.read()
    if process.returncode > 1 or "Traceback" in said or (inside and "seconds: " not in said):
        sys.exit(f"{command} failed:\n{said}")
    if inside:
        seconds = float(said.rpartition("seconds: ")[2].split()[0])
    return Measure(seconds, usage.ru_maxrss / 1024)


def show(what, ours, against_s, most, memory=""):
    ratio = ours.seconds / against_s
    verdict = "met" if ratio <= most else "MISSED"
    print(
        f"| {what} | {ours.seconds:.3g} s | {against_s:.3g} s | {ratio:.3g} | {most:.3g} | "
        f"{verdict} | {memory or f'{ours.peak_mb:.0f} MB'} |",
        flush=True,
    )


def machines(scratch, _):
    """The median of three rounds. A computer's speed drifts, so each times the import too."""
    for machine, lift in LONGER_LIFT.items():
        build, rounds = (*COMMAND, "build", machine, *TWO_CORES), []
        for number in range(3):
            (folder := scratch / f"{machine}-{number}").mkdir()
            run = partial(measured, folder=folder)
            rounds.append(
                [
                    run(sys.executable, "-c", "import cadquery"),
                    run(*COMMAND, "check", machine),
                    run(*WARM, "sizing", machine, inside=True),
                    run(*WARM, "clearance", machine, "first", inside=True),
                    run(*WARM, "clearance", machine, "variant", inside=True),
                    run(*build),
                    run(*build),
                    run(*build, "--set", f"lift_height={lift}"),
                ]
            )
        medians = (sorted(three)[1] for three in zip(*rounds, strict=True))
        kernel, check, sizing, search, again, cold, same, changed = medians
        show(f"`check {machine}`", check, kernel.seconds, 0.4)
        show("Sizing one variant of it", sizing, kernel.seconds, 0.01)
        show("`model.clearance` in that `check`", search, kernel.seconds, 0.2)
        show("`model.clearance` in that variant", again, sizing.seconds, 0.5)
        show("`build`, nothing changed", same, kernel.seconds, 0.5)
        show("`build`, empty cache", cold, kernel.seconds, 8)
        show("`build`, 10 % more lift, against that", changed, cold.seconds, 0.6)


def turns(scratch, _):
    few, many = (measured(*WARM, "drum", n, folder=scratch, inside=True) for n in (20, 200))
    show("A drum of 200 turns, against 20", many, few.seconds, 12)


def swept(scratch, what, count, *more):
    """Cranes of both hoists, at `count` loads and at ten times as many."""

    def cranes(loads):
        (folder := scratch / f"{what}-{loads}").mkdir()
        load = f"rated_load=500 kg:4 t:{loads}" if loads > 1 else "rated_load=2 t;2 t"
        grid = ("--vary", load, "--vary", "hoist=rope;bought", *more)
        run = measured(
            *COMMAND, "sweep", "jib-crane", *grid, *TWO_CORES, "-o", "out", folder=folder
        )
        with (folder / "out" / "family.csv").open(encoding="utf-8-sig") as table:
            verdicts = Counter(row["verdict"] for row in csv.DictReader(table))
        built = len(list(folder.glob("out/variants/*/index.html")))
        print(f"{dict(verdicts)}, and {built} built", file=sys.stderr)
        return run

    few, many = cranes(count), cranes(10 * count)
    return many, few.seconds, 12, f"{many.peak_mb:.0f} MB, against {few.peak_mb:.0f}"


def variants(scratch, options):
    count, reaches = options.variants, ("--vary", "reach=2 m:4 m:5")
    show(f"{10 * count} cranes, against {count}", *swept(scratch, "checked", count // 10, *reaches))


def builds(scratch, _):
    show("20 cranes built, against 2", *swept(scratch, "built", 1, "--build"))


def peers(scratch, options):
    (folder := scratch / "peers").mkdir()
    ours = measured(*WARM, "sheets", folder=folder, inside=True)
    for name, program, script, faster in (
        ("FreeCAD TechDraw", options.freecad, "peer_techdraw.py", 3),
        ("draftwright", options.draftwright, "peer_draftwright.py", 10),
    ):
        if program:
            theirs = measured(program.absolute(), HERE / script, folder=folder, inside=True)
            show(f"Five parts' sheets, against {name}", ours, theirs.seconds, 1 / faster)
        else:
            print(f"| Five parts' sheets, against {name} | | | | | its program was not named | |")


def main():
    groups = {group.__name__: group for group in (machines, turns, variants, builds, peers)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", default=",".join(groups))
    parser.add_argument("--variants", type=int, default=100)
    parser.add_argument("--freecad", type=Path)
    parser.add_argument("--draftwright", type=Path)
    options = parser.parse_args()
    compileall.compile_dir(Path(hoistwright.__file__).parent, quiet=1)
    print(f"Python {platform.python_version()} on {os.cpu_count()} cores, {platform.machine()}\n")
    print("| Work | Ours | Against | Ratio | At most | Target | Peak memory |\n" + "|---" * 7 + "|")
    with tempfile.TemporaryDirectory() as scratch:
        for name in options.only.split(","):
            groups[name](Path(scratch), options)


if __name__ == "__main__":
    main()
