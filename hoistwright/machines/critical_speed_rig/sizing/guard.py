"""The hood, which stops what flies off a disc, and its hand screws."""

from __future__ import annotations

from hoistwright.calc import Calc, Value, given
from hoistwright.calc.arithmetic import cos
from hoistwright.checks import bolt, guard, sources
from hoistwright.checks.flywheel import flying_energy
from hoistwright.checks.statics import mm
from hoistwright.machines.critical_speed_rig.parts import HOOD_FLANGE_MM, HOOD_SCREW
from hoistwright.machines.critical_speed_rig.sizing.case import Case

GUARDS_MM = (6, 8, 10, 12, 15)
# 40 J for each millimetre, for a sheet that has aged
SHEET_RESISTANCE = given(
    "guard.resistance", 40, "kN", unconfirmed="energy that polycarbonate sheet stops"
)
_SHEET = "stiffness and strength of polycarbonate"
SHEET_MODULUS = given("guard.modulus", 2300, "MPa", unconfirmed=_SHEET)
SHEET_SHEAR = given("guard.shear_allowed", 35, "MPa", unconfirmed=_SHEET)
STUD_CLASS = "4.6"  # the weakest that a bought knob is likely to have
KNOB_FOOT = 2.5  # times its thread
SCREWS_IN_ROW = 3
BLOW_ANGLE = given("hand_screw.blow_angle", 45, "deg")


def size_guard(calc: Calc, case: Case) -> float:
    """It stops a screw or a balance weight. A whole disc stays between its catchers."""
    m, v = calc.factors["guard.fragment"], calc.value("disc.rim_speed")
    energy = calc.let("guard.energy", flying_energy, m=m, v=v)

    def verify(calc: Calc, t: Value) -> None:
        stopped = calc.let(
            "guard.energy_allowed",
            SHEET_RESISTANCE.called("w") * t,
            "E_al",
            "Energy that the hood's sheet stops",
            source=sources.OWN,
        )
        calc.check("guard.impact", demand=energy, capacity=stopped, source=sources.OWN)

    calc = calc.about("hood", remedy="Lower max_speed.")
    t = calc.select_size("guard.thickness", GUARDS_MM, "mm", verify)
    _check_fixing(calc, case, m, v, t)
    return t.shown


def _check_fixing(calc: Calc, case: Case, m: Value, v: Value, t: Value) -> None:
    """The blow throws the hood's middle third against one screw, which its flange cushions."""
    screw = case.catalog.fastener(HOOD_SCREW)
    foot = mm("hand_screw.foot", KNOB_FOOT * screw.d_mm)
    c = calc.let(
        "guard.flange_stiffness",
        guard.flange_stiffness,
        E=SHEET_MODULUS,
        t=t,
        a=mm("guard.flange_arm", HOOD_FLANGE_MM / 2),
        d=foot,
    )
    M = calc.let(
        "guard.thrown_mass",
        case.masses.hood / SCREWS_IN_ROW,
        "m_t",
        "Mass of the hood that is thrown against one screw",
    )
    F = calc.let("hand_screw.force", guard.rebound_force, m=m, v=v, c=c, M=M)
    tau = calc.let("guard.punching_stress", guard.punching_stress, F=F, d=foot, t=t)
    calc.check("guard.pull_through", demand=tau, capacity=SHEET_SHEAR, source=sources.OWN)
    grade, knob = case.catalog.bolt_class(STUD_CLASS), calc.about("hand-screw")
    each = calc.let(
        "hand_screw.component",
        F * cos(BLOW_ANGLE),
        "F_s",
        "Tension in a hand screw under a slanting blow, and its equal shear",
    )
    bolt.check_bolt(knob, "hand_screw", screw, grade, tension=each, shear=each)
