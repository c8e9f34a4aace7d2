"""Wire rope, verified on its minimum breaking force."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from math import pi, sqrt

from hoistwright.calc import Calc, PinError, Value, given, rule
from hoistwright.calc.units import Force, Length, Ratio, Stiffness, Stress
from hoistwright.catalog import Catalog
from hoistwright.catalog.plausible import MAX_BREAKING_FACTOR
from hoistwright.catalog.rows import MechanismGroup, RopeConstruction
from hoistwright.checks import sources
from hoistwright.checks.statics import mm

# For each diameter the first of these that is made. Steel cores resist crushing on a drum.
USUAL_CONSTRUCTIONS = ("6x36WS-IWRC", "6x19S-IWRC", "6x19M-WSC")
ROTATION_RESISTANT = ("18x7-WSC",)
USUAL_GRADE_MPA = 1960
LAYERED_SAFETY = given("rope.layered_safety", 3.55, unconfirmed="rope safety for several layers")


@dataclass(frozen=True, kw_only=True)
class WireRope:
    construction: RopeConstruction
    d_mm: float
    grade_mpa: float
    fill: float | None = None  # from a firm's table
    certified_kn: float | None = None

    @property
    def d(self) -> Value:
        return mm("rope.diameter", self.d_mm)

    @property
    def grade(self) -> Value:
        return given("rope.grade", self.grade_mpa, "MPa")

    @property
    def breaking_factor(self) -> Value:
        row = self.construction
        doubt = row.doubt(f"breaking force factor of rope {row.construction}")
        return given("rope.breaking_factor", row.k_factor, unconfirmed=doubt)

    @property
    def sizes(self) -> dict[str, Value | str]:
        """These keys would pin the rope."""
        name = self.construction.construction
        sizes: dict[str, Value | str]
        sizes = {"rope.diameter": self.d, "rope.construction": name, "rope.grade": self.grade}
        return sizes | ({"rope.breaking_force": self.certified} if self.certified else {})

    @property
    def certified(self) -> Value | None:
        return given("rope.breaking_force", self.certified_kn, "kN") if self.certified_kn else None

    @property
    def resists_rotation(self) -> bool:
        return self.construction.rotation_resistant == "yes"

    @property
    def mass_kg_m(self) -> float:
        return self.construction.w_factor * self.d_mm**2 / 100

    @property
    def breaking_force_n(self) -> float:
        return breaking_force(K=self.breaking_factor, d=self.d, R_0=self.grade)


@rule("F_min", source="EN 12385-4")
def breaking_force(*, K: Ratio, d: Length, R_0: Stress) -> Force:
    """Minimum breaking force"""
    return K * d**2 * R_0


@rule("d_min", source=sources.ROPES)
def least_rope_diameter(*, Z_p: Ratio, F: Force, K: Ratio, R_0: Stress) -> Length:
    """Least rope diameter for the rope force"""
    return sqrt(Z_p * F / (K * R_0))


@rule("Z", source=sources.ROPES)
def rope_safety(*, F_min: Force, F: Force) -> Ratio:
    """Safety reached against breaking"""
    return F_min / F


@rule("c", source=sources.ELASTICITY)
def rope_stiffness(*, E: Stress, f: Ratio, d: Length, L: Length) -> Stiffness:
    """Stiffness of a length of rope"""
    return E * f * pi * d**2 / (4 * L)


@rule("D_min", source=sources.REEVING)
def least_bend_diameter(*, h_1: Ratio, h_2: Ratio, d: Length) -> Length:
    """Least diameter of a sheave or drum, on the rope's centre line"""
    return h_1 * h_2 * d


def stiffness_of(calc: Calc, catalog: Catalog, rope: WireRope, length: Value) -> Value:
    name = rope.construction.construction
    row = next((f for f in catalog.rope_fills if f.construction == name), None)
    if row and rope.fill in (None, row.fill_factor):
        doubt = row.doubt(f"fill factor of rope {name}")
        f = calc.take("rope.fill_factor", row.fill_factor, unconfirmed=doubt)
    else:
        assert rope.fill, "a table's reader refuses a new construction without it"
        f = calc.take("rope.fill_factor", rope.fill)
    E = calc.factors["rope.modulus"]
    return calc.let("rope.stiffness", rope_stiffness, E=E, f=f, d=rope.d, L=length)


def size_rope(
    calc: Calc,
    catalog: Catalog,
    *,
    force: Value,
    group: MechanismGroup,
    also: Callable[[Calc, WireRope, Value], object] | None = None,
    layered: bool = False,
    free_to_turn: bool = False,
) -> WireRope:
    """Select the thinnest rope that carries the force. `also` adds checks on its breaking force.

    A load that is `free_to_turn` on a single fall would unlay an ordinary rope, and weaken it.
    """
    if layered and group.zp_running < LAYERED_SAFETY:
        (doubt,) = LAYERED_SAFETY.unconfirmed
        Z_p = calc.take("rope.safety_min", LAYERED_SAFETY, unconfirmed=doubt)
    else:
        Z_p = calc.take("rope.safety_min", group.zp_running)

    def verify(calc: Calc, rope: WireRope) -> None:
        K, R_0 = rope.breaking_factor, rope.grade
        calc.let("rope.diameter_min", least_rope_diameter, Z_p=Z_p, F=force, K=K, R_0=R_0)
        F_min = rope.certified or calc.let(
            "rope.breaking_force", breaking_force, K=K, d=rope.d, R_0=R_0
        )
        Z = calc.let("rope.safety", rope_safety, F_min=F_min, F=force)
        calc.check("rope.strength", demand=Z_p, capacity=Z, source=sources.ROPES)
        if also:
            also(calc, rope, F_min)

    ropes = rope_candidates(
        calc, catalog, ROTATION_RESISTANT if free_to_turn else USUAL_CONSTRUCTIONS
    )
    if force_kn := calc.pinned("rope.breaking_force"):
        ropes = [_certified(calc, ropes[0], force_kn)]
    rope = calc.select("rope", ropes, verify, sizes=lambda rope: rope.sizes)
    if free_to_turn:
        _check_rotation(calc, rope)
    return rope


def _check_rotation(calc: Calc, rope: WireRope) -> None:
    """Only strands in layers of opposite lay balance a rope's torque."""
    layers = calc.take("rope.strand_layers", 2 if rope.resists_rotation else 1)
    remedy = (
        f"Take a rope that resists rotation, such as {ROTATION_RESISTANT[0]}, or more falls; or "
        'if the load can\'t turn, state load_guided = "yes".'
    )
    calc.about(remedy=remedy).check(
        "rope.rotation",
        demand=given("rope.strand_layers_min", 2),
        capacity=layers,
        source=sources.OWN,
    )


def _certified(calc: Calc, rope: WireRope, force_kn: float) -> WireRope:
    if "rope.diameter" not in calc.pins:
        raise PinError("rope.breaking_force", "is that of one rope; pin its rope.diameter too")
    K = 1000 * force_kn / (rope.d_mm**2 * rope.grade_mpa)
    if K > MAX_BREAKING_FACTOR:
        cause = (
            f"no rope of {rope.d_mm:g} mm in grade {rope.grade_mpa:g} bears {force_kn:g} kN; "
            f"a usual one bears {rope.breaking_force_n / 1000:.3g} kN"
        )
        raise PinError("rope.breaking_force", cause)
    construction = replace(rope.construction, k_factor=K, basis="sourced")
    return replace(rope, construction=construction, certified_kn=force_kn)


def bend_limit(
    calc: Calc, catalog: Catalog, id: str, *, group: MechanismGroup, bends: int, rope: WireRope
) -> Value:
    """Return the least diameter of a "drum" or a "sheave", for bends counted by DIN 15020-1."""
    # A rope that resists rotation has several layers of strands.
    layers = "_multilayer" if rope.resists_rotation else ""
    ratio = calc.take(f"{id}.ratio_min", float(getattr(group, f"h1_{id}{layers}")))
    h_2 = calc.take(f"{id}.bend_factor", catalog.bend_factor(bends).h2)
    return calc.let(f"{id}.diameter_min", least_bend_diameter, h_1=ratio, h_2=h_2, d=rope.d)


def rope_candidates(
    calc: Calc,
    catalog: Catalog,
    usual: Sequence[str] = USUAL_CONSTRUCTIONS,
    usual_grade_mpa: float = USUAL_GRADE_MPA,
) -> list[WireRope]:
    """Return the ropes that the pins allow, thinnest first, and the firm's before our own."""
    own = {row.as_construction: row for row in catalog.own_ropes}
    constructions = calc.narrowed("rope.construction", (*own, *catalog.rope_constructions))
    pinned_d, pinned_grade = calc.pinned("rope.diameter"), calc.pinned("rope.grade")
    listed = [
        WireRope(construction=c, d_mm=its.d_mm, grade_mpa=its.grade_mpa, fill=its.fill_factor)
        for c in constructions
        if (its := own.get(c))
        and pinned_d in (None, its.d_mm)
        and pinned_grade in (None, its.grade_mpa)
    ]
    ours, any_kind = [c for c in constructions if c not in own], "rope.construction" in calc.pins
    if not any_kind:
        ours = [row for name in usual for row in ours if row.construction == name]
        constructions = [*own, *ours]

    def is_usual(rope: WireRope) -> bool:
        row = rope.construction
        its_kind = ROTATION_RESISTANT if rope.resists_rotation else USUAL_CONSTRUCTIONS
        suits = row.construction in usual or (usual == its_kind and row.core == "steel")
        return (any_kind or suits) and rope.grade_mpa <= (pinned_grade or usual_grade_mpa)

    def rank(rope: WireRope) -> tuple[float, bool, int, float]:
        name = rope.construction.construction
        return rope.d_mm, rope not in listed, [*usual, name].index(name), -rope.grade_mpa

    ropes = list(filter(is_usual, listed))
    for d_mm in [pinned_d] if pinned_d else [row.d_mm for row in catalog.rope_diameters]:
        for row in ours:
            grades = [float(grade) for grade in row.grades_mpa.split()]
            grade = pinned_grade or max(
                (g for g in grades if g <= usual_grade_mpa), default=min(grades)
            )
            if row.d_min_mm <= d_mm <= row.d_max_mm and grade in grades:
                rope = WireRope(construction=row, d_mm=d_mm, grade_mpa=grade)
                # The firm's figure for a rope counts, even where ours is higher.
                ropes.append(next((o for o in listed if o.sizes == rope.sizes), rope))
                break
    ropes = sorted(dict.fromkeys(ropes or listed), key=rank)
    if not ropes:
        made = "; ".join(
            f"{row.construction} is made from {row.d_min_mm:g} to {row.d_max_mm:g} mm "
            f"in grade {row.grades_mpa.replace(' ', ' or ')}"
            for row in constructions[:10]
        )
        key = "rope.grade" if pinned_grade else "rope.diameter"
        raise PinError(key, f"the table has no such rope, so its strength is unknown. {made}")
    return ropes
