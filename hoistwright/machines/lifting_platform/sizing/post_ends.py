"""The ends of the posts: their welds, and the caps on which the ring crosses them."""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import Calc, Value, greatest
from hoistwright.catalog.rows import HollowSection, ISection
from hoistwright.checks import beam, weld
from hoistwright.checks.parent_metal import edge, face, hollow_end
from hoistwright.checks.statics import mm
from hoistwright.checks.steel import FatigueLoad
from hoistwright.machines.lifting_platform.parts import (
    LEDGE_MM,
    Cap,
    post_cap_width_mm,
)
from hoistwright.machines.lifting_platform.sizing.case import Case
from hoistwright.machines.lifting_platform.sizing.guides import GuideLoads
from hoistwright.machines.lifting_platform.sizing.tower_loads import TowerLoads
from hoistwright.model.joint import Seam


class PostEnds(NamedTuple):
    """What acts on a post's ends. `crossing` passes between the post and one wall of the ring."""

    axial: Value
    shear: Value
    crossing: Value
    fatigue: FatigueLoad


def post_ends(calc: Calc, guide: GuideLoads, loads: TowerLoads, ring_width: Value) -> PostEnds:
    """The post is taken to hold the ring's whole torque."""
    N = calc.let(
        "post_cap.force",
        greatest(loads.chord, loads.sheave),
        "N_c",
        "Design force between a post and the ring",
    )
    F = calc.let(
        "post_cap.wall_force",
        N / 2 + loads.torque / ring_width,
        "F_w",
        "Design force between a post and the worse wall of the ring",
    )
    return PostEnds(loads.post, guide.forces.design, F, loads.fatigue)


def size_post_weld(
    calc: Calc, case: Case, loads: PostEnds, post: ISection, spread_mm: float, plate_mm: float
) -> Seam:
    """Size it for the web, which takes the shear, and a wall of the ring over `spread_mm`."""
    web_mm = post.h_mm - 2 * (post.tf_mm + post.r_mm)
    flanges_mm = 2 * post.b_mm - post.tw_mm - 2 * post.r_mm
    length = mm("post_weld.length", min(spread_mm, web_mm / 2))
    web = mm("post_weld.web", web_mm).called("l_w")
    outline = mm("post_weld.half_outline", web_mm + flanges_mm).called("u")
    at_foot = calc.let(
        "post_weld.foot_force",
        loads.axial * length / outline,
        "N_f",
        "Share of a post's axial force on the checked length of its foot's weld",
    )
    V = calc.let(
        "post_weld.shear_force",
        loads.shear * length / web,
        "V",
        "Share of a wheel's force on the checked length of a post's weld",
    )
    N = calc.let(
        "post_weld.force",
        greatest(at_foot, loads.crossing),
        "N",
        "Design force across a post's weld, at its foot or its head",
    )
    return weld.size_seams(
        calc,
        case.catalog,
        "post_weld",
        count=2,
        length=length,
        V=V,
        N=N,
        fatigue_load=loads.fatigue,
        sides="round",
        walls=(face(plate_mm), edge(post.tw_mm, fillets=2)),
    )


def size_cap_weld(
    calc: Calc, case: Case, loads: PostEnds, post: ISection, ring: HollowSection, cap_mm: float
) -> Seam:
    """Size it for one wall of the ring, as far as the cap spreads the force of the post's web.

    The ring's underside is too soft to help, so the seams across it only share the shear.
    """
    widest_mm = post_cap_width_mm(post)
    length = mm("cap_weld.length", min(_spread_mm(post.tw_mm, cap_mm), widest_mm))
    outline = mm("cap_weld.outline", 2 * (widest_mm + ring.b_mm - 2 * ring.r_outer_mm)).called("u")
    V = calc.let(
        "cap_weld.shear_force",
        loads.shear * length / outline,
        "V",
        "Share of a wheel's force on the checked length of a cap's weld",
    )
    return weld.size_seams(
        calc.also("ring-beam-winch-end", "ring-beam-far-end", "ring-beam-side"),
        case.catalog,
        "cap_weld",
        count=1,
        length=length,
        V=V,
        N=loads.crossing,
        fatigue_load=loads.fatigue,
        sides="round",
        walls=(face(cap_mm), hollow_end(ring.t_mm)),
    )


def _spread_mm(wall_mm: float, cap_mm: float) -> float:
    """A wall's force spreads through the cap at 1 in 2 on each side."""
    return wall_mm + 4 * cap_mm


def stoutest_cap_mm(case: Case, post: ISection) -> float:
    """A thicker cap would spread the force no further."""
    widest_mm = max(post.h_mm / 2, post_cap_width_mm(post))
    return case.catalog.plate_at_least(widest_mm / 4)


def size_cap(
    calc: Calc, case: Case, loads: PostEnds, post: ISection, ring: HollowSection, sill_mm: float
) -> Cap:
    """The weld below it also serves at the post's foot."""

    def size_welds(calc: Calc, t_mm: float) -> tuple[Seam, Seam]:
        posts, spread_mm = calc.about("end-post", "side-post"), _spread_mm(ring.t_mm, t_mm)
        return (
            size_post_weld(posts, case, loads, post, spread_mm, min(t_mm, sill_mm)),
            size_cap_weld(calc, case, loads, post, ring, t_mm),
        )

    def verify(calc: Calc, t: Value) -> None:
        """The cap bends as it spreads the force, or as the ring overhangs the post."""
        width_mm = min(_spread_mm(0, t.shown), post_cap_width_mm(post))
        overhang_mm = LEDGE_MM + ring.b_mm - ring.t_mm / 2 - post.h_mm
        lever = mm("post_cap.lever", max(width_mm / 8, overhang_mm))
        M = calc.let(
            "post_cap.moment", loads.crossing * lever, "M", "Design bending moment in a post's cap"
        )
        strip = beam.flat_profile(case.catalog, "post_cap", t.shown, width_mm)
        beam.check_member(calc, "post_cap", strip, M=M, fatigue_load=loads.fatigue)
        weld.look_ahead(calc, lambda calc: size_welds(calc, t.shown))

    t = calc.select_size("post_cap.thickness", case.catalog.plate_thicknesses(10), "mm", verify)
    return Cap(t.shown, *size_welds(calc, t.shown))
