"""The product's own rules reproduce a course guide's calculation of a screw jack.

Each rule is fed the reference's inputs and upstream values (`reference.toml`), never our results.
"""

from pathlib import Path

import pytest

from hoistwright.checks import axle, collars
from hoistwright.checks import power_screw as screw
from jack_duties import solved
from references import Quantity, Reference, as_quantity, never_applied, use, worked
from solutions import failed_ids

REFERENCE = Reference(Path(__file__).with_name("reference.toml"), lambda: solved({}))
LOAD, E = "rated_load", "steel.modulus"


def any_screw(id, nut, handle, *, F, T):
    """What the guide works out alike for both spindles. `T` twists the core and needs the hand."""
    d, P, a_c = f"{id}.diameter", f"{id}.pitch", f"{id}.crest_clearance"
    d_2, d_3, H_1 = f"{id}.pitch_diameter", f"{id}.core_diameter", f"{id}.flank_depth"
    l_k, sigma = f"{id}.buckling_length", f"{id}.compression"
    angles = {"alpha": f"{id}.lead_angle", "rho": f"{id}.friction_angle"}
    return {
        d_2: use(screw.pitch_diameter, d=d, P=P),
        H_1: use(screw.flank_depth, P=P),
        f"{nut}.minor_diameter": use(screw.nut_minor_diameter, d=d, P=P),
        f"{nut}.major_diameter": use(screw.nut_major_diameter, d=d, a_c=a_c),
        d_3: use(screw.core_diameter, d=d, P=P, a_c=a_c),
        f"{id}.core_area": use(axle.round_area, d=d_3),
        f"{id}.polar_modulus": use(screw.polar_modulus, d=d_3),
        l_k: worked(l_k, f"{id}.length_factor", f"{id}.free_length"),
        f"{id}.core_diameter_min": use(
            screw.least_core_diameter, F=F, S="buckling.sizing_safety", l_k=l_k, E=E
        ),
        angles["rho"]: use(screw.friction_angle, mu=f"{id}.friction", beta="thread.angle"),
        angles["alpha"]: use(screw.lead_angle, P=f"{id}.lead", d_2=d_2),
        f"{id}.thread_torque": use(screw.thread_torque, F=F, d_2=d_2, **angles),
        sigma: worked(sigma, F, f"{id}.core_area"),
        f"{id}.torsion": use(screw.torsion_stress, T=T, W_p=f"{id}.polar_modulus"),
        f"{id}.stress_allowed": worked(
            f"{id}.stress_allowed", "steel.stress_share", f"{id}.yield_strength"
        ),
        f"{id}.stress": use(screw.twisted_stress, sigma=sigma, tau=f"{id}.torsion"),
        f"{handle}.length_min": worked(f"{handle}.length_min", T, "hand_force"),
        f"{handle}.force": worked(f"{handle}.force", T, f"{handle}.length"),
        f"{id}.slenderness": use(screw.round_slenderness, l_k=l_k, d=d_3),
        f"{id}.critical_stress": use(
            screw.tetmajer_stress,
            a="steel.tetmajer_a",
            b="steel.tetmajer_b",
            lam=f"{id}.slenderness",
        ),
        f"{id}.buckling_safety": worked(f"{id}.buckling_safety", f"{id}.critical_stress", sigma),
        f"{nut}.height_min": use(
            screw.least_nut_height, F=F, P=P, d_2=d_2, H_1=H_1, p=f"{nut}.pressure_allowed"
        ),
        f"{nut}.turns": use(screw.bearing_turns, m=f"{nut}.height", P=P, n_max=10),
        f"{nut}.pressure": use(screw.flank_pressure, F=F, n=f"{nut}.turns", d_2=d_2, H_1=H_1),
    }


COLLAR = {"D": "cross_collar.diameter", "d": "cross_spindle.diameter"}
REPRODUCED = {
    **any_screw("spindle", "nut", "handle", F=LOAD, T="spindle.thread_torque"),
    **any_screw(
        "cross_spindle", "cross_nut", "cross_handle", F="slide.force", T="cross_spindle.torque"
    ),
    "spindle.free_length": use(screw.free_length, m="nut.height", H="lift_height", h="head.height"),
    "spindle.efficiency": use(
        screw.thread_efficiency, alpha="spindle.lead_angle", rho="spindle.friction_angle"
    ),
    "nut.body_diameter": worked("nut.body_diameter_min", "spindle.diameter", Quantity(20, "mm")),
    "nut.collar_diameter_min": use(
        collars.least_gripping_diameter,
        S="nut.slip_safety",
        T="spindle.thread_torque",
        mu="nut.seat_friction",
        F=LOAD,
        d="nut.body_diameter",
    ),
    "nut.seat_radius": use(screw.face_radius, D="nut.collar_diameter", d="nut.body_diameter"),
    "nut.seat_torque": use(screw.face_torque, mu="nut.seat_friction", F=LOAD, r="nut.seat_radius"),
    "slide.force": worked("slide.force", Quantity(0, "N"), "slide.friction", LOAD),
    "cross_spindle.free_length": worked(
        "cross_spindle.free_length", "traverse", "cross_spindle.end_distance"
    ),
    "cross_collar.diameter_min": use(
        collars.least_face_diameter,
        F="slide.force",
        p="cross_collar.pressure_allowed",
        d=COLLAR["d"],
    ),
    "cross_collar.pressure": use(collars.face_pressure, F="slide.force", **COLLAR),
    "cross_collar.torque": use(
        screw.face_torque,
        mu="cross_collar.friction",
        F="slide.force",
        r=use(screw.face_radius, **COLLAR),
    ),
    "cross_spindle.torque": worked(
        "cross_spindle.torque", "cross_spindle.thread_torque", "cross_collar.torque"
    ),
}
ONE_START = "Our threads have one start, so the lead is the pitch"
A_CHOICE = "A choice between two factors, which a test below follows"
LEFT_OUT = {
    "spindle.lead": ONE_START,
    "cross_spindle.lead": ONE_START,
    "spindle.buckling_safety_min": A_CHOICE,
    "cross_spindle.buckling_safety_min": A_CHOICE,
}
ITS_SIZES = {
    "fixed.spindle.diameter": "40 mm",
    "fixed.nut.height": "60 mm",
    "fixed.handle.length": "400 mm",
}
CENTRED = {"side_load": "0 %", "load_eccentricity": "0 mm"}


@pytest.mark.parametrize("id", REPRODUCED)
def test_a_rule_reproduces_the_value(id):
    assert REFERENCE.ratio(REPRODUCED[id], to=id) == pytest.approx(1, abs=1e-4)


def test_each_value_is_reproduced_or_left_out_for_a_reason():
    REFERENCE.assert_accounted_for(REPRODUCED, LEFT_OUT)


def test_the_product_applies_each_of_these_rules():
    assert not never_applied(REPRODUCED.values(), lambda: solved({}))


def test_the_references_spindle_holds_a_centred_load_with_the_references_figures():
    # The guide's column is a casting, which it takes as rigid.
    sizing = solved(ITS_SIZES | CENTRED | {"fixed.column.designation": "CHS88.9x4"}).sizing
    assert sizing.verified
    for id in ("spindle.thread_torque", "spindle.efficiency", "nut.pressure", "nut.height_min"):
        ours = as_quantity(sizing.values[id])
        assert REFERENCE.ratio(ours, to=id) == pytest.approx(1, abs=1e-4)


def test_the_references_spindle_is_too_thin_for_a_load_askew():
    """5 % sideways and 10 mm off centre add 136 and 78 MPa to its 31 MPa."""
    sizing = solved(ITS_SIZES).sizing
    assert "spindle.bending" in failed_ids(sizing)
    assert 0.6 * sizing.values["spindle.design_stress"].shown > 31 + 136 + 78


@pytest.mark.parametrize(
    ("lift", "rule", "safety"), [(150, screw.tetmajer_stress, 4), (350, screw.euler_stress, 6)]
)
def test_slenderness_chooses_the_rule_and_its_safety(lift, rule, safety):
    sizing = solved(ITS_SIZES | CENTRED | {"lift_height": f"{lift} mm"}).sizing
    steps = {step.result.id: step.rule for step in sizing.entries if hasattr(step, "result")}
    assert steps["spindle.buckling_stress"] is rule
    assert next(c.demand for c in sizing.checks if c.id == "spindle.buckling") == safety


def test_the_buckling_stress_is_never_above_yield():
    """The guide's line gives its traverse spindle 308 MPa, from a steel that yields at 285."""
    capped = use(
        screw.capped_stress,
        sigma_k="cross_spindle.critical_stress",
        f_y="cross_spindle.yield_strength",
    )
    safety = worked("cross_spindle.buckling_safety", capped, "cross_spindle.compression")
    assert REFERENCE.quantity(safety).m == pytest.approx(7.9, abs=0.05)
    stocky = solved({"lift_height": "50 mm", "fixed.spindle.diameter": "80 mm"}).sizing.values
    assert stocky["spindle.buckling_stress"].shown > 295 == stocky["spindle.critical_stress"].shown
