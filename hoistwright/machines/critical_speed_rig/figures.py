"""The report's diagrams: the shaft at rest, and the shapes in which it whirls."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from itertools import count, pairwise, takewhile
from math import cos, cosh, sin, sinh
from typing import NamedTuple, TypeAlias

from hoistwright.calc import Diagram, Sizing, Value
from hoistwright.machines.shared.figures import Loading, shear_and_moment

INTERVALS = 60
_State: TypeAlias = tuple[float, float, float, float]  # the deflection and three derivatives


def figures(sizing: Sizing) -> Iterator[Diagram]:
    discs = list(takewhile(lambda n: f"rotor.beam_speed_{n}" in sizing.values, count(1)))
    L = sizing.inputs_of("shaft.moment_1")["L"]
    weights = {f"disc {n}": sizing.values[f"disc.weight_{n}"] for n in discs}
    yield from shear_and_moment(
        "shaft",
        "the shaft from a disc's weight alone, between the bearings at the longest span",
        {name: Loading([(0, G / 2), (L / 2, -G), (L, G / 2)]) for name, G in weights.items()},
        {"Disc": L / 2},
    )
    for id, ordinal, way in (("beam", "First", "forward"), ("second", "Second", "backward")):
        curves = []
        for n in discs:
            speed = sizing.values[f"rotor.{id}_speed_{n}"]
            beam = sizing.inputs_of(speed.id)
            places, shape = mode_shape(beam, speed)
            curves.append((f"disc {n}, {speed.text}", shape))
        names = {"spring_1": "Bearing", "mass_2": "Disc", "spring_2": "Bearing"}
        yield Diagram(
            f"rotor.{ordinal.lower()}_mode",
            f"{ordinal} mode of the rotor, in {way} whirl on its elastic bearings at the longest "
            "span, from the shaft's driven end",
            "mm",
            "",
            tuple(1000 * x for x in places),
            tuple(curves),
            tuple((name, beam[f"{key}.at"].shown) for key, name in names.items()),
        )


class ModeShape(NamedTuple):
    places: list[float]
    deflections: tuple[float, ...]


def mode_shape(beam: Mapping[str, Value], omega: float) -> ModeShape:
    """The shaft is plain, and `natural_speeds` found the frequency from these inputs.

    The exact solution of the beam's equation is carried from one free end to the other. The
    greatest deflection is scaled to 1.
    """
    length, EI = beam["stretch_1.length"], beam["stretch_1.E"] * beam["stretch_1.I"]
    beta = (beam["stretch_1.mass"] / length * omega**2 / EI) ** 0.25
    pulls = {float(length) * n / INTERVALS: 0.0 for n in range(INTERVALS + 1)}
    for name, amount in beam.items():
        member, _, what = name.partition(".")
        if what == "stiffness" or (what == "mass" and member.startswith("mass")):
            at = float(beam[f"{member}.at"])
            pulls[at] = pulls.get(at, 0) + (amount * omega**2 if what == "mass" else -amount) / EI
    places = sorted(pulls)
    tilts = {}
    if "tilting_1.at" in beam:  # which is a mass's place too
        tilts[float(beam["tilting_1.at"])] = beam["tilting_1.inertia"] * omega**2 / EI

    def carried(y: float, slope: float) -> list[_State]:
        states = [(y, slope, 0.0, pulls[0] * y)]
        for here, there in pairwise(places):
            y, slope, bend, shear = _advanced(states[-1], beta, there - here)
            bend -= tilts.get(there, 0) * slope
            states.append((y, slope, bend, shear + pulls[there] * y))
        return states

    # The start shifts and tilts in the proportion that leaves no moment at the other end.
    shifted, tilted = carried(1, 0), carried(0, 1)
    shape = [
        a[0] * tilted[-1][2] - b[0] * shifted[-1][2] for a, b in zip(shifted, tilted, strict=True)
    ]
    peak = max(shape, key=abs)
    return ModeShape(places, tuple(round(y / peak, 6) for y in shape))


def _advanced(state: _State, beta: float, l: float) -> _State:
    """It uses Krylov's functions, each of which is the derivative of the next."""
    z = beta * l
    K = (cosh(z) + cos(z), sinh(z) + sin(z), cosh(z) - cos(z), sinh(z) - sin(z))
    y, slope, bend, shear = (
        sum(K[(j - i) % 4] / 2 * beta ** (i - j) * state[j] for j in range(4)) for i in range(4)
    )
    return y, slope, bend, shear
