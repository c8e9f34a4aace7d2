"""Duties across the jib crane's range, as settings for `--set`."""

import random

from duties import GROUPS, solve

NAME = "jib-crane"
MAX_MOMENT_KNM = 250


def duty(hoist, load, reach, height, lift, group, **others):
    return {
        "hoist": hoist,
        "rated_load": f"{load} kg",
        "reach": f"{reach} mm",
        "height_under_jib": f"{height} mm",
        "lift_height": f"{lift} mm",
        "mechanism_group": group,
        **others,
    }


INDOORS = {"outdoor": "no", "min_temperature": "5 °C"}
CORNERS = {
    "default": {},
    "smallest": duty("bought", 250, 2000, 2000, 2000, "1Bm", **INDOORS),
    "light-and-long": duty("rope", 250, 6000, 6000, 12000, "2m", slew_angle="360 deg"),
    "heaviest": duty("rope", 6300, 4000, 6000, 12000, "2m", min_temperature="-30 °C"),
    "heavy-and-long": duty("bought", 4200, 6000, 4000, 3000, "2m"),
}


def seeded_duties(count, seed):
    """Each key is drawn on its own; load and reach again, until their moment is in the range."""
    draw = random.Random(seed)
    for _ in range(count):
        load, reach = 6300, 6000
        while load * 9.81 * reach / 1e6 > MAX_MOMENT_KNM:
            load, reach = draw.randint(250, 6300), draw.randint(2000, 6000)
        yield duty(
            draw.choice(("rope", "bought")),
            load,
            reach,
            draw.randint(2000, 6000),
            draw.randint(2000, 12000),
            draw.choice(GROUPS),
            lift_speed=f"{draw.uniform(2, 12):.1f} m/min",
            travel_speed=f"{draw.uniform(5, 20):.1f} m/min",
            slew_speed=f"{draw.uniform(0.4, 1.2):.2f} rpm",
            slew_angle=f"{draw.choice((90, 180, 270, 360))} deg",
            min_temperature=f"{draw.randint(-40, 10)} °C",
            outdoor=draw.choice(("yes", "no")),
        )


def solved(settings):
    return solve(NAME, settings)
