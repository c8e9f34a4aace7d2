"""A winch: one or two drums on a gear motor's shaft, each with its journal in a pillow block."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from hoistwright.calc import Calc, Value
from hoistwright.catalog.rows import Fastener, PillowUnit
from hoistwright.checks import drum, sources
from hoistwright.checks.beam import NO_FORCE, NO_MOMENT
from hoistwright.checks.drive import SPEED_TOLERANCE, Drive
from hoistwright.checks.drum import Barrel
from hoistwright.checks.rope_clamp import Clamps, size_clamp_bar, size_clamps
from hoistwright.checks.weld import RingLoads
from hoistwright.generators.drum_barrel import weld_leg_mm
from hoistwright.machines.shared.barrel import CheckedBarrel, check_barrel
from hoistwright.machines.shared.barrel_weld import BarrelWeld, hoist_barrel_weld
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
    checked: CheckedBarrel
    seam: BarrelWeld
    pack: Pack
    weldments: tuple[str, ...]


class SizedWinch(NamedTuple):
    winch: Winch
    loads: WinchLoads


class Mounting(NamedTuple):
    winch: Winch
    axial_force: Value  # design value


class DeadTurns(NamedTuple):
    """The overtravel takes some of the dead turns, and the rest are `left` at the end stop."""

    number: Value
    left: Value


class Turns(NamedTuple):
    dead: DeadTurns
    grooved: Value


class _SweptBarrel(NamedTuple):
    checked: CheckedBarrel
    working_turns: Value


def size_winch(calc: Calc, case: HoistCase, *, safety_brakes: bool) -> SizedWinch:
    """Size a winch with one layer of rope."""
    supports, barrels = support_loads(calc, case), calc.about(*BARRELS[: case.drums])
    seam = hoist_barrel_weld(calc, case, supports.barrel)
    checked, working_turns = _size_barrel(barrels, case, seam)
    D = checked.barrel.diameter
    turns = _size_turns(barrels, case, D, working_turns)
    winding = clamped(calc, case, checked, turns, seam.size_lead_in(barrels, checked))
    drives, drum_loads, winch_loads = size_turning(
        calc, case, D, D, safety_brakes=safety_brakes, any_brake=False
    )
    weldments = ("drum-left-hand", "drum-right-hand")[: case.drums]
    mounted = Mounted(winding, checked, seam, Pack(), weldments)
    mounting = size_mounting(calc, case, mounted, drives, drum_loads, supports)
    return SizedWinch(mounting.winch, winch_loads)


def clamped(
    calc: Calc, case: RopeCase, checked: CheckedBarrel, turns: Turns, lead_in_mm: float
) -> Winding:
    """Only the turns that are left at the lower end stop relieve the clamps."""
    calc = calc.about("rope-clamp", "/**/clamp-*-screw-*")
    clamps, preload = size_clamps(
        calc,
        case.catalog,
        rope=case.rope,
        force=case.peak,
        dead_turns=turns.dead.left,
        D=checked.barrel.diameter,
        grade=case.grade,
    )
    return Winding(
        barrel=checked.barrel,
        dead_turns=int(turns.dead.number),
        turns=int(turns.grooved),
        clamps=clamps,
        clamp_preload_n=round(preload),
        clamp_mm=size_clamp_bar(calc, case.catalog, clamps, preload),
        pinned_length_mm=calc.pinned("drum.length"),
        lead_in_mm=lead_in_mm,
        layers=checked.layers,
    )


def size_mounting(
    calc: Calc,
    case: HoistCase,
    mounted: Mounted,
    drives: Drives,
    drum_loads: DrumLoads,
    supports: Supports,
) -> Mounting:
    """Size what carries and turns a drum."""
    catalog, (winding, checked, seam, pack, weldments) = case.catalog, mounted
    barrel, (M, M_d) = winding.barrel, supports.hub_moments
    shaft = size_drive_shaft(calc.about("drive-shaft", "hub-boss"), case, drum_loads, supports)
    on_hub = RingLoads(M, drum_loads.service_torque, NO_FORCE)
    hub = size_hub(calc.about("hub-boss"), catalog, drum_loads, on_hub, shaft, welds=1)
    journal = size_journal(
        calc.about("journal", "pillow-block"), case, drum_loads, supports.journal
    )

    def size_welds(calc: Calc, plate_mm: float) -> tuple[Seam, Seam, Seam]:
        return (
            seam.size(calc, checked, winding.lead_in_mm, drum_loads.torque, plate_mm),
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

    plate_mm, axial_force = size_end_plates(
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
    flanges = calc.about("drum-flange", "hub-disc")
    bolts, preload = size_drum_bolts(flanges, case, drum_loads, M, clear_mm)
    winch = Winch(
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
        bolt_preload_n=round(preload),
        bolt_circle_mm=bolts.circle_mm,
        barrel_weld=barrel_weld,
        journal_weld=journal_weld,
        hub_weld=hub_weld,
    )
    return Mounting(winch, axial_force)


def _size_barrel(calc: Calc, case: HoistCase, seam: BarrelWeld) -> _SweptBarrel:
    catalog, layout, H = case.catalog, case.layout, case.design.quantity("lift_height")
    hub, screw, L, span = (
        layout.hub_diameter,
        layout.clamp_screw,
        layout.lead_length,
        layout.drum_span,
    )
    least = case.least_diameter(calc, "drum")
    groove = drum.take_groove(calc, catalog, case.rope)
    v = greatest_rope_speed(calc, case)
    tried: dict[Barrel, _SweptBarrel] = {}

    def verify(calc: Calc, barrel: Barrel) -> None:
        d, p = case.rope.d, barrel.pitch
        D = drum.check_barrel_size(calc, barrel, d=d, least=least, hub=hub, clamp_screw=screw)
        z_w = calc.let("drum.working_turns", drum.working_turns, i=case.ratio, H=H, D=D)
        l_w = calc.let("drum.working_length", z_w * p, "l_w", "Length that the working turns cover")
        alpha = calc.let("drum.fleet_angle", drum.fleet_angle, l_w=l_w, L=L, p=p, D=D)
        calc.check(
            "drum.fleet", demand=alpha, capacity=drum.MAX_FLEET_ANGLE, source=sources.REEVING
        )
        T = calc.let("drum.barrel_torque", case.peak * D / 2, "T_r", "Design torque of the rope")
        checked = check_barrel(
            calc, case, barrel, layers=1, D=D, D_top=D, span=span, torque=T, rope_speed=v
        )
        seam.look_ahead(calc, checked)
        tried[barrel] = _SweptBarrel(checked, z_w)

    rows = drum.barrels(calc, catalog, groove)
    too_small = [n for n, row in enumerate(rows) if row.diameter_mm < least.shown]
    barrel = calc.select(
        "drum",
        rows,
        verify,
        sizes=drum.barrel_sizes,
        start=0 if "drum.diameter" in calc.pins else max(too_small, default=0),
        label=lambda barrel: barrel.label,
    )
    return tried[barrel]


def greatest_rope_speed(calc: Calc, case: HoistCase) -> Value:
    i, v = case.ratio.called("i"), case.design.quantity("lift_speed")
    title = "Speed of the rope, if the drive is as much too fast as it may be"
    return calc.let("rope.speed", i * (v + SPEED_TOLERANCE * v), "v_r", title)


def size_dead_turns(calc: Calc, z_o: Value, counts: range) -> DeadTurns:
    """`z_o` turns come off in the overtravel."""
    left: dict[Value, Value] = {}

    def verify(calc: Calc, z: Value) -> None:
        left[z] = calc.let("drum.turns_left", drum.turns_left, z_dead=z, z_o=z_o)
        z_min = drum.MIN_DEAD_TURNS
        calc.check("drum.dead_turns", demand=z_min, capacity=left[z], source=sources.REEVING)

    z = calc.select_size("drum.dead_turns", counts, "", verify)
    return DeadTurns(z, left[z])


def _size_turns(calc: Calc, case: HoistCase, D: Value, z_w: Value) -> Turns:
    z_o = calc.let(
        "drum.overtravel_turns", drum.working_turns, i=case.ratio, H=case.overtravel, D=D
    )

    dead = size_dead_turns(calc, z_o, range(2, 6))
    needed = calc.let("drum.turns_min", drum.turns_needed, z_dead=dead.number, z_w=z_w, z_o=z_o)
    turns = calc.select_size(
        "drum.turns",
        range(4, 121),
        "",
        lambda calc, z: calc.check("drum.grooves", demand=needed, capacity=z, source=sources.FIT),
    )
    return Turns(dead, turns)
