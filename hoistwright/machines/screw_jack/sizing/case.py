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

from hoistwright.calc import GRAVITY, Calc, PinError, Value, given, rule
from hoistwright.calc.units import Force, Length, Moment, Ratio
from hoistwright.catalog import Catalog
from hoistwright.catalog.rows import CirclipSize
from hoistwright.checks import sources
from hoistwright.checks.parent_metal import edge, face
from hoistwright.checks.plate import strip_stress
from hoistwright.checks.statics import (
    couple_force,
    greater_force,
    scaled_force,
    summed_moment,
    weight,
)
from hoistwright.checks.steel import STRUCTURAL, Strengths, strengths, turned_strengths
from hoistwright.checks.weld import size_seams
from hoistwright.inputs.schema import Design
from hoistwright.machines.screw_jack.levers import Levers, recorded
from hoistwright.machines.screw_jack.parts import BRONZE, BRONZE_CASTING, TURNED_STEEL
from hoistwright.machines.screw_jack.sizing.play import wander
from hoistwright.model.joint import Seam

# A low hand_force lengthens the handles, but makes nobody weaker.
LEAST_HARD_PULL = given("hand.hard_pull_min", 300, "N")


@rule("F_d", source=sources.OWN)
def design_force(*, F: Force, s: Ratio, F_o: Force) -> Force:
    """A force in service over the allowed share of yield, or its overload if that is more"""
    return max(F / s, F_o)


@rule("M_d", source=sources.OWN)
def design_moment(*, M: Moment, s: Ratio, M_o: Moment) -> Moment:
    """A moment in service over the allowed share of yield, or its overload if that is more"""
    return max(M / s, M_o)


@rule("M", source=sources.STATICS)
def swayed_moment(*, psi: Ratio, M_0: Moment, F: Force, e_p: Length, H: Force, l: Length) -> Moment:
    """Moment at l beneath the head, with sway: of what is off centre, the play e_p and a push H"""
    return psi * (M_0 + F * e_p + H * l)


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
    levers: Levers[Value]
    load: Value
    side: Value
    offset_moment: Value
    hand: Value
    hard_pull: Value
    share: Value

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


def load_case(calc: Calc, design: Design, catalog: Catalog, levers: Levers[float]) -> Case:
    duty, factors, known = design.quantity, calc.factors, recorded(calc, levers)
    F = calc.let("load.force", weight, m=duty("rated_load"), g=GRAVITY)
    G = calc.let("handle.weight", weight, m=known.handle_mass, g=GRAVITY)
    calc.let("load.proof_force", scaled_force, k=factors["load.test_factor"], F=F)
    hand = duty("hand_force")
    peak = calc.let("hand.peak_force", scaled_force, k=factors["hand.peak_factor"], F=hand)
    return Case(
        design=design,
        catalog=catalog,
        levers=known,
        load=F,
        side=calc.let("load.side_force", scaled_force, k=duty("side_load"), F=F),
        offset_moment=calc.let(
            "load.offset_moment",
            summed_moment,
            F_1=F,
            a_1=duty("load_eccentricity"),
            F_2=G,
            a_2=known.handle_centre,
        ),
        hand=hand,
        hard_pull=calc.let("hand.hard_pull", greater_force, F_1=peak, F_2=LEAST_HARD_PULL),
        share=factors["steel.stress_share"],
    )


def bending(calc: Calc, case: Case, id: str, lever: Value) -> Value:
    """The design moment at a depth beneath the head: from service, or from an overload."""
    value, e_p = calc.value, wander(calc, case.levers, id, lever)
    M = calc.let(
        f"{id}.moment",
        swayed_moment,
        psi=value("spindle.sway_factor"),
        M_0=case.offset_moment,
        F=case.load,
        e_p=e_p,
        H=value("load.level_force"),
        l=lever,
    )
    M_o = calc.let(
        f"{id}.overload_moment",
        swayed_moment,
        psi=value("spindle.overload_sway_factor"),
        M_0=value("load.overload_offset_moment"),
        F=value("load.overload"),
        e_p=e_p,
        H=value("load.overload_level_force"),
        l=lever,
    )
    return calc.let(f"{id}.design_moment", design_moment, M=M, s=case.share, M_o=M_o)


def check_elastic(calc: Calc, id: str, stress: Value, f_y: Value) -> None:
    calc.check(id, demand=stress, capacity=f_y, source=sources.OWN)


def check_strip(
    calc: Calc, case: Case, id: str, *, M: Value, b: Value, t: Value, f_y: Value | None = None
) -> None:
    """A plate that is bent the flat way. One that is faced has the `f_y` of thicker plate."""
    stress = calc.let(f"{id}_stress", strip_stress, M=M, b=b, t=t)
    check_elastic(calc, id, stress, f_y or case.plate_yield(t))


def size_upright_weld(
    calc: Calc, case: Case, id: str, *, F: Value, M: Value, b: Value, t: Value, on_mm: float
) -> Seam:
    """A fillet on each side of a plate that is pushed over, `on_mm` of plate beneath it.

    One fillet takes all the shear.
    """
    N = calc.let(f"{id}.force", couple_force, M=M, a=t)
    walls = edge(t.shown, fillets=2), face(on_mm)
    return size_seams(
        calc, case.catalog, id, count=1, length=b, V=F, N=N, repeats=None, walls=walls
    )


def select_clipped(
    calc: Calc,
    case: Case,
    key: str,
    series: Iterable[float],
    verify: Callable[[Calc, Value, CirclipSize], object],
) -> CirclipSize:
    """The diameter of a bar that carries a circlip, as that circlip's row."""

    def ring_for(d: Value) -> CirclipSize:
        if ring := case.catalog.circlip("shaft", d.shown):
            return ring
        known = (row.d_mm for row in case.catalog.circlips if row.seat == "shaft")
        nearest = min(known, key=lambda size: abs(size - d.shown))
        raise PinError(key, f"no circlip fits {d.text}; try {nearest:g} mm")

    return ring_for(
        calc.select_size(key, series, "mm", lambda calc, d: verify(calc, d, ring_for(d)))
    )
