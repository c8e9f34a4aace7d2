"""The brake on the motor's shaft, which has two independent sets of shoes."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Mapping
from typing import NamedTuple

from hoistwright.calc import Calc, Value, given
from hoistwright.catalog.series import R40, preferred
from hoistwright.checks import sources
from hoistwright.checks.counterweighted import least_brake_torque
from hoistwright.machines.traction_lift.parts import brake_for
from hoistwright.machines.traction_lift.sizing.case import ONE, TWO
from hoistwright.machines.traction_lift.sizing.inertia import (
    Bounds,
    coupling_bounds,
    rotating_bounds,
)
from hoistwright.machines.traction_lift.sizing.runs import Runs

BRAKES_NM = preferred(R40, 20, 2000)


class Brake(NamedTuple):
    """`rotating` is the inertia of rotor and coupling, and `most_inertias` go by a run's id."""

    torque: Value
    coupling: Bounds
    rotating: Bounds
    most_inertias: Mapping[str, Value]


def size_brake(calc: Calc, runs: Runs, rotor: Bounds, *, J_f: Value, i_t: Value) -> Brake:
    """Both sets stop the test load. One alone stops the full car sinking and the empty rising.

    A stronger brake has a larger drum, which it must stop too.
    """
    both, one = calc.factors["brake.deceleration_min"], calc.factors["brake.set_deceleration_min"]
    verified: dict[float, Brake] = {}

    def sizes(row: float) -> dict[str, Value]:
        return {"brake.torque": given("brake.torque", row, "N*m")}

    def verify(calc: Calc, row: float) -> None:
        (T,), coupling = sizes(row).values(), coupling_bounds(calc, brake_for(row))
        rotating, inertias = rotating_bounds(calc, rotor, coupling), {}
        J_max = calc.let(
            "inertia.most",
            J_f + rotating.most + runs.sheaves_inertia,
            "J_max",
            "Greatest inertia of all that turns, at the motor",
        )
        for id, run, n, a in (
            ("brake.test_load", runs.test, ONE, both),
            ("brake.one_set_full", runs.full, TWO, one),
            ("brake.one_set_empty", runs.empty, TWO, one),
        ):
            title = f"Greatest inertia at the brake, for {run.name}"
            J = inertias[run.id] = calc.let(f"{run.id}.most_inertia", J_max + run.J_tr, "J", title)
            T_min = calc.let(
                f"{run.id}.torque_min", least_brake_torque, n=n, T_st=run.T_st, J=J, i_t=i_t, a=a
            )
            calc.check(id, demand=T_min, capacity=T, source=sources.OWN)
        verified[row] = Brake(T, coupling, rotating, inertias)

    pinned = calc.pinned("brake.torque")
    rows = [pinned] if pinned else BRAKES_NM
    drumless = least_brake_torque(
        n=1, T_st=runs.test.T_st, J=J_f + rotor.most + runs.test.J_tr, i_t=i_t, a=both
    )
    start = max(bisect_left(rows, drumless) - 1, 0)
    return verified[calc.select("brake.torque", rows, verify, sizes=sizes, start=start)]
