"""A single-layer rope drum: its grooves, its wall and its end plates."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property, lru_cache
from math import atan, floor, pi, sqrt
from typing import NamedTuple

from hoistwright.calc import Calc, PinError, Value, given, rule
from hoistwright.calc.units import Angle, Force, Length, Moment, Ratio, Stress
from hoistwright.catalog import Catalog
from hoistwright.catalog.rows import DrumGroove
from hoistwright.catalog.series import round_up
from hoistwright.checks import sources
from hoistwright.checks.beam import NO_STRESS
from hoistwright.checks.rope import WireRope
from hoistwright.checks.statics import check_room, mm
from hoistwright.checks.steel import STRUCTURAL, strengths

SKIM = 0.02  # of a tube's diameter, turned off to clean up its tolerance and ovality
MIN_DEAD_TURNS = given("drum.dead_turns_min", 2)
MAX_FLEET_ANGLE = given("drum.fleet_angle_allowed", 4, "deg")


@dataclass(frozen=True, kw_only=True)
class Barrel:
    """A tube as bought, and the outside and bore that it has when turned."""

    tube_mm: float
    tube_wall_mm: float
    outside_mm: float
    bore_mm: float
    groove: DrumGroove
    unconfirmed: str | None

    @cached_property
    def diameter_mm(self) -> float:
        """The diameter is measured on the rope's centre line."""
        return round(self.outside_mm - 2 * self.groove.depth_mm + self.groove.rope_d_mm, 6)

    @cached_property
    def plain_wall_mm(self) -> float:
        return (self.outside_mm - self.bore_mm) / 2

    @cached_property
    def diameter(self) -> Value:
        return mm("drum.diameter", self.diameter_mm).called("D")

    @cached_property
    def outside(self) -> Value:
        return mm("drum.outside_diameter", self.outside_mm).called("D_a")

    @cached_property
    def pitch(self) -> Value:
        return mm("drum.groove_pitch", self.groove.pitch_mm).called("p")

    @cached_property
    def groove_depth(self) -> Value:
        return mm("drum.groove_depth", self.groove.depth_mm)

    @cached_property
    def label(self) -> str:
        return f"Ø{self.diameter_mm:g} from tube {self.tube_mm:g} × {self.tube_wall_mm:g}"

    @cached_property
    def wall_mm(self) -> float:
        """The wall is measured beneath the groove."""
        return round(self.plain_wall_mm - self.groove.depth_mm, 6)


class WallStresses(NamedTuple):
    """The barrel is bent and twisted as a beam by its design loads, with its wall at the least."""

    least_wall: Value
    bending: Value
    shear: Value


class DrumForces(NamedTuple):
    """Rope forces: static, the most that is wound on, and the most at the turn that runs on."""

    static: Value
    wound: Value
    peak: Value


@rule("r", source=sources.HANDBOOK)
def groove_radius(*, d: Length) -> Length:
    """Radius of a drum's groove"""
    return 0.53 * d


@rule("p", source=sources.HANDBOOK)
def groove_pitch(*, d: Length) -> Length:
    """Pitch of a drum's groove"""
    return 1.15 * d


@rule("h", source=sources.HANDBOOK)
def groove_depth(*, d: Length) -> Length:
    """Least depth of a drum's groove"""
    return 0.375 * d


@rule("D", source=sources.STATICS)
def pitch_diameter(*, D_a: Length, h: Length, d: Length) -> Length:
    """Diameter on the rope's centre line"""
    return D_a - 2 * h + d


@rule("s_min", source=sources.OWN)
def least_wall(*, t: Length, h: Length, k: Ratio, t_0: Length) -> Length:
    """Wall beneath the groove, if a tube of nominal wall t_0 is at its least tolerance"""
    return max(t - h - k * t_0, t / 100)


@rule("z_w", source=sources.STATICS)
def working_turns(*, i: Ratio, H: Length, D: Length) -> Ratio:
    """Turns wound on over a stroke"""
    return i * H / (pi * D)


@rule("z", source=sources.OWN)
def turns_needed(*, z_dead: Ratio, z_w: Ratio, z_o: Ratio) -> Ratio:
    """Turns of groove: one for the clamps, dead turns, stroke, overtravel and half a spare"""
    return 1 + z_dead + z_w + z_o + 0.5


@rule("z", source=sources.OWN)
def turns_left(*, z_dead: Ratio, z_o: Ratio) -> Ratio:
    """Dead turns still on the drum at the lower end stop"""
    return z_dead - z_o


@rule("α", source=sources.STATICS)
def fleet_angle(*, l_w: Length, L: Length, p: Length, D: Length) -> Angle:
    """Angle between rope and groove at the worse end, with the sheave over the middle"""
    return atan(l_w / (2 * L)) + atan(p / (pi * D))


@rule("σ_φ", source=sources.HANDBOOK)
def run_on_hoop_stress(*, F: Force, p: Length, s: Length) -> Stress:
    """Hoop stress where the rope runs on"""
    return 0.5 * F / (p * s)


@rule("σ_φ", source=sources.ELASTICITY)
def wound_hoop_stress(*, F: Force, p: Length, s: Length) -> Stress:
    """Hoop stress beneath many turns"""
    return F / (p * s)


@rule("σ_φ", source=sources.ELASTICITY)
def last_turn_hoop_stress(*, F_p: Force, F: Force, p: Length, D: Length, s: Length) -> Stress:
    """Hoop stress at the edge of turns at the peak force, or half a pitch inside turns at F"""
    return max(0.5 * F_p / (p * s), 0.5 * F / (p * s) + 0.454 * F / sqrt(D * s**3))


@rule("σ_x", source=sources.HANDBOOK)
def local_bending_stress(*, F: Force, D: Length, s: Length) -> Stress:
    """Bending stress in the wall where the rope runs on"""
    return 0.96 * F / sqrt(D * s**3)


@rule("σ_b", source=sources.ELASTICITY)
def barrel_bending_stress(*, F: Force, L: Length, d_i: Length, s: Length) -> Stress:
    """Bending stress of the barrel as a beam, with the rope at mid-span"""
    return F * L / (pi * d_i**2 * s)


@rule("τ", source=sources.ELASTICITY)
def barrel_shear_stress(*, T: Moment, d_i: Length, s: Length) -> Stress:
    """Shear stress of the barrel in torsion"""
    return 2 * T / (pi * d_i**2 * s)


@rule("σ_v", source=sources.ELASTICITY)
def wall_stress(*, sigma_phi: Stress, sigma_x: Stress, sigma_b: Stress, tau: Stress) -> Stress:
    """Equivalent stress of hoop compression, tension along the drum, and shear"""
    return sqrt(
        sigma_phi**2 + sigma_phi * (sigma_x + sigma_b) + (sigma_x + sigma_b) ** 2 + 3 * tau**2
    )


@rule("t_min", source=sources.HANDBOOK)
def least_end_plate(*, F: Force, d: Length, D: Length, S: Ratio, f_y: Stress) -> Length:
    """Least thickness of an end plate with a hub of diameter d, under an axial force"""
    return sqrt(1.44 * (1 - 2 / 3 * min(d / D, 1)) * F * S / f_y)


@rule("M_0", source=sources.ELASTICITY)
def misalignment_moment(
    *, delta: Length, L: Length, E: Stress, d: Length, a: Length, b: Length
) -> Moment:
    """Moment in a shaft that stands out a from bearings b apart, if its drum is δ off line at L"""
    return E * pi * d**4 / 64 * delta / (L * (a + b / 3))


@rule("σ_v", source=sources.OWN)
def keyway_wall_stress(*, T: Moment, d: Length, w: Length, l: Length) -> Stress:
    """Equivalent stress in a hub's wall w over its keyway: the key's whole force, and torsion"""
    return 2 * T / (w * d) * sqrt(1 / l**2 + 3 / (pi * d) ** 2)


def drum_groove(catalog: Catalog, rope: WireRope) -> DrumGroove:
    """Return the table's groove, or for a rope between its rows the handbook's proportions."""
    for row in catalog.drum_grooves:
        if row.rope_d_mm == rope.d_mm:
            return row
    return DrumGroove(
        rope_d_mm=rope.d_mm,
        r_mm=round_up(groove_radius(d=rope.d_mm), 0.1),
        pitch_mm=round_up(groove_pitch(d=rope.d_mm), 0.5),
        depth_mm=round_up(groove_depth(d=rope.d_mm), 0.1),
        basis="computed",
    )


def take_groove(calc: Calc, catalog: Catalog, rope: WireRope) -> DrumGroove:
    groove = drum_groove(catalog, rope)
    calc.take("drum.groove_radius", groove.r_mm, "mm")
    calc.take("drum.groove_pitch", groove.pitch_mm, "mm")
    calc.take("drum.groove_depth", groove.depth_mm, "mm")
    return groove


def check_barrel_size(
    calc: Calc, barrel: Barrel, *, d: Value, least: Value, hub: Value, clamp_screw: Value | None
) -> Value:
    """Return the barrel's pitch diameter. `clamp_screw` is one that is tapped into its wall."""
    D_a, h = barrel.outside, barrel.groove_depth
    D = calc.let("drum.pitch_diameter", pitch_diameter, D_a=D_a, h=h, d=d)
    calc.check("drum.bend", demand=least, capacity=D, source=sources.REEVING)
    # The clamps' screws stand out inside, and must clear the hub.
    check_room(calc, "drum.hub_room", needed_mm=hub.shown + 16, available_mm=barrel.bore_mm)
    if clamp_screw is not None:
        wall_mm = barrel.plain_wall_mm
        check_room(calc, "drum.clamp_thread", needed_mm=clamp_screw.shown, available_mm=wall_mm)
    return D


def check_wall(
    calc: Calc, catalog: Catalog, barrel: Barrel, forces: DrumForces, *, span: Value, torque: Value
) -> WallStresses:
    """Check the least wall where the rope runs on, and fully wound. `torque` is a design value."""
    f_y = strengths(catalog, STRUCTURAL, barrel.tube_wall_mm).f_y
    D, p, d_i = barrel.diameter, barrel.pitch, mm("drum.bore", barrel.bore_mm)
    s = calc.let(
        "drum.wall_least",
        least_wall,
        t=mm("drum.plain_wall", barrel.plain_wall_mm),
        h=barrel.groove_depth,
        k=calc.factors["drum.wall_tolerance"],
        t_0=mm("drum.tube_wall", barrel.tube_wall_mm),
    )
    hoop = calc.let("drum.hoop_stress", run_on_hoop_stress, F=forces.static, p=p, s=s)
    allowed = calc.factors["drum.hoop_stress_allowed"]
    calc.check("drum.hoop", demand=hoop, capacity=allowed, source=sources.HANDBOOK)
    local = calc.let("drum.local_stress", local_bending_stress, F=forces.static, D=D, s=s)
    allowed = calc.factors["drum.local_stress_allowed"]
    calc.check("drum.local_bending", demand=local, capacity=allowed, source=sources.HANDBOOK)

    sigma_b = calc.let("drum.bending", barrel_bending_stress, F=forces.peak, L=span, d_i=d_i, s=s)
    tau = calc.let("drum.shear", barrel_shear_stress, T=torque, d_i=d_i, s=s)
    cases = {
        "run_on": (
            calc.let(
                "drum.run_on_hoop",
                last_turn_hoop_stress,
                F_p=forces.peak,
                F=forces.wound,
                p=p,
                D=D,
                s=s,
            ),
            calc.let("drum.run_on_bending", local_bending_stress, F=forces.peak, D=D, s=s),
        ),
        "fully_wound": (
            calc.let("drum.fully_wound_hoop", wound_hoop_stress, F=forces.wound, p=p, s=s),
            NO_STRESS,
        ),
    }
    for case, (sigma_phi, sigma_x) in cases.items():
        sigma = calc.let(
            f"drum.{case}_stress",
            wall_stress,
            sigma_phi=sigma_phi,
            sigma_x=sigma_x,
            sigma_b=sigma_b,
            tau=tau,
        )
        calc.check(f"drum.{case}", demand=sigma, capacity=f_y, source=sources.OWN)
    return WallStresses(s, sigma_b, tau)


def barrels(calc: Calc, catalog: Catalog, groove: DrumGroove) -> tuple[Barrel, ...]:
    """Return tubes by diameter, then wall, turned to a pinned `drum.diameter` or `drum.wall`."""
    keys = ("drum.wall", "drum.tube_wall", "drum.diameter", "drum.tube_diameter")
    if found := _barrels(catalog, groove, *map(calc.pinned, keys)):
        return found
    key = next(key for key in keys if key in calc.pins)
    raise PinError(key, "no tube can be turned to this drum and keep a wall beneath the groove")


@lru_cache(maxsize=64)
def _barrels(
    catalog: Catalog,
    groove: DrumGroove,
    wall_mm: float | None,
    tube_wall_mm: float | None,
    diameter_mm: float | None,
    tube_mm: float | None,
) -> tuple[Barrel, ...]:
    doubts = {d.outer_d_mm: d.doubt(f"tube Ø{d.outer_d_mm:g}") for d in catalog.tube_diameters}
    found = []
    for tube in [tube_mm] if tube_mm else doubts:
        outside = float(floor(min(tube - 2, tube * (1 - SKIM))))
        if diameter_mm:
            outside = diameter_mm + 2 * groove.depth_mm - groove.rope_d_mm
        outside, root = round(outside, 6), outside - 2 * groove.depth_mm
        for tube_wall in [tube_wall_mm] if tube_wall_mm else (w.t_mm for w in catalog.tube_walls):
            tube_bore = round(tube - 2 * tube_wall, 6)
            bore = round(root - 2 * wall_mm, 6) if wall_mm else tube_bore
            if outside <= tube and tube / 2 <= tube_bore <= bore <= root - 1:
                found.append(
                    Barrel(
                        tube_mm=tube,
                        tube_wall_mm=tube_wall,
                        outside_mm=outside,
                        bore_mm=bore,
                        groove=groove,
                        unconfirmed=doubts.get(tube),
                    )
                )
    return tuple(found)


def check_pinned_length(calc: Calc, *, least_mm: float, length_mm: float) -> Value:
    """Record and return the length between the end plates, once it is laid out."""
    length = calc.take("drum.length", length_mm, "mm")
    if pinned := calc.pinned("drum.length"):
        calc = calc.about(remedy="Change or remove fixed.drum.length.")
        check_room(calc, "drum.length", needed_mm=least_mm, available_mm=pinned)
    return length


def barrel_sizes(barrel: Barrel) -> dict[str, Value]:
    return {
        "drum.diameter": barrel.diameter,
        "drum.wall": mm("drum.wall", barrel.wall_mm),
        "drum.tube_diameter": given(
            "drum.tube_diameter", barrel.tube_mm, "mm", unconfirmed=barrel.unconfirmed
        ),
        "drum.tube_wall": mm("drum.tube_wall", barrel.tube_wall_mm),
    }
