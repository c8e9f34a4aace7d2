"""The weld between a barrel and its end plate: a fillet, or one right through the wall."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from hoistwright.calc import Calc, Value, given
from hoistwright.checks import drum_edge as edge
from hoistwright.checks import drum_layers as layered
from hoistwright.checks import sources, statics, weld
from hoistwright.checks.beam import NO_FORCE, NO_MOMENT
from hoistwright.checks.drum import Barrel
from hoistwright.checks.parent_metal import edge_stress, face, hollow_end
from hoistwright.checks.statics import WHOLE, check_room, mm
from hoistwright.checks.steel import (
    FILLET_ACROSS,
    STRUCTURAL,
    WELDED_MEMBER,
    Repeats,
    check_fatigue,
    check_yield,
    strengths,
)
from hoistwright.checks.weld import RingLoads
from hoistwright.generators.drum_barrel import least_lead_in_mm
from hoistwright.machines.shared.hoist_case import HoistCase, RopeCase
from hoistwright.model.joint import Seam

ID = "barrel_weld"
REVERSED = given("2", 2)
THICKEST_FILLETED_MM = 20.0
MORE_LEAD_IN_MM = (10, 20, 30, 45, 60, 80, 110, 150)
ANY_PLATE_MM = 40.0  # the plates are chosen after the barrel, and grow to suit its weld


class Bending(NamedTuple):
    """The moment and the shear at a barrel's worse end, in service and under the design load."""

    moment: Value
    design_moment: Value
    shear: Value
    design_shear: Value


class _Thrusts(NamedTuple):
    """Forces along the barrel: of the layers, and what stands for the squeezed edge."""

    pack: Value
    edge: Value
    pack_range: Value  # of each lift
    both_range: Value


@dataclass(frozen=True)
class BarrelWeld:
    """It reads the wall, the torque and the turns of the barrel that is on record or on trial.

    `usual` and `whole` are the lengths of rope that a usual lift and a whole stroke wind on.
    """

    case: RopeCase
    bending: Bending
    usual: Value
    whole: Value

    def look_ahead(self, calc: Calc, barrel: Barrel, layers: int) -> None:
        """Rejects a barrel on trial whose wall is too thin for its weld."""
        torque = calc.value("drum.barrel_torque")
        longest = _lead_ins(calc, barrel)[-1] if layers == 1 else 0
        weld.look_ahead(calc, lambda c: self.size(c, barrel, layers, longest, torque, ANY_PLATE_MM))

    def size_lead_in(self, calc: Calc, barrel: Barrel, layers: int) -> float:
        """Plain barrel eases the weld for less steel than a thicker wall, but layers cross it."""
        if layers > 1:
            return 0
        torque, least_mm = calc.value("drum.barrel_torque"), least_lead_in_mm(barrel.groove)

        def verify(calc: Calc, x: Value) -> None:
            check_room(calc, "drum.lead_in", needed_mm=least_mm, available_mm=x.shown)
            weld.look_ahead(calc, lambda c: self.size(c, barrel, 1, x.shown, torque, ANY_PLATE_MM))

        return calc.select_size("drum.lead_in", _lead_ins(calc, barrel), "mm", verify).shown

    def size(
        self,
        calc: Calc,
        barrel: Barrel,
        layers: int,
        lead_in_mm: float,
        torque: Value,
        plate_mm: float,
    ) -> Seam:
        """Several layers, or a wall far thicker than any throat, get a fillet only if pinned."""
        is_heavy = layers > 1 or barrel.plain_wall_mm > THICKEST_FILLETED_MM
        is_butt = is_heavy and f"{ID}.throat" not in calc.pins
        D = mm("drum.outside_diameter", barrel.outside_mm)
        s, h = calc.value("drum.wall_least"), calc.value("drum.groove_depth")
        t = calc.let(f"{ID}.plain_wall", statics.summed_length, l_1=s, l_2=h)
        d = calc.let(f"{ID}.mean_diameter", statics.remaining_length, L=D, a=t)
        thrusts = self._thrusts(calc, layers, lead_in_mm, d, t, is_butt)
        k, T = calc.value("drum.service_share"), calc.value("drum.barrel_torque")
        T = calc.let(f"{ID}.service_torque", statics.scaled_moment, k=k, M=T)
        M_p = calc.let(f"{ID}.thrust_moment", layered.thrust_moment, F=thrusts.pack, D=D)
        M_p = calc.let(
            f"{ID}.primary_moment", statics.added_moment, M_1=self.bending.design_moment, M_2=M_p
        )
        M_e = calc.let(f"{ID}.squeeze_moment", layered.thrust_moment, F=thrusts.edge, D=D)
        M_d = calc.let(f"{ID}.design_moment", statics.added_moment, M_1=M_p, M_2=M_e)
        design = RingLoads(M_d, torque, self.bending.design_shear)
        service = RingLoads(self._turning(calc, ID, thrusts.both_range, D), T, self.bending.shear)
        repeats = Repeats(REVERSED, calc.value("drum.bending_cycles"))
        if not is_butt:
            return weld.size_ring_weld(
                calc,
                self.case.catalog,
                ID,
                d=D,
                count=1,
                design=design,
                service=service,
                repeats=repeats,
                walls=(hollow_end(barrel.plain_wall_mm), face(plate_mm)),
            )

        def stress(name: str, loads: RingLoads) -> Value:
            M, T, V = loads
            return calc.let(name, weld.ring_weld_stress, M=M, T=T, V=V, n=WHOLE, d=d, a=t)

        def equivalent(id: str, M: Value) -> Value:
            sigma = stress(f"{id}.normal", RingLoads(M, NO_MOMENT, NO_FORCE))
            return calc.let(f"{id}.stress", edge_stress, sigma=sigma, tau=tau)

        tau = stress(f"{ID}.shear", design._replace(M=NO_MOMENT))
        steel = strengths(self.case.catalog, STRUCTURAL, max(barrel.tube_wall_mm, plate_mm))
        check_yield(calc, f"{ID}.strength", equivalent(ID, M_p), steel)
        # The edge bends only until it has followed the barrel, so it may yield once, but not again.
        limit = calc.let(
            f"{ID}_toe.range_allowed", statics.scaled_stress, k=REVERSED, sigma=steel.f_y
        )
        sigma = equivalent(f"{ID}_toe", M_d)
        calc.check(f"{ID}_toe.shakedown", demand=sigma, capacity=limit, source=sources.SHELLS)
        toe = stress(f"{ID}_toe.service_stress", service)
        check_fatigue(calc, f"{ID}_toe", toe, repeats, WELDED_MEMBER)
        # That bending presses the root shut. Nobody can inspect it, so it counts as a fillet's.
        root = service._replace(M=self._turning(calc, f"{ID}_root", thrusts.pack_range, D))
        check_fatigue(calc, ID, stress(f"{ID}.service_stress", root), repeats, FILLET_ACROSS)
        return Seam(throat_mm=round(barrel.plain_wall_mm, 1), sides="round", form="butt")

    def _thrusts(
        self, calc: Calc, layers: int, lead_in_mm: float, d: Value, t: Value, is_butt: bool
    ) -> _Thrusts:
        case, p = self.case, calc.value("drum.groove_pitch")
        l_0 = calc.let(f"{ID}.decay_length", edge.decay_length, D=d, s=t)
        pack = pack_range = NO_FORCE
        if layers > 1:
            pack, k = calc.value("flange.thrust"), calc.value("drum.layer_factor")
            r = calc.let(f"{ID}.pack_share", statics.force_ratio, F_1=case.service, F_2=case.intact)
            pack_range = calc.let(f"{ID}.pack_range", statics.scaled_force, k=r, F=pack)
        else:
            # The groove's last half turn is spare.
            x = mm(f"{ID}.plain_length", lead_in_mm + p.shown / 2)
            xi = calc.let(f"{ID}.plain_ratio", edge.plain_ratio, x=x, l_0=l_0)
            k = calc.let(f"{ID}.edge_reach", edge.edge_reach, xi=xi)
        Q = calc.let(f"{ID}.edge_shear", edge.edge_shear, k=k, F=case.intact, l_0=l_0, p=p)
        M = calc.let(f"{ID}.edge_moment", edge.edge_moment, Q=Q, l_0=l_0)
        if is_butt:
            F_e = calc.let(f"{ID}.edge_force", edge.wall_edge_force, M=M, t=t)
        else:
            F_e = calc.let(f"{ID}.edge_force", edge.fillet_edge_force, Q=Q, M=M, t=t)
        # A jerk is over within a turn, so in service the rope is wound on at its static force.
        r = calc.let(f"{ID}.wound_share", statics.force_ratio, F_1=case.static, F_2=case.intact)
        wound = calc.let(f"{ID}.edge_force_in_service", statics.scaled_force, k=r, F=F_e)
        h, L = self.usual, self.whole
        r_e = calc.let(f"{ID}.edge_range", edge.edge_range, h=h, L=L, D=d, p=p, l_0=l_0, C=k)
        both = calc.let(f"{ID}.thrust_range", statics.combined_force, F=pack_range, k=r_e, G=wound)
        return _Thrusts(pack, F_e, pack_range, both)

    def _turning(self, calc: Calc, id: str, thrust: Value, D: Value) -> Value:
        """The moment that turns with the drum, and one that harms as much as each lift's thrust."""
        N = calc.value("drum.bending_cycles")
        k = calc.let(f"{id}.cycle_share", layered.thrust_share, N_l=self.case.cycles, N=N)
        M = calc.let(f"{id}.lift_moment", layered.thrust_moment, F=thrust, D=D)
        M = calc.let(f"{id}.turning_moment", statics.scaled_moment, k=k, M=M)
        return calc.let(f"{id}.moment", statics.added_moment, M_1=self.bending.moment, M_2=M)


def _lead_ins(calc: Calc, barrel: Barrel) -> list[float]:
    if pinned := calc.pinned("drum.lead_in"):
        return [pinned]
    least_mm = least_lead_in_mm(barrel.groove)
    most_mm = 2 * edge.decay_length(D=barrel.outside_mm, s=barrel.plain_wall_mm)
    return [least_mm, *(least_mm + more for more in MORE_LEAD_IN_MM if least_mm + more <= most_mm)]


def hoist_barrel_weld(calc: Calc, case: HoistCase, bending: Bending) -> BarrelWeld:
    usual, whole = (
        calc.let(f"rope.{id}", statics.scaled_length, k=case.ratio, l=stroke)
        for id, stroke in (
            ("usual_length", calc.value("use.stroke")),
            ("stroke_length", case.design.quantity("lift_height")),
        )
    )
    return BarrelWeld(case, bending, usual, whole)
