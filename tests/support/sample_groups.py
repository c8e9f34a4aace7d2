"""Small weldments and assemblies at random sizes."""

from dataclasses import replace
from math import sqrt

import sample_parts
from hoistwright.generators.bought.bearings import SealedBearing
from hoistwright.generators.bought.fasteners import Circlip, HexScrew, ParallelKey
from hoistwright.generators.member import Member
from hoistwright.generators.plate import Hole, Plate, rectangle
from hoistwright.generators.turned import CirclipGroove, Step, Turned
from hoistwright.model.item import Span
from hoistwright.model.joint import Seam, Weld
from hoistwright.model.placement import Placement, X, Y, at
from sample_parts import CATALOG, STEEL, group, part

SECTION = next(s for s in CATALOG.hollow_sections if s.h_mm == s.b_mm == 60)


def plate(number, length, width, thickness=10, holes=()):
    outline = rectangle(length, width)
    return part(number, Plate(outline=outline, thickness_mm=thickness, material=STEEL, holes=holes))


def trestle(span=900, height=700, rail_z=317):
    """Two posts on feet, a rail between them, a brace, and two lugs that are bored in line."""
    foot = plate("T-01", 160, 120)
    post = part("T-02", Member(section=SECTION, length_mm=height, material=STEEL))
    rail = part("T-03", Member(section=SECTION, length_mm=span - 60, material=STEEL))
    cuts = {"start_cut_deg": -45, "end_cut_deg": 45}
    brace = part("T-04", Member(section=SECTION, length_mm=200 * sqrt(2), material=STEEL, **cuts))
    lug = plate("T-05", 60, 80, holes=(Hole(0, 10, 30, fit="H8", after_welding=True),))
    frame = group(
        "T-00",
        *((f"foot-{n}", foot, at(n * span)) for n in (0, 1)),
        *((f"post-{n}", post, at(n * span, 0, 10)) for n in (0, 1)),
        *((f"lug-{n}", lug, Placement((n * span - 5, 0, height + 50), Y, X)) for n in (0, 1)),
        ("rail", rail, Placement((30, 0, rail_z), Y, X)),
        ("brace", brace, Placement((30, 0, rail_z + 230), Y, (sqrt(0.5), 0, -sqrt(0.5)))),
        name="Trestle",
    )
    welds = (
        Weld(Seam(throat_mm=4, sides="round"), ("post-0", "foot-0"), (0, -30, 10), 2),
        Weld(Seam(throat_mm=5, sides="both"), ("lug-0", "post-0"), (5, 0, height + 10), 2),
        Weld(Seam(throat_mm=3, sides="one", form="butt"), ("rail", "post-0"), (30, -30, rail_z)),
    )
    spans = (Span("Posts", (0, 0, 10), (span, 0, 10)),)
    return replace(frame, kind="weldment", welds=welds, spans=spans, notes=("Paint grey.",))


def random_trestle(random):
    height = random.uniform(500, 3000)
    return trestle(random.uniform(400, 3000), height, random.uniform(60, height - 300))


def sheave_unit(random):
    bearing = next(row for row in CATALOG.bearings if row.outer_d_mm == 47)
    ring, width = CATALOG.circlip("bore", 47), bearing.width_mm
    sheave = replace(
        sample_parts.sheave(random, random.randint(6, 14)),
        bore=(Step(42, 3), Step(47, width + 5, "M7", 1.6)),
        circlip=CirclipGroove(3 + width, ring),
        hub_mm=62,
        rope_z_mm=3 + width / 2,
    )
    return group(
        "S-00",
        ("sheave", part("S-01", sheave), at()),
        ("bearing", part(bearing.designation, SealedBearing(bearing)), at(z=3)),
        ("circlip", part("DIN472-47", Circlip(ring)), at(z=3 + width)),
    )


def boxed_key():
    """A key that lies wholly inside a block, so that no view shows it."""
    block = part("B-01", Turned(outside=(Step(80, 100),), material=STEEL))
    key = part("DIN6885-A8x7x30", ParallelKey(CATALOG.key(25), 30))
    return group("B-00", ("block", block, at()), ("key", key, at(z=50)))


def screwed_plate(rows, sentences=3):
    """As many rows as asked for, with long designations and long specifications."""
    children = [("plate", plate("P-01", 600, 600), at())]
    for n in range(rows - 1):
        screw = part(
            f"ISO4017-M12x{20 + n}-8.8-ZINC-FLAKE-WW",
            HexScrew(CATALOG.fastener("M12"), 20 + n),
            name="Hexagon screw with a name that is too long for one line",
            specification="Tighten it evenly, then mark its head with paint. " * sentences,
        )
        children.append((f"screw-{n}", screw, at(n % 9 * 60 - 240, n // 9 * 50 - 240, 10)))
    return group("P-00", *children)
