"""Duties across the screw jack's range, as settings for `--set`."""

import random

from duties import solve

NAME = "screw-jack"


def duty(load_kn, lift, traverse, hand, **others):
    return {
        "rated_load": f"{load_kn} kN",
        "lift_height": f"{lift} mm",
        "traverse": f"{traverse} mm",
        "hand_force": f"{hand} N",
        **others,
    }


CORNERS = {
    "default": {},
    "smallest": duty(5, 100, 50, 150),
    "light-and-tall": duty(5, 400, 300, 300),
    "heavy-and-low": duty(50, 100, 50, 300),
    "largest": duty(50, 400, 300, 150),
}


def seeded_duties(count, seed):
    """Each key is drawn on its own."""
    draw = random.Random(seed)
    for _ in range(count):
        yield duty(
            round(draw.uniform(5, 50), 1),
            draw.randint(100, 400),
            draw.randint(50, 300),
            draw.randint(150, 300),
            side_load=f"{draw.uniform(2, 8):.1f} %",
            floor_pressure=f"{draw.uniform(1, 10):.1f} MPa",
        )


def solved(settings):
    return solve(NAME, settings)
