"""What holds the winch on its bed: screws, pedestals and the brakes' walls."""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import Calc, Value
from hoistwright.catalog.rows import Fastener
from hoistwright.catalog.series import plate_to_face
from hoistwright.checks import beam, bolt, statics, weld
from hoistwright.checks.beam import NO_FORCE, NO_LENGTH
from hoistwright.checks.parent_metal import edge, face
from hoistwright.checks.statics import WHOLE, mm, number
from hoistwright.checks.steel import FatigueLoad
from hoistwright.generators.drive_envelopes import BRAKE_SCREWS
from hoistwright.machines.lifting_platform.parts import DRUMS, Mounts
from hoistwright.machines.lifting_platform.sizing.case import Case
from hoistwright.machines.shared.hoist_drive import WinchLoads
from hoistwright.machines.shared.winch import Winch
from hoistwright.model.joint import Seam


class BedLoads(NamedTuple):
    """Design forces. The pulls and the shear are on one corner of the gear motor, the worst."""

    tension: Value
    tension_in_service: Value
    shear: Value
    level: Value
    axial: Value


def bed_loads(calc: Calc, case: Case, winch: WinchLoads) -> BedLoads:
    at = case.at
    level = calc.let(
        "bed.level_force", statics.levered_force, F=case.peak, a=at.lead_run, b=at.lead_length
    )
    T = calc.let("bed.torque", statics.greater_moment, M_1=winch.torque, M_2=winch.gear_torque)
    tension = calc.let(
        "bed.corner_tension",
        bolt.foot_tension,
        F=case.peak,
        L=at.gear_width,
        a=at.shaft_overhang,
        T=T,
        F_h=level,
        h=at.axis_height,
        b=at.gear_arm,
    )
    k = calc.factors["end_plate.axial_share"]
    axial = calc.let("bed.axial_force", statics.scaled_force, k=k, F=case.peak)
    shear = calc.let("anchor.bed_shear", statics.greater_force, F_1=level, F_2=axial)
    return BedLoads(tension, _bed_pull_in_service(calc, case), shear, level, axial)


def _bed_pull_in_service(calc: Calc, case: Case) -> Value:
    """Both ropes hold, so their overhangs cancel, and each pulls on one side of the gear unit."""
    at, n = case.at, number(DRUMS)
    F = calc.let("bed.service_force", statics.scaled_force, k=n, F=case.service)
    T = calc.let(
        "bed.service_torque", statics.scaled_moment, k=n, M=calc.value("drum.service_torque")
    )
    level = calc.let(
        "bed.service_level_force", statics.levered_force, F=F, a=at.lead_run, b=at.lead_length
    )
    return calc.let(
        "anchor.bed_pull_in_service",
        bolt.foot_tension,
        F=case.service,
        L=at.gear_width,
        a=NO_LENGTH,
        T=T,
        F_h=level,
        h=at.axis_height,
        b=at.gear_arm,
    )


def size_mounts(
    calc: Calc, case: Case, winch: Winch, loads: WinchLoads, on: BedLoads, bed_mm: float
) -> Mounts:
    catalog, at, threads = case.catalog, case.at, case.catalog.threads(8, 30)

    def verify_gear_screw(calc: Calc, size: Fastener) -> None:
        bolt.check_bolt(calc, "gear_screw", size, case.grade, tension=on.tension, shear=on.shear)
        each_lift = FatigueLoad(WHOLE, case.cycles)
        bolt.check_screw_fatigue(
            calc, "gear_screw", size, case.grade, on.tension_in_service, each_lift
        )

    seats = calc.about("gear-seat").also("/gear-screw-*")
    gear_screw = seats.select_named("gear_screw.thread", threads, verify_gear_screw)
    arm = mm("brake_screw.arm", at.brake_circle.shown / 2 * BRAKE_SCREWS)
    on_screw = calc.let("brake_screw.shear", statics.couple_force, M=loads.brake_torque, a=arm)
    brake_screw = bolt.size_bolt(
        calc.about("brake-wall").also("/brake-*-screw-*"),
        "brake_screw",
        threads,
        case.grade,
        tension=NO_FORCE,
        shear=on_screw,
    )

    brake_wall_weld = weld.size_seams(
        calc.about("brake-wall").also("winch-bed"),
        catalog,
        "brake_wall_weld",
        count=2,
        length=at.pedestal_length,
        M=loads.brake_torque,
        repeats=None,
        sides="round",
        walls=(face(bed_mm), edge(catalog.tapped_plate(brake_screw), fillets=2)),
    )
    screws = (gear_screw, catalog.fastener(winch.pillow.bolt))
    plate_mm = min(bed_mm, *map(catalog.tapped_plate, screws))
    t, seam = _size_pedestals(calc.about("gear-upright", "bearing-upright"), case, on, plate_mm)
    return Mounts(
        gear_screw=gear_screw,
        brake_screw=brake_screw,
        pedestal_mm=t.shown,
        weld=seam,
        brake_wall_weld=brake_wall_weld,
    )


def _size_pedestals(calc: Calc, case: Case, on: BedLoads, plate_mm: float) -> tuple[Value, Seam]:
    """Each upright is welded between the bed and a seat, of which the thinner has `plate_mm`."""
    catalog, at = case.catalog, case.at
    N = calc.let("pedestal.force", statics.scaled_force, k=number(2), F=on.tension)
    M = calc.let("pedestal.moment", statics.moment, F=on.axial, a=at.axis_height)
    both = calc.let("pedestal.static_force", statics.scaled_force, k=number(DRUMS), F=case.static)
    repeats = case.repeats(calc, "pedestal", both, case.peak)
    length = at.pedestal_length

    def size_weld(calc: Calc, t: Value) -> Seam:
        return weld.size_frame_weld(
            calc.also("winch-bed"),
            catalog,
            "pedestal_weld",
            h=length,
            b=t,
            N=N,
            V=on.level,
            M_y=M,
            repeats=repeats,
            walls=(face(plate_mm, stock_mm=plate_to_face(plate_mm)), edge(t.shown, fillets=2)),
        )

    def verify(calc: Calc, t: Value) -> None:
        flat = beam.flat_profile(catalog, "pedestal", t.shown, length.shown)
        beam.check_member(calc, "pedestal", flat, N=N, M=M, repeats=repeats)
        weld.look_ahead(calc, lambda calc: size_weld(calc, t))

    t = calc.select_size("pedestal.thickness", catalog.plate_thicknesses(8), "mm", verify)
    return t, size_weld(calc, t)
