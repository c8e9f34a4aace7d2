"""Each design's page, used with a mouse, and held against its model."""

import json

import numpy as np
import pytest

from browser import chosen_paths, drag_slider, needs_chromium, opened, picture
from duties import solve
from hoistwright.generators.rope import Rope
from hoistwright.machines import MACHINES
from hoistwright.model.motion import Reshape
from hoistwright.outputs.results import results
from hoistwright.pipeline.clearance import with_clearance
from pages import made_page

pytestmark = [pytest.mark.slow, needs_chromium]
SETTINGS = {
    "screw-jack": {"lift_height": "60 mm", "traverse": "60 mm"},
    "traction-lift": {"lift_height": "4 m"},
    "winch": {"lift_height": "3 m"},
}
DESIGNS = {name: (name, SETTINGS.get(name, {})) for name in MACHINES} | {
    "bought-hoist": ("jib-crane", {"hoist": "bought", "rated_load": "500 kg"})
}
# The middle of the widest run of pixels that show anything, and the box of all of them.
PAINTED = """() => {
    const gl = hoistwright.view.renderer.getContext();
    const [{ width, height }, frame] = [gl.canvas, gl.canvas.getBoundingClientRect()];
    const read = new Uint8Array(4 * width * height);
    gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, read);
    let [run, longest, place, xs, ys] = [0, 0, null, new Set(), new Set()];
    for (let n = 0; n < width * height; n++) {
        const [x, y] = [n % width, Math.floor(n / width)];
        run = [n - width, n, n + width].every((k) => read[4 * k + 3] === 255) ? run + 1 : 0;
        if (read[4 * n + 3]) xs.add(x / width), ys.add(y / height);
        if (run > longest) place = [frame.x + x - run / 2 + 1, frame.bottom - y - 0.5];
        longest = Math.max(longest, run);
    }
    return [place, [xs, ys].map((its) => [Math.min(...its), Math.max(...its)])];
}"""
MATRICES = (
    "Object.fromEntries(hoistwright.machine.root.parts.map((p) => [p.path, p.matrix.elements]))"
)
TRIANGLES = """(path) => {
    const { faces } = hoistwright.machine.instances.get(path).geometry;
    return JSON.stringify([[...faces.attributes.position.array], [...faces.index.array]]);
}"""


@pytest.fixture(scope="module", params=DESIGNS)
def shown(request, browser, tmp_path_factory):
    """The default platform's page is its build's. The others have one part's sheets."""
    solution = with_clearance(solve(*DESIGNS[request.param]))
    if request.param == "lifting-platform":
        file = request.getfixturevalue("default_build") / "index.html"
    else:
        made = [item for item in solution.model.root.items() if item.kind == "made"]
        lightest = min(made, key=lambda item: item.mass_kg)
        file = tmp_path_factory.mktemp("page") / "index.html"
        made_page(solution, file, lambda item: item is lightest)
    with opened(browser, file) as page:
        yield page, solution


def test_the_whole_machine_is_in_sight_and_a_click_tells_of_a_part(shown):
    page, solution = shown
    picture(page)
    place, extents = page.evaluate(PAINTED)
    assert all(0.01 < low < high < 0.99 for low, high in extents)
    assert max(high - low for low, high in extents) > 0.55

    page.mouse.click(*place)
    (path,) = chosen_paths(page)
    item = next(part.item for part in solution.model.root.parts() if part.path == path)
    assert page.inner_text("#part h3") == item.name
    number, mass = page.locator("#part .stated td").all_inner_texts()[:2]
    assert number == item.number
    assert float(mass.removesuffix(" kg")) == pytest.approx(item.mass_kg, rel=0.05)
    assert page.get_attribute("#tree .chosen", "data-number") == item.number
    own = {row.get_attribute("data-id") for row in page.locator("#part .own .check").all()}
    named = solution.model.root.named
    assert own == {check.id for check in solution.sizing.checks if path in named(*check.items)}


def test_it_lists_every_check_and_item_and_what_is_not_checked(shown):
    page, solution = shown
    found = results(solution)
    rows = (
        "(rows) => rows.map((row) => [row.dataset.id, Number(row.querySelector('b').textContent)])"
    )
    listed = page.locator("#checks .check").evaluate_all(rows)
    expected = {check["id"]: check["utilisation"] for check in found["checks"]}
    assert dict(listed) == pytest.approx(expected, abs=0.0051)
    assert listed == sorted(listed, key=lambda row: -row[1])
    assert f"All {len(expected)} checks hold" in page.inner_text("#verdict")
    numbers = page.locator("tr[data-number]").evaluate_all("(r) => r.map((x) => x.dataset.number)")
    assert set(numbers) == {item["number"] for item in found["items"]}
    assert set(page.locator("#overview li").all_text_contents()) >= set(found["not_checked"])


def test_sliders_pose_it_as_the_model_does(shown):
    page, solution = shown
    model, positions, before = solution.model, {}, picture(page)
    motions = [motion for motion in model.motions if motion.travel]
    assert page.locator("[data-motion]").count() == len(motions)
    for motion, share in zip(motions, (0.31, 0.43, 0.68), strict=False):
        positions[motion.name] = drag_slider(page, f"[data-motion={motion.name}]", share)
        assert positions[motion.name] == pytest.approx(share * motion.travel, rel=0.15)
    posed, matrices = list(model.posed(**positions).parts()), page.evaluate(MATRICES)
    assert matrices.keys() == {part.path for part in posed}
    for path, _, at in posed:
        expected = [*at.x, 0, *at.y, 0, *at.z, 0, *at.origin, 1]
        assert matrices[path] == pytest.approx(expected, abs=0.002), path

    reshaped = {m.path for motion in motions for m in motion.moves if isinstance(m, Reshape)}
    for path, item, _ in (part for part in posed if part.path in reshaped):
        assert_has_the_shape(page.evaluate(TRIANGLES, path), item.recipe)
    if not motions:
        assert drag_slider(page, "#explode", 0.6) > 0.5
    assert picture(page) != before


def assert_has_the_shape(text, recipe):
    vertices, triangles = (np.reshape(its, (-1, 3)) for its in json.loads(text))
    if isinstance(recipe, Rope):
        # A ring of vertices stands round each piece's ends, and the facets have 94 % of the area.
        ends = np.array([end for piece in recipe.path for end in (piece.start, piece.end)])
        gaps = np.linalg.norm(ends[:, None] - vertices.reshape(-1, 10, 3).mean(axis=1), axis=2)
        assert gaps.min(axis=1).max() < 0.5
        volume = 0.9355 * recipe.volume_mm3
    else:
        box = recipe.solid().BoundingBox()
        assert vertices.min(axis=0) == pytest.approx((box.xmin, box.ymin, box.zmin), abs=0.7)
        assert vertices.max(axis=0) == pytest.approx((box.xmax, box.ymax, box.zmax), abs=0.7)
        volume = recipe.volume_mm3
    assert np.linalg.det(vertices[triangles]).sum() / 6 == pytest.approx(volume, rel=0.015)
