"""The files of a build, as jobs that any process can run."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from hashlib import sha256
from typing import ClassVar

from hoistwright.generators.plate import Plate
from hoistwright.inputs.schema import Title
from hoistwright.model.item import Item
from hoistwright.model.recipe import Recipe
from hoistwright.outputs.bom import bom_csv, bom_xlsx
from hoistwright.outputs.cutting import cutting_dxf
from hoistwright.outputs.drawings.context import SheetContext
from hoistwright.outputs.drawings.revisions import title_attribute
from hoistwright.outputs.dxf_bytes import dxf_bytes
from hoistwright.outputs.pdf.plot import Plot
from hoistwright.outputs.results import ITEM_FILES
from hoistwright.pipeline.work.cache import Cache
from hoistwright.pipeline.work.fingerprint import Fingerprints
from hoistwright.pipeline.work.solids import SolidSource, fresh_solid, stored_solid


@dataclass(frozen=True, eq=False)
class SolidJob:
    """Builds and checks one solid, and leaves it in the cache."""

    recipe: Recipe
    label: str

    def run(self, cache: Cache) -> list[bytes]:
        stored_solid(cache, self.recipe, self.label)
        return []


@dataclass(frozen=True, eq=False)
class MeshJob:
    """Turns one solid into triangles. `label` names a part that has it."""

    recipe: Recipe
    label: str

    def run(self, cache: Cache) -> list[bytes]:
        from hoistwright.outputs.page.mesh import mesh_of

        return [mesh_of(fresh_solid(cache, self.recipe, self.label)).to_bytes()]


def plot_key(dxf: bytes) -> str:
    """It follows the sheet's bytes, so a sheet that is the same is not plotted again."""
    return Fingerprints().key("plot", sha256(dxf).hexdigest())


@dataclass(frozen=True, eq=False)
class PlotJob:
    """Turns one sheet into the strokes and words that the PDF and the page show."""

    dxf: bytes
    label: str
    recipe = None

    def run(self, cache: Cache) -> list[bytes]:
        from hoistwright.outputs.pdf.plotting import plot_sheet

        return [plot_sheet(self.dxf).to_bytes()]


@dataclass(frozen=True, eq=False)
class Output:
    """Its fields are all that its files depend on, and so make up its cache key."""

    item: Item
    kind: ClassVar[str]
    needs_kernel: ClassVar[bool] = False
    names: ClassVar[tuple[str, ...]] = ()  # of files that serve the whole machine

    @property
    def label(self) -> str:
        return f"{self.kind}: {self.item.label}"

    @property
    def recipe(self) -> Recipe | None:
        return self.item.recipe

    def name(self, index: int) -> str:
        """The path of one of its files in the build folder."""
        if self.names:
            return self.names[index]
        further = f"_{index + 1}" if index else ""
        ending = "step" if self.kind == "step" else "dxf"
        return f"{self.kind}/{self.item.number}{further}.{ending}"

    def listed(self, files: Mapping[str, bytes]) -> dict[str, object]:
        """What results.json says of its files, in its item's entry."""
        return {self.kind: next(iter(files))} if self.kind in ITEM_FILES else {}


class FileJob(Output, ABC):
    """An output that needs no other."""

    @abstractmethod
    def run(self, cache: Cache) -> list[bytes]: ...


@dataclass(frozen=True, eq=False)
class StepJob(FileJob):
    verified: bool
    kind, needs_kernel = "step", True

    def run(self, cache: Cache) -> list[bytes]:
        from hoistwright.outputs.step import step_bytes

        return [step_bytes(self.item, SolidSource(cache, self.item), verified=self.verified)]


@dataclass(frozen=True, eq=False)
class SheetsJob(FileJob):
    context: SheetContext
    kind, needs_kernel = "dxf", True

    def run(self, cache: Cache) -> list[bytes]:
        """It leaves their plots in the cache: reading a sheet back takes four times as long."""
        from hoistwright.outputs.drawings.sheets import sheet_documents
        from hoistwright.outputs.pdf.plotting import plot_document

        sheets, solids = [], SolidSource(cache, self.item)
        for document in sheet_documents(self.item, self.context, solids, cache.kept):
            sheets.append(dxf := dxf_bytes(document))
            cache.put(plot_key(dxf), [plot_document(document).to_bytes()])
        return sheets

    def listed(self, files: Mapping[str, bytes]) -> dict[str, object]:
        letters = [title_attribute(dxf, "REVISION") for dxf in files.values()]
        return {"sheets": list(files), "revisions": letters}


@dataclass(frozen=True, eq=False)
class CutJob(FileJob):
    plate: Plate
    kind = "cut"

    def run(self, cache: Cache) -> list[bytes]:
        return [cutting_dxf(self.plate)]


@dataclass(frozen=True, eq=False)
class BomJob(FileJob):
    title: Title
    kind = "bom"
    names = ("bom.xlsx", "bom.csv")

    def run(self, cache: Cache) -> list[bytes]:
        return [bom_xlsx(self.item, self.title), bom_csv(self.item)]


@dataclass(frozen=True, eq=False)
class BoundJob(Output, ABC):
    """One file that holds every sheet. It is bound once they are all drawn and plotted."""

    sheets: tuple[SheetsJob, ...]

    def meshed(self) -> Mapping[Recipe, Item]:
        """The shapes whose meshes it holds too, each with a part to name in an error."""
        return {}

    @abstractmethod
    def bind(
        self, plots: Mapping[str, Sequence[bytes]], meshes: Mapping[Recipe, bytes]
    ) -> list[bytes]:
        """`plots` holds each drawn item's sheets, by its number."""


@dataclass(frozen=True, eq=False)
class DrawingSet(BoundJob):
    kind = "pdf"
    names = ("drawings.pdf",)

    def bind(
        self, plots: Mapping[str, Sequence[bytes]], meshes: Mapping[Recipe, bytes]
    ) -> list[bytes]:
        from hoistwright.outputs.pdf.binding import bound_pdf

        pages = {number: list(map(Plot.from_bytes, its)) for number, its in plots.items()}
        context = self.sheets[0].context
        return [bound_pdf(self.item, pages, project=context.project, verified=context.verified)]
