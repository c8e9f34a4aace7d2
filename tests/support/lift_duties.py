"""Duties across the traction lift's range, as settings for `--set`."""

import random

from duties import solve

NAME = "traction-lift"


def duty(load, car, height, speed, **others):
    return {
        "rated_load": f"{load} kg",
        "car_mass": f"{car} kg",
        "lift_height": f"{height} m",
        "lift_speed": f"{speed} m/s",
        **others,
    }


CORNERS = {
    "default": {},
    "smallest": duty(320, 750, 3, 0.5),
    "heaviest": duty(1250, 1650, 40, 1.6),
    "light-and-tall": duty(1250, 1000, 40, 1.6, deceleration="1 m/s**2"),
}


def seeded_duties(count, seed):
    """Each key is drawn on its own; the car's mass within a quarter of the usual for its load."""
    draw = random.Random(seed)
    for _ in range(count):
        load = draw.randint(320, 1250)
        yield duty(
            load,
            round((340 + 0.8 * load) * draw.uniform(0.75, 1.25)),
            round(draw.uniform(3, 40), 1),
            round(draw.uniform(0.5, 1.6), 2),
            deceleration=f"{draw.uniform(0.6, 1):.2f} m/s**2",
            bracket_spacing=f"{draw.randrange(1500, 3001, 50)} mm",
        )


def solved(settings):
    return solve(NAME, settings)
