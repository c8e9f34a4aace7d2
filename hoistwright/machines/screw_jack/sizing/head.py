"""The head, which stands still on a thrust ball bearing and is centred by the spindle's tip."""

from __future__ import annotations

from hoistwright.calc import GRAVITY, Calc, Value
from hoistwright.catalog.rows import Bearing, CirclipSize
from hoistwright.checks import collars, sources
from hoistwright.checks.axle import round_modulus, seat_pressure
from hoistwright.checks.bearing import least_static_rating
from hoistwright.checks.circlip import check_circlip
from hoistwright.checks.column import annulus_stress
from hoistwright.checks.statics import check_room, number
from hoistwright.machines.screw_jack.parts import Head, ball_circle_mm, counterbore_mm, head_mm
from hoistwright.machines.screw_jack.sizing.case import Case, check_elastic, select_clipped
from hoistwright.machines.screw_jack.sizing.play import HEAD_PLAY

PILOTS_MM = (12, 14, 16, 18, 20, 22, 25, 28, 30, 35, 40, 45, 50)
WIDEST_HEAD_MM = 240  # no strength is known for thicker bar
CENTRED = "Lower load_eccentricity, side_load or rated_load."


def size_head(calc: Calc, case: Case) -> Head:
    """The balls carry the moment, and the pilot the side load."""
    calc, F, lever = calc.about(remedy=CENTRED), case.load, case.layout.above_boss
    value, duty = calc.value, case.design.quantity
    # The head leans with the spindle, so a share of the load pushes across it.
    lean = calc.let(
        "head.tilt",
        value("spindle.tilt").called("φ_1") + value("slide.tilt"),
        "φ",
        "Tilt of the head, from the play of nut and slide",
    )
    H = calc.let("head.side_force", case.side + lean * F, "H", "Force across the tilted head")
    e = calc.let(
        "head.eccentricity",
        duty("load_eccentricity") + HEAD_PLAY,
        "e_h",
        "Offset of the load on the head, with the head's play",
    )
    M = calc.let("head.moment", F * e + H * lever, "M", "Moment on the head's bearing")
    # All of the head's loads grow alike in an overload.
    over = calc.let(
        "load.design_factor",
        value("load.design_force") / F,
        "k_d",
        "Design load over the rated load",
    )
    overloaded = calc.let(
        "load.overload_factor", value("load.overload") / F, "k_o", "Overload over the rated load"
    )
    G = calc.let("machine.weight", case.layout.mass * GRAVITY, "G", "Weight of the jack")
    carried = calc.let(
        "head_circlip.force",
        G / case.share,
        "F_d",
        "Design force on the head's circlip, if the jack is lifted by it",
    )
    M_p = calc.let(
        "pilot.moment", H * lever, "M_p", "Bending moment at the root of the spindle's tip"
    )
    f_y = case.turned_yield(case.layout.boss.shown)

    def verify_pilot(calc: Calc, d: Value, ring: CirclipSize) -> None:
        W = calc.let("pilot.modulus", round_modulus, d=d)
        sigma = calc.let("pilot.stress", M_p / W, "σ_b", "Bending stress in the spindle's tip")
        allowed = calc.let(
            "pilot.stress_allowed",
            f_y / over,
            "σ_al",
            "Stress allowed in the spindle's tip in service",
            source=sources.OWN,
        )
        calc.check("pilot.bending", demand=sigma, capacity=allowed, source=sources.OWN)
        # The jack may be picked up by its head.
        check_circlip(calc.also("/body/head-circlip"), "head_circlip", ring, F=carried, f_y=f_y)

    pilot = select_clipped(
        calc.about("lifting-spindle"), case, "pilot.diameter", PILOTS_MM, verify_pilot
    )
    inner = calc.take("head.counterbore", counterbore_mm(pilot), "mm")
    d_min = calc.let("head_bearing.circle_min", collars.least_seated_circle, M=M, F=F)

    def verify_bearing(calc: Calc, row: Bearing) -> None:
        check_room(
            calc,
            "head_bearing.room",
            needed_mm=max(pilot.d_mm + 4, inner.shown + 2 - (row.outer_d_mm - row.bore_mm) / 2),
            available_mm=row.bore_mm,
        )
        d = calc.take("head_bearing.circle", ball_circle_mm(row), "mm")
        calc.check("head_bearing.seated", demand=d_min, capacity=d, source=sources.STATICS)
        P = calc.let("head_bearing.load", collars.ring_load, F=F, M=M, d=d)
        P_o = calc.let(
            "head_bearing.overload",
            overloaded * P,
            "P_o",
            "Equivalent load on the head's bearing under the overload",
        )
        C_0min = calc.let(
            "head_bearing.static_rating_min",
            least_static_rating,
            s_0=calc.factors["bearing.static_safety"],
            P=P,
            s_x=number(1),
            P_d=P_o,
        )
        C_0 = calc.take(
            "head_bearing.static_rating", row.c0_kn, "kN", unconfirmed=row.doubt(row.designation)
        )
        calc.check(
            "head_bearing.static", demand=C_0min, capacity=C_0, source=sources.BEARING_STATIC
        )

    rows = sorted(
        (
            row
            for row in case.catalog.bearings
            if row.type == "thrust_ball" and head_mm(row) <= WIDEST_HEAD_MM
        ),
        key=lambda row: (row.outer_d_mm, row.width_mm),
    )
    bearing = calc.about("thrust-bearing").select_named(
        "head_bearing.designation", rows, verify_bearing
    )
    P, F_o = calc.value("head_bearing.load"), calc.value("head_bearing.overload")
    F_d = calc.let(
        "head.design_force",
        case.design_load(P, F_o),
        "F_d",
        "Design force on the head, from its bearing",
        source=sources.OWN,
    )
    # A bearing that is too small has failed above, and must not stop the calculation.
    rim = calc.take("head.support", max(ball_circle_mm(bearing), inner.shown + 2), "mm")

    def verify_thickness(calc: Calc, t: Value) -> None:
        stress = calc.let("head.stress", annulus_stress, F=F_d, D=rim, d=inner, t=t)
        check_elastic(calc, "head.strength", stress, case.turned_yield(head_mm(bearing)))
        d, allowed = calc.value("pilot.diameter"), calc.factors["steel.pressure_allowed"]
        p = calc.let("pilot.pressure", seat_pressure, F=H, n=number(1), d=d, t=t)
        calc.check("pilot.wear", demand=p, capacity=allowed, source=sources.OWN)

    thickness = calc.about("head").select_size(
        "head.thickness", range(8, 82, 2), "mm", verify_thickness
    )
    return Head(pilot=pilot, bearing=bearing, thickness_mm=thickness.shown)
