"""A machine of a few parts, for testing all that does not care which machine it serves.

Run as a script, it is the command line with this machine alone.
"""

from dataclasses import replace

from hoistwright import machines
from hoistwright.calc import GRAVITY, Calc, PinError, Sizing, given
from hoistwright.catalog import standard_catalog
from hoistwright.cli import main
from hoistwright.generators.bought.fasteners import HexScrew
from hoistwright.generators.plate import Hole, Plate, rectangle
from hoistwright.generators.turned import Step, Turned
from hoistwright.inputs.reading import make_design
from hoistwright.inputs.schema import Derived, Key, Schema
from hoistwright.machines.machine import Machine
from hoistwright.model.item import Instance, Item
from hoistwright.model.model import Anchor, Foundation, Model, Solution
from hoistwright.model.motion import Motion, Slide
from hoistwright.model.placement import Box, at
from hoistwright.model.recipe import Material
from hoistwright.pipeline.clearance import with_clearance

STEEL = Material("S235JR", 7850)
SCHEMA = Schema(
    machine="stand",
    prefix="ST",
    duty=(
        Key(
            name="rated_load",
            meaning="The load",
            unit="kg",
            default=1300,
            limits=(10, 50_000),
            usual=(250, 5000),
            load=True,
        ),
        Key(
            name="offset",
            meaning="How far the load may be off centre",
            unit="mm",
            default=Derived("a tenth of height", lambda duty: duty["height"].shown / 10),
            limits=(0, 500),
        ),
        Key(name="height", meaning="Of a post", unit="mm", default=200, limits=(50, 3000)),
        Key(name="speed", meaning="Of lifting", unit="m/min", default=8, limits=(0.5, 60)),
        Key(name="legs", meaning="How many", unit="", default=2, limits=(1, 6), whole=True),
        Key(
            name="group",
            meaning="Mechanism group",
            unit=None,
            default="1Bm",
            choices={"1Bm": "1Bm", "M3": "1Bm", "3m": "3m", "M6": "3m"},
        ),
        Key(name="most_depth", meaning="Of the pit", unit="mm"),
    ),
    fixed=(
        Key(name="post.diameter", meaning="Post Ø", unit="mm", limits=(2, 60)),
        Key(name="screw.size", meaning="Thread", unit=None),
        Key(name="brake.torque", meaning="Installed", unit="N*m"),
    ),
    factors=(
        Key(name="post.stress", meaning="Allowed", unit="MPa", default=40, limits=(1, 200)),
        Key(name="sheave.efficiency", meaning="Of one", unit="", default=0.98, limits=(0.5, 1)),
    ),
)

LISTS = (
    Key(
        name="shims",
        meaning="Beneath the feet",
        unit="mm",
        default=(2.5, 5),
        limits=(0.1, 5000),
        usual=(1, 20),
        entries=(1, 4),
    ),
    Key(
        name="pushes",
        meaning="On the posts",
        unit=None,
        default=({"at": 100, "force": 500},),
        entries=(0, 3),
        columns=(
            Key(name="at", meaning="Height", unit="mm", limits=(0, 3000), usual=(0, 500)),
            Key(name="force", meaning="Level", unit="N", limits=(-1e5, 1e5)),
            Key(name="angle", meaning="From x", unit="deg", default=0, limits=(-360, 360)),
        ),
    ),
)
WITH_LISTS = replace(SCHEMA, duty=(*SCHEMA.duty, *LISTS))


def solve(design, catalog):
    calc, legs = Calc(design.fixed, design.factors), int(design.duty["legs"])
    force = calc.take("post.force", design.duty["rated_load"] * GRAVITY / legs, "N")

    def verify(calc, d):
        stress = given("post.stress", force / (0.785398 * d.shown**2), "MPa", unconfirmed="bars")
        allowed = design.factors["post.stress"]
        calc.check("post.strength", demand=stress, capacity=allowed, source="Test rule")

    posts = calc.about("post", "no-such-role", remedy="Add legs.")
    diameter = posts.select_size("post.diameter", (12, 16, 20, 30), "mm", verify).shown
    if (thread := design.fixed.get("screw.size", "M10")) != "M10":
        raise PinError("screw.size", f'"{thread}" is not M10')

    def item(number, role, kind, **more):
        number = number if kind == "bought" else f"{design.title.prefix}-{number}"
        return Item(number=number, role=role, name=role.capitalize(), kind=kind, **more)

    holes = (Hole(-45, 0, 11), Hole(45, 0, 11))
    outline = rectangle(120, 80, radius_mm=10)
    plate = Plate(outline=outline, thickness_mm=10, material=STEEL, holes=holes)
    bar = Turned(outside=(Step(diameter, design.duty["height"].shown),), material=STEEL)
    pieces = (
        Instance("foot", item("01-01", "foot", "made", recipe=plate), at()),
        Instance("post", item("01-02", "post", "made", recipe=bar), at(z=10)),
    )
    leg = item("01-00", "leg", "weldment", children=pieces)
    screw = item(
        "ISO4017-M10x30-8.8",
        "screw",
        "bought",
        recipe=HexScrew(catalog.fastener(thread), 30),
        thread_mm=10,
        grade="8.8",
        specification="zinc plated",
    )
    children = [Instance(f"leg-{n}", leg, at(y=80 * n)) for n in range(legs)]
    for n in range(2 * legs):
        children.append(Instance(f"screw-{n}", screw, at(n % 2 * 90 - 45, n // 2 * 80, 10)))
    model = Model(
        root=item("00-00", "stand", "assembly", children=tuple(children)),
        motions=(Motion(name="lift", travel=50, unit="mm", moves=(Slide("leg-0", (0, 0, 1)),)),),
        foundation=Foundation(
            anchors=(Anchor(x_mm=45, y_mm=0, thread=thread, tension_n=1000, shear_n=250),),
            pit=Box((-100, -60, 0), (100, 80 * legs, 300)),
        ),
        not_supplied=("Paint",),
    )
    sizing = Sizing(entries=tuple(calc.entries), basis=("Test rule",), not_checked=("Buckling",))
    return Solution(design, sizing, model)


def solved(settings=None):
    return with_clearance(solve(make_design(SCHEMA, settings or {}), standard_catalog()))


MACHINES = {
    "stand": Machine(
        summary="Posts on feet",
        schema=SCHEMA,
        solve=solve,
        headline=("post.force",),
        studies=("stand_study",),
    )
}

if __name__ == "__main__":
    machines.MACHINES = MACHINES
    main()
