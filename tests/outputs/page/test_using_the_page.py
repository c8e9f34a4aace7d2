"""The page of the tiny machine: two legs, each a post on a foot, and four screws."""

import json
from dataclasses import replace
from itertools import pairwise

import ezdxf
import pytest

from browser import (
    chosen_paths,
    drag_slider,
    needs_chromium,
    on_screen,
    opened,
    picture,
    pixels,
)
from hoistwright.calc import Check, given
from hoistwright.generators.rope import Rope, Straight
from hoistwright.generators.turned import Step, Turned
from hoistwright.model.item import Instance, Item
from hoistwright.model.motion import Motion, Reshape
from hoistwright.model.placement import at
from hoistwright.pipeline.building import Plan, build
from hoistwright.pipeline.work.workers import Workers
from pages import made_page
from tiny_machine import STEEL, solved

pytestmark = [pytest.mark.slow, needs_chromium]
POST, FOOT, ON_FOOT = "leg-0/post", "leg-0/foot", (20, -25, 10)
NO_WEBGL = "HTMLCanvasElement.prototype.getContext = () => null"
TITLE = """=1+1 <b>Bay</b> "2" 'Ž' &amp; </title></script><!-- {{7}}"""


def built(folder, solution, **options):
    build(solution, folder, Plan(workers=Workers(1), **options))
    return folder / "index.html"


@pytest.fixture(scope="module")
def file(tmp_path_factory):
    return built(tmp_path_factory.mktemp("stand"), solved({"title.project": TITLE}))


@pytest.fixture(scope="module")
def tab(browser, file):
    with opened(browser, file) as tab:
        yield tab


@pytest.fixture
def page(tab):
    """Loading it again costs far less than opening it."""
    tab.reload()
    tab.wait_for_selector("body.ready")
    return tab


def with_check(solution, id, role, utilisation):
    figures = given(f"{id}.demand", utilisation), given(f"{id}.limit", 1)
    entries = (*solution.sizing.entries, Check(id, *figures, "Test rule", (role,), ""))
    return replace(solution, sizing=replace(solution.sizing, entries=entries))


def hues(page, path, point=None, width=1):
    """The strongest of red, green and blue in each pixel, or grey if they are level."""
    row = [pixel[:3] for pixel in pixels(page, on_screen(page, path, point), width)]
    return {"grey" if max(p) - min(p) < 20 else "RGB"[p.index(max(p))] for p in row}


def test_a_click_in_the_view_the_tree_or_a_list_shows_the_same_part(page):
    page.mouse.click(*on_screen(page, POST))
    assert chosen_paths(page) == [POST]
    page.wait_for_selector("#part .thumbnail svg")
    told = page.inner_text("#part")
    # A bar of Ø16 weighs 1.58 kg/m, and carries half of 1300 kg at 31.7 of 40 MPa.
    assert all(words in told for words in ("ST-01-02", "0.32 kg", "post.strength", "0.79"))

    page.click("#tree [data-number=ST-01-01] .name")
    assert chosen_paths(page) == [FOOT, "leg-1/foot"]
    assert "No check names this item" in page.inner_text("#part")

    page.click("[data-tab=parts]")
    page.fill("#parts input", "post")
    page.click("#parts tbody tr:visible")
    page.wait_for_selector("#part .thumbnail svg")
    assert page.inner_text("#part") == told

    page.click("#tree [data-number^=ISO] .name")
    assert "SHOWN ON ST-00-00" in page.inner_text("#part")
    page.click("[data-tab=checks]")
    page.click("#checks summary")
    page.click("#checks dd button")
    assert chosen_paths(page) == [POST, "leg-1/post"]


def test_a_drag_orbits_and_chooses_nothing(page):
    before, (x, y) = picture(page), on_screen(page, POST)
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x + 60, y + 10, steps=2)
    page.mouse.up()
    assert picture(page) != before
    assert not chosen_paths(page)


def test_explode_parts_the_legs_but_no_weld_until_its_weldment_is_alone(page):
    def gap(one, other, axis):
        place = "([p, n]) => hoistwright.machine.instances.get(p).matrix.elements[12 + n]"
        return page.evaluate(place, [one, axis]) - page.evaluate(place, [other, axis])

    drag_slider(page, "#explode", 0.8)
    assert gap("leg-1", "leg-0", 1) > 120  # from 80
    assert gap(POST, FOOT, 2) == pytest.approx(10)
    page.click("#tree [data-number=ST-01-00] .name")
    page.click("text=Show it alone")
    assert gap(POST, FOOT, 2) > 50
    assert page.evaluate("hoistwright.view.arrange().length") == 2
    page.click("#show-all")
    assert page.evaluate("hoistwright.view.arrange().length") == 8


def test_a_section_takes_one_side_away_and_fills_the_cut(page):
    top, cut = (on_screen(page, POST, (0, 0, z)) for z in (190, 85))
    assert pixels(page, top)[0][3] == 255
    page.select_option("#cut-axis", "2")
    assert pixels(page, top)[0][3] == 0
    page.mouse.click(*top)
    assert not chosen_paths(page)
    # Hatching has a dark line in any ten pixels; the shading of a round bar has no such step.
    greys = [pixel[0] for pixel in pixels(page, cut, 12)]
    assert max(abs(a - b) for a, b in pairwise(greys)) > 40
    page.mouse.click(*cut)
    assert chosen_paths(page) == [POST]
    page.click("#cut-flip")
    assert pixels(page, top)[0][3] == 255


def test_the_camera_rides_with_what_it_was_zoomed_to(page):
    page.mouse.dblclick(*on_screen(page, POST))
    before, other = on_screen(page, POST), on_screen(page, "leg-1/post")
    drag_slider(page, "[data-motion=lift]", 0.9)
    assert on_screen(page, POST) == pytest.approx(before, abs=0.01)
    assert on_screen(page, "leg-1/post")[1] > other[1] + 20


def test_only_a_part_that_a_check_names_is_wholly_coloured(browser, tmp_path):
    file = made_page(with_check(solved(), "leg.weld", "leg", 0.97), tmp_path / "index.html")
    with opened(browser, file) as page:
        page.click("#by-utilisation")
        assert page.is_visible("#legend")
        assert hues(page, POST, width=10) == {"B"}
        assert hues(page, FOOT, ON_FOOT, 12) == {"grey", "R"}
        assert hues(page, "screw-1", (0, 0, 6.4), 10) == {"grey"}
        page.mouse.click(*on_screen(page, POST))
        assert page.get_attribute("#part .own .check", "data-id") == "post.strength"
        assert page.get_attribute("#part .of-group .check", "data-id") == "leg.weld"


def test_a_forced_build_says_not_verified_everywhere(browser, tmp_path):
    failing = with_check(solved(), "leg.weld", "leg", 1.001)
    assert not built(tmp_path, failing).exists()
    with opened(browser, built(tmp_path, failing, force=True)) as page:
        assert page.title().startswith("NOT VERIFIED")
        assert "NOT VERIFIED 1 of 3 checks fail" in page.inner_text("#verdict")
        assert page.is_visible(".stamp")
        assert "1.01 fails" in page.inner_text("#overview .check")
        assert page.locator(".list > summary").all_text_contents() == ["Parts list"]
        page.click("#by-utilisation")
        assert "R" in hues(page, POST, width=10)  # though its own check holds
        page.click("#tree .name")
        page.click("#part .thumbnail")
        assert "NOT VERIFIED" in page.text_content("#paper svg")


def test_a_sheet_has_its_dxf_files_texts_and_lines_and_zooms(page, file):
    items = json.loads(file.with_name("results.json").read_text())["items"]
    (name,) = next(item["sheets"] for item in items if item["number"] == "ST-01-01")
    document = ezdxf.readfile(file.parent / name)
    page.mouse.click(*on_screen(page, FOOT, ON_FOOT))
    page.click("#part .thumbnail")
    page.wait_for_selector("#paper svg")
    texts = {text.plain_text() for text in document.modelspace().query("TEXT")}
    assert texts and texts <= set(page.locator("#paper text").all_text_contents())
    assert page.evaluate("document.fonts.load('1px Sheet').then((fonts) => fonts.length)") == 1

    scale, lines = document.header["$DIMSCALE"], document.modelspace().query("LINE")
    ends = [
        [end.x / scale, end.y / scale] for line in lines for end in (line.dxf.start, line.dxf.end)
    ]
    missed = """(ends) => {
        const paths = [...document.querySelectorAll("#paper path")];
        for (const path of paths) path.style = "stroke-dasharray: none; stroke-linecap: round";
        return ends.filter(([x, y]) => !paths.some((p) => p.isPointInStroke(new DOMPoint(x, y))));
    }"""
    assert len(ends) > 10
    assert page.evaluate(missed, ends) == []

    paper = page.locator("#paper rect")
    whole = paper.bounding_box()
    page.mouse.move(whole["x"] + 1, whole["y"] + 1)
    page.mouse.wheel(0, -400)
    picture(page)
    near = paper.bounding_box()
    assert near["width"] > 2 * whole["width"]
    assert (near["x"], near["y"]) == pytest.approx((whole["x"], whole["y"]), abs=4)
    page.click("#sheet-fit")
    assert paper.bounding_box() == whole
    page.keyboard.press("Escape")
    assert page.is_hidden("#reader")


def test_markup_in_the_title_stays_text(page):
    assert page.text_content("#project") == TITLE
    assert page.title().endswith(TITLE)
    assert page.locator("#project *").count() == 0
    assert page.locator("script").count() == 3
    page.click("#tree .name")
    page.click("#part .thumbnail")
    assert "=1+1 <b>Bay</b>" in page.text_content("#paper svg")
    assert page.locator("#paper b").count() == 0


def test_its_policy_allows_nothing_from_outside_and_the_licence_is_in_it(tab, file):
    policy = tab.get_attribute("meta[http-equiv=Content-Security-Policy]", "content")
    rules = {name: sources for name, *sources in map(str.split, policy.split(";"))}
    assert rules["default-src"] == ["'none'"]
    assert all(source.startswith("'sha256-") for source in rules.pop("script-src"))
    others = {source for sources in rules.values() for source in sources}
    assert others == {"'none'", "'unsafe-inline'", "data:"}
    text = file.read_text("utf-8")
    assert "three.js authors" in text
    assert "Permission is hereby granted" in text


def test_a_narrow_window_needs_no_scrolling_sideways(browser, file):
    with opened(browser, file, viewport={"width": 360, "height": 700}) as page:
        page.mouse.click(*on_screen(page, POST))
        assert chosen_paths(page) == [POST]
        for tab in page.locator("[data-tab]").all():
            tab.click()
            assert page.evaluate("document.documentElement.scrollWidth") == 360


def test_without_webgl_all_but_the_view_works(browser, file):
    with opened(browser, file, before=NO_WEBGL) as page:
        assert "no WebGL" in page.inner_text("#view")
        page.wait_for_selector("#stand-in svg")
        assert page.is_hidden("#sliders")
        page.click("#tree [data-number=ST-01-00] .name")
        assert "post.strength" in page.inner_text("#part")


def test_without_scripts_it_is_still_a_document(browser, file):
    with opened(browser, file, java_script_enabled=False) as page:
        text = page.inner_text("body")
    expected = ("Verified", "1300 kg", "Buckling", "post.strength", "ST-01-02", "JavaScript")
    assert all(words in text for words in expected)


def test_shapes_that_cannot_be_blended_jump_and_one_that_cannot_exist_is_left_out(
    browser, tmp_path
):
    def mast(pull):
        steps = tuple(Step(20 - n, 10) for n in range(1 + round(pull / 10)))
        return Turned(outside=steps, material=STEEL)

    def cord(pull):
        path = (Straight((0, 0, 0), (0, 0, 80 - pull)),)
        return Rope(diameter_mm=4, mass_kg_m=0.1, path=path)

    solution, shapes = solved(), {"mast": mast, "cord": cord}
    children = [
        Instance(role, Item(number=role, role=role, name=role, kind="bought", recipe=its(0)), at())
        for role, its in shapes.items()
    ]
    moves = tuple(Reshape(*pair) for pair in shapes.items())
    model = replace(
        solution.model,
        root=replace(solution.model.root, children=tuple(children)),
        motions=(Motion(name="pull", travel=80, unit="mm", moves=moves),),
    )
    file = made_page(replace(solution, model=model), tmp_path / "index.html", lambda item: False)
    heights = "hoistwright.view.arrange().map((body) => body.part.box.max.z)"
    with opened(browser, file) as page:
        page.fill("[data-motion=pull]", "33")
        assert page.evaluate(heights) == pytest.approx([50, 40])
        page.fill("[data-motion=pull]", "80")
        assert page.evaluate(heights) == pytest.approx([90])
