"""The section of a round bar at a slot."""

import numpy as np


def slotted_modulus(d, depth):
    """The least for any plane of bending, summed over a grid."""
    x, y = np.meshgrid(*[np.linspace(-d / 2, d / 2, 800)] * 2)
    steel = (np.hypot(x, y) <= d / 2) & (y <= d / 2 - depth)
    x, y, cell = x[steel], y[steel] - y[steel].mean(), (d / 799) ** 2
    return 1 / np.hypot(x / (cell * x @ x), y / (cell * y @ y)).max()
