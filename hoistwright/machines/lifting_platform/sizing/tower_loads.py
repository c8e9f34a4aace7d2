"""What the mast and the ropes put into the tower, and how far each of its members may give."""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import Calc, Value, given, rule
from hoistwright.calc.units import Force, Length, Moment, Ratio, Slope
from hoistwright.checks import sources, statics, wheel
from hoistwright.checks.beam import NO_FORCE
from hoistwright.checks.statics import number
from hoistwright.checks.steel import FatigueLoad
from hoistwright.machines.lifting_platform.sizing.case import Case
from hoistwright.machines.lifting_platform.sizing.guides import GuideLoads

# Shares of the tilt allowed, which let each member be chosen on its own.
POST_SHARE, RING_SHARE, BRACE_SHARE = 0.3, 0.17, 0.12


class Bay(NamedTuple):
    """One braced side. The end bays resist tipping along y, and the side bays along x."""

    name: str
    width: Value
    shear: Value
    static_shear: Value
    chord: Value  # design force in its posts
    repeats: FatigueLoad


class TowerLoads(NamedTuple):
    """Design forces, and how they repeat. Each lift raises a post with `uplift_in_service`."""

    bays: tuple[Bay, Bay]
    chord: Value  # in the worse bay
    uplift_in_service: Value
    sheave: Value
    lead: Value  # level pull of the rope from the drum
    torque: Value  # in the ring
    repeats: FatigueLoad


@rule("V", source=sources.STATICS)
def side_shear(*, M: Moment, H: Length, F: Force) -> Force:
    """Shear in one of two braced sides, with the level pull F of a rope on that side"""
    return M / (2 * H) + F


@rule("δ_al", source=sources.OWN)
def tilt_allowance(*, k: Ratio, theta: Slope, s: Length) -> Length:
    """Deflection behind one row of wheels that uses the share k of the tilt allowed"""
    return k * theta * s / 2


def loads_on_tower(calc: Calc, case: Case, guide: GuideLoads) -> TowerLoads:
    at, k, H = case.at, calc.factors["load.side_share"], case.at.post_length
    sheave = calc.let("tower.sheave_force", statics.scaled_force, k=number(2), F=case.peak)
    run, length = at.lead_run, at.lead_length
    lead = calc.let("tower.lead_pull", statics.levered_force, F=case.peak, a=run, b=length)
    static_lead = calc.let(
        "tower.static_lead_pull", statics.levered_force, F=case.static, a=run, b=length
    )

    def bay(name: str, width: Value, offset: Value, lift: Value, pulls: tuple[Value, Value]) -> Bay:
        """`lift` is one rope's, when it acts alone; `pulls` are a lead's, static and design."""
        e = calc.let(f"{name}.offset", wheel.offset_with_push, e=offset, k=k, h=at.top_height)
        M = calc.let(f"{name}.moment", statics.moment, F=case.payload, a=e)
        G_d, y = guide.design_payload, at.rope_offset
        M_d = calc.let(
            f"{name}.design_moment", statics.summed_moment, F_1=G_d, a_1=e, F_2=lift, a_2=y
        )
        V = calc.let(f"{name}.shear", side_shear, M=M, H=H, F=pulls[0])
        V_d = calc.let(f"{name}.design_shear", side_shear, M=M_d, H=H, F=pulls[1])
        chord = calc.let(f"{name}.chord_force", statics.levered_force, F=V_d, a=H, b=width)
        return Bay(name, width, V_d, V, chord, case.repeats(calc, name, V, V_d))

    bays = (
        bay("side_bay", at.mast_length, case.offset_x, NO_FORCE, (static_lead, lead)),
        bay("end_bay", at.mast_width, case.offset_y, sheave, (NO_FORCE, NO_FORCE)),
    )
    shares = (
        guide.repeats,
        case.repeats(calc, "head_sheave", case.static, case.peak),
        *(b.repeats for b in bays),
    )
    chord = max(b.chord for b in bays)
    lifting = max(
        calc.let(f"{b.name}.chord_in_service", statics.scaled_force, k=b.repeats.share, F=b.chord)
        for b in bays
    )
    T = calc.let(
        "ring.torque",
        statics.summed_moment,
        F_1=sheave,
        a_1=at.head_offset,
        F_2=lead,
        a_2=at.head_drop,
    )
    repeats = max(shares, key=lambda repeats: repeats.share)
    return TowerLoads(bays, chord, lifting, sheave, lead, T, repeats)


def deflection_allowance(calc: Calc, case: Case, id: str, share: float) -> Value:
    k, theta = given(f"{id}.tilt_share", share), calc.factors["guide.tilt_allowed"]
    return calc.let(
        f"{id}.deflection_allowed", tilt_allowance, k=k, theta=theta, s=case.row_spacing
    )
