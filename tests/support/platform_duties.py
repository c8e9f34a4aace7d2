"""Duties across the lifting platform's range, as settings for `--set`."""

import random
from math import hypot

from duties import GROUPS, solve

NAME = "lifting-platform"


def duty(load, lift, speed, length, width, group):
    return {
        "rated_load": f"{load} kg",
        "lift_height": f"{lift} mm",
        "lift_speed": f"{speed} m/min",
        "deck_length": f"{length} mm",
        "deck_width": f"{width} mm",
        "mechanism_group": group,
    }


CORNERS = {
    "default": {},
    "smallest": duty(250, 300, 2, 800, 800, "1Dm"),
    "largest": duty(5000, 2000, 9, 2500, 2500, "1Bm"),
    "heavy-and-squat": duty(5000, 300, 9, 800, 800, "1Bm"),
    "light-and-tall": duty(250, 2000, 9, 2500, 2500, "5m"),
}


def seeded_duties(count, seed):
    """Each key is drawn on its own, and the load stays on the deck."""
    draw = random.Random(seed)
    for _ in range(count):
        length, width = draw.randint(800, 2500), draw.randint(800, 2500)
        load, lift, speed = draw.randint(250, 5000), draw.randint(300, 2000), draw.uniform(2, 9)
        eccentricity = int(draw.uniform(0, hypot(length, width) / 2))
        settings = duty(load, lift, round(speed, 1), length, width, draw.choice(GROUPS))
        yield settings | {"load_eccentricity": f"{eccentricity} mm"}


def solved(settings):
    return solve(NAME, settings)
