"""Wheels: their share of an off-centre load, their pressure on the rail, and their resistance."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from math import cos

from hoistwright.calc import Calc, PinError, Value, given, rule
from hoistwright.calc.units import (
    Angle,
    Area,
    Force,
    Length,
    Life,
    Moment,
    Ratio,
    Rotation,
    Slope,
    Speed,
    Stress,
)
from hoistwright.catalog.rows import Bearing
from hoistwright.checks import sources
from hoistwright.checks.axle import Forces
from hoistwright.checks.statics import check_room, mm

EDGE_BREAK_MM = 1.0  # of a tread, which does not bear


@rule("e", source=sources.STATICS)
def offset_along(*, e: Length, alpha: Angle) -> Length:
    """Offset of the load along one side of the deck"""
    return e * cos(alpha)


@rule("e", source=sources.OWN)
def worst_offset(*, e: Length, L: Length, k: Ratio) -> Length:
    """Offset along a side L: as asked but on the deck, or that of a truck's axle on its edge"""
    return max(min(e, L / 2), k * L)


@rule("F_f", source=sources.STATICS)
def guide_friction(*, f: Ratio, G: Force, e_x: Length, e_y: Length, s: Length) -> Force:
    """Rolling resistance of both rows, in both directions"""
    return 2 * f * G * (e_x + e_y) / s


@rule("p", source=sources.WHEELS)
def tread_pressure(*, F: Force, D: Length, b: Length) -> Stress:
    """Wheel load over diameter and bearing width"""
    return F / (D * b)


@rule("θ", source=sources.STATICS)
def guide_tilt(
    *, play: Length, d_post: Length, d_ring: Length, s: Length, theta_1: Slope, theta_2: Slope
) -> Slope:
    """Tilt of a guided mast, from play, from what yields behind both rows, and from racking"""
    return (play + 2 * d_post + 2 * d_ring) / s + theta_1 + theta_2


@rule("θ", source=sources.ELASTICITY)
def braced_bay_sway(*, V: Force, H: Length, b: Length, E: Stress, A_d: Area, A_c: Area) -> Slope:
    """Sway over height of a bay with one diagonal of area A_d between chords of area A_c"""
    return V / (E * b**2 * H) * ((H**2 + b**2) ** 1.5 / A_d + H**3 / A_c)


@rule("θ", source=sources.ELASTICITY)
def chord_rotation(*, M: Moment, L: Length, b: Length, E: Stress, A: Area) -> Slope:
    """Rotation of a mast of four legs that stand b apart"""
    return M * L / (E * A * b**2)


@rule("p_al", source=sources.HANDBOOK)
def allowed_tread_pressure(*, k: Stress, L: Life, L_0: Life, n: Rotation, n_0: Rotation) -> Stress:
    """Pressure that a wheel bears for a life L at a speed n, if it bears k for L_0 at n_0"""
    return k * (L_0 * n_0 / (L * n)) ** (1 / 3)


@rule("D_e", source=sources.ELASTICITY)
def contact_diameter(*, D_1: Length, D_2: Length) -> Length:
    """Wheel on a flat rail that is pressed like one on a round rail"""
    return D_1 * D_2 / (D_1 + D_2)


@rule("F_r", source=sources.HANDBOOK)
def rolling_force(*, G: Force, f: Length, mu: Ratio, d: Length, D: Length) -> Force:
    """Resistance of wheels, from rolling on the arm f and from bearings of bore d"""
    return G * (2 * f + mu * d) / D


RATED_LIFE = given("wheel.rated_life", 500, "hour")
RATED_SPEED = given("wheel.rated_speed", 33.3, "rpm")


def check_crane_wheel(
    calc: Calc, id: str, forces: Forces, *, D: Value, b: Value, speed: Value, life: Value
) -> None:
    """Check wear over its hours at full load, and denting at the design force."""
    k = calc.factors["wheel.constant"]
    worn = calc.let(
        f"{id}.rolling_pressure_allowed",
        allowed_tread_pressure,
        k=k,
        L=life,
        L_0=RATED_LIFE,
        n=speed,
        n_0=RATED_SPEED,
    )
    dented = calc.factors["wheel.standing_pressure_allowed"]
    for case, F, allowed in (
        ("rolling", forces.service, worn),
        ("standing", forces.design, dented),
    ):
        p = calc.let(f"{id}.{case}_pressure", tread_pressure, F=F, D=D, b=b)
        calc.check(f"{id}.{case}", demand=p, capacity=allowed, source=sources.HANDBOOK)


def select_wheel(
    calc: Calc,
    bearings: Sequence[Bearing],
    diameters_mm: Sequence[float],
    verify: Callable[[Calc, tuple[Bearing, float]], None],
) -> tuple[Bearing, float]:
    """Select bearing and wheel together, the least product of their diameters first."""
    pinned, bearings = (
        calc.pinned("wheel.diameter"),
        calc.narrowed("wheel_bearing.designation", bearings),
    )
    rows = [
        (size, D_mm)
        for D_mm in ([pinned] if pinned else diameters_mm)
        for size in bearings
        if size.outer_d_mm + 10 <= D_mm
    ]
    if not rows:
        raise PinError("wheel.diameter", "the wheel is too small for its bearing")
    return calc.select(
        "wheel",
        sorted(rows, key=lambda row: row[1] * row[0].outer_d_mm),
        verify,
        sizes=lambda row: {
            "wheel.diameter": mm("wheel.diameter", row[1]),
            "wheel_bearing.designation": row[0].designation,
        },
    )


def check_rim(calc: Calc, id: str, bearing: Bearing, diameter_mm: float) -> None:
    """A wheel or roller needs steel enough round its bearing."""
    check_room(calc, f"{id}.rim", needed_mm=1.3 * bearing.outer_d_mm + 10, available_mm=diameter_mm)


@rule("N", source=sources.FATIGUE)
def equivalent_passes(*, N: Ratio, k: Ratio, N_2: Ratio) -> Ratio:
    """Passes at full load that do the damage of N such, and of N_2 with k times the load"""
    return N + k**3 * N_2


@rule("T", source=sources.STATICS)
def travel_time(*, N: Ratio, s: Length, v: Speed) -> Life:
    """Time for N runs of length s"""
    return N * s / v


@rule("T", source=sources.STATICS)
def slewing_time(*, N: Ratio, phi: Angle, n: Rotation) -> Life:
    """Time for N swings through an angle"""
    return N * phi / n


@rule("F_a", source=sources.OWN)
def tilting_thrust(*, F_a: Force, r: Length, d_m: Length) -> Force:
    """Central thrust that loads the worst ball of one row as much as a thrust at a radius r"""
    return F_a * (1 + 4.37 * r / d_m)
