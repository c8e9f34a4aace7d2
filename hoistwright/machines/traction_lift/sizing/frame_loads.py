"""The design loads on a frame that hangs from the ropes, and their ranges in a lift.

A moment out of the frame's plane tilts it, and one within that plane racks it.
"""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import GRAVITY, Calc, Term, Value, given, greatest, rule
from hoistwright.calc.units import Force, Moment, Ratio
from hoistwright.checks import sources
from hoistwright.checks.steel import FatigueLoad
from hoistwright.machines.traction_lift.dimensions import FrameDimensions
from hoistwright.machines.traction_lift.sizing.case import DESIGN, RANGE, STATIC, Case, Kind
from hoistwright.machines.traction_lift.sizing.falls import Sides
from hoistwright.machines.traction_lift.sizing.held import HeldFrame
from hoistwright.machines.traction_lift.sizing.off_centre import CarOffCentre, Moments
from hoistwright.machines.traction_lift.sizing.rail_fixings import ShoeLoads
from hoistwright.machines.traction_lift.sizing.use import Use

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


class DesignFactors(NamedTuple):
    """Each is the partial factor times the impact factor of one load case."""

    rope: Value
    safety_gear: Value
    buffer: Value


class Corner(NamedTuple):
    """The loads on a lower corner of a frame, and the `upper` one's racking moment.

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


class SafetyGearLoads(NamedTuple):
    """The design force in the worse jaw of the safety gear, and its moment on the upright."""

    force: Value
    moment: Value


class FrameLoads(NamedTuple):
    """`swing` and `ranges` are what `landing` and `corner`, both design values, range over."""

    weight: Value
    hanging: Value
    landing: Resting
    corner: Corner
    swing: Resting
    ranges: Corner
    fatigue: FatigueLoad


class Identity(NamedTuple):
    """What a frame is called in ids, in titles, in its items' roles, and in the item tree."""

    id: str
    name: str
    role: str
    path: str


SLING = Identity("sling", "sling", "sling", "/car/sling")
WEIGHT_FRAME = Identity("weight_frame", "counterweight", "counterweight", "/counterweight/frame")


class LoadedFrame(NamedTuple):
    """`seat` is from the rail to where the lower beam's load rests."""

    identity: Identity
    layout: FrameDimensions[Value]
    loads: FrameLoads
    shoe: ShoeLoads
    seat: Value
    safety_gear: SafetyGearLoads | None


def design_factors(calc: Calc, rope: Value) -> DesignFactors:
    def of(id: str, symbol: str, when: str) -> Value:
        gamma, k = calc.factors["gamma.load"], calc.factors[f"{id}.impact"].called("k")
        return calc.let(
            f"{id}.design_factor", gamma * k, symbol, f"Design factor {when}, with its impact"
        )

    factors = DesignFactors(
        rope, of("safety_gear", "γ_s", "on the safety gear"), of("buffer", "γ_b", "on a buffer")
    )
    of("running", "γ_n", "in normal running")
    return factors


def loaded_sling(
    calc: Calc,
    case: Case,
    use: Use,
    factors: DesignFactors,
    G: Value,
    car: CarOffCentre,
    held: HeldFrame,
    shoe: ShoeLoads,
) -> LoadedFrame:
    """It hangs, is held against the ropes, lands on its buffer, or is caught by its safety gear.

    `G` includes the ropes' weight, which covers that of any chains.
    """
    layout, G_0 = case.sling, car.empty_weight
    k_rope = _rope_factor(calc, SLING, factors, G, held)
    k_corner = calc.let(
        "sling.corner_factor",
        greatest(k_rope, factors.safety_gear),
        "γ_c",
        "Design factor on the sling's corners",
    )
    landing = _landing(calc, SLING, greatest(k_corner, factors.buffer), G, car.full, car.empty)
    side = _worse_side(calc, SLING, layout, G, car.full.y)
    corner = _design_corner(calc, SLING, layout, k_corner * side, landing.moments)
    gear = _safety_gear(calc, layout, factors, held, G=G, G_0=G_0, side=side)
    M = _caught_corner(calc, factors, gear, car.full, corner)
    swing = _swing(calc, SLING, G, G_0, car.full, car.empty, car.loading)
    loads = _frame_loads(
        calc, SLING, layout, G, k_rope, landing, corner._replace(racking=M), swing, use
    )
    L, s = layout.gauge.called("L"), case.layout.bearer_spacing.called("s")
    seat = calc.let(
        "sling_bottom.seat", (L - s) / 2, "a", "Distance of a floor bearer from its rail"
    )
    return LoadedFrame(SLING, layout, loads, shoe, seat, gear)


def _safety_gear(
    calc: Calc,
    layout: FrameDimensions[Value],
    factors: DesignFactors,
    held: HeldFrame,
    *,
    G: Value,
    G_0: Value,
    side: Value,
) -> SafetyGearLoads:
    """A car that is held there as it rises pulls on the jaws with all but its own weight."""
    F_up = calc.let(
        "sling.held_pull", held.design - G_0, "F_up", "Design pull of a held car on its safety gear"
    )
    k_up = calc.let(
        "sling.held_pull_factor",
        F_up / G,
        "γ_up",
        "Pull of a held car on its safety gear, over its full weight",
    )
    F = calc.let(
        "safety_gear.design_force",
        greatest(factors.safety_gear, k_up) * side,
        "F_s",
        "Design force in the worse jaw of the safety gear",
    )
    M_s = calc.let(
        "safety_gear.moment",
        F * layout.shoe_reach.called("a"),
        "M_s",
        "Design moment of a safety gear's jaw on its upright",
    )
    return SafetyGearLoads(F, M_s)


def _caught_corner(
    calc: Calc, factors: DesignFactors, gear: SafetyGearLoads, full: Moments, corner: Corner
) -> Value:
    """The jaws lie beside the uprights. They slide alike, so the load racks the frame as well."""
    M_y = calc.let(
        "sling.caught_racking_whole",
        factors.safety_gear * full.y,
        "M_yd",
        "Design racking moment on the caught sling",
    )
    M_r = calc.let(
        "sling.caught_racking_moment",
        M_y / 4,
        "M_rs",
        "Racking moment at each corner of the caught sling",
    )
    M_c = calc.let(
        "sling.caught_moment",
        gear.moment + M_r,
        "M_c",
        "Whole moment at a lower corner of the caught sling",
    )
    return calc.let(
        "sling.corner_moment",
        greatest(corner.racking, M_c),
        "M_l",
        "Design in-plane moment at a lower corner of the sling",
    )


def loaded_weight_frame(
    calc: Calc,
    case: Case,
    use: Use,
    factors: DesignFactors,
    sides: Sides,
    moments: Moments,
    held: HeldFrame,
    shoe: ShoeLoads,
) -> LoadedFrame:
    """It hangs, is held against the ropes, or lands on its buffer."""
    frame, layout = WEIGHT_FRAME, case.weight_frame
    G = calc.let(
        "counterweight.hanging_weight",
        sides.weight_low * GRAVITY,
        "G_h",
        "Weight of the counterweight with its ropes",
    )
    k_rope = _rope_factor(calc, frame, factors, G, held)
    landing = _landing(calc, frame, greatest(k_rope, factors.buffer), G, moments, moments)
    side = _worse_side(calc, frame, layout, G, moments.y)
    corner = _design_corner(calc, frame, layout, k_rope * side, landing.moments)
    swing = _swing(calc, frame, G, case.counterweight_weight, moments, moments)
    loads = _frame_loads(calc, frame, layout, G, k_rope, landing, corner, swing, use)
    seat = calc.let(
        "weight_frame_bottom.seat",
        layout.gauge.called("L") / 4,
        "a",
        "Distance of each half of the weights from its rail",
    )
    return LoadedFrame(frame, layout, loads, shoe, seat, None)


def _rope_factor(
    calc: Calc, frame: Identity, factors: DesignFactors, G: Value, held: HeldFrame
) -> Value:
    id, name = frame.id, frame.name
    k_held = calc.let(
        f"{id}.held_factor",
        held.design / G,
        "γ_h",
        f"Design pull on the held {name}, over the weight that hangs",
    )
    return calc.let(
        f"{id}.rope_factor",
        greatest(factors.rope, k_held),
        "γ_t",
        f"Design factor on the {name} as it hangs or is held",
    )


def _landing(
    calc: Calc, frame: Identity, factor: Term, G: Value, full: Moments, empty: Moments
) -> Resting:
    """The lower beam takes the greatest factor of any load case."""
    id, beam = frame.id, f"the {frame.name}'s lower beam"
    k = calc.let(f"{id}.landing_factor", factor, "γ_l", f"Design factor on {beam}")
    return Resting(
        calc.let(f"{id}.landing_force", k * G, "F_l", f"Design force on {beam}"),
        Moments(
            calc.let(f"{id}.tilt_whole", k * full.x, "M_xd", f"Design tilting moment on {beam}"),
            calc.let(f"{id}.racking_whole", k * full.y, "M_yd", f"Design racking moment on {beam}"),
        ),
        calc.let(
            f"{id}.own_tilt", k * empty.x, "M_0d", f"Design tilting moment of own weight on {beam}"
        ),
    )


def _swing(
    calc: Calc,
    frame: Identity,
    G: Value,
    G_0: Value,
    full: Moments,
    empty: Moments,
    sill: Value | None = None,
) -> Resting:
    """The load comes and goes, and the frame's own weight swings with each start and stop.

    A car also tilts with the moment `sill` as it is loaded.
    """
    id, k = f"{frame.id}.range", calc.factors["running.impact"]

    def ranging(name: str, M: Value, M_0: Value) -> Value:
        return calc.let(f"{id}.{name}", trip_moment_range, k=k, M=M, M_0=M_0)

    tilt = ranging("running_tilt" if sill else "tilt_whole", full.x, empty.x)
    if sill:
        loading = calc.let(f"{id}.loading_tilt", loading_moment_range, k=k, M=sill, M_0=empty.x)
        worse = greatest(tilt.called("ΔM_run"), loading.called("ΔM_load"))
        tilt = calc.let(f"{id}.tilt_whole", worse, "ΔM_x", "Range of the car's tilting moment")
    return Resting(
        calc.let(f"{id}.force", trip_force_range, k=k, G=G, G_0=G_0),
        Moments(tilt, ranging("racking_whole", full.y, empty.y)),
        ranging("own_tilt", empty.x, empty.x),
    )


def _frame_loads(
    calc: Calc,
    frame: Identity,
    layout: FrameDimensions[Value],
    G: Value,
    k_rope: Value,
    landing: Resting,
    corner: Corner,
    swing: Resting,
    use: Use,
) -> FrameLoads:
    id, beam = frame.id, f"the {frame.name}'s upper beam"
    F = calc.let(f"{id}.hanging_force", k_rope * G, "F_t", f"Design pull of the ropes on {beam}")
    side = _worse_side(calc, frame, layout, swing.force, swing.moments.y, RANGE)
    ranges = _corner(calc, frame, layout, side, swing.moments, RANGE)
    r = calc.let(
        f"{id}.range_share",
        swing.force / F,
        "r",
        f"Range of the pull on {beam}, over its design value",
    )
    return FrameLoads(G, F, landing, corner, swing, ranges, FatigueLoad(r, use.lifts))


def _worse_side(
    calc: Calc,
    frame: Identity,
    layout: FrameDimensions[Value],
    G: Value,
    M_y: Value,
    kind: Kind = STATIC,
) -> Value:
    id, name, L, (_, words, delta) = frame.id + kind.id, frame.name, layout.gauge.called("L"), kind
    half = calc.let(
        f"{id}.side_weight",
        G / 2,
        f"{delta}F_0",
        f"{words} load on each side of the {name}, if centred",
    )
    more = calc.let(
        f"{id}.shifted_weight",
        M_y / L,
        f"{delta}F_e",
        f"{words} load that its offset shifts to one side of the {name}",
    )
    return calc.let(
        f"{id}.worse_side_weight",
        half + more,
        f"{delta}F_w",
        f"{words} load on the worse side of the {name}",
    )


def _design_corner(
    calc: Calc, frame: Identity, layout: FrameDimensions[Value], force: Term, whole: Moments
) -> Corner:
    F = calc.let(
        f"{frame.id}.corner_force",
        force,
        "F_c",
        f"Design force on the worse corner of the {frame.name}",
    )
    return _corner(calc, frame, layout, F, whole, DESIGN)


def _corner(
    calc: Calc,
    frame: Identity,
    layout: FrameDimensions[Value],
    F: Value,
    whole: Moments,
    kind: Kind,
) -> Corner:
    """The two lower corners share the tilting moment, and all four the racking moment."""
    id, name, s, (_, words, delta) = (
        frame.id + kind.id,
        frame.name,
        layout.beam_gap.called("s"),
        kind,
    )
    tilt = calc.let(
        f"{id}.tilt_moment",
        whole.x / 2,
        f"{delta}M_t",
        f"{words} tilting moment at a lower corner of the {name}",
    )
    couple = calc.let(
        f"{id}.tilt_couple",
        tilt / s,
        f"{delta}F_p",
        f"{words} tilting force at each end of a lower channel of the {name}",
    )
    racking = calc.let(
        f"{id}.racking_moment",
        whole.y / 4,
        f"{delta}M_r",
        f"{words} racking moment at each corner of the {name}",
    )
    return Corner(F, tilt, couple, racking, racking)
