"""A winch: one or two drums on a gear motor's shaft, each with its journal in a pillow block."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

from hoistwright.calc import Calc, Value
from hoistwright.catalog.rows import Fastener, PillowUnit
from hoistwright.checks import drum, loads, reeving, sources
from hoistwright.checks.beam import NO_FORCE, NO_MOMENT
from hoistwright.checks.drive import SPEED_TOLERANCE, Drive
from hoistwright.checks.drum import Barrel
from hoistwright.checks.rope_clamp import Clamps, size_clamp_bar, size_clamps
from hoistwright.checks.statics import mm, number
from hoistwright.checks.steel import WELDED_MEMBER, FatigueLoad, check_fatigue
from hoistwright.checks.weld import RingLoads
from hoistwright.generators.drum_barrel import weld_leg_mm
from hoistwright.machines.shared.barrel_weld import REVERSED, BarrelWeld, hoist_barrel_weld
from hoistwright.machines.shared.drum_ends import (
    DrumLoads,
    Pack,
    Trunnion,
    size_boss_weld,
    size_drum_bolts,
    size_end_plates,
    size_hub,
)
from hoistwright.machines.shared.drum_shafts import (
    Supports,
    size_drive_shaft,
    size_journal,
    support_loads,
)
from hoistwright.machines.shared.hoist_case import HoistCase, RopeCase
from hoistwright.machines.shared.hoist_drive import Drives, WinchLoads, size_turning
from hoistwright.machines.shared.hoist_drive import rope_torque as rope_torque
from hoistwright.model.joint import Seam

BARRELS = ("barrel-left-hand", "barrel-right-hand")


@dataclass(frozen=True, kw_only=True)
class Winding:
    """A barrel, and how its rope lies on it. `rim_mm` is the end plate's diameter, if verified."""

    barrel: Barrel
    dead_turns: int
    turns: int
    clamps: Clamps
    clamp_preload_n: float
    clamp_mm: float
    pinned_length_mm: float | None
    lead_in_mm: float = 0
    layers: int = 1
    rim_mm: float = 0


@dataclass(frozen=True, kw_only=True)
class Winch(Winding):
    """Without a safety brake, its torque and its key are 0."""

    drive: Drive
    safety_brake_nm: float
    stop_factor: float  # of an emergency stop, which the next pass sizes for
    shaft_mm: float
    shaft_key_mm: float
    hub_mm: float
    pillow: PillowUnit
    journal_key_mm: float
    collar_mm: float
    plate_mm: float
    bolt: Fastener
    bolts: int
    bolt_preload_n: float
    bolt_circle_mm: float
    barrel_weld: Seam
    journal_weld: Seam
    hub_weld: Seam


class Mounted(NamedTuple):
    """A wound barrel that is yet to be carried. `weldments` are the roles of the welded drums."""

    winding: Winding
    seam: BarrelWeld
    pack: Pack
    weldments: tuple[str, ...]


class SizedWinch(NamedTuple):
    winch: Winch
    loads: WinchLoads


class Turns(NamedTuple):
    dead: Value
    grooved: Value


def size_winch(calc: Calc, case: HoistCase, *, safety_brakes: bool) -> SizedWinch:
    """Size a winch with one layer of rope."""
    supports = support_loads(calc, case)
    seam = hoist_barrel_weld(calc, case, supports.barrel)
    barrel = _size_barrel(calc.about(*BARRELS[: case.drums]), case, seam)
    D = mm("drum.diameter", barrel.diameter_mm)
    dead, turns = _size_turns(calc.about(*BARRELS[: case.drums]), case, D)
    lead_in_mm = seam.size_lead_in(calc.about(*BARRELS[: case.drums]), barrel, 1)
    winding = replace(clamped(calc, case, barrel, dead, turns), lead_in_mm=lead_in_mm)
    weldments = ("drum-left-hand", "drum-right-hand")[: case.drums]
    drive, drum_loads, winch_loads = size_turning(
        calc, case, D, safety_brakes=safety_brakes, any_brake=False
    )
    mounted = Mounted(winding, seam, Pack(), weldments)
    return SizedWinch(size_mounting(calc, case, mounted, drive, drum_loads, supports), winch_loads)


def clamped(calc: Calc, case: RopeCase, barrel: Barrel, dead: Value, turns: Value) -> Winding:
    """Only the turns that are left at the lower end stop relieve the clamps."""
    calc, D = (
        calc.about("rope-clamp", "/**/clamp-*-screw-*"),
        mm("drum.diameter", barrel.diameter_mm),
    )
    clamps = size_clamps(
        calc,
        case.catalog,
        rope=case.rope,
        force=case.peak,
        dead_turns=calc.value("drum.turns_left"),
        D=D,
        grade=case.grade,
    )
    preload = calc.value("clamp.preload")
    return Winding(
        barrel=barrel,
        dead_turns=int(dead),
        turns=int(turns),
        clamps=clamps,
        clamp_preload_n=round(preload),
        clamp_mm=size_clamp_bar(calc, case.catalog, clamps, preload),
        pinned_length_mm=calc.pinned("drum.length"),
    )


def size_mounting(
    calc: Calc,
    case: HoistCase,
    mounted: Mounted,
    drives: Drives,
    drum_loads: DrumLoads,
    supports: Supports,
) -> Winch:
    """Size what carries and turns a drum."""
    catalog, (winding, seam, pack, weldments) = case.catalog, mounted
    barrel, (M, M_d) = winding.barrel, supports.hub_moments
    shaft = size_drive_shaft(calc.about("drive-shaft", "hub-boss"), case, drum_loads, supports)
    on_hub = RingLoads(M, drum_loads.service_torque, NO_FORCE)
    hub = size_hub(calc.about("hub-boss"), catalog, drum_loads, on_hub, shaft, welds=1)
    journal = size_journal(
        calc.about("journal", "pillow-block"), case, drum_loads, supports.journal
    )

    def size_welds(calc: Calc, plate_mm: float) -> tuple[Seam, Seam, Seam]:
        return (
            seam.size(
                calc, barrel, winding.layers, winding.lead_in_mm, drum_loads.torque, plate_mm
            ),
            size_boss_weld(
                calc,
                catalog,
                "journal_weld",
                drum_loads,
                journal.collar,
                plate_mm,
                count=2,
                design=RingLoads(
                    journal.design_moment, drum_loads.brake_torque, journal.forces.design
                ),
                service=RingLoads(journal.moment, NO_MOMENT, journal.forces.service),
            ),
            size_boss_weld(
                calc,
                catalog,
                "hub_weld",
                drum_loads,
                hub,
                plate_mm,
                count=1,
                design=RingLoads(M_d, drum_loads.torque, NO_FORCE),
                service=on_hub,
            ),
        )

    plate_mm = size_end_plates(
        calc.about("drum-end-plate", "drum-flange", "hub-disc"),
        case,
        drum_loads,
        Trunnion(journal.collar, journal.moment, journal.design_moment),
        pack,
        size_welds,
        Trunnion(hub, M, M_d),
    )
    barrel_weld, journal_weld, hub_weld = size_welds(calc.about(*weldments, "drum-hub"), plate_mm)
    clear_mm = max(barrel.outside_mm + 2 * weld_leg_mm(barrel_weld), pack.diameter_mm)
    bolts = size_drum_bolts(calc.about("drum-flange", "hub-disc"), case, drum_loads, M, clear_mm)
    return Winch(
        **vars(winding),
        drive=drives.motor,
        safety_brake_nm=drives.safety_brake_nm,
        stop_factor=drives.stop_factor,
        shaft_mm=shaft.diameter_mm,
        shaft_key_mm=shaft.key_length_mm,
        hub_mm=hub.shown,
        pillow=journal.pillow,
        journal_key_mm=journal.key_mm,
        collar_mm=journal.collar.shown,
        plate_mm=plate_mm,
        bolt=bolts.size,
        bolts=bolts.number,
        bolt_preload_n=round(calc.value("drum_bolt.preload")),
        bolt_circle_mm=bolts.circle_mm,
        barrel_weld=barrel_weld,
        journal_weld=journal_weld,
        hub_weld=hub_weld,
    )


def _size_barrel(calc: Calc, case: HoistCase, seam: BarrelWeld) -> drum.Barrel:
    catalog, rope, layout = case.catalog, case.rope, case.at
    least = case.least_diameter(calc, "drum")
    groove = drum.take_groove(calc, catalog, rope)
    p = calc.value("drum.groove_pitch")
    forces = drum.DrumForces(case.static, case.intact, case.peak)
    v = greatest_rope_speed(calc, case)

    def verify(calc: Calc, barrel: drum.Barrel) -> None:
        D = drum.check_barrel_size(
            calc,
            barrel,
            d=rope.d,
            least=least,
            hub=layout.hub_diameter,
            clamp_screw=layout.clamp_screw,
        )
        H = case.design.quantity("lift_height")
        z_w = calc.let("drum.working_turns", drum.working_turns, i=case.ratio, H=H, D=D)
        l_w = calc.let(
            "drum.working_length",
            z_w * p.called("p"),
            "l_w",
            "Length of drum that the working turns cover",
        )
        alpha = calc.let(
            "drum.fleet_angle", drum.fleet_angle, l_w=l_w, L=layout.lead_length, p=p, D=D
        )
        calc.check(
            "drum.fleet", demand=alpha, capacity=drum.MOST_FLEET_ANGLE, source=sources.REEVING
        )
        torque = calc.let(
            "drum.barrel_torque",
            case.peak * D / 2,
            "T_r",
            "Design torque of the rope on the barrel",
        )
        drum.check_wall(calc, catalog, barrel, forces, span=layout.drum_span, torque=torque)
        check_barrel_fatigue(calc, case, v, D)
        seam.look_ahead(calc, barrel, 1)

    rows = drum.barrels(calc, catalog, groove)
    too_small = [n for n, row in enumerate(rows) if row.diameter_mm < least.shown]
    return calc.select(
        "drum",
        rows,
        verify,
        sizes=drum.barrel_sizes,
        start=0 if "drum.diameter" in calc.pins else max(too_small, default=0),
        label=lambda barrel: barrel.label,
    )


def check_barrel_fatigue(calc: Calc, case: RopeCase, v: Value, D: Value) -> None:
    """Each turn reverses the barrel's bending. One category covers groove and weld toes."""
    n = calc.let("drum.greatest_speed", reeving.drum_speed, i=number(1), v=v, D=D)
    N = calc.let("drum.bending_cycles", loads.revolutions, T=case.full_load_life, n=n)
    k = calc.let(
        "drum.service_share",
        case.service / case.peak,
        "r",
        "Share of the design rope force that acts in service",
    )
    sigma = calc.let(
        "drum.service_bending",
        k * calc.value("drum.bending"),
        "σ_s",
        "Bending stress in the barrel in service",
    )
    check_fatigue(calc, "drum", sigma, FatigueLoad(REVERSED, N), WELDED_MEMBER)


def greatest_rope_speed(calc: Calc, case: HoistCase) -> Value:
    i, v = case.ratio.called("i"), case.design.quantity("lift_speed")
    title = "Speed of the rope, if the drive is as much too fast as it may be"
    return calc.let("rope.speed", i * (v + SPEED_TOLERANCE * v), "v_r", title)


def size_dead_turns(calc: Calc, z_o: Value, counts: range) -> Value:
    """`z_o` turns come off in the overtravel."""

    def verify_dead(calc: Calc, z: Value) -> None:
        left = calc.let("drum.turns_left", drum.turns_left, z_dead=z, z_o=z_o)
        calc.check(
            "drum.dead_turns", demand=drum.LEAST_DEAD_TURNS, capacity=left, source=sources.REEVING
        )

    return calc.select_size("drum.dead_turns", counts, "", verify_dead)


def _size_turns(calc: Calc, case: HoistCase, D: Value) -> Turns:
    z_w = calc.value("drum.working_turns")
    z_o = calc.let(
        "drum.overtravel_turns", drum.working_turns, i=case.ratio, H=case.overtravel, D=D
    )

    dead = size_dead_turns(calc, z_o, range(2, 6))
    needed = calc.let("drum.turns_min", drum.turns_needed, z_dead=dead, z_w=z_w, z_o=z_o)
    turns = calc.select_size(
        "drum.turns",
        range(4, 121),
        "",
        lambda calc, z: calc.check("drum.grooves", demand=needed, capacity=z, source=sources.FIT),
    )
    return Turns(dead, turns)
