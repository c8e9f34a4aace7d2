"""The flywheel and the brake, which set how hard the car starts and stops."""

from __future__ import annotations

from bisect import bisect_left
from math import pi

from hoistwright.calc import Calc, Value, given
from hoistwright.catalog.series import R40, preferred, round_up
from hoistwright.checks import counterweighted as weighted
from hoistwright.checks import sources
from hoistwright.checks.beam import NO_MOMENT
from hoistwright.checks.statics import mm
from hoistwright.checks.steel import STRUCTURAL
from hoistwright.machines.traction_lift.parts import Flywheel, brake_for
from hoistwright.machines.traction_lift.sizing.case import ONE, TWO, Case
from hoistwright.machines.traction_lift.sizing.inertia import (
    Bounds,
    coupling_bounds,
    rotating_bounds,
)
from hoistwright.machines.traction_lift.sizing.runs import Run, Runs

BRAKES_NM = preferred(R40, 20, 2000)
FLYWHEEL_SLIMNESS = (12, 10, 8.5, 7.5)  # diameter over width
TRIPPING_SHARE = given("governor.speed_share", 1.15)  # which the buffers are rated for too


def size_flywheel(calc: Calc, case: Case, runs: Runs, rotor: Bounds) -> Flywheel:
    """It softens the motor and the brake. The brake must stop it too, so they go together."""
    i_t, T, most = (
        calc.value("drive.ratio"),
        calc.value("motor.start_torque"),
        case.duty("deceleration"),
    )
    density = case.catalog.steel(STRUCTURAL, 0).density_kg_m3
    T_st, J_tr = runs.full_up.T_st, runs.full_up.J_tr
    J_min = calc.let("inertia.total_min", weighted.least_inertia, T=T, T_st=T_st, i_t=i_t, a=most)

    def mass_kg(wheel: Flywheel) -> float:
        return pi / 4 * wheel.diameter_mm**2 * wheel.width_mm * 1e-9 * density

    def sizes(wheel: Flywheel) -> dict[str, Value]:
        keys = {"flywheel.diameter": wheel.diameter_mm, "flywheel.width": wheel.width_mm}
        return {key: mm(key, size) for key, size in keys.items()}

    def verify(calc: Calc, wheel: Flywheel) -> None:
        D = sizes(wheel)["flywheel.diameter"]
        m = calc.take("flywheel.mass", mass_kg(wheel), "kg")
        J_f = calc.let("flywheel.inertia", weighted.disc_inertia, m=m, D=D)
        T_b = _size_brake(calc.about("brake"), runs, J_f, rotor)
        J_rot = calc.value("inertia.rotating")
        calc.let("flywheel.inertia_min", weighted.least_flywheel, J=J_min, J_rot=J_rot, J_tr=J_tr)
        for run in (runs.full_up, runs.empty_down, runs.lowering, runs.full, runs.empty):
            calc.let(
                f"{run.id}.inertia", weighted.total_inertia, J_f=J_f, J_rot=J_rot, J_tr=run.J_tr
            )
        for id, torque, pair in (
            ("comfort.slowing", T, (runs.full_up, runs.empty_down)),
            ("comfort.starting", T, (runs.full, runs.empty)),
            ("comfort.braking", T_b, (runs.full_up, runs.empty_down)),
        ):
            a = _helped(calc, id, torque, pair)
            calc.check(id, demand=a, capacity=most, source=sources.LIFT_HANDBOOK)
        _check_emergency_stop(calc, case, runs, T_b)

    diameter, width = calc.pinned("flywheel.diameter"), calc.pinned("flywheel.width")
    wheels = {
        Flywheel(diameter_mm=D, width_mm=width or round_up(D / slimness, 5))
        for D in ([diameter] if diameter else preferred(R40, 250, 710))
        for slimness in FLYWHEEL_SLIMNESS
    }
    rows = sorted(wheels, key=lambda wheel: (mass_kg(wheel) * wheel.diameter_mm**2, wheel.width_mm))
    # A brake stronger than the motor asks more of the flywheel than its larger drum gives.
    brake = brake_for(max(T, calc.pinned("brake.torque") or 0))
    J_c = coupling_bounds(Calc(factors=calc.factors), brake).most
    too_light = bisect_left(
        rows,
        weighted.least_flywheel(J=J_min, J_rot=rotor.least + J_c, J_tr=J_tr),
        key=lambda wheel: weighted.disc_inertia(m=mass_kg(wheel), D=wheel.diameter_mm / 1000),
    )
    return calc.about("flywheel", remedy="Raise deceleration.").select(
        "flywheel",
        rows,
        verify,
        sizes=sizes,
        label=lambda wheel: f"Ø{wheel.diameter_mm:g} × {wheel.width_mm:g}",
        start=max(too_light - 1, 0),
    )


def _helped(calc: Calc, id: str, T: Value, runs: tuple[Run, Run]) -> Value:
    """The greater acceleration of the full car and the empty one, when the load helps a torque."""
    a_1, a_2 = (
        calc.let(
            f"{id}.{run.id}",
            weighted.helped_acceleration,
            T=T,
            T_st=run.T_st,
            J=calc.value(f"{run.id}.inertia"),
            i_t=calc.value("drive.ratio"),
        )
        for run in runs
    )
    return calc.let(f"{id}.greatest", weighted.greater_acceleration, a_1=a_1, a_2=a_2)


def _check_emergency_stop(calc: Calc, case: Case, runs: Runs, T_b: Value) -> None:
    """The car runs away until the brake bites. A worm that then locks leaves it only its shaft."""
    J = calc.let(
        "inertia.installed",
        weighted.total_inertia,
        J_f=calc.value("flywheel.inertia"),
        J_rot=calc.value("motor.least_inertia"),
        J_tr=calc.value("coupling.least_inertia"),
    )
    a = calc.let(
        "emergency.deceleration",
        weighted.opposed_acceleration,
        T=T_b,
        T_st=NO_MOMENT,
        J=J,
        i_t=calc.value("drive.ratio"),
    )
    # The grip is verified at the duty's deceleration.
    calc.check(
        "brake.grip", demand=a, capacity=case.duty("deceleration"), source=sources.LIFT_RULES
    )
    v = calc.let(
        "emergency.speed",
        weighted.runaway_speed,
        v=calc.value("drive.lift_speed"),
        a=_helped(calc, "emergency.runaway", NO_MOMENT, (runs.full, runs.empty)),
        t=calc.factors["brake.delay"],
    )
    most = calc.let(
        "emergency.speed_allowed", weighted.overspeed, k=TRIPPING_SHARE, v=case.duty("lift_speed")
    )
    calc.check("emergency.speed", demand=v, capacity=most, source=sources.OWN)


def _size_brake(calc: Calc, runs: Runs, J_f: Value, rotor: Bounds) -> Value:
    """Both sets stop the test load. One alone stops the full car sinking and the empty rising.

    A stronger brake has a larger drum, which it must stop too.
    """
    both, one = calc.factors["brake.deceleration_min"], calc.factors["brake.set_deceleration_min"]
    i_t, J_s = calc.value("drive.ratio"), calc.value("sheaves.inertia")

    def verify(calc: Calc, row: float) -> None:
        T = sizes(row)["brake.torque"]
        J_rot = rotating_bounds(calc, rotor, coupling_bounds(calc, brake_for(row))).most
        J_rot = calc.let("inertia.most", weighted.total_inertia, J_f=J_f, J_rot=J_rot, J_tr=J_s)
        for id, run, n, a in (
            ("brake.test_load", runs.test, ONE, both),
            ("brake.one_set_full", runs.full, TWO, one),
            ("brake.one_set_empty", runs.empty, TWO, one),
        ):
            J = calc.let(f"{run.id}.most_inertia", weighted.added_inertia, J_1=J_rot, J_2=run.J_tr)
            T_min = calc.let(
                f"{run.id}.torque_min",
                weighted.least_brake_torque,
                n=n,
                T_st=run.T_st,
                J=J,
                i_t=i_t,
                a=a,
            )
            calc.check(id, demand=T_min, capacity=T, source=sources.OWN)

    def sizes(row: float) -> dict[str, Value]:
        return {"brake.torque": given("brake.torque", row, "N*m")}

    pinned = calc.pinned("brake.torque")
    rows = [pinned] if pinned else BRAKES_NM
    drumless = weighted.least_brake_torque(
        n=1, T_st=runs.test.T_st, J=J_f + rotor.most + runs.test.J_tr, i_t=i_t, a=both
    )
    start = max(bisect_left(rows, drumless) - 1, 0)
    calc.select("brake.torque", rows, verify, sizes=sizes, start=start)
    return calc.value("brake.torque")
