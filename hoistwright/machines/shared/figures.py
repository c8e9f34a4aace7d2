"""Shear and moment diagrams for the report, from the forces that a calculation recorded."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from hoistwright.calc import Diagram, Sizing

INTERVALS = 24  # of a beam with a spread load


class Loading(NamedTuple):
    """A beam's loads and reactions are in SI. Places run from the left end; forces point up.

    `start_moment` is at that end. Sagging is positive; a couple adds to the moment on its right.
    """

    forces: Sequence[tuple[float, float]]
    couples: Sequence[tuple[float, float]] = ()
    spread: float = 0
    start_moment: float = 0

    def at(self, x: float, *, past: bool) -> tuple[float, float]:
        """Return the shear and moment just before or just past a place."""
        forces = [(a, F) for a, F in self.forces if a < x or (past and a == x)]
        couples = sum(M for a, M in self.couples if a < x or (past and a == x))
        moment = self.start_moment + couples + sum(F * (x - a) for a, F in forces)
        return sum(F for _, F in forces) + self.spread * x, moment + self.spread * x**2 / 2


def shear_and_moment(
    element: str, what: str, loadings: Mapping[str, Loading], marks: Mapping[str, float]
) -> Iterator[Diagram]:
    """`what` completes "Shear force in". `marks` are in metres."""
    places = {0.0, *marks.values()}
    places |= {x for each in loadings.values() for x, _ in (*each.forces, *each.couples)}
    if any(each.spread for each in loadings.values()):
        length = max(places)
        places |= {length * n / INTERVALS for n in range(INTERVALS)}
    sides = [(x, past) for x in sorted(places) for past in (False, True)]
    for n, (id, title, unit) in enumerate(
        (("shear", "Shear force", "N"), ("moment", "Bending moment", "N*m"))
    ):
        yield Diagram(
            f"{element}.{id}",
            f"{title} in {what}",
            "mm",
            unit,
            tuple(1000 * x for x, _ in sides),
            tuple(
                (name, tuple(round(each.at(x, past=past)[n], 6) for x, past in sides))
                for name, each in loadings.items()
            ),
            tuple((name, 1000 * x) for name, x in marks.items()),
        )


def drum_figures(sizing: Sizing) -> Iterator[Diagram]:
    """The drum spans from its hub, on the overhung drive shaft, to its pillow block."""
    pull, L, to_hub = sizing.inputs_of("drive_shaft.design_load").values()
    to_journal = sizing.inputs_of("journal_rope.design_load")["a"]
    hub = sizing.inputs_of("drive_shaft.design_moment")["a"]
    forced = sizing.values["drive_shaft.forced_moment"]

    def loading(start: float, F: float, x: float, M_0: float) -> Loading:
        """A force acts at x, and a bearing out of line gives the moment M_0 at `start`."""
        far = (F * (x - start) + M_0) / (hub + L - start)
        return Loading(
            [(0, F - far), (x, -F), (hub + L, far)], start_moment=(far - F) * start + M_0
        )

    return shear_and_moment(
        "drive_shaft",
        "drive shaft, drum and journal under the design force, from the gear unit",
        {
            "rope nearest the hub, taken as a hinge": loading(hub, pull, hub + to_hub, 0),
            "rope nearest the journal, as one beam": loading(
                0, pull, hub + L - to_journal, forced * (hub + L) / L
            ),
        },
        {"Hub": hub, "Journal": hub + L - sizing.inputs_of("journal.design_moment")["a"]},
    )
