"""The guide wheels, and the forces that they put into mast and tower."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

from hoistwright.calc import Calc, Value, given, greatest
from hoistwright.catalog.rows import Bearing, Fastener
from hoistwright.catalog.series import R20, preferred
from hoistwright.checks import axle, beam, bolt, plate, reeving, sources, weld, wheel
from hoistwright.checks.axle import Forces
from hoistwright.checks.bearing import check_bearing, sealed_bearings
from hoistwright.checks.parent_metal import edge, face
from hoistwright.checks.statics import mm, number
from hoistwright.checks.steel import (
    MACHINED,
    STRUCTURAL,
    FatigueLoad,
    check_yield,
    strengths,
    turned_strengths,
)
from hoistwright.checks.wheel import EDGE_BREAK_MM, select_wheel
from hoistwright.generators.bearing_seat import bearing_seat
from hoistwright.generators.wheel_unit import WheelUnit
from hoistwright.machines.lifting_platform.sizing.case import Case
from hoistwright.model.joint import LIGHT_FILLET, Seam

WHEELS_IN_ROW = given("wheel.per_row", 2).called("n")


class GuideLoads(NamedTuple):
    """Forces on one wheel, and the load's weight at its design value."""

    static: Value
    forces: Forces
    on_cheek: Forces  # of its fork
    design_payload: Value
    stop: Value  # along its rail, from an upper end stop
    fatigue: FatigueLoad


def guide_loads(calc: Calc, case: Case) -> GuideLoads:
    """The worse direction sizes all sixteen wheels."""
    layout, s = case.layout, case.row_spacing
    h = calc.let(
        "wheel.push_height", layout.mast_free + s, "h", "Height of the deck above the lower wheels"
    )
    k, psi = calc.factors["load.side_share"], calc.factors["load.hoisting_factor"].called("ψ")
    e = calc.let(
        "wheel.offset",
        greatest(case.offset_x, case.offset_y) + k * h,
        "e",
        "Lever of the load on the guides, with its horizontal push",
    )
    row = calc.let(
        "wheel.row_force",
        case.payload * e / s,
        "F_row",
        "Force on a row of guide wheels under the rated load",
    )
    static = calc.let(
        "wheel.force", row / WHEELS_IN_ROW, "F", "Force on one guide wheel under the rated load"
    )
    service = calc.let(
        "wheel.service_force", psi * static, "F_s", "Force on one guide wheel in service"
    )
    Q_d = calc.let(
        "load.design_weight", case.load_factor * case.payload, "Q_d", "Design weight of the load"
    )
    design = _design_wheel_force(calc, case, Q_d, e)
    # The empty deck is pulled against two of its four stops until the overload switch trips.
    stop = calc.let("end_stop.force", Q_d / 2, "F_e", "Design force on each of two upper end stops")
    forces, fatigue = Forces(service, design), case.fatigue_load(calc, "wheel", static, design)
    return GuideLoads(static, forces, _on_cheek(calc, forces), Q_d, stop, fatigue)


def _design_wheel_force(calc: Calc, case: Case, Q_d: Value, e: Value) -> Value:
    """At the design load one rope is gone, and the other pulls on one side of the mast."""
    lift = calc.let(
        "rope.design_lift",
        case.ratio * case.peak,
        "F_r",
        "Design lift of a lone rope on its side of the mast",
    )
    M_d = calc.let(
        "wheel.design_moment",
        Q_d * e + lift * case.layout.rope_offset,
        "M_d",
        "Design overturning moment on the guides, with one rope broken",
    )
    row_d = calc.let(
        "wheel.design_row_force",
        M_d / case.row_spacing,
        "F_row",
        "Design force on a row of guide wheels",
    )
    return calc.let(
        "wheel.design_force",
        calc.factors["wheel.row_share"] * row_d,
        "F_w",
        "Design force on the worse wheel of a row",
    )


def _on_cheek(calc: Calc, forces: Forces) -> Forces:
    return Forces(
        calc.let(
            "fork.load", forces.service / 2, "F_cs", "Force on one cheek of a fork in service"
        ),
        calc.let(
            "fork.design_load", forces.design / 2, "F_c", "Design force on one cheek of a fork"
        ),
    )


def check_tread(calc: Calc, id: str, forces: Forces, *, D: Value, b: Value) -> None:
    cases = (("rolling", forces.service), ("standing", forces.design))
    for case, F in cases:
        p = calc.let(f"{id}.{case}_pressure", wheel.tread_pressure, F=F, D=D, b=b)
        allowed = calc.factors[f"wheel.{case}_pressure_allowed"]
        calc.check(f"{id}.{case}", demand=p, capacity=allowed, source=sources.WHEELS)


def size_wheels(calc: Calc, case: Case, guide: GuideLoads, speed: Value) -> WheelUnit:
    bearing, D_mm = _size_wheel(calc.about("wheel", "wheel-pin"), case, guide, speed)
    feet, layout = calc.about("fork-foot"), case.layout
    tension = calc.let(
        "fork_screw.tension",
        guide.stop * layout.wheel_axis / layout.fork_pitch,
        "F_t",
        "Tension in a fork's screw at an end stop",
    )
    shear = calc.let(
        "fork_screw.shear",
        guide.stop / 2,
        "V",
        "Shear force on each of a fork's two screws at an end stop",
    )
    screw = _size_fork_screws(feet, case, D_mm, tension=tension, shear=shear)
    draft = WheelUnit(
        diameter_mm=D_mm,
        seat=bearing_seat(case.catalog, bearing),
        cheek_mm=0,
        foot_mm=_size_fork_foot(feet, case, tension),
        seam=LIGHT_FILLET,
        screw=screw,
        grade=case.grade,
    )
    return _with_cheeks(calc.about("fork-cheek"), case, guide, draft)


def _size_wheel(calc: Calc, case: Case, guide: GuideLoads, speed: Value) -> tuple[Bearing, float]:
    """Select its bearing, whose bore is the pin, and its diameter in millimetres."""
    catalog, forces = case.catalog, guide.forces

    def verify(calc: Calc, row: tuple[Bearing, float]) -> None:
        bearing, D = row[0], mm("wheel.diameter", row[1])
        wheel.check_rim(calc, "wheel", bearing, D.shown)
        seat = bearing_seat(catalog, bearing)
        b = mm("wheel.tread_width", seat.length_mm - 2 * EDGE_BREAK_MM)
        check_tread(calc, "wheel", forces, D=D, b=b)
        n = calc.let("wheel.speed", reeving.drum_speed, i=number(1), v=speed, D=D)
        check_bearing(
            calc.also("/platform/wheel-*/bearing"),
            "wheel_bearing",
            bearing,
            forces=forces,
            speed=n,
            life=case.bearing_life,
        )
        d = mm("wheel_pin.diameter", bearing.bore_mm)
        steel = turned_strengths(catalog, MACHINED, bearing.bore_mm)
        axle.check_axle(
            calc,
            "wheel_pin",
            d=d,
            forces=guide.on_cheek,
            lever=case.layout.wheel_pin_lever,
            steel=steel,
        )

    return select_wheel(
        calc,
        sealed_bearings(catalog, 15),
        preferred(R20, 80, 400),
        verify,
    )


def _with_cheeks(calc: Calc, case: Case, guide: GuideLoads, unit: WheelUnit) -> WheelUnit:
    """Complete a unit with the thickness of its fork's cheeks, and their weld."""
    catalog, l = case.catalog, case.layout.fork_length
    d = mm("wheel_pin.diameter", unit.seat.bearing.bore_mm)
    L_cr = calc.let("fork.buckling_length", 2 * l, "L_cr", "Buckling length of a fork's cheek")
    M = calc.let("fork_weld.moment", guide.stop * l, "M", "Moment on a fork's welds at an end stop")

    def size_weld(calc: Calc, t: Value) -> Seam:
        """In service the cheeks bear on the foot, so only an end stop loads their welds."""
        return weld.size_seams(
            calc.also("fork-foot"),
            catalog,
            "fork_weld",
            count=2,
            length=mm("wheel.diameter", unit.diameter_mm),
            V=guide.stop,
            M=M,
            fatigue_load=None,
            sides="one",
            walls=(face(unit.foot_mm), edge(t.shown, fillets=1)),
        )

    def verify(calc: Calc, t: Value) -> None:
        cheek = beam.flat_profile(catalog, "fork", 2 * unit.nose_mm, t.shown)
        axle.check_seat(calc, "fork", forces=guide.forces, plates=2, d=d, t=t, steel=cheek.steel)
        beam.check_member(calc, "fork", cheek, N=guide.on_cheek.design, buckling_length=L_cr)
        weld.look_ahead(calc, lambda calc: size_weld(calc, t))

    t = calc.select_size("fork.thickness", catalog.plate_thicknesses(6), "mm", verify)
    return replace(unit, cheek_mm=t.shown, seam=size_weld(calc, t))


def _size_fork_foot(calc: Calc, case: Case, F: Value) -> float:
    """At an end stop, a screw's pull F bends the foot beyond the cheeks."""

    def verify(calc: Calc, t: Value) -> None:
        sigma = calc.let("fork_foot.stress", plate.anchor_plate_stress, F=F, t=t)
        check_yield(calc, "fork_foot.strength", sigma, strengths(case.catalog, STRUCTURAL, t.shown))

    plates = case.catalog.plate_thicknesses(10)
    return calc.select_size("fork_foot.thickness", plates, "mm", verify).shown


def _size_fork_screws(
    calc: Calc, case: Case, wheel_mm: float, *, tension: Value, shear: Value
) -> Fastener:
    """One is above the wheel and one below it. An end stop pushes the fork along its foot."""
    key, least_mm = "fork_screw.thread", 8 if wheel_mm <= 90 else 10 if wheel_mm <= 140 else 12
    threads = calc.narrowed(key, case.catalog.threads(8, 24))
    return calc.select(
        key,
        threads,
        lambda calc, size: bolt.check_bolt(
            calc.also("/platform/wheel-*-screw-*"),
            "fork_screw",
            size,
            case.grade,
            tension=tension,
            shear=shear,
        ),
        sizes=lambda size: {key: size.designation},
        start=sum(size.d_mm < least_mm for size in threads),
    )
