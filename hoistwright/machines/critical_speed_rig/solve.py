"""From a design to its calculation and model."""

from __future__ import annotations

from contextlib import suppress
from typing import NamedTuple

from hoistwright.calc import Calc, Sizing, settle
from hoistwright.catalog import Catalog
from hoistwright.checks.bolt import SCREW_CLASS
from hoistwright.checks.statics import check_room, remaining_length
from hoistwright.generators.kit import Kit
from hoistwright.inputs.schema import Design
from hoistwright.machines.critical_speed_rig import scope
from hoistwright.machines.critical_speed_rig.assembly.machine import NAME, machine, motions, weigh
from hoistwright.machines.critical_speed_rig.figures import figures
from hoistwright.machines.critical_speed_rig.layout import Layout, measure
from hoistwright.machines.critical_speed_rig.levers import Levers, Masses, first_levers
from hoistwright.machines.critical_speed_rig.parts import BASE_MM, Parts
from hoistwright.machines.critical_speed_rig.sizing import size_parts
from hoistwright.machines.critical_speed_rig.sizing.case import Case
from hoistwright.machines.shared.hoist_case import recorded
from hoistwright.machines.shared.misfit import unweighed, without_model
from hoistwright.model.model import Model, Solution


class _State(NamedTuple):
    parts: Parts | None
    levers: Levers[float]
    masses: Masses


def solve(design: Design, catalog: Catalog) -> Solution:
    calc, lay = _settled(design, catalog)
    check_room(
        calc.about("base-plate", remedy="Lower bearing_travel, or lengthen shaft_length."),
        "bearing.room",
        needed_mm=lay.travel + lay.catcher_offset + BASE_MM,
        available_mm=lay.span / 2,
    )

    def sizing() -> Sizing:
        return Sizing(
            entries=tuple(calc.entries),
            basis=scope.BASIS,
            not_checked=scope.NOT_CHECKED,
            figures=figures,
        )

    try:
        root = machine(lay, design, calc.value)
    except ValueError as misfit:
        return without_model(design, sizing(), lay.kit.joined(NAME, ()), unweighed(misfit))
    calc.take("machine.mass", root.mass_kg, "kg")
    speeds = (
        (f"Critical speed, disc {n}", f"rotor.critical_speed_{n}")
        for n in range(1, len(lay.parts.discs) + 1)
    )
    model = Model(
        root=root,
        motions=motions(lay),
        not_supplied=scope.NOT_SUPPLIED,
        rating_plate=(*speeds, ("Motor torque limit", "motor.peak_torque")),
    )
    return Solution(design, sizing(), model)


def _settled(design: Design, catalog: Catalog) -> tuple[Calc, Layout]:
    span, travel = design.quantity("shaft_length"), design.quantity("bearing_travel")

    def lay_out(parts: Parts) -> Layout:
        kit = Kit(design.title.prefix, catalog, shaft_steel=parts.shaft.steel)
        return Layout(kit, parts, span.shown, travel.shown)

    def one_pass(calc: Calc, before: _State) -> _State:
        last, masses = before.parts, before.masses
        case = Case(
            design=design,
            catalog=catalog,
            grade=catalog.bolt_class(SCREW_CLASS),
            at=Levers(**recorded(calc, before.levers)),
            masses=masses,
            section=last.bed.section if last else catalog.square_sections[0],
            torque=calc.take("shaft.torque", last.drive.torque_nm if last else 0, "N*m"),
            swing=calc.take("shaft.torque_swing", last.drive.swing_nm if last else 0, "N*m"),
            span=span,
            short_span=calc.let("shaft.shortest_span", remaining_length, L=span, a=travel),
        )
        parts = size_parts(calc, case)
        if parts == last:
            return before
        lay = lay_out(parts)
        # Parts that can't be put together can't be weighed. If they stay, `solve` meets the error.
        with suppress(ValueError):
            masses = weigh(machine(lay, design, calc.value))
        return _State(parts, measure(lay), masses)

    start = _State(None, first_levers(span.shown), Masses())
    calc, state = settle(one_pass, start, pins=design.fixed, factors=design.factors)
    assert state.parts
    return calc, lay_out(state.parts)
