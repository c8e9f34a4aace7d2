"""The guide wheels, and the forces that they put into mast and tower."""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import Calc, Value, given
from hoistwright.catalog.rows import Bearing, Fastener
from hoistwright.catalog.series import R20, preferred
from hoistwright.checks import axle, beam, bolt, plate, reeving, sources, statics, weld, wheel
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

WHEELS_IN_ROW = given("wheel.per_row", 2)


class GuideLoads(NamedTuple):
    """Forces on one wheel, and the load's weight at its design value."""

    static: Value
    forces: Forces
    design_payload: Value
    stop: Value  # along its rail, from an upper end stop
    repeats: FatigueLoad


def guide_loads(calc: Calc, case: Case) -> GuideLoads:
    """The worse direction sizes all sixteen wheels.

    At the design load one rope is gone, and the other pulls on one side of the mast.
    """
    at, s = case.at, case.row_spacing
    h = mm("wheel.push_height", at.mast_free.shown + s.shown)
    k = calc.factors["load.side_share"]
    e = calc.let(
        "wheel.offset", wheel.offset_with_push, e=max(case.offset_x, case.offset_y), k=k, h=h
    )
    row = calc.let("wheel.row_force", wheel.row_force, G=case.payload, e=e, s=s)
    static = calc.let("wheel.force", statics.shared_force, F=row, n=WHEELS_IN_ROW)
    service = calc.let(
        "wheel.service_force",
        statics.scaled_force,
        k=calc.factors["load.hoisting_factor"],
        F=static,
    )
    G_d = calc.let("load.design_weight", statics.scaled_force, k=case.load_factor, F=case.payload)
    lift = calc.let("rope.design_lift", statics.scaled_force, k=case.ratio, F=case.peak)
    M_d = calc.let(
        "wheel.design_moment", statics.summed_moment, F_1=G_d, a_1=e, F_2=lift, a_2=at.rope_offset
    )
    row_d = calc.let("wheel.design_row_force", statics.couple_force, M=M_d, a=s)
    design = calc.let(
        "wheel.design_force", statics.scaled_force, k=calc.factors["wheel.row_share"], F=row_d
    )
    # The empty deck is pulled against two of its four stops until the overload switch trips.
    stop = calc.let("end_stop.force", statics.shared_force, F=G_d, n=number(2))
    return GuideLoads(
        static, Forces(service, design), G_d, stop, case.repeats(calc, "wheel", static, design)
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
        calc.let("fork.load", statics.shared_force, F=forces.service, n=number(2)),
        calc.let("fork.design_load", statics.shared_force, F=forces.design, n=number(2)),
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
    L_cr = mm("fork.buckling_length", 2 * case.at.fork_length.shown)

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
            M=calc.let("fork_weld.moment", statics.moment, F=guide.stop, a=case.at.fork_length),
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
    """Two, one above the wheel and one below it. An end stop pushes the fork along its foot."""
    at = case.at
    tension = calc.let(
        "fork_screw.tension", statics.levered_force, F=guide.stop, a=at.wheel_axis, b=at.fork_pitch
    )
    shear = calc.let("fork_screw.shear", statics.shared_force, F=guide.stop, n=number(2))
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
