"""A winch's drive shaft, and all that is fitted to a drum."""

from __future__ import annotations

from collections.abc import Callable

from hoistwright.generators.bolting import BoltedJoint, alone
from hoistwright.generators.drum_unit import Hand
from hoistwright.generators.kit import SHIM_PACK, Kit, key
from hoistwright.generators.outline import rectangle
from hoistwright.generators.plate import Disc
from hoistwright.generators.turned import EndHole, Keyway, Step, Turned
from hoistwright.machines.shared.bought_items import pillow_foot_joint
from hoistwright.machines.shared.drum_line import END_WASHER_MM, DrumLine
from hoistwright.model.item import Instance, Item
from hoistwright.model.placement import at

HUB_OVERHANG_MM = 2.0  # beyond the shaft's end, so that the end washer clamps the hub
DRUM_SET_NOTES = (
    "The flange bolts drive the drum by friction: keep the faces clean and dry.",
    "The rope starts 20° from the groove's end at the clamps, and passes beneath all of them.",
)


def keyed(role: str, keyway: Keyway, diameter_mm: float, z_mm: float) -> Instance:
    """Place a key in its keyway, on a shaft along Z whose own origin lies at `z_mm`."""
    seat = at(diameter_mm / 2 - keyway.key.t1_shaft_mm, 0, z_mm + keyway.z_mm)
    return Instance(role, key(keyway.key, keyway.length_mm), seat)


def pillow_shim(kit: Kit, position: int, line: DrumLine, thickness_mm: float) -> Item:
    outline = rectangle(line.pillow_seat_length, 2 * line.pillow_half_width)
    holes = pillow_foot_joint(kit.catalog, line.winch.pillow, line.grade, at()).clearance_holes(
        at()
    )
    return kit.plate(position, "Pillow block shim", outline, thickness_mm, holes, SHIM_PACK)


def drive_shaft(kit: Kit, line: DrumLine, *, drums: int) -> Item:
    """The gear unit's middle is at the origin. A lone drum lies towards +Z."""
    sizes, screw, length = line.sizes, line.end_screw, line.sizes.shaft_key_mm
    seat = Step(sizes.shaft_mm, sizes.hub_length_mm - HUB_OVERHANG_MM, "k6", 0.8)
    below, above = (seat,) * (drums - 1), line.hub_y + seat.length_mm / 2
    middle = line.hub_y + sum(step.length_mm for step in below)
    keyways = {
        "hub-key-right": (Keyway(middle - above, length, sizes.shaft_key), sizes.shaft_mm),
        "gear-key": (Keyway(middle, length, kit.catalog.key(line.gear_seat)), line.gear_seat),
        "hub-key-left": (Keyway(middle + above, length, sizes.shaft_key), sizes.shaft_mm),
    }
    if not below:
        del keyways["hub-key-right"]
    shaft = Turned(
        outside=(*below, Step(line.gear_seat, 2 * line.hub_y, "h6", 0.8), seat),
        keyways=tuple(keyway for keyway, _ in keyways.values()),
        end_holes=tuple(
            EndHole(0, 0, screw.designation, screw.tap_drill_mm, 2.5 * screw.d_mm, at_top)
            for at_top in (False, True)[2 - drums :]
        ),
        chamfer_mm=1,
        material=kit.machined(line.gear_seat),
    )
    keys = (keyed(role, keyway, diameter, -middle) for role, (keyway, diameter) in keyways.items())
    body = Instance("shaft", kit.made(1, "Drive shaft", shaft), at(z=-middle))
    return kit.joined("Shaft with keys", [body, *keys])


def loose_drum_parts(line: DrumLine, kit: Kit, hub_kit: Kit) -> Callable[[Hand], list[Instance]]:
    """The result gives a drum of either hand its hub, bolts, end washer, brake key and clamps."""
    drum, sizes = line.drum, line.sizes
    hub, clamp = drum.hub(hub_kit), kit.made(1, "Rope clamp", sizes.clamp)
    end = BoltedJoint(alone(line.end_screw, sizes.grade), at(z=sizes.hub_length_mm + END_WASHER_MM))
    end_washer = kit.plate(
        2, "Shaft end washer", Disc(sizes.spigot_mm - 4), END_WASHER_MM, end.clearance_holes(at())
    )
    parts = [
        Instance("hub", hub, at()),
        *drum.flange_joint.bolts("flange", grip_mm=2 * sizes.plate_mm),
        Instance("end-washer", end_washer, at(z=sizes.hub_length_mm)),
        *end.screws(
            "end", grip_mm=END_WASHER_MM + HUB_OVERHANG_MM, depth_mm=2.2 * line.end_screw.d_mm
        ),
    ]
    if keyway := drum.journal_keyway:
        parts.append(keyed("brake-key", keyway, sizes.journal_mm, drum.collar_end_z_mm))
    return lambda hand: [*parts, *drum.spool(hand).clamps(clamp)]
