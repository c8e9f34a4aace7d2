"""All that turns, and the motor."""

from __future__ import annotations

from collections.abc import Callable
from typing import TypeAlias

from hoistwright.calc import Value
from hoistwright.catalog.series import round_up
from hoistwright.generators.ground_bar import GroundBar
from hoistwright.generators.kit import DARK, GREEN, YELLOW, bought
from hoistwright.generators.turned import Step, Turned
from hoistwright.inputs.schema import Design
from hoistwright.machines.critical_speed_rig.assembly import groups
from hoistwright.machines.critical_speed_rig.layout import Layout
from hoistwright.machines.critical_speed_rig.parts import hub_mm, recess_mm
from hoistwright.model.features import figure
from hoistwright.model.item import Instance, Item
from hoistwright.model.placement import at
from hoistwright.model.rating import rating

Values: TypeAlias = Callable[[str], Value]


def shaft(lay: Layout, design: Design) -> Item:
    size, kit = lay.parts.shaft, lay.kit.for_group(groups.BENCH)
    length = lay.nose + lay.span + lay.tail
    bar = GroundBar(
        outside=(Step(size.diameter_mm, length, "h6", 0.8),),
        bore=(Step(size.bore_mm, length),) if size.bore_mm else (),
        chamfer_mm=0.5,
        material=kit.machined(size.diameter_mm),
    )
    # A bow and the disc's own unbalance each get half of the eccentricity.
    run_out = design.factors["rotor.eccentricity"].text
    straight = f"Straighten it until, turned on its bearing places, it runs true within {run_out}."
    return kit.made(1, "Shaft", bar, straight, "Leave no mark or notch in its middle third.")


def disc(lay: Layout, n: int, design: Design, value: Values) -> Item:
    """It is centred on the origin, about the Z axis."""
    size, sleeve = lay.parts.discs[n - 1], lay.parts.shaft.sleeve
    kit, steps = (
        lay.kit.for_group(groups.DISCS + n, YELLOW),
        [Step(size.diameter_mm, size.thickness_mm, roughness_um=3.2)],
    )
    width = size.thickness_mm
    if size.has_hub:
        hub, width = (
            Step(hub_mm(sleeve), round((sleeve.length_mm - width) / 2, 6)),
            sleeve.length_mm,
        )
        steps = [hub, *steps, hub]
    bore = [Step(sleeve.outside_mm, sleeve.length_mm if size.is_recessed else width, "H7", 1.6)]
    if size.is_recessed:
        recess = Step(recess_mm(sleeve), round((width - sleeve.length_mm) / 2, 6))
        bore = [recess, *bore, recess]
    body = Turned(outside=tuple(steps), bore=tuple(bore), material=kit.structural)
    d, outside, length = sleeve.shaft_mm, sleeve.outside_mm, sleeve.length_mm
    torque = round_up(design.factors["sleeve.safety"] * value("rotor.greatest_torque").shown)
    bush = bought(
        f"SLEEVE-{d:g}x{outside:g}x{length:g}",
        "Clamping sleeve",
        sleeve,
        specification=f"Keyless and self-centring, worked from its face within "
        f"Ø{recess_mm(sleeve):g}; tightened to pass {torque:g} Nm, with about "
        f"{value('sleeve.pressure').shown:.0f} MPa on the shaft",
    )
    generic = "The bore suits a generic clamping sleeve: order it first, and confirm its size."
    pieces = [
        Instance("body", kit.made(1, f"Disc body {n}", body, generic), at(z=-width / 2)),
        Instance("sleeve", bush, at()),
    ]
    unbalance = 1000 * size.mass_kg * design.factors["rotor.eccentricity"].shown / 2
    notes = [
        f"With its sleeve it weighs {size.mass_kg:g} kg within 1 %. Engrave that on a face.",
        "Keep the sleeve in the middle of the bore.",
        f"Balance it on a mandrel with its own sleeve, to {figure(unbalance, 0)} g·mm or less. "
        "Take metal off; add no weights.",
    ]
    return kit.joined(f"Disc {n}", pieces, notes=notes)


def coupling(lay: Layout, design: Design, value: Values) -> Item:
    recipe, slope = lay.coupling, value("shaft.slope")
    first, second = recipe.bores_mm
    return bought(
        f"COUPLING-{recipe.diameter_mm:g}-{first:g}-{second:g}",
        "Coupling",
        recipe,
        specification=f"Soft in bending, balanced, with clamping hubs {first:g} and {second:g} H7; "
        "for ${torque} Nm and ${speed} rpm, and for ${angle}° with ${offset} mm of offset at once",
        ratings={
            "torque": rating(round_up(value("coupling.rating_min").shown)),
            "speed": rating(design.quantity("max_speed").shown),
            "angle": rating(round_up(slope.shown, 0.1)),
            "offset": rating(round_up(slope * lay.nose, 0.1)),
        },
        colour=DARK,
    )


def motor(lay: Layout, design: Design, value: Values) -> Item:
    row = lay.parts.drive.motor
    return bought(
        f"MOTOR-{row.power_kw:g}kW-{row.poles:g}P-{row.frame}",
        "Motor",
        lay.motor,
        specification=f"Three-phase, IEC {row.frame} on feet, {row.power_kw:g} kW, {row.poles:g} "
        "poles, with a thermistor; for inverter duty up to ${speed} rpm (${frequency} Hz) "
        "at rated power",
        ratings={
            "speed": rating(design.quantity("max_speed").shown),
            "frequency": rating(round(value("motor.frequency_at_max_speed").shown)),
        },
        colour=GREEN,
    )
