"""What a bought item is ordered to bear. One that was ordered for more also serves for less."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from string import Template
from typing import NamedTuple


class Rating(NamedTuple):
    """A larger `size` is a stronger item."""

    size: float
    text: str


@dataclass(frozen=True)
class Order:
    """A designation and a specification, in which `${name}` stands for one of the `ratings`.

    The `usual` ratings are whole clauses, which only spell out what the checks take any such item
    to have. One that was ordered without them is the same item.
    """

    designation: str
    specification: str
    ratings: Mapping[str, Rating]
    usual: tuple[str, ...] = ()

    def __hash__(self) -> int:
        return hash(self.texts)

    @property
    def texts(self) -> tuple[str, str]:
        figures = dict.fromkeys(self.usual, "")
        figures |= {name: rating.text for name, rating in self.ratings.items()}
        return (
            Template(self.designation).safe_substitute(figures),
            Template(self.specification).safe_substitute(figures),
        )

    def at_least(self, on_hand: Mapping[str, Rating]) -> Order:
        """No rating ever falls below what the duty needs."""
        ratings = {
            name: max(own, on_hand.get(name, own))
            for name, own in self.ratings.items()
            if name in on_hand or name not in self.usual
        }
        return replace(self, ratings=ratings)


def rating(size: float) -> Rating:
    return Rating(float(f"{size:g}"), f"{size:g}")
