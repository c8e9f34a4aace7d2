"""A drum's ends: its bosses, its end plates, their welds, and the bolts of its flange."""

from __future__ import annotations

from collections.abc import Callable
from math import inf, pi, sin
from typing import NamedTuple

from hoistwright.calc import Calc, Value, given, greatest
from hoistwright.catalog import Catalog
from hoistwright.catalog.rows import Fastener
from hoistwright.catalog.series import round_up
from hoistwright.checks import bolt, drum, plate, sources, weld
from hoistwright.checks.parent_metal import edge, face
from hoistwright.checks.statics import check_room, mm, number, part_name
from hoistwright.checks.steel import (
    FILLET_ACROSS,
    STRUCTURAL,
    WELDED_MEMBER,
    FatigueLoad,
    allowed_stress_range,
    check_fatigue,
    check_yield,
    faced_strengths,
    turned_strengths,
)
from hoistwright.generators.drum_unit import HUB_SPIGOT_MM
from hoistwright.machines.shared.barrel import REVERSED
from hoistwright.machines.shared.hoist_case import HoistCase, RopeCase
from hoistwright.model.joint import Seam

USUAL_THROAT = mm("weld.usual_throat", 12)
SPIGOT = mm("hub_boss.spigot_step", HUB_SPIGOT_MM).called("s")
NO_WALL = mm("0.01 mm", 0.01).called("w_0")  # keeps the stress finite where a keyway breaks out
THICKEST_BOSS_MM = 380  # the table has no strength for a thicker bar


class DrumLoads(NamedTuple):
    """All torques but `service_torque` are design values. `torque` is the greatest on one drum."""

    D: Value
    speed: Value
    revolutions: Value
    service_torque: Value
    rope_torque: Value
    torque: Value
    brake_torque: Value
    gear_torque: Value


class Pack(NamedTuple):
    """What the rope's layers add: room for them, and checks of an end plate."""

    diameter_mm: float = 0
    check_plate: Callable[[Calc, Value], None] | None = None


class Trunnion(NamedTuple):
    """A journal's collar or a boss, and the moments with which it tilts its end plate."""

    diameter: Value
    moment: Value
    design_moment: Value


class KeyedShaft(NamedTuple):
    diameter_mm: float
    key_length_mm: float


class EndPlates(NamedTuple):
    thickness_mm: float
    axial_force: Value  # design value


class DrumBolts(NamedTuple):
    size: Fastener
    number: int
    circle_mm: float


class TightenedBolts(NamedTuple):
    bolts: DrumBolts
    preload: Value


def usual_fillet_usage(
    calc: Calc, *, M: float, T: float, V: float, count: int, d: float, N: float
) -> float:
    """Return the share of their fatigue strength that ring welds use in N turns, unrecorded."""
    gamma_Mf = calc.factors["steel.fatigue_factor"]
    allowed = allowed_stress_range(sigma_C=FILLET_ACROSS * 1e6, N=N, gamma_Mf=gamma_Mf) / REVERSED
    return weld.ring_weld_stress(M=M, T=T, V=V, n=count, d=d, a=USUAL_THROAT) / allowed


def size_welded_boss(
    calc: Calc,
    id: str,
    drum_loads: DrumLoads,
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
        usage = usual_fillet_usage(calc, M=M, T=T, V=V, count=count, d=d, N=drum_loads.revolutions)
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
    drum_loads: DrumLoads,
    loads: weld.RingLoads,
    shaft: KeyedShaft,
    *,
    welds: int,
) -> Value:
    """Select the outside diameter of the hub on a shaft."""
    (d_mm, key_mm), key = shaft, catalog.key(shaft.diameter_mm)

    def check_keyway(calc: Calc, D: Value) -> None:
        d, l = mm("hub_boss.bore", d_mm), mm("hub_boss.key_length", key_mm)
        t_2 = mm("hub_boss.keyway_depth", key.t2_hub_mm).called("t_2")
        wall = greatest((D.called("D") - SPIGOT - d) / 2 - t_2, NO_WALL)
        w = calc.let("hub_boss.keyway_wall", wall, "w", "Wall of the hub over its keyway")
        sigma = calc.let(
            "hub_boss.stress", drum.keyway_wall_stress, T=drum_loads.torque, d=d, w=w, l=l
        )
        check_yield(calc, "hub_boss.keyway", sigma, turned_strengths(catalog, STRUCTURAL, D.shown))

    least_mm = round_up(1.6 * d_mm, 5)
    return size_welded_boss(
        calc, "hub_boss", drum_loads, least_mm, loads, count=welds, also=check_keyway
    )


def size_end_plates(
    calc: Calc,
    case: RopeCase,
    drum_loads: DrumLoads,
    boss: Trunnion,
    pack: Pack,
    size_welds: Callable[[Calc, float], object],
    hub: Trunnion | None = None,
) -> EndPlates:
    """End plates grow until their welds hold. The disc of a `hub` is cut from the same plate."""
    factor, d = calc.factors, boss.diameter
    k = factor["end_plate.axial_share"]
    axial = calc.let(
        "end_plate.axial_force", k * case.peak, "F_a", "Design force along the drum's axis"
    )

    def verify(calc: Calc, t: Value) -> None:
        steel, S = faced_strengths(case.catalog, t.shown), factor["end_plate.safety"]
        t_min = calc.let(
            "end_plate.thickness_min",
            drum.least_end_plate,
            F=axial,
            d=d,
            D=drum_loads.D,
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
        check_fatigue(
            calc, "end_plate", sigma, FatigueLoad(REVERSED, drum_loads.revolutions), WELDED_MEMBER
        )
        if pack.check_plate:
            pack.check_plate(calc, t)
        weld.look_ahead(calc, lambda calc: size_welds(calc, t.shown))

    t = calc.select_size("end_plate.thickness", case.catalog.plate_thicknesses(8), "mm", verify)
    return EndPlates(t.shown, axial)


def _with_disc(calc: Calc, name: str, sigma: Value, M: Value, d: Value, t: Value) -> Value:
    disc = calc.let(f"hub_disc.{name}", plate.trunnion_stress, M=M, d=d, t=t)
    worse = greatest(sigma.called("σ_p"), disc.called("σ_h"))
    title = f"Greater {part_name(name)} of the end plate and the hub's disc"
    return calc.let(f"end_plate.worst_{name}", worse, "σ", title)


def size_boss_weld(
    calc: Calc,
    catalog: Catalog,
    id: str,
    drum_loads: DrumLoads,
    d: Value,
    plate_mm: float,
    *,
    count: int,
    design: weld.RingLoads,
    service: weld.RingLoads,
) -> Seam:
    """Size the weld round a journal or hub that passes through its plate, on one side or both."""
    return weld.size_ring_weld(
        calc,
        catalog,
        id,
        d=d,
        count=count,
        design=design,
        service=service,
        fatigue_load=FatigueLoad(REVERSED, drum_loads.revolutions),
        walls=(edge(plate_mm, fillets=count), face(d.shown / 2)),
    )


def size_drum_bolts(
    calc: Calc, case: HoistCase, drum_loads: DrumLoads, M: Value, clear_mm: float
) -> TightenedBolts:
    """The flange bolts must not slip under the design torque, nor tire as `M` turns.

    Their washers lie outside `clear_mm`.
    """
    f_yb, preloads = bolt.yield_strength(case.grade), dict[DrumBolts, Value]()
    sigma = calc.let(
        "bolt.stress_allowed",
        f_yb / calc.factors["bolt.safety"],
        "σ_al",
        "Preload stress allowed in the flange bolts",
        source=sources.HANDBOOK,
    )
    F = calc.let(
        "drum_bolt.rope_force",
        2 * drum_loads.torque / drum_loads.D.called("D"),
        "F",
        "Rope force that would give the drum's design torque",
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
        F_V = preloads[bolts] = calc.let("drum_bolt.preload", bolt.preload, sigma=sigma, A=A)
        D_b = calc.take("drum_bolt.circle", bolts.circle_mm, "mm").called("D_b")
        n_min = calc.let(
            "drum_bolt.count_min",
            bolt.least_friction_bolts,
            F=F,
            D=drum_loads.D,
            mu=calc.factors["drum_bolt.friction"],
            F_V=F_V,
            D_b=D_b,
        )
        calc.check(
            "drum_bolt.slip", demand=n_min, capacity=number(bolts.number), source=sources.HANDBOOK
        )
        n = given("drum_bolt.count", bolts.number)
        pull = calc.let(
            "drum_bolt.pull", 4 * M / (n * D_b), "F_t", "Pull on the worst flange bolt in service"
        )
        turning = FatigueLoad(REVERSED, drum_loads.revolutions)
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
    bolts = calc.also("/**/flange-screw-*").select(
        "drum_bolt",
        rows,
        verify,
        sizes=lambda bolts: {
            "drum_bolt.thread": bolts.size.designation,
            "drum_bolt.count": given("drum_bolt.count", bolts.number),
        },
        label=lambda bolts: f"{bolts.number} × {bolts.size.designation}",
    )
    return TightenedBolts(bolts, preloads[bolts])
