"""Duties across the critical-speed rig's range, as settings for `--set`."""

import random

from duties import solve

NAME = "critical-speed-rig"


def duty(length, masses, speed, time, **others):
    return {
        "shaft_length": f"{length} mm",
        "disc_masses": "; ".join(f"{mass} kg" for mass in masses),
        "max_speed": f"{speed} rpm",
        "run_up_time": f"{time} s",
        **others,
    }


CORNERS = {
    "default": {},
    "smallest": duty(600, [1], 3000, 30),
    "short-and-heavy": duty(800, [30, 10], 3600, 5),
    "light-and-long": duty(1500, [1, 2], 2000, 30),
    "largest": duty(1500, [2, 30, 30, 30, 30, 30], 3600, 5),
}


def seeded_duties(count, seed):
    """Each key, and each disc, is drawn on its own."""
    draw = random.Random(seed)
    for _ in range(count):
        yield duty(
            draw.randint(800, 1500),
            [round(draw.uniform(1, 30), 1) for _ in range(draw.randint(1, 6))],
            draw.randint(2000, 3600),
            draw.randint(5, 30),
            bearing_life=f"{draw.randint(2000, 20_000)} h",
        )


def solved(settings):
    return solve(NAME, settings)
