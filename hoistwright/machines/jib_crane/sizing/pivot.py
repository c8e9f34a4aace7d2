"""The column's head: the top bearing on its king pin, and the slewing stops."""

from __future__ import annotations

from math import pi

from hoistwright.calc import Calc, Value, given, rule
from hoistwright.calc.units import Inertia, Length, Mass
from hoistwright.catalog.rows import Bearing, Fastener
from hoistwright.catalog.series import SHAFT_DIAMETERS_MM
from hoistwright.checks import axle, bolt, column, drive, plate, sources, statics, weld
from hoistwright.checks.axle import Forces
from hoistwright.checks.beam import NO_FORCE, NO_STRESS
from hoistwright.checks.bearing import (
    THRUST_FACTORS,
    check_bearing,
    equivalent_load,
    spherical_bearings,
)
from hoistwright.checks.buffer import impact_force, size_buffer
from hoistwright.checks.statics import WHOLE, check_room, mm, number
from hoistwright.checks.steel import (
    FILLET_ACROSS,
    FILLET_ALONG,
    PLAIN_PLATE,
    WELDED_MEMBER,
    Repeats,
    check_fatigue,
    check_nominal,
    check_shear_fatigue,
    check_ultimate,
    strengths,
)
from hoistwright.machines.jib_crane.parts import (
    BUFFER_STROKE,
    HOUSING_SCREWS,
    LUG_MARGIN_MM,
    PIN_DEPTH,
    SHAFT_STEEL,
    Pivot,
    Stops,
)
from hoistwright.machines.jib_crane.sizing.case import Case, both
from hoistwright.machines.jib_crane.sizing.rollers import Couple, shell_weld
from hoistwright.machines.shared.bought_items import buffer_thread
from hoistwright.model.joint import Seam


def size_stops(calc: Calc, case: Case, inertia: Value, torque: Value) -> tuple[Stops | None, Value]:
    """With the force on a stop, from `torque` or from the empty jib's run into it."""
    catalog, at, r = case.catalog, case.at, case.at.stop_radius
    pressed = calc.let("stop.pressing_force", statics.couple_force, M=torque, a=r)
    if case.design.quantity("slew_angle").shown >= 360:
        return None, pressed
    m = calc.let("stop.moving_mass", mass_at_radius, J=inertia, r=r)
    v = calc.let(
        "stop.speed",
        drive.lifting_speed,
        n=calc.value("slew.speed") if case.twin else case.design.quantity("slew_speed"),
        D=mm("stop.diameter", 2 * r.shown),
        i=WHOLE,
    )

    def force_on(calc: Calc, d: Value) -> Value:
        return calc.let(
            "slew_buffer.force",
            impact_force,
            m=m,
            v=v,
            s=mm("slew_buffer.stroke", BUFFER_STROKE * d.shown),
        )

    d = size_buffer(
        calc.about("/slew-buffer-*", remedy="Lower slew_speed."),
        "slew_buffer",
        force_on,
        most_mm=150,
    )
    F = calc.let(
        "stop.force", statics.greater_force, F_1=pressed, F_2=calc.value("slew_buffer.force")
    )
    side = mm("lug.side", d.shown + LUG_MARGIN_MM)
    M = calc.let("lug.moment", statics.moment, F=F, a=mm("lug.lever", side.shown / 2))
    both_sides = mm("lug.welded_length", 2 * side.shown)

    def verify_lug(calc: Calc, t: Value) -> None:
        """It is welded along two edges, to the tube and to the cap."""
        check_room(
            calc, "lug.thread", needed_mm=buffer_thread(catalog, d.shown).d_mm, available_mm=t.shown
        )
        check_ultimate(
            calc,
            "lug.strength",
            calc.let("lug.stress", plate.strip_stress, M=M, b=both_sides, t=t),
            case.steel(t),
        )

    calc = calc.about("stop-lug")
    t = case.plate(calc, "lug", 10, verify_lug)
    N = calc.let("lug_weld.force", statics.couple_force, M=M, a=t)
    seam = weld.size_seams(
        calc,
        catalog,
        "lug_weld",
        count=1,
        length=both_sides,
        N=calc.let("lug_weld.total", statics.summed_force, F_1=N, F_2=F),
        repeats=None,
    )
    shear = calc.let(
        "striker_screw.shear",
        column.circle_bolt_shear,
        V=F,
        T=calc.let("striker.moment", statics.moment, F=F, a=at.striker_lever),
        n=number(2),
        D=at.striker_pitch,
    )
    screw = bolt.size_bolt(
        calc.about("striker").also("/jib/striker-screw-*"),
        "striker_screw",
        catalog.threads(10, 42),
        case.grade,
        tension=NO_FORCE,
        shear=shear,
    )
    return Stops(buffer_mm=d.shown, lug_mm=t.shown, lug_weld=seam, screw=screw), F


@rule("m", source=sources.STATICS)
def mass_at_radius(*, J: Inertia, r: Length) -> Mass:
    """Mass at a radius that has the same inertia"""
    return J / r**2


def size_pivot(
    calc: Calc,
    case: Case,
    couple: Couple,
    *,
    push: Value,
    torque: Value,
    cap_screw: Fastener | None,
) -> Pivot:
    """`push` is the force of the pinion or the stop; the cap passes its torque to the column."""
    catalog, at = case.catalog, case.at
    level = calc.let(
        "top_bearing.level_force",
        statics.summed_force,
        F_1=calc.value("jib.worst_level_force"),
        F_2=push,
    )
    H = Forces(
        couple.along.service,
        calc.let(
            "top_bearing.radial_force", statics.summed_force, F_1=couple.along.design, F_2=level
        ),
    )
    V = Forces(
        calc.let(
            "top_bearing.axial_force_in_service",
            statics.combined_force,
            F=case.trolley.service,
            k=case.gamma_h,
            G=case.jib_weight,
        ),
        calc.let(
            "top_bearing.axial_force",
            statics.combined_force,
            F=case.trolley.design,
            k=case.dead_factor,
            G=case.jib_weight,
        ),
    )
    P = Forces(
        *(
            calc.let(f"top_bearing.{name}", equivalent_load, F_r=F_r, Y=Y, F_a=F_a)
            for name, F_r, Y, F_a in zip(
                ("load_in_service", "load"), H, THRUST_FACTORS, V, strict=True
            )
        )
    )
    turning = Forces(
        calc.let(
            "king_pin.force_range",
            statics.scaled_force,
            k=calc.value("slew.stress_range"),
            F=H.service,
        ),
        H.design,
    )

    def verify_bearing(calc: Calc, size: Bearing) -> None:
        check_bearing(
            calc.also("/jib/top-bearing"),
            "top_bearing",
            size,
            forces=P,
            speed=case.design.quantity("slew_speed"),
            life=case.bearing_life,
        )
        d, lever = (
            mm("king_pin_seat.diameter", size.bore_mm),
            mm("king_pin_seat.lever", size.width_mm / 2),
        )
        axle.check_axle(
            calc,
            "king_pin_seat",
            d=d,
            forces=turning,
            lever=lever,
            steel=strengths(catalog, SHAFT_STEEL, 250),
        )

    size = calc.about("king-pin", "bearing-housing").select_named(
        "top_bearing.designation", spherical_bearings(catalog), verify_bearing
    )

    def verify_pin(calc: Calc, d: Value) -> None:
        steel = strengths(catalog, SHAFT_STEEL, min(d.shown + 30, 250))
        axle.check_axle(calc, "king_pin", d=d, forces=turning, lever=at.pin_lever, steel=steel)

    diameters = (*SHAFT_DIAMETERS_MM[2:], *range(170, 230, 10))
    d = calc.about("king-pin").select_size("king_pin.diameter", diameters, "mm", verify_pin)
    depth = mm("king_pin.depth", PIN_DEPTH * d.shown)
    on_cap = both(calc, "cap.force", statics.overhung_reaction, H, L=depth, a=at.pin_lever)
    on_foot = both(calc, "diaphragm.force", statics.levered_force, H, a=at.pin_lever, b=depth)
    weight = case.repeats(calc, "cap", V)

    def verify_cap(calc: Calc, t: Value) -> None:
        if cap_screw:
            check_room(calc, "cap.thread", needed_mm=cap_screw.d_mm + 4, available_mm=t.shown)
        axle.check_seat(calc, "cap", forces=on_cap, plates=1, d=d, t=t, steel=case.steel(t))
        D = mm("cap.span", max(at.column_diameter.shown, 1.5 * d.shown))
        sigma = calc.let("cap.stress", column.annulus_stress, F=V.design, D=D, d=d, t=t)
        check_nominal(calc, "cap.strength", sigma, case.steel(t))
        check_fatigue(calc, "cap", sigma, weight, PLAIN_PLATE)

    cap = case.plate(calc.about("cap"), "cap", 12, verify_cap)
    foot = case.plate(
        calc.about("diaphragm"),
        "diaphragm",
        10,
        lambda calc, t: axle.check_seat(
            calc, "diaphragm", forces=on_foot, plates=1, d=d, t=t, steel=case.steel(t)
        ),
    )
    cap_weld = shell_weld(
        calc.about("cap", "diaphragm"), case, "cap_weld", on_cap, count=1, torque=torque
    )
    screw, t, head_weld = _size_head_plate(calc, case, size, H, V)
    return Pivot(
        bearing=size,
        pin_mm=d.shown,
        screw=screw,
        head_plate_mm=t.shown,
        head_weld=head_weld,
        cap_mm=cap.shown,
        diaphragm_mm=foot.shown,
        cap_weld=cap_weld,
    )


def _size_head_plate(
    calc: Calc, case: Case, size: Bearing, H: Forces, V: Forces
) -> tuple[Fastener, Value, Seam]:
    """The housing's screws take the level force in shear; the weight bears on the plate."""
    catalog, at, n = case.catalog, case.at, number(HOUSING_SCREWS)
    tipping = calc.let("housing.moment", statics.moment, F=H.design, a=at.bearing_drop)
    tension = calc.let(
        "housing_screw.tension", column.circle_bolt_force, M=tipping, n=n, D=at.housing_circle
    )
    shear = calc.let("housing_screw.shear", statics.shared_force, F=H.design, n=n)
    repeats = case.repeats(calc, "head_plate", H)

    def verify_screw(calc: Calc, screw: Fastener) -> None:
        """Its preload keeps the joint shut, but friction is not trusted to carry the shear."""
        bolt.check_bolt(calc, "housing_screw", screw, case.grade, tension=tension, shear=shear)
        A = given("housing_screw.stress_area", screw.stress_area_mm2, "mm**2")
        tau = calc.let("housing_screw.shear_stress", statics.direct_stress, F=shear, A=A)
        check_shear_fatigue(calc, "housing_screw", tau, repeats)

    screw = (
        calc.about("bearing-housing")
        .also("/jib/housing-screw-*")
        .select_named("housing_screw.thread", catalog.threads(8, 42), verify_screw)
    )
    # Each half of the outer ring bears at 2/π of its radius from the middle.
    lever = mm(
        "head_plate.lever",
        max(abs(at.beam_offset.shown - size.outer_d_mm / pi), size.outer_d_mm / 8),
    )
    half = both(calc, "head_plate.half_weight", statics.shared_force, V, n=number(2))
    M = calc.let(
        "head_plate.moment",
        statics.summed_moment,
        F_1=half.design,
        a_1=lever,
        F_2=tension,
        a_2=lever,
    )
    # A stop or a storm adds to the level force alone, so its share is not that of the weight.
    prised = calc.let(
        "housing_screw.tension_in_service", statics.scaled_force, k=repeats.share, F=tension
    )
    M_s = calc.let(
        "head_plate.moment_in_service",
        statics.summed_moment,
        F_1=half.service,
        a_1=lever,
        F_2=prised,
        a_2=lever,
    )
    calc = calc.about("head-plate")

    def verify(calc: Calc, t: Value) -> None:
        check_room(calc, "head_plate.thread", needed_mm=screw.d_mm + 8, available_mm=t.shown)
        sigma = calc.let("head_plate.stress", plate.strip_stress, M=M, b=at.head_plate_length, t=t)
        check_nominal(calc, "head_plate.strength", sigma, case.steel(t))
        sigma = calc.let(
            "head_plate.stress_in_service", plate.strip_stress, M=M_s, b=at.head_plate_length, t=t
        )
        check_fatigue(calc, "head_plate", sigma, case.each_lift, WELDED_MEMBER)

    t = case.plate(calc, "head_plate", 15, verify)
    return screw, t, _size_head_weld(calc, case, H.design, tipping, repeats)


def _size_head_weld(calc: Calc, case: Case, V: Value, M: Value, repeats: Repeats) -> Seam:
    """Along each flange's edges. The bearing lies below them, so its force also prises them."""
    n, length = number(2 * case.beams), case.at.head_plate_length

    def stress_at(calc: Calc, a: Value) -> Value:
        I = calc.let("head_weld.inertia", weld.seams_inertia, n=n, l=length, a=a)
        W = calc.let("head_weld.modulus", weld.weld_modulus, I=I, H=length)
        sigma = calc.let("head_weld.bending", statics.bending_stress, M=M, W=W)
        tau = calc.let("head_weld.shear", weld.seams_shear, F=V, n=n, l=length, a=a)
        return calc.let(
            "head_weld.stress",
            weld.weld_stress,
            sigma_n=NO_STRESS,
            sigma_x=sigma,
            sigma_y=NO_STRESS,
            tau_x=tau,
            tau_y=NO_STRESS,
        )

    def fatigue(calc: Calc, _: Value, both_ways: Value) -> None:
        check_fatigue(calc, "head_weld", both_ways, repeats, FILLET_ALONG)
        sigma = calc.value("head_weld.bending")
        check_fatigue(calc, "head_weld_root", sigma, repeats, FILLET_ACROSS)

    throat_mm = weld.size_throat(calc, case.catalog, "head_weld", stress_at, fatigue)
    return Seam(throat_mm=throat_mm, sides="both")
