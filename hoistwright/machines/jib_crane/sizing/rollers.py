"""The lower slewing bearing: two rollers on a ring round the column, and what resists slewing."""

from __future__ import annotations

from dataclasses import replace
from math import cos, pow
from typing import NamedTuple

from hoistwright.calc import Calc, Value, given, greatest, rule
from hoistwright.calc.units import Angle, Force, Length, Moment, Ratio, Slope
from hoistwright.catalog.rows import Bearing
from hoistwright.catalog.series import R20, bar_to_turn, plate_to_face, preferred, round_up
from hoistwright.checks import axle, beam, column, crane_loads, sources, statics, wheel
from hoistwright.checks.axle import Forces
from hoistwright.checks.bearing import check_bearing, spherical_bearings
from hoistwright.checks.statics import check_room, mm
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
from hoistwright.generators.bearing_seat import bearing_seat
from hoistwright.machines.jib_crane.parts import RING_MARGIN_MM, SHAFT_STEEL, Rollers
from hoistwright.machines.jib_crane.sizing.case import ROLLER_ANGLE, Case, load_pair
from hoistwright.machines.jib_crane.sizing.lives import Lives
from hoistwright.machines.jib_crane.sizing.stops import Approach, Blow

# As the rollers pass, the ring's moment swings from 0.15 P·r to −0.12 P·r.
RING_SWING = given("ring.range_over_peak", 1.8)
MAX_STOCK_MM = 400.0  # the thickest steel whose strength is tabled


class SideLoads(NamedTuple):
    """The jib's weight has a sideways moment. The horizontal forces are design values."""

    own_moment: Value
    service: Value
    storm: Value
    worst: Value


class Couple(NamedTuple):
    """The jib presses on its column `along` its length, and at the rollers `across` it too."""

    height: Value
    along: Forces
    across: Value
    roller: Forces
    side: SideLoads


class Resistance(NamedTuple):
    """The torques are about the column. The inertia is the jib's with its empty trolley."""

    steady: Value
    held: Value
    inertia: Value
    friction: Value  # with the rated load at full reach
    driving: Value  # of the wind in service and of the lean


class AtStop(NamedTuple):
    """A stop and the pinion raise a roller's design force to `force`, which is `factor` times."""

    force: Value
    factor: Value

    def check(self, calc: Calc, id: str, sigma: Value, steel: Strengths) -> None:
        """Check at a stop the stress that a roller's usual design force gives."""
        title = f"Stress in the {id}, at a slewing stop"
        sigma = calc.let(f"{id}.stress_at_stop", self.factor * sigma, "σ_x", title)
        check_ultimate(calc, f"{id}.at_stop", sigma, steel)


class SizedRollers(NamedTuple):
    parts: Rollers
    at_stop: AtStop
    tilt: Value  # of the jib, as the rated load ovalises the ring


def usual_bracket_mm(case: Case) -> float:
    """A taller bracket eases the bearings but is heavier, so its height grows with the moment."""
    return 310 * pow(case.payload * case.reach / 1000, 0.29)


def size_couple(calc: Calc, case: Case) -> Couple:
    duty = case.design.quantity
    # From a million cycles on it grows as the fatigue strength falls, to spare heel and ring.
    busy = pow(min(max(case.cycles / 1e6, 1), 5), 1 / 3)
    usual_mm = min(busy * usual_bracket_mm(case), 0.55 * duty("height_under_jib").shown)
    calc = calc.about("leg-web", remedy="Raise height_under_jib.")
    h = calc.select_size(
        "bracket.height",
        range(int(round_up(usual_mm, 50)), 3001, 50),
        "mm",
        lambda calc, h: calc.check(
            "bracket.room", demand=case.layout.head_room, capacity=h, source=sources.FIT
        ),
    ).called("h_c")

    side = _side_loads(calc, case)
    M_x = calc.let(
        "slew.side_moment",
        case.dead_factor * side.own_moment + side.worst * case.wind_height,
        "M_x",
        "Sideways design moment on the slewing bearings",
    )
    Y = calc.let("slew.side_force", M_x / h, "Y_d", "Design force on the rollers across the jib")
    H = load_pair(
        calc,
        "slew.radial_force",
        case.moment,
        lambda M: M / h,
        "H_r",
        "Radial force on each slewing bearing",
    )

    _check_seated(calc, case, side)
    Y_g = calc.let(
        "slew.own_side_force",
        side.own_moment / h,
        "Y_g",
        "Force on the rollers across the jib, from its own weight",
    )
    P_s = calc.let(
        "slew.roller_force_in_service", column.roller_force, H=H.service, Y=Y_g, alpha=ROLLER_ANGLE
    )
    P = calc.let("slew.roller_force", column.roller_force, H=H.design, Y=Y, alpha=ROLLER_ANGLE)
    return Couple(h, H, Y, Forces(P_s, P), side)


def _check_seated(calc: Calc, case: Case, side: SideLoads) -> None:
    """The rollers only push. With no load, the jib's own weight must keep both on the ring."""

    M_empty = calc.let(
        "slew.empty_side_moment",
        calc.factors["gamma.dead"] * side.own_moment + side.storm * case.wind_height,
        "M_xe",
        "Sideways design moment on the empty jib, with any storm",
    )
    needed = calc.let("roller.seating_moment", column.seating_moment, M=M_empty, alpha=ROLLER_ANGLE)
    holding = calc.let(
        "jib.least_moment",
        case.own_moment + case.trolley_weight * case.layout.approach,
        "M_min",
        "Moment that seats the rollers, with the empty trolley innermost",
    )
    calc.about("roller", remedy="Lengthen reach, or pin a heavier jib.section.").check(
        "roller.seated", demand=needed, capacity=holding, source=sources.STATICS
    )


def _side_loads(calc: Calc, case: Case) -> SideLoads:
    gamma_w = calc.factors["gamma.wind"].called("γ_w")
    M_own = calc.let(
        "jib.side_moment",
        case.jib_weight * mm("jib.side_offset", abs(case.masses.jib_offset_mm)),
        "M_gx",
        "Sideways moment of the jib's own weight",
    )
    horizontal = calc.let(
        "jib.level_force",
        case.horizontal + gamma_w * case.wind.jib,
        "F_h",
        "Horizontal design force on load and jib in service",
    )
    storm = calc.let(
        "storm.jib_design_force",
        gamma_w * case.storm.jib,
        "F_st",
        "Design force of a storm on the jib",
    )
    worst = calc.let(
        "jib.worst_level_force",
        greatest(horizontal, storm),
        "F_hd",
        "Horizontal design force, in service or storm",
    )
    return SideLoads(M_own, horizontal, storm, worst)


def _roller_at_stop(calc: Calc, case: Case, couple: Couple, blow: Blow) -> AtStop:
    """Stop and pinion act below the top bearing, so the rollers take a share, from any side."""
    layout = case.layout
    below = calc.let(
        "stop.depth",
        greatest(layout.striker_drop - layout.bearing_drop, layout.striker_drop / 100),
        "z_sb",
        "Depth of a slewing stop below the top bearing",
    )
    M = calc.let(
        "stop.tilting_moment",
        blow.stop * below + blow.pinion * layout.pin_lever,
        "M_t",
        "Moment of the stop and any pinion about the top bearing",
    )
    Y = calc.let(
        "stop.force_at_rollers",
        M / couple.height,
        "Y_s",
        "Force of the stop and any pinion on the rollers",
    )
    more = calc.let("stop.roller_force", column.roller_force, H=Y, Y=Y, alpha=ROLLER_ANGLE)
    P = couple.roller.design
    at_stop = calc.let(
        "slew.roller_force_at_stop",
        P + more.called("ΔP"),
        "P_x",
        "Design force on a roller, at a slewing stop",
    )
    factor = calc.let(
        "slew.stop_factor",
        at_stop / P,
        "k_s",
        "Force on a roller at a slewing stop over its usual design force",
    )
    return AtStop(at_stop, factor)


def size_rollers(
    calc: Calc, case: Case, couple: Couple, blow: Blow, lives: Lives, thickest: Value
) -> SizedRollers:
    """`thickest` is the most steel that stays tough in the cold."""
    catalog, layout = case.catalog, case.layout
    at_stop = _roller_at_stop(calc, case, couple, blow)
    forces = Forces(couple.roller.service, at_stop.force)
    size = _size_roller_bearing(calc, case, forces, lives)
    seat = bearing_seat(catalog, size)

    def verify(calc: Calc, row: tuple[float, float]) -> None:
        D, b = mm("roller.diameter", row[0]), mm("roller.contact_width", row[1] - 2)
        wheel.check_rim(calc, "roller", size, row[0])
        check_room(calc, "roller.hub", needed_mm=seat.length_mm, available_mm=row[1])
        D_e = calc.let(
            "roller.contact_diameter", wheel.contact_diameter, D_1=D, D_2=layout.ring_diameter
        )
        n = _speed(calc, case, "roller.speed", D, "a roller")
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
    ring = _size_ring(calc.about("running-ring"), case, couple, at_stop, seat.length_mm, thickest)
    rollers = Rollers(
        diameter_mm=D_mm, seat=seat, ring_mm=ring.thickness_mm, ring_width_mm=ring.width_mm
    )
    return SizedRollers(rollers, at_stop, ring.tilt)


def _size_roller_bearing(calc: Calc, case: Case, forces: Forces, lives: Lives) -> Bearing:
    """Its bore is the diameter of the roller's pin, so the pin is checked with it."""
    catalog, layout = case.catalog, case.layout
    half = load_pair(
        calc,
        "roller_pin.force",
        forces,
        lambda P: P / 2,
        "F_p",
        "Force on each end of a roller's pin",
    )

    def verify_bearing(calc: Calc, size: Bearing) -> None:
        n = _speed(
            calc,
            case,
            "roller_bearing.speed",
            mm("roller.diameter_least", 1.3 * size.outer_d_mm),
            "the smallest roller round this bearing",
        )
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
            calc, "roller_pin", d=d, forces=half, lever=layout.roller_pin_lever, steel=steel
        )

    return calc.about("roller-pin").select_named(
        "roller_bearing.designation",
        [b for b in spherical_bearings(catalog) if catalog.circlip("bore", b.outer_d_mm)],
        verify_bearing,
    )


def _speed(calc: Calc, case: Case, id: str, D: Value, roller: str) -> Value:
    n = case.design.quantity("slew_speed") * case.layout.ring_diameter / D
    return calc.let(id, n, "n_r", f"Speed of {roller}")


class _Ring(NamedTuple):
    thickness_mm: float
    width_mm: float
    tilt: Value


def _size_ring(
    calc: Calc, case: Case, couple: Couple, at_stop: AtStop, roller_width_mm: float, thickest: Value
) -> _Ring:
    """The ring alone keeps the column round; no credit is taken for the tube's wall."""
    catalog, D, least_mm = (
        case.catalog,
        case.layout.column_diameter,
        roller_width_mm + RING_MARGIN_MM,
    )
    fatigue_load = case.fatigue_load(calc, "ring", couple.roller)
    swing = calc.let(
        "ring.range_share",
        fatigue_load.share * RING_SWING,
        "r_σ",
        "Stress range in the ring as the rollers pass, over its design stress",
    )
    passing = FatigueLoad(swing, case.cycles)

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
        r = calc.let("ring.radius", (D + t) / 2, "r", "Mean radius of the running ring")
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
        at_stop.check(calc, "ring", sigma, flat.steel)
        check_fatigue(calc, "ring", sigma, passing, FILLET_ALONG)
        H = calc.let(
            "ring.rated_force",
            case.payload * case.reach / couple.height,
            "H_Q",
            "Force of the rollers on the ring, from the rated load",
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
    return _Ring(t_mm, b_mm, calc.value("ring.tilt"))


def friction_torque(
    calc: Calc, case: Case, id: str, couple: Couple, place: Value, where: str
) -> Value:
    """Return the torque that resists slewing, with the rated load at a `place` on the jib."""
    factor, layout, mu = calc.factors, case.layout, calc.factors["slew.bearing_friction"]
    M = calc.let(
        f"{id}.moment",
        case.own_moment + case.loaded * place,
        "M",
        f"Moment about the column with the rated load {where}",
    )
    H = calc.let(
        f"{id}.couple",
        M / couple.height,
        "H",
        f"Radial force on each slewing bearing with the rated load {where}",
    )
    D, d = layout.roller_diameter, layout.roller_bore
    F_r = calc.let(
        f"{id}.rolling_force",
        wheel.rolling_force,
        G=H,
        f=factor["wheel.rolling_arm"],
        mu=mu,
        d=d,
        D=D,
    )
    V = calc.let(f"{id}.weight", case.loaded + case.jib_weight, "V", "Weight on the top bearing")
    return calc.let(
        f"{id}.torque",
        slewing_friction,
        F_r=F_r,
        D=layout.ring_diameter,
        D_r=D,
        alpha=ROLLER_ANGLE,
        mu=mu,
        H=H,
        V=V,
        d=layout.journal_diameter,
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
    friction = friction_torque(calc, case, "slew_friction", couple, case.reach, "at full reach")
    arm = case.wind_arm
    wind = calc.let(
        "slew.wind_torque",
        case.wind.load.called("F_wQ") * case.reach + case.wind.jib.called("F_wj") * arm,
        "T_w",
        "Torque of the wind in service on load and jib",
    )
    storm = calc.let(
        "slew.storm_torque", case.storm.jib * arm, "T_st", "Torque of a storm on the jib"
    )
    lean = calc.let(
        "slew.lean_torque",
        calc.factors["slew.out_of_plumb"].called("θ_0") * case.rest_moment,
        "T_l",
        "Torque from a column that is out of plumb",
    )
    driving = calc.let(
        "slew.driving_torque", wind + lean, "T_wl", "Torque with which wind and lean drive the jib"
    )
    J_0 = calc.take("jib.inertia", case.masses.jib_inertia_kg_m2, "kg*m**2")
    steady = calc.let(
        "slew.steady_torque",
        friction.called("T_f") + wind,
        "T_r",
        "Torque to slew steadily against friction and wind",
    )
    held = calc.let(
        "slew.held_torque",
        greatest(driving, storm),
        "T_h",
        "Torque to hold the jib, in service or storm",
    )
    return Resistance(
        steady=steady,
        held=held,
        friction=friction,
        driving=driving,
        inertia=calc.let(
            "slew.empty_inertia",
            crane_loads.slewing_inertia,
            J_0=J_0,
            m=case.trolley_mass,
            r=case.reach,
        ),
    )


def check_hand_slewing(calc: Calc, case: Case, couple: Couple, resisting: Resistance) -> Approach:
    """A hand pushes on the load in calm air, at either end of the jib."""
    inner = friction_torque(calc, case, "inner_friction", couple, case.layout.approach, "innermost")
    outer_force = calc.let(
        "slew.outer_hand_force",
        resisting.friction / case.reach,
        "F_o",
        "Hand force to slew the load at full reach",
    )
    inner_force = calc.let(
        "slew.inner_hand_force",
        inner / case.layout.approach,
        "F_i",
        "Hand force to slew the load at the innermost hook",
    )
    F = calc.let(
        "slew.hand_force",
        greatest(outer_force, inner_force),
        "F_h",
        "Greatest hand force to slew the load",
    )
    allowed, remedy = (
        case.design.quantity("hand_force"),
        'Pin a taller bracket.height, or drive the jib: hoist = "rope".',
    )
    calc.about("roller", remedy=remedy).check(
        "slew.by_hand", demand=F, capacity=allowed, source=sources.OWN
    )
    # A sudden push doubles; and the wind drives a free jib against its stop.
    sudden = calc.let("slew.sudden_push", 2 * allowed, "F_p", "Effect of a sudden push by hand")
    pushed = calc.let(
        "slew.pushed_torque", sudden * case.reach, "T_p", "Torque of a sudden push at full reach"
    )
    blown = calc.let(
        "slew.blown_torque",
        calc.factors["gamma.wind"] * resisting.held,
        "T_hd",
        "Design torque of the wind and lean on a held jib",
    )
    usual = calc.let(
        "slew.hand_torque", allowed * case.reach, "T_u", "Torque of a steady push at full reach"
    )
    peak = calc.let(
        "slew.peak_torque_on_column",
        greatest(pushed, blown),
        "T_max",
        "Peak slewing torque, from a push or the wind",
    )
    return Approach(
        inertia=resisting.inertia,
        speed=case.design.quantity("slew_speed"),
        usual=usual,
        accidental=pushed,
        least=peak,
        wind=resisting.driving,
    )
