"""A rope drum is solved here, from its design to its calculation and model."""

from __future__ import annotations

from hoistwright.calc import Calc
from hoistwright.checks.statics import check_room
from hoistwright.generators.kit import Kit
from hoistwright.machines.rope_drum.assembly import NAME, Layout, rope_drum
from hoistwright.machines.rope_drum.sizing import Levers, Parts, load_case, size_parts
from hoistwright.machines.shared import winding_scope as scope
from hoistwright.machines.shared.hoist_case import recorded
from hoistwright.machines.shared.winding import check_layered_fleet, check_length
from hoistwright.machines.solve import Procedure, Scope
from hoistwright.model.item import Item
from hoistwright.model.model import Model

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


FIRST_LEVERS = Levers[float](span=300, overhang=30, hub_diameter=30, clamp_screw=5)


class RopeDrum(Procedure[Parts, Layout, float]):
    name, remedy = NAME, "Lower rope_force, mechanism_group or bearing_centres."

    def size(self, calc: Calc, last: Layout | None, mass_kg: float | None) -> Parts:
        case = load_case(calc, self.design, self.catalog)
        levers = Levers(**recorded(calc, last.levers() if last else FIRST_LEVERS))
        return size_parts(calc, case, levers, calc.take("machine.mass", mass_kg or 0, "kg"))

    def lay_out(self, parts: Parts) -> Layout:
        return Layout(Kit(self.design.title.prefix, self.catalog), parts, self._centres_mm)

    def weigh(self, calc: Calc, layout: Layout) -> float:
        return _assembled(calc, layout, []).mass_kg

    def check_layout(self, calc: Calc, layout: Layout) -> None:
        design, hands = self.design, layout.parts.hands
        check_length(calc, design, hands, least_mm=layout.least_length, length_mm=layout.length)
        check_layered_fleet(
            calc, design, layout.parts.winding, hands, barrel_mm=layout.barrel_length
        )
        calc.take("shaft.bearing_centres", layout.centres, "mm")
        if centres := self._centres_mm:
            between = calc.about("drum", remedy="Raise bearing_centres, or lower max_length.")
            check_room(between, "shaft.room", needed_mm=layout.least_centres, available_mm=centres)

    def model(self, calc: Calc, layout: Layout) -> Model:
        winding = layout.parts.winding
        return Model(
            root=_assembled(calc, layout, scope.winding_notes(calc, winding)),
            not_supplied=(*NOT_SUPPLIED, *scope.not_supplied(winding)),
            rating_plate=RATING_PLATE,
        )

    def scope(self, calc: Calc, layout: Layout) -> Scope:
        return Scope(scope.BASIS, (*scope.not_checked(layout.parts.winding), *NOT_CHECKED))

    @property
    def _centres_mm(self) -> float | None:
        is_stated = "bearing_centres" in self.design.duty
        return self.design.quantity("bearing_centres").shown if is_stated else None


def _assembled(calc: Calc, layout: Layout, notes: list[str]) -> Item:
    return rope_drum(layout, calc.value("rope.drum_length").shown, notes)
