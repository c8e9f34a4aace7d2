"""index.html in headless Chromium, with no network."""

import os
import shutil
from contextlib import contextmanager

import pytest
from playwright.sync_api import sync_playwright

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
needs_chromium = pytest.mark.skipif(
    not CHROMIUM and os.environ.get("CI") != "true", reason="Chromium is not installed"
)
WITHOUT_GPU = (
    *("--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--webgl-antialiasing-mode=none"),
    *("--disable-gpu-compositing", "--disable-gpu-rasterization"),
)
WINDOW = {"width": 1160, "height": 560}  # small, since every pixel is drawn by the CPU

_DRAWN = "new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))"
_PLACE = """([path, point]) => {
    const { machine, view } = hoistwright;
    const part = machine.instances.get(path);
    const middle = part.box.getCenter(new THREE.Vector3());
    const at = point ? vector(point).applyMatrix4(part.matrix) : middle;
    const [{ x, y }, frame] = [at.project(view.camera), view.canvas.getBoundingClientRect()];
    return [frame.x + (frame.width * (1 + x)) / 2, frame.y + (frame.height * (1 - y)) / 2];
}"""
_PIXELS = """([x, y, width]) => {
    const gl = hoistwright.view.renderer.getContext();
    const frame = gl.canvas.getBoundingClientRect();
    const read = new Uint8Array(4 * width);
    const corner = [x - frame.x - width / 2, frame.bottom - y];
    gl.readPixels(...corner, width, 1, gl.RGBA, gl.UNSIGNED_BYTE, read);
    return Array.from({ length: width }, (_, n) => [...read.slice(4 * n, 4 * n + 4)]);
}"""


@contextmanager
def chromium():
    assert CHROMIUM, "Chromium is not installed"
    with sync_playwright() as driver:
        browser = driver.chromium.launch(executable_path=CHROMIUM, args=WITHOUT_GPU)
        yield browser
        browser.close()


@contextmanager
def opened(browser, file, before="", **options):
    """Fails on any error in the console, and on any request but that for the file itself."""
    context = browser.new_context(**{"offline": True, "viewport": WINDOW} | options)
    page, faults, requests = context.new_page(), [], []
    page.set_default_timeout(120_000)
    page.on("console", lambda said: said.type == "error" and faults.append(said.text))
    page.on("pageerror", lambda error: faults.append(str(error)))
    page.on("request", lambda request: requests.append(request.url))
    if before:
        page.add_init_script(before)
    try:
        page.goto(file.as_uri())
        if options.get("java_script_enabled", True):
            assert not faults
            page.wait_for_selector("body.ready")
        yield page
    finally:
        context.close()
        assert not faults
    assert {url for url in requests if not url.startswith("data:")} == {file.as_uri()}


def picture(page):
    page.evaluate(_DRAWN)
    return page.evaluate("hoistwright.view.canvas.toDataURL()")


def on_screen(page, path, point=None):
    """Where a point in a part's own axes is seen; or else the middle of its box."""
    page.evaluate(_DRAWN)
    return page.evaluate(_PLACE, [path, point])


def pixels(page, place, width=1):
    """A row of the 3D view, about a place in the window."""
    page.evaluate(_DRAWN)
    return page.evaluate(_PIXELS, [*place, width])


def drag_slider(page, selector, share):
    """With the mouse. Gives the value that it came to."""
    box = page.locator(selector).bounding_box()
    page.mouse.click(box["x"] + share * box["width"], box["y"] + box["height"] / 2)
    return float(page.input_value(selector))


def chosen_paths(page):
    return page.evaluate("[...hoistwright.view.chosen].map((part) => part.path)")
