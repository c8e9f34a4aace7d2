"""The tower: eight guide posts, tied by a ring at the top and braced on each side."""

from __future__ import annotations

from collections.abc import Sequence
from math import hypot
from typing import NamedTuple

from hoistwright.calc import Calc, Value, given, rule
from hoistwright.calc.units import Length, Moment, SecondMoment
from hoistwright.catalog.rows import Fastener, HollowSection, ISection
from hoistwright.checks import beam, bolt, sources, weld, wheel
from hoistwright.checks.parent_metal import edge, face
from hoistwright.checks.statics import check_room, mm
from hoistwright.checks.steel import ROLLED_WEB, check_fatigue, check_yield
from hoistwright.checks.wheel import EDGE_BREAK_MM
from hoistwright.generators.wheel_unit import WheelUnit
from hoistwright.machines.lifting_platform.parts import (
    SILL_MARGIN_MM,
    Footing,
    Rocker,
    Tower,
    anchor_lever_mm,
)
from hoistwright.machines.lifting_platform.sizing.case import Case
from hoistwright.machines.lifting_platform.sizing.guides import GuideLoads, check_tread
from hoistwright.machines.lifting_platform.sizing.post_ends import (
    post_ends,
    size_cap,
    size_post_weld,
    stoutest_cap_mm,
)
from hoistwright.machines.lifting_platform.sizing.ring import size_cheek_weld, size_ears, size_ring
from hoistwright.machines.lifting_platform.sizing.side_changes import changing_sides
from hoistwright.machines.lifting_platform.sizing.tower_loads import (
    BRACE_SHARE,
    POST_SHARE,
    TowerLoads,
    deflection_allowance,
)
from hoistwright.model.joint import Seam

DRILL_DEPTHS = 8  # diameters, beyond which a drill wanders


class TowerDeflections(NamedTuple):
    """What gives under the rated load."""

    post: Value
    ring: Value
    sway: Value


@rule("M_t", source=sources.ELASTICITY)
def tie_moment(
    *, M: Moment, H: Length, I_p: SecondMoment, I: SecondMoment, B: Length, a: Length
) -> Moment:
    """Moment in a tie B + 2a long, whose ends turn with the hinged feet of posts bent by M"""
    return 2 * I / (B + 2 * a) * M * H / (3 * I_p)


def size_tower(
    calc: Calc,
    case: Case,
    guide: GuideLoads,
    loads: TowerLoads,
    *,
    unit: WheelUnit,
    rocker: Rocker,
    cheek_mm: float,
    footing: Footing,
) -> tuple[Tower, TowerDeflections]:
    catalog = case.catalog
    stop_bolt = _size_stop_bolts(calc.about("end-stop"), case, guide)
    post = _size_post(
        calc.about("end-post", "side-post"), case, guide, loads, unit, stop_bolt, footing
    )
    brace, brace_weld, sway = _size_braces(
        calc.about("end-brace", "side-brace"), case, loads, post, catalog.square_sections
    )
    rings = calc.about("ring-beam-winch-end", "ring-beam-far-end", "ring-beam-side")
    ring = size_ring(rings, case, guide, loads, post, rocker, cheek_mm)
    cheeks = calc.about("head-cheek")
    cheek_weld = size_cheek_weld(cheeks, case, loads, ring, cheek_mm)
    ear_mm = size_ears(cheeks, case, ring, cheek_mm)
    ends = post_ends(calc, guide, loads, mm("ring.width", ring.b_mm))
    cap_mm, post_weld, cap_weld = size_cap(
        calc.about("post-cap"), case, ends, post, ring, footing.sill_mm
    )

    def verify_tie(calc: Calc, tie: HollowSection) -> None:
        F, member = guide.forces.design, beam.profile(catalog, tie)
        M = calc.let(
            "tie.moment",
            tie_moment,
            M=calc.value("post.moment"),
            H=case.at.post_length,
            I_p=beam.profile(catalog, post).I,
            I=member.I,
            B=min(case.at.mast_length, case.at.mast_width),
            a=case.at.ring_arm,
        )
        beam.check_member(calc, "tie", member, N=F, M=M, repeats=loads.fatigue)
        beam.check_chord_face(
            calc, catalog, "tie.crossing", tie, force=F, across_mm=tie.b_mm, along_mm=tie.b_mm
        )

    ties = calc.about("long-tie", "middle-tie", "short-tie")
    tower = Tower(
        stop_bolt=stop_bolt,
        post=post,
        brace=brace,
        ring=ring,
        tie=ties.select_named("tie.section", catalog.square_sections, verify_tie),
        post_weld=post_weld,
        brace_weld=brace_weld,
        cheek_weld=cheek_weld,
        cap_weld=cap_weld,
        ear_mm=ear_mm,
        cap_mm=cap_mm,
    )
    return tower, TowerDeflections(
        calc.value("post.deflection"), calc.value("ring.deflection"), sway
    )


def _size_stop_bolts(calc: Calc, case: Case, guide: GuideLoads) -> Fastener:
    """Each stop is a block on four bolts, which the wheel levers off its post."""
    layout, F = case.at, guide.stop
    pull = calc.let(
        "end_stop.pull",
        F * layout.stop_lever / layout.stop_pitch,
        "F_p",
        "Pull on an end stop's two lower bolts together",
    )
    tension = calc.let(
        "stop_bolt.tension", pull / 2, "F_t", "Tension in each of an end stop's lower bolts"
    )
    shear = calc.let(
        "stop_bolt.shear", F / 4, "V", "Shear force on each of an end stop's four bolts"
    )

    def verify(calc: Calc, size: Fastener) -> None:
        deepest_mm = DRILL_DEPTHS * size.hole_medium_mm
        check_room(
            calc, "stop_bolt.drilling", needed_mm=layout.stop_lever.shown, available_mm=deepest_mm
        )
        bolt.check_bolt(
            calc.also("/stop-*-screw-*"),
            "stop_bolt",
            size,
            case.grade,
            tension=tension,
            shear=shear,
        )

    return calc.select_named("stop_bolt.thread", case.catalog.threads(6, 24), verify)


def _size_post(
    calc: Calc,
    case: Case,
    guide: GuideLoads,
    loads: TowerLoads,
    unit: WheelUnit,
    stop_bolt: Fastener,
    footing: Footing,
) -> ISection:
    """A post is a simple beam from sill to ring. The wheel runs on its flange, over the web."""
    catalog, L, F = case.catalog, case.at.post_length, guide.forces.design
    allowed = deflection_allowance(calc, case, "post", POST_SHARE)
    D = mm("wheel.diameter", unit.diameter_mm)
    N = calc.let(
        "post.axial_force",
        loads.chord + loads.sheave,
        "N_d",
        "Design axial force in the worst post",
    )

    def verify(calc: Calc, post: ISection) -> None:
        member = beam.profile(catalog, post)
        E = member.steel.E
        delta = calc.let(
            "post.deflection", beam.mid_span_deflection, F=guide.static, L=L, E=E, I=member.I
        )
        calc.check("post.stiffness", demand=delta, capacity=allowed, source=sources.OWN)
        needed_mm = post.tw_mm + 2 * post.r_mm + 2 * stop_bolt.washer_outer_d_mm + 2
        check_room(calc, "post.bolt_room", needed_mm=needed_mm, available_mm=post.b_mm)
        # Each anchor keeps its lever from the next, and from the edge of the sill.
        anchors_mm = footing.anchors_per_post * anchor_lever_mm(footing.anchor)
        check_room(
            calc,
            "post.anchor_room",
            needed_mm=anchors_mm,
            available_mm=post.h_mm + 2 * SILL_MARGIN_MM,
        )
        stiff_mm = min(
            unit.seat.length_mm - 2 * EDGE_BREAK_MM, post.tw_mm + 2 * (post.r_mm + post.tf_mm)
        )
        b = mm("post.tread_width", stiff_mm)
        check_tread(calc, "post", guide.forces, D=D, b=b)
        t_w, t_f, r = (
            mm("post.web", post.tw_mm),
            mm("post.flange", post.tf_mm),
            mm("post.root", post.r_mm),
        )
        sigma_z = calc.let("post.web_stress", beam.web_stress, F=F, b=b, t_w=t_w, t_f=t_f, r=r)
        check_yield(calc, "post_web.strength", sigma_z, member.steel)
        check_fatigue(calc, "post_web", sigma_z, guide.fatigue, ROLLED_WEB)
        M_cr = calc.let(
            "post.critical_moment",
            beam.critical_moment,
            E=E,
            I_z=member.I_z,
            I_t=given("post.torsion_constant", post.it_cm4, "cm**4"),
            I_w=given("post.warping_constant", post.iw_cm6, "cm**6"),
            L=L,
            h=mm("post.depth", post.h_mm),
        )
        M = calc.let(
            "post.moment",
            beam.mid_span_moment,
            F=F,
            L=L,
            N=N,
            e=mm("post.half_depth", post.h_mm / 2),
        )
        chi_LT = beam.tipping_reduction(calc, "post", member, M_cr)
        beam.check_member(
            calc, "post", member, N=N, M=M, buckling_length=L, chi_LT=chi_LT, repeats=loads.fatigue
        )
        weld.look_ahead(calc, lambda calc: size_weld(calc, post))
        # The braces lap on the flange, which must be wide enough for their welds.
        weld.look_ahead(calc, lambda calc: _size_braces(calc, case, loads, post, braces))

    thickest = {section.b_mm: section for section in catalog.square_sections}.values()
    braces = catalog.square_sections if "brace.section" in calc.pins else tuple(thickest)

    def size_weld(calc: Calc, post: ISection) -> Seam:
        ends = post_ends(calc, guide, loads, case.at.ring_width)
        plate_mm = min(stoutest_cap_mm(case, post), footing.sill_mm)
        return size_post_weld(calc, case, ends, post, post.h_mm, plate_mm)

    return calc.select_named("post.section", catalog.beams, verify)


def _size_braces(
    calc: Calc, case: Case, loads: TowerLoads, post: ISection, sections: Sequence[HollowSection]
) -> tuple[HollowSection, Seam, Value]:
    """Each side has one diagonal, which laps on the posts and so lies half its depth off centre."""
    catalog, layout = case.catalog, case.at
    H, length = layout.post_length, layout.brace_length
    forces = [
        calc.let(
            f"{bay.name}.brace_force",
            bay.shear * length / bay.width,
            "N_b",
            f"Design force in the brace of the {bay.title}",
        )
        for bay in loads.bays
    ]
    N = max(forces)
    k, theta = given("brace.tilt_share", BRACE_SHARE), calc.factors["guide.tilt_allowed"]
    allowed = calc.let(
        "brace.sway_allowed",
        k * theta.called("θ_al"),
        "θ_b",
        "Sway allowed to a braced bay, as its share of the tilt",
        unit="%",
        source=sources.OWN,
    )
    chord = beam.profile(catalog, post)
    sways: dict[str, Value] = {}
    worse = max((bay.fatigue for bay in loads.bays), key=lambda fatigue: fatigue.share)
    fatigue = changing_sides(calc, case, "brace", worse)
    # An edge crosses half a flange, slantwise. The wider bay has less force but a shorter lap.
    b = mm("post.flange_width", post.b_mm)
    laps = [
        calc.let(
            f"{bay.name}.brace_lap",
            b / 2 * length / bay.width,
            "l_w",
            f"Lap of a brace on a post, in the {bay.title}",
        )
        for bay in loads.bays
    ]

    def size_weld(calc: Calc, brace: HollowSection) -> Seam:
        V, lap = max(
            zip(forces, laps, strict=True),
            key=lambda pair: pair[0] / pair[1] * hypot(3 * brace.h_mm / pair[1].shown, 1),
        )
        e = mm("brace.half_depth", brace.h_mm / 2).called("e")
        M = calc.let(
            "brace_weld.moment",
            V * e,
            "M",
            "Design moment on a brace's welds, as it lies off centre",
        )
        return weld.size_seams(
            calc,
            catalog,
            "brace_weld",
            count=2,
            length=lap,
            V=V,
            M=M,
            repeats=fatigue,
            walls=(face(post.tf_mm), edge(brace.t_mm, fillets=1)),
        )

    def verify(calc: Calc, brace: HollowSection) -> None:
        member = beam.profile(catalog, brace)
        sways[brace.designation] = sway = max(
            calc.let(
                f"{bay.name}.sway",
                wheel.braced_bay_sway,
                V=bay.static_shear,
                H=H,
                b=bay.width,
                E=member.steel.E,
                A_d=member.A,
                A_c=chord.A,
            )
            for bay in loads.bays
        )
        calc.check("brace.stiffness", demand=sway, capacity=allowed, source=sources.OWN)
        e = mm("brace.half_depth", brace.h_mm / 2).called("e")
        M = calc.let(
            "brace.moment", N * e, "M", "Design bending moment in a brace, as it lies off centre"
        )
        beam.check_member(
            calc, "brace", member, N=N, M=M, buckling_length=layout.brace_length, repeats=fatigue
        )
        weld.look_ahead(calc, lambda calc: size_weld(calc, brace))

    brace = calc.select_named("brace.section", sections, verify)
    return brace, size_weld(calc, brace), sways[brace.designation]
