"""A winch is solved here, from its design to its calculation and model."""

from __future__ import annotations

from dataclasses import fields
from typing import NamedTuple

from hoistwright.calc import Calc
from hoistwright.generators.drum_barrel import weld_leg_mm
from hoistwright.generators.kit import Kit
from hoistwright.inputs.schema import Design
from hoistwright.machines.shared import winding_scope as scope
from hoistwright.machines.shared.bought_items import GROUT_MM
from hoistwright.machines.shared.hoist_case import DrumDimensions, recorded
from hoistwright.machines.shared.use import classed_group, in_group
from hoistwright.machines.shared.winding import check_layered_fleet, check_length, groove_hand
from hoistwright.machines.solve import Procedure, Scope
from hoistwright.machines.winch.assembly import NAME, TURNING, winch
from hoistwright.machines.winch.figures import figures
from hoistwright.machines.winch.frame import FrameDimensions, size_frame
from hoistwright.machines.winch.hoist import PreviousPass, hoist_case, size_hoist
from hoistwright.machines.winch.layout import Layout, WinchLine
from hoistwright.model.item import Item
from hoistwright.model.model import Anchor, Foundation, Model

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


class Masses(NamedTuple):
    drum_kg: float
    machine_kg: float


def _first_levers() -> tuple[DrumDimensions[float], FrameDimensions[float]]:
    """The first pass has the dimensions of a small winch, and no result rests on them."""
    small = {"hub_diameter": 30.0, "clamp_screw": 5.0, "drum_span": 300.0}
    wide = {"gear_arm": 200.0, "gear_width": 150.0}
    drum = {each.name: 30.0 for each in fields(DrumDimensions)} | small | wide
    frame = {each.name: 200.0 for each in fields(FrameDimensions)}
    return DrumDimensions(**drum), FrameDimensions(**frame)


class Winch(Procedure[Layout, Layout, Masses]):
    """A winch's layout is a plain value, and so stands for its parts too."""

    name, remedy = NAME, "Lower rated_load, or raise falls."

    def size(self, calc: Calc, last: Layout | None, masses: Masses | None) -> Layout:
        design, previous = (
            self.design,
            PreviousPass(**masses._asdict()) if masses else PreviousPass(),
        )
        drum, frame = (last.line.drum_levers(), last.levers()) if last else _first_levers()
        if last:
            previous = previous._replace(
                rope_kg_m=last.rope.mass_kg_m,
                stop_factor=last.line.winch.stop_factor,
                least_barrel_mm=last.line.inside_length,
            )
        case = hoist_case(
            calc, design, self.catalog, DrumDimensions(**recorded(calc, drum)), previous
        )
        hoist = size_hoist(calc, case, previous)
        levers = FrameDimensions(**recorded(calc, frame))
        mass = calc.take("machine.mass", previous.machine_kg, "kg")
        sized_frame = size_frame(calc, hoist, levers, mass)
        line = WinchLine(
            kit=Kit(design.title.prefix, self.catalog),
            winch=hoist.winch,
            grade=case.grade,
            gear_screw=sized_frame.gear_screw,
            lift=design.quantity("lift_height").shown,
            rope_per_lift=case.ratio,
            upright_mm=sized_frame.web_mm + 2 * weld_leg_mm(sized_frame.bearing_seat_weld),
        )
        return Layout(line, sized_frame, case.rope, groove_hand(design))

    def lay_out(self, layout: Layout) -> Layout:
        return layout

    def weigh(self, calc: Calc, layout: Layout) -> Masses:
        root = _assembled(calc, layout, [])
        drum = next(child.item for child in root.children if child.role == "drum")
        return Masses(drum.mass_kg, root.mass_kg)

    def check_layout(self, calc: Calc, layout: Layout) -> None:
        design, line, hands = self.design, layout.line, (groove_hand(self.design),)
        least_mm, length_mm = line.least_barrel_length, line.barrel_length
        check_length(calc, design, hands, least_mm=least_mm, length_mm=length_mm)
        check_layered_fleet(calc, design, line.winch, hands, barrel_mm=length_mm)

    def model(self, calc: Calc, layout: Layout) -> Model:
        return Model(
            root=_assembled(calc, layout, scope.winding_notes(calc, layout.line.winch)),
            motions=(TURNING,),
            foundation=_foundation(calc, layout),
            not_supplied=(*NOT_SUPPLIED, *scope.not_supplied(layout.line.winch)),
            rating_plate=RATING_PLATE,
        )

    def scope(self, calc: Calc, layout: Layout) -> Scope:
        return Scope(
            basis=(*scope.BASIS, "Bearing: ISO 281 and ISO 76. Frame: EN 1993-1-1"),
            not_checked=(*scope.not_checked(layout.line.winch), *NOT_CHECKED),
            figures=figures,
        )

    def stated(self, calc: Calc) -> Design:
        return in_group(self.design, classed_group(calc))


def _assembled(calc: Calc, layout: Layout, notes: list[str]) -> Item:
    rope_mm = calc.value("rope.drum_length").shown
    return winch(layout, group=classed_group(calc), rope_mm=rope_mm, notes=notes)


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
