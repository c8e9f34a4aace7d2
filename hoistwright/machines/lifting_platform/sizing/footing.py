"""What holds the machine down: its anchors and sills."""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import Calc, PinError, Value, given, greatest
from hoistwright.catalog.rows import Fastener
from hoistwright.checks import bolt, plate
from hoistwright.checks.statics import WHOLE, mm
from hoistwright.checks.steel import (
    STRUCTURAL,
    WELDED_MEMBER,
    FatigueLoad,
    check_fatigue,
    check_yield,
    strengths,
)
from hoistwright.machines.lifting_platform.parts import anchor_lever_mm
from hoistwright.machines.lifting_platform.sizing.case import Case
from hoistwright.machines.lifting_platform.sizing.mounts import BedLoads
from hoistwright.machines.lifting_platform.sizing.tower_loads import TowerLoads
from hoistwright.machines.shared.bought_items import GROUT_MM

ANCHORS_PER_POST = (2, 4)


class AnchorForces(NamedTuple):
    """The design forces on one anchor, with prying."""

    tension: Value
    shear: Value


class AnchorLoads(NamedTuple):
    at_post: AnchorForces
    at_bed: AnchorForces
    worst: AnchorForces
    on_sill: Value  # the worst pull, without prying
    each_lift: Value  # the worst pull in service
    rod_each_lift: Value  # with the prying at a post


class Anchors(NamedTuple):
    size: Fastener
    per_post: int
    loads: AnchorLoads


def _anchor_loads(calc: Calc, tower: TowerLoads, bed: BedLoads, n: Value) -> AnchorLoads:
    """Each post has `n` anchors. No weight is counted on to hold anything down."""
    k, V = calc.factors["anchor.prying"], max(bay.shear for bay in tower.bays)
    pull = calc.let("anchor.tower_pull", tower.chord / n, "F_p", "Design pull on a post's anchor")
    push = calc.let("anchor.tower_shear", V / n, "V_p", "Design shear force on a post's anchor")
    at_post = calc.let(
        "anchor.tower_tension", k * pull, "F_tp", "Design tension in a post's anchor, with prying"
    )
    at_bed = calc.let(
        "anchor.bed_tension",
        k * bed.tension,
        "F_tb",
        "Design tension in an anchor of the winch's bed, with prying",
    )
    tension = calc.let(
        "anchor.tension", greatest(at_post, at_bed), "F_t", "Design tension in the worst anchor"
    )
    on_sill = calc.let(
        "sill.force",
        greatest(pull, bed.tension),
        "F_d",
        "Design pull of an anchor on a sill or the bed",
    )
    shear = calc.let(
        "anchor.shear", greatest(push, bed.shear), "V_d", "Design shear force on the worst anchor"
    )
    in_service = calc.let(
        "anchor.tower_pull_in_service",
        tower.uplift_in_service / n,
        "F_ps",
        "Pull on a post's anchor in service",
    )
    each_lift = calc.let(
        "anchor.pull_in_service",
        greatest(in_service, bed.tension_in_service),
        "F_s",
        "Pull on the worst anchor in service",
    )
    # A post's anchors stand beside its web, too far from it for the sill's edge to lift clear.
    in_rod = calc.let(
        "anchor.tension_in_service",
        greatest(k * in_service, bed.tension_in_service),
        "F_ts",
        "Tension in the worst anchor in service, with prying at a post",
    )
    return AnchorLoads(
        at_post=AnchorForces(at_post, push),
        at_bed=AnchorForces(at_bed, bed.shear),
        worst=AnchorForces(tension, shear),
        on_sill=on_sill,
        each_lift=each_lift,
        rod_each_lift=in_rod,
    )


def size_anchors(calc: Calc, case: Case, tower: TowerLoads, bed: BedLoads) -> Anchors:
    catalog = case.catalog
    if (pinned := calc.pinned("anchor.count")) not in (None, *ANCHORS_PER_POST):
        raise PinError("anchor.count", "a post has two anchors or four")
    threads = calc.narrowed("anchor.thread", catalog.threads(10, 42))
    # With its thread pinned, a post gets no more anchors unless those are pinned too.
    counts = [pinned] if pinned else ANCHORS_PER_POST[: 1 if "anchor.thread" in calc.pins else 2]
    rows = [(size, given("anchor.count", n)) for n in counts for size in threads]

    tried: dict[Value, AnchorLoads] = {}

    def verify_anchor(calc: Calc, row: tuple[Fastener, Value]) -> None:
        size, n = row
        tried[n] = forces = _anchor_loads(calc, tower, bed, n)
        tension, shear = forces.worst
        bolt.check_anchor(calc, "anchor", size, case.grade, tension=tension, shear=shear)
        each_lift = FatigueLoad(WHOLE, case.cycles)
        bolt.check_anchor_fatigue(calc, size, forces.rod_each_lift, each_lift)

    rods = calc.about("anchor-rod", remedy="Lower load_eccentricity or rated_load.")
    anchor, count = rods.select(
        "anchor.thread",
        rows,
        verify_anchor,
        sizes=lambda row: {"anchor.thread": row[0].designation, "anchor.count": row[1]},
    )
    return Anchors(anchor, int(count), tried[count])


def size_sills(calc: Calc, case: Case, anchors: Anchors) -> float:
    """Return the thickness of the sills, which the winch's bed shares."""
    catalog, anchor = case.catalog, anchors.size
    on_sill, each_lift = anchors.loads.on_sill, anchors.loads.each_lift

    def verify_sill(calc: Calc, t: Value) -> None:
        sigma = calc.let("sill.stress", plate.anchor_plate_stress, F=on_sill, t=t)
        check_yield(calc, "sill.strength", sigma, strengths(catalog, STRUCTURAL, t.shown))
        in_service = calc.let("sill.stress_in_service", plate.anchor_plate_stress, F=each_lift, t=t)
        check_fatigue(calc, "sill", in_service, FatigueLoad(WHOLE, case.cycles), WELDED_MEMBER)
        # The fatigue of the bed's anchors counts on this.
        bolt.check_no_prying(
            calc,
            "sill",
            anchor,
            t=t,
            lever=mm("anchor.lever", anchor_lever_mm(anchor)),
            grout=mm("anchor.grout", GROUT_MM),
        )

    sills = calc.about("end-sill", "side-sill", "winch-bed")
    return sills.select_size(
        "sill.thickness", catalog.plate_thicknesses(8), "mm", verify_sill
    ).shown
