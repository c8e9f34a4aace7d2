"""From a design to its calculation and model."""

from __future__ import annotations

from hoistwright.calc import Calc
from hoistwright.catalog import Catalog
from hoistwright.inputs.schema import Design
from hoistwright.machines.shaft import scope
from hoistwright.machines.shaft.assembly import assembly
from hoistwright.machines.shaft.bending import Bending
from hoistwright.machines.shaft.case import read_case
from hoistwright.machines.shaft.layout import Layout
from hoistwright.machines.shaft.sizing import size_shaft
from hoistwright.machines.solve import Procedure, Scope
from hoistwright.model.model import Model


class SteppedShaft(Procedure[Layout, Layout, None]):
    name, iterates = "Shaft", False

    def __init__(self, design: Design, catalog: Catalog) -> None:
        super().__init__(design, catalog)
        self.case = read_case(design, catalog)

    def size(self, calc: Calc, last: Layout | None, masses: None) -> Layout:
        return size_shaft(calc, self.case)

    def lay_out(self, layout: Layout) -> Layout:
        return layout

    def model(self, calc: Calc, layout: Layout) -> Model:
        root = assembly(self.case, layout)
        calc.take("machine.mass", root.mass_kg, "kg")
        return Model(
            root=root,
            not_supplied=scope.NOT_SUPPLIED,
            rating_plate=(("Critical speed", "shaft.critical_speed"),),
        )

    def scope(self, calc: Calc, layout: Layout) -> Scope:
        is_turning = any(load.turns for load in self.case.loads)
        bent = Bending(self.case, layout, calc.value("shaft.whirl_gain") if is_turning else 1)
        return Scope(scope.BASIS, scope.NOT_CHECKED, diagrams=tuple(bent.diagrams()))
