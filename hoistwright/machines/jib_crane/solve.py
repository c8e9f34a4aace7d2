"""From a design to its calculation and model."""

from __future__ import annotations

from contextlib import suppress
from functools import cache
from typing import NamedTuple

from hoistwright.calc import Calc, Sizing, settle
from hoistwright.catalog import Catalog
from hoistwright.checks import sources
from hoistwright.checks.statics import check_room
from hoistwright.checks.steel import STRUCTURAL
from hoistwright.generators.grading import governing_thickness_mm
from hoistwright.generators.kit import Kit
from hoistwright.inputs.schema import Design
from hoistwright.machines.jib_crane import scope
from hoistwright.machines.jib_crane.assembly.machine import (
    NAME,
    described,
    erection_height,
    machine,
    motions,
    tail_radius,
)
from hoistwright.machines.jib_crane.figures import figures
from hoistwright.machines.jib_crane.foundation import foundation
from hoistwright.machines.jib_crane.layout.head import Head
from hoistwright.machines.jib_crane.layout.measure import measure, measure_rope, weigh
from hoistwright.machines.jib_crane.layout.rope_runway import RopeRunway
from hoistwright.machines.jib_crane.layout.runway import PushRunway, Runway
from hoistwright.machines.jib_crane.levers import Levers, Masses, RopeLevers, first_levers
from hoistwright.machines.jib_crane.parts import SHAFT_STEEL, Parts, RopeGear
from hoistwright.machines.jib_crane.sizing import size_parts
from hoistwright.machines.jib_crane.sizing.case import load_case
from hoistwright.machines.shared.drum_line import check_drum_length
from hoistwright.machines.shared.misfit import unweighed, without_model
from hoistwright.machines.shared.use import classed_group, in_group
from hoistwright.model.item import Item
from hoistwright.model.model import Model, Solution
from hoistwright.model.recipe import is_made

RATING_PLATE = (
    ("Test load", "load.test_mass"),
    ("Hook deflection", "hook.deflection"),
    ("Trolley, with hook", "trolley.mass"),
)
EASIER_DUTY = "Lower rated_load, reach or mechanism_group."
LEAST_STROKE_MM = 250.0
LEAST_HOOK_HEIGHT_MM = 250.0


class _State(NamedTuple):
    parts: Parts | None
    levers: Levers[float]
    rope_levers: RopeLevers[float]
    masses: Masses


def solve(design: Design, catalog: Catalog) -> Solution:
    calc, run, root = _settled(design, catalog)
    design, rope = in_group(design, classed_group(calc)), isinstance(run, RopeRunway)
    _check_layout(calc, design, run)

    def sizing() -> Sizing:
        return Sizing(
            entries=tuple(calc.entries),
            basis=scope.basis(rope),
            not_checked=scope.not_checked(rope),
            figures=figures,
        )

    try:
        if run.stroke <= 0:
            raise ValueError("The trolley has no room between the legs and its reach")
        root = described(root or machine(run, design), run, design)
    except ValueError as misfit:
        return without_model(design, sizing(), run.kit.joined(NAME, ()), unweighed(misfit))
    _check_model(calc, design, run, root)
    model = Model(
        root=root,
        motions=motions(run, design),
        foundation=foundation(calc, run, design.duty["outdoor"] == "yes"),
        not_supplied=scope.not_supplied(rope),
        rating_plate=RATING_PLATE,
    )
    return Solution(design, sizing(), model)


def _settled(design: Design, catalog: Catalog) -> tuple[Calc, Runway, Item | None]:
    """With the model that was last weighed, if the parts can be put together."""
    reach, height, lift = (
        design.quantity(key).shown for key in ("reach", "height_under_jib", "lift_height")
    )

    @cache
    def built(parts: Parts, group: str) -> tuple[Runway, Item | None, Masses | None]:
        kit = Kit(design.title.prefix, catalog, shaft_steel=SHAFT_STEEL, grading=parts.grading)
        head = Head(kit, parts, height)
        run = (
            RopeRunway(head, reach, lift, parts.gear)
            if isinstance(parts.gear, RopeGear)
            else PushRunway(head, reach, lift, parts.gear)
        )
        # Parts that can't be put together can't be weighed. If they stay, `solve` meets the error.
        with suppress(ValueError):
            return run, (root := machine(run, in_group(design, group))), weigh(run, root)
        return run, None, None

    def one_pass(calc: Calc, before: _State) -> _State:
        calc, masses = calc.about(remedy=EASIER_DUTY), before.masses
        gear = before.parts.gear if before.parts else None
        stop = gear.winch.stop_factor if isinstance(gear, RopeGear) else 1
        case = load_case(calc, design, catalog, before.levers, masses, stop)
        parts = size_parts(calc, case, before.rope_levers)
        if parts == before.parts:
            return before
        run, _, weighed = built(parts, classed_group(calc))
        rope_levers = measure_rope(run) if isinstance(run, RopeRunway) else before.rope_levers
        return _State(parts, measure(run), rope_levers, weighed or masses)

    start = _State(None, *first_levers(reach), Masses())
    calc, state = settle(one_pass, start, pins=design.fixed, factors=design.factors)
    assert state.parts
    return calc, *built(state.parts, classed_group(calc))[:2]


def _check_layout(calc: Calc, design: Design, run: Runway) -> None:
    head, base = run.head, run.parts.base
    calc.take("hook.inner_approach", run.approach, "mm")
    calc.take("trolley.stroke", run.stroke, "mm")
    calc.take("hook.highest", run.highest_hook, "mm")
    calc.take("hook.lowest", run.highest_hook - run.lift, "mm")
    calc.take("jib.length", run.end + head.tail, "mm")
    longer = calc.about("beam", remedy="Lengthen reach, or lower rated_load or mechanism_group.")
    check_room(
        longer, "trolley.room", needed_mm=run.approach + LEAST_STROKE_MM, available_mm=run.reach
    )
    taller = calc.about(
        "tube", remedy="Raise height_under_jib, or lower rated_load or mechanism_group."
    )
    check_room(
        taller,
        "hook.headroom",
        needed_mm=head.underside - run.highest_hook + LEAST_HOOK_HEIGHT_MM,
        available_mm=head.underside,
    )
    ribs = base.plate_mm + base.rib_height_mm + 50
    check_room(
        taller,
        "column.rib_room",
        needed_mm=head.underside - head.leg_bottom + ribs,
        available_mm=head.underside,
    )
    if run.parts.stops:
        most = calc.take("stop.most_slew", head.most_slew_deg, "deg")
        calc.about("stop-lug", remedy="Lower slew_angle, or make it 360° and have no stops.").check(
            "stop.room", demand=design.quantity("slew_angle"), capacity=most, source=sources.FIT
        )
    if isinstance(run, RopeRunway):
        check_drum_length(calc, run.line, drums=1)
        _check_between_beams(calc, run)


def _check_between_beams(calc: Calc, run: RopeRunway) -> None:
    slower = calc.about(
        "/jib/buffer-*", remedy="Lower travel_speed, or pin a smaller buffer.diameter."
    )
    check_room(slower, "buffer.room", needed_mm=run.parts.buffer_mm, available_mm=run.widest_buffer)
    deeper = calc.about("wedge-socket", remedy="Pin a greater bracket.depth.")
    cross_plate = run.head.front - run.parts.bracket.flange_mm
    check_room(deeper, "socket.room", needed_mm=run.socket_nose_x, available_mm=cross_plate)


def _check_model(calc: Calc, design: Design, run: Runway, root: Item) -> None:
    jib = next(child.item for child in root.children if child.role == "jib")
    calc.take("machine.mass", root.mass_kg, "kg")
    calc.take("machine.tail_radius", tail_radius(jib), "mm")
    calc.take("hook.outer_approach", jib.bounds.high[0] - run.reach, "mm")
    calc.take("machine.height", jib.bounds.high[2], "mm")
    height = calc.take("machine.erection_height", erection_height(run.head, jib), "mm")
    if "max_overall_height" in design.duty:
        remedy = (
            'Lower height_under_jib, or take hoist = "bought", which has nothing above its jib.'
        )
        calc.about("tube", remedy=remedy).check(
            "machine.height",
            demand=height,
            capacity=design.quantity("max_overall_height"),
            source=sources.FIT,
        )

    made = [(item.role, recipe) for item in root.items() if is_made(recipe := item.recipe)]
    thickest_mm, role = max(
        (governing_thickness_mm(recipe), role)
        for role, recipe in made
        if recipe.material.name.startswith(STRUCTURAL)
    )
    calc.about(role, remedy=f"Raise min_temperature. {EASIER_DUTY}").check(
        "steel.toughness",
        demand=calc.take("steel.thickest", thickest_mm, "mm"),
        capacity=calc.value("steel.thickness_allowed"),
        source=sources.TOUGHNESS,
    )
