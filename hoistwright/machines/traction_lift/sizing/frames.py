"""The sling and the counterweight's frame: two uprights, bolted to two pairs of channels."""

from __future__ import annotations

from hoistwright.calc import Calc, Value, given
from hoistwright.catalog.rows import Channel, Fastener
from hoistwright.checks import beam, channel, plate, statics, weld
from hoistwright.checks.crane_loads import joint_factor
from hoistwright.checks.parent_metal import edge, face
from hoistwright.checks.statics import check_room, mm
from hoistwright.checks.steel import (
    STRUCTURAL,
    WELDED_MEMBER,
    FatigueLoad,
    check_fatigue,
    check_yield,
    strengths,
)
from hoistwright.generators.member import flat_web_mm
from hoistwright.machines.traction_lift.parts import (
    BUFFER_PLATE_MM,
    Bearers,
    FrameParts,
)
from hoistwright.machines.traction_lift.sizing.case import ONE, TWO, Case, weight_of
from hoistwright.machines.traction_lift.sizing.floor import size_bearers
from hoistwright.machines.traction_lift.sizing.frame_bolts import (
    check_holes,
    size_corner_bolts,
    size_shoe_bolts,
)
from hoistwright.machines.traction_lift.sizing.frame_loads import (
    STIFFNESS,
    Corner,
    LoadedFrame,
    frame_loads,
)
from hoistwright.machines.traction_lift.sizing.off_centre import OffCentre
from hoistwright.model.joint import Seam

BUFFER_SPREAD = mm("buffer.loaded_length", 200)
LEAST_CHANNEL_MM = 100  # a shallower one has no room for two rows of bolts
THICKEST_END_MM = 60
LEAST_TOP_SHARE = 0.75  # of the lower beam's depth, since one size of bolt must suit both


def size_frames(
    calc: Calc, case: Case, car: OffCentre, weights: OffCentre
) -> tuple[FrameParts, Bearers, FrameParts]:
    """Each carries the ropes' weight too, which covers that of any chains."""
    factor, value = calc.factors, calc.value
    for id in ("safety_gear", "buffer", "running"):
        gamma, k = factor["gamma.load"], factor[f"{id}.impact"]
        calc.let(f"{id}.design_factor", joint_factor, gamma_1=gamma, gamma_2=k)
    G, G_0, held = map(value, ("car.hanging_weight", "car.weight", "held_car.design_force"))
    loads = frame_loads(calc, "sling", G, G_0, car, case.sling, held=held, caught=True)
    seat_mm = (case.sling.gauge.shown - case.at.bearer_spacing.shown) / 2
    frame = LoadedFrame("sling", "sling", "/car/sling", case.sling, loads, seat_mm, True)
    sling = _size_frame(calc, case, frame)
    bearers = size_bearers(calc.about("floor-bearer"), case, loads, sling)

    G = weight_of(calc, "counterweight.hanging_weight", value("weight_low.mass"))
    G_0, held = value("counterweight.weight"), value("held_weight.design_force")
    id, at = "weight_frame", case.weight_frame
    loads = frame_loads(calc, id, G, G_0, weights, at, held=held, caught=False)
    seat_mm = at.gauge.shown / 4
    frame = LoadedFrame(id, "counterweight", "/counterweight/frame", at, loads, seat_mm, False)
    return sling, bearers, _size_frame(calc, case, frame)


def _size_frame(calc: Calc, case: Case, frame: LoadedFrame) -> FrameParts:
    id, role, path, at, loads, *_ = frame
    landing = loads.landing.force
    bottom = _size_beam(calc.about(f"{role}-bottom-channel"), case, frame, "bottom", landing)
    least_mm = LEAST_TOP_SHARE * bottom.h_mm
    top = _size_beam(calc.about(f"{role}-top-channel"), case, frame, "top", loads.hanging, least_mm)
    corner = calc.about(f"{role}-upright", f"{role}-top-end-plate", f"{role}-bottom-end-plate")
    bolt = size_corner_bolts(corner.also(f"{path}/corner-*-screw-*"), case, frame, top, bottom)
    hitch_mm, hitch_seam = _size_plate(
        calc.about(f"{role}-hitch-plate"),
        case,
        f"{id}_hitch",
        frame,
        ("top", top),
        loads.hanging,
        (at.hitch_net, at.hitch_length),
        loads.repeats,
    )
    buffer_mm, buffer_seam = _size_plate(
        calc.about(f"{role}-buffer-plate"),
        case,
        f"{id}_buffer",
        frame,
        ("bottom", bottom),
        landing,
        (BUFFER_SPREAD, mm("buffer_plate.length", BUFFER_PLATE_MM)),
        None,
    )
    end_mm, end_seam = _size_ends(corner, case, frame, bolt, min(top, bottom, key=lambda c: c.h_mm))
    return FrameParts(
        top=top,
        bottom=bottom,
        upright=_size_upright(calc.about(f"{role}-upright"), case, frame, bolt),
        bolt=bolt,
        shoe_bolt=size_shoe_bolts(calc.about(f"{path}/shoe-*"), case, frame),
        end_mm=end_mm,
        hitch_mm=hitch_mm,
        buffer_mm=buffer_mm,
        end_seam=end_seam,
        hitch_seam=hitch_seam,
        buffer_seam=buffer_seam,
    )


def _channels(calc: Calc, case: Case, key: str, least_mm: float = 0) -> list[Channel]:
    least_mm = max(least_mm, LEAST_CHANNEL_MM)
    return [c for c in case.catalog.channels if c.h_mm >= least_mm or key in calc.pins]


def _size_beam(
    calc: Calc, case: Case, frame: LoadedFrame, end: str, force: Value, least_mm: float = 0
) -> Channel:
    """Loaded at mid-gauge, where a plate keeps both channels from twisting."""
    id, L, loads = f"{frame.id}_{end}", frame.at.gauge, frame.loads
    quarter, half = mm(f"{id}.quarter_span", L.shown / 4), mm(f"{id}.half_span", L.shown / 2)
    F = calc.let(f"{id}.force", statics.shared_force, F=force, n=TWO)
    M = calc.let(f"{id}.moment", statics.moment, F=F, a=quarter)
    repeats = loads.repeats
    if end == "bottom":  # the tilt reaches the uprights by bending its channels opposite ways
        seat = mm(f"{id}.seat", frame.seat_mm)
        tilted = calc.let(f"{id}.tilt_moment", statics.moment, F=loads.corner.couple, a=seat)
        M = calc.let(f"{id}.whole_moment", statics.added_moment, M_1=M, M_2=tilted)
        repeats = _seat_repeats(calc, id, frame, seat, M)
    G = calc.let(f"{id}.weight", statics.shared_force, F=loads.weight, n=TWO)

    def verify(calc: Calc, section: Channel) -> None:
        member = beam.profile(case.catalog, section)
        chi = channel.channel_tipping(calc, id, section, member, half)
        beam.check_member(calc, id, member, M=M, chi_LT=chi, repeats=repeats)
        delta = calc.let(
            f"{id}.deflection", beam.mid_span_deflection, F=G, L=L, E=member.steel.E, I=member.I
        )
        beam.check_deflection(calc, id, delta, of=L, over=STIFFNESS)
        weld.look_ahead(
            calc, lambda calc: _size_end_weld(calc, case, frame, section, THICKEST_END_MM)
        )

    key = f"{id}.section"
    return calc.select_named(key, _channels(calc, case, key, least_mm), verify)


def _seat_repeats(calc: Calc, id: str, frame: LoadedFrame, seat: Value, M_d: Value) -> FatigueLoad:
    """In a lift the lower beam hangs by its ends, and its load rests a `seat` from each."""
    ranges = frame.loads.ranges
    F = calc.let(f"{id}.force_range", statics.shared_force, F=ranges.force, n=TWO)
    M = calc.let(
        f"{id}.moment_range", statics.summed_moment, F_1=F, a_1=seat, F_2=ranges.couple, a_2=seat
    )
    M = calc.let(f"{id}.whole_range", statics.added_moment, M_1=M, M_2=ranges.racking)
    r = calc.let(f"{id}.range_share", statics.moment_ratio, M_1=M, M_2=M_d)
    return frame.loads.repeats._replace(share=r)


def _size_ends(
    calc: Calc, case: Case, frame: LoadedFrame, bolt: Fastener, shallow: Channel
) -> tuple[float, Seam]:
    id = f"{frame.id}_end"

    def verify(calc: Calc, t: Value) -> None:
        check_holes(calc, case, id, f"{frame.id}_bolt", bolt, t)
        weld.look_ahead(calc, lambda calc: _size_end_weld(calc, case, frame, shallow, t.shown))

    plates = case.catalog.plate_thicknesses(10, THICKEST_END_MM)
    t = calc.select_size(f"{id}.thickness", plates, "mm", verify)
    welded = calc.also(f"{frame.role}-top-channel", f"{frame.role}-bottom-channel")
    return t.shown, _size_end_weld(welded, case, frame, shallow, t.shown)


def _size_end_weld(
    calc: Calc, case: Case, frame: LoadedFrame, section: Channel, plate_mm: float
) -> Seam:
    """Each channel is welded to its end plate down both sides of its web, and round its flanges."""
    id, loads = f"{frame.id}_end", frame.loads
    corner, ranges = loads.corner, loads.ranges
    V = calc.let(f"{id}.shear", statics.combined_force, F=corner.force, k=TWO, G=corner.couple)
    swing = calc.let(
        f"{id}.shear_range", statics.combined_force, F=ranges.force, k=TWO, G=ranges.couple
    )
    r = max(
        calc.let(f"{id}.shear_share", statics.force_ratio, F_1=swing, F_2=V),
        calc.let(
            f"{id}.moment_share", statics.moment_ratio, M_1=ranges.racking, M_2=corner.racking
        ),
    )
    return weld.size_seams(
        calc,
        case.catalog,
        f"{id}_weld",
        count=4,
        length=mm(f"{id}_weld.length", section.h_mm - 10),
        V=V,
        M=corner.racking,
        repeats=loads.repeats._replace(share=r),
        walls=(edge(section.tw_mm, fillets=2), face(plate_mm)),
    )


def _size_upright(calc: Calc, case: Case, frame: LoadedFrame, bolt: Fastener) -> Channel:
    """It is in tension, but for the little that lies between the safety gear and the lower beam."""
    id, loads = f"{frame.id}_upright", frame.loads
    bolts_mm = 2 * calc.value(f"{frame.id}_bolt.x").shown + bolt.washer_outer_d_mm

    def verify(calc: Calc, section: Channel) -> None:
        check_room(calc, f"{id}.bolt_room", needed_mm=bolts_mm, available_mm=flat_web_mm(section))
        member, holes_mm2 = (
            beam.profile(case.catalog, section),
            2 * bolt.hole_medium_mm * section.tw_mm,
        )
        A = given(f"{id}.net_area", 100 * section.area_cm2 - holes_mm2, "mm**2")

        def stress(name: str, corner: Corner) -> Value:
            return calc.let(
                f"{id}.{name}",
                channel.biaxial_stress,
                N=corner.force,
                A=A,
                M_y=corner.tilt,
                W_y=member.W,
                M_z=corner.racking,
                W_z=channel.weak_modulus(section),
            )

        check_yield(calc, f"{id}.strength", stress("stress", loads.corner), member.steel)
        whole = loads.repeats._replace(share=ONE)
        check_fatigue(calc, id, stress("lift_stress", loads.ranges), whole, WELDED_MEMBER)
        web = mm(f"{section.designation}.web", section.tw_mm)
        check_holes(calc, case, id, f"{frame.id}_bolt", bolt, web)
        if frame.has_safety_gear:
            check_holes(calc, case, "safety_gear_seat", "safety_gear_bolt", bolt, web)

    return calc.select_named(f"{id}.section", _channels(calc, case, f"{id}.section"), verify)


def _size_plate(
    calc: Calc,
    case: Case,
    id: str,
    frame: LoadedFrame,
    channels: tuple[str, Channel],
    force: Value,
    lengths: tuple[Value, Value],
    repeats: FatigueLoad | None,
) -> tuple[float, Seam]:
    """It bridges two channels, and bears on them. Its welds could take the load even so.

    `channels` has their end of the frame. `lengths` are that which is bent, and the whole.
    """
    end, section = channels
    M = calc.let(
        f"{id}.moment", statics.moment, F=force, a=mm(f"{id}.lever", frame.at.beam_gap.shown / 4)
    )

    def verify(calc: Calc, t: Value) -> None:
        sigma = calc.let(f"{id}.stress", plate.strip_stress, M=M, b=lengths[0], t=t)
        check_yield(calc, f"{id}.strength", sigma, strengths(case.catalog, STRUCTURAL, t.shown))
        if repeats:
            check_fatigue(calc, id, sigma, repeats, WELDED_MEMBER)

    t = calc.select_size(f"{id}.thickness", case.catalog.plate_thicknesses(10), "mm", verify)
    return t.shown, weld.size_seams(
        calc.also(f"{frame.role}-{end}-channel"),
        case.catalog,
        f"{id}_weld",
        count=2,
        length=lengths[1],
        N=force,
        repeats=repeats,
        sides="one",
        walls=(edge(t.shown, fillets=1), face(section.tf_mm)),
    )
