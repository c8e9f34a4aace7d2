"""The two bearers beneath the cabin."""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import Calc, Value
from hoistwright.catalog.rows import Channel, HollowSection
from hoistwright.checks import beam, weld
from hoistwright.checks.parent_metal import edge, face
from hoistwright.checks.statics import mm
from hoistwright.machines.traction_lift.parts import Bearers
from hoistwright.machines.traction_lift.sizing.case import DESIGN, RANGE, Case, Kind
from hoistwright.machines.traction_lift.sizing.frame_loads import STIFFNESS, FrameLoads, Resting
from hoistwright.machines.traction_lift.sizing.off_centre import CarOffCentre
from hoistwright.model.joint import Seam


class _Carried(NamedTuple):
    """The force on the worse bearer, and its bending moment over the lower beam."""

    force: Value
    moment: Value


def size_bearers(
    calc: Calc, case: Case, loads: FrameLoads, car: CarOffCentre, bottom: Channel
) -> Bearers:
    """Each overhangs the `bottom` channels both ways."""
    id, catalog, couple = "floor_bearer", case.catalog, loads.corner.couple
    L = case.layout.bearer_length.called("L")
    F, M = _carried(calc, case, loads.landing, DESIGN)
    dM = _carried(calc, case, loads.swing, RANGE).moment
    r = calc.let(
        f"{id}.range_share", dM / M, "r", "Range of a floor bearer's moment, over its design value"
    )
    r_w = calc.let(
        f"{id}_weld.range_share",
        loads.ranges.couple / couple,
        "r",
        "Range of the pull on a floor bearer's welds, over its design value",
    )
    F_c = calc.let(
        f"{id}.channel_force",
        F / 2,
        "F_c",
        "Design force of a floor bearer on each channel, without the tilt",
    )
    F_s = calc.let(
        f"{id}.seat_force",
        F_c + couple,
        "F_s",
        "Design force of a floor bearer on the worse channel",
    )
    F_f = calc.let(
        f"{id}.front_force",
        car.sill_force + car.door_weight,
        "F_f",
        "Load at the floor's front edge while the car is loaded",
    )
    F_e = calc.let(f"{id}.sill_force", F_f / 2, "F_e", "Load on each floor bearer's front end")
    a = calc.let(f"{id}.overhang", L / 2, "a", "Overhang of a floor bearer")

    def size_weld(calc: Calc, section: HollowSection) -> Seam:
        return weld.size_seams(
            calc,
            catalog,
            f"{id}_weld",
            count=2,
            length=mm(f"{id}_weld.length", bottom.b_mm),
            N=couple,
            fatigue_load=loads.fatigue._replace(share=r_w),
            walls=(edge(section.t_mm, fillets=1), face(bottom.tf_mm)),
        )

    def verify(calc: Calc, section: HollowSection) -> None:
        member, b_mm = beam.profile(catalog, section), section.b_mm
        beam.check_member(calc, id, member, M=M, fatigue_load=loads.fatigue._replace(share=r))
        delta = calc.let(
            f"{id}.deflection", beam.cantilever_deflection, F=F_e, L=a, E=member.steel.E, I=member.I
        )
        beam.check_deflection(calc, id, delta, of=L, over=STIFFNESS)
        beam.check_chord_face(
            calc, catalog, f"{id}.wall", section, force=F_s, across_mm=b_mm, along_mm=bottom.b_mm
        )
        weld.look_ahead(calc, lambda calc: size_weld(calc, section))

    rows = [section for section in catalog.box_sections if section.h_mm <= 200]
    section = calc.select_named(f"{id}.section", rows, verify)
    return Bearers(section=section, seam=size_weld(calc.also("sling-bottom-channel"), section))


def _carried(calc: Calc, case: Case, resting: Resting, kind: Kind) -> _Carried:
    """The load covers three quarters of the floor, and the door hangs at the bearers' ends."""
    id, (_, words, delta) = f"floor_bearer{kind.id}", kind
    L, s = case.layout.bearer_length.called("L"), case.layout.bearer_spacing.called("s")
    F_0 = calc.let(
        f"{id}.even_force",
        resting.force / 2,
        f"{delta}F_0",
        f"{words} load on each floor bearer, if centred",
    )
    F_e = calc.let(
        f"{id}.shifted_force",
        resting.moments.y / s,
        f"{delta}F_y",
        f"{words} load that its offset shifts to one floor bearer",
    )
    F = calc.let(f"{id}.force", F_0 + F_e, f"{delta}F", f"{words} load on the worse floor bearer")
    M = calc.let(
        f"{id}.moment",
        resting.own_x / 2 + F * L / 6,
        f"{delta}M_b",
        f"{words} bending moment in the worse floor bearer",
    )
    return _Carried(F, M)
