"""The machine's bed: two side frames of one square section, each beneath a bearing."""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import Calc, Value, given
from hoistwright.catalog.rows import Fastener, HollowSection
from hoistwright.checks import beam, plate, statics, weld
from hoistwright.checks.bolt import size_anchor
from hoistwright.checks.bolt_fatigue import size_cycled_bolt
from hoistwright.checks.parent_metal import edge, face, hollow_end
from hoistwright.checks.statics import check_room, mm, number
from hoistwright.checks.steel import FatigueLoad, check_yield, faced_strengths
from hoistwright.machines.traction_lift.parts import Bed, Spindle
from hoistwright.machines.traction_lift.sizing.case import FOUR, ONE, TWO, Case, weight_of
from hoistwright.model.joint import Seam

STIFFNESS = given("bed.span_over_deflection", 1500)
LEVEL_SHARE = given("bed.level_share", 0.1)  # of its load, for a knock or a slanted floor
LEAST_SECTION_MM = 80
# Of an upper beam's moment, that a welded post draws to itself. Elastic frames give less.
FIXITY = given("bed.corner_share", 0.25)


class _Loads(NamedTuple):
    """Design values on the side frame that also bears the drive."""

    down: Value
    level: Value
    beam_moment: Value
    beam_repeats: FatigueLoad
    joint_moment: Value
    repeats: FatigueLoad


class _GearSeat(NamedTuple):
    """The output's moment on the worm unit's feet, and the worm's as a force on each side."""

    moment: Value
    across: Value
    repeats: FatigueLoad


def size_bed(calc: Calc, case: Case, sheave: Spindle, deflector: Spindle) -> Bed:
    loads = _loads(calc, case)
    seat = _gear_seat(calc, case, loads)
    members = calc.about("bed-beam", "bed-post", "deflector-beam")
    section = _size_section(members, case, loads, seat)
    seam = _size_weld(calc.about("bed"), case, loads, section)
    screw = _size_gear_screws(calc.about("gear-pad", "/machine/gear-screw-*"), case, loads, seat)
    screws = (screw, *(case.catalog.fastener(each.pillow.bolt) for each in (sheave, deflector)))
    anchor = _size_anchors(calc.about("/machine/anchor-*"), case)
    pad_mm = _size_pads(calc.about("gear-pad", "bearing-pad"), case, section, sheave, screws)
    return Bed(
        section=section,
        pad_mm=pad_mm,
        gear_screw=screw,
        anchor=anchor,
        seam=seam,
        pad_seam=_size_pad_weld(
            calc.about("gear-pad", "bed-beam"), case, loads, seat, section, pad_mm
        ),
    )


def _loads(calc: Calc, case: Case) -> _Loads:
    """The whole machine's weight and the sheave's load count as at mid-span."""
    at, value, factor = case.at, calc.value, calc.factors
    G = weight_of(calc, "bed.weight", calc.take("machine_room.mass", case.masses.room_kg, "kg"))
    calc.let("bed.service_load", statics.summed_force, F_1=value("sheave_bearing.load"), F_2=G)
    F = value("sheave_bearing.design_load")
    down = calc.let("bed.load", statics.combined_force, F=F, k=factor["gamma.load"], G=G)
    level = value("sheave_bearing.level_force")
    M = calc.let(
        "bed.bending", beam.mid_span_moment, F=down, L=at.bed_span, N=level, e=at.sheave_rise
    )
    M = calc.let("bed.moment", statics.added_moment, M_1=M, M_2=value("sheave.design_torque"))
    # The ropes' load ranges by the passengers and the car's own weight, and the torque reverses.
    ropes = calc.let(
        "bed.load_range_share",
        statics.force_ratio,
        F_1=value("rope.force_range"),
        F_2=value("sheave.design_load"),
    )
    r = max(ropes, value("bed.level_range_share"))
    swing = calc.let("bed.torque_range", statics.scaled_moment, k=TWO, M=value("sheave.torque"))
    loading = calc.let("bed.bending_range", statics.scaled_moment, k=r, M=value("bed.bending"))
    both = calc.let("bed.moment_range", statics.added_moment, M_1=loading, M_2=swing)
    r_beam = calc.let("bed_beam.range_share", statics.moment_ratio, M_1=both, M_2=M)

    arm = mm("bed.sway_lever", max(at.bed_storey.shown / 2, at.gear_height.shown))
    sway = calc.let("bed.sway_moment", statics.moment, F=level, a=arm)
    lower = calc.let(
        "deflector_beam.moment",
        statics.moment,
        F=value("deflector_bearing.design_load"),
        a=mm("bed.quarter_span", at.bed_span.shown / 4),
    )

    def at_corner(name: str, swaying: Value, of_beam: Value) -> Value:
        drawn = calc.let(f"bed.fixity_{name}", statics.scaled_moment, k=FIXITY, M=of_beam)
        return calc.let(f"bed.corner_{name}", statics.added_moment, M_1=swaying, M_2=drawn)

    corner = at_corner("moment", sway, M)
    ranging = at_corner(
        "range", calc.let("bed.sway_range", statics.scaled_moment, k=r, M=sway), both
    )
    r_corner = calc.let("bed.corner_range_share", statics.moment_ratio, M_1=ranging, M_2=corner)
    joint = calc.let("bed.joint_moment", statics.greater_moment, M_1=corner, M_2=lower)
    cycles = value("group.cycles")
    return _Loads(
        down, level, M, FatigueLoad(r_beam, cycles), joint, FatigueLoad(max(r, r_corner), cycles)
    )


def _size_section(calc: Calc, case: Case, loads: _Loads, seat: _GearSeat) -> HollowSection:
    """The check of a post takes the greatest moment of any post, pedestal or lower beam."""
    catalog, L = case.catalog, case.at.bed_span
    F = calc.value("bed.service_load")
    length = calc.let(
        "bed_post.buckling_length", statics.scaled_length, k=TWO, l=case.at.sheave_height
    )

    def verify(calc: Calc, section: HollowSection) -> None:
        member, s = beam.profile(catalog, section), section.h_mm
        E = member.steel.E
        delta = calc.let("bed_beam.deflection", beam.mid_span_deflection, F=F, L=L, E=E, I=member.I)
        beam.check_deflection(calc, "bed_beam", delta, of=L, over=STIFFNESS)
        beam.check_member(
            calc, "bed_beam", member, N=loads.level, M=loads.beam_moment, repeats=loads.beam_repeats
        )
        beam.check_member(
            calc,
            "bed_post",
            member,
            N=loads.down,
            M=loads.joint_moment,
            buckling_length=length,
            repeats=loads.repeats,
        )
        beam.check_chord_face(
            calc, catalog, "bed_beam.face", section, force=loads.down, across_mm=s, along_mm=s
        )
        weld.look_ahead(calc, lambda calc: _size_weld(calc, case, loads, section))
        weld.look_ahead(calc, lambda calc: _size_pad_weld(calc, case, loads, seat, section, s))

    least_mm = 0 if "bed.section" in calc.pins else LEAST_SECTION_MM
    rows = [section for section in catalog.square_sections if section.h_mm >= least_mm]
    return calc.select_named("bed.section", rows, verify)


def _size_weld(calc: Calc, case: Case, loads: _Loads, section: HollowSection) -> Seam:
    s = mm("bed.side", section.h_mm)
    return weld.size_frame_weld(
        calc,
        case.catalog,
        "bed_weld",
        h=s,
        b=s,
        N=loads.down,
        V=loads.level,
        M_x=loads.joint_moment,
        repeats=loads.repeats,
        walls=(hollow_end(section.t_mm), face(section.t_mm)),
    )


def _gear_seat(calc: Calc, case: Case, loads: _Loads) -> _GearSeat:
    """The weight on the worm unit holds it down, and is left out."""
    value, at = calc.value, case.at

    def moments(id: str, T: Value, level: Value, T_worm: Value) -> tuple[Value, Value, Value]:
        """The last is the moment that alone would pull as hard on the worst screw."""
        rule = statics.combined_moment
        M = calc.let(f"{id}.moment", rule, k=ONE, M=T, F=level, a=at.gear_height)
        across = calc.let(f"{id}.worm_couple", statics.couple_force, M=T_worm, a=at.gear_track)
        return M, across, calc.let(f"{id}.whole_moment", rule, k=ONE, M=M, F=across, a=at.gear_foot)

    # The brake sits on the unit, so the worm's torque is the brake's too.
    M, across, whole = moments(
        "gear_pad", value("sheave.design_torque"), loads.level, value("flywheel.design_torque")
    )
    r = value("bed.level_range_share")
    M_r, _, whole_r = moments(
        "gear_pad.range",
        value("bed.torque_range"),
        calc.let("gear_pad.range.level_force", statics.scaled_force, k=r, F=loads.level),
        calc.let(
            "gear_pad.range.worm_torque", statics.scaled_moment, k=TWO, M=value("flywheel.torque")
        ),
    )
    r = max(
        r,
        calc.let("gear_pad.range_share", statics.moment_ratio, M_1=M_r, M_2=M),
        calc.let("gear_pad.whole_range_share", statics.moment_ratio, M_1=whole_r, M_2=whole),
    )
    return _GearSeat(M, across, loads.repeats._replace(share=r))


def _size_gear_screws(calc: Calc, case: Case, loads: _Loads, seat: _GearSeat) -> Fastener:
    foot = case.at.gear_foot
    pair = calc.let("gear_screw.pair_tension", statics.couple_force, M=seat.moment, a=foot)
    both = calc.let("gear_screw.both_tension", statics.summed_force, F_1=pair, F_2=seat.across)
    return size_cycled_bolt(
        calc,
        "gear_screw",
        case.threads(calc, "gear_screw", 16),
        case.grade,
        tension=calc.let("gear_screw.tension", statics.shared_force, F=both, n=TWO),
        shear=calc.let("gear_screw.shear", statics.shared_force, F=loads.level, n=FOUR),
        repeats=seat.repeats,
    )


def _size_pad_weld(
    calc: Calc, case: Case, loads: _Loads, seat: _GearSeat, section: HollowSection, pad_mm: float
) -> Seam:
    return weld.size_seams(
        calc,
        case.catalog,
        "bed_pad_weld",
        count=2,
        length=case.at.pad_length,
        V=loads.level,
        N=calc.let("gear_pad.worm_force", statics.scaled_force, k=TWO, F=seat.across),
        M=seat.moment,
        repeats=seat.repeats,
        walls=(edge(section.t_mm, fillets=1), face(pad_mm)),
    )


def _size_anchors(calc: Calc, case: Case) -> Fastener:
    """The ropes only press the bed down. Two anchors in each foot hold it against a level force."""
    total = calc.let("bed.total_load", statics.scaled_force, k=TWO, F=calc.value("bed.load"))
    H = calc.let("bed.side_force", statics.scaled_force, k=LEVEL_SHARE, F=total)
    width = calc.let("bed.width", statics.scaled_length, k=TWO, l=case.at.half_span)
    side = calc.let("bed.uplift", statics.levered_force, F=H, a=case.at.sheave_height, b=width)
    return size_anchor(
        calc,
        "bed_anchor",
        case.threads(calc, "bed_anchor", 12),
        case.grade,
        tension=calc.let("bed_anchor.tension", statics.shared_force, F=side, n=FOUR),
        shear=calc.let("bed_anchor.shear", statics.shared_force, F=H, n=number(8)),
    )


def _size_pads(
    calc: Calc, case: Case, section: HollowSection, sheave: Spindle, screws: tuple[Fastener, ...]
) -> float:
    """The pillow block presses evenly on its pad, which overhangs the pedestal."""
    length_mm = sheave.pillow.length_mm
    lever = mm("bearing_pad.lever", max(length_mm - section.h_mm, 0) ** 2 / (8 * length_mm))
    M = calc.let(
        "bearing_pad.moment", statics.moment, F=calc.value("sheave_bearing.design_load"), a=lever
    )
    pull = calc.let(
        "bed_pad.pull",
        statics.greater_force,
        F_1=calc.value("gear_screw.tension"),
        F_2=calc.value("bed_anchor.tension"),
    )

    def verify(calc: Calc, t: Value) -> None:
        thickest_mm = max(screw.d_mm for screw in screws)
        check_room(calc, "bed_pad.thread", needed_mm=thickest_mm + 4, available_mm=t.shown)
        steel, b = faced_strengths(case.catalog, t.shown), calc.value("bed_weld.outer_width")
        sigma = calc.let("bed_pad.stress", plate.anchor_plate_stress, F=pull, t=t)
        check_yield(calc, "bed_pad.strength", sigma, steel)
        sigma = calc.let("bearing_pad.stress", plate.strip_stress, M=M, b=b, t=t)
        check_yield(calc, "bearing_pad.strength", sigma, steel)

    return calc.select_size(
        "bed_pad.thickness", case.catalog.plate_thicknesses(10), "mm", verify
    ).shown
