"""The sling or the counterweight's frame: two uprights, bolted to two pairs of channels."""

from __future__ import annotations

from hoistwright.calc import Calc, Value
from hoistwright.catalog.rows import Channel
from hoistwright.checks import beam, channel, plate, weld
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
    FrameParts,
    WeldedPlate,
    corner_bolts_mm,
)
from hoistwright.machines.traction_lift.sizing.case import ONE, Case
from hoistwright.machines.traction_lift.sizing.frame_bolts import (
    CornerBolts,
    check_holes,
    size_corner_bolts,
    size_shoe_bolts,
)
from hoistwright.machines.traction_lift.sizing.frame_loads import STIFFNESS, Corner, LoadedFrame
from hoistwright.model.joint import Seam

BUFFER_SPREAD = mm("buffer.loaded_length", 200)
MIN_CHANNEL_MM = 100  # a shallower one has no room for two rows of bolts
THICKEST_END_MM = 60
MIN_TOP_SHARE = 0.75  # of the lower beam's depth, since one size of bolt must suit both


def size_frame(calc: Calc, case: Case, frame: LoadedFrame) -> FrameParts:
    role, path, layout, loads = frame.identity.role, frame.identity.path, frame.layout, frame.loads
    bottom = _size_beam(
        calc.about(f"{role}-bottom-channel"), case, frame, "bottom", loads.landing.force
    )
    least_mm = MIN_TOP_SHARE * bottom.h_mm
    top = _size_beam(calc.about(f"{role}-top-channel"), case, frame, "top", loads.hanging, least_mm)
    corner = calc.about(f"{role}-upright", f"{role}-top-end-plate", f"{role}-bottom-end-plate")
    bolts = size_corner_bolts(corner.also(f"{path}/corner-*-screw-*"), case, frame, top, bottom)
    hitch = _size_plate(
        calc,
        case,
        frame,
        "hitch",
        "top",
        top,
        force=loads.hanging,
        bent_length=layout.hitch_net,
        length=layout.hitch_length,
        fatigue=loads.fatigue,
    )
    length = mm("buffer_plate.length", BUFFER_PLATE_MM)
    buffer = _size_plate(
        calc,
        case,
        frame,
        "buffer",
        "bottom",
        bottom,
        force=loads.landing.force,
        bent_length=BUFFER_SPREAD,
        length=length,
    )
    ends = _size_ends(corner, case, frame, bolts, min(top, bottom, key=lambda it: it.h_mm))
    return FrameParts(
        top=top,
        bottom=bottom,
        upright=_size_upright(calc.about(f"{role}-upright"), case, frame, bolts, bottom),
        bolt=bolts.size,
        shoe_bolt=size_shoe_bolts(calc.about(f"{path}/shoe-*"), case, frame),
        end_mm=ends.thickness_mm,
        hitch_mm=hitch.thickness_mm,
        buffer_mm=buffer.thickness_mm,
        end_seam=ends.seam,
        hitch_seam=hitch.seam,
        buffer_seam=buffer.seam,
    )


def _channels(calc: Calc, case: Case, key: str, least_mm: float = 0) -> list[Channel]:
    least_mm = max(least_mm, MIN_CHANNEL_MM)
    return [c for c in case.catalog.channels if c.h_mm >= least_mm or key in calc.pins]


def _size_beam(
    calc: Calc, case: Case, frame: LoadedFrame, end: str, force: Value, least_mm: float = 0
) -> Channel:
    """It is loaded at mid-gauge, where a plate keeps both channels from twisting."""
    id, L, loads = f"{frame.identity.id}_{end}", frame.layout.gauge.called("L"), frame.loads
    one = f"one {end} channel of the {frame.identity.name}"
    F = calc.let(f"{id}.force", force / 2, "F", f"Design force on {one}")
    M = calc.let(f"{id}.moment", F * L / 4, "M_F", f"Design mid-span moment in {one}")
    fatigue = loads.fatigue
    if end == "bottom":  # the tilt reaches the uprights by bending its channels opposite ways
        M_t = calc.let(
            f"{id}.tilt_moment",
            loads.corner.couple * frame.seat,
            "M_t",
            f"Design moment that the tilt adds in {one}",
        )
        M = calc.let(f"{id}.whole_moment", M + M_t, "M_d", f"Whole design moment in {one}")
        fatigue = _seat_fatigue(calc, id, one, frame, M)
    G = calc.let(f"{id}.weight", loads.weight / 2, "G", f"Static load on {one}")
    L_c = calc.let(f"{id}.half_span", L / 2, "L_c", f"Length of {one} between its restraints")

    def verify(calc: Calc, section: Channel) -> None:
        member = beam.profile(case.catalog, section)
        chi = channel.lateral_torsional_channel(calc, id, section, member, L_c)
        beam.check_member(calc, id, member, M=M, chi_LT=chi, fatigue_load=fatigue)
        delta = calc.let(
            f"{id}.deflection", beam.mid_span_deflection, F=G, L=L, E=member.steel.E, I=member.I
        )
        beam.check_deflection(calc, id, delta, of=L, over=STIFFNESS)
        weld.look_ahead(
            calc, lambda calc: _size_end_weld(calc, case, frame, section, THICKEST_END_MM)
        )

    key = f"{id}.section"
    return calc.select_named(key, _channels(calc, case, key, least_mm), verify)


def _seat_fatigue(calc: Calc, id: str, one: str, frame: LoadedFrame, M_d: Value) -> FatigueLoad:
    """In a lift the lower beam hangs by its ends, and its load rests a `seat` from each."""
    ranges, a = frame.loads.ranges, frame.seat
    dF = calc.let(
        f"{id}.force_range", ranges.force / 2, "ΔF", f"Range of the load at the worse end of {one}"
    )
    dM_a = calc.let(
        f"{id}.moment_range",
        (dF + ranges.couple) * a,
        "ΔM_a",
        f"Range of the moment from load and tilt in {one}",
    )
    dM = calc.let(
        f"{id}.whole_range", dM_a + ranges.racking, "ΔM", f"Range of the whole moment in {one}"
    )
    r = calc.let(
        f"{id}.range_share", dM / M_d, "r", f"Range of the moment in {one}, over its design value"
    )
    return frame.loads.fatigue._replace(share=r)


def _size_ends(
    calc: Calc, case: Case, frame: LoadedFrame, bolts: CornerBolts, shallow: Channel
) -> WeldedPlate:
    id, role = f"{frame.identity.id}_end", frame.identity.role

    def verify(calc: Calc, t: Value) -> None:
        check_holes(calc, case, id, bolts.size, bolts.corner, t)
        weld.look_ahead(calc, lambda calc: _size_end_weld(calc, case, frame, shallow, t.shown))

    plates = case.catalog.plate_thicknesses(10, THICKEST_END_MM)
    t = calc.select_size(f"{id}.thickness", plates, "mm", verify)
    welded = calc.also(f"{role}-top-channel", f"{role}-bottom-channel")
    return WeldedPlate(t.shown, _size_end_weld(welded, case, frame, shallow, t.shown))


def _size_end_weld(
    calc: Calc, case: Case, frame: LoadedFrame, section: Channel, plate_mm: float
) -> Seam:
    """Each channel is welded to its end plate down both sides of its web, and round its flanges."""
    id, welds = (
        f"{frame.identity.id}_end",
        f"the welds of an end plate of the {frame.identity.name}",
    )
    corner, ranges = frame.loads.corner, frame.loads.ranges
    V = calc.let(
        f"{id}.shear",
        corner.force + 2 * corner.couple,
        "V_d",
        f"Design shear on {welds}, all loaded like the worse channel's",
    )
    dV = calc.let(
        f"{id}.shear_range",
        ranges.force + 2 * ranges.couple,
        "ΔV",
        f"Range of the shear on {welds}",
    )
    r = max(
        calc.let(
            f"{id}.shear_share",
            dV / V,
            "r_V",
            f"Range of the shear on {welds}, over its design value",
        ),
        calc.let(
            f"{id}.moment_share",
            ranges.racking / corner.racking,
            "r_M",
            f"Range of the moment on {welds}, over its design value",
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
        fatigue_load=frame.loads.fatigue._replace(share=r),
        walls=(edge(section.tw_mm, fillets=2), face(plate_mm)),
    )


def _size_upright(
    calc: Calc, case: Case, frame: LoadedFrame, bolts: CornerBolts, bottom: Channel
) -> Channel:
    """It is in tension, but for the little that lies between the safety gear and the lower beam."""
    id, loads, bolt = f"{frame.identity.id}_upright", frame.loads, bolts.size
    bolts_mm = 2 * corner_bolts_mm(bolt, bottom).x + bolt.washer_outer_d_mm
    d_0 = mm(f"{bolt.designation}.hole", bolt.hole_medium_mm).called("d_0")

    def verify(calc: Calc, section: Channel) -> None:
        check_room(calc, f"{id}.bolt_room", needed_mm=bolts_mm, available_mm=flat_web_mm(section))
        member, W_z = beam.profile(case.catalog, section), channel.weak_modulus(section)
        t_w = mm(f"{section.designation}.web", section.tw_mm).called("t_w")
        title = f"Area of the {frame.identity.name}'s upright through two bolt holes"
        A = calc.let(f"{id}.net_area", member.A - 2 * d_0 * t_w, "A_net", title)

        def stress(name: str, corner: Corner) -> Value:
            return calc.let(
                f"{id}.{name}",
                channel.biaxial_stress,
                N=corner.force,
                A=A,
                M_y=corner.tilt,
                W_y=member.W,
                M_z=corner.racking,
                W_z=W_z,
            )

        check_yield(calc, f"{id}.strength", stress("stress", loads.corner), member.steel)
        whole = loads.fatigue._replace(share=ONE)
        check_fatigue(calc, id, stress("lift_stress", loads.ranges), whole, WELDED_MEMBER)
        check_holes(calc, case, id, bolt, bolts.corner, t_w)
        if bolts.safety_gear:
            check_holes(calc, case, "safety_gear_seat", bolt, bolts.safety_gear, t_w)

    return calc.select_named(f"{id}.section", _channels(calc, case, f"{id}.section"), verify)


def _size_plate(
    calc: Calc,
    case: Case,
    frame: LoadedFrame,
    kind: str,
    end: str,
    section: Channel,
    *,
    force: Value,
    bent_length: Value,
    length: Value,
    fatigue: FatigueLoad | None = None,
) -> WeldedPlate:
    """It bridges the channels at one `end` and bears on them. Its welds could take the load too."""
    (frame_id, name, role, _), s = frame.identity, frame.layout.beam_gap.called("s")
    id, calc = f"{frame_id}_{kind}", calc.about(f"{role}-{kind}-plate")
    M = calc.let(f"{id}.moment", force * s / 4, "M", f"Design moment in the {name}'s {kind} plate")

    def verify(calc: Calc, t: Value) -> None:
        sigma = calc.let(f"{id}.stress", plate.strip_stress, M=M, b=bent_length, t=t)
        check_yield(calc, f"{id}.strength", sigma, strengths(case.catalog, STRUCTURAL, t.shown))
        if fatigue:
            check_fatigue(calc, id, sigma, fatigue, WELDED_MEMBER)

    t = calc.select_size(f"{id}.thickness", case.catalog.plate_thicknesses(10), "mm", verify)
    seam = weld.size_seams(
        calc.also(f"{role}-{end}-channel"),
        case.catalog,
        f"{id}_weld",
        count=2,
        length=length,
        N=force,
        fatigue_load=fatigue,
        sides="one",
        walls=(edge(t.shown, fillets=1), face(section.tf_mm)),
    )
    return WeldedPlate(t.shown, seam)
