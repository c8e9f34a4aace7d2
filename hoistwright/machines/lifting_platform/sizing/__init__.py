"""One pass of the platform's calculation, from the load down to the anchors."""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import Calc, Value
from hoistwright.machines.lifting_platform.parts import Footing, Parts
from hoistwright.machines.lifting_platform.sizing.case import Case
from hoistwright.machines.lifting_platform.sizing.deck import size_deck
from hoistwright.machines.lifting_platform.sizing.deck_joints import Members
from hoistwright.machines.lifting_platform.sizing.deck_loads import loads_on_deck
from hoistwright.machines.lifting_platform.sizing.footing import (
    AnchorForces,
    size_anchors,
    size_sills,
)
from hoistwright.machines.lifting_platform.sizing.guides import guide_loads, size_wheels
from hoistwright.machines.lifting_platform.sizing.landing import check_overrun, size_landing
from hoistwright.machines.lifting_platform.sizing.mast import Carried, size_mast
from hoistwright.machines.lifting_platform.sizing.mounts import bed_loads, size_mounts
from hoistwright.machines.lifting_platform.sizing.rocker import size_rocker
from hoistwright.machines.lifting_platform.sizing.sheaves import size_sheaves
from hoistwright.machines.lifting_platform.sizing.tower import size_tower
from hoistwright.machines.lifting_platform.sizing.tower_loads import loads_on_tower
from hoistwright.machines.shared.winch import size_winch


class Reactions(NamedTuple):
    """The design forces on the concrete: of one anchor, and beneath one post or one prop."""

    post_anchor: AnchorForces
    bed_anchor: AnchorForces
    post: Value
    prop: Value


def size_parts(calc: Calc, case: Case, before: Parts | None) -> tuple[Parts, Reactions]:
    """`before` is what the pass before selected."""
    winch, on_winch = size_winch(calc, case, safety_brakes=True)
    check_overrun(calc, on_winch)
    sheaves, on_sheaves = size_sheaves(calc, case, on_winch)
    rocker = size_rocker(calc, case)
    guide = guide_loads(calc, case)
    wheel = size_wheels(calc, case, guide, on_winch.speed)
    on_bed = bed_loads(calc, case, on_winch)
    on_tower = loads_on_tower(calc, case, guide, on_sheaves.side_force)
    anchors = size_anchors(calc, case, on_tower, on_bed)
    sill_mm = size_sills(calc, case, anchors)
    landing = size_landing(calc, case, on_winch.speed)
    footing = Footing(
        anchor=anchors.size,
        anchors_per_post=anchors.per_post,
        sill_mm=sill_mm,
        buffer_mm=landing.buffer_mm,
        prop=landing.prop,
    )
    mounts = size_mounts(calc, case, winch, on_winch, on_bed, sill_mm)
    tower, deflections = size_tower(
        calc,
        case,
        guide,
        on_tower,
        unit=wheel,
        rocker=rocker,
        cheek_mm=sheaves.cheek_mm,
        footing=footing,
    )
    on_deck = loads_on_deck(calc, case, guide)
    last = Members(before.deck.stringer, before.deck.girder, before.mast.leg) if before else None
    deck = size_deck(calc, case, on_deck, last)
    carried = Carried(deck, on_deck, sheaves, on_sheaves.beam, guide, wheel, deflections, landing)
    parts = Parts(
        grade=case.grade,
        rope=case.rope,
        winch=winch,
        mounts=mounts,
        sheaves=sheaves,
        rocker=rocker,
        row_spacing_mm=case.row_spacing.shown,
        wheel=wheel,
        tower=tower,
        footing=footing,
        mast=size_mast(calc, case, carried),
        deck=deck,
    )
    return parts, Reactions(
        anchors.loads.at_post, anchors.loads.at_bed, on_tower.post, landing.prop_force
    )
