"""A shaft's critical speeds: by Dunkerley's rule, and as a beam on its elastic bearings."""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import GRAVITY, Calc, Value, given
from hoistwright.checks import beam, column, sources, whirl
from hoistwright.checks.beam import NO_LENGTH
from hoistwright.checks.beam_elements import (
    METHOD,
    PointMass,
    Spring,
    Stretch,
    Tilting,
    natural_speeds,
)
from hoistwright.checks.statics import mm
from hoistwright.machines.critical_speed_rig.sizing.case import DENSITY, Case, estimated

FORWARD, BACKWARD = given("rotor.forward_spin", 1), given("rotor.backward_spin", -1)
# The names of the first two critical speeds, in forward and in backward whirl
_MODES = ("beam", "forward_second"), ("backward", "second")


class Bar(NamedTuple):
    """A shaft's section; `mass` and `stiffness` are those of the longest span."""

    d: Value
    bore: Value
    E: Value
    I: Value
    W: Value
    mass: Value
    stiffness: Value


class Supports(NamedTuple):
    """A bearing's stiffness over a cross member, and at the end of its travel along the rails."""

    fixed: Value
    moved: Value


def bar_of(calc: Calc, case: Case, d: Value, bore: Value, E: Value) -> Bar:
    I = calc.let("shaft.inertia", whirl.bored_inertia, d=d, d_i=bore)
    return Bar(
        d,
        bore,
        E,
        I,
        W=calc.let("shaft.section_modulus", column.tube_modulus, I=I, D=d),
        mass=calc.let("shaft.mass", whirl.bored_mass, rho=DENSITY, d=d, d_i=bore, L=case.span),
        stiffness=calc.let("shaft.stiffness", whirl.mid_span_stiffness, E=E, I=I, L=case.span),
    )


def support_stiffnesses(calc: Calc, case: Case) -> Supports:
    member = beam.profile(case.catalog, case.section)
    E, I = member.steel.E, member.I
    cross = calc.let(
        "support.frame_stiffness", whirl.mid_span_stiffness, E=E, I=I, L=case.layout.foot_pitch
    )
    own = estimated(calc.factors["bearing.stiffness"], "stiffness of a bearing with its stand")
    fixed = calc.let("support.stiffness", whirl.in_series, c_1=own, c_2=cross)
    rails = calc.let("support.rails_inertia", 2 * I, "I_r", "Second moment of area of both rails")
    moved = calc.let(
        "support.moved_stiffness",
        whirl.support_within_span,
        c_0=fixed,
        E=E,
        I=rails,
        L=case.span,
        a=case.short_span,
    )
    return Supports(fixed, moved)


def dunkerley_speeds(calc: Calc, case: Case, bar: Bar) -> None:
    """They hold for the longest span, on rigid bearings."""
    bare = calc.let(
        "shaft.critical_speed", whirl.bare_critical_speed, E=bar.E, I=bar.I, m=bar.mass, L=case.span
    )
    for n, m in enumerate(case.discs, start=1):
        G = calc.let(f"disc.weight_{n}", m * GRAVITY, "G", f"Weight of disc {n}")
        f = calc.let(f"shaft.deflection_{n}", whirl.spring_deflection, F=G, c=bar.stiffness)
        alone = calc.let(f"rotor.disc_speed_{n}", whirl.speed_from_sag, g=GRAVITY, f=f)
        calc.let(f"rotor.critical_speed_{n}", whirl.dunkerley_speed, omega_1=alone, omega_2=bare)

    needed = calc.let(
        "rotor.required_speed",
        calc.factors["rotor.upper_margin"] * calc.value(f"rotor.critical_speed_{case.lightest}"),
        "n_min",
        "Top speed needed to pass the lightest disc's critical speed",
        source=sources.OWN,
    )
    calc.check("rotor.top_speed", demand=needed, capacity=case.speed, source=sources.DUNKERLEY)


def beam_speeds(calc: Calc, case: Case, bar: Bar, supports: Supports) -> None:
    """The beam has both overhangs and half the coupling, and is solved at both ends of the travel.

    Unbalance drives the forward whirl, whose first mode every disc must pass. It drives the
    backward one too, since no stand is equally stiff both ways. There a disc's gyroscopic moment
    adds to its inertia, so that its tilting is the lowest second mode.
    """
    nose = case.layout.nose
    length = calc.let(
        "shaft.length",
        nose.called("l_n") + case.span + case.layout.tail.called("l_t"),
        "l",
        "Length of the shaft with both overhangs",
    )
    mass = calc.let(
        "shaft.whole_mass", whirl.bored_mass, rho=DENSITY, d=bar.d, d_i=bar.bore, L=length
    )
    coupling = PointMass(
        NO_LENGTH,
        calc.let(
            "coupling.half_mass",
            case.masses.coupling / 2,
            "m",
            "Mass of the coupling's half on the shaft",
        ),
    )
    inertias = [_tilting_inertias(calc, n) for n in range(1, len(case.discs) + 1)]
    firsts, seconds = [], []
    for name, span, far in (
        ("", case.span, supports.fixed),
        ("short_", case.short_span, supports.moved),
    ):
        bearing = mm(f"rotor.{name}bearing_place", nose.shown + span.shown)
        middle = mm(f"rotor.{name}disc_place", nose.shown + span.shown / 2)
        bars = [Stretch(length, bar.E, bar.I, mass)]
        springs = [Spring(nose, supports.fixed), Spring(bearing, far)]
        for n, (m, whirls) in enumerate(zip(case.discs, inertias, strict=True), start=1):
            (first, _), (_, second) = (
                natural_speeds(
                    calc,
                    [f"rotor.{name}{mode}_speed_{n}" for mode in modes],
                    bars,
                    springs,
                    [coupling, PointMass(middle, m)],
                    [Tilting(middle, J)],
                )
                for modes, J in zip(_MODES, whirls, strict=True)
            )
            firsts.append(first)
            seconds.append(second)

    upper, lower = calc.factors["rotor.upper_margin"], calc.factors["rotor.lower_margin"]
    needed = calc.let(
        "rotor.beam_required_speed",
        upper * max(firsts).called("n_1"),
        "n_min",
        "Top speed needed to pass the highest first critical speed",
        source=sources.OWN,
    )
    calc.check("rotor.beam_top_speed", demand=needed, capacity=case.speed, source=METHOD)
    clear = calc.let(
        "rotor.speed_allowed",
        lower * min(seconds).called("n_2"),
        "n_al",
        "Top speed that stays clear of the lowest second critical speed",
        source=sources.OWN,
    )
    calc.check("rotor.second_speed", demand=case.speed, capacity=clear, source=METHOD)


def _tilting_inertias(calc: Calc, n: int) -> list[Value]:
    J_d, J_p = calc.value(f"disc.diametral_inertia_{n}"), calc.value(f"disc.inertia_{n}")
    return [
        calc.let(f"disc.{way}_inertia_{n}", whirl.tilting_inertia, J_d=J_d, J_p=J_p, s=s)
        for way, s in (("forward", FORWARD), ("backward", BACKWARD))
    ]
