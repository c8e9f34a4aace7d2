"""How far the beams let the hook drop, and how steep they get for a push trolley."""

from __future__ import annotations

from hoistwright.calc import Calc, Value
from hoistwright.checks import beam, runway, sources
from hoistwright.machines.jib_crane.sizing.jib_loads import BeamLoads, Section


def check_stiffness(calc: Calc, loads: BeamLoads, s: Section) -> None:
    """Virtual work gives the drop from bending and shear of cantilever, panel and heel."""
    case, F, E, I = loads.case, loads.rated, s.profile.steel.E, s.profile.I
    at_root = _drop_from_root(calc, loads, s)

    bent = calc.let("jib.bending_drop", beam.cantilever_deflection, F=F, L=loads.L, E=E, I=I)
    sheared = calc.let(
        "jib.shear_drop", runway.drop_from_shear, V=F, L=loads.sheared_length, F=F, E=E, A=s.A_w
    )
    drop = calc.let(
        "jib.deflection",
        bent.called("δ_b") + sheared.called("δ_v") + at_root,
        "δ_j",
        "Drop of the hook from the beams, under the rated load",
    )

    calc.check("jib.stiffness", demand=drop, capacity=loads.allowed_drop, source=sources.OWN)
    if not case.twin:
        M_rated = calc.let(
            "load.moment",
            case.payload * case.reach,
            "M_Q",
            "Moment of the rated load about the column",
        )
        k = calc.let(
            "jib.all_over_rated",
            case.rest_moment / M_rated,
            "k_0",
            "Moment of all weight at rest over that of the rated load",
        )
        slope = calc.let(
            "jib.slope",
            runway.trolley_slope,
            F=loads.loaded,
            M_g=loads.M_g,
            L=loads.L,
            E=E,
            I=I,
            k=k,
            delta=at_root,
        )
        allowed = calc.let(
            "jib.slope_allowed",
            calc.factors["jib.slope_share"] * calc.factors["trolley.holding_slope"].called("θ_max"),
            "θ_al",
            "Share of the trolley's holding slope that the beam may take",
            unit="%",
        )
        calc.check("jib.slope", demand=slope, capacity=allowed, source=sources.OWN)


def _drop_from_root(calc: Calc, loads: BeamLoads, s: Section) -> Value:
    case, F, E, I = loads.case, loads.rated, s.profile.steel.E, s.profile.I
    M = loads.rated_M
    M_0 = calc.let(
        "heel.rated_end_moment",
        loads.rated_H * s.e,
        "M_Q0",
        "Moment in one beam over the top bearing, from the rated load",
    )
    M_h = calc.let(
        "heel.rated_moment",
        M_0 + F * case.layout.heel,
        "M_Qh",
        "Moment in one beam at the legs' back, from the rated load",
    )
    V = calc.let(
        "panel.rated_force",
        (M + M_h) / loads.depth,
        "V_Q",
        "Shear force in the web over a leg, from the rated load",
    )
    heel = calc.let(
        "heel.drop", runway.drop_from_bending, M_1=M_0, M_2=M_h, L=case.layout.heel, F=F, E=E, I=I
    )
    panel_bent = calc.let(
        "panel.bending_drop",
        runway.drop_from_reversed_bending,
        M_1=M,
        M_2=M_h,
        L=loads.depth,
        F=F,
        E=E,
        I=I,
    )
    panel_sheared = calc.let(
        "panel.shear_drop", runway.drop_from_shear, V=V, L=loads.depth, F=F, E=E, A=s.A_w
    )
    return calc.let(
        "jib.drop_from_root",
        heel.called("δ_h") + panel_bent.called("δ_pb") + panel_sheared.called("δ_pv"),
        "δ_r",
        "Drop of the hook from the beam behind its root",
    )
