"""A bronze nut, held by four screws through its collar."""

from __future__ import annotations

from collections.abc import Callable

from hoistwright.calc import Calc, Value, given
from hoistwright.catalog.rows import Fastener, TrapezoidalThread
from hoistwright.checks import collars, sources
from hoistwright.checks import power_screw as rules
from hoistwright.checks.beam import NO_FORCE
from hoistwright.checks.bolt import SCREW_CLASS, check_bolt
from hoistwright.checks.column import circle_bolt_shear
from hoistwright.checks.statics import check_room, mm
from hoistwright.machines.screw_jack.parts import NUT_SCREWS, Nut, nut_neck_mm
from hoistwright.machines.screw_jack.sizing.case import Actions, Case, check_elastic
from hoistwright.machines.screw_jack.sizing.screw import MAX_TURNS, NAMES

MIN_HEIGHT = 1.2  # in diameters of the thread, to guide the spindle
MIN_SUNK_MM = 8.0


def size_nut(
    calc: Calc,
    case: Case,
    id: str,
    spindle: str,
    row: TrapezoidalThread,
    *,
    F: Value,
    design: Actions,
    walls_mm: float,
    pulled: bool,
    further: Callable[[Calc, Value, Value], None] | None = None,
) -> Nut:
    """`F` wears the flanks. Only a `pulled` nut has a force that lifts its collar off its seat.

    The body is at least `walls_mm` wider than the thread. `further` verifies the collar's and the
    body's diameter.
    """
    (N, M, T), f_y, n = design, case.bronze_yield, given("nut.screw_count", NUT_SCREWS)
    D_4 = calc.value(f"{id}.major_diameter")
    name, d, walls = (
        NAMES[id],
        calc.value(f"{spindle}.diameter"),
        mm(f"{id}.walls", walls_mm).called("w"),
    )
    usual = calc.let(
        f"{id}.body_diameter_min",
        d + walls,
        "D_min",
        f"Least diameter of the {name}'s body",
        source=sources.MACHINE_ELEMENTS,
    )

    def verify_body(calc: Calc, D: Value) -> None:
        calc.check(f"{id}.wall", demand=usual, capacity=D, source=sources.MACHINE_ELEMENTS)
        if D > D_4:
            stress = calc.let(f"{id}.body_stress", rules.round_stress, N=N, M=M, T=T, D=D, d=D_4)
            check_elastic(calc, f"{id}.body_strength", stress, f_y)

    body = calc.select_size(f"{id}.body_diameter", range(20, 162, 2), "mm", verify_body)

    def verify_screw(calc: Calc, size: Fastener) -> None:
        key, seat = f"{id}_screw", mm(f"{id}_screw.seat_width", _seat_mm(size))
        D = calc.let(
            f"{key}.least_circle", body + seat, "D_s", f"Least circle of the {name}'s screws"
        )
        pull = calc.let(f"{key}.pull", collars.ring_load, F=N if pulled else NO_FORCE, M=M, d=D)
        tension = calc.let(
            f"{key}.tension", pull / n, "F_t", f"Design tension in the {name}'s worst screw"
        )
        shear = calc.let(f"{key}.shear", circle_bolt_shear, V=NO_FORCE, T=T, n=n, D=D)
        check_bolt(
            calc, key, size, case.catalog.bolt_class(SCREW_CLASS), tension=tension, shear=shear
        )

    holder = "seat" if id == "nut" else "lug"
    screw = calc.about(f"/body/{holder}-screw-*").select_named(
        f"{id}_screw.thread", case.catalog.threads(5, 16), verify_screw
    )

    def verify_collar(calc: Calc, D: Value) -> None:
        needed_mm = body.shown + 2 * _seat_mm(screw)
        check_room(calc, f"{id}.screw_room", needed_mm=needed_mm, available_mm=D.shown)
        circle = calc.let(
            f"{id}.screw_circle",
            (D.called("D") + body) / 2,
            "D_s",
            f"Circle of the {name}'s screws, midway across its collar",
        )
        load = calc.let(f"{id}.collar_load", collars.ring_load, F=N, M=M, d=circle)
        p = calc.let(f"{id}.seat_pressure", collars.face_pressure, F=load, D=D, d=body)
        check_elastic(calc, f"{id}.seat_crushing", p, f_y)
        if further:
            further(calc, D, body)

    collar = calc.select_size(f"{id}.collar_diameter", range(40, 252, 2), "mm", verify_collar)
    load, circle = calc.value(f"{id}.collar_load"), calc.value(f"{id}.screw_circle")

    def verify_thickness(calc: Calc, t: Value) -> None:
        stress = calc.let(
            f"{id}.collar_stress", collars.collar_stress, F=load, D=circle, d=body, t=t
        )
        check_elastic(calc, f"{id}.collar_strength", stress, f_y)

    thickness = calc.select_size(f"{id}.collar_thickness", range(6, 62, 2), "mm", verify_thickness)
    P, d_2, H_1 = (calc.value(f"{spindle}.{s}") for s in ("pitch", "pitch_diameter", "flank_depth"))
    on_ridge = calc.let(f"{id}.ridge_load", collars.ring_load, F=N, M=M, d=d_2)
    least_mm = max(MIN_HEIGHT * row.d_mm, thickness.shown + nut_neck_mm(screw) + MIN_SUNK_MM)

    def verify_height(calc: Calc, m: Value) -> None:
        check_room(calc, f"{id}.guiding", needed_mm=least_mm, available_mm=m.shown)
        turns = calc.let(f"{id}.turns", rules.bearing_turns, m=m, P=P, n_max=MAX_TURNS)
        p = calc.let(f"{id}.pressure", rules.flank_pressure, F=F, n=turns, d_2=d_2, H_1=H_1)
        allowed = calc.factors["bronze.pressure_allowed"]
        calc.check(f"{id}.wear", demand=p, capacity=allowed, source=sources.MACHINE_ELEMENTS)
        stress = calc.let(
            f"{id}.ridge_stress", rules.ridge_stress, F=on_ridge, n=turns, D=D_4, P=P, d_2=d_2
        )
        check_elastic(calc, f"{id}.ridge_strength", stress, f_y)

    height = calc.select_size(f"{id}.height", range(20, 205, 5), "mm", verify_height)
    return Nut(
        body_mm=body.shown,
        screw=screw,
        collar_mm=collar.shown,
        collar_thickness_mm=thickness.shown,
        height_mm=height.shown,
    )


def _seat_mm(screw: Fastener) -> float:
    """The width of collar that a screw's washer needs."""
    return screw.washer_outer_d_mm + 2
