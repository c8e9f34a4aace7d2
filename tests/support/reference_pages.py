"""Writes docs/reference/ from the code: python tests/support/reference_pages.py"""

from failing_designs import unspoilt
from hoistwright.calc import Step
from hoistwright.cli.keys import key_tables
from hoistwright.machines import MACHINES
from hoistwright.pipeline.solving import solve
from places import CHECKOUT

FOLDER = CHECKOUT / "docs/reference"


def table(names, *rows):
    def line(cells):
        return f"| {' | '.join(cell.replace('|', '/').replace('*', '&ast;') for cell in cells)} |"

    body = (line((f"`{first}`", *others)) for first, *others in rows)
    return "\n".join((line(names), "|---" * len(names) + "|", *body))


def check_rows(name):
    rows = {}
    for sizing in (*unspoilt(name), solve(name).solution.sizing):
        rules = {e.result.id: e.rule for e in sizing.entries if isinstance(e, Step) and e.rule}
        for check in sizing.checks:
            sides = (check.demand.id, check.capacity.id)
            named = (f"`{id}`" + (f": {rules[id].title}" if id in rules else "") for id in sides)
            rows.setdefault(check.id, (check.id, *named, check.source))
    return sorted(rows.values())


def page(name):
    parts = [
        f"# Keys and checks of `{name}`",
        "Written from the code by `tests/support/reference_pages.py`. "
        f"See also [its page](../{name}.md).",
    ]
    for heading, rows in key_tables(MACHINES[name]):
        parts += [f"## {heading}", table(*rows)]
    parts += [
        "## Checks",
        "A design has those that its duty calls for. Its report gives each formula.",
        table(("Check", "Demand", "Capacity", "Source"), *check_rows(name)),
    ]
    return "\n\n".join(parts) + "\n"


if __name__ == "__main__":
    FOLDER.mkdir(exist_ok=True)
    for machine in MACHINES:
        (FOLDER / f"{machine}.md").write_text(page(machine), encoding="utf-8", newline="\n")
