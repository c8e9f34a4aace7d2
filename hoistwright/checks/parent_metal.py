"""The walls that a fillet joins: how large a throat they take, and what they bear beside it."""

from __future__ import annotations

from collections.abc import Callable
from math import sqrt
from operator import itemgetter
from typing import NamedTuple

from hoistwright.calc import Calc, Check, Value, given, rule
from hoistwright.calc.units import Length, Ratio, Stress
from hoistwright.catalog import Catalog
from hoistwright.catalog.series import WELD_THROATS_MM
from hoistwright.checks import sources
from hoistwright.checks.statics import mm
from hoistwright.checks.steel import (
    FILLET_ACROSS,
    STRUCTURAL,
    WELDED_MEMBER,
    FatigueLoad,
    check_yield,
    strengths,
)
from hoistwright.checks.weld_fatigue import Detail, Stresses, check_detail

MIN_THROAT = mm("weld.least_throat", WELD_THROATS_MM[0])
TOE = Detail(across=WELDED_MEMBER, along=100)
# A fillet outside a hollow section lies off its wall, and bends it at the root.
HOLLOW_END = Detail(across=FILLET_ACROSS, along=100)


class Wall(NamedTuple):
    """One of the two parts at a weld. `face`, `edge` and `hollow_end` make one.

    It takes the force of `fillets` fillets, and a throat of up to `throat_share` of its thickness.
    A force across the weld passes through a `punched` wall as shear.
    """

    t_mm: float
    fillets: int
    throat_share: float
    punched: bool
    detail: Detail
    stock_mm: float = 0  # the plate or bar that it is machined from, if that is thicker


Walls = tuple[Wall, Wall]
WallStresses = Callable[[Calc, str, Value], Stresses]
"""Records, under an id, the stresses in the thickness of wall that backs each fillet."""


def face(t_mm: float, *, fillets: int = 1, stock_mm: float = 0) -> Wall:
    """A wall on whose face the weld lies. It has two `fillets` if they lie back to back."""
    return Wall(t_mm, fillets, 0.7, True, TOE, stock_mm)


def edge(t_mm: float, *, fillets: int, stock_mm: float = 0) -> Wall:
    """A plate, web or flange that ends at the weld, with a fillet on one side or on each."""
    return Wall(t_mm, fillets, 0.7, False, TOE, stock_mm)


def hollow_end(t_mm: float, *, stock_mm: float = 0) -> Wall:
    """A hollow section whose wall ends at the weld: at its own end, or at a filled corner.

    Its one fillet does the work of a plate's two, so the throat may be as thick as the wall.
    """
    return Wall(t_mm, 1, 1, False, HOLLOW_END, stock_mm)


@rule("a_max", source=sources.OWN)
def greatest_throat(*, k: Ratio, t: Length, a_min: Length) -> Length:
    """Greatest throat in proportion to a wall; the least that can be laid is always allowed"""
    return max(k * t, a_min)


@rule("σ_v", source=sources.MEMBERS)
def edge_stress(*, sigma: Stress, tau: Stress) -> Stress:
    """Equivalent stress in a wall that ends at a weld"""
    return sqrt(sigma**2 + 3 * tau**2)


@rule("σ_v", source=sources.MEMBERS)
def face_stress(*, sigma: Stress, tau: Stress) -> Stress:
    """Equivalent stress in the wall beneath a weld, which takes all of its force as shear"""
    return sqrt(3 * (sigma**2 + tau**2))


def throat_limit(calc: Calc, id: str, walls: Walls) -> Value:
    wall = min(walls, key=lambda wall: wall.throat_share * wall.t_mm)
    k, t = given(f"{id}.throat_share", wall.throat_share), mm(f"{id}.wall", wall.t_mm)
    return calc.let(f"{id}.throat_max", greatest_throat, k=k, t=t, a_min=MIN_THROAT)


def check_walls(
    calc: Calc,
    catalog: Catalog,
    id: str,
    walls: Walls,
    design: WallStresses,
    fatigue_load: FatigueLoad | None,
    service: WallStresses | None = None,
) -> None:
    """Check the worse wall for yield and for fatigue. No throat helps either.

    `fatigue_load` applies to the stresses in `service`, or else to those of `design`.
    """

    def backing(calc: Calc, id: str, wall: Wall) -> Value:
        t, n = mm(f"{id}.thickness", wall.t_mm), wall.fillets
        if n == 1:
            return t
        return calc.let(f"{id}.backing", t / n, "t_1", "Thickness of wall that backs each fillet")

    def strength(calc: Calc, wall: Wall) -> None:
        name = f"{id}_wall"
        sigma, tau = design(calc, name, backing(calc, name, wall))
        equivalent = face_stress if wall.punched else edge_stress
        stress = calc.let(f"{name}.stress", equivalent, sigma=sigma, tau=tau)
        steel = strengths(catalog, STRUCTURAL, max(wall.t_mm, wall.stock_mm))
        check_yield(calc, f"{name}.strength", stress, steel)

    _check_worse(calc, walls, strength)
    if fatigue_load:

        def fatigue(calc: Calc, wall: Wall) -> None:
            name = f"{id}_toe"
            stresses = (service or design)(calc, name, backing(calc, name, wall))
            check_detail(calc, name, stresses, fatigue_load, wall.detail)

        _check_worse(calc, walls, fatigue)


def _check_worse(calc: Calc, walls: Walls, verify: Callable[[Calc, Wall], None]) -> None:
    """Record the steps of the worse wall alone. `verify` ends with its one check."""
    trials = []
    for wall in walls:
        trial = calc.about()
        trial.entries = []
        verify(trial, wall)
        check = trial.entries[-1]
        assert isinstance(check, Check)
        trials.append((check.utilisation, trial.entries))
    calc.entries += max(trials, key=itemgetter(0))[1]
