"""Beam, frame and section formulas against finite elements (PyNiteFEA) and summed stresses."""

from math import pi

import numpy as np
import pytest
from pytest import approx

from frames import E, Frame, simple_beam
from hoistwright.catalog import standard_catalog
from hoistwright.checks import axle, beam, drum, plate, shaft, wheel

F, L, I = 12e3, 1.7, 4e-6


def test_load_at_mid_span():
    frame = simple_beam(L, {L / 2: F}, I).solved()
    assert beam.mid_span_deflection(F=F, L=L, E=E, I=I) == approx(-frame.at((L / 2,), "DY"))


def test_load_at_mid_span_with_an_axial_force_off_centre():
    N, e, frame = 50e3, 0.08, simple_beam(L, {L / 2: F})
    frame.load((0,), MZ=-N * e)
    frame.load((L,), FX=-N, MZ=N * e)
    assert beam.mid_span_moment(F=F, L=L, N=N, e=e) == approx(frame.solved().greatest_moment)


@pytest.mark.parametrize("a", [0.2, 0.7])
def test_two_loads_near_the_supports(a):
    frame = simple_beam(L, {a: F, L - a: F}, I).solved()
    assert beam.four_point_deflection(F=F, a=a, L=L, E=E, I=I) == approx(-frame.at((a,), "DY"))


def test_cantilever():
    frame = Frame()
    frame.line((0,), (L,), I=I)
    frame.hold((0,))
    frame.load((L,), FY=F)
    assert beam.cantilever_deflection(F=F, L=L, E=E, I=I) == approx(frame.solved().at((L,), "DY"))


@pytest.mark.parametrize("c", [0.1, 0.9])  # the span governs, then the overhang
def test_overhang_or_span_under_the_same_moment(c):
    M = 3e3
    tip = simple_beam(L, {L + c: M / c}, I).solved()
    span = simple_beam(L, {L / 2: 4 * M / L}, I).solved()
    assert (tip.greatest_moment, span.greatest_moment) == approx((M, M))
    worst = max(-tip.at((L + c,), "DY"), -span.at((L / 2,), "DY"))
    assert beam.overhang_deflection(M=M, c=c, L=L, E=E, I=I) == approx(worst)


def test_sway_of_a_braced_bay():
    H, b, A_d, A_c, frame = 1.9, 0.6, 7e-4, 28e-4, Frame()
    frame.line((0, 0), (0, H), A=A_c, pinned=True)
    frame.line((b, 0), (b, H), A=A_c, pinned=True)
    frame.line((0, H), (b, H), pinned=True)  # the ring, taken as rigid
    frame.line((0, 0), (b, H), A=A_d, pinned=True)
    for x in (0, b):
        frame.hold((x, 0))
        frame.hold((x, H), "DZ RX RY RZ")
    frame.load((b, H), FX=F)
    sway = wheel.braced_bay_sway(V=F, H=H, b=b, E=E, A_d=A_d, A_c=A_c)
    assert sway == approx(frame.solved().at((b, H), "DX") / H)


def test_rotation_of_four_legs():
    M, b, A, frame = 8e3, 0.44, 8e-4, Frame()
    for x in (0, b):
        for z in (0, b):
            frame.line((x, 0, z), (x, L, z), A=A)
            frame.hold((x, 0, z))
            frame.load((x, L, z), FY=(1 if x else -1) * M / b / 2)
    frame.solved()
    rotation = (frame.at((b, L, 0), "DY") - frame.at((0, L, 0), "DY")) / b
    assert wheel.chord_rotation(M=M, L=L, b=b, E=E, A=A) == approx(rotation)


def von_mises(sigma_x=0, sigma_y=0, tau=0):
    """From the principal stresses."""
    principal = np.linalg.eigvalsh([[sigma_x, tau, 0], [tau, sigma_y, 0], [0, 0, 0]])
    return np.linalg.norm(principal - np.roll(principal, 1)) / np.sqrt(2)


class ThinBox:
    """A square of side b and wall t, as points along one quarter of its centre line."""

    b, t, count = 0.1, 0.002, 400
    step = b / count
    s = (np.arange(count) + 0.5) * step  # from the middle of a flange to the neutral axis
    y, z = np.minimum(s, b / 2), np.minimum(b - s, b / 2)
    A, I = 4 * b * t, 4 * np.sum(z**2) * step * t
    W, W_t = I / (b / 2), 2 * b**2 * t

    def greatest_stress(self, N=0, M_y=0, M_z=0, T=0, V=0):
        sigma = N / self.A + (M_y * self.z + M_z * self.y) / self.I
        tau = T / self.W_t + V * np.cumsum(self.z) * self.step / self.I
        return max(von_mises(each, tau=shear) for each, shear in zip(sigma, tau, strict=True))


def test_hollow_section_with_no_shear_force():
    box, actions = ThinBox(), {"N": 30e3, "M_y": 2e3, "M_z": 1e3, "T": 2.5e3, "V": 0}
    stress = beam.box_stress(A=box.A, W=box.W, W_t=box.W_t, **actions)
    assert stress == approx(box.greatest_stress(**actions), rel=0.002)


@pytest.mark.parametrize("lever", [0, 0.03, 0.1, 1])
def test_hollow_section_with_a_shear_force(lever):
    # The rules add the two peaks, which lie apart, so they are exact only if one governs.
    box, M = ThinBox(), F * lever
    exact = box.greatest_stress(M_y=M, V=F)
    assert 0.9999 < beam.bent_box_stress(M=M, W=box.W, V=F, A=box.A) / exact < 1.25
    stress = beam.box_stress(N=0, A=box.A, M_y=M, M_z=0, W=box.W, T=0, W_t=box.W_t, V=F)
    assert 0.9999 < stress / exact < 1.25


def test_axial_force_and_bending_add_up_in_the_outer_fibre():
    box = ThinBox()
    stress = beam.member_stress(N=30e3, A=box.A, M=2e3, W=box.W)
    assert stress == approx(box.greatest_stress(N=30e3, M_y=2e3))


def ring_inertia(outside, bore=0):
    """Summed over thin rings; the polar moment is twice this."""
    radii = np.linspace(bore / 2, outside / 2, 2001)
    return np.trapezoid(pi * radii**3, radii)


def test_solid_shaft():
    d, M, T = 0.045, 700, 1100
    per_moment = d / 2 / ring_inertia(d)
    exact = von_mises(M * per_moment, tau=T * per_moment / 2)
    assert shaft.shaft_stress(M=M, T=T, d=d) == approx(exact, rel=1e-5)
    assert axle.axle_stress(M=M, d=d) == approx(M * per_moment, rel=1e-5)
    assert axle.least_axle_diameter(M=M, sigma=M * per_moment) == approx(d, rel=1e-5)


@pytest.mark.parametrize(("bore", "wall", "excess"), [(0.3, 0.001, 1.01), (0.1, 0.009, 1.12)])
def test_drum_barrel_as_a_tube_is_on_the_safe_side(bore, wall, excess):
    per_moment = (bore / 2 + wall) / ring_inertia(bore + 2 * wall, bore)
    sigma = simple_beam(L, {L / 2: F}).solved().greatest_moment * per_moment
    assert sigma <= drum.barrel_bending_stress(F=F, L=L, d_i=bore, s=wall) < excess * sigma
    tau = 900 * per_moment / 2
    assert tau <= drum.barrel_shear_stress(T=900, d_i=bore, s=wall) < excess * tau


def test_drum_wall_under_hoop_compression_and_tension_along_it():
    stress = drum.wall_stress(sigma_phi=90, sigma_x=45, sigma_b=20, tau=15)
    assert stress == approx(von_mises(-90, 45 + 20, tau=15))


def test_pin_that_shears_out_two_planes():
    # 48 kN on two planes of 20 × 10 mm is 120 MPa of pure shear.
    assert plate.tear_out_stress(F=48e3, e=0.02, t=0.01) == approx(von_mises(tau=120e6))


def test_flat_bar_with_a_hole():
    bar = beam.flat_profile(standard_catalog(), "bar", h_mm=100, t_mm=10, hole_mm=40)
    # Two strips of 30 × 10, each 35 from the axis: 2 · (22 500 + 300 · 35²).
    assert (bar.A.shown, bar.I.shown, bar.W.shown) == approx((600, 780_000, 15_600))
    assert bar.I_z.shown == approx(8333, abs=0.5)
