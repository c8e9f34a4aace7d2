"""The lower slewing bearing: two rollers on a ring round the column, and what resists slewing."""

from __future__ import annotations

from dataclasses import replace
from math import cos, pow
from typing import NamedTuple

from hoistwright.calc import GRAVITY, Calc, Value, given, rule
from hoistwright.calc.units import Angle, Force, Length, Moment, Ratio, Slope
from hoistwright.catalog.rows import Bearing
from hoistwright.catalog.series import R20, bar_to_turn, plate_to_face, preferred, round_up
from hoistwright.checks import (
    axle,
    beam,
    column,
    crane_loads,
    reeving,
    sources,
    statics,
    wheel,
)
from hoistwright.checks.axle import Forces
from hoistwright.checks.bearing import check_bearing, spherical_bearings
from hoistwright.checks.statics import WHOLE, check_room, mm, number
from hoistwright.checks.steel import (
    FILLET_ALONG,
    STRUCTURAL,
    FatigueLoad,
    Strengths,
    check_fatigue,
    check_nominal,
    check_ultimate,
    strengths,
    turned_strengths,
)
from hoistwright.generators.bearing_seat import BearingSeat, bearing_seat
from hoistwright.machines.jib_crane.parts import (
    RING_MARGIN_MM,
    SHAFT_STEEL,
    Rollers,
)
from hoistwright.machines.jib_crane.sizing.case import ROLLER_ANGLE, Case, both
from hoistwright.machines.jib_crane.sizing.lives import Lives
from hoistwright.machines.jib_crane.sizing.stops import Approach, Blow

MAX_STOCK_MM = 400.0  # the thickest steel whose strength is tabled


class Couple(NamedTuple):
    """The forces between the jib and its column: `along` the jib and `across` it at the rollers."""

    height: Value
    along: Forces
    across: Value
    roller: Forces


class Resistance(NamedTuple):
    """Torques about the column, and the inertia of the jib with its empty trolley."""

    steady: Value
    held: Value
    inertia: Value


def usual_bracket_mm(case: Case) -> float:
    """A taller bracket eases the bearings but is heavier, so its height grows with the moment."""
    return 310 * pow(case.payload * case.reach / 1000, 0.29)


def size_couple(calc: Calc, case: Case) -> Couple:
    duty, gamma_w = case.design.quantity, calc.factors["gamma.wind"]
    # From a million cycles on it grows as the fatigue strength falls, to spare heel and ring.
    busy = pow(min(max(case.cycles / 1e6, 1), 5), 1 / 3)
    usual_mm = min(busy * usual_bracket_mm(case), 0.55 * duty("height_under_jib").shown)
    calc = calc.about("leg-web", remedy="Raise height_under_jib.")
    h = calc.select_size(
        "bracket.height",
        range(int(round_up(usual_mm, 50)), 3001, 50),
        "mm",
        lambda calc, h: calc.check(
            "bracket.room", demand=case.at.head_room, capacity=h, source=sources.FIT
        ),
    )
    e = calc.value("jib.side_area_height")
    M_own = calc.let(
        "jib.side_moment",
        statics.moment,
        F=case.jib_weight,
        a=mm("jib.side_offset", abs(case.masses.jib_offset_mm)),
    )
    level = calc.let(
        "jib.level_force", statics.combined_force, F=case.level, k=gamma_w, G=case.wind.jib
    )
    storm = calc.let("storm.jib_design_force", statics.scaled_force, k=gamma_w, F=case.storm.jib)
    worst = calc.let("jib.worst_level_force", statics.greater_force, F_1=level, F_2=storm)
    M_x = calc.let(
        "slew.side_moment", statics.combined_moment, k=case.dead_factor, M=M_own, F=worst, a=e
    )
    Y = calc.let("slew.side_force", statics.couple_force, M=M_x, a=h)
    H = both(calc, "slew.radial_force", statics.couple_force, case.moment, "M", a=h)

    # The rollers only push. With no load, the jib's own weight must keep both on the ring.
    M_empty = calc.let(
        "slew.empty_side_moment",
        statics.combined_moment,
        k=calc.factors["gamma.dead"],
        M=M_own,
        F=storm,
        a=e,
    )
    needed = calc.let("roller.seating_moment", column.seating_moment, M=M_empty, alpha=ROLLER_ANGLE)
    G = calc.let("trolley.own_weight", statics.weight, m=case.trolley_mass, g=GRAVITY)
    holding = calc.let(
        "jib.least_moment",
        statics.combined_moment,
        k=WHOLE,
        M=case.own_moment,
        F=G,
        a=case.at.approach,
    )
    calc.about("roller", remedy="Lengthen reach, or pin a heavier jib.section.").check(
        "roller.seated", demand=needed, capacity=holding, source=sources.STATICS
    )
    P_s = calc.let(
        "slew.roller_force_in_service",
        column.roller_force,
        H=H.service,
        Y=calc.let("slew.own_side_force", statics.couple_force, M=M_own, a=h),
        alpha=ROLLER_ANGLE,
    )
    P = calc.let("slew.roller_force", column.roller_force, H=H.design, Y=Y, alpha=ROLLER_ANGLE)
    return Couple(h, H, Y, Forces(P_s, P))


def _roller_at_stop(calc: Calc, case: Case, couple: Couple, blow: Blow) -> Value:
    """Stop and pinion act below the top bearing, so the rollers take a share, from any side."""
    at = case.at
    below = calc.let("stop.depth", statics.remaining_length, L=at.striker_drop, a=at.bearing_drop)
    M = calc.let(
        "stop.tilting_moment",
        statics.summed_moment,
        F_1=blow.stop,
        a_1=below,
        F_2=blow.pinion,
        a_2=at.pin_lever,
    )
    Y = calc.let("stop.force_at_rollers", statics.couple_force, M=M, a=couple.height)
    more = calc.let("stop.roller_force", column.roller_force, H=Y, Y=Y, alpha=ROLLER_ANGLE)
    P = couple.roller.design
    at_stop = calc.let("slew.roller_force_at_stop", statics.summed_force, F_1=P, F_2=more)
    calc.let("slew.stop_factor", statics.force_ratio, F_1=at_stop, F_2=P)
    return at_stop


def check_at_stop(calc: Calc, id: str, sigma: Value, steel: Strengths) -> None:
    """Check a stress that a roller's design force gives, with the share of stop and pinion."""
    k = calc.value("slew.stop_factor")
    sigma = calc.let(f"{id}.stress_at_stop", statics.scaled_stress, k=k, sigma=sigma)
    check_ultimate(calc, f"{id}.at_stop", sigma, steel)


def size_rollers(
    calc: Calc, case: Case, couple: Couple, blow: Blow, lives: Lives, thickest: Value
) -> Rollers:
    """`thickest` is the most steel that stays tough in the cold."""
    catalog, at = case.catalog, case.at
    forces = Forces(couple.roller.service, _roller_at_stop(calc, case, couple, blow))
    half = both(calc, "roller_pin.force", statics.shared_force, forces, n=number(2))

    def speed(calc: Calc, id: str, D: Value) -> Value:
        return calc.let(
            id,
            reeving.follower_speed,
            n=case.design.quantity("slew_speed"),
            D_1=at.ring_diameter,
            D_2=D,
        )

    def verify_bearing(calc: Calc, size: Bearing) -> None:
        n = speed(calc, "roller_bearing.speed", mm("roller.diameter_least", 1.3 * size.outer_d_mm))
        check_bearing(
            calc.also("/jib/roller-*/bearing"),
            "roller_bearing",
            size,
            forces=forces,
            speed=n,
            life=lives.bearings,
        )
        d, steel = (
            calc.take("roller_pin.diameter", size.bore_mm, "mm"),
            turned_strengths(catalog, SHAFT_STEEL, size.bore_mm),
        )
        axle.check_axle(
            calc, "roller_pin", d=d, forces=half, lever=at.roller_pin_lever, steel=steel
        )

    size = calc.about("roller-pin").select_named(
        "roller_bearing.designation",
        [b for b in spherical_bearings(catalog) if catalog.circlip("bore", b.outer_d_mm)],
        verify_bearing,
    )
    seat = bearing_seat(catalog, size)

    def verify(calc: Calc, row: tuple[float, float]) -> None:
        D, b = mm("roller.diameter", row[0]), mm("roller.contact_width", row[1] - 2)
        wheel.check_rim(calc, "roller", size, row[0])
        check_room(calc, "roller.hub", needed_mm=seat.length_mm, available_mm=row[1])
        D_e = calc.let(
            "roller.contact_diameter", wheel.contact_diameter, D_1=D, D_2=at.ring_diameter
        )
        n = speed(calc, "roller.speed", D)
        wheel.check_crane_wheel(calc, "roller", forces, D=D_e, b=b, speed=n, life=lives.treads)

    pinned_D, pinned_b = calc.pinned("roller.diameter"), calc.pinned("roller.width")
    rows = [
        (D, b)
        for D in ([pinned_D] if pinned_D else preferred(R20, 80, 560))
        for b in ([pinned_b] if pinned_b else (round_up(share * D, 5) for share in (0.3, 0.4, 0.5)))
    ]
    D_mm, b_mm = calc.about("roller", "running-ring").select(
        "roller",
        rows,
        verify,
        sizes=statics.sizes_in_mm("roller.diameter", "roller.width"),
        label=lambda row: f"Ø{row[0]:g} × {row[1]:g}",
    )
    seat = replace(seat, least_length_mm=b_mm)
    return _with_ring(calc.about("running-ring"), case, couple, D_mm, seat, thickest)


def _with_ring(
    calc: Calc, case: Case, couple: Couple, roller_mm: float, seat: BearingSeat, thickest: Value
) -> Rollers:
    """The ring alone keeps the column round; no credit is taken for the tube's wall."""
    catalog, D, least_mm = case.catalog, case.at.column_diameter, seat.length_mm + RING_MARGIN_MM
    repeats = case.repeats(calc, "ring", couple.roller)
    # As the rollers pass, the ring's moment swings from 0.15 P·r to −0.12 P·r.
    passing = FatigueLoad(
        calc.let(
            "ring.range_share",
            crane_loads.joint_factor,
            gamma_1=repeats.share,
            gamma_2=given("1.8", 1.8),
        ),
        case.cycles,
    )

    sizes = statics.sizes_in_mm("ring.thickness", "ring.width")

    def verify(calc: Calc, row: tuple[float, float]) -> None:
        t, b = sizes(row).values()
        check_room(calc, "ring.roller_room", needed_mm=least_mm, available_mm=b.shown)
        calc.check("ring.toughness", demand=min(t, b), capacity=thickest, source=sources.TOUGHNESS)
        flat = beam.flat_profile(catalog, "ring", t.shown, b.shown)
        # A ring that is wide for its diameter is turned from bar, not from plate.
        outside_mm = D.shown + 2 * t.shown
        from_bar = outside_mm <= max(120, 3 * b.shown)
        stock_mm = bar_to_turn(outside_mm) if from_bar else plate_to_face(b.shown)
        check_room(calc, "ring.stock", needed_mm=stock_mm, available_mm=MAX_STOCK_MM)
        flat = flat._replace(steel=strengths(catalog, STRUCTURAL, min(stock_mm, MAX_STOCK_MM)))
        r = mm("ring.radius", (D.shown + t.shown) / 2)
        M = calc.let(
            "ring.moment",
            column.ring_moment,
            P=couple.roller.design,
            Y=couple.across,
            r=r,
            alpha=ROLLER_ANGLE,
        )
        sigma = calc.let(
            "ring.stress", beam.member_stress, N=couple.roller.design, A=flat.A, M=M, W=flat.W
        )
        check_nominal(calc, "ring.strength", sigma, flat.steel)
        check_at_stop(calc, "ring", sigma, flat.steel)
        check_fatigue(calc, "ring", sigma, passing, FILLET_ALONG)
        H = calc.let(
            "ring.rated_force", statics.levered_force, F=case.payload, a=case.reach, b=couple.height
        )
        calc.let("ring.tilt", column.ring_tilt, H=H, r=r, h=couple.height, E=flat.steel.E, I=flat.I)

    # It gets wider only where it may get no thicker.
    pinned_t, pinned_b = calc.pinned("ring.thickness"), calc.pinned("ring.width")
    widths = [round_up(k * least_mm, 5) for k in (1, 1.25, 1.5)]
    rows = [
        (t, b)
        for b in ([pinned_b] if pinned_b else widths)
        for t in ([pinned_t] if pinned_t else range(10, 151, 5))
    ]
    t_mm, b_mm = calc.select(
        "ring", rows, verify, sizes=sizes, label=lambda row: "{:g} × {:g} mm".format(*row)
    )
    return Rollers(diameter_mm=roller_mm, seat=seat, ring_mm=t_mm, ring_width_mm=b_mm)


def friction_torque(calc: Calc, case: Case, id: str, couple: Couple, place: Value) -> Value:
    """With the rated load at a place on the jib."""
    factor, at, mu = calc.factors, case.at, calc.factors["slew.bearing_friction"]
    M = calc.let(
        f"{id}.moment", statics.combined_moment, k=WHOLE, M=case.own_moment, F=case.loaded, a=place
    )
    H = calc.let(f"{id}.couple", statics.couple_force, M=M, a=couple.height)
    D, d = at.roller_diameter, at.roller_bore
    F_r = calc.let(
        f"{id}.rolling_force",
        wheel.rolling_force,
        G=H,
        f=factor["wheel.rolling_arm"],
        mu=mu,
        d=d,
        D=D,
    )
    V = calc.let(f"{id}.weight", statics.summed_force, F_1=case.loaded, F_2=case.jib_weight)
    return calc.let(
        f"{id}.torque",
        slewing_friction,
        F_r=F_r,
        D=at.ring_diameter,
        D_r=D,
        alpha=ROLLER_ANGLE,
        mu=mu,
        H=H,
        V=V,
        d=at.journal_diameter,
        theta=factor["slew.out_of_plumb"],
        M=M,
    )


@rule("T", source=sources.STATICS)
def slewing_friction(
    *,
    F_r: Force,
    D: Length,
    D_r: Length,
    alpha: Angle,
    mu: Ratio,
    H: Force,
    V: Force,
    d: Length,
    theta: Slope,
    M: Moment,
) -> Moment:
    """Torque from rollers D_r at ±α on a ring D, the top bearing, and the column's lean"""
    return F_r / cos(alpha) * (D + D_r) / 2 + mu * (H + V) * d / 2 + theta * M


def resistance(calc: Calc, case: Case, couple: Couple) -> Resistance:
    friction = friction_torque(calc, case, "slew_friction", couple, case.reach)
    arm = calc.value("jib.side_area_arm")
    wind = calc.let(
        "slew.wind_torque",
        statics.summed_moment,
        F_1=case.wind.load,
        a_1=case.reach,
        F_2=case.wind.jib,
        a_2=arm,
    )
    storm = calc.let("slew.storm_torque", statics.moment, F=case.storm.jib, a=arm)
    lean = calc.let(
        "slew.lean_torque",
        statics.scaled_moment,
        k=calc.factors["slew.out_of_plumb"],
        M=case.rest_moment,
    )
    driving = calc.let("slew.driving_torque", statics.added_moment, M_1=wind, M_2=lean)
    J_0 = calc.take("jib.inertia", case.masses.jib_inertia_kg_m2, "kg*m**2")
    return Resistance(
        steady=calc.let("slew.steady_torque", statics.added_moment, M_1=friction, M_2=wind),
        held=calc.let("slew.held_torque", statics.greater_moment, M_1=driving, M_2=storm),
        inertia=calc.let(
            "slew.empty_inertia",
            crane_loads.slewing_inertia,
            J_0=J_0,
            m=case.trolley_mass,
            r=case.reach,
        ),
    )


def check_hand_slewing(calc: Calc, case: Case, couple: Couple, resisting: Resistance) -> Approach:
    """In calm air, pushing on the load at either end of the jib."""
    inner = friction_torque(calc, case, "inner_friction", couple, case.at.approach)
    F = calc.let(
        "slew.hand_force",
        statics.greater_force,
        F_1=calc.let(
            "slew.outer_hand_force",
            statics.couple_force,
            M=calc.value("slew_friction.torque"),
            a=case.reach,
        ),
        F_2=calc.let("slew.inner_hand_force", statics.couple_force, M=inner, a=case.at.approach),
    )
    allowed, remedy = (
        case.design.quantity("hand_force"),
        'Pin a taller bracket.height, or drive the jib: hoist = "rope".',
    )
    calc.about("roller", remedy=remedy).check(
        "slew.by_hand", demand=F, capacity=allowed, source=sources.OWN
    )
    # A sudden push doubles; and the wind drives a free jib against its stop.
    pushed = calc.let(
        "slew.pushed_torque",
        statics.moment,
        F=calc.let("slew.sudden_push", statics.scaled_force, k=number(2), F=allowed),
        a=case.reach,
    )
    blown = calc.let(
        "slew.blown_torque", statics.scaled_moment, k=calc.factors["gamma.wind"], M=resisting.held
    )
    return Approach(
        inertia=resisting.inertia,
        speed=case.design.quantity("slew_speed"),
        usual=calc.let("slew.hand_torque", statics.moment, F=allowed, a=case.reach),
        accidental=pushed,
        least=calc.let("slew.peak_torque_on_column", statics.greater_moment, M_1=pushed, M_2=blown),
    )
