"""From a design to its calculation and model."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import fields
from typing import NamedTuple

from hoistwright.calc import Calc, Sizing, settle
from hoistwright.catalog import Catalog
from hoistwright.generators.kit import Kit
from hoistwright.inputs.schema import Design
from hoistwright.machines.shared import winding_scope as scope
from hoistwright.machines.shared.bought_items import GROUT_MM
from hoistwright.machines.shared.hoist_case import DrumLevers, recorded
from hoistwright.machines.shared.misfit import without_model
from hoistwright.machines.shared.use import classed_group, in_group
from hoistwright.machines.shared.winding import check_layered_fleet, check_length, groove_hand
from hoistwright.machines.winch.assembly import NAME, TURNING, winch
from hoistwright.machines.winch.figures import figures
from hoistwright.machines.winch.frame import FrameLevers, size_frame
from hoistwright.machines.winch.hoist import Found, hoist_case, size_hoist
from hoistwright.machines.winch.layout import Layout, WinchLine
from hoistwright.model.item import Item
from hoistwright.model.model import Anchor, Foundation, Model, Solution

NOT_CHECKED = (
    "The foundation, and the anchors' hold in it",
    "The brake is on the motor alone, so a broken gear or shaft drops the load",
    "Ratings that a supplier must confirm: the gear unit's shaft loads and heat; the "
    "brake's energy; the pillow block's housing, and its hold under the drum's thrust",
    "Controls and wiring; whether the empty hook is heavy enough to keep the rope taut",
)
NOT_SUPPLIED = (
    "Sheaves of at least sheave.diameter, the hook block, and the rope's far termination",
    "Rope beyond what is wound on: add the run from the drum to that termination, hook up",
    "Controls, with limit and overload switches and an emergency stop",
    "Grout",
)
RATING_PLATE = (
    ("Test load", "load.test_mass"),
    ("Rope force", "rope.force"),
    ("Layers", "drum.layers"),
    ("Least sheave", "sheave.diameter"),
)


class _State(NamedTuple):
    layout: Layout | None
    drum: DrumLevers[float]
    frame: FrameLevers[float]
    found: Found


def _start() -> _State:
    """Of a small winch, before there is any layout. No result rests on it."""
    small = {"hub_diameter": 30.0, "clamp_screw": 5.0, "drum_span": 300.0}
    wide = {"gear_arm": 200.0, "gear_width": 150.0}
    drum = {each.name: 30.0 for each in fields(DrumLevers)} | small | wide
    frame = {each.name: 200.0 for each in fields(FrameLevers)}
    return _State(None, DrumLevers(**drum), FrameLevers(**frame), Found())


def solve(design: Design, catalog: Catalog) -> Solution:
    kit, hand = Kit(design.title.prefix, catalog), groove_hand(design)

    def assemble(calc: Calc, layout: Layout, notes: list[str]) -> Item:
        return winch(
            layout,
            group=classed_group(calc),
            rope_mm=calc.value("rope.drum_length").shown,
            notes=notes,
        )

    def one_pass(calc: Calc, before: _State) -> _State:
        calc, found = calc.about(remedy="Lower rated_load, or raise falls."), before.found
        case = hoist_case(calc, design, catalog, DrumLevers(**recorded(calc, before.drum)), found)
        sized, borne = size_hoist(calc, case, found)
        at = FrameLevers(**recorded(calc, before.frame))
        frame = size_frame(
            calc, borne, sized, at, calc.take("machine.mass", found.machine_kg, "kg")
        )
        line = WinchLine(
            kit=kit,
            winch=sized,
            grade=case.grade,
            gear_screw=frame.gear_screw,
            lift=design.quantity("lift_height").shown,
            rope_per_lift=case.ratio,
        )
        layout = Layout(line, frame, case.rope, hand)
        found = found._replace(rope_kg_m=case.rope.mass_kg_m, stop_factor=sized.stop_factor)
        if layout == before.layout:
            return before._replace(found=found)
        # Parts that can't be put together can't be weighed. If they stay, the error comes again.
        with suppress(ValueError):
            root = assemble(calc, layout, [])
            drum = next(child.item for child in root.children if child.role == "drum")
            found = found._replace(drum_kg=drum.mass_kg, machine_kg=root.mass_kg)
        found = found._replace(least_barrel_mm=line.inside_length)
        return _State(layout, line.drum_levers(), layout.levers(), found)

    calc, state = settle(one_pass, _start(), pins=design.fixed, factors=design.factors)
    assert state.layout
    design, layout, line = in_group(design, classed_group(calc)), state.layout, state.layout.line
    check_length(
        calc, design, (hand,), least_mm=line.least_barrel_length, length_mm=line.barrel_length
    )
    check_layered_fleet(calc, design, (hand,), barrel_mm=line.barrel_length)
    sizing = Sizing(
        entries=tuple(calc.entries),
        basis=(*scope.BASIS, "Bearing: ISO 281 and ISO 76. Frame: EN 1993-1-1"),
        not_checked=(*scope.not_checked(line.winch), *NOT_CHECKED),
        figures=figures,
    )
    try:
        root = assemble(calc, layout, scope.winding_notes(calc, line.winch))
    except ValueError as misfit:
        return without_model(design, sizing, kit.joined(NAME, ()), misfit)
    model = Model(
        root=root,
        motions=(TURNING,),
        foundation=_foundation(calc, layout),
        not_supplied=(*NOT_SUPPLIED, *scope.not_supplied(line.winch)),
        rating_plate=RATING_PLATE,
    )
    return Solution(design, sizing, model)


def _foundation(calc: Calc, layout: Layout) -> Foundation:
    tension, shear, weight, pull = (
        float(calc.value(id))
        for id in ("anchor.tension", "anchor.shear", "machine.weight", "rope.design_force")
    )
    thread = layout.frame.anchor.designation
    return Foundation(
        anchors=tuple(
            Anchor(x_mm=x, y_mm=y, thread=thread, tension_n=tension, shear_n=shear)
            for x, y in layout.anchors.points_mm
        ),
        loads_n=(
            ("The winch's weight", weight),
            ("The rope, if it pulls down; design value", pull),
        ),
        notes=(
            f"The soles are levelled on {GROUT_MM:g} mm of grout. Fill the anchors' holes in them "
            "with resin.",
            "Each anchor is given the forces of the worst, for a rope in any direction. They "
            "include prying, and no help from weight.",
        ),
    )
