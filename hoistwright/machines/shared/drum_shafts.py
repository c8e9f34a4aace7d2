"""What carries and turns a drum: the drive shaft, and the journal in its pillow block."""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import Calc, PinError, Value, greatest
from hoistwright.calc.arithmetic import sqrt
from hoistwright.catalog import Catalog
from hoistwright.catalog.rows import PillowUnit
from hoistwright.catalog.series import SHAFT_DIAMETERS_MM
from hoistwright.checks import bolt, drum, shaft, sources, statics, weld
from hoistwright.checks.axle import Forces
from hoistwright.checks.beam import NO_MOMENT
from hoistwright.checks.bearing import check_bearing
from hoistwright.checks.statics import mm
from hoistwright.checks.steel import (
    STRUCTURAL,
    FatigueLoad,
    turned_strengths,
)
from hoistwright.machines.shared.barrel_weld import Bending
from hoistwright.machines.shared.drum_ends import DrumLoads, KeyedShaft, size_welded_boss
from hoistwright.machines.shared.hoist_case import HoistCase

OUT_OF_LINE = mm("pillow_block.offset", 0.05)  # as the sheets ask
GEAR_SEAT_STEP_MM = 10.0  # the drive shaft is this much thicker in the gear unit, for a shoulder
COLLAR_GAP_MM = 1.0


class Moments(NamedTuple):
    service: Value
    design: Value


class Supports(NamedTuple):
    """The rope bends the drum between its bearings, and loads the hub, journal and barrel."""

    hub_moments: Moments
    journal: Forces
    barrel: Bending


class Journal(NamedTuple):
    pillow: PillowUnit
    key_mm: float
    collar: Value
    forces: Forces
    moment: Value
    design_moment: Value


def _reactions(calc: Calc, case: HoistCase, id: str, support: str, L: Value, a: Value) -> Forces:
    """Return the reaction of a support of the span `L`, with the rope at `a` from it."""
    L, a = L.called("L"), a.called("a")
    F, F_d = case.service, case.peak
    return Forces(
        calc.let(f"{id}.load", F * (L - a) / L, "R", f"Reaction at the {support} in service"),
        calc.let(
            f"{id}.design_load", F_d * (L - a) / L, "R_d", f"Design reaction at the {support}"
        ),
    )


def _moments(
    calc: Calc, id: str, place: str, forces: Forces, a: Value, forced: Value | None = None
) -> Moments:
    """Return the moments of a reaction on the lever `a`, with one from a bearing out of line."""
    a = a.called("a")
    M, M_d = (F * a if forced is None else forced + F * a for F in forces)
    return Moments(
        calc.let(f"{id}moment", M, "M", f"Bending moment {place} in service"),
        calc.let(f"{id}design_moment", M_d, "M_d", f"Design bending moment {place}"),
    )


def support_loads(calc: Calc, case: HoistCase) -> Supports:
    """The hub is taken as a hinge or as rigid, whichever is worse for each part.

    Shaft and drum turn in three bearings, so one that is out of line bends them too.
    """
    layout = case.layout
    L, c = layout.drum_span, layout.shaft_overhang.called("c")
    span = calc.let("journal.span", L + c, "L_b", "Span from the gear unit to the pillow block")
    M_0 = calc.let(
        "drive_shaft.forced_moment",
        drum.misalignment_moment,
        delta=OUT_OF_LINE,
        L=L,
        E=turned_strengths(case.catalog, case.shaft_steel, 50).E,
        d=layout.shaft_diameter,
        a=c,
        b=layout.gear_width,
    )
    F_0 = calc.let("journal.forced_load", M_0 / L, "F_0", "Load on the journal from misalignment")
    on_hub = _reactions(calc, case, "drive_shaft", "hub", L, layout.rope_to_hub)
    R, R_d = _reactions(calc, case, "journal_rope", "pillow block", span, layout.rope_to_journal)
    journal = Forces(
        calc.let("journal.load", R + F_0, "F_j", "Load on the journal in service"),
        calc.let("journal.design_load", R_d + F_0, "F_jd", "Design load on the journal"),
    )
    barrel = _barrel_bending(calc, case, span, journal, M_0)
    hub = _moments(calc, "drive_shaft.", "in the drive shaft", on_hub, c, M_0)
    return Supports(hub, journal, barrel)


def _barrel_bending(
    calc: Calc, case: HoistCase, span: Value, journal: Forces, M_0: Value
) -> Bending:
    """Shaft, drum and journal count as one beam from the gear unit to the pillow block."""
    layout = case.layout
    c, t = layout.shaft_overhang.called("c"), layout.end_plate.called("t")
    to_rope = calc.let(
        "gear_bearing.to_rope",
        c + layout.rope_to_hub,
        "a",
        "Least distance from the gear unit to the rope",
    )
    a_h = calc.let("barrel_weld.hub_lever", c + t, "a", "Distance from the gear unit to the barrel")
    a_j = calc.let(
        "barrel_weld.journal_lever",
        layout.journal_lever.called("l") + t / 2,
        "a",
        "Distance from the pillow block to the barrel",
    )
    on_gear = _reactions(calc, case, "gear_bearing", "gear unit", span, to_rope)
    driven = _moments(calc, "barrel_weld.hub_", "at the barrel's driven end", on_gear, a_h, M_0)
    far = _moments(calc, "barrel_weld.journal_", "at the barrel's far end", journal, a_j)
    M, M_d = (greatest(h.called("M_h"), j.called("M_j")) for h, j in zip(driven, far, strict=True))
    return Bending(
        calc.let("barrel_weld.end_moment", M, "M", "Moment at the barrel's worse end in service"),
        calc.let(
            "barrel_weld.end_design_moment", M_d, "M_d", "Design moment at the barrel's worse end"
        ),
        case.service,
        case.peak,
    )


def key_lengths(calc: Calc, catalog: Catalog, key: str, d_mm: float) -> list[float]:
    pinned = calc.pinned(key)
    if pinned and pinned <= catalog.key(d_mm).b_mm:
        return []
    return [pinned] if pinned else shaft.key_lengths_mm(catalog, d_mm)


def size_drive_shaft(
    calc: Calc, case: HoistCase, drum_loads: DrumLoads, supports: Supports
) -> KeyedShaft:
    """Select the shaft's diameter at the hubs, and the length of its keys."""
    catalog, (M, M_d) = case.catalog, supports.hub_moments
    T_gear, step = drum_loads.gear_torque, mm("drive_shaft.shoulder", GEAR_SEAT_STEP_MM).called("s")

    boss = turned_strengths(catalog, STRUCTURAL, case.layout.hub_diameter.shown)
    sizes = statics.sizes_in_mm("drive_shaft.diameter", "drive_shaft.key_length")

    def verify(calc: Calc, row: tuple[float, float]) -> None:
        d, length = sizes(row).values()
        d_g = calc.let(
            "drive_shaft.gear_seat", d + step, "d_g", "Diameter of the drive shaft in the gear unit"
        )
        steel, key = turned_strengths(catalog, case.shaft_steel, d_g.shown), catalog.key(d.shown)
        hub = min(steel, boss, key=lambda s: s.f_y)
        shaft.check_key(
            calc.also("/**/shaft/hub-key-*"),
            "hub_key",
            key,
            torque=drum_loads.torque,
            d=d,
            length=length,
            hub=hub,
        )
        shaft.check_key(
            calc.also("/**/shaft/gear-key"),
            "gear_key",
            catalog.key(d_g.shown),
            torque=T_gear,
            d=d_g,
            length=length,
            hub=hub,
        )
        shaft.check_shaft_fatigue(
            calc, "drive_shaft", M=M, T=drum_loads.service_torque, d=d, steel=steel
        )
        shaft.check_shaft_strength(
            calc, "drive_shaft", M=M_d, T=drum_loads.torque, d_mm=d.shown, key=key, steel=steel
        )

    pinned = calc.pinned("drive_shaft.diameter")
    rows = [
        (float(d_mm), length_mm)
        for d_mm in ([pinned] if pinned else SHAFT_DIAMETERS_MM)
        for length_mm in key_lengths(
            calc, catalog, "drive_shaft.key_length", d_mm + GEAR_SEAT_STEP_MM
        )
        if "drive_shaft.key_length" in calc.pins or length_mm <= shaft.LONGEST_KEY * d_mm
    ]
    if not rows:
        raise PinError("drive_shaft.key_length", "a key must be longer than it is wide")
    return KeyedShaft(*calc.select("drive_shaft", rows, verify, sizes=sizes))


def size_journal(calc: Calc, case: HoistCase, drum_loads: DrumLoads, forces: Forces) -> Journal:
    """The pillow block's bore is the journal, which also carries any safety brake."""
    catalog, lever = case.catalog, case.layout.journal_lever
    M, M_d = _moments(calc, "journal.", "in the journal", forces, lever)
    sigma = calc.factors["journal.stress_allowed"]
    calc.let(
        "journal.diameter_min", shaft.least_journal_diameter, F=forces.service, a=lever, sigma=sigma
    )
    title = "Design shear on each of the pillow block's two screws"
    shear = calc.let("pillow_screw.shear", forces.design / 2, "F_v", title)
    share = calc.let(
        "pillow_screw.service_share",
        forces.service / forces.design,
        "r",
        "Share of the journal's design load that each lift applies",
    )

    def verify(calc: Calc, row: tuple[PillowUnit, float]) -> None:
        pillow, length = row[0], mm("journal.key_length", row[1])
        d = calc.take("journal.diameter", pillow.bore_mm, "mm")
        key = catalog.key(pillow.bore_mm) if length else None
        steel = turned_strengths(catalog, STRUCTURAL, _stoutest_collar_mm(pillow))
        if key:
            shaft.check_key(
                calc.also("/**/brake-key"),
                "brake_key",
                key,
                torque=drum_loads.brake_torque,
                d=d,
                length=length,
                hub=steel,
            )
        stress = calc.let("journal.stress", shaft.shaft_stress, M=M, T=NO_MOMENT, d=d)
        calc.check("journal.fatigue", demand=stress, capacity=sigma, source=sources.HANDBOOK)
        shaft.check_shaft_strength(
            calc,
            "journal",
            M=M_d,
            T=drum_loads.brake_torque,
            d_mm=pillow.bore_mm,
            key=key,
            steel=steel,
        )
        check_bearing(
            calc,
            "drum_bearing",
            pillow,
            forces=forces,
            speed=drum_loads.speed,
            life=case.bearing_life,
        )
        screw = catalog.fastener(pillow.bolt)
        calc = calc.also("/**/pillow-*screw-*")
        h = mm(f"{pillow.designation}.centre_height", pillow.centre_height_mm)
        s = mm(f"{pillow.designation}.bolt_spacing", pillow.bolt_spacing_mm).called("s")
        tension = calc.let(
            "pillow_screw.tension",
            forces.design * sqrt(1 + (2 * h / s) ** 2) / 2,
            "F_t",
            "Design tension in a pillow block's screw, as the rope lifts and overturns the block",
        )
        bolt.check_bolt(calc, "pillow_screw", screw, case.grade, tension=tension, shear=shear)
        each_lift = FatigueLoad(share, case.cycles)
        bolt.check_screw_fatigue(calc, "pillow_screw", screw, case.grade, tension, each_lift)

    units = [unit for unit in catalog.pillow_units if unit.bore_mm >= 20]
    rows = [
        (unit, length_mm)
        for unit in calc.narrowed("drum_bearing.designation", units)
        for length_mm in (
            key_lengths(calc, catalog, "journal.key_length", unit.bore_mm)
            if drum_loads.brake_torque
            else [0.0]
        )
    ]
    if not rows:
        raise PinError("journal.key_length", "a key must be longer than it is wide")
    pillow, key_mm = calc.select(
        "drum_bearing",
        rows,
        verify,
        sizes=lambda row: {
            "drum_bearing.designation": row[0].designation,
            **({"journal.key_length": mm("journal.key_length", row[1])} if row[1] else {}),
        },
        label=lambda row: row[0].designation + (f", key {row[1]:g} mm" if row[1] else ""),
    )
    loads = weld.RingLoads(M, NO_MOMENT, forces.service)
    over_foot_mm = _stoutest_collar_mm(pillow)
    collar = size_welded_boss(
        calc,
        "journal_collar",
        drum_loads,
        pillow.bore_mm + 10,
        loads,
        count=2,
        most_mm=over_foot_mm,
    )
    return Journal(pillow, key_mm, collar, forces, M, M_d)


def _stoutest_collar_mm(pillow: PillowUnit) -> float:
    """A collar ends at the bearing's inner ring, which stands back from the housing's foot."""
    return 2 * (pillow.centre_height_mm - pillow.foot_height_mm - COLLAR_GAP_MM)
