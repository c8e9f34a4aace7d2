"""What is read from the jib's load cases."""

from __future__ import annotations

from collections.abc import Iterator
from math import hypot

import numpy as np

from hoistwright.fea.constants import MM, MPA
from hoistwright.fea.findings import Picture
from hoistwright.fea.solids.body import ALL, EVERYWHERE, about
from hoistwright.fea.solids.pictures import contours
from hoistwright.fea.solids.reading import Field
from hoistwright.fea.solids.study import Fields, Reading, greatest_stress
from hoistwright.machines.jib_crane.solids.crane import RATED, SERVICE
from hoistwright.machines.jib_crane.solids.jib_body import HORIZONTAL, VERTICAL
from hoistwright.machines.jib_crane.solids.jib_cases import LoadedJib


class Jib(LoadedJib):
    @property
    def description(self) -> tuple[str, ...]:
        rope = (
            "At full reach the rope pulls at the heights of drum, tip sheave and anchor. For the "
            "root it pulls along the beams' axis, since the check takes no relief from it.",
        )
        return (
            "The beams, legs, stiffeners, cross plates, head plate and yoke, as one steel with no "
            "weld beads, snipes or holes. What else is welded on counts only by its weight.",
            "It rests on a rigid top bearing and two rigid rollers. The trolley bears evenly on "
            "four wheels, and its horizontal force acts on one flange. The torque of the "
            "horizontal forces is taken out over the legs; the run into a slewing stop is left "
            "out.",
            *(rope if self.twin else ()),
        )

    def read(self, fields: Fields) -> Iterator[Reading]:
        rated, crane = fields[RATED], self.crane
        yield Reading(
            "jib.deflection",
            "Drop of the hook from the beams and the bracket",
            RATED,
            "jib.drop_on_bearings",
            MM * rated.along(self.on_wheels(rated.grid, crane.reach)),
            "The mean drop beneath the four wheels",
            ("hook.deflection", "jib.stiffness", "leg.stiffness"),
        )
        yield from self._beam_stresses(fields)
        yield from self._bracket_stresses(fields[SERVICE])
        legs = ("leg-web", "back-flange", "front-flange")
        for id, what, pieces, hand, checks in (
            (
                "jib",
                "the beams",
                ("flange", "web"),
                "jib.tipping_allowed",
                ("jib.strength", "flange.strength", "panel.shear"),
            ),
            (
                "bracket",
                "the legs and the other plates",
                (*legs, *VERTICAL, *HORIZONTAL, "tip-cheek"),
                "leg_flange.at_stop_allowed",
                ("leg_flange.strength", "leg_web.shear", "yoke.strength"),
            ),
        ):
            peaks = {
                case: fields[case].greatest(*pieces, loads=self.load_points(case))
                for case in self.trolley_at
            }
            yield greatest_stress(id, what, peaks, hand, checks)

    def in_flanges(self, field: Field, x: float) -> tuple[float, float]:
        """Return the greatest stresses along a beam: a flange's mean outside, and its tip's."""
        h = self.section.h_mm
        sections = (
            np.abs(np.array(field.section((about(x), across, z), 1))[:, 0, 0])
            for y in self.webs
            for _, across, z in self.flanges(y)
        )
        means, sideways = np.transpose(list(sections))
        means *= h / (h - self.section.tf_mm)
        return float(means.max()), float((means + sideways).max())

    def _beam_stresses(self, fields: Fields) -> Iterator[Reading]:
        at_root, field = list(self.trolley_at)[-1], fields[SERVICE]
        clear = self.section.tf_mm
        yield Reading(
            "jib.stress",
            "Stress in the flanges at the root",
            at_root,
            "jib.stress",
            MPA * self.in_flanges(fields[at_root], self.front + clear)[1],
            f"Membrane stress along the beam {clear:g} mm before the legs, made linear across "
            "each flange, and scaled to its outer corner",
            ("jib.strength", "jib.fatigue"),
        )
        mean, tip = self.in_flanges(field, self.heel[0] - clear)
        yield Reading(
            "heel.stress",
            "Stress in the flanges behind the legs",
            SERVICE,
            "heel.stress",
            MPA * mean,
            f"Membrane stress {clear:g} mm behind the legs, as the mean across each flange, "
            "scaled to its outer face",
            ("heel.strength", "heel.fatigue"),
        )
        yield Reading(
            "heel.stress_sideways",
            "The same with sideways bending, against the hand's at a slewing stop",
            SERVICE,
            "heel.stress_at_stop",
            MPA * tip,
            "At a flange's outer corner. The hand bends the heel sideways only at a stop, so "
            "that must cover the horizontal forces in service too",
            ("heel.at_stop",),
        )
        middle = about(float(np.mean(self.leg_web)))
        shear = max(abs(field.section((middle, *self.web(y)[1:]), 2)[0][0, 2]) for y in self.webs)
        yield Reading(
            "panel.stress",
            "Shear in the web over the legs",
            SERVICE,
            "panel.shear_stress",
            MPA * shear,
            "The mean over the web's height, halfway between the legs' flanges",
            ("panel.shear", "panel.fatigue"),
        )

    def _bracket_stresses(self, field: Field) -> Iterator[Reading]:
        yoke_top, heel = self.yokes[0][2][1], self.heel[0]
        heights = [about(z) for z in np.linspace(yoke_top, self.underside, 22)[1:-1]]
        slant = np.array([self.leg_web[1] - self.leg_web[0] - self.toe, 0, np.ptp(self.leg_z)])
        flanges = (
            (self.heel, np.array([0, 0, 1])),
            ((self.leg_web[1], self.front), slant / hypot(*slant)),
        )
        direct = max(
            abs(way @ field.section((x, about(y, self.leg_width), z), 0)[0] @ way)
            for x, way in flanges
            for y in self.webs
            for z in heights
        )
        yield Reading(
            "leg_flange.stress",
            "Stress in the legs' flanges",
            SERVICE,
            "leg_flange.stress",
            MPA * direct,
            "The mean over a flange's section, at the worst of 20 heights above the yoke",
            ("leg_flange.strength", "leg_flange.fatigue"),
        )
        shear = max(
            abs(field.section((self.leg_web, about(y, self.leg_web_mm), z), 0)[0][0, 2])
            for y in self.webs
            for z in heights
        )
        yield Reading(
            "leg_web.shear_stress",
            "Shear in the legs' webs",
            SERVICE,
            "leg_web.shear_stress",
            MPA * shear,
            "The mean over a web's depth, at the worst of the same heights",
            ("leg_web.shear",),
        )
        bent = max(
            field.fibre(((x[0], heel), about(y), z), across=0, along=1)
            for x, _, z in self.yokes
            for y in np.linspace(-1, 1, 21) * self.rollers[0][1][0]
        )
        yield Reading(
            "yoke.stress",
            "Stress in the yoke plates",
            SERVICE,
            "yoke.stress",
            MPA * bent,
            "Stress across the jib, made linear over a plate's depth, at the worst section "
            "between the rollers' pins",
            ("yoke.strength", "yoke.fatigue"),
        )

    def pictures(self, fields: Fields) -> Iterator[Picture]:
        case, near = (
            list(self.trolley_at)[-1],
            ((ALL[0], self.front + 2 * self.section.h_mm), ALL, ALL),
        )
        for what, name, eye, within in (
            ("The jib", case, (0.3, -1, 0.3), EVERYWHERE),
            ("The bracket and the root, from below", SERVICE, (-0.45, -1, -0.25), near),
        ):
            most = (
                fields[name]
                .greatest("flange", "web", "leg-web", within=within, loads=self.load_points(name))
                .stress
            )
            yield Picture(
                f"{what}. {name}.", contours(fields[name], most_mpa=most, eye=eye, within=within)
            )
