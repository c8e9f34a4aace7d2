"""The column's head: the top bearing in its housing, the king pin, and the head plate."""

from __future__ import annotations

from math import pi
from typing import NamedTuple

from hoistwright.calc import Calc, Value, given, greatest
from hoistwright.catalog.rows import Bearing, Fastener
from hoistwright.catalog.series import SHAFT_DIAMETERS_MM
from hoistwright.checks import axle, bolt, column, plate, sources, weld
from hoistwright.checks.axle import Forces
from hoistwright.checks.bearing import (
    THRUST_FACTORS,
    check_bearing,
    equivalent_load,
    spherical_bearings,
)
from hoistwright.checks.parent_metal import edge, face
from hoistwright.checks.statics import check_room, mm, number
from hoistwright.checks.steel import (
    FILLET_ACROSS,
    PLAIN_PLATE,
    WELDED_MEMBER,
    FatigueLoad,
    check_fatigue,
    check_nominal,
    check_shear_fatigue,
    strengths,
    turned_strengths,
)
from hoistwright.generators.bearing_seat import abutment_mm
from hoistwright.machines.jib_crane.parts import (
    COLLAR_LEDGE_MM,
    HOUSING_SCREWS,
    PIN_DEPTH,
    SHAFT_STEEL,
    Pivot,
    housing,
)
from hoistwright.machines.jib_crane.sizing.case import Case, load_pair
from hoistwright.machines.jib_crane.sizing.lives import Lives
from hoistwright.machines.jib_crane.sizing.rollers import Couple
from hoistwright.machines.jib_crane.sizing.shell_welds import (
    THICKEST_WALL_MM,
    size_cap_weld,
    size_diaphragm_weld,
)
from hoistwright.machines.jib_crane.sizing.stops import Blow, SizedLug, check_cap_at_lug
from hoistwright.model.joint import Seam

DRILLED_SECTION = 90  # detail category of a net section at screws' holes


class TopBearingLoads(NamedTuple):
    radial: Forces
    axial: Forces


class KingPin(NamedTuple):
    diameter: Value
    depth: Value  # from the cap to the diaphragm
    on_cap: Forces
    on_diaphragm: Forces


class HeadPlate(NamedTuple):
    """The housing puts this design `force` and `moment` on it."""

    screw: Fastener
    thickness_mm: float
    force: Value
    moment: Value
    fatigue_load: FatigueLoad


class SizedPivot(NamedTuple):
    parts: Pivot
    loads: TopBearingLoads
    pin: KingPin
    head_plate: HeadPlate


def size_pivot(
    calc: Calc,
    case: Case,
    couple: Couple,
    blow: Blow,
    lives: Lives,
    *,
    lug: SizedLug | None,
    cap_screw: Fastener | None,
) -> SizedPivot:

    H, V = loads = _bearing_loads(calc, case, couple, blow)
    H_range = calc.let(
        "king_pin.force_range",
        case.slewing_range * H.service,
        "ΔH",
        "Range of the radial force on the king pin as the jib slews",
    )
    turning = Forces(H_range, H.design)

    size = _size_top_bearing(calc, case, loads, turning, lives)

    pin = _size_king_pin(calc, case, size, H, turning)
    cap = _size_cap(calc, case, pin, V, blow.torque, lug=lug, cap_screw=cap_screw)

    d, on_foot = pin.diameter, pin.on_diaphragm

    def verify_diaphragm(calc: Calc, t: Value) -> None:
        axle.check_seat(calc, "diaphragm", forces=on_foot, plates=1, d=d, t=t, steel=case.steel(t))
        weld.look_ahead(
            calc, lambda calc: size_diaphragm_weld(calc, case, THICKEST_WALL_MM, t.shown, on_foot)
        )

    foot = case.plate(calc.about("diaphragm"), "diaphragm", 10, verify_diaphragm)
    head = _size_head_plate(calc, case, size, d, H, V)
    parts = Pivot(
        bearing=size,
        pin_mm=d.shown,
        screw=head.screw,
        head_plate_mm=head.thickness_mm,
        cap_mm=cap.shown,
        diaphragm_mm=foot.shown,
    )
    return SizedPivot(parts, loads, pin, head)


def _size_cap(
    calc: Calc,
    case: Case,
    pin: KingPin,
    V: Forces,
    torque: Value,
    *,
    lug: SizedLug | None,
    cap_screw: Fastener | None,
) -> Value:
    layout, d, on_cap = case.layout, pin.diameter, pin.on_cap
    weight = case.fatigue_load(calc, "cap", V)

    def verify_cap(calc: Calc, t: Value) -> None:
        if cap_screw:
            check_room(calc, "cap.thread", needed_mm=cap_screw.d_mm + 4, available_mm=t.shown)
        axle.check_seat(calc, "cap", forces=on_cap, plates=1, d=d, t=t, steel=case.steel(t))
        D = calc.let(
            "cap.span",
            greatest(layout.column_diameter, 3 * d / 2),
            "D",
            "Diameter over which the cap spans",
        )
        sigma = calc.let("cap.stress", column.annulus_stress, F=V.design, D=D, d=d, t=t)
        check_nominal(calc, "cap.strength", sigma, case.steel(t))
        check_fatigue(calc, "cap", sigma, weight, PLAIN_PLATE)
        if lug:
            check_cap_at_lug(calc, case, lug, t)
        weld.look_ahead(
            calc, lambda calc: size_cap_weld(calc, case, THICKEST_WALL_MM, t.shown, on_cap, torque)
        )

    return case.plate(calc.about("cap"), "cap", 12, verify_cap)


def _size_king_pin(calc: Calc, case: Case, size: Bearing, H: Forces, turning: Forces) -> KingPin:
    catalog, layout = case.catalog, case.layout

    def verify_pin(calc: Calc, d: Value) -> None:
        collar_mm = max(d.shown + 2 * COLLAR_LEDGE_MM, abutment_mm(size))
        steel = turned_strengths(catalog, SHAFT_STEEL, collar_mm)
        axle.check_axle(calc, "king_pin", d=d, forces=turning, lever=layout.pin_lever, steel=steel)

    diameters = (*SHAFT_DIAMETERS_MM[2:], *range(170, 230, 10))
    d = calc.about("king-pin").select_size("king_pin.diameter", diameters, "mm", verify_pin)
    depth = calc.let(
        "king_pin.depth",
        PIN_DEPTH * d,
        "l_p",
        "Depth of the king pin, from cap to diaphragm",
        source=sources.OWN,
    )
    a = layout.pin_lever
    on_cap = load_pair(
        calc,
        "cap.force",
        H,
        lambda H: H * (depth + a) / depth,
        "R_c",
        "Force of the king pin on the cap",
    )
    on_foot = load_pair(
        calc,
        "diaphragm.force",
        H,
        lambda H: H * a / depth,
        "R_f",
        "Force of the king pin on the diaphragm",
    )
    return KingPin(d, depth, on_cap, on_foot)


def _size_top_bearing(
    calc: Calc, case: Case, loads: TopBearingLoads, turning: Forces, lives: Lives
) -> Bearing:
    """Its bore is the king pin's seat, which the `turning` force bends."""
    catalog, (H, V), (Y_s, Y_d) = case.catalog, loads, THRUST_FACTORS
    P = Forces(
        calc.let(
            "top_bearing.load_in_service", equivalent_load, F_r=H.service, Y=Y_s, F_a=V.service
        ),
        calc.let("top_bearing.load", equivalent_load, F_r=H.design, Y=Y_d, F_a=V.design),
    )

    def verify_bearing(calc: Calc, size: Bearing) -> None:
        check_bearing(
            calc.also("/jib/top-bearing"),
            "top_bearing",
            size,
            forces=P,
            speed=case.design.quantity("slew_speed"),
            life=lives.bearings,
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

    return calc.about("king-pin", "bearing-housing").select_named(
        "top_bearing.designation", spherical_bearings(catalog), verify_bearing
    )


def _bearing_loads(calc: Calc, case: Case, couple: Couple, blow: Blow) -> TopBearingLoads:
    """The forces of stop and pinion count as if they lay in line with the couple's."""
    push = calc.let(
        "top_bearing.push",
        blow.stop + blow.pinion,
        "F_sp",
        "Force of the stop and any pinion on the top bearing",
    )
    horizontal = calc.let(
        "top_bearing.level_force",
        couple.side.worst + push,
        "F_ht",
        "Horizontal design force on the top bearing, beside the couple's",
    )
    H_d = calc.let(
        "top_bearing.radial_force",
        couple.along.design + horizontal,
        "H_d",
        "Radial design force on the top bearing",
    )
    H = Forces(couple.along.service, H_d)
    V_s = calc.let(
        "top_bearing.axial_force_in_service",
        case.trolley.service + case.gamma_h * case.jib_weight,
        "V_s",
        "Axial force on the top bearing in service",
    )
    V_d = calc.let(
        "top_bearing.axial_force",
        case.trolley.design + case.dead_factor * case.jib_weight,
        "V_d",
        "Axial design force on the top bearing",
    )
    V = Forces(V_s, V_d)
    return TopBearingLoads(H, V)


def _size_head_plate(
    calc: Calc, case: Case, size: Bearing, pin: Value, H: Forces, V: Forces
) -> HeadPlate:
    """The housing's screws take the horizontal force in shear; the weight bears on the plate."""
    layout, n = case.layout, number(HOUSING_SCREWS)
    prying = calc.let(
        "housing.moment",
        H.design * layout.bearing_drop,
        "M_h",
        "Design moment of the radial force about the head plate",
    )
    tension = calc.let(
        "housing_screw.tension", column.circle_bolt_force, M=prying, n=n, D=layout.housing_circle
    )
    fatigue_load = case.fatigue_load(calc, "head_plate", H)

    screw = _size_housing_screws(calc, case, size, pin, H, tension, fatigue_load)
    # Each half of the outer ring bears at 2/π of its radius from the middle.
    lever = mm(
        "head_plate.lever",
        max(abs(layout.beam_offset.shown - size.outer_d_mm / pi), size.outer_d_mm / 8),
    )
    half = load_pair(
        calc,
        "head_plate.half_weight",
        V,
        lambda V: V / 2,
        "V_h",
        "Axial force on each half of the top bearing",
    )
    M = calc.let(
        "head_plate.moment",
        (half.design + tension) * lever,
        "M_d",
        "Design moment in the head plate",
    )
    # A stop or a storm adds to the horizontal force alone, so its share is not that of the weight.
    prised = calc.let(
        "housing_screw.tension_in_service",
        fatigue_load.share * tension,
        "F_ts",
        "Tension in a screw of the housing in service",
    )
    M_s = calc.let(
        "head_plate.moment_in_service",
        (half.service + prised) * lever,
        "M_s",
        "Moment in the head plate in service",
    )
    # Two tapped holes lie on the section that bends most. The weld's fatigue category covers them.
    net = calc.let(
        "head_plate.net_length",
        layout.head_plate_length - 2 * mm("head_plate.hole", screw.d_mm).called("d"),
        "b_net",
        "Length of the head plate, less two tapped holes",
    )
    calc = calc.about("head-plate")

    def verify(calc: Calc, t: Value) -> None:
        check_room(calc, "head_plate.thread", needed_mm=screw.d_mm + 8, available_mm=t.shown)
        sigma = calc.let("head_plate.stress", plate.strip_stress, M=M, b=net, t=t)
        check_nominal(calc, "head_plate.strength", sigma, case.steel(t))
        sigma = calc.let(
            "head_plate.stress_in_service",
            plate.strip_stress,
            M=M_s,
            b=layout.head_plate_length,
            t=t,
        )
        check_fatigue(calc, "head_plate", sigma, case.each_lift, WELDED_MEMBER)

    t = case.plate(calc, "head_plate", 15, verify)
    return HeadPlate(screw, t.shown, H.design, prying, fatigue_load)


def _size_housing_screws(
    calc: Calc,
    case: Case,
    size: Bearing,
    pin: Value,
    H: Forces,
    tension: Value,
    fatigue_load: FatigueLoad,
) -> Fastener:
    catalog = case.catalog
    shear = calc.let(
        "housing_screw.shear",
        H.design / HOUSING_SCREWS,
        "F_v",
        "Design shear force on one screw of the housing",
    )

    def verify_screw(calc: Calc, screw: Fastener) -> None:
        """Its preload keeps the joint shut, but friction is not trusted to carry the shear."""
        bolt.check_bolt(calc, "housing_screw", screw, case.grade, tension=tension, shear=shear)
        A = given("housing_screw.stress_area", screw.stress_area_mm2, "mm**2")
        tau = calc.let(
            "housing_screw.shear_stress", shear / A, "τ", "Shear stress in a screw of the housing"
        )
        check_shear_fatigue(calc, "housing_screw", tau, fatigue_load)
        bolt.check_screw_fatigue(
            calc, "housing_screw_pull", screw, case.grade, tension, fatigue_load
        )
        _check_housing(calc, case, size, pin, screw, H.design, fatigue_load)

    return (
        calc.about("bearing-housing")
        .also("/jib/housing-screw-*")
        .select_named("housing_screw.thread", catalog.threads(8, 42), verify_screw)
    )


def _check_housing(
    calc: Calc,
    case: Case,
    size: Bearing,
    pin: Value,
    screw: Fastener,
    H: Value,
    fatigue_load: FatigueLoad,
) -> None:
    """Check it as an eye whose two sides, each at a screw's hole, carry the whole radial force.

    The screws before that section take half of it, which leaves room for the ring's bending.
    """
    disc = housing(case.catalog, size, pin.shown, screw)
    t, wall = (
        mm("housing.thickness", disc.thickness_mm),
        mm("housing.wall", disc.radius_mm - size.outer_d_mm / 2).called("b"),
    )
    hole = mm("housing.hole", screw.hole_medium_mm).called("d_0")
    A = calc.let(
        "housing.net_area",
        2 * (wall - hole) * t,
        "A_net",
        "Net section of the housing, at two screws' holes",
    )
    sigma = calc.let(
        "housing.stress", H / A, "σ_t", "Tensile stress in the housing, at its screws' holes"
    )
    calc = calc.about("bearing-housing")
    check_nominal(calc, "housing.strength", sigma, case.steel(t))
    check_fatigue(calc, "housing", sigma, fatigue_load, DRILLED_SECTION)


def size_head_weld(calc: Calc, case: Case, head: HeadPlate, flange_mm: float) -> Seam:
    """The seams run along each flange's edges. The bearing lies below, so it also prises them."""
    fatigue_load = head.fatigue_load
    calc = calc.about("head-plate", "beam")
    seam = weld.size_seams(
        calc,
        case.catalog,
        "head_weld",
        count=2 * int(case.beams),
        length=case.layout.head_plate_length,
        V=head.force,
        M=head.moment,
        fatigue_load=fatigue_load,
        walls=(edge(flange_mm, fillets=1), face(head.thickness_mm)),
    )
    check_fatigue(
        calc, "head_weld_root", calc.value("head_weld.bending"), fatigue_load, FILLET_ACROSS
    )
    return seam
