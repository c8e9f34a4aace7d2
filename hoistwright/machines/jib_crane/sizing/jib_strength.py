"""The strength of a beam: at the root, over the legs and at the heel, and its buckling."""

from __future__ import annotations

from functools import partial
from typing import NamedTuple

from hoistwright.calc import Calc, Value, given, greatest
from hoistwright.catalog.rows import ISection
from hoistwright.checks import beam, runway
from hoistwright.checks.axle import Forces
from hoistwright.checks.beam import NO_FORCE, NO_MOMENT
from hoistwright.checks.statics import mm
from hoistwright.checks.steel import (
    COVER_PLATE,
    check_fatigue,
    check_nominal,
    check_shear_fatigue,
    check_ultimate,
)
from hoistwright.machines.jib_crane.sizing.case import load_pair_by_rule
from hoistwright.machines.jib_crane.sizing.jib_loads import BeamLoads, Section

PLACES = 9  # at which the trolley is tried, from end to end


class Twist(NamedTuple):
    """These are design values: the torque on a beam, and the warping moment at its root."""

    torque: Value
    warping: Value


class _WorstPlace(NamedTuple):
    lever: Value  # of the trolley, from the root
    warping: Forces


class _SideMoments(NamedTuple):
    weak_axis: Value
    warping: Value


def _tip_stress(
    calc: Calc, s: Section, id: str, *, N: Value, M_y: Value, M_z: Value, M_f: Value
) -> Value:
    A, W = s.profile.A, s.profile.W
    return calc.let(
        id, runway.flange_tip_stress, N=N, A=A, M_y=M_y, W_y=W, M_z=M_z, M_f=M_f, W_z=s.W_z
    )


def _twist(calc: Calc, loads: BeamLoads, row: ISection) -> Forces:
    """Twin beams have their wheels on one side of the web. One flange takes the side force."""
    e = mm("jib.wheel_offset", (row.b_mm - loads.trolley.tread_mm) / 2 if loads.case.twin else 0)
    h = mm("jib.half_depth", row.h_mm / 2)
    return Forces(
        calc.let(
            "jib.torque_in_service",
            loads.F.service * e,
            "T_s",
            "Torque on one beam from its wheels, in service",
        ),
        calc.let(
            "jib.torque",
            loads.F.design * e + loads.case.horizontal * h,
            "T_d",
            "Design torque on one beam from its wheels and the horizontal force",
        ),
    )


def _worst_lever(loads: BeamLoads, s: Section, T: Value) -> float:
    """Near the root a twin beam's twist counts most, and at full reach its bending."""
    case, span = loads.case, loads.case.layout.tie - loads.front
    inner = min(max(case.layout.approach - loads.front, 0), loads.L)

    def stress(x: float) -> float:
        M_f = runway.root_flange_moment(T=T, a=s.a, L=span, v=max(span - x, 0), h=s.h)
        return loads.F.design * x / s.profile.W + (loads.horizontal * x + 2 * M_f) / s.W_z

    return max((inner + (loads.L - inner) * n / (PLACES - 1) for n in range(PLACES)), key=stress)


def check_root(calc: Calc, loads: BeamLoads, s: Section, row: ISection) -> Twist:
    """The rope's pull bends the beams upwards, but no credit is taken for that."""
    case, member, T = loads.case, s.profile, _twist(calc, loads, row)
    x, M_f = _worst_place(calc, loads, s, T)
    M_y = calc.let(
        "jib.worst_root_moment",
        case.dead_factor * loads.M_g + loads.F.design * x,
        "M_y",
        "Design moment at one beam's root, with the trolley at its worst place",
    )
    in_wind = calc.let(
        "jib.side_moment_in_wind",
        loads.M_side + loads.horizontal * x,
        "M_zi",
        "Weak-axis design moment at the root, lifting in wind",
    )
    M_z = calc.let(
        "jib.side_moment_at_root",
        greatest(in_wind, loads.M_storm),
        "M_z",
        "Weak-axis design moment at the root, in wind or storm",
    )
    tips = partial(_tip_stress, calc, s)
    sigma = tips("jib.stress", N=loads.trolley.rope, M_y=M_y, M_z=M_z, M_f=M_f.design)
    check_nominal(calc, "jib.strength", sigma, member.steel)

    sigma = tips(
        "jib.stress_at_stop", N=loads.trolley.rope, M_y=M_y, M_z=loads.M_z_stop, M_f=M_f.design
    )
    check_ultimate(calc, "jib.at_stop", sigma, member.steel)
    tau = calc.let(
        "jib.shear_stress",
        runway.web_shear_stress,
        V=loads.V,
        A_w=s.A_w,
        T=T.design,
        t=s.t_w,
        I_t=s.I_t,
    )
    check_ultimate(calc, "jib.shear", tau, member.steel)
    # Each lift at full reach, with the warping of the worst place.

    sigma = tips(
        "jib.stress_in_service", N=NO_FORCE, M_y=loads.M_range, M_z=loads.M_lead, M_f=M_f.service
    )
    check_fatigue(calc, "jib", sigma, case.each_lift, COVER_PLATE)
    return Twist(T.design, M_f.design)


def _worst_place(calc: Calc, loads: BeamLoads, s: Section, T: Forces) -> _WorstPlace:
    case = loads.case
    if case.twin:
        x = calc.found(
            "jib.worst_lever",
            _worst_lever(loads, s, T.design),
            "mm",
            method=f"distance from the root to the worst of {PLACES} places of the trolley",
            inputs={"L": loads.L, "a": s.a, "h": s.h, "W_y": s.profile.W, "W_z": s.W_z},
        ).called("x")
        span = calc.let(
            "jib.twisted_span",
            greatest(case.layout.tie - loads.front, case.layout.tie / 100),
            "L_t",
            "Span in torsion, from the root to the tie at the tip",
        )
        v = calc.let(
            "jib.worst_place_to_tie",
            greatest(span - x, span / 100),
            "l_v",
            "Distance from the trolley's worst place to the tie",
        )
        M_f = load_pair_by_rule(
            calc, "jib.flange_moment", runway.root_flange_moment, T, "T", a=s.a, L=span, v=v, h=s.h
        )
    else:
        x = loads.L
        M_f = load_pair_by_rule(
            calc, "jib.flange_moment", runway.cantilever_flange_moment, T, "T", a=s.a, L=x, h=s.h
        )
    return _WorstPlace(x, M_f)


def check_head(calc: Calc, loads: BeamLoads, s: Section, row: ISection) -> None:
    """Over the legs the moment reverses, since the top bearing pushes the heel up."""
    case, member = loads.case, s.profile
    M = loads.M_root
    M_h = calc.let(
        "heel.moment",
        loads.heel_V * case.layout.heel + loads.H.design * s.e,
        "M_h",
        "Design moment in one beam at the legs' back",
    )
    V = calc.let(
        "panel.force", (M + M_h) / loads.depth, "V_p", "Design shear force in the web over a leg"
    )
    tau = calc.let(
        "panel.stress", runway.web_shear_stress, V=V, A_w=s.A_w, T=NO_MOMENT, t=s.t_w, I_t=s.I_t
    )
    # No rolled web in the table is slender enough to buckle in shear.
    check_ultimate(calc, "panel.shear", tau, member.steel)
    fatigue_load = case.fatigue_load(calc, "heel", loads.H)
    tau = calc.let("panel.shear_stress", V / s.A_w, "τ", "Mean shear stress in the web over a leg")
    check_shear_fatigue(calc, "panel", tau, fatigue_load)
    M_h = calc.let(
        "heel.moment_with_rope",
        M_h + loads.trolley.rope_moment,
        "M_hr",
        "Design moment in the heel, with that of any ropes",
    )
    sigma = calc.let(
        "heel.stress",
        runway.flanges_stress,
        N=loads.H.design,
        M=M_h,
        b=mm("jib.width", row.b_mm),
        t=s.t_f,
        h=s.h,
    )
    check_nominal(calc, "heel.strength", sigma, member.steel)
    check_fatigue(calc, "heel", sigma, fatigue_load, COVER_PLATE)
    M_z, M_f = _heel_at_stop(calc, loads, s)
    sigma = calc.let(
        "heel.stress_at_stop",
        runway.biaxial_buckling_stress,
        sigma_b=sigma,
        M_z=M_z,
        M_f=M_f,
        W_z=s.W_z,
    )
    check_ultimate(calc, "heel.at_stop", sigma, member.steel)


def _heel_at_stop(calc: Calc, loads: BeamLoads, s: Section) -> _SideMoments:
    """The top bearing answers a stop's force from below, which bends and warps the heel."""
    if loads.case.twin:
        # The head plate makes a frame of the lower flanges, so the stop's radius is lever enough.
        M_z, k = loads.M_stop, given("heel.flange_share", 0.5)
    else:
        layout = loads.case.layout
        F = calc.let(
            "heel.side_force",
            loads.M_stop / layout.stop_radius,
            "F_y",
            "Side force of the top bearing on the heel, at a slewing stop",
        )
        M_z = calc.let(
            "heel.side_moment",
            F * layout.heel,
            "M_zh",
            "Weak-axis moment in the heel, at a slewing stop",
        )
        k = calc.let(
            "heel.flange_share",
            s.e / s.h,
            "k_f",
            "Height of the beam's axis above the top bearing, in flange spacings",
        )
    M_f = calc.let(
        "heel.flange_moment",
        k * M_z,
        "M_f",
        "Warping moment in the heel's flanges, at a slewing stop",
    )
    return _SideMoments(M_z, M_f)


def check_lateral_torsional_buckling(calc: Calc, loads: BeamLoads, s: Section, M_f: Value) -> None:
    """Each beam counts as a cantilever from the column's axis, which is free to slew."""
    case, member, steel = loads.case, s.profile, s.profile.steel
    M_cr = calc.let(
        "jib.critical_moment",
        runway.cantilever_critical_moment,
        E=steel.E,
        I_z=member.I_z,
        I_t=s.I_t,
        L=case.reach,
    )
    chi_LT = beam.lateral_torsional_reduction(calc, "jib", member, M_cr)
    # The rope's pull always points at the root, so the beam buckles as if pinned at both ends.
    lam = calc.let(
        "jib.slenderness",
        beam.strut_slenderness,
        L_cr=case.layout.tie,
        A=member.A,
        I=member.I_z,
        f_y=steel.f_y,
        E=steel.E,
    )
    chi = beam.reduction(calc, "jib.buckling_reduction", lam)
    sigma = calc.let(
        "jib.buckling_stress",
        beam.buckling_stress,
        N=loads.trolley.rope,
        A=member.A,
        chi=chi,
        M=loads.M_root,
        W=member.W,
        chi_LT=chi_LT,
        f_y=steel.f_y,
    )

    sigma = calc.let(
        "jib.tipping_stress",
        runway.biaxial_buckling_stress,
        sigma_b=sigma,
        M_z=loads.M_z_out,
        M_f=M_f,
        W_z=s.W_z,
    )
    check_ultimate(calc, "jib.tipping", sigma, steel)
