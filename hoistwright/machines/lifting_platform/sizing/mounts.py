"""What holds the winch on its bed: screws, pedestals and the brakes' walls."""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import Calc, Value, given, greatest
from hoistwright.catalog.rows import Fastener
from hoistwright.catalog.series import plate_to_face
from hoistwright.checks import beam, bolt, weld
from hoistwright.checks.beam import NO_FORCE, NO_LENGTH
from hoistwright.checks.parent_metal import edge, face
from hoistwright.checks.statics import WHOLE
from hoistwright.checks.steel import FatigueLoad
from hoistwright.generators.drive_envelopes import BRAKE_SCREWS
from hoistwright.machines.lifting_platform.parts import DRUMS, Mounts, WeldedPlate
from hoistwright.machines.lifting_platform.sizing.case import Case
from hoistwright.machines.shared.hoist_drive import WinchLoads
from hoistwright.machines.shared.winch import Winch
from hoistwright.model.joint import Seam

SCREWS_MM = 8, 30  # the thinnest and the thickest


class BedLoads(NamedTuple):
    """The design forces on the bed. Pulls and shear are on the gear motor's worst corner."""

    tension: Value
    tension_in_service: Value
    shear: Value
    horizontal: Value
    axial: Value


class _BrakeMount(NamedTuple):
    screw: Fastener
    wall_weld: Seam


def bed_loads(calc: Calc, case: Case, winch: WinchLoads) -> BedLoads:
    layout = case.layout
    horizontal = calc.let(
        "bed.level_force",
        case.peak * layout.lead_run / layout.lead_length,
        "F_h",
        "Horizontal part of a rope's design pull on its drum",
    )
    T = calc.let(
        "bed.torque",
        greatest(winch.torque, winch.gear_torque),
        "T_f",
        "Design torque on the gear motor's feet",
    )
    tension = calc.let(
        "bed.corner_tension",
        bolt.foot_tension,
        F=case.peak,
        L=layout.gear_width,
        a=layout.shaft_overhang,
        T=T,
        F_h=horizontal,
        h=layout.axis_height,
        b=layout.gear_arm,
    )
    k = calc.factors["end_plate.axial_share"]
    axial = calc.let(
        "bed.axial_force", k * case.peak, "F_a", "Design force of a rope along its drum"
    )
    shear = calc.let(
        "anchor.bed_shear",
        greatest(horizontal, axial),
        "V_b",
        "Design shear force on the worst corner of the gear motor",
    )
    return BedLoads(tension, _bed_pull_in_service(calc, case), shear, horizontal, axial)


def _bed_pull_in_service(calc: Calc, case: Case) -> Value:
    """Both ropes hold, so their overhangs cancel, and each pulls on one side of the gear unit."""
    layout = case.layout
    F = calc.let(
        "bed.service_force",
        DRUMS * case.service,
        "F_b",
        "Pull of both ropes on the winch in service",
    )
    T = calc.let(
        "bed.service_torque",
        DRUMS * calc.value("drum.service_torque"),
        "T_b",
        "Torque of both drums in service",
    )
    horizontal = calc.let(
        "bed.service_level_force",
        F * layout.lead_run / layout.lead_length,
        "F_h",
        "Horizontal part of both ropes' pull in service",
    )
    return calc.let(
        "anchor.bed_pull_in_service",
        bolt.foot_tension,
        F=case.service,
        L=layout.gear_width,
        a=NO_LENGTH,
        T=T,
        F_h=horizontal,
        h=layout.axis_height,
        b=layout.gear_arm,
    )


def size_mounts(
    calc: Calc, case: Case, winch: Winch, loads: WinchLoads, bed: BedLoads, bed_mm: float
) -> Mounts:
    catalog, threads = case.catalog, case.catalog.threads(*SCREWS_MM)

    def verify_gear_screw(calc: Calc, size: Fastener) -> None:
        bolt.check_bolt(calc, "gear_screw", size, case.grade, tension=bed.tension, shear=bed.shear)
        each_lift = FatigueLoad(WHOLE, case.cycles)
        bolt.check_screw_fatigue(
            calc, "gear_screw", size, case.grade, bed.tension_in_service, each_lift
        )

    seats = calc.about("gear-seat").also("/gear-screw-*")
    gear_screw = seats.select_named("gear_screw.thread", threads, verify_gear_screw)
    brake_screw, brake_wall_weld = _size_brake_mounts(calc, case, loads.brake_torque, bed_mm)
    screws = (gear_screw, catalog.fastener(winch.pillow.bolt))
    plate_mm = min(bed_mm, *map(catalog.tapped_plate, screws))
    pedestal = _size_pedestals(calc.about("gear-upright", "bearing-upright"), case, bed, plate_mm)
    return Mounts(
        gear_screw=gear_screw,
        brake_screw=brake_screw,
        pedestal_mm=pedestal.thickness_mm,
        weld=pedestal.weld,
        brake_wall_weld=brake_wall_weld,
    )


def _size_brake_mounts(calc: Calc, case: Case, T: Value, bed_mm: float) -> _BrakeMount:
    """A safety brake passes its design torque T through its screws and its wall into the bed."""
    catalog, layout, threads = case.catalog, case.layout, case.catalog.threads(*SCREWS_MM)
    n = given("brake_screw.count", BRAKE_SCREWS)
    on_screw = calc.let(
        "brake_screw.shear",
        2 * T / (n * layout.brake_circle),
        "V",
        "Design shear force on each screw of a safety brake",
    )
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
        length=layout.pedestal_length,
        M=T,
        fatigue_load=None,
        sides="round",
        walls=(face(bed_mm), edge(catalog.tapped_plate(brake_screw), fillets=2)),
    )
    return _BrakeMount(brake_screw, brake_wall_weld)


def _size_pedestals(calc: Calc, case: Case, bed: BedLoads, plate_mm: float) -> WeldedPlate:
    """Each upright is welded between the bed and a seat, of which the thinner has `plate_mm`."""
    catalog, layout = case.catalog, case.layout
    N = calc.let(
        "pedestal.force", 2 * bed.tension, "N", "Design tension in a pedestal, from its two screws"
    )
    M = calc.let(
        "pedestal.moment",
        bed.axial * layout.axis_height,
        "M",
        "Design moment at a pedestal's foot, from the force along the drum",
    )
    static = calc.let(
        "pedestal.static_force",
        DRUMS * case.static,
        "F_0",
        "Static pull of both ropes on the winch",
    )
    fatigue = case.fatigue_load(calc, "pedestal", static, case.peak)
    length = layout.pedestal_length

    def size_weld(calc: Calc, t: Value) -> Seam:
        return weld.size_frame_weld(
            calc.also("winch-bed"),
            catalog,
            "pedestal_weld",
            h=length,
            b=t,
            N=N,
            V=bed.horizontal,
            M_y=M,
            fatigue_load=fatigue,
            walls=(face(plate_mm, stock_mm=plate_to_face(plate_mm)), edge(t.shown, fillets=2)),
        )

    def verify(calc: Calc, t: Value) -> None:
        flat = beam.flat_profile(catalog, "pedestal", t.shown, length.shown)
        beam.check_member(calc, "pedestal", flat, N=N, M=M, fatigue_load=fatigue)
        weld.look_ahead(calc, lambda calc: size_weld(calc, t))

    t = calc.select_size("pedestal.thickness", catalog.plate_thicknesses(8), "mm", verify)
    return WeldedPlate(t.shown, size_weld(calc, t))
