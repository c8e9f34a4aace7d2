"""What the machines' tests of their range have in common."""

from contextlib import suppress

from duties import solve
from hoistwright.calc import PinError
from hoistwright.machines import MACHINES


def keys_with_limits(machine):
    schema = MACHINES[machine].schema
    sections = {"": schema.duty, "fixed.": schema.fixed, "factors.": schema.factors}
    return {
        section + key.name: key
        for section, keys in sections.items()
        for key in keys
        if key.limits and key.name not in schema.stand_ins
    }


def at_each_limit(machine, name):
    key = keys_with_limits(machine)[name]
    return [{name: f"{limit:g} {key.unit}".strip()} for limit in key.limits]


def assert_verdict(solution):
    """It ends as a model, or as failures that have remedies."""
    assert all(check.remedy for check in solution.sizing.failures), "a failure has no remedy"
    assert solution.model.root.children or not solution.sizing.verified, "verified, but no model"


def try_both_limits(machine, name, on):
    """It ends in a verdict, or as a clear error."""
    if name == "fixed.rope.breaking_force":  # which is refused without its diameter
        on = on | {"fixed.rope.diameter": "14 mm"}
    for settings in at_each_limit(machine, name):
        with suppress(PinError):
            assert_verdict(solve(machine, on | settings))


def assert_nine_in_ten(machine, duties, near_an_end, of_each=lambda solution: None):
    """So many are verified; the rest have remedies, and lie near an end of the range."""
    duties, refused = list(duties), []
    for settings in duties:
        solution = solve(machine, settings)
        of_each(solution)
        if not solution.sizing.verified:
            refused.append(settings)
            assert_verdict(solution)
            assert near_an_end(solution), settings
    assert 10 * len(refused) <= len(duties), refused
