"""The jib on its legs and column, against frame models."""

import numpy as np
import pytest
from pytest import approx

from frames import E, Frame
from hoistwright.checks import column, runway
from hoistwright.machines.jib_crane.sizing.bracket import strut_force, swayed_yoke_stress

F, I = 30e3, 2e-4


def cantilever(*places, area=1.0):
    frame = Frame()
    frame.line(*((x,) for x in (0, *places)), A=area, I=I)
    frame.hold((0,))
    return frame


def test_drop_from_a_length_that_is_bent_one_way():
    frame = cantilever(1.2)
    frame.line((1.2,), (3,), I=1e3)
    frame.load((3,), FY=-F)
    drop = runway.drop_from_bending(M_1=3 * F, M_2=1.8 * F, L=1.2, F=F, E=E, I=I)
    assert drop == approx(-frame.solved().at((3,), "DY"), rel=1e-5)


def test_drop_from_a_length_whose_moment_reverses():
    # A stiff arm reaches back from the cantilever's end, and brings the load to 0.9 from its root.
    frame = cantilever(1.2)
    frame.line((1.2, 0), (1.2, -0.1), (0.9, -0.1), A=1e3, I=1e3)
    frame.load((0.9, -0.1), FY=-F)
    drop = runway.drop_from_reversed_bending(M_1=0.9 * F, M_2=0.3 * F, L=1.2, F=F, E=E, I=I)
    assert drop == approx(-frame.solved().at((0.9, -0.1), "DY"), rel=1e-4)


def test_drop_from_a_web_that_is_sheared_through_a_lever():
    # 81 MPa shear steel by a thousandth: 0.5 mm over 500, which a lever of five makes 2.5 mm.
    drop = runway.drop_from_shear(V=243e3, L=0.5, F=243e3 / 5, E=E, A=0.003)
    assert drop == approx(2.5e-3, abs=0.01e-3)


@pytest.mark.parametrize(("weight", "most"), [(0, 1.001), (0.2 * F, 1.04)])
def test_slope_beneath_the_trolley(weight, most):
    L, turned, places = 4, 1e-3, np.linspace(0.25, 3.75, 8)
    frame = cantilever(*places, L)
    frame.load((L,), FY=-F)
    for x in places:
        frame.load((x,), FY=-weight / len(places))
    # The root turns half as much again under all the weights as under the rated load.
    exact = 1.5 * turned - frame.solved().at((L,), "RZ")
    slope = runway.trolley_slope(F=F, M_g=weight * L / 2, L=L, E=E, I=I, k=1.5, delta=turned * L)
    assert 0.9999 < slope / exact < most


def test_tilt_of_the_line_between_the_bearings():
    H, h, M = 3, 1.1, 80e3
    frame = cantilever(H - h, H)
    frame.load((H,), FY=M / h)
    frame.load((H - h,), FY=-M / h)
    between = frame.solved().at((H,), "DY") - frame.at((H - h,), "DY")
    assert column.column_rotation(M=M, H=H, h=h, E=E, I=I) == approx(between / h)


def test_the_front_flange_of_a_leg_as_a_strut():
    toe, back, front = (0, -1.2), (0, 0), (0.5, 0)
    frame = Frame()
    frame.line(back, toe, front, A=0.01, I=1e-12)
    for top in (back, front):
        frame.hold(top)
    frame.load(toe, FX=F)
    held = [frame.solved().at(front, name) for name in ("RxnFX", "RxnFY")]
    assert strut_force(H=F, h=1.2, b=0.5) == approx(np.hypot(*held))


def test_a_limp_yoke_plate_follows_the_slope_of_two_swayed_legs():
    h, b, t_f, y, t, depth = 1.2, 0.16, 0.012, 0.25, 0.002, 0.1
    frame = Frame()
    for x in (-y, y):
        frame.line((x, 0), (x, -h), A=1.0, I=2 * t_f * b**3 / 12)
        frame.hold((x, 0))
        frame.load((x, -h), FX=F / 2)
    frame.line((-y, -h), (y, -h), A=depth * t, I=depth * t**3 / 12)
    # The plate's shear is all that pulls on a leg.
    M = abs(frame.solved().at((y, 0), "RxnFY")) * y
    found = swayed_yoke_stress(sigma_0=5e6, Y=F, h=h, b=b, t_f=t_f, t=t, y=y)
    assert found == approx(5e6 + M / (depth * t**2 / 6), rel=1e-3)
