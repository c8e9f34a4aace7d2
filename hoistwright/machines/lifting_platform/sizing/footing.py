"""What holds the machine down and up: winch mounts, anchors, sills, buffers and props."""

from __future__ import annotations

from hoistwright.calc import Calc, Value
from hoistwright.catalog.rows import Fastener, Tube
from hoistwright.checks import beam, bolt, plate, statics, weld
from hoistwright.checks.beam import NO_FORCE, NO_LENGTH
from hoistwright.checks.buffer import size_buffer
from hoistwright.checks.statics import WHOLE, check_room, mm, number
from hoistwright.checks.steel import STRUCTURAL, Repeats, check_yield, strengths
from hoistwright.generators.drive_envelopes import BRAKE_SCREWS
from hoistwright.machines.lifting_platform.parts import DRUMS, Footing, Mounts, anchor_lever_mm
from hoistwright.machines.lifting_platform.sizing.case import Case
from hoistwright.machines.lifting_platform.sizing.tower import TowerLoads
from hoistwright.machines.shared.bought_items import GROUT_MM
from hoistwright.machines.shared.hoist_drive import WinchLoads


def size_mounts(calc: Calc, case: Case, winch: WinchLoads) -> tuple[Mounts, Value, Value]:
    """With the pull and the shear on one corner of the gear motor, the worst on the bed."""
    catalog, at = case.catalog, case.at
    level = calc.let(
        "bed.level_force", statics.levered_force, F=case.peak, a=at.lead_run, b=at.lead_length
    )
    T_both = calc.let(
        "bed.brake_torque", statics.scaled_moment, k=number(DRUMS), M=winch.brake_torque
    )
    T = calc.let("bed.torque", statics.greater_moment, M_1=winch.torque, M_2=T_both)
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
    threads = catalog.threads(8, 30)
    gear_screw = bolt.size_bolt(
        calc.about("gear-seat").also("/gear-screw-*"),
        "gear_screw",
        threads,
        case.grade,
        tension=tension,
        shear=shear,
    )
    arm = mm("brake_screw.arm", at.brake_circle.shown / 2 * BRAKE_SCREWS)
    on_screw = calc.let("brake_screw.shear", statics.couple_force, M=winch.brake_torque, a=arm)
    brake_screw = bolt.size_bolt(
        calc.about("brake-wall").also("/brake-*-screw-*"),
        "brake_screw",
        threads,
        case.grade,
        tension=NO_FORCE,
        shear=on_screw,
    )

    calc = calc.about("gear-upright", "bearing-upright")
    N = calc.let("pedestal.force", statics.scaled_force, k=number(2), F=tension)
    M = calc.let("pedestal.moment", statics.moment, F=axial, a=at.axis_height)
    both = calc.let("pedestal.static_force", statics.scaled_force, k=number(DRUMS), F=case.static)
    repeats = case.repeats(calc, "pedestal", both, case.peak)
    length = at.pedestal_length

    def verify(calc: Calc, t: Value) -> None:
        flat = beam.flat_profile(catalog, "pedestal", t.shown, length.shown)
        beam.check_member(calc, "pedestal", flat, N=N, M=M, repeats=repeats)

    t = calc.select_size("pedestal.thickness", catalog.plate_thicknesses(8), "mm", verify)
    seam = weld.size_frame_weld(
        calc, catalog, "pedestal_weld", h=length, b=t, N=N, V=level, M_y=M, repeats=repeats
    )
    return (
        Mounts(gear_screw=gear_screw, brake_screw=brake_screw, pedestal_mm=t.shown, weld=seam),
        tension,
        shear,
    )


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


def size_footing(
    calc: Calc, case: Case, tower: TowerLoads, bed_tension: Value, bed_shear: Value
) -> Footing:
    """No weight is counted on to hold anything down."""
    catalog, grade = case.catalog, case.grade
    pull = calc.let("anchor.tower_pull", statics.shared_force, F=tower.uplift, n=number(2))
    push = calc.let("anchor.tower_shear", statics.shared_force, F=tower.shear, n=number(2))
    k = calc.factors["anchor.prying"]
    tension = calc.let(
        "anchor.tension",
        statics.greater_force,
        F_1=calc.let("anchor.tower_tension", statics.scaled_force, k=k, F=pull),
        F_2=calc.let("anchor.bed_tension", statics.scaled_force, k=k, F=bed_tension),
    )
    on_sill = calc.let("sill.force", statics.greater_force, F_1=pull, F_2=bed_tension)
    shear = calc.let("anchor.shear", statics.greater_force, F_1=push, F_2=bed_shear)
    lifting = tower.uplift_in_service
    each_lift = calc.let(
        "anchor.pull_in_service",
        statics.greater_force,
        F_1=calc.let("anchor.tower_pull_in_service", statics.shared_force, F=lifting, n=number(2)),
        F_2=_bed_pull_in_service(calc, case),
    )

    def verify_anchor(calc: Calc, size: Fastener) -> None:
        bolt.check_anchor(calc, "anchor", size, grade, tension=tension, shear=shear)
        bolt.check_anchor_fatigue(calc, size, each_lift, Repeats(WHOLE, case.cycles))

    rods = calc.about("anchor-rod", remedy="Lower load_eccentricity or rated_load.")
    anchor = rods.select_named("anchor.thread", catalog.threads(10, 42), verify_anchor)

    def verify_sill(calc: Calc, t: Value) -> None:
        sigma = calc.let("sill.stress", plate.anchor_plate_stress, F=on_sill, t=t)
        check_yield(calc, "sill.strength", sigma, strengths(catalog, STRUCTURAL, t.shown))
        # The anchors' fatigue counts on this.
        bolt.check_no_prying(
            calc,
            "sill",
            anchor,
            t=t,
            lever=mm("anchor.lever", anchor_lever_mm(anchor)),
            grout=mm("anchor.grout", GROUT_MM),
        )

    sills = calc.about("end-sill", "side-sill", "winch-bed")
    sill = sills.select_size("sill.thickness", catalog.plate_thicknesses(8), "mm", verify_sill)
    on_buffer = calc.let("buffer.load", statics.shared_force, F=case.weight, n=number(4))

    buffer = size_buffer(calc.about("buffer"), "buffer", lambda *_: on_buffer)
    on_prop = calc.let("prop.force", statics.scaled_force, k=case.load_factor, F=case.weight)

    def verify_prop(calc: Calc, tube: Tube) -> None:
        """Either prop alone holds the loaded deck. It stands over a buffer, which locates it."""
        check_room(
            calc,
            "prop.bore",
            needed_mm=buffer.shown + 3,
            available_mm=tube.outer_d_mm - 2 * tube.t_mm,
        )
        beam.check_member(
            calc,
            "prop",
            beam.profile(catalog, tube),
            N=on_prop,
            buckling_length=case.at.prop_length,
        )

    tubes = sorted(
        (tube for tube in catalog.tubes if tube.outer_d_mm < 250), key=lambda tube: tube.mass_kg_m
    )
    prop = calc.about("service-prop").select_named("prop.section", tubes, verify_prop)
    return Footing(anchor=anchor, sill_mm=sill.shown, buffer_mm=buffer.shown, prop=prop)
