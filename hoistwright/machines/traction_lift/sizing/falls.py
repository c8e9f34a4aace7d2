"""What hangs on each side of the traction sheave, and the two falls' forces on normal trips."""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import GRAVITY, Calc, Value, given
from hoistwright.catalog.rows import TractionGroove
from hoistwright.checks import counterweighted as weighted
from hoistwright.checks import sources, traction
from hoistwright.machines.traction_lift.dimensions import Rates
from hoistwright.machines.traction_lift.sizing.case import ONE, Case
from hoistwright.machines.traction_lift.sizing.ropes import Ropes

_TRIPS = {
    "full_up": "the full car rises",
    "start": "the full car starts upwards",
    "empty_down": "the empty car sinks",
    "empty_start": "the empty car starts downwards",
    "slowing": "the sinking full car slows",
}


class Sides(NamedTuple):
    """The masses that hang on the sheave. The low side has the ropes, and the high the chains."""

    ropes: Value
    full_low: Value
    weight_high: Value
    empty_high: Value
    weight_low: Value
    test_low: Value


class Falls(NamedTuple):
    """The forces in both falls, and their difference at the sheave's rim."""

    tight: Value
    slack: Value
    rim: Value


class TripForces(NamedTuple):
    """The full car is at the bottom, and the empty one at the top.

    As the full car sinks it pulls like `lowering_mass`, against `lowering_counterweight`.
    """

    full_up: Falls
    full_start: Falls
    empty_down: Falls
    empty_start: Falls
    lowering_mass: Value
    lowering_counterweight: Value


def hanging_masses(calc: Calc, case: Case, m_r: Value, chains_per_length: Value) -> Sides:
    """The short end of the ropes would help every case, and is left out."""
    H, k = case.duty("lift_height").called("H"), calc.factors["load.test_factor"]
    m_c = calc.let(
        "chain.mass", chains_per_length * H, "m_c", "Mass of the chains on the high side"
    )
    m_t = calc.let(
        "car.test_mass", case.P + k * case.Q, "m_t", "Mass of the car with its test load"
    )
    return Sides(
        m_r,
        calc.let(
            "full_low.mass", case.full + m_r, "m_fl", "Full car at the bottom, with the ropes"
        ),
        calc.let(
            "weight_high.mass", case.M + m_c, "m_wh", "Counterweight at the top, with any chains"
        ),
        calc.let("empty_high.mass", case.P + m_c, "m_eh", "Empty car at the top, with any chains"),
        calc.let(
            "weight_low.mass", case.M + m_r, "m_wl", "Counterweight at the bottom, with the ropes"
        ),
        calc.let(
            "loading.mass", m_t + m_r, "m_tl", "Car and test load at the bottom, with the ropes"
        ),
    )


def check_trips(
    calc: Calc,
    case: Case,
    ropes: Ropes,
    groove: TractionGroove,
    wrap: Value,
    sides: Sides,
    rates: Rates,
) -> TripForces:
    """The guides' friction counts. The check of a start or a stop also covers the steady run."""
    factor, g = calc.factors, GRAVITY
    eta_s, eta_car = factor["sheave.efficiency"], factor["car.efficiency"]
    eta_weight = factor["counterweight.efficiency"]
    f = traction.groove_friction(calc, "traction.friction", groove, factor["sheave.friction"])
    grip = calc.let("traction.ratio_max", traction.grip, f=f, alpha=wrap)
    sheave, sinking, rising = _Sheave(calc, f, wrap), weighted.sinking_force, weighted.rising_force

    m_1, m_2 = sides.full_low, sides.weight_high
    weight = calc.let("full_up.counterweight_force", sinking, m=m_2, g=g, eta=eta_weight, eta_s=ONE)
    full_up = sheave.steady("full_up", ropes.rising_pull, weight)
    start = sheave.check("start", rates.full_start, full_up.tight, m_1, weight, m_2, eta_s)

    m_1, m_2 = sides.weight_low, sides.empty_high
    car = calc.let("empty_down.car_force", sinking, m=m_2, g=g, eta=eta_car, eta_s=eta_s)
    weight = calc.let(
        "empty_down.counterweight_force",
        rising,
        m=case.M,
        g=g,
        eta=eta_weight,
        G=ropes.weight,
        eta_s=ONE,
    )
    empty_down = sheave.steady("empty_down", weight, car)
    empty_start = sheave.check("empty_start", rates.empty_start, weight, m_1, car, m_2)

    m_1 = calc.let(
        "lowering.car_side_mass",
        weighted.overhauling_mass,
        m=case.full,
        m_r=sides.ropes,
        eta_s=eta_s,
    )
    m_2 = sides.weight_high
    car = calc.let(
        "lowering.car_force", m_1 * g, "F_car", "Force in the car's fall as the full car sinks"
    )
    weight = calc.let(
        "lowering.counterweight_force",
        m_2 * g,
        "F_cw",
        "Weight of the counterweight at the top, with any chains",
    )
    sheave.check("slowing", rates.slowing, car, m_1, weight, m_2)
    calc.let("traction.deceleration_max", traction.slip_deceleration, g=g, m_2=m_2, m_1=m_1, k=grip)
    return TripForces(full_up, start, empty_down, empty_start, m_1, weight)


class _Sheave(NamedTuple):
    """The traction sheave on normal trips, whose grooves have the friction `f`."""

    calc: Calc
    f: Value
    wrap: Value

    def steady(self, id: str, F_1: Value, F_2: Value) -> Falls:
        self._used_wrap(id, F_1, F_2)
        return self._falls(id, F_1, F_2)

    def check(
        self,
        id: str,
        rate: float,
        F_1: Value,
        m_1: Value,
        F_2: Value,
        m_2: Value,
        eta_s: Value = ONE,
    ) -> Falls:
        """The mass on the tight fall is accelerated upwards, and that on the slack one down."""
        calc, a = self.calc, given(f"{id}.acceleration", rate, "m/s**2")
        F_1 = calc.let(
            f"{id}.tight_force", weighted.tightened_force, F=F_1, m=m_1, a=a, eta_s=eta_s
        )
        F_2 = calc.let(
            f"{id}.eased_force", F_2 - m_2 * a, "F_2", f"Force in the slack fall as {_TRIPS[id]}"
        )
        used = self._used_wrap(id, F_1, F_2)
        calc.check(f"traction.{id}", demand=used, capacity=self.wrap, source=sources.LIFT_HANDBOOK)
        return self._falls(id, F_1, F_2)

    def _used_wrap(self, id: str, F_1: Value, F_2: Value) -> Value:
        calc, f, alpha = self
        used = calc.let(f"{id}.wrap", traction.used_wrap, F_1=F_1, F_2=F_2, f=f)
        calc.let(f"{id}.safety", traction.rim_force_safety, f=f, alpha=alpha, alpha_r=used)
        return used

    def _falls(self, id: str, F_1: Value, F_2: Value) -> Falls:
        F_1, F_2 = F_1.called("F_1"), F_2.called("F_2")
        title = f"Force at the sheave's rim as {_TRIPS[id]}"
        return Falls(F_1, F_2, self.calc.let(f"{id}.force", F_1 - F_2, "F_u", title))
