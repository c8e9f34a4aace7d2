"""What "verified" means for a critical-speed rig, and what it leaves out."""

BASIS = (
    "Critical speeds: Dunkerley's rule, and Euler-Bernoulli beam elements on elastic bearings, "
    "with each disc's inertias in forward and backward whirl",
    "Shaft, discs and sleeves: allowable stresses, and fatigue on Goodman's line",
    "Bearings: ISO 281 and ISO 76",
    "Frame, welds and screws: EN 1993-1-1, -1-8 and -1-9, under the blow on a catcher",
)

NOT_CHECKED = (
    "Conformity with ISO 12100, ISO 14120, ISO 13857 or any law. No standard's text was at hand",
    "Damping and eccentricity are assumed: measure the whirl of each disc at commissioning",
    "Friction in the bearings' seats and a stiff coupling. Both clamp the shaft and raise its "
    "critical speeds, by up to twice",
    "A rub that lasts beyond the upper margin of a critical speed, and the dry whip that it "
    "drives; the heat and wear of the liners. The controls must stop the drive at a touch",
    "Fretting and wear of the shaft, beneath the sleeve and in the movable bearing: inspect it at "
    "each change of disc",
    "Instability above the critical speed from friction in the sleeve's fit",
    "Running with no disc, with several, or with a disc or catcher away from its place",
    "A shaft that breaks or a disc that bursts. The hood is checked for a small piece only, and "
    "its steel end walls and trays not at all",
    "Ratings that a supplier must confirm: the sleeves' grip; the coupling's torque, damping "
    "and misalignment; the motor's top speed, torque ripple, shaft load and cooling; "
    "the pillow blocks' housings",
    "The bench, which counts as rigid, and the bolts' hold in it",
    "Controls, interlock circuit, braking and measurement",
)

NOT_SUPPLIED = (
    "Inverter with a braking resistor, and with limits on speed, ramp and torque",
    "Speed setting and display, emergency stop, and a relay that keeps the hood locked until rest",
    "Sensors for speed and whirl, and a trip that stops the drive if the shaft touches a catcher",
    "Bench, and the bolts into it",
    "Shims beneath the motor",
    "Lifting aid for heavy discs",
    "Cables, paint and rating plate",
)
