"""The crane's studies by solid elements: its column with the base, and its jib."""

from __future__ import annotations

from collections.abc import Sequence

from hoistwright.fea.findings import Study
from hoistwright.fea.solids.study import solid_study
from hoistwright.machines.jib_crane.solids.column import Column
from hoistwright.machines.jib_crane.solids.crane import Crane
from hoistwright.machines.jib_crane.solids.jib import Jib
from hoistwright.model.model import Solution


def studies(solution: Solution) -> Sequence[Study]:
    """A crane whose parts could not be put together has no studies."""
    if not solution.model.root.children:
        return ()
    crane, sizing = Crane(solution), solution.sizing
    return (
        solid_study("column", "Column and base", sizing, lambda: Column(crane)),
        solid_study("jib", "Jib and bracket", sizing, lambda: Jib(crane)),
    )
