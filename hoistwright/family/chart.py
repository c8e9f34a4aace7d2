"""A sweep's chart: mass and governing check against one key, or a map against two."""

from __future__ import annotations

import io
from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import cycle
from typing import Any

import numpy as np
from matplotlib import colormaps, rc_context, rcParamsDefault
from matplotlib.colors import ListedColormap
from matplotlib.figure import Figure
from matplotlib.patches import Patch
from matplotlib.ticker import MaxNLocator

from hoistwright.family.capacity import is_load, limit_of, machines_among, plane_of, scope_of
from hoistwright.family.grid import Axis
from hoistwright.family.listing import headed
from hoistwright.family.task import Outcome
from hoistwright.outputs.font import elided

A4_INCHES = (11.69, 8.27)
BLUE, RED = "#1f4e79", "#c0281e"
FAILING = ("#f4b6ad", "#fbd9a5", "#e0c3e0", "#d9c5b0", "#f9f0a8", "#e89aa8", "#d0d0d0")
ROOM, WIDEST_SQUARE = (560, 380), 34  # in points
MAX_LABELS = 20
OTHERS = "others"


def chart_files(title: str, axes: Sequence[Axis], outcomes: Sequence[Outcome]) -> dict[str, bytes]:
    """The same chart as PDF and PNG, whatever the user's own settings of matplotlib."""
    settings: Any = {key: it for key, it in rcParamsDefault.items() if key != "backend"}
    with rc_context(settings | {"text.parse_math": False, "pdf.fonttype": 42}):
        figure = Figure(A4_INCHES, layout="constrained")
        title = elided(title)
        figure.suptitle(title, x=0.01, ha="left", fontsize=15, weight="bold", color=BLUE, wrap=True)
        note = "Only the points were calculated, and nothing between them."
        figure.supxlabel(f"{scope_of(outcomes)}. {note}", x=0.01, ha="left", fontsize=10)
        (_curves if len(axes) == 1 else _map)(figure, axes, outcomes)
        figure.savefig(pdf := io.BytesIO(), format="pdf", metadata={"CreationDate": None})
        figure.savefig(png := io.BytesIO(), format="png", dpi=130)
    return {"chart.pdf": pdf.getvalue(), "chart.png": png.getvalue()}


def _curves(figure: Figure, axes: Sequence[Axis], outcomes: Sequence[Outcome]) -> None:
    mass, use = figure.subplots(2, sharex=True)
    x, holds = _places(use.xaxis, axes[0]), np.array([it.verdict == "verified" for it in outcomes])
    kg = np.array([it.mass_kg for it in outcomes], dtype=float)
    shares = np.array([it.utilisation for it in outcomes], dtype=float)
    size = 6 if len(x) < 100 else 2
    mass.plot(x[holds], kg[holds], "o", color=BLUE, markersize=size, label="verified")
    if not holds.all():
        mass.plot(x[~holds], kg[~holds], "x", color=RED, markersize=size, label="NOT VERIFIED")
    if any(unsolved := [not it.check for it in outcomes]):
        for plot in (mass, use):
            plot.vlines(
                x[unsolved],
                0,
                1,
                "grey",
                ":",
                label="no result",
                transform=plot.get_xaxis_transform(),
            )
    ceiling = min(np.nanmax([*shares, 1.0]), 3.0) + 0.03
    names = np.array(_commonest((it.check for it in outcomes), 10))
    styles = zip(cycle("osD^v"), colormaps["tab10"](range(10)), strict=False)
    for name, (marker, colour) in zip(sorted(set(names) - {""}), styles, strict=False):
        its = names == name
        heights = shares[its].clip(max=ceiling)
        use.plot(x[its], heights, marker, color=colour, markersize=size, label=name, clip_on=False)
    use.axhline(1, color=RED, linewidth=1)
    use.set_ylim(top=ceiling)
    mass.set_ylabel("mass [kg]")
    use.set_ylabel("utilisation of the governing check" + ", cut off at 3" * bool(ceiling > 3))
    for plot in (mass, use):
        plot.grid(alpha=0.3)
        if plot.get_legend_handles_labels()[0]:
            plot.legend(loc="upper left", bbox_to_anchor=(1.01, 1), frameon=False)


def _map(figure: Figure, axes: Sequence[Axis], outcomes: Sequence[Outcome]) -> None:
    across, up, columns = plane_of(axes, outcomes)
    plot: Any = figure.subplots()
    every = [it for column in columns for it in column]
    x, y = _places(plot.xaxis, across), _places(plot.yaxis, up)

    # A square at each point, and no field: that would claim loads which nobody calculated.
    side = min(
        WIDEST_SQUARE,
        *(0.85 * room * _least_gap(it) for room, it in zip(ROOM, (x, y), strict=True)),
    )
    plot.margins(*(0.6 * side / room for room in ROOM))

    def shade(figures: Sequence[float | None], **style: Any) -> Any:
        tones = np.array(figures, dtype=float)
        places = (it.ravel()[~np.isnan(tones)] for it in np.meshgrid(x, y, indexing="ij"))
        look = {"marker": "s", "linewidths": 0, "rasterized": len(tones) > 2000}
        return plot.scatter(*places, max(side, 1) ** 2, tones[~np.isnan(tones)], **look, **style)

    holds = [it.verdict == "verified" for it in every]
    if any(holds):
        by_mass = machines_among(every) > 1
        figures = (it.mass_kg if by_mass else it.utilisation for it in every)
        blues = ListedColormap(colormaps["GnBu"](np.linspace(0.3, 0.7, 64)))
        mesh = shade(
            [it if ok else None for it, ok in zip(figures, holds, strict=True)], cmap=blues
        )
        if not by_mass:
            mesh.set_clim(0, 1)
        what = "mass [kg]" if by_mass else "utilisation of the governing check"
        figure.colorbar(mesh, location="top", aspect=60, label=f"verified: {what}")
    causes = ("" if ok else it.check or it.verdict for it, ok in zip(every, holds, strict=True))
    names = _commonest(causes, len(FAILING))
    if known := sorted(set(names) - {""}):
        ranks = [known.index(name) if name else None for name in names]
        shade(ranks, cmap=ListedColormap(FAILING), vmin=-0.5, vmax=len(FAILING) - 0.5)
        keys = [Patch(color=it, label=name) for name, it in zip(known, FAILING, strict=False)]
        plot.legend(
            handles=keys,
            title="NOT VERIFIED, by",
            loc="upper left",
            bbox_to_anchor=(1.01, 1),
            frameon=False,
        )
    if is_load(up):
        _greatest_loads(plot, x, y, columns)


def _greatest_loads(plot: Any, x: Any, y: Any, columns: Sequence[Sequence[Outcome]]) -> None:
    loads = [y[limit.greatest] if limit else np.nan for limit in map(limit_of, columns)]
    for place, load in list(zip(x, loads, strict=True))[:: -(-len(x) // MAX_LABELS)]:
        if not np.isnan(load):
            look = {"ha": "center", "va": "center", "fontsize": 9, "weight": "bold"}
            plot.text(place, load, f"{np.floor(load * 10) / 10:g}", **look)


def _places(scale: Any, axis: Axis) -> Any:
    """Labels a scale, and gives where the points lie on it."""
    scale.set_label_text(headed(axis.name, axis.key.unit))
    if axis.key.unit is None:
        scale.set_ticks(range(len(axis.points)), axis.points)
        return np.arange(len(axis.points))
    if len(axis.points) <= 16:
        scale.set_ticks(axis.points, [f"{point:.5g}" for point in axis.points])
    else:
        scale.set_major_locator(MaxNLocator(12, steps=(1, 2, 5, 10)))
    return np.array(axis.points)


def _least_gap(places: Any) -> float:
    """As a share of the scale."""
    return float(np.diff(places).min() / np.ptp(places)) if len(places) > 1 else 1.0


def _commonest(names: Iterable[str], most: int) -> list[str]:
    """The same names, with the rarer ones made one if there are more than a legend holds."""
    every = list(names)
    counts = Counter(filter(None, every))
    kept = {name for name, _ in counts.most_common(most - (len(counts) > most))}
    return [name if name in kept or not name else OTHERS for name in every]
