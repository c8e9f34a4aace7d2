"""The whole lift, with its car at the lowest landing, and how it moves."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import partial
from math import cos, degrees, sin, sqrt

from hoistwright.calc import GRAVITY, Value
from hoistwright.catalog.series import round_up
from hoistwright.generators.kit import DARK, bought
from hoistwright.generators.rope import Bend, Rope, Straight
from hoistwright.machines.shared.bought_items import cut_rope
from hoistwright.machines.traction_lift.assembly import groups
from hoistwright.machines.traction_lift.assembly.car import car
from hoistwright.machines.traction_lift.assembly.counterweight import counterweight
from hoistwright.machines.traction_lift.assembly.drive import drive
from hoistwright.machines.traction_lift.assembly.rails import rails
from hoistwright.machines.traction_lift.layout.frame import CHAIN_Y_MM
from hoistwright.machines.traction_lift.layout.shaft import Shaft
from hoistwright.model.item import Instance, Item, Span
from hoistwright.model.motion import Motion, Move, Reshape, Slide, Spin
from hoistwright.model.placement import Placement, Y, at

NAME = "Traction lift"
MIN_BREAK_MM = 1000.0


def machine(shaft: Shaft, values: Mapping[str, Value]) -> Item:
    e, z, travel = shaft.spacing, shaft.lowest_z, shaft.travel
    children = [
        Instance("machine", drive(shaft.kit, shaft.room, values), at(z=shaft.bed_z)),
        Instance("car", car(shaft), at(z=z)),
        Instance("counterweight", counterweight(shaft), at(e, 0, z + travel)),
        *_ropes(shaft),
        *_chains(shaft),
        *rails(shaft),
    ]
    front, gauge, weight_gauge = -shaft.cabin_depth / 2, shaft.sling.tip_y, shaft.weight_frame.tip_y
    spans = (
        Span("Pit", (front, 0, -shaft.pit), (front, 0, 0)),
        Span("Headroom", (front, 0, travel), (front, 0, shaft.ceiling_z)),
        Span("Rails", (0, 0, -shaft.pit), (e, 0, -shaft.pit)),
        Span(
            "Weight gauge",
            (e, -weight_gauge, -shaft.pit),
            (e, weight_gauge, -shaft.pit),
            "+2/-0",
        ),
        Span("Car gauge", (0, -gauge, -shaft.pit), (0, gauge, -shaft.pit), "+2/-0"),
    )
    notes = (
        "This is no approval to EN 81-20. Nobody may ride until the bought safety components are "
        "fitted, and the whole lift has been examined and tested as the law requires.",
        "Order: stand the rails on the pit's floor and plumb them; set the machine over them; "
        "build the counterweight in the pit and the car at the top; then rope them.",
        "The car is drawn at the lowest landing. Tension all ropes alike, within 5 %.",
        f"The fixings' heights are on the builder's sheet: {len(shaft.brackets_z)} on each rail.",
    )
    # The sheet keeps the car, the rails' first joint, and all from the counterweight up.
    kept_below = max(z + shaft.sling.rope_z, shaft.rail_ends_z[1]) + 400
    kept_above = z + travel - 500
    return shaft.kit.for_group(groups.MACHINE).joined(
        NAME,
        children,
        spans=spans,
        notes=notes,
        left_out_mm=(kept_below, kept_above) if kept_above - kept_below > MIN_BREAK_MM else None,
    )


def rope_at(shaft: Shaft, lift: float) -> Rope:
    """It runs from the car, over the deflector and the sheave, to the counterweight."""
    room, rope, angle = shaft.room, shaft.parts.roping.rope, shaft.room.deflection
    deflector = Placement((room.deflector_x, 0, shaft.bed_z + room.deflector_z), (-1, 0, 0), Y)
    sheave = Placement(
        (room.sheave_x, 0, shaft.bed_z + room.sheave_z), (-cos(angle), 0, sin(angle)), Y
    )
    first = Bend(deflector, room.deflector.diameter_mm / 2, degrees(angle))
    second = Bend(sheave, room.sheave.diameter_mm / 2, 180 - degrees(angle))
    car_z = shaft.lowest_z + lift + shaft.sling.rope_z
    weight_z = shaft.lowest_z + shaft.travel - lift + shaft.weight_frame.rope_z
    path = (
        Straight((0, 0, car_z), first.start),
        first,
        Straight(first.end, second.start),
        second,
        Straight(second.end, (shaft.spacing, 0, weight_z)),
    )
    return Rope(diameter_mm=rope.d_mm, mass_kg_m=rope.mass_kg_m, path=path)


def chain_at(shaft: Shaft, lift: float) -> Rope:
    """Each of the two hangs from beneath the car to beneath the counterweight."""
    parts, e, z = shaft.parts, shaft.spacing, shaft.lowest_z
    kg_m = parts.grip.chains_kg_m / 2
    loop = Bend(Placement((e / 2, 0, shaft.loop_z), (-1, 0, 0), (0, -1, 0)), e / 2, 180)
    path = (
        Straight((0, 0, z + lift - parts.sling.buffer_mm), loop.start),
        loop,
        Straight(loop.end, (e, 0, z + shaft.travel - lift - parts.weight_frame.buffer_mm)),
    )
    return Rope(diameter_mm=round_up(20 * sqrt(kg_m) + 10), mass_kg_m=kg_m, path=path)


def _ropes(shaft: Shaft) -> Iterator[Instance]:
    recipe, rope = rope_at(shaft, 0), shaft.parts.roping.rope
    cut_mm = round_up(recipe.length_mm + 2 * 80 * rope.d_mm, 500)  # with a tail at each end
    item = cut_rope(rope, recipe, "sZ", cut_mm, "For lifts", ", all from one reel")
    for n, y in enumerate(shaft.room.sheave.rope_planes_mm, start=1):
        yield Instance(f"rope-{n}", item, at(y=y))


def _chains(shaft: Shaft) -> Iterator[Instance]:
    if shaft.parts.grip.chains_kg_m:
        recipe = chain_at(shaft, 0)
        item = bought(
            f"COMPENSATING-CHAIN-{recipe.mass_kg_m:g}kg-m",
            "Compensating chain",
            recipe,
            specification=f"Sheathed, {recipe.mass_kg_m:g} kg/m, {recipe.length_mm / 1000:.1f} m "
            "long, with an M12 eye bolt at each end; it and its ends bear "
            f"{round_up(5 * GRAVITY * recipe.mass_kg / 1000):g} kN or more",
            colour=DARK,
        )
        for name, side in groups.SIDES:
            yield Instance(f"chain-{name}", item, at(y=side * CHAIN_Y_MM))


def motions(shaft: Shaft, root: Item) -> tuple[Motion, ...]:
    room = shaft.room
    moves: list[Move] = [
        Slide("car", (0, 0, 1)),
        Slide("counterweight", (0, 0, -1)),
        Spin("machine/sheave-set", degrees(2 / room.sheave.diameter_mm)),
        Spin("machine/deflector-set", degrees(2 / room.deflector.diameter_mm)),
    ]
    shapes = {"wire-rope": partial(rope_at, shaft), "compensating-chain": partial(chain_at, shaft)}
    moves += (Reshape(c.role, shapes[c.item.role]) for c in root.children if c.item.role in shapes)
    return (Motion(name="lift", travel=shaft.travel, unit="mm", moves=tuple(moves)),)
