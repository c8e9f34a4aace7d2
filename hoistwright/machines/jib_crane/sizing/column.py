"""The column: its strength and buckling, and the drop of the hook that its tilt completes."""

from __future__ import annotations

from math import pi
from typing import NamedTuple

from hoistwright.calc import GRAVITY, Calc, Value, given, greatest
from hoistwright.calc.arithmetic import sqrt
from hoistwright.catalog import Catalog
from hoistwright.catalog.names import sizes_in
from hoistwright.catalog.rows import Tube
from hoistwright.checks import beam, column, crane_loads, plate, sources, weld
from hoistwright.checks.statics import WHOLE, check_room, mm
from hoistwright.checks.steel import (
    LONG_ATTACHMENT,
    Strengths,
    check_fatigue,
    check_nominal,
    check_ultimate,
)
from hoistwright.generators.body import STEEL_KG_M3
from hoistwright.machines.jib_crane.parts import Column
from hoistwright.machines.jib_crane.sizing.case import Case
from hoistwright.machines.jib_crane.sizing.jib import Deflections, SizedJib
from hoistwright.machines.jib_crane.sizing.pivot import KingPin, SizedPivot
from hoistwright.machines.jib_crane.sizing.rollers import Couple
from hoistwright.machines.jib_crane.sizing.shell_welds import (
    size_cap_weld,
    size_diaphragm_weld,
    size_ring_weld,
)

PI = given("π", pi).called("π")
MIN_TUBE_MM = 139  # a welder must reach the diaphragm inside
# Diameter over wall. Ribs and lugs bend a thinner wall locally, and no rule here covers that.
MAX_SLENDERNESS = given("column.wall_slenderness_allowed", 65)


class BaseReactions(NamedTuple):
    """What the column's base passes on in one load case."""

    vertical: Value
    horizontal: Value
    moment: Value
    torque: Value


class SizedColumn(NamedTuple):
    parts: Column
    reactions: BaseReactions  # the worst of each


class _Rated(NamedTuple):
    """The rated load alone gives this moment and couple, and this tilt from all but the tube."""

    moment: Value
    couple_force: Value
    tilt: Value


class _Section(NamedTuple):
    D: Value
    t: Value
    A: Value
    I: Value
    W: Value
    steel: Strengths


def size_column(
    calc: Calc,
    case: Case,
    couple: Couple,
    jib: SizedJib,
    pivot: SizedPivot,
    *,
    ring_mm: float,
    head_tilt: Value,
    torque: Value,
) -> SizedColumn:
    """Size it for the worst of each base reaction. Horizontal forces act in the jib's plane."""
    catalog, duty, pin = case.catalog, case.design.quantity, pivot.pin
    H = calc.let(
        "column.height",
        greatest(
            duty("height_under_jib") - case.layout.bearing_drop, duty("height_under_jib") / 100
        ),
        "h_0",
        "Height of the column, up to the top bearing",
    )
    worst = _base_loads(calc, case, couple, H, pivot.loads.axial.design, torque)
    calc.let(
        "column.required_modulus",
        worst.moment / jib.allowed_stress,
        "W_min",
        "Section modulus that the column needs for its moment alone",
    )
    L_cr = calc.let(
        "column.buckling_length", 2 * H, "L_cr", "Buckling length of the column, as a cantilever"
    )
    shear = pivot.loads.radial.design
    rated = _rated(calc, case, couple, pin, head_tilt)

    def welded(calc: Calc, tube: Tube) -> Column:
        return Column(
            tube=tube,
            ring_weld=size_ring_weld(calc, case, tube.t_mm, ring_mm, couple.along),
            cap_weld=size_cap_weld(calc, case, tube.t_mm, pivot.parts.cap_mm, pin.on_cap, torque),
            diaphragm_weld=size_diaphragm_weld(
                calc, case, tube.t_mm, pivot.parts.diaphragm_mm, pin.on_diaphragm
            ),
        )

    def verify(calc: Calc, tube: Tube) -> None:
        D, t = _sizes(tube).values()
        check_room(
            calc,
            "column.pin_room",
            needed_mm=pin.diameter.shown + 100,
            available_mm=tube.outer_d_mm - 2 * tube.t_mm,
        )
        steel, A = case.steel(t), calc.let("column.area", column.tube_area, D=D, t=t)
        I = calc.let("column.inertia", column.tube_inertia, D=D, t=t)
        W = calc.let("column.section_modulus", column.tube_modulus, I=I, D=D)
        section = _Section(D, t, A, I, W, steel)
        _check_strength(calc, case, section, worst, shear=shear, L_cr=L_cr)

        _check_stiffness(calc, case, section, rated, jib.deflections, H=H, h=couple.height)
        weld.look_ahead(calc, lambda calc: welded(calc, tube))

    remedy = (
        "Lower rated_load, reach, height_under_jib or mechanism_group, or raise max_deflection."
    )
    calc = calc.about("tube", remedy=remedy)
    tube = calc.select(
        "column", _tubes(calc, catalog), verify, sizes=_sizes, label=lambda tube: tube.designation
    )
    return SizedColumn(welded(calc, tube), worst)


def _check_strength(
    calc: Calc, case: Case, section: _Section, worst: BaseReactions, *, shear: Value, L_cr: Value
) -> None:
    D, t, A, I, W, steel = section
    slender = calc.let(
        "column.wall_slenderness", D / t, "k_t", "Diameter of the column over its wall"
    )
    calc.check("column.thin_wall", demand=slender, capacity=MAX_SLENDERNESS, source=sources.OWN)

    sigma = calc.let(
        "column.stress", beam.member_stress, N=worst.vertical, A=A, M=worst.moment, W=W
    )
    sigma_v = calc.let(
        "column.equivalent_stress",
        column.tube_stress,
        sigma=sigma,
        T=worst.torque,
        W=W,
        V=shear,
        A=A,
    )
    check_nominal(calc, "column.strength", sigma_v, steel)
    in_service = calc.let(
        "column.stress_in_service",
        case.moment.service / W,
        "σ_b",
        "Bending stress at the column's foot in service",
    )
    check_fatigue(calc, "column", in_service, case.each_swing, LONG_ATTACHMENT)
    lam = calc.let(
        "column.slenderness", beam.strut_slenderness, L_cr=L_cr, A=A, I=I, f_y=steel.f_y, E=steel.E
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
    f_x = calc.let(
        "column.shell_strength",
        chi_x * steel.f_y,
        "f_x",
        "Strength of the column's wall against shell buckling",
    )
    check_ultimate(calc, "column.shell", sigma_b, steel._replace(f_y=f_x))


def _check_stiffness(
    calc: Calc,
    case: Case,
    section: _Section,
    rated: _Rated,
    jib: Deflections,
    *,
    H: Value,
    h: Value,
) -> None:
    """The tube, `H` high with `h` between its bearings, completes the tilt of the jib."""
    duty, factor, (_, _, A, I, _, steel) = case.design.quantity, calc.factors, section
    bent = calc.let(
        "column.rotation", column.column_rotation, M=rated.moment, H=H, h=h, E=steel.E, I=I
    )
    sheared = calc.let(
        "column.shear_angle", column.tube_shear_angle, V=rated.couple_force, E=steel.E, A=A
    )
    tilt = calc.let(
        "column.tilt",
        bent.called("θ_b") + sheared.called("θ_v"),
        "θ_c",
        "Tilt of the jib from the column's bending and shear",
        unit="%",
    )
    tilt = calc.let(
        "jib.tilt", tilt + rated.tilt, "θ_j", "Whole tilt of the jib under the rated load", unit="%"
    )
    drop = calc.let(
        "hook.deflection",
        jib.drop + tilt * case.reach,
        "δ",
        "Drop of the hook under the rated load",
    )
    calc.check("hook.deflection", demand=drop, capacity=duty("max_deflection"), source=sources.OWN)
    if jib.slope and jib.all_over_rated:
        slope = calc.let(
            "trolley.slope",
            jib.slope.called("θ_b") + jib.all_over_rated * tilt,
            "θ_t",
            "Slope beneath the loaded trolley, on a plumb column",
            unit="%",
        )
        lean = factor["slew.out_of_plumb"]
        slope = calc.let(
            "trolley.slope_as_erected",
            slope + lean.called("θ_0"),
            "θ_e",
            "Slope beneath the loaded trolley, on a column out of plumb",
            unit="%",
        )
        calc.check(
            "trolley.stays_put",
            demand=slope,
            capacity=factor["trolley.holding_slope"],
            source=sources.OWN,
        )


def _rated(calc: Calc, case: Case, couple: Couple, pin: KingPin, head_tilt: Value) -> _Rated:
    M_rated = calc.let(
        "column.rated_moment",
        case.payload * case.reach,
        "M_Q",
        "Moment of the rated load on the column",
    )
    H_rated = calc.let(
        "column.rated_couple_force",
        M_rated / couple.height,
        "H_Q",
        "Radial force on each slewing bearing, from the rated load",
    )
    pin_tilt = calc.let(
        "king_pin.tilt",
        column.king_pin_tilt,
        H=H_rated,
        a=case.layout.pin_lever,
        L=pin.depth,
        d=pin.diameter,
        h=couple.height,
        E=case.steel(case.layout.base_thickness).E,
    )
    base = _base_tilt(calc, case, M_rated)
    seats = calc.let(
        "seats.tilt",
        pin_tilt.called("θ_p") + base.called("θ_b"),
        "θ_s",
        "Tilt of the jib from the king pin and the base",
        unit="%",
    )
    others = calc.let(
        "head_and_seats.tilt",
        head_tilt + seats,
        "θ_o",
        "Tilt of the jib from all but the column's tube",
        unit="%",
    )
    return _Rated(M_rated, H_rated, others)


def _base_tilt(calc: Calc, case: Case, M: Value) -> Value:
    """The anchors stretch with no preload, and the plate bends between two ribs."""
    layout, E = case.layout, case.steel(case.layout.base_thickness).E
    n = calc.let(
        "layout.anchors",
        PI * layout.anchor_circle / layout.anchor_spacing,
        "n",
        "Number of anchors",
    )
    F = calc.let("anchor.rated_pull", column.circle_bolt_force, M=M, n=n, D=layout.anchor_circle)
    stretch = calc.let(
        "anchor.stretch",
        column.anchor_stretch,
        F=F,
        L=layout.anchor_length,
        d=layout.anchor_core,
        E=E,
    )
    dish = calc.let(
        "base_plate.deflection",
        plate.patch_load_deflection,
        F=F,
        t=layout.base_thickness,
        b=layout.anchor_spacing,
        E=E,
    )
    return calc.let("base.tilt", column.base_tilt, d_1=stretch, d_2=dish, D=layout.anchor_circle)


class _EmptyJib(NamedTuple):
    weight: Value
    moment: Value


def _base_loads(
    calc: Calc, case: Case, couple: Couple, H: Value, weight: Value, torque: Value
) -> BaseReactions:
    """The column is `H` high, and has the design `weight` on its top bearing in service."""
    factor, gamma_g = calc.factors, calc.factors["gamma.dead"].called("γ_g")
    A = calc.let(
        "column.side_area",
        case.layout.column_diameter * H,
        "A_c",
        "Area that the column shows to the wind",
        unit="m**2",
    )
    z = calc.let(
        "jib.side_area_level",
        H + case.wind_height,
        "z_h",
        "Height above the base at which the jib's horizontal force acts",
    )

    G = calc.let(
        "column.weight",
        calc.take("column.mass", case.masses.column_kg, "kg") * GRAVITY,
        "G_c",
        "Weight of the column",
    )
    M_side = couple.side.own_moment

    def reactions(
        id: str, V: Value, M: Value, horizontal: Value, q: Value, k_dead: Value
    ) -> BaseReactions:
        tag, when = ("st", "in a storm") if id == "storm" else ("d", "in service")
        W = calc.let(f"{id}.column_wind", crane_loads.wind_force, A=A, q=q, c=factor["wind.shape"])
        W = calc.let(
            f"{id}.column_design_wind",
            factor["gamma.wind"] * W,
            "F_wc",
            f"Design force of the wind on the column {when}",
        )
        M = calc.let(
            f"{id}.upright_moment",
            sqrt(M**2 + (k_dead * M_side) ** 2),
            "M_v",
            f"Resultant moment of the vertical loads {when}",
        )
        pushed = calc.let(
            f"{id}.level_moment",
            horizontal * z + W * H / 2,
            "M_h",
            f"Moment of the horizontal forces at the base {when}",
        )
        return BaseReactions(
            calc.let(
                f"{id}.vertical_force",
                V + gamma_g * G,
                f"V_{tag}",
                f"Vertical design force on the base {when}",
            ),
            calc.let(
                f"{id}.horizontal_force",
                horizontal + W,
                f"H_{tag}",
                f"Horizontal design force on the base {when}",
            ),
            calc.let(f"{id}.moment", M + pushed, f"M_{tag}", f"Design moment on the base {when}"),
            torque,
        )

    service = reactions(
        "service",
        weight,
        case.moment.design,
        couple.side.service,
        case.wind.pressure,
        case.dead_factor,
    )
    V, M = _empty_jib(calc, case, gamma_g)
    storm = reactions("storm", V, M, couple.side.storm, case.storm.pressure, gamma_g)
    return BaseReactions(
        calc.let(
            "column.axial_force",
            greatest(service.vertical, storm.vertical),
            "V_max",
            "Greatest vertical design force on the base",
        ),
        calc.let(
            "column.base_shear",
            greatest(service.horizontal, storm.horizontal),
            "H_max",
            "Greatest horizontal design force on the base",
        ),
        calc.let(
            "column.base_moment",
            greatest(service.moment, storm.moment),
            "M_max",
            "Greatest design moment on the base",
        ),
        torque,
    )


def _empty_jib(calc: Calc, case: Case, gamma_g: Value) -> _EmptyJib:
    G_t = calc.let(
        "storm.trolley_weight",
        gamma_g * case.trolley_weight,
        "G_td",
        "Design weight of the empty trolley",
    )
    V = calc.let(
        "storm.slewing_weight",
        G_t + gamma_g * case.jib_weight,
        "V_e",
        "Design weight of the jib with its empty trolley",
    )
    M = calc.let(
        "storm.jib_moment",
        gamma_g * case.own_moment + G_t * case.reach,
        "M_e",
        "Design moment of the jib with its empty trolley at full reach",
    )
    return _EmptyJib(V, M)


def _sizes(tube: Tube) -> dict[str, Value]:
    return {
        "column.diameter": mm("column.diameter", tube.outer_d_mm),
        "column.wall": mm("column.wall", tube.t_mm),
    }


def _tubes(calc: Calc, catalog: Catalog) -> list[Tube]:
    """A wider tube is stiffer for its mass, but all round it grows, so width counts too."""
    D_mm, t_mm = calc.pinned("column.diameter"), calc.pinned("column.wall")
    tubes = [t for t in catalog.tubes if MIN_TUBE_MM <= t.outer_d_mm <= MAX_SLENDERNESS * t.t_mm]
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
