"""Makers and stockists spell one part in many ways, and different parts nearly alike."""

import pytest

from hoistwright.catalog import standard_catalog
from hoistwright.catalog.kinds import KINDS
from hoistwright.catalog.names import is_sealed, spelling
from hoistwright.pipeline.solving import solve

SEALED = ("6208-2RS", "6208 2RS1", "6208.2RSR", "6208-2RSH/C3", "6208DDU", "6208 LLU", "6208EE")
SPELT = {
    "HEA200": ("HE 200 A", "HE-A 200", "HE200A", "hea 200", "200 HEA", "IPBl 200"),
    "HEB200": ("HE 200 B", "IPB 200"),
    "IPE200": ("IPE 200", "IPE-200", "200 IPE"),
    "UPN100": ("U 100", "UNP 100", "UPN 100", "[100"),
    "SHS60x60x4": (
        *("SHS 60x60x4.0", "SHS 60×4,0", "60 x 60 x 4mm SHS", "QRO 60x4", "□60x4", "RHS 60*60*4"),
        *("SHS 60/60/4", "HFSHS 60x60x4.00", "MSH 60 x 60 x 4"),
    ),
    "RHS100x60x4": ("RHS 60x100x4", "RRO 100x60x4,0", "100x60x4 RHS"),
    "CHS60.3x4": ("Ø60,3x4", "RO 60.3x4.0", "60.3 x 4 mm CHS", "Rohr 60,3 × 4"),
    "6208": (*SEALED, "6208 C3"),
    "3208": ("3208-2RS", "3208-2HRS"),
    "UCP208": ("UCP 208", "ucp-208"),
}


@pytest.mark.parametrize("ours", SPELT)
def test_each_spelling_names_our_part(ours):
    assert [name for name in SPELT[ours] if spelling(name) != spelling(ours)] == []


@pytest.mark.parametrize("table", [it for it in KINDS if KINDS[it].key[0] == "designation"])
def test_no_two_of_our_parts_share_a_spelling(table):
    names = {row.designation for row in KINDS[table].ours(standard_catalog())}
    assert len(set(map(spelling, names))) == len(names)


def test_seals_are_told_from_shields():
    assert all(map(is_sealed, SEALED))
    assert not any(map(is_sealed, ("6208", "6208-2Z", "6208 ZZ", "6208 steel")))


@pytest.mark.parametrize(
    ("machine", "key", "typed", "chosen"),
    [
        ("sheave", "sheave_bearing.designation", "3218-2RS1", "3218"),
        ("lifting-platform", "post.section", "HE 200 A", "HEA200"),
        ("winch", "tie.section", "SHS 60x60x4.0", "SHS60x60x4"),
    ],
)
def test_a_pin_may_be_spelt_so(machine, key, typed, chosen):
    sizing = solve(machine, {f"fixed.{key}": typed}).solution.sizing
    assert [it.sizes[key] for it in sizing.selections if key in it.sizes] == [chosen]
