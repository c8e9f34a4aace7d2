"""The load on the rope, and the drum, drive and bearing that wind it."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

from hoistwright.calc import GRAVITY, Calc, Value, greatest
from hoistwright.catalog import Catalog
from hoistwright.catalog.series import R20, preferred
from hoistwright.checks import drive, loads, reeving, sources
from hoistwright.checks.bolt import SCREW_CLASS
from hoistwright.checks.emergency_stop import STOP_DOUBT
from hoistwright.checks.statics import mm
from hoistwright.checks.steel import MACHINED
from hoistwright.inputs.schema import Design
from hoistwright.machines.shared.barrel_weld import hoist_barrel_weld
from hoistwright.machines.shared.drum_ends import DrumLoads
from hoistwright.machines.shared.drum_shafts import support_loads
from hoistwright.machines.shared.hoist_case import DrumDimensions, HoistCase
from hoistwright.machines.shared.hoist_drive import size_turning
from hoistwright.machines.shared.use import hoist_use
from hoistwright.machines.shared.winch import (
    Mounted,
    Winch,
    greatest_rope_speed,
    size_mounting,
)
from hoistwright.machines.shared.winding import (
    Stroke,
    groove_hand,
    rope_pack,
    size_winding,
    size_wound_rope,
)

MIN_OVERTRAVEL = mm("hoist.overtravel_min", 100).called("s_0")


class PreviousPass(NamedTuple):
    """What the pass before arrived at, beside its lever arms."""

    rope_kg_m: float = 0
    stop_factor: float = 1
    drum_kg: float = 0
    machine_kg: float = 0
    least_barrel_mm: float = 0


class SizedHoist(NamedTuple):
    """`borne` has the drum's weight added to the rope's pull, as the supports bear it."""

    winch: Winch
    borne: HoistCase
    drum_loads: DrumLoads
    axial_force: Value


def hoist_case(
    calc: Calc,
    design: Design,
    catalog: Catalog,
    layout: DrumDimensions[Value],
    previous: PreviousPass,
) -> HoistCase:
    factor, duty = calc.factors, design.quantity
    falls = duty("falls")
    q = calc.take("rope.mass_per_length", previous.rope_kg_m, "kg/m")
    Q, m_h, H = duty("rated_load").called("Q"), duty("hook_mass").called("m_h"), duty("lift_height")
    hanging = calc.let(
        "hoist.hanging_mass",
        m_h + falls * H.called("H") * q,
        "m_0",
        "Mass of the hook block and its falls at their longest",
    )
    mass = calc.let("hoist.mass", Q + hanging, "m", "Mass of all that is lifted")
    weight = calc.let("hoist.weight", mass * GRAVITY, "G", "Weight of all that is lifted")
    leads = int(duty("lead_sheaves"))
    eta, best = reeving.rate_reeving(calc, ratio=falls, sheaves_per_turn=1, fixed_sheaves=leads)
    static = calc.let("rope.force", reeving.rope_force, G=weight, n=falls, eta=eta)
    calc.let("load.test_mass", loads.proof_load, k=factor["load.test_factor"], m=Q)
    psi = loads.snatch_factor(calc, duty("lift_speed"))
    phi = calc.take("load.stop_factor", previous.stop_factor, unconfirmed=STOP_DOUBT)
    k = loads.single_rope_factor(calc, psi=psi, phi_stop=phi)
    peak = calc.let("rope.design_force", k * static, "F_d", "Design rope force")
    use = hoist_use(calc, design, catalog, hanging)
    sheaves, t = int(falls) - 1 + leads, calc.take("hoist.overtravel_time", 1, "s")
    rope = size_wound_rope(calc, design, catalog, use.group, static, peak)
    s = greatest(MIN_OVERTRAVEL, duty("lift_speed") * t)
    overtravel = calc.let(
        "hoist.overtravel", s, "s", "Travel beyond each end of the stroke", source=sources.OWN
    )
    service = calc.let("rope.service_force", psi * static, "F_s", "Rope force in service")
    return HoistCase(
        design=design,
        catalog=catalog,
        group=use.group,
        grade=catalog.bolt_class(SCREW_CLASS),
        shaft_steel=MACHINED,
        layout=layout,
        rope=rope,
        drums=1,
        # The drum counts 1 and a sheave 2; one sheave is taken to bend the rope back, for 2 more.
        bends=1 + 2 * sheaves + (2 if sheaves else 0),
        overtravel=overtravel,
        mass=mass,
        weight=weight,
        pull=weight,
        ratio=falls,
        efficiency=eta,
        static=static,
        service=service,
        intact=peak,
        peak=peak,
        best_efficiency=best,
        accident_factor=factor["load.accident_factor"],
        bearing_life=use.bearing_life,
        full_load_life=use.full_load_life,
        cycles=use.cycles,
    )


def size_hoist(calc: Calc, case: HoistCase, previous: PreviousPass) -> SizedHoist:
    hand, i, s = groove_hand(case.design), case.ratio, case.overtravel
    H = case.design.quantity("lift_height").called("H")
    borne = _with_drum(calc, case, calc.take("drum.mass", previous.drum_kg, "kg"))
    supports = support_loads(calc, borne)
    stroke = Stroke(
        length=calc.let("rope.wound_length", i * (H + s), "L", "Rope wound on, up to the end stop"),
        overtravel=calc.let("rope.overtravel", i * s, "l_o", "Rope that one overtravel takes"),
        speed=greatest_rope_speed(calc, case),
        hands=(hand,),
        span=case.layout.drum_span,
        hub=case.layout.hub_diameter,
        clamp_screw=case.layout.clamp_screw,
        least_mm=previous.least_barrel_mm,
        seam=hoist_barrel_weld(calc, case, supports.barrel),
    )
    wound = size_winding(calc, case, stroke)
    _size_sheaves(calc.about("wire-rope"), case)
    D, D_top = wound.checked.barrel.diameter, wound.checked.top_diameter
    drives, drum_loads, _ = size_turning(calc, case, D_top, D, safety_brakes=False, any_brake=True)
    calc.let("hoist.first_layer_speed", drive.lifting_speed, n=drum_loads.speed, D=D, i=i)
    mounted = Mounted(*wound, stroke.seam, rope_pack(calc, case, wound), (f"drum-{hand}-hand",))
    winch, axial_force = size_mounting(calc, borne, mounted, drives, drum_loads, supports)
    return SizedHoist(winch, borne, drum_loads, axial_force)


def _with_drum(calc: Calc, case: HoistCase, mass: Value) -> HoistCase:
    """The rope may pull downwards, so the drum's weight adds to its force."""
    gamma, F, F_d = calc.factors["load.partial_factor"].called("γ"), case.service, case.peak
    G = calc.let("drum.weight", mass * GRAVITY, "G_dr", "Weight of the drum with its rope")
    P = calc.let("drum.load", F + G, "P", "Load on the drum's supports in service")
    P_d = calc.let("drum.design_load", F_d + gamma * G, "P_d", "Design load on the drum's supports")
    return replace(case, service=P, peak=P_d)


def _size_sheaves(calc: Calc, case: HoistCase) -> None:
    """The sheaves are not supplied, but the rope's life rests on their diameter."""
    least = case.least_diameter(calc, "sheave")
    calc.select_size(
        "sheave.diameter",
        preferred(R20, 63, 1600),
        "mm",
        lambda calc, D: calc.check("sheave.bend", demand=least, capacity=D, source=sources.REEVING),
    )
