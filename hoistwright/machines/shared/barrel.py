"""A drum's barrel under its rope: the wall, its fatigue, and the squeeze of several layers."""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import Calc, Value, given
from hoistwright.checks import drum, loads, reeving, sources
from hoistwright.checks import drum_layers as layered
from hoistwright.checks.drum import Barrel, WallStresses
from hoistwright.checks.statics import WHOLE, mm
from hoistwright.checks.steel import (
    STRUCTURAL,
    WELDED_MEMBER,
    FatigueLoad,
    check_fatigue,
    strengths,
)
from hoistwright.machines.shared.hoist_case import RopeCase

REVERSED = given("2", 2)


class LayerLoads(NamedTuple):
    """Several layers squeeze the barrel `factor` times as hard as one, and press on the flanges."""

    factor: Value
    hoop_stress: Value
    height: Value
    pressure: Value
    thrust: Value


class CheckedBarrel(NamedTuple):
    """`torque` is the rope's design torque, and `service_share` the share of it in service.

    A barrel with one layer has no `layer_loads`.
    """

    barrel: Barrel
    layers: int
    top_diameter: Value
    least_wall: Value
    torque: Value
    service_share: Value
    bending_cycles: Value
    layer_loads: LayerLoads | None


def check_barrel(
    calc: Calc,
    case: RopeCase,
    barrel: Barrel,
    *,
    layers: int,
    D: Value,
    D_top: Value,
    span: Value,
    torque: Value,
    rope_speed: Value,
) -> CheckedBarrel:
    """`D` and `D_top` are the diameters of the first layer and of the top one."""
    forces = drum.DrumForces(case.static, case.intact, case.peak)
    wall = drum.check_wall(calc, case.catalog, barrel, forces, span=span, torque=torque)
    # Each turn reverses the bending, and a lift takes the most turns on the first layer.
    n = calc.let("drum.greatest_speed", reeving.drum_speed, i=WHOLE, v=rope_speed, D=D)
    N = calc.let("drum.bending_cycles", loads.revolutions, T=case.full_load_life, n=n)
    title = "Share of the design rope force that acts in service"
    r = calc.let("drum.service_share", case.service / case.peak, "r", title)
    title = "Bending stress in the barrel in service"
    sigma = calc.let("drum.service_bending", r * wall.bending, "σ_s", title)
    # One category covers the groove and the welds' toes.
    check_fatigue(calc, "drum", sigma, FatigueLoad(REVERSED, N), WELDED_MEMBER)
    pressed = _check_crushing(calc, case, barrel, wall, layers, D_top) if layers > 1 else None
    return CheckedBarrel(barrel, layers, D_top, wall.least_wall, torque, r, N, pressed)


def _check_crushing(
    calc: Calc, case: RopeCase, barrel: Barrel, wall: WallStresses, layers: int, D_top: Value
) -> LayerLoads:
    """Every layer is taken to be wound on under the design force."""
    steel = strengths(case.catalog, STRUCTURAL, barrel.tube_wall_mm)
    s, p, D_a, d_i = wall.least_wall, barrel.pitch, barrel.outside, mm("drum.bore", barrel.bore_mm)
    n, C_2, C_5 = given("drum.layers", layers), layered.TWO_LAYERS, layered.FIVE_LAYERS
    C = calc.let("drum.layer_factor", layered.layer_factor, n=n, C_2=C_2, C_5=C_5)
    title = "Rope force that squeezes the barrel as all layers do"
    F = calc.let("drum.crushing_force", C * case.intact, "F_C", title)
    hoop = calc.let("drum.crushing_hoop", drum.wound_hoop_stress, F=F, p=p, s=s)
    h = calc.let("drum.pack_height", layered.pack_height, D_top=D_top, d=case.rope.d, D_a=D_a)
    q = calc.let("flange.pressure", layered.flange_pressure, F=F, p=p, D=D_a)
    thrust = calc.let("flange.thrust", layered.flange_thrust, q=q, h=h, D=D_a)
    at_bore = calc.let("drum.bore_hoop", layered.bore_hoop_stress, sigma_phi=hoop, d_i=d_i, s=s)
    tension = calc.let("drum.tension", layered.barrel_tension, F=thrust, d_i=d_i, s=s)
    sigma = calc.let(
        "drum.crushing_stress",
        drum.wall_stress,
        sigma_phi=at_bore,
        sigma_x=tension,
        sigma_b=wall.bending,
        tau=wall.shear,
    )
    calc.check("drum.crushing", demand=sigma, capacity=steel.f_y, source=sources.OWN)
    critical = calc.let("drum.collapse_stress", layered.collapse_stress, E=steel.E, d_i=d_i, s=s)
    calc.check("drum.buckling", demand=hoop, capacity=critical, source=sources.ELASTICITY)
    return LayerLoads(C, hoop, h, q, thrust)
