"""Solves any machine for settings, as `--set` takes them."""

from hoistwright.catalog import standard_catalog
from hoistwright.inputs.reading import make_design, read_design
from hoistwright.machines import MACHINES

GROUPS = ("1Dm", "1Cm", "1Bm", "1Am", "2m", "3m", "4m", "5m")


def solve(name, settings):
    machine = MACHINES[name]
    return machine.solve(make_design(machine.schema, settings), standard_catalog())


def solve_file(name, file, settings=None):
    machine = MACHINES[name]
    design = read_design(file, {name: machine.schema}, settings or {}).design
    return machine.solve(design, standard_catalog())


def as_options(settings):
    return [word for key, text in settings.items() for word in ("--set", f"{key}={text}")]


def pins_of(solution):
    """Settings that pin every size that was selected."""
    return {
        f"fixed.{key}": size
        if isinstance(size, str)
        else f"{size.shown} {size.unit.symbol}".strip()
        for key, size in solution.sizing.sizes.items()
    }
