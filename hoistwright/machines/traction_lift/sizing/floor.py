"""The two bearers beneath the cabin."""

from __future__ import annotations

from hoistwright.calc import Calc, Value
from hoistwright.catalog.rows import HollowSection
from hoistwright.checks import beam, statics, weld
from hoistwright.checks.parent_metal import edge, face
from hoistwright.checks.statics import mm
from hoistwright.machines.traction_lift.parts import (
    Bearers,
    FrameParts,
)
from hoistwright.machines.traction_lift.sizing.case import TWO, Case
from hoistwright.machines.traction_lift.sizing.frame_loads import STIFFNESS, FrameLoads, Resting
from hoistwright.model.joint import Seam

HALF = statics.number(0.5)


def size_bearers(calc: Calc, case: Case, loads: FrameLoads, sling: FrameParts) -> Bearers:
    """Each overhangs the lower beam both ways, with the load on three quarters of the floor."""
    id, catalog, L = "floor_bearer", case.catalog, case.at.bearer_length

    def carried(prefix: str, resting: Resting) -> tuple[Value, Value]:
        """The force on the worse bearer, and its moment with the door at its tip."""
        half = calc.let(f"{prefix}.even_force", statics.shared_force, F=resting.force, n=TWO)
        M_y, spacing = resting.moments.y, case.at.bearer_spacing
        more = calc.let(f"{prefix}.shifted_force", statics.couple_force, M=M_y, a=spacing)
        F = calc.let(f"{prefix}.force", statics.summed_force, F_1=half, F_2=more)
        lever = mm(f"{id}.lever", L.shown / 6)
        return F, calc.let(
            f"{prefix}.moment", statics.combined_moment, k=HALF, M=resting.own_x, F=F, a=lever
        )

    (F, M), (_, swing) = carried(id, loads.landing), carried(f"{id}.range", loads.swing)
    r = calc.let(f"{id}.range_share", statics.moment_ratio, M_1=swing, M_2=M)
    couple = loads.corner.couple
    share = calc.let(f"{id}.channel_force", statics.shared_force, F=F, n=TWO)
    pressed = calc.let(f"{id}.seat_force", statics.summed_force, F_1=share, F_2=couple)
    sill, door = calc.value("sill.force"), calc.value("door.weight")
    front = calc.let(f"{id}.front_force", statics.summed_force, F_1=sill, F_2=door)
    tip = calc.let(f"{id}.sill_force", statics.shared_force, F=front, n=TWO)
    overhang = mm(f"{id}.overhang", L.shown / 2)

    r_weld = calc.let(
        f"{id}_weld.range_share", statics.force_ratio, F_1=loads.ranges.couple, F_2=couple
    )

    def size_weld(calc: Calc, section: HollowSection) -> Seam:
        return weld.size_seams(
            calc,
            catalog,
            f"{id}_weld",
            count=2,
            length=mm(f"{id}_weld.length", sling.bottom.b_mm),
            N=couple,
            repeats=loads.repeats._replace(share=r_weld),
            walls=(edge(section.t_mm, fillets=1), face(sling.bottom.tf_mm)),
        )

    def verify(calc: Calc, section: HollowSection) -> None:
        member = beam.profile(catalog, section)
        beam.check_member(calc, id, member, M=M, repeats=loads.repeats._replace(share=r))
        delta = calc.let(
            f"{id}.deflection",
            beam.cantilever_deflection,
            F=tip,
            L=overhang,
            E=member.steel.E,
            I=member.I,
        )
        beam.check_deflection(calc, id, delta, of=L, over=STIFFNESS)
        beam.check_chord_face(
            calc,
            catalog,
            f"{id}.wall",
            section,
            force=pressed,
            across_mm=section.b_mm,
            along_mm=sling.bottom.b_mm,
        )
        weld.look_ahead(calc, lambda calc: size_weld(calc, section))

    rows = [section for section in catalog.box_sections if section.h_mm <= 200]
    section = calc.select_named(f"{id}.section", rows, verify)
    return Bearers(section=section, seam=size_weld(calc.also("sling-bottom-channel"), section))
