"""The local bending of a beam's lower flange and web beneath the trolley's wheels."""

from __future__ import annotations

from hoistwright.calc import Calc, given
from hoistwright.catalog.rows import ISection
from hoistwright.checks import beam, runway, statics
from hoistwright.checks.beam import NO_MOMENT
from hoistwright.checks.statics import mm, number
from hoistwright.checks.steel import ROLLED_WEB, check_fatigue, check_ultimate
from hoistwright.machines.jib_crane.sizing.jib_loads import BeamLoads, Section


def check_flange(calc: Calc, on: BeamLoads, s: Section, row: ISection) -> None:
    """Beneath the inner wheels, with the most that own weight and twist add anywhere."""
    case, member, F = on.case, s.profile, on.running.wheel
    n, b = mm("wheel.from_edge", on.running.tread_mm / 2), mm("jib.width", row.b_mm)
    mu = calc.let("flange.wheel_position", runway.wheel_position, n=n, b=b, t_w=s.t_w)
    sigma_x = calc.let(
        "flange.stress_along", runway.flange_stress_along, F=F.design, t=s.t_f, mu=mu
    )
    sigma_y = calc.let(
        "flange.stress_across", runway.flange_stress_across, F=F.design, t=s.t_f, mu=mu
    )
    sigma_0 = calc.let(
        "flange.stress_at_web", runway.flange_stress_at_web, F=F.design, t=s.t_f, mu=mu
    )
    if case.at.wheelbase < 1.5 * b:
        # Wheels so close bend the same piece of flange, as if one bore the load of both.
        k = given("flange.pair_over_wheel", calc.factors["wheel.loaded"] / 2)
        sigma_y = calc.let(
            "flange.stress_across_of_both", statics.scaled_stress, k=k, sigma=sigma_y
        )
    M_y = calc.let(
        "flange.beam_moment",
        statics.combined_moment,
        k=case.dead_factor,
        M=on.M_g,
        F=F.design,
        a=case.at.wheelbase,
    )
    M_y = calc.let(
        "flange.worst_beam_moment",
        statics.greater_moment,
        M_1=M_y,
        M_2=on.running.rope_moment,
    )
    span, T = (
        calc.let("flange.span", statics.remaining_length, L=case.at.tie, a=on.front),
        calc.value("jib.torque"),
    )
    M_f = calc.let("flange.warping_moment", runway.span_flange_moment, T=T, a=s.a, L=span, h=s.h)
    sigma = calc.let(
        "flange.beam_stress",
        runway.flange_tip_stress,
        N=on.running.rope,
        A=member.A,
        M_y=M_y,
        W_y=member.W,
        M_z=NO_MOMENT,
        M_f=M_f,
        W_z=s.W_z,
    )
    sigma = calc.let(
        "flange.stress",
        runway.flange_stress,
        sigma=sigma,
        sigma_0=sigma_0,
        sigma_x=sigma_x,
        sigma_y=sigma_y,
    )
    check_ultimate(calc, "flange.strength", sigma, member.steel)
    check_fatigue(calc, "flange", sigma, on.passes, ROLLED_WEB)


def check_web(calc: Calc, on: BeamLoads, s: Section, row: ISection) -> None:
    """At its lower root, where wheels that don't balance each other twist the flange.

    A twin beam has its wheels on one side, the lighter one behind the worst. A lone beam has that
    one opposite the worst, and the other way round at the second axle.
    """
    case, member, F = on.case, s.profile, on.running.wheel.design
    b, e = mm("jib.width", row.b_mm), mm("wheel.offset", (row.b_mm - on.running.tread_mm) / 2)
    if case.twin:
        hanging, T = F, calc.let("web.wheel_torque", statics.moment, F=F, a=e)
        T_2 = calc.let("web.second_torque", statics.moment, F=on.lighter_wheel, a=e)
    else:
        hanging = calc.let("web.axle_force", statics.summed_force, F_1=F, F_2=on.lighter_wheel)
        odd = calc.let(
            "web.unbalanced_force", statics.combined_force, F=F, k=number(-1), G=on.lighter_wheel
        )
        T = calc.let("web.wheel_torque", statics.moment, F=odd, a=e)
        T_2 = calc.let("web.second_torque", statics.scaled_moment, k=number(-1), M=T)
    # Stiffeners stand only at the ends of the trolley's run. No panel counts as shorter than deep.
    a = mm("web.panel", max(calc.value("flange.span").shown, row.h_mm))
    eta = calc.let(
        "web.restraint",
        runway.web_restraint,
        a=a,
        h=mm("web.height", row.h_mm - 2 * row.tf_mm),
        t_w=s.t_w,
        I_t=calc.let("flange.torsion_constant", runway.flange_torsion_constant, b=b, t=s.t_f),
    )
    T = calc.let(
        "web.torque", runway.torque_with_neighbour, T=T, T_2=T_2, s=case.at.wheelbase, a=a, eta=eta
    )
    bent = calc.let("web.bending_stress", runway.web_bending_stress, T=T, a=a, t_w=s.t_w, eta=eta)
    r = mm("jib.root_radius", row.r_mm)
    pulled = calc.let(
        "web.hanging_stress", beam.web_stress, F=hanging, b=b, t_w=s.t_w, t_f=s.t_f, r=r
    )
    sigma_z = calc.let(
        "web.local_stress", runway.local_web_stress, sigma=pulled, k=number(1), sigma_T=bent
    )
    sigma_x = calc.let(
        "web.beam_stress",
        beam.member_stress,
        N=on.running.rope,
        A=member.A,
        M=calc.value("flange.worst_beam_moment"),
        W=member.W,
    )
    tau = calc.let("web.shear_stress", statics.direct_stress, F=on.V, A=s.A_w)
    sigma = calc.let(
        "web.stress", runway.web_root_stress, sigma_x=sigma_x, sigma_z=sigma_z, tau=tau
    )
    check_ultimate(calc, "web.strength", sigma, member.steel)
    if not case.twin:
        sigma_z = calc.let(
            "web.reversed_stress", runway.local_web_stress, sigma=pulled, k=number(2), sigma_T=bent
        )
    check_fatigue(calc, "web", sigma_z, on.passes, ROLLED_WEB)
