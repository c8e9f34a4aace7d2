"""The rope, the barrel, and what carries them on the shaft."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Generic

from hoistwright.calc import GRAVITY, Calc, PinError, Value
from hoistwright.catalog import Catalog
from hoistwright.catalog.series import SHAFT_DIAMETERS_MM
from hoistwright.checks import loads, reeving, shaft, statics, weld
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
from hoistwright.machines.shared.barrel_weld import BarrelWeld, Bending
from hoistwright.machines.shared.drum_ends import DrumLoads, KeyedShaft, Trunnion
from hoistwright.machines.shared.hoist_case import RopeCase, T
from hoistwright.machines.shared.hoist_drive import drum_revolutions
from hoistwright.machines.shared.use import hoist_use
from hoistwright.machines.shared.usual_drive import rope_factors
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


def load_case(calc: Calc, design: Design, catalog: Catalog) -> RopeCase:
    F, use = design.quantity("rope_force"), hoist_use(calc, design, catalog, None, ROPE)
    psi, k = rope_factors(calc, design, catalog, design.quantity("rope_ends"))
    peak = calc.let("rope.design_force", k * F, "F_d", "Design rope force")
    return RopeCase(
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
    )


def size_parts(calc: Calc, case: RopeCase, layout: Levers[Value], mass: Value) -> Parts:
    ends, hand = case.design.quantity("rope_ends"), groove_hand(case.design)
    hands: tuple[Hand, ...] = (hand,)
    if int(ends) == 2:
        hands = ("right" if hand == "left" else "left", hand)
    L, v = case.design.quantity("rope_length"), case.design.quantity("rope_speed")
    # One rope at an end of the drum, or two anywhere, put at most one rope's force on a bearing.
    G = calc.let("drum.weight", mass * GRAVITY, "G", "Weight of the drum with its rope")
    half = calc.let("drum.half_weight", G / 2, "G_b", "Share of the drum's weight on each bearing")
    gamma, a = calc.factors["load.partial_factor"].called("γ"), layout.overhang.called("a")
    R = calc.let(
        "bearing.load", case.service + half, "R", "Greatest load on one bearing in service"
    )
    R_d = calc.let(
        "bearing.design_load", case.peak + gamma * half, "R_d", "Design load on one bearing"
    )
    M = calc.let(
        "shaft.moment", R * a, "M", "Bending moment in the shaft at the end plate in service"
    )
    M_d = calc.let(
        "shaft.design_moment", R_d * a, "M_d", "Design bending moment in the shaft at the end plate"
    )
    bending = Bending(M, M_d, case.service, case.peak)
    if len(hands) == 2:  # the two barrels are welded to a plate at mid-span
        bending = bending._replace(
            moment=calc.let(
                "drum.middle_moment",
                R * layout.span / 2,
                "M_m",
                "Bending moment at the middle plate in service",
            ),
            design_moment=calc.let(
                "drum.middle_design_moment",
                R_d * layout.span / 2,
                "M_md",
                "Design bending moment at the middle plate",
            ),
        )
    stroke = Stroke(
        length=L,
        overtravel=NO_LENGTH,
        speed=v,
        hands=hands,
        span=calc.let(
            "drum.bending_span",
            ends.called("n") * layout.span,
            "L_b",
            "Span on which one rope bends the barrel as all ropes do",
        ),
        hub=layout.hub_diameter,
        clamp_screw=layout.clamp_screw,
        least_mm=0,
        seam=BarrelWeld(case, bending, calc.value("use.stroke"), L),
    )

    def middle_weld(outside_mm: float, length_mm: float) -> float:
        """Return how hard a usual fillet would work between two barrels."""
        d, span = outside_mm / 1000, length_mm / 1000 + 0.3
        N = loads.revolutions(T=case.full_load_life, n=2 * v / d)
        F = case.service
        return drum_ends.usual_fillet_usage(calc, M=F * span / 2, T=F * d, V=F, count=1, d=d, N=N)

    winding = size_winding(calc, case, stroke, middle_weld if len(hands) == 2 else None)
    drum_loads = _drum_loads(calc, case)
    pack = rope_pack(calc, case, winding)

    keyed = _size_shaft(
        calc.about("keyed-boss", "parallel-key"), case, drum_loads, M, M_d, layout.hub_diameter
    )
    service, bosses = (
        weld.RingLoads(M, drum_loads.service_torque, R),
        calc.about("keyed-boss", "plain-boss"),
    )
    hub = drum_ends.size_hub(bosses, case.catalog, drum_loads, service, keyed, welds=2)

    def size_welds(calc: Calc, plate_mm: float) -> tuple[Seam, Seam]:
        design = weld.RingLoads(M_d, drum_loads.torque, R_d)
        return (
            stroke.seam.size(
                calc,
                winding.barrel,
                winding.layers,
                winding.lead_in_mm,
                drum_loads.torque,
                plate_mm,
            ),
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
    )
    barrel_weld, hub_weld = size_welds(calc.about("drum"), plate_mm)
    return Parts(
        rope=case.rope,
        hands=hands,
        winding=winding,
        shaft_mm=keyed.diameter_mm,
        key_mm=keyed.key_length_mm,
        hub_mm=hub.shown,
        plate_mm=plate_mm,
        barrel_weld=barrel_weld,
        hub_weld=hub_weld,
    )


def _drum_loads(calc: Calc, case: RopeCase) -> DrumLoads:
    """Return the drum's speed and torques, with the rope on the top layer."""
    D, ends = calc.value("drum.top_diameter"), case.design.quantity("rope_ends")
    v = case.design.quantity("rope_speed")
    n = calc.let("drum.speed", reeving.drum_speed, i=number(1), v=v, D=D)
    pull = calc.let(
        "drum.pull", ends.called("n") * case.static, "F_sum", "Static pull of all ropes"
    )
    T = calc.let("drum.torque", pull * D / 2, "T", "Static torque of the drum on the top layer")
    psi, k = calc.value("load.dynamic_factor"), calc.value("load.design_factor")
    T_d = calc.let("drum.design_torque", k * T, "T_d", "Design torque of the drum")
    return DrumLoads(
        D=D,
        speed=n,
        revolutions=drum_revolutions(calc, case, n, D),
        service_torque=calc.let(
            "drum.service_torque", psi * T, "T_s", "Torque of the drum in service"
        ),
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
