"""The rope hoist: rope, hook block, winch, the sheave at the jib's tip, and the rope's end."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

from hoistwright.calc import GRAVITY, Calc, Value, given, greatest
from hoistwright.calc.arithmetic import sqrt
from hoistwright.catalog.rows import Bearing, HookSize
from hoistwright.catalog.series import R20, preferred, round_up
from hoistwright.checks import (
    axle,
    beam,
    chain,
    plate,
    reeving,
    rope_clamp,
    side_drive,
    sources,
    weld,
)
from hoistwright.checks.axle import Forces
from hoistwright.checks.beam import NO_FORCE
from hoistwright.checks.bearing import sealed_bearings
from hoistwright.checks.parent_metal import edge, face
from hoistwright.checks.sheave import HALF_WRAP, axle_lever, check_tilted_bearing
from hoistwright.checks.statics import check_room, mm
from hoistwright.checks.steel import (
    PLAIN_PLATE,
    check_fatigue,
    check_nominal,
    check_ultimate,
    turned_strengths,
)
from hoistwright.generators.axle_holder import holder_for
from hoistwright.generators.body import STEEL_KG_M3
from hoistwright.generators.bought.lifting import HookBlock
from hoistwright.machines.jib_crane.dimensions import RopeDimensions
from hoistwright.machines.jib_crane.parts import (
    FALLS,
    HOOK_CLASS,
    OVERTRAVEL_MM,
    SHAFT_STEEL,
    RopeEnd,
    Tip,
)
from hoistwright.machines.jib_crane.sizing.case import ACCIDENT, Case, load_pair
from hoistwright.machines.shared.bought_items import socket_envelope
from hoistwright.machines.shared.hoist_case import HoistCase
from hoistwright.machines.shared.sheaves import size_sheave_unit
from hoistwright.machines.shared.winding import size_drum_rope
from hoistwright.model.joint import Seam

# Drum 1, tip sheave 2, the trolley's sheave and the block's, which each bend the other way, 4 + 4.
BENDS = 11
DRIVEN_ENDS = given("reeving.driven_ends", 1).called("n_d")
BLOCK_MASSES_KG = preferred(R20, 5, 800)
MAX_ACCELERATION = given("hoist.acceleration_allowed", 0.3, "m/s**2")


class Hoisting(NamedTuple):
    case: HoistCase
    rope_force: Value  # the design force for the steelwork, without the material's factor


def hoist_case(calc: Calc, case: Case, layout: RopeDimensions[Value]) -> Hoisting:
    factor, Q = calc.factors, case.design.quantity("rated_load")
    hanging = calc.take("hoist.hanging_mass", case.masses.hanging_kg, "kg")
    mass = calc.let(
        "hoist.mass",
        Q.called("m_Q") + hanging.called("m_k"),
        "m_h",
        "Hoisted mass: the rated load, the hook block and the falls",
    )
    weight = calc.let("hoist.weight", mass * GRAVITY, "G_h", "Hoisted weight")
    falls = calc.take("reeving.falls", FALLS)
    ratio = calc.let(
        "reeving.ratio",
        falls / DRIVEN_ENDS,
        "i",
        "Reeving ratio: falls for each rope end on the drum",
    )
    eta, best = reeving.rate_reeving(calc, ratio=ratio, sheaves_per_turn=1, fixed_sheaves=2)
    static = calc.let("rope.force", reeving.rope_force, G=weight, n=falls, eta=eta)
    # The trolley's design force has the test load and the emergency stop in it.
    k = calc.let(
        "rope.load_factor",
        case.trolley.design / case.loaded,
        "k_d",
        "Design force of the loaded trolley over its weight",
    )
    k_load = calc.let(
        "rope.working_factor",
        factor["gamma.load"].called("γ_Q") * case.gamma_d,
        "γ_Qd",
        "Design factor on the load in ordinary work",
    )
    dynamic = calc.let(
        "rope.dynamic_force",
        max(k, k_load) * static,
        "F_dyn",
        "Rope force with the greater of the two design factors",
    )
    gamma_M = factor["gamma.material"].called("γ_M")
    # The winch's rules compare with the bare yield strength, so the force bears its factor.
    peak = calc.let(
        "rope.design_force",
        gamma_M * dynamic,
        "F_d",
        "Design rope force for the winch, with the material's factor",
    )
    accident = calc.let(
        "rope.accident_factor",
        ACCIDENT.called("γ_x") * gamma_M,
        "γ_xM",
        "Factor on a rope force in an accident, with the material's",
    )
    service = calc.let("rope.service_force", case.gamma_h * static, "F_s", "Rope force in service")
    hoist = HoistCase(
        design=case.design,
        catalog=case.catalog,
        group=case.group,
        grade=case.grade,
        shaft_steel=SHAFT_STEEL,
        layout=layout,
        rope=size_drum_rope(calc, case.catalog, case.group, static=static, peak=peak),
        drums=1,
        bends=BENDS,
        overtravel=mm("hoist.overtravel", OVERTRAVEL_MM),
        mass=mass,
        weight=weight,
        pull=weight,
        ratio=ratio,
        efficiency=eta,
        static=static,
        service=service,
        intact=peak,
        peak=peak,
        bearing_life=case.bearing_life,
        full_load_life=case.full_load_life,
        cycles=case.cycles,
        best_efficiency=best,
        accident_factor=accident,
    )
    return Hoisting(hoist, dynamic)


def check_winch(
    calc: Calc, case: Case, hoist: HoistCase, layout: RopeDimensions[Value], D: Value
) -> None:
    """Check what the crane asks of a winch beyond its selection: its clamps, start and stop."""
    rope_clamp.check_screw_bending(
        calc.about("rope-clamp", remedy="Pin a larger clamp.thread or clamp.count."),
        next(size for size in case.catalog.threads(5, 24) if size.d_mm >= layout.clamp_screw.shown),
        case.grade,
        rope=hoist.rope,
        static=hoist.static,
        design=hoist.peak,
    )
    n, v, J = (calc.value(id) for id in ("motor.speed", "hoist.speed", "drive.inertia"))
    asked = calc.let(
        "drum.speed_asked",
        reeving.drum_speed,
        i=hoist.ratio,
        v=case.design.quantity("lift_speed"),
        D=D,
    )
    calc.let(
        "gearbox.ratio_needed",
        n.called("n_m") / asked.called("n_d"),
        "i_g",
        "Gear ratio that would give exactly the lifting speed asked for",
    )
    t = calc.let(
        "hoist.starting_time_min",
        v / MAX_ACCELERATION,
        "t_min",
        "Shortest start that keeps the load's acceleration within its limit",
    )
    calc.about("gear-motor", remedy="Raise factors.motor.starting_time.").check(
        "hoist.gentle_start",
        demand=t,
        capacity=calc.factors["motor.starting_time"],
        source=sources.HANDBOOK,
    )
    T_b, T_st = calc.value("brake.torque"), calc.value("brake.static_torque")
    helping = calc.let(
        "brake.lifting_torque",
        -T_st,
        "T_up",
        "Torque of the load in a stop from lifting, where it helps the brake",
    )
    for way, T in (("lowering", T_st), ("lifting", helping)):
        calc.let(f"brake.{way}_time", side_drive.braking_time, J=J, n=n, T_b=T_b, T=T)


def size_hook_block(calc: Calc, case: Case, hoist: HoistCase, sheave_mm: float) -> HookBlock:
    """Its own weight must keep the upper rope taut when nothing hangs on it."""
    catalog, Q, L = case.catalog, case.design.quantity("rated_load"), hoist.layout.lead_length

    def verify_hook(calc: Calc, size: HookSize) -> None:
        capacity = calc.take(
            "hook.capacity", catalog.hook_capacity_kg(size, HOOK_CLASS, case.group), "kg"
        )
        calc.check("hook.rating", demand=Q, capacity=capacity, source=sources.HOOKS)

    size = calc.select_named("hook.number", catalog.hooks, verify_hook)
    block = HookBlock(hook=size, sheave_mm=sheave_mm, rope_mm=hoist.rope.d_mm, mass_kg=0)
    f = calc.let(
        "rope.sag", calc.factors["rope.sag_allowed"] * L, "f", "Sag allowed in the upper rope"
    )
    q = calc.take("rope.mass_per_length", hoist.rope.mass_kg_m, "kg/m")
    taut = calc.let("rope.taut_force", chain.sag_force, q=q, g=GRAVITY, L=L, f=f)

    def verify_mass(calc: Calc, m: Value) -> None:
        G = calc.let("hook.weight", m * GRAVITY, "G_k", "Weight of the hook block")
        each = calc.let(
            "hook.fall_force", G / hoist.ratio, "F_k", "Pull of the empty hook block on each fall"
        )
        pull = calc.let(
            "hook.overhaul_force",
            hoist.efficiency * each,
            "F_o",
            "Pull of the empty hook block that reaches the upper rope",
        )
        calc.check("hook.overhaul", demand=taut, capacity=pull, source=sources.OWN)

    # A block with hollowed cheeks and sheave weighs about half of its envelope.
    pin = calc.pinned("hook.mass")
    least_kg = 0.45 * block.volume_mm3 * 1e-9 * STEEL_KG_M3
    rows = [given("hook.mass", kg, "kg") for kg in ([pin] if pin else BLOCK_MASSES_KG)]
    start = sum(row < least_kg for row in rows)
    mass = calc.select(
        "hook.mass", rows, verify_mass, sizes=lambda m: {"hook.mass": m}, start=start
    )
    return replace(block, mass_kg=mass.shown)


def size_tip(
    calc: Calc,
    case: Case,
    hoist: HoistCase,
    layout: RopeDimensions[Value],
    least: Value,
    speed: Value,
) -> Tip:
    """`least` is the least diameter for the rope, and `speed` that of such a sheave."""
    catalog, forces = case.catalog, hoist.scaled(calc, "tip_sheave.load", HALF_WRAP)
    on_cheek = Forces(hoist.service, hoist.peak)
    k, D = calc.factors["sheave.side_share"], layout.tip_diameter
    thrust = load_pair(
        calc,
        "tip_bearing.axial_force",
        forces,
        lambda F: k * F,
        "F_a",
        "Side pull at the tip sheave's rim",
    )
    lever = calc.let("tip_axle.lever", axle_lever, L=layout.tip_span, k=k, D=D)

    def verify_bearing(calc: Calc, size: Bearing) -> None:
        check_tilted_bearing(
            calc.also("/jib/tip-sheave/bearing"),
            "tip_bearing",
            size,
            forces=forces,
            thrust=thrust,
            D=D,
            speed=speed,
            life=case.bearing_life,
        )
        d, steel = (
            mm("tip_axle.diameter", size.bore_mm),
            turned_strengths(catalog, SHAFT_STEEL, size.bore_mm),
        )
        axle.check_crane_axle(calc, "tip_axle", d=d, forces=on_cheek, lever=lever, steel=steel)
        b = mm("tip_bearing.width", size.width_mm)
        axle.check_seat(calc, "tip_hub", forces=forces, plates=1, d=d, t=b, steel=steel)

    size = calc.about("tip-sheave-unit", "tip-axle").select_named(
        "tip_bearing.designation", sealed_bearings(catalog, 20), verify_bearing
    )
    sheave = size_sheave_unit(
        calc.about("tip-sheave"),
        catalog,
        "tip_sheave",
        rope=hoist.rope,
        least=least,
        bearing=size,
        load=forces.design,
        clears=layout.tip_least,
    )
    cheeks = _size_cheeks(calc, case, layout, size, forces=forces, on_cheek=on_cheek)
    return Tip(sheave=sheave, cheek_mm=cheeks.thickness_mm, weld=cheeks.weld)


class _Cheeks(NamedTuple):
    thickness_mm: float
    weld: Seam


def _size_cheeks(
    calc: Calc,
    case: Case,
    layout: RopeDimensions[Value],
    size: Bearing,
    *,
    forces: Forces,
    on_cheek: Forces,
) -> _Cheeks:
    """Two cheeks hold the axle of the bearing `size`, and each takes half of its `forces`."""
    catalog = case.catalog
    d, holder = mm("tip_axle.diameter", size.bore_mm), holder_for(catalog, size.bore_mm, case.grade)
    rise = calc.let(
        "tip_cheek.rise",
        greatest(layout.tip_axle - layout.beam_depth / 2, 0),
        "e_a",
        "Height of the tip sheave's axle above the beams' axis",
    )
    M = calc.let(
        "tip_cheek.moment",
        on_cheek.design * rise,
        "M_c",
        "Design moment in one cheek of the tip sheave",
    )
    L_cr = calc.let(
        "tip_cheek.buckling_length",
        2 * sqrt(layout.tip_overhang**2 + rise**2),
        "L_cr",
        "Buckling length of a tip cheek, as a cantilever",
    )
    fatigue_load, calc = case.fatigue_load(calc, "tip_cheek", on_cheek), calc.about("tip-cheek")

    def verify_cheek(calc: Calc, t: Value) -> None:
        check_room(calc, "tip_cheek.thread", needed_mm=holder.screw.d_mm, available_mm=t.shown)
        flat = beam.flat_profile(catalog, "tip_cheek", layout.beam_depth.shown, t.shown)
        axle.check_seat(calc, "tip_cheek", forces=forces, plates=2, d=d, t=t, steel=flat.steel)
        beam.check_member(
            calc,
            "tip_cheek",
            flat,
            N=on_cheek.design,
            M=M,
            buckling_length=L_cr,
            fatigue_load=fatigue_load,
        )

    t = case.plate(calc, "tip_cheek", 8, verify_cheek)
    V = calc.let(
        "tip_weld.force",
        on_cheek.design * greatest(layout.tip_axle, layout.beam_depth) / layout.beam_depth,
        "V_w",
        "Design force on one seam of a tip cheek",
    )
    seam = weld.size_seams(
        calc.also("beam"),
        catalog,
        "tip_weld",
        count=1,
        length=layout.tip_lap,
        V=V,
        fatigue_load=fatigue_load,
        sides="one",
        walls=(edge(t.shown, fillets=1), edge(case.layout.beam_flange.shown, fillets=1)),
    )
    return _Cheeks(t.shown, seam)


def size_rope_end(
    calc: Calc, case: Case, hoist: HoistCase, layout: RopeDimensions[Value]
) -> RopeEnd:
    """The socket's pin bends a plate between the webs, in that plate's plane."""
    catalog, forces = case.catalog, Forces(hoist.service, hoist.peak)
    d = calc.take("socket.pin", round_up(max(12, 1.8 * hoist.rope.d_mm), 2), "mm")
    depth = mm(
        "anchor_plate.depth",
        round_up(2 * d.shown + max(2.5 * d.shown, 0.3 * layout.anchor_span.shown), 10),
    )
    M = calc.let(
        "anchor_plate.moment",
        beam.mid_span_moment,
        F=hoist.peak,
        L=layout.anchor_span,
        N=NO_FORCE,
        e=depth,
    )
    fatigue_load = case.fatigue_load(calc, "anchor_plate", forces)

    def verify(calc: Calc, t: Value) -> None:
        # The hole lies near the edge in tension, so only the depth behind it counts.
        flat = beam.flat_profile(catalog, "anchor_plate", depth.shown - 2 * d.shown, t.shown)
        axle.check_seat(calc, "anchor_plate", forces=forces, plates=1, d=d, t=t, steel=flat.steel)
        sigma = calc.let(
            "anchor_plate.tear_out_stress", plate.tear_out_stress, F=hoist.peak, e=d, t=t
        )
        check_ultimate(calc, "anchor_plate.tear_out", sigma, flat.steel)
        sigma = calc.let(
            "anchor_plate.stress",
            M / flat.W,
            "σ_b",
            "Bending stress in the plate that holds the rope's end",
        )
        check_nominal(calc, "anchor_plate.strength", sigma, flat.steel)
        check_fatigue(calc, "anchor_plate", sigma, fatigue_load, PLAIN_PLATE)

    t = case.plate(calc, "anchor_plate", 8, verify)
    seam = weld.size_seams(
        calc.also("beam"),
        catalog,
        "anchor_plate_weld",
        count=4,
        length=depth,
        V=hoist.peak,
        fatigue_load=fatigue_load,
        walls=(edge(t.shown, fillets=2), face(case.layout.beam_web.shown)),
    )
    socket = socket_envelope(hoist.rope.d_mm, pin_mm=d.shown, lug_mm=t.shown)
    # The pin is ordered to bear twice its range, and that must cover the design force.
    range_kn = round_up(max(case.payload / FALLS / 0.8, hoist.peak / 2) / 1000)
    return RopeEnd(
        socket=socket, load_pin_kn=range_kn, plate_mm=t.shown, plate_depth_mm=depth.shown, weld=seam
    )
