"""From a design to its calculation and model."""

from __future__ import annotations

from contextlib import suppress
from typing import NamedTuple

from hoistwright.calc import Calc, Sizing, settle
from hoistwright.catalog import Catalog
from hoistwright.checks.statics import check_room
from hoistwright.generators.kit import Kit
from hoistwright.inputs.schema import Design
from hoistwright.machines.rope_drum.assembly import NAME, Layout, rope_drum
from hoistwright.machines.rope_drum.sizing import Levers, Parts, load_case, size_parts
from hoistwright.machines.shared import winding_scope as scope
from hoistwright.machines.shared.hoist_case import recorded
from hoistwright.machines.shared.misfit import without_model
from hoistwright.machines.shared.winding import check_layered_fleet, check_length
from hoistwright.model.item import Item
from hoistwright.model.model import Model, Solution

NOT_CHECKED = (
    "The shaft away from the drum, its deflection, and a gear, chain or belt that pulls on it",
    "Bearings, drive and brake, which must keep an emergency stop within load.stop_factor",
    "What holds the drum along its shaft",
)
NOT_SUPPLIED = (
    "Shaft, bearings and drive",
    "Rope beyond rope_length, from the drum to its far end",
)
RATING_PLATE = (
    ("Layers", "drum.layers"),
    ("Torque", "drum.torque"),
    ("Greatest stop factor", "load.stop_factor"),
)


class _State(NamedTuple):
    parts: Parts | None
    levers: Levers[float]
    mass_kg: float


def solve(design: Design, catalog: Catalog) -> Solution:
    kit = Kit(design.title.prefix, catalog)
    centres = design.quantity("bearing_centres").shown if "bearing_centres" in design.duty else None

    def assemble(calc: Calc, layout: Layout, notes: list[str]) -> Item:
        return rope_drum(layout, calc.value("rope.drum_length").shown, notes)

    def one_pass(calc: Calc, before: _State) -> _State:
        calc = calc.about(remedy="Lower rope_force, mechanism_group or bearing_centres.")
        case, at = load_case(calc, design, catalog), Levers(**recorded(calc, before.levers))
        parts = size_parts(calc, case, at, calc.take("machine.mass", before.mass_kg, "kg"))
        if parts == before.parts:
            return before
        layout, mass_kg = Layout(kit, parts, centres), 0.0
        # Parts that can't be put together can't be weighed. If they stay, the error comes again.
        with suppress(ValueError):
            mass_kg = assemble(calc, layout, []).mass_kg
        return _State(parts, layout.levers(), mass_kg)

    first = Levers[float](span=300, overhang=30, hub_diameter=30, clamp_screw=5)
    calc, state = settle(
        one_pass, _State(None, first, 0), pins=design.fixed, factors=design.factors
    )
    assert state.parts
    layout, winding = Layout(kit, state.parts, centres), state.parts.winding
    check_length(
        calc, design, state.parts.hands, least_mm=layout.least_length, length_mm=layout.length
    )
    check_layered_fleet(calc, design, state.parts.hands, barrel_mm=layout.barrel_length)
    calc.take("shaft.bearing_centres", layout.centres, "mm")
    if centres:
        between = calc.about("drum", remedy="Raise bearing_centres, or lower max_length.")
        check_room(between, "shaft.room", needed_mm=layout.least_centres, available_mm=centres)
    not_checked = (*scope.not_checked(winding), *NOT_CHECKED)
    sizing = Sizing(entries=tuple(calc.entries), basis=scope.BASIS, not_checked=not_checked)
    try:
        root = assemble(calc, layout, scope.winding_notes(calc, winding))
    except ValueError as misfit:
        return without_model(design, sizing, kit.joined(NAME, ()), misfit)
    not_supplied = (*NOT_SUPPLIED, *scope.not_supplied(winding))
    model = Model(root=root, not_supplied=not_supplied, rating_plate=RATING_PLATE)
    return Solution(design, sizing, model)
