"""The load on the rope, and the drum, drive and bearing that wind it."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

from hoistwright.calc import GRAVITY, Calc, Value, rule
from hoistwright.calc.units import (
    Length,
    Mass,
    MassPerLength,
    Ratio,
    Speed,
    Time,
)
from hoistwright.catalog import Catalog
from hoistwright.catalog.series import R20, preferred
from hoistwright.checks import drive, loads, reeving, sources, statics
from hoistwright.checks.bolt import SCREW_CLASS
from hoistwright.checks.emergency_stop import STOP_DOUBT
from hoistwright.checks.statics import mm
from hoistwright.checks.steel import MACHINED
from hoistwright.inputs.schema import Design
from hoistwright.machines.shared.barrel_weld import hoist_barrel_weld
from hoistwright.machines.shared.drum_shafts import support_loads
from hoistwright.machines.shared.hoist_case import DrumLevers, HoistCase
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

LEAST_OVERTRAVEL = mm("hoist.overtravel_min", 100)


class PreviousPass(NamedTuple):
    """What the pass before arrived at, beside its lever arms."""

    rope_kg_m: float = 0
    stop_factor: float = 1
    drum_kg: float = 0
    machine_kg: float = 0
    least_barrel_mm: float = 0


@rule("m", source=sources.STATICS)
def hanging_mass(*, m_h: Mass, n: Ratio, H: Length, q: MassPerLength) -> Mass:
    """Mass of the hook block, and of its falls at their longest"""
    return m_h + n * H * q


@rule("s", source=sources.OWN)
def overtravel(*, s_0: Length, v: Speed, t: Time) -> Length:
    """Travel beyond each end of the stroke"""
    return max(s_0, v * t)


@rule("L", source=sources.STATICS)
def wound_length(*, i: Ratio, H: Length, s: Length) -> Length:
    """Rope that the stroke and the upper overtravel wind on"""
    return i * (H + s)


def hoist_case(
    calc: Calc, design: Design, catalog: Catalog, at: DrumLevers[Value], found: PreviousPass
) -> HoistCase:
    factor, duty = calc.factors, design.quantity
    falls = duty("falls")
    q = calc.take("rope.mass_per_length", found.rope_kg_m, "kg/m")
    hanging = calc.let(
        "hoist.hanging_mass",
        hanging_mass,
        m_h=duty("hook_mass"),
        n=falls,
        H=duty("lift_height"),
        q=q,
    )
    mass = calc.let("hoist.mass", statics.total_mass, m_1=duty("rated_load"), m_2=hanging)
    weight = calc.let("hoist.weight", statics.weight, m=mass, g=GRAVITY)
    leads = int(duty("lead_sheaves"))
    eta, best = reeving.rate_reeving(calc, ratio=falls, sheaves_per_turn=1, fixed_sheaves=leads)
    static = calc.let("rope.force", reeving.rope_force, G=weight, n=falls, eta=eta)
    calc.let("load.test_mass", loads.proof_load, k=factor["load.test_factor"], m=duty("rated_load"))
    psi = loads.snatch_factor(calc, duty("lift_speed"))
    phi = calc.take("load.stop_factor", found.stop_factor, unconfirmed=STOP_DOUBT)
    k = loads.single_rope_factor(calc, psi=psi, phi_stop=phi)
    peak = calc.let("rope.design_force", statics.scaled_force, k=k, F=static)
    use = hoist_use(calc, design, catalog, hanging)
    sheaves, t = int(falls) - 1 + leads, calc.take("hoist.overtravel_time", 1, "s")
    return HoistCase(
        design=design,
        catalog=catalog,
        group=use.group,
        grade=catalog.bolt_class(SCREW_CLASS),
        shaft_steel=MACHINED,
        at=at,
        rope=size_wound_rope(calc, design, catalog, use.group, static, peak),
        drums=1,
        # The drum counts 1 and a sheave 2; one sheave is taken to bend the rope back, for 2 more.
        bends=1 + 2 * sheaves + (2 if sheaves else 0),
        overtravel=calc.let(
            "hoist.overtravel", overtravel, s_0=LEAST_OVERTRAVEL, v=duty("lift_speed"), t=t
        ),
        mass=mass,
        weight=weight,
        pull=weight,
        ratio=falls,
        efficiency=eta,
        static=static,
        service=calc.let("rope.service_force", statics.scaled_force, k=psi, F=static),
        intact=peak,
        peak=peak,
        best_efficiency=best,
        accident_factor=factor["load.accident_factor"],
        bearing_life=use.bearing_life,
        full_load_life=use.full_load_life,
        cycles=use.cycles,
    )


def size_hoist(calc: Calc, case: HoistCase, found: PreviousPass) -> tuple[Winch, HoistCase]:
    """Also the case with the drum's weight added to the rope's pull, as its supports bear it."""
    hand, H, i = groove_hand(case.design), case.design.quantity("lift_height"), case.ratio
    G = calc.let(
        "drum.weight", statics.weight, m=calc.take("drum.mass", found.drum_kg, "kg"), g=GRAVITY
    )
    gamma = calc.factors["load.partial_factor"]
    borne = replace(
        case,
        service=calc.let("drum.load", statics.summed_force, F_1=case.service, F_2=G),
        peak=calc.let("drum.design_load", statics.combined_force, F=case.peak, k=gamma, G=G),
    )
    supports = support_loads(calc, borne)
    stroke = Stroke(
        length=calc.let("rope.wound_length", wound_length, i=i, H=H, s=case.overtravel),
        overtravel=calc.let("rope.overtravel", statics.scaled_length, k=i, l=case.overtravel),
        speed=greatest_rope_speed(calc, case),
        hands=(hand,),
        span=case.at.drum_span,
        hub=case.at.hub_diameter,
        clamp_screw=case.at.clamp_screw,
        least_mm=found.least_barrel_mm,
        seam=hoist_barrel_weld(calc, case, supports.barrel),
    )
    winding = size_winding(calc, case, stroke)
    _size_sheaves(calc.about("wire-rope"), case)
    drives, on_drum, turning = size_turning(
        calc, case, calc.value("drum.top_diameter"), safety_brakes=False, any_brake=True
    )
    D = calc.value("drum.diameter")
    calc.let("hoist.first_layer_speed", drive.lifting_speed, n=turning.drum_speed, D=D, i=i)
    mounted = Mounted(winding, stroke.seam, rope_pack(calc, case, winding), (f"drum-{hand}-hand",))
    return size_mounting(calc, borne, mounted, drives, on_drum, supports), borne


def _size_sheaves(calc: Calc, case: HoistCase) -> None:
    """They are not supplied, but the rope's life rests on their diameter."""
    least = case.least_diameter(calc, "sheave")
    calc.select_size(
        "sheave.diameter",
        preferred(R20, 63, 1600),
        "mm",
        lambda calc, D: calc.check("sheave.bend", demand=least, capacity=D, source=sources.REEVING),
    )
