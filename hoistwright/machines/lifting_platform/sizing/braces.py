"""The diagonals that brace each side of the tower."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from hoistwright.calc import Calc, Value, given
from hoistwright.catalog.rows import HollowSection, ISection
from hoistwright.checks import beam, sources, weld, wheel
from hoistwright.checks.parent_metal import edge, face
from hoistwright.checks.statics import mm
from hoistwright.checks.steel import FatigueLoad
from hoistwright.machines.lifting_platform.sizing.case import Case
from hoistwright.machines.lifting_platform.sizing.side_changes import changing_sides
from hoistwright.machines.lifting_platform.sizing.tower_loads import (
    BRACE_SHARE,
    Bay,
    TowerLoads,
)
from hoistwright.model.joint import Seam


class Braces(NamedTuple):
    section: HollowSection
    weld: Seam
    sway: Value  # of the worse bay, under the rated load


class _Lap(NamedTuple):
    """A brace's design force, and the length over which it laps on a post."""

    force: Value
    length: Value


def size_braces(
    calc: Calc, case: Case, loads: TowerLoads, post: ISection, sections: Sequence[HollowSection]
) -> Braces:
    """Each side has one diagonal, which laps on the posts and so lies half its depth off centre."""
    catalog, layout = case.catalog, case.layout
    H = layout.post_length
    lengths = (layout.side_brace_length, layout.end_brace_length)
    laps = [_lap(calc, bay, l, post) for bay, l in zip(loads.bays, lengths, strict=True)]
    N = max(_member_force(calc, bay, layout.brace_length) for bay in loads.bays)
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
    sways: dict[HollowSection, Value] = {}
    worse = max((bay.fatigue for bay in loads.bays), key=lambda fatigue: fatigue.share)
    fatigue = changing_sides(calc, case, "brace", worse)

    def verify(calc: Calc, brace: HollowSection) -> None:
        member = beam.profile(catalog, brace)
        sways[brace] = sway = max(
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
            calc,
            "brace",
            member,
            N=N,
            M=M,
            buckling_length=layout.brace_length,
            fatigue_load=fatigue,
        )
        weld.look_ahead(calc, lambda calc: _size_weld(calc, case, laps, fatigue, post, brace))

    brace = calc.select_named("brace.section", sections, verify)
    return Braces(brace, _size_weld(calc, case, laps, fatigue, post, brace), sways[brace])


def _member_force(calc: Calc, bay: Bay, longer: Value) -> Value:
    """One section serves in both bays, and is checked at the longer brace's length."""
    title = f"Design force in the {bay.title}'s brace, at the longer brace's length"
    return calc.let(f"{bay.name}.brace_force", bay.shear * longer / bay.width, "N_b", title)


def _lap(calc: Calc, bay: Bay, length: Value, post: ISection) -> _Lap:
    """An edge of the brace crosses half a flange, slantwise."""
    N = calc.let(
        f"{bay.name}.lap_force",
        bay.shear * length / bay.width,
        "N_w",
        f"Design force on the welds of a brace, in the {bay.title}",
    )
    b = mm("post.flange_width", post.b_mm)
    l = calc.let(
        f"{bay.name}.brace_lap",
        b * length / (2 * bay.width),
        "l_w",
        f"Lap of a brace on a post, in the {bay.title}",
    )
    return _Lap(N, l)


def _size_weld(
    calc: Calc,
    case: Case,
    laps: Sequence[_Lap],
    fatigue: FatigueLoad,
    post: ISection,
    brace: HollowSection,
) -> Seam:
    """One lap may be bent harder and the other sheared harder, so the weld gets both stresses."""
    bent = max(laps, key=lambda lap: lap.force / lap.length**2)
    sheared = max(laps, key=lambda lap: lap.force / lap.length)
    V, length = bent
    e = mm("brace.half_depth", brace.h_mm / 2).called("e")
    M = calc.let(
        "brace_weld.moment", V * e, "M", "Design moment on a brace's welds, as it lies off centre"
    )
    if sheared is not bent:
        V = calc.let(
            "brace_weld.force",
            sheared.force * length / sheared.length.called("l_2"),
            "V",
            "Force that gives this lap the shear stress of the other bay's",
        )
    return weld.size_seams(
        calc,
        case.catalog,
        "brace_weld",
        count=2,
        length=length,
        V=V,
        M=M,
        fatigue_load=fatigue,
        walls=(face(post.tf_mm), edge(brace.t_mm, fillets=1)),
    )
