"""The loads on the platform, and the rope, whose stiffness decides the worst of them."""

from __future__ import annotations

from dataclasses import dataclass
from math import sqrt

from hoistwright.calc import GRAVITY, Calc, Value, rule
from hoistwright.calc.units import Length, Ratio, Slope
from hoistwright.catalog import Catalog
from hoistwright.catalog.series import round_up
from hoistwright.checks import loads, reeving, sources, statics, wheel
from hoistwright.checks.bolt import SCREW_CLASS
from hoistwright.checks.drive import SPEED_TOLERANCE
from hoistwright.checks.emergency_stop import STOP_DOUBT, worse_stop
from hoistwright.checks.rope import WireRope, size_rope, stiffness_of
from hoistwright.checks.statics import mm
from hoistwright.checks.steel import MACHINED, FatigueLoad
from hoistwright.inputs.schema import Design
from hoistwright.machines.lifting_platform.levers import Levers
from hoistwright.machines.lifting_platform.parts import (
    DRUMS,
    FALLS,
    HALF_MAST_SHARE,
    OVERTRAVEL_MM,
    ROCKER_SETTING_MM,
)
from hoistwright.machines.shared.hoist_case import HoistCase, recorded
from hoistwright.machines.shared.use import hoist_use

# Drum 1, head sheave 2, a mast sheave that bends the other way 4, the other mast sheave 2.
BENDS = 9


@dataclass(frozen=True, kw_only=True)
class Case(HoistCase):
    """What every part is sized for."""

    at: Levers[Value]
    row_spacing: Value
    rocker_travel: Value
    payload: Value  # the rated load's weight
    own_weight: Value  # of all that rises, less the load
    offset_x: Value
    offset_y: Value
    load_factor: Value  # design factor on the load

    def repeats(self, calc: Calc, id: str, static: Value, design: Value) -> FatigueLoad:
        """Each lift applies `static` with the hoisting factor, to a part designed for `design`."""
        psi = calc.factors["load.hoisting_factor"]
        share = calc.let(f"{id}.service_share", loads.service_share, psi=psi, F=static, F_d=design)
        return FatigueLoad(share, self.cycles)


@rule("s_min", source=sources.OWN)
def least_rocker_travel(*, i: Ratio, theta: Slope, y: Length, s_0: Length) -> Length:
    """Travel that lets the ropes share the load while the mast tilts, if set level within s_0"""
    return i * theta * y + s_0


@rule("s", source=sources.STATICS)
def rocker_swing(*, s: Length) -> Length:
    """Swing from one stop to the other, which is the worst when a rope breaks"""
    return 2 * s


@rule("e_max", source=sources.STATICS)
def half_diagonal(*, L: Length, B: Length) -> Length:
    """From the deck's centre to its corner"""
    return sqrt(L**2 + B**2) / 2


def load_case(
    calc: Calc,
    design: Design,
    catalog: Catalog,
    levers: Levers[float],
    platform_kg: float,
    stop_factor: float,
) -> Case:
    """The last three are what the pass before arrived at."""
    duty, factor = design.quantity, calc.factors
    at = Levers(**recorded(calc, levers))
    own_mass = calc.take("platform.mass", platform_kg, "kg")
    use = hoist_use(calc, design, catalog, own_mass)
    mass = calc.let("total.mass", statics.total_mass, m_1=duty("rated_load"), m_2=own_mass)
    payload = calc.let("load.weight", statics.weight, m=duty("rated_load"), g=GRAVITY)
    own_weight = calc.let("platform.weight", statics.weight, m=own_mass, g=GRAVITY)
    weight = calc.let("total.weight", statics.weight, m=mass, g=GRAVITY)

    e_x, e_y = _offsets(calc, design)
    s = _row_spacing(calc, at, payload * (max(e_x, e_y) + duty("deck_width") / 10))
    f = factor["wheel.rolling_resistance"]
    friction = calc.let(
        "guide.friction", wheel.guide_friction, f=f, G=payload, e_x=e_x, e_y=e_y, s=s
    )
    pull = calc.let("total.pull", statics.summed_force, F_1=weight, F_2=friction)

    falls, drums = calc.take("reeving.falls", FALLS), calc.take("reeving.driven_ends", DRUMS)
    ratio = calc.let("reeving.ratio", reeving.reeving_ratio, n=falls, n_d=drums)
    eta, best = reeving.rate_reeving(calc, ratio=ratio, sheaves_per_turn=2, fixed_sheaves=1)
    static = calc.let("rope.force", reeving.rope_force, G=pull, n=falls, eta=eta)
    psi, gamma_x = factor["load.hoisting_factor"], factor["load.accident_factor"]
    service = calc.let("rope.service_force", statics.scaled_force, k=psi, F=static)
    calc.let("load.test_mass", loads.proof_load, k=factor["load.test_factor"], m=duty("rated_load"))
    travel, swing = _rocker_travel(calc, at, ratio)
    length = _free_rope(calc, design, at, s)
    v = calc.take("hoist.speed_max", duty("lift_speed").shown * (1 + SPEED_TOLERANCE), "m/min")

    braked = calc.take("load.braked_factor", stop_factor, unconfirmed=STOP_DOUBT)

    def check_worst_force(calc: Calc, rope: WireRope, F_min: Value) -> None:
        c = stiffness_of(calc, catalog, rope, length)
        jammed = calc.let(
            "load.jammed_factor",
            loads.sudden_stop_factor,
            v=v,
            g=GRAVITY,
            i=ratio,
            n=falls,
            c=c,
            m=mass,
        )
        k_i = calc.let(
            "load.intact_factor",
            loads.intact_factor,
            gamma=factor["load.partial_factor"],
            gamma_x=gamma_x,
            psi=psi,
            k_test=factor["load.test_factor"],
            phi_stop=calc.let("load.stop_factor", worse_stop, phi_1=jammed, phi_2=braked),
        )
        F_i = calc.let("rope.intact_force", statics.scaled_force, k=k_i, F=static)
        survivor = loads.survivor_force if c * swing <= static else loads.slack_survivor_force
        F_peak = calc.let("rope.survivor_force", survivor, F=static, c=c, s=swing)
        F_d = calc.let(
            "rope.design_force", loads.design_rope_force, F_i=F_i, gamma_x=gamma_x, F_peak=F_peak
        )
        held = calc.let(
            "rope.socket_force", statics.scaled_force, k=factor["rope.termination"], F=F_min
        )
        calc.check("rope.one_broken", demand=F_d, capacity=held, source=sources.OWN)

    rope = size_rope(
        calc.about("wire-rope"), catalog, force=static, group=use.group, also=check_worst_force
    )
    k_i, intact, peak = map(
        calc.value, ("load.intact_factor", "rope.intact_force", "rope.design_force")
    )
    return Case(
        design=design,
        catalog=catalog,
        group=use.group,
        grade=catalog.bolt_class(SCREW_CLASS),
        shaft_steel=MACHINED,
        at=at,
        drums=DRUMS,
        bends=BENDS,
        overtravel=mm("hoist.overtravel", OVERTRAVEL_MM),
        rope=rope,
        row_spacing=s,
        rocker_travel=travel,
        mass=mass,
        payload=payload,
        own_weight=own_weight,
        weight=weight,
        pull=pull,
        ratio=ratio,
        efficiency=eta,
        offset_x=e_x,
        offset_y=e_y,
        static=static,
        service=service,
        intact=intact,
        peak=peak,
        load_factor=calc.let(
            "load.design_factor", loads.design_load_factor, k_i=k_i, F_d=peak, F=static
        ),
        best_efficiency=best,
        accident_factor=gamma_x,
        bearing_life=use.bearing_life,
        full_load_life=use.full_load_life,
        cycles=use.cycles,
    )


def _offsets(calc: Calc, design: Design) -> tuple[Value, Value]:
    e, L, B = map(design.quantity, ("load_eccentricity", "deck_length", "deck_width"))
    corner = calc.let("deck.half_diagonal", half_diagonal, L=L, B=B)
    calc.about("deck-plate", remedy="Lower load_eccentricity, or enlarge the deck.").check(
        "load.on_deck", demand=e, capacity=corner, source=sources.STATICS
    )
    k = calc.factors["deck.wheel_share"]
    return (
        calc.let("load.offset_x", wheel.worst_offset, e=e, L=L, k=k),
        calc.let("load.offset_y", wheel.worst_offset, e=e, L=B, k=k),
    )


def _row_spacing(calc: Calc, at: Levers[Value], moment_nm: float) -> Value:
    """Wider rows ease the wheels but deepen the pit, so a growing moment is met half by each."""
    usual_mm = int(min(max(400, round_up(4.6 * sqrt(moment_nm), 10)), 2500))
    return calc.about("leg").select_size(
        "wheel.row_spacing",
        range(usual_mm, 3001, 10),
        "mm",
        lambda calc, s: calc.check(
            "wheel.row_room", demand=at.row_room, capacity=s, source=sources.FIT
        ),
    )


def _rocker_travel(calc: Calc, at: Levers[Value], ratio: Value) -> tuple[Value, Value]:
    """Its travel each way, and the most that it can swing when a rope breaks."""
    theta = calc.factors["guide.tilt_allowed"]
    least = calc.let(
        "rocker.travel_min",
        least_rocker_travel,
        i=ratio,
        theta=theta,
        y=at.rope_offset,
        s_0=mm("rocker.setting", ROCKER_SETTING_MM),
    )
    travel = calc.about("rocker").select_size(
        "rocker.travel",
        range(4, 31),
        "mm",
        lambda calc, s: calc.check(
            "rocker.swing", demand=least, capacity=s, source=sources.STATICS
        ),
    )
    return travel, calc.let("rocker.swing", rocker_swing, s=travel)


def _free_rope(calc: Calc, design: Design, at: Levers[Value], row_spacing: Value) -> Value:
    """Rope off the drum with the deck up, where it is shortest and stiffest.

    A low estimate from the duty stands in for it, so that larger parts can't make the rope thinner.
    """
    lift, deck = design.quantity("lift_height").shown, design.quantity("deck_length").shown
    estimate_mm = lift + 2 * row_spacing.shown + 2 * HALF_MAST_SHARE * deck + 600
    return calc.take("rope.free_length", min(estimate_mm, at.free_rope.shown), "mm")
