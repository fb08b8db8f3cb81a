"""The page of `solve --output x.html`, in Chromium: by mouse, by keys and by touch."""

import json
import os
import random
import re
import subprocess
from pathlib import Path

import pytest
from playwright.sync_api import expect

from chromant.home import HOME

HOSTILE = '</script><img src=x onerror="window.hacked=1">'
LABELS = {"0": "Éponine", "1": HOSTILE}
LARGEST_PAGE_BYTES = 1_500_000
PIXELS = "canvas => canvas.toDataURL()"


def solve(source, page):
    """Returns the page's address, and each vertex's color."""
    command = [HOME / "chromant", "solve", source, "--algorithm", "dsatur", "--json", "-o", page]
    environment = os.environ | {"CHROMANT_OFFLINE": "1"}
    done = subprocess.run(command, env=environment, capture_output=True, check=True)
    return page.as_uri(), json.loads(done.stdout)["coloring"]


@pytest.fixture(scope="module")
def town(tmp_path_factory):
    """Seven rows of seven, at places of their own, with vertex 24 in the middle."""
    nodes = [
        {"id": str(v), "label": LABELS.get(str(v), f"House {v}"), "x": v % 7, "y": -(v // 7)}
        | {"owner": HOSTILE if v == 1 else f"owner of {v}"}
        for v in range(49)
    ]
    pairs = [(v, v + 1) for v in range(49) if v % 7 < 6] + [(v, v + 7) for v in range(42)]
    links = [{"source": str(u), "target": str(v)} for u, v in pairs]
    folder = tmp_path_factory.mktemp("explorer")
    (folder / "town.json").write_text(json.dumps({"nodes": nodes, "links": links}))
    return solve(folder / "town.json", folder / "town.html")


@pytest.fixture(scope="module", params=["generated", "ca-GrQc"])
def large(request, tmp_path_factory):
    """A page, and the neighbors of each vertex of its graph."""
    folder = tmp_path_factory.mktemp("large")
    source = Path(os.environ.get("CHROMANT_DATA", folder), "snap", "ca-GrQc.txt")
    if request.param == "generated":
        source, pick = folder / "large.txt", random.Random(1).randrange
        source.write_text("".join(f"{v} {pick(v)}\n" for v in [*range(1, 5242)] * 3))
    elif not source.exists():
        pytest.skip("ca-GrQc is not in CHROMANT_DATA")
    neighbors = {}
    for u, v in re.findall(r"(?m)^(\d+)\s(\d+)$", source.read_text()):
        if u != v:
            neighbors.setdefault(u, set()).add(v)
            neighbors.setdefault(v, set()).add(u)
    solve(source, folder / "large.html")
    return folder / "large.html", neighbors


def opened(page, address):
    page.goto(address)
    canvas = page.locator("canvas")
    expect(canvas).to_have_attribute("data-zoom", "1.00")
    box = canvas.bounding_box()
    middle = (box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)
    return canvas, page.locator(".card"), middle


def zoom_of(canvas):
    canvas.evaluate("() => new Promise(requestAnimationFrame)")
    return float(canvas.get_attribute("data-zoom"))


def test_pointing_shows_a_vertex_s_neighbors_color_and_attributes(page, town):
    canvas, card, middle = opened(page, town[0])
    before = canvas.evaluate(PIXELS)
    page.mouse.move(*middle)
    expect(card.locator("b")).to_have_text("House 24")
    facts = dict(
        zip(card.locator("dt").all_inner_texts(), card.locator("dd").all_inner_texts(), strict=True)
    )
    assert (facts["color"], facts["owner"]) == (str(town[1]["24"]), "owner of 24")
    assert sorted(card.locator("button").all_inner_texts()) == [
        f"House {v}" for v in (17, 23, 25, 31)
    ]
    assert zoom_of(canvas) == 1 and canvas.evaluate(PIXELS) != before
    page.mouse.click(*middle)
    card.get_by_role("button", name="House 25").click()
    expect(card.locator("b")).to_have_text("House 25")


def test_the_wheel_zooms_about_the_pointer_and_a_drag_moves(page, town):
    canvas, card, (x, y) = opened(page, town[0])
    page.mouse.move(x, y)
    for _ in range(4):
        page.mouse.wheel(0, -100)
    expect(canvas).to_have_attribute("data-zoom", "2.61")
    page.mouse.down()
    page.mouse.move(x + 150, y + 90, steps=3)
    page.mouse.up()
    page.mouse.click(x, y)
    expect(card).to_be_hidden()
    page.mouse.click(x + 150, y + 90)
    expect(card.locator("b")).to_have_text("House 24")


def test_a_class_can_be_picked_and_let_go(page, town):
    _, card, _ = opened(page, town[0])
    members = [v for v, color in town[1].items() if str(color) == "2"]
    button = page.get_by_role("button", name=f"Color 2: {len(members)} vertices")
    button.click()
    assert sorted(card.locator("button").all_inner_texts()) == sorted(
        LABELS.get(v, f"House {v}") for v in members
    )
    button.click()
    expect(card).to_be_hidden()


def test_keys_alone_search_step_and_zoom_and_names_stay_text(page, town):
    canvas, card, _ = opened(page, town[0])
    canvas.focus()
    page.keyboard.type("/EPON\n")
    expect(card.locator("b")).to_have_text("Éponine")
    page.keyboard.press("ArrowRight")
    expect(card.locator("b")).to_have_text(HOSTILE)
    assert page.evaluate("window.hacked") is None and card.locator("img").count() == 0
    page.keyboard.press("ArrowDown")
    expect(card.locator("b")).to_have_text("House 8")
    page.keyboard.type("0+")
    assert zoom_of(canvas) == 1.6
    page.keyboard.press("Escape")
    expect(card).to_be_hidden()
    page.keyboard.type("/nobody")
    expect(card).to_have_text("No match")


def test_a_phone_taps_and_pinches(open_page, town):
    with open_page(has_touch=True) as page:
        page.set_viewport_size({"width": 360, "height": 740})
        canvas, card, (x, y) = opened(page, town[0])
        assert page.evaluate("document.documentElement.scrollWidth") <= 360
        page.touchscreen.tap(x + 8, y)
        expect(card.locator("b")).to_have_text("House 24")
        fingers = page.context.new_cdp_session(page)
        for kind, apart in [("touchStart", 30), ("touchMove", 60), ("touchMove", 90)]:
            points = [{"x": x + side * apart, "y": y, "id": side + 1} for side in (-1, 1)]
            fingers.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
        fingers.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
        expect(canvas).to_have_attribute("data-zoom", "3.00")


def test_without_scripts_the_picture_shows(open_page, town):
    with open_page(java_script_enabled=False) as page:
        page.goto(town[0])
        assert page.locator("img").bounding_box()["width"] > 500


def test_five_thousand_vertices_make_a_small_page_that_finds_the_hub(page, large):
    file, neighbors = large
    assert file.stat().st_size < LARGEST_PAGE_BYTES
    _, card, _ = opened(page, file.as_uri())
    hub = max(neighbors, key=lambda v: len(neighbors[v]))
    page.get_by_role("searchbox").fill(hub)
    page.keyboard.press("Enter")
    expect(card.locator("b")).to_have_text(hub)
    expect(card).to_contain_text(f"{len(neighbors[hub])} neighbors")
    listed = set(card.locator("button").all_inner_texts())
    assert listed and listed <= neighbors[hub]
