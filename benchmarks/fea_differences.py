"""Prints how far finite elements lie from the hand's figures, over corners and seeded duties.

python benchmarks/fea_differences.py MACHINE beams|solids [--count 10] [--no-corners]
"""

import argparse
import sys
from collections import defaultdict
from importlib import import_module
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1] / "tests/support"))

from duties import solve
from every_machine import DUTIES
from hoistwright.machines import MACHINES

SEED = 20


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("machine", choices=DUTIES)
    parser.add_argument("kind", choices=("beams", "solids"))
    parser.add_argument("--count", type=int, default=10)
    parser.add_argument("--no-corners", action="store_true")
    options = parser.parse_args()
    its, found = DUTIES[options.machine], defaultdict(list)
    corners = () if options.no_corners else its.CORNERS.values()
    for settings in (*corners, *its.seeded_duties(options.count, SEED)):
        solution = solve(options.machine, settings)
        for module in map(import_module, MACHINES[options.machine].studies):
            studies = (each for each in module.studies(solution) if each.kind == options.kind)
            for each in (each for study in studies for each in study.run(1).comparisons):
                found[each.id].append(each)
                if not each.holds:
                    print(f"Unsafe by {each.difference:+.1%}: {each.id} of {settings}", flush=True)
    print("| Figure | Duties | Difference, % | On refining, at most % |\n|---|---|---|---|")
    for id, every in found.items():
        least, most = (100 * end(each.difference for each in every) for end in (min, max))
        refining = 100 * max(abs(each.refinement or 0) for each in every)
        print(f"| `{id}` | {len(every)} | {least:+.0f} to {most:+.0f} | {refining:.1f} |")
    return int(not all(each.holds for every in found.values() for each in every))


if __name__ == "__main__":
    sys.exit(main())
