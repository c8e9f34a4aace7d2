"""What each of the jib's beams carries, and the figures of its section."""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import GRAVITY, Calc, Value, given, greatest
from hoistwright.calc.arithmetic import sin
from hoistwright.catalog.rows import ISection
from hoistwright.checks import beam, runway, wheel
from hoistwright.checks.axle import Forces
from hoistwright.checks.beam import NO_FORCE, NO_MOMENT, Profile
from hoistwright.checks.statics import mm
from hoistwright.checks.steel import FatigueLoad
from hoistwright.machines.jib_crane.sizing.case import Case, load_pair
from hoistwright.machines.jib_crane.sizing.rollers import Couple


class TrolleyLoads(NamedTuple):
    """The trolley asks this of the beams. `rope` is the design pull on each."""

    wheel: Forces
    tread_mm: float  # from the flange's edge
    buffer_mm: float  # that lies on the flange beside the web
    depth_mm: float  # between the flanges
    above_root_mm: float  # least height of the web's flat, above the lower flange's top
    rope: Value = NO_FORCE
    rope_moment: Value = NO_MOMENT
    fleet_angle: Value | None = None  # of the upper rope, as it sweeps along the drum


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
        mm(f"{name}.flange_spacing", h_mm).called("h_f"),
        mm(f"{name}.flange", row.tf_mm),
        mm(f"{name}.web", row.tw_mm),
        calc.let(
            "jib.axis_over_bearing",
            case.layout.bearing_drop + mm(f"{name}.depth", row.h_mm) / 2,
            "e_b",
            "Height of the beam's axis above the top bearing",
        ),
    )


class BeamLoads:
    """No choice of section changes these loads."""

    def __init__(
        self,
        calc: Calc,
        case: Case,
        couple: Couple,
        front: Value,
        L: Value,
        depth: Value,
        trolley: TrolleyLoads,
        stop_torque: Value,
    ) -> None:
        self.case, self.front, self.L, self.depth, self.trolley = case, front, L, depth, trolley
        self._trolley_loads(calc, couple)
        self._wheel_loads(calc)
        self._own_weight(calc)
        self._side_loads(calc, couple, stop_torque)
        self._for_stiffness(calc)
        self._at_root(calc)
        self._at_wheels(calc)

    def _each(self, calc: Calc, id: str, F: Value, symbol: str, what: str) -> Value:
        return calc.let(f"beam.{id}", F / self.case.beams, symbol, f"{what} on one beam")

    def _trolley_loads(self, calc: Calc, couple: Couple) -> None:
        case, n = self.case, self.case.beams

        self.F = load_pair(
            calc, "beam.force", case.trolley, lambda F: F / n, "F_b", "Trolley's force on one beam"
        )
        self.H = load_pair(
            calc,
            "beam.couple_force",
            couple.along,
            lambda H: H / n,
            "H_b",
            "Force of the bearings' couple on one beam",
        )
        self.rated = self._each(
            calc, "rated_force", case.payload, "F_Q", "Weight of the rated load"
        )
        self.loaded = self._each(
            calc, "loaded_force", case.loaded, "F_L", "Weight of the loaded trolley"
        )
        self.rated_H = calc.let(
            "beam.rated_couple_force",
            self.rated * case.reach / couple.height,
            "H_Qb",
            "Force of the bearings' couple on one beam, from the rated load",
        )

    def _wheel_loads(self, calc: Calc) -> None:
        case, trolley = self.case, self.trolley
        # A rigid trolley rocks on one diagonal, so each side and each axle has half of its load.
        half = calc.let(
            "trolley.half_force",
            case.trolley.design / 2,
            "F_a",
            "Design force on one axle of the trolley",
        )
        F = trolley.wheel.design
        self.lighter_wheel = calc.let(
            "wheel.lighter_force", half - F, "F_l", "Design force on the lighter wheel of an axle"
        )
        k = calc.let(
            "wheel.lighter_share",
            self.lighter_wheel / F,
            "k_l",
            "Force on the lighter wheel over that on the worst",
        )
        self.passes = FatigueLoad(
            case.fatigue_load(calc, "flange", trolley.wheel).share,
            calc.let("wheel.passes", wheel.equivalent_passes, N=case.cycles, k=k, N_2=case.cycles),
        )

    def _own_weight(self, calc: Calc) -> None:
        case, masses = self.case, self.case.masses
        G = calc.let(
            "jib.overhang_weight",
            calc.take("jib.overhang_mass", masses.overhang_kg, "kg") * GRAVITY,
            "G_o",
            "Weight of the jib beyond its root",
        )
        G = self._each(calc, "overhang_weight", G, "G_ob", "Own weight beyond the root")
        self.M_g = calc.let(
            "beam.own_moment",
            G * calc.take("jib.overhang_arm", masses.overhang_arm_mm, "mm"),
            "M_gb",
            "Moment of own weight at one beam's root",
        )
        self.V = calc.let(
            "beam.shear_force",
            self.F.design + case.dead_factor * G,
            "V_d",
            "Design shear force at one beam's root",
        )
        G_j = self._each(calc, "weight", case.jib_weight, "G_jb", "Weight of the jib")
        self.heel_V = calc.let(
            "beam.heel_force",
            self.F.design + case.dead_factor * G_j,
            "V_h",
            "Design shear force in one beam's heel",
        )

    def _side_loads(self, calc: Calc, couple: Couple, stop_torque: Value) -> None:
        case, trolley, n = self.case, self.trolley, self.case.beams
        self.horizontal = self._each(
            calc, "level_force", case.horizontal, "F_hb", "Horizontal design force of the load"
        )
        # The wind's whole moment about the column stands in for that about the root.
        arm = case.wind_arm
        W = self._each(calc, "wind_force", case.wind.jib, "F_w", "Force of the wind in service")
        W_storm = self._each(
            calc, "storm_force", couple.side.storm, "F_stb", "Design force of a storm"
        )
        M_wind = calc.let(
            "beam.wind_moment", W * arm, "M_w", "Moment of the wind in service on one beam"
        )
        self.M_storm = calc.let(
            "beam.storm_moment", W_storm * arm, "M_st", "Design moment of a storm on one beam"
        )
        self.M_lead = _lead_moment(calc, case, trolley)
        M_wd = calc.let(
            "beam.design_wind_moment",
            calc.factors["gamma.wind"] * M_wind,
            "M_wd",
            "Design moment of the wind in service on one beam",
        )
        self.M_side = calc.let(
            "beam.side_moment",
            M_wd + self.M_lead,
            "M_zw",
            "Weak-axis moment on one beam from the wind and any rope's side pull",
        )
        self.M_stop = calc.let(
            "beam.stop_moment",
            stop_torque / n,
            "M_zs",
            "Weak-axis moment on one beam from the slewing torque",
        )

    def _for_stiffness(self, calc: Calc) -> None:
        case = self.case
        self.rated_M = calc.let(
            "jib.rated_moment",
            self.rated * self.L,
            "M_Q",
            "Moment of the rated load at one beam's root",
        )
        self.sheared_length = calc.let(
            "jib.length_outside_panel",
            greatest(case.reach - self.depth, case.reach / 100),
            "L_v",
            "Length of beam in shear, before and behind the legs",
        )
        self.allowed_drop = calc.let(
            "jib.deflection_allowed",
            calc.factors["jib.deflection_share"]
            * case.design.quantity("max_deflection").called("δ_max"),
            "δ_al",
            "Share of the hook's allowed drop that the beams may take",
        )

    def _at_root(self, calc: Calc) -> None:
        case = self.case
        self.M_root = calc.let(
            "jib.root_moment",
            case.dead_factor * self.M_g + self.F.design * self.L,
            "M_r",
            "Design moment at one beam's root, at full reach",
        )
        self.M_range = calc.let(
            "jib.root_moment_in_service",
            self.F.service * self.L,
            "M_ys",
            "Moment range at one beam's root in each lift",
        )
        self.M_z_stop = calc.let(
            "jib.side_moment_at_stop",
            self.M_stop + self.M_lead,
            "M_z",
            "Weak-axis design moment at the root, at a slewing stop",
        )
        self.M_z_out = calc.let(
            "jib.side_moment_at_full_reach",
            self.M_side + self.horizontal * self.L,
            "M_z",
            "Weak-axis design moment at the root, at full reach",
        )

    def _at_wheels(self, calc: Calc) -> None:
        case = self.case
        self.M_wheels = calc.let(
            "flange.beam_moment",
            case.dead_factor * self.M_g + self.trolley.wheel.design * case.layout.wheelbase,
            "M_yw",
            "Design moment in the beam at the inner wheels",
        )
        self.M_wheels = calc.let(
            "flange.worst_beam_moment",
            greatest(self.M_wheels, self.trolley.rope_moment),
            "M_y",
            "Design moment in the beam at the wheels, or that of any ropes if greater",
        )
        self.flange_span = calc.let(
            "flange.span",
            greatest(case.layout.tie - self.front, case.layout.tie / 100),
            "L_t",
            "Span of the flange between the root and the outer stop",
        )


def _lead_moment(calc: Calc, case: Case, trolley: TrolleyLoads) -> Value:
    """The upper rope sweeps along the drum, and so pulls the tip sideways."""
    if trolley.fleet_angle is None:
        return NO_MOMENT
    F = calc.let(
        "jib.lead_force",
        trolley.rope * sin(trolley.fleet_angle),
        "F_y",
        "Side pull of the upper rope on the jib's tip",
    )
    F = calc.let("beam.lead_force", F / case.beams, "F_yb", "Side pull of the rope on one beam")
    return calc.let(
        "beam.lead_moment",
        F * case.reach,
        "M_zr",
        "Weak-axis moment on one beam from the rope's side pull",
    )
