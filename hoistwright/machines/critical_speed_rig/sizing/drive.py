"""The motor, which an inverter feeds, and the coupling."""

from __future__ import annotations

from hoistwright.calc import Calc, PinError, Value, given, greatest
from hoistwright.catalog import Catalog
from hoistwright.catalog.rows import Motor, MotorFrame
from hoistwright.checks import drive, flywheel, side_drive, sources, whirl
from hoistwright.checks.statics import WHOLE, check_room, mm
from hoistwright.machines.critical_speed_rig.parts import Drive
from hoistwright.machines.critical_speed_rig.sizing.case import Case
from hoistwright.machines.critical_speed_rig.sizing.speeds import Bar

POLES = (4, 2, 6)  # the most common first
POWERS_KW = (0.25, 11)
MAINS = given("motor.rated_frequency", 50, "Hz")
SEAL_FRICTION = given("bearing.friction", 0.02, unconfirmed="friction of sealed pillow blocks")
RIPPLE = given("motor.torque_ripple", 0.05, unconfirmed="torque ripple of a motor on an inverter")
_ELASTOMER = "damping and vibratory torque of a generic flexible coupling"
COUPLING_GAIN = given("coupling.resonance_factor", 8, unconfirmed=_ELASTOMER)
RATED_OVER_VIBRATORY = given("coupling.vibratory_factor", 4, unconfirmed=_ELASTOMER)
COUPLINGS_MM = (40, 50, 65, 80, 95, 105, 120, 135, 160)
BORES_IN_COUPLING = given("coupling.bore_factor", 1.9)  # its diameter over its greatest bore
# Couplings of equal stress grow from this one with the cube root of their torque.
SMALL_COUPLING = mm("coupling.reference_diameter", 18).called("d_0")
SMALL_COUPLING_TORQUE = given(
    "coupling.reference_torque", 1, "N*m", unconfirmed="torque of a generic flexible coupling"
).called("T_0")


def size_drive(calc: Calc, case: Case, bar: Bar) -> Drive:
    motor = _size_motor(
        calc.about("motor", remedy="Lengthen run_up_time, or lower max_speed."), case, bar
    )
    frame = drive.motor_frame(case.catalog, motor)
    peak = calc.let(
        "motor.peak_torque",
        drive.motor_torque,
        k=calc.factors["motor.overload"],
        P=calc.value("motor.power"),
        n=calc.value("motor.speed"),
    )
    swing = _resonant_torque(calc, case)
    coupling = _size_coupling(
        calc.about("coupling", remedy="Lengthen run_up_time."), frame, bar, peak, swing
    )
    most = calc.let(
        "rotor.greatest_torque",
        peak + swing,
        "T_max",
        "Greatest torque in the shaft: the motor's peak and the vibratory torque",
    )
    return Drive(
        motor=motor,
        frame=frame,
        coupling_mm=coupling.shown,
        torque_nm=most.shown,
        swing_nm=swing.shown,
    )


def _resonant_torque(calc: Calc, case: Case) -> Value:
    """No coupling's stiffness is known, so the drive counts as dwelling at the resonance."""
    value = calc.value
    rated = calc.let(
        "motor.rated_torque",
        drive.motor_torque,
        k=WHOLE,
        P=value("motor.power"),
        n=value("motor.speed"),
    )
    return calc.let(
        "coupling.vibratory_torque",
        whirl.resonant_torque,
        V=COUPLING_GAIN,
        r=RIPPLE,
        T=rated,
        G=value(f"disc.weight_{case.heaviest}"),
        e=calc.factors["rotor.eccentricity"],
    )


def _size_motor(calc: Calc, case: Case, bar: Bar) -> Motor:
    n, factor, value = case.speed, calc.factors, calc.value
    J_d = calc.let(
        "disc.inertia",
        value(f"disc.inertia_{case.heaviest}"),
        "J_d",
        "Polar inertia of the heaviest disc",
    )
    J_s = calc.let(
        "shaft.spin_inertia",
        flywheel.ring_inertia,
        m=value("shaft.whole_mass"),
        D=bar.d,
        d=bar.bore,
    )
    calc.note(case.masses.coupling)
    J_c = calc.let(
        "coupling.inertia",
        flywheel.ring_inertia,
        m=case.masses.coupling,
        D=case.layout.coupling_diameter,
        d=bar.d,
    )
    drag = calc.let(
        "motor.drag",
        flywheel.drag_torque,
        c=value("shaft.short_stiffness"),
        A=value("rotor.amplitude"),
        e=factor["rotor.eccentricity"],
        mu=SEAL_FRICTION,
        F=value("bearing.load"),
        d=bar.d,
    )
    lowest = min(value(f"rotor.{way}_speed_{case.heaviest}") for way in ("critical", "beam"))
    below = calc.let(
        "rotor.approach_speed",
        factor["rotor.lower_margin"] * lowest,
        "n_a",
        "Speed that stays clear below the lowest critical speed",
        source=sources.OWN,
    )

    def verify(calc: Calc, motor: Motor) -> None:
        P = given("motor.power", motor.power_kw, "kW")
        n_N = calc.take("motor.speed", motor.typical_speed_rpm, "rpm")
        f = calc.let(
            "motor.frequency_at_max_speed", flywheel.supply_frequency, f_N=MAINS, n=n, n_N=n_N
        )
        calc.check(
            "motor.top_speed", demand=f, capacity=factor["motor.most_frequency"], source=sources.OWN
        )
        slowest = calc.let(
            "motor.least_speed",
            flywheel.speed_at_frequency,
            n_N=n_N,
            f=factor["motor.least_frequency"],
            f_N=MAINS,
        )
        calc.check("motor.low_speed", demand=slowest, capacity=below, source=sources.OWN)
        J = calc.let(
            "rotor.inertia",
            flywheel.train_inertia,
            J_d=J_d,
            J_s=J_s,
            J_c=J_c,
            J_m=drive.rotor_inertia(motor),
        )
        calc.let("rotor.energy", flywheel.spinning_energy, J=J, n=n)
        t = case.design.quantity("run_up_time")
        T = calc.let("motor.torque", side_drive.run_up_torque, T=drag, J=J, n=n, t=t, eta=WHOLE)
        least = calc.let("motor.power_min", flywheel.least_rated_power, T=T, n=n, n_N=n_N)
        calc.let(
            "motor.min_run_up_time", flywheel.shortest_run_up, J=J, n=n, n_N=n_N, P=P, T_r=drag
        )
        calc.check("motor.run_up", demand=least, capacity=P, source=sources.STATICS)

    return calc.select(
        "motor",
        _motors(calc, case.catalog),
        verify,
        sizes=lambda motor: {
            "motor.power": given("motor.power", motor.power_kw, "kW"),
            "motor.poles": given("motor.poles", motor.poles),
        },
        label=lambda motor: f"{motor.power_kw:g} kW, {motor.poles:g} poles, frame {motor.frame}",
    )


def _motors(calc: Calc, catalog: Catalog) -> list[Motor]:
    pinned = calc.pinned("motor.poles")
    if pinned and pinned not in POLES:
        raise PinError("motor.poles", "a motor has 2, 4 or 6 poles")
    found = [
        motor
        for poles in ((int(pinned),) if pinned else POLES)
        for motor in drive.motors(calc, catalog, "motor.power", poles)
        if calc.pinned("motor.power") or POWERS_KW[0] <= motor.power_kw <= POWERS_KW[1]
    ]
    return sorted(found, key=lambda motor: motor.power_kw)


def _size_coupling(calc: Calc, frame: MotorFrame, bar: Bar, peak: Value, swing: Value) -> Value:
    lasting = calc.let(
        "coupling.rating_for_swing",
        RATED_OVER_VIBRATORY * swing,
        "T_K",
        "Rated torque that the coupling needs for its vibratory torque",
        source=sources.OWN,
    )
    calc.let(
        "coupling.rating_min",
        greatest(peak, lasting),
        "T_min",
        "Least rated torque of the coupling",
    )
    bore = mm("coupling.bore", max(frame.shaft_d_mm, bar.d.shown))
    least = calc.let(
        "coupling.diameter_min",
        BORES_IN_COUPLING * bore,
        "D_min",
        "Least diameter of the coupling, for its larger bore",
        source=sources.OWN,
    )

    def verify(calc: Calc, D: Value) -> None:
        check_room(calc, "coupling.room", needed_mm=least.shown, available_mm=D.shown)
        rating = calc.let(
            "coupling.rating",
            SMALL_COUPLING_TORQUE * (D / SMALL_COUPLING) ** 3,
            "T_N",
            "Rated torque of a coupling of this size",
            source=sources.OWN,
        )
        calc.check("coupling.torque", demand=peak, capacity=rating, source=sources.OWN)
        calc.check("coupling.resonance", demand=lasting, capacity=rating, source=sources.OWN)

    return calc.select_size("coupling.diameter", COUPLINGS_MM, "mm", verify)
