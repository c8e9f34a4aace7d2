"""A power cut, integrated: a rotor with a brake, and a load on a rope that can only pull."""

import numpy as np

G, STEP = 9.81, 2e-4
STRETCHES = np.geomspace(1.5e-3, 0.1, 60)  # of the rope under the load, in metres


def peak_factor(*, m, rotor_kg, v, brake, delay, stretches=STRETCHES, ways=(-1, 1)):
    """The greatest rope force over the weight. `brake` is in weights, and -1 is lowering."""
    way, stretch = (each.ravel() for each in np.meshgrid(ways, stretches))
    k, pulled = m * G / stretch, stretch.copy()
    rotor, load, peak = way * float(v), way * float(v), np.zeros_like(k)
    for t in np.arange(0, delay + 1.2, STEP):
        force = k * np.maximum(pulled, 0)
        peak = np.maximum(peak, force)
        rotor = rotor - STEP * force / rotor_kg
        if t >= delay:  # friction takes off what speed it can, and never reverses it
            rotor = np.sign(rotor) * np.maximum(abs(rotor) - STEP * brake * m * G / rotor_kg, 0)
        load = load + STEP * (force / m - G)
        pulled = pulled + STEP * (rotor - load)
    return peak.max() / (m * G)
