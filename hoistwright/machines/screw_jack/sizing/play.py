"""How far the play in thread, slideway and head lets the load wander off the axis."""

from __future__ import annotations

from hoistwright.calc import Calc, Value, given
from hoistwright.checks import free_standing
from hoistwright.checks.power_screw import backlash_tilt
from hoistwright.checks.statics import mm
from hoistwright.generators.threaded import FLANK_ANGLE_DEG
from hoistwright.machines.screw_jack.dimensions import Dimensions
from hoistwright.machines.screw_jack.parts import (
    BACKLASH_SHARE,
    KEEPER_PLAY_MM,
    OVERRUN_MM,
    SLIDE_PLAY_MM,
)

FLANK_ANGLE = given("thread.angle", FLANK_ANGLE_DEG, "deg")
HEAD_PLAY = mm("head.play", 0.1)  # off the axis, on a tip that is H8/f7 and has worn
# The slide also shifts on its base: towards a guide, or beyond the stroke's end.
FLOOR_PLAY = mm("head.play_on_floor", HEAD_PLAY.shown + max(SLIDE_PLAY_MM, OVERRUN_MM))


def record_tilts(calc: Calc, layout: Dimensions[Value], *, P: Value, d_2: Value) -> None:
    """The spindle leans in a nut that is worn to its limit, and the sole rises to its keepers."""
    share = given("nut.backlash_share", BACKLASH_SHARE)
    s = calc.let(
        "nut.backlash", share * P.called("P"), "s", "End play of the lifting nut, worn to its limit"
    )
    calc.let("spindle.tilt", backlash_tilt, s=s, d_2=d_2, m=layout.nut_height, beta=FLANK_ANGLE)
    calc.let(
        "slide.tilt",
        mm("keeper.play", KEEPER_PLAY_MM).called("s") / layout.sole_arm,
        "φ_2",
        "Tilt of the slide as it rises to its keepers",
    )


def wander(calc: Calc, layout: Dimensions[Value], id: str, lever: Value) -> Value:
    """Return the load's offset from a section at a depth beneath the head."""
    return calc.let(
        f"{id}.play",
        free_standing.leaning_offset,
        e=FLOOR_PLAY if lever > layout.above_slide else HEAD_PLAY,
        l=lever,
        phi_1=calc.value("spindle.tilt"),
        l_1=calc.value("spindle.free_length"),
        phi_2=calc.value("slide.tilt"),
        l_2=layout.above_slide,
    )
