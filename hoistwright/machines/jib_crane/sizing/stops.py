"""The slewing stops: what drives the jib into them, and their buffers, lugs and striker."""

from __future__ import annotations

from math import sqrt
from typing import NamedTuple

from hoistwright.calc import Calc, Value, rule
from hoistwright.calc.units import Force, Inertia, Length, Mass, Moment, Stress
from hoistwright.catalog.rows import Fastener
from hoistwright.checks import beam, bolt, column, drive, plate, sources, statics, weld
from hoistwright.checks.beam import NO_FORCE
from hoistwright.checks.buffer import (
    BUFFER_PRESSURE,
    check_buffer,
    check_crushed_buffer,
)
from hoistwright.checks.parent_metal import edge, face
from hoistwright.checks.statics import WHOLE, check_room, mm, number
from hoistwright.checks.steel import check_ultimate
from hoistwright.machines.jib_crane.parts import (
    BUFFER_STROKE,
    LUG_MARGIN_MM,
    MIN_SHELF_MM,
    striker_cover,
)
from hoistwright.machines.jib_crane.sizing.case import Case
from hoistwright.machines.jib_crane.sizing.end_stops import (
    load_swing,
    pushed_in_force,
    run_in_force,
)
from hoistwright.machines.shared.bought_items import buffer_height_mm, buffer_thread
from hoistwright.model.joint import Seam

SLEW_BUFFERS_MM = (30, 40, 50, 60, 75, 100, 125, 150)


class Approach(NamedTuple):
    """The jib as it meets a stop, with torques about the column.

    `usual` pushes it on in ordinary use, and `accidental` at the most. No torque between jib and
    column is taken as less than `least`.
    """

    inertia: Value
    speed: Value
    usual: Value
    accidental: Value
    least: Value


class Blow(NamedTuple):
    """The greatest forces of a stop and of the pinion on the jib, and the column's torque."""

    stop: Value
    pinion: Value
    torque: Value


@rule("m", source=sources.STATICS)
def mass_at_radius(*, J: Inertia, r: Length) -> Mass:
    """Mass at a radius that has the same inertia"""
    return J / r**2


@rule("σ_v", source=sources.ELASTICITY)
def nose_stress(*, M: Moment, V: Force, b: Length, t: Length) -> Stress:
    """Equivalent stress in a short wedge, b wide, whose edges have the mean shear too"""
    return sqrt((6 * M / b) ** 2 + 3 * V**2) / (b * t)


def size_slew_buffer(calc: Calc, case: Case, approach: Approach) -> tuple[Value | None, Value]:
    """Return the buffers' diameter, if the crane has stops, and the design force on a stop.

    The wind in service helps to drive the jib in. The load swings on, and pulls when the jolt is
    over.
    """
    r, wind = case.at.stop_radius, calc.value("slew.driving_torque")
    pressed = calc.let("stop.pressing_force", statics.couple_force, M=approach.least, a=r)
    if case.design.quantity("slew_angle").shown >= 360:
        return None, pressed

    def speed_at(id: str, radius: Value) -> Value:
        D = mm(f"{id}.diameter", 2 * radius.shown)
        return calc.let(f"{id}.speed", drive.lifting_speed, n=approach.speed, D=D, i=WHOLE)

    m, v = (
        calc.let("stop.moving_mass", mass_at_radius, J=approach.inertia, r=r),
        speed_at("stop", r),
    )
    usual = calc.let("stop.usual_force", statics.couple_force, M=approach.usual, a=r)
    T = calc.let("stop.driving_torque", statics.added_moment, M_1=approach.accidental, M_2=wind)
    driven = calc.let("stop.driving_force", statics.couple_force, M=T, a=r)
    swing = load_swing(calc, case, "stop", speed_at("slewing_load", case.reach))
    T = calc.let("stop.swing_torque", statics.combined_moment, k=WHOLE, M=T, F=swing, a=case.reach)
    swung = calc.let("stop.force_with_swing", statics.couple_force, M=T, a=r)

    running_in, push = run_in_force, None
    if not case.twin:
        T = calc.let("stop.pushing_torque", statics.added_moment, M_1=approach.usual, M_2=wind)
        running_in, push = pushed_in_force, calc.let("stop.push", statics.couple_force, M=T, a=r)

    def verify(calc: Calc, d: Value) -> None:
        s = mm("slew_buffer.stroke", BUFFER_STROKE * d.shown)
        h = mm("slew_buffer.height", buffer_height_mm(d.shown))
        F = calc.let(
            "slew_buffer.force", running_in, F=usual, m=m, v=v, p=BUFFER_PRESSURE, d=d, s=s
        )
        check_buffer(calc, "slew_buffer", d, F, striker_cover(d.shown))
        check_crushed_buffer(calc, "slew_buffer", d, m=m, v=v, F=driven, h=h, s=s, push=push)

    d = calc.about("/slew-buffer-*", remedy="Lower slew_speed.").select_size(
        "slew_buffer.diameter", SLEW_BUFFERS_MM, "mm", verify
    )
    slow = calc.let("stop.slow_force", statics.greater_force, F_1=pressed, F_2=swung)
    s = mm("slew_buffer.stroke", BUFFER_STROKE * d.shown)
    jolt = calc.let(
        "stop.elastic_force", running_in, F=push or driven, m=m, v=v, p=BUFFER_PRESSURE, d=d, s=s
    )
    if jolt > calc.value("slew_buffer.rated_force"):
        jolt = calc.value("slew_buffer.crushing_force")
    return d, calc.let("stop.force", statics.greater_force, F_1=slow, F_2=jolt)


def size_lug(calc: Calc, case: Case, buffer: Value, F: Value) -> Value:
    """It hangs from the cap, since the tube's wall is too thin to take any of its moment."""
    side = calc.take("lug.side", buffer.shown + LUG_MARGIN_MM, "mm")
    M = calc.let("lug.moment", statics.moment, F=F, a=mm("lug.lever", side.shown / 2))
    stud = buffer_thread(case.catalog, buffer.shown)

    def verify(calc: Calc, t: Value) -> None:
        check_room(calc, "lug.thread", needed_mm=stud.d_mm, available_mm=t.shown)
        sigma = calc.let("lug.stress", plate.strip_stress, M=M, b=side, t=t)
        check_ultimate(calc, "lug.strength", sigma, case.steel(t))
        weld.look_ahead(calc, lambda calc: size_lug_weld(calc, case, t.shown, cap_mm=100))

    return case.plate(calc.about("stop-lug"), "lug", 10, verify)


def check_cap_at_lug(calc: Calc, case: Case, lug: Value, t: Value) -> None:
    """The cap's overhang takes the lug's moment, half on each side of it."""
    b = calc.let("cap.width_at_lug", statics.scaled_length, k=number(2), l=calc.value("lug.side"))
    sigma = calc.let("cap.stress_at_stop", plate.strip_stress, M=calc.value("lug.moment"), b=b, t=t)
    check_ultimate(calc, "cap.at_stop", sigma, case.steel(t))
    weld.look_ahead(calc, lambda calc: size_lug_weld(calc, case, lug.shown, t.shown))


def size_lug_weld(calc: Calc, case: Case, lug_mm: float, cap_mm: float) -> Seam:
    """Each of the two fillets to the cap has one force of the couple, and half of the blow."""
    M, t = calc.value("lug.moment"), mm("lug.thickness", lug_mm)
    N = calc.let("lug_weld.force", statics.couple_force, M=M, a=t)
    half = calc.let("lug_weld.push", statics.shared_force, F=calc.value("stop.force"), n=number(2))
    return weld.size_seams(
        calc.about("stop-lug", "cap"),
        case.catalog,
        "lug_weld",
        count=1,
        length=calc.value("lug.side"),
        N=calc.let("lug_weld.total", statics.summed_force, F_1=N, F_2=half),
        repeats=None,
        walls=(edge(lug_mm, fillets=2), face(cap_mm)),
    )


def size_striker(calc: Calc, case: Case, F: Value) -> tuple[Fastener, Value]:
    """Return its two screws, and the thickness of the shelf that they hold it on.

    The buffer presses at about its middle, above the shelf, and so also rolls it off.
    """
    catalog, at = case.catalog, case.at
    sigma = calc.let(
        "striker.stress",
        nose_stress,
        M=calc.let("striker.nose_moment", statics.moment, F=F, a=at.striker_nose),
        V=F,
        b=at.striker_neck,
        t=at.striker_thickness,
    )
    calc = calc.about("striker", remedy="Pin a larger slew_buffer.diameter, or lower slew_speed.")
    check_ultimate(calc, "striker.strength", sigma, case.steel(at.striker_thickness))
    shear = calc.let(
        "striker_screw.shear",
        column.circle_bolt_shear,
        V=F,
        T=calc.let("striker.moment", statics.moment, F=F, a=at.striker_lever),
        n=number(2),
        D=at.striker_pitch,
    )
    rise = mm("striker.rise", at.striker_thickness.shown / 2)
    tension = calc.let(
        "striker_screw.tension", statics.levered_force, F=F, a=rise, b=at.striker_pitch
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
        steel, d = case.steel(t), mm("striker_screw.diameter", screw.d_mm)
        arm = calc.let("shelf.rise", statics.summed_length, l_1=rise, l_2=mm("t/2", t.shown / 2))
        pull = calc.let("shelf.force", statics.levered_force, F=F, a=arm, b=at.striker_pitch)
        sigma = calc.let("shelf.stress", plate.anchor_plate_stress, F=pull, t=t)
        check_ultimate(calc, "shelf.strength", sigma, steel)
        # A screw lies three quarters of a washer from the edge, which leaves about d beside it.
        sigma = calc.let("shelf.tear_out_stress", plate.tear_out_stress, F=shear, e=d, t=t)
        check_ultimate(calc, "shelf.tear_out", sigma, steel)

    return screw, case.plate(calc.about("shelf"), "shelf", MIN_SHELF_MM, verify_shelf)


def size_shelf_weld(
    calc: Calc, case: Case, F: Value, *, width: Value, shelf_mm: float, flange_mm: float
) -> Seam:
    """Along a leg's back flange. Twin legs take the stop's moment as a couple."""
    at, N = case.at, NO_FORCE
    M = calc.let("shelf.moment", statics.moment, F=F, a=calc.value("stop.to_leg"))
    if case.twin:
        between = mm("shelf.span", 2 * at.beam_offset.shown)
        N, M = calc.let("shelf_weld.force", statics.couple_force, M=M, a=between), beam.NO_MOMENT
    return weld.size_seams(
        calc.about("shelf", "back-flange"),
        case.catalog,
        "shelf_weld",
        count=2,
        length=width,
        N=N,
        M=M,
        V=calc.let("shelf_weld.push", statics.shared_force, F=F, n=case.beams),
        repeats=None,
        walls=(edge(shelf_mm, fillets=2), face(flange_mm)),
    )
