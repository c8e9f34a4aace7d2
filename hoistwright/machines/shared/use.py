"""How much a hoist is used: the keys that say so, and the group, lives and cycles that follow."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from hoistwright.calc import Calc, Term, Value, given, least
from hoistwright.catalog import Catalog, standard_catalog
from hoistwright.catalog.rows import MechanismGroup
from hoistwright.checks import use
from hoistwright.inputs.schema import Derived, Design, Instead, Key
from hoistwright.model.rating import Rating

_DIN_GROUPS = ("1Dm", "1Cm", "1Bm", "1Am", "2m", "3m", "4m", "5m")
_GROUPS = {name: name for name in _DIN_GROUPS} | {
    f"M{n}": name for n, name in enumerate(_DIN_GROUPS, start=1)
}
_SPECTRA = {"light": "L1", "medium": "L2", "heavy": "L3", "very heavy": "L4"}

_HOURS = (
    Key(
        name="hours_per_day",
        meaning="In place of mechanism_group: the hoist's running time on an average working day",
        unit="hour",
        limits=(0.01, 24),
        bare=True,
    ),
    Key(
        name="load_spectrum",
        meaning="With a day's use: the cubic mean payload is up to 0.5, 0.63, 0.8 or 1 times the "
        "rated load",
        unit=None,
        choices={name: name for name in _SPECTRA} | {code: name for name, code in _SPECTRA.items()},
    ),
    Key(
        name="working_days",
        meaning="With a day's use: working days in the hoist's life, such as 250 in each of ten "
        "years",
        unit="",
        default=2500,
        limits=(100, 15_000),
        whole=True,
    ),
)
_LIFTS = Key(
    name="lifts_per_day",
    meaning="Lifts on an average working day, each up and down; all with the rated load, unless "
    "load_spectrum says less",
    unit="",
    limits=(0.1, 10_000),
)


class Lifting(NamedTuple):
    """The duty keys that hold a hoist's whole stroke and its speed."""

    stroke: str = "lift_height"
    speed: str = "lift_speed"

    def usual_stroke(self, duty: Mapping[str, Value | str]) -> Term:
        usual, whole = duty["usual_stroke"], duty[self.stroke]
        assert isinstance(usual, Value) and isinstance(whole, Value)
        return least(usual.called("h_u"), whole.called("H"))


HOOK = Lifting()


class Lives(NamedTuple):
    group: MechanismGroup
    full_load: Value
    bearings: Value


class Use(NamedTuple):
    """`cycles` are the lifts of the rated load that do as much harm as all lifts together."""

    group: MechanismGroup
    full_load_life: Value
    bearing_life: Value
    cycles: Value
    usual_stroke: Value


def mechanism_group(default: str) -> Key:
    """Return the key for a part whose life is counted in hours alone."""
    return Key(
        name="mechanism_group",
        meaning="Duty class of the hoist, 1Dm to 5m or M1 to M8",
        unit=None,
        default=default,
        choices=_GROUPS,
        instead=Instead(_HOURS, partial(_payload_group, HOOK)),
    )


def use_keys(group: str, *, usual_m: float | None, lifting: Lifting = HOOK) -> tuple[Key, Key]:
    """If `usual_m` is None, every lift is a whole stroke unless the user says otherwise."""
    text = f"{lifting.stroke}, or {usual_m:g} m if that is less" if usual_m else lifting.stroke
    stroke = Key(
        name="usual_stroke",
        meaning=f"An average lift, counted up to {lifting.stroke}. Shorter lifts make more cycles "
        "of fatigue in the same hours",
        unit="mm",
        default=Derived(text, partial(_default_stroke_mm, lifting, usual_m)),
        limits=(50, 500_000),
    )
    instead = Instead(_HOURS, partial(_payload_group, lifting), also=_LIFTS)
    return replace(mechanism_group(group), instead=instead), stroke


def _default_stroke_mm(
    lifting: Lifting, usual_m: float | None, duty: Mapping[str, Value | str]
) -> float:
    whole = float(duty[lifting.stroke])
    return 1000 * min(whole, usual_m or whole)


def _payload_group(lifting: Lifting, duty: Mapping[str, Value | str]) -> str:
    """The dead load is not known until the machine is weighed, and may then raise the group."""
    days = float(duty["working_days"])
    seconds = float(duty.get("hours_per_day", 0)) * days
    if "lifts_per_day" in duty:
        N = float(duty["lifts_per_day"]) * days
        h, v = lifting.usual_stroke(duty), float(duty[lifting.speed])
        seconds = max(seconds, use.time_for_lifts(N=N, h=h, v=v))
    return standard_catalog().group_for(_load_class(duty), seconds / 3600).din_group


def _load_class(duty: Mapping[str, Value | str]) -> str:
    return _SPECTRA[str(duty.get("load_spectrum", "very heavy"))]


def group_rating(group: str) -> Rating:
    return Rating(_DIN_GROUPS.index(group), group)


def hoist_use(
    calc: Calc,
    design: Design,
    catalog: Catalog,
    dead: Value | None,
    lifting: Lifting = HOOK,
    *,
    carried: Value | None = None,
) -> Use:
    """`dead` is the mass that rises with every load, if `rated_load` leaves it out.

    `carried` is a greater one that the structure feels with every lift.
    """
    duty, v = design.duty, design.quantity(lifting.speed)
    h = calc.let(
        "use.stroke", lifting.usual_stroke(duty), "h", "Usual lift, up to the whole stroke"
    )
    if "working_days" not in duty:
        lives = _group_lives(calc, catalog, catalog.group(str(duty["mechanism_group"])))
        N = calc.let("group.cycles", use.lift_cycles, T=lives.full_load, v=v, H=h)
        return Use(*lives, N, h)

    # Whichever of hours and lifts is the more use counts for both.
    days = design.quantity("working_days")
    daily_lifts = float(duty.get("lifts_per_day", 0))
    if use.time_for_lifts(N=daily_lifts, h=h, v=v) > float(duty.get("hours_per_day", 0)):
        n = design.quantity("lifts_per_day")
        N = calc.let(
            "group.cycles", n.called("n") * days.called("n_d"), "N", "Lifts in the hoist's life"
        )
        T = calc.let("use.running_time", use.time_for_lifts, N=N, h=h, v=v)
    else:
        T = _running_time(calc, design)
        N = calc.let("group.cycles", use.lifts_in_time, T=T, v=v, h=h)
    k_m = k = _payload_spectrum(calc, design, catalog)
    k_Q = calc.let("use.payload_lift_spectrum", use.lift_spectrum, k=k)
    if dead is not None:
        Q = design.quantity("rated_load")
        k_m = calc.let("use.spectrum", use.spectrum_with_dead_load, k=k, Q=Q, m=dead)
        k_Q = calc.let(
            "use.lift_spectrum", use.spectrum_with_dead_load, k=k_Q, Q=Q, m=carried or dead
        )
    lives = _stated_lives(calc, design, catalog, k_m, T)
    N_g = given("0", 0)
    if "mechanism_group" not in design.stood_in_for:  # a group that is asked for is a use too
        hours = _full_load_hours(catalog, catalog.group(str(duty["mechanism_group"])))
        T_g = calc.take("use.group_life", hours, "hour")
        N_g = calc.let("use.group_cycles", use.lift_cycles, T=T_g, v=v, H=h)
    N_1 = calc.let("use.full_load_cycles", use.full_load_cycles, k_Q=k_Q, N=N, N_g=N_g)
    return Use(*lives, N_1, h)


def running_lives(calc: Calc, design: Design, catalog: Catalog) -> Lives:
    """The duty has the key `mechanism_group`, and its spectrum includes the dead load."""
    if "working_days" not in design.duty:
        return _group_lives(calc, catalog, catalog.group(str(design.duty["mechanism_group"])))
    k_m = _payload_spectrum(calc, design, catalog)
    return _stated_lives(calc, design, catalog, k_m, _running_time(calc, design))


def classed_group(calc: Calc) -> str:
    """Return the group that the use came to, with the dead load counted."""
    return _DIN_GROUPS[int(calc.value("group.iso_class")) - 1]


def in_group(design: Design, group: str) -> Design:
    """Return the design with this group, for all that states the group or orders by it."""
    return replace(design, duty={**design.duty, "mechanism_group": group})


def _running_time(calc: Calc, design: Design) -> Value:
    t, days = design.quantity("hours_per_day"), design.quantity("working_days")
    return calc.let(
        "use.running_time",
        t * days.called("n_d"),
        "T",
        "Running time in the hoist's life",
        unit="hour",
    )


def _payload_spectrum(calc: Calc, design: Design, catalog: Catalog) -> Value:
    row = next(row for row in catalog.use_classes if row.load_class == _load_class(design.duty))
    return calc.take("use.payload_spectrum", row.km_max)


def _full_load_hours(catalog: Catalog, group: MechanismGroup) -> float:
    """A group's hours at full load follow from load class L3, whose spectrum is 0.5."""
    return catalog.hours(group, "L3") / 2


def _group_lives(calc: Calc, catalog: Catalog, group: MechanismGroup, suffix: str = "") -> Lives:
    calc.take("group.iso_class", _DIN_GROUPS.index(group.din_group) + 1)
    # Bearings last the hours of load class L2, which is the usual use.
    return Lives(
        group,
        calc.take(f"group.full_load_life{suffix}", _full_load_hours(catalog, group), "hour"),
        calc.take(f"bearing.life{suffix}", catalog.hours(group, "L2"), "hour"),
    )


def _stated_lives(calc: Calc, design: Design, catalog: Catalog, k_m: Value, T: Value) -> Lives:
    load_class = next(row.load_class for row in catalog.use_classes if k_m <= row.km_max + 1e-9)
    groups = (catalog.group_for(load_class, T.shown).din_group, str(design.duty["mechanism_group"]))
    classed = _group_lives(calc, catalog, catalog.group(max(groups, key=_DIN_GROUPS.index)), "_min")
    return Lives(
        classed.group,
        calc.let("group.full_load_life", use.full_load_life, k_m=k_m, T=T, T_g=classed.full_load),
        calc.let("bearing.life", use.bearing_life, k_m=k_m, T=T, L_g=classed.bearings),
    )
