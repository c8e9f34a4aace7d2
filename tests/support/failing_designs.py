"""The designs in machines/failing/, whose duties between them make every check."""

import tomllib

from duties import solve
from hoistwright.machines import MACHINES
from places import TESTS

FOLDER = TESTS / "machines/failing"
TABLES = {name: tomllib.loads((FOLDER / f"{name}.toml").read_text("utf-8")) for name in MACHINES}


def unspoilt(machine):
    table = TABLES[machine]
    asking = (
        duty | table.get("optional", {}).get(name, {}) for name, duty in table["duty"].items()
    )
    return [solve(machine, settings).sizing for settings in asking]
