"""One typed row for each standard table. A field is named like its column, unit included."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TypeAlias

from hoistwright.catalog.names import spelling, spellings

SEALED_TYPES = ("deep_groove_ball", "double_row_angular_ball")  # the bearings that are ordered so


@dataclass(frozen=True, kw_only=True)
class Row:
    """`basis` is the row's weakest figure: sourced, computed, or recalled and so unconfirmed."""

    basis: str

    def doubt(self, what: str) -> str | None:
        """`what`, if the row is unconfirmed."""
        return what if self.basis == "recalled" else None

    def is_called(self, name: str) -> bool:
        """Whether a pin names it in another spelling, or names the row that it stands for."""
        return spelling(name) in spellings(getattr(self, "designation", ""))


@dataclass(frozen=True, kw_only=True)
class MechanismGroup(Row):
    din_group: str
    iso_class: str
    zp_running: float
    h1_drum: float
    h1_sheave: float
    h1_drum_multilayer: float
    h1_sheave_multilayer: float


@dataclass(frozen=True, kw_only=True)
class UseClass(Row):
    load_class: str
    km_max: float
    total_use_max_h: float | None
    iso_class: str


@dataclass(frozen=True, kw_only=True)
class BendFactor(Row):
    bends_from: float
    h2: float


@dataclass(frozen=True, kw_only=True)
class RopeConstruction(Row):
    construction: str
    core: str
    rotation_resistant: str
    d_min_mm: float
    d_max_mm: float
    grades_mpa: str
    k_factor: float
    w_factor: float

    @property
    def designation(self) -> str:
        return self.construction


@dataclass(frozen=True, kw_only=True)
class OwnRope(Row):
    """One rope of a firm's table, with its certified minimum breaking force."""

    construction: str
    d_mm: float
    grade_mpa: float
    breaking_force_kn: float
    mass_kg_m: float
    core: str
    rotation_resistant: str
    fill_factor: float | None

    @property
    def as_construction(self) -> RopeConstruction:
        """One that is made in this size and grade alone."""
        return RopeConstruction(
            construction=self.construction,
            core=self.core,
            rotation_resistant=self.rotation_resistant,
            d_min_mm=self.d_mm,
            d_max_mm=self.d_mm,
            grades_mpa=f"{self.grade_mpa:.12g}",
            k_factor=1000 * self.breaking_force_kn / (self.d_mm**2 * self.grade_mpa),
            w_factor=100 * self.mass_kg_m / self.d_mm**2,
            basis=self.basis,
        )


@dataclass(frozen=True, kw_only=True)
class RopeFill(Row):
    construction: str
    fill_factor: float


@dataclass(frozen=True, kw_only=True)
class RopeDiameter(Row):
    d_mm: float


@dataclass(frozen=True, kw_only=True)
class SheaveGroove(Row):
    """A 45° groove."""

    rope_d_mm: float
    r_mm: float
    depth_mm: float
    opening_width_mm: float
    rim_a_mm: float

    @property
    def rim_width_mm(self) -> float:
        return self.opening_width_mm + 2 * self.rim_a_mm


@dataclass(frozen=True, kw_only=True)
class DrumGroove(Row):
    rope_d_mm: float
    r_mm: float
    pitch_mm: float
    depth_mm: float


@dataclass(frozen=True, kw_only=True)
class Bearing(Row):
    designation: str
    series: str
    type: str
    bore_mm: float
    outer_d_mm: float
    width_mm: float
    c_kn: float
    c0_kn: float
    mass_kg: float | None


@dataclass(frozen=True, kw_only=True)
class PillowUnit(Row):
    designation: str
    bore_mm: float
    centre_height_mm: float
    length_mm: float
    bolt_spacing_mm: float
    base_width_mm: float
    slot_width_mm: float
    slot_length_mm: float
    foot_height_mm: float
    height_mm: float
    inner_ring_width_mm: float
    ring_face_to_centre_mm: float
    bolt: str
    c_kn: float
    c0_kn: float


@dataclass(frozen=True, kw_only=True)
class ISection(Row):
    designation: str
    series: str
    h_mm: float
    b_mm: float
    tw_mm: float
    tf_mm: float
    r_mm: float
    area_cm2: float
    mass_kg_m: float
    iy_cm4: float
    wel_y_cm3: float
    iz_cm4: float
    wel_z_cm3: float
    it_cm4: float
    iw_cm6: float


@dataclass(frozen=True, kw_only=True)
class HollowSection(Row):
    designation: str
    process: str
    h_mm: float
    b_mm: float
    t_mm: float
    r_outer_mm: float
    r_inner_mm: float
    area_cm2: float
    mass_kg_m: float
    iy_cm4: float
    wel_y_cm3: float
    iz_cm4: float
    wel_z_cm3: float
    it_cm4: float
    wt_cm3: float


@dataclass(frozen=True, kw_only=True)
class Tube(Row):
    designation: str
    outer_d_mm: float
    t_mm: float
    area_cm2: float
    mass_kg_m: float
    i_cm4: float
    wel_cm3: float


Section: TypeAlias = ISection | HollowSection | Tube


@dataclass(frozen=True, kw_only=True)
class TubeDiameter(Row):
    outer_d_mm: float


@dataclass(frozen=True, kw_only=True)
class Thickness(Row):
    t_mm: float


@dataclass(frozen=True, kw_only=True)
class Fastener(Row):
    """A metric thread with its hexagon head, nut and washer."""

    designation: str
    d_mm: float
    pitch_mm: float
    choice: float
    d3_mm: float
    stress_area_mm2: float
    core_area_mm2: float
    tap_drill_mm: float
    hole_medium_mm: float
    across_flats_mm: float
    head_height_mm: float
    nut_height_mm: float
    washer_inner_d_mm: float
    washer_outer_d_mm: float
    washer_t_mm: float


@dataclass(frozen=True, kw_only=True)
class BoltClass(Row):
    property_class: str
    yield_mpa: float
    tensile_mpa: float


@dataclass(frozen=True, kw_only=True)
class KeySize(Row):
    shaft_over_mm: float
    shaft_to_mm: float
    b_mm: float
    h_mm: float
    t1_shaft_mm: float
    t2_hub_mm: float


@dataclass(frozen=True, kw_only=True)
class KeyLength(Row):
    length_mm: float


@dataclass(frozen=True, kw_only=True)
class CirclipSize(Row):
    """`seat` is "shaft" or "bore", of diameter `d_mm`; the ring is `s_mm` thick."""

    standard: str
    seat: str
    d_mm: float
    s_mm: float
    groove_d_mm: float
    groove_width_mm: float
    edge_margin_mm: float
    lug_mm: float


@dataclass(frozen=True, kw_only=True)
class AxleHolder(Row):
    axle_over_mm: float
    axle_to_mm: float
    width_mm: float
    t_mm: float
    length_mm: float
    hole_spacing_mm: float
    hole_d_mm: float
    bolt: str


@dataclass(frozen=True, kw_only=True)
class Steel(Row):
    """A steel's strengths in one range of thickness. Fatigue limits are fully reversed."""

    material: str
    condition: str
    size_to_mm: float
    yield_mpa: float
    tensile_mpa: float
    fatigue_bending_mpa: float
    e_mpa: float
    density_kg_m3: float


@dataclass(frozen=True, kw_only=True)
class Motor(Row):
    poles: float
    power_kw: float
    frame: str
    typical_speed_rpm: float
    mass_min_kg: float
    mass_max_kg: float


@dataclass(frozen=True, kw_only=True)
class MotorFrame(Row):
    """The feet's holes are `a_mm` across, `b_mm` along, and `c_mm` behind the shaft's shoulder."""

    frame: str
    h_mm: float
    a_mm: float
    b_mm: float
    c_mm: float
    shaft_d_mm: float
    shaft_length_mm: float
    typical_height_mm: float | None
    typical_length_mm: float | None


@dataclass(frozen=True, kw_only=True)
class GearUnitClass(Row):
    rated_torque_nm: float
    gear_unit_mass_kg: float


@dataclass(frozen=True, kw_only=True)
class OwnGearMotor(Row):
    """A supplier's foot-mounted brake gear motor with a keyed hollow shaft.

    Its four holes lie `holes_across_mm` apart across the shaft and `holes_along_mm` along it.
    """

    designation: str
    maker: str
    power_kw: float
    motor_speed_rpm: float
    ratio: float
    output_speed_rpm: float | None
    efficiency: float
    torque_nm: float
    radial_load_kn: float
    brake_nm: float
    inertia_kg_m2: float | None
    mass_kg: float
    motor_position: str
    bore_mm: float
    hub_length_mm: float | None
    centre_height_mm: float
    length_mm: float
    width_mm: float
    housing_length_mm: float
    foot_mm: float
    holes_across_mm: float
    holes_along_mm: float
    hole_mm: float
    motor_diameter_mm: float
    motor_length_mm: float
    terminal_box: str | None = None
    terminal_box_reach_mm: float | None = None
    terminal_box_width_mm: float | None = None
    terminal_box_start_mm: float | None = None
    terminal_box_length_mm: float | None = None
    step: str | None
    step_up: str | None = None
    step_shaft: str | None = None
    step_foot_x_mm: float | None = None
    step_foot_y_mm: float | None = None
    step_foot_z_mm: float | None = None
    step_scale: float | None = None
    step_text: str = field(default="", repr=False, metadata={"derived": True})


@dataclass(frozen=True, kw_only=True)
class RollerChain(Row):
    designation: str
    strands: float
    pitch_mm: float
    inner_width_mm: float
    pin_d_mm: float
    pin_length_mm: float
    plate_depth_mm: float
    breaking_force_kn: float
    mass_kg_m: float


@dataclass(frozen=True, kw_only=True)
class HookCapacity(Row):
    hook_no: str
    strength_class: str
    capacity_1bm_kg: float | None
    capacity_1am_kg: float | None
    capacity_2m_kg: float | None
    capacity_3m_kg: float | None
    capacity_4m_kg: float | None
    capacity_5m_kg: float | None


@dataclass(frozen=True, kw_only=True)
class HookSize(Row):
    """`a1_mm` is the bed's diameter and `a2_mm` the mouth; b1 × h1 is the level section."""

    hook_no: str
    a1_mm: float
    a2_mm: float
    b1_mm: float
    h1_mm: float
    h2_mm: float

    @property
    def designation(self) -> str:
        return self.hook_no


@dataclass(frozen=True, kw_only=True)
class ImpactQuality(Row):
    quality: str
    test_temperature_c: float

    @property
    def designation(self) -> str:
        return self.quality


@dataclass(frozen=True, kw_only=True)
class ThicknessLimit(Row):
    """The thickest S355 of a quality that is safe from brittle fracture at half its yield."""

    quality: str
    temperature_c: float
    t_max_mm: float


@dataclass(frozen=True, kw_only=True)
class TrapezoidalThread(Row):
    """`d2_mm` is the pitch diameter and `d3_mm` the spindle's core."""

    designation: str
    d_mm: float
    pitch_mm: float
    choice: float
    d2_mm: float
    d3_mm: float
    d1_nut_mm: float
    d4_nut_mm: float
    flank_overlap_mm: float
    core_area_mm2: float


@dataclass(frozen=True, kw_only=True)
class CastMetal(Row):
    """Cast iron or bronze."""

    material: str
    family: str
    condition: str
    yield_mpa: float
    tensile_mpa: float
    e_mpa: float | None
    density_kg_m3: float | None


@dataclass(frozen=True, kw_only=True)
class Channel(Row):
    designation: str
    h_mm: float
    b_mm: float
    tw_mm: float
    tf_mm: float
    r1_mm: float
    r2_mm: float
    flange_slope_pct: float
    area_cm2: float
    mass_kg_m: float
    centroid_from_back_mm: float
    iy_cm4: float
    wel_y_cm3: float
    iz_cm4: float
    wel_z_cm3: float


def thickest_wall_mm(section: Section | Channel) -> float:
    return section.tf_mm if isinstance(section, ISection | Channel) else section.t_mm


@dataclass(frozen=True, kw_only=True)
class GuideRail(Row):
    """A lift's T rail. Its x axis is parallel to the foot."""

    designation: str
    foot_width_mm: float
    height_mm: float
    blade_t_mm: float
    neck_t_mm: float
    mass_kg_m: float
    area_cm2: float
    ix_cm4: float
    wx_cm3: float
    iy_cm4: float
    wy_cm3: float


@dataclass(frozen=True, kw_only=True)
class TractionGroove(Row):
    """A hardened V or, with an `undercut_deg`, a round seat that is undercut.

    It tires a rope as much as `equivalent_sheaves` plain ones.
    """

    designation: str
    angle_deg: float
    undercut_deg: float | None
    equivalent_sheaves: float


@dataclass(frozen=True, kw_only=True)
class CarArea(Row):
    """The largest floor that a lift's car may have, so that people can't overload it."""

    load_kg: float
    area_m2: float
