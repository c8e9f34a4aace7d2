"""The bracket: a tapered leg beneath each beam, and the yoke that carries the rollers."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from math import sqrt
from typing import NamedTuple

from hoistwright.calc import Calc, Value, greatest, rule
from hoistwright.calc.arithmetic import cos, sin
from hoistwright.calc.units import Area, Force, Length, Stress
from hoistwright.catalog.series import round_up
from hoistwright.checks import axle, beam, plate, sources, weld, wheel
from hoistwright.checks.axle import Forces
from hoistwright.checks.parent_metal import edge, face
from hoistwright.checks.statics import check_room, mm
from hoistwright.checks.steel import (
    LONG_ATTACHMENT,
    WELDED_MEMBER,
    FatigueLoad,
    check_fatigue,
    check_nominal,
    check_ultimate,
    design_strength,
)
from hoistwright.generators.axle_holder import holder_for
from hoistwright.machines.jib_crane.parts import (
    Bracket,
    leg_toe_mm,
    leg_width_mm,
    stiffener_snipe_mm,
)
from hoistwright.machines.jib_crane.sizing.case import ROLLER_ANGLE, Case
from hoistwright.machines.jib_crane.sizing.jib import SizedJib
from hoistwright.machines.jib_crane.sizing.rollers import Couple, SizedRollers, usual_bracket_mm
from hoistwright.machines.jib_crane.sizing.stops import size_shelf_weld
from hoistwright.model.joint import LIGHT_FILLET, Seam


class SizedBracket(NamedTuple):
    parts: Bracket
    tilt: Value  # of the jib from its legs, under the rated load


@dataclass(frozen=True, kw_only=True)
class _Leg:
    """A leg has this outline and these loads, whatever the thickness of its plates."""

    jib: SizedJib
    couple: Couple
    length: Value
    depth: Value
    width: Value
    toe: Value
    stop_lever: Value  # from a slewing stop to its back
    fatigue_load: FatigueLoad


class _Flange(NamedTuple):
    thickness: Value
    lever: Value
    force: Value


class _Plate(NamedTuple):
    thickness: Value
    weld: Seam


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
    jib: SizedJib,
    rollers: SizedRollers,
    stop_force: Value,
    shelf_mm: float | None,
    check_stop_plate: Callable[[Calc, Value], None],
) -> SizedBracket:
    """Size the legs as trusses, and find the jib's tilt from them under the rated load.

    The plates that hold the trolley's buffers are as thick as those flanges. A shelf with no
    thickness meets no stop.
    """
    layout, section = case.layout, jib.section
    h = calc.let(
        "leg.length",
        couple.height + layout.bearing_drop,
        "h_l",
        "Length of a leg, from the beam to the rollers",
    )
    to_leg = calc.let(
        "stop.to_leg",
        greatest(layout.heel - layout.stop_radius, layout.heel / 100),
        "a_l",
        "Distance from a slewing stop to the legs' back",
    )
    leg = _Leg(
        jib=jib,
        couple=couple,
        length=h,
        depth=depth,
        width=mm("leg.width", leg_width_mm(section)),
        toe=mm("leg.toe", leg_toe_mm(depth.shown)).called("b_t"),
        stop_lever=to_leg,
        fatigue_load=case.fatigue_load(calc, "leg", jib.loads.H),
    )
    M_z = _side_moment(calc, case, leg, stop_force)

    def shelf_weld(calc: Calc, flange_mm: float) -> Seam:
        if not shelf_mm:
            return replace(LIGHT_FILLET, sides="both")
        return size_shelf_weld(
            calc,
            case,
            stop_force,
            lever=to_leg,
            width=leg.width,
            shelf_mm=shelf_mm,
            flange_mm=flange_mm,
        )

    def check_attached(calc: Calc, t: Value) -> None:
        check_stop_plate(calc, t)
        weld.look_ahead(calc, lambda calc: shelf_weld(calc, t.shown))

    flange, arm, flange_force = _size_flange(calc, case, leg, M_z, check_attached)

    calc = calc.about("leg-web")
    web, web_weld = _size_web(calc, case, leg, flange)
    # The two stiffeners over a flange pass its force to the beam's web.
    stiffener_weld = weld.size_seams(
        calc.about("stiffener", "beam"),
        case.catalog,
        "stiffener_weld",
        count=4,
        length=mm(
            "stiffener.seam", section.h_mm - 2 * (section.tf_mm + stiffener_snipe_mm(section))
        ),
        V=flange_force,
        fatigue_load=leg.fatigue_load,
        walls=(edge(flange.shown, fillets=2), face(section.tw_mm)),
    )
    yoke, yoke_weld = _size_yoke(
        calc.about("upper-yoke-plate", "lower-yoke-plate"), case, leg, rollers, flange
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

    A = calc.let("leg.chord_area", chord_area, b=leg.width, t_f=flange, h=arm, t_w=web)
    return SizedBracket(
        bracket, _tilt(calc, case, leg, "leg_with_web", A, arm, "with flanges and webs")
    )


def _size_web(calc: Calc, case: Case, leg: _Leg, flange: Value) -> _Plate:
    H, toe, depth = leg.jib.loads.H, leg.toe, leg.depth

    def size_web_weld(calc: Calc, web_mm: float, flange_mm: float) -> Seam:
        walls = edge(web_mm, fillets=2), face(flange_mm)
        return weld.size_seams(
            calc.also("back-flange", "front-flange"),
            case.catalog,
            "leg_weld",
            count=2,
            length=toe,
            V=H.design,
            fatigue_load=leg.fatigue_load,
            walls=walls,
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

    web = case.plate(calc, "leg_web", 6, verify_web)
    web_weld = size_web_weld(calc, web.shown, flange.shown)
    return _Plate(web, web_weld)


def _size_flange(
    calc: Calc, case: Case, leg: _Leg, M_z: Value, check_attached: Callable[[Calc, Value], None]
) -> _Flange:
    catalog, H, fatigue_load = case.catalog, leg.jib.loads.H, leg.fatigue_load
    b, h, depth = leg.width, leg.length, leg.depth
    allowed = calc.let(
        "leg.deflection_allowed",
        calc.factors["bracket.deflection_share"]
        * case.design.quantity("max_deflection").called("δ_max"),
        "δ_al",
        "Share of the hook's allowed drop that the legs may take",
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
            strut_force,
            H=H.design,
            h=h,
            b=arm,
        )
        sigma = calc.let(
            "leg_flange.stress", N / flat.A, "σ_f", "Axial stress in a leg's slanted flange"
        )
        check_nominal(calc, "leg_flange.strength", sigma, flat.steel)
        # This low category also covers the butt welds of the narrower stiffeners above.
        check_fatigue(calc, "leg_flange", sigma, fatigue_load, LONG_ATTACHMENT)
        sigma = calc.let(
            "leg_flange.stress_at_stop", beam.member_stress, N=N, A=flat.A, M=M_z, W=flat.W
        )
        check_ultimate(calc, "leg_flange.at_stop", sigma, flat.steel)
        tilt = _tilt(calc, case, leg, "leg", flat.A, arm, "with their flanges alone")
        drop = calc.let("leg.drop", tilt * case.reach, "δ_l", "Drop of the hook from the legs")
        calc.check("leg.stiffness", demand=drop, capacity=allowed, source=sources.OWN)
        check_attached(calc, t)

    flange = case.plate(
        calc.about("back-flange", "front-flange", "stiffener"), "leg_flange", 8, verify_flange
    )
    return _Flange(flange, calc.value("leg.lever"), calc.value("leg_flange.force"))


def _tilt(calc: Calc, case: Case, leg: _Leg, id: str, A: Value, arm: Value, counted: str) -> Value:
    catalog, section, couple, h = case.catalog, leg.jib.section, leg.couple, leg.length
    sway = calc.let(
        f"{id}.sway",
        wheel.braced_bay_sway,
        V=leg.jib.loads.rated_H,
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


def _side_moment(calc: Calc, case: Case, leg: _Leg, stop_force: Value) -> Value:
    layout, couple, depth, to_leg, h = (
        case.layout,
        leg.couple,
        leg.depth,
        leg.stop_lever,
        leg.length,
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
    return calc.let(
        "leg.side_moment_each",
        M_z / case.beams,
        "M_zl",
        "Sideways design moment at the top of one leg",
    )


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
    calc: Calc, case: Case, leg: _Leg, rollers: SizedRollers, leg_flange: Value
) -> _Plate:
    """Each of its two plates is bent in its plane, between a roller and the legs."""
    catalog, layout, couple, forces = case.catalog, case.layout, leg.couple, leg.couple.roller
    half = calc.let(
        "yoke.force", forces.design / 2, "P_y", "Design force of a roller on one yoke plate"
    )
    fatigue_load = case.fatigue_load(calc, "yoke", forces)
    at_stop = Forces(forces.service, rollers.at_stop.force)
    N = calc.let(
        "yoke_weld.force",
        leg.jib.loads.H.design / 2,
        "N_w",
        "Design force of one yoke plate on a leg",
    )

    def size_weld(calc: Calc, t: Value) -> Seam:
        return weld.size_frame_weld(
            calc.also("back-flange"),
            catalog,
            "yoke_weld",
            h=leg.width,
            b=t,
            N=N,
            V=couple.across,
            fatigue_load=fatigue_load,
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
    d = mm("roller_pin.diameter", rollers.parts.seat.bearing.bore_mm)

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
                h=leg.length,
                b=leg.width,
                t_f=leg_flange,
                t=t,
                y=layout.beam_offset,
            )
        check_nominal(calc, "yoke.strength", sigma, flat.steel)
        rollers.at_stop.check(calc, "yoke", sigma, flat.steel)
        check_fatigue(calc, "yoke", sigma, fatigue_load, WELDED_MEMBER)
        weld.look_ahead(calc, lambda calc: size_weld(calc, t))

    t = case.plate(calc, "yoke", 10, verify)
    return _Plate(t, size_weld(calc, t))


@rule("N", source=sources.STATICS)
def strut_force(*, H: Force, h: Length, b: Length) -> Force:
    """Force in the slanted side of a triangle h tall and b deep, pushed at its point"""
    return H * sqrt(h**2 + b**2) / b
