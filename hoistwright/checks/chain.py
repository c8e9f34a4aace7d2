"""A roller chain that pulls a trolley."""

from __future__ import annotations

from math import pi, sin
from typing import NamedTuple

from hoistwright.calc import Calc, Value, rule
from hoistwright.calc.units import (
    Acceleration,
    Area,
    Force,
    Length,
    MassPerLength,
    Power,
    Ratio,
    Speed,
)
from hoistwright.catalog.rows import RollerChain
from hoistwright.checks import sources
from hoistwright.checks.rope import rope_safety
from hoistwright.checks.statics import mm


@rule("d", source=sources.STATICS)
def sprocket_diameter(*, p: Length, z: Ratio) -> Length:
    """Pitch diameter of a sprocket"""
    return p / sin(pi / z)


@rule("F", source=sources.STATICS)
def drive_force(*, P: Power, v: Speed) -> Force:
    """Pull at the motor's rated power"""
    return P / v


@rule("F", source=sources.STATICS)
def sag_force(*, q: MassPerLength, g: Acceleration, L: Length, f: Length) -> Force:
    """Pull that holds a horizontal chain or rope to a sag f"""
    return q * g * L**2 / (8 * f)


@rule("F", source=sources.STATICS)
def centrifugal_pull(*, q: MassPerLength, v: Speed) -> Force:
    """Pull that keeps a running chain on its wheels"""
    return q * v**2


@rule("A", source=sources.OWN)
def joint_area(*, d: Length, b: Length) -> Area:
    """Bearing area of a pin in its bush, which is a third wider than the chain's inside or more"""
    return 1.33 * d * b


class ChainForces(NamedTuple):
    """Each force includes the pull that holds the chain's sag."""

    service: Value
    stalled: Value


def check_chain(
    calc: Calc, chain: RollerChain, *, pull: Value, stall: Value, sag: Value
) -> ChainForces:
    """Check the chain for breaking, in service and with the motor stalled, and for wear."""
    factor, doubt = calc.factors, chain.doubt(f"breaking force of chain {chain.designation}")
    F_B = calc.take("chain.breaking_force", chain.breaking_force_kn, "kN", unconfirmed=doubt)
    F = calc.let(
        "chain.force", pull + sag, "F_c", "Force in the chain in service, with the pull of its sag"
    )
    F_stall = calc.let(
        "chain.stall_force", stall + sag, "F_stall", "Force in the chain with the motor stalled"
    )
    F_shock = calc.let(
        "chain.shock_force", factor["chain.shock"] * F, "F_dyn", "Force in the chain with shocks"
    )
    for case, force, least in (
        ("static", F, "chain.min_static_safety"),
        ("dynamic", F_shock, "chain.min_dynamic_safety"),
        ("stall", F_stall, "chain.min_dynamic_safety"),
    ):
        S = calc.let(f"chain.{case}_safety", rope_safety, F_min=F_B, F=force)
        calc.check(f"chain.{case}", demand=factor[least], capacity=S, source=sources.HANDBOOK)
    d, b = mm("chain.pin", chain.pin_d_mm), mm("chain.inner_width", chain.inner_width_mm)
    A = calc.let("chain.joint_area", joint_area, d=d, b=b)
    p = calc.let("chain.pressure", F / A, "p", "Bearing pressure in the chain's joints")
    allowed = factor["chain.pressure_allowed"]
    calc.check("chain.wear", demand=p, capacity=allowed, source=sources.HANDBOOK)
    return ChainForces(F, F_stall)
