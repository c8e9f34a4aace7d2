"""What "verified" means for a shaft, and what it leaves out."""

BASIS = (
    "Bending and critical speed: a horizontal beam with its own weight and shear deformation",
    "Loads: the worst of each force being there or not, and of any direction if the torque "
    "reverses; unless it is stated to last",
    "Fatigue: unlimited life on Goodman's line, with notch factors after DIN 743-2",
    "Bearings: ISO 281 and ISO 76. Keys: flank pressure after DIN 6892",
)

NOT_CHECKED = (
    "Conformity with DIN 743 or any law. No standard's text was at hand",
    "Axial forces, and the moments that they give, as from helical or bevel gears",
    "Torque that enters or leaves anywhere but at a keyed seat, and side loads from a coupling",
    "Frequent shocks: state forces and torque with their application factor",
    "The deflection and slope that a gear mesh or a seal allows",
    "Torsional resonance and gyroscopic moments; soft housings, unless bearing.stiffness is given",
    "The hubs, their fit and their hold along the shaft; keys working loose as a torque reverses",
    "The bearings' least load, grease and heat; housings out of line; corrosion",
    "Outer rings creeping in their housings under a force that turns with the shaft",
)

NOT_SUPPLIED = (
    "Hubs and couplings, and what holds each against its shoulder",
    "Bearing housings with their covers",
    "Guards",
)
