"""What the builder must provide and carry."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from hoistwright.calc import Value
from hoistwright.generators.bought.lift_car import door_width_mm
from hoistwright.machines.shared.bought_items import GROUT_MM
from hoistwright.machines.traction_lift.assembly.bed import anchor_pattern
from hoistwright.machines.traction_lift.assembly.groups import SIDES
from hoistwright.machines.traction_lift.layout.shaft import (
    SLAB_MM,
    WEIGHT_EAR_MM,
    Shaft,
    weight_width,
)
from hoistwright.model.model import Anchor, Foundation, PointLoad, Well
from hoistwright.model.placement import Box

ROPE_CLEARANCE_MM = 50.0
DOOR_FRAME_MM = 100.0
ROOM_HEIGHT_MM, ABOVE_MACHINE_MM = 2100.0, 300.0


def foundation(shaft: Shaft, values: Mapping[str, Value], machine: Box) -> Foundation:
    room, inside, e = shaft.room, shaft.inside, shaft.spacing

    def plan(x: float, depth: float, width: float) -> Box:
        return Box((x - depth / 2, -width / 2, 0), (x + depth / 2, width / 2, 0))

    frame, hole = shaft.weight_frame, 2 * ROPE_CLEARANCE_MM
    room_mm = max(ROOM_HEIGHT_MM, machine.high[2] - shaft.ceiling_z - SLAB_MM + ABOVE_MACHINE_MM)
    loads = tuple(_loads(shaft, values))
    well = Well(
        inside=inside,
        door_mm=door_width_mm(shaft.cabin_width) + 2 * DOOR_FRAME_MM,
        machine=machine,
        riders=(
            ("Car", plan(0, shaft.cabin_depth, shaft.cabin_width)),
            ("Counterweight", plan(e, weight_width(frame), frame.inner + 2 * WEIGHT_EAR_MM)),
        ),
        holes=tuple(plan(x, hole, room.sheave.width_mm + hole) for x in (0, e)),
        heights=(
            ("Pit, below the lowest landing", shaft.pit),
            ("Travel", shaft.travel),
            ("Headroom, above the highest landing", shaft.headroom),
            ("Machine room's floor, as drawn", SLAB_MM),
            ("Machine room, clear", round(room_mm)),
            (
                "Car's buffer plate, above the pit's floor",
                shaft.pit + shaft.lowest_z - shaft.parts.sling.buffer_mm,
            ),
            ("Run-by and buffer stroke, at most", shaft.overtravel),
            ("Car's sill above the pit's floor, at least", shaft.pit - shaft.overtravel),
        ),
        fixings_mm=tuple(z + shaft.pit for z in shaft.brackets_z),
        loads=loads,
    )
    thread, tension, shear = (
        room.parts.bed.anchor.designation,
        float(values["bed_anchor.tension"]),
        float(values["bed_anchor.shear"]),
    )
    notes = (
        "The loads include their impact factors, and no partial factor. Safety gear and buffers "
        "do not act together, and the rails press on the walls at any one level at a time. The "
        "bed's loads include a car or counterweight that is held as it rises.",
        f"Each rail fixing has two {shaft.parts.guides.anchor.designation} anchors, with design "
        f"forces of {values['bracket_anchor.tension'] / 1000:.1f} kN in tension and "
        f"{values['bracket_anchor.shear'] / 1000:.1f} kN in shear. The car's are on the side "
        "walls, and the counterweight's on the back wall.",
        f"The walls may be up to {GROUT_MM:g} mm nearer than drawn, and no farther. The bed is "
        f"levelled on {GROUT_MM:g} mm of grout.",
        "The landing doors' openings, the governor's holes and a lifting beam are as their makers "
        "say. Put a 50 mm kerb round each hole, and leave room to work round the machine.",
    )
    return Foundation(
        anchors=tuple(
            Anchor(x_mm=x, y_mm=y, thread=thread, tension_n=tension, shear_n=shear)
            for x, y in anchor_pattern(room).points_mm
        ),
        pit=Box(inside.low, (*inside.high[:2], 0)),
        notes=notes,
        loads_n=tuple((load.name, load.down_n) for load in loads),
        well=well,
    )


def _loads(shaft: Shaft, values: Mapping[str, Value]) -> Iterator[PointLoad]:
    e, room, buffer = shaft.spacing, shaft.room, values["buffer.impact"]

    def shoe(id: str) -> tuple[float, float]:
        return float(values[f"{id}_shoe.force_x"]), float(values[f"{id}_shoe.force_y"])

    for name, side in SIDES:
        yield PointLoad(
            name=f"Car rail, {name}",
            at_mm=(0, side * shaft.sling.rail_y),
            down_n=float(values["safety_gear.force"]),
            horizontal_n=shoe("sling"),
        )
        yield PointLoad(
            name=f"Counterweight rail, {name}",
            at_mm=(e, side * shaft.weight_frame.rail_y),
            down_n=float(values["weight_rail.weight"]),
            horizontal_n=shoe("weight_frame"),
        )
    yield PointLoad(name="Car buffer", at_mm=(0, 0), down_n=buffer * values["car.hanging_weight"])
    landing = buffer * values["counterweight.hanging_weight"]
    yield PointLoad(name="Counterweight buffer", at_mm=(e, 0), down_n=landing)
    # The falls' weights reach the feet by the lever rule. The drive stands over one side frame, so
    # each foot is given half of the machine's weight, and that frame's feet the whole torque.
    k = values["rope.impact"]
    cases = (
        (k * values["car.hanging_weight"], k * values["counterweight.hanging_weight"]),
        (values["held_car.tight_force"], values["held_car.slack_force"]),
        (values["held_weight.slack_force"], values["held_weight.tight_force"]),
    )
    for end, x, other in (("front", *room.posts_x), ("rear", *room.posts_x[::-1])):
        share = max(
            (weight * (e - other) - car * other) / (x - other)
            + abs((car - weight) * room.sheave.diameter_mm / 2 / (x - other))
            for car, weight in cases
        )
        for name, side in SIDES:
            yield PointLoad(
                name=f"Bed, {end} {name}",
                at_mm=(x, side * room.half_span),
                down_n=(share + values["bed.weight"]) / 2,
                overhead=True,
            )
