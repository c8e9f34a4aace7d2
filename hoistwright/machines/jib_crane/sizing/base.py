"""The column's base: anchors on a circle, a plate, and a rib between each two anchors."""

from __future__ import annotations

from math import floor, pi, sin
from typing import NamedTuple

from hoistwright.calc import Calc, Value, given
from hoistwright.catalog import Catalog
from hoistwright.catalog.rows import Fastener, Tube
from hoistwright.catalog.series import round_up
from hoistwright.checks import bolt, column, plate, sources, statics, weld
from hoistwright.checks.axle import Forces
from hoistwright.checks.parent_metal import edge, face
from hoistwright.checks.statics import check_room, mm, number
from hoistwright.checks.steel import WELDED_MEMBER, FatigueLoad, check_fatigue, check_nominal
from hoistwright.machines.jib_crane.parts import SNIPE_MM, Base
from hoistwright.machines.jib_crane.sizing.case import Case, load_pair, load_pair_by_rule
from hoistwright.machines.jib_crane.sizing.column import BaseReactions
from hoistwright.model.joint import Seam

ANCHOR_COUNTS = (6, 8, 12, 16, 20, 24, 28, 32, 36, 40, 48)
MIN_RIB_SLOPE = 2
RIB_SLOPES = (MIN_RIB_SLOPE, 2.5, 3, 3.5, 4, 5)  # height over width
SPANNER_MM = 25.0  # from a washer's rim to the tube or to a rib's middle


SNIPE = mm("rib.snipe", SNIPE_MM).called("c")


class _Anchors(NamedTuple):
    size: Fastener
    number: int
    circle_mm: float


class _Ribs(NamedTuple):
    thickness_mm: float
    width: Value
    plate_diameter_mm: float
    foot_weld: Seam


class _RibBack(NamedTuple):
    height_mm: float
    weld: Seam


class _SizedAnchors(NamedTuple):
    row: _Anchors
    pull: Forces  # on the worst one, without prying
    spacing_mm: float


def size_base(calc: Calc, case: Case, tube: Tube, worst: BaseReactions) -> Base:
    """No weight is counted on to hold it down, and no preload to ease the anchors' fatigue."""
    anchors, pull, spacing_mm = _size_anchors(calc, case, tube, worst)
    # As the jib slews, plate and ribs are pulled up and pressed down in turn.
    share = calc.let(
        "base.range_share",
        case.fatigue_load(calc, "base", pull).share * case.slewing_range,
        "r_σ",
        "Stress range in the base as the jib slews, over its design stress",
    )
    fatigue_load = FatigueLoad(share, case.cycles)

    def verify_plate(calc: Calc, t: Value) -> None:
        sigma = calc.let("base_plate.stress", plate.anchor_plate_stress, F=pull.design, t=t)
        check_nominal(calc, "base_plate.strength", sigma, case.steel(t))
        check_fatigue(calc, "base_plate", sigma, fatigue_load, WELDED_MEMBER)

    t_plate = case.plate(calc.about("base-plate"), "base_plate", 12, verify_plate)
    e = mm("rib.lever", max(anchors.circle_mm - tube.outer_d_mm, 0) / 2)

    calc = calc.about("rib")
    rib_mm, b, diameter_mm, foot_weld = _size_ribs(
        calc, case, tube, anchors, pull, fatigue_load, e=e, t_plate=t_plate, spacing_mm=spacing_mm
    )
    back = _size_rib_back(calc, case, tube, pull, fatigue_load, e=e, b=b, rib_mm=rib_mm)
    return Base(
        anchor=anchors.size,
        anchors=anchors.number,
        circle_mm=anchors.circle_mm,
        diameter_mm=diameter_mm,
        plate_mm=t_plate.shown,
        rib_mm=rib_mm,
        rib_width_mm=b.shown,
        rib_height_mm=back.height_mm,
        foot_weld=foot_weld,
        back_weld=back.weld,
    )


def _size_rib_back(
    calc: Calc,
    case: Case,
    tube: Tube,
    pull: Forces,
    fatigue_load: FatigueLoad,
    *,
    e: Value,
    b: Value,
    rib_mm: float,
) -> _RibBack:
    """A rib `b` wide gets as tall as its seams to the tube must be long."""
    catalog = case.catalog
    M = calc.let(
        "rib.moment", pull.design * e, "M_r", "Design moment of an anchor's pull on a rib's back"
    )

    def size_back_weld(calc: Calc, h: Value) -> Seam:
        return weld.size_seams(
            calc.also("tube"),
            catalog,
            "rib_back_weld",
            count=2,
            length=calc.let(
                "rib.back_seam", h - SNIPE, "l_b", "Length of a seam along a rib's back"
            ),
            V=pull.design,
            M=M,
            fatigue_load=fatigue_load,
            walls=(edge(rib_mm, fillets=2), face(tube.t_mm)),
        )

    def verify_height(calc: Calc, h: Value) -> None:
        check_room(calc, "rib.slope", needed_mm=MIN_RIB_SLOPE * b.shown, available_mm=h.shown)
        weld.look_ahead(calc, lambda calc: size_back_weld(calc, h))

    heights = [round_up(slope * b.shown, 10) for slope in RIB_SLOPES]
    h = calc.select_size("rib.height", heights, "mm", verify_height)
    return _RibBack(h.shown, size_back_weld(calc, h))


def _size_ribs(
    calc: Calc,
    case: Case,
    tube: Tube,
    anchors: _Anchors,
    pull: Forces,
    fatigue_load: FatigueLoad,
    *,
    e: Value,
    t_plate: Value,
    spacing_mm: float,
) -> _Ribs:
    """Select their thickness and the plate's diameter. The anchors lie `e` from the tube."""
    catalog, washer_mm = case.catalog, anchors.size.washer_outer_d_mm

    def width(diameter_mm: float) -> Value:
        return mm("rib.width", max(floor((diameter_mm - tube.outer_d_mm) / 2 - 10), 2 * SNIPE_MM))

    def size_foot_weld(calc: Calc, t: Value, b: Value) -> Seam:
        # An anchor off the middle of the rib's foot loads that end of it most.
        off_middle = calc.let(
            "rib.foot_offset",
            abs(e - (b + SNIPE) / 2),
            "e_f",
            "Offset of an anchor from the middle of a rib's foot",
        )
        M = calc.let(
            "rib.foot_moment",
            pull.design * off_middle,
            "M_f",
            "Design moment on the seams at a rib's foot",
        )
        return weld.size_seams(
            calc.also("base-plate"),
            catalog,
            "rib_foot_weld",
            count=2,
            length=calc.let(
                "rib.foot_seam", b - SNIPE, "l_f", "Length of a seam along a rib's foot"
            ),
            N=pull.design,
            M=M,
            fatigue_load=fatigue_load,
            walls=(edge(t.shown, fillets=2), face(t_plate.shown)),
        )

    def verify_rib(calc: Calc, row: tuple[float, float]) -> None:
        """Each takes one anchor's whole pull, though the tube takes some of it."""
        t, b = mm("rib.thickness", row[0]), width(row[1])
        check_room(calc, "rib.outstand", needed_mm=b.shown / 14, available_mm=t.shown)
        check_room(
            calc, "rib.washer_room", needed_mm=washer_mm + t.shown + 20, available_mm=spacing_mm
        )
        check_room(
            calc,
            "base_plate.washer_room",
            needed_mm=anchors.circle_mm + washer_mm + 20,
            available_mm=row[1],
        )
        h = calc.let(
            "rib.least_height",
            MIN_RIB_SLOPE * b,
            "h_min",
            "Least height of a rib",
            source=sources.OWN,
        )
        sigma = calc.let("rib.stress", column.rib_stress, F=pull.design, e=e, b=b, h=h, t=t)
        check_nominal(calc, "rib.strength", sigma, case.steel(t))
        check_fatigue(calc, "rib", sigma, fatigue_load, WELDED_MEMBER)
        weld.look_ahead(calc, lambda calc: size_foot_weld(calc, t, b))

    rib_mm, diameter_mm = calc.select(
        "rib",
        _ribs(calc, catalog, tube, anchors),
        verify_rib,
        sizes=statics.sizes_in_mm("rib.thickness", "base_plate.diameter"),
        label=lambda row: "{:g} mm on a plate Ø{:g}".format(*row),
    )
    b = width(diameter_mm)
    foot_weld = size_foot_weld(calc, mm("rib.thickness", rib_mm), b)
    return _Ribs(rib_mm, b, diameter_mm, foot_weld)


def _size_anchors(calc: Calc, case: Case, tube: Tube, worst: BaseReactions) -> _SizedAnchors:
    catalog, k = case.catalog, calc.factors["anchor.prying"]

    def verify_anchors(calc: Calc, row: _Anchors) -> None:
        n, D, washer_mm = (
            number(row.number),
            mm("anchor.circle", row.circle_mm),
            row.size.washer_outer_d_mm,
        )
        check_room(
            calc,
            "anchor.tube_room",
            needed_mm=tube.outer_d_mm + washer_mm + SPANNER_MM,
            available_mm=row.circle_mm,
        )
        pull = load_pair_by_rule(
            calc,
            "anchor.pull",
            column.circle_bolt_force,
            Forces(case.moment.service, worst.moment),
            "M",
            n=n,
            D=D,
        )
        tension = load_pair(
            calc,
            "anchor.tension",
            pull,
            lambda F: k * F,
            "F_t",
            "Tension in the worst anchor, with prying",
        )
        shear = calc.let(
            "anchor.shear", column.circle_bolt_shear, V=worst.horizontal, T=worst.torque, n=n, D=D
        )
        bolt.check_anchor(calc, "anchor", row.size, case.grade, tension=tension.design, shear=shear)
        bolt.check_anchor_fatigue(calc, row.size, tension.service, case.each_lift)
        calc.let("anchor.spacing", column.circle_spacing, D=D, n=n)

    anchors = calc.about("anchor-rod").select(
        "anchor",
        _candidates(calc, catalog, tube),
        verify_anchors,
        sizes=lambda row: {
            "anchor.thread": row.size.designation,
            "anchor.count": given("anchor.count", row.number),
            "anchor.circle": mm("anchor.circle", row.circle_mm),
        },
        label=lambda row: f"{row.number} × {row.size.designation} on Ø{row.circle_mm:g}",
    )
    pull = Forces(calc.value("anchor.pull_in_service"), calc.value("anchor.pull"))
    return _SizedAnchors(anchors, pull, calc.value("anchor.spacing").shown)


def _ribs(calc: Calc, catalog: Catalog, tube: Tube, anchors: _Anchors) -> list[tuple[float, float]]:
    """The thinnest rib comes first, on plates from the least to one with the anchor in mid-rib."""
    t_mm, diameter_mm = calc.pinned("rib.thickness"), calc.pinned("base_plate.diameter")
    least = max(anchors.circle_mm + anchors.size.washer_outer_d_mm + 40, tube.outer_d_mm + 100)
    centred = max(2 * anchors.circle_mm - tube.outer_d_mm - 2 * SNIPE_MM + 20, least)
    diameters = [round_up(least + (centred - least) * n / 3, 10) for n in range(4)]
    return [
        (t, D)
        for t in ([t_mm] if t_mm else catalog.plate_thicknesses(8, 60))
        for D in ([diameter_mm] if diameter_mm else diameters)
    ]


def _candidates(calc: Calc, catalog: Catalog, tube: Tube) -> list[_Anchors]:
    """A small base with few anchors comes first. The tube gets a rib every 250 mm or less."""
    count, circle_mm = calc.pinned("anchor.count"), calc.pinned("anchor.circle")

    def usual_circle(size: Fastener, number: float) -> float:
        pitch_mm = size.washer_outer_d_mm + 2 * SPANNER_MM
        return round_up(
            max(tube.outer_d_mm + pitch_mm, 1.3 * tube.outer_d_mm, pitch_mm / sin(pi / number)), 10
        )

    rows = [
        _Anchors(size, int(n), circle_mm or usual_circle(size, n))
        for size in calc.narrowed("anchor.thread", catalog.threads(16, 42))
        for n in ([count] if count else ANCHOR_COUNTS)
        if count or 250 * n >= pi * tube.outer_d_mm
    ]
    return sorted(rows, key=lambda row: row.circle_mm**2 * row.number * row.size.d_mm**1.3)
