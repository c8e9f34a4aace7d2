"""From a design to its calculation and model."""

from __future__ import annotations

from hoistwright.calc import Calc, Misfit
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
from hoistwright.machines.jib_crane.dimensions import Masses, first_dimensions
from hoistwright.machines.jib_crane.figures import figures
from hoistwright.machines.jib_crane.foundation import foundation
from hoistwright.machines.jib_crane.layout.head import Head
from hoistwright.machines.jib_crane.layout.measure import measure, measure_rope, weigh
from hoistwright.machines.jib_crane.layout.rope_runway import RopeRunway
from hoistwright.machines.jib_crane.layout.runway import PushRunway, Runway
from hoistwright.machines.jib_crane.parts import SHAFT_STEEL, Parts, RopeGear
from hoistwright.machines.jib_crane.sizing import size_parts
from hoistwright.machines.jib_crane.sizing.case import load_case
from hoistwright.machines.shared.drum_line import check_drum_length
from hoistwright.machines.shared.use import classed_group, in_group
from hoistwright.machines.solve import Procedure, Scope
from hoistwright.model.item import Item
from hoistwright.model.model import Model
from hoistwright.model.recipe import is_made

RATING_PLATE = (
    ("Test load", "load.test_mass"),
    ("Hook deflection", "hook.deflection"),
    ("Trolley, with hook", "trolley.mass"),
)
EASIER_DUTY = "Lower rated_load, reach or mechanism_group."
MIN_STROKE_MM = 250.0
MIN_HOOK_HEIGHT_MM = 250.0


class JibCrane(Procedure[Parts, Runway, Masses]):
    name, remedy = NAME, EASIER_DUTY
    _weighed: tuple[Runway, str, Item] | None = None

    def size(self, calc: Calc, last: Runway | None, masses: Masses | None) -> Parts:
        dimensions, rope_dimensions = first_dimensions(self.design.quantity("reach").shown)
        stop: float = 1
        if last:
            dimensions = measure(last)
        if isinstance(last, RopeRunway):
            rope_dimensions, stop = measure_rope(last), last.gear.winch.stop_factor
        case = load_case(calc, self.design, self.catalog, dimensions, masses or Masses(), stop)
        return size_parts(calc, case, rope_dimensions)

    def lay_out(self, parts: Parts) -> Runway:
        design = self.design
        reach, height, lift = (
            design.quantity(key).shown for key in ("reach", "height_under_jib", "lift_height")
        )
        kit = Kit(design.title.prefix, self.catalog, shaft_steel=SHAFT_STEEL, grading=parts.grading)
        head = Head(kit, parts, height)
        if isinstance(parts.gear, RopeGear):
            return RopeRunway(head, reach, lift, parts.gear)
        return PushRunway(head, reach, lift, parts.gear)

    def weigh(self, calc: Calc, run: Runway) -> Masses:
        return weigh(run, self._assembled(calc, run))

    def check_layout(self, calc: Calc, run: Runway) -> None:
        _check_layout(calc, self.design, run)

    def model(self, calc: Calc, run: Runway) -> Model:
        design = self.stated(calc)
        if run.stroke <= 0:
            raise Misfit("The trolley has no room between the legs and its reach")
        root = described(self._assembled(calc, run), run, design)
        _check_model(calc, design, run, root)
        return Model(
            root=root,
            motions=motions(run, design),
            foundation=foundation(calc, run, design.duty["outdoor"] == "yes"),
            not_supplied=scope.not_supplied(isinstance(run, RopeRunway)),
            rating_plate=RATING_PLATE,
        )

    def scope(self, calc: Calc, run: Runway) -> Scope:
        has_rope = isinstance(run, RopeRunway)
        return Scope(scope.basis(has_rope), scope.not_checked(has_rope), figures=figures)

    def stated(self, calc: Calc) -> Design:
        return in_group(self.design, classed_group(calc))

    def _assembled(self, calc: Calc, run: Runway) -> Item:
        """The tree that was last weighed serves the model too, which saves a tenth of the time."""
        group, last = classed_group(calc), self._weighed
        if not (last and last[0] is run and last[1] == group):
            last = self._weighed = run, group, machine(run, self.stated(calc))
        return last[2]


def _check_layout(calc: Calc, design: Design, run: Runway) -> None:
    head, base = run.head, run.parts.base
    calc.take("hook.inner_approach", run.approach, "mm")
    calc.take("trolley.stroke", run.stroke, "mm")
    calc.take("hook.highest", run.highest_hook, "mm")
    calc.take("hook.lowest", run.highest_hook - run.lift, "mm")
    calc.take("jib.length", run.end + head.tail, "mm")
    longer = calc.about("beam", remedy="Lengthen reach, or lower rated_load or mechanism_group.")
    check_room(
        longer, "trolley.room", needed_mm=run.approach + MIN_STROKE_MM, available_mm=run.reach
    )
    taller = calc.about(
        "tube", remedy="Raise height_under_jib, or lower rated_load or mechanism_group."
    )
    check_room(
        taller,
        "hook.headroom",
        needed_mm=head.underside - run.highest_hook + MIN_HOOK_HEIGHT_MM,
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
