"""What holds the winch on the jib: two bearers across the beams, a seat and an upright."""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import GRAVITY, Calc, Value, rule
from hoistwright.calc.units import Force, Length, Stress
from hoistwright.catalog.rows import Fastener, HollowSection
from hoistwright.checks import beam, bolt, plate, sources, weld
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
)
from hoistwright.machines.jib_crane.dimensions import RopeDimensions
from hoistwright.machines.jib_crane.parts import Bed, upright_lap_mm
from hoistwright.machines.jib_crane.sizing.case import Case
from hoistwright.machines.jib_crane.sizing.on_flange import size_cross_seams
from hoistwright.machines.shared.hoist_case import HoistCase
from hoistwright.model.joint import Seam


class _BearerLoads(NamedTuple):
    """These are design values. All but the rope's `pull` act on one bearer."""

    pull: Value
    lift: Value  # from the overturning moment
    down: Value  # the same with the gear motor's weight
    half: Value  # of the pull
    upright_moment: Value
    fatigue_load: FatigueLoad


class _Upright(NamedTuple):
    thickness_mm: float
    weld: Seam


def size_bed(
    calc: Calc, case: Case, hoist: HoistCase, layout: RopeDimensions[Value], drum_torque: Value
) -> Bed:
    """The gear unit and the pillow block are each sized for the rope's whole pull."""
    # This pull would overturn the bed as the peak of motor or brake does with the rope's.
    T = calc.let(
        "bed.peak_torque",
        drum_torque + hoist.peak * layout.upright_height,
        "M_max",
        "Overturning moment on the winch's bed at the peak of motor or brake",
    )
    F = max(
        calc.let(
            "bed.peak_force",
            T / layout.lead_height,
            "F_max",
            "Rope force that would overturn the bed as much",
        ),
        hoist.peak,
    )
    fatigue_load = case.fatigue_load(calc, "bed", Forces(hoist.service, F))
    T = calc.let(
        "bed.torque", F * layout.lead_height, "M_o", "Design overturning moment on the winch's bed"
    )
    screw = _size_gear_screws(calc, case, layout, F=F, T=T, fatigue_load=fatigue_load)
    lift = calc.let(
        "bearer.lift",
        T / layout.bearer_spacing,
        "F_v",
        "Vertical force of the overturning moment on each bearer",
    )
    seat = _size_seat(calc, case, layout, screw, lift, fatigue_load)
    G = calc.let(
        "gear_motor.weight",
        calc.take("gear_motor.mass", case.masses.gear_motor_kg, "kg") * GRAVITY,
        "G_m",
        "Weight of the hoist's gear motor",
    )
    down = calc.let(
        "bearer.force",
        lift + case.dead_factor * G / 2,
        "F_vd",
        "Vertical design force on one bearer, with half of the gear motor",
    )
    half = calc.let("bearer.level_force", F / 2, "F_h", "Horizontal design force on each bearer")

    axial = calc.let(
        "bed.axial_force",
        calc.factors["end_plate.axial_share"] * half,
        "F_a",
        "Design force along the drum's axis, on the pillow block",
    )
    M_u = calc.let(
        "pedestal.moment",
        axial * layout.upright_height,
        "M_u",
        "Design moment at the foot of the pillow block's upright",
    )

    loads = _BearerLoads(F, lift, down, half, M_u, fatigue_load)

    bearer = _size_bearer(calc, case, layout, loads)
    bearer_weld = _size_bearer_weld(calc, case, layout, bearer, loads)
    upright = _size_upright(calc, case, bearer, loads)
    return Bed(
        gear_screw=screw,
        bearer=bearer,
        bearer_weld=bearer_weld,
        seat_mm=seat.shown,
        upright_mm=upright.thickness_mm,
        weld=upright.weld,
    )


def _size_bearer(
    calc: Calc, case: Case, layout: RopeDimensions[Value], loads: _BearerLoads
) -> HollowSection:
    catalog, down, fatigue_load = case.catalog, loads.down, loads.fatigue_load
    M = calc.let(
        "bearer.moment",
        (down + loads.half) * layout.bearer_overhang,
        "M_b",
        "Sum of a bearer's design moments about both axes",
    )

    def verify_bearer(calc: Calc, section: HollowSection) -> None:
        check_room(
            calc, "bearer.drum_room", needed_mm=layout.drum_dip.shown, available_mm=section.h_mm
        )
        member = beam.profile(catalog, section)
        sigma = calc.let("bearer.stress", beam.bent_box_stress, M=M, W=member.W, V=down, A=member.A)
        check_nominal(calc, "bearer.strength", sigma, member.steel)
        check_fatigue(calc, "bearer", sigma, fatigue_load, LONG_ATTACHMENT)
        weld.look_ahead(calc, lambda calc: _size_bearer_weld(calc, case, layout, section, loads))
        weld.look_ahead(calc, lambda calc: _size_upright(calc, case, section, loads))

    return calc.about("bearer").select_named(
        "bearer.section", [s for s in catalog.square_sections if s.b_mm >= 50], verify_bearer
    )


def _size_upright(calc: Calc, case: Case, section: HollowSection, loads: _BearerLoads) -> _Upright:
    """The pillow block stands on it, and each of its ends on a bearer."""
    catalog, lift, M_u, fatigue_load = (
        case.catalog,
        loads.lift,
        loads.upright_moment,
        loads.fatigue_load,
    )
    calc, b = calc.about("bearing-upright"), mm("pedestal.lap", upright_lap_mm(section))

    def size_weld(calc: Calc, t: Value) -> Seam:
        return weld.size_frame_weld(
            calc.also("bearer"),
            catalog,
            "pedestal_weld",
            h=b,
            b=t,
            N=lift,
            V=loads.half,
            M_y=M_u,
            fatigue_load=fatigue_load,
            walls=(edge(t.shown, fillets=2), face(section.t_mm)),
        )

    def verify(calc: Calc, t: Value) -> None:
        flat = beam.flat_profile(catalog, "pedestal", t.shown, b.shown)
        beam.check_member(calc, "pedestal", flat, N=lift, M=M_u, fatigue_load=fatigue_load)
        # The bearer's face gives way, so the force goes into the one wall that it crosses.
        t_0 = mm("bearer.wall", section.t_mm)
        sigma = calc.let("bearer_wall.stress", crossed_wall_stress, F=lift, t_0=t_0, t_1=t)
        on_bearer = calc.about("bearer")
        check_ultimate(on_bearer, "bearer_wall.strength", sigma, case.steel(t_0))
        check_fatigue(on_bearer, "bearer_wall", sigma, fatigue_load, WELDED_MEMBER)
        weld.look_ahead(calc, lambda calc: size_weld(calc, t))

    t = calc.select_size(
        "pedestal.thickness", catalog.plate_thicknesses(10, 4 * section.t_mm + 10), "mm", verify
    )
    return _Upright(t.shown, size_weld(calc, t))


def _size_bearer_weld(
    calc: Calc,
    case: Case,
    layout: RopeDimensions[Value],
    section: HollowSection,
    loads: _BearerLoads,
) -> Seam:
    F, down, half, fatigue_load = loads.pull, loads.down, loads.half, loads.fatigue_load
    between = calc.let(
        "bearer.span", 2 * case.layout.beam_offset, "L_b", "Span of a bearer between the beams"
    )
    # At the beams the rope's pull has the bearers' depth as a further lever.
    depth = mm("bearer.depth", section.h_mm)
    more = calc.let(
        "bearer.further_lift",
        F * depth / layout.bearer_spacing,
        "ΔF_v",
        "Further vertical force at the beams, from the bearers' depth",
    )
    on_beams = calc.let(
        "bearer.force_on_beams",
        down + more,
        "F_vb",
        "Vertical design force of one bearer on the beams",
    )
    overhung = (between + layout.bearer_overhang) / between
    N = calc.let(
        "bearer_weld.lift",
        on_beams * overhung,
        "R_v",
        "Vertical reaction of a bearer at the nearer beam",
    )
    V = calc.let(
        "bearer_weld.push",
        half * overhung,
        "R_h",
        "Horizontal reaction of a bearer at the nearer beam",
    )
    wall = edge(section.t_mm, fillets=1)
    return size_cross_seams(
        calc.about("bearer", "beam"),
        case,
        "bearer",
        count=2,
        N=N,
        V=V,
        wall=wall,
        fatigue_load=fatigue_load,
    )


def _size_seat(
    calc: Calc,
    case: Case,
    layout: RopeDimensions[Value],
    screw: Fastener,
    lift: Value,
    fatigue_load: FatigueLoad,
) -> Value:
    M_seat = calc.let(
        "gear_seat.moment", lift * layout.seat_arm, "M_s", "Design moment in the gear motor's seat"
    )

    def verify_seat(calc: Calc, t: Value) -> None:
        check_room(calc, "gear_seat.thread", needed_mm=screw.d_mm + 4, available_mm=t.shown)
        sigma = calc.let("gear_seat.stress", plate.strip_stress, M=M_seat, b=layout.seat_width, t=t)
        check_nominal(calc, "gear_seat.strength", sigma, case.steel(max(t, layout.least_seat)))
        check_fatigue(calc, "gear_seat", sigma, fatigue_load, WELDED_MEMBER)

    return case.plate(calc.about("gear-seat"), "gear_seat", 12, verify_seat)


def _size_gear_screws(
    calc: Calc,
    case: Case,
    layout: RopeDimensions[Value],
    *,
    F: Value,
    T: Value,
    fatigue_load: FatigueLoad,
) -> Fastener:
    catalog = case.catalog
    tension = calc.let(
        "gear_screw.tension",
        bolt.overhung_foot_tension,
        M=T,
        b=layout.gear_arm,
        L=layout.gear_width,
        a=layout.shaft_overhang,
    )
    shear = calc.let(
        "gear_screw.shear",
        bolt.overhung_foot_shear,
        F=F,
        L=layout.gear_width,
        a=layout.shaft_overhang,
    )

    def verify_screw(calc: Calc, size: Fastener) -> None:
        bolt.check_bolt(calc, "gear_screw", size, case.grade, tension=tension, shear=shear)
        bolt.check_screw_fatigue(calc, "gear_screw", size, case.grade, tension, fatigue_load)

    return calc.about("gear-seat", "/jib/gear-screw-*").select_named(
        "gear_screw.thread", catalog.threads(8, 42), verify_screw
    )


@rule("σ", source=sources.JOINTS)
def crossed_wall_stress(*, F: Force, t_0: Length, t_1: Length) -> Stress:
    """Stress in a hollow section's wall t_0, beneath a plate t_1 that crosses it"""
    return F / (t_0 * (t_1 + 5 * t_0))
