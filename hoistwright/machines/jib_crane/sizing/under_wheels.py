"""The local bending of a beam's lower flange and web beneath the trolley's wheels."""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import Calc, Value, greatest
from hoistwright.catalog.rows import ISection
from hoistwright.checks import beam, runway
from hoistwright.checks.beam import NO_MOMENT
from hoistwright.checks.statics import mm, number
from hoistwright.checks.steel import ROLLED_WEB, check_fatigue, check_ultimate
from hoistwright.machines.jib_crane.sizing.jib_loads import BeamLoads, Section


class _WheelTorques(NamedTuple):
    hanging: Value  # the force that comes with them
    first: Value
    second: Value


def check_flange(calc: Calc, loads: BeamLoads, s: Section, row: ISection, T: Value) -> None:
    """Check it beneath the inner wheels, with the most that own weight and twist add anywhere."""
    case, member, F = loads.case, s.profile, loads.trolley.wheel
    n, b = mm("wheel.from_edge", loads.trolley.tread_mm / 2), mm("jib.width", row.b_mm)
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
    if case.layout.wheelbase < 1.5 * b:
        # Wheels so close bend the same piece of flange, as if one bore the load of both.
        k = calc.let(
            "flange.pair_over_wheel",
            calc.factors["wheel.loaded"].called("n_w") / 2,
            "k_p",
            "Force on a pair of wheels over that on the worst",
        )
        sigma_y = calc.let(
            "flange.stress_across_of_both",
            k * sigma_y,
            "σ_yp",
            "Stress across the flange beneath two close wheels",
        )
    M_y, span = loads.M_wheels, loads.flange_span

    M_f = calc.let("flange.warping_moment", runway.span_flange_moment, T=T, a=s.a, L=span, h=s.h)
    sigma = calc.let(
        "flange.beam_stress",
        runway.flange_tip_stress,
        N=loads.trolley.rope,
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
    check_fatigue(calc, "flange", sigma, loads.passes, ROLLED_WEB)


def check_web(calc: Calc, loads: BeamLoads, s: Section, row: ISection) -> None:
    """Check its lower root, where wheels that don't balance each other twist the flange.

    A twin beam has its wheels on one side, the lighter one behind the worst. A lone beam has that
    one opposite the worst, and the other way round at the second axle.
    """
    case, member = loads.case, s.profile
    b, e = mm("jib.width", row.b_mm), mm("wheel.offset", (row.b_mm - loads.trolley.tread_mm) / 2)
    hanging, T, T_2 = _wheel_torques(calc, loads, e)
    # Stiffeners stand only at the ends of the trolley's run. No panel counts as shorter than deep.
    a = calc.let(
        "web.panel",
        greatest(loads.flange_span, mm("jib.depth", row.h_mm)),
        "a",
        "Length of web between stiffeners",
    )
    eta = calc.let(
        "web.restraint",
        runway.web_restraint,
        a=a,
        h=mm("web.height", row.h_mm - 2 * row.tf_mm),
        t_w=s.t_w,
        I_t=calc.let("flange.torsion_constant", runway.flange_torsion_constant, b=b, t=s.t_f),
    )
    T = calc.let(
        "web.torque",
        runway.torque_with_neighbour,
        T=T,
        T_2=T_2,
        s=case.layout.wheelbase,
        a=a,
        eta=eta,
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
        N=loads.trolley.rope,
        A=member.A,
        M=loads.M_wheels,
        W=member.W,
    )
    tau = calc.let("web.shear_stress", loads.V / s.A_w, "τ", "Mean shear stress in the web")
    sigma = calc.let(
        "web.stress", runway.web_root_stress, sigma_x=sigma_x, sigma_z=sigma_z, tau=tau
    )
    check_ultimate(calc, "web.strength", sigma, member.steel)
    if not case.twin:
        sigma_z = calc.let(
            "web.reversed_stress", runway.local_web_stress, sigma=pulled, k=number(2), sigma_T=bent
        )
    check_fatigue(calc, "web", sigma_z, loads.passes, ROLLED_WEB)


def _wheel_torques(calc: Calc, loads: BeamLoads, e: Value) -> _WheelTorques:
    """The wheels of the two axles run at `e` from the web."""
    case, F = loads.case, loads.trolley.wheel.design
    if case.twin:
        hanging, T = (
            F,
            calc.let("web.wheel_torque", F * e, "T_1", "Torque of the worst wheel about the web"),
        )
        T_2 = calc.let(
            "web.second_torque",
            loads.lighter_wheel * e,
            "T_2",
            "Torque of the lighter wheel about the web",
        )
    else:
        hanging = calc.let(
            "web.axle_force",
            F + loads.lighter_wheel,
            "F_a",
            "Design force of both wheels of an axle",
        )
        odd = calc.let(
            "web.unbalanced_force",
            F - loads.lighter_wheel,
            "ΔF",
            "Difference between the forces on the two wheels of an axle",
        )
        T = calc.let(
            "web.wheel_torque", odd * e, "T_1", "Torque of one axle's unequal wheels about the web"
        )
        T_2 = calc.let(
            "web.second_torque", -T, "T_2", "Opposite torque of the second axle about the web"
        )
    return _WheelTorques(hanging, T, T_2)
