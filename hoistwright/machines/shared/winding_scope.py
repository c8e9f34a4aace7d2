"""What a drum and a winch alike ask of their user, leave out, and say on their sheets."""

from __future__ import annotations

from hoistwright.calc import Calc
from hoistwright.catalog.series import round_up
from hoistwright.checks.drum_layers import MAX_LAYERS
from hoistwright.checks.rope import WireRope
from hoistwright.generators.drum_barrel import Spool
from hoistwright.generators.rope import Rope
from hoistwright.inputs.schema import YES_OR_NO, Key
from hoistwright.machines.shared.bought_items import cut_rope
from hoistwright.machines.shared.keys import (
    COMMON_FACTORS,
    HOIST_FACTORS,
    LOAD_FACTORS,
    count,
    size,
)
from hoistwright.machines.shared.winch import Winding
from hoistwright.model.item import Instruction, Item

WINDING_DUTY = (
    Key(
        name="load_guided",
        meaning="Whether guides keep the load from turning; if not, a single fall gets a rope "
        "that resists rotation",
        unit=None,
        default="no",
        choices=YES_OR_NO,
    ),
    Key(
        name="max_length",
        meaning="Greatest length between the end plates; allows several layers",
        unit="mm",
        limits=(100, 5000),
    ),
    Key(
        name="lead_distance",
        meaning="From the drum to a sheave opposite its groove's middle; allows several layers",
        unit="mm",
        limits=(300, 200_000),
    ),
    Key(
        name="groove_hand",
        meaning="Hand of the groove's helix, as of a screw; the rope's lay is the other",
        unit=None,
        default="left",
        choices={"left": "left", "right": "right"},
    ),
)

WINDING_PINS = (
    count("drum.layers", "Layers of rope", 1, MAX_LAYERS),
    size("end_plate.diameter", "Outside of the end plates", 80, 2000),
)

WINDING_FACTORS = (
    *(key for key in (*COMMON_FACTORS, *HOIST_FACTORS) if not key.name.startswith("axle.")),
    *LOAD_FACTORS,
)

BASIS = (
    "Rope and drum diameter: ISO 4308-1 and DIN 15020-1",
    "Wall, end plates, clamps and shaft: allowable stresses of the hoist handbook; keys: DIN 6892",
    "Design loads: service loads with their dynamic and partial factors, or the test load or an "
    "emergency stop if that is more; all against the yield strength",
    "Welds, bolts and fatigue: EN 1993-1-8 and -1-9",
    "Several layers: Hoistwright's own rules for the pressure on barrel and flanges",
)


def not_checked(winding: Winding) -> tuple[str, ...]:
    layered = (
        "How evenly the upper layers spool. The groove is a plain helix: wind the first layer "
        "on under tension, and expect the rope to wear sooner where it crosses itself",
        "Crushing of the rope itself, and its bend where it passes through the end plate",
    )
    return (
        "Conformity with EN 14492, EN 13001 or any law. The standards' own texts were not at hand",
        "Persons: nobody may be lifted",
        "The sheaves, the rope's far end, and its wear and discard",
        *(layered if winding.layers > 1 else ()),
        "A snagged or suddenly released load, cold below -20 °C, and corrosion",
    )


def not_supplied(winding: Winding) -> tuple[str, ...]:
    fillers = ("Tapered filler strips between the groove's ends and the flanges",)
    return (*(fillers if winding.layers > 1 else ()), "Guard", "Paint and rating plate")


def wound_rope(rope: WireRope, spool: Spool, dead_turns: int, length_mm: float) -> Item:
    """Only the turns that never leave the drum are shown, but it weighs what all of it does."""
    coil, cut_mm = spool.coil(dead_turns + 1), round_up(length_mm, 500)
    mass_kg_m = rope.mass_kg_m * cut_mm / coil.length_mm
    recipe = Rope(diameter_mm=rope.d_mm, mass_kg_m=mass_kg_m, path=(coil,))
    return cut_rope(rope, recipe, "sZ" if spool.hand == "left" else "zS", cut_mm)


def winding_notes(calc: Calc, winding: Winding) -> list[str]:
    layers, lead_mm = winding.layers, round_up(calc.value("drum.lead_min").shown, 10)
    away = f"{lead_mm:g} mm away or more"
    if layers > 1:
        away = f"{lead_mm:g} to {calc.value('drum.lead_max').shown // 10 * 10:g} mm away"
    return [
        "Only the turns that always stay on the drum are drawn; the parts list has the whole "
        f"rope. It winds in {f'{layers} layers' if layers > 1 else 'one layer'}.",
        "The rope passes out through the end plate, and beneath all the clamps on its outside. "
        "Round that hole's edges well. Fill the gaps between the groove and the flanges with "
        "tapered strips."
        if layers > 1
        else "The rope starts 20° from the groove's end, and passes beneath all the clamps.",
        Instruction(f"The first sheave stands opposite the groove's middle, {away}."),
    ]
