"""The whole crane, and how it moves."""

from __future__ import annotations

from dataclasses import replace
from math import hypot

from hoistwright.catalog.series import round_up
from hoistwright.checks.gear import PINION_TEETH
from hoistwright.inputs.schema import Design
from hoistwright.machines.jib_crane.assembly import groups
from hoistwright.machines.jib_crane.assembly.bearings import slewing_parts
from hoistwright.machines.jib_crane.assembly.column import standing_parts
from hoistwright.machines.jib_crane.assembly.jib_frame import jib_frame
from hoistwright.machines.jib_crane.assembly.push_hoist import push_fittings, push_moves, push_parts
from hoistwright.machines.jib_crane.assembly.rope_hoist import rope_fittings, rope_moves, rope_parts
from hoistwright.machines.jib_crane.layout.head import Head
from hoistwright.machines.jib_crane.layout.rope_runway import RopeRunway
from hoistwright.machines.jib_crane.layout.runway import PushRunway, Runway
from hoistwright.machines.shared.bought_items import GROUT_MM
from hoistwright.model.features import figure
from hoistwright.model.item import Instance, Instruction, Item, Span
from hoistwright.model.motion import Motion, Move, Spin
from hoistwright.model.placement import at

NAME = "Pillar jib crane"


def machine(run: Runway, design: Design) -> Item:
    """Build enough of the crane to weigh it. `described` adds what its sheet says."""
    jib = Instance("jib", _jib(run, design), at())
    parts = [*standing_parts(run.head, design.quantity("slew_angle").shown), jib]
    return run.kit.for_group(groups.MACHINE).joined(NAME, parts)


def described(root: Item, run: Runway, design: Design) -> Item:
    head, slew_deg, jib = run.head, design.quantity("slew_angle").shown, root.children[-1].item
    top, tip, hook, reach = jib.bounds.high[2], jib.bounds.high[0], run.highest_hook, run.reach
    spans = [
        Span("Overall height", (0, 0, 0), (0, 0, top)),
        Span("Under jib", (head.front, 0, 0), (head.front, 0, head.underside)),
        Span("Highest hook", (reach, 0, 0), (reach, 0, hook)),
        Span("Tail radius", (-tail_radius(jib), 0, head.underside), (0, 0, head.underside)),
        Span("Inner hook approach", (0, 0, hook), (run.approach, 0, hook)),
        Span("Reach", (0, 0, hook), (reach, 0, hook)),
        Span("Outer hook approach", (reach, 0, hook), (tip, 0, hook)),
    ]
    lowest, coldest = hook - run.lift, design.quantity("min_temperature").text
    where = f"{figure(-lowest, 0)} below" if lowest < 0 else f"{figure(lowest, 0)} above"
    notes = [
        Instruction(
            "Order: anchor the column, plumb it within 1 mm a metre and grout it; drop the greased "
            f"king pin in; bring the jib in {head.erection_lift:g} mm high and lower it on; then "
            "fit the striker, which keeps it from lifting off."
        ),
        Instruction(
            f"Heights are from the base plate's underside, {GROUT_MM:g} mm above the floor. "
            f"Erection needs {figure(erection_height(head, jib), 0)} mm above the floor, and room "
            "for the lifting gear."
        ),
        f"The jib is drawn in the middle of its swing of {slew_deg:g}°, with the trolley out and "
        f"the hook up. At its lowest the hook is {where} the base plate's underside.",
        "Order every bought part, with its grease, seals and cables, for "
        f"{coldest}{' and for outdoors' if design.duty['outdoor'] == 'yes' else ''}.",
        "Tighten the anchors' nuts as their maker says.",
        "Nobody may ride on the hook, and no load may be dragged sideways.",
    ]
    if not run.parts.stops:
        notes.insert(3, "There are no slewing stops, so the power needs a slip ring.")
    return replace(root, spans=tuple(spans), notes=tuple(notes))


def erection_height(head: Head, jib: Item) -> float:
    """Return the greatest height above the floor that jib or king pin reaches as it goes in."""
    return GROUT_MM + max(jib.bounds.high[2] + head.erection_lift, head.raised_pin_top)


def tail_radius(jib: Item) -> float:
    """All that lies behind the column's axis sweeps this, judged by the boxes round its parts."""
    boxes = (part.item.bounds_at(part.at) for part in jib.parts())
    return round_up(
        max(hypot(low[0], max(-low[1], high[1])) for low, high in boxes if low[0] < 0), 10
    )


def _jib(run: Runway, design: Design) -> Item:
    notes = ["Grease the ring, and set the jib down so that both rollers touch it."]
    if isinstance(run, RopeRunway):
        fittings, fitted = rope_fittings(run), rope_parts(run, design)
        sag = design.factors["chain.sag"].text
        notes += [
            f"With the hook at its lowest, {run.line.wound_turns} turns lie on the drum, the "
            "clamped one included.",
            Instruction("Fit the slewing gear motor and its pinion once the jib is on its pin."),
            f"Tension the chain until its upper run sags {sag}. Shim the slewing gear motor for a "
            f"backlash of {figure(0.12 * run.gear.slew.module_mm, 1)} mm where the ring is "
            "tightest.",
            "Set the travel and slewing limit switches to stop each drive before its buffer "
            "touches.",
        ]
    else:
        assert isinstance(run, PushRunway)
        fittings, fitted = push_fittings(run), push_parts(run, design)
        notes.append(
            "Hoist and trolley are generic envelopes. Confirm that the trolley's wheels meet the "
            "buffers, and that the hoist then clears the leg."
        )
    parts = [Instance("frame", jib_frame(run, fittings), at()), *slewing_parts(run.head), *fitted]
    return run.kit.for_group(groups.JIB).joined("Jib", parts, notes=notes)


def motions(run: Runway, design: Design) -> tuple[Motion, ...]:
    """Slewing counts anticlockwise from above, travel outwards, and lift upwards."""
    slew: list[Move] = [Spin("jib", 1)]
    if isinstance(run, RopeRunway):
        travel, lift = rope_moves(run)
        assert run.head.slewing
        slew.append(Spin("jib/slew-shaft", -run.head.slewing.teeth.count / PINION_TEETH))
    else:
        assert isinstance(run, PushRunway)
        travel, lift = push_moves(run)
    angle = design.quantity("slew_angle").shown
    return (
        Motion(name="slew", travel=angle, unit="deg", moves=tuple(slew), home=angle / 2),
        Motion(name="travel", travel=run.stroke, unit="mm", moves=tuple(travel), home=run.stroke),
        Motion(name="lift", travel=run.lift, unit="mm", moves=tuple(lift), home=run.lift),
    )
