"""The counterweight: its frame, filled with weights to the verified mass."""

from __future__ import annotations

from math import floor
from typing import NamedTuple

from hoistwright.generators.bolting import BoltedJoint
from hoistwright.generators.kit import STEEL, YELLOW, Kit
from hoistwright.generators.plate import Corner, Hole, Plate, rectangle
from hoistwright.machines.traction_lift.assembly import groups
from hoistwright.machines.traction_lift.assembly.frames import (
    Extras,
    Style,
    frame_item,
    hitch,
    vertical_pair,
    web_face,
)
from hoistwright.machines.traction_lift.layout.frame import Frame
from hoistwright.machines.traction_lift.layout.shaft import WEIGHT_EAR_MM, Shaft, weight_width
from hoistwright.model.item import Instance, Item, Span
from hoistwright.model.placement import across, at
from hoistwright.model.recipe import Material

FILLER_MM, TRIM_MM = 30.0, 3.0  # two people can lift a filler
KEEPER_MM = (60.0, 120.0, 20.0)
KEEPER_BOLTS_MM = 60.0


class Weights(NamedTuple):
    """So many plates of one kind lie in the stack."""

    item: Item
    number: int
    thickness_mm: float


class Filling(NamedTuple):
    """The stack that brings the frame, with its hitch and keepers, nearest to the verified mass."""

    holder_kg: float
    stack: tuple[Weights, ...]

    @property
    def stack_kg(self) -> float:
        return sum(weights.number * weights.item.mass_kg for weights in self.stack)


def filling(shaft: Shaft) -> Filling:
    frame, kit = shaft.weight_frame, shaft.kit.for_group(groups.COUNTERWEIGHT, STEEL)
    filler = _weight(kit, frame, 1, "Filler weight", FILLER_MM)
    trim = _weight(kit, frame, 2, "Trim weight", TRIM_MM)
    holder_kg = sum(child.item.mass_kg for child in _holder(shaft, kit, frame.parts.bottom.h_mm))
    rest_kg = shaft.parts.counterweight_kg - holder_kg
    fillers = max(floor(rest_kg / filler.mass_kg), 0)
    trims = max(round((rest_kg - fillers * filler.mass_kg) / trim.mass_kg), 0)
    return Filling(holder_kg, (Weights(filler, fillers, FILLER_MM), Weights(trim, trims, TRIM_MM)))


def counterweight(shaft: Shaft) -> Item:
    """It lies in its frame's axes."""
    frame, kit = shaft.weight_frame, shaft.kit.for_group(groups.COUNTERWEIGHT, STEEL)
    z, stack = frame.parts.bottom.h_mm, []
    for item, number, thickness_mm in filling(shaft).stack:
        for n in range(1, number + 1):
            stack.append(Instance(f"{item.role}-{n}", item, at(z=z)))
            z += thickness_mm
    y = frame.inner / 2
    return kit.joined(
        "Counterweight",
        [*_holder(shaft, kit, z), *stack],
        spans=(Span("Stack", (0, y, frame.parts.bottom.h_mm), (0, y, z)),),
        notes=(
            "Tilt each weight in between the uprights, and lay it flat. Then fit the keepers, "
            "with shims beneath them if the stack is low.",
            f"It must weigh {shaft.parts.counterweight_kg:g} kg. Rolled plate varies, so prove "
            "the balance on site, and trim it.",
        ),
    )


def _weight(kit: Kit, frame: Frame, position: int, name: str, thickness_mm: float) -> Item:
    x, notch = weight_width(frame) / 2, frame.parts.upright.h_mm / 2 + 1
    y, root = frame.inner / 2 + WEIGHT_EAR_MM, frame.inner / 2 - 1
    end = ((x, y), (notch, y), (notch, root), (-notch, root), (-notch, y), (-x, y))
    outline = tuple(Corner(side * x, side * y) for side in (1, -1) for x, y in end)
    material = Material("S235JR", kit.structural.density_kg_m3)
    return kit.made(
        position, name, Plate(outline=outline, thickness_mm=thickness_mm, material=material)
    )


def _holder(shaft: Shaft, kit: Kit, stack_z: float) -> list[Instance]:
    """This is all but the weights. The keepers stand on a stack that ends at `stack_z`."""
    frame, (width, height, t) = shaft.weight_frame, KEEPER_MM
    z, pattern = stack_z + height / 2, vertical_pair(kit, frame, KEEPER_BOLTS_MM)
    holes = (Hole(x, y, pattern.size.hole_medium_mm) for x, y in pattern.points_mm)
    keeper = kit.plate(3, "Keeper", rectangle(width, height), t, holes)
    chained = shaft.parts.grip.chains_kg_m > 0
    style = Style("Counterweight", "Counterweight frame", groups.WEIGHT_FRAME, YELLOW, chained)
    extras = Extras(holes_z=tuple(z + dz for _, dz in pattern.points_mm))
    children = [
        Instance("frame", frame_item(kit, frame, style, extras), at()),
        hitch(frame, "hitch"),
    ]
    for name, side in groups.SIDES:
        children.append(
            Instance(f"keeper-{name}", keeper, across(0, side * (frame.inner - t) / 2, z, t))
        )
        joint = BoltedJoint(pattern, web_face(frame, side, z))
        children += joint.bolts(f"keeper-{name}", grip_mm=t + frame.parts.upright.tw_mm)
    return children
