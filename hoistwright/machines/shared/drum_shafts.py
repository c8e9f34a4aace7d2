"""What carries and turns a drum: the drive shaft, and the journal in its pillow block."""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import Calc, PinError, Value
from hoistwright.catalog import Catalog
from hoistwright.catalog.rows import PillowUnit
from hoistwright.catalog.series import SHAFT_DIAMETERS_MM
from hoistwright.checks import bolt, drum, shaft, sources, statics, weld
from hoistwright.checks.axle import Forces
from hoistwright.checks.beam import NO_MOMENT
from hoistwright.checks.bearing import check_bearing
from hoistwright.checks.statics import WHOLE, mm, number
from hoistwright.checks.steel import (
    STRUCTURAL,
    FatigueLoad,
    turned_strengths,
)
from hoistwright.machines.shared.barrel_weld import Bending
from hoistwright.machines.shared.drum_ends import DrumLoads, size_welded_boss
from hoistwright.machines.shared.hoist_case import HoistCase

OUT_OF_LINE = mm("pillow_block.offset", 0.05)  # as the sheets ask
GEAR_SEAT_STEP_MM = 10.0  # the drive shaft is this much thicker in the gear unit, for a shoulder
COLLAR_GAP_MM = 1.0


class Supports(NamedTuple):
    """How the rope bends the drum between its bearings. Moments come in service and at design."""

    hub_moments: tuple[Value, Value]
    journal: Forces
    barrel: Bending


class Journal(NamedTuple):
    pillow: PillowUnit
    key_mm: float
    collar: Value
    forces: Forces
    moment: Value
    design_moment: Value


def _reactions(calc: Calc, case: HoistCase, id: str, L: Value, distance: Value) -> Forces:
    return Forces(
        calc.let(f"{id}.load", statics.near_reaction, F=case.service, L=L, a=distance),
        calc.let(f"{id}.design_load", statics.near_reaction, F=case.peak, L=L, a=distance),
    )


def support_loads(calc: Calc, case: HoistCase) -> Supports:
    """The hub is taken as a hinge or as rigid, whichever is worse for each part.

    Shaft and drum turn in three bearings, so one that is out of line bends them too.
    """
    at = case.at
    span = calc.let("journal.span", statics.summed_length, l_1=at.drum_span, l_2=at.shaft_overhang)
    M_0 = calc.let(
        "drive_shaft.forced_moment",
        drum.misalignment_moment,
        delta=OUT_OF_LINE,
        L=at.drum_span,
        E=turned_strengths(case.catalog, case.shaft_steel, 50).E,
        d=at.shaft_diameter,
        a=at.shaft_overhang,
        b=at.gear_width,
    )
    F_0 = calc.let("journal.forced_load", statics.couple_force, M=M_0, a=at.drum_span)

    def moments(id: str, forces: Forces, a: Value, forced: Value = M_0) -> tuple[Value, Value]:
        rule = statics.combined_moment
        return (
            calc.let(f"{id}moment", rule, k=WHOLE, M=forced, F=forces.service, a=a),
            calc.let(f"{id}design_moment", rule, k=WHOLE, M=forced, F=forces.design, a=a),
        )

    on_hub = _reactions(calc, case, "drive_shaft", at.drum_span, at.rope_to_hub)
    rope = _reactions(calc, case, "journal_rope", span, at.rope_to_journal)
    journal = Forces(
        calc.let("journal.load", statics.summed_force, F_1=rope.service, F_2=F_0),
        calc.let("journal.design_load", statics.summed_force, F_1=rope.design, F_2=F_0),
    )
    to_rope = calc.let(
        "gear_bearing.to_rope", statics.summed_length, l_1=at.shaft_overhang, l_2=at.rope_to_hub
    )
    hub_lever = mm("barrel_weld.hub_lever", at.shaft_overhang.shown + at.end_plate.shown)
    far_lever = mm("barrel_weld.journal_lever", at.journal_lever.shown + at.end_plate.shown / 2)
    ends = zip(
        ("moment", "design_moment"),
        moments(
            "barrel_weld.hub_", _reactions(calc, case, "gear_bearing", span, to_rope), hub_lever
        ),
        moments("barrel_weld.journal_", journal, far_lever, NO_MOMENT),
        strict=True,
    )
    M, M_d = (
        calc.let(f"barrel_weld.end_{name}", statics.greater_moment, M_1=M_1, M_2=M_2)
        for name, M_1, M_2 in ends
    )
    hub = moments("drive_shaft.", on_hub, at.shaft_overhang)
    return Supports(hub, journal, Bending(M, M_d, case.service, case.peak))


def key_lengths(calc: Calc, catalog: Catalog, key: str, d_mm: float) -> list[float]:
    pinned = calc.pinned(key)
    if pinned and pinned <= catalog.key(d_mm).b_mm:
        return []
    return [pinned] if pinned else shaft.key_lengths_mm(catalog, d_mm)


def size_drive_shaft(
    calc: Calc, case: HoistCase, on: DrumLoads, supports: Supports
) -> tuple[float, float]:
    """Its diameter at the hubs, and the length of its keys."""
    catalog, (M, M_d) = case.catalog, supports.hub_moments
    T_gear = on.gear_torque

    boss = turned_strengths(catalog, STRUCTURAL, case.at.hub_diameter.shown)
    sizes = statics.sizes_in_mm("drive_shaft.diameter", "drive_shaft.key_length")

    def verify(calc: Calc, row: tuple[float, float]) -> None:
        d, length = sizes(row).values()
        d_g = mm("drive_shaft.gear_seat", d.shown + GEAR_SEAT_STEP_MM)
        steel, key = turned_strengths(catalog, case.shaft_steel, d_g.shown), catalog.key(d.shown)
        hub = min(steel, boss, key=lambda s: s.f_y)
        shaft.check_key(
            calc.also("/**/shaft/hub-key-*"),
            "hub_key",
            key,
            torque=on.torque,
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
        shaft.check_shaft_fatigue(calc, "drive_shaft", M=M, T=on.service_torque, d=d, steel=steel)
        shaft.check_shaft_strength(
            calc, "drive_shaft", M=M_d, T=on.torque, d_mm=d.shown, key=key, steel=steel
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
    return calc.select("drive_shaft", rows, verify, sizes=sizes)


def size_journal(calc: Calc, case: HoistCase, on: DrumLoads, forces: Forces) -> Journal:
    """The pillow block's bore is the journal, which also carries any safety brake."""
    catalog, lever = case.catalog, case.at.journal_lever
    M = calc.let("journal.moment", statics.moment, F=forces.service, a=lever)
    M_d = calc.let("journal.design_moment", statics.moment, F=forces.design, a=lever)
    sigma = calc.factors["journal.stress_allowed"]
    calc.let(
        "journal.diameter_min", shaft.least_journal_diameter, F=forces.service, a=lever, sigma=sigma
    )
    tension = calc.let("pillow_screw.tension", statics.shared_force, F=forces.design, n=number(2))
    share = calc.let(
        "pillow_screw.service_share", statics.force_ratio, F_1=forces.service, F_2=forces.design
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
                torque=on.brake_torque,
                d=d,
                length=length,
                hub=steel,
            )
        stress = calc.let("journal.stress", shaft.shaft_stress, M=M, T=NO_MOMENT, d=d)
        calc.check("journal.fatigue", demand=stress, capacity=sigma, source=sources.HANDBOOK)
        shaft.check_shaft_strength(
            calc, "journal", M=M_d, T=on.brake_torque, d_mm=pillow.bore_mm, key=key, steel=steel
        )
        check_bearing(
            calc, "drum_bearing", pillow, forces=forces, speed=on.speed, life=case.bearing_life
        )
        screw = catalog.fastener(pillow.bolt)
        calc = calc.also("/**/pillow-*screw-*")
        bolt.check_bolt(calc, "pillow_screw", screw, case.grade, tension=tension, shear=tension)
        each_lift = FatigueLoad(share, case.cycles)
        bolt.check_screw_fatigue(calc, "pillow_screw", screw, case.grade, tension, each_lift)

    units = [unit for unit in catalog.pillow_units if unit.bore_mm >= 20]
    rows = [
        (unit, length_mm)
        for unit in calc.narrowed("drum_bearing.designation", units)
        for length_mm in (
            key_lengths(calc, catalog, "journal.key_length", unit.bore_mm)
            if on.brake_torque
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
        calc, "journal_collar", on, pillow.bore_mm + 10, loads, count=2, most_mm=over_foot_mm
    )
    return Journal(pillow, key_mm, collar, forces, M, M_d)


def _stoutest_collar_mm(pillow: PillowUnit) -> float:
    """It ends at the bearing's inner ring, which stands back from the housing's foot."""
    return 2 * (pillow.centre_height_mm - pillow.foot_height_mm - COLLAR_GAP_MM)
