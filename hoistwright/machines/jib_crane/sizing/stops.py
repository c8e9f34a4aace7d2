"""The slewing stops: what drives the jib into them, and their buffers, lugs and striker."""

from __future__ import annotations

from math import sqrt
from typing import NamedTuple

from hoistwright.calc import Calc, Value, greatest, rule
from hoistwright.calc.units import Force, Length, Moment, Stress
from hoistwright.catalog.rows import Fastener
from hoistwright.checks import beam, bolt, column, drive, plate, sources, weld
from hoistwright.checks.beam import NO_FORCE
from hoistwright.checks.buffer import BUFFER_PRESSURE, check_buffer, check_crushed_buffer
from hoistwright.checks.parent_metal import edge, face
from hoistwright.checks.statics import WHOLE, check_room, mm, number
from hoistwright.checks.steel import check_ultimate
from hoistwright.machines.jib_crane.parts import LUG_MARGIN_MM, MIN_SHELF_MM, striker_cover
from hoistwright.machines.jib_crane.sizing.case import Case
from hoistwright.machines.jib_crane.sizing.end_stops import (
    buffer_stroke,
    load_swing,
    pushed_in_force,
    run_in_force,
)
from hoistwright.machines.shared.bought_items import buffer_height_mm, buffer_thread
from hoistwright.model.joint import Seam

SLEW_BUFFERS_MM = (30, 40, 50, 60, 75, 100, 125, 150)


class Approach(NamedTuple):
    """The jib meets a stop like this. Torques are about the column.

    `usual` pushes it on in ordinary use, and `accidental` at the most. No torque between jib and
    column is taken as less than `least`.
    """

    inertia: Value
    speed: Value
    usual: Value
    accidental: Value
    least: Value
    wind: Value  # in service, with the column's lean


class Blow(NamedTuple):
    """A stop and the pinion put at most these forces on the jib, and this torque on the column."""

    stop: Value
    pinion: Value
    torque: Value


class SlewBuffer(NamedTuple):
    diameter: Value
    driving_force: Value  # in an accident
    crushing_force: Value


class Stopping(NamedTuple):
    """`force` is the design force on a stop. A crane that slews right round has no `buffer`."""

    force: Value
    buffer: SlewBuffer | None


class Lug(NamedTuple):
    """A square plate holds each buffer. The stop puts this design force and moment on it."""

    side: Value
    force: Value
    moment: Value


class SizedLug(NamedTuple):
    lug: Lug
    thickness_mm: float


class Striker(NamedTuple):
    screw: Fastener
    shelf_mm: float


@rule("σ_v", source=sources.ELASTICITY)
def nose_stress(*, M: Moment, V: Force, b: Length, t: Length) -> Stress:
    """Equivalent stress in a short wedge, b wide, whose edges have the mean shear too"""
    return sqrt((6 * M / b) ** 2 + 3 * V**2) / (b * t)


def size_slew_buffer(calc: Calc, case: Case, approach: Approach) -> Stopping:
    """Select the buffers, if the crane has stops, and find the design force on a stop.

    The wind in service helps to drive the jib in. The load swings on, and pulls when the jolt is
    over.
    """
    r, wind = case.layout.stop_radius, approach.wind
    pressed = calc.let(
        "stop.pressing_force",
        approach.least / r,
        "F_p",
        "Force that presses the standing jib on a stop",
    )
    if case.design.quantity("slew_angle").shown >= 360:
        return Stopping(pressed, None)

    m = calc.let(
        "stop.moving_mass",
        approach.inertia / r**2,
        "m_s",
        "Mass at a stop's radius that has the jib's inertia",
    )
    v = _speed_at(calc, approach, "stop", r, "the striker")
    usual = calc.let(
        "stop.usual_force",
        approach.usual / r,
        "F_u",
        "Force that drives the jib into a stop in ordinary use",
    )
    T = calc.let(
        "stop.driving_torque",
        approach.accidental + wind,
        "T_x",
        "Torque that drives the jib into a stop in an accident, with the wind",
    )
    driven = calc.let(
        "stop.driving_force", T / r, "F_x", "Force that drives the jib into a stop in an accident"
    )
    swung = _force_with_swing(calc, case, approach, T)

    running_in, push = run_in_force, None
    if not case.twin:
        T = calc.let(
            "stop.pushing_torque",
            approach.usual + wind,
            "T_uw",
            "Torque of a steady push by hand, with the wind",
        )
        running_in, push = (
            pushed_in_force,
            calc.let(
                "stop.push",
                T / r,
                "F_uw",
                "Force on a stop from a steady push by hand, with the wind",
            ),
        )

    def verify(calc: Calc, d: Value) -> None:
        s = buffer_stroke(calc, "slew_buffer", d)
        h = mm("slew_buffer.height", buffer_height_mm(d.shown))
        F = calc.let(
            "slew_buffer.force", running_in, F=usual, m=m, v=v, p=BUFFER_PRESSURE, d=d, s=s
        )
        check_buffer(calc, "slew_buffer", d, F, striker_cover(d.shown))
        check_crushed_buffer(calc, "slew_buffer", d, m=m, v=v, F=driven, h=h, s=s, push=push)

    d = calc.about("/slew-buffer-*", remedy="Lower slew_speed.").select_size(
        "slew_buffer.diameter", SLEW_BUFFERS_MM, "mm", verify
    )
    slow = calc.let(
        "stop.slow_force",
        greatest(pressed, swung),
        "F_sl",
        "Greatest force on a stop without a jolt",
    )
    s = buffer_stroke(calc, "slew_buffer", d)
    jolt = calc.let(
        "stop.elastic_force", running_in, F=push or driven, m=m, v=v, p=BUFFER_PRESSURE, d=d, s=s
    )
    crushing = calc.value("slew_buffer.crushing_force")
    if jolt > calc.value("slew_buffer.rated_force"):
        jolt = crushing
    force = calc.let("stop.force", greatest(slow, jolt), "F_sd", "Design force on a slewing stop")
    return Stopping(force, SlewBuffer(d, driven, crushing))


def _force_with_swing(calc: Calc, case: Case, approach: Approach, T: Value) -> Value:
    """The load swings on while the torque `T` still drives the jib."""
    r = case.layout.stop_radius
    swing = load_swing(
        calc, case, "stop", _speed_at(calc, approach, "slewing_load", case.reach, "the load")
    )
    T = calc.let(
        "stop.swing_torque",
        T + swing * case.reach,
        "T_sw",
        "Torque on a stop as the load swings on",
    )
    return calc.let("stop.force_with_swing", T / r, "F_sw", "Force on a stop as the load swings on")


def _speed_at(calc: Calc, approach: Approach, id: str, radius: Value, what: str) -> Value:
    D = calc.let(f"{id}.diameter", 2 * radius, "D", f"Diameter of the circle swept by {what}")
    return calc.let(f"{id}.speed", drive.lifting_speed, n=approach.speed, D=D, i=WHOLE)


def size_lug(calc: Calc, case: Case, buffer: Value, F: Value) -> SizedLug:
    """It hangs from the cap, since the tube's wall is too thin to take any of its moment."""
    side = calc.let(
        "lug.side",
        buffer + mm("lug.margin", LUG_MARGIN_MM).called("c"),
        "b_l",
        "Side of a stop's square lug",
        source=sources.OWN,
    )
    M = calc.let("lug.moment", F * side / 2, "M_l", "Design moment at the root of a stop's lug")
    lug, stud = Lug(side, F, M), buffer_thread(case.catalog, buffer.shown)

    def verify(calc: Calc, t: Value) -> None:
        check_room(calc, "lug.thread", needed_mm=stud.d_mm, available_mm=t.shown)
        sigma = calc.let("lug.stress", plate.strip_stress, M=M, b=side, t=t)
        check_ultimate(calc, "lug.strength", sigma, case.steel(t))
        weld.look_ahead(calc, lambda calc: size_lug_weld(calc, case, lug, t.shown, cap_mm=100))

    return SizedLug(lug, case.plate(calc.about("stop-lug"), "lug", 10, verify).shown)


def check_cap_at_lug(calc: Calc, case: Case, sized: SizedLug, t: Value) -> None:
    """The cap's overhang takes the lug's moment, half on each side of it."""
    b = calc.let(
        "cap.width_at_lug", 2 * sized.lug.side, "b_c", "Width of the cap that takes a lug's moment"
    )
    sigma = calc.let("cap.stress_at_stop", plate.strip_stress, M=sized.lug.moment, b=b, t=t)
    check_ultimate(calc, "cap.at_stop", sigma, case.steel(t))
    weld.look_ahead(
        calc, lambda calc: size_lug_weld(calc, case, sized.lug, sized.thickness_mm, t.shown)
    )


def size_lug_weld(calc: Calc, case: Case, lug: Lug, lug_mm: float, cap_mm: float) -> Seam:
    """Each of the two fillets to the cap has one force of the couple, and half of the blow."""
    M, t = lug.moment, mm("lug.thickness", lug_mm)
    N = calc.let("lug_weld.force", M / t, "F_M", "Force on each fillet of a lug, from its moment")
    half = calc.let(
        "lug_weld.push", lug.force / 2, "F_V", "Force on each fillet of a lug, from the blow itself"
    )
    total = calc.let("lug_weld.total", N + half, "F_w", "Design force on one fillet of a lug")
    return weld.size_seams(
        calc.about("stop-lug", "cap"),
        case.catalog,
        "lug_weld",
        count=1,
        length=lug.side,
        N=total,
        fatigue_load=None,
        walls=(edge(lug_mm, fillets=2), face(cap_mm)),
    )


def size_striker(calc: Calc, case: Case, F: Value) -> Striker:
    """Select its two screws, and the shelf that they hold it on.

    The buffer presses at about its middle, above the shelf, and so also rolls it off.
    """
    catalog, layout = case.catalog, case.layout
    M = calc.let(
        "striker.nose_moment", F * layout.striker_nose, "M_n", "Design moment in the striker's nose"
    )
    sigma = calc.let(
        "striker.stress", nose_stress, M=M, V=F, b=layout.striker_neck, t=layout.striker_thickness
    )
    calc = calc.about("striker", remedy="Pin a larger slew_buffer.diameter, or lower slew_speed.")
    check_ultimate(calc, "striker.strength", sigma, case.steel(layout.striker_thickness))
    T = calc.let(
        "striker.moment",
        F * layout.striker_lever,
        "T_s",
        "Design moment of a stop about the striker's screws",
    )
    shear = calc.let(
        "striker_screw.shear",
        column.circle_bolt_shear,
        V=F,
        T=T,
        n=number(2),
        D=layout.striker_pitch,
    )

    tension = calc.let(
        "striker_screw.tension",
        F * (layout.striker_thickness / 2) / layout.striker_pitch,
        "F_t",
        "Design tension in a screw of the striker",
    )
    screw = bolt.size_bolt(
        calc.also("/jib/striker-screw-*"),
        "striker_screw",
        catalog.threads(10, 42),
        case.grade,
        tension=tension,
        shear=shear,
    )

    def verify_shelf(calc: Calc, t: Value) -> None:
        steel = case.steel(t)
        arm = calc.let(
            "shelf.rise",
            (layout.striker_thickness.called("t_s") + t) / 2,
            "e_s",
            "Height of the striker's middle above the shelf's",
        )
        pull = calc.let(
            "shelf.force",
            F * arm / layout.striker_pitch,
            "F_t",
            "Design pull of a striker's screw on the shelf",
        )
        sigma = calc.let("shelf.stress", plate.anchor_plate_stress, F=pull, t=t)
        check_ultimate(calc, "shelf.strength", sigma, steel)
        # A screw lies three quarters of a washer from the edge.
        e = mm("shelf.ligament", 0.75 * screw.washer_outer_d_mm - screw.hole_medium_mm / 2)
        sigma = calc.let("shelf.tear_out_stress", plate.tear_out_stress, F=shear, e=e, t=t)
        check_ultimate(calc, "shelf.tear_out", sigma, steel)

    return Striker(
        screw, case.plate(calc.about("shelf"), "shelf", MIN_SHELF_MM, verify_shelf).shown
    )


def size_shelf_weld(
    calc: Calc,
    case: Case,
    F: Value,
    *,
    lever: Value,
    width: Value,
    shelf_mm: float,
    flange_mm: float,
) -> Seam:
    """The seams run along a leg's back flange. Twin legs take the stop's moment as a couple."""
    layout, N = case.layout, NO_FORCE
    M = calc.let("shelf.moment", F * lever, "M_s", "Design moment of a stop about the legs' back")
    if case.twin:
        between = calc.let(
            "shelf.span", 2 * layout.beam_offset, "L_s", "Span of the shelf between the legs"
        )
        N, M = (
            calc.let(
                "shelf_weld.force",
                M / between,
                "N_w",
                "Pull of the shelf on each leg, from a stop's moment",
            ),
            beam.NO_MOMENT,
        )
    V = calc.let("shelf_weld.push", F / case.beams, "V_w", "Side force of the shelf on each leg")
    return weld.size_seams(
        calc.about("shelf", "back-flange"),
        case.catalog,
        "shelf_weld",
        count=2,
        length=width,
        N=N,
        M=M,
        V=V,
        fatigue_load=None,
        walls=(edge(shelf_mm, fillets=2), face(flange_mm)),
    )
