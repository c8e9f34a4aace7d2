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
from hoistwright.checks.axle import Forces
from hoistwright.checks.bearing import sealed_bearings
from hoistwright.checks.bolt import SCREW_CLASS
from hoistwright.checks.rope import WireRope, bend_limit
from hoistwright.checks.sheave import axle_lever, check_tilted_bearing
from hoistwright.checks.statics import check_room, number
from hoistwright.checks.steel import strengths, turned_strengths
from hoistwright.generators.axle_holder import Holder, holder_for
from hoistwright.generators.bearing_seat import bearing_seat
from hoistwright.generators.sheave_unit import SheaveUnit
from hoistwright.inputs.schema import Design
from hoistwright.machines.shared.sheaves import size_sheave_unit
from hoistwright.machines.shared.use import running_lives
from hoistwright.machines.shared.usual_drive import rope_factors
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
    """`thrust` acts on the diameter `D`, and the force `on_cheek` bends the axle on `lever`."""

    radial: Forces
    thrust: Forces
    on_cheek: Forces
    lever: Value
    D: Value
    speed: Value


@rule("F_R", source=sources.STATICS)
def wrapped_force(*, F: Force, alpha: Angle) -> Force:
    """Load on a sheave from a rope wrapped through α, which counts as 5° to 180°"""
    # With less, the side pull would be too great a share for the bearing's thrust factor.
    return 2 * F * sin(min(max(alpha, pi / 36), pi) / 2)


def size_parts(calc: Calc, design: Design, catalog: Catalog, before: Parts | None) -> Parts:
    """The axle's span and the sheave's diameter are those of the pass before."""
    factor, static = calc.factors, design.quantity("rope_force")
    group, _, life = running_lives(calc, design, catalog)
    psi, k_d = rope_factors(calc, design, catalog, 1)
    calc.let("rope.service_force", psi * static, "F_s", "Rope force in service")
    peak = calc.let("rope.design_force", k_d * static, "F_d", "Design rope force")
    rope = size_drum_rope(calc, catalog, group, static=static, peak=peak, role="sheave")
    least = bend_limit(
        calc, catalog, "sheave", group=group, bends=int(design.quantity("bends")), rope=rope
    )
    F = calc.let("sheave.static_load", wrapped_force, F=static, alpha=design.quantity("wrap_angle"))
    load = Forces(
        calc.let(
            "sheave.load",
            factor["load.hoisting_factor"].called("ψ") * F,
            "R",
            "Load on the running sheave",
        ),
        calc.let("sheave.design_load", k_d * F, "R_d", "Design load on the sheave"),
    )
    snatch = calc.let(
        "sheave.snatch_load", psi * F, "R_s", "Load on the sheave as the hook is snatched up"
    )
    k = _side_share(calc, static, F)
    D = calc.take("layout.diameter", before.unit.diameter_mm, "mm") if before else least
    span = calc.take("layout.span", before.gap_mm + before.cheek_mm if before else 30, "mm")
    v = design.quantity("rope_speed")
    n = calc.let("sheave.speed", reeving.drum_speed, i=number(1), v=v, D=D)
    lever = calc.let("axle.lever", axle_lever, L=span, k=k, D=D)
    thrust = Forces(
        calc.let(
            "sheave.side_force_in_service",
            k * load.service,
            "F_a",
            "Side pull at the rim of the running sheave",
        ),
        calc.let(
            "sheave.side_force", k * load.design, "F_ad", "Design side pull at the sheave's rim"
        ),
    )
    # The bearing turns under the running load. The axle tires by the peak of each lift.
    on_cheek = Forces(
        calc.let("cheek.force_in_service", snatch / 2, "F_c", "Force on each cheek in service"),
        calc.let("cheek.force", load.design / 2, "F_cd", "Design force on each cheek"),
    )
    loads = _Loads(load, thrust, on_cheek, lever, D, n)
    bearing = _size_bearing(calc, catalog, loads, life)

    def room(role: str, key: str, least_mm: float, sizes: range) -> float:
        return (
            calc.about(role)
            .select_size(
                key,
                sizes,
                "mm",
                lambda calc, b: check_room(calc, key, needed_mm=least_mm, available_mm=b.shown),
            )
            .shown
        )

    # The hub's width decides which plate the sheave is turned from, and so its strength.
    seat_mm = bearing_seat(catalog, bearing).length_mm
    hub_mm = room("sheave", "sheave.hub_width", seat_mm, range(10, 401))
    # The web's rule takes its side pull as the usual share of a load, so it is given that load.
    k_0 = factor["sheave.side_share"]
    lasting = calc.let(
        "sheave.web_load_in_service",
        thrust.service / k_0,
        "F_w",
        "Load on the web that goes with the running side pull",
    )
    web_load = calc.let(
        "sheave.web_load",
        thrust.design / k_0,
        "F_wd",
        "Load on the web that goes with the design side pull",
    )
    unit = size_sheave_unit(
        calc.about("sheave"),
        catalog,
        "sheave",
        rope=rope,
        least=least,
        bearing=bearing,
        load=web_load,
        least_hub_mm=hub_mm,
        lasting=lasting,
    )
    check_side_pull(calc, catalog, unit, pull=thrust.design, rope_force=peak)
    gap_mm = room("spacer", "cheek.gap", unit.width_mm + 2 * SIDE_GAP_MM, range(16, 601, 2))
    holder = holder_for(catalog, bearing.bore_mm, catalog.bolt_class(SCREW_CLASS))

    half = calc.let("cheek.half_span", span / 2, "l", "Distance from the rope to each cheek")
    M, M_d = calc.value("axle.moment"), calc.value("axle.design_moment")
    worse = Forces(
        calc.let(
            "cheek.worst_force_in_service", M / half, "F_max", "Force on the worse cheek in service"
        ),
        calc.let("cheek.worst_force", M_d / half, "F_max", "Design force on the worse cheek"),
    )

    def verify_cheek(calc: Calc, t: Value) -> None:
        check_room(calc, "cheek.thread", needed_mm=holder.screw.d_mm, available_mm=t.shown)
        d, steel = calc.value("axle.diameter"), strengths(catalog, CHEEK_STEEL, t.shown)
        axle.check_seat(calc, "cheek", forces=worse, plates=1, d=d, t=t, steel=steel)

    cheek = calc.about("axle").select_size(
        "cheek.thickness", catalog.plate_thicknesses(6), "mm", verify_cheek
    )
    return Parts(rope=rope, unit=unit, holder=holder, gap_mm=gap_mm, cheek_mm=cheek.shown)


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


def _size_bearing(calc: Calc, catalog: Catalog, loads: _Loads, life: Value) -> Bearing:
    """The bearing's bore is the axle, so the two are selected together."""

    def verify(calc: Calc, size: Bearing) -> None:
        check_tilted_bearing(
            calc.also("ball-bearing"),
            "sheave_bearing",
            size,
            forces=loads.radial,
            thrust=loads.thrust,
            D=loads.D,
            speed=loads.speed,
            life=life,
            by_rows=True,
        )
        d = calc.take("axle.diameter", size.bore_mm, "mm")
        steel = turned_strengths(catalog, AXLE_STEEL, size.bore_mm)
        axle.check_axle(calc, "axle", d=d, forces=loads.on_cheek, lever=loads.lever, steel=steel)

    remedy = "Lower rope_force, rope_speed or mechanism_group."
    return calc.about("sheave-unit", "axle", remedy=remedy).select_named(
        "sheave_bearing.designation", sealed_bearings(catalog, 20), verify
    )
