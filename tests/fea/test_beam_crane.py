"""The crane's frame over its range, and the source's crane beside the source's own figures."""

from dataclasses import replace

import numpy as np
import pytest

from crane_duties import CORNERS, seeded_duties, solved
from duties import solve_file
from hoistwright.fea.beams.readings import compared
from hoistwright.fea.beams.solver import Solved
from hoistwright.machines.jib_crane.beam_study import analysed
from hoistwright.machines.jib_crane.frame import crane_frame
from hoistwright.machines.jib_crane.frame.loads import AT_REST, UPRIGHT
from hoistwright.machines.jib_crane.frame.members import Members
from hoistwright.model.frame import FREEDOMS, Support
from places import CHECKOUT, EXAMPLES

pytestmark = pytest.mark.slow

DUTIES = CORNERS | {f"seeded-{n}": duty for n, duty in enumerate(seeded_duties(8, seed=4))}


def test_the_seeded_duties_have_both_hoists():
    hoists = [duty["hoist"] for name, duty in DUTIES.items() if name not in CORNERS]
    assert min(hoists.count("rope"), hoists.count("bought")) >= 3


@pytest.mark.parametrize("name", DUTIES)
def test_the_hook_drops_within_five_per_cent_of_the_hand_figure_and_nothing_is_unsafe(name):
    solution = solved(DUTIES[name])
    frame, readings = analysed(solution)
    found = {each.id: each for each in compared(solution.sizing, readings)}
    assert abs(found["hook.deflection"].difference) <= 0.05
    assert [each for each in found.values() if not each.holds] == []
    # Statics alone decides these, so loads that were built up apart must give the same.
    for id in ("jib.root_moment", "column.stress_in_service", "column.stress"):
        assert abs(found[id].difference) < 0.02, found[id]

    (base,) = frame.frame.supports
    weight = 9.81 * (solution.model.root.mass_kg + solution.design.quantity("rated_load"))
    held = frame.reaction(base)[:3, frame.case(AT_REST)]
    assert held == pytest.approx([0, 0, weight], abs=1e-4 * weight)


def test_a_failing_crane_with_very_thin_legs_is_still_solved():
    solution = solved({"hoist": "bought", "fixed.leg_flange.thickness": "4 mm"})
    found = {each.id: each for each in compared(solution.sizing, analysed(solution)[1])}
    assert not solution.sizing.verified
    assert abs(found["jib.root_moment"].difference) < 0.02


def source_table():
    """The source's figures are from its shell models of column and jib, in its two load cases."""
    example = EXAMPLES / "jib-crane-source.toml"
    solution = solve_file("jib-crane", example)
    crane, (whole, readings) = Members(solution, 2), analysed(solution)
    cases = [whole.case(AT_REST), whole.case(UPRIGHT)]

    # The source's jib stands on rigid supports, so here the column's nodes are all held.
    frame = crane_frame(crane)
    held = (*crane.column, *crane.pin, *crane.collar.rim)
    rigid = Solved(replace(frame, supports=tuple(Support("", n, FREEDOMS) for n in held)))
    wheels = [crane.on_beam(x, y) for x in crane.axles(crane.reach) for y in crane.ys]
    drop = -np.mean([rigid.moved[wheel][2] for wheel in wheels], axis=0)
    (hook,) = (each for each in compared(solution.sizing, readings) if each.id == "hook.deflection")
    couple = np.hypot(*whole.spring_forces("top-bearing")[:2]) / 1000
    rows = (
        ("Couple on the column, kN", "81.2", "127.3", couple, 0),
        ("Sway of the column's top, mm", "5.5", "8", whole.moved[crane.cap][0], 1),
        ("Stress in the column, MPa", "under 100", "130", whole.stress("column"), 0),
        ("Drop of the trolley on a rigid column, mm", "5", "not given", drop, 1),
        ("Stress in the beams beyond the legs, MPa", "110", "135", whole.stress("jib"), 0),
    )
    lines = [
        f"| {what} | {static} | {ours[cases[0]]:.{digits}f} | {factored} | "
        f"{ours[cases[1]]:.{digits}f} |"
        for what, static, factored, ours, digits in rows
    ]
    sentence = f"{hook.hand.shown:.1f} mm by hand and {1000 * hook.fe:.1f} mm by elements"
    return lines, sentence


def test_the_manual_has_todays_figures_for_the_sources_crane():
    (page,) = (
        text
        for path in (CHECKOUT / "docs").glob("fea*.md")
        if "| Sway of the column's top" in (text := path.read_text(encoding="utf-8"))
    )
    lines, sentence = source_table()
    assert "\n".join(lines) in page, "\n".join(lines)
    assert sentence in " ".join(page.split()), sentence
