"""Shows that a change of structure changed no engineering, on corners and seeded duties.

python benchmarks/same_results.py record FOLDER [MACHINE ...] [--count 200]     before the change
python benchmarks/same_results.py compare FOLDER [MACHINE ...] [--count 200]    after it

It compares all that results.json holds, and exits 1 if any of that is changed or gone.
"""

import argparse
import gzip
import json
import sys
from collections.abc import Iterator
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1] / "tests/support"))

from duties import solve
from every_machine import DUTIES
from hoistwright.outputs.results import results

SEED, MAX_SHOWN = 17, 6


def leaves(tree: object, path: str = "") -> Iterator[tuple[str, object]]:
    """Lists go by their entries' ids, so that a new entry displaces no other."""
    if isinstance(tree, list) and tree and isinstance(tree[0], dict):
        tree = {it.get("id") or it.get("number") or n: it for n, it in enumerate(tree)}
    if isinstance(tree, dict):
        for name, branch in tree.items():
            yield from leaves(branch, f"{path}/{name}")
    else:
        yield path, tree


def outcome(machine: str, settings: dict[str, str]) -> dict[str, object]:
    return dict(leaves(json.loads(json.dumps(results(solve(machine, settings))))))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("action", choices=("record", "compare"))
    parser.add_argument("folder", type=Path)
    parser.add_argument("machines", nargs="*", metavar="MACHINE", default=list(DUTIES))
    parser.add_argument("--count", type=int, default=200, help="of seeded duties")
    options, faults = parser.parse_args(), 0
    options.folder.mkdir(exist_ok=True)
    for machine in options.machines:
        its, changed = DUTIES[machine], 0
        duties = {"default": {}, **its.CORNERS}
        duties |= {str(n): it for n, it in enumerate(its.seeded_duties(options.count, SEED))}
        for name, settings in duties.items():
            file, now = options.folder / f"{machine} {name}.json.gz", outcome(machine, settings)
            if options.action == "record":
                file.write_bytes(gzip.compress(json.dumps(now).encode(), 1))
                continue
            before = json.loads(gzip.decompress(file.read_bytes()))
            paths = [path for path, was in before.items() if now.get(path, "gone") != was]
            for path in paths[: MAX_SHOWN * (changed < 2)]:
                print(f"{machine} {name}: {path}: {before[path]} -> {now.get(path, 'gone')}")
            changed += bool(paths)
        print(f"{machine}: {len(duties)} duties, {changed} changed", flush=True)
        faults += changed
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
