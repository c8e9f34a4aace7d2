"""Walks a recipe's fields, and finds those that its sheets do not state.

A field that is in neither table here must itself be on the sheet: a number as a dimension, a text
as words. So a new field is missed by no test.
"""

import re
from collections import defaultdict
from dataclasses import fields, is_dataclass
from itertools import accumulate
from math import atan2, degrees, dist, hypot, radians, tan

from hoistwright.catalog.rows import Section
from hoistwright.generators.member import Member
from hoistwright.generators.plate import Disc, Plate
from hoistwright.generators.rope_clamp import RopeClamp
from hoistwright.generators.sheave import Sheave
from hoistwright.generators.turned import Turned

PRINTED_MM = 0.051  # sizes are printed to a tenth
NUMBER = r"(\d+(?:\.\d+)?)"

NOT_SIZES = {
    "basis": "says how sure a catalogue row is",
    "Material.density_kg_m3": "gives the mass",
    "Plate.faced": "says when a face is machined",
    "Hole.after_welding": "says when it is bored",
    "Step.after_welding": "says when it is turned",
    "EndHole.at_top": "picks the end view that shows it",
    "KeySize.shaft_over_mm": "picks the key",
    "KeySize.shaft_to_mm": "picks the key",
    "KeySize.h_mm": "is the bought key's",
    "CirclipSize.seat": "picks the surface that is grooved",
    "CirclipSize.s_mm": "is the bought ring's",
    "CirclipSize.lug_mm": "is the bought ring's",
    "CirclipSize.edge_margin_mm": "is a limit that the groove's place keeps",
}


def leaves(owner, path=(), parents=()):
    """Each plain field: its path, the objects that hold it from the inside out, and its value."""
    for field in fields(owner):
        value = getattr(owner, field.name)
        for n, one in enumerate(value if isinstance(value, tuple) else (value,)):
            where, holders = (*path, field.name, n), (owner, *parents)
            if is_dataclass(one) and not isinstance(one, Section):
                yield from leaves(one, where, holders)
            elif one is not None:
                yield where, holders, one


def unstated(recipe, sheets, beyond=None):
    """The fields that the sheets leave open; with `beyond`, of those that this blank lacks."""
    reading, missing = Reading(recipe, sheets), []
    made = {path: value for path, _, value in leaves(beyond)} if beyond else {}
    for path, holders, value in leaves(recipe):
        name = f"{type(holders[0]).__name__}.{path[-2]}"
        if name in NOT_SIZES or path[-2] in NOT_SIZES or made.get(path) == value:
            continue
        if not WAYS.get(name, as_it_is)(reading, value, *holders):
            missing.append(f"{name} = {value}")
    return missing


def near(a, b):
    return abs(a - b) < PRINTED_MM


class Reading:
    """What a workshop can learn of one part from some sheets."""

    def __init__(self, recipe, sheets):
        self.part = recipe
        self.words = [words for sheet in sheets for words in sheet.words]
        self.text = " ".join(self.words)
        self.dimensions = [found for sheet in sheets for found in sheet.dimensions()]
        self.lengths = [mm for mm, text in self.dimensions if "Ø" not in text]
        self.by_direction = defaultdict(list)
        entities = (entity for sheet in sheets for entity in sheet.space.query("DIMENSION"))
        for entity, (mm, text) in zip(entities, self.dimensions, strict=True):
            if "Ø" not in text:
                self.by_direction[entity.dxf.angle].append(mm)

    def length(self, mm):
        return any(near(mm, length) for length in self.lengths)

    def diameter(self, mm, fit=None):
        return any(near(mm, d) and "Ø" in t and (fit or "") in t for d, t in self.dimensions)

    def says(self, pattern, *numbers):
        """Each # of the pattern stands for one of the numbers."""
        return any(
            all(near(float(said), n) for said, n in zip(match.groups(), numbers, strict=True))
            for match in re.finditer(pattern.replace("#", NUMBER), self.text)
        )

    def row(self, *cells):
        """Whether a table has these numbers side by side."""
        said = [re.fullmatch(f"Ø?{NUMBER}°?", words) for words in self.words]
        runs = zip(*(said[n:] for n in range(len(cells))), strict=False)
        return any(
            all(m and near(float(m[1]), cell) for m, cell in zip(run, cells, strict=True))
            for run in runs
        )

    def chained(self, places, *wanted):
        """Whether level dimensions, or else upright ones, join the first place to the wanted."""
        return any(
            all(any(near(place, p) for p in located(places, lengths)) for place in wanted)
            for lengths in self.by_direction.values()
        )

    def along(self, axis, *wanted):
        return self.chained(places_along(self.part, axis), *wanted)


def located(places, lengths):
    """The places that a chain of these lengths reaches from the first one.

    No length serves twice, so one end of a symmetric part cannot stand in for the other.
    """
    places = [p for n, p in enumerate(places) if not any(near(p, q) for q in places[:n])]
    reached, served = places[:1], {}

    def spans(length, a, b):
        return near(abs(a - b), length)

    for start in reached:
        reached += [
            p for p in places if p not in reached and any(spans(mm, p, start) for mm in lengths)
        ]

    def serve(place, tried):
        for n, length in enumerate(lengths):
            if n not in tried and any(spans(length, place, p) for p in reached):
                tried.add(n)
                if n not in served or serve(served[n], tried):
                    served[n] = place
                    return True
        return False

    return [places[0], *(p for p in places[1:] if p in reached and serve(p, set()))]


def shoulders(steps):
    return [0, *accumulate(step.length_mm for step in steps)]


def places_along(part, axis):
    """Where a dimension may start or end, from one end of the part."""
    low, high = (corner[axis] for corner in part.bounds)
    match part:
        case Plate():
            corners = [corner_place(part, corner) for corner in part.outline]
            inner = [point[axis] for point in (*corners, *((h.x_mm, h.y_mm) for h in part.holes))]
        case Member():
            if not axis:  # the width is the designation's
                return [low, *(hole.x_mm for hole in part.holes)]
            inner = [hole.z_mm for hole in part.holes]
        case Turned():
            inner = [*shoulders(part.outside), *shoulders(part.bore)]
            inner += [z for slot in part.slots for z in (slot.z_mm, slot.z_mm + slot.width_mm)]
            inner += [w.z_mm + side * w.length_mm / 2 for w in part.keyways for side in (-1, 1)]
        case Sheave():
            low, high, inner = 0, part.length_mm, [*shoulders(part.bore), part.rope_z_mm]
        case RopeClamp():
            inner = [part.clearance_mm] if axis else [0, part.heel_width_mm - part.heel_mm]
    return [low, high, *inner]


def corner_place(plate, corner):
    """As if it were sharp; or, where that lies off the plate, the centre of its rounding."""
    sharp, (low, high) = (corner.x_mm, corner.y_mm), plate.bounds
    if all(low[n] - 0.01 < sharp[n] < high[n] + 0.01 for n in (0, 1)):
        return sharp
    return min((edge.centre for edge in plate.contour if edge.centre), key=lambda c: dist(c, sharp))


def as_it_is(sheet, value, *_):
    if isinstance(value, str):
        return value in sheet.text
    return not isinstance(value, bool) and sheet.length(value)


def as_diameter(sheet, mm, *_):
    return sheet.diameter(mm)


def called(pattern):
    return lambda sheet, number, *_: sheet.says(pattern, number)


def on_round_face(sheet, hole, holes):
    """At the centre, one of the holes that share a pitch circle equally, or dimensioned."""
    radius = hypot(hole.x_mm, hole.y_mm)
    ring = [h for h in holes if near(hypot(h.x_mm, h.y_mm), radius)]
    angles = sorted(round(degrees(atan2(h.y_mm, h.x_mm)), 3) % 360 for h in ring)
    equal = all(near(a - angles[0], 360 * n / len(ring)) for n, a in enumerate(angles))
    return (equal and sheet.says(r"#× \S+ on Ø#", len(ring), 2 * radius)) or all(
        near(mm, 0) or sheet.length(abs(mm)) for mm in (hole.x_mm, hole.y_mm)
    )


def is_spotted(hole):
    """Drilled and tapped after welding, through the part that bolts on."""
    return getattr(hole, "after_welding", False) and hole.thread


def spotted_place(sheet, hole, plate):
    """The mate gives the centre, so only the pattern is stated."""
    ring = [(h.x_mm, h.y_mm) for h in plate.holes if is_spotted(h)]
    centre = [sum(along) / len(ring) for along in zip(*ring, strict=True)]
    circle_mm = 2 * dist(centre, (hole.x_mm, hole.y_mm))
    return sheet.says(f"#× {hole.thread} on Ø#", len(ring), circle_mm)


def hole_place(axis):
    def stated(sheet, mm, hole, plate):
        if is_spotted(hole):
            return spotted_place(sheet, hole, plate)
        if isinstance(plate.outline, Disc):
            return on_round_face(sheet, hole, plate.holes)
        (left, bottom, _), (right, top, _) = plate.bounds.low, plate.bounds.high
        row = (hole.x_mm - left, hole.y_mm - bottom)
        if top - bottom >= 1.5 * (right - left):  # a tall plate is drawn on its side
            row = (hole.y_mm - bottom, right - hole.x_mm)
        return sheet.row(*row) or sheet.along(axis, mm)

    return stated


def corner_along(axis):
    def stated(sheet, _, corner, plate):
        return sheet.along(axis, corner_place(plate, corner)[axis])

    return stated


def hole_size(sheet, mm, hole, *_):
    if is_spotted(hole):  # the tap drill follows from the thread
        return hole.thread in sheet.text
    return sheet.says(f"Ø# {hole.fit}" if hole.fit else "Ø#", mm)


def plate_thickness(sheet, mm, plate):
    return sheet.says("# thick", mm) if plate.faced else sheet.length(mm)


def member_length(sheet, mm, member):
    """The length over the long points, less what each slanted cut adds to the centre line."""
    depth = 2 * member.bounds.high[1]
    cuts = (member.start_cut_deg, member.end_cut_deg)
    return sheet.length(mm + sum(depth / 2 * tan(radians(abs(cut))) for cut in cuts))


def saw_cut(sheet, angle, _):
    return sheet.says("#°", abs(angle)) if angle else "square" in sheet.text


def section_name(sheet, section, _):
    """A designation stands for all the sizes of its row."""
    return section.designation in sheet.text


def step_length(sheet, _, step, part):
    """Between its two shoulders. Equal steps share their fields, so all of them are looked at."""
    return all(
        sheet.along(2, top - step.length_mm, top)
        for steps in (getattr(part, "outside", ()), part.bore)
        for other, top in zip(steps, shoulders(steps)[1:], strict=True)
        if other is step
    )


def groove_place(sheet, z, groove, part):
    """By either flank; the width is a field of its own."""
    flanks = (z, z + groove.ring.groove_width_mm)
    return any(sheet.chained([*places_along(part, 2), flank], flank) for flank in flanks)


def keyway_depth(sheet, t1, _, holder, *outer):
    """From the keyway's floor to the far side of the shaft. A hub has no such depth."""
    if not outer:
        return True
    steps = outer[0].outside
    tops = shoulders(steps)[1:]
    step = next(s for s, top in zip(steps, tops, strict=True) if holder.z_mm < top)
    return sheet.length(step.diameter_mm - t1)


def hub_keyway_depth(sheet, t2, _, holder, *outer):
    """From the keyway's floor to the far side of the bore. A shaft has no such depth."""
    return bool(outer) or sheet.length(min(step.diameter_mm for step in holder.bore) + t2)


def end_hole_place(sheet, _, hole, part):
    return on_round_face(sheet, hole, [h for h in part.end_holes if h.at_top == hole.at_top])


def end_hole_depth(sheet, mm, _, part):
    return "through" in sheet.text if mm >= part.length_mm else sheet.says("# deep", mm)


def if_webbed(way):
    """A solid sheave has no web and no inside to its rim."""
    return lambda sheet, mm, sheave: not sheave.has_web or way(sheet, mm)


def sheave_hub(sheet, mm, sheave):
    """A solid sheave as wide as its hub shows none."""
    flush = not sheave.has_web and near(sheave.rim_width_mm, sheave.length_mm)
    return flush or sheet.diameter(min(mm, sheave.root_mm))


def rim_width(sheet, _, groove, __):
    """The table's opening and its two lips add up to the rim."""
    return sheet.length(groove.opening_width_mm + 2 * groove.rim_a_mm)


def radial_hole(sheet, _, hole, __):
    return sheet.row(hole.drill_mm, hole.z_mm, hole.angle_deg % 360)


def tube_stock(sheet, _, tube):
    return sheet.says("Ø#×#", tube.stock_outside_mm, tube.stock_wall_mm)


WAYS = {
    "Plate.thickness_mm": plate_thickness,
    "Disc.diameter_mm": as_diameter,
    "Corner.x_mm": corner_along(0),
    "Corner.y_mm": corner_along(1),
    "Corner.radius_mm": lambda s, mm, *_: not mm or s.says("R#", mm),
    "Hole.x_mm": hole_place(0),
    "Hole.y_mm": hole_place(1),
    "Hole.diameter_mm": hole_size,
    "Member.section": section_name,
    "Member.length_mm": member_length,
    "Member.start_cut_deg": saw_cut,
    "Member.end_cut_deg": saw_cut,
    "MemberHole.x_mm": lambda s, mm, *_: s.along(0, mm),
    "MemberHole.z_mm": lambda s, mm, *_: s.along(2, mm),
    "MemberHole.diameter_mm": hole_size,
    "MemberHole.through": lambda s, walls, *_: {"top": "only", "both": "both"}[walls] in s.text,
    "Turned.chamfer_mm": lambda s, mm, _: not mm or s.says("#×45°", mm),
    "Step.diameter_mm": lambda s, mm, step, _: s.diameter(mm, step.fit),
    "Step.length_mm": step_length,
    "Step.roughness_um": called("Ra #"),
    "CirclipGroove.z_mm": groove_place,
    "CirclipSize.d_mm": lambda s, mm, ring, *_: s.says(rf"{ring.standard}\D+#", mm),
    "CirclipSize.groove_d_mm": called("Ø#"),
    "Keyway.z_mm": lambda s, z, way, _: s.along(2, z - way.length_mm / 2, z + way.length_mm / 2),
    "KeySize.t1_shaft_mm": keyway_depth,
    "KeySize.t2_hub_mm": hub_keyway_depth,
    "HolderSlot.z_mm": lambda s, mm, *_: s.along(2, mm),
    "EndHole.x_mm": end_hole_place,
    "EndHole.y_mm": end_hole_place,
    "EndHole.drill_mm": called("Ø#"),
    "EndHole.depth_mm": end_hole_depth,
    "Sheave.root_mm": as_diameter,
    "Sheave.rope_z_mm": lambda s, mm, _: s.along(2, mm),
    "Sheave.rim_inside_mm": if_webbed(as_diameter),
    "Sheave.web_mm": if_webbed(as_it_is),
    "Sheave.hub_mm": sheave_hub,
    "SheaveGroove.rope_d_mm": called("Ø#"),
    "SheaveGroove.r_mm": called("R#"),
    "SheaveGroove.opening_width_mm": rim_width,
    "SheaveGroove.rim_a_mm": rim_width,
    "GroovedTube.outside_mm": as_diameter,
    "GroovedTube.bore_mm": as_diameter,
    "GroovedTube.turns": called("# turns"),
    "GroovedTube.hand": lambda s, hand, _: f"{hand}-hand" in s.text.lower(),
    "GroovedTube.stock_outside_mm": tube_stock,
    "GroovedTube.stock_wall_mm": tube_stock,
    "DrumGroove.rope_d_mm": called("Ø#"),
    "DrumGroove.r_mm": called("R#"),
    "RadialHole.angle_deg": radial_hole,
    "RadialHole.z_mm": radial_hole,
    "RadialHole.drill_mm": radial_hole,
    "RopeClamp.heel_mm": lambda s, *_: s.along(0, 0),
    "RopeClamp.toe_mm": lambda s, mm, _: s.along(0, 0, mm),
    "RopeClamp.clearance_mm": lambda s, mm, _: s.along(2, mm),
    "RopeClamp.hole_mm": called("Ø#"),
}
