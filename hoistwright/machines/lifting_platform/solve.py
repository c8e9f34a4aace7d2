"""From a design to its calculation and model."""

from __future__ import annotations

from contextlib import suppress
from functools import partial
from typing import NamedTuple

from hoistwright.calc import Calc, Sizing, settle
from hoistwright.catalog import Catalog
from hoistwright.checks.statics import check_room
from hoistwright.generators.kit import Kit
from hoistwright.inputs.schema import Design
from hoistwright.machines.lifting_platform.assembly.machine import NAME, lift_motion, machine
from hoistwright.machines.lifting_platform.assembly.platform import platform
from hoistwright.machines.lifting_platform.frames import frames
from hoistwright.machines.lifting_platform.layout.heights import Heights
from hoistwright.machines.lifting_platform.layout.measure import measure
from hoistwright.machines.lifting_platform.layout.plan import Plan
from hoistwright.machines.lifting_platform.levers import Levers, first_levers
from hoistwright.machines.lifting_platform.parts import Parts
from hoistwright.machines.lifting_platform.pit import size_pit
from hoistwright.machines.lifting_platform.scope import BASIS, NOT_CHECKED, NOT_SUPPLIED
from hoistwright.machines.lifting_platform.sizing import size_parts
from hoistwright.machines.lifting_platform.sizing.case import load_case
from hoistwright.machines.shared.drum_line import check_drum_length
from hoistwright.machines.shared.figures import drum_figures
from hoistwright.machines.shared.misfit import without_model
from hoistwright.machines.shared.use import classed_group, in_group
from hoistwright.model.model import Model, Solution

RATING_PLATE = (
    ("Test load", "load.test_mass"),
    ("Motor power", "motor.power"),
    ("Moving mass, empty", "platform.mass"),
)
EASIER_DUTY = "Lower rated_load, load_eccentricity, deck_width or mechanism_group."


class _State(NamedTuple):
    parts: Parts | None
    levers: Levers[float]
    platform_kg: float


def solve(design: Design, catalog: Catalog) -> Solution:
    kit = Kit(design.title.prefix, catalog)
    calc, z = _settled(design, kit)
    design = in_group(design, classed_group(calc))
    check_drum_length(calc, z.plan.winch, drums=2)
    _check_mast_beneath_deck(calc, z.plan)
    try:
        root = machine(z, str(design.duty["mechanism_group"]))
    except ValueError as misfit:
        return without_model(design, _sizing(calc), kit.joined(NAME, ()), misfit)
    calc.take("machine.mass", root.mass_kg, "kg")
    foundation = size_pit(calc, design, z, root)
    sizing = _sizing(calc)
    model = Model(
        root=root,
        motions=(lift_motion(z),),
        frames=partial(frames, design, sizing, z),
        foundation=foundation,
        not_supplied=NOT_SUPPLIED,
        rating_plate=RATING_PLATE,
    )
    return Solution(design, sizing, model)


def _settled(design: Design, kit: Kit) -> tuple[Calc, Heights]:
    keys = ("lift_height", "deck_length", "deck_width")
    lift, length, width = (design.quantity(key).shown for key in keys)

    def lay_out(parts: Parts) -> Heights:
        return Heights(Plan(kit, parts, lift, length, width))

    def one_pass(calc: Calc, before: _State) -> _State:
        calc, platform_kg = calc.about(remedy=EASIER_DUTY), before.platform_kg
        stop = before.parts.winch.stop_factor if before.parts else 1
        case = load_case(calc, design, kit.catalog, before.levers, platform_kg, stop)
        parts = size_parts(calc, case, before.parts)
        if parts == before.parts:
            return before
        z = lay_out(parts)
        # Parts that can't be put together can't be weighed. If they stay, `solve` meets the error.
        with suppress(ValueError):
            platform_kg = platform(z).mass_kg
        return _State(parts, measure(z), platform_kg)

    start = _State(None, first_levers(), 0)
    calc, state = settle(one_pass, start, pins=design.fixed, factors=design.factors)
    assert state.parts
    return calc, lay_out(state.parts)


def _check_mast_beneath_deck(calc: Calc, plan: Plan) -> None:
    """All of it passes through the floor's opening, and the girders must reach over the legs."""
    calc = calc.about(
        "deck-plate", remedy="Enlarge the deck, or lower rated_load or mechanism_group."
    )
    length, width = plan.least_deck
    check_room(calc, "deck.length_room", needed_mm=length, available_mm=plan.deck_length)
    check_room(calc, "deck.width_room", needed_mm=width, available_mm=plan.deck_width)


def _sizing(calc: Calc) -> Sizing:
    return Sizing(
        entries=tuple(calc.entries), basis=BASIS, not_checked=NOT_CHECKED, figures=drum_figures
    )
