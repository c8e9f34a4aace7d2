"""Shear and moment diagrams for the report, from the forces that a calculation recorded."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from hoistwright.calc import Diagram, Sizing

INTERVALS = 24  # of a beam with a spread load


class Loading(NamedTuple):
    """In SI, with the supports' forces. Places run from the left end, and forces point up.

    `start_moment` is at that end. Sagging is positive; a couple adds to the moment on its right.
    """

    forces: Sequence[tuple[float, float]]
    couples: Sequence[tuple[float, float]] = ()
    spread: float = 0
    start_moment: float = 0

    def at(self, x: float, *, past: bool) -> tuple[float, float]:
        """Shear and moment just before or just past a place."""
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
    """A drum that spans from its hub, on the overhung drive shaft, to its pillow block."""
    drive, journal = (
        sizing.inputs_of(f"{end}.design_load") for end in ("drive_shaft", "journal_rope")
    )
    L, hub = drive["L"], sizing.inputs_of("drive_shaft.design_moment")["a"]

    forced = sizing.values["drive_shaft.forced_moment"]

    def loading(start: float, F: float, x: float, M_0: float) -> Loading:
        """Under a force at x, with the moment M_0 at `start`, from a bearing out of line."""
        far = (F * (x - start) + M_0) / (hub + L - start)
        return Loading(
            [(0, F - far), (x, -F), (hub + L, far)], start_moment=(far - F) * start + M_0
        )

    return shear_and_moment(
        "drive_shaft",
        "drive shaft, drum and journal under the design force, from the gear unit",
        {
            "rope nearest the hub, taken as a hinge": loading(hub, drive["F"], hub + drive["a"], 0),
            "rope nearest the journal, as one beam": loading(
                0, journal["F"], hub + L - journal["a"], forced * (hub + L) / L
            ),
        },
        {"Hub": hub, "Journal": hub + L - sizing.inputs_of("journal.design_moment")["a"]},
    )
