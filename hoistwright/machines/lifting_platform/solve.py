"""From a design to its calculation and model."""

from __future__ import annotations

from functools import partial

from hoistwright.calc import Calc
from hoistwright.checks.statics import check_room
from hoistwright.generators.kit import Kit
from hoistwright.inputs.schema import Design
from hoistwright.machines.lifting_platform.assembly.machine import NAME, lift_motion, machine
from hoistwright.machines.lifting_platform.assembly.platform import platform
from hoistwright.machines.lifting_platform.dimensions import first_dimensions
from hoistwright.machines.lifting_platform.frames import frames
from hoistwright.machines.lifting_platform.layout.heights import Heights
from hoistwright.machines.lifting_platform.layout.measure import measure
from hoistwright.machines.lifting_platform.layout.plan import Plan
from hoistwright.machines.lifting_platform.parts import Parts
from hoistwright.machines.lifting_platform.pit import size_pit
from hoistwright.machines.lifting_platform.scope import BASIS, NOT_CHECKED, NOT_SUPPLIED
from hoistwright.machines.lifting_platform.sizing import Reactions, size_parts
from hoistwright.machines.lifting_platform.sizing.case import load_case
from hoistwright.machines.shared.drum_line import check_drum_length
from hoistwright.machines.shared.figures import drum_figures
from hoistwright.machines.shared.use import classed_group, in_group
from hoistwright.machines.solve import Procedure, Scope
from hoistwright.model.model import Model

RATING_PLATE = (
    ("Test load", "load.test_mass"),
    ("Motor power", "motor.power"),
    ("Moving mass, empty", "platform.mass"),
)
EASIER_DUTY = "Lower rated_load, load_eccentricity, deck_width or mechanism_group."


class LiftingPlatform(Procedure[Parts, Heights, float]):
    """Only the moving platform's mass goes round the loop."""

    name, remedy = NAME, EASIER_DUTY
    reactions: Reactions  # of the latest pass

    def size(self, calc: Calc, last: Heights | None, platform_kg: float | None) -> Parts:
        parts, dimensions = (last.plan.parts, measure(last)) if last else (None, first_dimensions())
        stop = parts.winch.stop_factor if parts else 1
        case = load_case(calc, self.design, self.catalog, dimensions, platform_kg or 0, stop)
        parts, self.reactions = size_parts(calc, case, parts)
        return parts

    def lay_out(self, parts: Parts) -> Heights:
        keys = ("lift_height", "deck_length", "deck_width")
        lift, length, width = (self.design.quantity(key).shown for key in keys)
        kit = Kit(self.design.title.prefix, self.catalog)
        return Heights(Plan(kit, parts, lift, length, width))

    def weigh(self, calc: Calc, z: Heights) -> float:
        return platform(z).mass_kg

    def check_layout(self, calc: Calc, z: Heights) -> None:
        check_drum_length(calc, z.plan.winch, drums=2)
        _check_mast_beneath_deck(calc, z.plan)

    def model(self, calc: Calc, z: Heights) -> Model:
        design, root = self.stated(calc), machine(z, classed_group(calc))
        mass = calc.take("machine.mass", root.mass_kg, "kg")
        foundation = size_pit(calc, design, z, root, mass=mass, reactions=self.reactions)
        return Model(
            root=root,
            motions=(lift_motion(z),),
            frames=partial(frames, design, self.scope(calc, z).of(calc), z),
            foundation=foundation,
            not_supplied=NOT_SUPPLIED,
            rating_plate=RATING_PLATE,
        )

    def scope(self, calc: Calc, z: Heights) -> Scope:
        return Scope(BASIS, NOT_CHECKED, figures=drum_figures)

    def stated(self, calc: Calc) -> Design:
        return in_group(self.design, classed_group(calc))


def _check_mast_beneath_deck(calc: Calc, plan: Plan) -> None:
    """All of it passes through the floor's opening, and the girders must reach over the legs."""
    calc = calc.about(
        "deck-plate", remedy="Enlarge the deck, or lower rated_load or mechanism_group."
    )
    length, width = plan.least_deck
    check_room(calc, "deck.length_room", needed_mm=length, available_mm=plan.deck_length)
    check_room(calc, "deck.width_room", needed_mm=width, available_mm=plan.deck_width)
