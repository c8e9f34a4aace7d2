"""Duties across the sheave's range, as settings for `--set`."""

import random

from duties import GROUPS, solve

NAME = "sheave"


def duty(force, speed, wrap, group):
    return {
        "rope_force": f"{force} kN",
        "rope_speed": f"{speed} m/min",
        "wrap_angle": f"{wrap} deg",
        "mechanism_group": group,
    }


CORNERS = {
    "default": {},
    "smallest": duty(1, 2, 10, "1Dm"),
    "largest": duty(50, 20, 120, "1Am"),
}


def seeded_duties(count, seed):
    draw = random.Random(seed)
    for _ in range(count):
        yield duty(
            draw.randint(1, 50), draw.randint(2, 60), draw.randint(10, 180), draw.choice(GROUPS)
        )


def solved(settings):
    return solve(NAME, settings)
