"""Recipes of every family at random but plausible sizes, for tests."""

from math import degrees, tau
from random import Random

from hoistwright.catalog import standard_catalog
from hoistwright.generators.bought import fasteners
from hoistwright.generators.bought.bearings import PillowBlock, SealedBearing
from hoistwright.generators.bought.drive import DiscBrake, GearMotor
from hoistwright.generators.bought.fittings import Buffer, Switch, WedgeSocket
from hoistwright.generators.drum import GroovedTube, RadialHole
from hoistwright.generators.member import Member, MemberHole
from hoistwright.generators.plate import Corner, Disc, Hole, Plate
from hoistwright.generators.rope import Bend, Coil, Rope, Straight
from hoistwright.generators.rope_clamp import RopeClamp
from hoistwright.generators.sheave import Sheave
from hoistwright.generators.turned import CirclipGroove, EndHole, HolderSlot, Keyway, Step, Turned
from hoistwright.model.item import Instance, Item
from hoistwright.model.placement import Placement, X, Y, Z, added, at, scaled
from hoistwright.model.recipe import Material, is_made

CATALOG = standard_catalog()
STEEL = Material("S355J2", 7850)


def part(number, recipe, **fields):
    kind = "made" if is_made(recipe) else "bought"
    fields = {"name": type(recipe).__name__, "role": number} | fields
    return Item(number=number, kind=kind, recipe=recipe, **fields)


def group(number, *children, name="Group"):
    """Each child is (role, item, placement)."""
    instances = tuple(Instance(*child) for child in children)
    return Item(number=number, role=number, name=name, kind="assembly", children=instances)


def bar(diameter_mm, length_mm, **features):
    return Turned(outside=(Step(diameter_mm, length_mm),), material=STEEL, **features)


def plate(random: Random):
    w, h, r = random.uniform(60, 900), random.uniform(60, 900), random.uniform(0, 10)
    points = ((0, 0, 0), (w, 0, r), (w, h / 2, r), (w / 2, h / 2, r), (w / 3, h, r), (0, h, 0))
    corners = tuple(Corner(*point) for point in points)[:: random.choice((1, -1))]
    holes = (Hole(w / 4, h / 4, min(w, h) / 4), Hole(0.75 * w, h / 4, 8.5, "M10"))
    return Plate(outline=corners, thickness_mm=random.choice((3, 20)), material=STEEL, holes=holes)


def disc(random: Random):
    d = random.uniform(30, 800)
    holes = (Hole(0, 0, d / 3), Hole(d / 3, 0, d / 10))
    return Plate(outline=Disc(d), thickness_mm=12, material=STEEL, holes=holes)


def _member(random, section, hole_x, hole_mm, size):
    length = size * random.uniform(2.5, 8)
    holes = (
        MemberHole(hole_x, 0.4 * length, hole_mm),
        MemberHole(-hole_x, 0.6 * length, hole_mm, "both"),
    )
    start, end = (random.choice((0, 45, -45, random.uniform(-40, 40))) for _ in range(2))
    cuts = {"start_cut_deg": start, "end_cut_deg": end}
    return Member(section=section, length_mm=length, material=STEEL, holes=holes, **cuts)


def beam(random: Random):
    section = random.choice(CATALOG.i_sections)
    return _member(random, section, 0.33 * section.b_mm, section.b_mm / 7, section.h_mm)


def box_section(random: Random):
    section = random.choice(CATALOG.hollow_sections)
    return _member(random, section, section.b_mm / 10, section.b_mm / 5, section.h_mm)


def pipe(random: Random):
    section = random.choice(CATALOG.tubes)
    d = section.outer_d_mm
    return _member(random, section, random.choice((0, d / 10)), d / 4, d)


def shaft(random: Random):
    d = random.randrange(20, 105, 5)
    return Turned(
        outside=(Step(d, 2 * d, "k6"), Step(d + 8, d), Step(d, 2 * d, "h6")),
        material=STEEL,
        chamfer_mm=1.5,
        grooves=(CirclipGroove(4 * d, CATALOG.circlip("shaft", d)),),
        keyways=(Keyway(d, 1.4 * d, CATALOG.key(d)),),
        slots=(HolderSlot(4.5 * d, 6, d / 6),),
        end_holes=(EndHole(0, 0, "M8", 6.8, 16, False), EndHole(0, 3, "M5", 4.2, 10, True)),
    )


def hub(random: Random):
    d = random.randrange(20, 105, 5)
    return Turned(
        outside=(Step(3 * d, d / 4), Step(1.7 * d, d)),
        bore=(Step(d, d, "H7"), Step(d + 2, d / 4)),
        hub_key=CATALOG.key(d),
        chamfer_mm=1,
        material=STEEL,
    )


def sheave(random: Random, rope_mm=None):
    d = rope_mm or random.randint(3, 24)
    seat = random.choice([s for s in (32, 47, 62, 80, 110) if s <= 12 * d])
    root, width = d * random.uniform(16, 28), random.uniform(0.6, 1) * seat
    return Sheave(
        root_mm=root,
        groove=CATALOG.sheave_groove(d),
        rope_z_mm=width / 2,
        rim_inside_mm=root - 2 * d,
        web_mm=max(5, d),
        hub_mm=1.3 * seat,
        bore=(Step(seat - 5, 3), Step(seat, width - 3, "M7")),
        circlip=CirclipGroove(width - 7, CATALOG.circlip("bore", seat)),
        material=STEEL,
    )


def drum(random: Random, rope_mm=None, turns=None, hand=None):
    d, turns = rope_mm or random.randint(3, 24), turns or random.randint(4, 30)
    groove = next(row for row in CATALOG.drum_grooves if row.rope_d_mm == d)
    outside, start = max(70, d * random.uniform(14, 33)), 3 * d + 20
    return GroovedTube(
        outside_mm=outside,
        bore_mm=outside - 2 * (d + 2),
        length_mm=start + (turns + 2) * groove.pitch_mm,
        groove=groove,
        groove_start_mm=start,
        turns=turns,
        hand=hand or random.choice(("left", "right")),
        stock_outside_mm=round(outside + 3),
        stock_wall_mm=d + 4,
        material=STEEL,
        holes=tuple(RadialHole(angle, 12, "M8", 6.8) for angle in (0, 75, 180)),
    )


def coil_on(tube, turns, lifted_mm=0):
    """A coil in the tube's groove. A left hand is a coil about -Z with a negative pitch."""
    axes, sign = at(z=tube.groove_start_mm), 1 if tube.hand == "right" else -1
    radius = (tube.root_mm + tube.groove.rope_d_mm) / 2 + lifted_mm
    return Coil(axes if sign > 0 else axes.flipped(), radius, sign * tube.groove.pitch_mm, turns)


def reeved(coil, d, fleet_deg=0.0, sweep_deg=180.0):
    """The coil, a straight off it at a fleet angle, a bend in another plane, and a tail."""
    tangent = coil.tangent(1)
    outwards = coil.axes.turned(degrees(tau * coil.turns)).x
    way = Placement(coil.end, tangent, outwards).turned(fleet_deg)
    lead = Straight(coil.end, way.point((40 * d, 0, 0)))
    entry = Placement(lead.end, outwards, way.x).turned(50)
    # A second kink, in the direction of the sheave's axis
    entry = Placement(lead.end, entry.z, entry.x).turned(fleet_deg / 2)
    bend = Bend(Placement(entry.point((0, 0, -10 * d)), entry.z, entry.y), 10 * d, sweep_deg)
    tail = Straight(bend.end, added(bend.end, scaled(bend.tangent(1), 30 * d)))
    return Rope(diameter_mm=d, mass_kg_m=0.0038 * d**2, path=(coil, lead, bend, tail))


def rope(random: Random):
    tube = drum(random)
    coil = coil_on(tube, tube.turns - random.random())
    x, z = random.choice(((X, Z), (Z, Y), (Y, X)))
    coil = Coil(
        Placement((5, 600, -70), x, z) @ coil.axes, coil.radius_mm, coil.pitch_mm, coil.turns
    )
    fleet = random.choice((0, 0.001, random.uniform(-5, 5), 5))
    return reeved(coil, tube.groove.rope_d_mm, fleet, random.choice((90, 180, 37.5, 250)))


def rope_clamp(random: Random):
    d = random.randint(3, 24)
    return RopeClamp(
        heel_mm=2 * d + 4,
        heel_width_mm=random.choice((d, 1.8 * d + 3)),
        toe_mm=2.5 * d,
        clearance_mm=0.8 * d,
        thickness_mm=d + 2,
        width_mm=3 * d,
        hole_mm=d + 1,
        material=STEEL,
    )


def gear_motor(random: Random):
    h = random.uniform(70, 300)
    return GearMotor(
        length_mm=2.3 * h,
        width_mm=1.5 * h,
        housing_length_mm=1.6 * h,
        centre_height_mm=h,
        foot_mm=0.15 * h,
        hole_x_mm=h,
        hole_y_mm=0.55 * h,
        hole_mm=0.12 * h,
        bore_mm=0.4 * h,
        relief_mm=0.5 * h,
        relief_length_mm=h,
        motor_diameter_mm=random.uniform(0.9, 1.5) * h,
        motor_length_mm=3 * h,
        mass_kg=60,
    )


def brake(random: Random):
    d = random.uniform(120, 500)
    return DiscBrake(
        flange_mm=1.3 * d,
        flange_thickness_mm=d / 15,
        body_mm=d,
        width_mm=d / 2,
        bolt_circle_mm=1.16 * d,
        holes=random.choice((4, 6)),
        hole_mm=d / 18,
        bore_mm=d / 4,
        relief_mm=0.3 * d,
        relief_length_mm=d / 3,
        mass_kg=20,
    )


def socket(random: Random):
    d = random.randint(3, 24)
    return WedgeSocket(
        pin_mm=2 * d,
        jaw_gap_mm=2 * d,
        throat_mm=3.5 * d,
        width_mm=5 * d,
        depth_mm=4.5 * d,
        length_mm=14 * d,
    )


def _thread(random):
    return random.choice(CATALOG.threads(4))


FAMILIES = {
    maker.__name__: maker
    for maker in (
        *(plate, disc, beam, box_section, pipe, shaft, hub, sheave, drum, rope, rope_clamp),
        *(gear_motor, brake, socket),
    )
} | {
    "screw": lambda random: fasteners.HexScrew(_thread(random), 60),
    "nut": lambda random: fasteners.HexNut(_thread(random)),
    "washer": lambda random: fasteners.Washer(_thread(random)),
    "anchor": lambda random: fasteners.AnchorRod(_thread(random), 110, 40),
    "circlip": lambda random: fasteners.Circlip(random.choice(CATALOG.circlips)),
    "key": lambda random: fasteners.ParallelKey(random.choice(CATALOG.keys), 70),
    "bearing": lambda random: SealedBearing(random.choice(CATALOG.bearings)),
    "pillow_block": lambda random: PillowBlock(random.choice(CATALOG.pillow_units)),
    "roller_switch": lambda random: Switch(random.uniform(6, 120)),
    "plain_switch": lambda random: Switch(None),
    "buffer": lambda random: Buffer(
        diameter_mm=random.uniform(30, 100), height_mm=40, stud_mm=10, stud_length_mm=25
    ),
}


def every_family(seed=0):
    """One part of each family in a row, each in a colour of its own or its neighbour's."""
    children = (
        (name, part(name, make(Random(seed)), colour=(n // 2 / 20, 0.5, 1)), at(2000 * n))
        for n, (name, make) in enumerate(FAMILIES.items())
    )
    return group("ALL", *children)
