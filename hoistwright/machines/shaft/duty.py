"""The keys of a shaft's design file."""

from __future__ import annotations

from hoistwright.inputs.schema import YES_OR_NO, Derived, Key, Schema
from hoistwright.machines.shared.keys import KEY_PEAK_FACTOR, STATIC_SAFETY, factor, named, size

TORQUE_LIMITS = (0, 100_000)

LONGEST_MM, MAX_LOADS = 6000, 24
# The amplitude and the mean of a torque, as shares of its greatest value.
TORQUE_CYCLES = {"steady": (0.0, 1.0), "pulsating": (0.5, 0.5), "reversing": (1.0, 0.0)}

_LOAD = (
    Key(name="at", meaning="From the shaft's left end", unit="mm", limits=(0, LONGEST_MM)),
    Key(name="force", meaning="Across the shaft", unit="N", limits=(-2e6, 2e6)),
    Key(
        name="angle",
        meaning="Of the force: 0 is down, and 90 deg is horizontal, along y",
        unit="deg",
        default=0,
        limits=(-360, 360),
    ),
    Key(
        name="width",
        meaning="Of its hub, centred on the load. With 0 it is chosen",
        unit="mm",
        default=0,
        limits=(0, 2000),
    ),
    Key(
        name="mass",
        meaning="Of what sits there; its weight is added. With 0, the force counts as a weight",
        unit="kg",
        default=0,
        limits=(0, 50_000),
    ),
    Key(
        name="torque_share",
        meaning="Of the torque: positive where it enters, negative where it leaves",
        unit="%",
        default=0,
        limits=(-100, 100),
    ),
    Key(
        name="turns",
        meaning="Whether the force turns with the shaft, as an unbalance does",
        unit=None,
        default="no",
        choices=YES_OR_NO,
    ),
    Key(
        name="lasts",
        meaning="Whether the force is there as stated whenever the shaft turns, as a weight is",
        unit=None,
        default="no",
        choices=YES_OR_NO,
    ),
)

DUTY = (
    Key(
        name="length",
        meaning="Of the shaft. It runs past an end only where a seat needs that",
        unit="mm",
        default=600,
        usual=(300, 2500),
        limits=(50, LONGEST_MM),
    ),
    Key(
        name="torque",
        meaning="In service. Unless loads state shares of it, every hub's key carries all of it",
        unit="N*m",
        default=250,
        usual=(0, 3000),
        limits=TORQUE_LIMITS,
    ),
    Key(
        name="speed",
        meaning="The highest in service",
        unit="rpm",
        default=500,
        usual=(10, 1500),
        limits=(0.1, 20_000),
    ),
    Key(
        name="bearings",
        meaning="Middles of the two bearings, from the shaft's left end",
        unit="mm",
        default=(30, 450),
        limits=(0, LONGEST_MM),
        entries=(2, 2),
    ),
    Key(
        name="loads",
        meaning="Forces in service, each on a hub of its own unless it lies on a bearing",
        unit=None,
        default=({"at": 200, "force": 5000}, {"at": 570, "force": 2000, "angle": 90}),
        entries=(1, MAX_LOADS),
        columns=_LOAD,
    ),
    Key(
        name="torque_cycle",
        meaning="Whether the torque stays, comes and goes, or changes its direction",
        unit=None,
        default="pulsating",
        choices={name: name for name in TORQUE_CYCLES},
    ),
    Key(
        name="steel",
        meaning="Of the shaft",
        unit=None,
        default="C45",
        choices={name: name for name in ("C45", "42CrMo4")},
    ),
    Key(
        name="bearing_life",
        meaning="Running hours of the bearings",
        unit="hour",
        default=12_500,
        usual=(2000, 25_000),
        limits=(100, 200_000),
    ),
    Key(
        name="key_torque",
        meaning="The torque that the keys' lengths are chosen for. They are checked for `torque`",
        unit="N*m",
        default=Derived("torque", lambda duty: float(duty["torque"]), built_in=True),
        limits=TORQUE_LIMITS,
    ),
)

FIXED = (
    size("shaft.diameter", "The thickest step, from which all others fall", 15, 210),
    named("bearing.designation", "Both bearings, of series 60, 62, 63 or 222, such as 6208"),
)

FACTORS = (
    factor("load.peak_factor", "Rare peaks of forces and torque, over service", 2.5, (1.5, 8)),
    factor("shaft.fatigue_safety", "Safety on fatigue, beyond the notch's factors", 1.5, (1.2, 6)),
    factor("shaft.span_over_deflection", "Span over the deflection allowed", 3000, (300, 50_000)),
    factor("shaft.twist_allowed", "Twist in each metre that carries torque", 0.5, (0.05, 3), "deg"),
    factor("shaft.speed_margin", "Critical speed over the speed", 1.4, (1.2, 5)),
    factor("bearing.ball_slope", "Slope allowed in a ball bearing", 0.06, (0.02, 0.16), "deg"),
    factor("bearing.roller_slope", "The same in a spherical roller bearing", 0.5, (0.02, 1), "deg"),
    factor("bearing.stiffness", "Of a bearing with its housing; rigid", 1e8, (100, 1e8), "N/mm"),
    STATIC_SAFETY,
    factor("bearing.accident_safety", "The same at a peak", 1, (1, 4)),
    KEY_PEAK_FACTOR,
    factor("hub.yield", "Yield strength of the weakest hub", 295, (100, 430), "MPa"),
)

SCHEMA = Schema(machine="shaft", prefix="SH", duty=DUTY, fixed=FIXED, factors=FACTORS)
