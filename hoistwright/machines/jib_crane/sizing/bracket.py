"""The bracket: a tapered leg beneath each beam, and the yoke that carries the rollers."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from hoistwright.calc import Calc, Value, greatest, rule
from hoistwright.calc.arithmetic import cos, sin, sqrt
from hoistwright.calc.units import Area, Force, Length, Stress
from hoistwright.catalog.rows import ISection
from hoistwright.catalog.series import round_up
from hoistwright.checks import axle, beam, plate, sources, weld, wheel
from hoistwright.checks.axle import Forces
from hoistwright.checks.parent_metal import edge, face
from hoistwright.checks.statics import check_room, mm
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
from hoistwright.machines.jib_crane.sizing.rollers import Couple, check_at_stop, usual_bracket_mm
from hoistwright.machines.jib_crane.sizing.stops import size_shelf_weld
from hoistwright.model.joint import LIGHT_FILLET, Seam


def size_depth(calc: Calc, case: Case, needed_mm: float) -> Value:
    """A deeper leg eases the beam's web, but keeps the trolley further out."""
    return (
        calc.about("leg-web")
        .select_size(
            "bracket.depth",
            range(
                int(round_up((0.45 if case.twin else 0.55) * usual_bracket_mm(case), 10)), 2001, 10
            ),
            "mm",
            lambda calc, depth: check_room(
                calc, "bracket.depth_room", needed_mm=needed_mm, available_mm=depth.shown
            ),
        )
        .called("d_l")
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
    """Size the legs as trusses, and find the jib's tilt from them under the rated load.

    The plates that hold the trolley's buffers are as thick as those flanges. A shelf with no
    thickness meets no stop.
    """
    catalog, layout = case.catalog, case.layout
    H = Forces(calc.value("beam.couple_force_in_service"), calc.value("beam.couple_force"))
    h = calc.let(
        "leg.length",
        couple.height + layout.bearing_drop,
        "h_l",
        "Length of a leg, from the beam to the rollers",
    )
    b, repeats = mm("leg.width", section.b_mm - 2 * LEDGE_MM), case.repeats(calc, "leg", H)
    to_leg = calc.let(
        "stop.to_leg",
        greatest(layout.heel - layout.stop_radius, layout.heel / 100),
        "a_l",
        "Distance from a slewing stop to the legs' back",
    )
    stop = calc.let(
        "leg.stop_force",
        stop_force * (depth + to_leg) / depth,
        "R_s",
        "Side force of a slewing stop on the legs' back flanges",
    )
    M_z = calc.let(
        "leg.side_moment",
        stop * layout.striker_drop + couple.across * h,
        "M_z",
        "Sideways design moment at the top of the legs, at a slewing stop",
    )
    M_z = calc.let(
        "leg.side_moment_each",
        M_z / case.beams,
        "M_zl",
        "Sideways design moment at the top of one leg",
    )
    allowed = calc.let(
        "leg.deflection_allowed",
        calc.factors["bracket.deflection_share"]
        * case.design.quantity("max_deflection").called("δ_max"),
        "δ_al",
        "Share of the hook's allowed drop that the legs may take",
    )

    toe = mm("leg.toe", round(TOE_SHARE * depth.shown)).called("b_t")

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

    def tilt_with(calc: Calc, id: str, A: Value, arm: Value, counted: str) -> Value:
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
        k = calc.let(
            f"{id}.length_ratio",
            h / couple.height,
            "k_l",
            "Length of a leg over the distance between the bearings",
        )
        return calc.let(
            f"{id}.tilt", k * sway, "θ_l", f"Tilt of the jib from its legs, {counted}", unit="%"
        )

    def verify_flange(calc: Calc, t: Value) -> None:
        check_room(calc, "leg_flange.outstand", needed_mm=b.shown / 22, available_mm=t.shown)
        arm = calc.let(
            "leg.lever",
            greatest(depth - t, depth / 100),
            "b_l",
            "Distance between the middles of a leg's flanges, at its top",
        )
        flat = beam.flat_profile(catalog, "leg_flange", b.shown, t.shown)
        N = calc.let(
            "leg_flange.force",
            H.design * sqrt(h**2 + arm**2) / arm,
            "N_f",
            "Design force in a leg's slanted flange",
        )
        sigma = calc.let(
            "leg_flange.stress", N / flat.A, "σ_f", "Axial stress in a leg's slanted flange"
        )
        check_nominal(calc, "leg_flange.strength", sigma, flat.steel)
        # This low category also covers the butt welds of the narrower stiffeners above.
        check_fatigue(calc, "leg_flange", sigma, repeats, LONG_ATTACHMENT)
        sigma = calc.let(
            "leg_flange.stress_at_stop", beam.member_stress, N=N, A=flat.A, M=M_z, W=flat.W
        )
        check_ultimate(calc, "leg_flange.at_stop", sigma, flat.steel)
        tilt = tilt_with(calc, "leg", flat.A, arm, "with their flanges alone")
        drop = calc.let("leg.drop", tilt * case.reach, "δ_l", "Drop of the hook from the legs")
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
        tau = calc.let(
            "leg_web.shear_stress",
            H.design / (toe * t),
            "τ",
            "Shear stress in a leg's web, at its toe",
        )
        steel = case.steel(t)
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
    return bracket, tilt_with(calc, "leg_with_web", A, arm, "with flanges and webs")


@rule("A", source=sources.ELASTICITY)
def chord_area(*, b: Length, t_f: Length, h: Length, t_w: Length) -> Area:
    """Area of each of two chords, h apart, that bend like flanges with a web between them"""
    return b * t_f + h * t_w / 6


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
    catalog, layout, forces = case.catalog, case.layout, couple.roller
    half = calc.let(
        "yoke.force", forces.design / 2, "P_y", "Design force of a roller on one yoke plate"
    )
    repeats = case.repeats(calc, "yoke", forces)
    at_stop = Forces(forces.service, calc.value("slew.roller_force_at_stop"))
    N = calc.let(
        "yoke_weld.force",
        calc.value("beam.couple_force") / 2,
        "N_w",
        "Design force of one yoke plate on a leg",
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
        "yoke.force_along",
        half * cos(ROLLER_ANGLE),
        "P_x",
        "Part of a roller's force on a yoke plate that acts along the jib",
    )
    across = calc.let(
        "yoke.force_across",
        half * sin(ROLLER_ANGLE),
        "P_t",
        "Part of a roller's force on a yoke plate that acts across the jib",
    )
    M = calc.let(
        "yoke.moment",
        along * layout.yoke_lever + across * layout.yoke_offset,
        "M_y",
        "Design moment in the plane of one yoke plate",
    )
    d = mm("roller_pin.diameter", rollers.seat.bearing.bore_mm)

    def verify(calc: Calc, t: Value) -> None:
        check_room(
            calc,
            "yoke.thread",
            needed_mm=holder_for(catalog, d.shown, case.grade).screw.d_mm,
            available_mm=t.shown,
        )
        flat = beam.flat_profile(catalog, "yoke", layout.yoke_depth.shown, t.shown)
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
                y=layout.beam_offset,
            )
        check_nominal(calc, "yoke.strength", sigma, flat.steel)
        check_at_stop(calc, "yoke", sigma, flat.steel)
        check_fatigue(calc, "yoke", sigma, repeats, WELDED_MEMBER)
        weld.look_ahead(calc, lambda calc: size_weld(calc, t))

    t = case.plate(calc, "yoke", 10, verify)
    return t, size_weld(calc, t)
