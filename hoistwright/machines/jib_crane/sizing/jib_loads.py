"""What each of the jib's beams carries, and the figures of its section."""

from __future__ import annotations

from math import sin
from typing import NamedTuple

from hoistwright.calc import GRAVITY, Calc, Value, given, rule
from hoistwright.calc.units import Angle, Force
from hoistwright.catalog.rows import ISection
from hoistwright.checks import beam, runway, sources, statics, wheel
from hoistwright.checks.axle import Forces
from hoistwright.checks.beam import NO_FORCE, NO_MOMENT, Profile
from hoistwright.checks.statics import mm, number
from hoistwright.checks.steel import FatigueLoad
from hoistwright.machines.jib_crane.sizing.case import Case, both
from hoistwright.machines.jib_crane.sizing.rollers import Couple


class TrolleyLoads(NamedTuple):
    """What the trolley asks of the beams, and the rope's design pull on each."""

    wheel: Forces
    tread_mm: float  # from the flange's edge
    buffer_mm: float  # that lies on the flange beside the web
    depth_mm: float  # between the flanges
    above_root_mm: float  # least height of the web's flat, above the lower flange's top
    rope: Value = NO_FORCE
    rope_moment: Value = NO_MOMENT


class Section(NamedTuple):
    profile: Profile
    W_z: Value
    I_t: Value
    A_w: Value
    a: Value
    h: Value  # between the flanges' middles
    t_f: Value
    t_w: Value
    e: Value  # of its axis above the top bearing


def section(calc: Calc, case: Case, row: ISection) -> Section:
    name, h_mm = row.designation, row.h_mm - row.tf_mm
    I_t, I_w = (
        given(f"{name}.torsion_constant", row.it_cm4, "cm**4"),
        given(f"{name}.warping_constant", row.iw_cm6, "cm**6"),
    )
    return Section(
        beam.profile(case.catalog, row),
        given(f"{name}.weak_modulus", row.wel_z_cm3, "cm**3"),
        I_t,
        given(f"{name}.web_area", h_mm * row.tw_mm, "mm**2"),
        calc.let("jib.warping_length", runway.warping_length, I_w=I_w, I_t=I_t),
        mm(f"{name}.flange_spacing", h_mm),
        mm(f"{name}.flange", row.tf_mm),
        mm(f"{name}.web", row.tw_mm),
        mm("jib.axis_over_bearing", case.at.bearing_drop.shown + row.h_mm / 2),
    )


class BeamLoads:
    """The loads that no section changes."""

    def __init__(
        self,
        calc: Calc,
        case: Case,
        couple: Couple,
        front: Value,
        L: Value,
        depth: Value,
        running: TrolleyLoads,
        stop_torque: Value,
    ) -> None:
        self.case, self.front, self.L, self.depth, self.running = case, front, L, depth, running
        n, masses = case.beams, case.masses

        def each(id: str, F: Value) -> Value:
            return calc.let(f"beam.{id}", statics.shared_force, F=F, n=n)

        self.F = both(calc, "beam.force", statics.shared_force, case.trolley, n=n)
        self.H = both(calc, "beam.couple_force", statics.shared_force, couple.along, n=n)
        self.rated, self.loaded = (
            each("rated_force", case.payload),
            each("loaded_force", case.loaded),
        )
        self.rated_H = calc.let(
            "beam.rated_couple_force",
            statics.levered_force,
            F=self.rated,
            a=case.reach,
            b=couple.height,
        )
        # A rigid trolley rocks on one diagonal, so each side and each axle has half of its load.
        half = calc.let(
            "trolley.half_force", statics.shared_force, F=case.trolley.design, n=number(2)
        )
        F = running.wheel.design
        self.lighter_wheel = calc.let(
            "wheel.lighter_force", statics.combined_force, F=half, k=number(-1), G=F
        )
        k = calc.let("wheel.lighter_share", statics.force_ratio, F_1=self.lighter_wheel, F_2=F)
        self.passes = FatigueLoad(
            case.repeats(calc, "flange", running.wheel).share,
            calc.let("wheel.passes", wheel.equivalent_passes, N=case.cycles, k=k, N_2=case.cycles),
        )
        self.level = each("level_force", case.level)
        G = calc.let(
            "jib.overhang_weight",
            statics.weight,
            m=calc.take("jib.overhang_mass", masses.overhang_kg, "kg"),
            g=GRAVITY,
        )
        G = each("overhang_weight", G)
        self.M_g = calc.let(
            "beam.own_moment",
            statics.moment,
            F=G,
            a=calc.take("jib.overhang_arm", masses.overhang_arm_mm, "mm"),
        )
        self.V = calc.let(
            "beam.shear_force", statics.combined_force, F=self.F.design, k=case.dead_factor, G=G
        )
        self.heel_V = calc.let(
            "beam.heel_force",
            statics.combined_force,
            F=self.F.design,
            k=case.dead_factor,
            G=each("weight", case.jib_weight),
        )
        # The wind's whole moment about the column stands in for that about the root.
        arm = calc.value("jib.side_area_arm")
        M_wind = calc.let(
            "beam.wind_moment", statics.moment, F=each("wind_force", case.wind.jib), a=arm
        )
        self.M_storm = calc.let(
            "beam.storm_moment",
            statics.moment,
            F=each("storm_force", calc.value("storm.jib_design_force")),
            a=arm,
        )
        self.M_lead = _lead_moment(calc, case, running.rope) if case.twin else NO_MOMENT
        self.M_side = calc.let(
            "beam.side_moment",
            statics.added_moment,
            M_1=calc.let(
                "beam.design_wind_moment",
                statics.scaled_moment,
                k=calc.factors["gamma.wind"],
                M=M_wind,
            ),
            M_2=self.M_lead,
        )
        self.M_stop = calc.let("beam.stop_moment", statics.shared_moment, M=stop_torque, n=n)


def _lead_moment(calc: Calc, case: Case, rope: Value) -> Value:
    """The upper rope sweeps along the drum, and so pulls the tip sideways."""
    F = calc.let("jib.lead_force", side_pull, F=rope, alpha=calc.value("drum.fleet_angle"))
    F = calc.let("beam.lead_force", statics.shared_force, F=F, n=case.beams)
    return calc.let("beam.lead_moment", statics.moment, F=F, a=case.reach)


@rule("F", source=sources.STATICS)
def side_pull(*, F: Force, alpha: Angle) -> Force:
    """Sideways part of the pull of a rope that runs off at an angle"""
    return F * sin(alpha)
