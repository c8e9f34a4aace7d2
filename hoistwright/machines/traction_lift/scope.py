"""What "verified" means for a traction lift, and what it leaves out."""

from __future__ import annotations

BASIS = (
    "Traction, rope safety and rails: the formulas of EN 81-20 and EN 81-50, as public programs "
    "give them; groove pressure by EN 81-1",
    "Drive, flywheel and normal trips: the lift handbook's method",
    "Bed, sling and counterweight frame: EN 1993-1-1, -1-8 and -1-9, with a partial factor on "
    "loads that include their impact factors",
    "Bearings: ISO 281 and ISO 76; keys: DIN 6892; shafts: allowable stresses, and DIN 743-2 "
    "at their notches",
)

NOT_CHECKED = (
    "This is no EN 81 approval, and no proof that the lift may carry people. The standards' own "
    "texts were not at hand",
    "Safety gear, governor, buffers, doors and their locks, controls, and protection against "
    "upward overspeed and unintended movement: all are certified items, to be chosen for this lift",
    "The safety gear's housing, and its holes: bolts and uprights are checked for the fixing that "
    "the sling's sheet asks for. Sling and rails are checked for the impact factor of a "
    "progressive one, unless factors.safety_gear.impact says otherwise. Whether an instantaneous "
    "one is allowed at this speed is not checked",
    "Pit, headroom, refuges and the machine room's working space. Their sizes are usual ones, and "
    "the pit has room for an apron of 750 mm",
    "A room that people can enter beneath the pit, for which the counterweight needs a safety gear",
    "The building, its deflection and settling, and the anchors' hold in it",
    "The cabin; the governor rope; the travelling cable, but for its moment on the car",
    "Ratings that a supplier must confirm: the worm unit's heat, efficiency, peak torque and shaft "
    "loads; the motor's heating over its starts, and its bearings and whirl beneath the flywheel; "
    "the coupling; the inertias and the brake's delay, as ordered; the brake's energy and scatter "
    "of torque; hitches, shoes, clips, fishplates, chains and the pillow blocks' housings",
    "Shoes and rails where a car or counterweight jams as it rises, and one that jams on one side "
    "only. The rails only stand in the pit: a safety gear that grips upwards needs them held down",
    "The brake acts through the worm unit, so a broken gear or shaft leaves only the safety gear",
    "Levelling accuracy, jerk, noise and the ropes' stretch; the hand force for a rescue",
    "Wear of ropes and grooves, and the ropes' spread to their sockets",
    "Fire, earthquake, wind in an open shaft, and loading by forklift",
)

NOT_SUPPLIED = (
    "Safety gear, overspeed governor with its rope and tension pulley, and protection against "
    "upward overspeed and unintended movement",
    "Buffers and their pedestals, and the counterweight's screen",
    "Car and landing doors with their locks; the car's roof balustrade, and its apron, which "
    "may reach 750 mm below the sill",
    "Controls, limit switches, any inverter, travelling cable and lighting",
    "Guards and rope retainers at both sheaves",
    "Shims, grout, rail lubricators and paint",
)
