"""The traction sheave and the deflector: each casting, its shaft and its bearings."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from hoistwright.calc import Calc, PinError, Value, given
from hoistwright.catalog.rows import KeySize, PillowUnit
from hoistwright.catalog.series import SHAFT_DIAMETERS_MM
from hoistwright.checks import shaft, sources, statics, traction
from hoistwright.checks.axle import Forces
from hoistwright.checks.beam import NO_MOMENT
from hoistwright.checks.bearing import check_bearing
from hoistwright.checks.bolt_fatigue import check_cycled_bolt
from hoistwright.checks.crane_loads import joint_factor
from hoistwright.checks.reeving import follower_speed
from hoistwright.checks.shaft_notch import Cycle, Notch, check_notch
from hoistwright.checks.sheave import sheave_web_stress
from hoistwright.checks.statics import check_room, mm
from hoistwright.checks.steel import (
    FatigueLoad,
    Strengths,
    check_yield,
    strengths,
    turned_strengths,
)
from hoistwright.generators.grooved_sheave import rim_width_mm
from hoistwright.machines.shared.hoist_drive import rope_torque
from hoistwright.machines.traction_lift.parts import (
    COLLAR_MM,
    SHAFT_STEEL,
    SHEAVE_IRON,
    Grip,
    Roping,
    Spindle,
    hub_length_mm,
    hub_mm,
    journal_reach_mm,
)
from hoistwright.machines.traction_lift.sizing.case import FOUR, ONE, TWO, Case, weight_of
from hoistwright.machines.traction_lift.sizing.frame_loads import trip_force_range

LEAST_JOURNAL_MM = 30
SHOULDER_MM = 5.0  # on the diameter, between journal and seat
OVER_PAD_MM = 10.0  # on the diameter, between the seat and the pillow block's pad
WALLS_MM = range(14, 62, 2)  # none thinner casts soundly
CAST_FATIGUE_SHARE = 0.2  # of the tensile strength; a polished bar has about twice that
_Falls = tuple[Value, Value]
PILLOW_BLOCKS = {
    "sheave": ("/machine/bearing",),
    "deflector": ("/machine/deflector-left", "/machine/deflector-right"),
}


class _Loads(NamedTuple):
    """On a sheave. `torques` are those in service and at the design load.

    `peak` is the greatest radial load without its partial factor, and `pull` the ropes' with it.
    """

    radial: Forces
    peak: Value
    pull: Value
    speed: Value
    torques: tuple[Value, Value] | None


def size_spindles(calc: Calc, case: Case, roping: Roping, grip: Grip) -> tuple[Spindle, Spindle]:
    """The full car starts from the lowest landing, or either frame is held as it rises."""
    value, factor = calc.value, calc.factors
    alpha, D, n = map(value, ("sheave.wrap", "sheave.diameter", "sheave.speed"))
    car, weight = value("start.tight_force"), value("lowering.counterweight_force")
    impact, accident = factor["rope.impact"], factor["load.accident_factor"]
    k = calc.let("rope.design_factor", joint_factor, gamma_1=factor["gamma.load"], gamma_2=impact)

    def worse(id: str, k_1: Value, F_1: Value, k_2: Value, F_2: Value) -> Value:
        return calc.let(id, traction.governing_force, k_1=k_1, F_1=F_1, k_2=k_2, F_2=F_2)

    held_car = value("held_car.tight_force")
    pull = worse("rope.design_pull", k, car, accident, held_car)
    calc.let("bed.level_force", traction.level_pull, F=pull, alpha=alpha)
    swing = calc.let(
        "rope.force_range",
        trip_force_range,
        k=factor["running.impact"],
        G=value("car.hanging_weight"),
        G_0=weight_of(calc, "empty_high.weight", value("empty_high.mass")),
    )
    calc.let("bed.level_range_share", statics.force_ratio, F_1=swing, F_2=pull)

    def radial(
        id: str, wrap: Value, own_kg: float, usual: _Falls, held: _Falls
    ) -> tuple[Forces, Value]:
        G = weight_of(calc, f"{id}.weight", given(f"{id}.mass", own_kg, "kg"))

        def load(name: str, falls: _Falls) -> Value:
            F_1, F_2 = falls
            R = calc.let(f"{id}.rope_{name}", traction.sheave_load, F_1=F_1, F_2=F_2, alpha=wrap)
            return calc.let(f"{id}.{name}", statics.summed_force, F_1=R, F_2=G)

        F, F_h = load("load", usual), load("held_load", held)
        design = worse(f"{id}.design_load", k, F, accident, F_h)
        return Forces(F, design), worse(f"{id}.peak_load", impact, F, ONE, F_h)

    width = mm("sheave.rim_width", rim_width_mm(grip.shape(roping.rope.d_mm), roping.count))
    held = max(
        (value(f"{id}.tight_force"), value(f"{id}.slack_force"))
        for id in ("held_car", "held_weight")
    )
    loads = _Loads(
        *radial("sheave", alpha, case.masses.sheave_kg, (car, weight), held),
        max(pull, value("held.design_force")),
        n,
        _torques(calc, car, D),
    )
    sheave = _size_spindle(calc, case, "sheave", "traction-sheave", loads, width)
    wrap = calc.let("deflector.wrap", traction.deflector_wrap, alpha=alpha)
    n_p = calc.let("deflector.speed", follower_speed, n=n, D_1=D, D_2=value("deflector.diameter"))
    forces = radial("deflector", wrap, case.masses.deflector_kg, (car, car), (held_car, held_car))
    loads = _Loads(*forces, pull, n_p, None)
    return sheave, _size_spindle(calc, case, "deflector", "deflector", loads, width)


def _torques(calc: Calc, car: Value, D: Value) -> tuple[Value, Value]:
    """At the design torque the ropes slip: a sinking side has come to rest, or a rising one."""
    usual = calc.let(
        "sheave.rim_force",
        statics.greater_force,
        F_1=calc.value("start.force"),
        F_2=calc.value("empty_start.force"),
    )
    F = calc.let("sheave.slip_force", traction.slipping_force, F=car, k=calc.value("stalled.grip"))
    slip = calc.let("sheave.slip_torque", rope_torque, F=F, D=D)
    design = calc.let(
        "sheave.design_torque",
        statics.greater_moment,
        M_1=calc.let(
            "sheave.landed_torque", statics.scaled_moment, k=calc.factors["gamma.load"], M=slip
        ),
        M_2=calc.value("sheave.held_torque"),
    )
    return calc.let("sheave.torque", rope_torque, F=usual, D=D), design


def _iron(case: Case) -> Strengths:
    row = next(row for row in case.catalog.cast_metals if row.material == SHEAVE_IRON)
    doubt = f"strength of {SHEAVE_IRON} in a casting, which is given for a test bar"
    f_y = given(f"{SHEAVE_IRON}.yield", row.yield_mpa, "MPa", unconfirmed=doubt)
    fatigue_mpa = CAST_FATIGUE_SHARE * row.tensile_mpa
    doubt = f"fatigue strength of {SHEAVE_IRON} with its casting skin"
    sigma_w = given(f"{SHEAVE_IRON}.fatigue", fatigue_mpa, "MPa", unconfirmed=doubt)
    return strengths(case.catalog, SHAFT_STEEL, 100)._replace(f_y=f_y, sigma_w=sigma_w)


def _size_spindle(
    calc: Calc, case: Case, id: str, role: str, loads: _Loads, width: Value
) -> Spindle:
    """It lies midway between its bearings; the worm unit is the sheave's second one."""
    D, iron, factor = calc.value(f"{id}.diameter"), _iron(case), calc.factors
    F = calc.let(f"{id}_bearing.load", statics.shared_force, F=loads.radial.service, n=TWO)
    F_d = calc.let(f"{id}_bearing.design_load", statics.shared_force, F=loads.radial.design, n=TWO)
    pillow = _size_pillow(
        calc.about(*PILLOW_BLOCKS[id], f"{id}-shaft"), case, id, loads, Forces(F, F_d)
    )
    seat_mm, key_mm = _size_shaft(
        calc.about(f"{id}-shaft"), case, id, loads, Forces(F, F_d), pillow, width
    )
    S, k = factor["shaft.fatigue_safety"], factor["rope.imbalance"]
    allowed = calc.let(f"{id}.amplitude_allowed", statics.allowed_stress, R=iron.sigma_w, S=S)
    # Each rope is taken to be as tight as the tightest, since that one may lie at the rim's edge.
    pulls = Forces(
        calc.let(f"{id}.rim_pull", statics.scaled_force, k=k, F=calc.value("start.tight_force")),
        calc.let(f"{id}.rim_design_pull", statics.scaled_force, k=k, F=loads.pull),
    )

    def check_wall(
        calc: Calc, wall: str, forces: Forces, stress: Callable[[str, Value], Value]
    ) -> None:
        """Its stress in service reverses on each turn."""
        check_yield(calc, wall, stress(f"{wall}_stress", forces.design), iron)
        sigma = stress(f"{wall}_amplitude", forces.service)
        calc.check(f"{wall}.fatigue", demand=sigma, capacity=allowed, source=sources.OWN)

    def verify_web(calc: Calc, t: Value) -> None:
        side, d = factor["sheave.side_share"], mm(f"{id}.hub_diameter", hub_mm(seat_mm))
        check_wall(
            calc,
            f"{id}.web",
            loads.radial,
            lambda name, F: calc.let(name, sheave_web_stress, F=F, k=side, D=D, d=d, t=t),
        )

    def verify_rim(calc: Calc, t: Value) -> None:
        check_wall(
            calc,
            f"{id}.rim",
            pulls,
            lambda name, F: calc.let(name, traction.rim_stress, F=F, D=D, b=width, t=t),
        )

    casting = calc.about(role)
    return Spindle(
        pillow=pillow,
        seat_mm=seat_mm,
        key_mm=key_mm,
        web_mm=casting.select_size(f"{id}.web_thickness", WALLS_MM, "mm", verify_web).shown,
        rim_mm=casting.select_size(f"{id}.rim_thickness", WALLS_MM, "mm", verify_rim).shown,
    )


def _size_pillow(calc: Calc, case: Case, id: str, loads: _Loads, forces: Forces) -> PillowUnit:
    level, journal = calc.value("bed.level_force"), f"{id}_journal"
    peak = calc.let(f"{id}_bearing.peak_load", statics.shared_force, F=loads.peak, n=TWO)
    repeats = FatigueLoad(calc.value("bed.level_range_share"), calc.value("group.cycles"))
    shear = calc.let(f"{id}_bearing_screw.shear", statics.shared_force, F=level, n=FOUR)
    side = calc.let(f"{id}_bearing.level_force", statics.shared_force, F=level, n=TWO)

    pinned = calc.pinned(f"{id}_shaft.diameter") or 0

    def verify(calc: Calc, unit: PillowUnit) -> None:
        on_it, life = Forces(forces.service, peak), calc.value("use.bearing_life")
        check_bearing(calc, f"{id}_bearing", unit, forces=on_it, speed=loads.speed, life=life)
        a = mm(f"{journal}.lever", journal_reach_mm(unit))
        # The seat is not yet known. The stoutest that clears the pad has the worst steel and notch.
        steel = _shaft_steel(case, max(pinned, min(_stoutest_mm(unit), SHAFT_DIAMETERS_MM[-1])))
        _check_shaft(calc, journal, unit.bore_mm, steel, forces, a)
        d, D = mm(f"{journal}.diameter", unit.bore_mm), mm(f"{journal}.step", _stoutest_mm(unit))
        cycle = _reversed(calc.value(f"{journal}.moment"), NO_MOMENT)
        check_notch(calc, f"{journal}.shoulder", Notch("shoulder", d, D), cycle, steel)
        tension = calc.let(
            f"{id}_bearing_screw.tension",
            statics.levered_force,
            F=side,
            a=mm(f"{id}_bearing.height", unit.centre_height_mm),
            b=mm(f"{id}_bearing.screw_spacing", unit.bolt_spacing_mm),
        )
        screw = case.catalog.fastener(unit.bolt)
        check_cycled_bolt(
            calc.also(*(f"{path}-screw-*" for path in PILLOW_BLOCKS[id])),
            f"{id}_bearing_screw",
            screw,
            case.grade,
            tension=tension,
            shear=shear,
            repeats=repeats,
        )

    least_mm = 0 if f"{id}_bearing.designation" in calc.pins else LEAST_JOURNAL_MM
    units = [unit for unit in case.catalog.pillow_units if unit.bore_mm >= least_mm]
    return calc.select_named(f"{id}_bearing.designation", units, verify)


def _shaft_steel(case: Case, seat_mm: float) -> Strengths:
    """All of a shaft is turned from the bar that its collar needs."""
    return turned_strengths(case.catalog, SHAFT_STEEL, seat_mm + COLLAR_MM)


def _check_shaft(
    calc: Calc,
    id: str,
    d_mm: float,
    steel: Strengths,
    forces: Forces,
    lever: Value,
    torques: tuple[Value, Value] | None = None,
    key: KeySize | None = None,
) -> None:
    T, T_d = torques or (NO_MOMENT, NO_MOMENT)
    M = calc.let(f"{id}.moment", statics.moment, F=forces.service, a=lever)
    M_d = calc.let(f"{id}.design_moment", statics.moment, F=forces.design, a=lever)
    shaft.check_shaft_fatigue(calc, id, M=M, T=T, d=mm(f"{id}.diameter", d_mm), steel=steel)
    shaft.check_shaft_strength(calc, id, M=M_d, T=T_d, d_mm=d_mm, key=key, steel=steel)


def _stoutest_mm(pillow: PillowUnit) -> float:
    return 2 * pillow.centre_height_mm - OVER_PAD_MM


def _reversed(M: Value, T: Value) -> Cycle:
    """The torque changes its sense between a full car and an empty one."""
    return Cycle(M, NO_MOMENT, T, NO_MOMENT)


def _check_hub_notches(
    calc: Calc, case: Case, id: str, d: Value, hub: Value, F: Value, T: Value, steel: Strengths
) -> None:
    """The torque leaves past the collar. The worm unit's seat has like notches, and less moment."""
    M = calc.value(f"{id}.moment")
    check_notch(calc, f"{id}.keyway", Notch("keyway", d, d), _reversed(M, T), steel)
    lever = mm(f"{id}.hub_edge_lever", case.at.half_span.shown - hub.shown / 2)
    M = calc.let(f"{id}.hub_edge_moment", statics.moment, F=F, a=lever)
    collar = Notch("shoulder", d, mm(f"{id}.collar_diameter", d.shown + COLLAR_MM))
    check_notch(calc, f"{id}.collar", collar, _reversed(M, T), steel)
    ring = case.catalog.circlip("shaft", d.shown)
    assert ring
    root = mm(f"{id}.groove_diameter", ring.groove_d_mm)
    groove = Notch("groove", root, d, mm(f"{id}.groove_width", ring.groove_width_mm))
    check_notch(calc, f"{id}.groove", groove, _reversed(M, NO_MOMENT), steel)


def _size_shaft(
    calc: Calc, case: Case, id: str, loads: _Loads, forces: Forces, pillow: PillowUnit, rim: Value
) -> tuple[float, float]:
    """Its diameter in the hub, and its keys' length. The deflector's key carries no torque."""
    name, catalog = f"{id}_shaft", case.catalog

    def sizes(row: tuple[float, float]) -> dict[str, Value]:
        keys = (f"{name}.diameter", f"{name}.key_length")[: 2 if loads.torques else 1]
        return {key: mm(key, size) for key, size in zip(keys, row, strict=False)}

    def verify(calc: Calc, row: tuple[float, float]) -> None:
        least_mm = pillow.bore_mm + SHOULDER_MM
        check_room(calc, f"{name}.shoulder", needed_mm=least_mm, available_mm=row[0])
        check_room(calc, f"{name}.clearance", needed_mm=row[0], available_mm=_stoutest_mm(pillow))
        steel, key = _shaft_steel(case, row[0]), catalog.key(row[0])
        _check_shaft(calc, name, row[0], steel, forces, case.at.half_span, loads.torques, key)
        hub = mm(f"{id}.hub_length", hub_length_mm(row[1], rim.shown))
        torque = loads.torques[0] if loads.torques else NO_MOMENT
        d = mm(f"{name}.diameter", row[0])
        _check_hub_notches(calc, case, name, d, hub, forces.service, torque, steel)
        if loads.torques:
            length, T = mm(f"{name}.key_length", row[1]), loads.torques[1]
            shaft.check_key(
                calc.also("/machine/sheave-set/key-*"),
                "sheave_key",
                key,
                torque=T,
                d=d,
                length=length,
                hub=_iron(case),
            )

    def keys_mm(d_mm: float) -> list[float]:
        pinned = calc.pinned(f"{name}.key_length")
        return (
            [pinned] if pinned else shaft.key_lengths_mm(catalog, d_mm)[: 3 if loads.torques else 1]
        )

    pinned = calc.pinned(f"{name}.diameter")
    if pinned and not catalog.circlip("shaft", pinned):
        raise PinError(f"{name}.diameter", "no circlip is made for it; try a multiple of 5 mm")
    diameters = [pinned] if pinned else SHAFT_DIAMETERS_MM
    return calc.select(
        name, [(float(d), l) for d in diameters for l in keys_mm(d)], verify, sizes=sizes
    )
