"""A whole machine: its tree of items, its motions, and what it stands in."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field

from hoistwright.calc import Sizing
from hoistwright.inputs.schema import Design
from hoistwright.model.frame import Frame
from hoistwright.model.item import Item
from hoistwright.model.motion import Motion, posed
from hoistwright.model.placement import Box


@dataclass(frozen=True, kw_only=True)
class Anchor:
    """An anchor's place on the floor, and the design forces that the concrete must take."""

    x_mm: float
    y_mm: float
    thread: str
    tension_n: float
    shear_n: float


@dataclass(frozen=True, kw_only=True)
class BaseLoads:
    """What a column's base puts on its foundation in one load case."""

    case: str
    vertical_n: float
    horizontal_n: float
    moment_nm: float
    torque_nm: float


@dataclass(frozen=True, kw_only=True)
class PointLoad:
    """On a well's floor or, if `overhead`, on that above it. `horizontal_n` acts along x and y."""

    name: str
    at_mm: tuple[float, float]
    down_n: float
    horizontal_n: tuple[float, float] = (0, 0)
    overhead: bool = False


@dataclass(frozen=True, kw_only=True)
class Well:
    """A walled shaft, with a doorway about y = 0 on -X, beneath a floor that has `holes`.

    The `machine` stands on that floor. `riders` are what moves in the shaft, and `fixings_mm` the
    heights above its bottom at which that is guided from the walls.
    """

    inside: Box
    door_mm: float
    machine: Box
    riders: tuple[tuple[str, Box], ...]
    holes: tuple[Box, ...]
    heights: tuple[tuple[str, float], ...]
    fixings_mm: tuple[float, ...]
    loads: tuple[PointLoad, ...]


@dataclass(frozen=True, kw_only=True)
class Foundation:
    """What the builder provides. `pit` is the free space; `opening` its mouth in the floor.

    `loads_n` names the forces that press on the floor. A column has `base_loads` instead, and a
    round plate of `plate_mm` about the origin. A lift has a `well`.
    """

    anchors: tuple[Anchor, ...]
    pit: Box | None = None
    opening: Box | None = None
    notes: tuple[str, ...] = ()
    loads_n: tuple[tuple[str, float], ...] = ()
    plate_mm: float | None = None
    base_loads: tuple[BaseLoads, ...] = ()
    well: Well | None = None


@dataclass(frozen=True, kw_only=True)
class Model:
    """A design that fails may have sizes that no part can have. Then `misfit` says why, and the
    root is empty. `frames` builds them when called, since only finite elements need them.
    """

    root: Item
    motions: tuple[Motion, ...] = ()
    frames: Callable[[], tuple[Frame, ...]] = field(default=tuple, compare=False, repr=False)
    foundation: Foundation | None = None
    not_supplied: tuple[str, ...] = ()
    rating_plate: tuple[tuple[str, str], ...] = ()  # the label and id of values beside the duty
    misfit: str = ""

    def posed(self, **positions: float) -> Item:
        """The tree with each named motion at a position."""
        return posed(self.root, self.motions, positions)


@dataclass(frozen=True)
class Solution:
    """A design, its calculation and its model: all that an output may read."""

    design: Design
    sizing: Sizing
    model: Model
