"""The whole rig, what its groups weigh, and how it moves."""

from __future__ import annotations

from collections.abc import Iterator

from hoistwright.catalog.series import SCREW_LENGTHS_MM, round_up
from hoistwright.generators.body import along_x
from hoistwright.generators.bought.bench_drive import HandScrew
from hoistwright.generators.bought.fittings import SWITCH_BODY_MM, Switch
from hoistwright.generators.kit import DARK, RED, bought
from hoistwright.inputs.schema import Design
from hoistwright.machines.critical_speed_rig.assembly import groups, rotor
from hoistwright.machines.critical_speed_rig.assembly.frame import frame, motor_joint, switch_seat
from hoistwright.machines.critical_speed_rig.assembly.rotor import Values
from hoistwright.machines.critical_speed_rig.assembly.stands import bearing_stand, catcher
from hoistwright.machines.critical_speed_rig.dimensions import Masses
from hoistwright.machines.critical_speed_rig.layout import WALL_MM, Layout
from hoistwright.machines.critical_speed_rig.parts import HOOD_SCREW
from hoistwright.machines.shared.bought_items import switch_joint
from hoistwright.model.item import Colour, Instance, Item, Span
from hoistwright.model.motion import Motion, Slide, Spin
from hoistwright.model.placement import at

NAME = "Critical speed rig"
CLEAR: Colour = (0.72, 0.87, 0.95)


def machine(lay: Layout, design: Design, value: Values) -> Item:
    discs = [rotor.disc(lay, n, design, value) for n in range(1, len(lay.parts.discs) + 1)]
    parts = [
        Instance("bench", _bench(lay, design, value, discs[lay.mounted]), at()),
        *_guard(lay),
        *_stored(lay, discs),
    ]
    bolt, count = lay.parts.bed.bolt.designation, 2 * len(lay.cross_members)
    pull, shear = (
        round_up(value(id), 100) / 1000 for id in ("bench_bolt.tension", "support.design_force")
    )
    notes = [
        f"Shim the feet, and bolt them to a rigid bench with {count} bolts {bolt}. Each must hold "
        f"{pull:g} kN of pull and {shear:g} kN of shear.",
        "Run one disc at a time, at mid-span, and never with the hood off. Set the inverter to "
        "the top speed, run-up time and torque limit of the duty table.",
        "The critical speeds in that table are for the longest span. A shorter one raises them.",
        "To change a disc, prop the shaft and the disc. Draw the movable stand, the far catcher "
        "and the disc off the shaft's end in turn, and lift each out.",
        "Fit the interlock's actuator to the hood, above the switch.",
    ]
    spans = [Span("Axis", (lay.start, 0, 0), (lay.start, 0, lay.axis))]
    return lay.kit.for_group(groups.MACHINE).joined(NAME, parts, spans=spans, notes=notes)


def _bench(lay: Layout, design: Design, value: Values, disc: Item) -> Item:
    """This is the rig without its hood, which would hide it on a sheet."""
    stand, ring, middle, z = bearing_stand(lay), catcher(lay), lay.span / 2, lay.axis
    offset, ways = lay.catcher_offset, lay.ways_top
    parts = [
        Instance("frame", frame(lay), at()),
        Instance("fixed-stand", stand, at(z=ways)),
        Instance("movable-stand", stand, at(lay.span, 0, ways)),
        Instance("near-catcher", ring, at(middle - offset, 0, ways).turned(180)),
        Instance("far-catcher", ring, at(middle + offset, 0, ways)),
        Instance("shaft", rotor.shaft(lay, design), along_x(-lay.nose, z=z)),
        Instance("disc", disc, along_x(middle, z=z)),
        Instance("coupling", rotor.coupling(lay, design, value), along_x(lay.coupling_start, z=z)),
        Instance(
            "motor", rotor.motor(lay, design, value), at(lay.shoulder, 0, z - lay.motor.frame.h_mm)
        ),
        *motor_joint(lay).screws(
            "motor", grip_mm=lay.motor.foot_mm, depth_mm=lay.parts.stands.motor_seat_mm
        ),
    ]
    spans = [
        Span("Longest span", (0, 0, z), (lay.span, 0, z)),
        Span("Disc", (0, 0, z), (middle, 0, z)),
        Span("Catchers", (middle - offset, 0, z), (middle + offset, 0, z)),
    ]
    notes = [
        f"The movable stand may go in to a span of {lay.span - lay.travel:g}, and no further: "
        "scribe both ends of its travel on a way. Keep the disc at mid-span, with a catcher "
        f"{offset:g} to each side, from middle to middle.",
        "Tighten the grub screws of the fixed bearing. Take those of the movable bearing out, "
        "and grease its bore, so that the shaft slides in it.",
        f"The catchers' gap is {lay.parts.shaft.gap_mm:g} all round a straight shaft. Centre each "
        "sideways with a feeler gauge, within 0.1, whenever a stand or catcher has been moved.",
        "Align the motor with the bare shaft, as the coupling's maker says.",
    ]
    return lay.kit.for_group(groups.BENCH).joined("Rotor bench", parts, spans=spans, notes=notes)


def _guard(lay: Layout) -> Iterator[Instance]:
    kit, hood = lay.kit.for_group(groups.MACHINE, CLEAR), lay.hood
    fitting = "It must drop over the frame's end walls, with 1 to 4 mm of play all round."
    yield Instance(
        "hood", kit.made(1, "Hood", hood, fitting), along_x(lay.near_wall, z=lay.tray_top)
    )
    d = kit.catalog.fastener(HOOD_SCREW).d_mm
    length = next(l for l in SCREW_LENGTHS_MM if l >= hood.thickness_mm + WALL_MM)
    knob = bought(
        f"HAND-SCREW-{HOOD_SCREW}x{length:g}",
        "Hand screw",
        HandScrew(d, length),
        specification="Lobed knob with a steel stud",
        colour=DARK,
        thread_mm=d,
    )
    for side, j in groups.SIDES:
        for n, along in enumerate(hood.holes_mm, start=1):
            where = at(lay.near_wall + along, j * hood.hole_x_mm, lay.tray_top + hood.thickness_mm)
            yield Instance(f"hand-screw-{side}-{n}", knob, where)
    interlock = bought(
        "INTERLOCK-LOCKING",
        "Interlock",
        Switch(None),
        specification="Safety switch with guard locking, and its coded actuator",
        colour=RED,
    )
    yield Instance("interlock", interlock, switch_seat(lay))
    joint = switch_joint(kit.catalog, lay.parts.grade, switch_seat(lay))
    yield from joint.screws("interlock", grip_mm=SWITCH_BODY_MM[2], depth_mm=WALL_MM)


def _stored(lay: Layout, discs: list[Item]) -> Iterator[Instance]:
    """They lie on the peg, with the heaviest lowest."""
    sizes, z = lay.parts.discs, lay.rails_top + lay.parts.bed.shelf_mm
    for n in sorted(range(len(sizes)), key=lambda n: -sizes[n].mass_kg):
        if n != lay.mounted:
            width = lay.disc_width(sizes[n])
            yield Instance(f"stored-disc-{n + 1}", discs[n], at(lay.peg, 0, z + width / 2))
            z += width


def weigh(root: Item) -> Masses[float]:
    top = {child.role: child.item for child in root.children}
    kg = {child.role: child.item.mass_kg for child in top["bench"].children}
    return Masses(
        frame=kg["frame"],
        hood=top["hood"].mass_kg,
        stand=kg["fixed-stand"],
        catcher=kg["far-catcher"],
        motor=kg["motor"],
        coupling=kg["coupling"],
    )


def motions(lay: Layout) -> tuple[Motion, ...]:
    """The bearing counts inwards. The disc and its catchers are set by hand to half of that."""
    inwards = (-1, 0, 0)
    following = tuple(
        Slide(f"bench/{role}", inwards) for role in ("disc", "near-catcher", "far-catcher")
    )
    turning = tuple(Spin(f"bench/{role}", 1) for role in ("shaft", "disc", "coupling"))
    return (
        Motion(
            name="bearing",
            travel=lay.travel,
            unit="mm",
            moves=(Slide("bench/movable-stand", inwards),),
        ),
        Motion(name="disc", travel=lay.travel / 2, unit="mm", moves=following),
        Motion(name="spin", travel=360, unit="deg", moves=turning),
    )
