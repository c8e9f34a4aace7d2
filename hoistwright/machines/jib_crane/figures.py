"""The report's diagrams: the jib and the column, with the trolley at full reach."""

from __future__ import annotations

from collections.abc import Iterator

from hoistwright.calc import Diagram, Sizing
from hoistwright.machines.shared.figures import Loading, drum_figures, shear_and_moment


def figures(sizing: Sizing) -> Iterator[Diagram]:
    yield from _jib(sizing)
    yield from _column(sizing)
    if "drive_shaft.design_load" in sizing.values:
        yield from drum_figures(sizing)


def _jib(sizing: Sizing) -> Iterator[Diagram]:
    """The calculation knows the beam's own weight by its size and its centre alone."""
    values = sizing.values
    F, G = values["beam.force"], values["gamma.dead_dynamic"] * values["beam.overhang_weight"]
    L, a = values["jib.free_length"], values["jib.overhang_arm"]
    return shear_and_moment(
        "jib",
        "one beam of the jib, outwards from its root, with the overhang's weight lumped",
        {"design": Loading([(0, F + G), (a, -G), (L, -F)], start_moment=-F * L - G * a)},
        {"Own weight": a, "Trolley": L},
    )


def _column(sizing: Sizing) -> Iterator[Diagram]:
    """The jib's moment and horizontal force reach it through top bearing and running ring."""
    values = sizing.values
    H, h = values["column.height"], values["bracket.height"]
    ring = max(H - h, 0)

    def loading(case: str, F: float) -> Loading:
        W = values[f"{case}.column_design_wind"]
        M = values[f"{case}.upright_moment"] + F * values["jib.side_area_level"]
        top = (M - F * ring) / (H - ring)
        forces = [(0, -F - W), (ring, F - top), (H, top)]
        return Loading(forces, spread=W / H, start_moment=M + W * H / 2)

    return shear_and_moment(
        "column",
        "the column under design loads, upwards from its base",
        {
            "in service": loading("service", values["jib.level_force"]),
            "in a storm": loading("storm", values["storm.jib_design_force"]),
        },
        {"Ring": ring, "Top bearing": H},
    )
