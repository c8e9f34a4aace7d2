"""The ways in which the car loads the drive: full or empty, up or down."""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import GRAVITY, Calc, Value, given
from hoistwright.checks import counterweighted as weighted
from hoistwright.checks import drive
from hoistwright.machines.traction_lift.sizing.case import ONE, Case
from hoistwright.machines.traction_lift.sizing.falls import Sides, TripForces

_NAMES = {
    "full_up": "the full car going up",
    "empty_down": "the empty car going down",
    "lowering": "the full car going down",
    "brake_test": "the test load going down without losses",
    "brake_full": "the full car going down without losses",
    "brake_empty": "the empty car going up without losses",
}


class Run(NamedTuple):
    """One way of loading the drive: the load's torque, and the inertia of what it moves."""

    id: str
    T_st: Value
    J_tr: Value

    @property
    def name(self) -> str:
        return _NAMES[self.id]


class Runs(NamedTuple):
    """The motor drives the first two, and the load drives the next four.

    A worm's friction can't be relied on, so three have none: the test load and the full car as
    they sink, and the empty car as it rises. All are at the motor's shaft.
    """

    full_up: Run
    empty_down: Run
    lowering: Run
    test: Run
    full: Run
    empty: Run
    sheaves_inertia: Value


def load_runs(
    calc: Calc, case: Case, sides: Sides, trips: TripForces, *, i_t: Value, eta: Value
) -> Runs:
    """`i_t` is the drive's overall ratio, and `eta` its efficiency while the motor drives."""
    factor = calc.factors
    eta_s, eta_car = factor["sheave.efficiency"], factor["car.efficiency"]
    eta_weight, eta_g = factor["counterweight.efficiency"], factor["gearbox.efficiency"]
    eta_sb = calc.let("sheave.back_efficiency", drive.braking_efficiency, eta=eta_s)
    eta_gb = calc.let("gearbox.back_efficiency", drive.braking_efficiency, eta=eta_g)
    both = eta_sb.called("η_s") * eta_gb.called("η_g")
    eta_b = calc.let(
        "lowering.efficiency",
        both,
        "η_b",
        "Efficiency of sheave and worm unit while the load drives",
    )

    def driven(id: str, F: Value, m_1: Value, eta_1: Value, m_2: Value, eta_2: Value) -> Run:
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

    m_s = given("sheave.mass", case.masses.sheave_kg, "kg").called("m_s")
    m_p = given("deflector.mass", case.masses.deflector_kg, "kg").called("m_p")
    m = calc.let("sheaves.mass", m_s + m_p, "m", "Mass of both sheaves with their shafts")
    J_s = calc.let(
        "sheaves.inertia",
        m / i_t**2,
        "J_s",
        "Inertia of both sheaves at the motor, with all their mass in their rims",
    )
    return Runs(
        driven("full_up", trips.full_up.rim, case.full, eta_car, sides.weight_high, eta_weight),
        driven("empty_down", trips.empty_down.rim, case.M, eta_weight, sides.empty_high, eta_car),
        _overhauling(calc, "lowering", trips.lowering_mass, sides.weight_high, i_t, eta_b),
        _overhauling(calc, "brake_test", sides.test_low, sides.weight_high, i_t, ONE),
        _overhauling(calc, "brake_full", sides.full_low, sides.weight_high, i_t, ONE),
        _overhauling(calc, "brake_empty", sides.weight_low, sides.empty_high, i_t, ONE),
        J_s,
    )


def _overhauling(
    calc: Calc, id: str, sinking: Value, rising: Value, i_t: Value, eta_b: Value
) -> Run:
    run = _NAMES[id]
    G_1 = calc.let(
        f"{id}.sinking_weight", sinking * GRAVITY, "G_1", f"Weight on the sinking side, for {run}"
    )
    G_2 = calc.let(
        f"{id}.rising_weight", rising * GRAVITY, "G_2", f"Weight on the rising side, for {run}"
    )
    F = calc.let(f"{id}.force", G_1 - G_2, "F_u", f"Force at the sheave's rim, for {run}")
    T_st = calc.let(f"{id}.static_torque", drive.holding_torque, G=F, eta_b=eta_b, i_t=i_t)
    m = calc.let(f"{id}.moving_mass", sinking + rising, "m_tr", f"Mass of both sides, for {run}")
    J_tr = calc.let(f"{id}.moving_inertia", weighted.overhauling_inertia, m=m, eta_b=eta_b, i_t=i_t)
    return Run(id, T_st, J_tr)
