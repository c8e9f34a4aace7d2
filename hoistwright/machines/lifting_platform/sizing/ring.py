"""The ring on the posts' heads, and the joints of the head sheaves' cheeks to it."""

from __future__ import annotations

from hoistwright.calc import Calc, Value, given, rule
from hoistwright.calc.units import Force, Length, Moment, Stress
from hoistwright.catalog.rows import HollowSection, ISection
from hoistwright.checks import axle, beam, sources, statics, weld
from hoistwright.checks.parent_metal import edge, face
from hoistwright.checks.statics import check_room, mm, number
from hoistwright.checks.steel import (
    STRUCTURAL,
    WELDED_MEMBER,
    check_fatigue,
    check_yield,
    strengths,
)
from hoistwright.machines.lifting_platform.parts import Rocker
from hoistwright.machines.lifting_platform.sizing.case import Case
from hoistwright.machines.lifting_platform.sizing.guides import GuideLoads
from hoistwright.machines.lifting_platform.sizing.post_ends import (
    post_ends,
    size_cap_weld,
    stoutest_cap_mm,
)
from hoistwright.machines.lifting_platform.sizing.tower_loads import (
    RING_SHARE,
    TowerLoads,
    deflection_allowance,
)
from hoistwright.model.joint import Seam


@rule("σ", source=sources.ELASTICITY)
def ear_stress(*, F: Force, M: Moment, b: Length, t: Length) -> Stress:
    """Stress in two ears b wide that share a sideways moment, and a pull F on their edges

    Each takes half of the pull, which counts twice because it is off centre.
    """
    return F / (b * t) + 3 * M / (b * t**2)


def size_ring(
    calc: Calc,
    case: Case,
    guide: GuideLoads,
    on: TowerLoads,
    post: ISection,
    rocker: Rocker,
    cheek_mm: float,
) -> HollowSection:
    """Each side is a simple beam between the corners, with the worst of every action on it."""
    catalog, at, F = case.catalog, case.at, guide.forces.design
    M_z = calc.let(
        "ring.plan_moment",
        statics.summed_moment,
        F_1=F,
        a_1=at.ring_arm,
        F_2=on.lead,
        a_2=at.ring_arm,
    )
    M_y = calc.let("ring.upright_moment", statics.moment, F=on.sheave, a=at.ring_overhang)
    V = calc.let("ring.shear", statics.greater_force, F_1=on.sheave, F_2=F)
    on_pin = calc.let(
        "ring.pin_force", statics.overhung_reaction, F=on.sheave, L=at.ring_width, a=at.rocker_gap
    )
    allowed, d = (
        deflection_allowance(calc, case, "ring", RING_SHARE),
        mm("rocker_pin.diameter", rocker.pin_mm),
    )

    def verify(calc: Calc, ring: HollowSection) -> None:
        member = beam.profile(catalog, ring)
        steel, L = member.steel, at.ring_span
        delta = calc.let(
            "ring.deflection",
            beam.four_point_deflection,
            F=guide.static,
            a=at.ring_arm,
            L=L,
            E=steel.E,
            I=member.I,
        )
        calc.check("ring.stiffness", demand=delta, capacity=allowed, source=sources.OWN)
        flat_mm = ring.h_mm - 2 * ring.r_outer_mm
        check_room(calc, "ring.pin_room", needed_mm=rocker.pin_mm + 20, available_mm=flat_mm)
        t = mm("ring.wall", ring.t_mm)
        p = calc.let("ring.pin_pressure", axle.seat_pressure, F=on_pin, n=number(1), d=d, t=t)
        check_yield(calc, "ring.pin_crushing", p, steel)
        W_t = given("ring.torsion_modulus", ring.wt_cm3, "cm**3")
        sigma = calc.let(
            "ring.stress",
            beam.box_stress,
            N=F,
            A=member.A,
            M_y=M_y,
            M_z=M_z,
            W=member.W,
            T=on.torque,
            W_t=W_t,
            V=V,
        )
        check_yield(calc, "ring.strength", sigma, steel)
        check_fatigue(calc, "ring", sigma, on.repeats, WELDED_MEMBER)
        weld.look_ahead(calc, lambda calc: size_welds(calc, ring))

    def size_welds(calc: Calc, ring: HollowSection) -> None:
        ends = post_ends(calc, guide, on, mm("ring.width", ring.b_mm))
        size_cap_weld(calc, case, ends, post, ring, stoutest_cap_mm(case, post))
        size_cheek_weld(calc, case, on, ring, cheek_mm)

    return calc.select_named("ring.section", catalog.square_sections, verify)


def size_cheek_weld(
    calc: Calc, case: Case, on: TowerLoads, ring: HollowSection, cheek_mm: float
) -> Seam:
    """Two cheeks straddle the ring, each by two ears; one seam counts for each ear.

    The sheave's thrust bears on one cheek alone.
    """
    half = calc.let("head_cheek_weld.wall_force", statics.shared_force, F=on.sheave, n=number(2))
    couple = calc.let(
        "head_cheek_weld.couple", statics.couple_force, M=on.torque, a=mm("ring.width", ring.b_mm)
    )
    thrust = calc.value("sheave.side_force")
    return weld.size_seams(
        calc.also("ring-beam-winch-end"),
        case.catalog,
        "head_cheek_weld",
        count=2,
        length=mm("head_cheek_weld.length", ring.h_mm - 2 * ring.r_outer_mm),
        V=calc.let("head_cheek_weld.force", statics.summed_force, F_1=half, F_2=couple),
        N=thrust,
        M=calc.let("head_cheek_weld.moment", statics.moment, F=thrust, a=case.at.head_drop),
        repeats=case.repeats(calc, "head_cheek_weld", case.static, case.peak),
        sides="one",
        walls=(face(ring.t_mm), edge(cheek_mm, fillets=1)),
    )


def size_ears(calc: Calc, case: Case, ring: HollowSection, cheek_mm: float) -> float:
    """They are the cheek's narrowest section, and the thrust bends them where their welds begin."""
    F, thrust = calc.value("head_cheek_weld.force"), calc.value("sheave.side_force")
    seam_mm = ring.h_mm - 2 * ring.r_outer_mm
    lever = mm("head_ear.lever", max(case.at.head_drop.shown - seam_mm / 2, 0))
    M = calc.let("head_ear.moment", statics.moment, F=thrust, a=lever)
    t, steel = mm("head_cheek.thickness", cheek_mm), strengths(case.catalog, STRUCTURAL, cheek_mm)
    repeats = case.repeats(calc, "head_ear", case.static, case.peak)

    def verify(calc: Calc, b: Value) -> None:
        sigma = calc.let("head_ear.stress", ear_stress, F=F, M=M, b=b, t=t)
        check_yield(calc, "head_ear.strength", sigma, steel)
        check_fatigue(calc, "head_ear", sigma, repeats, WELDED_MEMBER)

    return calc.select_size("head_ear.width", range(30, 301, 10), "mm", verify).shown
