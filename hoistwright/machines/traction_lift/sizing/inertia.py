"""The least and the most inertia that the bought parts on the motor's shaft may have.

Too little makes starts and stops harder, and too much is more for the brake to stop. Each part is
ordered within the bounds that are verified.
"""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import Calc, Value, given
from hoistwright.catalog.rows import Motor, MotorFrame
from hoistwright.checks import counterweighted as weighted
from hoistwright.checks import drive
from hoistwright.checks.beam import NO_LENGTH
from hoistwright.checks.statics import mm
from hoistwright.generators.bought.worm_drive import DrumBrake
from hoistwright.machines.traction_lift.sizing.case import ONE

IRON = given("drum.density", 7200, "kg/m**3")
STEEL = given("rotor.density", 7850, "kg/m**3")
RIM_BORE = 0.9  # of the drum's diameter
THICKEST_RIM_MM = 40.0
WIDEST_ROTOR = 1.25  # times the height of the motor's shaft


class Bounds(NamedTuple):
    least: Value
    most: Value


def rotor_bounds(calc: Calc, motor: Motor, frame: MotorFrame) -> Bounds:
    """It lies between a standard motor's and that of solid steel that fills the frame."""
    doubt = "largest rotor that a frame holds"
    solid = calc.let(
        "motor.solid_inertia",
        weighted.tube_inertia,
        rho=STEEL,
        D=given("rotor.diameter", WIDEST_ROTOR * frame.h_mm, "mm", unconfirmed=doubt),
        d=NO_LENGTH,
        b=mm("rotor.length", frame.b_mm),
    )
    return _bounds(calc, "motor", "rotor", "J_m", drive.rotor_inertia(motor), solid)


def coupling_bounds(calc: Calc, brake: DrumBrake) -> Bounds:
    """The least is the drum's thin rim. The most is one so thick that it covers web and hubs."""
    D, b = mm("brake.drum_diameter", brake.drum_mm), mm("brake.drum_width", brake.drum_width_mm)
    bore = given("brake.drum_bore", RIM_BORE * brake.drum_mm, "mm", unconfirmed="rim of a drum")
    rim = calc.let("coupling.rim_inertia", weighted.tube_inertia, rho=IRON, D=D, d=bore, b=b)
    bore = mm("brake.least_drum_bore", max(brake.drum_mm - 2 * THICKEST_RIM_MM, 0))
    heavy = calc.let("coupling.heavy_inertia", weighted.tube_inertia, rho=STEEL, D=D, d=bore, b=b)
    return _bounds(calc, "coupling", "coupling", "J_c", rim, heavy)


def rotating_bounds(calc: Calc, rotor: Bounds, coupling: Bounds) -> Bounds:
    """Rotor and coupling turn together. The worm and its wheel count only where they harm."""
    rule, k = weighted.rotating_inertia, calc.factors["inertia.allowance"]
    return Bounds(
        calc.let("inertia.rotating", rule, k=ONE, J_m=rotor.least, J_c=coupling.least),
        calc.let("inertia.braked", rule, k=k, J_m=rotor.most, J_c=coupling.most),
    )


def _bounds(calc: Calc, id: str, part: str, symbol: str, light: Value, heavy: Value) -> Bounds:
    """A maker's figure takes the place of both, as far as a part of that size can have it."""
    stated = calc.factors.get(f"{id}.inertia")
    least, most = (min(stated, heavy), max(stated, light)) if stated else (light, heavy)
    return Bounds(
        calc.let(
            f"{id}.least_inertia", least, symbol, f"Least inertia that the {part} is ordered with"
        ),
        calc.let(
            f"{id}.most_inertia", most, symbol, f"Greatest inertia that the {part} is ordered with"
        ),
    )
