"""Duties across the shaft's range, as settings for `--set`."""

import json
import random

from duties import solve

NAME = "shaft"


def load(at, force, angle=0, **others):
    return {"at": f"{at} mm", "force": f"{force} N", "angle": f"{angle} deg", **others}


def duty(length, torque, speed, bearings, *loads, **others):
    tables = (", ".join(f"{k} = {json.dumps(v)}" for k, v in each.items()) for each in loads)
    return {
        "length": f"{length} mm",
        "torque": f"{torque} N*m",
        "speed": f"{speed} rpm",
        "bearings": "; ".join(f"{at} mm" for at in bearings),
        "loads": f"[{', '.join(f'{{{table}}}' for table in tables)}]",
        **others,
    }


CORNERS = {
    "default": {},
    "smallest": duty(300, 5, 1500, (0, 300), load(150, 200)),
    "idle": duty(800, 0, 100, (700, 100), load(0, -3000), load(100, 4000), load(800, 3000, 45)),
    "largest": duty(
        2500,
        3000,
        300,
        (400, 2100),
        load(0, 20_000, 90),
        load(900, 20_000),
        load(960, -15_000, 30),
        load(1600, 20_000, 200),
        load(2500, 10_000),
    ),
}


def seeded_duties(count, seed):
    """Each key is drawn on its own, and loads may fall anywhere."""
    draw = random.Random(seed)
    for _ in range(count):
        length = draw.randint(300, 2500)
        bearings = [round(length * draw.uniform(*ends)) for ends in ((0, 0.25), (0.75, 1))]
        loads = [
            load(draw.randint(0, length), draw.randint(-20_000, 20_000), draw.randint(0, 359))
            for _ in range(draw.randint(1, 5))
        ]
        torque, speed = draw.randint(0, 3000), draw.randint(10, 1500)
        life = f"{draw.randint(2000, 25_000)} h"
        yield duty(length, torque, speed, draw.sample(bearings, 2), *loads, bearing_life=life)


def solved(settings):
    return solve(NAME, settings)
