"""One pass of the platform's calculation, from the load down to the anchors."""

from __future__ import annotations

from hoistwright.calc import Calc
from hoistwright.machines.lifting_platform.parts import Parts
from hoistwright.machines.lifting_platform.sizing.case import Case
from hoistwright.machines.lifting_platform.sizing.deck import size_deck
from hoistwright.machines.lifting_platform.sizing.deck_joints import Members
from hoistwright.machines.lifting_platform.sizing.deck_loads import loads_on_deck
from hoistwright.machines.lifting_platform.sizing.footing import size_footing
from hoistwright.machines.lifting_platform.sizing.guides import guide_loads, size_wheels
from hoistwright.machines.lifting_platform.sizing.landing import check_overrun
from hoistwright.machines.lifting_platform.sizing.mast import Carried, size_mast
from hoistwright.machines.lifting_platform.sizing.mounts import bed_loads, size_mounts
from hoistwright.machines.lifting_platform.sizing.rocker import size_rocker
from hoistwright.machines.lifting_platform.sizing.sheaves import size_sheaves
from hoistwright.machines.lifting_platform.sizing.tower import size_tower
from hoistwright.machines.lifting_platform.sizing.tower_loads import loads_on_tower
from hoistwright.machines.shared.winch import size_winch


def size_parts(calc: Calc, case: Case, before: Parts | None) -> Parts:
    """`before` is what the pass before selected."""
    winch, on_winch = size_winch(calc, case, safety_brakes=True)
    check_overrun(calc, on_winch)
    sheaves = size_sheaves(calc, case, on_winch)
    rocker = size_rocker(calc, case)
    guide = guide_loads(calc, case)
    wheel = size_wheels(calc, case, guide, on_winch)
    on_bed, on_tower = bed_loads(calc, case, on_winch), loads_on_tower(calc, case, guide)
    footing = size_footing(calc, case, on_tower, on_bed, on_winch.speed)
    mounts = size_mounts(calc, case, winch, on_winch, on_bed, footing.sill_mm)
    tower, gives = size_tower(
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
    mast = size_mast(calc, case, Carried(deck, on_deck, sheaves, guide, wheel, gives, footing))
    return Parts(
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
        mast=mast,
        deck=deck,
    )
