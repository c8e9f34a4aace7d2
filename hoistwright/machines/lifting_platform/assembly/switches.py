"""Limit, slack-rope and overload switches, and the brackets that they sit on."""

from __future__ import annotations

from collections.abc import Iterator
from math import hypot
from typing import NamedTuple

from hoistwright.catalog.series import round_up
from hoistwright.generators.bolting import BoltedJoint
from hoistwright.generators.bought.fittings import (
    SWITCH_BODY_MM,
    SWITCH_ROLLER_MM,
    SWITCH_ROLLER_X_MM,
    Switch,
)
from hoistwright.generators.kit import RED, Kit, bought, rests_on_envelope
from hoistwright.generators.outline import box_outline
from hoistwright.machines.lifting_platform.assembly.places import SIDES
from hoistwright.machines.lifting_platform.layout.heights import Heights
from hoistwright.machines.lifting_platform.layout.plan import Plan
from hoistwright.machines.lifting_platform.layout.route import route
from hoistwright.machines.lifting_platform.parts import FINAL_LIMIT_MM
from hoistwright.machines.shared.bought_items import switch_joint
from hoistwright.model.item import Instance, Item
from hoistwright.model.placement import Placement, X, across, at, upright

BRACKET_MM = 10.0
STRIKER_MM = (40.0, 8.0)  # height and thickness
TOUCH_MM = 0.3  # left between a roller and what moves it
GENERIC = rests_on_envelope("The holes", "switch")
LIMIT_ROLLER_MM = 20.0


class Mounted(NamedTuple):
    """A switch on its bracket, which is a piece of the base frame."""

    role: str
    switch: Item
    seat: Placement
    bracket: Instance


def striker_places(z: Heights) -> dict[str, tuple[int, float, float]]:
    """The end, y and height of each limit switch's striker, which stands on a strut."""
    y = _limit_body_y(z.plan) - SWITCH_ROLLER_X_MM
    return {
        "lower": (1, y, z.lower_row),
        "upper": (1, -y, z.upper_row),
        "final": (-1, y, z.upper_row),
    }


def joint(z: Heights, seat: Placement) -> BoltedJoint:
    return switch_joint(z.plan.kit.catalog, z.parts.grade, seat)


def mounted_switches(kit: Kit, z: Heights) -> list[Mounted]:
    """`kit` is the base frame's."""
    return [*_limit_switches(kit, z), *_slack_switches(kit, z), _overload_switch(kit, z)]


def _limit_body_y(plan: Plan) -> float:
    return plan.leg_y - round_up(plan.end_guide_half_width + 5) - SWITCH_BODY_MM[0] / 2


def _limit_switches(kit: Kit, z: Heights) -> Iterator[Mounted]:
    plan = z.plan
    specification = (
        "Roller lever, positive opening; stops at the landing, and cuts the power 15 mm on"
    )
    switch = bought(
        "LIMIT-SWITCH",
        "Limit switch",
        Switch(LIMIT_ROLLER_MM),
        specification=specification,
        colour=RED,
    )
    final = bought(
        "FINAL-LIMIT-SWITCH",
        "Final limit switch",
        Switch(LIMIT_ROLLER_MM),
        specification="Roller lever, positive opening; cuts the power and drops all brakes, "
        "through a contactor of its own",
        colour=RED,
    )
    body_y, offset = _limit_body_y(plan), (STRIKER_MM[0] + SWITCH_ROLLER_MM) / 2 + TOUCH_MM
    to_flange = plan.leg_y - z.parts.tower.post.b_mm / 2 - body_y
    outline = box_outline(-to_flange, SWITCH_BODY_MM[0] / 2 + 5, -25, 25)
    bracket = kit.plate(
        20, "Limit switch bracket", outline, BRACKET_MM, joint(z, at()).tapped_holes(at()), GENERIC
    )
    top = z.upper_row + plan.lift + offset
    for name, item, i, j, height in (
        ("lower", switch, 1, 1, z.lower_row - offset),
        ("upper", switch, 1, -1, top),
        ("final", final, -1, 1, top + FINAL_LIMIT_MM),
    ):
        seat = Placement((i * plan.rail_x, j * body_y, height), (0, -j, 0), (-i, 0, 0))
        piece = Instance(f"limit-bracket-{name}", bracket, seat.moved(z=-BRACKET_MM))
        yield Mounted(f"limit-switch-{name}", item, seat, piece)


def _slack_switches(kit: Kit, z: Heights) -> Iterator[Mounted]:
    """Each rides on its rope just below the head sheave, where the rope wanders least."""
    plan, unit = z.plan, z.parts.sheaves.unit
    roller = round(z.parts.sheaves.cheek_mm + plan.cheek_gap - 4)
    specification = "Roller lever, positive opening; stops the winch when its rope slackens"
    switch = bought(
        f"SLACK-ROPE-SWITCH-{roller}",
        "Slack-rope switch",
        Switch(roller),
        specification=specification,
        colour=RED,
    )
    start, end = route(z, 1).lead
    height = z.head_axle - round_up(max(z.cheek_below, unit.rim_radius_mm / 2) + 40, 5)
    slope = (end[0] - start[0]) / (end[2] - start[2])
    beside = ((SWITCH_ROLLER_MM + unit.rope_mm) / 2 + TOUCH_MM) * hypot(1, slope)
    x = -round_up(-(end[0] + slope * (height - end[2]) - beside - SWITCH_ROLLER_X_MM), 0.5)
    lap_x = -plan.head_x - unit.guard_circle_mm + 20 - x
    outline = box_outline(
        -SWITCH_BODY_MM[0] / 2 - 5, round(max(lap_x, 40)), -25, z.head_axle - height
    )
    bracket = kit.plate(
        21, "Slack switch bracket", outline, BRACKET_MM, joint(z, at()).tapped_holes(at()), GENERIC
    )
    for side, j in SIDES:
        seat = Placement((x, j * plan.outer_cheek_y, height), X, (0, -j, 0))
        place = across(x, j * (plan.outer_cheek_y + BRACKET_MM / 2), height, BRACKET_MM)
        yield Mounted(
            f"slack-switch-{side}", switch, seat, Instance(f"slack-bracket-{side}", bracket, place)
        )


def _overload_switch(kit: Kit, z: Heights) -> Mounted:
    specification = (
        "With a strain sensor that clamps on the rocker, and a contact at each of its stop pins; "
        "stops lifting at 110 % of the rated load, or when the rocker touches a stop"
    )
    switch = bought(
        "OVERLOAD-SWITCH", "Overload switch", Switch(None), specification=specification, colour=RED
    )
    seat = upright((z.plan.ring_x, 0, z.ring - 35), (-1, 0, 0))
    holes = joint(z, at()).tapped_holes(at())
    bracket = kit.plate(
        22, "Overload switch bracket", box_outline(-35, 35, -22, 35), BRACKET_MM, holes, GENERIC
    )
    return Mounted(
        "overload-switch",
        switch,
        seat,
        Instance("overload-bracket", bracket, seat.moved(z=-BRACKET_MM)),
    )
