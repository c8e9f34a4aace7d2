"""A lifting lug on its foot plate: the least that a plug-in needs. It is an example, no design."""

from __future__ import annotations

from hoistwright.calc import GRAVITY, Calc, Sizing, Value
from hoistwright.catalog import Catalog
from hoistwright.checks import plate
from hoistwright.checks.steel import STRUCTURAL, check_yield, strengths
from hoistwright.generators.kit import Kit
from hoistwright.generators.outline import Corner, rectangle
from hoistwright.generators.plate import Hole
from hoistwright.inputs.schema import Design, Key, Schema
from hoistwright.machines.machine import Machine
from hoistwright.model.item import Instance
from hoistwright.model.joint import Seam, Weld
from hoistwright.model.model import Model, Solution
from hoistwright.model.placement import across, at

SCHEMA = Schema(
    machine="lifting-lug",
    prefix="LL",
    duty=(
        Key(name="rated_load", meaning="On the lug", unit="kg", default=2000, load=True),
        Key(name="hole", meaning="For the shackle's pin", unit="mm", default=22, limits=(10, 80)),
    ),
    fixed=(Key(name="lug.thickness", meaning="Of the lug", unit="mm", limits=(4, 60)),),
    factors=(Key(name="lug.safety", meaning="On the load", unit="", default=4, limits=(4, 10)),),
)


def solve(design: Design, catalog: Catalog) -> Solution:
    calc, d = Calc(design.fixed, design.factors), design.quantity("hole")
    G = calc.let("load.weight", design.quantity("rated_load") * GRAVITY, "G", "Weight of the load")
    F = calc.let("lug.force", calc.factors["lug.safety"] * G, "F_d", "Design force on the lug")

    def verify(calc: Calc, t: Value) -> None:
        stress = calc.let("lug.stress", plate.tear_out_stress, F=F, e=d, t=t)
        check_yield(calc, "lug.tear_out", stress, strengths(catalog, STRUCTURAL, t.shown))

    sizing = calc.about("lug", remedy="Enlarge the hole.")
    t = sizing.select_size("lug.thickness", catalog.plate_thicknesses(8, 60), "mm", verify).shown

    kit, r = Kit(design.title.prefix, catalog), 1.5 * d.shown
    outline = (Corner(-r, 0), Corner(r, 0), Corner(r, 3 * r, r), Corner(-r, 3 * r, r))
    lug = kit.plate(1, "Lug", outline, t, [Hole(0, 2 * r, d.shown)])
    foot = kit.plate(2, "Foot", rectangle(4 * r, 3 * r), t)
    root = kit.joined(
        "Lifting lug",
        [Instance("lug", lug, across(0, 0, t, t)), Instance("foot", foot, at())],
        welds=[Weld(Seam(throat_mm=t, sides="one", form="butt"), ("lug", "foot"), (r, -t / 2, t))],
    )
    left_out = ("Everything but the lug's tearing out",)
    return Solution(
        design,
        Sizing(entries=tuple(calc.entries), basis=("Statics",), not_checked=left_out),
        Model(root=root),
    )


MACHINE = Machine(summary="A lifting lug", schema=SCHEMA, solve=solve, headline=("lug.stress",))
