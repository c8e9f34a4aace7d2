"""index.html as a job."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from hoistwright.model.item import Item
from hoistwright.model.model import Solution
from hoistwright.model.recipe import Recipe
from hoistwright.outputs.page.facts import Facts, facts_of
from hoistwright.outputs.page.kinematics import Kinematics, kinematics_of, meshed_recipes
from hoistwright.pipeline.work.jobs import BoundJob, Output, SheetsJob


@dataclass(frozen=True, eq=False)
class PageJob(BoundJob):
    facts: Facts
    kinematics: Kinematics
    kind = "page"
    names = ("index.html",)

    def meshed(self) -> Mapping[Recipe, Item]:
        return meshed_recipes(self.item, self.kinematics)

    def bind(
        self, plots: Mapping[str, Sequence[bytes]], meshes: Mapping[Recipe, bytes]
    ) -> list[bytes]:
        from hoistwright.outputs.page.document import page_html

        return [page_html(self.item, self.facts, self.kinematics, meshes, plots)]


def page_jobs(solution: Solution, sheets: tuple[SheetsJob, ...]) -> list[Output]:
    model = solution.model
    return [PageJob(model.root, sheets, facts_of(solution), kinematics_of(model))]
