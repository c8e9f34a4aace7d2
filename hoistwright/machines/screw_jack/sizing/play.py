"""How far the play in thread, slideway and head lets the load wander off the axis."""

from __future__ import annotations

from hoistwright.calc import Calc, Value, given
from hoistwright.checks import free_standing
from hoistwright.checks.power_screw import backlash_tilt
from hoistwright.checks.statics import length_ratio, mm, scaled_length
from hoistwright.generators.threaded import FLANK_ANGLE_DEG
from hoistwright.machines.screw_jack.levers import Levers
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


def record_tilts(calc: Calc, levers: Levers[Value], *, P: Value, d_2: Value) -> None:
    """The spindle leans in a nut that is worn to its limit, and the sole rises to its keepers."""
    share = given("nut.backlash_share", BACKLASH_SHARE)
    s = calc.let("nut.backlash", scaled_length, k=share, l=P)
    calc.let("spindle.tilt", backlash_tilt, s=s, d_2=d_2, m=levers.nut_height, beta=FLANK_ANGLE)
    calc.let("slide.tilt", length_ratio, l_1=mm("keeper.play", KEEPER_PLAY_MM), l_2=levers.sole_arm)


def wander(calc: Calc, levers: Levers[Value], id: str, lever: Value) -> Value:
    """The load's offset from a section at a depth beneath the head."""
    return calc.let(
        f"{id}.play",
        free_standing.leaning_offset,
        e=FLOOR_PLAY if lever > levers.above_slide else HEAD_PLAY,
        l=lever,
        phi_1=calc.value("spindle.tilt"),
        l_1=calc.value("spindle.free_length"),
        phi_2=calc.value("slide.tilt"),
        l_2=levers.above_slide,
    )
