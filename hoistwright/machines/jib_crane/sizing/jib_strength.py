"""The strength of a beam: at the root, over the legs and at the heel, and its lateral buckling."""

from __future__ import annotations

from functools import partial

from hoistwright.calc import Calc, Value, given
from hoistwright.catalog.rows import ISection
from hoistwright.checks import beam, runway, statics
from hoistwright.checks.axle import Forces
from hoistwright.checks.beam import NO_FORCE, NO_MOMENT
from hoistwright.checks.statics import WHOLE, mm
from hoistwright.checks.steel import (
    COVER_PLATE,
    check_fatigue,
    check_nominal,
    check_shear_fatigue,
    check_ultimate,
)
from hoistwright.machines.jib_crane.sizing.case import both
from hoistwright.machines.jib_crane.sizing.jib_loads import BeamLoads, Section

PLACES = 9  # at which the trolley is tried, from end to end


def _tip_stress(
    calc: Calc, s: Section, id: str, *, N: Value, M_y: Value, M_z: Value, M_f: Value
) -> Value:
    A, W = s.profile.A, s.profile.W
    return calc.let(
        id, runway.flange_tip_stress, N=N, A=A, M_y=M_y, W_y=W, M_z=M_z, M_f=M_f, W_z=s.W_z
    )


def _twist(calc: Calc, on: BeamLoads, row: ISection) -> Forces:
    """Twin beams bear their wheels on one side of the web. One flange takes all the level force."""
    e = mm(
        "jib.wheel_offset",
        (row.b_mm - on.running.tread_mm) / 2 if on.case.twin else 0,
    )
    h = mm("jib.half_depth", row.h_mm / 2)
    return Forces(
        calc.let("jib.torque_in_service", statics.moment, F=on.F.service, a=e),
        calc.let(
            "jib.torque", statics.summed_moment, F_1=on.F.design, a_1=e, F_2=on.case.level, a_2=h
        ),
    )


def _worst_lever(on: BeamLoads, s: Section, T: Value) -> float:
    """Near the root a twin beam's twist counts most, and at full reach its bending."""
    case, span = on.case, on.case.at.tie - on.front
    inner = min(max(case.at.approach - on.front, 0), on.L)

    def stress(x: float) -> float:
        M_f = runway.root_flange_moment(T=T, a=s.a, L=span, v=max(span - x, 0), h=s.h)
        return on.F.design * x / s.profile.W + (on.level * x + 2 * M_f) / s.W_z

    return max((inner + (on.L - inner) * n / (PLACES - 1) for n in range(PLACES)), key=stress)


def check_root(calc: Calc, on: BeamLoads, s: Section, row: ISection) -> Value:
    """The rope's pull bends the beams upwards, but no credit is taken for that."""
    case, member, T = on.case, s.profile, _twist(calc, on, row)
    if case.twin:
        x = calc.take("jib.worst_lever", 1000 * _worst_lever(on, s, T.design), "mm")
        span = calc.let("jib.twisted_span", statics.remaining_length, L=case.at.tie, a=on.front)
        v = calc.let("jib.worst_place_to_tie", statics.remaining_length, L=span, a=x)
        M_f = both(
            calc,
            "jib.flange_moment",
            runway.root_flange_moment,
            T,
            "T",
            a=s.a,
            L=span,
            v=v,
            h=s.h,
        )
    else:
        x = on.L
        M_f = both(
            calc,
            "jib.flange_moment",
            runway.cantilever_flange_moment,
            T,
            "T",
            a=s.a,
            L=x,
            h=s.h,
        )
    M_y = calc.let(
        "jib.worst_root_moment",
        statics.combined_moment,
        k=case.dead_factor,
        M=on.M_g,
        F=on.F.design,
        a=x,
    )
    M_z = calc.let(
        "jib.side_moment_at_root",
        statics.greater_moment,
        M_1=calc.let(
            "jib.side_moment_in_wind",
            statics.combined_moment,
            k=WHOLE,
            M=on.M_side,
            F=on.level,
            a=x,
        ),
        M_2=on.M_storm,
    )
    tips = partial(_tip_stress, calc, s)
    sigma = tips(
        "jib.stress",
        N=on.running.rope,
        M_y=M_y,
        M_z=M_z,
        M_f=M_f.design,
    )
    check_nominal(calc, "jib.strength", sigma, member.steel)
    M_z = calc.let("jib.side_moment_at_stop", statics.added_moment, M_1=on.M_stop, M_2=on.M_lead)
    sigma = tips("jib.stress_at_stop", N=on.running.rope, M_y=M_y, M_z=M_z, M_f=M_f.design)
    check_ultimate(calc, "jib.at_stop", sigma, member.steel)
    tau = calc.let(
        "jib.shear_stress",
        runway.web_shear_stress,
        V=on.V,
        A_w=s.A_w,
        T=T.design,
        t=s.t_w,
        I_t=s.I_t,
    )
    check_ultimate(calc, "jib.shear", tau, member.steel)
    # Each lift at full reach, with the warping of the worst place.
    M_s = calc.let("jib.root_moment_in_service", statics.moment, F=on.F.service, a=on.L)
    sigma = tips(
        "jib.stress_in_service",
        N=NO_FORCE,
        M_y=M_s,
        M_z=on.M_lead,
        M_f=M_f.service,
    )
    check_fatigue(calc, "jib", sigma, case.each_lift, COVER_PLATE)
    return M_f.design


def check_head(calc: Calc, on: BeamLoads, s: Section, row: ISection) -> None:
    """Over the legs the moment reverses, since the top bearing pushes the heel up."""
    case, member = on.case, s.profile
    M = calc.let(
        "jib.root_moment",
        statics.combined_moment,
        k=case.dead_factor,
        M=on.M_g,
        F=on.F.design,
        a=on.L,
    )
    M_h = calc.let(
        "heel.moment",
        statics.summed_moment,
        F_1=on.heel_V,
        a_1=case.at.heel,
        F_2=on.H.design,
        a_2=s.e,
    )
    V = calc.let("panel.force", runway.panel_force, M_1=M, M_2=M_h, L=on.depth)
    tau = calc.let(
        "panel.stress", runway.web_shear_stress, V=V, A_w=s.A_w, T=NO_MOMENT, t=s.t_w, I_t=s.I_t
    )
    # No rolled web in the table is slender enough to buckle in shear.
    check_ultimate(calc, "panel.shear", tau, member.steel)
    repeats = case.repeats(calc, "heel", on.H)
    check_shear_fatigue(
        calc,
        "panel",
        calc.let("panel.shear_stress", statics.direct_stress, F=V, A=s.A_w),
        repeats,
    )
    M_h = calc.let(
        "heel.moment_with_rope", statics.added_moment, M_1=M_h, M_2=on.running.rope_moment
    )
    sigma = calc.let(
        "heel.stress",
        runway.flanges_stress,
        N=on.H.design,
        M=M_h,
        b=mm("jib.width", row.b_mm),
        t=s.t_f,
        h=s.h,
    )
    check_nominal(calc, "heel.strength", sigma, member.steel)
    check_fatigue(calc, "heel", sigma, repeats, COVER_PLATE)
    M_z, M_f = _heel_at_stop(calc, on, s)
    sigma = calc.let(
        "heel.stress_at_stop",
        runway.biaxial_buckling_stress,
        sigma_b=sigma,
        M_z=M_z,
        M_f=M_f,
        W_z=s.W_z,
    )
    check_ultimate(calc, "heel.at_stop", sigma, member.steel)


def _heel_at_stop(calc: Calc, on: BeamLoads, s: Section) -> tuple[Value, Value]:
    """Sideways moment and warping, as the top bearing answers the stop's force from below."""
    if on.case.twin:
        # The head plate makes a frame of the lower flanges, so the stop's radius is lever enough.
        M_z, k = on.M_stop, given("heel.flange_share", 0.5)
    else:
        at = on.case.at
        F = calc.let("heel.side_force", statics.couple_force, M=on.M_stop, a=at.stop_radius)
        M_z = calc.let("heel.side_moment", statics.moment, F=F, a=at.heel)
        k = calc.let("heel.flange_share", statics.length_ratio, l_1=s.e, l_2=s.h)
    return M_z, calc.let("heel.flange_moment", statics.scaled_moment, k=k, M=M_z)


def check_tipping(calc: Calc, on: BeamLoads, s: Section, M_f: Value) -> None:
    """Each beam as a cantilever from the column's axis, which is free to slew."""
    case, member, steel = on.case, s.profile, s.profile.steel
    M_cr = calc.let(
        "jib.critical_moment",
        runway.cantilever_critical_moment,
        E=steel.E,
        I_z=member.I_z,
        I_t=s.I_t,
        L=case.reach,
    )
    chi_LT = beam.tipping_reduction(calc, "jib", member, M_cr)
    # The rope's pull always points at the root, so the beam buckles as if pinned at both ends.
    lam = calc.let(
        "jib.slenderness",
        beam.strut_slenderness,
        L_cr=case.at.tie,
        A=member.A,
        I=member.I_z,
        f_y=steel.f_y,
        E=steel.E,
    )
    chi = beam.reduction(calc, "jib.buckling_reduction", lam)
    sigma = calc.let(
        "jib.buckling_stress",
        beam.buckling_stress,
        N=on.running.rope,
        A=member.A,
        chi=chi,
        M=calc.value("jib.root_moment"),
        W=member.W,
        chi_LT=chi_LT,
        f_y=steel.f_y,
    )
    M_z = calc.let(
        "jib.side_moment_at_full_reach",
        statics.combined_moment,
        k=WHOLE,
        M=on.M_side,
        F=on.level,
        a=on.L,
    )
    sigma = calc.let(
        "jib.tipping_stress",
        runway.biaxial_buckling_stress,
        sigma_b=sigma,
        M_z=M_z,
        M_f=M_f,
        W_z=s.W_z,
    )
    check_ultimate(calc, "jib.tipping", sigma, steel)
