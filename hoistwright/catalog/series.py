"""Preferred sizes that need no table."""

from __future__ import annotations

from functools import cache
from math import ceil

R10 = (100, 125, 160, 200, 250, 315, 400, 500, 630, 800)
R20 = (*R10, 112, 140, 180, 224, 280, 355, 450, 560, 710, 900)
_R40_LOW = (106, 118, 132, 150, 170, 190, 212, 236, 265, 300)
R40 = (*R20, *_R40_LOW, 335, 375, 425, 475, 530, 600, 670, 750, 850, 950)

SCREW_LENGTHS_MM = (8, 10, 12, 16, *range(20, 75, 5), *range(80, 210, 10))
WELD_THROATS_MM = (3, 4, 5, 6, 7, 8, 10, 12, 14, 16)
SHAFT_DIAMETERS_MM = (*range(20, 100, 5), *range(100, 170, 10))
MOTOR_BRAKES_NM = (2, 3, 5, 7, 10, 15, 20, 30, 40, 60, 80, 100, 150, 200, 250, 400, 600)
ROUND_BARS_MM = (10, 12, 14, 16, 18, 20, 22, 25, 28, *range(30, 130, 5), *range(130, 310, 10))
PLATES_MM = (3, 4, 5, 6, 8, 10, 12, *range(15, 50, 5), *range(50, 160, 10))
THICKEST_BAR_MM = 400  # whose strength the table has
FACING_MM = 2.0  # both faces together


@cache
def preferred(series: tuple[int, ...], low: float, high: float) -> tuple[float, ...]:
    """The ISO 3 numbers of a series from `low` to `high`."""
    numbers = (step * 10**power / 100 for power in range(6) for step in sorted(series))
    return tuple(number for number in numbers if low <= number <= high)


def round_up(size: float, step: float = 1) -> float:
    return float(ceil(size / step - 1e-9) * step)


@cache
def bar_to_turn(diameter_mm: float) -> float:
    return _next_size(ROUND_BARS_MM, diameter_mm + max(2, 0.03 * diameter_mm))


def is_turned_from_plate(diameter_mm: float, length_mm: float) -> bool:
    """A flat part is, and so is one for which no bar is thick enough."""
    return diameter_mm > max(120, 3 * length_mm) or bar_to_turn(diameter_mm) > THICKEST_BAR_MM


def plate_to_face(thickness_mm: float) -> float:
    return _next_size(PLATES_MM, thickness_mm + FACING_MM)


def _next_size(sizes: tuple[int, ...], least_mm: float) -> float:
    return next((size for size in sizes if size >= least_mm), round_up(least_mm, 20))
