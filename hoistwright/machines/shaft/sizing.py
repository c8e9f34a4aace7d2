"""Selects the body and the bearings, and verifies the shaft that follows from them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import pairwise
from statistics import mode
from typing import NamedTuple

from hoistwright.calc import GRAVITY, Calc, PinError, Value, given, greatest
from hoistwright.catalog.rows import Bearing
from hoistwright.checks import sources
from hoistwright.checks.axle import Forces
from hoistwright.checks.beam_elements import PointMass, Spring, Stretch, natural_speeds
from hoistwright.checks.bearing import check_bearing, pitch_speed
from hoistwright.checks.elastic_line import METHOD
from hoistwright.checks.shaft import check_key, check_shaft_strength, shaft_stress, twist_for_length
from hoistwright.checks.shaft_notch import Cycle, Notch, check_notch
from hoistwright.checks.statics import check_room, mm
from hoistwright.checks.steel import turned_strengths
from hoistwright.checks.whirl import whirl_gain
from hoistwright.generators.bearing_seat import abutment_mm
from hoistwright.machines.shaft.bending import MM, Bending
from hoistwright.machines.shaft.case import Case, refusal
from hoistwright.machines.shaft.duty import TORQUE_CYCLES
from hoistwright.machines.shaft.layout import (
    DIAMETERS_MM,
    Layout,
    NoRoomError,
    lay_out,
    softest,
    widest_abutment,
)

SERIES = ("60", "62", "63", "222")
ROLLER_PENALTY = 1.2  # ball bearings are preferred, even on a body that is so much thicker
STATED_SHIFT_MM = 0.5
_DOUBT = "speed limits of sealed bearings"
BALL_SPEED = given("bearing.speed_allowed", 15, "m/s", unconfirmed=_DOUBT)
ROLLER_SPEED = given("bearing.speed_allowed", 8, "m/s", unconfirmed=_DOUBT)
METRE = mm("1 m", 1000)
REMEDY = (
    "Shorten spans and overhangs, or lower the loads, the torque or the speed. If a hub's key or "
    "shift fails, give the hub more width or more room."
)


class _NotchPlace(NamedTuple):
    id: str
    start_mm: float
    end_mm: float
    notch: Notch


def size_shaft(calc: Calc, case: Case) -> Layout:
    return calc.about("shaft", remedy=REMEDY).select(
        "shaft",
        _candidates(calc, case),
        lambda calc, lay: _Trial(calc, Bending(case, lay)).verify(),
        sizes=lambda lay: {
            "shaft.diameter": mm("shaft.diameter", lay.d),
            "bearing.designation": lay.bearing.designation,
        },
    )


def _rolls(bearing: Bearing) -> bool:
    return "roller" in bearing.type


def _speed_limit(bearing: Bearing) -> Value:
    return ROLLER_SPEED if _rolls(bearing) else BALL_SPEED


def _candidates(calc: Calc, case: Case) -> list[Layout]:
    """Lay out each body, with each series' largest bearing that has a shoulder and the speed."""
    # The corners of smaller bearings of series 60 would not clear those of the shaft.
    usable = [b for b in case.catalog.bearings if b.series in SERIES[1 if b.bore_mm < 20 else 0 :]]
    bearings, pinned = calc.narrowed("bearing.designation", usable), calc.pinned("shaft.diameter")
    n = case.design.quantity("speed")
    bearings = [
        b
        for b in bearings
        if pitch_speed(n=n, d=b.bore_mm * MM, D=b.outer_d_mm * MM) <= _speed_limit(b)
    ] or bearings
    layouts, causes = [], []
    for d_mm in [pinned] if pinned else DIAMETERS_MM:
        most_mm = widest_abutment(case, d_mm)
        fitting = sorted((b for b in bearings if abutment_mm(b) <= most_mm), key=abutment_mm)
        for bearing in {bearing.series: bearing for bearing in fitting}.values():
            try:
                layouts.append(lay_out(case, float(d_mm), bearing))
            except NoRoomError as error:
                causes.append(error.args)
    if layouts:
        return sorted(
            layouts,
            key=lambda lay: (lay.d * ROLLER_PENALTY ** _rolls(lay.bearing), lay.bearing.c_kn),
        )
    key, cause = mode(causes) if causes else ("loads", "its steps leave the bearings no shoulder")
    if calc.pins:
        raise PinError(next(iter(calc.pins)), f"no shaft can be laid out with it: {key}: {cause}")
    raise refusal(case.design, (key, cause))


class _Trial:
    """Every check of one layout. Those that most often fail come first."""

    def __init__(self, calc: Calc, bent: Bending) -> None:
        self.calc, self.bent, self.case, self.lay = calc, bent, bent.case, bent.lay
        self.steel = turned_strengths(self.case.catalog, self.case.steel, self.lay.d)
        self.peak = calc.factors["load.peak_factor"]
        self.inputs: Mapping[str, Value] = {
            value.id: value
            for value in (
                mm("shaft.diameter", self.lay.d),
                self.steel.E,
                self.case.torque,
                *self.case.bearings,
                *(v for load in self.case.loads for v in (load.at, load.force, load.angle)),
                *(load.mass for load in self.case.loads),
            )
        }

    def verify(self) -> None:
        turning = any(load.turns for load in self.case.loads)
        if turning:
            self._whirl()
        self._stiffness()
        self._bearings()
        self._hubs()
        self._strength()
        self._fatigue()
        if not turning:
            self._critical_speed()
        self._found("shaft.max_moment", self.bent.stated_moment, "N*m")
        self._found("shaft.max_moment_with_weights", self.bent.moment, "N*m")
        self.calc.take("shaft.overall_length", self.lay.end - self.lay.start, "mm")

    def _found(self, id: str, si: float, symbol: str) -> Value:
        return self.calc.found(id, si, symbol, method=METHOD, inputs=self.inputs)

    def _whirl(self) -> None:
        """A turning force bends the shaft, whose masses then run off centre and pull with it."""
        speed, critical = self.case.design.quantity("speed"), self._critical_speed()
        gain = self.calc.let("shaft.whirl_gain", whirl_gain, omega=speed, omega_c=critical)
        # A shaft that is faster than its margin allows has failed, and its whirl has no bound.
        whirling = min(speed, critical / self.calc.factors["shaft.speed_margin"])
        self.bent = replace(self.bent, gain=gain, speed=whirling)
        self.inputs = {**self.inputs, gain.id: gain}

    def _stiffness(self) -> None:
        calc, factors, bent = self.calc, self.calc.factors, self.bent
        if bent.torques:
            length_mm = sum(end - start for start, end, _ in bent.torques)
            allowed = calc.let(
                "shaft.twist_limit",
                twist_for_length,
                phi_1=factors["shaft.twist_allowed"],
                l=calc.take("shaft.twisted_length", length_mm, "mm"),
                l_1=METRE,
            )
            twist = self._found("shaft.twist", bent.twist, "deg")
            calc.check(
                "shaft.twist", demand=twist, capacity=allowed, source=sources.MACHINE_ELEMENTS
            )
        left, right = (
            place.called(f"x_{n}") for n, place in enumerate(self.case.bearings, start=1)
        )
        length = self.case.design.quantity("length").called("L")
        span = calc.let(
            "shaft.deflection_span",
            greatest(right - left, 2 * left, 2 * (length - right)),
            "l",
            "Span between the bearings, or twice an overhang if that is more",
        )
        allowed = calc.let(
            "shaft.deflection_allowed",
            span / factors["shaft.span_over_deflection"],
            "δ_al",
            "Deflection allowed to the shaft",
            source=sources.MACHINE_ELEMENTS,
        )

        def check(calc: Calc, sag: Value) -> None:
            calc.check(
                "shaft.deflection", demand=sag, capacity=allowed, source=sources.MACHINE_ELEMENTS
            )

        stated = self._found("shaft.deflection", bent.deflection, "mm")
        calc.look_ahead(lambda calc: check(calc, stated))  # which spares most shafts the envelope
        check(calc, self._found("shaft.worst_deflection", bent.worst_deflection, "mm"))

    def _bearings(self) -> None:
        bearing, design, rolls = self.lay.bearing, self.case.design, _rolls(self.lay.bearing)
        calc = self.calc.about("roller-bearing" if rolls else "ball-bearing")
        speed, life = design.quantity("speed"), design.quantity("bearing_life")
        allowed = calc.factors["bearing.roller_slope" if rolls else "bearing.ball_slope"]
        for n, id in enumerate(("bearing_1", "bearing_2")):
            self._found(f"{id}.slope", self.bent.slope(n), "deg")
            slope = self._found(f"{id}.worst_slope", self.bent.worst_slope(n), "deg")
            calc.check(
                f"{id}.slope", demand=slope, capacity=allowed, source=sources.MACHINE_ELEMENTS
            )
            self._found(f"{id}.load", self.bent.reaction(n), "N")
            F = self._found(f"{id}.worst_load", self.bent.worst_reaction(n), "N")
            F_d = calc.let(
                f"{id}.design_load", self.peak * F, "F_d", f"Peak load on bearing {n + 1}"
            )
            check_bearing(calc, id, bearing, forces=Forces(F, F_d), speed=speed, life=life)
        v = calc.let(
            "bearing.speed",
            pitch_speed,
            n=speed,
            d=calc.take("bearing.bore", bearing.bore_mm, "mm"),
            D=calc.take("bearing.outside", bearing.outer_d_mm, "mm"),
        )
        calc.check("bearing.speed", demand=v, capacity=_speed_limit(bearing), source=sources.OWN)

    def _hubs(self) -> None:
        calc = self.calc
        for seat in self.lay.seats:
            if not (hub := seat.hub):
                continue
            d = calc.take(f"{seat.id}.diameter", seat.d, "mm")
            calc.take(f"{seat.id}.width", seat.width, "mm")
            calc.take(f"{seat.id}.middle", seat.middle, "mm")
            if hub.loads:
                free_mm = seat.width + self.lay.bearing.width_mm
                check_room(
                    calc,
                    f"{seat.id}.shift",
                    needed_mm=abs(seat.middle - hub.at_mm),
                    available_mm=STATED_SHIFT_MM if hub.width_mm else free_mm,
                )
            if seat.key:
                id = f"{seat.id}.key"
                name, share = seat.id.replace("_", " "), given(f"{id}.torque_share", hub.key_share)
                T = calc.let(
                    f"{id}.torque",
                    share * self.case.torque,
                    "T_k",
                    f"Torque through the key of {name}",
                )
                T_d = calc.let(
                    f"{id}.design_torque",
                    self.peak * T,
                    "T_d",
                    f"Peak torque through the key of {name}",
                )
                check_key(
                    calc.about(f"/{seat.id.replace('_', '-')}-key", "shaft"),
                    id,
                    seat.key,
                    torque=T_d,
                    d=d,
                    length=calc.take(f"{id}.length", seat.key_mm, "mm"),
                    hub=softest(self.case, self.lay.d),
                )

    def _strength(self) -> None:
        """Check yield at the step where the stress is greatest."""
        steps = [
            (sum(self.bent.moments(s.start, s.end)), self.bent.torque(s.start, s.end), s.d, key)
            for s in self.lay.sections
            for key in [s.seat.key if s.seat else None]
        ]
        M, T, d_mm, key = max(
            steps,
            key=lambda s: shaft_stress(M=s[0], T=s[1], d=s[2] - (s[3].t1_shaft_mm if s[3] else 0)),
        )
        moment = self._found("shaft.governing_moment", M, "N*m")
        M_d = self.calc.let(
            "shaft.design_moment",
            self.peak * moment,
            "M_d",
            "Peak bending moment at the worst step",
        )
        torque = self._found("shaft.governing_torque", T, "N*m")
        T_d = self.calc.let(
            "shaft.design_torque", self.peak * torque, "T_d", "Peak torque at the worst step"
        )
        check_shaft_strength(self.calc, "shaft", M=M_d, T=T_d, d_mm=d_mm, key=key, steel=self.steel)

    def _fatigue(self) -> None:
        swing, mean = TORQUE_CYCLES[str(self.case.design.duty["torque_cycle"])]
        for id, start, end, notch in self._notches():
            (standing, turning), T = self.bent.moments(start, end), self.bent.torque(start, end)
            # A force that turns with the shaft bends it one way, but comes and goes with each run.
            # If the torque reverses, so may that force, as at a crank.
            steady = 0 if self.case.reverses else turning / 2
            cycle = Cycle(
                self._found(f"{id}.moment_amplitude", standing + turning - steady, "N*m"),
                self._found(f"{id}.mean_moment", steady, "N*m"),
                self._found(f"{id}.torque_amplitude", swing * T, "N*m"),
                self._found(f"{id}.mean_torque", mean * T, "N*m"),
            )
            check_notch(self.calc, id, notch, cycle, self.steel)

    def _notches(self) -> Iterator[_NotchPlace]:
        """Yield each step's notch, and each shoulder, which is named for its thinner step."""
        for s in self.lay.sections:
            d = mm(f"{s.id}.diameter", s.d)
            if not s.seat:
                yield _NotchPlace(s.id, s.start, s.end, Notch("plain", d, d))
            elif s.seat.key:
                yield _NotchPlace(f"{s.id}.keyway", s.start, s.end, Notch("keyway", d, d))
            else:
                yield _NotchPlace(f"{s.id}.fit", s.start, s.end, Notch("fit", d, d))
        for left, right in pairwise(self.lay.sections):
            thin, thick = sorted((left, right), key=lambda section: section.d)
            d, D = (mm(f"{s.id}.diameter", s.d) for s in (thin, thick))
            yield _NotchPlace(f"{thin.id}.shoulder", left.end, left.end, Notch("shoulder", d, D))

    def _critical_speed(self) -> Value:
        calc, E, start_mm = self.calc, self.steel.E, self.lay.start
        stretches = [
            Stretch(
                mm(f"{s.id}.length", s.end - s.start),
                E,
                given(f"{s.id}.inertia", p.EI / E * 1e12, "mm**4"),
                given(f"{s.id}.mass", p.weight * (p.end - p.start) / GRAVITY, "kg"),
                given(f"{s.id}.shear_stiffness", p.GA, "N"),
            )
            for s, p in zip(self.lay.sections, self.bent.pieces, strict=True)
        ]
        springs = [
            Spring(
                mm(f"{place.id}.place", place.shown - start_mm), calc.factors["bearing.stiffness"]
            )
            for place in self.case.bearings
        ]
        masses = [
            PointMass(
                mm(f"{load.at.id}.place", load.at.shown - start_mm),
                load.mass or given(f"{load.force.id}.mass", load.whirling_kg, "kg"),
            )
            for load in self.case.loads
        ]
        masses += (
            PointMass(
                mm(f"{seat.id}.place", seat.middle - start_mm),
                calc.take(f"{seat.id}.added_mass", kg, "kg", unconfirmed="mass of a usual hub"),
            )
            for seat, kg in self.bent.hub_masses
        )
        (critical,) = natural_speeds(calc, ["shaft.critical_speed"], stretches, springs, masses)
        needed = calc.let(
            "shaft.critical_speed_min",
            calc.factors["shaft.speed_margin"] * self.case.design.quantity("speed"),
            "n_min",
            "Least critical speed that leaves the margin over the running speed",
        )
        calc.check(
            "shaft.critical_speed",
            demand=needed,
            capacity=critical,
            source=sources.MACHINE_ELEMENTS,
        )
        return critical
