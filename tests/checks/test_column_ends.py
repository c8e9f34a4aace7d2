"""A column's cap and base, against plate theory, plane stress and sums over the bolts."""

from math import pi

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import solve_bvp
from scipy.sparse import coo_array
from scipy.sparse.linalg import spsolve

from frames import Frame
from hoistwright.checks import bolt, column

NU, F = 0.3, 40e3


@pytest.mark.parametrize("n", [4, 6, 24])
def test_bolts_on_a_circle_with_the_jib_over_one_of_them(n):
    M, V, T, D = 150e3, 7e3, 12e3, 0.73
    places = D / 2 * np.exp(2j * pi * np.arange(n) / n)
    pulls = M * places.real / np.sum(places.real**2)
    shears = 1j * V / n + 1j * T * places / np.sum(abs(places) ** 2)
    assert column.circle_bolt_force(M=M, n=n, D=D) == approx(max(pulls))
    assert column.circle_bolt_shear(V=V, T=T, n=n, D=D) == approx(max(abs(shears)))
    assert column.circle_spacing(D=D, n=n) == approx(abs(places[1] - places[0]))


def test_four_screws_under_a_pull_beyond_them():
    L, a, b, height = 0.2, 0.08, 0.3, 0.25
    frame = Frame()
    frame.line((0, height), (L, height), (L + a, height), A=1e-12, I=1e-5, J=1e-5)
    for x in (0, L):  # each pair of screws is a trestle, hinged along the line between them
        frame.line((x, 0, -b / 2), (x, height, 0), (x, 0, b / 2), I=1e-12, J=1e-12)
        for z in (-b / 2, b / 2):
            frame.hold((x, 0, z))
    frame.load((L + a, height), FZ=F)
    pull, shear = (abs(frame.solved().at((L, 0, b / 2), name)) for name in ("RxnFY", "RxnFZ"))
    assert bolt.overhung_foot_tension(M=F * height, b=b, L=L, a=a) == approx(pull, rel=0.001)
    assert bolt.overhung_foot_shear(F=F, L=L, a=a) == approx(shear, rel=0.001)


@pytest.mark.parametrize("d", [0.1, 0.3])
def test_a_cap_that_rests_on_its_rim(d):
    D, t = 0.457, 0.035

    def rate(r, y):  # of the slope and its derivative, for a unit of force over rigidity
        return [y[1], y[0] / r**2 - y[1] / r - 1 / (2 * pi * r)]

    def free_to_turn(hole, rim):
        return [hole[1] + NU * hole[0] / (d / 2), rim[1] + NU * rim[0] / (D / 2)]

    r = np.linspace(d / 2, D / 2, 50)
    slope, bend = solve_bvp(rate, free_to_turn, r, np.zeros((2, 50)), tol=1e-6).sol(r)
    hoop = 6 * F / t**2 * max(abs(slope / r + NU * bend))
    assert column.annulus_stress(F=F, D=D, d=d, t=t) == approx(hoop, rel=1e-4)


def rib_edge_stress(b, h, t, e, *, plate, spacing, n=24):
    """A rib on its strip of base plate, both held at the tube, in triangles of plane stress."""
    nodes, triangles = {}, []
    for i in range(n):
        for j in range(-6, n - i):
            halves = [((i, j), (i + 1, j), (i, j + 1)), ((i + 1, j), (i + 1, j + 1), (i, j + 1))]
            for half in halves[: 1 if j == n - i - 1 else 2]:
                corners = [nodes.setdefault(corner, len(nodes)) for corner in half]
                triangles.append((corners, spacing if j < 0 else t, j == n - i - 1))
    places = np.array([(b * i / n, h * j / n if j > 0 else plate * j / 6) for i, j in nodes])
    corners, thickness, at_edge = map(np.array, zip(*triangles, strict=True))
    shape = np.concatenate([np.ones((len(corners), 3, 1)), places[corners]], axis=2)
    strain = np.zeros((len(corners), 3, 6))
    strain[:, 0, ::2] = strain[:, 2, 1::2] = np.linalg.inv(shape)[:, 1]
    strain[:, 1, 1::2] = strain[:, 2, ::2] = np.linalg.inv(shape)[:, 2]
    stress = np.array([[1, NU, 0], [NU, 1, 0], [0, 0, (1 - NU) / 2]]) @ strain
    each = (
        strain.transpose(0, 2, 1) @ stress * (thickness * np.linalg.det(shape))[:, None, None] / 2
    )
    freedoms = (2 * corners[:, :, None] + [0, 1]).reshape(-1, 6)
    rows, columns = np.repeat(freedoms, 6), np.tile(freedoms, 6).ravel()
    stiffness = coo_array((each.ravel(), (rows, columns))).tocsr()
    washer = (places[:, 1] == 0) & (abs(places[:, 0] - e) < 0.15 * b)
    loads, free = np.outer(washer, [0, F / sum(washer)]).ravel(), np.repeat(places[:, 0] > 0, 2)
    moved = np.zeros(len(loads))
    moved[free] = spsolve(stiffness[free][:, free], loads[free])
    along_edge = (stress @ moved[freedoms][:, :, None])[at_edge, :2].sum(axis=1)
    return np.max(abs(along_edge[:-1]))  # the sharp tip is a notch


@pytest.mark.parametrize(
    ("b", "e", "plate", "spacing", "most"),
    [(0.171, 0.136, 0.035, 0.095, 1.5), (0.1, 0.05, 0.02, 0.1, 2), (0.111, 0.071, 0.045, 0.2, 3.2)],
)
def test_a_rib_bears_less_than_the_rule_since_the_plate_helps(b, e, plate, spacing, most):
    exact = rib_edge_stress(b, 2 * b, 0.015, e, plate=plate, spacing=spacing)
    assert 1 < column.rib_stress(F=F, e=e, b=b, h=2 * b, t=0.015) / exact < most
