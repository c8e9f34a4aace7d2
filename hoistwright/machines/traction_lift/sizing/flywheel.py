"""The flywheel, which sets how hard the car starts and stops."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Mapping
from math import pi
from typing import NamedTuple

from hoistwright.calc import Calc, Value, given, greatest
from hoistwright.catalog.series import R40, preferred, round_up
from hoistwright.checks import counterweighted as weighted
from hoistwright.checks import sources
from hoistwright.checks.beam import NO_MOMENT
from hoistwright.checks.statics import mm
from hoistwright.checks.steel import STRUCTURAL
from hoistwright.machines.traction_lift.parts import Flywheel, brake_for
from hoistwright.machines.traction_lift.sizing.brake import Brake, size_brake
from hoistwright.machines.traction_lift.sizing.case import Case
from hoistwright.machines.traction_lift.sizing.inertia import Bounds, coupling_bounds
from hoistwright.machines.traction_lift.sizing.motor import GearedMotor
from hoistwright.machines.traction_lift.sizing.runs import Run, Runs

FLYWHEEL_SLIMNESS = (12, 10, 8.5, 7.5)  # diameter over width
TRIPPING_SHARE = given("governor.speed_share", 1.15)  # which the buffers are rated for too
PI = given("π", pi).called("π")
_HELPED = {
    "comfort.slowing": "Hardest slowing by the motor",
    "comfort.starting": "Hardest start",
    "comfort.braking": "Hardest stop by the brake",
    "emergency.runaway": "Greatest acceleration with neither motor nor brake",
}


class Runaway(NamedTuple):
    """The car's speed when the brake bites after a power cut, and the most that is allowed."""

    speed: Value
    allowed: Value


class BrakedFlywheel(NamedTuple):
    """`least_inertias` are of all that moves, at the motor, and go by a run's id."""

    wheel: Flywheel
    mass: Value
    brake: Brake
    least_inertias: Mapping[str, Value]
    runaway: Runaway


def size_flywheel(
    calc: Calc, case: Case, geared: GearedMotor, runs: Runs, rotor: Bounds
) -> BrakedFlywheel:
    """It softens the motor and the brake. The brake must stop it too, so they go together."""
    i_t, T, a = geared.overall_ratio, geared.start_torque, case.duty("deceleration")
    rho = given("flywheel.density", case.catalog.steel(STRUCTURAL, 0).density_kg_m3, "kg/m**3")
    T_st, J_tr = runs.full_up.T_st, runs.full_up.J_tr
    J_min = calc.let("inertia.total_min", weighted.least_inertia, T=T, T_st=T_st, i_t=i_t, a=a)
    verified: dict[Flywheel, BrakedFlywheel] = {}

    def verify(calc: Calc, wheel: Flywheel) -> None:
        D, b = _sizes(wheel).values()
        m = calc.let("flywheel.mass", rho * PI * D**2 * b / 4, "m_f", "Mass of the flywheel's disc")
        J_f = calc.let("flywheel.inertia", weighted.disc_inertia, m=m, D=D)
        brake = size_brake(calc.about("brake"), runs, rotor, J_f=J_f, i_t=i_t)
        J_rot = brake.rotating.least
        calc.let("flywheel.inertia_min", weighted.least_flywheel, J=J_min, J_rot=J_rot, J_tr=J_tr)
        inertias = _check_comfort(calc, geared, runs, brake, J_f=J_f, allowed=a)
        _check_locked_stop(calc, rotor, brake, J_f=J_f, i_t=i_t, allowed=a)
        runaway = _check_runaway(calc, case, geared, runs, inertias)
        verified[wheel] = BrakedFlywheel(wheel, m, brake, inertias, runaway)

    rows = _candidates(calc)
    # A brake stronger than the motor asks more of the flywheel than its larger drum gives.
    drum = brake_for(max(T, calc.pinned("brake.torque") or 0))
    J_c = coupling_bounds(Calc(factors=calc.factors), drum).most
    needed = weighted.least_flywheel(J=J_min, J_rot=rotor.least + J_c, J_tr=J_tr)
    wheel = calc.about("flywheel", remedy="Raise deceleration.").select(
        "flywheel",
        rows,
        verify,
        sizes=_sizes,
        label=lambda wheel: f"Ø{wheel.diameter_mm:g} × {wheel.width_mm:g}",
        start=max(bisect_left(rows, needed / rho, key=_inertia_per_density) - 1, 0),
    )
    return verified[wheel]


def _sizes(wheel: Flywheel) -> dict[str, Value]:
    keys = {"flywheel.diameter": wheel.diameter_mm, "flywheel.width": wheel.width_mm}
    return {key: mm(key, size) for key, size in keys.items()}


def _inertia_per_density(wheel: Flywheel) -> float:
    return pi / 32 * wheel.diameter_mm**4 * wheel.width_mm * 1e-15


def _candidates(calc: Calc) -> list[Flywheel]:
    diameter, width = calc.pinned("flywheel.diameter"), calc.pinned("flywheel.width")
    wheels = {
        Flywheel(diameter_mm=D, width_mm=width or round_up(D / slimness, 5))
        for D in ([diameter] if diameter else preferred(R40, 250, 710))
        for slimness in FLYWHEEL_SLIMNESS
    }
    return sorted(wheels, key=lambda wheel: (_inertia_per_density(wheel), wheel.width_mm))


def _check_comfort(
    calc: Calc, geared: GearedMotor, runs: Runs, brake: Brake, *, J_f: Value, allowed: Value
) -> dict[str, Value]:
    """No start or stop is too hard with the least inertias, which it returns by a run's id."""
    inertias = {
        run.id: calc.let(
            f"{run.id}.inertia",
            J_f + brake.rotating.least + run.J_tr,
            "J",
            f"Least inertia at the motor, for {run.name}",
        )
        for run in (runs.full_up, runs.empty_down, runs.lowering, runs.full, runs.empty)
    }
    for id, T, full, empty in (
        ("comfort.slowing", geared.start_torque, runs.full_up, runs.empty_down),
        ("comfort.starting", geared.start_torque, runs.full, runs.empty),
        ("comfort.braking", brake.torque, runs.full_up, runs.empty_down),
    ):
        a = _helped(calc, id, T, full, empty, inertias, geared.overall_ratio)
        calc.check(id, demand=a, capacity=allowed, source=sources.LIFT_HANDBOOK)
    return inertias


def _helped(
    calc: Calc, id: str, T: Value, full: Run, empty: Run, inertias: Mapping[str, Value], i_t: Value
) -> Value:
    """The load helps the torque `T`, and the greater of both runs' accelerations is returned."""
    rule = weighted.helped_acceleration
    a_full, a_empty = (
        calc.let(f"{id}.{run.id}", rule, T=T, T_st=run.T_st, J=inertias[run.id], i_t=i_t)
        for run in (full, empty)
    )
    worse = greatest(a_full.called("a_full"), a_empty.called("a_empty"))
    return calc.let(f"{id}.greatest", worse, "a", f"{_HELPED[id]}, with the car full or empty")


def _check_locked_stop(
    calc: Calc, rotor: Bounds, brake: Brake, *, J_f: Value, i_t: Value, allowed: Value
) -> None:
    """A worm that locks leaves the brake only its own shaft to stop. The grip bears `allowed`."""
    J = calc.let(
        "inertia.installed",
        J_f + rotor.least + brake.coupling.least,
        "J",
        "Least inertia on the motor's shaft itself",
    )
    a = calc.let(
        "emergency.deceleration",
        brake.torque / (J * i_t),
        "a_e",
        "Deceleration of an emergency stop in which the worm locks",
    )
    calc.check("brake.grip", demand=a, capacity=allowed, source=sources.LIFT_RULES)


def _check_runaway(
    calc: Calc, case: Case, geared: GearedMotor, runs: Runs, inertias: Mapping[str, Value]
) -> Runaway:
    """After a power cut the car runs away until the brake bites."""
    i_t, t, rated = geared.overall_ratio, calc.factors["brake.delay"], case.duty("lift_speed")
    a = _helped(calc, "emergency.runaway", NO_MOMENT, runs.full, runs.empty, inertias, i_t)
    v = calc.let("emergency.speed", weighted.runaway_speed, v=geared.car_speed, a=a, t=t)
    allowed = calc.let("emergency.speed_allowed", weighted.overspeed, k=TRIPPING_SHARE, v=rated)
    calc.check("emergency.speed", demand=v, capacity=allowed, source=sources.OWN)
    return Runaway(v, allowed)
