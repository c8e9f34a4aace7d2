"""Sizes, lays out and models a critical-speed rig."""

from __future__ import annotations

from hoistwright.calc import Calc, Value, given, greatest
from hoistwright.checks.bolt import SCREW_CLASS
from hoistwright.checks.statics import check_room
from hoistwright.generators.kit import Kit
from hoistwright.machines.critical_speed_rig import scope
from hoistwright.machines.critical_speed_rig.assembly.machine import NAME, machine, motions, weigh
from hoistwright.machines.critical_speed_rig.dimensions import (
    FIRST_MASSES,
    Dimensions,
    Masses,
    first_dimensions,
)
from hoistwright.machines.critical_speed_rig.figures import figures
from hoistwright.machines.critical_speed_rig.layout import Layout, measure
from hoistwright.machines.critical_speed_rig.parts import BASE_MM, Parts
from hoistwright.machines.critical_speed_rig.sizing import size_parts
from hoistwright.machines.critical_speed_rig.sizing.case import Case
from hoistwright.machines.shared.hoist_case import recorded
from hoistwright.machines.solve import Procedure, Scope
from hoistwright.model.model import Model


class CriticalSpeedRig(Procedure[Parts, Layout, Masses[float]]):
    name = NAME

    def size(self, calc: Calc, last: Layout | None, masses: Masses[float] | None) -> Parts:
        design, catalog, parts = self.design, self.catalog, last.parts if last else None
        span, travel = (
            design.quantity("shaft_length").called("L"),
            design.quantity("bearing_travel").called("s"),
        )
        case = Case(
            design=design,
            catalog=catalog,
            grade=catalog.bolt_class(SCREW_CLASS),
            layout=Dimensions(
                **recorded(calc, measure(last) if last else first_dimensions(span.shown))
            ),
            masses=_as_values(masses or FIRST_MASSES),
            section=parts.bed.section if parts else catalog.square_sections[0],
            torque=calc.take("shaft.torque", parts.drive.torque_nm if parts else 0, "N*m"),
            swing=calc.take("shaft.torque_swing", parts.drive.swing_nm if parts else 0, "N*m"),
            span=span,
            short_span=calc.let(
                "shaft.shortest_span",
                greatest(span - travel, span / 100),
                "L_min",
                "Shortest span, with the movable bearing at the end of its travel",
            ),
        )
        return size_parts(calc, case)

    def lay_out(self, parts: Parts) -> Layout:
        kit = Kit(self.design.title.prefix, self.catalog, shaft_steel=parts.shaft.steel)
        span, travel = (self.design.quantity(it).shown for it in ("shaft_length", "bearing_travel"))
        return Layout(kit, parts, span, travel)

    def weigh(self, calc: Calc, layout: Layout) -> Masses[float]:
        return weigh(machine(layout, self.design, calc.value))

    def check_layout(self, calc: Calc, layout: Layout) -> None:
        check_room(
            calc.about("base-plate", remedy="Lower bearing_travel, or lengthen shaft_length."),
            "bearing.room",
            needed_mm=layout.travel + layout.catcher_offset + BASE_MM,
            available_mm=layout.span / 2,
        )

    def model(self, calc: Calc, layout: Layout) -> Model:
        root = machine(layout, self.design, calc.value)
        calc.take("machine.mass", root.mass_kg, "kg")
        speeds = (
            (f"Critical speed, disc {n}", f"rotor.critical_speed_{n}")
            for n in range(1, len(layout.parts.discs) + 1)
        )
        return Model(
            root=root,
            motions=motions(layout),
            not_supplied=scope.NOT_SUPPLIED,
            rating_plate=(*speeds, ("Motor torque limit", "motor.peak_torque")),
        )

    def scope(self, calc: Calc, layout: Layout) -> Scope:
        return Scope(scope.BASIS, scope.NOT_CHECKED, figures=figures)


def _as_values(masses: Masses[float]) -> Masses[Value]:
    named = masses._asdict().items()
    return Masses(*(given(f"{name}.mass", kg, "kg").called(f"m_{name}") for name, kg in named))
