"""The ways in which the car loads the drive: full or empty, up or down."""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import Calc, Value
from hoistwright.checks import counterweighted as weighted
from hoistwright.checks import drive, statics
from hoistwright.machines.traction_lift.sizing.case import ONE, Case, weight_of
from hoistwright.machines.traction_lift.sizing.grip import sides_of


class Run(NamedTuple):
    """One way of loading the drive: the load's torque, and the inertia of what it moves."""

    id: str
    T_st: Value
    J_tr: Value


class Runs(NamedTuple):
    """The motor drives the first two, and the load drives the others.

    A worm's friction can't be relied on, so the last three have none: the test load and the full
    car as they sink, and the empty car as it rises.
    """

    full_up: Run
    empty_down: Run
    lowering: Run
    test: Run
    full: Run
    empty: Run


def load_runs(calc: Calc, case: Case, eta: Value) -> Runs:
    factor, i_t, sides = calc.factors, calc.value("drive.ratio"), sides_of(calc)
    eta_s, eta_car = factor["sheave.efficiency"], factor["car.efficiency"]
    eta_weight = factor["counterweight.efficiency"]
    eta_b = calc.let(
        "lowering.efficiency",
        drive.drive_efficiency,
        eta_r=ONE,
        eta_d=calc.let("sheave.back_efficiency", drive.braking_efficiency, eta=eta_s),
        eta_g=calc.let(
            "gearbox.back_efficiency", drive.braking_efficiency, eta=factor["gearbox.efficiency"]
        ),
    )

    def driven(id: str, m_1: Value, eta_1: Value, m_2: Value, eta_2: Value) -> Run:
        F = calc.value(f"{id}.force")
        T_st = calc.let(f"{id}.static_torque", weighted.driving_torque, F=F, i_t=i_t, eta=eta)
        m = calc.let(
            f"{id}.moving_mass",
            weighted.driven_mass,
            m_1=m_1,
            eta_1=eta_1,
            m_r=sides.ropes,
            eta_s=eta_s,
            m_2=m_2,
            eta_2=eta_2,
        )
        J_tr = calc.let(f"{id}.moving_inertia", weighted.driven_inertia, m=m, eta=eta, i_t=i_t)
        return Run(id, T_st, J_tr)

    sheaves_kg = case.masses.sheave_kg + case.masses.deflector_kg
    m = calc.take("sheaves.mass", sheaves_kg, "kg")  # as if all of it were in their rims
    calc.let("sheaves.inertia", weighted.overhauling_inertia, m=m, eta_b=ONE, i_t=i_t)
    return Runs(
        driven("full_up", case.full, eta_car, sides.weight_high, eta_weight),
        driven("empty_down", case.M, eta_weight, sides.empty_high, eta_car),
        overhauling(
            calc, "lowering", calc.value("lowering.car_side_mass"), sides.weight_high, eta_b
        ),
        overhauling(calc, "brake_test", calc.value("loading.mass"), sides.weight_high, ONE),
        overhauling(calc, "brake_full", sides.full_low, sides.weight_high, ONE),
        overhauling(calc, "brake_empty", sides.weight_low, sides.empty_high, ONE),
    )


def overhauling(calc: Calc, id: str, sinking: Value, rising: Value, eta_b: Value) -> Run:
    i_t = calc.value("drive.ratio")
    F = calc.let(
        f"{id}.force",
        weighted.rim_force,
        F_1=weight_of(calc, f"{id}.sinking_weight", sinking),
        F_2=weight_of(calc, f"{id}.rising_weight", rising),
    )
    T_st = calc.let(f"{id}.static_torque", drive.holding_torque, G=F, eta_b=eta_b, i_t=i_t)
    m = calc.let(f"{id}.moving_mass", statics.total_mass, m_1=sinking, m_2=rising)
    J_tr = calc.let(f"{id}.moving_inertia", weighted.overhauling_inertia, m=m, eta_b=eta_b, i_t=i_t)
    return Run(id, T_st, J_tr)
