"""The ring on the posts' heads, and the joints of the head sheaves' cheeks to it."""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import Calc, Value, given, greatest, rule
from hoistwright.calc.units import Force, Length, Moment, Stress
from hoistwright.catalog.rows import HollowSection, ISection
from hoistwright.checks import axle, beam, sources, weld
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


class Ring(NamedTuple):
    section: HollowSection
    deflection: Value  # under the rated load


class Ears(NamedTuple):
    """The ears by which a head cheek is welded to the ring."""

    width_mm: float
    weld: Seam


class _Actions(NamedTuple):
    M_y: Value
    M_z: Value
    V: Value
    on_pin: Value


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
    loads: TowerLoads,
    post: ISection,
    rocker: Rocker,
    cheek_mm: float,
) -> Ring:
    """Each side is a simple beam between the corners, with the worst of every action on it."""
    catalog, layout, F = case.catalog, case.layout, guide.forces.design
    M_y, M_z, V, on_pin = _actions(calc, case, loads, F)
    deflections: dict[HollowSection, Value] = {}
    allowed = deflection_allowance(calc, case, "ring", RING_SHARE)
    d = mm("rocker_pin.diameter", rocker.pin_mm)

    def verify(calc: Calc, ring: HollowSection) -> None:
        member = beam.profile(catalog, ring)
        steel, L = member.steel, layout.ring_span
        deflections[ring] = delta = calc.let(
            "ring.deflection",
            beam.four_point_deflection,
            F=guide.static,
            a=layout.ring_arm,
            L=L,
            E=steel.E,
            I=member.I,
        )
        calc.check("ring.stiffness", demand=delta, capacity=allowed, source=sources.OWN)
        check_room(calc, "ring.pin_room", needed_mm=rocker.pin_mm + 20, available_mm=_flat_mm(ring))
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
            T=loads.torque,
            W_t=W_t,
            V=V,
        )
        check_yield(calc, "ring.strength", sigma, steel)
        check_fatigue(calc, "ring", sigma, loads.fatigue, WELDED_MEMBER)
        weld.look_ahead(calc, lambda calc: size_welds(calc, ring))

    def size_welds(calc: Calc, ring: HollowSection) -> None:
        ends = post_ends(calc, guide, loads, mm("ring.width", ring.b_mm))
        size_cap_weld(calc, case, ends, post, ring, stoutest_cap_mm(case, post))
        _size_cheek_weld(calc, case, loads, ring, cheek_mm, _wall_force(calc, loads, ring))

    ring = calc.select_named("ring.section", catalog.square_sections, verify)
    return Ring(ring, deflections[ring])


def _actions(calc: Calc, case: Case, loads: TowerLoads, F: Value) -> _Actions:
    """F is a wheel's design force."""
    layout = case.layout
    M_z = calc.let(
        "ring.plan_moment",
        (F + loads.lead) * layout.ring_arm,
        "M_z",
        "Design moment in the ring, in the horizontal plane",
    )
    M_y = calc.let(
        "ring.upright_moment",
        loads.sheave * layout.ring_overhang,
        "M_y",
        "Design moment in the ring, in the vertical plane",
    )
    V = calc.let("ring.shear", greatest(loads.sheave, F), "V", "Design shear force in the ring")
    on_pin = calc.let(
        "ring.pin_force",
        loads.sheave * (layout.ring_width + layout.rocker_gap) / layout.ring_width,
        "R",
        "Design force of a rocker's pin on the ring's near wall",
    )
    return _Actions(M_y, M_z, V, on_pin)


def _flat_mm(ring: HollowSection) -> float:
    return ring.h_mm - 2 * ring.r_outer_mm


def size_ears(
    calc: Calc, case: Case, loads: TowerLoads, ring: HollowSection, cheek_mm: float
) -> Ears:
    """Two cheeks straddle the ring, each by two ears. The side force bears on one cheek alone."""
    F = _wall_force(calc, loads, ring)
    seam = _size_cheek_weld(calc, case, loads, ring, cheek_mm, F)
    return Ears(_size_ear_width(calc, case, loads, ring, cheek_mm, F), seam)


def _wall_force(calc: Calc, loads: TowerLoads, ring: HollowSection) -> Value:
    half = calc.let(
        "head_cheek_weld.wall_force",
        loads.sheave / 2,
        "F_1",
        "Head sheave's design load on each wall of the ring",
    )
    couple = calc.let(
        "head_cheek_weld.couple",
        loads.torque / mm("ring.width", ring.b_mm),
        "F_2",
        "Force on each wall of the ring from its torque",
    )
    return calc.let(
        "head_cheek_weld.force",
        half + couple,
        "V",
        "Design force along the cheeks' welds on the worse wall of the ring",
    )


def _size_cheek_weld(
    calc: Calc, case: Case, loads: TowerLoads, ring: HollowSection, cheek_mm: float, V: Value
) -> Seam:
    """One seam counts for each of the two ears on a wall, which share the force V."""
    thrust = loads.side_force
    M = calc.let(
        "head_cheek_weld.moment",
        thrust * case.layout.head_drop,
        "M",
        "Design moment of the sheave's side force on a cheek's welds",
    )
    return weld.size_seams(
        calc.also("ring-beam-winch-end"),
        case.catalog,
        "head_cheek_weld",
        count=2,
        length=mm("head_cheek_weld.length", _flat_mm(ring)),
        V=V,
        N=thrust,
        M=M,
        fatigue_load=case.fatigue_load(calc, "head_cheek_weld", case.static, case.peak),
        sides="one",
        walls=(face(ring.t_mm), edge(cheek_mm, fillets=1)),
    )


def _size_ear_width(
    calc: Calc, case: Case, loads: TowerLoads, ring: HollowSection, cheek_mm: float, F: Value
) -> float:
    """They are the cheek's narrowest section, and the thrust bends them where their welds begin."""
    thrust = loads.side_force
    seam = mm("head_cheek_weld.length", _flat_mm(ring))
    lever = calc.let(
        "head_ear.lever",
        greatest(case.layout.head_drop - seam / 2, 0),
        "a",
        "Lever of the side force on the ears, from the axle to their welds",
    )
    M = calc.let(
        "head_ear.moment",
        thrust * lever,
        "M",
        "Design moment of the sheave's side force on a cheek's ears",
    )
    t, steel = mm("head_cheek.thickness", cheek_mm), strengths(case.catalog, STRUCTURAL, cheek_mm)
    fatigue = case.fatigue_load(calc, "head_ear", case.static, case.peak)

    def verify(calc: Calc, b: Value) -> None:
        sigma = calc.let("head_ear.stress", ear_stress, F=F, M=M, b=b, t=t)
        check_yield(calc, "head_ear.strength", sigma, steel)
        check_fatigue(calc, "head_ear", sigma, fatigue, WELDED_MEMBER)

    return calc.select_size("head_ear.width", range(30, 301, 10), "mm", verify).shown
