"""The loads on a jack, and the steps that all its parts share.

In service the head is at its highest, with the rated load off centre, the side load, the hand's
pull and all play bending the same way. A design load is such a load over the share of the yield
strength that is allowed, or else an overload that is as far askew. Every part stays elastic
under it.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import NamedTuple

from hoistwright.calc import GRAVITY, Calc, PinError, Term, Value, given, greatest
from hoistwright.catalog import Catalog
from hoistwright.catalog.rows import CirclipSize
from hoistwright.checks import sources
from hoistwright.checks.parent_metal import edge, face
from hoistwright.checks.plate import strip_stress
from hoistwright.checks.steel import STRUCTURAL, Strengths, strengths, turned_strengths
from hoistwright.checks.weld import size_seams
from hoistwright.inputs.schema import Design
from hoistwright.machines.screw_jack.dimensions import Dimensions, recorded
from hoistwright.machines.screw_jack.parts import BRONZE, BRONZE_CASTING, TURNED_STEEL
from hoistwright.machines.screw_jack.sizing.play import wander
from hoistwright.model.joint import Seam

# A low hand_force lengthens the handles, but makes nobody weaker.
MIN_HARD_PULL = given("hand.hard_pull_min", 300, "N").called("F_min")


class Actions(NamedTuple):
    """Design loads on a section: along its axis, bending it and twisting it."""

    N: Value
    M: Value
    T: Value


@dataclass(frozen=True, kw_only=True)
class Case:
    """`offset_moment` is that of the eccentric load and the handle's weight."""

    design: Design
    catalog: Catalog
    layout: Dimensions[Value]
    load: Value
    side: Value
    offset_moment: Value
    hand: Value
    hard_pull: Value
    share: Value

    def design_load(self, service: Value, overload: Value) -> Term:
        """Return a service load over the allowed share of yield, or a greater overload."""
        return greatest(service / self.share, overload)

    def plate_yield(self, thickness: Value) -> Value:
        return strengths(self.catalog, STRUCTURAL, thickness.shown).f_y

    def turned_steel(self, largest_mm: float) -> Strengths:
        return turned_strengths(self.catalog, TURNED_STEEL, largest_mm)

    def turned_yield(self, largest_mm: float) -> Value:
        return self.turned_steel(largest_mm).f_y

    @property
    def bronze_yield(self) -> Value:
        rows = self.catalog.cast_metals
        row = next(r for r in rows if (r.material, r.condition) == (BRONZE, BRONZE_CASTING))
        return given(f"{BRONZE}.yield", row.yield_mpa, "MPa", unconfirmed=row.doubt(BRONZE))


def load_case(calc: Calc, design: Design, catalog: Catalog, layout: Dimensions[float]) -> Case:
    duty, factors, known = design.quantity, calc.factors, recorded(calc, layout)
    F = calc.let("load.force", duty("rated_load") * GRAVITY, "F", "Weight of the rated load")
    G = calc.let("handle.weight", known.handle_mass * GRAVITY, "G_h", "Weight of the handle")
    calc.let("load.proof_force", factors["load.test_factor"] * F, "F_p", "Proof load")
    hand, k = duty("hand_force").called("F_h"), factors["hand.peak_factor"]
    peak = calc.let("hand.peak_force", k * hand, "F_hp", "Peak force of a hand")
    side = calc.let("load.side_force", duty("side_load") * F, "H_s", "Side load on the head")
    M_0 = calc.let(
        "load.offset_moment",
        F * duty("load_eccentricity") + G * known.handle_centre,
        "M_0",
        "Moment of the eccentric load and the handle's weight",
    )
    hard_pull = calc.let(
        "hand.hard_pull", greatest(peak, MIN_HARD_PULL), "F_hh", "Hard pull on a handle"
    )
    return Case(
        design=design,
        catalog=catalog,
        layout=known,
        load=F,
        side=side,
        offset_moment=M_0,
        hand=hand,
        hard_pull=hard_pull,
        share=factors["steel.stress_share"].called("s"),
    )


def swayed_moment(calc: Calc, case: Case, *, e_p: Value, H: Value, l: Value) -> Term:
    """Return the rated load's moment at l beneath the head, with play e_p, a push H and sway."""
    return calc.value("spindle.sway_factor") * (case.offset_moment + case.load * e_p + H * l)


def bending(calc: Calc, case: Case, id: str, l: Value, where: str) -> Value:
    """Return the design moment at l beneath the head: from service, or from an overload."""
    value, e_p = calc.value, wander(calc, case.layout, id, l)
    in_service = swayed_moment(calc, case, e_p=e_p, H=value("load.level_force"), l=l)
    M = calc.let(f"{id}.moment", in_service, "M", f"Moment {where} in service, with sway")
    psi, M_0 = value("spindle.overload_sway_factor"), value("load.overload_offset_moment")
    F_o, H_o = value("load.overload"), value("load.overload_level_force")
    M_o = calc.let(
        f"{id}.overload_moment",
        psi * (M_0 + F_o * e_p + H_o * l),
        "M_o",
        f"Moment {where} under the overload, with sway",
    )
    return calc.let(
        f"{id}.design_moment",
        case.design_load(M, M_o),
        "M_d",
        f"Design moment {where}",
        source=sources.OWN,
    )


def check_elastic(calc: Calc, id: str, stress: Value, f_y: Value) -> None:
    calc.check(id, demand=stress, capacity=f_y, source=sources.OWN)


def check_strip(
    calc: Calc, case: Case, id: str, *, M: Value, b: Value, t: Value, f_y: Value | None = None
) -> None:
    """Check a plate that is bent the flat way. One that is faced has the `f_y` of thicker plate."""
    stress = calc.let(f"{id}_stress", strip_stress, M=M, b=b, t=t)
    check_elastic(calc, id, stress, f_y or case.plate_yield(t))


def size_tee_weld(
    calc: Calc, case: Case, id: str, *, F: Value, M: Value, b: Value, t: Value, beneath_mm: float
) -> Seam:
    """Size a fillet on each side of a plate that is pushed over, and stands on `beneath_mm`.

    One fillet takes all the shear.
    """
    part = id.removesuffix("_weld")
    N = calc.let(f"{id}.force", M / t, "N", f"Design force across each fillet of the {part}'s weld")
    walls = edge(t.shown, fillets=2), face(beneath_mm)
    return size_seams(
        calc, case.catalog, id, count=1, length=b, V=F, N=N, fatigue_load=None, walls=walls
    )


def select_clipped(
    calc: Calc,
    case: Case,
    key: str,
    series: Iterable[float],
    verify: Callable[[Calc, Value, CirclipSize], object],
) -> CirclipSize:
    """Select the diameter of a bar that carries a circlip, and return that circlip's row."""

    def ring_for(d: Value) -> CirclipSize:
        if ring := case.catalog.circlip("shaft", d.shown):
            return ring
        known = (row.d_mm for row in case.catalog.circlips if row.seat == "shaft")
        nearest = min(known, key=lambda size: abs(size - d.shown))
        raise PinError(key, f"no circlip fits {d.text}; try {nearest:g} mm")

    return ring_for(
        calc.select_size(key, series, "mm", lambda calc, d: verify(calc, d, ring_for(d)))
    )
