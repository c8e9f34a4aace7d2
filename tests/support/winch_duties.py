"""Duties across the winch's range, as settings for `--set`."""

import random

from duties import GROUPS, solve

NAME = "winch"


def duty(load_kg, lift_m, speed, falls, group, **others):
    return {
        "rated_load": f"{load_kg} kg",
        "lift_height": f"{lift_m} m",
        "lift_speed": f"{speed} m/min",
        "falls": falls,
        "mechanism_group": group,
        **others,
    }


CORNERS = {
    "default": {},
    "smallest": duty(250, 2, 4, 1, "1Bm"),
    "eight-falls": duty(10_000, 6, 2, 8, "1Am"),
    "long-rope": duty(
        2500, 60, 12, 1, "2m", max_length="500 mm", groove_hand="right", usual_stroke="10 m"
    ),
}


def seeded_duties(count, seed):
    """Each key is drawn on its own."""
    draw = random.Random(seed)
    for _ in range(count):
        room = (
            {},
            {"max_length": f"{draw.randint(400, 1200)} mm"},
            {"lead_distance": f"{draw.randint(4, 20)} m"},
        )
        yield duty(
            draw.randint(250, 5000),
            draw.randint(2, 30),
            draw.randint(2, 16),
            draw.randint(1, 8),
            draw.choice(GROUPS[:6]),
            groove_hand=draw.choice(("left", "right")),
            **draw.choice(room),
        )


def solved(settings):
    return solve(NAME, settings)
