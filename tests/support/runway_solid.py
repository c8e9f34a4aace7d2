"""A rolled I beam between forks as a solid: waves along it, and square cells over its section.

Sizes are in N and mm. A section is its depth, width, web, flange and root radius.
"""

from functools import cache
from itertools import product
from math import pi

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.linalg import spsolve

LAME, SHEAR = 121_154, 80_769
ELASTIC = np.diag([2 * SHEAR] * 3 + [SHEAR] * 3) + np.pad(np.full((3, 3), LAME), (0, 3))
CORNERS = np.array([(0, 0), (1, 0), (1, 1), (0, 1)])
WEB_CELLS, PATCH = 4, 12  # a wheel bears on a patch of about this length


def _strains(y, z, dy, dz, k):
    """At a point of a cell, from each corner's movement along the beam, across it and up."""
    a, b = (np.where(CORNERS[:, n], s, 1 - s) for n, s in enumerate((y, z)))
    sign = 2 * CORNERS - 1
    N, N_y, N_z, none = a * b, sign[:, 0] * b / dy, sign[:, 1] * a / dz, np.zeros(4)
    rows = (
        (-k * N, none, none),
        (none, N_y, none),
        (none, none, N_z),
        (N_y, k * N, none),
        (N_z, none, k * N),
        (none, N_z, N_y),
    )
    return np.array([np.stack(row, axis=1).ravel() for row in rows])


@cache
def _waves(section, span, e):
    """The bending stress at the web's lower root, for each wave of a unit line load."""
    h, b, t_w, t_f, r = section
    dy = t_w / WEB_CELLS
    dz = t_f / round(t_f / dy)
    rows, half = round(h / dz), round(b / 2 / dy)

    def is_steel(i, j):
        y, z = abs(i + 0.5) * dy - t_w / 2, min(j + 0.5, rows - j - 0.5) * dz - t_f
        return y < 0 or z < 0 or (max(y, z) < r < np.hypot(r - y, r - z))

    cells = [cell for cell in product(range(-half, half), range(rows)) if is_steel(*cell)]
    node = {}
    corners = [[node.setdefault(tuple(at), len(node)) for at in cell + CORNERS] for cell in cells]
    freedoms = (3 * np.array(corners)[:, :, None] + np.arange(3)).reshape(-1, 12)
    places = np.repeat(freedoms, 12, axis=1).ravel(), np.tile(freedoms, 12).ravel()
    load = np.zeros(3 * len(node))
    load[3 * node[round(e / dy), round(t_f / dz)] + 2] = -1
    root = [cells.index((i, round((t_f + r) / dz))) for i in (-WEB_CELLS // 2, WEB_CELLS // 2 - 1)]

    def bending(k):
        gauss = [_strains(*at, dy, dz, k) for at in product((0.211325, 0.788675), repeat=2)]
        cell = sum(B.T @ ELASTIC @ B for B in gauss) * dy * dz / 4
        moved = spsolve(coo_matrix((np.tile(cell.ravel(), len(cells)), places)).tocsc(), load)
        left, right = moved[freedoms[root]] @ (ELASTIC @ _strains(0.5, 0.5, dy, dz, k))[2]
        return (right - left) / 2 * WEB_CELLS / (WEB_CELLS - 1)

    # Each of the longest waves is solved, and of the shorter ones enough to interpolate.
    n = np.arange(1, span // 4)
    solved = np.unique(np.geomspace(1, n[-1], 24).round())
    k = pi * n / span
    return k, np.interp(n, solved, [bending(pi * each / span) for each in solved])


def web_stress_by_solid(section, span, e, wheels):
    """In mid-span, from wheels e off the web. Each is its distance from there and its force."""
    k, stress = _waves(section, span, e)
    force = sum(2 * F / span * np.sin(k * (span / 2 + x)) for x, F in wheels)
    return abs(np.sum(stress * force * np.sinc(k * PATCH / (2 * pi)) * np.sin(k * span / 2)))
