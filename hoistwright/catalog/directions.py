"""Directions as a gear motor's row names them.

The unit is seen along its shaft, standing on its feet, with a lying motor to the right.
"""

from __future__ import annotations

import re

SIDES = {
    "left": (-1, 0, 0),
    "right": (1, 0, 0),
    "front": (0, -1, 0),
    "back": (0, 1, 0),
    "top": (0, 0, 1),
    "bottom": (0, 0, -1),
}
BOX_SIDES = {
    "upright": ("left", "right", "front", "back"),
    "lying": ("top", "front", "back", "bottom"),
}
# The sign comes last, since a spreadsheet takes "-y" for a formula.
AXES = {
    "z": (0, 0, 1),
    "y": (0, 1, 0),
    "x": (1, 0, 0),
    "z-": (0, 0, -1),
    "y-": (0, -1, 0),
    "x-": (-1, 0, 0),
}
USUAL_UP, USUAL_SHAFT = "z", "y"


def axis_named(text: str) -> str | None:
    """The key in `AXES` of "Y", "+y", "-y" or "y-"."""
    plain = re.sub("[−–]", "-", text.casefold().replace(" ", "").lstrip("'"))
    if found := re.fullmatch("[-+]?([xyz])|([xyz])[-+]", plain):
        return (found[1] or found[2]) + "-" * ("-" in plain)
    return None
