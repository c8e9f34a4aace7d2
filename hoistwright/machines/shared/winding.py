"""A drum for a length of rope, in as many layers as its room and its fleet angle ask for."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from math import ceil, pi
from typing import NamedTuple

from hoistwright.calc import Calc, Value, given, greatest
from hoistwright.catalog import Catalog
from hoistwright.catalog.rows import MechanismGroup
from hoistwright.catalog.series import WELD_THROATS_MM, round_up
from hoistwright.checks import drum, sources
from hoistwright.checks import drum_layers as layered
from hoistwright.checks.drum import Barrel
from hoistwright.checks.drum_edge import decay_length
from hoistwright.checks.rope import WireRope, size_rope
from hoistwright.checks.statics import check_room, mm, number
from hoistwright.checks.steel import (
    WELDED_MEMBER,
    FatigueLoad,
    check_fatigue,
    check_yield,
    faced_strengths,
)
from hoistwright.generators.drum_barrel import Hand
from hoistwright.inputs.schema import Design
from hoistwright.machines.shared.barrel import CheckedBarrel, check_barrel
from hoistwright.machines.shared.barrel_weld import BarrelWeld
from hoistwright.machines.shared.drum_ends import Pack
from hoistwright.machines.shared.hoist_case import RopeCase
from hoistwright.machines.shared.winch import (
    Turns,
    Winding,
    clamped,
    size_dead_turns,
)

MAX_TURNS = 120
DEAD_TURNS = range(3, 11)
SLENDERNESS = 3.0  # a barrel longer than this many diameters is chosen only if no other fits
# Fewer layers are kinder to the rope, so one layer is worth a drum this many times as large.
LAYER_COSTS = (1, 1.55, 1.75, 1.9, 2)
SHAPES_TRIED = 30
TERMINATION = given("rope.termination", 0.8)
NO_SLANT = given("0", 0, "deg")
MORE_ROOM = "Raise max_length or lead_distance, or give one of them to allow several layers."


class Stroke(NamedTuple):
    """`length` is wound on each barrel, and includes one `overtravel`. The rope keeps to `speed`.

    The barrel is bent as by one rope in the middle of `span`, and is at least `least_mm` long.
    """

    length: Value
    overtravel: Value
    speed: Value
    hands: tuple[Hand, ...]
    span: Value
    hub: Value
    clamp_screw: Value
    least_mm: float
    seam: BarrelWeld


class Wound(NamedTuple):
    winding: Winding
    checked: CheckedBarrel


class _Shape(NamedTuple):
    layers: int
    barrel: Barrel


def barrel_roles(hands: tuple[Hand, ...]) -> list[str]:
    return [f"barrel-{hand}-hand" for hand in hands]


def groove_hand(design: Design) -> Hand:
    return "left" if design.duty["groove_hand"] == "left" else "right"


def size_drum_rope(
    calc: Calc,
    catalog: Catalog,
    group: MechanismGroup,
    *,
    static: Value,
    peak: Value,
    role: str = "wire-rope",
    layered: bool = False,
    free_to_turn: bool = False,
) -> WireRope:
    """The rope must also outlast the design force, at a termination that weakens it."""

    def check_peak(calc: Calc, _: WireRope, F_min: Value) -> None:
        held = calc.let(
            "rope.socket_force",
            TERMINATION * F_min,
            "F_T",
            "Force that the rope holds at its termination",
        )
        calc.check("rope.peak", demand=peak, capacity=held, source=sources.OWN)

    return size_rope(
        calc.about(role),
        catalog,
        force=static,
        group=group,
        also=check_peak,
        layered=layered,
        free_to_turn=free_to_turn,
    )


def size_wound_rope(
    calc: Calc, design: Design, catalog: Catalog, group: MechanismGroup, static: Value, peak: Value
) -> WireRope:
    """The duty has the keys of a winding. Two ropes of opposite lay balance each other."""
    duty = design.duty
    single = float(duty["falls"]) * float(duty.get("rope_ends", 1)) == 1
    return size_drum_rope(
        calc,
        catalog,
        group,
        static=static,
        peak=peak,
        layered=_layer_counts(calc, design)[-1] > 1,
        free_to_turn=single and duty["load_guided"] == "no",
    )


def _layer_counts(calc: Calc, design: Design) -> Sequence[int]:
    """Only a drum that is short of room gets several layers."""
    if pinned := calc.pinned("drum.layers"):
        return [int(pinned)]
    confined = {"max_length", "lead_distance"} & design.duty.keys() or "drum.length" in calc.pins
    return range(1, (layered.MAX_LAYERS if confined else 1) + 1)


def size_winding(
    calc: Calc,
    case: RopeCase,
    stroke: Stroke,
    strain: Callable[[float, float], float] | None = None,
) -> Wound:
    """`strain` rates a barrel's outside and length in mm: it should not be more than 1."""
    calc = calc.about(*barrel_roles(stroke.hands), remedy=MORE_ROOM)
    least = case.least_diameter(calc, "drum")
    drum.take_groove(calc, case.catalog, case.rope)
    tried: dict[_Shape, CheckedBarrel] = {}

    def verify(calc: Calc, shape: _Shape) -> None:
        tried[shape] = _verify(calc, case, stroke, least, shape)

    shape = calc.select(
        "drum",
        _shapes(calc, case, stroke, least, strain),
        verify,
        sizes=lambda shape: (
            drum.barrel_sizes(shape.barrel) | {"drum.layers": given("drum.layers", shape.layers)}
        ),
        label=lambda s: s.barrel.label + (f", {s.layers} layers" if s.layers > 1 else ""),
    )
    checked, turns = tried[shape], _size_turns(calc, case, stroke, shape)
    z, p = turns.grooved.called("z"), shape.barrel.pitch
    grooved = calc.let("drum.grooved_length", z * p, "l_g", "Grooved length of the barrel")
    if shape.layers == 1:  # several sweep the whole barrel, so they wait for its length
        slant = calc.let("drum.helix", layered.helix_angle, p=p, D=shape.barrel.diameter)
        _check_fleet(calc, case.design, grooved, _fleet_limit(case, 1), slant)
    winding = clamped(calc, case, checked, turns, stroke.seam.size_lead_in(calc, checked))
    rim_mm = _size_rim(calc.about("drum-end-plate"), case, winding, checked.top_diameter)
    return Wound(replace(winding, rim_mm=rim_mm), checked)


def _plain_mm(shape: _Shape) -> float:
    """Return the most of a barrel that usual welds and clamps keep free of groove."""
    groove = shape.barrel.groove
    if shape.layers > 1:
        return groove.pitch_mm + 50
    # A barrel that holds has a wall of about one and a half rope diameters.
    eased_mm = (
        4 * decay_length(D=shape.barrel.outside_mm, s=1.5 * groove.rope_d_mm) - groove.pitch_mm
    )
    return max(groove.pitch_mm + 50 + 4 * groove.rope_d_mm, eased_mm)


def _fleet_limit(case: RopeCase, layers: int) -> Value:
    if layers > 1:
        return layered.LAYERED_FLEET_ANGLE
    return layered.TWIST_FREE_FLEET_ANGLE if case.rope.resists_rotation else drum.MAX_FLEET_ANGLE


def _shapes(
    calc: Calc,
    case: RopeCase,
    stroke: Stroke,
    least: Value,
    strain: Callable[[float, float], float] | None,
) -> list[_Shape]:
    """Return the shapes that hold the rope in the room given, best first, or else the nearest."""
    duty, barrels = case.design.duty, len(stroke.hands)
    room_mm = calc.pinned("drum.length") or float(duty.get("max_length", "inf")) * 1000
    lead = float(duty.get("lead_distance", "inf"))
    counts = _layer_counts(calc, case.design)
    alike: dict[float, list[Barrel]] = {}
    for barrel in drum.barrels(calc, case.catalog, drum.drum_groove(case.catalog, case.rope)):
        alike.setdefault(barrel.diameter_mm, []).append(barrel)

    def rating(shape: _Shape) -> tuple[float, float, float]:
        n, D, p = shape.layers, shape.barrel.diameter_mm / 1e3, shape.barrel.groove.pitch_mm / 1e3
        dead = calc.pinned("drum.dead_turns") or max(
            DEAD_TURNS[0], ceil(drum.MIN_DEAD_TURNS + stroke.overtravel / (pi * D))
        )
        z = ceil(layered.turns_per_layer(L=stroke.length, z_dead=dead, n=n, D=D, d=case.rope.d))
        length_mm = barrels * (z * p * 1000 + _plain_mm(shape))
        slant = layered.helix_angle(p=p, D=D) if n == 1 else 0
        swept = z * p + (_plain_mm(shape) / 1000 - case.rope.d if n > 1 else 0)
        needed = layered.least_lead(l=swept, alpha=_fleet_limit(case, n), beta=slant)
        most_turns = calc.pinned("drum.turns") or MAX_TURNS
        misfit = max(1, least / D, length_mm / room_mm, needed / lead, z / most_turns)
        misfit = max(misfit, dead / DEAD_TURNS[-1])
        if n > 1 and "lead_distance" in duty:
            farthest = layered.least_lead(l=z * p, alpha=layered.MIN_FLEET_ANGLE, beta=0)
            misfit = max(misfit, lead / farthest)
        awkward = max(
            1,
            length_mm / (SLENDERNESS * shape.barrel.diameter_mm),
            strain(shape.barrel.outside_mm, length_mm) if strain else 0,
        )
        return misfit, awkward, D * LAYER_COSTS[n - 1]

    shapes = (_Shape(n, tubes[0]) for n in counts for tubes in alike.values())
    rated = sorted(((rating(shape), shape) for shape in shapes), key=lambda each: each[0])
    best = [shape for (misfit, _, _), shape in rated if misfit == 1][:SHAPES_TRIED]
    return [
        _Shape(shape.layers, barrel)
        for shape in best or [rated[0][1]]
        for barrel in alike[shape.barrel.diameter_mm]
    ]


def _verify(
    calc: Calc, case: RopeCase, stroke: Stroke, least: Value, shape: _Shape
) -> CheckedBarrel:
    (layers, barrel), d, span, v = shape, case.rope.d, stroke.span, stroke.speed
    screw = stroke.clamp_screw if layers == 1 else None
    D = drum.check_barrel_size(calc, barrel, d=d, least=least, hub=stroke.hub, clamp_screw=screw)
    n, ropes = given("drum.layers", layers), number(len(stroke.hands)).called("n")
    D_top = calc.let("drum.top_diameter", layered.top_diameter, D=D, n=n, d=d)
    F = calc.let("drum.rope_forces", ropes * case.peak, "F_sum", "Design force of all ropes")
    T = calc.let("drum.barrel_torque", F * D_top / 2, "T_r", "Design torque of all ropes")
    checked = check_barrel(
        calc, case, barrel, layers=layers, D=D, D_top=D_top, span=span, torque=T, rope_speed=v
    )
    stroke.seam.look_ahead(calc, checked)
    return checked


def _size_turns(calc: Calc, case: RopeCase, stroke: Stroke, shape: _Shape) -> Turns:
    D, n, L = shape.barrel.diameter, given("drum.layers", shape.layers), stroke.length
    z_o = calc.let(
        "drum.overtravel_turns", drum.working_turns, i=number(1), H=stroke.overtravel, D=D
    )
    dead = size_dead_turns(calc, z_o, DEAD_TURNS)
    calc.let("rope.drum_length", layered.cut_length, L=L, z_dead=dead.number, D=D)
    needed = calc.let(
        "drum.turns_min", layered.turns_per_layer, L=L, z_dead=dead.number, n=n, D=D, d=case.rope.d
    )
    pitch_mm = shape.barrel.groove.pitch_mm
    length_mm = max(stroke.least_mm, (calc.pinned("drum.length") or 0) / len(stroke.hands))

    def verify(calc: Calc, z: Value) -> None:
        calc.check("drum.grooves", demand=needed, capacity=z, source=sources.FIT)
        if shape.layers > 1:  # an upper layer would drop into a gap beside the groove
            filled_mm = (z + 1) * pitch_mm + _plain_mm(shape)
            check_room(calc, "drum.filled", needed_mm=length_mm, available_mm=filled_mm)

    return Turns(dead, calc.select_size("drum.turns", range(4, MAX_TURNS + 1), "", verify))


def _check_fleet(calc: Calc, design: Design, swept: Value, alpha: Value, slant: Value) -> None:
    least = calc.let("drum.lead_min", layered.least_lead, l=swept, alpha=alpha, beta=slant)
    if "lead_distance" in design.duty:
        lead = design.quantity("lead_distance")
        calc.check("drum.fleet", demand=least, capacity=lead, source=sources.OWN)


def _size_rim(calc: Calc, case: RopeCase, winding: Winding, D_top: Value) -> float:
    d, clamps = case.rope.d, winding.clamps
    least = calc.let("end_plate.diameter_min", layered.least_flange_diameter, D_top=D_top, d=d)
    clamp_mm = d.shown + clamps.to_rope_mm + clamps.to_heel_mm + clamps.screw.d_mm / 2
    passage_mm = 1.5 * WELD_THROATS_MM[-1] + 2 * d.shown + 4
    clamps_mm = winding.barrel.outside_mm + 2 * max(clamp_mm, passage_mm)

    def verify(calc: Calc, D_f: Value) -> None:
        calc.check("end_plate.freeboard", demand=least, capacity=D_f, source=sources.OWN)
        if winding.layers > 1:
            check_room(calc, "end_plate.clamp_room", needed_mm=clamps_mm, available_mm=D_f.shown)

    smallest = int(round_up(winding.barrel.outside_mm, 5))
    return calc.select_size("end_plate.diameter", range(smallest, 2005, 5), "mm", verify).shown


def rope_pack(calc: Calc, case: RopeCase, wound: Wound) -> Pack:
    """The whole thrust on the flanges is taken to come and go with each lift."""
    winding, checked = wound
    if not (layers := checked.layer_loads):
        return Pack()
    q, h, hoop = layers.pressure, layers.height, layers.hoop_stress
    D_a, D_top, s = checked.barrel.outside, checked.top_diameter, checked.least_wall
    share = calc.let(
        "flange.service_share",
        case.service / case.intact,
        "r",
        "Share of the flanges' design thrust that each lift applies",
    )

    def check_plate(calc: Calc, t: Value) -> None:
        screw_mm = winding.clamps.screw.d_mm
        check_room(calc, "flange.clamp_thread", needed_mm=1.2 * screw_mm, available_mm=t.shown)
        sigma_q = calc.let("flange.pack_stress", layered.flange_stress, q=q, h=h, D=D_a, t=t)
        sigma = calc.let(
            "flange.stress",
            layered.flange_stress_with_barrel,
            sigma_q=sigma_q,
            sigma_phi=hoop,
            s=s,
            t=t,
        )
        steel, each_lift = faced_strengths(case.catalog, t.shown), FatigueLoad(share, case.cycles)
        check_yield(calc, "flange.strength", sigma, steel)
        check_fatigue(calc, "flange", sigma, each_lift, WELDED_MEMBER)
        # The rope's passage and the clamps' screws count as if they all lay at the root.
        n, d_s = (
            given("clamp.count", winding.clamps.count),
            mm("clamp.screw", screw_mm).called("d_s"),
        )
        b = calc.let(
            "flange.holes", 2 * case.rope.d + n * d_s, "b", "Width of all holes in the flange"
        )
        sigma = calc.let(
            "flange_hole.stress", layered.holed_flange_stress, sigma=sigma_q, D=D_a, b=b
        )
        check_yield(calc, "flange_hole.strength", sigma, steel)
        check_fatigue(calc, "flange_hole", sigma, each_lift, WELDED_MEMBER)

    return Pack(D_top.shown + 3 * case.rope.d_mm, check_plate)


def check_layered_fleet(
    calc: Calc, design: Design, winding: Winding, hands: tuple[Hand, ...], *, barrel_mm: float
) -> None:
    """Check a barrel that is laid out. Upper layers run from flange to flange, past the groove."""
    if winding.layers > 1:
        L, d = (
            mm("drum.barrel_length", barrel_mm).called("L"),
            mm("rope.diameter", winding.barrel.groove.rope_d_mm),
        )
        swept = calc.let(
            "drum.swept_length",
            greatest(L - d, L / 100),
            "l_s",
            "Length that the rope sweeps between the flanges",
        )
        calc = calc.about(*barrel_roles(hands), remedy=MORE_ROOM)
        _check_fleet(calc, design, swept, layered.LAYERED_FLEET_ANGLE, NO_SLANT)
        alpha = layered.MIN_FLEET_ANGLE
        most = calc.let("drum.lead_max", layered.least_lead, l=swept, alpha=alpha, beta=NO_SLANT)
        if "lead_distance" in design.duty:
            calc.about(remedy="Lower lead_distance, as by a sheave nearer the drum.").check(
                "drum.spooling",
                demand=design.quantity("lead_distance"),
                capacity=most,
                source=sources.OWN,
            )


def check_length(
    calc: Calc, design: Design, hands: tuple[Hand, ...], *, least_mm: float, length_mm: float
) -> None:
    """Check the length of all barrels together, once they are laid out."""
    calc = calc.about(*barrel_roles(hands))
    length = drum.check_pinned_length(calc, least_mm=least_mm, length_mm=length_mm)
    if "max_length" in design.duty:
        calc.about(remedy="Raise max_length, or take a shorter rope.").check(
            "drum.room", demand=length, capacity=design.quantity("max_length"), source=sources.FIT
        )
