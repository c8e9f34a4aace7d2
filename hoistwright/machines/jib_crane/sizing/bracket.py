"""The bracket: a tapered leg beneath each beam, and the yoke that carries the rollers."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from math import cos, sin, sqrt

from hoistwright.calc import Calc, Value, given, rule
from hoistwright.calc.units import Area, Force, Length, Stress
from hoistwright.catalog.rows import ISection
from hoistwright.catalog.series import round_up
from hoistwright.checks import axle, beam, plate, runway, sources, statics, weld, wheel
from hoistwright.checks.axle import Forces
from hoistwright.checks.parent_metal import edge, face
from hoistwright.checks.statics import check_room, mm, number
from hoistwright.checks.steel import (
    LONG_ATTACHMENT,
    WELDED_MEMBER,
    check_fatigue,
    check_nominal,
    check_ultimate,
    design_strength,
)
from hoistwright.generators.axle_holder import holder_for
from hoistwright.machines.jib_crane.parts import LEDGE_MM, TOE_SHARE, Bracket, Rollers
from hoistwright.machines.jib_crane.sizing.case import ROLLER_ANGLE, Case
from hoistwright.machines.jib_crane.sizing.jib_stiffness import LEVEL
from hoistwright.machines.jib_crane.sizing.rollers import Couple, check_at_stop, usual_bracket_mm
from hoistwright.machines.jib_crane.sizing.stops import size_shelf_weld
from hoistwright.model.joint import LIGHT_FILLET, Seam


def size_depth(calc: Calc, case: Case, needed_mm: float) -> Value:
    """Of the legs. A deeper leg eases the beam's web, but keeps the trolley further out."""
    return calc.about("leg-web").select_size(
        "bracket.depth",
        range(int(round_up((0.45 if case.twin else 0.55) * usual_bracket_mm(case), 10)), 2001, 10),
        "mm",
        lambda calc, depth: check_room(
            calc, "bracket.depth_room", needed_mm=needed_mm, available_mm=depth.shown
        ),
    )


def size_bracket(
    calc: Calc,
    case: Case,
    couple: Couple,
    depth: Value,
    section: ISection,
    rollers: Rollers,
    stop_force: Value,
    shelf_mm: float | None,
    check_stop_plate: Callable[[Calc, Value], None],
) -> tuple[Bracket, Value]:
    """With the jib's tilt from the legs, under the rated load. They count as a truss.

    The plates that hold the trolley's buffers are as thick as those flanges. A shelf with no
    thickness meets no stop.
    """
    catalog, at = case.catalog, case.at
    H = Forces(calc.value("beam.couple_force_in_service"), calc.value("beam.couple_force"))
    h = calc.let("leg.length", statics.summed_length, l_1=couple.height, l_2=at.bearing_drop)
    b, repeats = mm("leg.width", section.b_mm - 2 * LEDGE_MM), case.repeats(calc, "leg", H)
    stop = calc.let(
        "leg.stop_force",
        statics.overhung_reaction,
        F=stop_force,
        L=depth,
        a=calc.let("stop.to_leg", statics.remaining_length, L=at.heel, a=at.stop_radius),
    )
    M_z = calc.let(
        "leg.side_moment",
        statics.summed_moment,
        F_1=stop,
        a_1=at.striker_drop,
        F_2=couple.across,
        a_2=h,
    )
    M_z = calc.let("leg.side_moment_each", statics.shared_moment, M=M_z, n=case.beams)
    allowed = calc.let(
        "leg.deflection_allowed",
        statics.scaled_length,
        k=calc.factors["bracket.deflection_share"],
        l=case.design.quantity("max_deflection"),
    )

    toe = mm("leg.toe", round(TOE_SHARE * depth.shown))

    def size_web_weld(calc: Calc, web_mm: float, flange_mm: float) -> Seam:
        walls = edge(web_mm, fillets=2), face(flange_mm)
        return weld.size_seams(
            calc.also("back-flange", "front-flange"),
            catalog,
            "leg_weld",
            count=2,
            length=toe,
            V=H.design,
            repeats=repeats,
            walls=walls,
        )

    def shelf_weld(calc: Calc, flange_mm: float) -> Seam:
        if not shelf_mm:
            return replace(LIGHT_FILLET, sides="both")
        return size_shelf_weld(
            calc, case, stop_force, width=b, shelf_mm=shelf_mm, flange_mm=flange_mm
        )

    def tilt_with(calc: Calc, id: str, A: Value, arm: Value) -> Value:
        sway = calc.let(
            f"{id}.sway",
            wheel.braced_bay_sway,
            V=calc.value("beam.rated_couple_force"),
            H=h,
            b=arm,
            E=beam.profile(catalog, section).steel.E,
            A_d=A,
            A_c=A,
        )
        k = calc.let(f"{id}.length_ratio", statics.length_ratio, l_1=h, l_2=couple.height)
        return calc.let(f"{id}.tilt", runway.added_tilt, theta_0=LEVEL, k=k, theta=sway)

    def verify_flange(calc: Calc, t: Value) -> None:
        check_room(calc, "leg_flange.outstand", needed_mm=b.shown / 22, available_mm=t.shown)
        flat, arm = (
            beam.flat_profile(catalog, "leg_flange", b.shown, t.shown),
            calc.let("leg.lever", statics.remaining_length, L=depth, a=t),
        )
        N = calc.let("leg_flange.force", strut_force, H=H.design, h=h, b=arm)
        sigma = calc.let("leg_flange.stress", statics.direct_stress, F=N, A=flat.A)
        check_nominal(calc, "leg_flange.strength", sigma, flat.steel)
        # This low category also covers the butt welds of the narrower stiffeners above.
        check_fatigue(calc, "leg_flange", sigma, repeats, LONG_ATTACHMENT)
        sigma = calc.let(
            "leg_flange.stress_at_stop", beam.member_stress, N=N, A=flat.A, M=M_z, W=flat.W
        )
        check_ultimate(calc, "leg_flange.at_stop", sigma, flat.steel)
        tilt = tilt_with(calc, "leg", flat.A, arm)
        drop = calc.let("leg.drop", statics.scaled_length, k=tilt, l=case.reach)
        calc.check("leg.stiffness", demand=drop, capacity=allowed, source=sources.OWN)
        check_stop_plate(calc, t)
        weld.look_ahead(calc, lambda calc: shelf_weld(calc, t.shown))

    flange = case.plate(
        calc.about("back-flange", "front-flange", "stiffener"),
        "leg_flange",
        8,
        verify_flange,
    )

    def verify_web(calc: Calc, t: Value) -> None:
        steel, tau = (
            case.steel(t),
            calc.let("leg_web.shear_stress", plate.panel_shear, F=H.design, b=toe, t=t),
        )
        limit = calc.let(
            "leg_web.shear_strength",
            plate.panel_shear_strength,
            f_y=steel.f_y,
            E=steel.E,
            t=t,
            b=depth,
        )
        limit = calc.let(
            "leg_web.shear_allowed",
            design_strength,
            f_y=limit,
            gamma_M=calc.factors["gamma.material"],
            k=calc.factors["steel.safety"],
        )
        calc.check("leg_web.shear", demand=tau, capacity=limit, source=sources.CRANE_STEEL)
        weld.look_ahead(calc, lambda calc: size_web_weld(calc, t.shown, flange.shown))

    calc = calc.about("leg-web")
    web = case.plate(calc, "leg_web", 6, verify_web)
    web_weld = size_web_weld(calc, web.shown, flange.shown)
    # The two stiffeners over a flange pass its force to the beam's web.
    stiffener_weld = weld.size_seams(
        calc.about("stiffener", "beam"),
        catalog,
        "stiffener_weld",
        count=4,
        length=mm("stiffener.seam", section.h_mm - 2 * (section.tf_mm + section.r_mm + 2)),
        V=calc.value("leg_flange.force"),
        repeats=repeats,
        walls=(edge(flange.shown, fillets=2), face(section.tw_mm)),
    )
    yoke, yoke_weld = _size_yoke(
        calc.about("upper-yoke-plate", "lower-yoke-plate"), case, couple, rollers, b, flange
    )
    bracket = Bracket(
        height_mm=couple.height.shown,
        depth_mm=depth.shown,
        flange_mm=flange.shown,
        web_mm=web.shown,
        web_weld=web_weld,
        yoke_mm=yoke.shown,
        yoke_weld=yoke_weld,
        stiffener_weld=stiffener_weld,
        shelf_weld=shelf_weld(calc, flange.shown),
    )
    arm = calc.value("leg.lever")
    A = calc.let("leg.chord_area", chord_area, b=b, t_f=flange, h=arm, t_w=web)
    return bracket, tilt_with(calc, "leg_with_web", A, arm)


@rule("A", source=sources.ELASTICITY)
def chord_area(*, b: Length, t_f: Length, h: Length, t_w: Length) -> Area:
    """Area of each of two chords, h apart, that bend like flanges with a web between them"""
    return b * t_f + h * t_w / 6


@rule("N", source=sources.STATICS)
def strut_force(*, H: Force, h: Length, b: Length) -> Force:
    """Force in the slanted side of a triangle h tall and b deep, pushed at its point"""
    return H * sqrt(h**2 + b**2) / b


@rule("σ", source=sources.STATICS)
def swayed_yoke_stress(
    *, sigma_0: Stress, Y: Force, h: Length, b: Length, t_f: Length, t: Length, y: Length
) -> Stress:
    """Stress with the S that two legs, 2·y apart, bend a plate into as Y sways their feet

    Each leg is a cantilever of two flanges, b wide, that the plate does not restrain.
    """
    return sigma_0 + 9 * Y * h**2 * t / (4 * t_f * b**3 * y)


def _size_yoke(
    calc: Calc, case: Case, couple: Couple, rollers: Rollers, leg_width: Value, leg_flange: Value
) -> tuple[Value, Seam]:
    """Each of its two plates is bent in its plane, between a roller and the legs."""
    catalog, at, forces = case.catalog, case.at, couple.roller
    half = calc.let("yoke.force", statics.shared_force, F=forces.design, n=number(2))
    repeats = case.repeats(calc, "yoke", forces)
    at_stop = Forces(forces.service, calc.value("slew.roller_force_at_stop"))
    N = calc.let(
        "yoke_weld.force", statics.shared_force, F=calc.value("beam.couple_force"), n=number(2)
    )

    def size_weld(calc: Calc, t: Value) -> Seam:
        return weld.size_frame_weld(
            calc.also("back-flange"),
            catalog,
            "yoke_weld",
            h=leg_width,
            b=t,
            N=N,
            V=couple.across,
            repeats=repeats,
            walls=(edge(t.shown, fillets=2), face(leg_flange.shown)),
        )

    along = calc.let(
        "yoke.force_along", statics.scaled_force, k=given("cos 30°", cos(ROLLER_ANGLE)), F=half
    )
    across = calc.let(
        "yoke.force_across", statics.scaled_force, k=given("sin 30°", sin(ROLLER_ANGLE)), F=half
    )
    M = calc.let(
        "yoke.moment",
        statics.summed_moment,
        F_1=along,
        a_1=at.yoke_lever,
        F_2=across,
        a_2=at.yoke_offset,
    )
    d = mm("roller_pin.diameter", rollers.seat.bearing.bore_mm)

    def verify(calc: Calc, t: Value) -> None:
        check_room(
            calc,
            "yoke.thread",
            needed_mm=holder_for(catalog, d.shown, case.grade).screw.d_mm,
            available_mm=t.shown,
        )
        flat = beam.flat_profile(catalog, "yoke", at.yoke_depth.shown, t.shown)
        axle.check_seat(calc, "yoke", forces=at_stop, plates=2, d=d, t=t, steel=flat.steel)
        in_plane = "yoke.stress_in_plane" if case.twin else "yoke.stress"
        sigma = calc.let(in_plane, beam.member_stress, N=across, A=flat.A, M=M, W=flat.W)
        if case.twin:
            sigma = calc.let(
                "yoke.stress",
                swayed_yoke_stress,
                sigma_0=sigma,
                Y=couple.across,
                h=calc.value("leg.length"),
                b=leg_width,
                t_f=leg_flange,
                t=t,
                y=at.beam_offset,
            )
        check_nominal(calc, "yoke.strength", sigma, flat.steel)
        check_at_stop(calc, "yoke", sigma, flat.steel)
        check_fatigue(calc, "yoke", sigma, repeats, WELDED_MEMBER)
        weld.look_ahead(calc, lambda calc: size_weld(calc, t))

    t = case.plate(calc, "yoke", 10, verify)
    return t, size_weld(calc, t)
