"""Builds seeded duties of a machine, and runs an outside inspector on each folder.

python benchmarks/inspect_duties.py INSPECTOR MACHINE [--count 20] [--first 0] [--corners]
    [--only sheets]

INSPECTOR is a script that takes a build folder, prints its faults and exits 1 if it has any.
"""

import argparse
import subprocess
import sys
import tempfile
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1] / "tests/support"))

from duties import as_options
from every_machine import DUTIES

SEED = 20


def is_sound(machine: str, settings: dict[str, str], inspector: Path, only: list[str]) -> bool:
    """A duty that is refused is drawn all the same, since its sheets must be legible too."""
    with tempfile.TemporaryDirectory() as folder:
        build = [sys.executable, "-m", "hoistwright", "build", machine, "--force"]
        built = subprocess.run(
            [*build, "--only", "step,dxf,cut", "-o", folder, *as_options(settings)],
            capture_output=True,
            text=True,
        )
        if built.returncode > 1:
            print(built.stderr)
            return False
        return subprocess.run([sys.executable, inspector, folder, *only]).returncode == 0


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("inspector", type=Path)
    parser.add_argument("machine", choices=DUTIES)
    parser.add_argument("--corners", action="store_true", help="the range's corners instead")
    parser.add_argument("--count", type=int, default=20)
    parser.add_argument("--first", type=int, default=0, help="how many duties to pass over")
    parser.add_argument("--only", help="handed on to the inspector")
    options = parser.parse_args()
    only, faulty = ["--only", options.only] if options.only else [], 0
    its, last = DUTIES[options.machine], options.first + options.count
    drawn = its.CORNERS.values() if options.corners else its.seeded_duties(last, SEED)
    duties = list(drawn)[options.first : last]
    for settings in duties:
        print(", ".join(map(str, settings.values())) or "The default", flush=True)
        faulty += not is_sound(options.machine, settings, options.inspector, only)
    print(f"{faulty} of {len(duties)} duties have faults")
    return 1 if faulty else 0


if __name__ == "__main__":
    sys.exit(main())
