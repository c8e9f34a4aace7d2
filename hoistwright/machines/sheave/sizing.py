"""One pass of the calculation: rope, bearing and axle, sheave, and the room that it needs."""

from __future__ import annotations

from dataclasses import dataclass
from math import pi, radians, sin
from typing import NamedTuple

from hoistwright.calc import Calc, Value, given, greatest, rule
from hoistwright.calc.units import Angle, Force
from hoistwright.catalog import Catalog
from hoistwright.catalog.rows import Bearing
from hoistwright.checks import axle, reeving, sources
from hoistwright.checks.axle import AxleBending, Forces
from hoistwright.checks.bearing import sealed_bearings
from hoistwright.checks.bolt import SCREW_CLASS
from hoistwright.checks.rope import WireRope, bend_limit
from hoistwright.checks.sheave import axle_lever, check_tilted_bearing
from hoistwright.checks.statics import WHOLE, check_room
from hoistwright.checks.steel import strengths, turned_strengths
from hoistwright.generators.axle_holder import Holder, holder_for
from hoistwright.generators.bearing_seat import bearing_seat
from hoistwright.generators.sheave_unit import SheaveUnit
from hoistwright.inputs.schema import Design
from hoistwright.machines.shared.sheaves import size_sheave_unit
from hoistwright.machines.shared.use import running_lives
from hoistwright.machines.shared.usual_drive import RopeFactors, rope_factors
from hoistwright.machines.shared.winding import size_drum_rope
from hoistwright.machines.sheave.side_pull import check_side_pull

AXLE_STEEL = "42CrMo4"
CHEEK_STEEL = "S235"  # the weakest that the user's cheeks are likely to be
SIDE_GAP_MM = 3.0
FLEET_SHARE = given("rope.fleet_share", sin(radians(4)))


@dataclass(frozen=True, kw_only=True)
class Parts:
    rope: WireRope
    unit: SheaveUnit
    holder: Holder
    gap_mm: float
    cheek_mm: float


class _Loads(NamedTuple):
    """The side pull `thrust` is `side_share` of the radial load.

    The bearing turns under the running load, but the axle tires by the peak of each lift.
    """

    radial: Forces
    side_share: Value
    thrust: Forces
    on_cheek: Forces


class _Axle(NamedTuple):
    bearing: Bearing
    diameter: Value
    bending: AxleBending


@rule("F_R", source=sources.STATICS)
def wrapped_force(*, F: Force, alpha: Angle) -> Force:
    """Load on a sheave from a rope wrapped through α, which counts as 5° to 180°"""
    # With less, the side pull would be too great a share for the bearing's thrust factor.
    return 2 * F * sin(min(max(alpha, pi / 36), pi) / 2)


def size_parts(calc: Calc, design: Design, catalog: Catalog, previous: Parts | None) -> Parts:
    """The axle's span and the sheave's diameter are those of the previous pass."""
    static, bends = design.quantity("rope_force"), int(design.quantity("bends"))
    group, _, life = running_lives(calc, design, catalog)
    factors = rope_factors(calc, design, catalog, 1)
    calc.let("rope.service_force", factors.hoisting * static, "F_s", "Rope force in service")
    peak = calc.let("rope.design_force", factors.design * static, "F_d", "Design rope force")
    rope = size_drum_rope(calc, catalog, group, static=static, peak=peak, role="sheave")
    least = bend_limit(calc, catalog, "sheave", group=group, bends=bends, rope=rope)
    loads = _loads(calc, static, design.quantity("wrap_angle"), factors)

    D = calc.take("layout.diameter", previous.unit.diameter_mm, "mm") if previous else least
    span = calc.take("layout.span", previous.gap_mm + previous.cheek_mm if previous else 30, "mm")
    n = calc.let("sheave.speed", reeving.drum_speed, i=WHOLE, v=design.quantity("rope_speed"), D=D)
    sized = _size_axle(calc, catalog, loads, D=D, span=span, speed=n, life=life)
    unit = _size_sheave(calc.about("sheave"), catalog, rope, least, sized.bearing, loads.thrust)
    check_side_pull(calc, catalog, unit, pull=loads.thrust.design, rope_force=peak)

    least_gap_mm = unit.width_mm + 2 * SIDE_GAP_MM
    gap_mm = _size_width(calc.about("spacer"), "cheek.gap", least_gap_mm, range(16, 601, 2))
    holder = holder_for(catalog, sized.bearing.bore_mm, catalog.bolt_class(SCREW_CLASS))
    cheek_mm = _size_cheeks(calc.about("axle"), catalog, sized, holder, span)
    return Parts(rope=rope, unit=unit, holder=holder, gap_mm=gap_mm, cheek_mm=cheek_mm)


def _loads(calc: Calc, rope_force: Value, wrap: Value, factors: RopeFactors) -> _Loads:
    psi, (phi, k_d) = calc.factors["load.hoisting_factor"].called("ψ"), factors
    F = calc.let("sheave.static_load", wrapped_force, F=rope_force, alpha=wrap)
    R = calc.let("sheave.load", psi * F, "R", "Load on the running sheave")
    R_d = calc.let("sheave.design_load", k_d * F, "R_d", "Design load on the sheave")
    R_s = calc.let("sheave.snatch_load", phi * F, "R_s", "Load on the sheave at lift-off")
    k = _side_share(calc, rope_force, F)
    thrust = Forces(
        calc.let("sheave.side_force_in_service", k * R, "F_a", "Side pull on the running sheave"),
        calc.let("sheave.side_force", k * R_d, "F_ad", "Design side pull at the sheave's rim"),
    )
    on_cheek = Forces(
        calc.let("cheek.force_in_service", R_s / 2, "F_c", "Force on each cheek at lift-off"),
        calc.let("cheek.force", R_d / 2, "F_cd", "Design force on each cheek"),
    )
    return _Loads(Forces(R, R_d), k, thrust, on_cheek)


def _side_share(calc: Calc, rope_force: Value, load: Value) -> Value:
    """A rope that runs on askew pulls sideways no less for a small wrap."""
    usual = calc.let(
        "sheave.usual_pull",
        calc.factors["sheave.side_share"] * load,
        "F_u",
        "Usual side pull at the sheave's rim",
    )
    askew = calc.let(
        "sheave.fleet_pull",
        FLEET_SHARE * rope_force,
        "F_f",
        "Side pull of the rope at the greatest fleet angle",
    )
    pull = calc.let(
        "sheave.static_pull", greatest(usual, askew), "F_a0", "Static side pull at the sheave's rim"
    )
    return calc.let(
        "sheave.pull_share", pull / load, "k", "Side pull as a share of the sheave's load"
    )


def _size_axle(
    calc: Calc, catalog: Catalog, loads: _Loads, *, D: Value, span: Value, speed: Value, life: Value
) -> _Axle:
    """The bearing's bore is the axle, so the two are selected together."""
    lever = calc.let("axle.lever", axle_lever, L=span, k=loads.side_share, D=D)
    tried: dict[Bearing, _Axle] = {}

    def verify(calc: Calc, size: Bearing) -> None:
        check_tilted_bearing(
            calc.also("ball-bearing"),
            "sheave_bearing",
            size,
            forces=loads.radial,
            thrust=loads.thrust,
            D=D,
            speed=speed,
            life=life,
            by_rows=True,
        )
        d = calc.take("axle.diameter", size.bore_mm, "mm")
        steel = turned_strengths(catalog, AXLE_STEEL, size.bore_mm)
        bent = axle.check_axle(calc, "axle", d=d, forces=loads.on_cheek, lever=lever, steel=steel)
        tried[size] = _Axle(size, d, bent)

    remedy = "Lower rope_force, rope_speed or mechanism_group."
    bearing = calc.about("sheave-unit", "axle", remedy=remedy).select_named(
        "sheave_bearing.designation", sealed_bearings(catalog, 20), verify
    )
    return tried[bearing]


def _size_sheave(
    calc: Calc, catalog: Catalog, rope: WireRope, least: Value, bearing: Bearing, thrust: Forces
) -> SheaveUnit:
    # The hub's width decides which plate the sheave is turned from, and so its strength.
    seat_mm = bearing_seat(catalog, bearing).length_mm
    hub_mm = _size_width(calc, "sheave.hub_width", seat_mm, range(10, 401))
    # The web's rule takes its side pull as the usual share of a load, so it is given that load.
    k, (F_a, F_ad) = calc.factors["sheave.side_share"], thrust
    title = "Load on the web that goes with the running side pull"
    lasting = calc.let("sheave.web_load_in_service", F_a / k, "F_w", title)
    title = "Load on the web that goes with the design side pull"
    load = calc.let("sheave.web_load", F_ad / k, "F_wd", title)
    return size_sheave_unit(
        calc,
        catalog,
        "sheave",
        rope=rope,
        least=least,
        bearing=bearing,
        load=load,
        least_hub_mm=hub_mm,
        lasting=lasting,
    )


def _size_width(calc: Calc, key: str, least_mm: float, sizes: range) -> float:
    def verify(calc: Calc, b: Value) -> None:
        check_room(calc, key, needed_mm=least_mm, available_mm=b.shown)

    return calc.select_size(key, sizes, "mm", verify).shown


def _size_cheeks(calc: Calc, catalog: Catalog, sized: _Axle, holder: Holder, span: Value) -> float:
    """The side pull presses the axle harder on one cheek than on the other."""
    M, M_d = sized.bending.moment, sized.bending.design_moment
    l = calc.let("cheek.half_span", span / 2, "l", "Distance from the rope to each cheek")
    worse = Forces(
        calc.let(
            "cheek.worst_force_in_service", M / l, "F", "Force on the worse cheek at lift-off"
        ),
        calc.let("cheek.worst_force", M_d / l, "F_d", "Design force on the worse cheek"),
    )

    def verify(calc: Calc, t: Value) -> None:
        check_room(calc, "cheek.thread", needed_mm=holder.screw.d_mm, available_mm=t.shown)
        steel = strengths(catalog, CHEEK_STEEL, t.shown)
        axle.check_seat(calc, "cheek", forces=worse, plates=1, d=sized.diameter, t=t, steel=steel)

    return calc.select_size("cheek.thickness", catalog.plate_thicknesses(6), "mm", verify).shown
