"""The traction sheave or the deflector: its casting, its shaft and its bearings."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from hoistwright.calc import Calc, PinError, Value, given
from hoistwright.catalog.rows import KeySize, PillowUnit
from hoistwright.catalog.series import SHAFT_DIAMETERS_MM
from hoistwright.checks import shaft, sources, traction
from hoistwright.checks.axle import Forces
from hoistwright.checks.beam import NO_MOMENT
from hoistwright.checks.bearing import check_bearing
from hoistwright.checks.bolt_fatigue import check_cycled_bolt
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
from hoistwright.machines.traction_lift.parts import (
    COLLAR_MM,
    SHAFT_STEEL,
    SHEAVE_IRON,
    Spindle,
    hub_length_mm,
    hub_mm,
    journal_reach_mm,
)
from hoistwright.machines.traction_lift.sizing.case import Case, Torques
from hoistwright.machines.traction_lift.sizing.sheave_loads import RopePull, SheaveLoads
from hoistwright.machines.traction_lift.sizing.use import Use

MIN_JOURNAL_MM = 30
SHOULDER_MM = 5.0  # on the diameter, between journal and seat
OVER_PAD_MM = 10.0  # on the diameter, between the seat and the pillow block's pad
WALLS_MM = range(14, 62, 2)  # none thinner casts soundly
CAST_FATIGUE_SHARE = 0.2  # of the tensile strength; a polished bar has about twice that
CASTINGS = {"sheave": "traction-sheave", "deflector": "deflector"}
PILLOW_BLOCKS = {
    "sheave": ("/machine/bearing",),
    "deflector": ("/machine/deflector-left", "/machine/deflector-right"),
}
NO_TORQUES = Torques(NO_MOMENT, NO_MOMENT)


class _Seat(NamedTuple):
    """The shaft's diameter in the hub, and the length of its keys."""

    diameter_mm: float
    key_mm: float


def size_spindle(calc: Calc, case: Case, use: Use, pull: RopePull, loads: SheaveLoads) -> Spindle:
    """The worm unit is the traction sheave's second bearing."""
    id, D, iron, factor = loads.id, loads.diameter, _iron(case), calc.factors
    pillow = _size_pillow(calc.about(*PILLOW_BLOCKS[id], f"{id}-shaft"), case, use, pull, loads)
    seat = _size_shaft(calc.about(f"{id}-shaft"), case, loads, pillow)
    S, k = factor["shaft.fatigue_safety"], factor["rope.imbalance"]
    allowed = calc.let(
        f"{id}.amplitude_allowed",
        iron.sigma_w / S,
        "σ_al",
        f"Stress amplitude allowed in the {id}'s casting",
        source=sources.HANDBOOK,
    )
    # Each rope is taken to be as tight as the tightest, since that one may lie at the rim's edge.
    on_rim = f"on the {id}'s rim, with every rope as tight as the tightest"
    pulls = Forces(
        calc.let(f"{id}.rim_pull", k * pull.forces.service, "F", f"Pull {on_rim}"),
        calc.let(f"{id}.rim_design_pull", k * loads.rim_pull, "F_rd", f"Design pull {on_rim}"),
    )
    side, d = factor["sheave.side_share"], mm(f"{id}.hub_diameter", hub_mm(seat.diameter_mm))

    def web_stress(calc: Calc, name: str, F: Value, t: Value) -> Value:
        return calc.let(name, sheave_web_stress, F=F, k=side, D=D, d=d, t=t)

    def rim_stress(calc: Calc, name: str, F: Value, t: Value) -> Value:
        return calc.let(name, traction.rim_stress, F=F, D=D, b=loads.rim_width, t=t)

    def size_wall(
        wall: str, forces: Forces, stress: Callable[[Calc, str, Value, Value], Value]
    ) -> float:
        """Its stress in service reverses on each turn."""

        def verify(calc: Calc, t: Value) -> None:
            check_yield(calc, wall, stress(calc, f"{wall}_stress", forces.design, t), iron)
            sigma = stress(calc, f"{wall}_amplitude", forces.service, t)
            calc.check(f"{wall}.fatigue", demand=sigma, capacity=allowed, source=sources.OWN)

        casting = calc.about(CASTINGS[id])
        return casting.select_size(f"{wall}_thickness", WALLS_MM, "mm", verify).shown

    return Spindle(
        pillow=pillow,
        seat_mm=seat.diameter_mm,
        key_mm=seat.key_mm,
        web_mm=size_wall(f"{id}.web", loads.radial, web_stress),
        rim_mm=size_wall(f"{id}.rim", pulls, rim_stress),
    )


def _iron(case: Case) -> Strengths:
    row = next(row for row in case.catalog.cast_metals if row.material == SHEAVE_IRON)
    doubt = f"strength of {SHEAVE_IRON} in a casting, which is given for a test bar"
    f_y = given(f"{SHEAVE_IRON}.yield", row.yield_mpa, "MPa", unconfirmed=doubt)
    fatigue_mpa = CAST_FATIGUE_SHARE * row.tensile_mpa
    doubt = f"fatigue strength of {SHEAVE_IRON} with its casting skin"
    sigma_w = given(f"{SHEAVE_IRON}.fatigue", fatigue_mpa, "MPa", unconfirmed=doubt).called("σ_w")
    return strengths(case.catalog, SHAFT_STEEL, 100)._replace(f_y=f_y, sigma_w=sigma_w)


def _size_pillow(
    calc: Calc, case: Case, use: Use, pull: RopePull, loads: SheaveLoads
) -> PillowUnit:
    id, H = f"{loads.id}_bearing", loads.bearing_horizontal
    screw = f"a screw of the {loads.id}'s pillow block"
    shear = calc.let(f"{id}_screw.shear", H / 2, "F_v", f"Design shear on {screw}")
    forces = Forces(loads.bearing.service, loads.bearing_peak)
    fatigue = FatigueLoad(pull.range_share, use.lifts)

    def verify(calc: Calc, unit: PillowUnit) -> None:
        check_bearing(calc, id, unit, forces=forces, speed=loads.speed, life=use.bearing_life)
        _check_journal(calc, case, loads, unit)
        h = mm(f"{id}.height", unit.centre_height_mm)
        s = mm(f"{id}.screw_spacing", unit.bolt_spacing_mm).called("s")
        tension = calc.let(f"{id}_screw.tension", H * h / s, "F_t", f"Design tension in {screw}")
        check_cycled_bolt(
            calc.also(*(f"{path}-screw-*" for path in PILLOW_BLOCKS[loads.id])),
            f"{id}_screw",
            case.catalog.fastener(unit.bolt),
            case.grade,
            tension=tension,
            shear=shear,
            fatigue_load=fatigue,
        )

    least_mm = 0 if f"{id}.designation" in calc.pins else MIN_JOURNAL_MM
    units = [unit for unit in case.catalog.pillow_units if unit.bore_mm >= least_mm]
    return calc.select_named(f"{id}.designation", units, verify)


def _check_journal(calc: Calc, case: Case, loads: SheaveLoads, unit: PillowUnit) -> None:
    """The seat is not yet known. The stoutest that clears the pad has the worst steel and notch."""
    id, pinned = f"{loads.id}_journal", calc.pinned(f"{loads.id}_shaft.diameter") or 0
    steel = _shaft_steel(case, max(pinned, min(_stoutest_mm(unit), SHAFT_DIAMETERS_MM[-1])))
    a, place = (
        mm(f"{id}.lever", journal_reach_mm(unit)),
        f"the shoulder of the {loads.id}'s journal",
    )
    M = _check_section(calc, id, place, unit.bore_mm, steel, loads.bearing, a)
    d, D = mm(f"{id}.diameter", unit.bore_mm), mm(f"{id}.step", _stoutest_mm(unit))
    check_notch(calc, f"{id}.shoulder", Notch("shoulder", d, D), _reversed(M, NO_MOMENT), steel)


def _shaft_steel(case: Case, seat_mm: float) -> Strengths:
    """All of a shaft is turned from the bar that its collar needs."""
    return turned_strengths(case.catalog, SHAFT_STEEL, seat_mm + COLLAR_MM)


def _check_section(
    calc: Calc,
    id: str,
    place: str,
    d_mm: float,
    steel: Strengths,
    bearing: Forces,
    a: Value,
    torques: Torques = NO_TORQUES,
    key: KeySize | None = None,
) -> Value:
    """The section lies `a` from a bearing. Its bending moment in service is returned."""
    M = calc.let(f"{id}.moment", bearing.service * a, "M", f"Bending moment at {place}")
    M_d = calc.let(
        f"{id}.design_moment", bearing.design * a, "M_d", f"Design bending moment at {place}"
    )
    d = mm(f"{id}.diameter", d_mm)
    shaft.check_shaft_fatigue(calc, id, M=M, T=torques.service, d=d, steel=steel)
    shaft.check_shaft_strength(calc, id, M=M_d, T=torques.design, d_mm=d_mm, key=key, steel=steel)
    return M


def _stoutest_mm(pillow: PillowUnit) -> float:
    return 2 * pillow.centre_height_mm - OVER_PAD_MM


def _reversed(M: Value, T: Value) -> Cycle:
    """The torque changes its sense between a full car and an empty one."""
    return Cycle(M, NO_MOMENT, T, NO_MOMENT)


def _size_shaft(calc: Calc, case: Case, loads: SheaveLoads, pillow: PillowUnit) -> _Seat:
    """The deflector's key carries no torque, so it is the shortest and can't be pinned."""
    id, is_driven = f"{loads.id}_shaft", loads.torques is not None

    def sizes(seat: _Seat) -> dict[str, Value]:
        keys = (f"{id}.diameter", f"{id}.key_length")[: 2 if is_driven else 1]
        return {key: mm(key, size) for key, size in zip(keys, seat, strict=False)}

    def verify(calc: Calc, seat: _Seat) -> None:
        d_mm, least_mm = seat.diameter_mm, pillow.bore_mm + SHOULDER_MM
        check_room(calc, f"{id}.shoulder", needed_mm=least_mm, available_mm=d_mm)
        check_room(calc, f"{id}.clearance", needed_mm=d_mm, available_mm=_stoutest_mm(pillow))
        _check_seat(calc, case, loads, seat)

    def keys_mm(d_mm: float) -> list[float]:
        if pinned := calc.pinned(f"{id}.key_length"):
            return [pinned]
        return shaft.key_lengths_mm(case.catalog, d_mm)[: 3 if is_driven else 1]

    pinned = calc.pinned(f"{id}.diameter")
    if pinned and not case.catalog.circlip("shaft", pinned):
        raise PinError(f"{id}.diameter", "no circlip is made for it; try a multiple of 5 mm")
    diameters = [pinned] if pinned else SHAFT_DIAMETERS_MM
    seats = [_Seat(float(d), l) for d in diameters for l in keys_mm(d)]
    return calc.select(id, seats, verify, sizes=sizes)


def _check_seat(calc: Calc, case: Case, loads: SheaveLoads, seat: _Seat) -> None:
    """The torque leaves past the collar. The worm unit's seat has like notches, and less moment."""
    id, d_mm, torques = f"{loads.id}_shaft", seat.diameter_mm, loads.torques or NO_TORQUES
    steel, key, d = _shaft_steel(case, d_mm), case.catalog.key(d_mm), mm(f"{id}.diameter", d_mm)
    a, place = case.layout.half_span.called("a"), f"the middle of the {loads.id}'s shaft"
    M = _check_section(calc, id, place, d_mm, steel, loads.bearing, a, torques, key)
    check_notch(calc, f"{id}.keyway", Notch("keyway", d, d), _reversed(M, torques.service), steel)

    l = mm(f"{loads.id}.hub_length", hub_length_mm(seat.key_mm, loads.rim_width.shown))
    title = f"Bending moment in the {loads.id}'s shaft at the hub's edge"
    M = calc.let(f"{id}.hub_edge_moment", loads.bearing.service * (a - l / 2), "M_e", title)
    collar = Notch("shoulder", d, mm(f"{id}.collar_diameter", d_mm + COLLAR_MM))
    check_notch(calc, f"{id}.collar", collar, _reversed(M, torques.service), steel)
    ring = case.catalog.circlip("shaft", d_mm)
    assert ring
    root = mm(f"{id}.groove_diameter", ring.groove_d_mm)
    groove = Notch("groove", root, d, mm(f"{id}.groove_width", ring.groove_width_mm))
    check_notch(calc, f"{id}.groove", groove, _reversed(M, NO_MOMENT), steel)

    if loads.torques:
        keys, length = calc.also("/machine/sheave-set/key-*"), mm(f"{id}.key_length", seat.key_mm)
        shaft.check_key(
            keys, "sheave_key", key, torque=torques.design, d=d, length=length, hub=_iron(case)
        )
