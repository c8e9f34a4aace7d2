"""The loads on the platform, and the rope, whose stiffness decides the worst of them."""

from __future__ import annotations

from dataclasses import dataclass
from math import sqrt
from typing import NamedTuple

from hoistwright.calc import GRAVITY, Calc, Value, given, greatest, least, rule
from hoistwright.calc.units import Length
from hoistwright.catalog import Catalog
from hoistwright.catalog.rows import MechanismGroup
from hoistwright.catalog.series import round_up
from hoistwright.checks import loads, reeving, sources, wheel
from hoistwright.checks.bolt import SCREW_CLASS
from hoistwright.checks.drive import SPEED_TOLERANCE
from hoistwright.checks.emergency_stop import STOP_DOUBT
from hoistwright.checks.rope import WireRope, size_rope, stiffness_of
from hoistwright.checks.statics import mm
from hoistwright.checks.steel import MACHINED, FatigueLoad
from hoistwright.inputs.schema import Design
from hoistwright.machines.lifting_platform.dimensions import Dimensions, with_symbols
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

    layout: Dimensions[Value]
    row_spacing: Value
    rocker_travel: Value
    payload: Value  # the rated load's weight
    own_weight: Value  # of all that rises, less the load
    offset_x: Value
    offset_y: Value
    load_factor: Value  # design factor on the load

    def fatigue_load(self, calc: Calc, id: str, static: Value, design: Value) -> FatigueLoad:
        """Each lift applies `static` with the hoisting factor, to a part designed for `design`."""
        psi = calc.factors["load.hoisting_factor"]
        share = calc.let(f"{id}.service_share", loads.service_share, psi=psi, F=static, F_d=design)
        return FatigueLoad(share, self.cycles)


class _Weights(NamedTuple):
    mass: Value  # of the loaded platform
    payload: Value
    own_weight: Value
    weight: Value


class _Suspension(NamedTuple):
    """How the platform hangs in its ropes."""

    static: Value  # force in a rope
    mass: Value
    ratio: Value
    falls: Value
    rocker_travel: Value
    free_length: Value


class _RopeForces(NamedTuple):
    """A rope's design forces: while both are whole, and in any case."""

    intact_factor: Value
    intact: Value
    peak: Value


@rule("e_max", source=sources.STATICS)
def half_diagonal(*, L: Length, B: Length) -> Length:
    """Distance from the deck's centre to its corner"""
    return sqrt(L**2 + B**2) / 2


def load_case(
    calc: Calc,
    design: Design,
    catalog: Catalog,
    dimensions: Dimensions[float],
    platform_kg: float,
    stop_factor: float,
) -> Case:
    """The last three are what the pass before arrived at."""
    duty, factor = design.quantity, calc.factors
    layout = with_symbols(recorded(calc, dimensions))
    own_mass = calc.take("platform.mass", platform_kg, "kg").called("m_p")
    rated = duty("rated_load").called("m_Q")
    use = hoist_use(calc, design, catalog, own_mass)
    mass, payload, own_weight, weight = _weights(calc, rated, own_mass)
    e_x, e_y = _offsets(calc, design)
    s = _row_spacing(calc, layout, payload * (max(e_x, e_y) + duty("deck_width") / 10)).called("s")
    f = factor["wheel.rolling_resistance"]
    friction = calc.let(
        "guide.friction", wheel.guide_friction, f=f, G=payload, e_x=e_x, e_y=e_y, s=s
    )
    pull = calc.let(
        "total.pull",
        weight + friction,
        "F_L",
        "Force that lifts the loaded platform against its guides' friction",
    )

    falls, drums = calc.take("reeving.falls", FALLS), calc.take("reeving.driven_ends", DRUMS)
    ratio = calc.let(
        "reeving.ratio", falls / drums.called("n_d"), "i", "Reeving ratio: falls for each drum"
    )
    eta, best = reeving.rate_reeving(calc, ratio=ratio, sheaves_per_turn=2, fixed_sheaves=1)
    static = calc.let("rope.force", reeving.rope_force, G=pull, n=falls, eta=eta)
    psi = factor["load.hoisting_factor"].called("ψ")
    service = calc.let("rope.service_force", psi * static, "F_s", "Rope force in service")
    calc.let("load.test_mass", loads.proof_load, k=factor["load.test_factor"], m=rated)
    travel = _rocker_travel(calc, layout, ratio)
    hung = _Suspension(static, mass, ratio, falls, travel, _free_rope(calc, design, layout, s))
    rope, worst = _size_rope(calc, design, catalog, use.group, hung, stop_factor)
    return Case(
        design=design,
        catalog=catalog,
        group=use.group,
        grade=catalog.bolt_class(SCREW_CLASS),
        shaft_steel=MACHINED,
        layout=layout,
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
        intact=worst.intact,
        peak=worst.peak,
        load_factor=calc.let(
            "load.design_factor",
            loads.design_load_factor,
            k_i=worst.intact_factor,
            F_d=worst.peak,
            F=static,
        ).called("k_d"),
        best_efficiency=best,
        accident_factor=factor["load.accident_factor"],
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
        calc.let("load.offset_x", wheel.worst_offset, e=e, L=L, k=k).called("e_x"),
        calc.let("load.offset_y", wheel.worst_offset, e=e, L=B, k=k).called("e_y"),
    )


def _row_spacing(calc: Calc, layout: Dimensions[Value], moment_nm: float) -> Value:
    """Wider rows ease the wheels but deepen the pit, so a growing moment is met half by each."""
    usual_mm = int(min(max(400, round_up(4.6 * sqrt(moment_nm), 10)), 2500))
    return calc.about("leg").select_size(
        "wheel.row_spacing",
        range(usual_mm, 3001, 10),
        "mm",
        lambda calc, s: calc.check(
            "wheel.row_room", demand=layout.row_room, capacity=s, source=sources.FIT
        ),
    )


def _rocker_travel(calc: Calc, layout: Dimensions[Value], ratio: Value) -> Value:
    """Select how far the rocker may swing each way, at a rope."""
    theta = calc.factors["guide.tilt_allowed"].called("θ_al")
    setting = mm("rocker.setting", ROCKER_SETTING_MM).called("s_0")
    needed = calc.let(
        "rocker.travel_min",
        ratio * theta * layout.rope_offset + setting,
        "s_min",
        "Rocker travel that lets the ropes share the load while the mast tilts",
        source=sources.OWN,
    )
    return calc.about("rocker").select_size(
        "rocker.travel",
        range(4, 31),
        "mm",
        lambda calc, s: calc.check(
            "rocker.swing", demand=needed, capacity=s, source=sources.STATICS
        ),
    )


def _free_rope(calc: Calc, design: Design, layout: Dimensions[Value], row_spacing: Value) -> Value:
    """The rope off the drum is shortest and stiffest with the deck up.

    A low estimate from the duty stands in for it, so that larger parts can't make the rope thinner.
    """
    H, L = design.quantity("lift_height").called("H"), design.quantity("deck_length").called("L")
    k, rest = given("mast.half_length_share", HALF_MAST_SHARE), mm("rope.length_allowance", 600)
    length = least(H + 2 * row_spacing + 2 * k * L + rest.called("l_0"), layout.free_rope)
    return calc.let(
        "rope.free_length",
        length,
        "l_f",
        "Free length of a rope with the deck up",
        source=sources.OWN,
    )


def _weights(calc: Calc, rated: Value, own_mass: Value) -> _Weights:
    mass = calc.let(
        "total.mass", rated + own_mass, "m", "Lifted mass: the rated load and the platform"
    )
    payload = calc.let("load.weight", rated * GRAVITY, "Q", "Weight of the rated load")
    own_weight = calc.let(
        "platform.weight", own_mass * GRAVITY, "G_p", "Weight of the empty platform"
    )
    weight = calc.let("total.weight", mass * GRAVITY, "G", "Weight of the loaded platform")
    return _Weights(mass, payload, own_weight, weight)


def _size_rope(
    calc: Calc,
    design: Design,
    catalog: Catalog,
    group: MechanismGroup,
    hung: _Suspension,
    stop_factor: float,
) -> tuple[WireRope, _RopeForces]:
    """A stiffer rope raises its own design force, so each one is tried with its own."""
    swing = calc.let(
        "rocker.swing",
        2 * hung.rocker_travel.called("s_r"),
        "s",
        "Swing of the rocker from stop to stop, when a rope breaks",
    )
    tolerance = given("hoist.speed_tolerance", SPEED_TOLERANCE)
    v = calc.let(
        "hoist.speed_max",
        design.quantity("lift_speed") * (1 + tolerance),
        "v_max",
        "Highest lifting speed that a drive may reach",
        unit="m/min",
    )
    braked = calc.take("load.braked_factor", stop_factor, unconfirmed=STOP_DOUBT).called("φ_b")
    tried: dict[WireRope, _RopeForces] = {}

    def check_socket(calc: Calc, rope: WireRope, F_min: Value) -> None:
        c = stiffness_of(calc, catalog, rope, hung.free_length)
        tried[rope] = forces = _rope_forces(calc, hung, c=c, v=v, braked=braked, swing=swing)
        held = calc.let(
            "rope.socket_force",
            calc.factors["rope.termination"] * F_min,
            "F_Rd",
            "Force that the rope's socket holds",
        )
        calc.check("rope.one_broken", demand=forces.peak, capacity=held, source=sources.OWN)

    rope = size_rope(
        calc.about("wire-rope"), catalog, force=hung.static, group=group, also=check_socket
    )
    return rope, tried[rope]


def _rope_forces(
    calc: Calc, hung: _Suspension, *, c: Value, v: Value, braked: Value, swing: Value
) -> _RopeForces:
    """A rope of stiffness c meets a stop from the speed v, or catches the rocker's swing."""
    factor, static = calc.factors, hung.static
    psi, gamma_x = factor["load.hoisting_factor"], factor["load.accident_factor"]
    jammed = calc.let(
        "load.jammed_factor",
        loads.sudden_stop_factor,
        v=v,
        g=GRAVITY,
        i=hung.ratio,
        n=hung.falls,
        c=c,
        m=hung.mass,
    )
    stop = calc.let(
        "load.stop_factor",
        greatest(jammed.called("φ_j"), braked),
        "φ_stop",
        "Dynamic factor of the worse stop: jammed or braked",
    )
    k_i = calc.let(
        "load.intact_factor",
        loads.intact_factor,
        gamma=factor["load.partial_factor"],
        gamma_x=gamma_x,
        psi=psi,
        k_test=factor["load.test_factor"],
        phi_stop=stop,
    )
    F_i = calc.let(
        "rope.intact_force", k_i * static, "F_i", "Design rope force while both ropes are whole"
    )
    survivor = loads.survivor_force if c * swing <= static else loads.slack_survivor_force
    F_peak = calc.let("rope.survivor_force", survivor, F=static, c=c, s=swing)
    F_d = calc.let(
        "rope.design_force", loads.design_rope_force, F_i=F_i, gamma_x=gamma_x, F_peak=F_peak
    )
    return _RopeForces(k_i, F_i, F_d)
