"""The crane's load cases: rated load at rest, service with wind, and storm."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from hoistwright.calc import GRAVITY, Calc, Rule, Term, Value, given
from hoistwright.catalog import Catalog
from hoistwright.catalog.rows import BoltClass, MechanismGroup
from hoistwright.checks import crane_loads, loads
from hoistwright.checks.axle import Forces
from hoistwright.checks.beam import NO_FORCE
from hoistwright.checks.bolt import SCREW_CLASS
from hoistwright.checks.emergency_stop import STOP_DOUBT
from hoistwright.checks.statics import WHOLE
from hoistwright.checks.steel import STRUCTURAL, FatigueLoad, Strengths, strengths
from hoistwright.inputs.schema import Design
from hoistwright.machines.jib_crane.dimensions import Dimensions, Masses, with_symbols
from hoistwright.machines.jib_crane.parts import ROLLER_ANGLE_DEG
from hoistwright.machines.shared.hoist_case import recorded
from hoistwright.machines.shared.use import hoist_use

ACCIDENT = given("gamma.accident", 1.1)
CALM = given("wind.pressure", 0, "Pa")
MIN_LOAD_AREA = given("wind.least_load_area", 0.5, "m**2")
ROLLER_ANGLE = given("slew.roller_angle", ROLLER_ANGLE_DEG, "deg")


class Wind(NamedTuple):
    """These forces are unfactored. That on the `jib` has the trolley in it."""

    pressure: Value
    jib: Value
    load: Value


class Factors(NamedTuple):
    hoisting: Value
    dynamic: Value  # for hoisting while travelling
    dead: Value  # the design factor on moving own weight


@dataclass(frozen=True, kw_only=True)
class Case:
    """Every part is sized for this. Its `layout` is the one that the pass before arrived at."""

    design: Design
    catalog: Catalog
    group: MechanismGroup
    grade: BoltClass
    layout: Dimensions[Value]
    masses: Masses
    beams: Value
    reach: Value
    gamma_h: Value
    gamma_d: Value  # both dynamic factors
    dead_factor: Value
    trolley_mass: Value
    trolley_weight: Value  # empty
    loaded_mass: Value
    payload: Value  # the rated load's weight
    loaded: Value  # the same with the trolley
    trolley: Forces
    horizontal: Value  # design force on the load
    jib_weight: Value
    own_moment: Value
    rest_moment: Value
    moment: Forces  # about the column's axis
    wind: Wind
    storm: Wind
    wind_arm: Value  # of the wind on the jib, from the column
    wind_height: Value  # of the same, above the top bearing
    bearing_life: Value
    full_load_life: Value
    cycles: Value  # lifts of the rated load that do the harm of all lifts
    lifts: Value  # all lifts
    slewing_range: Value  # of a stress in what stands still, over its peak

    def fatigue_load(self, calc: Calc, id: str, forces: Forces) -> FatigueLoad:
        """Each lift applies the force in service, to a part designed for the other."""
        share = calc.let(
            f"{id}.service_share",
            loads.service_share,
            psi=WHOLE,
            F=forces.service,
            F_d=forces.design,
        )
        return FatigueLoad(share, self.cycles)

    @property
    def twin(self) -> bool:
        """The rope trolley runs between two beams."""
        return self.beams > 1

    @property
    def each_lift(self) -> FatigueLoad:
        """Each lift repeats the whole of a stress that is worked out in service."""
        return FatigueLoad(WHOLE, self.cycles)

    @property
    def each_swing(self) -> FatigueLoad:
        """A stress that is worked out in service reverses as the jib slews round."""
        return FatigueLoad(self.slewing_range, self.cycles)

    def steel(self, thickness: Value) -> Strengths:
        return strengths(self.catalog, STRUCTURAL, thickness.shown)

    def plate(
        self, calc: Calc, id: str, least_mm: float, verify: Callable[[Calc, Value], object]
    ) -> Value:
        return calc.select_size(
            f"{id}.thickness", self.catalog.plate_thicknesses(least_mm), "mm", verify
        )


def load_pair(
    calc: Calc, id: str, loads: Forces, formula: Callable[[Value], Term], symbol: str, title: str
) -> Forces:
    """Work one formula out in service and at the design value. The subscript gains an s or a d."""
    return Forces(
        calc.let(f"{id}_in_service", formula(loads.service), f"{symbol}s", f"{title}, in service"),
        calc.let(id, formula(loads.design), f"{symbol}d", f"{title}, design value"),
    )


def load_pair_by_rule(
    calc: Calc, id: str, rule: Rule[...], loads: Forces, symbol: str, **others: Value
) -> Forces:
    """Apply a rule in service and at the design value. `symbol` is the rule's for the load."""
    return Forces(
        calc.let(f"{id}_in_service", rule, **{symbol: loads.service}, **others),
        calc.let(id, rule, **{symbol: loads.design}, **others),
    )


def load_case(
    calc: Calc,
    design: Design,
    catalog: Catalog,
    dimensions: Dimensions[float],
    masses: Masses,
    stop_factor: float,
) -> Case:
    """The last three come from the pass before. `stop_factor` is that of a rope hoist."""
    duty, factor = design.quantity, calc.factors
    Q, reach = duty("rated_load"), duty("reach")
    gamma_h, gamma_d, k_dead = _factors(calc, duty("lift_speed"))

    m = calc.take("trolley.mass", masses.trolley_kg, "kg").called("m_t")
    loaded_mass = calc.let(
        "travel.mass", Q.called("m_Q") + m, "m_L", "Mass of the trolley with the rated load"
    )
    loaded = calc.let(
        "trolley.weight", loaded_mass * GRAVITY, "G_L", "Weight of the trolley with the rated load"
    )
    trolley = _trolley_forces(
        calc, Q, m, loaded, gamma_h=gamma_h, gamma_d=gamma_d, stop_factor=stop_factor
    )

    jib_mass = calc.take("jib.mass", masses.jib_kg, "kg")
    centre = calc.take("jib.centre", masses.jib_arm_mm, "mm").called("x_g")
    G = calc.let(
        "jib.weight", jib_mass * GRAVITY, "G_j", "Weight of the jib with all that is fixed to it"
    )
    M_g = calc.let(
        "jib.own_moment", G * centre, "M_g", "Moment of the jib's own weight about the column"
    )
    slewed = calc.let("use.slewed_mass", crane_loads.slewed_mass, m=m, M_g=M_g, g=GRAVITY, a=reach)
    use = hoist_use(calc, design, catalog, m, carried=slewed)
    slewing_range = calc.let("slew.stress_range", crane_loads.slewing_range, phi=duty("slew_angle"))
    wind, storm = _winds(calc, design, masses)
    payload = calc.let("load.weight", Q.called("m_Q") * GRAVITY, "G_Q", "Weight of the rated load")
    horizontal = calc.let(
        "load.level_force",
        crane_loads.horizontal_force,
        k=factor["load.side_share"],
        F=trolley.design,
        gamma_w=factor["gamma.wind"],
        W=wind.load,
    )
    M_0 = calc.let(
        "jib.moment_at_rest",
        M_g + loaded * reach,
        "M_0",
        "Moment about the column at rest, with the rated load at full reach",
    )
    moment = _slewing_moments(calc, M_g, trolley, reach, gamma_h=gamma_h, k_dead=k_dead)
    return Case(
        design=design,
        catalog=catalog,
        group=use.group,
        grade=catalog.bolt_class(SCREW_CLASS),
        layout=Dimensions(**with_symbols(recorded(calc, dimensions))),
        masses=masses,
        beams=calc.take("jib.beams", 2 if design.duty["hoist"] == "rope" else 1).called("n_b"),
        reach=reach,
        gamma_h=gamma_h,
        gamma_d=gamma_d,
        dead_factor=k_dead,
        trolley_mass=m,
        trolley_weight=calc.let(
            "trolley.own_weight", m * GRAVITY, "G_t", "Weight of the empty trolley"
        ),
        loaded_mass=loaded_mass,
        payload=payload,
        loaded=loaded,
        trolley=trolley,
        horizontal=horizontal,
        jib_weight=G,
        own_moment=M_g,
        rest_moment=M_0,
        moment=moment,
        wind=wind,
        storm=storm,
        wind_arm=calc.take("jib.side_area_arm", masses.side_arm_mm, "mm"),
        wind_height=calc.take("jib.side_area_height", masses.side_height_mm, "mm").called("z_w"),
        bearing_life=use.bearing_life,
        full_load_life=use.full_load_life,
        cycles=use.cycles,
        lifts=calc.value("group.cycles"),
        slewing_range=slewing_range,
    )


def _factors(calc: Calc, lift_speed: Value) -> Factors:
    factor, gamma_g = calc.factors, calc.factors["gamma.dead"].called("γ_g")
    gamma_h = calc.let(
        "gamma.hoist",
        crane_loads.hoisting_factor,
        gamma_0=factor["gamma.hoist_base"],
        k=factor["gamma.hoist_slope"],
        v=lift_speed,
    )
    gamma_d = calc.let(
        "gamma.dynamic",
        gamma_h * factor["gamma.travel"].called("γ_t"),
        "γ_d",
        "Dynamic factor for hoisting while travelling",
    )
    k_dead = calc.let(
        "gamma.dead_dynamic", gamma_g * gamma_d, "γ_gd", "Design factor on moving own weight"
    )
    return Factors(gamma_h, gamma_d, k_dead)


def _slewing_moments(
    calc: Calc, M_g: Value, trolley: Forces, reach: Value, *, gamma_h: Value, k_dead: Value
) -> Forces:
    M_s = calc.let(
        "jib.moment_in_service",
        gamma_h * M_g + trolley.service * reach,
        "M_s",
        "Moment about the column in service",
    )
    M_d = calc.let(
        "jib.moment", k_dead * M_g + trolley.design * reach, "M_d", "Design moment about the column"
    )
    return Forces(M_s, M_d)


def _trolley_forces(
    calc: Calc,
    Q: Value,
    m: Value,
    loaded: Value,
    *,
    gamma_h: Value,
    gamma_d: Value,
    stop_factor: float,
) -> Forces:
    """The design force is the worst of work, the proof test and an emergency stop."""
    factor, gamma_g = calc.factors, calc.factors["gamma.dead"]
    Q_test = calc.let("load.test_mass", loads.proof_load, k=factor["load.test_factor"], m=Q)
    phi = calc.take(
        "load.stop_factor", factor.get("load.stop_factor", stop_factor), unconfirmed=STOP_DOUBT
    )
    braked = calc.let(
        "trolley.braked_force", loads.braked_force, gamma_x=ACCIDENT, phi_stop=phi, F=loaded
    )
    working = calc.let(
        "trolley.working_force",
        crane_loads.factored_weight,
        Q=Q,
        gamma_Q=factor["gamma.load"],
        m=m,
        gamma_g=gamma_g,
        g=GRAVITY,
        gamma_d=gamma_d,
    )
    tested = calc.let(
        "trolley.test_force",
        crane_loads.proof_weight,
        Q=Q_test,
        m=m,
        g=GRAVITY,
        gamma_g=gamma_g,
        gamma_h=gamma_h,
    )
    F_d = calc.let(
        "trolley.force", crane_loads.governing_weight, F_3=braked, F_1=working, F_2=tested
    )
    F_s = calc.let(
        "trolley.force_in_service",
        gamma_h * loaded,
        "F_s",
        "Vertical force of the loaded trolley in service",
    )
    return Forces(F_s, F_d.called("F_d"))


def _winds(calc: Calc, design: Design, masses: Masses) -> tuple[Wind, Wind]:
    """Return the wind in service, and that in a storm, when no load hangs."""
    factor, c = calc.factors, calc.factors["wind.shape"]
    c_jib, q, q_storm = factor["wind.jib_shape"], CALM, CALM
    if design.duty["outdoor"] == "yes":
        q, q_storm = factor["wind.pressure"], factor["wind.storm_pressure"]
    A = calc.take("jib.side_area", masses.side_area_m2, "m**2")

    A_load = calc.let(
        "wind.area",
        crane_loads.load_area,
        k=factor["wind.load_area"],
        Q=design.quantity("rated_load"),
        A_0=MIN_LOAD_AREA,
    )
    return (
        Wind(
            q,
            calc.let("wind.jib_force", crane_loads.wind_force, A=A, q=q, c=c_jib),
            calc.let("wind.force", crane_loads.wind_force, A=A_load, q=q, c=c),
        ),
        Wind(
            q_storm,
            calc.let("storm.jib_force", crane_loads.wind_force, A=A, q=q_storm, c=c_jib),
            NO_FORCE,
        ),
    )
