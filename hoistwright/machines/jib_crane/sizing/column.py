"""The column: its strength and buckling, and the drop of the hook that its tilt completes."""

from __future__ import annotations

from math import pi, sqrt
from typing import NamedTuple

from hoistwright.calc import GRAVITY, Calc, Value, given, rule
from hoistwright.calc.units import Modulus, Moment, Ratio, Stress
from hoistwright.catalog import Catalog
from hoistwright.catalog.names import sizes_in
from hoistwright.catalog.rows import Tube
from hoistwright.checks import beam, column, crane_loads, plate, runway, sources, statics, weld
from hoistwright.checks.statics import WHOLE, check_room, mm, number
from hoistwright.checks.steel import (
    LONG_ATTACHMENT,
    FatigueLoad,
    check_fatigue,
    check_nominal,
    check_ultimate,
)
from hoistwright.generators.body import STEEL_KG_M3
from hoistwright.machines.jib_crane.parts import Column
from hoistwright.machines.jib_crane.sizing.case import Case
from hoistwright.machines.jib_crane.sizing.jib import Deflections
from hoistwright.machines.jib_crane.sizing.rollers import Couple
from hoistwright.machines.jib_crane.sizing.shell_welds import (
    size_cap_weld,
    size_diaphragm_weld,
    size_ring_weld,
)

LEAST_TUBE_MM = 139  # a welder must reach the diaphragm inside
# Diameter over wall. Ribs and lugs bend a thinner wall locally, and no rule here covers that.
MOST_SLENDER = given("column.wall_slenderness_allowed", 65)


class BaseReactions(NamedTuple):
    """What the column's base passes on in one load case."""

    vertical: Value
    level: Value
    moment: Value
    torque: Value


class Tilts(NamedTuple):
    """Under the rated load: from the beams, and the tilt from legs and ring."""

    jib: Deflections
    head: Value


def size_column(
    calc: Calc, case: Case, couple: Couple, tilts: Tilts, torque: Value
) -> tuple[Column, BaseReactions]:
    """With the worst of each action at its base. All level forces act in the jib's own plane."""
    catalog, duty, factor = case.catalog, case.design.quantity, calc.factors
    H = calc.let(
        "column.height",
        statics.remaining_length,
        L=duty("height_under_jib"),
        a=case.at.bearing_drop,
    )
    worst = _base_loads(calc, case, H, torque)
    calc.let(
        "column.required_modulus",
        least_modulus,
        M=worst.moment,
        sigma=calc.value("jib.strength_allowed"),
    )
    L_cr = calc.let("column.buckling_length", statics.scaled_length, k=number(2), l=H)
    shear = calc.value("top_bearing.radial_force")
    M_rated = calc.let("column.rated_moment", statics.moment, F=case.payload, a=case.reach)
    H_rated = calc.let(
        "column.rated_couple_force", statics.couple_force, M=M_rated, a=couple.height
    )
    turning = FatigueLoad(calc.value("slew.stress_range"), case.cycles)
    pin = calc.value("king_pin.diameter")
    pin_tilt = calc.let(
        "king_pin.tilt",
        column.king_pin_tilt,
        H=H_rated,
        a=case.at.pin_lever,
        L=calc.value("king_pin.depth"),
        d=pin,
        h=couple.height,
        E=case.steel(case.at.base_thickness).E,
    )
    base = _base_tilt(calc, case, M_rated)
    seats = calc.let("seats.tilt", runway.added_tilt, theta_0=pin_tilt, k=WHOLE, theta=base)
    others = calc.let(
        "head_and_seats.tilt", runway.added_tilt, theta_0=tilts.head, k=WHOLE, theta=seats
    )
    ring_mm, cap_mm, diaphragm_mm = (
        calc.value(f"{id}.thickness").shown for id in ("ring", "cap", "diaphragm")
    )

    def welded(calc: Calc, tube: Tube) -> Column:
        return Column(
            tube=tube,
            ring_weld=size_ring_weld(calc, case, tube.t_mm, ring_mm),
            cap_weld=size_cap_weld(calc, case, tube.t_mm, cap_mm),
            diaphragm_weld=size_diaphragm_weld(calc, case, tube.t_mm, diaphragm_mm),
        )

    def verify(calc: Calc, tube: Tube) -> None:
        D, t = _sizes(tube).values()
        check_room(
            calc,
            "column.pin_room",
            needed_mm=pin.shown + 100,
            available_mm=tube.outer_d_mm - 2 * tube.t_mm,
        )
        steel, A = case.steel(t), calc.let("column.area", column.tube_area, D=D, t=t)
        I = calc.let("column.inertia", column.tube_inertia, D=D, t=t)
        W = calc.let("column.section_modulus", column.tube_modulus, I=I, D=D)
        slender = calc.let("column.wall_slenderness", statics.length_ratio, l_1=D, l_2=t)
        calc.check("column.thin_wall", demand=slender, capacity=MOST_SLENDER, source=sources.OWN)

        sigma = calc.let(
            "column.stress", beam.member_stress, N=worst.vertical, A=A, M=worst.moment, W=W
        )
        sigma_v = calc.let(
            "column.equivalent_stress", column.tube_stress, sigma=sigma, T=torque, W=W, V=shear, A=A
        )
        check_nominal(calc, "column.strength", sigma_v, steel)
        in_service = calc.let(
            "column.stress_in_service", statics.bending_stress, M=case.moment.service, W=W
        )
        check_fatigue(calc, "column", in_service, turning, LONG_ATTACHMENT)
        lam = calc.let(
            "column.slenderness",
            beam.strut_slenderness,
            L_cr=L_cr,
            A=A,
            I=I,
            f_y=steel.f_y,
            E=steel.E,
        )
        chi = beam.reduction(calc, "column.buckling_reduction", lam)
        sigma_b = calc.let(
            "column.buckling_stress",
            beam.buckling_stress,
            N=worst.vertical,
            A=A,
            chi=chi,
            M=worst.moment,
            W=W,
            chi_LT=WHOLE,
            f_y=steel.f_y,
        )
        check_ultimate(calc, "column.buckling", sigma_b, steel)
        chi_x = column.shell_reduction(calc, "column", D=D, t=t, f_y=steel.f_y, E=steel.E)
        f_x = calc.let("column.shell_strength", statics.scaled_stress, k=chi_x, sigma=steel.f_y)
        check_ultimate(calc, "column.shell", sigma_b, steel._replace(f_y=f_x))

        bent = calc.let(
            "column.rotation",
            column.column_rotation,
            M=M_rated,
            H=H,
            h=couple.height,
            E=steel.E,
            I=I,
        )
        sheared = calc.let("column.shear_angle", column.tube_shear_angle, V=H_rated, E=steel.E, A=A)
        tilt = calc.let("column.tilt", runway.added_tilt, theta_0=bent, k=WHOLE, theta=sheared)
        tilt = calc.let("jib.tilt", runway.added_tilt, theta_0=tilt, k=WHOLE, theta=others)
        drop = calc.let(
            "hook.deflection", runway.drop_from_tilt, delta=tilts.jib.drop, theta=tilt, a=case.reach
        )
        calc.check(
            "hook.deflection", demand=drop, capacity=duty("max_deflection"), source=sources.OWN
        )
        if tilts.jib.slope:
            slope = calc.let(
                "trolley.slope",
                runway.added_tilt,
                theta_0=tilts.jib.slope,
                k=calc.value("jib.all_over_rated"),
                theta=tilt,
            )
            lean = factor["slew.out_of_plumb"]
            slope = calc.let(
                "trolley.slope_as_erected", runway.added_tilt, theta_0=slope, k=WHOLE, theta=lean
            )
            calc.check(
                "trolley.stays_put",
                demand=slope,
                capacity=factor["trolley.holding_slope"],
                source=sources.OWN,
            )
        weld.look_ahead(calc, lambda calc: welded(calc, tube))

    remedy = (
        "Lower rated_load, reach, height_under_jib or mechanism_group, or raise max_deflection."
    )
    calc = calc.about("tube", remedy=remedy)
    tube = calc.select(
        "column", _tubes(calc, catalog), verify, sizes=_sizes, label=lambda tube: tube.designation
    )
    return welded(calc, tube), worst


def _base_tilt(calc: Calc, case: Case, M: Value) -> Value:
    """The anchors stretch with no preload, and the plate bends between two ribs."""
    at, E = case.at, case.steel(case.at.base_thickness).E
    n = given("layout.anchors", pi * at.anchor_circle / at.anchor_spacing)
    F = calc.let("anchor.rated_pull", column.circle_bolt_force, M=M, n=n, D=at.anchor_circle)
    return calc.let(
        "base.tilt",
        column.base_tilt,
        d_1=calc.let(
            "anchor.stretch", column.anchor_stretch, F=F, L=at.anchor_length, d=at.anchor_core, E=E
        ),
        d_2=calc.let(
            "base_plate.deflection",
            plate.patch_load_deflection,
            F=F,
            t=at.base_thickness,
            b=at.anchor_spacing,
            E=E,
        ),
        D=at.anchor_circle,
    )


@rule("W_min", source=sources.ELASTICITY)
def least_modulus(*, M: Moment, sigma: Stress) -> Modulus:
    """Section modulus that a moment needs"""
    return M / sigma


def _base_loads(calc: Calc, case: Case, H: Value, torque: Value) -> BaseReactions:
    factor, gamma_g = calc.factors, calc.factors["gamma.dead"]
    A = calc.take("column.side_area", case.at.column_diameter * H, "m**2")
    z = calc.let(
        "jib.side_area_level", statics.summed_length, l_1=H, l_2=calc.value("jib.side_area_height")
    )
    half = mm("column.half_height", H.shown / 2)
    G = calc.let(
        "column.weight",
        statics.weight,
        m=calc.take("column.mass", case.masses.column_kg, "kg"),
        g=GRAVITY,
    )
    M_side = calc.value("jib.side_moment")

    def standing(
        id: str, V: Value, M: Value, level: Value, q: Value, k_dead: Value
    ) -> BaseReactions:
        W = calc.let(f"{id}.column_wind", crane_loads.wind_force, A=A, q=q, c=factor["wind.shape"])
        W = calc.let(f"{id}.column_design_wind", statics.scaled_force, k=factor["gamma.wind"], F=W)
        M = calc.let(f"{id}.upright_moment", resultant_moment, M_1=M, k=k_dead, M_2=M_side)
        pushed = calc.let(
            f"{id}.level_moment", statics.summed_moment, F_1=level, a_1=z, F_2=W, a_2=half
        )
        return BaseReactions(
            calc.let(f"{id}.vertical_force", statics.combined_force, F=V, k=gamma_g, G=G),
            calc.let(f"{id}.horizontal_force", statics.summed_force, F_1=level, F_2=W),
            calc.let(f"{id}.moment", statics.added_moment, M_1=M, M_2=pushed),
            torque,
        )

    service = standing(
        "service",
        calc.value("top_bearing.axial_force"),
        case.moment.design,
        calc.value("jib.level_force"),
        case.wind.pressure,
        case.dead_factor,
    )
    G_t = calc.let(
        "storm.trolley_weight", statics.scaled_force, k=gamma_g, F=calc.value("trolley.own_weight")
    )
    V = calc.let(
        "storm.slewing_weight", statics.combined_force, F=G_t, k=gamma_g, G=case.jib_weight
    )
    M = calc.let(
        "storm.jib_moment",
        statics.combined_moment,
        k=gamma_g,
        M=case.own_moment,
        F=G_t,
        a=case.reach,
    )
    storm = standing(
        "storm", V, M, calc.value("storm.jib_design_force"), case.storm.pressure, gamma_g
    )
    return BaseReactions(
        calc.let(
            "column.axial_force", statics.greater_force, F_1=service.vertical, F_2=storm.vertical
        ),
        calc.let("column.base_shear", statics.greater_force, F_1=service.level, F_2=storm.level),
        calc.let(
            "column.base_moment", statics.greater_moment, M_1=service.moment, M_2=storm.moment
        ),
        torque,
    )


@rule("M", source=sources.STATICS)
def resultant_moment(*, M_1: Moment, k: Ratio, M_2: Moment) -> Moment:
    """Resultant of a moment and of k times another at right angles to it"""
    return sqrt(M_1**2 + (k * M_2) ** 2)


def _sizes(tube: Tube) -> dict[str, Value]:
    return {
        "column.diameter": mm("column.diameter", tube.outer_d_mm),
        "column.wall": mm("column.wall", tube.t_mm),
    }


def _tubes(calc: Calc, catalog: Catalog) -> list[Tube]:
    """A wider tube is stiffer for its mass, but all round it grows, so width counts too."""
    D_mm, t_mm = calc.pinned("column.diameter"), calc.pinned("column.wall")
    tubes = [t for t in catalog.tubes if LEAST_TUBE_MM <= t.outer_d_mm <= MOST_SLENDER * t.t_mm]
    if D_mm or t_mm:
        diameters = [D_mm] if D_mm else sorted({tube.outer_d_mm for tube in tubes})
        walls = [t_mm] if t_mm else [row.t_mm for row in catalog.tube_walls if row.t_mm >= 4]
        listed = {tuple(sizes_in(tube.designation)): tube for tube in catalog.tubes}  # as ordered
        listed |= {(tube.outer_d_mm, tube.t_mm): tube for tube in catalog.tubes}
        tubes = [listed.get((D, t)) or _tube(D, t) for D in diameters for t in walls if 2 * t < D]
    return sorted(tubes, key=lambda tube: tube.mass_kg_m * tube.outer_d_mm**0.75)


def _tube(D_mm: float, t_mm: float) -> Tube:
    area_mm2, I_mm4 = column.tube_area(D=D_mm, t=t_mm), column.tube_inertia(D=D_mm, t=t_mm)
    return Tube(
        designation=f"CHS{D_mm:g}x{t_mm:g}",
        outer_d_mm=D_mm,
        t_mm=t_mm,
        area_cm2=area_mm2 / 100,
        mass_kg_m=area_mm2 * 1e-6 * STEEL_KG_M3,
        i_cm4=I_mm4 / 1e4,
        wel_cm3=2 * I_mm4 / D_mm / 1e3,
        basis="computed",
    )
