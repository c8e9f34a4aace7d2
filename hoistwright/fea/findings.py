"""What a study by finite elements is, and what it finds."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from math import inf
from typing import Literal, NamedTuple, TypeAlias

from hoistwright.calc import Value

UnsafeIf: TypeAlias = Literal["higher", "lower", "either"]

MAX_UNSAFE = 0.10
GET_EXTRA = 'In the folder of Hoistwright, run: pip install ".[fea]"'
PYNITE_MISSING = f"PyNiteFEA, which solves the beams, is missing. {GET_EXTRA}"


@dataclass(frozen=True, kw_only=True)
class Comparison:
    """One figure by hand and by finite elements, which are in SI like the hand's.

    `hand` is the calculation's own Value. `coarse` is the same reading on a coarser mesh.
    `method` says where and how it is read. `checks` are the ids of those that rest on it.
    `unsafe_if` says on which side of the hand's figure the elements show it unsafe.
    """

    id: str
    what: str
    case: str
    hand: Value
    fe: float
    method: str
    checks: tuple[str, ...]
    coarse: float | None = None
    unsafe_if: UnsafeIf = "higher"

    @property
    def difference(self) -> float:
        """The elements' figure over the hand's, less 1."""
        return _change(self.hand, self.fe)

    @property
    def refinement(self) -> float | None:
        """The change from the coarser mesh, as a share."""
        return None if self.coarse is None else _change(self.coarse, self.fe)

    @property
    def holds(self) -> bool:
        """A figure that is not a number never does."""
        d = self.difference
        return bool({"higher": d, "lower": -d, "either": abs(d)}[self.unsafe_if] <= MAX_UNSAFE)


def _change(old: float, new: float) -> float:
    if old == 0:
        return new and new * inf
    return float(new / old - 1)


class Mesh(NamedTuple):
    """`size_mm` is that of an element, if they have one."""

    nodes: int
    elements: int
    size_mm: float | None = None


class Picture(NamedTuple):
    """About 1400 pixels wide, with its own colour bar and unit."""

    caption: str
    png: bytes


@dataclass(frozen=True, kw_only=True)
class Finding:
    """`model` says in sentences what is modelled, held and loaded, and what is left out.

    `meshes` run from coarse to fine.
    """

    solver: str
    model: tuple[str, ...]
    meshes: tuple[Mesh, ...]
    comparisons: tuple[Comparison, ...]
    pictures: tuple[Picture, ...]


class Study(NamedTuple):
    """`run` takes the number of cores that it may use. One of `solids` needs gmsh and CalculiX."""

    id: str
    title: str
    kind: Literal["beams", "solids"]
    run: Callable[[int], Finding]


class MissingProgramError(Exception):
    """Its text says how to get it."""


class SolverError(Exception):
    """A mesher or solver failed. Its text names the study, and says what the program said."""
