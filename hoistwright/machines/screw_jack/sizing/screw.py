"""What the lifting and the traverse spindle share: thread, core, buckling, and a pinned collar."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import replace
from math import pi
from typing import NamedTuple

from hoistwright.calc import Calc, PinError, Value, given
from hoistwright.catalog import Catalog
from hoistwright.catalog.rows import TrapezoidalThread
from hoistwright.checks import collars, sources
from hoistwright.checks import power_screw as rules
from hoistwright.checks.axle import round_area
from hoistwright.checks.beam import NO_MOMENT
from hoistwright.checks.statics import check_room, mm
from hoistwright.checks.steel import strengths
from hoistwright.machines.screw_jack.parts import TURNED_STEEL, pin_length_mm
from hoistwright.machines.screw_jack.sizing.case import Case, check_elastic
from hoistwright.machines.screw_jack.sizing.play import FLANK_ANGLE

MAX_TURNS = given("nut.most_turns", 10)  # further turns carry little
# For E295 and E335
LIMIT_SLENDERNESS = 89
TETMAJER = given("steel.tetmajer_a", 335, "MPa"), given("steel.tetmajer_b", 0.62, "MPa")
PINS_MM = (4, 5, 6, 8, 10, 12, 16, 20, 25)
PIN_YIELD = given("pin.yield", 490, "MPa", unconfirmed="hardened pins, taken as tempered C45")
MAX_HOLE = 0.45  # of the diameter that is drilled across
# What titles call the parts that have these ids.
NAMES = {
    "spindle": "lifting spindle",
    "nut": "lifting nut",
    "handle": "handle",
    "cross_spindle": "traverse spindle",
    "cross_nut": "traverse nut",
    "cross_handle": "ratchet",
}


class Thread(NamedTuple):
    """A thread's figures. `rho_least` is the friction angle at its slipperiest."""

    P: Value
    d_2: Value
    d_3: Value
    H_1: Value
    alpha: Value
    rho: Value
    rho_least: Value


def select_thread(
    calc: Calc,
    catalog: Catalog,
    id: str,
    least_mm: float,
    verify: Callable[[Calc, TrapezoidalThread], object],
) -> TrapezoidalThread:
    """Select the thinnest first-choice thread that holds. A pin may be in no table."""
    d, P = calc.pinned(f"{id}.diameter"), calc.pinned(f"{id}.pitch")
    table = catalog.trapezoidal_threads
    rows = [row for row in table if row.choice == 1 and row.d_mm >= least_mm]
    if d:
        pitch = P or min(table, key=lambda row: abs(row.d_mm - d)).pitch_mm
        if pitch > d / 3:
            raise PinError(f"{id}.pitch", f"{pitch:g} mm is over a third of the diameter, {d:g} mm")
        rows = [_thread_of(catalog, d, pitch)]
    elif P:
        rows = [_thread_of(catalog, row.d_mm, P) for row in rows if row.d_mm >= 3 * P]

    def sizes(row: TrapezoidalThread) -> dict[str, Value]:
        return {
            key: mm(key, size)
            for key, size in ((f"{id}.diameter", row.d_mm), (f"{id}.pitch", row.pitch_mm))
        }

    return calc.select(id, rows, verify, sizes=sizes, label=lambda row: row.designation)


def _thread_of(catalog: Catalog, d: float, P: float) -> TrapezoidalThread:
    """The thread gets the crest clearance of the nearest pitch in the table."""
    like = min(catalog.trapezoidal_threads, key=lambda r: (abs(r.pitch_mm - P), abs(r.d_mm - d)))
    if (like.d_mm, like.pitch_mm) == (d, P):
        return like
    a_c = _clearance_mm(like)
    core_mm = rules.core_diameter(d=d, P=P, a_c=a_c)
    return replace(
        like,
        designation=f"Tr{d:g}x{P:g}",
        d_mm=d,
        pitch_mm=P,
        d2_mm=rules.pitch_diameter(d=d, P=P),
        d3_mm=core_mm,
        d1_nut_mm=rules.nut_minor_diameter(d=d, P=P),
        d4_nut_mm=rules.nut_major_diameter(d=d, a_c=a_c),
        flank_overlap_mm=rules.flank_depth(P=P),
        core_area_mm2=pi / 4 * core_mm**2,
    )


def _clearance_mm(row: TrapezoidalThread) -> float:
    return (row.d4_nut_mm - row.d_mm) / 2


def thread_figures(calc: Calc, id: str, nut: str, row: TrapezoidalThread) -> Thread:
    d, P = mm(f"{id}.diameter", row.d_mm), mm(f"{id}.pitch", row.pitch_mm).called("P")
    a_c = calc.take(f"{id}.crest_clearance", _clearance_mm(row), "mm")
    calc.let(f"{nut}.minor_diameter", rules.nut_minor_diameter, d=d, P=P)
    calc.let(f"{nut}.major_diameter", rules.nut_major_diameter, d=d, a_c=a_c)
    d_2 = calc.let(f"{id}.pitch_diameter", rules.pitch_diameter, d=d, P=P)
    rho, rho_least = (
        calc.let(
            f"{id}.{name}_angle",
            rules.friction_angle,
            mu=calc.factors[f"thread.{name}"],
            beta=FLANK_ANGLE,
        )
        for name in ("friction", "least_friction")
    )
    return Thread(
        P=P,
        d_2=d_2,
        d_3=calc.let(f"{id}.core_diameter", rules.core_diameter, d=d, P=P, a_c=a_c),
        H_1=calc.let(f"{id}.flank_depth", rules.flank_depth, P=P),
        alpha=calc.let(f"{id}.lead_angle", rules.lead_angle, P=P, d_2=d_2),
        rho=rho,
        rho_least=rho_least,
    )


def driving_torque(calc: Calc, id: str, thread: Thread, F: Value) -> Value:
    alpha, rho = thread.alpha, thread.rho
    calc.let(f"{id}.efficiency", rules.thread_efficiency, alpha=alpha, rho=rho)
    return calc.let(
        f"{id}.thread_torque", rules.thread_torque, F=F, d_2=thread.d_2, alpha=alpha, rho=rho
    ).called("T_t")


def forced(calc: Calc, id: str, thread: Thread, *, T: Value, r: Value) -> Value:
    """Return the force that a torque drives at the least friction, against a face of radius r."""
    return calc.let(
        id,
        rules.driven_force,
        T=T,
        d_2=thread.d_2,
        alpha=thread.alpha,
        rho=thread.rho_least,
        mu=calc.factors["thread.least_friction"],
        r=r,
    )


def check_core(
    calc: Calc, case: Case, id: str, thread: Thread, *, F: Value, T: Value, l_k: Value, f_y: Value
) -> None:
    """Check compression with torsion, and buckling, under a centred load."""
    A = calc.let(f"{id}.core_area", round_area, d=thread.d_3)
    W_p = calc.let(f"{id}.polar_modulus", rules.polar_modulus, d=thread.d_3)
    sigma = calc.let(
        f"{id}.compression", F / A, "σ", f"Compressive stress in the {NAMES[id]}'s core"
    )
    tau = calc.let(f"{id}.torsion", rules.torsion_stress, T=T, W_p=W_p)
    stress = calc.let(f"{id}.stress", rules.twisted_stress, sigma=sigma, tau=tau)
    allowed = calc.let(
        f"{id}.stress_allowed",
        case.share * f_y,
        "σ_al",
        f"Stress allowed in the {NAMES[id]}",
        source=sources.MACHINE_ELEMENTS,
    )
    calc.check(f"{id}.strength", demand=stress, capacity=allowed, source=sources.MACHINE_ELEMENTS)

    E, S = modulus(case), calc.factors["buckling.euler_safety"]
    lam = calc.let(f"{id}.slenderness", rules.round_slenderness, l_k=l_k, d=thread.d_3)
    calc.let(f"{id}.core_diameter_min", rules.least_core_diameter, F=F, S=S, l_k=l_k, E=E)
    if lam >= LIMIT_SLENDERNESS:
        sigma_k = calc.let(f"{id}.buckling_stress", rules.euler_stress, E=E, lam=lam)
    else:
        (a, b), S = TETMAJER, calc.factors["buckling.tetmajer_safety"]
        sigma_k = calc.let(f"{id}.buckling_stress", rules.tetmajer_stress, a=a, b=b, lam=lam)
    R = calc.let(f"{id}.critical_stress", rules.capped_stress, sigma_k=sigma_k, f_y=f_y)
    safety = calc.let(
        f"{id}.buckling_safety", R / sigma, "S_k", f"Safety of the {NAMES[id]} against buckling"
    )
    calc.check(f"{id}.buckling", demand=S, capacity=safety, source=sources.MACHINE_ELEMENTS)


def modulus(case: Case) -> Value:
    return strengths(case.catalog, TURNED_STEEL, 0).E


def check_turns(calc: Calc, nut: str, thread: Thread, F: Value) -> None:
    """A thread is too small if its nut needs more turns than can share the load."""
    height = calc.let(
        f"{nut}.height_min",
        rules.least_nut_height,
        F=F,
        P=thread.P,
        d_2=thread.d_2,
        H_1=thread.H_1,
        p=calc.factors["bronze.pressure_allowed"],
    )
    turns = calc.let(
        f"{nut}.turns_needed",
        height / thread.P,
        "z",
        f"Turns that the {NAMES[nut]} needs for its flank pressure",
    )
    calc.check(f"{nut}.turns", demand=turns, capacity=MAX_TURNS, source=sources.MACHINE_ELEMENTS)


def size_pin(
    calc: Calc, id: str, *, F: Value, T: Value, shaft_mm: float, collar_mm: float, f_y: Value
) -> float:
    """Size a pin across a collar and its shaft for design loads. `f_y` is the softer one's."""
    D = calc.take(f"{id}.shaft", shaft_mm, "mm")
    V = calc.let(f"{id}.shear", collars.pin_shear, F=F, T=T, D=D)

    def verify(calc: Calc, d: Value) -> None:
        check_room(calc, f"{id}.room", needed_mm=d.shown, available_mm=MAX_HOLE * shaft_mm)
        stress = calc.let(f"{id}.stress", collars.pin_stress, V=V, d=d)
        check_elastic(calc, f"{id}.strength", stress, PIN_YIELD)
        l = calc.take(f"{id}.length", pin_length_mm(d.shown, collar_mm), "mm")
        p = calc.let(f"{id}.pressure", collars.pin_pressure, V=V, T=T, l=l, D=D, d=d)
        check_elastic(calc, f"{id}.crushing", p, f_y)
        net = calc.let(
            f"{id}.shaft_stress", collars.drilled_stress, N=F, M=NO_MOMENT, T=T, D=D, d=d
        )
        check_elastic(calc, f"{id}.shaft_strength", net, f_y)

    return calc.select_size(f"{id}.diameter", PINS_MM, "mm", verify).shown


def size_arm(
    calc: Calc, case: Case, id: str, series: Iterable[float], T: Value, askew: Value
) -> Value:
    """Select the shortest, since a longer one can overload the jack further.

    One that is too short for the torque of a load `askew` would be given a pipe.
    """
    calc.let(
        f"{id}.length_min",
        T / case.hand,
        "l_min",
        f"Length of {NAMES[id]} at which the hand moves a centred load",
    )
    most = calc.value("hand.peak_force")

    def verify(calc: Calc, length: Value) -> None:
        force = calc.let(
            f"{id}.force", T / length, "F", f"Hand force on the {NAMES[id]} for a centred load"
        )
        calc.check(
            f"{id}.hand_force", demand=force, capacity=case.hand, source=sources.MACHINE_ELEMENTS
        )
        needed = calc.let(
            f"{id}.turning_force",
            askew / length,
            "F_a",
            f"Hand force on the {NAMES[id]} for a load askew",
        )
        calc.check(f"{id}.turning", demand=needed, capacity=most, source=sources.OWN)

    return calc.select_size(f"{id}.length", series, "mm", verify)
