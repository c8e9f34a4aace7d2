"""The rocker that shares the load between the ropes, and stops when one breaks."""

from __future__ import annotations

from math import floor

from hoistwright.calc import Calc, PinError, Value, given, greatest
from hoistwright.checks import axle, beam, plate, sources
from hoistwright.checks.axle import Forces
from hoistwright.checks.statics import check_room, mm
from hoistwright.checks.steel import MACHINED, STRUCTURAL, check_yield, strengths, turned_strengths
from hoistwright.machines.lifting_platform.parts import ROCKER_COLLAR_MM, ROCKER_EYE, Rocker
from hoistwright.machines.lifting_platform.sizing.case import Case

# A cantilever buckles like a beam of 0.8 its length; the rest allows for the pivot's play.
BUCKLING_FACTOR = given("rocker.buckling_length_factor", 1.25)


def size_rocker(calc: Calc, case: Case) -> Rocker:
    layout = case.layout
    socket_pin = mm("socket.pin", max(10, 2 * case.rope.d_mm))
    forces = _pin_forces(calc, case)
    d = _size_pins(calc.about("rocker-pin"), case, forces)
    calc = calc.about("rocker")
    t = _size_thickness(calc, case, forces, d=d, socket_pin=socket_pin)

    swing_mm = case.rocker_travel.shown * min(layout.rocker_stop / layout.rope_offset, 1)
    hole_mm = floor(10 * (d.shown + 2 * swing_mm)) / 10
    h = _size_depth(calc, case, forces.design, t=t, socket_pin=socket_pin, hole_mm=hole_mm)
    return Rocker(
        travel_mm=case.rocker_travel.shown,
        thickness_mm=t.shown,
        depth_mm=h.shown,
        pin_mm=d.shown,
        socket_pin_mm=socket_pin.shown,
        stop_hole_mm=hole_mm,
    )


def _pin_forces(calc: Calc, case: Case) -> Forces:
    """The pivot and both stop pins are alike, and get the worse force."""
    layout = case.layout
    on_pivot = calc.let(
        "rocker.pivot_force",
        2 * case.intact,
        "F_p",
        "Design force on the rocker's pivot, with both ropes whole",
    )
    on_stop = calc.let(
        "rocker.stop_force",
        case.peak * layout.rope_offset / layout.rocker_stop,
        "F_st",
        "Design force on a stop pin, with one rope broken",
    )
    return Forces(
        calc.let(
            "rocker_pin.load", 2 * case.service, "F_ps", "Force on the rocker's pivot in service"
        ),
        calc.let(
            "rocker_pin.design_load",
            greatest(on_pivot, on_stop),
            "F_d",
            "Design force on the worst pin of the rocker",
        ),
    )


def _size_pins(calc: Calc, case: Case, forces: Forces) -> Value:
    catalog, layout = case.catalog, case.layout

    def verify(calc: Calc, d: Value) -> None:
        steel = turned_strengths(catalog, MACHINED, d.shown + ROCKER_COLLAR_MM)
        axle.check_axle(
            calc, "rocker_pin", d=d, forces=forces, lever=layout.rocker_pin_lever, steel=steel
        )

    d = calc.select_size("rocker_pin.diameter", range(20, 101, 5), "mm", verify)
    if not catalog.circlip("shaft", d.shown):
        raise PinError("rocker_pin.diameter", f"no circlip is made for Ø{d.shown:g}")
    return d


def _size_thickness(
    calc: Calc, case: Case, forces: Forces, *, d: Value, socket_pin: Value
) -> Value:
    catalog = case.catalog

    def verify(calc: Calc, t: Value) -> None:
        steel = strengths(catalog, STRUCTURAL, t.shown)
        axle.check_seat(calc, "rocker_pivot", forces=forces, plates=1, d=d, t=t, steel=steel)
        axle.check_seat(
            calc,
            "rocker_eye",
            forces=Forces(case.service, case.peak),
            plates=1,
            d=socket_pin,
            t=t,
            steel=steel,
        )

    plates = catalog.plate_thicknesses(max(8, 1.4 * case.rope.d_mm))
    return calc.select_size("rocker.thickness", plates, "mm", verify)


def _bending_moment(calc: Calc, case: Case) -> Value:
    layout = case.layout
    M_pivot = calc.let(
        "rocker.pivot_moment",
        case.intact * layout.rope_offset,
        "M_p",
        "Design moment in the rocker at its pivot, with both ropes whole",
    )
    beyond = calc.let(
        "rocker.beyond_stop",
        greatest(layout.rope_offset - layout.rocker_stop, 0),
        "a",
        "Overhang of the rocker beyond a stop pin",
    )
    M_stop = calc.let(
        "rocker.stop_moment",
        case.peak * beyond,
        "M_st",
        "Design moment in the rocker at a stop pin, with one rope broken",
    )
    return calc.let(
        "rocker.moment", greatest(M_pivot, M_stop), "M_d", "Design bending moment in the rocker"
    )


def _size_depth(
    calc: Calc, case: Case, F: Value, *, t: Value, socket_pin: Value, hole_mm: float
) -> Value:
    """A pin's design force F tears at the hole of a stop pin, which is the largest."""
    catalog, layout = case.catalog, case.layout
    M = _bending_moment(calc, case)
    fatigue = case.fatigue_load(calc, "rocker", case.static, case.intact)
    L_cr = calc.let(
        "rocker.buckling_length",
        BUCKLING_FACTOR * layout.rope_offset,
        "L_cr",
        "Length of the rocker's arm for lateral-torsional buckling",
        source=sources.OWN,
    )

    def verify(calc: Calc, h: Value) -> None:
        check_room(
            calc,
            "rocker.eye_room",
            needed_mm=2 * ROCKER_EYE * socket_pin.shown,
            available_mm=h.shown,
        )
        flat = beam.flat_profile(catalog, "rocker", h.shown, t.shown, hole_mm)
        e = mm("rocker.ligament", max(h.shown - hole_mm, 0.1) / 2)
        sigma = calc.let("rocker.tear_out_stress", plate.tear_out_stress, F=F, e=e, t=t)
        check_yield(calc, "rocker.tear_out", sigma, flat.steel)
        M_cr = calc.let(
            "rocker.critical_moment",
            beam.flat_critical_moment,
            E=flat.steel.E,
            I_z=flat.I_z,
            L=L_cr,
        )
        chi_LT = beam.lateral_torsional_reduction(calc, "rocker", flat, M_cr)
        beam.check_member(calc, "rocker", flat, M=M, chi_LT=chi_LT, fatigue_load=fatigue)

    return calc.select_size("rocker.depth", range(60, 601, 10), "mm", verify)
