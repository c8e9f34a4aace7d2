"""The platform's own arithmetic, fed with figures whose answer is known from elsewhere."""

from pytest import approx

from frames import Frame, simple_beam
from hoistwright.calc import Step
from hoistwright.checks import wheel
from platform_duties import solved


def formula(id):
    """Return a step's arithmetic as a function of its operands, in SI and in their order."""
    entries = solved({}).sizing.entries
    rule = next(it.rule for it in entries if isinstance(it, Step) and it.result.id == id)
    return lambda *figures: rule(**dict(zip(rule.names, figures, strict=True)))


def test_two_opposite_walls_balance_a_force_and_a_moment():
    frame = simple_beam(0.08, {0.04: 12e3})
    frame.load((0.04,), MZ=700)
    reaction = frame.solved().at((0,), "RxnFY")
    for joint in ("leg", "crossing", "post_cap"):
        assert formula(f"{joint}.wall_force")(12e3, 700, 0.08) == approx(reaction)


def test_a_post_at_its_allowance_uses_its_share_of_the_tilt():
    d = formula("post.deflection_allowed")(0.25, 0.008, 0.4)
    tilt = wheel.guide_tilt(play=0, d_post=d, d_ring=0, s=0.4, theta_1=0, theta_2=0)
    assert tilt == approx(0.002)


def test_the_rocker_follows_a_tilted_mast():
    # A tilt of 1 % lowers the sheaves 300 mm off centre by 3 mm, and two falls take 6 mm of rope.
    assert formula("rocker.travel_min")(2, 0.01, 0.3, 0.001) == approx(0.007)


def test_two_braced_sides_share_the_overturning_moment():
    # 9 kN·m on a tower 1.5 m high is a couple of 6 kN. Each side also has a rope's 500 N.
    assert formula("end_bay.design_shear")(9e3, 1.5) == approx(3000)
    assert formula("side_bay.design_shear")(9e3, 1.5, 500) == approx(3500)


def test_a_leg_sways_with_the_even_curve_of_the_mast():
    frame = Frame()
    frame.line((0,), (1.2,))
    frame.hold((0,))
    frame.load((1.2,), MZ=12e3)
    turn, sway = (frame.solved().at((1.2,), name) for name in ("RZ", "DY"))
    assert formula("leg.deflection")(0.002, turn, 1.2) == approx(0.002 + sway)
