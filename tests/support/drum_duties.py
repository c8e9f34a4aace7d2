"""Duties across the rope drum's range, as settings for `--set`."""

import random

from duties import GROUPS, solve

NAME = "rope-drum"


def duty(force_kn, length_m, ends, group, **others):
    return {
        "rope_force": f"{force_kn} kN",
        "rope_length": f"{length_m} m",
        "rope_ends": ends,
        "mechanism_group": group,
        **others,
    }


CORNERS = {
    "default": {},
    "smallest": duty(2, 3, 1, "1Bm", groove_hand="right"),
    "two-ropes": duty(20, 8, 2, "3m"),
    "long-rope": duty(28, 60, 1, "2m", max_length="500 mm"),
    "two-long-ropes": duty(5, 50, 2, "1Am", lead_distance="3 m"),
}


def seeded_duties(count, seed):
    """Each key is drawn on its own."""
    draw = random.Random(seed)
    for _ in range(count):
        room = (
            {},
            {"max_length": f"{draw.randint(500, 1500)} mm"},
            {"lead_distance": f"{draw.randint(4, 20)} m"},
        )
        yield duty(
            round(draw.uniform(2, 50), 1),
            draw.randint(3, 100),
            draw.randint(1, 2),
            draw.choice(GROUPS[:6]),
            rope_speed=f"{draw.randint(4, 40)} m/min",
            groove_hand=draw.choice(("left", "right")),
            **draw.choice(room),
        )


def solved(settings):
    return solve(NAME, settings)
