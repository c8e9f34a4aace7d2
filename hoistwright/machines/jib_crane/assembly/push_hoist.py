"""The everyday crane's bought chain hoist on its push trolley, and that trolley's stops."""

from __future__ import annotations

from collections.abc import Iterator

from hoistwright.generators.kit import DARK, GREEN, RED, bought
from hoistwright.generators.outline import Point
from hoistwright.generators.plate import Hole
from hoistwright.inputs.schema import Design
from hoistwright.machines.jib_crane.assembly import groups
from hoistwright.machines.jib_crane.assembly.jib_frame import (
    Fittings,
    frame_kit,
    stiffeners,
    trolley_buffer,
    web_outline,
)
from hoistwright.machines.jib_crane.layout.runway import PushRunway
from hoistwright.machines.shared.bought_items import buffer_thread
from hoistwright.machines.shared.use import group_rating
from hoistwright.model.item import Instance
from hoistwright.model.motion import Move, Reshape, Slide
from hoistwright.model.placement import Placement, X, Y, at
from hoistwright.model.rating import Rating, rating


def _buffer_place(run: PushRunway) -> Point:
    """Return its y, and its height above the beam's underside. It is in line with a wheel."""
    section, radius = run.parts.section, run.parts.buffer_mm / 2
    return section.b_mm / 2 - radius - 1, section.tf_mm + round(
        max(run.gear.wheel_mm / 2, radius + section.r_mm)
    )


def push_fittings(run: PushRunway) -> Fittings:
    kit, head, section, t = frame_kit(run), run.head, run.parts.section, run.parts.bracket.flange_mm
    stud = buffer_thread(kit.catalog, run.parts.buffer_mm)
    outline = web_outline(section, section.tw_mm / 2, section.b_mm / 2, both_webs=False)
    stop = kit.plate(
        10, "End stop", outline, t, [Hole(*_buffer_place(run), stud.tap_drill_mm, stud.designation)]
    )
    return Fittings(
        pieces=[
            *stiffeners(head, "inner-stop", stop, run.inner_stop - t),
            *stiffeners(head, "outer-stop", stop, run.tie),
        ],
        notes=["Weld the end stops like the stiffeners."],
    )


def push_parts(run: PushRunway, design: Design) -> Iterator[Instance]:
    head, gear, parts, duty = run.head, run.gear, run.parts, design.quantity
    load, group = (
        rating(gear.capacity_kg),
        group_rating(str(design.duty["mechanism_group"])),
    )
    slope = design.factors["trolley.holding_slope"].text
    trolley = bought(
        f"PUSH-TROLLEY-${{load}}kg-{parts.section.b_mm:g}",
        "Push trolley",
        run.trolley,
        specification=f"For ${{load}} kg on {parts.section.designation}; opens sideways to go on; "
        f"four wheels about Ø{gear.wheel_mm:g}, {gear.spacing_mm:g} apart or more, bearing "
        f"{gear.tread_mm:g} wide or more; stays put on a slope of {slope}",
        colour=RED,
        ratings={"load": load},
    )
    phi = design.factors["load.stop_factor"]
    gentle = Rating(-phi, f"; an emergency stop pulls with at most {phi:g} times the load")
    hoist = bought(
        f"CHAIN-HOIST-${{load}}kg-{run.lift / 1000:g}m",
        "Chain hoist",
        run.hoist,
        specification=f"Electric, ${{load}} kg in group ${{group}}, lift {run.lift / 1000:g} m at "
        f"{duty('lift_speed').text} or less, with limit switches; "
        "its overload guard set to the crane's rated load${stop}; "
        f"{gear.mass_kg:g} kg or less with trolley and chain; headroom {gear.headroom_mm:g} mm",
        colour=GREEN,
        ratings={"load": load, "group": group, "stop": gentle},
        usual=("stop",),
    )
    fall = bought(
        "LOAD-CHAIN",
        "Load chain with hook",
        run.fall(run.lift),
        specification="Comes with the hoist",
        colour=DARK,
    )
    yield Instance("trolley", trolley, at(run.reach, 0, head.underside))
    yield Instance("hoist", hoist, at(run.reach, 0, head.underside - run.trolley.depth_mm))
    yield Instance("chain-fall", fall, at(run.reach, 0, run.chain_top))
    buffer, (y, z) = trolley_buffer(run), _buffer_place(run)
    for (end, i), x in zip(groups.ENDS, (run.inner_stop, run.tie), strict=True):
        for side, j in groups.SIDES:
            yield Instance(
                f"buffer-{end}-{side}",
                buffer,
                Placement((x, j * y, head.underside + z), Y, (-i, 0, 0)),
            )


def push_moves(run: PushRunway) -> tuple[list[Move], list[Move]]:
    """Return the moves of travel, and those of lift."""
    travel: list[Move] = [Slide(f"jib/{role}", X) for role in ("trolley", "hoist", "chain-fall")]
    return travel, [Reshape("jib/chain-fall", run.fall)]
