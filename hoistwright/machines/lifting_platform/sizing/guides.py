"""The guide wheels, and the forces that they put into mast and tower."""

from __future__ import annotations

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
from hoistwright.machines.shared.hoist_drive import WinchLoads
from hoistwright.model.joint import Seam

WHEELS_IN_ROW = given("wheel.per_row", 2).called("n")


class GuideLoads(NamedTuple):
    """Forces on one wheel, and the load's weight at its design value."""

    static: Value
    forces: Forces
    design_payload: Value
    stop: Value  # along its rail, from an upper end stop
    fatigue: FatigueLoad


def guide_loads(calc: Calc, case: Case) -> GuideLoads:
    """The worse direction sizes all sixteen wheels.

    At the design load one rope is gone, and the other pulls on one side of the mast.
    """
    layout, s = case.at, case.row_spacing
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
    G_d = calc.let(
        "load.design_weight", case.load_factor * case.payload, "Q_d", "Design weight of the load"
    )
    lift = calc.let(
        "rope.design_lift",
        case.ratio * case.peak,
        "F_r",
        "Design lift of a lone rope on its side of the mast",
    )
    M_d = calc.let(
        "wheel.design_moment",
        G_d * e + lift * layout.rope_offset,
        "M_d",
        "Design overturning moment on the guides, with one rope broken",
    )
    row_d = calc.let(
        "wheel.design_row_force", M_d / s, "F_row", "Design force on a row of guide wheels"
    )
    design = calc.let(
        "wheel.design_force",
        calc.factors["wheel.row_share"] * row_d,
        "F_w",
        "Design force on the worse wheel of a row",
    )
    # The empty deck is pulled against two of its four stops until the overload switch trips.
    stop = calc.let("end_stop.force", G_d / 2, "F_e", "Design force on each of two upper end stops")
    return GuideLoads(
        static, Forces(service, design), G_d, stop, case.fatigue_load(calc, "wheel", static, design)
    )


def check_tread(calc: Calc, id: str, forces: Forces, *, D: Value, b: Value) -> None:
    cases = (("rolling", forces.service), ("standing", forces.design))
    for case, F in cases:
        p = calc.let(f"{id}.{case}_pressure", wheel.tread_pressure, F=F, D=D, b=b)
        allowed = calc.factors[f"wheel.{case}_pressure_allowed"]
        calc.check(f"{id}.{case}", demand=p, capacity=allowed, source=sources.WHEELS)


def size_wheels(calc: Calc, case: Case, guide: GuideLoads, winch: WinchLoads) -> WheelUnit:
    catalog, forces = case.catalog, guide.forces
    half = Forces(
        calc.let(
            "fork.load", forces.service / 2, "F_cs", "Force on one cheek of a fork in service"
        ),
        calc.let(
            "fork.design_load", forces.design / 2, "F_c", "Design force on one cheek of a fork"
        ),
    )

    def verify_wheel(calc: Calc, row: tuple[Bearing, float]) -> None:
        bearing, D = row[0], mm("wheel.diameter", row[1])
        wheel.check_rim(calc, "wheel", bearing, D.shown)
        seat = bearing_seat(catalog, bearing)
        check_tread(
            calc,
            "wheel",
            forces,
            D=D,
            b=mm("wheel.tread_width", seat.length_mm - 2 * EDGE_BREAK_MM),
        )
        n = calc.let("wheel.speed", reeving.drum_speed, i=number(1), v=winch.speed, D=D)
        check_bearing(
            calc.also("/platform/wheel-*/bearing"),
            "wheel_bearing",
            bearing,
            forces=forces,
            speed=n,
            life=case.bearing_life,
        )
        d, steel = (
            mm("wheel_pin.diameter", bearing.bore_mm),
            turned_strengths(catalog, MACHINED, bearing.bore_mm),
        )
        axle.check_axle(
            calc, "wheel_pin", d=d, forces=half, lever=case.at.wheel_pin_lever, steel=steel
        )

    bearing, D_mm = select_wheel(
        calc.about("wheel", "wheel-pin"),
        sealed_bearings(catalog, 15),
        preferred(R20, 80, 400),
        verify_wheel,
    )
    d = mm("wheel_pin.diameter", bearing.bore_mm)
    L_cr = calc.let(
        "fork.buckling_length", 2 * case.at.fork_length, "L_cr", "Buckling length of a fork's cheek"
    )

    screw = _size_fork_screws(calc.about("fork-foot"), case, guide, D_mm)
    foot_mm = _size_fork_foot(calc.about("fork-foot"), case)

    def size_weld(calc: Calc, t: Value) -> Seam:
        """In service the cheeks bear on the foot, so only an end stop loads their welds."""
        return weld.size_seams(
            calc.also("fork-foot"),
            catalog,
            "fork_weld",
            count=2,
            length=mm("wheel.diameter", D_mm),
            V=guide.stop,
            M=calc.let(
                "fork_weld.moment",
                guide.stop * case.at.fork_length,
                "M",
                "Moment on a fork's welds at an end stop",
            ),
            repeats=None,
            sides="one",
            walls=(face(foot_mm), edge(t.shown, fillets=1)),
        )

    def verify_fork(calc: Calc, t: Value) -> None:
        cheek = beam.flat_profile(catalog, "fork", min(D_mm - 8, 2 * d.shown + 10), t.shown)
        axle.check_seat(calc, "fork", forces=forces, plates=2, d=d, t=t, steel=cheek.steel)
        beam.check_member(calc, "fork", cheek, N=half.design, buckling_length=L_cr)
        weld.look_ahead(calc, lambda calc: size_weld(calc, t))

    t = calc.about("fork-cheek").select_size(
        "fork.thickness", catalog.plate_thicknesses(6), "mm", verify_fork
    )
    return WheelUnit(
        diameter_mm=D_mm,
        seat=bearing_seat(catalog, bearing),
        cheek_mm=t.shown,
        foot_mm=foot_mm,
        seam=size_weld(calc.about("fork-cheek"), t),
        screw=screw,
        grade=case.grade,
    )


def _size_fork_foot(calc: Calc, case: Case) -> float:
    """At an end stop, a screw's pull bends the foot beyond the cheeks."""
    F = calc.value("fork_screw.tension")

    def verify(calc: Calc, t: Value) -> None:
        sigma = calc.let("fork_foot.stress", plate.anchor_plate_stress, F=F, t=t)
        check_yield(calc, "fork_foot.strength", sigma, strengths(case.catalog, STRUCTURAL, t.shown))

    plates = case.catalog.plate_thicknesses(10)
    return calc.select_size("fork_foot.thickness", plates, "mm", verify).shown


def _size_fork_screws(calc: Calc, case: Case, guide: GuideLoads, wheel_mm: float) -> Fastener:
    """One is above the wheel and one below it. An end stop pushes the fork along its foot."""
    layout = case.at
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
