"""The design loads on a frame that hangs from the ropes, and their ranges in a lift."""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import Calc, Value, given, rule
from hoistwright.calc.units import Force, Moment, Ratio
from hoistwright.checks import sources, statics
from hoistwright.checks.statics import number
from hoistwright.checks.steel import FatigueLoad
from hoistwright.machines.traction_lift.levers import FrameLevers
from hoistwright.machines.traction_lift.sizing.case import FOUR, TWO
from hoistwright.machines.traction_lift.sizing.off_centre import Moments, OffCentre

STIFFNESS = given("frame.span_over_deflection", 1000)


@rule("ΔF", source=sources.OWN)
def trip_force_range(*, k: Ratio, G: Force, G_0: Force) -> Force:
    """Range of a weight in one lift, from starting full to stopping empty"""
    return k * G - (2 - k) * G_0


@rule("ΔM", source=sources.OWN)
def trip_moment_range(*, k: Ratio, M: Moment, M_0: Moment) -> Moment:
    """Range of a weight's moment in one lift, from starting full to stopping empty"""
    return k * M - (2 - k) * M_0


@rule("ΔM", source=sources.STATICS)
def loading_moment_range(*, k: Ratio, M: Moment, M_0: Moment) -> Moment:
    """Range of a car's tilting moment, from a load on its sill to stopping empty"""
    return M - (2 - k) * M_0


class Corner(NamedTuple):
    """The loads on a lower corner of a frame, and the `upper` one's racking.

    `couple` is `tilt` as a force on each of the lower channels: down on one, and up on the other.
    """

    force: Value
    tilt: Value
    couple: Value
    racking: Value
    upper: Value


class Resting(NamedTuple):
    """What rests on the lower beam. `own_x` is the share of the moment x that is not the load's."""

    force: Value
    moments: Moments
    own_x: Value


class FrameLoads(NamedTuple):
    """`swing` and `ranges` are what `landing` and `corner`, both design values, range over."""

    weight: Value
    hanging: Value
    landing: Resting
    corner: Corner
    swing: Resting
    ranges: Corner
    repeats: FatigueLoad


class LoadedFrame(NamedTuple):
    """`seat_mm` is from the lower beam's end to where its load rests."""

    id: str
    role: str
    path: str
    at: FrameLevers[Value]
    loads: FrameLoads
    seat_mm: float
    has_safety_gear: bool


def frame_loads(
    calc: Calc,
    id: str,
    G: Value,
    G_0: Value,
    off: OffCentre,
    at: FrameLevers[Value],
    *,
    held: Value,
    caught: bool,
) -> FrameLoads:
    """On the ropes, `held` against them, on the buffer and, if `caught`, on the safety gear."""
    value = calc.value
    k_held = calc.let(f"{id}.held_factor", statics.force_ratio, F_1=held, F_2=G)
    k_rope = max(value("rope.design_factor"), k_held)
    k_gear = value("safety_gear.design_factor")
    k_corner = max(k_rope, k_gear) if caught else k_rope
    k_most = max(k_corner, value("buffer.design_factor"))

    def scaled(name: str, k: Value, M: Value) -> Value:
        return calc.let(f"{id}.{name}", statics.scaled_moment, k=k, M=M)

    hanging = calc.let(f"{id}.hanging_force", statics.scaled_force, k=k_rope, F=G)
    landing = Resting(
        calc.let(f"{id}.landing_force", statics.scaled_force, k=k_most, F=G),
        Moments(
            scaled("tilt_whole", k_most, off.full.x), scaled("racking_whole", k_most, off.full.y)
        ),
        scaled("own_tilt", k_most, off.empty.x),
    )
    side = _worse_side(calc, f"{id}.", G, off.full.y, at)
    bolted = calc.let(f"{id}.corner_force", statics.scaled_force, k=k_corner, F=side)
    corner = _corner(calc, f"{id}.", bolted, landing.moments, at)
    if caught:
        # The jaws lie beside the uprights. They slide alike, so the load racks the frame as well.
        # A car that is held there as it rises pulls on them with all but its own weight.
        pull = calc.let(f"{id}.held_pull", statics.combined_force, F=held, k=number(-1), G=G_0)
        k_up = calc.let(f"{id}.held_pull_factor", statics.force_ratio, F_1=pull, F_2=G)
        F = calc.let("safety_gear.design_force", statics.scaled_force, k=max(k_gear, k_up), F=side)
        M = calc.let("safety_gear.moment", statics.moment, F=F, a=at.shoe_reach)
        whole = scaled("caught_racking_whole", k_gear, off.full.y)
        racking = calc.let(f"{id}.caught_racking_moment", statics.shared_moment, M=whole, n=FOUR)
        M = calc.let(f"{id}.caught_moment", statics.added_moment, M_1=M, M_2=racking)
        M = calc.let(f"{id}.corner_moment", statics.greater_moment, M_1=corner.racking, M_2=M)
        corner = corner._replace(racking=M)

    swing = _swing(calc, id, G, G_0, off, calc.value("sill.moment") if caught else None)
    side = _worse_side(calc, f"{id}.range.", swing.force, swing.moments.y, at)
    ranges = _corner(calc, f"{id}.range.", side, swing.moments, at)
    r = calc.let(f"{id}.range_share", statics.force_ratio, F_1=swing.force, F_2=hanging)
    repeats = FatigueLoad(r, value("group.cycles"))
    return FrameLoads(G, hanging, landing, corner, swing, ranges, repeats)


def _swing(
    calc: Calc, id: str, G: Value, G_0: Value, off: OffCentre, sill: Value | None
) -> Resting:
    """The load comes and goes, and the frame's own weight swings with each start and stop.

    A car also tilts with the moment `sill` as it is loaded.
    """
    k = calc.factors["running.impact"]

    def ranging(name: str, M: Value, M_0: Value) -> Value:
        return calc.let(f"{id}.range.{name}", trip_moment_range, k=k, M=M, M_0=M_0)

    tilt = ranging("running_tilt" if sill else "tilt_whole", off.full.x, off.empty.x)
    if sill:
        loading = calc.let(
            f"{id}.range.loading_tilt", loading_moment_range, k=k, M=sill, M_0=off.empty.x
        )
        tilt = calc.let(f"{id}.range.tilt_whole", statics.greater_moment, M_1=tilt, M_2=loading)
    return Resting(
        calc.let(f"{id}.range.force", trip_force_range, k=k, G=G, G_0=G_0),
        Moments(
            tilt,
            ranging("racking_whole", off.full.y, off.empty.y),
        ),
        ranging("own_tilt", off.empty.x, off.empty.x),
    )


def _worse_side(calc: Calc, prefix: str, G: Value, M_y: Value, at: FrameLevers[Value]) -> Value:
    half = calc.let(f"{prefix}side_weight", statics.shared_force, F=G, n=TWO)
    more = calc.let(f"{prefix}shifted_weight", statics.couple_force, M=M_y, a=at.gauge)
    return calc.let(f"{prefix}worse_side_weight", statics.summed_force, F_1=half, F_2=more)


def _corner(calc: Calc, prefix: str, F: Value, whole: Moments, at: FrameLevers[Value]) -> Corner:
    """The two lower corners share the tilt, and all four the racking."""
    tilt = calc.let(f"{prefix}tilt_moment", statics.shared_moment, M=whole.x, n=TWO)
    couple = calc.let(f"{prefix}tilt_couple", statics.couple_force, M=tilt, a=at.beam_gap)
    racking = calc.let(f"{prefix}racking_moment", statics.shared_moment, M=whole.y, n=FOUR)
    return Corner(F, tilt, couple, racking, racking)
