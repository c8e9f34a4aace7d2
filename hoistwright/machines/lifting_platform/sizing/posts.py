"""The guide posts, whose flanges are the rails."""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import Calc, Value, given
from hoistwright.catalog.rows import Fastener, ISection
from hoistwright.checks import beam, sources, weld
from hoistwright.checks.statics import check_room, mm
from hoistwright.checks.steel import ROLLED_WEB, check_fatigue, check_yield
from hoistwright.checks.wheel import EDGE_BREAK_MM
from hoistwright.generators.wheel_unit import WheelUnit
from hoistwright.machines.lifting_platform.parts import (
    SILL_MARGIN_MM,
    Footing,
    anchor_lever_mm,
    least_stop_gauge_mm,
)
from hoistwright.machines.lifting_platform.sizing.braces import size_braces
from hoistwright.machines.lifting_platform.sizing.case import Case
from hoistwright.machines.lifting_platform.sizing.guides import GuideLoads, check_tread
from hoistwright.machines.lifting_platform.sizing.post_ends import (
    post_ends,
    size_post_weld,
    stoutest_cap_mm,
)
from hoistwright.machines.lifting_platform.sizing.tower_loads import (
    POST_SHARE,
    TowerLoads,
    deflection_allowance,
)
from hoistwright.model.joint import Seam


class Post(NamedTuple):
    section: ISection
    deflection: Value  # under the rated load
    moment: Value  # design moment


def size_posts(
    calc: Calc,
    case: Case,
    guide: GuideLoads,
    loads: TowerLoads,
    unit: WheelUnit,
    stop_bolt: Fastener,
    footing: Footing,
) -> Post:
    """A post is a simple beam from sill to ring."""
    catalog, L = case.catalog, case.layout.post_length
    allowed = deflection_allowance(calc, case, "post", POST_SHARE)
    tried: dict[ISection, Post] = {}

    def verify(calc: Calc, post: ISection) -> None:
        member = beam.profile(catalog, post)
        E = member.steel.E
        delta = calc.let(
            "post.deflection", beam.mid_span_deflection, F=guide.static, L=L, E=E, I=member.I
        )
        calc.check("post.stiffness", demand=delta, capacity=allowed, source=sources.OWN)
        _check_room(calc, post, stop_bolt, footing)
        _check_rail(calc, guide, unit, post, member)
        tried[post] = Post(post, delta, _check_strength(calc, case, guide, loads, post, member))
        weld.look_ahead(calc, lambda calc: size_weld(calc, post))
        # The braces lap on the flange, which must be wide enough for their welds.
        weld.look_ahead(calc, lambda calc: size_braces(calc, case, loads, post, braces))

    thickest = {section.b_mm: section for section in catalog.square_sections}.values()
    braces = catalog.square_sections if "brace.section" in calc.pins else tuple(thickest)

    def size_weld(calc: Calc, post: ISection) -> Seam:
        ends = post_ends(calc, guide, loads, case.layout.ring_width)
        plate_mm = min(stoutest_cap_mm(case, post), footing.sill_mm)
        return size_post_weld(calc, case, ends, post, post.h_mm, plate_mm)

    return tried[calc.select_named("post.section", catalog.beams, verify)]


def _check_room(calc: Calc, post: ISection, stop_bolt: Fastener, footing: Footing) -> None:
    needed_mm = least_stop_gauge_mm(post, stop_bolt) + stop_bolt.washer_outer_d_mm + 2
    check_room(calc, "post.bolt_room", needed_mm=needed_mm, available_mm=post.b_mm)
    # Each anchor keeps its lever from the next, and from the edge of the sill.
    anchors_mm = footing.anchors_per_post * anchor_lever_mm(footing.anchor)
    check_room(
        calc,
        "post.anchor_room",
        needed_mm=anchors_mm,
        available_mm=post.h_mm + 2 * SILL_MARGIN_MM,
    )


def _check_rail(
    calc: Calc, guide: GuideLoads, unit: WheelUnit, post: ISection, member: beam.Profile
) -> None:
    """The wheel runs on the post's flange, over its web."""
    D, F = mm("wheel.diameter", unit.diameter_mm), guide.forces.design
    stiff_mm = min(
        unit.seat.length_mm - 2 * EDGE_BREAK_MM, post.tw_mm + 2 * (post.r_mm + post.tf_mm)
    )
    b = mm("post.tread_width", stiff_mm)
    check_tread(calc, "post", guide.forces, D=D, b=b)
    t_w, t_f = mm("post.web", post.tw_mm), mm("post.flange", post.tf_mm)
    r = mm("post.root", post.r_mm)
    sigma_z = calc.let("post.web_stress", beam.web_stress, F=F, b=b, t_w=t_w, t_f=t_f, r=r)
    check_yield(calc, "post_web.strength", sigma_z, member.steel)
    check_fatigue(calc, "post_web", sigma_z, guide.fatigue, ROLLED_WEB)


def _check_strength(
    calc: Calc,
    case: Case,
    guide: GuideLoads,
    loads: TowerLoads,
    post: ISection,
    member: beam.Profile,
) -> Value:
    """Check it with a wheel at mid-span, and return its design moment there."""
    F, N, L, E = guide.forces.design, loads.post, case.layout.post_length, member.steel.E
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
    chi_LT = beam.lateral_torsional_reduction(calc, "post", member, M_cr)
    beam.check_member(
        calc, "post", member, N=N, M=M, buckling_length=L, chi_LT=chi_LT, fatigue_load=loads.fatigue
    )
    return M
