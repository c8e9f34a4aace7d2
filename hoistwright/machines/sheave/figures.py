"""The report's diagrams."""

from __future__ import annotations

from collections.abc import Iterator

from hoistwright.calc import Diagram, Sizing
from hoistwright.machines.shared.figures import Loading, shear_and_moment


def figures(sizing: Sizing) -> Iterator[Diagram]:
    lever = sizing.inputs_of("axle.lever")
    L = lever["L"]

    def loading(moment: str) -> Loading:
        on_cheek, _ = sizing.inputs_of(moment).values()
        F = 2 * on_cheek
        tilting = lever["k"] * F * lever["D"] / 2
        forces = [(0, F / 2 + tilting / L), (L / 2, -F), (L, F / 2 - tilting / L)]
        return Loading(forces, couples=[(L / 2, -tilting)])

    return shear_and_moment(
        "axle",
        "the axle between its cheeks, with the side pull at the sheave's rim",
        {"design": loading("axle.design_moment"), "in service": loading("axle.moment")},
        {"Sheave": L / 2},
    )
