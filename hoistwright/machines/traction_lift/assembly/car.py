"""The car: its sling, and a cabin that makes up the rest of its mass."""

from __future__ import annotations

from hoistwright.checks.bolt import SCREW_CLASS
from hoistwright.generators.bought.lift_car import Cabin
from hoistwright.generators.kit import BLUE, ZINC, bought
from hoistwright.machines.traction_lift.assembly import groups
from hoistwright.machines.traction_lift.assembly.frames import Extras, Style, frame_item, hitch
from hoistwright.machines.traction_lift.layout.shaft import CABIN_FLOOR_MM, CABIN_HEIGHT_MM, Shaft
from hoistwright.machines.traction_lift.parts import GEAR_ROWS_MM
from hoistwright.model.item import Instance, Item, Span
from hoistwright.model.joint import Weld
from hoistwright.model.placement import X, Z, along, at

MIN_CABIN_KG = 1.0  # a sling that leaves less has failed its check


def car(shaft: Shaft) -> Item:
    """It lies in the sling's axes."""
    frame, design = shaft.sling, shaft.design
    carrying = [Instance("sling", _sling(shaft), at()), hitch(frame, "hitch")]
    rest_kg = design.quantity("car_mass").shown - sum(child.item.mass_kg for child in carrying)
    recipe = Cabin(
        depth_mm=shaft.cabin_depth,
        width_mm=shaft.cabin_width,
        height_mm=CABIN_HEIGHT_MM,
        floor_mm=CABIN_FLOOR_MM,
        mass_kg=round(max(rest_kg, MIN_CABIN_KG), 3),
    )
    width, depth = design.quantity("car_width").shown, design.quantity("car_depth").shown
    offset = design.factors["car.offset"]
    cabin = bought(
        f"CABIN-{width:g}x{depth:g}",
        "Cabin",
        recipe,
        specification=f"An envelope, {width:g} wide and {depth:g} deep inside, with a floor that "
        f"spans {2 * shaft.bearer_y:g} between the bearers. With its door, the safety gear and "
        f"any ballast it must weigh {recipe.mass_kg:.0f} kg. Of that the door, with its operator, "
        f"sill and apron, is at most {design.quantity('door_mass').text}; the centre of the rest "
        f"lies within {offset * width:.0f} of the ropes sideways, and "
        f"{offset * depth:.0f} lengthwise",
        colour=ZINC,
    )
    floor_z, front = -shaft.lowest_z, -shaft.cabin_depth / 2
    return shaft.kit.for_group(groups.CAR).joined(
        "Car",
        [*carrying, Instance("cabin", cabin, at(z=floor_z - CABIN_FLOOR_MM))],
        spans=(Span("Floor above beam", (front, 0, 0), (front, 0, floor_z)),),
        notes=(
            f"Weigh the finished car. It must come to {design.quantity('car_mass').text}, since "
            "traction and counterweight rest on that: add ballast if it is lighter.",
            "Fix the cabin to the bearers, and steady its roof on the uprights, as its maker says.",
        ),
    )


def _sling(shaft: Shaft) -> Item:
    frame, bearers = shaft.sling, shaft.parts.bearers
    kit, beam = shaft.kit.for_group(groups.SLING + 2, BLUE), frame.parts.bottom
    bearer = kit.member(4, "Floor bearer", bearers.section, shaft.cabin_depth)
    x, z = -shaft.cabin_depth / 2, beam.h_mm + bearers.section.h_mm / 2
    pieces = tuple(
        Instance(f"bearer-{name}", bearer, along((x, side * shaft.bearer_y, z), X, Z))
        for name, side in groups.SIDES
    )
    toe = ((frame.gap + beam.b_mm) / 2, -shaft.bearer_y - bearers.section.b_mm / 2, beam.h_mm)
    weld = Weld(bearers.seam, ("bearer-right", "channel-rear"), toe, 4)
    note = (
        f"{frame.gear_room:g} mm of each upright beneath the bottom beam is for the safety gear. "
        f"Its maker gives the holes: for four or more {frame.parts.bolt.designation} bolts of "
        f"class {SCREW_CLASS} through the web, in rows {GEAR_ROWS_MM:g} or more apart."
    )
    style = Style("Sling", "Sling", groups.SLING, BLUE, shaft.parts.grip.chains_kg_m > 0, (note,))
    return frame_item(shaft.kit, frame, style, Extras(pieces, (weld,)))
