"""The bolts of a frame: at its corners, its guide shoes and its safety gear."""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import GRAVITY, Calc, Value
from hoistwright.catalog.rows import Channel, Fastener
from hoistwright.checks import channel, sources
from hoistwright.checks.axle import seat_pressure
from hoistwright.checks.beam import NO_FORCE
from hoistwright.checks.bolt import check_bolt
from hoistwright.checks.bolt_fatigue import check_bolt_fatigue, check_cycled_bolt
from hoistwright.checks.statics import check_room, mm
from hoistwright.checks.steel import STRUCTURAL, FatigueLoad, strengths
from hoistwright.machines.traction_lift.parts import GEAR_ROWS_MM, corner_bolts_mm
from hoistwright.machines.traction_lift.sizing.case import DESIGN, ONE, RANGE, Case, Kind
from hoistwright.machines.traction_lift.sizing.frame_loads import (
    WEIGHT_FRAME,
    Corner,
    LoadedFrame,
    SafetyGearLoads,
)

SHOE_HEEL = mm("shoe.half_width", 16)


class BoltForces(NamedTuple):
    """The forces on one bolt. Prying may double its share, so it takes its whole row's tension."""

    tension: Value
    shear: Value


class CornerBolts(NamedTuple):
    """One size serves the corners and any safety gear. The forces are design values."""

    size: Fastener
    corner: BoltForces
    safety_gear: BoltForces | None


def size_corner_bolts(
    calc: Calc, case: Case, frame: LoadedFrame, top: Channel, bottom: Channel
) -> CornerBolts:
    """The lower corners also take the tilting moment."""
    id, loads, name = f"{frame.identity.id}_bolt", frame.loads, frame.identity.name
    shallow = min(top, bottom, key=lambda section: section.h_mm)
    on_gear = _safety_gear_forces(calc, frame.safety_gear) if frame.safety_gear else None
    verified: dict[Fastener, CornerBolts] = {}

    def verify(calc: Calc, size: Fastener) -> None:
        x_mm, z_mm = corner_bolts_mm(size, bottom)
        rows_mm = 2 * corner_bolts_mm(size, shallow).z
        check_room(calc, f"{id}.spacing", needed_mm=2.2 * size.hole_medium_mm, available_mm=rows_mm)
        x, z = calc.take(f"{id}.x", x_mm, "mm"), calc.take(f"{id}.z", z_mm, "mm")
        lower = mm(f"{id}.lower_lever", bottom.h_mm / 2 + z_mm)
        upper = mm(f"{id}.upper_lever", top.h_mm / 2 + corner_bolts_mm(size, top).z)

        def forces(suffix: str, corner: Corner, kind: Kind) -> BoltForces:
            M, a = max((corner.racking, lower), (corner.upper, upper), key=lambda it: it[0] / it[1])
            title = f"{kind.words} tension in a row of bolts at the {name}'s worse corner"
            return BoltForces(
                calc.let(f"{id}.row_tension{suffix}", M / a, f"{kind.delta}F_t", title),
                calc.let(
                    f"{id}.shear{suffix}",
                    channel.corner_bolt_shear,
                    V=corner.force,
                    M=corner.tilt,
                    x=x,
                    z=z,
                ),
            )

        F_t, F_v = design = forces("", loads.corner, DESIGN)
        check_bolt(calc, id, size, case.grade, tension=F_t, shear=F_v)
        (F_t, F_v), cycles = forces("_range", loads.ranges, RANGE), loads.fatigue.cycles
        check_bolt_fatigue(calc, id, size, case.grade, tension=F_t, shear=F_v, cycles=cycles)
        if on_gear:
            upright, (F_t, F_v) = calc.about(f"{frame.identity.role}-upright"), on_gear
            check_bolt(upright, "safety_gear_bolt", size, case.grade, tension=F_t, shear=F_v)
        verified[size] = CornerBolts(size, design, on_gear)

    return verified[calc.select_named(f"{id}.thread", case.threads(calc, id, 12), verify)]


def _safety_gear_forces(calc: Calc, loads: SafetyGearLoads) -> BoltForces:
    """Each jaw has four bolts in two rows."""
    id = "safety_gear_bolt"
    s = calc.take(f"{id}.rows", GEAR_ROWS_MM, "mm").called("s")
    return BoltForces(
        calc.let(
            f"{id}.row_tension",
            loads.moment / s,
            "F_t",
            "Design tension in a row of the safety gear's bolts",
        ),
        calc.let(
            f"{id}.shear", loads.force / 4, "F_v", "Design shear on a bolt of the safety gear"
        ),
    )


def check_holes(
    calc: Calc, case: Case, id: str, bolt: Fastener, forces: BoltForces, t: Value
) -> None:
    """The bolts bear on their holes in a plate that is `t` thick, and pull at it."""
    steel = strengths(case.catalog, STRUCTURAL, t.shown)
    d = mm(f"{bolt.designation}.diameter", bolt.d_mm)
    p = calc.let(f"{id}.pressure", seat_pressure, F=forces.shear, n=ONE, d=d, t=t)
    calc.check(f"{id}.holes", demand=p, capacity=steel.f_u, source=sources.JOINTS)
    N_Rd = calc.let(f"{id}.pull_allowed", channel.plate_pull_resistance, f_y=steel.f_y, t=t)
    calc.check(f"{id}.pull", demand=forces.tension, capacity=N_Rd, source=sources.OWN)


def size_shoe_bolts(calc: Calc, case: Case, frame: LoadedFrame) -> Fastener:
    """The counterweight's also hold its keepers, which could bear the weights upside down."""
    id, gamma = f"{frame.identity.id}_shoe_bolt", calc.factors["gamma.load"]
    shoe, a = f"a shoe of the {frame.identity.name}", frame.layout.shoe_reach.called("a")
    F_d = calc.let(f"{id}.force", gamma * frame.shoe.peak.x, "F_d", f"Design force across {shoe}")
    F_v = calc.let(f"{id}.shear", F_d / 2, "F_v", f"Design shear on each bolt of {shoe}")
    F_t = calc.let(
        f"{id}.tension", F_v * a / SHOE_HEEL, "F_t", f"Design tension in each bolt of {shoe}"
    )
    r = calc.let(
        f"{id}.range_share",
        frame.shoe.range.x / F_d,
        "r",
        f"Range of the force across {shoe}, over its design value",
    )
    fatigue = FatigueLoad(r, frame.loads.fatigue.cycles)

    def verify(calc: Calc, size: Fastener) -> None:
        check_cycled_bolt(calc, id, size, case.grade, tension=F_t, shear=F_v, fatigue_load=fatigue)
        if frame.identity == WEIGHT_FRAME:
            _check_keepers(calc.about("keeper", "/counterweight/keeper-*-screw-*"), case, size)

    return calc.select_named(f"{id}.thread", case.threads(calc, id, 10), verify)


def _check_keepers(calc: Calc, case: Case, size: Fastener) -> None:
    m = calc.take("stack.mass", case.masses.stack_kg, "kg")
    G = calc.let("stack.weight", m * GRAVITY, "G", "Weight of the counterweight's stack of plates")
    F_d = calc.let(
        "keeper.force", calc.factors["gamma.load"] * G, "F_d", "Design force on both keepers"
    )
    F_v = calc.let("keeper_bolt.shear", F_d / 4, "F_v", "Design shear on each bolt of a keeper")
    check_bolt(calc, "keeper_bolt", size, case.grade, tension=NO_FORCE, shear=F_v)
