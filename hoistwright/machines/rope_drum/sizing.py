"""The rope, the barrel, and what carries them on the shaft."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial
from typing import Generic, NamedTuple

from hoistwright.calc import GRAVITY, Calc, PinError, Value
from hoistwright.catalog import Catalog
from hoistwright.catalog.series import SHAFT_DIAMETERS_MM
from hoistwright.checks import loads, reeving, shaft, statics, weld
from hoistwright.checks.axle import Forces
from hoistwright.checks.beam import NO_LENGTH, NO_MOMENT
from hoistwright.checks.bolt import SCREW_CLASS
from hoistwright.checks.rope import WireRope
from hoistwright.checks.statics import number
from hoistwright.checks.steel import (
    MACHINED,
    STRUCTURAL,
    turned_strengths,
)
from hoistwright.generators.drum_barrel import Hand
from hoistwright.inputs.schema import Design
from hoistwright.machines.rope_drum.duty import ROPE
from hoistwright.machines.shared import drum_ends, drum_shafts
from hoistwright.machines.shared.barrel import CheckedBarrel
from hoistwright.machines.shared.barrel_weld import BarrelWeld, Bending
from hoistwright.machines.shared.drum_ends import DrumLoads, KeyedShaft, Trunnion
from hoistwright.machines.shared.hoist_case import RopeCase, T
from hoistwright.machines.shared.hoist_drive import drum_revolutions
from hoistwright.machines.shared.use import hoist_use
from hoistwright.machines.shared.usual_drive import RopeFactors, rope_factors
from hoistwright.machines.shared.winch import Winding
from hoistwright.machines.shared.winding import (
    Stroke,
    groove_hand,
    rope_pack,
    size_winding,
    size_wound_rope,
)
from hoistwright.model.joint import Seam

SHAFTS_MM = (*SHAFT_DIAMETERS_MM, 170, 180, 190, 200)


@dataclass(frozen=True, kw_only=True)
class Levers(Generic[T]):
    """The layout gives these dimensions in millimetres, and the checks read them as Values."""

    span: T  # between the bearings
    overhang: T  # from a bearing to its end plate
    hub_diameter: T
    clamp_screw: T


@dataclass(frozen=True, kw_only=True)
class Parts:
    rope: WireRope
    hands: tuple[Hand, ...]  # of the barrels, from the plain end to the keyed one
    winding: Winding
    shaft_mm: float
    key_mm: float
    hub_mm: float
    plate_mm: float
    barrel_weld: Seam
    hub_weld: Seam


@dataclass(frozen=True, kw_only=True)
class DrumCase(RopeCase):
    factors: RopeFactors
    usual_stroke: Value


class _Supports(NamedTuple):
    """A bearing bends the shaft by `moment` at the end plate."""

    bearing: Forces
    moment: Value
    design_moment: Value
    barrel: Bending


def load_case(calc: Calc, design: Design, catalog: Catalog) -> DrumCase:
    F, use = design.quantity("rope_force"), hoist_use(calc, design, catalog, None, ROPE)
    psi, k = factors = rope_factors(calc, design, catalog, design.quantity("rope_ends"))
    peak = calc.let("rope.design_force", k * F, "F_d", "Design rope force")
    return DrumCase(
        design=design,
        catalog=catalog,
        group=use.group,
        grade=catalog.bolt_class(SCREW_CLASS),
        shaft_steel=MACHINED,
        rope=size_wound_rope(calc, design, catalog, use.group, F, peak),
        bends=int(design.quantity("rope_bends")),
        static=F,
        service=calc.let("rope.service_force", psi * F, "F_s", "Rope force in service"),
        intact=peak,
        peak=peak,
        full_load_life=use.full_load_life,
        cycles=use.cycles,
        factors=factors,
        usual_stroke=use.usual_stroke,
    )


def size_parts(calc: Calc, case: DrumCase, layout: Levers[Value], mass: Value) -> Parts:
    supports = _support_loads(calc, case, layout, mass)
    (R, R_d), M, M_d = supports.bearing, supports.moment, supports.design_moment
    stroke = _stroke(calc, case, layout, supports.barrel)
    strain = partial(_middle_weld_usage, calc, case) if len(stroke.hands) == 2 else None
    winding, checked = wound = size_winding(calc, case, stroke, strain)
    drum_loads = _drum_loads(calc, case, checked)
    pack = rope_pack(calc, case, wound)

    keyed_boss = calc.about("keyed-boss", "parallel-key")
    keyed = _size_shaft(keyed_boss, case, drum_loads, M, M_d, layout.hub_diameter)
    service = weld.RingLoads(M, drum_loads.service_torque, R)
    design = weld.RingLoads(M_d, drum_loads.torque, R_d)
    bosses = calc.about("keyed-boss", "plain-boss")
    hub = drum_ends.size_hub(bosses, case.catalog, drum_loads, service, keyed, welds=2)

    def size_welds(calc: Calc, plate_mm: float) -> tuple[Seam, Seam]:
        return (
            stroke.seam.size(calc, checked, winding.lead_in_mm, drum_loads.torque, plate_mm),
            drum_ends.size_boss_weld(
                calc,
                case.catalog,
                "hub_weld",
                drum_loads,
                hub,
                plate_mm,
                count=2,
                design=design,
                service=service,
            ),
        )

    plate_mm = drum_ends.size_end_plates(
        calc.about("drum-end-plate"), case, drum_loads, Trunnion(hub, M, M_d), pack, size_welds
    ).thickness_mm
    barrel_weld, hub_weld = size_welds(calc.about("drum"), plate_mm)
    return Parts(
        rope=case.rope,
        hands=stroke.hands,
        winding=winding,
        shaft_mm=keyed.diameter_mm,
        key_mm=keyed.key_length_mm,
        hub_mm=hub.shown,
        plate_mm=plate_mm,
        barrel_weld=barrel_weld,
        hub_weld=hub_weld,
    )


def _support_loads(calc: Calc, case: DrumCase, layout: Levers[Value], mass: Value) -> _Supports:
    """One rope at the drum's end, or two anywhere, put at most one rope's force on a bearing."""
    F, F_d, gamma = case.service, case.peak, calc.factors["load.partial_factor"].called("γ")
    a, L = layout.overhang.called("a"), layout.span
    G = calc.let("drum.weight", mass * GRAVITY, "G", "Weight of the drum with its rope")
    G_b = calc.let("drum.half_weight", G / 2, "G_b", "Share of the drum's weight on each bearing")
    R = calc.let("bearing.load", F + G_b, "R", "Greatest load on one bearing in service")
    R_d = calc.let("bearing.design_load", F_d + gamma * G_b, "R_d", "Design load on one bearing")
    M = calc.let("shaft.moment", R * a, "M", "Bending moment at the end plate in service")
    M_d = calc.let("shaft.design_moment", R_d * a, "M_d", "Design bending moment at the end plate")
    barrel = Bending(M, M_d, F, F_d)
    if case.design.quantity("rope_ends") > 1:  # the two barrels are welded to a plate at mid-span
        M_m = calc.let("drum.middle_moment", R * L / 2, "M_m", "Moment at mid-span in service")
        M_md = calc.let(
            "drum.middle_design_moment", R_d * L / 2, "M_md", "Design moment at mid-span"
        )
        barrel = Bending(M_m, M_md, F, F_d)
    return _Supports(Forces(R, R_d), M, M_d, barrel)


def _stroke(calc: Calc, case: DrumCase, layout: Levers[Value], bending: Bending) -> Stroke:
    n, L = case.design.quantity("rope_ends").called("n"), case.design.quantity("rope_length")
    hand = groove_hand(case.design)
    other: Hand = "right" if hand == "left" else "left"
    title = "Span on which one rope bends the barrel as all ropes do"
    return Stroke(
        length=L,
        overtravel=NO_LENGTH,
        speed=case.design.quantity("rope_speed"),
        hands=(other, hand) if n > 1 else (hand,),
        span=calc.let("drum.bending_span", n * layout.span, "L_b", title),
        hub=layout.hub_diameter,
        clamp_screw=layout.clamp_screw,
        least_mm=0,
        seam=BarrelWeld(case, bending, case.usual_stroke, L),
    )


def _middle_weld_usage(calc: Calc, case: DrumCase, outside_mm: float, length_mm: float) -> float:
    """Return how hard a usual fillet would work between two barrels."""
    F, d, span = case.service, outside_mm / 1000, length_mm / 1000 + 0.3
    N = loads.revolutions(T=case.full_load_life, n=2 * case.design.quantity("rope_speed") / d)
    return drum_ends.usual_fillet_usage(calc, M=F * span / 2, T=F * d, V=F, count=1, d=d, N=N)


def _drum_loads(calc: Calc, case: DrumCase, checked: CheckedBarrel) -> DrumLoads:
    """Return the drum's speed and torques, with the rope on the top layer."""
    D, ends = checked.top_diameter, case.design.quantity("rope_ends")
    v = case.design.quantity("rope_speed")
    n = calc.let("drum.speed", reeving.drum_speed, i=number(1), v=v, D=D)
    pull = calc.let(
        "drum.pull", ends.called("n") * case.static, "F_sum", "Static pull of all ropes"
    )
    T = calc.let("drum.torque", pull * D / 2, "T", "Static torque of the drum on the top layer")
    psi, k = case.factors
    T_d = calc.let("drum.design_torque", k * T, "T_d", "Design torque of the drum")
    return DrumLoads(
        D=D,
        speed=n,
        revolutions=drum_revolutions(calc, case, n, D, checked.barrel.diameter),
        service_torque=calc.let(
            "drum.service_torque", psi * T, "T_s", "Torque of the drum in service"
        ),
        rope_torque=T_d,
        torque=T_d,
        brake_torque=NO_MOMENT,
        gear_torque=T_d,
    )


def _size_shaft(
    calc: Calc, case: RopeCase, drum_loads: DrumLoads, M: Value, M_d: Value, hub: Value
) -> KeyedShaft:
    """Select the shaft's diameter and its key's length, for the loads at the keyed boss."""
    catalog, sizes = case.catalog, statics.sizes_in_mm("shaft.diameter", "shaft.key_length")
    boss = turned_strengths(catalog, STRUCTURAL, hub.shown)

    def verify(calc: Calc, row: tuple[float, float]) -> None:
        d, length = sizes(row).values()
        steel, key = turned_strengths(catalog, case.shaft_steel, d.shown), catalog.key(d.shown)
        softer = min(steel, boss, key=lambda s: s.f_y)
        shaft.check_key(
            calc, "hub_key", key, torque=drum_loads.torque, d=d, length=length, hub=softer
        )
        shaft.check_shaft_fatigue(calc, "shaft", M=M, T=drum_loads.service_torque, d=d, steel=steel)
        shaft.check_shaft_strength(
            calc, "shaft", M=M_d, T=drum_loads.torque, d_mm=d.shown, key=key, steel=steel
        )

    pinned = calc.pinned("shaft.diameter")
    rows = [
        (float(d_mm), length_mm)
        for d_mm in ([pinned] if pinned else SHAFTS_MM)
        for length_mm in drum_shafts.key_lengths(calc, catalog, "shaft.key_length", d_mm)
    ]
    if not rows:
        raise PinError("shaft.key_length", "a key must be longer than it is wide")
    return KeyedShaft(*calc.select("shaft", rows, verify, sizes=sizes))
