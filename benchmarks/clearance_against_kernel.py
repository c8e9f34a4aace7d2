"""Compares `model.clearance` with the kernel, pair by pair, on corners and seeded duties.

python benchmarks/clearance_against_kernel.py [MACHINE ...] [--count 20] [--first 0] [--jolts 0]
    [--no-corners]

A sound design gives both nothing to find. So --jolts moves that many parts of each by 2 mm.
It exits 1 if the two disagree or, without jolts, if a design that holds otherwise has an overlap.
"""

import argparse
import sys
import time
from pathlib import Path
from random import Random

sys.path.insert(0, str(Path(__file__).parents[1] / "tests/support"))

from collisions import forget
from duties import solve
from every_machine import DUTIES
from second_opinion import compared, jolted

SEED = 20
KEPT_DESIGNS = 8  # the kernel's answers serve the next designs too, but fill the memory


def faults_of(machine: str, options: argparse.Namespace) -> int:
    its, start = DUTIES[machine], time.process_time()
    seeded = list(enumerate(its.seeded_duties(options.first + options.count, SEED)))
    duties = [*(() if options.no_corners else its.CORNERS.items()), *seeded[options.first :]]
    tried = found = grazed = faults = 0
    for name, settings in duties:
        solution = solve(machine, settings)
        if solution.model.misfit:
            print(f"{machine} {name}: has no model", flush=True)
            continue
        jolts = min(options.jolts, len(list(solution.model.root.parts())))
        agreed, grazes, lines = compared(jolted(solution.model, Random(name), jolts))
        if solution.sizing.verified and not jolts:
            lines += (f"overlap of {sorted(pair)}" for pair in (*agreed, *grazes))
        for line in lines:
            print(f"{machine} {name}: {line}", flush=True)
        tried, found, grazed = tried + 1, found + len(agreed), grazed + len(grazes)
        faults += len(lines)
        if tried % KEPT_DESIGNS == 0:
            forget()
    print(
        f"{machine}: {tried} designs, {found} pairs found by both, {grazed} grazes by the kernel "
        f"alone, {faults} faults, in {time.process_time() - start:.0f} s",
        flush=True,
    )
    return faults


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("machines", nargs="*", metavar="MACHINE", default=list(DUTIES))
    parser.add_argument("--count", type=int, default=20, help="of seeded duties")
    parser.add_argument("--first", type=int, default=0, help="how many of them to pass over")
    parser.add_argument("--no-corners", action="store_true")
    parser.add_argument("--jolts", type=int, default=0, help="how many parts to move")
    options = parser.parse_args()
    if unknown := set(options.machines) - DUTIES.keys():
        parser.error(f"no such machine: {', '.join(sorted(unknown))}")
    return 1 if sum(faults_of(machine, options) for machine in options.machines) else 0


if __name__ == "__main__":
    sys.exit(main())
