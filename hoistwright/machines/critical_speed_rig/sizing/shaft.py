"""The shaft with its bearings, and the catchers' gap."""

from __future__ import annotations

from math import log, sqrt
from typing import NamedTuple

from hoistwright.calc import GRAVITY, Calc, PinError, Value, given
from hoistwright.catalog.rows import PillowUnit
from hoistwright.checks import beam, bearing, flywheel, shaft_notch, sources, whirl
from hoistwright.checks.axle import Forces
from hoistwright.checks.shaft_notch import MEGAPASCAL, PLAIN, SPECIMEN, TESTED_JOINT
from hoistwright.checks.statics import mm
from hoistwright.checks.steel import Strengths, strengths
from hoistwright.generators.bought.bench_drive import ClampingSleeve
from hoistwright.machines.critical_speed_rig.parts import DiscSize, Shaft
from hoistwright.machines.critical_speed_rig.sizing import speeds
from hoistwright.machines.critical_speed_rig.sizing.case import DENSITY, Case, estimated
from hoistwright.machines.critical_speed_rig.sizing.discs import check_sleeve, size_discs
from hoistwright.machines.critical_speed_rig.sizing.speeds import Bar

THICKEST_MM = 50
MIN_WALL_MM = 1
TUBE_WALLS_MM = (2, 2.5, 3, 3.5, 4, 5, 6, 8)
TUBES_TRIED = 4
ON_SOFT_BEARINGS = 1.03  # about so much less than on rigid ones is a critical speed
SPAN_OVER_SAG = 400  # a sag that shows, on a shaft that is not limp
GAPS_MM = tuple(n / 2 for n in range(2, 41))
# A shaft whose own mass whirls bends as a sine, and loads its bearings π³/24 times as much.
SPREAD_LOAD = given("bearing.whirl_factor", 1.3)
NOTCH_POWER = given("sleeve.notch_power", 0.43)  # fretting takes much of a stronger steel's gain
ALIGNMENT = given("bearing.tilt_allowed", 2, "deg", unconfirmed="tilt that a pillow block takes up")
BORE_SPEED = given(
    "bearing.bore_speed_allowed", 7, "m/s", unconfirmed="speed limit of pillow blocks"
)
REMEDY = (
    "Bring the lightest and the heaviest of disc_masses closer, or lengthen shaft_length. Raise "
    "max_speed if a first critical speed is too high, or lower it if the second is too low."
)


class Rotor(NamedTuple):
    shaft: Shaft
    bar: Bar
    discs: tuple[DiscSize, ...]


class _Tube(NamedTuple):
    bearing: PillowUnit
    bore_mm: float


class _Steel(NamedTuple):
    designation: str


class _Row(NamedTuple):
    bearing: PillowUnit
    bore_mm: float
    steel: str


def size_shaft(calc: Calc, case: Case) -> Rotor:
    """Each shaft is tried with its own discs, since their inertias set its second mode."""
    supports, bars = speeds.support_stiffnesses(calc, case), dict[_Row, Bar]()
    discs = dict[_Row, tuple[DiscSize, ...]]()
    amplitude = calc.let(
        "rotor.amplitude",
        whirl.resonant_amplitude,
        e=calc.factors["rotor.eccentricity"],
        zeta=estimated(calc.factors["rotor.damping"], "damping of the rotor"),
    )

    def verify(calc: Calc, row: _Row) -> None:
        d, bore = mm("shaft.diameter", row.bearing.bore_mm), mm("shaft.bore", row.bore_mm)
        steel = strengths(case.catalog, row.steel, d.shown)
        bar = bars[row] = speeds.bar_of(calc, case, d, bore, steel.E)
        speeds.dunkerley_speeds(calc, case, bar)
        sag = _check_sagging(calc, case, bar, steel, amplitude)
        deflection = _size_gap(calc, case, sag, amplitude)
        _check_caught(calc, case, bar, steel, deflection)
        _check_bearings(calc.about("pillow-block"), case, bar, row.bearing, deflection)
        sleeve = ClampingSleeve(d.shown)
        check_sleeve(calc, case, sleeve, bar, steel)
        discs[row] = size_discs(calc, case, sleeve)
        speeds.beam_speeds(calc, case, bar, supports)

    row = calc.about("shaft", remedy=REMEDY).select(
        "shaft",
        _candidates(calc, case),
        verify,
        sizes=lambda row: {
            "shaft.diameter": mm("shaft.diameter", row.bearing.bore_mm),
            "shaft.bore": mm("shaft.bore", row.bore_mm),
            "shaft.steel": row.steel,
        },
        label=_label,
    )
    gap_mm = calc.value("catcher.gap").shown
    shaft = Shaft(steel=row.steel, bearing=row.bearing, bore_mm=row.bore_mm, gap_mm=gap_mm)
    return Rotor(shaft, bars[row], discs[row])


def _label(row: _Row) -> str:
    bore = f"/{row.bore_mm:g}" if row.bore_mm else ""
    return f"Ø{row.bearing.bore_mm:g}{bore}, {row.steel}, in {row.bearing.designation}"


def _candidates(calc: Calc, case: Case) -> list[_Row]:
    """Bars come before tubes; then those whose sag is nearest the aim, and the cheaper steel."""
    units = [unit for unit in case.catalog.pillow_units if unit.bore_mm <= THICKEST_MM]
    if pinned := calc.pinned("shaft.diameter"):
        bores = ", ".join(f"{unit.bore_mm:g}" for unit in units)
        if not (units := [unit for unit in units if unit.bore_mm == pinned]):
            raise PinError("shaft.diameter", f"no pillow block has that bore; take {bores} mm")
    bore_mm = calc.pinned("shaft.bore") or 0
    if not (units := [unit for unit in units if unit.bore_mm >= bore_mm + 2 * MIN_WALL_MM]):
        raise PinError("shaft.bore", f"leaves the shaft less than {MIN_WALL_MM} mm of wall")
    steels = calc.narrowed("shaft.steel", [_Steel("C45"), _Steel("42CrMo4")])

    def off_aim(row: _Row) -> float:
        I = whirl.bored_inertia(d=row.bearing.bore_mm / 1000, d_i=row.bore_mm / 1000)
        E = strengths(case.catalog, row.steel, row.bearing.bore_mm).E
        sag = beam.mid_span_deflection(F=max(case.discs) * GRAVITY, L=case.span, E=E, I=I)
        return abs(log(sag * SPAN_OVER_SAG / case.span))

    kinds = [[_Tube(unit, bore_mm) for unit in units]]
    if calc.pinned("shaft.bore") is None and not pinned:
        kinds.append(_tubes(calc, case, units))
    rows = ([_Row(*size, steel.designation) for size in kind for steel in steels] for kind in kinds)
    return [row for kind in rows for row in sorted(kind, key=off_aim)]


def _tubes(calc: Calc, case: Case, units: list[PillowUnit]) -> list[_Tube]:
    """They fill the steps between bars, which may be wider than the room between the two modes.

    Only the stiffest few with which the lightest disc can pass its critical speed are of use.
    """
    E, L = strengths(case.catalog, "C45", 0).E, case.short_span

    def inertia(tube: _Tube) -> float:
        return whirl.bored_inertia(d=tube.bearing.bore_mm / 1000, d_i=tube.bore_mm / 1000)

    def passes(tube: _Tube) -> bool:
        own = whirl.bored_mass(
            rho=DENSITY, d=tube.bearing.bore_mm / 1000, d_i=tube.bore_mm / 1000, L=L
        )
        c = whirl.mid_span_stiffness(E=E, I=inertia(tube), L=L)
        critical = sqrt(c / (min(case.discs) + own / 2))
        return calc.factors["rotor.upper_margin"] * critical <= ON_SOFT_BEARINGS * case.speed

    tubes = (
        _Tube(unit, unit.bore_mm - 2 * wall_mm)
        for unit in units
        for wall_mm in TUBE_WALLS_MM
        if 4 * wall_mm <= unit.bore_mm <= 12.5 * wall_mm
    )
    return sorted(filter(passes, tubes), key=inertia)[-TUBES_TRIED:]


def _check_sagging(calc: Calc, case: Case, bar: Bar, steel: Strengths, amplitude: Value) -> Value:
    """The sag's stress reverses at each turn. A whirl turns with the shaft, so its stress stays."""
    L, m, W = case.span, bar.mass, bar.W
    for n in range(1, len(case.discs) + 1):
        G = calc.value(f"disc.weight_{n}")
        calc.let(f"bearing.reaction_{n}", G / 2, "R", f"Load of disc {n} on each bearing")
        M = calc.let(
            f"shaft.moment_{n}", G * L / 4, "M", f"Bending moment in the shaft beneath disc {n}"
        )
        calc.let(
            f"shaft.stress_{n}",
            M / W,
            "σ_b",
            f"Bending stress in the shaft from disc {n}",
            source=sources.ELASTICITY,
        )
    M = calc.value(f"shaft.moment_{case.heaviest}")
    sagging = calc.let("shaft.static_stress", whirl.sagging_stress, M=M, m=m, g=GRAVITY, L=L, W=W)
    swinging = calc.let("shaft.amplitude", whirl.wrung_stress, sigma=sagging, T=case.swing, W=W)
    steady = calc.let(
        "shaft.resonance_stress",
        whirl.stress_for_deflection,
        y=amplitude,
        L=case.short_span,
        E=bar.E,
        d=bar.d,
    )
    demand = calc.let(
        "shaft.fatigue_stress",
        whirl.goodman_amplitude,
        beta=_sleeve_notch(calc, bar.d, steel),
        sigma_a=swinging,
        sigma_m=steady,
        sigma_w=steel.sigma_w,
        f_u=steel.f_u,
    )
    S = calc.factors["shaft.fatigue_safety"]
    allowed = calc.let(
        "shaft.fatigue_allowed",
        steel.sigma_w / S,
        "σ_al",
        "Stress amplitude allowed in the shaft",
        source=sources.MACHINE_ELEMENTS,
    )
    calc.check("shaft.fatigue", demand=demand, capacity=allowed, source=sources.MACHINE_ELEMENTS)
    own = calc.let("shaft.own_sag", whirl.own_sag, m=m, g=GRAVITY, L=L, E=bar.E, I=bar.I)
    disc = calc.value(f"shaft.deflection_{case.heaviest}")
    return calc.let(
        "shaft.sag",
        disc + own,
        "f_max",
        "Sag of the shaft under the heaviest disc and its own weight",
    )


def _sleeve_notch(calc: Calc, d: Value, steel: Strengths) -> Value:
    """It includes the effect of the shaft's size. The tested factor includes the ground surface."""
    tested = calc.let(
        "shaft.tested_notch",
        shaft_notch.joint_notch,
        beta_0=estimated(calc.factors["shaft.notch"], "notch factor of a clamping sleeve"),
        e=NOTCH_POWER,
        f_u=steel.f_u,
        s_1=MEGAPASCAL,
    )
    beta = calc.let(
        "shaft.sleeve_notch",
        shaft_notch.resized_notch,
        beta=tested,
        d=d,
        d_t=TESTED_JOINT,
        d_0=SPECIMEN,
    )
    K_2 = calc.let("shaft.size_factor", shaft_notch.size_factor, d=d, d_0=SPECIMEN)
    return calc.let("shaft.total_notch", shaft_notch.total_notch, beta=beta, K_2=K_2, K_F=PLAIN)


def _size_gap(calc: Calc, case: Case, sag: Value, amplitude: Value) -> Value:
    """No run touches the gap. The deflection that it allows at the shortest span is returned."""

    def share(name: str, L: Value) -> Value:
        xi = calc.let(
            f"catcher.{name}position", whirl.place_in_span, a=case.layout.catcher_offset, L=L
        )
        return calc.let(f"catcher.{name}shape", whirl.deflected_share, xi=xi)

    k = calc.factors["catcher.margin"]
    least = calc.let(
        "catcher.gap_min", whirl.least_gap, s=share("", case.span), f=sag, k=k, A=amplitude
    )
    gap = calc.about("liner").select_size(
        "catcher.gap",
        GAPS_MM,
        "mm",
        lambda calc, gap: calc.check(
            "catcher.clearance", demand=least, capacity=gap, source=sources.OWN
        ),
    )
    s = share("short_", case.short_span)
    return calc.let("shaft.caught_deflection", whirl.deflection_at_gap, delta=gap, s=s)


def _check_caught(calc: Calc, case: Case, bar: Bar, steel: Strengths, y: Value) -> None:
    """The span is the shortest, at which the same gap bends the shaft most."""
    L, E, d, S = case.short_span, bar.E, bar.d, calc.factors["shaft.safety"]
    allowed = calc.let(
        "shaft.allowed",
        steel.f_y / S,
        "σ_al",
        "Stress allowed in the shaft when it touches a catcher",
        source=sources.MACHINE_ELEMENTS,
    )
    calc.let("shaft.allowed_deflection", whirl.deflection_for_stress, sigma=allowed, L=L, E=E, d=d)
    sigma = calc.let("shaft.whirl_stress", whirl.stress_for_deflection, y=y, L=L, E=E, d=d)
    calc.check("shaft.whirl", demand=sigma, capacity=allowed, source=sources.MACHINE_ELEMENTS)
    F = calc.let(
        "catcher.force",
        whirl.catcher_force,
        phi=calc.factors["catcher.impact"],
        k=calc.factors["rotor.upper_margin"],
        c=calc.let("shaft.short_stiffness", whirl.mid_span_stiffness, E=E, I=bar.I, L=L),
        y=y,
        G=calc.value(f"disc.weight_{case.heaviest}"),
    )
    struck = calc.let(
        "shaft.caught_stress",
        whirl.caught_stress,
        sigma_b=sigma,
        F=F,
        a=case.layout.catcher_offset,
        T=case.torque,
        W=bar.W,
    )
    calc.check("shaft.strength", demand=struck, capacity=steel.f_y, source=sources.OWN)


def _check_bearings(calc: Calc, case: Case, bar: Bar, unit: PillowUnit, y: Value) -> None:
    """In service the rotor whirls at resonance for its whole life, though at the top speed."""
    m = calc.let(
        "rotor.mass",
        max(case.discs) + bar.mass,
        "m_R",
        "Mass of the heaviest disc and the shaft's span",
    )
    G = calc.let("rotor.weight", m * GRAVITY, "G_R", "Weight of the rotor")
    at_rest = calc.let("bearing.static_load", G / 2, "R_0", "Load on each bearing at rest")
    c, A = calc.value("shaft.short_stiffness"), calc.value("rotor.amplitude")
    whirling = calc.let("bearing.whirl_load", whirl.whirl_reaction, c=c, y=A)
    caught = calc.let("bearing.caught_load", whirl.whirl_reaction, c=c, y=y)
    service = calc.let(
        "bearing.load",
        at_rest + SPREAD_LOAD * whirling,
        "R",
        "Service load on each bearing, with the whirl at resonance",
    )
    design = calc.let(
        "bearing.design_load",
        service + calc.factors["catcher.impact"].called("φ") * caught,
        "R_d",
        "Design load on each bearing as the shaft is caught",
    )
    life = case.design.quantity("bearing_life")
    bearing.check_bearing(
        calc, "bearing", unit, forces=Forces(service, design), speed=case.speed, life=life
    )
    slope = calc.let("shaft.slope", whirl.end_slope, y=y, L=case.short_span)
    calc.check("bearing.alignment", demand=slope, capacity=ALIGNMENT, source=sources.OWN)
    v = calc.let("bearing.bore_speed", flywheel.rim_speed, n=case.speed, D=bar.d)
    calc.check("bearing.speed", demand=v, capacity=BORE_SPEED, source=sources.OWN)
