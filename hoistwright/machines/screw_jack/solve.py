"""From a design to its calculation and model."""

from __future__ import annotations

from hoistwright.calc import Calc
from hoistwright.catalog.series import round_up
from hoistwright.checks.statics import check_room
from hoistwright.generators.bought.hand_tools import GRIP_MM
from hoistwright.generators.kit import Kit
from hoistwright.machines.screw_jack import scope
from hoistwright.machines.screw_jack.assembly.machine import NAME, machine, motions
from hoistwright.machines.screw_jack.dimensions import first_dimensions
from hoistwright.machines.screw_jack.layout import Layout
from hoistwright.machines.screw_jack.parts import Parts, head_mm
from hoistwright.machines.screw_jack.sizing import size_parts
from hoistwright.machines.screw_jack.sizing.case import load_case
from hoistwright.machines.screw_jack.sizing.lift import EASIER
from hoistwright.machines.solve import Procedure, Scope
from hoistwright.model.item import Item
from hoistwright.model.model import Model

RATING_PLATE = (
    ("Rated force", "load.force"),
    ("Proof load", "load.proof_force"),
    ("Closed height", "machine.closed_height"),
)


class ScrewJack(Procedure[Parts, Layout, dict[str, float]]):
    """Its masses are in kilograms, by role."""

    name, remedy = NAME, EASIER

    def size(self, calc: Calc, last: Layout | None, masses: dict[str, float] | None) -> Parts:
        dimensions = last.dimensions(masses or {}) if last else first_dimensions()
        return size_parts(calc, load_case(calc, self.design, self.catalog, dimensions))

    def lay_out(self, parts: Parts) -> Layout:
        lift, traverse = (self.design.quantity(key).shown for key in ("lift_height", "traverse"))
        return Layout(parts, lift, traverse, self.design.factors["hand.clearance"].shown)

    def weigh(self, calc: Calc, layout: Layout) -> dict[str, float]:
        return {item.role: item.mass_kg for item in self._assembled(calc, layout).items()}

    def check_layout(self, calc: Calc, layout: Layout) -> None:
        _check_layout(calc, layout)

    def model(self, calc: Calc, layout: Layout) -> Model:
        return Model(
            root=self._assembled(calc, layout),
            motions=motions(layout),
            not_supplied=scope.NOT_SUPPLIED,
            rating_plate=RATING_PLATE,
        )

    def scope(self, calc: Calc, layout: Layout) -> Scope:
        return Scope(scope.BASIS, scope.NOT_CHECKED)

    def _assembled(self, calc: Calc, layout: Layout) -> Item:
        torque_nm = round_up(calc.value("cross_spindle.design_torque"), 10)
        return machine(Kit(self.design.title.prefix, self.catalog), layout, torque_nm)


def _check_layout(calc: Calc, layout: Layout) -> None:
    calc.take("machine.closed_height", layout.closed_height, "mm")
    underside = layout.handle_level - layout.parts.lift.handle.d_mm / 2
    check_room(
        calc.about("handle", remedy="Raise lift_height, or lower hand.clearance."),
        "handle.floor_clearance",
        needed_mm=layout.wall_height + layout.knuckles_mm,
        available_mm=underside,
    )
    lift, cross = layout.parts.lift, layout.parts.traverse
    check_room(
        calc.about("handle", remedy="Pin a longer handle.length, or a smaller boss or bearing."),
        "handle.room",
        needed_mm=(max(lift.boss_mm, head_mm(lift.head.bearing)) + GRIP_MM) / 2,
        available_mm=lift.handle_length_mm,
    )
    tallest_mm = max(layout.wall_height, layout.cross_axis + cross.lug_width_mm / 2)
    check_room(
        calc.about(
            "seat", "lug", remedy="Raise lift_height, or pin a lower seat or smaller collars."
        ),
        "seat.headroom",
        needed_mm=tallest_mm + layout.weld_room,
        available_mm=layout.tube_top,
    )
