"""The bolts of a frame: at its corners, its guide shoes and its safety gear."""

from __future__ import annotations

from hoistwright.calc import Calc, Value
from hoistwright.catalog.rows import Channel, Fastener
from hoistwright.checks import channel, sources, statics
from hoistwright.checks.axle import seat_pressure
from hoistwright.checks.beam import NO_FORCE
from hoistwright.checks.bolt import check_bolt
from hoistwright.checks.bolt_fatigue import check_bolt_fatigue, check_cycled_bolt
from hoistwright.checks.statics import check_room, mm
from hoistwright.checks.steel import STRUCTURAL, FatigueLoad, strengths
from hoistwright.machines.traction_lift.parts import GEAR_ROWS_MM, corner_bolts_mm
from hoistwright.machines.traction_lift.sizing.case import FOUR, ONE, TWO, Case, weight_of
from hoistwright.machines.traction_lift.sizing.frame_loads import Corner, LoadedFrame

SHOE_HEEL = mm("shoe.half_width", 16)


def size_corner_bolts(
    calc: Calc, case: Case, frame: LoadedFrame, top: Channel, bottom: Channel
) -> Fastener:
    """The lower corners also take the tilt. The safety gear's bolts are of the same size."""
    id, loads = f"{frame.id}_bolt", frame.loads
    shallow = min(top, bottom, key=lambda section: section.h_mm)
    if frame.has_safety_gear:
        F, M = calc.value("safety_gear.design_force"), calc.value("safety_gear.moment")
        calc.let("safety_gear_bolt.shear", statics.shared_force, F=F, n=FOUR)
        rows = calc.take("safety_gear_bolt.rows", GEAR_ROWS_MM, "mm")
        calc.let("safety_gear_bolt.row_tension", statics.couple_force, M=M, a=rows)

    def verify(calc: Calc, size: Fastener) -> None:
        x_mm, z_mm = corner_bolts_mm(size, bottom)
        rows_mm = 2 * corner_bolts_mm(size, shallow)[1]
        check_room(calc, f"{id}.spacing", needed_mm=2.2 * size.hole_medium_mm, available_mm=rows_mm)
        x, z = calc.take(f"{id}.x", x_mm, "mm"), calc.take(f"{id}.z", z_mm, "mm")
        lower, upper = (
            mm(f"{id}.{name}_lever", beam.h_mm / 2 + corner_bolts_mm(size, beam)[1])
            for name, beam in (("lower", bottom), ("upper", top))
        )

        def forces(suffix: str, corner: Corner) -> tuple[Value, Value]:
            """Prying may double what each of a row's two bolts takes."""
            M, a = max((corner.racking, lower), (corner.upper, upper), key=lambda it: it[0] / it[1])
            return (
                calc.let(f"{id}.row_tension{suffix}", statics.couple_force, M=M, a=a),
                calc.let(
                    f"{id}.shear{suffix}",
                    channel.corner_bolt_shear,
                    V=corner.force,
                    M=corner.tilt,
                    x=x,
                    z=z,
                ),
            )

        tension, shear = forces("", loads.corner)
        check_bolt(calc, id, size, case.grade, tension=tension, shear=shear)
        tension, shear = forces("_range", loads.ranges)
        cycles = loads.repeats.cycles
        check_bolt_fatigue(calc, id, size, case.grade, tension=tension, shear=shear, cycles=cycles)
        if frame.has_safety_gear:
            tension, shear = (calc.value(f"safety_gear_bolt.{F}") for F in ("row_tension", "shear"))
            upright = calc.about(f"{frame.role}-upright")
            check_bolt(upright, "safety_gear_bolt", size, case.grade, tension=tension, shear=shear)

    return calc.select_named(f"{id}.thread", case.threads(calc, id, 12), verify)


def check_holes(calc: Calc, case: Case, id: str, joint: str, bolt: Fastener, t: Value) -> None:
    """A plate that the bolts of a `joint` press on and pull at."""
    steel, d = (
        strengths(case.catalog, STRUCTURAL, t.shown),
        mm(f"{bolt.designation}.diameter", bolt.d_mm),
    )
    p = calc.let(f"{id}.pressure", seat_pressure, F=calc.value(f"{joint}.shear"), n=ONE, d=d, t=t)
    calc.check(f"{id}.holes", demand=p, capacity=steel.f_u, source=sources.JOINTS)
    N_Rd = calc.let(f"{id}.pull_allowed", channel.plate_pull_resistance, f_y=steel.f_y, t=t)
    pull = calc.value(f"{joint}.row_tension")
    calc.check(f"{id}.pull", demand=pull, capacity=N_Rd, source=sources.OWN)


def size_shoe_bolts(calc: Calc, case: Case, frame: LoadedFrame) -> Fastener:
    """The counterweight's also hold its keepers, which could bear the weights upside down."""
    id, gamma = f"{frame.id}_shoe_bolt", calc.factors["gamma.load"]
    F = calc.value(f"{frame.id}_shoe.force_x")
    design = calc.let(f"{id}.force", statics.scaled_force, k=gamma, F=F)
    shear = calc.let(f"{id}.shear", statics.shared_force, F=design, n=TWO)
    tension = calc.let(
        f"{id}.tension", statics.levered_force, F=shear, a=frame.at.shoe_reach, b=SHOE_HEEL
    )
    swing = calc.value(f"{frame.id}_shoe.range_x")
    r = calc.let(f"{id}.range_share", statics.force_ratio, F_1=swing, F_2=design)
    repeats = FatigueLoad(r, frame.loads.repeats.cycles)

    def verify(calc: Calc, size: Fastener) -> None:
        check_cycled_bolt(calc, id, size, case.grade, tension=tension, shear=shear, repeats=repeats)
        if frame.role == "counterweight":
            G = weight_of(calc, "stack.weight", calc.take("stack.mass", case.masses.stack_kg, "kg"))
            F = calc.let("keeper.force", statics.scaled_force, k=gamma, F=G)
            each = calc.let("keeper_bolt.shear", statics.shared_force, F=F, n=FOUR)
            keepers = calc.about("keeper", "/counterweight/keeper-*-screw-*")
            check_bolt(keepers, "keeper_bolt", size, case.grade, tension=NO_FORCE, shear=each)

    return calc.select_named(f"{id}.thread", case.threads(calc, id, 10), verify)
