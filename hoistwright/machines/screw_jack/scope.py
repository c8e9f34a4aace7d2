"""What "verified" means for a screw jack, and what it leaves out."""

BASIS = (
    "Spindles, nuts and handles: allowable stresses and pressures, and buckling by Euler and "
    "Tetmajer, as in the course guide of Jelaska, Piršić and Podrug; threads to ISO 2904",
    "Design loads: service loads over steel.stress_share, or the proof load or a hard pull if "
    "that is more; all against the yield strength",
    "Welds and screws at those design loads: EN 1993-1-8. Bearing: ISO 76",
)

NOT_CHECKED = (
    "Conformity with EN 1494 or any law. The standards' own texts were not at hand",
    "Persons: prop the load before anyone works beneath it",
    "More than side_load, as when the load is not free to follow the traverse or tilts as it rises",
    "A pipe over a handle, or a pull above hand.hard_pull: nothing limits the load",
    "Self-locking under vibration, or with less friction than thread.least_friction",
    "Wear. Measure the nut's play at each inspection",
    "The empty or lightly loaded jack, wrenched against a stop: it can then tip or turn",
    "A floor that slopes, is uneven or sinks; the load slipping on the head",
    "The bought ratchet itself",
    "Shock, cold below -20 °C, and corrosion",
)

NOT_SUPPLIED = ("Grease for threads, slideway and bearing", "Paint and rating plate")
