"""The weld between a barrel and its end plate: a fillet, or one right through the wall."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from hoistwright.calc import Calc, Value, greatest
from hoistwright.checks import drum_edge as edge
from hoistwright.checks import drum_layers as layered
from hoistwright.checks import loads, sources, weld
from hoistwright.checks.beam import NO_FORCE, NO_MOMENT
from hoistwright.checks.drum import Barrel
from hoistwright.checks.parent_metal import edge_stress, face, hollow_end
from hoistwright.checks.statics import WHOLE, check_room, mm
from hoistwright.checks.steel import (
    STRUCTURAL,
    WELDED_MEMBER,
    FatigueLoad,
    check_fatigue,
    check_yield,
    strengths,
)
from hoistwright.checks.weld import RingLoads
from hoistwright.generators.drum_barrel import least_lead_in_mm
from hoistwright.machines.shared.barrel import REVERSED, CheckedBarrel
from hoistwright.machines.shared.hoist_case import HoistCase, RopeCase
from hoistwright.model.joint import Seam

ID, EDGE = "barrel_weld", "barrel_edge"
THICKEST_FILLETED_MM = 20.0
MORE_LEAD_IN_MM = (10, 20, 30, 45, 60, 80, 110, 150)
ANY_PLATE_MM = 40.0  # the plates are chosen after the barrel, and grow to suit its weld


class Bending(NamedTuple):
    """The moment and the shear at a barrel's worse end, in service and under the design load."""

    moment: Value
    design_moment: Value
    shear: Value
    design_shear: Value


class _Squeeze(NamedTuple):
    """What the rope does to a barrel's end, at design values: a thrust, and its edge's loads.

    The shares are those that come and go with each lift.
    """

    thrust: Value
    thrust_share: Value
    shear: Value
    moment: Value
    edge_share: Value


class _End(NamedTuple):
    """A barrel's end has the mean diameter `d` and the wall `t`, and is bent by `M_p` at design.

    `M_t` stands for the thrust, and each turn does `cycle_share` of the harm of a lift's range.
    """

    D_a: Value
    d: Value
    t: Value
    squeeze: _Squeeze
    M_t: Value
    M_p: Value
    cycle_share: Value
    torque: Value
    service_torque: Value


class _RingCases(NamedTuple):
    """The `service` loads turn with the drum, and harm as much as all its turns and lifts."""

    design: RingLoads
    service: RingLoads


@dataclass(frozen=True)
class BarrelWeld:
    """`usual` and `whole` are the lengths of rope that a usual lift and a whole stroke wind on."""

    case: RopeCase
    bending: Bending
    usual: Value
    whole: Value

    def look_ahead(self, calc: Calc, checked: CheckedBarrel) -> None:
        """Reject a barrel on trial whose wall is too thin for its weld."""
        longest = _lead_ins(calc, checked.barrel)[-1] if checked.layers == 1 else 0
        self._look_ahead(calc, checked, longest)

    def size_lead_in(self, calc: Calc, checked: CheckedBarrel) -> float:
        """Plain barrel eases the weld for less steel than a thicker wall, but layers cross it."""
        if checked.layers > 1:
            return 0
        least_mm = least_lead_in_mm(checked.barrel.groove)

        def verify(calc: Calc, x: Value) -> None:
            check_room(calc, "drum.lead_in", needed_mm=least_mm, available_mm=x.shown)
            self._look_ahead(calc, checked, x.shown)

        return calc.select_size("drum.lead_in", _lead_ins(calc, checked.barrel), "mm", verify).shown

    def size(
        self, calc: Calc, checked: CheckedBarrel, lead_in_mm: float, torque: Value, plate_mm: float
    ) -> Seam:
        """Several layers, or a wall far thicker than any throat, get a fillet only if pinned."""
        barrel, catalog = checked.barrel, self.case.catalog
        is_heavy = checked.layers > 1 or barrel.plain_wall_mm > THICKEST_FILLETED_MM
        end = self._end(calc, checked, lead_in_mm, torque)
        t, squeeze, fatigue_load = end.t, end.squeeze, FatigueLoad(REVERSED, checked.bending_cycles)

        def stress(name: str, on_ring: RingLoads) -> Value:
            M, T, V = on_ring
            return calc.let(name, weld.ring_weld_stress, M=M, T=T, V=V, n=WHOLE, d=end.d, a=t)

        def equivalent(id: str, M: Value) -> Value:
            sigma = stress(f"{id}.normal", RingLoads(M, NO_MOMENT, NO_FORCE))
            return calc.let(f"{id}.stress", edge_stress, sigma=sigma, tau=tau)

        F_e = calc.let(f"{EDGE}.force", edge.wall_edge_force, M=squeeze.moment, t=t)
        design, service = self._with_edge_force(calc, EDGE, end, F_e)
        tau = stress(f"{EDGE}.shear", design._replace(M=NO_MOMENT))
        steel = strengths(catalog, STRUCTURAL, max(barrel.tube_wall_mm, plate_mm))
        # The edge bends only until it has followed the barrel, so it may yield once, but not again.
        title, source = "Stress range within which the barrel's edge shakes down", sources.SHELLS
        limit = calc.let(f"{EDGE}.range_allowed", 2 * steel.f_y, "Δσ_al", title, source=source)
        sigma = equivalent(EDGE, design.M)
        calc.check(f"{EDGE}.shakedown", demand=sigma, capacity=limit, source=source)
        in_service = stress(f"{EDGE}.service_stress", service)
        if is_heavy and f"{ID}.throat" not in calc.pins:
            # Its sheet has the root tested, which makes that as good as the toe.
            check_yield(calc, f"{ID}.strength", equivalent(ID, end.M_p), steel)
            check_fatigue(calc, ID, in_service, fatigue_load, WELDED_MEMBER)
            return Seam(throat_mm=round(barrel.plain_wall_mm, 1), sides="round", form="butt")

        check_fatigue(calc, EDGE, in_service, fatigue_load, WELDED_MEMBER)
        F_e = calc.let(
            f"{ID}.edge_force", edge.fillet_edge_force, Q=squeeze.shear, M=squeeze.moment, t=t
        )
        design, service = self._with_edge_force(calc, ID, end, F_e)
        walls = (hollow_end(barrel.plain_wall_mm), face(plate_mm))
        return weld.size_ring_weld(
            calc,
            catalog,
            ID,
            d=end.D_a,
            count=1,
            design=design,
            service=service,
            fatigue_load=fatigue_load,
            walls=walls,
        )

    def _look_ahead(self, calc: Calc, checked: CheckedBarrel, lead_in_mm: float) -> None:
        torque = checked.torque
        weld.look_ahead(calc, lambda c: self.size(c, checked, lead_in_mm, torque, ANY_PLATE_MM))

    def _end(self, calc: Calc, checked: CheckedBarrel, lead_in_mm: float, torque: Value) -> _End:
        D, s, h = checked.barrel.outside, checked.least_wall, checked.barrel.groove_depth
        t = calc.let(f"{ID}.plain_wall", s + h, "t", "Least wall of the barrel beyond its groove")
        title = "Mean diameter of the barrel's wall at its end"
        d = calc.let(f"{ID}.mean_diameter", greatest(D - t, D / 100), "d_m", title)
        squeeze = self._squeeze(calc, checked, lead_in_mm, d, t)
        r, T_r, N = checked.service_share, checked.torque, checked.bending_cycles
        T = calc.let(f"{ID}.service_torque", r * T_r, "T_s", "Torque in the barrel in service")
        M_t = calc.let(f"{ID}.thrust_moment", layered.thrust_moment, F=squeeze.thrust, D=D)
        M_d = self.bending.design_moment
        title = "Design moment at the barrel's end, with that of the thrust"
        M_p = calc.let(f"{ID}.primary_moment", M_d + M_t.called("M_t"), "M_p", title)
        k = calc.let(f"{ID}.cycle_share", layered.thrust_share, N_l=self.case.cycles, N=N)
        return _End(D, d, t, squeeze, M_t, M_p, k, torque, T)

    def _with_edge_force(self, calc: Calc, id: str, end: _End, F_e: Value) -> _RingCases:
        M_e = calc.let(f"{id}.squeeze_moment", layered.thrust_moment, F=F_e, D=end.D_a)
        title = "Design moment at the barrel's end, with that of the squeeze"
        M_d = calc.let(f"{id}.design_moment", end.M_p + M_e.called("M_e"), "M_d", title)
        M = calc.let(
            f"{id}.moment",
            edge.turning_moment,
            M=self.bending.moment,
            k=end.cycle_share,
            r_t=end.squeeze.thrust_share,
            M_t=end.M_t,
            r_e=end.squeeze.edge_share,
            M_e=M_e,
        )
        return _RingCases(
            RingLoads(M_d, end.torque, self.bending.design_shear),
            RingLoads(M, end.service_torque, self.bending.shear),
        )

    def _squeeze(
        self, calc: Calc, checked: CheckedBarrel, lead_in_mm: float, d: Value, t: Value
    ) -> _Squeeze:
        case, p = self.case, checked.barrel.pitch
        l_0 = calc.let(f"{EDGE}.decay_length", edge.decay_length, D=d, s=t)
        if layers := checked.layer_loads:
            thrust, k = layers.thrust, layers.factor
        else:
            # The groove's last half turn is spare.
            title = "Plain barrel between the end plate and the rope"
            x = calc.let(f"{EDGE}.plain_length", mm("drum.lead_in", lead_in_mm) + p / 2, "x", title)
            xi = calc.let(f"{EDGE}.plain_ratio", edge.plain_ratio, x=x, l_0=l_0)
            thrust, k = NO_FORCE, calc.let(f"{EDGE}.reach", edge.edge_reach, xi=xi)
        Q = calc.let(f"{EDGE}.radial_force", edge.edge_shear, k=k, F=case.intact, l_0=l_0, p=p)
        M = calc.let(f"{EDGE}.clamping_moment", edge.edge_moment, Q=Q, l_0=l_0)
        title = "Share of the design thrust that comes and goes with each lift"
        r_t = calc.let(f"{ID}.thrust_share", case.service / case.intact, "r_t", title)
        h, L = self.usual, self.whole
        r = calc.let(f"{EDGE}.wound_range", edge.edge_range, h=h, L=L, D=d, p=p, l_0=l_0, C=k)
        # A jerk is over within a turn, so in service the rope is wound on at its static force.
        r_e = calc.let(
            f"{EDGE}.service_share", loads.service_share, psi=r, F=case.static, F_d=case.intact
        )
        return _Squeeze(thrust, r_t, Q, M, r_e)


def _lead_ins(calc: Calc, barrel: Barrel) -> list[float]:
    if pinned := calc.pinned("drum.lead_in"):
        return [pinned]
    least_mm = least_lead_in_mm(barrel.groove)
    most_mm = 2 * edge.decay_length(D=barrel.outside_mm, s=barrel.plain_wall_mm)
    return [least_mm, *(least_mm + more for more in MORE_LEAD_IN_MM if least_mm + more <= most_mm)]


def hoist_barrel_weld(calc: Calc, case: HoistCase, bending: Bending) -> BarrelWeld:
    i, h, H = case.ratio.called("i"), calc.value("use.stroke"), case.design.quantity("lift_height")
    usual = calc.let("rope.usual_length", i * h, "l_u", "Rope that the usual lift winds on")
    whole = calc.let(
        "rope.stroke_length", i * H.called("H"), "l_H", "Rope that the whole stroke winds on"
    )
    return BarrelWeld(case, bending, usual, whole)
