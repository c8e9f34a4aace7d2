"""The tower: eight guide posts, tied by a ring at the top and braced on each side."""

from __future__ import annotations

from math import hypot, sqrt
from typing import NamedTuple

from hoistwright.calc import Calc, Value, given, rule
from hoistwright.calc.units import Force, Length, Moment, Ratio, SecondMoment, Slope
from hoistwright.catalog.rows import Fastener, HollowSection, ISection
from hoistwright.checks import axle, beam, bolt, sources, statics, weld, wheel
from hoistwright.checks.beam import NO_FORCE
from hoistwright.checks.statics import check_room, mm, number
from hoistwright.checks.steel import ROLLED_WEB, WELDED_MEMBER, Repeats, check_fatigue, check_yield
from hoistwright.checks.wheel import EDGE_BREAK_MM
from hoistwright.generators.wheel_unit import WheelUnit
from hoistwright.machines.lifting_platform.parts import Rocker, Tower
from hoistwright.machines.lifting_platform.sizing.case import Case
from hoistwright.machines.lifting_platform.sizing.guides import GuideLoads, check_tread
from hoistwright.model.joint import Seam

DRILL_DEPTHS = 8  # diameters, beyond which a drill wanders
# Shares of the tilt allowed, which let each member be chosen on its own.
POST_SHARE, RING_SHARE, BRACE_SHARE = 0.3, 0.17, 0.12


class TowerLoads(NamedTuple):
    """Design forces at the foot of one side, and what yields there under the rated load.

    Each lift raises the foot with `uplift_in_service`.
    """

    uplift: Value
    uplift_in_service: Value
    shear: Value
    post_deflection: Value
    ring_deflection: Value
    sway: Value


class _Bay(NamedTuple):
    """One braced side. The end bays resist tipping along y, and the side bays along x."""

    name: str
    width: Value
    shear: Value
    static_shear: Value
    chord: Value  # design force in its posts
    repeats: Repeats


class _Actions(NamedTuple):
    bays: tuple[_Bay, _Bay]
    chord: Value  # in the worse bay
    sheave: Value
    lead: Value  # level pull of the rope from the drum
    repeats: Repeats


@rule("V", source=sources.STATICS)
def side_shear(*, M: Moment, H: Length, F: Force) -> Force:
    """Shear in one of two braced sides, with the level pull F of a rope on that side"""
    return M / (2 * H) + F


@rule("δ_al", source=sources.OWN)
def tilt_allowance(*, k: Ratio, theta: Slope, s: Length) -> Length:
    """Deflection behind one row of wheels that uses the share k of the tilt allowed"""
    return k * theta * s / 2


@rule("θ_al", source=sources.OWN)
def sway_allowance(*, k: Ratio, theta: Slope) -> Slope:
    """Sway that uses the share k of the tilt allowed"""
    return k * theta


@rule("M_t", source=sources.ELASTICITY)
def tie_moment(
    *, M: Moment, H: Length, I_p: SecondMoment, I: SecondMoment, B: Length, a: Length
) -> Moment:
    """Moment in a tie B + 2a long, whose ends turn with the hinged feet of posts bent by M"""
    return 2 * I / (B + 2 * a) * M * H / (3 * I_p)


def size_tower(
    calc: Calc, case: Case, guide: GuideLoads, unit: WheelUnit, rocker: Rocker, cheek_mm: float
) -> tuple[Tower, TowerLoads]:
    catalog = case.catalog
    on = _actions(calc, case, guide)
    stop_bolt = _size_stop_bolts(calc.about("end-stop"), case, guide)
    posts = calc.about("end-post", "side-post")
    N = calc.let("post.axial_force", statics.summed_force, F_1=on.chord, F_2=on.sheave)
    post, d_post = _size_post(posts, case, guide, on, N, unit, stop_bolt)
    post_weld = weld.size_seams(
        posts,
        catalog,
        "post_weld",
        count=2,
        length=mm("post_weld.length", post.b_mm + (post.h_mm - 2 * post.tf_mm - 2 * post.r_mm) / 2),
        V=guide.forces.design,
        N=on.chord,
        repeats=on.repeats,
        sides="round",
    )
    brace, brace_weld, sway = _size_braces(calc.about("end-brace", "side-brace"), case, on, post)
    rings = calc.about("ring-beam-winch-end", "ring-beam-far-end", "ring-beam-side")
    ring, d_ring, torque = _size_ring(rings, case, guide, on, rocker)
    ear_mm, cheek_weld = _size_cheek_joint(
        calc.about("head-cheek"), case, on, ring, torque, cheek_mm
    )
    cap_weld = _size_cap_weld(calc.about("post-cap"), case, guide, on, ring, post, torque)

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
        beam.check_member(calc, "tie", member, N=F, M=M, repeats=on.repeats)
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
    )
    lifting = max(
        calc.let(f"{b.name}.chord_in_service", statics.scaled_force, k=b.repeats.share, F=b.chord)
        for b in on.bays
    )
    shear = max(bay.shear for bay in on.bays)
    return tower, TowerLoads(on.chord, lifting, shear, d_post, d_ring, sway)


def _actions(calc: Calc, case: Case, guide: GuideLoads) -> _Actions:
    at, k, H = case.at, calc.factors["load.side_share"], case.at.post_length
    sheave = calc.let("tower.sheave_force", statics.scaled_force, k=number(2), F=case.peak)
    run, length = at.lead_run, at.lead_length
    lead = calc.let("tower.lead_pull", statics.levered_force, F=case.peak, a=run, b=length)
    static_lead = calc.let(
        "tower.static_lead_pull", statics.levered_force, F=case.static, a=run, b=length
    )

    def bay(
        name: str, width: Value, offset: Value, lift: Value, pulls: tuple[Value, Value]
    ) -> _Bay:
        """`lift` is one rope's, when it acts alone; `pulls` are a lead's, static and design."""
        e = calc.let(f"{name}.offset", wheel.offset_with_push, e=offset, k=k, h=at.top_height)
        M = calc.let(f"{name}.moment", statics.moment, F=case.payload, a=e)
        G_d, y = guide.design_payload, at.rope_offset
        M_d = calc.let(
            f"{name}.design_moment", statics.summed_moment, F_1=G_d, a_1=e, F_2=lift, a_2=y
        )
        V = calc.let(f"{name}.shear", side_shear, M=M, H=H, F=pulls[0])
        V_d = calc.let(f"{name}.design_shear", side_shear, M=M_d, H=H, F=pulls[1])
        chord = calc.let(f"{name}.chord_force", statics.levered_force, F=V_d, a=H, b=width)
        return _Bay(name, width, V_d, V, chord, case.repeats(calc, name, V, V_d))

    bays = (
        bay("side_bay", at.mast_length, case.offset_x, NO_FORCE, (static_lead, lead)),
        bay("end_bay", at.mast_width, case.offset_y, sheave, (NO_FORCE, NO_FORCE)),
    )
    shares = (
        guide.repeats,
        case.repeats(calc, "head_sheave", case.static, case.peak),
        *(b.repeats for b in bays),
    )
    chord = max(b.chord for b in bays)
    return _Actions(bays, chord, sheave, lead, max(shares, key=lambda repeats: repeats.share))


def _allowance(calc: Calc, case: Case, id: str, share: float) -> Value:
    k, theta = given(f"{id}.tilt_share", share), calc.factors["guide.tilt_allowed"]
    return calc.let(
        f"{id}.deflection_allowed", tilt_allowance, k=k, theta=theta, s=case.row_spacing
    )


def _size_stop_bolts(calc: Calc, case: Case, guide: GuideLoads) -> Fastener:
    """Each stop is a block on four bolts, which the wheel levers off its post."""
    at, F = case.at, guide.stop
    pull = calc.let("end_stop.pull", statics.levered_force, F=F, a=at.stop_lever, b=at.stop_pitch)
    tension = calc.let("stop_bolt.tension", statics.shared_force, F=pull, n=number(2))
    shear = calc.let("stop_bolt.shear", statics.shared_force, F=F, n=number(4))

    def verify(calc: Calc, size: Fastener) -> None:
        deepest_mm = DRILL_DEPTHS * size.hole_medium_mm
        check_room(
            calc, "stop_bolt.drilling", needed_mm=at.stop_lever.shown, available_mm=deepest_mm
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
    on: _Actions,
    N: Value,
    unit: WheelUnit,
    stop_bolt: Fastener,
) -> tuple[ISection, Value]:
    """A simple beam from sill to ring. The wheel runs on its flange, over the web."""
    catalog, L, F = case.catalog, case.at.post_length, guide.forces.design
    allowed, D = _allowance(calc, case, "post", POST_SHARE), mm("wheel.diameter", unit.diameter_mm)

    def verify(calc: Calc, post: ISection) -> None:
        member = beam.profile(catalog, post)
        E = member.steel.E
        delta = calc.let(
            "post.deflection", beam.mid_span_deflection, F=guide.static, L=L, E=E, I=member.I
        )
        calc.check("post.stiffness", demand=delta, capacity=allowed, source=sources.OWN)
        needed_mm = post.tw_mm + 2 * post.r_mm + 2 * stop_bolt.washer_outer_d_mm + 2
        check_room(calc, "post.bolt_room", needed_mm=needed_mm, available_mm=post.b_mm)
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
        check_fatigue(calc, "post_web", sigma_z, guide.repeats, ROLLED_WEB)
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
            calc, "post", member, N=N, M=M, buckling_length=L, chi_LT=chi_LT, repeats=on.repeats
        )

    post = calc.select_named("post.section", catalog.beams, verify)
    return post, calc.value("post.deflection")


def _size_braces(
    calc: Calc, case: Case, on: _Actions, post: ISection
) -> tuple[HollowSection, Seam, Value]:
    """One diagonal on each side, lapped on the posts, and so half its depth off centre."""
    catalog, at = case.catalog, case.at
    H, length = at.post_length, at.brace_length
    forces = [
        calc.let(
            f"{bay.name}.brace_force", statics.levered_force, F=bay.shear, a=length, b=bay.width
        )
        for bay in on.bays
    ]
    N = max(forces)
    k, theta = given("brace.tilt_share", BRACE_SHARE), calc.factors["guide.tilt_allowed"]
    allowed = calc.let("brace.sway_allowed", sway_allowance, k=k, theta=theta)
    chord = beam.profile(catalog, post)
    sways: dict[str, Value] = {}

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
            for bay in on.bays
        )
        calc.check("brace.stiffness", demand=sway, capacity=allowed, source=sources.OWN)
        M = calc.let("brace.moment", statics.moment, F=N, a=mm("brace.half_depth", brace.h_mm / 2))
        beam.check_member(
            calc, "brace", member, N=N, M=M, buckling_length=at.brace_length, repeats=on.repeats
        )

    brace = calc.select_named("brace.section", catalog.square_sections, verify)
    # An edge crosses half a flange, slantwise. The wider bay has less force but a shorter lap.
    laps = [mm("brace_weld.length", post.b_mm / 2 * length / bay.width) for bay in on.bays]
    V, lap = max(
        zip(forces, laps, strict=True),
        key=lambda pair: pair[0] / pair[1] * hypot(3 * brace.h_mm / pair[1].shown, sqrt(3)),
    )
    M = calc.let("brace_weld.moment", statics.moment, F=V, a=mm("brace.half_depth", brace.h_mm / 2))
    seam = weld.size_seams(
        calc, catalog, "brace_weld", count=2, length=lap, V=V, M=M, repeats=on.repeats
    )
    return brace, seam, sways[brace.designation]


def _size_ring(
    calc: Calc, case: Case, guide: GuideLoads, on: _Actions, rocker: Rocker
) -> tuple[HollowSection, Value, Value]:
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
    T = calc.let(
        "ring.torque",
        statics.summed_moment,
        F_1=on.sheave,
        a_1=at.head_offset,
        F_2=on.lead,
        a_2=at.head_drop,
    )
    V = calc.let("ring.shear", statics.greater_force, F_1=on.sheave, F_2=F)
    on_pin = calc.let(
        "ring.pin_force", statics.overhung_reaction, F=on.sheave, L=at.ring_width, a=at.rocker_gap
    )
    allowed, d = (
        _allowance(calc, case, "ring", RING_SHARE),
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
            T=T,
            W_t=W_t,
            V=V,
        )
        check_yield(calc, "ring.strength", sigma, steel)
        check_fatigue(calc, "ring", sigma, on.repeats, WELDED_MEMBER)

    ring = calc.select_named("ring.section", catalog.square_sections, verify)
    return ring, calc.value("ring.deflection"), T


def _size_cap_weld(
    calc: Calc,
    case: Case,
    guide: GuideLoads,
    on: _Actions,
    ring: HollowSection,
    post: ISection,
    torque: Value,
) -> Seam:
    """All round the ring's flat underside. The post is taken to hold the ring's whole torque."""
    h = mm("cap_weld.width", ring.b_mm - 2 * ring.r_outer_mm)
    b, V = mm("cap_weld.length", post.b_mm), guide.forces.design
    return weld.size_frame_weld(
        calc, case.catalog, "cap_weld", h=h, b=b, N=on.chord, V=V, M_x=torque, repeats=on.repeats
    )


def _size_cheek_joint(
    calc: Calc, case: Case, on: _Actions, ring: HollowSection, torque: Value, cheek_mm: float
) -> tuple[float, Seam]:
    """Two cheeks straddle the ring, each by two ears; one seam counts for each ear."""
    half = calc.let("head_cheek_weld.wall_force", statics.shared_force, F=on.sheave, n=number(2))
    couple = calc.let(
        "head_cheek_weld.couple", statics.couple_force, M=torque, a=mm("ring.width", ring.b_mm)
    )
    V = calc.let("head_cheek_weld.force", statics.summed_force, F_1=half, F_2=couple)
    length = mm("head_cheek_weld.length", ring.h_mm - 2 * ring.r_outer_mm)
    repeats = case.repeats(calc, "head_cheek_weld", case.static, case.peak)

    def verify_ear(calc: Calc, width: Value) -> None:
        """Each takes half the force, but on its edge, which doubles the stress."""
        ear = beam.flat_profile(case.catalog, "head_ear", width.shown, cheek_mm)
        beam.check_member(calc, "head_ear", ear, N=V, repeats=repeats)

    ear = calc.select_size("head_ear.width", range(30, 201, 10), "mm", verify_ear)
    seam = weld.size_seams(
        calc,
        case.catalog,
        "head_cheek_weld",
        count=2,
        length=length,
        V=V,
        repeats=repeats,
        sides="one",
    )
    return ear.shown, seam
