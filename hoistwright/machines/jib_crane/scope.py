"""What "verified" means for a jib crane, and what it leaves out."""

from __future__ import annotations


def basis(rope: bool) -> tuple[str, ...]:
    return (
        "Loads: partial and dynamic factors of ČSN 27 0103, hoisting class H2, as a thesis quotes "
        "them",
        "Steel: yield strength over 1.15 by ČSN 73 1401, and nominal stresses with a further "
        "safety",
        "Buckling, wheel loads, welds, bolts, fatigue and toughness: EN 1993-1-1, -1-6, -1-8, "
        "-1-9, -1-10 and -6",
        "Bearings: ISO 281 and ISO 76",
        "Axles, shafts, wheels, gears and chain: allowable stresses of the hoist handbook",
        *(("Rope, sheaves and drum: ISO 4308-1 and DIN 15020-1; hook: DIN 15400",) if rope else ()),
    )


def not_checked(rope: bool) -> tuple[str, ...]:
    own = (
        (
            "Controls and wiring. Every motion needs an inverter's ramp, and a braking resistor",
            "Ratings that a supplier must confirm: the gear units' shaft loads and "
            "heat; the brakes' energy; hook block, socket, load pin and the pillow block's housing",
            "The hoist's brake is on its motor alone, so a broken gear or shaft drops the load",
            "Wear and discard of rope and chain; how far the load swings",
            "Rope guards and the switches' bracket, which carry no load",
        )
        if rope
        else (
            "The bought hoist and trolley themselves, and their brakes and switches",
            "Slewing or pushing the trolley by hand in wind, which can also drive the load along",
            "How the free jib and trolley are secured in a storm. A stop bears a jib that the wind "
            "presses on it, but not one that the wind runs into it",
        )
    )
    return (
        "Conformity with EN 13001, EN 13135 or any law. The standards' own texts were not at hand",
        "Persons: nobody may ride on the hook",
        "The foundation or the deck beneath the base, its stiffness and stability, and the "
        "anchors' hold",
        *own,
        "Bought parts, bolts and grease in the cold: order each for min_temperature",
        "Peak stresses at the ribs' tips and other notches, beyond their fatigue categories",
        "A snagged or suddenly released load, ice, earthquake, heat, corrosion, and a base that "
        "moves",
        "Damage to a slewing buffer that a storm, a stalled drive or a swinging load presses "
        "beyond its stroke; the steel is checked for that force",
    )


def not_supplied(rope: bool) -> tuple[str, ...]:
    controls = (
        "Control cabinet with three inverters, pendant and emergency stop"
        if rope
        else "Pendant and isolator for the hoist, and a latch that parks the jib"
    )
    return (
        controls,
        "Cables, with their loop or slip ring at the column's head",
        *(("Covers over the gear ring and the chain's wheels",) if rope else ()),
        "Grout and anchor template",
        "Paint and rating plate",
    )
