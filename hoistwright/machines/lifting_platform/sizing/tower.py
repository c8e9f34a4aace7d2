"""The tower: eight guide posts, tied by a ring at the top and braced on each side."""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import Calc, Value, rule
from hoistwright.calc.units import Length, Moment, SecondMoment
from hoistwright.catalog.rows import Fastener, HollowSection
from hoistwright.checks import beam, bolt, sources
from hoistwright.checks.statics import check_room, mm
from hoistwright.generators.wheel_unit import WheelUnit
from hoistwright.machines.lifting_platform.parts import (
    Footing,
    Rocker,
    Tower,
)
from hoistwright.machines.lifting_platform.sizing.braces import size_braces
from hoistwright.machines.lifting_platform.sizing.case import Case
from hoistwright.machines.lifting_platform.sizing.guides import GuideLoads
from hoistwright.machines.lifting_platform.sizing.post_ends import (
    post_ends,
    size_cap,
)
from hoistwright.machines.lifting_platform.sizing.posts import Post, size_posts
from hoistwright.machines.lifting_platform.sizing.ring import size_ears, size_ring
from hoistwright.machines.lifting_platform.sizing.tower_loads import (
    TowerLoads,
)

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
    stop_bolt = _size_stop_bolts(calc.about("end-stop"), case, guide)
    post = size_posts(
        calc.about("end-post", "side-post"), case, guide, loads, unit, stop_bolt, footing
    )
    braces = size_braces(
        calc.about("end-brace", "side-brace"),
        case,
        loads,
        post.section,
        case.catalog.square_sections,
    )
    rings = calc.about("ring-beam-winch-end", "ring-beam-far-end", "ring-beam-side")
    ring = size_ring(rings, case, guide, loads, post.section, rocker, cheek_mm)
    ears = size_ears(calc.about("head-cheek"), case, loads, ring.section, cheek_mm)
    ends = post_ends(calc, guide, loads, mm("ring.width", ring.section.b_mm))
    cap = size_cap(calc.about("post-cap"), case, ends, post.section, ring.section, footing.sill_mm)
    ties = calc.about("long-tie", "middle-tie", "short-tie")
    tower = Tower(
        stop_bolt=stop_bolt,
        post=post.section,
        brace=braces.section,
        ring=ring.section,
        tie=_size_ties(ties, case, guide, loads, post),
        post_weld=cap.weld_below,
        brace_weld=braces.weld,
        cheek_weld=ears.weld,
        cap_weld=cap.weld_above,
        ear_mm=ears.width_mm,
        cap_mm=cap.thickness_mm,
    )
    return tower, TowerDeflections(post.deflection, ring.deflection, braces.sway)


def _size_ties(
    calc: Calc, case: Case, guide: GuideLoads, loads: TowerLoads, post: Post
) -> HollowSection:
    catalog = case.catalog

    def verify(calc: Calc, tie: HollowSection) -> None:
        F, member = guide.forces.design, beam.profile(catalog, tie)
        M = calc.let(
            "tie.moment",
            tie_moment,
            M=post.moment,
            H=case.layout.post_length,
            I_p=beam.profile(catalog, post.section).I,
            I=member.I,
            B=min(case.layout.mast_length, case.layout.mast_width),
            a=case.layout.ring_arm,
        )
        beam.check_member(calc, "tie", member, N=F, M=M, fatigue_load=loads.fatigue)
        beam.check_chord_face(
            calc, catalog, "tie.crossing", tie, force=F, across_mm=tie.b_mm, along_mm=tie.b_mm
        )

    return calc.select_named("tie.section", catalog.square_sections, verify)


def _size_stop_bolts(calc: Calc, case: Case, guide: GuideLoads) -> Fastener:
    """Each stop is a block on four bolts, which the wheel levers off its post."""
    layout, F = case.layout, guide.stop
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
