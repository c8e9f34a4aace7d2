"""The discs with their clamping sleeves."""

from __future__ import annotations

from math import floor, pi, sqrt

from hoistwright.calc import Calc, Term, Value, given, greatest
from hoistwright.checks import flywheel, sources, whirl
from hoistwright.checks.statics import mm
from hoistwright.checks.steel import STRUCTURAL, Strengths, turned_strengths
from hoistwright.generators.bought.bench_drive import ClampingSleeve
from hoistwright.machines.critical_speed_rig.parts import DiscSize, hub_mm, recess_mm
from hoistwright.machines.critical_speed_rig.sizing.case import DENSITY, FRICTION, Case
from hoistwright.machines.critical_speed_rig.sizing.speeds import Bar

DIAMETERS_MM = (112, *range(115, 405, 5))
WIDEST_FROM_BAR_MM = 300  # a larger disc of 50 kg is narrow
USUAL_THICKNESS_MM = 10  # a light disc is made smaller, rather than thinner than this
MIN_THICKNESS = mm("disc.thickness_min", 3)
SHORTEST_STEP_MM = 2  # of a hub or a recess, on each side
# A wider one would be a roll, whose short sleeve could not hold it square.
SLENDERNESS = given("disc.slenderness_allowed", 0.45)
PI = given("π", pi).called("π")
HUB_SHARE = given("disc.hub_share_allowed", 0.8)
_SLEEVE = "grip of a generic clamping sleeve"
GRIPPING_SHARE = given("sleeve.gripping_share", 0.6, unconfirmed=_SLEEVE)
MIN_PRESSURE = given("sleeve.least_pressure", 50, "MPa", unconfirmed=_SLEEVE)
MAX_PRESSURE = given("sleeve.pressure_allowed", 100, "MPa", unconfirmed=_SLEEVE)


def _core_mass(D: Value, d: Value, l: Value) -> Term:
    """The core is the sleeve and what surrounds it up to a diameter `D`. Both are of steel."""
    return DENSITY * PI * (D.called("D") ** 2 - d**2) * l / 4


def check_sleeve(
    calc: Calc, case: Case, sleeve: ClampingSleeve, bar: Bar, steel: Strengths
) -> None:
    """It passes all the motor's torque, does not crush the shaft, and leaves a disc its rim."""
    calc, length = calc.about("clamping-sleeve"), calc.take("sleeve.length", sleeve.length_mm, "mm")
    p = calc.let(
        "sleeve.pressure",
        flywheel.gripping_pressure,
        S=calc.factors["sleeve.safety"],
        T=case.torque,
        mu=FRICTION,
        d=bar.d,
        l=calc.let(
            "sleeve.grip", GRIPPING_SHARE * length, "l_g", "Length over which the sleeve grips"
        ),
        p_0=MIN_PRESSURE,
    )
    calc.check("sleeve.slip", demand=p, capacity=MAX_PRESSURE, source=sources.MACHINE_ELEMENTS)
    hoop = calc.let("shaft.hoop_stress", flywheel.squeezed_stress, p=p, d=bar.d, d_i=bar.bore)
    calc.about("shaft").check(
        "shaft.crushing", demand=hoop, capacity=steel.f_y, source=sources.ELASTICITY
    )
    core = _core_mass(mm("disc.hub_diameter", hub_mm(sleeve)), bar.d, length)
    m_h = calc.let("disc.hub_mass", core, "m_h", "Mass of a disc's hub with its sleeve")
    share = calc.let(
        "disc.hub_share",
        m_h / min(case.discs),
        "k",
        "Share of the lightest disc's mass that its hub and sleeve take",
    )
    calc.about(f"disc-{case.lightest}").check(
        "disc.hub", demand=share, capacity=HUB_SHARE, source=sources.FIT
    )


def size_discs(calc: Calc, case: Case, sleeve: ClampingSleeve) -> tuple[DiscSize, ...]:
    """Each weighs, with its sleeve, what the duty asks."""
    S, sized = calc.factors["disc.safety"], {}

    def verify(calc: Calc, D: Value) -> None:
        sized[D] = [_disc(calc, case, sleeve, n, D) for n in range(1, len(case.discs) + 1)]
        thicknesses = [mm("disc.thickness", disc.thickness_mm) for disc in sized[D]]
        slenderness = calc.let(
            "disc.slenderness",
            max(thicknesses) / D,
            "k",
            "Thickness of the widest disc, over the greatest diameter",
        )
        calc.check("disc.width", demand=slenderness, capacity=SLENDERNESS, source=sources.OWN)
        calc.check("disc.web", demand=MIN_THICKNESS, capacity=min(thicknesses), source=sources.OWN)
        sigma = calc.let(
            "disc.stress",
            flywheel.bore_stress,
            rho=DENSITY,
            v=calc.let("disc.rim_speed", flywheel.rim_speed, n=case.speed, D=D),
            p=calc.value("sleeve.pressure"),
            d=mm("shaft.diameter", sleeve.shaft_mm),
            d_s=calc.take("disc.bore", sleeve.outside_mm, "mm"),
            D=calc.take("disc.hub_diameter", hub_mm(sleeve), "mm"),
        )
        # A wide disc is turned from bar, which is weaker than any plate that a narrow one needs.
        f_y = turned_strengths(case.catalog, STRUCTURAL, min(D.shown, WIDEST_FROM_BAR_MM)).f_y
        allowed = calc.let(
            "disc.stress_allowed",
            f_y / S,
            "σ_al",
            "Stress allowed at a disc's bore",
            source=sources.MACHINE_ELEMENTS,
        )
        calc.check("disc.strength", demand=sigma, capacity=allowed, source=sources.ELASTICITY)

    roles = (f"disc-{n}" for n in range(1, len(case.discs) + 1))
    calc = calc.about(*roles, remedy="Lengthen run_up_time, or lower max_speed.")
    # Even a plain disc is too wide below this, so those that are much smaller need no trial.
    least_mm = 1000 * (4 * max(case.discs) / (pi * DENSITY * SLENDERNESS)) ** (1 / 3)
    diameters = (D for D in DIAMETERS_MM if least_mm - 10 < D)
    return tuple(sized[calc.select_size("disc.diameter", diameters, "mm", verify)])


def _disc(calc: Calc, case: Case, sleeve: ClampingSleeve, n: int, largest: Value) -> DiscSize:
    m, hub = case.discs[n - 1], hub_mm(sleeve)
    d, l = mm("shaft.diameter", sleeve.shaft_mm), calc.value("sleeve.length")
    diameter_mm = largest.shown
    if m < max(case.discs):
        hub_kg = calc.value("disc.hub_mass")
        face_mm2 = max(m - hub_kg, m / 20) / DENSITY * 1e9 / USUAL_THICKNESS_MM
        usual_mm = 5 * floor(sqrt(4 / pi * face_mm2 + hub**2) / 5)
        diameter_mm = min(diameter_mm, max(usual_mm, hub + 10))
    D, plain_kg = calc.take(f"disc.diameter_{n}", diameter_mm, "mm"), m - sleeve.mass_kg
    plain = flywheel.ring_thickness(m=plain_kg, rho=DENSITY, D=D, d=sleeve.outside_mm / 1000)
    has_hub = 1000 * plain < sleeve.length_mm - 2 * SHORTEST_STEP_MM
    is_recessed = 1000 * plain > sleeve.length_mm + 2 * SHORTEST_STEP_MM
    core_mm = hub if has_hub else recess_mm(sleeve) if is_recessed else sleeve.outside_mm
    d_r = calc.take(f"disc.ring_bore_{n}", core_mm, "mm")
    m_c = calc.let(
        f"disc.core_mass_{n}",
        _core_mass(d_r, d, l),
        "m_c",
        f"Mass of disc {n}'s core with its sleeve",
    )
    m_r = calc.let(
        f"disc.ring_mass_{n}",
        greatest(m - m_c, m / 20),
        "m_r",
        f"Mass of disc {n} outside its core",
    )
    t = calc.let(f"disc.thickness_{n}", flywheel.ring_thickness, m=m_r, rho=DENSITY, D=D, d=d_r)
    J_p = calc.let(f"disc.inertia_{n}", whirl.cored_inertia, m=m, m_r=m_r, D=D, d_r=d_r, d=d)
    calc.let(
        f"disc.diametral_inertia_{n}", whirl.diametral_inertia, J_p=J_p, m=m, m_r=m_r, t=t, l=l
    )
    return DiscSize(m.shown, diameter_mm, max(round(t.shown, 1), 0.1), has_hub, is_recessed)
