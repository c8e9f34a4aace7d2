"""What the mast and the ropes put into the tower, and how far each of its members may give."""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import Calc, Value, given
from hoistwright.checks import sources
from hoistwright.checks.steel import FatigueLoad
from hoistwright.machines.lifting_platform.sizing.case import Case
from hoistwright.machines.lifting_platform.sizing.guides import GuideLoads

# Shares of the tilt allowed, which let each member be chosen on its own.
POST_SHARE, RING_SHARE, BRACE_SHARE = 0.3, 0.17, 0.12


class Bay(NamedTuple):
    """One braced side. The end bays resist overturning along y, and the side bays along x."""

    name: str
    title: str
    width: Value
    shear: Value
    static_shear: Value
    chord: Value  # design force in its posts
    fatigue: FatigueLoad


class TowerLoads(NamedTuple):
    """Design forces, and their fatigue load. Each lift pulls a post with `uplift_in_service`."""

    bays: tuple[Bay, Bay]  # a side bay and an end bay
    chord: Value  # in the worse bay
    uplift_in_service: Value
    post: Value  # axial force in the worst one
    sheave: Value
    side_force: Value  # across a head sheave
    lead: Value  # horizontal pull of the rope from the drum
    torque: Value  # in the ring
    fatigue: FatigueLoad


class _Lead(NamedTuple):
    """The horizontal pull of a rope between its drum and its head sheave."""

    static: Value
    design: Value


def loads_on_tower(calc: Calc, case: Case, guide: GuideLoads, side_force: Value) -> TowerLoads:
    layout, Q_d = case.layout, guide.design_payload
    sheave = calc.let(
        "tower.sheave_force", 2 * case.peak, "F_v", "Design load of a head sheave on the tower"
    )
    run, length = layout.lead_run, layout.lead_length
    lead = calc.let(
        "tower.lead_pull",
        case.peak * run / length,
        "F_h",
        "Horizontal part of the design pull from the drum",
    )
    static_lead = calc.let(
        "tower.static_lead_pull",
        case.static * run / length,
        "F_h",
        "Horizontal part of the static pull from the drum",
    )

    pulls = _Lead(static_lead, lead)
    bays = (
        _bay(
            calc,
            case,
            "side bay",
            width=layout.mast_length,
            offset=case.offset_x,
            Q_d=Q_d,
            lead=pulls,
        ),
        _bay(
            calc,
            case,
            "end bay",
            width=layout.mast_width,
            offset=case.offset_y,
            Q_d=Q_d,
            lift=sheave,
        ),
    )
    shares = (
        guide.fatigue,
        case.fatigue_load(calc, "head_sheave", case.static, case.peak),
        *(b.fatigue for b in bays),
    )
    chord = max(b.chord for b in bays)
    lifting = max(
        calc.let(
            f"{b.name}.chord_in_service",
            b.fatigue.share * b.chord,
            "N_s",
            f"Force in the posts of one {b.title} in service",
        )
        for b in bays
    )
    T = calc.let(
        "ring.torque",
        sheave * layout.head_offset + lead * layout.head_drop,
        "T",
        "Design torque of a head sheave on the ring",
    )
    fatigue = max(shares, key=lambda fatigue: fatigue.share)
    N = calc.let("post.axial_force", chord + sheave, "N_d", "Design axial force in the worst post")
    return TowerLoads(bays, chord, lifting, N, sheave, side_force, lead, T, fatigue)


def _bay(
    calc: Calc,
    case: Case,
    title: str,
    *,
    width: Value,
    offset: Value,
    Q_d: Value,
    lift: Value | None = None,
    lead: _Lead | None = None,
) -> Bay:
    """A rope's `lead` pulls along each side bay, and a lone rope's `lift` tilts the end bays."""
    layout, k, H = case.layout, calc.factors["load.side_share"], case.layout.post_length
    id = title.replace(" ", "_")
    e = calc.let(
        f"{id}.offset",
        offset + k * layout.top_height,
        "e",
        f"Lever of the raised load on the {title}s, with its horizontal push",
    )
    M = calc.let(
        f"{id}.moment",
        case.payload * e,
        "M",
        f"Overturning moment of the rated load on both {title}s",
    )
    moment = Q_d * e
    if lift is not None:
        moment += lift * layout.rope_offset
    M_d = calc.let(
        f"{id}.design_moment", moment, "M_d", f"Design overturning moment on both {title}s"
    )
    shear, design_shear = M / (2 * H), M_d / (2 * H)
    if lead:
        shear, design_shear = shear + lead.static, design_shear + lead.design
    V = calc.let(f"{id}.shear", shear, "V", f"Shear force in one {title} under the rated load")
    V_d = calc.let(f"{id}.design_shear", design_shear, "V_d", f"Design shear force in one {title}")
    N = calc.let(
        f"{id}.chord_force", V_d * H / width, "N_p", f"Design force in the posts of one {title}"
    )
    return Bay(id, title, width, V_d, V, N, case.fatigue_load(calc, id, V, V_d))


def deflection_allowance(calc: Calc, case: Case, id: str, share: float) -> Value:
    k, theta = given(f"{id}.tilt_share", share), calc.factors["guide.tilt_allowed"]
    return calc.let(
        f"{id}.deflection_allowed",
        k * theta.called("θ_al") * case.row_spacing / 2,
        "δ_al",
        f"Deflection allowed to the {id}, as its share of the tilt",
        source=sources.OWN,
    )
