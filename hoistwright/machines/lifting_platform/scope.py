"""What "verified" means for a lifting platform, and what it leaves out."""

BASIS = (
    "Ropes, sheaves and drums: ISO 4308-1 and DIN 15020-1, on the minimum breaking force",
    "Drum wall, clamps, axles and shafts in service: allowable stresses of the hoist handbook",
    "Frames, welds and bolts: EN 1993-1-1, -1-8 and -1-9, elastic",
    "Bearings: ISO 281 and ISO 76",
    "Load cases: service, test load, emergency stop and one broken rope, by this product's factors",
)

NOT_CHECKED = (
    "Conformity with EN 1570-1 or any law. The standards' own texts were not at hand",
    "Persons: the platform is for goods, and nobody may ride on it",
    "The pit's concrete, its drainage, its cover, and the anchors' hold in it",
    "Controls and wiring. The hoisting factor needs an inverter's ramp on every start and stop",
    "Crushing and shearing beneath the toe guard, and falls from the raised deck",
    "Ratings that a supplier must confirm: the gear unit's shaft load and heat; "
    "the brakes' energy; the pillow blocks' housings in uplift; sockets and buffers",
    "Running into the upper end stops at speed, for which two limit switches must fail; the drop "
    "before the safety brakes bite if a gear fails",
    "Misalignment of the winch's bearings, or of two wheels in a row, beyond the sheets' notes",
    "Room to work in the pit: its walls stand 50 mm from the machine",
    "A load on less than two bearers or wheels",
    "Wear and discard of the ropes",
    "Guards, switch brackets and the buffers' pads; the 3 mm welds of the deck's plate and edges",
    "Wind, earthquake, corrosion, and service below −20 °C",
)

NOT_SUPPLIED = (
    "Control cabinet with inverter, overspeed monitor, emergency stop and wiring",
    "Cover for the part of the pit that lies outside the deck's opening, with a hatch",
    "Bellows or fence that closes the space beneath the raised deck",
    "Railings, roll-off stop and gate at the upper landing",
    "Grout beneath the sills and the bed, and resin for the anchors",
    "Slip-resistant finish of the deck, paint and rating plate",
)
