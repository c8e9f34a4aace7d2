"""The machine's bed: two side frames of one square section, each beneath a bearing."""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import Calc, Value, given, greatest
from hoistwright.catalog.rows import Fastener, HollowSection, PillowUnit
from hoistwright.checks import beam, plate, sources, weld
from hoistwright.checks.bolt import size_anchor
from hoistwright.checks.bolt_fatigue import size_cycled_bolt
from hoistwright.checks.parent_metal import edge, face, hollow_end
from hoistwright.checks.statics import check_room, mm
from hoistwright.checks.steel import check_yield, faced_strengths
from hoistwright.machines.traction_lift.parts import Bed, Spindle
from hoistwright.machines.traction_lift.sizing.bed_loads import BedLoads
from hoistwright.machines.traction_lift.sizing.case import Case
from hoistwright.model.joint import Seam

STIFFNESS = given("bed.span_over_deflection", 1500)
HORIZONTAL_SHARE = given("bed.horizontal_share", 0.1)  # of its load, for a knock or a slanted floor
MIN_SECTION_MM = 80


class _Screw(NamedTuple):
    size: Fastener
    tension: Value


def size_bed(calc: Calc, case: Case, loads: BedLoads, sheave: Spindle, deflector: Spindle) -> Bed:
    section = _size_section(calc.about("bed-beam", "bed-post", "deflector-beam"), case, loads)
    seam = _size_weld(calc.about("bed"), case, loads, section)
    screw = _size_gear_screws(calc.about("gear-pad", "/machine/gear-screw-*"), case, loads)
    anchor = _size_anchors(calc.about("/machine/anchor-*"), case, loads)
    tapped = (screw.size, *(case.catalog.fastener(it.pillow.bolt) for it in (sheave, deflector)))
    worse = greatest(screw.tension.called("F_screw"), anchor.tension.called("F_anchor"))
    pad_mm = _size_pads(
        calc.about("gear-pad", "bearing-pad"),
        case,
        section,
        seam,
        sheave.pillow,
        R_d=loads.bearing,
        pull=calc.let(
            "bed_pad.pull",
            worse,
            "F",
            "Greatest pull of a screw or an anchor on a pad or foot of the bed",
        ),
        thread_mm=max(size.d_mm for size in tapped),
    )
    return Bed(
        section=section,
        pad_mm=pad_mm,
        gear_screw=screw.size,
        anchor=anchor.size,
        seam=seam,
        pad_seam=_size_pad_weld(calc.about("gear-pad", "bed-beam"), case, loads, section, pad_mm),
    )


def _size_section(calc: Calc, case: Case, loads: BedLoads) -> HollowSection:
    """The check of a post takes the greatest moment of any post, pedestal or lower beam."""
    catalog, F, L, h = case.catalog, loads.service, case.layout.bed_span, case.layout.sheave_height
    L_cr = calc.let(
        "bed_post.buckling_length",
        2 * h,
        "L_cr",
        "Buckling length of a post of the bed, which is free to sway",
    )

    def verify(calc: Calc, section: HollowSection) -> None:
        member, s = beam.profile(catalog, section), section.h_mm
        E = member.steel.E
        delta = calc.let("bed_beam.deflection", beam.mid_span_deflection, F=F, L=L, E=E, I=member.I)
        beam.check_deflection(calc, "bed_beam", delta, of=L, over=STIFFNESS)
        M, fatigue = loads.beam
        beam.check_member(calc, "bed_beam", member, N=loads.horizontal, M=M, fatigue_load=fatigue)
        N, (M, fatigue) = loads.vertical, loads.joint
        beam.check_member(
            calc, "bed_post", member, N=N, M=M, buckling_length=L_cr, fatigue_load=fatigue
        )
        beam.check_chord_face(
            calc, catalog, "bed_beam.face", section, force=N, across_mm=s, along_mm=s
        )
        weld.look_ahead(calc, lambda calc: _size_weld(calc, case, loads, section))
        weld.look_ahead(calc, lambda calc: _size_pad_weld(calc, case, loads, section, s))

    least_mm = 0 if "bed.section" in calc.pins else MIN_SECTION_MM
    rows = [section for section in catalog.square_sections if section.h_mm >= least_mm]
    return calc.select_named("bed.section", rows, verify)


def _size_weld(calc: Calc, case: Case, loads: BedLoads, section: HollowSection) -> Seam:
    s = mm("bed.side", section.h_mm)
    return weld.size_frame_weld(
        calc,
        case.catalog,
        "bed_weld",
        h=s,
        b=s,
        N=loads.vertical,
        V=loads.horizontal,
        M_x=loads.joint.moment,
        fatigue_load=loads.joint.fatigue,
        walls=(hollow_end(section.t_mm), face(section.t_mm)),
    )


def _size_gear_screws(calc: Calc, case: Case, loads: BedLoads) -> _Screw:
    id, seat, s = "gear_screw", loads.seat, case.layout.gear_foot.called("s")
    F_M = calc.let(
        f"{id}.pair_tension",
        seat.moment / s,
        "F_M",
        "Pull of the output's moment on a pair of the worm unit's screws",
    )
    F = calc.let(
        f"{id}.both_tension",
        F_M + seat.worm_couple,
        "F_d",
        "Design pull of output and worm on a pair of the unit's screws",
    )
    F_t = calc.let(f"{id}.tension", F / 2, "F_t", "Design tension in the worm unit's worst screw")
    F_v = calc.let(
        f"{id}.shear", loads.horizontal / 4, "F_v", "Design shear on each of the worm unit's screws"
    )
    sizes, fatigue = case.threads(calc, id, 16), loads.seat_fatigue
    size = size_cycled_bolt(
        calc, id, sizes, case.grade, tension=F_t, shear=F_v, fatigue_load=fatigue
    )
    return _Screw(size, F_t)


def _size_pad_weld(
    calc: Calc, case: Case, loads: BedLoads, section: HollowSection, pad_mm: float
) -> Seam:
    title = "Design force on the gear pad's two welds, as if the worm's torque lifted both"
    return weld.size_seams(
        calc,
        case.catalog,
        "bed_pad_weld",
        count=2,
        length=case.layout.pad_length,
        V=loads.horizontal,
        N=calc.let("gear_pad.worm_force", 2 * loads.seat.worm_couple, "N_d", title),
        M=loads.seat.moment,
        fatigue_load=loads.seat_fatigue,
        walls=(edge(section.t_mm, fillets=1), face(pad_mm)),
    )


def _size_anchors(calc: Calc, case: Case, loads: BedLoads) -> _Screw:
    """The ropes only press the bed down. Two anchors in each foot hold it horizontally."""
    id, h, a = "bed_anchor", case.layout.sheave_height, case.layout.half_span.called("a")
    F = calc.let(
        "bed.total_load",
        2 * loads.vertical,
        "F_tot",
        "Vertical design load on both side frames of the bed",
    )
    H = calc.let(
        "bed.side_force",
        HORIZONTAL_SHARE * F,
        "H",
        "Notional horizontal force on the bed",
        source=sources.OWN,
    )
    b = calc.let("bed.width", 2 * a, "b", "Distance between the bed's side frames")
    F_u = calc.let(
        "bed.uplift", H * h / b, "F_u", "Uplift of one side frame, with no weight to hold it down"
    )
    F_t = calc.let(
        f"{id}.tension", F_u / 4, "F_t", "Design tension in each anchor of a lifted side frame"
    )
    F_v = calc.let(f"{id}.shear", H / 8, "F_v", "Design shear on each anchor of the bed")
    sizes = case.threads(calc, id, 12)
    return _Screw(size_anchor(calc, id, sizes, case.grade, tension=F_t, shear=F_v), F_t)


def _size_pads(
    calc: Calc,
    case: Case,
    section: HollowSection,
    seam: Seam,
    pillow: PillowUnit,
    *,
    R_d: Value,
    pull: Value,
    thread_mm: float,
) -> float:
    """The pillow block presses evenly on its pad with `R_d`, and the pad overhangs the pedestal."""
    l, s = mm("sheave_bearing.length", pillow.length_mm), mm("bed.side", section.h_mm).called("s")
    a = mm("bed_weld.throat", seam.throat_mm).called("a")
    M = calc.let(
        "bearing_pad.moment",
        R_d * greatest(l - s, 0) ** 2 / (8 * l),
        "M",
        "Design moment in the bearing's pad at the pedestal's edge",
    )
    b = calc.let(
        "bearing_pad.width",
        s + 2 * a,
        "b",
        "Width of the bearing's pad that bends, over the pedestal's welds",
    )

    def verify(calc: Calc, t: Value) -> None:
        check_room(calc, "bed_pad.thread", needed_mm=thread_mm + 4, available_mm=t.shown)
        steel = faced_strengths(case.catalog, t.shown)
        sigma = calc.let("bed_pad.stress", plate.anchor_plate_stress, F=pull, t=t)
        check_yield(calc, "bed_pad.strength", sigma, steel)
        sigma = calc.let("bearing_pad.stress", plate.strip_stress, M=M, b=b, t=t)
        check_yield(calc, "bearing_pad.strength", sigma, steel)

    plates = case.catalog.plate_thicknesses(10)
    return calc.select_size("bed_pad.thickness", plates, "mm", verify).shown
