"""What carries and turns the drums: drive shaft, journals, end plates, bolts and welds."""

from __future__ import annotations

from collections.abc import Callable
from math import inf, pi, sin
from typing import NamedTuple

from hoistwright.calc import Calc, PinError, Value, given
from hoistwright.catalog import Catalog
from hoistwright.catalog.rows import Fastener, PillowUnit
from hoistwright.catalog.series import SHAFT_DIAMETERS_MM, round_up
from hoistwright.checks import bolt, drum, plate, shaft, sources, statics, weld
from hoistwright.checks.axle import Forces
from hoistwright.checks.beam import NO_MOMENT
from hoistwright.checks.bearing import check_bearing
from hoistwright.checks.parent_metal import edge, face
from hoistwright.checks.statics import WHOLE, check_room, mm, number
from hoistwright.checks.steel import (
    FILLET_ACROSS,
    STRUCTURAL,
    WELDED_MEMBER,
    Repeats,
    allowed_stress_range,
    check_fatigue,
    check_yield,
    faced_strengths,
    turned_strengths,
)
from hoistwright.generators.drum_unit import HUB_SPIGOT_MM
from hoistwright.machines.shared.barrel_weld import REVERSED, Bending
from hoistwright.machines.shared.hoist_case import HoistCase, RopeCase
from hoistwright.model.joint import Seam

OUT_OF_LINE = mm("pillow_block.offset", 0.05)  # as the sheets ask
USUAL_THROAT = mm("weld.usual_throat", 12)
GEAR_SEAT_STEP_MM = 10.0  # the drive shaft is this much thicker in the gear unit, for a shoulder
COLLAR_GAP_MM = 1.0
THICKEST_BOSS_MM = 380  # the table has no strength for a thicker bar


class DrumLoads(NamedTuple):
    D: Value
    speed: Value
    revolutions: Value
    service_torque: Value
    torque: Value
    brake_torque: Value
    gear_torque: Value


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


class Pack(NamedTuple):
    """What the rope's layers add: room for them, and checks of an end plate."""

    diameter_mm: float = 0
    check_plate: Callable[[Calc, Value], None] | None = None


class Trunnion(NamedTuple):
    """A journal's collar or a boss, and the moments with which it tilts its end plate."""

    diameter: Value
    moment: Value
    design_moment: Value


class DrumBolts(NamedTuple):
    size: Fastener
    number: int
    circle_mm: float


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
        each_lift = Repeats(share, case.cycles)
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


def usual_fillet_usage(
    calc: Calc, *, M: float, T: float, V: float, count: int, d: float, N: float
) -> float:
    """Share of their fatigue strength that ring welds would use in N turns. It is not recorded."""
    gamma_Mf = calc.factors["steel.fatigue_factor"]
    allowed = allowed_stress_range(sigma_C=FILLET_ACROSS * 1e6, N=N, gamma_Mf=gamma_Mf) / REVERSED
    return weld.ring_weld_stress(M=M, T=T, V=V, n=count, d=d, a=USUAL_THROAT) / allowed


def size_welded_boss(
    calc: Calc,
    id: str,
    on: DrumLoads,
    least_mm: float,
    loads: weld.RingLoads,
    *,
    count: int,
    most_mm: float = inf,
    also: Callable[[Calc, Value], None] | None = None,
) -> Value:
    """A hub or collar grows, up to twice its least size, until a usual fillet would last."""
    M, T, V = loads

    def too_small(d: Value) -> bool:
        usage = usual_fillet_usage(calc, M=M, T=T, V=V, count=count, d=d, N=on.revolutions)
        return usage > 1 and d.shown < 2 * least_mm - 5 and d.shown + 5 <= most_mm

    def verify(calc: Calc, d: Value) -> None:
        check_room(calc, f"{id}.room", needed_mm=least_mm, available_mm=d.shown)
        if most_mm < inf:
            check_room(calc, f"{id}.clearance", needed_mm=d.shown, available_mm=most_mm)
        if also:
            also(calc, d)

    pin = calc.pinned(key := f"{id}.diameter")
    rows = [mm(key, d) for d in ([pin] if pin else range(25, THICKEST_BOSS_MM + 1, 5))]
    return calc.select(
        key,
        rows,
        verify,
        sizes=lambda d: {key: d},
        start=sum(map(too_small, rows)),
    )


def size_hub(
    calc: Calc,
    catalog: Catalog,
    on: DrumLoads,
    loads: weld.RingLoads,
    shaft: tuple[float, float],
    *,
    welds: int,
) -> Value:
    """Its outside. `shaft` is the diameter and the key's length."""
    (d_mm, key_mm), key = shaft, catalog.key(shaft[0])

    def check_keyway(calc: Calc, D: Value) -> None:
        d, l = mm("hub_boss.bore", d_mm), mm("hub_boss.key_length", key_mm)
        w = mm(
            "hub_boss.keyway_wall", max((D.shown - HUB_SPIGOT_MM - d_mm) / 2 - key.t2_hub_mm, 0.01)
        )
        sigma = calc.let("hub_boss.stress", drum.keyway_wall_stress, T=on.torque, d=d, w=w, l=l)
        check_yield(calc, "hub_boss.keyway", sigma, turned_strengths(catalog, STRUCTURAL, D.shown))

    least_mm = round_up(1.6 * d_mm, 5)
    return size_welded_boss(calc, "hub_boss", on, least_mm, loads, count=welds, also=check_keyway)


def size_end_plates(
    calc: Calc,
    case: RopeCase,
    on: DrumLoads,
    boss: Trunnion,
    pack: Pack,
    size_welds: Callable[[Calc, float], object],
    hub: Trunnion | None = None,
) -> float:
    """They grow until their welds hold. The disc of a `hub` is cut from the same plate."""
    factor, d = calc.factors, boss.diameter
    k = factor["end_plate.axial_share"]
    axial = calc.let("end_plate.axial_force", statics.scaled_force, k=k, F=case.peak)

    def verify(calc: Calc, t: Value) -> None:
        steel, S = faced_strengths(case.catalog, t.shown), factor["end_plate.safety"]
        t_min = calc.let(
            "end_plate.thickness_min",
            drum.least_end_plate,
            F=axial,
            d=d,
            D=on.D,
            S=S,
            f_y=steel.f_y,
        )
        calc.check("end_plate.axial", demand=t_min, capacity=t, source=sources.HANDBOOK)
        sigma_d = calc.let(
            "end_plate.design_stress", plate.trunnion_stress, M=boss.design_moment, d=d, t=t
        )
        sigma = calc.let("end_plate.stress", plate.trunnion_stress, M=boss.moment, d=d, t=t)
        if hub:
            sigma_d = _with_disc(calc, "design_stress", sigma_d, hub.design_moment, hub.diameter, t)
            sigma = _with_disc(calc, "stress", sigma, hub.moment, hub.diameter, t)
        check_yield(calc, "end_plate.strength", sigma_d, steel)
        check_fatigue(calc, "end_plate", sigma, Repeats(REVERSED, on.revolutions), WELDED_MEMBER)
        if pack.check_plate:
            pack.check_plate(calc, t)
        weld.look_ahead(calc, lambda calc: size_welds(calc, t.shown))

    return calc.select_size(
        "end_plate.thickness", case.catalog.plate_thicknesses(8), "mm", verify
    ).shown


def _with_disc(calc: Calc, name: str, sigma: Value, M: Value, d: Value, t: Value) -> Value:
    disc = calc.let(f"hub_disc.{name}", plate.trunnion_stress, M=M, d=d, t=t)
    return calc.let(f"end_plate.worst_{name}", statics.greater_stress, sigma_1=sigma, sigma_2=disc)


def size_boss_weld(
    calc: Calc,
    catalog: Catalog,
    id: str,
    on: DrumLoads,
    d: Value,
    plate_mm: float,
    *,
    count: int,
    design: weld.RingLoads,
    service: weld.RingLoads,
) -> Seam:
    """Round a journal or hub that passes through its plate, on one side of it or on both."""
    return weld.size_ring_weld(
        calc,
        catalog,
        id,
        d=d,
        count=count,
        design=design,
        service=service,
        repeats=Repeats(REVERSED, on.revolutions),
        walls=(edge(plate_mm, fillets=count), face(d.shown / 2)),
    )


def size_drum_bolts(
    calc: Calc, case: HoistCase, on: DrumLoads, M: Value, clear_mm: float
) -> DrumBolts:
    """They must not slip under the design torque, nor tire as `M` turns with the drum.

    Their washers lie outside `clear_mm`.
    """
    f_yb = bolt.yield_strength(case.grade)
    sigma = calc.let(
        "bolt.stress_allowed", statics.allowed_stress, R=f_yb, S=calc.factors["bolt.safety"]
    )
    F = calc.let(
        "drum_bolt.rope_force",
        statics.couple_force,
        M=on.torque,
        a=mm("drum.radius", on.D.shown / 2),
    )

    def verify(calc: Calc, bolts: DrumBolts) -> None:
        chord_mm = bolts.circle_mm * sin(pi / bolts.number)
        check_room(
            calc,
            "drum_bolt.spacing",
            needed_mm=1.25 * bolts.size.washer_outer_d_mm,
            available_mm=chord_mm,
        )
        A = given("drum_bolt.core_area", bolts.size.core_area_mm2, "mm**2")
        n_min = calc.let(
            "drum_bolt.count_min",
            bolt.least_friction_bolts,
            F=F,
            D=on.D,
            mu=calc.factors["drum_bolt.friction"],
            F_V=calc.let("drum_bolt.preload", bolt.preload, sigma=sigma, A=A),
            D_b=calc.take("drum_bolt.circle", bolts.circle_mm, "mm"),
        )
        calc.check(
            "drum_bolt.slip", demand=n_min, capacity=number(bolts.number), source=sources.HANDBOOK
        )
        arm = mm("drum_bolt.arm", bolts.number * bolts.circle_mm / 4)
        pull = calc.let("drum_bolt.pull", statics.couple_force, M=M, a=arm)
        turning = Repeats(REVERSED, on.revolutions)
        bolt.check_screw_fatigue(calc, "drum_bolt", bolts.size, case.grade, pull, turning)

    pinned = calc.pinned("drum_bolt.count")
    rows = [
        DrumBolts(
            size,
            int(count),
            round_up(clear_mm + size.washer_outer_d_mm + 4, 5),
        )
        for size in calc.narrowed("drum_bolt.thread", case.catalog.threads(6, 30))
        for count in ([pinned] if pinned else (4, 6, 8))
    ]
    return calc.also("/**/flange-screw-*").select(
        "drum_bolt",
        rows,
        verify,
        sizes=lambda bolts: {
            "drum_bolt.thread": bolts.size.designation,
            "drum_bolt.count": given("drum_bolt.count", bolts.number),
        },
        label=lambda bolts: f"{bolts.number} × {bolts.size.designation}",
    )
