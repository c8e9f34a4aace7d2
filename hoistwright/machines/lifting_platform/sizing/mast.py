"""The mast: four legs, with struts at both rows of wheels and shear panels between them."""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import Calc, Value, given, greatest, least, rule
from hoistwright.calc.units import Force, Length, Moment
from hoistwright.catalog.rows import HollowSection
from hoistwright.checks import beam, plate, sources, weld, wheel
from hoistwright.checks.beam import NO_FORCE
from hoistwright.checks.parent_metal import edge, face, hollow_end
from hoistwright.checks.statics import check_room, mm
from hoistwright.checks.steel import STRUCTURAL, strengths
from hoistwright.generators.wheel_unit import WheelUnit
from hoistwright.machines.lifting_platform.parts import (
    WHEEL_PLAY_MM,
    Deck,
    Mast,
    Sheaves,
    WeldedPlate,
)
from hoistwright.machines.lifting_platform.sizing.case import Case
from hoistwright.machines.lifting_platform.sizing.deck_joints import (
    LegHead,
    Members,
    cap_length,
    leg_head,
    size_cap,
    size_crossing,
    size_leg_weld,
    stoutest_cap_mm,
)
from hoistwright.machines.lifting_platform.sizing.deck_loads import DeckLoads
from hoistwright.machines.lifting_platform.sizing.guides import GuideLoads
from hoistwright.machines.lifting_platform.sizing.landing import Landing, size_leg_foot
from hoistwright.machines.lifting_platform.sizing.sheaves import SheaveBeamLoads
from hoistwright.machines.lifting_platform.sizing.side_changes import changing_sides
from hoistwright.machines.lifting_platform.sizing.tower import TowerDeflections
from hoistwright.model.joint import Seam

SWAY_RATIO = given("leg.sway_ratio", 300)


@rule("M_s", source=sources.OWN)
def strut_moment(*, M: Moment, F: Force, b: Length) -> Moment:
    """Moment in a strut b wide: half the leg's, and that from racking under a wheel's force F

    The second part covers what a frame analysis finds in stout struts.
    """
    return M / 2 + F * b / 4


class Carried(NamedTuple):
    """What the mast carries, and what it leans and stands on."""

    deck: Deck
    loads: DeckLoads
    sheaves: Sheaves
    sheave_beam: SheaveBeamLoads
    guide: GuideLoads
    wheel: WheelUnit
    tower: TowerDeflections
    landing: Landing


class _Bending(NamedTuple):
    """The moment of the rated load, and the height of mast that it bends."""

    moment: Value
    height: Value


class _Leg(NamedTuple):
    head: LegHead
    strut_moment: Value


def size_mast(calc: Calc, case: Case, carried: Carried) -> Mast:
    loads, struts = carried.loads, calc.about("long-strut", "short-strut")
    head, M_s = _size_leg(calc.about("leg", "long-strut", "short-strut"), case, carried)
    leg = head.members.leg
    cap = size_cap(calc.about("leg-cap", "girder"), case, loads, head)
    panel = _size_panels(calc.about("long-panel", "short-panel"), case, carried.guide, leg)
    pads = calc.about("wheel-pad")
    pad_mm = _size_pads(pads, case, carried, leg)
    return Mast(
        leg=leg,
        panel_mm=panel.thickness_mm,
        panel_weld=panel.weld,
        leg_weld=cap.weld_below,
        strut_weld=_size_strut_weld(struts, case, carried, leg, M_s),
        cap_mm=cap.thickness_mm,
        cap_length_mm=cap_length(leg, cap.thickness_mm).shown,
        cap_weld=cap.weld_above,
        stringer_weld=size_crossing(calc.about("stringer", "girder"), case, loads, head),
        beam_weld=_size_beam_weld(calc.about("sheave-beam"), case, carried, leg),
        pad_mm=pad_mm,
        pad_weld=_size_pad_weld(pads, case, carried, leg, pad_mm),
        foot_mm=size_leg_foot(calc.about("leg-foot"), case, leg, carried.landing),
    )


def _size_leg(calc: Calc, case: Case, carried: Carried) -> _Leg:
    """Above the upper wheels a leg is a cantilever, which the deck also bends as it sags."""
    catalog, layout = case.catalog, case.layout
    N, push, fatigue = carried.loads.leg.N, carried.loads.leg.push, carried.loads.fatigue
    h = layout.mast_free
    L_cr = calc.let("leg.buckling_length", 2 * h, "L_cr", "Buckling length of a leg")
    bay = max(layout.mast_length, layout.mast_width)
    half = calc.let(
        "lower_leg.force", N / 2, "N_l", "Design axial force in a leg between the rows of wheels"
    )

    pad_mm = catalog.tapped_plate(carried.wheel.screw)
    bent = _mast_bending(calc, case)
    tried: dict[HollowSection, _Leg] = {}

    def verify(calc: Calc, leg: HollowSection) -> None:
        check_room(calc, "leg.fork_room", needed_mm=carried.wheel.fork_mm, available_mm=leg.b_mm)
        member = beam.profile(catalog, leg)
        rotation = _check_tilt(calc, case, carried.tower, member, bent)
        _check_sway(calc, member, push=push, h=h, theta=rotation)
        head = leg_head(
            calc, case, carried.loads, Members(carried.deck.stringer, carried.deck.girder, leg)
        )
        M, F = head.moment, carried.guide.forces.design
        beam.check_member(calc, "leg", member, N=N, M=M, buckling_length=L_cr, fatigue_load=fatigue)
        # Between the wheels, a leg clamps a sheave beam, and the panels take half of its force.
        beam.check_member(calc, "lower_leg", member, N=half, M=carried.sheave_beam.moment)
        b = mm("leg.width", leg.b_mm)
        M_s = calc.let("strut.moment", strut_moment, M=M, F=F, b=b)
        tried[leg] = _Leg(head, M_s)
        beam.check_member(calc, "strut", member, N=F, M=M_s, buckling_length=bay)
        weld.look_ahead(
            calc,
            lambda calc: size_leg_weld(calc, case, carried.loads, head, stoutest_cap_mm(case, leg)),
            lambda calc: _size_strut_weld(calc, case, carried, leg, M_s),
            lambda calc: _size_beam_weld(calc, case, carried, leg),
            lambda calc: _size_pad_weld(calc, case, carried, leg, pad_mm),
        )

    sections = [section for section in catalog.square_sections if section.b_mm <= 260]
    return tried[calc.select_named("leg.section", sections, verify)]


def _check_sway(calc: Calc, leg: beam.Profile, *, push: Value, h: Value, theta: Value) -> None:
    """A leg stands h above the upper wheels, on a mast that the load bends through theta."""
    pushed = calc.let(
        "leg.push_deflection", beam.cantilever_deflection, F=push, L=h, E=leg.steel.E, I=leg.I
    )
    sway = calc.let(
        "leg.deflection",
        pushed + theta * h / 2,
        "δ_h",
        "Sway of a leg's head: from the push, and as the whole mast bends",
        source=sources.ELASTICITY,
    )
    beam.check_deflection(calc, "leg", sway, of=h, over=SWAY_RATIO)


def _size_strut_weld(
    calc: Calc, case: Case, carried: Carried, leg: HollowSection, M: Value
) -> Seam:
    """The panel beside a strut takes the wheel's force, which leaves the strut its moment."""
    b = mm("leg.width", leg.b_mm)
    N = calc.let(
        "strut_weld.force",
        carried.guide.forces.design / 2,
        "N",
        "Design axial force on a strut's weld",
    )
    return weld.size_frame_weld(
        calc,
        case.catalog,
        "strut_weld",
        h=b,
        b=b,
        N=N,
        V=NO_FORCE,
        M_x=M,
        fatigue_load=carried.loads.fatigue,
        walls=(face(leg.t_mm), hollow_end(leg.t_mm)),
    )


def _size_pads(calc: Calc, case: Case, carried: Carried, leg: HollowSection) -> float:
    """A pad bridges from the fork's cheeks to the leg's walls, so that no thin face is bent."""
    unit = carried.wheel
    lever = mm("wheel_pad.lever", abs(leg.b_mm - leg.t_mm - unit.gap_mm - unit.cheek_mm) / 2)
    M = calc.let(
        "wheel_pad.moment",
        carried.guide.on_cheek.design * lever,
        "M",
        "Design bending moment in a wheel's pad",
    )

    def verify(calc: Calc, t: Value) -> None:
        least_mm = case.catalog.tapped_plate(unit.screw)
        check_room(calc, "wheel_pad.thread", needed_mm=least_mm, available_mm=t.shown)
        net_mm = unit.foot_length_mm - 2 * unit.screw.d_mm  # both tapped holes lie in its middle
        strip = beam.flat_profile(case.catalog, "wheel_pad", t.shown, net_mm)
        beam.check_member(calc, "wheel_pad", strip, M=M, fatigue_load=carried.guide.fatigue)

    return calc.select_size(
        "wheel_pad.thickness", case.catalog.plate_thicknesses(10), "mm", verify
    ).shown


def _size_pad_weld(
    calc: Calc, case: Case, carried: Carried, leg: HollowSection, pad_mm: float
) -> Seam:
    """An end stop levers the pad off its leg. In service, the wheel only presses it on."""
    t = mm("wheel_pad.thickness", pad_mm)
    lever = calc.let(
        "pad_weld.lever",
        case.layout.wheel_axis + t,
        "a",
        "Lever of a wheel's axis on its pad's welds",
    )
    M = calc.let(
        "pad_weld.moment", carried.guide.stop * lever, "M", "Moment on a pad's welds at an end stop"
    )
    return weld.size_seams(
        calc.also("leg"),
        case.catalog,
        "pad_weld",
        count=2,
        length=mm("pad_weld.length", carried.wheel.foot_length_mm),
        V=carried.guide.stop,
        M=M,
        fatigue_load=None,
        sides="round",
        walls=(face(leg.t_mm), edge(pad_mm, fillets=1)),
    )


def _mast_bending(calc: Calc, case: Case) -> _Bending:
    layout, s = case.layout, case.row_spacing
    M = calc.let(
        "mast.moment",
        case.payload * greatest(case.offset_x, case.offset_y),
        "M",
        "Moment of the rated load on the mast",
    )
    height = calc.let(
        "mast.height", layout.mast_free + s, "h", "Height of the mast above its lower wheels"
    )
    return _Bending(M, height)


def _check_tilt(
    calc: Calc, case: Case, tower: TowerDeflections, leg: beam.Profile, bent: _Bending
) -> Value:
    """Check the deck's tilt, and return the part of it by which the mast itself bends."""
    layout, s = case.layout, case.row_spacing
    bay = min(layout.mast_length, layout.mast_width)
    rotation = calc.let(
        "mast.rotation",
        wheel.chord_rotation,
        M=bent.moment,
        L=bent.height,
        b=bay,
        E=leg.steel.E,
        A=leg.A,
    )
    tilt = calc.let(
        "guide.tilt",
        wheel.guide_tilt,
        play=mm("wheel.play", WHEEL_PLAY_MM),
        d_post=tower.post,
        d_ring=tower.ring,
        s=s,
        theta_1=tower.sway,
        theta_2=rotation,
    )
    calc.check(
        "guide.tilt", demand=tilt, capacity=calc.factors["guide.tilt_allowed"], source=sources.OWN
    )
    return rotation


def _size_beam_weld(calc: Calc, case: Case, carried: Carried, leg: HollowSection) -> Seam:
    """The legs clamp a sheave beam, so its overhang twists the weld round each lap."""
    sheaves, F = carried.sheaves, carried.sheave_beam.force
    return weld.size_lap_weld(
        calc.also("leg"),
        case.catalog,
        "sheave_beam_weld",
        h=mm("sheave_beam.depth", sheaves.beam_depth_mm),
        b=mm("leg.flat_width", leg.b_mm - 2 * leg.r_outer_mm),
        V=F,
        T=carried.sheave_beam.moment,
        fatigue_load=case.fatigue_load(calc, "sheave_beam_weld", case.static, F),
        walls=(face(leg.t_mm), edge(sheaves.beam_mm, fillets=1)),
    )


def _size_panels(calc: Calc, case: Case, guide: GuideLoads, leg: HollowSection) -> WeldedPlate:
    """The narrower panel's stress is set against the wider one's buckling."""
    catalog, layout, F = case.catalog, case.layout, guide.forces.design
    b, narrowest = mm("leg.width", leg.b_mm), mm("panel.width_min", 10).called("b_min")
    narrow, wide = sorted((layout.mast_length, layout.mast_width))
    width = calc.let(
        "panel.width", greatest(narrow - b, narrowest), "b_p", "Width of the narrower shear panel"
    )
    shorter = calc.let(
        "panel.shorter_side",
        greatest(least(wide, case.row_spacing) - b, narrowest),
        "b_s",
        "Shorter side of the wider shear panel",
    )
    fatigue = changing_sides(calc, case, "panel", guide.fatigue)

    def size_weld(calc: Calc, t: Value) -> Seam:
        return weld.size_seams(
            calc.also("leg"),
            catalog,
            "panel_weld",
            count=1,
            length=width,
            V=F,
            fatigue_load=fatigue,
            sides="round",
            walls=(face(leg.t_mm), edge(t.shown, fillets=1)),
        )

    def verify(calc: Calc, t: Value) -> None:
        steel = strengths(catalog, STRUCTURAL, t.shown)
        tau = calc.let(
            "panel.stress", F / (width * t), "τ", "Design shear stress in the narrower panel"
        )
        tau_Rd = calc.let(
            "panel.stress_allowed",
            plate.panel_shear_strength,
            f_y=steel.f_y,
            E=steel.E,
            t=t,
            b=shorter,
        )
        calc.check("panel.shear", demand=tau, capacity=tau_Rd, source=sources.ELASTICITY)
        weld.look_ahead(calc, lambda calc: size_weld(calc, t))

    t = calc.select_size("panel.thickness", catalog.plate_thicknesses(), "mm", verify)
    return WeldedPlate(t.shown, size_weld(calc, t))
